//! The iterators that are known to be sorted, and how each skips.

use crate::terms::SortedIter;

/// An iterator whose items are known to come in ascending order. Items may repeat. Sealed.
///
/// | It is | Feature |
/// |---|---|
/// | The iterator of a [`Sorted`](crate::Sorted) | |
/// | A set operation or a merge of this module | |
/// | A [`unique`](super::unique()) or a `&mut` of a `SortedIterator` | |
/// | A `Box` of a `SortedIterator` | `alloc` |
/// | The `iter()` of a `BTreeSet`, or the `keys()` of a `BTreeMap`. These skip an item at a time | `alloc` |
///
/// As a `dyn`, it serves for a query that is put together at run time:
///
/// ```
/// # #[cfg(feature = "alloc")] {
/// use checked_sink::{Sorted, lazy::{self, SortedIterator}};
///
/// type Query<'a> = Box<dyn SortedIterator<Item = &'a u32> + 'a>;
///
/// let mut any: Query = Box::new(Sorted::new(&[]).unwrap().into_iter());
/// for list in [&[1, 4][..], &[2, 4], &[3]] {
///     any = Box::new(lazy::union(any, Sorted::new(list).unwrap()));
/// }
/// assert!(any.eq(&[1, 2, 3, 4]));
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be sorted",
    label = "this input must be known to come in ascending order",
    note = "check a slice once with `Sorted::new(&items)?`, and pass that; other items must first be collected and sorted",
    note = "the `checked_set_` calls and `checked_merge` take any source, and check its order as they go"
)]
pub trait SortedIterator: Iterator<Item: Ord> + Seek {}

#[diagnostic::do_not_recommend]
impl<I: Seek + ?Sized> SortedIterator for I {}

/// The sealed half of [`SortedIterator`].
#[diagnostic::on_unimplemented(
    message = "`SortedIterator` is sealed: collect the items of `{Self}`, and check them with `Sorted::new`"
)]
pub(crate) trait Seek: Iterator<Item: Ord> {
    /// Gives the first item that is not less than `target`, and drops those before it. Like `next`,
    /// it takes an item or ends, so a loop over it ends whatever `Ord` answers.
    fn seek(&mut self, target: &Self::Item) -> Option<Self::Item> {
        Iterator::find(&mut &mut *self, |item| item >= target)
    }
}

/// This many items are looked at in turn before a search, which would lose on dense lists.
const NEAR: usize = 16;

impl<T: Ord> Seek for SortedIter<'_, T> {
    #[inline]
    fn seek(&mut self, &target: &Self::Item) -> Option<Self::Item> {
        for _ in 0..NEAR {
            let item = self.next()?;
            if item >= target {
                return Some(item);
            }
        }
        // In doubling steps, so that the cost depends on the distance and not on the length.
        let (rest, mut reach) = (self.items.as_slice(), NEAR);
        while rest.get(reach).is_some_and(|item| item < target) {
            reach = reach.saturating_mul(2);
        }
        self.nth(rest.get(..reach).unwrap_or(rest).partition_point(|item| item < target))
    }
}

impl<I: Seek + ?Sized> Seek for &mut I {
    fn seek(&mut self, target: &I::Item) -> Option<I::Item> {
        (**self).seek(target)
    }
}

#[cfg(feature = "alloc")]
impl<I: Seek + ?Sized> Seek for alloc::boxed::Box<I> {
    fn seek(&mut self, target: &I::Item) -> Option<I::Item> {
        (**self).seek(target)
    }
}

#[cfg(feature = "alloc")]
impl<T: Ord> Seek for alloc::collections::btree_set::Iter<'_, T> {}

#[cfg(feature = "alloc")]
impl<K: Ord, V> Seek for alloc::collections::btree_map::Keys<'_, K, V> {}

//! The iterators that are known to be sorted, and how each skips.

use crate::shared_types::SortedIter;

/// An iterator whose items are known to come in ascending order. Items may repeat. Sealed.
///
/// | It is | Feature |
/// |---|---|
/// | The iterator of a [`Sorted`](crate::Sorted) | |
/// | A set operation or a merge of this module | |
/// | A [`unique`](super::unique()) or a `&mut` of a `SortedIterator` | |
/// | A `Box` of a `SortedIterator` | `alloc` |
/// | The `iter()` or a `range(..)` of a `BTreeSet`, or the `keys()` of a `BTreeMap`. These skip an item at a time | `alloc` |
///
/// As a `dyn`, it serves for a query that is put together at run time. The stack grows with the
/// depth of a query, so cap the depth of one that a stranger writes.
///
/// To join many lists, join them in pairs, then those in pairs, and so on. A million lists then
/// make a query 20 deep. Adding one list at a time would make it a million deep, and its cost would
/// grow with the square of their number.
///
/// ```
/// # #[cfg(feature = "alloc")] {
/// use checked_sink::{Sorted, lazy::{self, SortedIterator}};
///
/// type Query<'a> = Box<dyn SortedIterator<Item = &'a u32> + 'a>;
///
/// fn union_of<'a>(lists: &[Sorted<'a, u32>]) -> Query<'a> {
///     match lists {
///         [] => Box::new(Sorted::new(&[]).unwrap().into_iter()),
///         [list] => Box::new(list.into_iter()),
///         _ => {
///             let (left, right) = lists.split_at(lists.len() / 2);
///             Box::new(lazy::union(union_of(left), union_of(right)))
///         }
///     }
/// }
///
/// let lists = [&[1, 4][..], &[2, 4], &[3]].map(|list| Sorted::new(list).unwrap());
/// assert!(union_of(&lists).eq(&[1, 2, 3, 4]));
/// # // As many lists as a search engine might have, on the stack of an ordinary thread.
/// # let count = if cfg!(miri) { 9 } else { 100_000 };
/// # let many = std::thread::Builder::new().stack_size(2 << 20).spawn(move || {
/// #     let ids = Vec::from_iter(0..=count);
/// #     let lists = Vec::from_iter(ids.windows(2).map(|list| Sorted::new(list).unwrap()));
/// #     union_of(&lists).eq(&ids)
/// # });
/// # assert!(many.unwrap().join().unwrap());
/// # }
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be sorted",
    label = "this input must be known to come in ascending order",
    note = "check a slice once with `Sorted::new(&items)?`, and pass that; other items must first be collected and sorted",
    note = "an adapter such as `.copied()` forgets the order, so put it after the query, and not on its inputs",
    note = "the `checked_set_` calls and `checked_merge` take any source, and check its order as they go"
)]
pub trait SortedIterator: Iterator<Item: Ord> + Seek {}

#[diagnostic::do_not_recommend]
impl<I: Seek + ?Sized> SortedIterator for I {}

/// Whether an item that an input hands up is one of its results. `walk.rs` has the idea.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Mark {
    /// It is a result.
    Kept,
    /// It is no result, and only tells that nothing less will follow.
    Dropped,
}

/// An item and its mark. The end is `None`, marked as kept. An `Option` of a pair is slower.
pub(crate) type Step<T> = (Option<T>, Mark);

/// The sealed half of [`SortedIterator`]. The defaults suit a list, which drops nothing.
///
/// `step` and `seek` each take an item or end, so a loop over them ends whatever `Ord` answers.
#[diagnostic::on_unimplemented(
    message = "`SortedIterator` is sealed: collect the items of `{Self}`, and check them with `Sorted::new`"
)]
pub(crate) trait Seek: Iterator<Item: Ord> {
    /// Hands up the next item, kept or dropped. Unlike `next`, it does not go on to a result.
    #[inline]
    fn step(&mut self) -> Step<Self::Item> {
        (self.next(), Mark::Kept)
    }

    /// Skips the items that are less than `target`, and then takes one step.
    fn seek(&mut self, target: &Self::Item) -> Step<Self::Item> {
        (Iterator::find(&mut &mut *self, |item| item >= target), Mark::Kept)
    }

    /// False if every item is kept. The compiler then leaves out the work on marks.
    #[inline]
    fn may_drop(&self) -> bool {
        false
    }
}

impl<T: Ord> Seek for SortedIter<'_, T> {
    #[inline]
    fn seek(&mut self, &target: &Self::Item) -> Step<Self::Item> {
        (search(self, target), Mark::Kept)
    }
}

/// This many items are looked at in turn before a search, which would lose on dense lists.
const NEAR: usize = 16;

/// Takes the items up to the first that is not less than `target`, and gives that one.
#[inline]
fn search<'a, T: Ord>(list: &mut SortedIter<'a, T>, target: &T) -> Option<&'a T> {
    for _ in 0..NEAR {
        let item = list.next()?;
        if item >= target {
            return Some(item);
        }
    }
    // In doubling steps, so that the cost depends on the distance and not on the length.
    let (rest, mut reach) = (list.items.as_slice(), NEAR);
    while rest.get(reach).is_some_and(|item| item < target) {
        reach = reach.saturating_mul(2);
    }
    list.nth(rest.get(..reach).unwrap_or(rest).partition_point(|item| item < target))
}

macro_rules! forward {
    () => {
        fn step(&mut self) -> Step<I::Item> {
            (**self).step()
        }

        fn seek(&mut self, target: &I::Item) -> Step<I::Item> {
            (**self).seek(target)
        }

        // To ask a `dyn` would cost more than it saves.
        fn may_drop(&self) -> bool {
            true
        }
    };
}

impl<I: Seek + ?Sized> Seek for &mut I {
    forward!();
}

#[cfg(feature = "alloc")]
impl<I: Seek + ?Sized> Seek for alloc::boxed::Box<I> {
    forward!();
}

#[cfg(feature = "alloc")]
impl<T: Ord> Seek for alloc::collections::btree_set::Iter<'_, T> {}

#[cfg(feature = "alloc")]
impl<T: Ord> Seek for alloc::collections::btree_set::Range<'_, T> {}

#[cfg(feature = "alloc")]
impl<K: Ord, V> Seek for alloc::collections::btree_map::Keys<'_, K, V> {}

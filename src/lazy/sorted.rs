//! The iterators that are known to be sorted, and how each skips.

use crate::shared_types::{SortedIter, count_below};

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

/// What one step of a sorted iterator answers. `walk.rs` has the idea.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Step<T> {
    /// The next result.
    Item(T),
    /// No result yet, and none will be less than this.
    Bound(T),
    End,
}

impl<T> Step<T> {
    /// The item or the bound.
    #[inline(always)]
    pub(super) fn value(self) -> Option<T> {
        match self {
            Self::Item(value) | Self::Bound(value) => Some(value),
            Self::End => None,
        }
    }
}

/// The sealed half of [`SortedIterator`]. Every such iterator yields references, so a bound is a
/// copy of an item that stays where it is.
#[diagnostic::on_unimplemented(
    message = "`SortedIterator` is sealed: collect the items of `{Self}`, and check them with `Sorted::new`"
)]
pub(crate) trait Seek: Iterator<Item: Ord + Copy> {
    /// Drops the items that are less than `target` for good, and answers with no less than it.
    fn step(&mut self, target: Option<Self::Item>) -> Step<Self::Item>;

    /// Whether it never answers with a bound, and no one can tell if it is read an item ahead.
    #[inline]
    fn is_plain_list(&self) -> bool {
        false
    }
}

impl<T: Ord> Seek for SortedIter<'_, T> {
    #[inline]
    fn step(&mut self, target: Option<Self::Item>) -> Step<Self::Item> {
        let item = if let Some(target) = target { search(self, target) } else { self.next() };
        item.map_or(Step::End, Step::Item)
    }

    #[inline]
    fn is_plain_list(&self) -> bool {
        true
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
    list.nth(count_below(list.items.as_slice(), NEAR, |item| item < target))
}

impl<I: Seek + ?Sized> Seek for &mut I {
    fn step(&mut self, target: Option<I::Item>) -> Step<I::Item> {
        (**self).step(target)
    }
}

#[cfg(feature = "alloc")]
impl<I: Seek + ?Sized> Seek for alloc::boxed::Box<I> {
    fn step(&mut self, target: Option<I::Item>) -> Step<I::Item> {
        (**self).step(target)
    }
}

/// The trees of std skip an item at a time.
#[cfg(feature = "alloc")]
macro_rules! trees {
    ($([$($generics:tt)*] $tree:ty;)*) => {$(
        impl<$($generics)*> Seek for $tree {
            #[inline]
            fn step(&mut self, target: Option<Self::Item>) -> Step<Self::Item> {
                self.find(|&item| Some(item) >= target).map_or(Step::End, Step::Item)
            }

            #[inline]
            fn is_plain_list(&self) -> bool {
                true
            }
        }
    )*};
}

#[cfg(feature = "alloc")]
trees! {
    [T: Ord] alloc::collections::btree_set::Iter<'_, T>;
    [T: Ord] alloc::collections::btree_set::Range<'_, T>;
    [K: Ord, V] alloc::collections::btree_map::Keys<'_, K, V>;
}

//! The set operations and merge. Each is a type of its own over the one walk.

use super::{
    sorted::{Seek, SortedIterator, Step},
    walk::Walk,
};
use crate::shared_types::Operation;
use core::iter::FusedIterator;

macro_rules! adapters {
    ($($(#[$doc:meta])* $function:ident -> $name:ident = $operation:expr;)*) => {$(
        $(#[$doc])*
        pub fn $function<A, B>(a: A, b: B) -> $name<A::IntoIter, B::IntoIter>
        where
            A: IntoIterator<IntoIter: SortedIterator>,
            B: IntoIterator<Item = A::Item, IntoIter: SortedIterator>,
        {
            $name(Walk::new(a.into_iter(), b.into_iter()))
        }

        #[doc = concat!("The iterator that [`", stringify!($function), "()`] makes.")]
        #[derive(Clone, Debug)]
        #[must_use = "iterators do nothing unless consumed"]
        pub struct $name<A: Iterator, B>(Walk<A, B, A::Item>);

        impl<A: SortedIterator, B: SortedIterator<Item = A::Item>> Iterator for $name<A, B> {
            type Item = A::Item;

            #[inline]
            fn next(&mut self) -> Option<A::Item> {
                self.0.next($operation)
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                self.0.size_hint($operation)
            }

            #[inline]
            fn fold<R, F: FnMut(R, A::Item) -> R>(self, start: R, add: F) -> R {
                self.0.fold($operation, start, add)
            }
        }

        impl<A: SortedIterator, B: SortedIterator<Item = A::Item>> Seek for $name<A, B> {
            #[inline]
            fn step(&mut self, target: Option<A::Item>) -> Step<A::Item> {
                self.0.step($operation, target)
            }
        }

        impl<A: SortedIterator, B: SortedIterator<Item = A::Item>> FusedIterator for $name<A, B> {}
    )*};
}

adapters! {
    /// Yields the items that are in both inputs, as
    /// [`checked_set_intersection`](crate::checked_set_intersection) writes them.
    ///
    /// ```
    /// # use checked_sink::{Sorted, lazy};
    /// let (a, b) = (Sorted::new(&[1, 2, 2, 5])?, Sorted::new(&[2, 5, 7])?);
    /// assert!(lazy::intersection(a, b).eq(&[2, 5]));
    /// # Ok::<(), checked_sink::NotSorted>(())
    /// ```
    intersection -> Intersection = Operation::INTERSECTION;

    /// Yields the items that are in either input, as
    /// [`checked_set_union`](crate::checked_set_union) writes them. An item that repeats in an
    /// input repeats in the result, so take its [`unique`](super::unique()) to have each once.
    ///
    /// ```
    /// # use checked_sink::{Sorted, lazy};
    /// let (a, b) = (Sorted::new(&[1, 2, 2, 5])?, Sorted::new(&[2, 5, 7])?);
    /// assert!(lazy::union(a, b).eq(&[1, 2, 2, 5, 7]));
    /// assert!(lazy::unique(lazy::union(a, b)).eq(&[1, 2, 5, 7]));
    /// # Ok::<(), checked_sink::NotSorted>(())
    /// ```
    union -> Union = Operation::UNION;

    /// Yields the items of `a`, less one for each equal item of `b`, as
    /// [`checked_set_difference`](crate::checked_set_difference) writes them.
    /// [`checked_set_difference_by_key`](crate::checked_set_difference_by_key) removes them all.
    difference -> Difference = Operation::DIFFERENCE;

    /// Yields the items that are in just one input, as
    /// [`checked_set_symmetric_difference`](crate::checked_set_symmetric_difference) writes them.
    symmetric_difference -> SymmetricDifference = Operation::SYMMETRIC_DIFFERENCE;

    /// Yields all the items of both inputs, in order, as [`checked_merge`](crate::checked_merge)
    /// writes them.
    merge -> Merge = Operation::MERGE;
}

//! The iterator by whose type a checked slice is recognised.

use crate::shared_types::Order;
use core::{iter::FusedIterator, slice};

/// The iterator of [`Sorted`](crate::Sorted). The set operations know by this
/// type that the order has been checked.
#[derive(Debug)]
#[must_use = "iterators do nothing unless consumed"]
pub struct SortedIter<'a, T> {
    pub(crate) items: slice::Iter<'a, T>,
    pub(crate) order: Order,
}

impl<'a, T> Iterator for SortedIter<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<&'a T> {
        self.items.next()
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<&'a T> {
        self.items.nth(skipped)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.items.size_hint()
    }
}

impl<T> DoubleEndedIterator for SortedIter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.items.next_back()
    }
}

impl<T> ExactSizeIterator for SortedIter<'_, T> {}

impl<T> FusedIterator for SortedIter<'_, T> {}

impl<T> Clone for SortedIter<'_, T> {
    fn clone(&self) -> Self {
        Self { items: self.items.clone(), order: self.order }
    }
}

/// How many items at the start of a sorted slice are `below`. It goes by doubling steps from
/// `reach`, so that the cost depends on that count and not on the length.
#[inline]
pub(crate) fn count_below<T>(
    items: &[T],
    mut reach: usize,
    mut below: impl FnMut(&T) -> bool,
) -> usize {
    let mut known: usize = 0;
    while items.get(reach).is_some_and(&mut below) {
        known = reach.saturating_add(1);
        reach = known.saturating_mul(2);
    }
    let unknown = items.get(known..reach.min(items.len())).unwrap_or_default();
    known.saturating_add(unknown.partition_point(below))
}

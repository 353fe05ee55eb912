//! The sinks that grow a collection at its back or its front.

use super::{
    PushBack, PushFront,
    inserting::{appends, grows, reserve_for},
};
use crate::{
    CheckedSink, GrowError, Rejected,
    sealed::Token,
    sink::{Borrower, ByClone, Output, Room},
};

/// Appends to a `Vec`, `VecDeque`, `String` or `LinkedList`, in amortised constant time.
///
/// Needs the feature `alloc`.
///
/// The sink fails with [`GrowError::Alloc`] when memory runs out, except on a
/// `LinkedList`, which has no `try_reserve` and runs out of memory as std does.
///
/// ```
/// use checked_sink::{back_inserter, checked_copy};
///
/// let mut items = vec![1];
/// assert_eq!(checked_copy([2, 3], back_inserter(&mut items)), Ok(2));
/// assert_eq!(items, [1, 2, 3]);
/// ```
pub const fn back_inserter<C: PushBack>(collection: &mut C) -> BackInserter<'_, C> {
    BackInserter { collection }
}

/// The sink that [`back_inserter`] makes.
///
/// Needs the feature `alloc`.
#[derive(Debug)]
pub struct BackInserter<'a, C> {
    pub(crate) collection: &'a mut C,
}

impl<C: PushBack> CheckedSink for BackInserter<'_, C> {
    grows!();
    appends!();

    #[inline]
    fn try_push_slice(&mut self, items: &[C::Item]) -> Result<(), GrowError>
    where
        C::Item: Clone,
    {
        self.try_reserve(C::units_in(items))?;
        Output::new(self).write_slice(items, ByClone)
    }

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        // Without the memory it takes what fits, and `try_push` reports the failure.
        let _ = self.try_reserve(items.len());
        self.collection.copy_to_spare(items)
    }
}

/// Prepends to a `VecDeque` or a `LinkedList`, so the items end up reversed.
/// The sink fails as that of [`back_inserter`] does.
///
/// Needs the feature `alloc`.
///
/// ```
/// use checked_sink::{checked_copy, front_inserter};
/// use std::collections::VecDeque;
///
/// let mut items = VecDeque::new();
/// assert_eq!(checked_copy([1, 2, 3], front_inserter(&mut items)), Ok(3));
/// assert_eq!(items, [3, 2, 1]);
/// ```
pub const fn front_inserter<C: PushFront>(collection: &mut C) -> FrontInserter<'_, C> {
    FrontInserter { collection }
}

/// The sink that [`front_inserter`] makes.
///
/// Needs the feature `alloc`.
#[derive(Debug)]
pub struct FrontInserter<'a, C> {
    collection: &'a mut C,
}

impl<C: PushFront> CheckedSink for FrontInserter<'_, C> {
    grows!();

    #[inline]
    fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, GrowError>> {
        reserve_for(self.collection, item).map(|item| self.collection.push_first(item))
    }

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        let fitting = items.get(..self.collection.free_units()).unwrap_or(items);
        fitting.iter().for_each(|item| self.collection.push_first(item.clone()));
        fitting.len()
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, C::Item>, _: Token) {
        self.collection.lend_front(borrower);
    }
}

//! The sinks that grow a collection at its back or its front.

use super::{PushBack, PushFront, container::Container};
use crate::{
    CheckedSink, GrowError, Rejected,
    sealed::Token,
    sink::{Bulk, ByClone, Output, Room, buffer::bulk::push_each},
};
use core::slice;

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
    type Item = C::Item;
    type Error = GrowError;

    #[inline]
    fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, GrowError>> {
        grow_and_push(self.collection, item)
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), GrowError> {
        Ok(self.collection.reserve_units(additional)?)
    }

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

    #[inline]
    fn sure_room(&self, _: Token) -> Room {
        room_in(self.collection)
    }

    #[inline]
    fn grow_for(&mut self, count: usize, _: Token) -> Result<(), GrowError> {
        self.try_reserve(count)
    }

    #[inline]
    fn write_bulk<I: Iterator>(
        &mut self,
        max: usize,
        source: &mut I,
        make: impl FnMut(I::Item) -> C::Item,
        _: Token,
    ) -> Bulk<I::Item> {
        self.collection.fill_spare(max, source, make)
    }

    staged_in_bulk!();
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
    type Item = C::Item;
    type Error = GrowError;

    #[inline]
    fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, GrowError>> {
        reserve_for(self.collection, item).map(|item| self.collection.push_first(item))
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), GrowError> {
        Ok(self.collection.reserve_units(additional)?)
    }

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        self.write_bulk(items.len(), &mut items.iter(), Clone::clone, Token).written
    }

    #[inline]
    fn sure_room(&self, _: Token) -> Room {
        room_in(self.collection)
    }

    #[inline]
    fn grow_for(&mut self, count: usize, _: Token) -> Result<(), GrowError> {
        self.try_reserve(count)
    }

    #[inline]
    fn write_bulk<I: Iterator>(
        &mut self,
        max: usize,
        source: &mut I,
        mut make: impl FnMut(I::Item) -> C::Item,
        _: Token,
    ) -> Bulk<I::Item> {
        let room = max.min(self.collection.free_units());
        let collection = &mut *self.collection;
        push_each(room, source, move |item| collection.push_first(make(item)))
    }
}

/// A collection that can grow is never full.
#[inline]
pub(super) fn room_in<T, C: Container<T>>(collection: &C) -> Room {
    match collection.free_units() {
        _ if C::TEXT_UNITS.is_some() => Room::Text,
        0 => Room::Unknown,
        free => Room::Sure(free),
    }
}

/// Makes room for `item`, and adds it.
#[inline]
pub(super) fn grow_and_push<T, C: Container<T>>(
    collection: &mut C,
    item: T,
) -> Result<(), Rejected<T, GrowError>> {
    let item = reserve_for(collection, item)?;
    // It cannot refuse now.
    let _ = collection.push_within(item);
    Ok(())
}

/// Makes room for `item`, and hands it back either way.
#[inline]
fn reserve_for<T, C: Container<T>>(
    collection: &mut C,
    item: T,
) -> Result<T, Rejected<T, GrowError>> {
    match collection.reserve_units(C::units_in(slice::from_ref(&item))) {
        Ok(()) => Ok(item),
        Err(error) => Err(Rejected { item, error: error.into() }),
    }
}

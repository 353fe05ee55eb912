//! What the inserters need of a container, be it growing or fixed.

use crate::sink::{Borrower, slots};

/// A container of `T` that can be added to. It seals `PushBack`, `Insert` and `FixedCapacity`.
///
/// Its capacity counts *units*: bytes for a string, and otherwise items.
pub(crate) trait Container<T> {
    /// For a string, in which an item may take several units: how many these items take.
    const TEXT_UNITS: Option<fn(&[T]) -> usize> = None;

    /// The capacity, and how much of it is used.
    fn capacity_and_len(&self) -> (usize, usize);

    /// Appends `item`, or hands it back if it does not fit. A growing container must have reserved
    /// the room.
    fn push_within(&mut self, item: T) -> Result<(), T>;

    /// Makes room for `units` more, if it is of a kind that can.
    #[cfg(feature = "alloc")]
    fn reserve_units(&mut self, _units: usize) -> Result<(), alloc::collections::TryReserveError> {
        Ok(())
    }

    /// Makes room for `count` items that are said to be coming.
    #[cfg(feature = "alloc")]
    #[inline]
    fn reserve_ahead(&mut self, count: usize) -> Result<(), alloc::collections::TryReserveError> {
        self.reserve_units(count)
    }

    /// How many units `items` take.
    #[inline]
    fn units_in(items: &[T]) -> usize {
        Self::TEXT_UNITS.map_or(items.len(), |units_of| units_of(items))
    }

    /// How many units are free.
    #[inline]
    fn free_units(&self) -> usize {
        let (capacity, used) = self.capacity_and_len();
        capacity.wrapping_sub(used)
    }

    /// As `CheckedSink::lend`.
    #[inline(always)]
    fn lend_spare(&mut self, _borrower: Borrower<'_, T>) {}

    /// `CheckedSink::push_some`, but it never allocates.
    #[inline]
    fn copy_to_spare(&mut self, items: &[T]) -> usize
    where
        T: Clone,
    {
        slots::copy_to(|borrower| self.lend_spare(borrower), items)
    }
}

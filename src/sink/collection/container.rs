//! What the inserters need of a container, be it growing or fixed.

use crate::sealed::Token;

/// A container of `T` that can be appended to. It seals `PushBack` and `FixedCapacity`.
///
/// Its capacity counts *units*: bytes for a string, and otherwise items.
pub trait Container<T> {
    /// Whether it is a string, in which an item may take several units.
    fn sealed_is_text(_: Token) -> bool {
        false
    }

    /// The capacity, and how much of it is used.
    fn sealed_figures(this: &Self, _: Token) -> (usize, usize);

    /// Appends `item`, or hands it back if it does not fit. A growing container must have reserved
    /// the room.
    fn sealed_push(this: &mut Self, item: T, _: Token) -> Result<(), T>;

    /// Makes room for `units` more, if it is of a kind that can.
    #[cfg(feature = "alloc")]
    fn sealed_reserve(
        _: &mut Self,
        _units: usize,
        _: Token,
    ) -> Result<(), alloc::collections::TryReserveError> {
        Ok(())
    }

    /// How many units `items` take.
    fn sealed_units(items: &[T], _: Token) -> usize {
        items.len()
    }

    /// How many units are free.
    #[inline]
    fn sealed_room(this: &Self, _: Token) -> usize {
        let (capacity, used) = Self::sealed_figures(this, Token);
        capacity.saturating_sub(used)
    }

    /// `CheckedSink::write_bulk`, but it never allocates.
    fn sealed_fill(_: &mut Self, _max: usize, _items: impl Iterator<Item = T>, _: Token) -> usize {
        0
    }

    /// `CheckedSink::push_some`, but it never allocates.
    #[inline]
    fn sealed_copy(this: &mut Self, items: &[T], _: Token) -> usize
    where
        T: Clone,
    {
        Self::sealed_fill(this, items.len(), items.iter().cloned(), Token)
    }
}

//! What the inserters need of a container, be it growing or fixed.

/// A container of `T` that can be appended to. It seals `PushBack` and `FixedCapacity`.
///
/// Its capacity counts *units*: bytes for a string, and otherwise items. No function takes
/// `self`, so none can hide a user's method of the same name.
pub trait Container<T> {
    /// Whether it is a string, in which an item may take several units.
    const IS_TEXT: bool = false;

    /// The capacity, and how much of it is used.
    fn figures(this: &Self) -> (usize, usize);

    /// Appends `item`, or hands it back if it does not fit. A growing container must have reserved the room.
    fn push_within(this: &mut Self, item: T) -> Result<(), T>;

    /// Makes room for `units` more, if it is of a kind that can.
    #[cfg(feature = "alloc")]
    fn reserve_units(
        _: &mut Self,
        _units: usize,
    ) -> Result<(), alloc::collections::TryReserveError> {
        Ok(())
    }

    /// How many units `items` take.
    fn units_in(items: &[T]) -> usize {
        items.len()
    }

    /// How many units are free.
    #[inline]
    fn free_units(this: &Self) -> usize {
        let (capacity, used) = Self::figures(this);
        capacity.saturating_sub(used)
    }

    /// As in `CheckedSink`, but it never allocates.
    fn write_bulk(_: &mut Self, _max: usize, _items: impl Iterator<Item = T>) -> usize {
        0
    }

    /// As in `CheckedSink`, but it never allocates.
    #[inline]
    fn push_some(this: &mut Self, items: &[T]) -> usize
    where
        T: Clone,
    {
        Self::write_bulk(this, items.len(), items.iter().cloned())
    }
}

//! The containers of `arrayvec`. `ArrayVec` is also a bounded sink as it is.

use super::bounded::{FixedCapacity, as_its_inserter, bounded_inserter};
use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::{buffer::spare, text::c_unit::units_of},
};
use arrayvec::{ArrayString, ArrayVec, CapacityError};

impl<T, const N: usize> FixedCapacity for ArrayVec<T, N> {
    type Item = T;

    #[inline]
    fn figures(&self) -> (usize, usize) {
        (N, self.len())
    }

    #[inline]
    fn push_within(&mut self, item: T) -> Result<(), T> {
        // `ArrayVec`'s own method of this name, which takes precedence over ours.
        ArrayVec::try_push(self, item).map_err(CapacityError::element)
    }

    #[inline]
    fn append_bulk(&mut self, max: usize, items: impl Iterator<Item = T>) -> usize {
        spare::append(self, max, items)
    }

    #[inline]
    fn append_slice(&mut self, items: &[T]) -> usize
    where
        T: Clone,
    {
        spare::append_slice(self, items)
    }
}

impl<const N: usize> FixedCapacity for ArrayString<N> {
    type Item = char;

    const EXACT: bool = false;

    #[inline]
    fn figures(&self) -> (usize, usize) {
        (N, self.len())
    }

    #[inline]
    fn room_taken_by(items: &[char]) -> usize {
        units_of::<u8>(items)
    }

    #[inline]
    fn push_within(&mut self, item: char) -> Result<(), char> {
        self.try_push(item).map_err(CapacityError::element)
    }
}

impl<T, const N: usize> CheckedSink for ArrayVec<T, N> {
    as_its_inserter!();
}

impl<T, const N: usize> BoundedSink for ArrayVec<T, N> {}

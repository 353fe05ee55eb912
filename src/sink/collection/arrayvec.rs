//! The containers of `arrayvec`. `ArrayVec` is also a bounded sink as it is.

use super::{
    bounded::{FixedCapacity, as_its_inserter, bounded_inserter},
    container::Container,
};
use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::{Borrower, buffer::spare, text::c_unit::units_of},
};
use arrayvec::{ArrayString, ArrayVec, CapacityError};

impl<T, const N: usize> FixedCapacity for ArrayVec<T, N> {
    type Item = T;
}

impl<T, const N: usize> Container<T> for ArrayVec<T, N> {
    #[inline]
    fn capacity_and_len(&self) -> (usize, usize) {
        (N, self.len())
    }

    #[inline]
    fn push_within(&mut self, item: T) -> Result<(), T> {
        // `ArrayVec`'s own method of this name, which takes precedence over ours.
        ArrayVec::try_push(self, item).map_err(CapacityError::element)
    }

    #[inline(always)]
    fn lend_spare(&mut self, borrower: Borrower<'_, T>) {
        spare::lend(self, usize::MAX, borrower);
    }
}

impl<const N: usize> FixedCapacity for ArrayString<N> {
    type Item = char;
}

impl<const N: usize> Container<char> for ArrayString<N> {
    const TEXT_UNITS: Option<fn(&[char]) -> usize> = Some(units_of::<u8>);

    #[inline]
    fn capacity_and_len(&self) -> (usize, usize) {
        (N, self.len())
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

//! The containers of `arrayvec`. `ArrayVec` is also a bounded sink as it is.

use super::{
    bounded::{FixedCapacity, as_its_inserter, bounded_inserter},
    container::Container,
};
use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::{buffer::spare, text::c_unit::units_of},
};
use arrayvec::{ArrayString, ArrayVec, CapacityError};

impl<T, const N: usize> FixedCapacity for ArrayVec<T, N> {
    type Item = T;
}

impl<T, const N: usize> Container<T> for ArrayVec<T, N> {
    #[inline]
    fn sealed_figures(this: &Self, _: Token) -> (usize, usize) {
        (N, this.len())
    }

    #[inline]
    fn sealed_push(this: &mut Self, item: T, _: Token) -> Result<(), T> {
        // `ArrayVec`'s own method of this name, which takes precedence over ours.
        ArrayVec::try_push(this, item).map_err(CapacityError::element)
    }

    #[inline]
    fn sealed_fill(this: &mut Self, max: usize, items: impl Iterator<Item = T>, _: Token) -> usize {
        spare::write_bulk(this, max, items)
    }

    #[inline]
    fn sealed_copy(this: &mut Self, items: &[T], _: Token) -> usize
    where
        T: Clone,
    {
        spare::push_some(this, items)
    }
}

impl<const N: usize> FixedCapacity for ArrayString<N> {
    type Item = char;
}

impl<const N: usize> Container<char> for ArrayString<N> {
    fn sealed_is_text(_: Token) -> bool {
        true
    }

    #[inline]
    fn sealed_figures(this: &Self, _: Token) -> (usize, usize) {
        (N, this.len())
    }

    #[inline]
    fn sealed_units(items: &[char], _: Token) -> usize {
        units_of::<u8>(items)
    }

    #[inline]
    fn sealed_push(this: &mut Self, item: char, _: Token) -> Result<(), char> {
        this.try_push(item).map_err(CapacityError::element)
    }
}

impl<T, const N: usize> CheckedSink for ArrayVec<T, N> {
    as_its_inserter!();
}

impl<T, const N: usize> BoundedSink for ArrayVec<T, N> {}

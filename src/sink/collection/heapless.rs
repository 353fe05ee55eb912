//! The containers of `heapless`, and their views. Its `Vec` is also a bounded sink as it is.

use super::{
    bounded::{FixedCapacity, as_its_inserter, bounded_inserter},
    container::Container,
};
use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected, sealed::Token, sink::text::c_unit::units_of,
};
use heapless::{
    LenType, Vec,
    deque::DequeInner,
    string::{StringInner, StringStorage},
    vec::{VecInner, VecStorage},
};

impl<T, L: LenType, S: VecStorage<T> + ?Sized> FixedCapacity for VecInner<T, L, S> {
    type Item = T;
}

impl<T, L: LenType, S: VecStorage<T> + ?Sized> Container<T> for VecInner<T, L, S> {
    #[inline]
    fn figures(this: &Self) -> (usize, usize) {
        (this.capacity(), this.len())
    }

    #[inline]
    fn push_within(this: &mut Self, item: T) -> Result<(), T> {
        this.push(item)
    }

    #[inline]
    fn push_some(this: &mut Self, items: &[T]) -> usize
    where
        T: Clone,
    {
        let fitting = items.get(..Self::free_units(this)).unwrap_or(items);
        this.extend_from_slice(fitting).map_or(0, |()| fitting.len())
    }
}

impl<L: LenType, S: StringStorage + ?Sized> FixedCapacity for StringInner<L, S> {
    type Item = char;
}

impl<L: LenType, S: StringStorage + ?Sized> Container<char> for StringInner<L, S> {
    const IS_TEXT: bool = true;

    #[inline]
    fn figures(this: &Self) -> (usize, usize) {
        (this.capacity(), this.len())
    }

    #[inline]
    fn units_in(items: &[char]) -> usize {
        units_of::<u8>(items)
    }

    #[inline]
    fn push_within(this: &mut Self, item: char) -> Result<(), char> {
        this.push(item).map_err(|_| item)
    }
}

impl<T, S: VecStorage<T> + ?Sized> FixedCapacity for DequeInner<T, S> {
    type Item = T;
}

impl<T, S: VecStorage<T> + ?Sized> Container<T> for DequeInner<T, S> {
    #[inline]
    fn figures(this: &Self) -> (usize, usize) {
        (this.storage_capacity(), this.storage_len())
    }

    #[inline]
    fn push_within(this: &mut Self, item: T) -> Result<(), T> {
        this.push_back(item)
    }

    #[inline]
    fn write_bulk(this: &mut Self, max: usize, items: impl Iterator<Item = T>) -> usize {
        items
            .take(max.min(Self::free_units(this)))
            .map_while(|item| this.push_back(item).ok())
            .count()
    }
}

impl<T, const N: usize, L: LenType> CheckedSink for Vec<T, N, L> {
    as_its_inserter!();
}

impl<T, const N: usize, L: LenType> BoundedSink for Vec<T, N, L> {}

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
    fn sealed_figures(this: &Self, _: Token) -> (usize, usize) {
        (this.capacity(), this.len())
    }

    #[inline]
    fn sealed_push(this: &mut Self, item: T, _: Token) -> Result<(), T> {
        this.push(item)
    }

    #[inline]
    fn sealed_copy(this: &mut Self, items: &[T], _: Token) -> usize
    where
        T: Clone,
    {
        let fitting = items.get(..Self::sealed_room(this, Token)).unwrap_or(items);
        this.extend_from_slice(fitting).map_or(0, |()| fitting.len())
    }
}

impl<L: LenType, S: StringStorage + ?Sized> FixedCapacity for StringInner<L, S> {
    type Item = char;
}

impl<L: LenType, S: StringStorage + ?Sized> Container<char> for StringInner<L, S> {
    fn sealed_is_text(_: Token) -> bool {
        true
    }

    #[inline]
    fn sealed_figures(this: &Self, _: Token) -> (usize, usize) {
        (this.capacity(), this.len())
    }

    #[inline]
    fn sealed_units(items: &[char], _: Token) -> usize {
        units_of::<u8>(items)
    }

    #[inline]
    fn sealed_push(this: &mut Self, item: char, _: Token) -> Result<(), char> {
        this.push(item).map_err(|_| item)
    }
}

impl<T, S: VecStorage<T> + ?Sized> FixedCapacity for DequeInner<T, S> {
    type Item = T;
}

impl<T, S: VecStorage<T> + ?Sized> Container<T> for DequeInner<T, S> {
    #[inline]
    fn sealed_figures(this: &Self, _: Token) -> (usize, usize) {
        (this.storage_capacity(), this.storage_len())
    }

    #[inline]
    fn sealed_push(this: &mut Self, item: T, _: Token) -> Result<(), T> {
        this.push_back(item)
    }

    #[inline]
    fn sealed_fill(this: &mut Self, max: usize, items: impl Iterator<Item = T>, _: Token) -> usize {
        items
            .take(max.min(Self::sealed_room(this, Token)))
            .map_while(|item| this.push_back(item).ok())
            .count()
    }
}

impl<T, const N: usize, L: LenType> CheckedSink for Vec<T, N, L> {
    as_its_inserter!();
}

impl<T, const N: usize, L: LenType> BoundedSink for Vec<T, N, L> {}

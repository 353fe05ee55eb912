//! The containers of `heapless`, and their views. Its `Vec` is also a bounded sink as it is.

use super::{
    bounded::{FixedCapacity, as_its_inserter, bounded_inserter},
    container::Container,
};
use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::{
        Borrower,
        buffer::spare,
        text::c_unit::{as_text, units_of},
    },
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
    fn capacity_and_len(&self) -> (usize, usize) {
        (self.capacity(), self.len())
    }

    #[inline]
    fn push_within(&mut self, item: T) -> Result<(), T> {
        self.push(item)
    }

    #[inline(always)]
    fn lend_spare(&mut self, borrower: Borrower<'_, T>) {
        // For a narrower length, heapless's `set_len` links a panic.
        if size_of::<L>() == size_of::<usize>() {
            spare::lend(self, usize::MAX, borrower);
        }
    }

    #[inline]
    fn copy_to_spare(&mut self, items: &[T]) -> usize
    where
        T: Clone,
    {
        let fitting = items.get(..self.free_units()).unwrap_or(items);
        self.extend_from_slice(fitting).map_or(0, |()| fitting.len())
    }
}

impl<L: LenType, S: StringStorage + ?Sized> FixedCapacity for StringInner<L, S> {
    type Item = char;
}

impl<L: LenType, S: StringStorage + ?Sized> Container<char> for StringInner<L, S> {
    const TEXT_UNITS: Option<fn(&[char]) -> usize> = Some(units_of::<u8>);

    #[inline]
    fn capacity_and_len(&self) -> (usize, usize) {
        (self.capacity(), self.len())
    }

    #[inline]
    fn push_within(&mut self, item: char) -> Result<(), char> {
        // heapless's own `push` links a panic of `encode_utf8` where that is not inlined.
        self.push_str(as_text(item, &mut [0; 4]).ok_or(item)?).map_err(|_| item)
    }
}

impl<T, S: VecStorage<T> + ?Sized> FixedCapacity for DequeInner<T, S> {
    type Item = T;
}

impl<T, S: VecStorage<T> + ?Sized> Container<T> for DequeInner<T, S> {
    #[inline]
    fn capacity_and_len(&self) -> (usize, usize) {
        (self.storage_capacity(), self.storage_len())
    }

    #[inline]
    fn push_within(&mut self, item: T) -> Result<(), T> {
        self.push_back(item)
    }

    #[inline]
    fn copy_to_spare(&mut self, items: &[T]) -> usize
    where
        T: Clone,
    {
        let fitting = items.get(..self.free_units()).unwrap_or(items);
        fitting.iter().for_each(|item| drop(self.push_back(item.clone())));
        fitting.len()
    }
}

impl<T, const N: usize, L: LenType> CheckedSink for Vec<T, N, L> {
    as_its_inserter!();
}

impl<T, const N: usize, L: LenType> BoundedSink for Vec<T, N, L> {}

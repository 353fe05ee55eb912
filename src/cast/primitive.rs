//! Items that can be copied with no `Clone` bound.

#![allow(unsafe_code)]

use super::same;
use core::{iter::Copied, marker::PhantomData, ops::Range, ptr, slice, str::Bytes};

/// Proof that `T` is a primitive number, `bool` or `char`: copying it runs no code of a user's.
pub(crate) struct Primitive<T>(PhantomData<fn(T) -> T>);

impl<T> Primitive<T> {
    #[inline]
    pub(crate) fn new() -> Option<Self> {
        let primitive = is_one_of!(
            T: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, bool, char
        );
        primitive.then_some(Self(PhantomData))
    }

    #[inline]
    pub(crate) const fn read(self, item: &T) -> T {
        // SAFETY: the types that `new` lists have no lifetimes, so `T` is exactly one of them, and
        // is `Copy`.
        unsafe { ptr::read(item) }
    }

    /// A copy of `source`, if it is a range of `T` or runs over a slice of them, and its length.
    /// Zipped by value with slots, it makes a loop with a single exit, which vectorises whole.
    #[inline]
    pub(crate) fn clone_plain_source<I: Iterator>(self, source: &I) -> Option<(I, usize)> {
        let is_plain = same::<I, slice::Iter<'_, T>>()
            || same::<I, Copied<slice::Iter<'_, T>>>()
            || same::<I, Range<T>>()
            || same::<I, Bytes<'_>>();
        // SAFETY: each of those types holds only a shared borrow or two primitives, and has no
        // destructor. A copy of its bits is a clone.
        is_plain.then(|| (unsafe { ptr::read(source) }, source.size_hint().0))
    }
}

impl<T> Clone for Primitive<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Primitive<T> {}

//! Items that can be copied with no `Clone` bound.

#![allow(unsafe_code)]

use super::same;
use core::{marker::PhantomData, mem, ptr, slice};

/// Proof that `T` is a primitive number, `bool` or `char`: copying it runs no code of a user's.
pub(crate) struct Primitive<T>(PhantomData<fn(T) -> T>);

impl<T> Primitive<T> {
    #[inline]
    pub(crate) fn new() -> Option<Self> {
        let primitive = is_one_of!(T: u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64, bool, char);
        primitive.then_some(Self(PhantomData))
    }

    #[inline]
    pub(crate) const fn read(self, item: &T) -> T {
        // SAFETY: the types that `new` lists have no lifetimes, so `T` is exactly one of them, and is `Copy`.
        unsafe { ptr::read(item) }
    }

    /// The items that `source` will yield, if it is the iterator of a slice of `T`. Zipped by
    /// value with a sink's slots, they make a loop with a single exit, which vectorises whole.
    #[inline]
    pub(crate) fn peek_all<'a, I: Iterator>(
        self,
        source: &'a I,
    ) -> Option<impl ExactSizeIterator<Item = I::Item>>
    where
        T: 'a,
    {
        if !same::<I, slice::Iter<'_, T>>() {
            return None;
        }
        // SAFETY: `T` has no lifetimes, so `I` is `slice::Iter<'x, T>`, which is covariant in `'x`.
        let source: &slice::Iter<'_, T> = unsafe { &*ptr::from_ref(source).cast() };
        // SAFETY: `I::Item` is `&'x T`, and these are items of the slice that is borrowed for `'x`.
        Some(
            source
                .as_slice()
                .iter()
                .map(|item| unsafe { mem::transmute_copy::<&T, I::Item>(&item) }),
        )
    }
}

impl<T> Clone for Primitive<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Primitive<T> {}

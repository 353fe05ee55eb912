//! Lending a vector's spare capacity.

#![allow(unsafe_code)]

use crate::sink::slots::{Borrower, Free, Slots, first_mut};
use core::mem::MaybeUninit;

/// A vector whose spare capacity can be written, and then counted.
///
/// # Safety
/// The methods do what `Vec`'s `len`, `spare_capacity_mut` and `set_len` do.
pub(crate) unsafe trait Vector {
    type Item;

    fn length(&self) -> usize;
    fn spare(&mut self) -> &mut [MaybeUninit<Self::Item>];

    /// # Safety
    /// The first `len` slots exist and are initialised.
    unsafe fn set_length(&mut self, len: usize);
}

/// Sets the vector's length on return or unwind.
struct Commit<'a, V: Vector + ?Sized> {
    vector: &'a mut V,
    len: usize,
}

impl<V: Vector + ?Sized> Drop for Commit<'_, V> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: `len` began as the vector's length, and `Slots` added only the number of slots
        // that it wrote at the start of the spare capacity. `let_source_run` in `slots.rs` says why
        // no source can make it add more.
        unsafe { self.vector.set_length(self.len) }
    }
}

/// Lends at most `max` spare slots.
#[inline(always)]
pub(crate) fn lend<V: Vector + ?Sized>(
    vector: &mut V,
    max: usize,
    borrower: Borrower<'_, V::Item>,
) {
    let mut commit = Commit { len: vector.length(), vector };
    borrower(Slots::new(Free::Empty(first_mut(commit.vector.spare(), max)), &mut commit.len));
}

// SAFETY: each method is `Vec`'s own.
#[cfg(feature = "alloc")]
unsafe impl<T> Vector for alloc::vec::Vec<T> {
    type Item = T;

    #[inline]
    fn length(&self) -> usize {
        self.len()
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<T>] {
        self.spare_capacity_mut()
    }

    #[inline]
    unsafe fn set_length(&mut self, len: usize) {
        // SAFETY: the caller's promise is the one that `Vec` asks for.
        unsafe { self.set_len(len) }
    }
}

// SAFETY: `spare` gives the slots after the items, and the other methods are `ArrayVec`'s own.
#[cfg(feature = "arrayvec")]
unsafe impl<T, const N: usize> Vector for arrayvec::ArrayVec<T, N> {
    type Item = T;

    #[inline]
    fn length(&self) -> usize {
        self.len()
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<T>] {
        let len = self.len();
        // Not `spare_capacity_mut`, whose indexing links a panic unless the call is inlined.
        // SAFETY: the pointer is to the vector's buffer of `N` slots, which is borrowed with
        // `self`. Any bytes are a `MaybeUninit<T>`, which has the layout of `T`.
        let slots = unsafe { &mut *self.as_mut_ptr().cast::<[MaybeUninit<T>; N]>() };
        slots.get_mut(len..).unwrap_or_default()
    }

    #[inline]
    unsafe fn set_length(&mut self, len: usize) {
        // SAFETY: the caller's promise is the one that `ArrayVec` asks for.
        unsafe { self.set_len(len) }
    }
}

// SAFETY: `spare` gives the slots after the items, and the other methods are the vector's own.
#[cfg(feature = "heapless")]
unsafe impl<T, L, S> Vector for heapless::vec::VecInner<T, L, S>
where
    L: heapless::LenType,
    S: heapless::vec::VecStorage<T> + ?Sized,
{
    type Item = T;

    #[inline]
    fn length(&self) -> usize {
        self.len()
    }

    #[inline]
    fn spare(&mut self) -> &mut [MaybeUninit<T>] {
        let (len, capacity) = (self.len(), self.capacity());
        // SAFETY: as for `ArrayVec`, with a buffer of `capacity` slots.
        let slots = unsafe { core::slice::from_raw_parts_mut(self.as_mut_ptr().cast(), capacity) };
        slots.get_mut(len..).unwrap_or_default()
    }

    #[inline]
    unsafe fn set_length(&mut self, len: usize) {
        // SAFETY: the caller's promise is the one that heapless asks for.
        unsafe { self.set_len(len) }
    }
}

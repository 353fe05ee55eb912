//! From a deque of any item to one of bytes.

#![allow(unsafe_code)]

use super::same;
use alloc::collections::VecDeque;
use core::ptr;

/// Appends `items` with `memcpy` if they are bytes, and tells whether they were. std does that only
/// given a `Copy` bound.
#[inline]
pub(crate) fn extend_if_bytes<T>(deque: &mut VecDeque<T>, items: &[T]) -> bool {
    if same::<T, u8>() {
        // SAFETY: `u8` has no lifetimes, so `T` is exactly `u8`, and neither cast changes a type.
        let (deque, items) = unsafe {
            (
                &mut *ptr::from_mut(deque).cast::<VecDeque<u8>>(),
                &*(ptr::from_ref(items) as *const [u8]),
            )
        };
        deque.extend(items);
    }
    same::<T, u8>()
}

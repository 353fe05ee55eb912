//! Moving the last items of a slice to its front. std's `rotate_right` and `reverse` each have a
//! panic that the compiler removes only if it inlines the call.

#![allow(unsafe_code)]

use core::{
    mem::{self, MaybeUninit},
    ptr,
};

/// The most bytes that wait on the stack.
const SPARE: usize = 256;

/// Moves the last `count` items in front of the others. It does nothing if there are fewer.
#[inline]
pub(crate) fn move_to_front<T>(items: &mut [T], count: usize) {
    let Some(others) = items.len().checked_sub(count) else { return };
    let Some((front, back)) = items.split_at_mut_checked(others) else { return };
    let bytes = size_of_val(back);
    if bytes > SPARE {
        reverse(front);
        reverse(back);
        return reverse(items);
    }
    let mut spare = [MaybeUninit::<u8>::uninit(); SPARE];
    let (start, spare) = (items.as_mut_ptr(), spare.as_mut_ptr());
    // SAFETY: `items` has `others + count` slots, and `spare` has room for the `bytes` of the last
    // `count`. Those go through `spare` as bytes, which need no alignment. Nothing here can panic,
    // and at the end each item is in exactly one slot.
    unsafe {
        ptr::copy_nonoverlapping(start.add(others).cast(), spare, bytes);
        ptr::copy(start, start.add(count), others);
        ptr::copy_nonoverlapping(spare, start.cast(), bytes);
    }
}

fn reverse<T>(mut items: &mut [T]) {
    while let [first, between @ .., last] = items {
        mem::swap(first, last);
        items = between;
    }
}

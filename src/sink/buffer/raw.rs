//! The checks on a pointer from a caller.

#![allow(unsafe_code)]

use crate::PointerError;
use core::{ptr::NonNull, slice};

/// Checks all that can be checked about a buffer. The result is aligned, and `len` items from it
/// span at most `isize::MAX` bytes without wrapping. For null with length 0, it is dangling.
#[inline]
pub(crate) fn checked_pointer<T>(pointer: *mut T, len: usize) -> Result<NonNull<T>, PointerError> {
    let Some(pointer) = NonNull::new(pointer) else {
        return if len == 0 { Ok(NonNull::dangling()) } else { Err(PointerError::Null) };
    };
    if !pointer.is_aligned() {
        return Err(PointerError::Misaligned);
    }
    let bytes = len.checked_mul(size_of::<T>()).ok_or(PointerError::TooLarge)?;
    if isize::try_from(bytes).is_err() || pointer.addr().checked_add(bytes).is_none() {
        return Err(PointerError::TooLarge);
    }
    Ok(pointer)
}

/// Checks a buffer, then borrows it.
///
/// # Safety
/// If this returns a slice that is not empty, `pointer` must be valid for reads
/// and writes of `len` valid `T`s in one allocation, and nothing else may use
/// them during `'a`.
#[inline]
pub(crate) unsafe fn checked_slice<'a, T>(
    pointer: *mut T,
    len: usize,
) -> Result<&'a mut [T], PointerError> {
    let pointer = checked_pointer(pointer, len)?;
    // SAFETY: null, alignment and size have just been checked. The caller vouches for the memory.
    Ok(unsafe { slice::from_raw_parts_mut(pointer.as_ptr(), len) })
}

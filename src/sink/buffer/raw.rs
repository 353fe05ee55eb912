//! The one place where a pointer from a caller becomes a slice.

#![allow(unsafe_code)]

use crate::PointerError;
use core::slice;

/// Checks all that can be checked about a buffer, then borrows it.
///
/// # Safety
/// If this returns a slice that is not empty, `pointer` must be valid for reads
/// and writes of `len` valid `T`s in one allocation, and nothing else may use
/// them during `'a`.
pub(crate) unsafe fn checked_slice<'a, T>(
    pointer: *mut T,
    len: usize,
) -> Result<&'a mut [T], PointerError> {
    if pointer.is_null() {
        return if len == 0 { Ok(&mut []) } else { Err(PointerError::Null) };
    }
    if !pointer.is_aligned() {
        return Err(PointerError::Misaligned);
    }
    let bytes = len.checked_mul(size_of::<T>()).ok_or(PointerError::TooLarge)?;
    if isize::try_from(bytes).is_err() || pointer.addr().checked_add(bytes).is_none() {
        return Err(PointerError::TooLarge);
    }
    // SAFETY: the pointer is not null, is aligned, and spans at most `isize::MAX`
    // bytes without wrapping, as checked above. The caller vouches for the memory.
    Ok(unsafe { slice::from_raw_parts_mut(pointer, len) })
}

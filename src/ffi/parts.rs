//! Output that C reads in parts, through one small buffer.

#![allow(unsafe_code)]

use super::calls::length;
use crate::{CUnit, CheckedSink, CheckedUninit, Overrun, error::OutError};

/// Writes as many of `items` as fit, as `read` does. It returns what was written and what is left.
///
/// A part that leaves a rest is `Ok`. Give that rest to the next call, until it is empty. With
/// capacity 0 nothing is written, so an empty part alone does not mean the end.
///
/// # Errors
/// [`OutError::Pointer`] if `out` is misaligned, or null with a capacity over 0, or `capacity` is
/// negative or too large. Nothing is written.
///
/// # Safety
/// Unless `capacity` is 0 or the call fails, `out` must be valid for reads and writes of `capacity`
/// items in one allocation. They may be uninitialised. They must not overlap `items`, and nothing
/// else may use them during the call.
///
/// ```
/// use checked_sink::ffi;
///
/// let (mut out, mut rest, mut read) = ([0; 2], &b"hello"[..], Vec::<u8>::new());
/// while !rest.is_empty() {
///     // SAFETY: the pointer and the capacity are those of `out`.
///     let (part, left) = unsafe { ffi::write_part(rest, out.as_mut_ptr(), 2) }?;
///     read.extend(&out[..part.len()]);
///     rest = left;
/// }
/// assert_eq!(read, b"hello");
/// # Ok::<(), ffi::OutError>(())
/// ```
#[inline]
pub unsafe fn write_part<T: Copy>(
    items: &[T],
    out: *mut T,
    capacity: impl TryInto<usize>,
) -> Result<(&[T], &[T]), OutError> {
    let capacity = length(capacity)?;
    // SAFETY: the caller makes the promise that `from_raw_parts` asks for.
    let mut sink = unsafe { CheckedUninit::from_raw_parts(out, capacity) }?;
    let (part, rest) = items.split_at_checked(capacity).unwrap_or((items, &[]));
    sink.try_push_slice(part)?;
    Ok((part, rest))
}

/// [`write_part`] with a NUL after the part, as ODBC's `SQLGetData` writes it.
///
/// `units` are `u8` for a buffer of bytes of either sign, and `u16` or `u32` for a wide one. It
/// fills the buffer even if that splits a character, because the C caller joins the parts. A NUL in
/// `units` is copied as it is. With capacity 1 only the terminator is written, and all is left.
///
/// # Errors
/// - [`OutError::Overrun`] if `capacity` is 0, with the size of all of `units` and a NUL.
/// - [`OutError::Pointer`], as for [`write_part`].
///
/// # Safety
/// As for [`write_part`].
///
/// ```
/// use checked_sink::ffi;
///
/// let mut out = [0xff_u8; 3];
/// // SAFETY: the pointer and the capacity are those of `out`.
/// let (part, rest) = unsafe { ffi::write_text_part(b"abc", out.as_mut_ptr(), 3) }?;
/// assert_eq!((part, rest, &out), (&b"ab"[..], &b"c"[..], b"ab\0"));
/// # Ok::<(), ffi::OutError>(())
/// ```
#[inline]
#[expect(clippy::type_complexity, reason = "an alias would be one more name to learn")]
pub unsafe fn write_text_part<U: CUnit>(
    units: &[U::RawUnit],
    out: *mut U,
    capacity: impl TryInto<usize>,
) -> Result<(&[U::RawUnit], &[U::RawUnit]), OutError> {
    let capacity = length(capacity)?;
    // SAFETY: the caller makes the promise that `from_raw_parts` asks for. The sealed `U` and its
    // `RawUnit` are integers of one size, so either's values are the other's.
    let mut sink = unsafe { CheckedUninit::from_raw_parts(out.cast::<U::RawUnit>(), capacity) }?;
    let room = capacity.checked_sub(1).ok_or(Overrun::adding(0, units.len(), 1))?;
    let (part, rest) = units.split_at_checked(room).unwrap_or((units, &[]));
    sink.try_push_slice(part)?;
    sink.try_push_slice(&[0.into()])?;
    Ok((part, rest))
}

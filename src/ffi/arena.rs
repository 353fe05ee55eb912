//! One buffer from C, shared out among strings and arrays.

#![allow(unsafe_code)]

use super::calls::{length, write_str};
use crate::{CUnit, CheckedUninit, Overrun, PointerError, error::OutError, sink::buffer::raw};
use core::{ffi::c_char, fmt, marker::PhantomData, ptr, slice};

/// One buffer of the caller's, for strings and arrays that point to each other, as `getgrnam_r`
/// fills it.
///
/// Each call takes the next bytes, after the padding that aligns them. What it has given out stays
/// valid while it gives more. It has no `Drop`, so it drops no item.
///
/// Its capacity and its overruns are in bytes, padding included. [`Overrun::needed`] covers the
/// calls so far, so a retry with that size and the same alignment gets further. A call that fails
/// takes no room.
///
/// ```
/// use checked_sink::{CheckedSink, ffi::Arena};
/// use core::{ffi::{CStr, c_char}, ptr};
///
/// let mut buffer = [0; 48];
/// // SAFETY: the pointer and the capacity are those of `buffer`, which nothing else uses.
/// let mut arena = unsafe { Arena::from_raw_parts(buffer.as_mut_ptr(), buffer.len()) }?;
/// let mut members = arena.array::<*mut c_char>(3)?;
/// for name in ["ann", "bo"] {
///     members.try_push(arena.string(name)?).map_err(|refused| refused.error)?;
/// }
/// members.try_push_slice(&[ptr::null_mut()])?;
/// let for_c: *mut *mut c_char = members.into_slice().as_mut_ptr();
/// // SAFETY: the second of three pointers leads to a C string.
/// assert_eq!(unsafe { CStr::from_ptr(*for_c.add(1)) }, c"bo");
/// # Ok::<(), checked_sink::ffi::OutError>(())
/// ```
pub struct Arena<'a> {
    /// Invariant: the caller of `from_raw_parts` lends `capacity` bytes here. It is null only if
    /// there are none.
    buffer: *mut u8,
    capacity: usize,
    /// Invariant: at most `capacity`. No byte from here on has been given out.
    used: usize,
    lent: PhantomData<&'a mut [u8]>,
}

impl<'a> Arena<'a> {
    /// Wraps `capacity` bytes at `buffer`, which may have any alignment and be uninitialised. Null
    /// with capacity 0 is an empty arena.
    ///
    /// # Errors
    /// A [`PointerError`] if `buffer` is null with a capacity over 0, or `capacity` is negative or
    /// too large.
    ///
    /// # Safety
    /// Unless `capacity` is 0 or the call fails, `buffer` must be valid for reads and writes of
    /// `capacity` bytes in one allocation. During `'a`, they may be used only through the arena and
    /// what it gives out. Afterwards, read only the strings and items that were written: any other
    /// byte may be uninitialised.
    #[inline]
    pub unsafe fn from_raw_parts(
        buffer: *mut c_char,
        capacity: impl TryInto<usize>,
    ) -> Result<Self, PointerError> {
        let capacity = length(capacity)?;
        raw::checked_pointer(buffer, capacity)?;
        Ok(Self { buffer: buffer.cast(), capacity, used: 0, lent: PhantomData })
    }

    /// A sink over the next `count` slots, aligned for `T`. Once it is filled,
    /// `into_slice().as_mut_ptr()` is the pointer for C.
    ///
    /// An array of no bytes always fits. It takes no padding, and lies outside the buffer.
    ///
    /// # Errors
    /// An [`Overrun`] if the slots and their padding do not fit.
    #[inline]
    pub fn array<T>(&mut self, count: usize) -> Result<CheckedUninit<'a, T>, Overrun> {
        let first = self.take::<T>(count)?;
        // SAFETY: `take` gives an aligned pointer that is not null, to `count` slots that are lent
        // for `'a` and are never given out again. Any bytes are a `MaybeUninit<T>`.
        Ok(CheckedUninit::new(unsafe { slice::from_raw_parts_mut(first.cast(), count) }))
    }

    /// Writes `text` and its NUL, aligned for `U`, and points to them. The encoding is that of
    /// [`CheckedCStr`](crate::CheckedCStr).
    ///
    /// # Errors
    /// [`OutError::Overrun`] or [`OutError::Text`], as from [`write_str`]. The start of the text
    /// may then stand in the free bytes.
    #[inline]
    pub fn string<U: CUnit>(&mut self, text: impl fmt::Display) -> Result<*mut U, OutError> {
        let start = self.next_aligned::<U>();
        let room = self.capacity.saturating_sub(start).checked_div(size_of::<U>()).unwrap_or(0);
        // SAFETY: if `room` is not 0, that many units from `start` lie in the buffer. By the
        // invariant on `used` none has been given out, so `text` cannot reach them.
        let written = unsafe { write_str(text, self.buffer.wrapping_add(start).cast::<U>(), room) };
        let size = match written {
            // Then `take` refuses it, with the figures in bytes.
            Err(OutError::Overrun(overrun)) => overrun.needed(),
            other => other?,
        };
        Ok(self.take(size)?)
    }

    /// The offset of the first free byte that is aligned for `T`. It may lie past the end.
    #[inline]
    fn next_aligned<T>(&self) -> usize {
        let address = self.buffer.addr().wrapping_add(self.used);
        let padding = address.wrapping_neg() & align_of::<T>().wrapping_sub(1);
        self.used.saturating_add(padding)
    }

    /// Counts the next `count` aligned slots as given out, and points to the first.
    #[inline]
    fn take<T>(&mut self, count: usize) -> Result<*mut T, Overrun> {
        let (start, size) = (self.next_aligned::<T>(), count.saturating_mul(size_of::<T>()));
        if size == 0 {
            return Ok(ptr::dangling_mut());
        }
        Overrun::check(self.capacity, start, size)?;
        self.used = start.wrapping_add(size);
        Ok(self.buffer.wrapping_add(start).cast())
    }
}

impl fmt::Debug for Arena<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Arena")
            .field("used", &self.used)
            .field("capacity", &self.capacity)
            .finish()
    }
}

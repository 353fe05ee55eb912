//! A string or an array that crosses to or from C in one call.

#![allow(unsafe_code)]

use crate::{
    CUnit, CheckedCStr, CheckedSink, CheckedUninit, Overrun, PointerError, error::OutError,
    sink::buffer::raw,
};
use core::{fmt::Display, mem::MaybeUninit};

/// Writes `text` as a C string, and returns its size with the NUL. The encoding is that of
/// [`CheckedCStr`].
///
/// Unless `capacity` is 0 or the error is `Pointer`, the buffer is terminated afterwards, and ends
/// in a whole character. The result is one more than `snprintf`'s: see [where the standards
/// differ](super#standards).
///
/// # Errors
/// - [`OutError::Overrun`], with the exact size of the whole text. Capacity 0 is too small for any
///   text, and `out` may then be null.
/// - [`OutError::Pointer`] if `out` is misaligned, or null with a capacity over 0, or `capacity` is
///   negative or too large.
/// - [`OutError::Text`] if `text` fails to format, or holds a NUL. A NUL past the end of the buffer
///   is only counted, so it is the retry that reports it.
///
/// # Safety
/// Unless `capacity` is 0 or the error is `Pointer`, `out` must be valid for reads and writes of
/// `capacity` units in one allocation. They may be uninitialised. Nothing else may use them during
/// the call, not even `text`.
///
/// ```
/// use checked_sink::{Overrun, ffi};
///
/// let mut buffer = [0xff_u8; 5];
/// // SAFETY: no capacity below is more than the buffer's length.
/// let mut name = |capacity: i32| unsafe {
///     ffi::write_str(format_args!("{}-é", 7), buffer.as_mut_ptr(), capacity)
/// };
/// assert_eq!(name(0), Err(Overrun::new(0, 5).into()));
/// assert_eq!(name(5), Ok(5));
/// assert_eq!(buffer, "7-é\0".as_bytes());
/// ```
#[inline]
pub unsafe fn write_str<U: CUnit>(
    text: impl Display,
    out: *mut U,
    capacity: impl TryInto<usize>,
) -> Result<usize, OutError> {
    let capacity = length(capacity)?;
    // SAFETY: the caller makes the promise that `from_raw_parts` asks for.
    let mut sink = unsafe { CheckedCStr::from_raw_parts(out, capacity) }?;
    write!(sink, "{text}")?;
    Ok(sink.len().saturating_add(1))
}

/// Writes all of `items` or none, and returns how many. `*len` comes in as the capacity, and goes
/// out as `items.len()`.
///
/// A null `out` asks for the size: `*len` is set without being read, and the result is `Ok(0)`.
/// PKCS #11 asks for more than this call does: see [where the standards differ](super#standards).
///
/// # Errors
/// - [`OutError::Overrun`]. No item is written, and `*len` is the size needed.
/// - [`OutError::Pointer`] if `len` is null, a pointer is misaligned, or `*len` is negative or too
///   large. Nothing is written.
/// - [`OutError::TooLong`] if `L` cannot hold `items.len()`. Nothing is written.
///
/// # Safety
/// Unless it is null or misaligned, `len` must be valid for reads and writes. If `out` is not null,
/// `*len` must be initialised. Unless the error is `Pointer`, `out` must then be valid for reads
/// and writes of `*len` items in one allocation. They may be uninitialised. `items`, `out` and
/// `len` must not overlap, and nothing else may use `out` or `len` during the call.
///
/// ```
/// use checked_sink::ffi;
///
/// let (key, mut len) = ([1_u8, 2, 3, 4], 0_u32);
/// // SAFETY: `len` is valid, and `out` is null.
/// assert_eq!(unsafe { ffi::write_all(&key, core::ptr::null_mut(), &mut len) }, Ok(0));
/// let mut out = vec![0; usize::try_from(len).unwrap()];
/// // SAFETY: `out` has `len` items.
/// assert_eq!(unsafe { ffi::write_all(&key, out.as_mut_ptr(), &mut len) }, Ok(4));
/// assert_eq!(out, key);
/// ```
#[inline]
pub unsafe fn write_all<T: Copy, L>(
    items: &[T],
    out: *mut T,
    len: *mut L,
) -> Result<usize, OutError>
where
    L: Copy + TryFrom<usize> + TryInto<usize>,
{
    // SAFETY: the caller's promise is the same.
    let (sink, len) = unsafe { borrow_out(out, len) }?;
    len.write(count_of(items)?);
    let Some(mut sink) = sink else { return Ok(0) };
    sink.try_push_slice(items)?;
    Ok(items.len())
}

/// Writes as many of `items` as fit, and returns how many. `*len` comes in as the capacity, and
/// goes out as that count.
///
/// A null `out` asks for the size: `*len` is set to `items.len()` without being read, and the
/// result is `Ok(0)`. It overwrites whole items, which Vulkan may forbid: see [where the standards
/// differ](super#standards).
///
/// # Errors
/// - [`OutError::Overrun`] if not all fit. Those that do are written, and `*len` is their count.
/// - [`OutError::Pointer`], as for [`write_all`].
/// - [`OutError::TooLong`] if the size is asked for, and `L` cannot hold it. `*len` stays.
///
/// # Safety
/// As for [`write_all`].
///
/// ```
/// use checked_sink::{Overrun, ffi};
///
/// let (mut out, mut len) = ([0; 2], 2_u32);
/// // SAFETY: `out` has `len` items.
/// let result = unsafe { ffi::write_prefix(&[1, 2, 3, 4], out.as_mut_ptr(), &mut len) };
/// assert_eq!((result, out, len), (Err(Overrun::new(2, 4).into()), [1, 2], 2));
/// ```
#[inline]
pub unsafe fn write_prefix<T: Copy, L>(
    items: &[T],
    out: *mut T,
    len: *mut L,
) -> Result<usize, OutError>
where
    L: Copy + TryFrom<usize> + TryInto<usize>,
{
    // SAFETY: the caller's promise is the same.
    let (sink, len) = unsafe { borrow_out(out, len) }?;
    let fitting = sink.as_ref().and_then(|sink| items.get(..sink.capacity())).unwrap_or(items);
    len.write(count_of(fitting)?);
    let Some(mut sink) = sink else { return Ok(0) };
    sink.try_push_slice(fitting)?;
    Overrun::check(sink.capacity(), 0, items.len())?;
    Ok(items.len())
}

/// Borrows an array that C passes in. Null with length 0 is empty.
///
/// C may pass the same buffer for the output: see [where the standards differ](super#standards).
///
/// # Errors
/// A [`PointerError`] if `items` is null or misaligned, or `len` is negative or too large.
///
/// # Safety
/// Unless `len` is 0 or the call fails, `items` must be valid for reads of `len` initialised `T`s
/// in one allocation, and nothing may change them during `'a`. The compiler picks any `'a` that
/// suits, so keep the slice inside the call that C made.
///
/// ```
/// use checked_sink::{PointerError, ffi};
///
/// // SAFETY: neither call has any item to read.
/// assert_eq!(unsafe { ffi::slice::<u32>(core::ptr::null(), 0) }, Ok(&[][..]));
/// assert_eq!(unsafe { ffi::slice::<u32>(&7, -1) }, Err(PointerError::BadLength));
/// ```
#[inline]
pub unsafe fn slice<'a, T>(
    items: *const T,
    len: impl TryInto<usize>,
) -> Result<&'a [T], PointerError> {
    let len = length(len)?;
    let items = raw::checked_pointer(items.cast_mut(), len)?;
    // SAFETY: null, alignment and size have just been checked. The caller vouches for the memory.
    Ok(unsafe { core::slice::from_raw_parts(items.as_ptr(), len) })
}

/// The buffer, unless C only asks for the size, and the place for the count.
type Out<'a, T, L> = (Option<CheckedUninit<'a, T>>, &'a mut MaybeUninit<L>);

/// # Safety
/// As for [`write_all`], during `'a`.
#[inline]
unsafe fn borrow_out<'a, T, L: Copy + TryInto<usize>>(
    out: *mut T,
    len: *mut L,
) -> Result<Out<'a, T, L>, PointerError> {
    let mut len = raw::checked_pointer(len, 1)?.cast::<MaybeUninit<L>>();
    // SAFETY: null and alignment have just been checked, the caller lends `*len`, and any bytes are
    // a `MaybeUninit`.
    let len = unsafe { len.as_mut() };
    if out.is_null() {
        return Ok((None, len));
    }
    // SAFETY: `out` is not null, so the caller has initialised `*len`.
    let capacity = length(unsafe { len.assume_init() })?;
    // SAFETY: the caller lends `capacity` slots at `out`, which do not overlap `len`.
    Ok((Some(unsafe { CheckedUninit::from_raw_parts(out, capacity) }?), len))
}

#[inline]
pub(super) fn length(len: impl TryInto<usize>) -> Result<usize, PointerError> {
    len.try_into().map_err(|_| PointerError::BadLength)
}

#[inline]
fn count_of<T, L: TryFrom<usize>>(items: &[T]) -> Result<L, OutError> {
    L::try_from(items.len()).map_err(|_| OutError::TooLong { len: items.len() })
}

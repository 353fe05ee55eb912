//! Records: several writes that stay or go as one, with their length in front if you like.
//!
//! A field with a 16-bit length is `record::prefixed(sink, u16::to_be_bytes, |sink| ..)`. A header
//! whose width varies takes [`prefixed_with`]. Records nest. An encoder that is generic over
//! [`RecordSink`] measures with a [`Counter`], and then writes.
//!
//! ```
//! use checked_sink::{CheckedSlice, Counter, Error, record::{self, RecordSink}};
//!
//! fn encode<S>(names: &[&str], sink: &mut S) -> Result<(), Error<S::Error>>
//! where
//!     S: RecordSink<Item = u8>,
//! {
//!     record::prefixed(sink, u16::to_le_bytes, |list| {
//!         names.iter().try_for_each(|name| {
//!             record::prefixed(list, u8::to_be_bytes, |field| {
//!                 Ok(field.try_push_slice(name.as_bytes())?)
//!             })
//!         })
//!     })
//! }
//!
//! let mut size = Counter::new();
//! encode(&["ab"], &mut size).map_err(record::widen_error)?;
//! let mut buffer = vec![0; size.count()];
//! encode(&["ab"], &mut CheckedSlice::new(&mut buffer))?;
//! assert_eq!(buffer, [3, 0, 2, b'a', b'b']);
//! # Ok::<(), Error>(())
//! ```
//!
//! # "Type annotations needed"
//!
//! A `?` converts an error to any type. So if the body ends in `Ok(..)` and the call is followed
//! by `?`, nothing says what the body's error is:
//!
//! ```compile_fail,E0283
//! # use checked_sink::{CheckedSink, CheckedSlice, Error, record};
//! # fn encode(sink: &mut CheckedSlice<u8>) -> Result<(), Error> {
//! record::prefixed(sink, u8::to_be_bytes, |sink| Ok(sink.try_push_slice(b"ab")?))?;
//! # Ok(()) }
//! ```
//!
//! Name it on that `Ok`:
//!
//! ```
//! # use checked_sink::{CheckedSink, CheckedSlice, Error, record};
//! # fn encode(sink: &mut CheckedSlice<u8>) -> Result<(), Error> {
//! record::prefixed(sink, u8::to_be_bytes, |sink| Ok::<_, Error>(sink.try_push_slice(b"ab")?))?;
//! # Ok(()) }
//! # assert_eq!(encode(&mut CheckedSlice::new(&mut [0; 3])), Ok(()));
//! ```

#[cfg(doc)]
use crate::Counter;
use crate::{
    CheckedSink, Error, Overrun,
    sink::{Rewind, buffer::rotate::move_to_front},
};
use core::{convert::Infallible, mem};

/// A sink that can take back what it was given. Sealed.
///
/// It is a `CheckedSlice`, a `CheckedUninit`, a `CheckedVec`, a `Counter`, the `back_inserter` of a
/// `Vec`, the `bounded_inserter` of a fixed vector, or a `&mut`, a `MapErr` or a `Limit` of one of
/// these. A `Limit` refunds what is taken back.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot take back what it was given, so it cannot hold a record",
    note = "use a `CheckedSlice`, `CheckedUninit`, `CheckedVec` or `Counter`, the `back_inserter` of a `Vec`, or the `bounded_inserter` of a fixed vector",
    note = "for any other destination, build the record in one of those and then copy it"
)]
pub trait RecordSink: CheckedSink + Rewind {}

#[diagnostic::do_not_recommend]
impl<S: Rewind> RecordSink for S {}

/// How many items the sink holds. A [`Counter`] gives its count.
///
/// It counts those that were there before the sink was made, as in a `back_inserter`. Inside the
/// body of a [`prefixed_with`], it does not count the headers that are still to come.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_copy, checked_fill_n, record};
///
/// let mut buffer = [9; 5];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// checked_copy([1, 2, 3], &mut sink)?;
/// let padding = record::position(&sink).wrapping_neg() % 4;
/// checked_fill_n(&mut sink, padding, 0)?;
/// assert_eq!(sink.as_slice(), [1, 2, 3, 0]);
/// # Ok::<(), checked_sink::Overrun>(())
/// ```
#[inline]
#[must_use]
pub fn position<S: RecordSink>(sink: &S) -> usize {
    sink.position()
}

/// The items that the sink holds from `position` on, to read or to patch.
///
/// It is empty for a position at or past the end. It is always empty for a [`Counter`], which keeps
/// no items. So a `Counter` measures a checksum of these items rightly only if that has a fixed
/// width: one that is escaped may take more room. Inside the body of a [`prefixed`], the header is
/// still zeros.
///
/// ```
/// use checked_sink::{CheckedSink, CheckedSlice, record};
///
/// let mut buffer = [0; 8];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// sink.try_push_slice(b"$")?;
/// let start = record::position(&sink);
/// sink.try_push_slice(b"GP")?;
/// assert_eq!(record::items_from(&mut sink, start), b"GP");
/// # Ok::<(), checked_sink::Overrun>(())
/// ```
#[inline]
#[must_use]
pub fn items_from<S: RecordSink>(sink: &mut S, position: usize) -> &mut [S::Item] {
    sink.items().get_mut(position..).unwrap_or_default()
}

/// Turns an error from measuring with a [`Counter`] into the same error for a fixed sink.
///
/// With `.map_err(record::widen_error)?`, one function can measure and then write, as in the
/// [module's example](self).
// Not a `From`. With a second one, `Err(Error::TooLong { len })?` could not infer
// the type of its `Error`.
#[inline]
#[must_use]
pub const fn widen_error(error: Error<Infallible>) -> Error<Overrun> {
    match error.for_any_sink() {
        Ok(error) => error,
        Err(never) => match *never {},
    }
}

/// Keeps what `body` writes only if it returns `Ok`.
///
/// After an error or a panic, the sink has its earlier length again. That is all that is undone.
/// Earlier items stay changed or gone if `body` patched or truncated them, and a slice's free slots
/// keep what was written there.
///
/// # Errors
/// The error of `body`.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_copy, record};
///
/// let mut buffer = [0; 4];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(record::all_or_nothing(&mut sink, |sink| checked_copy(1..=3, sink)), Ok(3));
/// assert!(record::all_or_nothing(&mut sink, |sink| checked_copy(4..=5, sink)).is_err());
/// assert_eq!(sink.as_slice(), [1, 2, 3]);
/// ```
#[inline]
pub fn all_or_nothing<S: RecordSink, R, E>(
    sink: &mut S,
    body: impl FnOnce(&mut S) -> Result<R, E>,
) -> Result<R, E> {
    let undo = Undo { mark: sink.mark(), sink };
    match body(undo.sink) {
        Ok(kept) => {
            mem::forget(undo);
            Ok(kept)
        }
        Err(error) => fail_after_dropping(undo, error),
    }
}

/// Rust leaks a return value if a destructor panics after it is made, and `error` may hold an item.
#[inline]
fn fail_after_dropping<R, E>(unused: impl Sized, error: E) -> Result<R, E> {
    drop(unused);
    Err(error)
}

/// Takes the sink back to its mark when dropped.
struct Undo<'a, S: Rewind> {
    sink: &'a mut S,
    mark: S::RewindMark,
}

impl<S: Rewind> Drop for Undo<'_, S> {
    #[inline]
    fn drop(&mut self) {
        self.sink.rewind(self.mark);
    }
}

/// [`all_or_nothing`], with `header(length of the body)` in front.
///
/// `header` takes any integer type and gives any array of bytes, so it can add a tag. It is called
/// after `body`.
///
/// # Errors
/// The sink has its earlier length again after each of these, as in [`all_or_nothing`].
/// - The error of `body`.
/// - [`Error::Sink`] if the header does not fit.
/// - [`Error::TooLong`] if `L` cannot hold the length.
/// - [`Error::OutOfRange`] if `body` leaves the sink cut back into the header. If it cuts there and
///   then writes on, that is not noticed, and the header replaces the first of those bytes.
///
/// ```
/// use checked_sink::{CheckedSink, CheckedSlice, Error, record};
///
/// let mut buffer = [0; 1000];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// let mut field = |bytes: &[u8]| -> Result<(), Error> {
///     record::prefixed(&mut sink, u8::to_be_bytes, |sink| Ok(sink.try_push_slice(bytes)?))
/// };
/// assert_eq!(field(b"one"), Ok(()));
/// assert_eq!(field(&[7; 256]), Err(Error::TooLong { len: 256 }));
/// assert_eq!(sink.as_slice(), b"\x03one");
/// ```
#[inline]
pub fn prefixed<S, L, R, E, const N: usize>(
    sink: &mut S,
    header: impl FnOnce(L) -> [u8; N],
    body: impl FnOnce(&mut S) -> Result<R, E>,
) -> Result<R, E>
where
    S: RecordSink<Item = u8>,
    L: TryFrom<usize>,
    E: From<Error<S::Error>>,
{
    with_header(sink, 0, header, body)
}

/// [`prefixed`], with a length that counts the header's own `N` bytes too.
///
/// # Errors
/// Those of [`prefixed`]. The length in [`Error::TooLong`] counts the header.
///
/// ```
/// use checked_sink::{CheckedSink, CheckedSlice, Error, record};
///
/// let mut buffer = [0; 5];
/// let length_and_tag = |len: u8| [len, 9];
/// let body = |sink: &mut CheckedSlice<u8>| Ok::<_, Error>(sink.try_push_slice(b"abc")?);
/// record::prefixed_inclusive(&mut CheckedSlice::new(&mut buffer), length_and_tag, body)?;
/// assert_eq!(&buffer, b"\x05\x09abc");
/// # Ok::<(), Error>(())
/// ```
#[inline]
pub fn prefixed_inclusive<S, L, R, E, const N: usize>(
    sink: &mut S,
    header: impl FnOnce(L) -> [u8; N],
    body: impl FnOnce(&mut S) -> Result<R, E>,
) -> Result<R, E>
where
    S: RecordSink<Item = u8>,
    L: TryFrom<usize>,
    E: From<Error<S::Error>>,
{
    with_header(sink, N, header, body)
}

/// [`all_or_nothing`], with whatever `header` writes in front of the body.
///
/// `body` runs first, and once. `header` then gets the number of items that `body` added, and
/// writes after them. Last, what it wrote is moved to the front. So a header can have any width,
/// an exact fit is `Ok`, and nothing is allocated but by a sink that grows.
///
/// That has a price. The body moves once for each level of nesting, so use [`prefixed`] for a fixed
/// width. A [`position`] taken inside the body does not count the headers that are still to come.
/// No room is kept for them either, so a body that writes as many items as fit leaves none for its
/// header. Have such a body stop short of [`remaining`](CheckedSink::remaining) by the widest
/// header. A [`Counter`] has no `remaining`, so to measure such a body, give it its bound as a
/// number.
///
/// # Errors
/// The sink has its earlier length again after each of these, as in [`all_or_nothing`].
/// - The error of `body`, after which `header` is not called.
/// - The error of `header`, which may refuse a length.
/// - [`Error::OutOfRange`] if either leaves the sink shorter than it found it. If one cuts the sink
///   and then writes as much again, that is not noticed.
///
/// ```
/// use checked_sink::{CheckedSink, CheckedSlice, Error, record};
///
/// /// One byte for a short length; otherwise a mark and two bytes.
/// fn header(sink: &mut CheckedSlice<u8>, len: usize) -> Result<(), Error> {
///     match u16::try_from(len).map_err(|_| Error::TooLong { len })?.to_be_bytes() {
///         [0, short @ ..0xff] => Ok(sink.try_push(short)?),
///         [high, low] => Ok(sink.try_push_slice(&[0xff, high, low])?),
///     }
/// }
///
/// let mut buffer = [0; 307];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// for bytes in [&b"one"[..], &[7; 300]] {
///     record::prefixed_with(&mut sink, header, |sink| Ok(sink.try_push_slice(bytes)?))?;
/// }
/// assert!(buffer.starts_with(b"\x03one\xff\x01\x2c\x07"));
/// # Ok::<(), Error>(())
/// ```
#[inline]
pub fn prefixed_with<S: RecordSink, R, E: From<Error<S::Error>>>(
    sink: &mut S,
    header: impl FnOnce(&mut S, usize) -> Result<(), E>,
    body: impl FnOnce(&mut S) -> Result<R, E>,
) -> Result<R, E> {
    all_or_nothing(sink, |sink| {
        let start = position(sink);
        measure(sink, body, |sink, len| {
            let header = |sink: &mut S| header(sink, len);
            measure(sink, header, |sink, width| {
                move_to_front(items_from(sink, start), width);
                Ok(())
            })
        })
    })
}

/// The header's length is the body's plus `extra`.
#[inline]
fn with_header<S, L, R, E, const N: usize>(
    sink: &mut S,
    extra: usize,
    header: impl FnOnce(L) -> [u8; N],
    body: impl FnOnce(&mut S) -> Result<R, E>,
) -> Result<R, E>
where
    S: RecordSink<Item = u8>,
    L: TryFrom<usize>,
    E: From<Error<S::Error>>,
{
    all_or_nothing(sink, |sink| {
        let start = position(sink);
        sink.try_push_slice(&[0; N]).map_err(Error::Sink)?;
        measure(sink, body, |sink, len| {
            let len = len.saturating_add(extra);
            let bytes = header(L::try_from(len).map_err(|_| Error::TooLong { len })?);
            // Only a `Counter` has no slots.
            if let Some(slots) = items_from(sink, start).first_chunk_mut() {
                *slots = bytes;
            }
            Ok(())
        })
    })
}

/// Calls `body`, and gives `then` the number of items that it added.
#[inline]
fn measure<S: RecordSink, R, E: From<Error<S::Error>>>(
    sink: &mut S,
    body: impl FnOnce(&mut S) -> Result<R, E>,
    then: impl FnOnce(&mut S, usize) -> Result<(), E>,
) -> Result<R, E> {
    let start = position(sink);
    let kept = match body(sink) {
        Ok(kept) => kept,
        Err(error) => return fail_after_dropping(then, error),
    };
    let end = position(sink);
    let added = end.checked_sub(start).ok_or(Error::OutOfRange { index: start, len: end });
    match added.map_err(E::from).and_then(|len| then(sink, len)) {
        Ok(()) => Ok(kept),
        Err(error) => fail_after_dropping(kept, error),
    }
}

//! The copy, unique, the set operations and merge, for sources that can fail.
//!
//! `lines()`, a CSV reader and a database cursor all yield `Result`s. Each call here takes such
//! sources, and has the name and the arguments of the *plain* call in the crate's root.
//!
//! ```
//! # #[cfg(feature = "alloc")] {
//! use checked_sink::{back_inserter, fallible::{self, Failure}};
//! use std::io::{self, BufRead, ErrorKind};
//!
//! fn row(line: io::Result<String>) -> io::Result<(String, String)> {
//!     let line = line?;
//!     let (name, item) = line.split_once(',').ok_or(ErrorKind::InvalidData)?;
//!     Ok((name.into(), item.into()))
//! }
//!
//! let rows = b"ann,tea\nbob,jam\nbob,rye\ncy,oil\ndee,fig\n".lines().map(row);
//! let banned = b"bob\ncy\n\xff\ndee\n".lines(); // The third line is not UTF-8.
//!
//! let mut allowed: Vec<(String, String)> = Vec::new();
//! let sink = back_inserter(&mut allowed);
//! let result = fallible::checked_set_difference_by_key(rows, banned, sink, |row| &row.0);
//!
//! let Err(Failure::Source(error)) = result else { panic!("the bad byte was missed") };
//! assert_eq!(error.kind(), ErrorKind::InvalidData);
//! // If the error were taken for the end of the list, the row of "dee" would be here too.
//! assert_eq!(allowed, [("ann".into(), "tea".into())]);
//! # }
//! ```
//!
//! - If no source gives an `Err`, a call writes and returns what the plain call does.
//!   [`Overrun::needed`](crate::Overrun::needed) may be a lower figure.
//! - After the first `Err`, no source is pulled again, and the call gives [`Failure::Source`]. That
//!   error wins over any other that the call then meets, such as a failed flush.
//! - The sink then holds the first results that the whole sources would have given, if those are
//!   sorted where they must be. It may lack the last few, as a call reads an item ahead.
//! - A call that stops at a full sink or at unsorted input never sees a later `Err`.
//! - A sink that the call consumes is flushed as the plain call would flush it.
//! - A call allocates nothing, and holds at most two items of each source at a time.
//!
//! Two sources must have the same type of error. Give one a new type with
//! `.map(|item| item.map_err(..))`. Give `.map(Ok)` to a source that cannot fail.

#![forbid(unsafe_code)]

mod watch;

use crate::{CheckedSink, Element, Error};
use core::cmp::Ordering;
use watch::Watch;

/// Why a call of this module failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Failure<R, E> {
    /// A source gave this error.
    #[error(transparent)]
    Source(R),
    /// The error of the plain call of the same name.
    #[error(transparent)]
    Call(E),
}

/// The error inside converts as it does alone, so an `io::Error` comes out as it is.
#[cfg(feature = "std")]
impl<R: Into<Self>, E: Into<Self>> From<Failure<R, E>> for std::io::Error {
    fn from(failure: Failure<R, E>) -> Self {
        match failure {
            Failure::Source(error) => error.into(),
            Failure::Call(error) => error.into(),
        }
    }
}

/// [`checked_copy`](crate::checked_copy) for a source that can fail.
///
/// # Errors
/// [`Failure::Source`], with each item before the error written; or the sink's error.
///
/// ```
/// use checked_sink::{CheckedSlice, fallible::{self, Failure}};
///
/// let mut buffer = [0_u8; 3];
/// let numbers = "4,5,six".split(',').map(str::parse::<u8>);
/// let result = fallible::checked_copy(numbers, CheckedSlice::new(&mut buffer));
/// assert!(matches!(result, Err(Failure::Source(_))));
/// assert_eq!(buffer, [4, 5, 0]);
/// ```
#[inline]
pub fn checked_copy<I, T, R, S>(source: I, sink: S) -> Result<usize, Failure<R, S::Error>>
where
    I: IntoIterator<Item = Result<T, R>>,
    T: Element<S::Item>,
    S: CheckedSink,
{
    Watch::over(|watch| crate::checked_copy(watch.only_source(source), sink))
}

/// [`checked_unique_copy`](crate::checked_unique_copy) for a source that can fail.
///
/// # Errors
/// [`Failure::Source`], or the sink's error.
#[inline]
pub fn checked_unique_copy<I, T, R, S>(source: I, sink: S) -> Result<usize, Failure<R, S::Error>>
where
    I: IntoIterator<Item = Result<T, R>>,
    T: Element<S::Item>,
    S: CheckedSink<Item: PartialEq>,
{
    checked_unique_copy_by(source, sink, PartialEq::eq)
}

/// [`checked_unique_copy_by`](crate::checked_unique_copy_by) for a source that can fail.
///
/// # Errors
/// [`Failure::Source`], or the sink's error.
#[inline]
pub fn checked_unique_copy_by<I, T, R, S, F>(
    source: I,
    sink: S,
    same: F,
) -> Result<usize, Failure<R, S::Error>>
where
    I: IntoIterator<Item = Result<T, R>>,
    T: Element<S::Item>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> bool,
{
    Watch::over(|watch| crate::checked_unique_copy_by(watch.only_source(source), sink, same))
}

macro_rules! on_two_sources {
    ($($(#[$doc:meta])* $call:ident, $call_by:ident;)*) => {$(
        $(#[$doc])*
        #[doc = concat!("[`", stringify!($call), "`](crate::", stringify!($call), ")")]
        /// for sources that can fail.
        ///
        /// # Errors
        /// [`Failure::Source`], or the plain call's [`Error::Sink`] or [`Error::Unsorted`].
        #[inline]
        pub fn $call<A, B, T, U, R, S>(
            a: A,
            b: B,
            sink: S,
        ) -> Result<usize, Failure<R, Error<S::Error>>>
        where
            A: IntoIterator<Item = Result<T, R>>,
            B: IntoIterator<Item = Result<U, R>>,
            T: Element<S::Item>,
            U: Element<S::Item>,
            S: CheckedSink<Item: Ord>,
        {
            $call_by(a, b, sink, Ord::cmp)
        }

        $(#[$doc])*
        #[doc = concat!("[`", stringify!($call_by), "`](crate::", stringify!($call_by), ")")]
        /// for sources that can fail.
        ///
        /// Items pair one to one, so this is no join. For rows against keys, use
        /// [`checked_set_intersection_by_key`] or [`checked_set_difference_by_key`].
        ///
        /// # Errors
        /// [`Failure::Source`], or the plain call's [`Error::Sink`] or [`Error::Unsorted`].
        #[inline]
        pub fn $call_by<A, B, T, U, R, S, F>(
            a: A,
            b: B,
            sink: S,
            compare: F,
        ) -> Result<usize, Failure<R, Error<S::Error>>>
        where
            A: IntoIterator<Item = Result<T, R>>,
            B: IntoIterator<Item = Result<U, R>>,
            T: Element<S::Item>,
            U: Element<S::Item>,
            S: CheckedSink,
            F: FnMut(&S::Item, &S::Item) -> Ordering,
        {
            Watch::over(|watch| {
                crate::$call_by(watch.source(a), watch.source(b), watch.gate(sink), compare)
            })
        }
    )*};
}

on_two_sources! {
    checked_set_intersection, checked_set_intersection_by;
    checked_set_union, checked_set_union_by;
    /// Each item of `b` removes one of `a`, where [`checked_set_difference_by_key`] removes all
    /// that equal it. This is
    checked_set_difference, checked_set_difference_by;
    checked_set_symmetric_difference, checked_set_symmetric_difference_by;
    checked_merge, checked_merge_by;
}

macro_rules! by_key {
    ($($call:ident)*) => {$(
        #[doc = concat!("[`", stringify!($call), "`](crate::", stringify!($call), ")")]
        /// for sources that can fail. The [module's example](self) shows such a call.
        ///
        /// # Errors
        /// [`Failure::Source`], or the plain call's [`Error::Sink`] or [`Error::Unsorted`].
        #[inline]
        pub fn $call<A, B, T, U, R, S, K, F>(
            items: A,
            keys: B,
            sink: S,
            key: F,
        ) -> Result<usize, Failure<R, Error<S::Error>>>
        where
            A: IntoIterator<Item = Result<T, R>>,
            B: IntoIterator<Item = Result<U, R>>,
            T: Element<S::Item>,
            U: Element<K>,
            S: CheckedSink,
            K: Ord,
            F: FnMut(&S::Item) -> &K,
        {
            Watch::over(|watch| {
                crate::$call(watch.source(items), watch.source(keys), watch.gate(sink), key)
            })
        }
    )*};
}

by_key!(checked_set_intersection_by_key checked_set_difference_by_key);

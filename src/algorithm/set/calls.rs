//! The set operations and merge.

use super::route::{combine, combine_by};
use crate::{CheckedSink, Element, Error, shared_types::Operation};
use core::cmp::Ordering;

/// Writes the items that are in both sorted inputs, and returns how many.
///
/// Of m equal items in `a` and n in `b` it keeps min(m, n), the first ones of `a`.
///
/// Both inputs are checked for order to their ends, because a stray item in an
/// unread tail would make the result wrong. So they must be finite, unless the
/// sink fills first: cut an endless one short with `take_while`. [`Sorted`](crate::Sorted)
/// checks a slice once for many calls.
///
/// # Errors
/// [`Error::Sink`], with the results that fit left written; or [`Error::Unsorted`],
/// after which the sink's items are valid but unspecified.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_set_intersection};
///
/// let mut buffer = [0; 8];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_set_intersection(&[1, 2, 2, 5], &[2, 5, 7], &mut sink), Ok(2));
/// assert_eq!(sink.as_slice(), [2, 5]);
///
/// let squares = (1..).map(|n| n * n).take_while(|&square| square <= 10);
/// assert_eq!(checked_set_intersection(squares, [3, 4, 9, 10], &mut sink), Ok(2));
/// ```
#[doc(alias = "set_intersection")]
#[inline]
pub fn checked_set_intersection<A, B, S>(a: A, b: B, sink: S) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Ord>,
{
    combine(Operation::INTERSECTION, a.into_iter(), b.into_iter(), sink)
}

/// [`checked_set_intersection`] for inputs sorted by `compare`.
///
/// `compare` must be a total order, such as `f64::total_cmp`. If it is not, the items are
/// unspecified, and an unsorted input may pass. `partial_cmp(..).unwrap_or(Equal)` is not one.
///
/// Items pair one to one, so this is no join. For rows against keys, use
/// [`checked_set_intersection_by_key`](crate::checked_set_intersection_by_key) or
/// [`checked_set_difference_by_key`](crate::checked_set_difference_by_key).
///
/// # Errors
/// As [`checked_set_intersection`].
///
/// ```
/// use checked_sink::{CheckedSlice, checked_set_intersection_by};
///
/// let mut buffer = [0; 2];
/// let sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_set_intersection_by([9, 5, 1], [9, 4, 1], sink, |x, y| y.cmp(x)), Ok(2));
/// assert_eq!(buffer, [9, 1]);
/// ```
#[doc(alias = "set_intersection")]
#[inline]
pub fn checked_set_intersection_by<A, B, S, F>(
    a: A,
    b: B,
    sink: S,
    compare: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> Ordering,
{
    combine_by(Operation::INTERSECTION, a.into_iter(), b.into_iter(), sink, compare)
}

/// Writes the items that are in either sorted input, in order, and returns how many.
///
/// Of m equal items in `a` and n in `b` it keeps max(m, n): those of `a`, then the last ones of
/// `b`. The inputs are read and checked as by [`checked_set_intersection`].
///
/// # Errors
/// [`Error::Sink`], with the results that fit left written; or [`Error::Unsorted`],
/// after which the sink's items are valid but unspecified.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_set_union};
///
/// let mut buffer = [0; 8];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_set_union(&[1, 2, 2, 5], &[2, 5, 7], &mut sink), Ok(5));
/// assert_eq!(sink.as_slice(), [1, 2, 2, 5, 7]);
/// ```
#[doc(alias = "set_union")]
#[inline]
pub fn checked_set_union<A, B, S>(a: A, b: B, sink: S) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Ord>,
{
    combine(Operation::UNION, a.into_iter(), b.into_iter(), sink)
}

/// [`checked_set_union`] for inputs sorted by `compare`.
/// `compare` must be a total order: see [`checked_set_intersection_by`].
///
/// Items pair one to one, so this is no join. For rows against keys, use
/// [`checked_set_intersection_by_key`](crate::checked_set_intersection_by_key) or
/// [`checked_set_difference_by_key`](crate::checked_set_difference_by_key).
///
/// # Errors
/// As [`checked_set_union`].
#[doc(alias = "set_union")]
#[inline]
pub fn checked_set_union_by<A, B, S, F>(
    a: A,
    b: B,
    sink: S,
    compare: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> Ordering,
{
    combine_by(Operation::UNION, a.into_iter(), b.into_iter(), sink, compare)
}

/// Writes the items of sorted `a`, less one for each equal item of sorted `b`.
/// [`checked_set_difference_by_key`](crate::checked_set_difference_by_key) removes them all.
///
/// Of m equal items in `a` and n in `b` it keeps the last m − n of `a`. `Ok` holds the count.
/// The inputs are read and checked as by [`checked_set_intersection`].
///
/// # Errors
/// [`Error::Sink`], with the results that fit left written; or [`Error::Unsorted`],
/// after which the sink's items are valid but unspecified.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_set_difference};
///
/// let mut buffer = [0; 8];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_set_difference(&[1, 2, 2, 5], &[2, 5, 7], &mut sink), Ok(2));
/// assert_eq!(sink.as_slice(), [1, 2]);
/// ```
#[doc(alias = "set_difference")]
#[inline]
pub fn checked_set_difference<A, B, S>(a: A, b: B, sink: S) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Ord>,
{
    combine(Operation::DIFFERENCE, a.into_iter(), b.into_iter(), sink)
}

/// [`checked_set_difference`] for inputs sorted by `compare`. Each item of `b` removes one of `a`.
/// `compare` must be a total order: see [`checked_set_intersection_by`].
///
/// Items pair one to one, so this is no join. For rows against keys, use
/// [`checked_set_intersection_by_key`](crate::checked_set_intersection_by_key) or
/// [`checked_set_difference_by_key`](crate::checked_set_difference_by_key).
///
/// # Errors
/// As [`checked_set_difference`].
#[doc(alias = "set_difference")]
#[inline]
pub fn checked_set_difference_by<A, B, S, F>(
    a: A,
    b: B,
    sink: S,
    compare: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> Ordering,
{
    combine_by(Operation::DIFFERENCE, a.into_iter(), b.into_iter(), sink, compare)
}

/// Writes the items that are in just one of two sorted inputs, in order, and returns how many.
///
/// Of m equal items in `a` and n in `b` it keeps the last |m − n| of the input that has more.
/// The inputs are read and checked as by [`checked_set_intersection`].
///
/// # Errors
/// [`Error::Sink`], with the results that fit left written; or [`Error::Unsorted`],
/// after which the sink's items are valid but unspecified.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_set_symmetric_difference};
///
/// let mut buffer = [0; 8];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_set_symmetric_difference(&[1, 2, 2, 5], &[2, 5, 7], &mut sink), Ok(3));
/// assert_eq!(sink.as_slice(), [1, 2, 7]);
/// ```
#[doc(alias = "set_symmetric_difference")]
#[inline]
pub fn checked_set_symmetric_difference<A, B, S>(
    a: A,
    b: B,
    sink: S,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Ord>,
{
    combine(Operation::SYMMETRIC_DIFFERENCE, a.into_iter(), b.into_iter(), sink)
}

/// [`checked_set_symmetric_difference`] for inputs sorted by `compare`.
/// `compare` must be a total order: see [`checked_set_intersection_by`].
///
/// Items pair one to one, so this is no join. For rows against keys, use
/// [`checked_set_intersection_by_key`](crate::checked_set_intersection_by_key) or
/// [`checked_set_difference_by_key`](crate::checked_set_difference_by_key).
///
/// # Errors
/// As [`checked_set_symmetric_difference`].
#[doc(alias = "set_symmetric_difference")]
#[inline]
pub fn checked_set_symmetric_difference_by<A, B, S, F>(
    a: A,
    b: B,
    sink: S,
    compare: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> Ordering,
{
    combine_by(Operation::SYMMETRIC_DIFFERENCE, a.into_iter(), b.into_iter(), sink, compare)
}

/// Writes all the items of two sorted inputs, in order, and returns how many.
///
/// Among equal items, those of `a` come first.
/// The inputs are read and checked as by [`checked_set_intersection`].
///
/// # Errors
/// [`Error::Sink`], with the results that fit left written; or [`Error::Unsorted`],
/// after which the sink's items are valid but unspecified.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_merge};
///
/// let mut buffer = [0; 8];
/// let mut sink = CheckedSlice::new(&mut buffer);
/// assert_eq!(checked_merge(&[1, 2, 2, 5], &[2, 5, 7], &mut sink), Ok(7));
/// assert_eq!(sink.as_slice(), [1, 2, 2, 2, 5, 5, 7]);
/// ```
#[doc(alias = "merge")]
#[inline]
pub fn checked_merge<A, B, S>(a: A, b: B, sink: S) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Ord>,
{
    combine(Operation::MERGE, a.into_iter(), b.into_iter(), sink)
}

/// [`checked_merge`] for inputs sorted by `compare`.
/// `compare` must be a total order: see [`checked_set_intersection_by`].
///
/// # Errors
/// As [`checked_merge`].
#[doc(alias = "merge")]
#[inline]
pub fn checked_merge_by<A, B, S, F>(
    a: A,
    b: B,
    sink: S,
    compare: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> Ordering,
{
    combine_by(Operation::MERGE, a.into_iter(), b.into_iter(), sink, compare)
}

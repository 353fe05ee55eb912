//! Writing items that come from no source.

use crate::{BoundedSink, CheckedSink, sink::Output};

/// Writes `count` clones of `value`, and returns `count`.
///
/// To pad, compute the count first: `checked_fill_n(&mut sink, 8 - sink.len(), 0)` is a borrow
/// error.
///
/// # Errors
/// The sink's error. A bounded sink is left full; a growing one that cannot
/// allocate for `count` items fails at once.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_fill_n};
///
/// let mut buffer = [0; 4];
/// assert_eq!(checked_fill_n(CheckedSlice::new(&mut buffer), 3, -1), Ok(3));
/// assert_eq!(buffer, [-1, -1, -1, 0]);
/// ```
#[doc(alias("fill_n", "uninitialized_fill_n"))]
#[inline]
pub fn checked_fill_n<S>(sink: S, count: usize, value: S::Item) -> Result<usize, S::Error>
where
    S: CheckedSink<Item: Clone>,
{
    checked_generate_n(sink, count, move || value.clone())
}

/// Fills all the remaining room with clones of `value`, and returns how many.
///
/// # Errors
/// The sink's error, if it takes fewer items than its `remaining` allowed for.
#[doc(alias("fill", "uninitialized_fill"))]
#[inline]
pub fn checked_fill<S>(sink: S, value: S::Item) -> Result<usize, S::Error>
where
    S: BoundedSink<Item: Clone>,
{
    checked_generate(sink, move || value.clone())
}

/// Writes `count` results of `f`, and returns `count`. `f` is called once a slot, in order.
///
/// # Errors
/// As [`checked_fill_n`].
#[doc(alias = "generate_n")]
#[inline]
pub fn checked_generate_n<S, F>(mut sink: S, count: usize, f: F) -> Result<usize, S::Error>
where
    S: CheckedSink,
    F: FnMut() -> S::Item,
{
    let mut output = Output::new(&mut sink);
    output.grow(count)?;
    output.generate(count, f)?;
    output.finish()
}

/// Fills all the remaining room with results of `f`, and returns how many. `f`
/// is called once a slot, in order.
///
/// # Errors
/// As [`checked_fill`].
///
/// ```
/// use checked_sink::{CheckedSlice, checked_generate};
///
/// let (mut buffer, mut power) = ([0; 4], 1);
/// let double = || { power *= 2; power };
/// assert_eq!(checked_generate(CheckedSlice::new(&mut buffer), double), Ok(4));
/// assert_eq!(buffer, [2, 4, 8, 16]);
/// ```
#[doc(alias = "generate")]
#[inline]
pub fn checked_generate<S, F>(sink: S, f: F) -> Result<usize, S::Error>
where
    S: BoundedSink,
    F: FnMut() -> S::Item,
{
    let room = sink.remaining().unwrap_or(0);
    checked_generate_n(sink, room, f)
}

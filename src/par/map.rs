//! The algorithms whose every result has a known place.

use super::{
    ContiguousSink,
    pieces::{Piece, Split, write_pieces},
};
use crate::{
    BoundedSink, CheckedSink, Error,
    sealed::Token,
    sink::{ByClone, Output},
};
use core::{mem, ops::Range};

/// The fewest calls of a callback that are worth a task.
const MIN_CALLS: usize = if cfg!(miri) { 8 } else { 2048 };

/// The same for clones, which cost next to nothing unless the item owns something.
const fn min_clones<T>() -> usize {
    if mem::needs_drop::<T>() || cfg!(miri) { MIN_CALLS } else { 1 << 16 }
}

/// Has `fill` write the results in each range of `0..len` in parallel, as far as they fit and
/// are worth it. Returns how many it wrote; the caller writes the rest, and so meets any overrun.
fn write_start<S: ContiguousSink<Item: Send>>(
    sink: &mut S,
    len: usize,
    min_part: usize,
    fill: impl Fn(Range<usize>, &mut Piece<'_, S::Item>) -> bool + Sync,
) -> Result<usize, S::Error> {
    sink.grow_for(len, Token)?;
    let Some(split) = Split::new(sink.remaining().unwrap_or(len).min(len), min_part) else {
        return Ok(0);
    };
    let lengths = (0..split.parts).map(|part| split.range(part).len());
    Ok(write_pieces(sink, lengths, |part, piece| fill(split.range(part), piece))?.1)
}

/// Writes `make(input)` for each of `inputs(0..len)`.
fn map<S: ContiguousSink<Item: Send>, I: Iterator>(
    mut sink: S,
    len: usize,
    min_part: usize,
    inputs: impl Fn(Range<usize>) -> I + Sync,
    make: impl Fn(I::Item) -> S::Item + Sync,
) -> Result<usize, S::Error> {
    let done = write_start(&mut sink, len, min_part, |range, piece| {
        crate::checked_transform(inputs(range), piece, &make).is_ok()
    })?;
    crate::checked_transform(inputs(done..len), sink, make)?;
    Ok(len)
}

/// Writes all of `source`. In an overrun's figure, `expected` items are due.
fn copy<S>(source: &[S::Item], expected: usize, mut sink: S) -> Result<usize, S::Error>
where
    S: ContiguousSink<Item: Clone + Send + Sync>,
{
    let done = write_start(&mut sink, source.len(), min_clones::<S::Item>(), |range, piece| {
        piece.try_push_slice(part(source, range)).is_ok()
    })?;
    Output::expecting(&mut sink, expected.saturating_sub(done))
        .write_slice(part(source, done..source.len()), ByClone)?;
    Ok(source.len())
}

fn part<T>(source: &[T], range: Range<usize>) -> &[T] {
    source.get(range).unwrap_or_default()
}

/// [`checked_copy`](crate::checked_copy) in parallel.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// The sink's error. The items that fit stay written.
pub fn checked_copy<T, S>(source: &[T], sink: S) -> Result<usize, S::Error>
where
    T: Clone + Send + Sync,
    S: ContiguousSink<Item = T>,
{
    copy(source, 0, sink)
}

/// [`checked_copy_n`](crate::checked_copy_n) in parallel.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// [`Error::Sink`], or [`Error::TooShort`] after writing what there was.
pub fn checked_copy_n<T, S>(source: &[T], count: usize, sink: S) -> Result<usize, Error<S::Error>>
where
    T: Clone + Send + Sync,
    S: ContiguousSink<Item = T>,
{
    let found = copy(source.get(..count).unwrap_or(source), count, sink)?;
    if found < count { Err(Error::TooShort { wanted: count, found }) } else { Ok(found) }
}

/// [`checked_fill_n`](crate::checked_fill_n) in parallel.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// The sink's error. A bounded sink is left full.
pub fn checked_fill_n<S>(sink: S, count: usize, value: S::Item) -> Result<usize, S::Error>
where
    S: ContiguousSink<Item: Clone + Send + Sync>,
{
    map(sink, count, min_clones::<S::Item>(), |range| range, |_| value.clone())
}

/// [`checked_fill`](crate::checked_fill) in parallel.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// None with these sinks, whose room is exact. The type is that of the plain form.
pub fn checked_fill<S>(sink: S, value: S::Item) -> Result<usize, S::Error>
where
    S: ContiguousSink<Item: Clone + Send + Sync> + BoundedSink,
{
    let room = sink.remaining().unwrap_or(0);
    checked_fill_n(sink, room, value)
}

/// [`checked_generate_n`](crate::checked_generate_n) in parallel. `f` takes the
/// index, which counts from 0 in each call.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// The sink's error. A bounded sink is left full.
pub fn checked_generate_n<S, F>(sink: S, count: usize, f: F) -> Result<usize, S::Error>
where
    S: ContiguousSink<Item: Send>,
    F: Fn(usize) -> S::Item + Sync,
{
    map(sink, count, MIN_CALLS, |range| range, f)
}

/// [`checked_transform`](crate::checked_transform) in parallel.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// The sink's error. The results that fit stay written.
pub fn checked_transform<'a, T, S, F>(source: &'a [T], sink: S, f: F) -> Result<usize, S::Error>
where
    T: Sync,
    S: ContiguousSink<Item: Send>,
    F: Fn(&'a T) -> S::Item + Sync,
{
    map(sink, source.len(), MIN_CALLS, |range| part(source, range).iter(), f)
}

//! The algorithms whose every result has a known place.

use super::{
    ContiguousSink,
    pieces::{Split, write_pieces},
};
use crate::{BoundedSink, Error, algorithm::Output, sealed::Token};
use core::{mem, ops::Range};

/// The fewest calls of a callback that are worth a task.
const MIN_CALLS: usize = 2048;

/// The same for clones, which cost next to nothing unless the item owns something.
const fn min_clones<T>() -> usize {
    if mem::needs_drop::<T>() { MIN_CALLS } else { 1 << 16 }
}

/// Writes `make(input)` for each of `inputs(0..len)`. In an overrun's figure, `expected` results are due.
fn map<S: ContiguousSink<Item: Send>, I: Iterator>(
    mut sink: S,
    (len, expected): (usize, usize),
    min_part: usize,
    inputs: impl Fn(Range<usize>) -> I + Sync,
    make: impl Fn(I::Item) -> S::Item + Sync,
) -> Result<usize, S::Error> {
    sink.grow_for(len, Token)?;
    let mut done: usize = 0;
    if let Some(split) = Split::new(sink.remaining().unwrap_or(len).min(len), min_part) {
        (_, done) = write_pieces(
            &mut sink,
            (0..split.parts).map(|part| split.range(part).len()),
            |part, piece| crate::checked_transform(inputs(split.range(part)), piece, &make).is_ok(),
        )?;
    }
    Output::expecting(sink, expected.saturating_sub(done)).extend(inputs(done..len), make)?;
    Ok(len)
}

fn items<T>(source: &[T], range: Range<usize>) -> core::slice::Iter<'_, T> {
    source.get(range).unwrap_or_default().iter()
}

/// [`checked_copy`](crate::checked_copy) in parallel.
///
/// # Errors
/// The sink's error. The items that fit stay written.
pub fn checked_copy<T, S>(source: &[T], sink: S) -> Result<usize, S::Error>
where
    T: Clone + Send + Sync,
    S: ContiguousSink<Item = T>,
{
    map(sink, (source.len(), 0), min_clones::<T>(), |range| items(source, range), T::clone)
}

/// [`checked_copy_n`](crate::checked_copy_n) in parallel.
///
/// # Errors
/// [`Error::Sink`], or [`Error::TooShort`] after writing what there was.
pub fn checked_copy_n<T, S>(source: &[T], count: usize, sink: S) -> Result<usize, Error<S::Error>>
where
    T: Clone + Send + Sync,
    S: ContiguousSink<Item = T>,
{
    let len: usize = source.len().min(count);
    let found: usize =
        map(sink, (len, count), min_clones::<T>(), |range| items(source, range), T::clone)?;
    if found < count { Err(Error::TooShort { wanted: count, found }) } else { Ok(found) }
}

/// [`checked_fill_n`](crate::checked_fill_n) in parallel.
///
/// # Errors
/// The sink's error. A bounded sink is left full.
pub fn checked_fill_n<S>(sink: S, count: usize, value: S::Item) -> Result<usize, S::Error>
where
    S: ContiguousSink<Item: Clone + Send + Sync>,
{
    map(sink, (count, 0), min_clones::<S::Item>(), |range| range, |_| value.clone())
}

/// [`checked_fill`](crate::checked_fill) in parallel.
///
/// # Errors
/// None with these sinks, whose room is exact. The type is that of the plain form.
pub fn checked_fill<S>(sink: S, value: S::Item) -> Result<usize, S::Error>
where
    S: ContiguousSink<Item: Clone + Send + Sync> + BoundedSink,
{
    let room: usize = sink.remaining().unwrap_or(0);
    checked_fill_n(sink, room, value)
}

/// [`checked_generate_n`](crate::checked_generate_n) in parallel. `f` takes the
/// index, which counts from 0 in each call.
///
/// # Errors
/// The sink's error. A bounded sink is left full.
pub fn checked_generate_n<S, F>(sink: S, count: usize, f: F) -> Result<usize, S::Error>
where
    S: ContiguousSink<Item: Send>,
    F: Fn(usize) -> S::Item + Sync,
{
    map(sink, (count, 0), MIN_CALLS, |range| range, f)
}

/// [`checked_transform`](crate::checked_transform) in parallel.
///
/// # Errors
/// The sink's error. The results that fit stay written.
pub fn checked_transform<'a, T, S, F>(source: &'a [T], sink: S, f: F) -> Result<usize, S::Error>
where
    T: Sync,
    S: ContiguousSink<Item: Send>,
    F: Fn(&'a T) -> S::Item + Sync,
{
    map(sink, (source.len(), 0), MIN_CALLS, |range| items(source, range), f)
}

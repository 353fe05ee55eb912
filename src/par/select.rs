//! The algorithms whose results have no known place: one pass counts each
//! part's results, and a second writes them where they belong.

use super::{
    ContiguousSink,
    pieces::{MAX_PIECES, Split, write_pieces},
};
use crate::{Counter, Error, Input, Sorted, sealed::Token};
use rayon::prelude::*;

/// The fewest items that are worth a task, given the two passes.
const MIN_PART: usize = if cfg!(miri) { 8 } else { 1 << 15 };

/// Runs `count` on each part in parallel, and lets a growing sink allocate for the total.
fn measure<S: ContiguousSink>(
    sink: &mut S,
    split: Split,
    count: impl Fn(usize) -> usize + Sync,
) -> Result<[usize; MAX_PIECES], S::Error> {
    let mut counts = [0; MAX_PIECES];
    counts
        .par_iter_mut()
        .take(split.parts)
        .enumerate()
        .for_each(|(part, slot)| *slot = count(part));
    sink.grow_for(counts.iter().copied().fold(0, usize::saturating_add), Token)?;
    Ok(counts)
}

/// [`checked_unique_copy`](crate::checked_unique_copy) in parallel. Items are compared twice.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// The sink's error. The items that fit stay written.
pub fn checked_unique_copy<T, S>(source: &[T], mut sink: S) -> Result<usize, S::Error>
where
    T: PartialEq + Clone + Send + Sync,
    S: ContiguousSink<Item = T>,
{
    let Some(split) = Split::new(source.len(), MIN_PART) else {
        return crate::checked_unique_copy(source, sink);
    };
    // A run that began before `start` belongs to an earlier part.
    let new_runs = |start: usize, end: usize| -> &[T] {
        let items = source.get(start..end).unwrap_or_default();
        let Some(previous) = start.checked_sub(1).and_then(|index| source.get(index)) else {
            return items;
        };
        items.get(items.iter().take_while(|&item| previous == item).count()..).unwrap_or_default()
    };
    let part = |part: usize| new_runs(split.start(part), split.range(part).end);
    // Counting references spares the clones. Integers are counted as they are, to reach a kernel.
    let lengths = measure(&mut sink, split, |index| {
        let Ok(count) = if is_integer::<T>() {
            crate::checked_unique_copy(part(index), Counter::<T>::new())
        } else {
            crate::checked_unique_copy(part(index), Counter::<&T>::new())
        };
        count
    })?;
    let (parts, done) =
        write_pieces(&mut sink, lengths.into_iter().take(split.parts), |index, piece| {
            crate::checked_unique_copy(part(index), piece).is_ok()
        })?;
    let rest = crate::checked_unique_copy(new_runs(split.start(parts), source.len()), sink)?;
    Ok(done.saturating_add(rest))
}

/// [`checked_set_intersection`](crate::checked_set_intersection) in parallel.
///
/// Needs the feature `rayon`.
///
/// # Errors
/// [`Error::Sink`], with the results that fit left written; or [`Error::Unsorted`],
/// after which the sink's items are valid but unspecified.
pub fn checked_set_intersection<T, S>(
    a: &[T],
    b: &[T],
    mut sink: S,
) -> Result<usize, Error<S::Error>>
where
    T: Ord + Clone + Send + Sync,
    S: ContiguousSink<Item = T>,
{
    let longer = if a.len() >= b.len() { a } else { b };
    let Some(split) = Split::new(longer.len(), MIN_PART) else {
        return crate::checked_set_intersection(a, b, sink);
    };
    let (a, b) = rayon::join(|| Sorted::new(a), || Sorted::new(b));
    let a = a.map_err(|fault| fault.in_input(Input::First))?;
    let b = b.map_err(|fault| fault.in_input(Input::Second))?;
    // Both inputs are cut at the same value, so equal items stay in one part.
    let cut = |input: &[T], part: usize| -> usize {
        match longer.get(split.start(part)) {
            _ if part == 0 => 0,
            Some(pivot) => input.partition_point(|item| item < pivot),
            None => input.len(),
        }
    };
    let parts = |from: usize, to: usize| {
        (a.part(cut(&a, from)..cut(&a, to)), b.part(cut(&b, from)..cut(&b, to)))
    };
    let lengths = measure(&mut sink, split, |index| {
        let (a, b) = parts(index, index.saturating_add(1));
        let count = if is_integer::<T>() {
            crate::checked_set_intersection(a, b, Counter::<T>::new())
        } else {
            crate::checked_set_intersection(a, b, Counter::<&T>::new())
        };
        // Only an `Ord` that changes its answers fails here, and `write_pieces` copes with a wrong
        // count.
        count.unwrap_or(0)
    })?;
    let (written_parts, done) =
        write_pieces(&mut sink, lengths.into_iter().take(split.parts), |index, piece| {
            let (a, b) = parts(index, index.saturating_add(1));
            crate::checked_set_intersection(a, b, piece).is_ok()
        })?;
    let (a, b) = parts(written_parts, split.parts);
    Ok(done.saturating_add(crate::checked_set_intersection(a, b, sink)?))
}

fn is_integer<T>() -> bool {
    crate::kernel::Kernels::<T>::find().is_some()
}

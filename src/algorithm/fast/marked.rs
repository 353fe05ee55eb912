//! Choosing items by *marks*: a bit for each item of a block, set if the item is kept.
//!
//! A plain filter branches on each answer, and the CPU often guesses that branch wrong. Here the
//! answers for a whole block come first. To keep the odd items of `3 4 6 7`, the marks are 1001.
//! The loop that writes then goes from one set bit to the next, and has nothing to guess.
//!
//! A block is never longer than the sink's sure room. So all its results fit, and no predicate is
//! called past the first result that does not.

use crate::{
    CheckedSink, Element, PartitionError,
    kernel::Kernels,
    sealed::Token,
    shared_types::Operation,
    sink::{Copier, Output, Room},
    source::as_slice,
};
use core::{mem, ops::RangeInclusive};

/// The most items in a block: one for each bit of the marks.
const BLOCK: usize = u64::BITS as usize;

/// The items whose answers, a byte each, fill a vector register.
const GROUP: usize = 16;

/// A product with this moves bit 0 of byte `n` to bit `56 + n`. No two of its terms meet, so
/// nothing carries.
const GATHER: u64 = 0x0102_0408_1020_4080;

/// Below this many items, marking costs more than it saves.
const FEWEST: usize = 8;

/// A whole block that lacks no more items than this is faster to copy in runs.
const FEW_GAPS: u32 = 3;

/// The size of the largest item that is marked. For a larger one, the copy outweighs the branch.
const LARGEST: usize = 64;

/// The lengths of list that a kernel marks. It needs more than one vector of AVX2.
const SHORT_LIST: RangeInclusive<usize> = 9..=BLOCK;

/// The items that `source` has left, if marks are the faster way to filter them into `sink`.
#[inline(always)]
pub(crate) fn markable<'a, I, S>(
    source: &'a I,
    sink: &S,
) -> Option<(&'a [S::Item], impl Copier<S> + use<I, S>)>
where
    I: Iterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    // A microcontroller loses little on a branch, and has little flash.
    let suits = cfg!(not(target_os = "none"))
        && size_of::<S::Item>() <= LARGEST
        && !mem::needs_drop::<S::Item>();
    let (view, copier) = as_slice::<I, S>(source).filter(|_| suits)?;
    let has_slots = || !matches!(sink.sure_room(Token), Room::Text | Room::PassesOn);
    (view.items.len() >= FEWEST && has_slots()).then_some((view.items, copier))
}

/// Writes the items that `keep` accepts.
#[inline(always)]
pub(crate) fn write_kept<S: CheckedSink>(
    mut items: &[S::Item],
    output: &mut Output<'_, S>,
    copier: impl Copier<S>,
    mut keep: impl FnMut(&S::Item) -> bool,
) -> Result<(), S::Error> {
    loop {
        while let Some(block) = take_block(&mut items, output.sure_room()) {
            write_block(block, mark(block, &mut keep), output, copier)?;
        }
        let mut rest = items.iter();
        let Some(item) = rest.find(|item| keep(item)) else { return Ok(()) };
        items = rest.as_slice();
        write_one(item, items.len(), output, copier)?;
    }
}

/// Writes the items that `matches` accepts to the first output, and the others to the second.
#[inline(always)]
pub(crate) fn write_parted<A: CheckedSink, B: CheckedSink<Item = A::Item>>(
    mut items: &[A::Item],
    (first, first_copier): (&mut Output<'_, A>, impl Copier<A>),
    (second, second_copier): (&mut Output<'_, B>, impl Copier<B>),
    mut matches: impl FnMut(&A::Item) -> bool,
) -> Result<(), PartitionError<A::Error, B::Error>> {
    use PartitionError::{Matching, Rest};
    loop {
        while let Some(block) = take_block(&mut items, first.sure_room().min(second.sure_room())) {
            let marks = mark(block, &mut matches);
            write_block(block, marks, first, first_copier).map_err(Matching)?;
            write_block(block, opposite(marks, block), second, second_copier).map_err(Rest)?;
        }
        let [item, rest @ ..] = items else { return Ok(()) };
        items = rest;
        if matches(item) {
            write_one(item, items.len(), first, first_copier).map_err(Matching)?;
        } else {
            write_one(item, items.len(), second, second_copier).map_err(Rest)?;
        }
    }
}

/// Splits off the next block, if there are enough items and `room` for one.
#[inline(always)]
fn take_block<'a, T>(items: &mut &'a [T], room: usize) -> Option<&'a [T]> {
    let len = items.len().min(room).min(BLOCK);
    let (block, rest) = items.split_at_checked(len).filter(|_| len >= FEWEST)?;
    *items = rest;
    Some(block)
}

/// Asks about each item of a block, in order.
#[inline(always)]
fn mark<T>(mut block: &[T], mut keep: impl FnMut(&T) -> bool) -> u64 {
    let mut ask = |items: &[T], answers: &mut [u8]| {
        answers.iter_mut().zip(items).for_each(|(answer, item)| *answer = keep(item).into());
    };
    let mut answers = [[0_u8; 8]; BLOCK / 8];
    let mut unasked = answers.as_flattened_mut();
    // A group has a constant length, so it vectorises whole if `keep` does. Large items lose by it.
    // A part of a block goes by the one loop below, as a loop for its tail would add a kilobyte.
    let in_groups = block.len() == BLOCK && size_of::<T>() <= size_of::<u128>();
    while let Some((group, rest)) = block.split_first_chunk::<GROUP>().filter(|_| in_groups) {
        // No block has more items than there are answers.
        let Some((now, later)) = unasked.split_first_chunk_mut::<GROUP>() else { return 0 };
        ask(group, now);
        (block, unasked) = (rest, later);
    }
    ask(block, unasked);
    let bits_of = |eight: &[u8; 8]| u64::from_le_bytes(*eight).wrapping_mul(GATHER) >> 56;
    answers.iter().rfold(0, |marks, eight| marks << 8 | bits_of(eight))
}

/// The marks of the other items of a block, which is not empty.
#[inline(always)]
fn opposite<T>(marks: u64, block: &[T]) -> u64 {
    !marks & u64::MAX >> (BLOCK.wrapping_sub(block.len()) % BLOCK)
}

/// Writes a result that was found without marks. If the sink had to grow for it, it grows on by a
/// block of the items that are `left`, so that those can be marked.
#[inline(always)]
fn write_one<S: CheckedSink>(
    item: &S::Item,
    left: usize,
    output: &mut Output<'_, S>,
    copier: impl Copier<S>,
) -> Result<(), S::Error> {
    let had_room = output.sure_room() > 0;
    output.put(|| copier.copy(item))?;
    if !had_room && output.sure_room() > 0 { output.grow(left.min(BLOCK)) } else { Ok(()) }
}

/// Marks the items of `a` that an intersection or a difference keeps. `None` unless a kernel
/// finds that both lists are short, in order and without repeats.
#[inline(always)]
pub(crate) fn mark_kept<T: Ord>(operation: Operation, a: &[T], b: &[T]) -> Option<u64> {
    let is_short = |items: &[T]| SHORT_LIST.contains(&items.len());
    if operation.keeps_second || !is_short(a) || !is_short(b) {
        return None;
    }
    let shared = Kernels::find()?.mark_shared(a, b)?;
    Some(if operation.keeps_pairs { shared } else { opposite(shared, a) })
}

/// Writes each `block[n]` for which bit `n` of `marks` is set. None is set past the block's end.
#[inline(always)]
pub(crate) fn write_marked<S: CheckedSink>(
    block: &[S::Item],
    mut marks: u64,
    output: &mut Output<'_, S>,
    copier: impl Copier<S>,
) -> Result<(), S::Error> {
    let Some(first) = block.first() else { return Ok(()) };
    output.generate(marks.count_ones() as usize, move || {
        // Each mark has its item. To name another spares a branch.
        let item = block.get(marks.trailing_zeros() as usize).unwrap_or(first);
        marks &= marks.wrapping_sub(1);
        copier.copy(item)
    })
}

/// [`write_marked`], but a whole block that lacks few items goes as slices.
#[inline(always)]
fn write_block<S: CheckedSink>(
    block: &[S::Item],
    marks: u64,
    output: &mut Output<'_, S>,
    copier: impl Copier<S>,
) -> Result<(), S::Error> {
    let (mut gaps, mut start): (u64, usize) = (!marks, 0);
    if block.len() < BLOCK || gaps.count_ones() > FEW_GAPS {
        return write_marked(block, marks, output, copier);
    }
    while let Some(run) = block.get(start..gaps.trailing_zeros() as usize) {
        output.write_slice(run, copier)?;
        start = start.wrapping_add(run.len()).wrapping_add(1);
        gaps &= gaps.wrapping_sub(1);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::vec::Vec;

    #[test]
    fn lists_of_9_to_64_items_are_marked() {
        let items = Vec::from_iter(0_u64..65);
        let marks = |operation, a, b| mark_kept(operation, &items[..a], &items[..b]);
        let with_a_kernel = |marks| Kernels::<u64>::find().map(|_| marks);
        assert_eq!(marks(Operation::INTERSECTION, 9, 64), with_a_kernel(0x1FF));
        assert_eq!(marks(Operation::DIFFERENCE, 64, 9), with_a_kernel(!0x1FF));
        for (a, b) in [(8, 9), (9, 8), (65, 64), (64, 65)] {
            assert_eq!(marks(Operation::INTERSECTION, a, b), None);
        }
        assert_eq!(marks(Operation::UNION, 9, 9), None);
    }
}

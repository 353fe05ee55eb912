//! The methods that need no vectors. Each returns what is left of both windows.

use super::{
    Operation, Refused,
    chunk::Chunk,
    simd::{Integer, skip},
};
use core::hint::select_unpredictable;

/// Binary searches that run side by side, so that their loads overlap.
const BATCH: usize = 8;

/// For a few items among many: looks each item of `sparse` up in `dense`.
#[inline(never)]
pub(super) fn probe<'a, P: Integer>(
    operation: Operation,
    mut sparse: &'a [P],
    dense: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    let mut rest: &[P] = dense;
    while let (Some(&head), false) = (sparse.first(), rest.is_empty()) {
        let mut batch: [P; BATCH] = [head; BATCH];
        batch.iter_mut().zip(sparse).for_each(|(slot, &item)| *slot = item);
        let searched: &[P] = reaching(rest, batch.into_iter().fold(head, P::max));
        let before: usize = rest.len();
        for (item, position) in
            batch.into_iter().zip(lower_bounds(searched, &batch)).take(sparse.len())
        {
            // A repeated item finds the place that its twin has already passed.
            let passed: usize = before.saturating_sub(rest.len());
            let run: &[P] = rest.split_off(..position.saturating_sub(passed)).unwrap_or_default();
            if operation.keeps_second {
                chunk.extend(run)?;
            }
            // Past the end of the window, the item's partner may be in the next.
            let Some(&candidate) = rest.first() else { break };
            let paired: bool = operation.pairs && candidate == item;
            chunk.push_if(
                item,
                if paired { operation.keeps_pairs } else { operation.keeps_first },
            )?;
            rest = skip(rest, usize::from(paired));
            sparse = skip(sparse, 1);
        }
    }
    Ok((sparse, rest))
}

/// A start of `items` that holds all those less than `target`, and not many times more.
#[inline(always)]
fn reaching<P: Integer>(items: &[P], target: P) -> &[P] {
    let mut len: usize = 64 * BATCH;
    while items.get(len).is_some_and(|&item| item < target) {
        len = len.saturating_mul(4);
    }
    items.get(..len).unwrap_or(items)
}

/// For each target, how many of the sorted `items` are less than it.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "`base + size <= items.len()` throughout")]
fn lower_bounds<P: Integer>(items: &[P], targets: &[P; BATCH]) -> [usize; BATCH] {
    let mut bases: [usize; BATCH] = [0; BATCH];
    let mut size: usize = items.len();
    while size > 0 {
        let half: usize = size / 2;
        for (base, target) in bases.iter_mut().zip(targets) {
            let Some(item) = items.get(*base + half) else { return bases };
            *base = select_unpredictable(item < target, *base + size - half, *base);
        }
        size = half;
    }
    bases
}

/// The two-pointer loop, for short runs of repeats and for the last few items.
#[inline(never)]
pub(super) fn step<'a, P: Integer>(
    operation: Operation,
    a: &'a [P],
    b: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    // A loop for each, as testing the operation's flags would double the work.
    match operation {
        Operation::INTERSECTION => step_as(Operation::INTERSECTION, a, b, chunk),
        Operation::DIFFERENCE => step_as(Operation::DIFFERENCE, a, b, chunk),
        Operation::UNION => step_as(Operation::UNION, a, b, chunk),
        Operation::SYMMETRIC_DIFFERENCE => step_as(Operation::SYMMETRIC_DIFFERENCE, a, b, chunk),
        _ => step_as(operation, a, b, chunk),
    }
}

#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "indices into a slice cannot overflow")]
fn step_as<'a, P: Integer>(
    operation: Operation,
    a: &'a [P],
    b: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    let mut write = |item: P, keep: bool| if keep { chunk.push_if(item, true) } else { Ok(()) };
    let (mut i, mut j): (usize, usize) = (0, 0);
    // Only the head that moves is loaded, so a mispredicted branch is found out sooner.
    let (mut a_head, mut b_head): (Option<P>, Option<P>) = (a.first().copied(), b.first().copied());
    while let (Some(x), Some(y)) = (a_head, b_head) {
        if x < y {
            write(x, operation.keeps_first)?;
            i += 1;
            a_head = a.get(i).copied();
        } else if y < x || !operation.pairs {
            write(y, operation.keeps_second)?;
            j += 1;
            b_head = b.get(j).copied();
        } else {
            write(x, operation.keeps_pairs)?;
            (i, j) = (i + 1, j + 1);
            (a_head, b_head) = (a.get(i).copied(), b.get(j).copied());
        }
    }
    Ok((skip(a, i), skip(b, j)))
}

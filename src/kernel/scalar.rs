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
#[inline(always)]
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
        let searched: &[P] = rest;
        for (item, position) in
            batch.into_iter().zip(lower_bounds(searched, &batch)).take(sparse.len())
        {
            // A repeated item finds the place that its twin has already passed.
            let passed: usize = searched.len().saturating_sub(rest.len());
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

/// For each target, how many of the sorted `items` are less than it.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "`base + size <= items.len()` throughout")]
fn lower_bounds<P: Integer>(items: &[P], targets: &[P; BATCH]) -> [usize; BATCH] {
    let is_less = |index: usize, target: &P| items.get(index).is_some_and(|item| item < target);
    let mut bases: [usize; BATCH] = [0; BATCH];
    let mut size: usize = items.len();
    while size > 1 {
        let half: usize = size / 2;
        for (base, target) in bases.iter_mut().zip(targets) {
            *base = select_unpredictable(is_less(*base + half, target), *base + half, *base);
        }
        size -= half;
    }
    for (base, target) in bases.iter_mut().zip(targets) {
        *base += usize::from(is_less(*base, target));
    }
    bases
}

/// The two-pointer loop, for repeats and for the last few items.
#[inline(always)]
pub(super) fn step<'a, P: Integer>(
    operation: Operation,
    mut a: &'a [P],
    mut b: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    while let ([x, a_rest @ ..], [y, b_rest @ ..]) = (a, b) {
        if y < x {
            chunk.push_if(*y, operation.keeps_second)?;
            b = b_rest;
        } else if x < y || !operation.pairs {
            chunk.push_if(*x, operation.keeps_first)?;
            a = a_rest;
        } else {
            chunk.push_if(*x, operation.keeps_pairs)?;
            (a, b) = (a_rest, b_rest);
        }
    }
    Ok((a, b))
}

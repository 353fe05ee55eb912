//! The methods that need no vectors.

use super::blocks::Windows;
use crate::{
    cast::integer::Unsigned,
    kernel::{
        chunk::Chunk,
        simd::{skip, start},
    },
    shared_types::{Operation, Refused},
};
use core::hint::select_unpredictable;

/// Binary searches that run side by side, so that their loads overlap.
const BATCH: usize = 8;

/// Moves past the items of `a` that are below all of `b`.
#[inline]
pub(super) fn pass<P: Unsigned>(
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    let count = match windows.b.first() {
        Some(head) if windows.a.last() >= Some(head) => {
            windows.a.partition_point(|item| item < head)
        }
        _ => windows.a.len(),
    };
    let run = start(windows.a, count);
    windows.a = skip(windows.a, count);
    if operation.keeps_first { chunk.extend(run) } else { Ok(()) }
}

/// For a few items among many: looks each item of `a` up in `b`.
#[inline(never)]
pub(super) fn probe<P: Unsigned>(
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    let Windows { a: mut sparse, b: mut rest } = *windows;
    while let (Some(&head), false) = (sparse.first(), rest.is_empty()) {
        let mut batch = [head; BATCH];
        batch.iter_mut().zip(sparse).for_each(|(slot, &item)| *slot = item);
        let searched = reaching(rest, batch.into_iter().fold(head, P::max));
        let before = rest.len();
        for (item, position) in
            batch.into_iter().zip(lower_bounds(searched, &batch)).take(sparse.len())
        {
            // A repeated item finds the place that its twin has already passed.
            let passed = before.saturating_sub(rest.len());
            let run = rest.get(..position.saturating_sub(passed)).unwrap_or_default();
            rest = skip(rest, run.len());
            if operation.keeps_second {
                chunk.extend(run)?;
            }
            // Past the end of the window, the item's partner may be in the next.
            let Some(&candidate) = rest.first() else { break };
            let paired = operation.pairs && candidate == item;
            chunk.push_if(
                item,
                if paired { operation.keeps_pairs } else { operation.keeps_first },
            )?;
            rest = skip(rest, usize::from(paired));
            sparse = skip(sparse, 1);
        }
    }
    *windows = Windows { a: sparse, b: rest };
    Ok(())
}

/// A start of `items` that holds all those less than `target`, and not many times more.
#[inline]
fn reaching<P: Unsigned>(items: &[P], target: P) -> &[P] {
    let mut len = 64 * BATCH;
    while items.get(len).is_some_and(|&item| item < target) {
        len = len.saturating_mul(4);
    }
    items.get(..len).unwrap_or(items)
}

/// For each target, how many of the sorted `items` are less than it.
#[inline]
#[expect(clippy::arithmetic_side_effects, reason = "`base + size <= items.len()` throughout")]
fn lower_bounds<P: Unsigned>(items: &[P], targets: &[P; BATCH]) -> [usize; BATCH] {
    let mut bases = [0; BATCH];
    let mut size = items.len();
    while size > 0 {
        let half = size / 2;
        for (base, target) in bases.iter_mut().zip(targets) {
            let Some(item) = items.get(*base + half) else { return bases };
            *base = select_unpredictable(item < target, *base + size - half, *base);
        }
        size = half;
    }
    bases
}

/// The two-pointer loop, with no branch on the items.
#[inline(never)]
#[expect(clippy::arithmetic_side_effects, reason = "indices into a slice cannot overflow")]
pub(super) fn step<P: Unsigned>(
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    // Bit 1 is for a step in `a` alone, bit 2 for one in `b`, and bit 3 for both.
    let keeps = u8::from(operation.keeps_first) << 1
        | u8::from(operation.keeps_second) << 2
        | u8::from(operation.keeps_pairs) << 3;
    let (mut i, mut j) = (0, 0);
    while let (Some(&x), Some(&y)) = (windows.a.get(i), windows.b.get(j)) {
        let (takes_x, takes_y) = (x <= y, if operation.pairs { y <= x } else { y < x });
        chunk.push_if(x.min(y), keeps >> (u8::from(takes_x) + 2 * u8::from(takes_y)) & 1 == 1)?;
        (i, j) = (i + usize::from(takes_x), j + usize::from(takes_y));
    }
    (windows.a, windows.b) = (skip(windows.a, i), skip(windows.b, j));
    Ok(())
}

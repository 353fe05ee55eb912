//! The vector methods for windows in which items repeat. A round takes only whole
//! runs of equal items, so that it can count each item in both inputs.

use super::{
    blocks::{Blocks, Windows},
    lanes::{lesser, partnered, places_in_runs},
};
use crate::{
    cast::integer::Unsigned,
    kernel::{
        chunk::Chunk,
        simd::{Simd, skip},
    },
    shared_types::{Operation, Refused},
};
use core::hint::select_unpredictable;

/// Intersection and difference.
#[inline(always)]
pub(super) fn filter<P: Unsigned, V: Simd<P>>(
    simd: V,
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    let flip = if operation.keeps_pairs { 0 } else { V::ALL };
    while let Some((a, b)) =
        windows.overlapping_blocks(simd, (operation.keeps_first, false), chunk)?
    {
        let (x, y) = (a.load(), b.load());
        // The runs of all items below this one end within the blocks.
        let end = lesser(simd, a.splat_last(), b.splat_last());
        let (a_done, b_done) = (simd.lanes(simd.less(x, end)), simd.lanes(simd.less(y, end)));
        if a_done | b_done == 0 {
            take_least(simd, operation, (a, b), windows, chunk)?;
            continue;
        }
        windows.advance(a_done, b_done);
        chunk.push_lanes(
            simd,
            x,
            (partnered(simd, x, places_in_runs(simd, x), b) ^ flip) & a_done,
        )?;
    }
    Ok(())
}

/// Any operation but merge, on long runs. A round takes the items below the other input's head, or
/// else those that equal both heads.
#[inline(always)]
pub(super) fn runs<P: Unsigned, V: Simd<P>>(
    simd: V,
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    let Operation { keeps_first, keeps_second, .. } = operation;
    while let Some((a, b)) = windows.overlapping_blocks(simd, (keeps_first, keeps_second), chunk)? {
        if a.first() == b.first() {
            take_least(simd, operation, (a, b), windows, chunk)?;
            continue;
        }
        let a_alone = simd.lanes(simd.less(a.load(), b.splat_first()));
        let b_alone = simd.lanes(simd.less(b.load(), a.splat_first()));
        windows.advance(a_alone, b_alone);
        let (alone, keep) = select_unpredictable(a_alone != 0, (a, keeps_first), (b, keeps_second));
        let count = (a_alone | b_alone).count_ones() as usize;
        chunk.push_first(simd, alone.load(), if keep { count } else { 0 })?;
    }
    Ok(())
}

/// Deals with the least value in two blocks.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "`pairs` is the least count")]
fn take_least<P: Unsigned, V: Simd<P>>(
    simd: V,
    operation: Operation,
    (a, b): Blocks<'_, P, V>,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    // Inside a long run, the next round need not wait for this one's counts.
    if (a.last() == b.first()) & (b.last() == a.first()) {
        windows.advance(V::ALL, V::ALL);
        return chunk.push_first(simd, a.load(), if operation.keeps_pairs { V::LANES } else { 0 });
    }
    let least = lesser(simd, a.splat_first(), b.splat_first());
    let in_a = simd.lanes(simd.equal(least, a.load())).count_ones() as usize;
    let in_b = simd.lanes(simd.equal(least, b.load())).count_ones() as usize;
    let pairs = in_a.min(in_b);
    // A run that fills its block may go on, with partners for the other's excess.
    let only_a = select_unpredictable(in_b == V::LANES, 0, in_a - pairs);
    let only_b = select_unpredictable(in_a == V::LANES, 0, in_b - pairs);
    let count = pairs * usize::from(operation.keeps_pairs)
        + only_a * usize::from(operation.keeps_first)
        + only_b * usize::from(operation.keeps_second);
    (windows.a, windows.b) = (skip(windows.a, pairs + only_a), skip(windows.b, pairs + only_b));
    chunk.push_first(simd, least, count)
}

//! Nearly equal lists, such as two versions of one.

use super::{
    blocks::{WINDOW, Windows},
    order::compare_neighbours,
};
use crate::{
    cast::integer::Unsigned,
    kernel::{
        chunk::Chunk,
        simd::{Simd, skip, start},
    },
    shared_types::{Operation, Refused},
};

/// Items of each input that a round compares.
pub(super) const STRIDE: usize = 32;

/// A longer window starts with more credit, as a few poor rounds then matter less.
const ITEMS_PER_CREDIT: usize = 64;

/// Passes the equal start of two inputs whole, settles the item after it alone, and repeats. It
/// checks the order itself, while it waits for memory, up to and including the first item that it
/// leaves. It stops near an item that is out of order, or once its rounds have passed too few
/// pairs.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "counts are at most a few strides")]
pub(super) fn pass_pairs<P: Unsigned, V: Simd<P>>(
    simd: V,
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    // The pairs that a round must pass to be as fast as another method. Each round pays that from a
    // credit.
    let cost = match (operation.filters(), operation.pairs) {
        (true, _) if V::LANES == 16 => 20,
        (true, _) => 15,
        (false, true) => 4,
        (false, false) => 11,
    };
    let mut credit = cost + windows.a.len().min(WINDOW) / ITEMS_PER_CREDIT;
    while credit >= cost
        && let (Some(a), Some(b)) = (windows.a.get(..=STRIDE), windows.b.get(..=STRIDE))
    {
        let (mut equal, mut falls) = (0, simd.mask(0));
        for vector in 0..STRIDE / V::LANES {
            let lane = vector * V::LANES;
            let ahead = Windows { a: skip(a, lane), b: skip(b, lane) };
            let Some((x, y)) = ahead.blocks(simd) else { break };
            equal |= simd.lanes(simd.equal(x.load(), y.load())) << lane;
            compare_neighbours(simd, ahead.a, &mut falls, &mut simd.mask(0));
            compare_neighbours(simd, ahead.b, &mut falls, &mut simd.mask(0));
        }
        if simd.lanes(falls) != 0 {
            break;
        }
        let pairs = equal.trailing_ones() as usize;
        credit = (credit + pairs - cost).min(4 * STRIDE);
        if operation.keeps_pairs {
            chunk.push_start(start(a, STRIDE), pairs)?;
        } else if !operation.pairs {
            // A merge writes each item twice. It goes through the whole stride, as a loop that
            // ends at `pairs` is mispredicted.
            for vector in 0..STRIDE / V::LANES {
                let lane = vector * V::LANES;
                let Some(block) = simd.block(skip(a, lane)) else { break };
                let count = 2 * pairs.saturating_sub(lane);
                let low = simd.permute(block.load(), |lane| lane / 2);
                let high = simd.permute(block.load(), |lane| (V::LANES + lane) / 2);
                chunk.push_first(simd, low, count)?;
                chunk.push_first(simd, high, count.saturating_sub(V::LANES))?;
            }
        }
        if equal == u32::MAX {
            (windows.a, windows.b) = (skip(windows.a, STRIDE), skip(windows.b, STRIDE));
        } else if let (Some(&x), Some(&y)) = (a.get(pairs), b.get(pairs)) {
            let keep = (x < y) & operation.keeps_first | (y < x) & operation.keeps_second;
            chunk.push_if(x.min(y), keep)?;
            windows.a = skip(windows.a, pairs + usize::from(x < y));
            windows.b = skip(windows.b, pairs + usize::from(y < x));
        }
    }
    Ok(())
}

//! The vector methods for windows of like density with no repeats that matter. Each runs
//! until one window has less than a vector left.

use super::lanes::{reversed, sort_bitonic};
use crate::{
    cast::integer::Unsigned,
    kernel::{
        chunk::Chunk,
        simd::{Block, Simd, skip},
    },
    shared_types::{Operation, Refused},
};

/// The most items of an input that one choice of method covers.
pub(super) const WINDOW: usize = 2048;

/// What a method has left of the two windows.
pub(in crate::kernel) struct Windows<'a, P> {
    pub(super) a: &'a [P],
    pub(super) b: &'a [P],
}

/// The first block of each window.
pub(super) type Blocks<'a, P, V> = (Block<'a, P, V>, Block<'a, P, V>);

impl<'a, P: Unsigned> Windows<'a, P> {
    /// Meanwhile the next windows are fetched for the order check.
    #[inline]
    pub(super) fn blocks<V: Simd<P>>(&self, simd: V) -> Option<Blocks<'a, P, V>> {
        let (a, b) = (simd.block(self.a)?, simd.block(self.b)?);
        a.prefetch(WINDOW);
        b.prefetch(WINDOW);
        Some((a, b))
    }

    /// The next blocks whose ranges overlap. Real data comes in clusters, where whole blocks have
    /// no partner: those are written if the pair of flags says so for their window.
    #[inline(always)]
    pub(super) fn overlapping_blocks<V: Simd<P>>(
        &mut self,
        simd: V,
        (keeps_a, keeps_b): (bool, bool),
        chunk: &mut Chunk<'_, P>,
    ) -> Result<Option<Blocks<'a, P, V>>, Refused> {
        while let Some((a, b)) = self.blocks(simd) {
            if a.last() < b.first() {
                if keeps_a {
                    chunk.push_first(simd, a.load(), V::LANES)?;
                }
                self.a = skip(self.a, V::LANES);
            } else if b.last() < a.first() {
                if keeps_b {
                    chunk.push_first(simd, b.load(), V::LANES)?;
                }
                self.b = skip(self.b, V::LANES);
            } else {
                return Ok(Some((a, b)));
            }
        }
        Ok(None)
    }

    /// Moves past as many items of each window as there are lanes in its set.
    #[inline]
    pub(super) fn advance(&mut self, a_lanes: u32, b_lanes: u32) {
        self.a = skip(self.a, a_lanes.count_ones() as usize);
        self.b = skip(self.b, b_lanes.count_ones() as usize);
    }
}

/// Intersection and difference: compares a block of `a`, in which no item
/// repeats, with every item of a block of `b`.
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
        // Items up to the other block's last have met any partner they have, so
        // both inputs move on. The next round waits only for these two counts.
        let x = a.load();
        let a_done = V::ALL ^ simd.lanes(simd.less(b.splat_last(), x));
        let b_done = V::ALL ^ simd.lanes(simd.less(a.splat_last(), b.load()));
        windows.advance(a_done, b_done);
        chunk.push_lanes(simd, x, (simd.find(x, b) ^ flip) & a_done)?;
    }
    Ok(())
}

/// Merge, union and symmetric difference: sorts the smallest `LANES` items of
/// two blocks. Except in a merge, no item may repeat within an input.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "lane numbers are below 16")]
pub(super) fn merge<P: Unsigned, V: Simd<P>>(
    simd: V,
    operation: Operation,
    windows: &mut Windows<'_, P>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(), Refused> {
    let pairs = if operation.pairs { V::ALL } else { 0 };
    while let Some((a, b)) = windows.overlapping_blocks(simd, (true, true), chunk)? {
        // With `y` reversed, the lesser of each lane are the smallest of both blocks.
        let (x, y) = (a.load(), reversed(simd, b.load()));
        let (x_less, y_less) = (simd.less(x, y), simd.less(y, x));
        let smallest = simd.select(y_less, y, x);
        let (x_less, y_less) = (simd.lanes(x_less), simd.lanes(y_less));
        // A tie in a lane is a pair with one half among the smallest, as their greatest. Unless
        // this is a merge, the other half is taken now too, so no pair spans two rounds.
        windows.advance(V::ALL ^ y_less, y_less | (pairs & !x_less));
        let sorted = sort_bitonic(simd, smallest);
        if !operation.pairs {
            chunk.push_first(simd, sorted, V::LANES)?;
            continue;
        }
        let tie = x_less | y_less != V::ALL;
        let next = simd.permute(sorted, |lane| (lane + 1) % V::LANES);
        let first_halves = simd.lanes(simd.equal(sorted, next)) & (V::ALL >> 1);
        let second_halves = first_halves << 1 | u32::from(tie) << (V::LANES - 1);
        let dropped = first_halves | if operation.keeps_pairs { 0 } else { second_halves };
        chunk.push_lanes(simd, sorted, !dropped)?;
    }
    Ok(())
}

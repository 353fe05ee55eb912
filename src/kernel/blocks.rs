//! The vector methods, for windows of like density. Each runs until one window
//! has less than a vector left, and returns what is left of both.

use super::{
    Operation, Refused,
    chunk::Chunk,
    combine::WINDOW,
    simd::{Block, Integer, Simd, skip},
};

use core::hint::select_unpredictable;

/// The first block of each window. Meanwhile the next windows are fetched for the order check.
#[inline(always)]
fn next_blocks<'a, P: Integer, V: Simd<P>>(
    simd: V,
    a: &'a [P],
    b: &'a [P],
) -> Option<(Block<'a, P, V>, Block<'a, P, V>)> {
    let (a, b) = (simd.block(a)?, simd.block(b)?);
    a.prefetch(WINDOW);
    b.prefetch(WINDOW);
    Some((a, b))
}

/// Intersection and difference: compares a block of `a`, in which no item
/// repeats, with every item of a block of `b`.
#[inline(always)]
pub(super) fn filter<'a, P: Integer, V: Simd<P>>(
    simd: V,
    operation: Operation,
    mut a: &'a [P],
    mut b: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    let flip: u32 = if operation.keeps_pairs { 0 } else { V::ALL };
    while let Some((a_block, b_block)) = next_blocks(simd, a, b) {
        // Real data comes in clusters, where whole blocks have no partner.
        if a_block.last() < b_block.first() {
            if operation.keeps_first {
                chunk.push_first(simd, a_block.load(), V::LANES)?;
            }
            a = skip(a, V::LANES);
            continue;
        }
        if b_block.last() < a_block.first() {
            b = skip(b, V::LANES);
            continue;
        }
        // Items up to the other block's last have met any partner they have, so
        // both inputs move on. The next round waits only for these two counts.
        let x: V::Vector = a_block.load();
        let a_done: u32 = V::ALL ^ simd.lanes(simd.less(b_block.splat_last(), x));
        let b_done: u32 = V::ALL ^ simd.lanes(simd.less(a_block.splat_last(), b_block.load()));
        a = skip(a, a_done.count_ones() as usize);
        b = skip(b, b_done.count_ones() as usize);
        chunk.push_lanes(simd, x, (simd.find(x, b_block) ^ flip) & a_done)?;
    }
    Ok((a, b))
}

/// [`filter`] for inputs in which a few items repeat. Each round takes only whole runs.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "`doubtful` and `lane` are not 0")]
pub(super) fn filter_repeats<'a, P: Integer, V: Simd<P>>(
    simd: V,
    operation: Operation,
    mut a: &'a [P],
    mut b: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    let flip: u32 = if operation.keeps_pairs { 0 } else { V::ALL };
    while let Some((a_block, b_block)) = next_blocks(simd, a, b) {
        let (x, y) = (a_block.load(), b_block.load());
        let end: V::Vector = lesser(simd, a_block.splat_last(), b_block.splat_last());
        let (a_done, b_done) = (simd.lanes(simd.less(x, end)), simd.lanes(simd.less(y, end)));
        if a_done | b_done == 0 {
            let taken: (usize, usize) = take_least(simd, operation, a_block, b_block, chunk)?;
            (a, b) = (skip(a, taken.0), skip(b, taken.1));
            continue;
        }
        a = skip(a, a_done.count_ones() as usize);
        b = skip(b, b_done.count_ones() as usize);

        // A repeat has a partner only if `b` has more of its value than came before it in `a`.
        let mut paired: u32 = simd.find(x, b_block) & a_done;
        let mut doubtful: u32 = paired & equal_to_next(simd, x) << 1;
        while let Some(&item) = a_block.items().get(doubtful.trailing_zeros() as usize) {
            let (lane, item): (u32, V::Vector) =
                (doubtful & doubtful.wrapping_neg(), simd.splat(item));
            let before: u32 = (simd.lanes(simd.equal(x, item)) & (lane - 1)).count_ones();
            paired ^= select_unpredictable(
                simd.lanes(simd.equal(y, item)).count_ones() > before,
                0,
                lane,
            );
            doubtful ^= lane;
        }
        chunk.push_lanes(simd, x, (paired ^ flip) & a_done)?;
    }
    Ok((a, b))
}

/// Any operation but merge, on long runs of equal items: one value a round.
#[inline(always)]
pub(super) fn runs<'a, P: Integer, V: Simd<P>>(
    simd: V,
    operation: Operation,
    mut a: &'a [P],
    mut b: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    while let Some((a_block, b_block)) = next_blocks(simd, a, b) {
        let taken: (usize, usize) = take_least(simd, operation, a_block, b_block, chunk)?;
        (a, b) = (skip(a, taken.0), skip(b, taken.1));
    }
    Ok((a, b))
}

/// Deals with the least value in two blocks, and returns how many items that took from each.
#[inline(always)]
#[expect(
    clippy::arithmetic_side_effects,
    reason = "counts are at most 16, and `pairs` is the least"
)]
fn take_least<P: Integer, V: Simd<P>>(
    simd: V,
    operation: Operation,
    a: Block<'_, P, V>,
    b: Block<'_, P, V>,
    chunk: &mut Chunk<'_, P>,
) -> Result<(usize, usize), Refused> {
    let least: V::Vector = lesser(simd, a.splat_first(), b.splat_first());
    let in_a = simd.lanes(simd.equal(least, a.load())).count_ones() as usize;
    let in_b = simd.lanes(simd.equal(least, b.load())).count_ones() as usize;
    let pairs: usize = in_a.min(in_b);
    // A run that fills its block may go on, with partners for the other's excess.
    let only_a: usize = select_unpredictable(in_b == V::LANES, 0, in_a - pairs);
    let only_b: usize = select_unpredictable(in_a == V::LANES, 0, in_b - pairs);
    let count: usize = pairs * usize::from(operation.keeps_pairs)
        + only_a * usize::from(operation.keeps_first)
        + only_b * usize::from(operation.keeps_second);
    chunk.push_first(simd, least, count)?;
    Ok((pairs + only_a, pairs + only_b))
}

/// Merge, union and symmetric difference: sorts the smallest `LANES` items of
/// two blocks. Except in a merge, no item may repeat within an input.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "lane numbers are below 16")]
pub(super) fn merge<'a, P: Integer, V: Simd<P>>(
    simd: V,
    operation: Operation,
    mut a: &'a [P],
    mut b: &'a [P],
    chunk: &mut Chunk<'_, P>,
) -> Result<(&'a [P], &'a [P]), Refused> {
    let last_lane: usize = V::LANES - 1;
    while let Some((a_block, b_block)) = next_blocks(simd, a, b) {
        if a_block.last() < b_block.first() {
            chunk.push_first(simd, a_block.load(), V::LANES)?;
            a = skip(a, V::LANES);
            continue;
        }
        if b_block.last() < a_block.first() {
            chunk.push_first(simd, b_block.load(), V::LANES)?;
            b = skip(b, V::LANES);
            continue;
        }
        // With `y` reversed, the lesser of each lane are the smallest of both blocks.
        let x: V::Vector = a_block.load();
        let y: V::Vector = simd.permute(b_block.load(), |lane| last_lane - lane);
        let (x_less, y_less) = (simd.less(x, y), simd.less(y, x));
        let sorted: V::Vector = sort_bitonic(simd, simd.select(y_less, y, x));
        let (x_less, y_less): (u32, u32) = (simd.lanes(x_less), simd.lanes(y_less));
        a = skip(a, (V::ALL ^ y_less).count_ones() as usize);
        if !operation.pairs {
            b = skip(b, y_less.count_ones() as usize);
            chunk.push_first(simd, sorted, V::LANES)?;
            continue;
        }
        // A tie in a lane is a pair with one half in `sorted`, as its last item.
        // The other half is taken now too, so no pair spans two rounds.
        b = skip(b, (V::ALL ^ x_less).count_ones() as usize);
        let tie: bool = x_less | y_less != V::ALL;
        let first_halves: u32 = equal_to_next(simd, sorted);
        let second_halves: u32 = first_halves << 1 | u32::from(tie) << last_lane;
        let dropped: u32 = first_halves | if operation.keeps_pairs { 0 } else { second_halves };
        chunk.push_lanes(simd, sorted, !dropped)?;
    }
    Ok((a, b))
}

/// Sorts lanes that rise and then fall.
#[inline(always)]
fn sort_bitonic<P: Integer, V: Simd<P>>(simd: V, vector: V::Vector) -> V::Vector {
    let vector: V::Vector = order_pairs::<P, V, 8>(simd, vector, 0xff00);
    let vector: V::Vector = order_pairs::<P, V, 4>(simd, vector, 0xf0f0);
    let vector: V::Vector = order_pairs::<P, V, 2>(simd, vector, 0xcccc);
    order_pairs::<P, V, 1>(simd, vector, 0xaaaa)
}

/// Of each two lanes `DISTANCE` apart, puts the greater item in the one among `upper`.
#[inline(always)]
fn order_pairs<P: Integer, V: Simd<P>, const DISTANCE: usize>(
    simd: V,
    vector: V::Vector,
    upper: u32,
) -> V::Vector {
    if DISTANCE >= V::LANES {
        return vector;
    }
    let partner: V::Vector = simd.permute(vector, |lane| lane ^ DISTANCE);

    let greater: V::Vector = simd.select(simd.less(partner, vector), vector, partner);
    simd.select(simd.mask(upper), greater, lesser(simd, vector, partner))
}

#[inline(always)]
fn lesser<P: Integer, V: Simd<P>>(simd: V, a: V::Vector, b: V::Vector) -> V::Vector {
    simd.select(simd.less(a, b), a, b)
}

/// The lanes that hold the same item as the lane after them.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "lane numbers are below 16")]
fn equal_to_next<P: Integer, V: Simd<P>>(simd: V, vector: V::Vector) -> u32 {
    let next: V::Vector = simd.permute(vector, |lane| (lane + 1) % V::LANES);
    simd.lanes(simd.equal(vector, next)) & (V::ALL >> 1)
}

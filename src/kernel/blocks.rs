//! The vector methods, for windows of like density. Each runs until one window
//! has less than a vector left, and returns what is left of both.

use super::{
    Operation, Refused,
    chunk::Chunk,
    simd::{Integer, Simd, skip},
};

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
    while let Some((a_block @ &[a_head, .., a_last], x)) = simd.load(a)
        && let Some((b_block @ &[b_head, .., b_last], y)) = simd.load(b)
    {
        // Real data comes in clusters, where whole blocks have no partner.
        if a_last < b_head {
            if operation.keeps_first {
                chunk.push_first(simd, x, V::LANES)?;
            }
            a = skip(a, a_block.len());
            continue;
        }
        if b_last < a_head {
            b = skip(b, b_block.len());
            continue;
        }
        // Items up to the other block's last have met any partner they have, so
        // both inputs move on. The next round waits only for these two counts.
        let a_done: u32 = V::ALL ^ simd.lanes(simd.less(simd.splat(b_last), x));
        let b_done: u32 = V::ALL ^ simd.lanes(simd.less(simd.splat(a_last), y));
        a = skip(a, a_done.count_ones() as usize);
        b = skip(b, b_done.count_ones() as usize);

        let mut found: V::Mask = simd.mask(0);
        for &item in b_block {
            found = simd.either(found, simd.equal(x, simd.splat(item)));
        }
        chunk.push_lanes(simd, x, (simd.lanes(found) ^ flip) & a_done)?;
    }
    Ok((a, b))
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
    while let Some((&[a_head, .., a_last], x)) = simd.load(a)
        && let Some((&[b_head, .., b_last], y)) = simd.load(b)
    {
        if a_last < b_head {
            chunk.push_first(simd, x, V::LANES)?;
            a = skip(a, V::LANES);
            continue;
        }
        if b_last < a_head {
            chunk.push_first(simd, y, V::LANES)?;
            b = skip(b, V::LANES);
            continue;
        }
        // With `y` reversed, the lesser of each lane are the smallest of both blocks.
        let y: V::Vector = simd.permute(y, |lane| last_lane - lane);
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
        let next: V::Vector = simd.permute(sorted, |lane| (lane + 1) % V::LANES);
        let first_halves: u32 = simd.lanes(simd.equal(sorted, next)) & (V::ALL >> 1);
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
    let lesser: V::Vector = simd.select(simd.less(vector, partner), vector, partner);
    let greater: V::Vector = simd.select(simd.less(partner, vector), vector, partner);
    simd.select(simd.mask(upper), greater, lesser)
}

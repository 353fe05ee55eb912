//! Steps on the lanes of a vector that several methods share.

use crate::{
    cast::integer::Unsigned,
    kernel::simd::{Block, Simd},
};

/// Sorts lanes that rise and then fall.
#[inline(always)]
pub(super) fn sort_bitonic<P: Unsigned, V: Simd<P>>(simd: V, vector: V::Vector) -> V::Vector {
    let vector = order_pairs::<P, V, 8>(simd, vector, 0xff00);
    let vector = order_pairs::<P, V, 4>(simd, vector, 0xf0f0);
    let vector = order_pairs::<P, V, 2>(simd, vector, 0xcccc);
    order_pairs::<P, V, 1>(simd, vector, 0xaaaa)
}

/// Of each two lanes `DISTANCE` apart, puts the greater item in the one among `upper`.
#[inline(always)]
fn order_pairs<P: Unsigned, V: Simd<P>, const DISTANCE: usize>(
    simd: V,
    vector: V::Vector,
    upper: u32,
) -> V::Vector {
    if DISTANCE >= V::LANES {
        return vector;
    }
    let partner = simd.permute(vector, |lane| lane ^ DISTANCE);
    let greater = simd.select(simd.less(partner, vector), vector, partner);
    simd.select(simd.mask(upper), greater, lesser(simd, vector, partner))
}

#[inline(always)]
pub(super) fn lesser<P: Unsigned, V: Simd<P>>(simd: V, a: V::Vector, b: V::Vector) -> V::Vector {
    simd.select(simd.less(a, b), a, b)
}

/// For each lane of a sorted vector, its place in its run of equal items, counting from 1.
#[inline(always)]
pub(super) fn places_in_runs<P: Unsigned, V: Simd<P>>(simd: V, vector: V::Vector) -> V::Vector {
    let places = look_back::<P, V, 1>(simd, vector, simd.splat(P::from(1)));
    let places = look_back::<P, V, 2>(simd, vector, places);
    let places = look_back::<P, V, 4>(simd, vector, places);
    look_back::<P, V, 8>(simd, vector, places)
}

/// From places that stop counting at `DISTANCE` to places that stop at twice that.
#[inline(always)]
fn look_back<P: Unsigned, V: Simd<P>, const DISTANCE: usize>(
    simd: V,
    vector: V::Vector,
    places: V::Vector,
) -> V::Vector {
    if DISTANCE >= V::LANES {
        return places;
    }
    let (earlier, zero) = (|lane: usize| lane.saturating_sub(DISTANCE), simd.splat(P::from(0)));
    let earlier_places =
        simd.select(simd.mask(V::ALL << DISTANCE), simd.permute(places, earlier), zero);
    let same_run = simd.equal(vector, simd.permute(vector, earlier));
    simd.add(places, simd.select(same_run, earlier_places, zero))
}

/// The lanes that have a partner in `block`: the n-th of a run has one if the block has n of that
/// item.
#[inline(always)]
pub(super) fn partnered<P: Unsigned, V: Simd<P>>(
    simd: V,
    vector: V::Vector,
    places: V::Vector,
    block: Block<'_, P, V>,
) -> u32 {
    let (zero, one) = (simd.splat(P::from(0)), simd.splat(P::from(1)));
    let mut copies = zero;
    for item in block.items() {
        copies =
            simd.add(copies, simd.select(simd.equal(vector, simd.splat_from(item)), one, zero));
    }
    V::ALL ^ simd.lanes(simd.less(copies, places))
}

/// The lanes in the opposite order.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "lane numbers are below `LANES`")]
pub(super) fn reversed<P: Unsigned, V: Simd<P>>(simd: V, vector: V::Vector) -> V::Vector {
    simd.permute(vector, |lane| V::LANES - 1 - lane)
}

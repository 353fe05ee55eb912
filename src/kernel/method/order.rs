//! The order check, which also learns whether any item repeats.

use crate::{
    NotSorted,
    cast::integer::Unsigned,
    kernel::simd::{Simd, outlined, skip},
    shared_types::Order,
};

/// Vectors compared for each branch.
const UNROLL: usize = 4;

pub(in crate::kernel) fn check_order<P: Unsigned, V: Simd<P>>(
    simd: V,
    items: &[P],
) -> Result<Order, NotSorted> {
    outlined!(simd => scan(simd, items))
}

#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "indices into a slice cannot overflow")]
fn scan<P: Unsigned, V: Simd<P>>(simd: V, items: &[P]) -> Result<Order, NotSorted> {
    let stride = UNROLL * V::LANES;
    let mut rest = items;
    // Until an item repeats, one comparison settles both questions.
    while let Some(stretch) = rest.get(..=stride) {
        let mut rises = simd.mask(V::ALL);
        for block in 0..UNROLL {
            let Some((previous, next)) = neighbours(simd, skip(stretch, block * V::LANES)) else {
                break;
            };
            rises = simd.both(rises, simd.less(previous, next));
        }
        if simd.lanes(rises) != V::ALL {
            break;
        }
        rest = skip(rest, stride);
    }
    let mut repeats = simd.mask(0);
    while let Some(stretch) = rest.get(..=stride) {
        let mut falls = simd.mask(0);
        for block in 0..UNROLL {
            compare_neighbours(simd, skip(stretch, block * V::LANES), &mut falls, &mut repeats);
        }
        if simd.lanes(falls) != 0 {
            break;
        }
        rest = skip(rest, stride);
    }

    // The last few items, or the stretch with the fault, which is then looked for one by one.
    let mut falls = simd.mask(0);
    let last_block = items.len().checked_sub(V::LANES + 1);
    if let Some(last_block) = last_block {
        let start = items.len() - rest.len();
        for block in 0..UNROLL {
            let from = skip(items, last_block.min(start + block * V::LANES));
            compare_neighbours(simd, from, &mut falls, &mut repeats);
        }
    }
    let mut repeated = simd.lanes(repeats) != 0;
    if last_block.is_none() || simd.lanes(falls) != 0 {
        for (offset, (previous, item)) in rest.iter().zip(skip(rest, 1)).enumerate() {
            if item < previous {
                return Err(NotSorted { index: items.len() - rest.len() + offset + 1 });
            }
            repeated |= item == previous;
        }
    }
    Ok(if repeated { Order::MayRepeat } else { Order::Strict })
}

/// Compares each of the first `LANES` items with the next.
#[inline(always)]
pub(super) fn compare_neighbours<P: Unsigned, V: Simd<P>>(
    simd: V,
    items: &[P],
    falls: &mut V::Mask,
    repeats: &mut V::Mask,
) {
    if let Some((previous, next)) = neighbours(simd, items) {
        *falls = simd.either(*falls, simd.less(next, previous));
        *repeats = simd.either(*repeats, simd.equal(next, previous));
    }
}

/// The first `LANES` items, and the item after each.
#[inline(always)]
fn neighbours<P: Unsigned, V: Simd<P>>(simd: V, items: &[P]) -> Option<(V::Vector, V::Vector)> {
    Some((simd.block(items)?.load(), simd.block(skip(items, 1))?.load()))
}

//! Intersection and difference of short lists, for which windows, plans and chunks would be most of
//! the work.

use super::order::check_order;
use crate::{
    cast::integer::Unsigned,
    kernel::simd::{Simd, outlined, skip},
    shared_types::Order,
};

/// Bit `n` says whether `a[n]` is also in `b`. `None` unless both lists rise strictly
/// and fill a vector, and `a` has at most 64 items.
#[inline]
pub(in crate::kernel) fn mark_shared<P: Unsigned, V: Simd<P>>(
    simd: V,
    a: &[P],
    b: &[P],
) -> Option<u64> {
    let rises = |items: &[P]| check_order(simd, items) == Ok(Order::Strict);
    if a.len() > u64::BITS as usize || !rises(a) || !rises(b) {
        return None;
    }
    outlined!(simd => compare_blocks(simd, a, b))
}

/// A two-pointer loop over blocks. A list's last block may overlap the one before.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "positions are within the lists")]
fn compare_blocks<P: Unsigned, V: Simd<P>>(simd: V, a: &[P], b: &[P]) -> Option<u64> {
    let (a_last, b_last) = (a.len().checked_sub(V::LANES)?, b.len().checked_sub(V::LANES)?);
    let (mut a_at, mut b_at, mut marks) = (0, 0, 0);
    // Always the most rounds that can be needed, so that no branch depends on an item.
    let blocks_after_first = |items: &[P]| (items.len() - 1) / V::LANES;
    for _ in 0..1 + blocks_after_first(a) + blocks_after_first(b) {
        let (x, y) = (simd.block(skip(a, a_at))?, simd.block(skip(b, b_at))?);
        marks |= u64::from(simd.find(x.load(), y)) << a_at;
        let a_step = usize::from(x.last() <= y.last()) * V::LANES;
        a_at = a_last.min(a_at + a_step);
        b_at = b_last.min(b_at + V::LANES - a_step);
    }
    Some(marks)
}

//! Intersection and difference of short lists, for which windows, plans and chunks would be most of the work.

use crate::kernel::{
    cast::Unsigned,
    vector::simd::{Simd, skip},
};

/// Bit `n` says whether `a[n]` is also in `b`. `None` unless both lists rise strictly
/// and are longer than a vector, and `a` has at most 64 items.
#[inline]
pub(in crate::kernel::vector) fn mark_shared<P: Unsigned, V: Simd<P>>(
    simd: V,
    a: &[P],
    b: &[P],
) -> Option<u64> {
    simd.outline(
        &mut (),
        #[inline(always)]
        move |()| {
            if a.len() <= 64 && rises(simd, a)? && rises(simd, b)? {
                compare_blocks(simd, a, b)
            } else {
                None
            }
        },
    )
}

/// Whether each item is less than the next. `None` unless there is more than a vector of them.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "positions are within the list")]
fn rises<P: Unsigned, V: Simd<P>>(simd: V, items: &[P]) -> Option<bool> {
    let last: usize = items.len().checked_sub(V::LANES + 1)?;
    let (mut at, mut rising): (usize, u32) = (0, V::ALL);
    loop {
        let (x, y) = (simd.block(skip(items, at))?, simd.block(skip(items, at + 1))?);
        rising &= simd.lanes(simd.less(x.load(), y.load()));
        if at == last {
            return Some(rising == V::ALL);
        }
        at = last.min(at + V::LANES);
    }
}

/// A two-pointer loop over blocks. A list's last block may overlap the one before.
#[inline(always)]
#[expect(clippy::arithmetic_side_effects, reason = "positions are within the lists")]
fn compare_blocks<P: Unsigned, V: Simd<P>>(simd: V, a: &[P], b: &[P]) -> Option<u64> {
    let (a_last, b_last): (usize, usize) =
        (a.len().checked_sub(V::LANES)?, b.len().checked_sub(V::LANES)?);
    let (mut a_at, mut b_at, mut marks): (usize, usize, u64) = (0, 0, 0);
    // Always the most rounds that can be needed, so that no branch depends on an item.
    for _ in 1..a.len().div_ceil(V::LANES) + b.len().div_ceil(V::LANES) {
        let (x, y) = (simd.block(skip(a, a_at))?, simd.block(skip(b, b_at))?);
        marks |= u64::from(simd.find(x.load(), y)) << a_at;
        let a_step: usize = usize::from(x.last() <= y.last()) * V::LANES;
        a_at = a_last.min(a_at + a_step);
        b_at = b_last.min(b_at + V::LANES - a_step);
    }
    Some(marks)
}

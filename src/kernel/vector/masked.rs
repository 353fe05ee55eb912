//! Loading less than a vector, which only AVX-512 does fast.

use super::simd::Simd;
use crate::kernel::cast::Unsigned;

pub(super) trait Masked<P: Unsigned>: Simd<P> {
    /// The first `LANES` items, or as many as there are. Any lanes after those are 0.
    fn load_start(self, items: &[P]) -> Self::Vector;
}

/// The first `count` lanes, or all 16 if that is fewer.
#[inline]
pub(super) fn first_lanes(count: usize) -> u32 {
    !(u32::MAX << count.min(16))
}

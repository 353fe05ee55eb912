//! NEON: 4 lanes of 32 bits, or 2 of 64. This file is compiled only for
//! little-endian targets that have NEON at compile time.

#![allow(unsafe_code)]

use super::shuffle::{compress_row, compress_table, permutation};
use crate::{cast::integer::Unsigned, kernel::simd::Simd};
use core::arch::aarch64::*;

static COMPRESS_32: [[u8; 16]; 16] = compress_table();
static COMPRESS_64: [[u8; 16]; 4] = compress_table();

/// The target has NEON at compile time, so there is nothing to prove.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::kernel) struct Neon(());

impl Neon {
    pub(in crate::kernel) fn detect() -> Option<Self> {
        Some(Self(()))
    }

    /// Rearranges the sixteen bytes.
    #[inline(always)]
    fn shuffle(self, vector: uint32x4_t, shuffle: [u8; 16]) -> uint32x4_t {
        // SAFETY: the target has NEON, and `shuffle` has the 16 bytes that are loaded.
        unsafe {
            vreinterpretq_u32_u8(vqtbl1q_u8(
                vreinterpretq_u8_u32(vector),
                vld1q_u8(shuffle.as_ptr()),
            ))
        }
    }

    #[inline(always)]
    fn vector(self, units: [u32; 4]) -> uint32x4_t {
        // SAFETY: the target has NEON, and `units` has the 4 items that are loaded.
        unsafe { vld1q_u32(units.as_ptr()) }
    }
}

// SAFETY: `LANES` is 2 or 4, and each arm of `read` and `write` moves `LANES * size_of::<P>()`
// bytes.
unsafe impl<P: Unsigned> Simd<P> for Neon {
    type Vector = uint32x4_t;
    /// All ones in each lane that is set.
    type Mask = uint32x4_t;

    const LANES: usize = if P::WIDE { 2 } else { 4 };

    #[inline(always)]
    unsafe fn read(self, from: *const P) -> uint32x4_t {
        if size_of::<P>() < 4 {
            // SAFETY: the caller lends `LANES` items, which is 4 for these types.
            let items: [P; 4] = unsafe { from.cast::<[P; 4]>().read() };
            return self.vector(items.map(|item| item.into() as u32));
        }
        // SAFETY: the target has NEON. The caller lends 16 bytes, aligned for `P` and so for `u32`.
        unsafe { vld1q_u32(from.cast()) }
    }

    #[inline(always)]
    unsafe fn write(self, to: *mut P, vector: uint32x4_t) {
        // SAFETY: the target has NEON. The caller lends `LANES` slots, aligned for `P`: 4, 8 or 16
        // bytes.
        unsafe {
            let words = vmovn_u32(vector);
            match size_of::<P>() {
                1 => {
                    let bytes = vmovn_u16(vcombine_u16(words, words));
                    to.cast::<u32>()
                        .write_unaligned(vget_lane_u32::<0>(vreinterpret_u32_u8(bytes)));
                }
                2 => vst1_u16(to.cast(), words),
                _ => vst1q_u32(to.cast(), vector),
            }
        }
    }

    #[inline(always)]
    fn outline<S, R>(self, state: &mut S, body: impl FnOnce(&mut S) -> R) -> R {
        #[target_feature(enable = "neon")]
        #[inline(never)]
        fn enabled<S, R>(state: &mut S, body: impl FnOnce(&mut S) -> R) -> R {
            body(state)
        }
        // SAFETY: the target has NEON.
        unsafe { enabled(state, body) }
    }

    #[inline(always)]
    fn splat(self, item: P) -> uint32x4_t {
        let bits = item.into().cast_signed();
        // SAFETY: the target has NEON.
        unsafe {
            if P::WIDE {
                vreinterpretq_u32_s64(vdupq_n_s64(bits))
            } else {
                vdupq_n_u32(bits as u32)
            }
        }
    }

    #[inline(always)]
    fn add(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: the target has NEON.
        unsafe {
            if P::WIDE {
                vreinterpretq_u32_u64(vaddq_u64(vreinterpretq_u64_u32(a), vreinterpretq_u64_u32(b)))
            } else {
                vaddq_u32(a, b)
            }
        }
    }

    #[inline(always)]
    fn equal(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: the target has NEON.
        unsafe {
            if P::WIDE {
                vreinterpretq_u32_u64(vceqq_u64(vreinterpretq_u64_u32(a), vreinterpretq_u64_u32(b)))
            } else {
                vceqq_u32(a, b)
            }
        }
    }

    #[inline(always)]
    fn less(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: the target has NEON.
        unsafe {
            if P::WIDE {
                vreinterpretq_u32_u64(vcltq_u64(vreinterpretq_u64_u32(a), vreinterpretq_u64_u32(b)))
            } else {
                vcltq_u32(a, b)
            }
        }
    }

    #[inline(always)]
    fn either(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: the target has NEON.
        unsafe { vorrq_u32(a, b) }
    }

    #[inline(always)]
    fn both(self, a: uint32x4_t, b: uint32x4_t) -> uint32x4_t {
        // SAFETY: the target has NEON.
        unsafe { vandq_u32(a, b) }
    }

    #[inline(always)]
    fn lanes(self, mask: uint32x4_t) -> u32 {
        let bits = self.vector(if P::WIDE { [1, 0, 2, 0] } else { [1, 2, 4, 8] });
        // SAFETY: the target has NEON.
        unsafe { vaddvq_u32(vandq_u32(mask, bits)) }
    }

    #[inline(always)]
    fn mask(self, lanes: u32) -> uint32x4_t {
        let bits = self.vector(if P::WIDE { [1, 1, 2, 2] } else { [1, 2, 4, 8] });
        // SAFETY: the target has NEON.
        unsafe { vtstq_u32(vdupq_n_u32(lanes), bits) }
    }

    #[inline(always)]
    fn select(self, mask: uint32x4_t, set: uint32x4_t, unset: uint32x4_t) -> uint32x4_t {
        // SAFETY: the target has NEON.
        unsafe { vbslq_u32(mask, set, unset) }
    }

    #[inline(always)]
    fn permute(self, vector: uint32x4_t, source: impl Fn(usize) -> usize) -> uint32x4_t {
        self.shuffle(vector, permutation(<Self as Simd<P>>::LANES, source))
    }

    #[inline(always)]
    fn compress(self, vector: uint32x4_t, lanes: u32) -> uint32x4_t {
        let row = if P::WIDE {
            compress_row(&COMPRESS_64, lanes)
        } else {
            compress_row(&COMPRESS_32, lanes)
        };
        self.shuffle(vector, row)
    }
}

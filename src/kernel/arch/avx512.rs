//! AVX-512F: 16 lanes of 32 bits, or 8 of 64.

#![allow(unsafe_code)]

use super::shuffle::permutation;
use crate::{
    cast::integer::Unsigned,
    kernel::simd::{Block, Simd},
};
use core::arch::x86_64::*;

cpufeatures::new!(cpu, "avx512f", "avx512bw", "avx512dq", "popcnt");

/// Made only by `detect`, so `self` proves that the CPU has AVX-512F.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::kernel) struct Avx512(());

impl Avx512 {
    pub(in crate::kernel) fn detect() -> Option<Self> {
        cpu::get().then_some(Self(()))
    }
}

// SAFETY: `LANES` is 8 or 16, and each arm of `read` and `write` moves `LANES * size_of::<P>()`
// bytes.
unsafe impl<P: Unsigned> Simd<P> for Avx512 {
    type Vector = __m512i;
    type Mask = __mmask16;

    const LANES: usize = if P::WIDE { 8 } else { 16 };

    #[inline(always)]
    unsafe fn read(self, from: *const P) -> __m512i {
        // SAFETY: `self` proves AVX-512F. The caller lends `LANES` items: 16, 32 or 64 bytes.
        unsafe {
            match size_of::<P>() {
                1 => _mm512_cvtepu8_epi32(_mm_loadu_si128(from.cast())),
                2 => _mm512_cvtepu16_epi32(_mm256_loadu_si256(from.cast())),
                _ => _mm512_loadu_si512(from.cast()),
            }
        }
    }

    #[inline(always)]
    unsafe fn write(self, to: *mut P, vector: __m512i) {
        // SAFETY: `self` proves AVX-512F. The caller lends `LANES` slots: 16, 32 or 64 bytes.
        unsafe {
            match size_of::<P>() {
                1 => _mm_storeu_si128(to.cast(), _mm512_cvtepi32_epi8(vector)),
                2 => _mm256_storeu_si256(to.cast(), _mm512_cvtepi32_epi16(vector)),
                _ => _mm512_storeu_si512(to.cast(), vector),
            }
        }
    }

    #[inline(always)]
    fn outline<S, R>(self, state: &mut S, body: impl FnOnce(&mut S) -> R) -> R {
        #[target_feature(enable = "avx512f,avx512bw,avx512dq,popcnt")]
        #[inline(never)]
        fn enabled<S, R>(state: &mut S, body: impl FnOnce(&mut S) -> R) -> R {
            body(state)
        }
        // SAFETY: `self` proves these features, which are those that `detect` asks for.
        unsafe { enabled(state, body) }
    }

    #[inline(always)]
    fn prefetch(self, address: *const P) {
        // SAFETY: this file is compiled only where there is SSE, and a prefetch never faults.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) }
    }

    #[inline(always)]
    fn splat(self, item: P) -> __m512i {
        let bits = item.into().cast_signed();
        // SAFETY: `self` proves AVX-512F.
        unsafe { if P::WIDE { _mm512_set1_epi64(bits) } else { _mm512_set1_epi32(bits as i32) } }
    }

    #[inline(always)]
    fn add(self, a: __m512i, b: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512F.
        unsafe { if P::WIDE { _mm512_add_epi64(a, b) } else { _mm512_add_epi32(a, b) } }
    }

    #[inline(always)]
    fn equal(self, a: __m512i, b: __m512i) -> __mmask16 {
        // SAFETY: `self` proves AVX-512F.
        unsafe {
            if P::WIDE {
                _mm512_cmpeq_epi64_mask(a, b).into()
            } else {
                _mm512_cmpeq_epi32_mask(a, b)
            }
        }
    }

    #[inline(always)]
    fn less(self, a: __m512i, b: __m512i) -> __mmask16 {
        // SAFETY: `self` proves AVX-512F.
        unsafe {
            if P::WIDE {
                _mm512_cmplt_epu64_mask(a, b).into()
            } else {
                _mm512_cmplt_epu32_mask(a, b)
            }
        }
    }

    #[inline(always)]
    fn either(self, a: __mmask16, b: __mmask16) -> __mmask16 {
        a | b
    }

    #[inline(always)]
    fn both(self, a: __mmask16, b: __mmask16) -> __mmask16 {
        a & b
    }

    #[inline(always)]
    fn lanes(self, mask: __mmask16) -> u32 {
        mask.into()
    }

    #[inline(always)]
    fn mask(self, lanes: u32) -> __mmask16 {
        lanes as __mmask16
    }

    #[inline(always)]
    fn select(self, mask: __mmask16, set: __m512i, unset: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512F.
        unsafe {
            if P::WIDE {
                _mm512_mask_blend_epi64(mask as __mmask8, unset, set)
            } else {
                _mm512_mask_blend_epi32(mask, unset, set)
            }
        }
    }

    #[inline(always)]
    fn permute(self, vector: __m512i, source: impl Fn(usize) -> usize) -> __m512i {
        let shuffle: [u8; 16] = permutation(<Self as Simd<P>>::LANES, source);
        // SAFETY: `self` proves AVX-512F, and `shuffle` has the 16 items that `read` takes.
        unsafe { _mm512_permutexvar_epi32(self.read(shuffle.as_ptr()), vector) }
    }

    /// One instruction, and no constant. A program that links one constant of 64 bytes links all of
    /// the crate's.
    #[inline(always)]
    fn shift_in(self, before: __m512i, vector: __m512i) -> __m512i {
        // SAFETY: `self` proves AVX-512F.
        unsafe {
            if P::WIDE {
                _mm512_alignr_epi64::<7>(vector, before)
            } else {
                _mm512_alignr_epi32::<15>(vector, before)
            }
        }
    }

    /// Comparing all pairs would take 32 instructions. Here each lane first picks the quarter of
    /// the block that could hold its item, and is then compared with each item of that quarter.
    #[inline(always)]
    fn find(self, vector: __m512i, block: Block<'_, P, Self>) -> u32 {
        let (table, quarter) = (block.load(), const { <Self as Simd<P>>::LANES / 4 });
        // SAFETY: `self` proves AVX-512F.
        unsafe {
            // Positions count 32-bit units, so the two halves of a wide lane have consecutive ones.
            let mut chosen = _mm512_set1_epi64(if P::WIDE { 1 << 32 } else { 0 });
            let in_first = chosen;
            for (index, start) in [(1, 4), (2, 8), (3, 12)] {
                let Some(&first) = block.items().get(quarter.wrapping_mul(index)) else { break };
                let too_far = Simd::<P>::less(self, vector, self.splat(first));
                chosen = Simd::<P>::select(
                    self,
                    too_far,
                    chosen,
                    _mm512_or_si512(in_first, _mm512_set1_epi32(start)),
                );
            }
            // Each shuffle turns every quarter, to bring another of its items to the front.
            macro_rules! difference {
                ($turn:literal) => {{
                    let turned = _mm512_shuffle_epi32::<$turn>(table);
                    _mm512_xor_si512(vector, _mm512_permutexvar_epi32(chosen, turned))
                }};
            }
            if P::WIDE {
                let least =
                    _mm512_min_epu64(difference!(0b11_10_01_00), difference!(0b01_00_11_10));
                return _mm512_testn_epi64_mask(least, least).into();
            }
            let least = _mm512_min_epu32(
                _mm512_min_epu32(difference!(0b11_10_01_00), difference!(0b00_11_10_01)),
                _mm512_min_epu32(difference!(0b01_00_11_10), difference!(0b10_01_00_11)),
            );
            _mm512_testn_epi32_mask(least, least).into()
        }
    }

    #[inline(always)]
    fn compress(self, vector: __m512i, lanes: u32) -> __m512i {
        // SAFETY: `self` proves AVX-512F.
        unsafe {
            if P::WIDE {
                _mm512_mask_compress_epi64(vector, lanes as __mmask8, vector)
            } else {
                _mm512_mask_compress_epi32(vector, lanes as __mmask16, vector)
            }
        }
    }
}

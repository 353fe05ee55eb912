//! AVX2: 8 lanes of 32 bits, or 4 of 64.

#![allow(unsafe_code)]

use super::shuffle::{compress_row, compress_table, permutation};
use crate::{cast::integer::Unsigned, kernel::simd::Simd};
use core::arch::x86_64::*;

cpufeatures::new!(cpu, "avx2", "popcnt");

static COMPRESS_32: [[u8; 8]; 256] = compress_table();
static COMPRESS_64: [[u8; 8]; 16] = compress_table();

/// Made only by `detect`, so `self` proves that the CPU has AVX2.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::kernel) struct Avx2(());

impl Avx2 {
    pub(in crate::kernel) fn detect() -> Option<Self> {
        cpu::get().then_some(Self(()))
    }

    /// Rearranges the eight 32-bit units.
    #[inline(always)]
    fn shuffle(self, vector: __m256i, shuffle: [u8; 8]) -> __m256i {
        // SAFETY: `self` proves AVX2, and `shuffle` has the 8 items that `read` takes.
        unsafe { _mm256_permutevar8x32_epi32(vector, self.read(shuffle.as_ptr())) }
    }
}

// SAFETY: `LANES` is 4 or 8, and each arm of `read` and `write` moves `LANES * size_of::<P>()`
// bytes.
unsafe impl<P: Unsigned> Simd<P> for Avx2 {
    type Vector = __m256i;
    /// All ones in each lane that is set.
    type Mask = __m256i;

    const LANES: usize = if P::WIDE { 4 } else { 8 };

    #[inline(always)]
    unsafe fn read(self, from: *const P) -> __m256i {
        // SAFETY: `self` proves AVX2. The caller lends `LANES` items: 8, 16 or 32 bytes.
        unsafe {
            match size_of::<P>() {
                1 => _mm256_cvtepu8_epi32(_mm_loadu_si64(from.cast())),
                2 => _mm256_cvtepu16_epi32(_mm_loadu_si128(from.cast())),
                _ => _mm256_loadu_si256(from.cast()),
            }
        }
    }

    #[inline(always)]
    unsafe fn write(self, to: *mut P, vector: __m256i) {
        // SAFETY: `self` proves AVX2. The caller lends `LANES` slots: 8, 16 or 32 bytes.
        unsafe {
            // The packs saturate, which changes no value that `read` has widened.
            let (low, high) =
                (_mm256_castsi256_si128(vector), _mm256_extracti128_si256::<1>(vector));
            let words = _mm_packus_epi32(low, high);
            match size_of::<P>() {
                1 => _mm_storeu_si64(to.cast(), _mm_packus_epi16(words, words)),
                2 => _mm_storeu_si128(to.cast(), words),
                _ => _mm256_storeu_si256(to.cast(), vector),
            }
        }
    }

    #[inline(always)]
    fn outline<S, R>(self, state: &mut S, body: impl FnOnce(&mut S) -> R) -> R {
        #[target_feature(enable = "avx2,popcnt")]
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
    fn splat(self, item: P) -> __m256i {
        let bits = item.into().cast_signed();
        // SAFETY: `self` proves AVX2.
        unsafe { if P::WIDE { _mm256_set1_epi64x(bits) } else { _mm256_set1_epi32(bits as i32) } }
    }

    #[inline(always)]
    fn add(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { if P::WIDE { _mm256_add_epi64(a, b) } else { _mm256_add_epi32(a, b) } }
    }

    #[inline(always)]
    fn equal(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { if P::WIDE { _mm256_cmpeq_epi64(a, b) } else { _mm256_cmpeq_epi32(a, b) } }
    }

    #[inline(always)]
    fn less(self, a: __m256i, b: __m256i) -> __m256i {
        // AVX2 compares only signed lanes. Flipping the top bit gives unsigned ones that order.
        // SAFETY: `self` proves AVX2.
        unsafe {
            if P::WIDE {
                let flip = _mm256_set1_epi64x(i64::MIN);
                _mm256_cmpgt_epi64(_mm256_xor_si256(b, flip), _mm256_xor_si256(a, flip))
            } else {
                let flip = _mm256_set1_epi32(i32::MIN);
                _mm256_cmpgt_epi32(_mm256_xor_si256(b, flip), _mm256_xor_si256(a, flip))
            }
        }
    }

    #[inline(always)]
    fn either(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_or_si256(a, b) }
    }

    #[inline(always)]
    fn both(self, a: __m256i, b: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_and_si256(a, b) }
    }

    #[inline(always)]
    fn lanes(self, mask: __m256i) -> u32 {
        // SAFETY: `self` proves AVX2.
        let lanes = unsafe {
            if P::WIDE {
                _mm256_movemask_pd(_mm256_castsi256_pd(mask))
            } else {
                _mm256_movemask_ps(_mm256_castsi256_ps(mask))
            }
        };
        lanes.cast_unsigned()
    }

    #[inline(always)]
    fn mask(self, lanes: u32) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe {
            let bits = if P::WIDE {
                _mm256_setr_epi32(1, 1, 2, 2, 4, 4, 8, 8)
            } else {
                _mm256_setr_epi32(1, 2, 4, 8, 16, 32, 64, 128)
            };
            _mm256_cmpeq_epi32(_mm256_and_si256(_mm256_set1_epi32(lanes.cast_signed()), bits), bits)
        }
    }

    #[inline(always)]
    fn select(self, mask: __m256i, set: __m256i, unset: __m256i) -> __m256i {
        // SAFETY: `self` proves AVX2.
        unsafe { _mm256_blendv_epi8(unset, set, mask) }
    }

    #[inline(always)]
    fn permute(self, vector: __m256i, source: impl Fn(usize) -> usize) -> __m256i {
        self.shuffle(vector, permutation(<Self as Simd<P>>::LANES, source))
    }

    #[inline(always)]
    fn compress(self, vector: __m256i, lanes: u32) -> __m256i {
        let row = if P::WIDE {
            compress_row(&COMPRESS_64, lanes)
        } else {
            compress_row(&COMPRESS_32, lanes)
        };
        self.shuffle(vector, row)
    }
}

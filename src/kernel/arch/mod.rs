//! The back ends, one for each instruction set. Each is a token whose `detect` gives one only if
//! the CPU has it.

#[cfg(target_arch = "x86_64")]
pub(super) mod avx2;
#[cfg(all(target_arch = "x86_64", not(checked_sink_no_avx512)))]
pub(super) mod avx512;
#[cfg(target_arch = "aarch64")]
pub(super) mod neon;
mod shuffle;

/// The back end for short lists, which may not fill a vector of AVX-512.
#[cfg(target_arch = "x86_64")]
pub(super) type Narrowest = avx2::Avx2;
#[cfg(target_arch = "aarch64")]
pub(super) type Narrowest = neon::Neon;

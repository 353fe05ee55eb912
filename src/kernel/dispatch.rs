//! The choice of back end, and the one place where the methods are compiled for each.

use super::{
    arch, method,
    simd::{Simd, outlined},
};
use crate::{
    Error, NotSorted,
    shared_types::{Emit, Operation, Order, Refused, View},
};
use core::marker::PhantomData;

/// An instruction set that the CPU has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Backend {
    #[cfg(all(target_arch = "x86_64", not(checked_sink_no_avx512)))]
    Avx512(arch::avx512::Avx512),
    #[cfg(target_arch = "x86_64")]
    Avx2(arch::avx2::Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(arch::neon::Neon),
    #[cfg(test)]
    Array(super::tests::array::Array<64>),
}

impl Backend {
    /// How to look for each back end that is compiled in, best first.
    pub(super) const DETECTORS: &[fn() -> Option<Self>] = &[
        #[cfg(all(target_arch = "x86_64", not(checked_sink_no_avx512)))]
        || arch::avx512::Avx512::detect().map(Self::Avx512),
        #[cfg(target_arch = "x86_64")]
        || arch::avx2::Avx2::detect().map(Self::Avx2),
        #[cfg(target_arch = "aarch64")]
        || arch::neon::Neon::detect().map(Self::Neon),
    ];

    pub(super) fn best() -> Option<Self> {
        #[cfg(test)]
        if let Some(forced) = FORCED.get() {
            return forced;
        }
        Self::DETECTORS.iter().find_map(|detect| detect())
    }
}

#[cfg(test)]
std::thread_local! {
    /// What `best` is to answer on this thread.
    pub(super) static FORCED: core::cell::Cell<Option<Option<Backend>>> =
        const { core::cell::Cell::new(None) };
}

/// Evaluates `$call` with `$simd` as the back end's own type.
macro_rules! on {
    ($backend:expr, $simd:ident => $call:expr) => {
        match $backend {
            #[cfg(all(target_arch = "x86_64", not(checked_sink_no_avx512)))]
            Backend::Avx512($simd) => $call,
            #[cfg(target_arch = "x86_64")]
            Backend::Avx2($simd) => $call,
            #[cfg(target_arch = "aarch64")]
            Backend::Neon($simd) => $call,
            #[cfg(test)]
            Backend::Array($simd) => $call,
        }
    };
}

/// The kernels of one width. They are not generic, so they are compiled once, in this
/// crate. Each is a function of its own, so a program links only those that it calls.
pub(super) struct Compiled<P>(PhantomData<P>);

macro_rules! compile {
    ($($unsigned:ty),*) => {$(const _: () = {
        type P = $unsigned;
        impl Compiled<P> {
            #[inline(never)]
            pub(super) fn check_order(
                backend: Backend,
                signed: bool,
                items: &[P],
            ) -> Result<Order, NotSorted> {
                let check = |items: &[P]| on!(backend, simd => method::check_order(simd, items));
                if signed { method::signed::check_order(items, check) } else { check(items) }
            }

            #[inline(never)]
            pub(super) fn unique(
                backend: Backend,
                items: &[P],
                emit: Emit<'_, P>,
            ) -> Result<(), Refused> {
                on!(backend, simd => outlined!(simd => method::unique(simd, items, emit)))
            }

            #[inline(never)]
            pub(super) fn remove(
                backend: Backend,
                items: &[P],
                value: P,
                emit: Emit<'_, P>,
            ) -> Result<(), Refused> {
                on!(backend, simd => outlined!(simd => method::remove(simd, items, value, emit)))
            }

            #[inline(never)]
            pub(super) fn mark_shared(a: &[P], b: &[P]) -> Option<u64> {
                method::mark_shared(arch::Narrowest::detect()?, a, b)
            }

            #[inline(never)]
            pub(super) fn combine(
                backend: Backend,
                signed: bool,
                operation: Operation,
                a: &View<'_, P>,
                b: &View<'_, P>,
                emit: Emit<'_, P>,
            ) -> Result<(), Error<Refused>> {
                let mut combine = |a: &View<'_, P>, b: &View<'_, P>| {
                    on!(backend, simd => method::combine(&simd, operation, a, b, emit))
                };
                if signed { method::signed::combine(a, b, combine) } else { combine(a, b) }
            }
        }
    };)*};
}
compile!(u8, u16, u32, u64);

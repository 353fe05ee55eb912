//! The instruction sets, and the choice among them.

use super::{Kernels, simd::Integer};

/// Defines `kernels`, the table for the back end `$simd`: each algorithm
/// compiled with `$features` enabled, and handed out only if `$available`.
macro_rules! entry_points {
    ($simd:ident, $features:literal, $available:expr) => {
        #[target_feature(enable = $features)]
        #[inline(never)]
        fn outline<S, R>(state: &mut S, body: impl FnOnce(&mut S) -> R) -> R {
            body(state)
        }

        pub(super) fn kernels<P: Integer>() -> Option<&'static Kernels<P>> {
            use crate::{
                NotSorted,
                kernel::{self, Emit, Halt, Operation, Order, Refused, View},
            };

            #[target_feature(enable = $features)]
            fn check_order<P: Integer>(items: &[P]) -> Result<Order, NotSorted> {
                kernel::order::check_order($simd(()), items)
            }

            #[target_feature(enable = $features)]
            fn unique<P: Integer>(items: &[P], emit: Emit<'_, P>) -> Result<(), Refused> {
                kernel::unique::unique($simd(()), items, emit)
            }

            #[target_feature(enable = $features)]
            fn combine<P: Integer>(
                operation: Operation,
                a: View<'_, P>,
                b: View<'_, P>,
                emit: Emit<'_, P>,
            ) -> Result<(), Halt> {
                kernel::combine::combine($simd(()), operation, a, b, emit)
            }

            $available.then_some(const { &Kernels { check_order, unique, combine } })
        }
    };
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod avx2;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(checked_sink_no_avx512)))]
mod avx512;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;

/// A back end's name, and its kernels if the CPU can run them.
pub(super) type Backend<P> = (&'static str, fn() -> Option<&'static Kernels<P>>);

/// The back ends compiled in, best first.
#[inline(always)]
pub(super) fn backends<P: Integer>() -> impl Iterator<Item = Backend<P>> {
    let all: &[Backend<P>] = const {
        &[
            #[cfg(all(
                target_arch = "x86_64",
                target_feature = "sse2",
                not(checked_sink_no_avx512)
            ))]
            ("AVX-512", avx512::kernels),
            #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
            ("AVX2", avx2::kernels),
            #[cfg(all(
                target_arch = "aarch64",
                target_feature = "neon",
                target_endian = "little"
            ))]
            ("NEON", neon::kernels),
        ]
    };
    all.iter().copied()
}

#[inline(always)]
pub(super) fn best<P: Integer>() -> Option<&'static Kernels<P>> {
    let backends = backends::<P>();
    #[cfg(test)]
    let backends = backends.filter(|&(name, _)| super::tests::allows(name));
    { backends }.find_map(|(_, kernels)| kernels())
}

/// For each set of lanes, the shuffle that moves those lanes to the front.
/// A shuffle moves `UNITS` units, and `ROWS` is 2 to the number of lanes.
#[expect(
    clippy::arithmetic_side_effects,
    clippy::indexing_slicing,
    reason = "runs at compile time"
)]
const fn compress_table<const ROWS: usize, const UNITS: usize>() -> [[u8; UNITS]; ROWS] {
    let units_per_lane: usize = UNITS / ROWS.ilog2() as usize;
    let mut table: [[u8; UNITS]; ROWS] = [[0; UNITS]; ROWS];
    let mut lanes: usize = 0;
    while lanes < ROWS {
        let (mut unit, mut filled): (usize, usize) = (0, 0);
        while unit < UNITS {
            if lanes >> (unit / units_per_lane) & 1 == 1 {
                table[lanes][filled] = unit as u8;
                filled += 1;
            }
            unit += 1;
        }
        lanes += 1;
    }
    table
}

/// The row of a [`compress_table`] for `lanes`, ignoring bits past the last lane.
#[inline(always)]
#[expect(
    clippy::arithmetic_side_effects,
    clippy::indexing_slicing,
    reason = "the remainder is in bounds"
)]
const fn compress_row<const ROWS: usize, const UNITS: usize>(
    table: &[[u8; UNITS]; ROWS],
    lanes: u32,
) -> [u8; UNITS] {
    table[lanes as usize % ROWS]
}

/// The shuffle of `UNITS` units that gives each of `lanes` lanes the lane `source(lane)`.
#[inline(always)]
#[expect(
    clippy::arithmetic_side_effects,
    reason = "`lanes` is from 2 to `UNITS`, which is at most 16"
)]
fn permutation<const UNITS: usize>(lanes: usize, source: impl Fn(usize) -> usize) -> [u8; UNITS] {
    let units_per_lane: usize = UNITS / lanes;
    let mut shuffle: [u8; UNITS] = [0; UNITS];
    for (unit, from) in shuffle.iter_mut().enumerate() {
        *from = (source(unit / units_per_lane) * units_per_lane + unit % units_per_lane) as u8;
    }
    shuffle
}

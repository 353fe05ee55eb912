//! Runs every kernel that the CPU has against the plain path, through the public calls.

mod alike;
pub(super) mod array;
#[path = "../../../tests/support/few.rs"]
mod few;
#[cfg(all(unix, not(miri)))]
mod guard_pages;
mod results;
#[cfg(not(miri))]
mod seam;

use super::{
    Kernels,
    dispatch::{Backend, FORCED},
};
use crate::*;
use few::few;
use std::{fmt::Debug, format, io::Write, string::String, vec, vec::Vec};

fn available() -> impl Iterator<Item = Backend> {
    Backend::DETECTORS.iter().filter_map(|detect| detect())
}

/// Runs `test` with each back end that can run here, with arrays as wide as AVX-512, and then with
/// none.
fn on_each_backend(test: impl Fn()) {
    for backend in available().chain([Backend::Array(array::Array)]).map(Some).chain([None]) {
        std::println!("back end: {backend:?}");
        FORCED.set(Some(backend));
        assert_eq!(Kernels::<u32>::find().map(|kernels| kernels.backend), backend);
        test();
    }
    FORCED.set(None);
}

/// CI sets `EXPECT_KERNELS` under emulation, so that a skipped kernel cannot pass for a tested one.
#[test]
fn report_which_kernels_run() {
    let found: Vec<String> =
        available().map(|backend| format!("{backend:?}").to_uppercase()).collect();
    let runs = |name: &str| found.iter().any(|found| found.starts_with(&name.replace('-', "")));
    let (run, not_run): (Vec<_>, Vec<_>) =
        ["AVX-512", "AVX2", "NEON"].into_iter().partition(|name| runs(name));
    // Not `eprintln!`, which the test harness would hide.
    writeln!(std::io::stderr(), "kernels tested: {run:?}; not run on this CPU: {not_run:?}")
        .unwrap();
    assert_eq!(Kernels::<u32>::find().is_some(), !run.is_empty());
    if let Ok(expected) = std::env::var("EXPECT_KERNELS") {
        assert_eq!(run.join(","), expected);
    }
}

trait Sample: Copy + Ord + 'static + Debug + Default {
    const BITS: u32 = size_of::<Self>() as u32 * 8;

    /// Keeps the low bits.
    fn wrap(bits: u64) -> Self;
    fn bits(self) -> u64;
}

macro_rules! samples {
    ($($integer:ty),*) => {$(
        impl Sample for $integer {
            fn wrap(bits: u64) -> Self {
                bits as Self
            }

            fn bits(self) -> u64 {
                self as u64
            }
        }
    )*};
}
samples!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize);

/// One test for each integer type, on each back end. Miri has time for one type of each width.
macro_rules! for_each_integer {
    ($test:ident) => {
        mod $test {
            #[cfg(miri)]
            super::for_each_integer!($test: u8 i16 u32 i64);
            #[cfg(not(miri))]
            super::for_each_integer!($test: u8 u16 u32 u64 usize i8 i16 i32 i64 isize);
        }
    };
    ($test:ident: $($integer:ident)*) => {$(
        #[test]
        fn $integer() {
            crate::kernel::tests::on_each_backend(super::$test::<$integer>);
        }
    )*};
}
use for_each_integer;

/// A sorted list in four stretches, with `gap()` between neighbours: up and down from 0, where an
/// unsigned type wraps, and from the top bit, where a signed one does. So it has `MIN`, `MAX` and
/// both sides of the sign.
fn sorted<P: Sample>(len: usize, mut gap: impl FnMut() -> u64) -> Vec<P> {
    let mut offsets = [0_u64; 4];
    let mut items: Vec<P> = (0..len)
        .map(|index| {
            let (base, offset) = ((index as u64 / 2 % 2) << (P::BITS - 1), offsets[index % 4]);
            offsets[index % 4] += gap();
            P::wrap(if index % 2 == 0 {
                base.wrapping_add(offset)
            } else {
                base.wrapping_sub(offset + 1)
            })
        })
        .collect();
    items.sort();
    items
}

#[derive(Clone, Copy, Debug)]
enum Op {
    Unique,
    /// Removes the first item of `b` from `a`.
    Remove,
    Intersection,
    Union,
    Difference,
    SymmetricDifference,
    Merge,
}

const SET_OPS: [Op; 5] =
    [Op::Intersection, Op::Union, Op::Difference, Op::SymmetricDifference, Op::Merge];

impl Op {
    fn run<P: Sample>(
        self,
        a: impl IntoIterator<Item: Element<P>>,
        b: impl IntoIterator<Item: Element<P>>,
        slots: &mut [P],
    ) -> Result<usize, Error> {
        let sink = CheckedSlice::new(slots);
        match self {
            Self::Unique => Ok(checked_unique_copy(a, sink)?),
            Self::Remove => {
                let value = b.into_iter().next().map_or(P::default(), crate::source::into_item);
                Ok(checked_remove_copy(a, sink, &value)?)
            }
            Self::Intersection => checked_set_intersection(a, b, sink),
            Self::Union => checked_set_union(a, b, sink),
            Self::Difference => checked_set_difference(a, b, sink),
            Self::SymmetricDifference => checked_set_symmetric_difference(a, b, sink),
            Self::Merge => checked_merge(a, b, sink),
        }
    }

    /// The result of the plain path, which `iter().copied()` always takes.
    fn plain<P: Sample>(self, a: &[P], b: &[P]) -> Vec<P> {
        let mut slots = vec![P::default(); a.len() + b.len()];
        let len = self.run(a.iter().copied(), b.iter().copied(), &mut slots).unwrap();
        slots.truncate(len);
        slots
    }

    /// Checks the fast path into `slots` against `expected`: items, count, error, and no other slot
    /// touched.
    fn check<P: Sample>(
        self,
        a: impl IntoIterator<Item: Element<P>>,
        b: impl IntoIterator<Item: Element<P>>,
        slots: &mut [P],
        expected: &[P],
    ) {
        slots.fill(P::wrap(99));
        let fitting = slots.len().min(expected.len());
        match self.run(a, b, slots) {
            Ok(count) => assert_eq!((count, fitting), (expected.len(), expected.len()), "{self:?}"),
            Err(Error::Sink(overrun)) => {
                assert_eq!(overrun.capacity(), slots.len());
                assert!(
                    (slots.len() + 1..=expected.len()).contains(&overrun.needed()),
                    "{self:?}: {overrun}"
                );
            }
            Err(error) => panic!("{self:?}: {error}"),
        }
        assert!(slots[..fitting] == expected[..fitting], "{self:?}: {slots:?} is not {expected:?}");
        assert!(
            slots[fitting..].iter().all(|&slot| slot == P::wrap(99)),
            "{self:?} wrote past its result"
        );
    }
}

//! The parallel algorithms against the plain ones.
#![cfg(feature = "rayon")]

mod support;

use checked_sink::*;
use std::{
    mem::MaybeUninit,
    panic::{self, AssertUnwindSafe},
    sync::{
        Arc, Barrier,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    thread,
};
use support::few;

/// Long enough for every algorithm to split. Under Miri they split sooner.
const LONG: usize = if cfg!(miri) { 41 } else { 140_001 };

/// So that the tests split their work on any machine.
fn on_three_threads(test: impl FnOnce() + Send) {
    rayon::ThreadPoolBuilder::new().num_threads(3).build().unwrap().install(test);
}

/// Checks `par::$call` against `$plain` in each sink that already holds an item, around an exact fit.
macro_rules! compare {
    ($item:ty, |$sink:ident| $parallel:expr, $plain:expr) => {{
        let mut whole: Vec<$item> = vec![0];
        let $sink = back_inserter(&mut whole);
        let expected = format!("{:?}", $plain);
        let mut grown = whole[..1].to_vec();
        let $sink = back_inserter(&mut grown);
        assert_eq!(format!("{:?}", $parallel), expected);
        assert!(grown == whole);

        let len = whole.len();
        for capacity in few(1, [1, len * 2 / 3 + 1, (len - 1).max(1), len, len + 5]) {
            let fitting = &whole[..capacity.min(whole.len())];
            let mut vec = CheckedVec::<$item>::try_with_capacity(capacity).unwrap();
            checked_copy(&whole[..1], &mut vec).unwrap();
            let $sink = &mut vec;
            let expected = outline($plain, whole.len());
            macro_rules! check {
                ($make:expr) => {{
                    let mut owner = $make;
                    checked_copy(&whole[..1], &mut owner).unwrap();
                    let $sink = &mut owner;
                    assert_eq!(outline($parallel, whole.len()), expected);
                    assert!(owner.as_slice() == fitting);
                }};
            }
            check!(CheckedVec::<$item>::try_with_capacity(capacity).unwrap());
            let mut slots = vec![MaybeUninit::uninit(); capacity];
            check!(CheckedUninit::<$item>::new(&mut slots));
            let mut slots = vec![whole[0]; capacity + 1];
            check!(CheckedSlice::new(&mut slots[..capacity]));
            assert!(slots[fitting.len()..].iter().all(|slot| *slot == whole[0]));
        }
    }};
}

/// The result, with `needed` checked and then left out, as it may be tighter.
fn outline(result: Result<usize, impl Into<Error>>, whole: usize) -> Result<usize, Error> {
    result.map_err(|error| match error.into() {
        // `copy_n` of one item too many asks for one slot more.
        Error::Sink(overrun)
            if (overrun.capacity() + 1..=whole + 1).contains(&overrun.needed()) =>
        {
            Overrun::new(overrun.capacity(), 0).into()
        }
        other => other,
    })
}

fn rising(seed: u64, len: usize, percent_repeats: u32) -> Vec<u32> {
    let (mut rng, mut item) = (fastrand::Rng::with_seed(seed), 0);
    let mut next = || {
        item += if rng.u32(..100) < percent_repeats { 0 } else { rng.u32(1..3) };
        item
    };
    (0..len).map(|_| next()).collect()
}

#[test]
fn mapping_gives_the_plain_results() {
    on_three_threads(|| {
        for len in [LONG, 0, 9].into_iter().take(if cfg!(miri) { 1 } else { 3 }) {
            let items = rising(1, len, 0);
            compare!(u32, |sink| par::checked_copy(&items, sink), checked_copy(&items, sink));
            compare!(
                u8,
                |sink| par::checked_fill_n(sink, len, 7_u8),
                checked_fill_n(sink, len, 7_u8)
            );
            compare!(
                usize,
                |sink| par::checked_generate_n(sink, len, |index| index),
                checked_transform(0..len, sink, |index| index)
            );
            compare!(
                u32,
                |sink| par::checked_transform(&items, sink, |n| n % 7),
                checked_transform(&items, sink, |n| n % 7)
            );
            for count in [len / 20 * 19, len + 1] {
                compare!(
                    u32,
                    |sink| par::checked_copy_n(&items, count, sink),
                    checked_copy_n(&items, count, sink)
                );
            }
        }
        let mut slots = vec![0; LONG];
        assert_eq!(par::checked_fill(CheckedSlice::new(&mut slots), 1), Ok(LONG));
        assert!(slots.iter().all(|&slot| slot == 1));
        assert_eq!(
            par::checked_fill_n(CheckedSlice::new(&mut slots), usize::MAX, 2),
            Err(Overrun::new(LONG, usize::MAX))
        );
        assert_eq!(
            par::checked_copy_n(&vec![3; 2 * LONG], LONG + 9, CheckedSlice::new(&mut slots)),
            Err(Overrun::new(LONG, LONG + 9).into())
        );
        assert!(matches!(
            par::checked_fill_n(back_inserter(&mut slots), usize::MAX - 3, 0),
            Err(GrowError::Alloc(_))
        ));
    });
}

#[test]
fn selecting_gives_the_plain_results() {
    on_three_threads(|| {
        let shapes = [(LONG, 60), (LONG, 0), (LONG, 100), (9, 50)];
        for (len, repeats) in shapes.into_iter().take(if cfg!(miri) { 1 } else { 4 }) {
            let (a, b) = (rising(2, len, repeats), rising(3, len / 2, repeats));
            compare!(u32, |sink| par::checked_unique_copy(&a, sink), checked_unique_copy(&a, sink));
            compare!(
                u32,
                |sink| par::checked_set_intersection(&b, &a, sink),
                checked_set_intersection(&b, &a, sink)
            );
        }
        // No kernel takes these.
        let [a, b] = [4, 5]
            .map(|seed| Vec::from_iter(rising(seed, LONG / 2, 60).into_iter().map(u128::from)));
        compare!(u128, |sink| par::checked_unique_copy(&a, sink), checked_unique_copy(&a, sink));
        compare!(
            u128,
            |sink| par::checked_set_intersection(&a, &b, sink),
            checked_set_intersection(&a, &b, sink)
        );
    });
}

#[test]
fn unsorted_input_is_reported() {
    on_three_threads(|| {
        let (good, mut bad, mut out) = (rising(6, LONG, 0), rising(7, LONG, 0), Vec::new());
        bad[LONG - 1] = 0;
        let unsorted = |input| Err(Error::Unsorted { input, index: LONG - 1 });
        assert_eq!(
            par::checked_set_intersection(&bad, &good, back_inserter(&mut out)),
            unsorted(Input::First)
        );
        assert_eq!(
            par::checked_set_intersection(&good[..1], &bad, back_inserter(&mut out)),
            unsorted(Input::Second)
        );
    });
}

#[test]
fn small_inputs_stay_on_one_thread_and_large_ones_do_not() {
    on_three_threads(|| {
        const SHORT: usize = if cfg!(miri) { 7 } else { 1000 };
        let mut threads = Vec::new();
        par::checked_generate_n(back_inserter(&mut threads), SHORT, |_| thread::current().id())
            .unwrap();
        assert_eq!(threads, [thread::current().id(); SHORT]);

        let (arrived, barrier) = (AtomicUsize::new(0), Barrier::new(2));
        let meet = |index| {
            if index == 0 || index == LONG - 1 {
                arrived.fetch_add(1, Relaxed);
                // Only a second thread can let the first go on.
                barrier.wait();
            }
        };
        assert_eq!(par::checked_generate_n(back_inserter(&mut Vec::new()), LONG, meet), Ok(LONG));
        assert_eq!(arrived.into_inner(), 2);
    });
}

#[test]
fn a_panic_leaks_nothing_and_drops_nothing_twice() {
    on_three_threads(|| {
        let (shared, len) = (Arc::new(()), LONG.min(9000));
        for at in [0, 1, len / 4 - 1, len / 4, len / 2, len - 1] {
            let make = |index| {
                if index == at { panic::resume_unwind(Box::new(())) } else { shared.clone() }
            };
            let mut sink = CheckedVec::try_with_capacity(len).unwrap();
            assert!(
                panic::catch_unwind(AssertUnwindSafe(|| par::checked_generate_n(
                    &mut sink, len, make
                )))
                .is_err()
            );
            assert_eq!(Arc::strong_count(&shared), 1 + sink.len());

            let mut slots = vec![shared.clone(); len];
            assert!(
                panic::catch_unwind(AssertUnwindSafe(|| par::checked_generate_n(
                    CheckedSlice::new(&mut slots),
                    len,
                    make
                )))
                .is_err()
            );
            assert_eq!(Arc::strong_count(&shared), 1 + sink.len() + len);
        }
    });
}

#[test]
fn an_order_that_changes_between_the_passes_leaves_only_real_items() {
    static CALLS: AtomicUsize = AtomicUsize::new(0);
    static HONEST_FOR: AtomicUsize = AtomicUsize::new(0);
    #[derive(Clone)]
    struct Fickle(usize, Arc<()>);
    impl Ord for Fickle {
        fn cmp(&self, other: &Self) -> std::cmp::Ordering {
            let coarseness =
                if CALLS.fetch_add(1, Relaxed) < HONEST_FOR.load(Relaxed) { 1 } else { 4 };
            (self.0 / coarseness).cmp(&(other.0 / coarseness))
        }
    }
    impl PartialOrd for Fickle {
        fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
            Some(self.cmp(other))
        }
    }
    impl PartialEq for Fickle {
        fn eq(&self, other: &Self) -> bool {
            self.cmp(other).is_eq()
        }
    }
    impl Eq for Fickle {}

    on_three_threads(|| {
        let (shared, len) = (Arc::new(()), LONG / 2);
        let [a, b] =
            [1, 2].map(|step| Vec::from_iter((0..len).map(|n| Fickle(n * step, shared.clone()))));
        for honest_for in [len, 4 * len] {
            HONEST_FOR.store(honest_for, Relaxed);
            let mut out = Vec::new();
            CALLS.store(0, Relaxed);
            let unique = par::checked_unique_copy(&a, back_inserter(&mut out)).unwrap();
            CALLS.store(0, Relaxed);
            let common = par::checked_set_intersection(&a, &b, back_inserter(&mut out)).unwrap();
            assert_eq!(unique + common, out.len());
            assert!(out.iter().all(|item| Arc::ptr_eq(&item.1, &shared)));
            assert_eq!(Arc::strong_count(&shared), 1 + 2 * len + out.len());
        }
    });
}

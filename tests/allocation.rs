//! What never allocates, and what happens when the allocator fails.
#![cfg(feature = "std")]

mod support;

use checked_sink::*;
use std::{
    alloc::{GlobalAlloc, Layout, System},
    cell::Cell,
    collections::{BinaryHeap, HashMap, HashSet, VecDeque},
    fmt::Debug,
    hint::black_box,
    io,
    mem::MaybeUninit,
    ptr,
};
use support::{
    algorithms::{Algorithm, Source, calls},
    few,
    items::{items, keys},
};

thread_local! {
    static CALLS: Cell<usize> = const { Cell::new(0) };
    static FAIL_AT: Cell<Option<usize>> = const { Cell::new(None) };
    /// While a call is watched, allocations of this size or more fail too.
    static TOO_LARGE: Cell<usize> = const { Cell::new(usize::MAX) };
}

struct Watched;

#[global_allocator]
static ALLOCATOR: Watched = Watched;

// The provided `realloc` goes through `alloc`.
unsafe impl GlobalAlloc for Watched {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let call = CALLS.replace(CALLS.get() + 1);
        let fails = FAIL_AT.get().is_some_and(|k| call == k || layout.size() >= TOO_LARGE.get());
        if fails { ptr::null_mut() } else { unsafe { System.alloc(layout) } }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

/// The result of `call`, and how many allocations it tried, of which the k-th fails.
fn watch<R>(k: Option<usize>, call: impl FnOnce() -> R) -> (R, usize) {
    CALLS.set(0);
    FAIL_AT.set(k);
    let result = call();
    FAIL_AT.set(None);
    (result, CALLS.get())
}

#[test]
fn the_allocator_is_really_watched() {
    assert_eq!(watch(None, || black_box(Box::new(1))).1, 1);
    assert!(watch(Some(0), || black_box(CheckedVec::<u8>::try_with_capacity(1))).0.is_err());
}

#[test]
fn fixed_sinks_never_allocate() {
    for call in few(5, calls(1, [40, 30], &[Source::Slice]))
        .iter()
        .filter(|call| !matches!(call.algorithm, Algorithm::Distinct | Algorithm::DistinctByKey))
    {
        let (a, b) = (items::<char>(&call.a), items::<char>(&call.b));
        let mut vec = CheckedVec::try_with_capacity(9).unwrap();
        let all = || {
            let (mut slots, mut more) = (['0'; 80], ['0'; 9]);
            [
                call.run(&a, &b, CheckedSlice::new(&mut slots)).is_ok(),
                call.run(&a, &b, CheckedUninit::new(&mut [MaybeUninit::uninit(); 80]).limit(80))
                    .is_ok(),
                call.run(&a, &b, CheckedCStr::new(&mut [0_u16; 80])).is_ok(),
                call.run(
                    &a,
                    &b,
                    BackwardSlice::new(&mut more).chain(vec.by_ref().chain(Counter::new())),
                )
                .is_ok(),
                call.run(&a, &b, CheckedSlice::new(&mut [])).is_err(),
            ]
        };
        assert_eq!(watch(None, all), ([true; 5], 0), "{call:?}");
    }
}

#[test]
fn kernels_and_text_never_allocate() {
    const STEP: u32 = if cfg!(miri) { 20 } else { 1000 };
    let (a, b) = (Vec::from_iter(0..3 * STEP), Vec::from_iter(2 * STEP..5 * STEP));
    let all = || {
        let mut slots = [0; 5 * STEP as usize];
        [
            checked_unique_copy(&a, CheckedSlice::new(&mut slots)).is_ok(),
            checked_set_intersection(&a, &b, CheckedSlice::new(&mut slots)).is_ok(),
            checked_set_union(Sorted::new(&a).unwrap(), &b, CheckedSlice::new(&mut slots)).is_ok(),
            checked_partial_sum(&a, CheckedSlice::new(&mut slots)).is_ok(),
            checked_adjacent_difference(&a, CheckedSlice::new(&mut slots)).is_ok(),
            checked_format(format_args!("{}", a[9]), CheckedSlice::new(&mut [0; 9])).is_ok(),
            write!(CheckedCStr::new(&mut [0_u8; 9]), "{}", a[9]).is_ok(),
            std::fmt::write(&mut CheckedSlice::new(&mut [0; 9]).writer(), format_args!("{}", a[9]))
                .is_ok(),
        ]
    };
    assert_eq!(watch(None, all), ([true; 8], 0));
}

#[test]
fn lazy_adapters_never_allocate() {
    let (evens, others) = (Vec::from_iter((0..99).step_by(2)), [1, 4, 4, 97]);
    let (a, b) = (Sorted::new(&evens).unwrap(), Sorted::new(&others).unwrap());
    let all = || {
        let mut nested = lazy::intersection(lazy::unique(lazy::merge(a, b)), b).resumable();
        [
            lazy::unique(b).count(),
            lazy::intersection(a, b).count(),
            lazy::union(a, b).count(),
            lazy::difference(a, b).count(),
            lazy::symmetric_difference(a, b).count(),
            lazy::merge(a, b).count(),
            nested.resume(CheckedSlice::new(&mut [0; 2])).unwrap_err().capacity(),
            nested.resume(CheckedSlice::new(&mut [0; 2])).unwrap(),
        ]
    };
    assert_eq!(watch(None, all), ([3, 1, 53, 49, 52, 54, 2, 1], 0));
}

#[test]
fn fallible_calls_never_allocate() {
    let all = |bad: u32| {
        let a = || (0..9).map(move |item| if item == bad { Err(item) } else { Ok(item) });
        let (b, mut slots) = (|| (5..20).map(Ok), [0; 30]);
        [
            fallible::checked_copy(a(), CheckedSlice::new(&mut slots)).ok(),
            fallible::checked_unique_copy(a(), CheckedSlice::new(&mut slots)).ok(),
            fallible::checked_set_intersection(a(), b(), CheckedSlice::new(&mut slots)).ok(),
            fallible::checked_set_union(a(), b(), CheckedSlice::new(&mut slots)).ok(),
            fallible::checked_set_difference(a(), b(), CheckedSlice::new(&mut slots)).ok(),
            fallible::checked_set_symmetric_difference(a(), b(), CheckedSlice::new(&mut slots))
                .ok(),
            fallible::checked_merge(a(), b(), CheckedSlice::new(&mut slots)).ok(),
            fallible::checked_set_intersection_by_key(a(), b(), Counter::new(), |n: &u32| n).ok(),
            fallible::checked_set_difference_by_key(a(), b(), Counter::new(), |n: &u32| n).ok(),
        ]
    };
    assert_eq!(watch(None, || all(99)), ([9, 9, 4, 20, 5, 16, 24, 4, 5].map(Some), 0));
    assert_eq!(watch(None, || all(7)), ([None; 9], 0));
}

#[test]
fn records_and_out_parameters_never_allocate() {
    let all = || {
        let (mut bytes, mut len) = ([0; 9], 9);
        let body = |sink: &mut CheckedSlice<u8>| Ok::<_, Error>(sink.try_push_slice(b"ab")?);
        [
            record::prefixed(&mut CheckedSlice::new(&mut bytes), u8::to_be_bytes, body).is_ok(),
            record::prefixed_inclusive(&mut CheckedSlice::new(&mut [0]), u8::to_be_bytes, body)
                .is_err(),
            unsafe { ffi::write_str(format_args!("row {len}"), bytes.as_mut_ptr(), 9) }.is_ok(),
            unsafe { ffi::write_all(b"ab", bytes.as_mut_ptr(), &mut len) }.is_ok(),
            unsafe { ffi::write_prefix(b"abc", bytes.as_mut_ptr(), &mut len) }.is_err(),
        ]
    };
    assert_eq!(watch(None, all), ([true; 5], 0));
}

#[test]
fn growing_takes_amortised_constant_time() {
    let (mut vec, doublings) = (Vec::new(), if cfg!(miri) { 6 } else { 12 });
    let (_, allocations) = watch(None, || {
        (0..1 << doublings).try_for_each(|n| checked_copy([n], back_inserter(&mut vec)).map(drop))
    });
    assert!(vec.len() == 1 << doublings && allocations <= doublings + 1);
}

#[test]
fn a_failed_allocation_is_an_error_and_keeps_the_prefix() {
    macro_rules! check {
        ($inserter:ident, $collection:ty, |$held:ident| $in_order:expr) => {
            for call in few(2, calls(2, [40, 30], &[Source::Slice])).iter().filter(|call| {
                !matches!(call.algorithm, Algorithm::Distinct | Algorithm::DistinctByKey)
            }) {
                let (a, b, expected) =
                    (items::<char>(&call.a), items::<char>(&call.b), call.expected());
                for k in 0.. {
                    let mut $held = <$collection>::new();
                    let (result, allocations) =
                        watch(Some(k), || call.run(&a, &b, $inserter(&mut $held)));
                    let written = keys(&Vec::from_iter($in_order));
                    if allocations <= k {
                        assert_eq!((result, &written), (Ok(expected.len()), &expected));
                        break;
                    }
                    assert!(
                        matches!(result, Err(Error::Sink(GrowError::Alloc(_))))
                            && expected.starts_with(&written),
                        "{call:?}"
                    );
                }
            }
        };
    }
    check!(back_inserter, Vec<char>, |vec| vec);
    check!(back_inserter, VecDeque<char>, |deque| deque);
    check!(back_inserter, String, |text| text.chars());
    check!(front_inserter, VecDeque<char>, |deque| deque.into_iter().rev());
}

#[test]
fn a_string_reserves_every_byte_of_a_character() {
    let mut text = String::with_capacity(2);
    let (result, _) = watch(Some(0), || back_inserter(&mut text).try_push('€'));
    assert!(matches!(result, Err(Rejected { item: '€', error: GrowError::Alloc(_) })));
}

#[test]
fn index_distinct_survives_every_failed_allocation() {
    for by_key in [false, true] {
        let mut failures = [0; 3];
        for k in 0.. {
            let (mut values, mut indices) = (Vec::<u32>::new(), Vec::<usize>::new());
            let (result, _) = watch(Some(k), || {
                let (values, indices) = (back_inserter(&mut values), back_inserter(&mut indices));
                match by_key {
                    true => checked_index_distinct_by_key(0..20, values, indices, |&n| n),
                    false => checked_index_distinct(0..20, values, indices),
                }
            });
            assert!(indices.iter().all(|&index| index < values.len()));
            match result {
                Ok(_) => break,
                Err(DistinctError::Values(_)) => failures[0] += 1,
                Err(DistinctError::Indices(_)) => failures[1] += 1,
                Err(DistinctError::Alloc(_)) => failures[2] += 1,
                Err(other) => panic!("{other}"),
            }
        }
        assert!(!failures.contains(&0));
    }
}

#[test]
fn delimited_reports_that_it_could_not_keep_its_separator() {
    let (result, _) =
        watch(Some(0), || checked_copy([1], black_box(Delimited::new(io::sink(), ", "))));
    assert_eq!(result.unwrap_err().kind(), io::ErrorKind::OutOfMemory);
}

/// The result of `call`, with no allocation of `size` bytes or more to be had.
fn below<R>(size: usize, call: impl FnOnce() -> R) -> R {
    TOO_LARGE.set(size);
    let (result, _) = watch(Some(usize::MAX), call);
    TOO_LARGE.set(usize::MAX);
    result
}

#[test]
fn inserter_reports_a_failed_allocation_and_loses_no_item() {
    fn check<C: Insert<Item: Ord + Copy + Debug> + Default>(item: fn(u32) -> C::Item) {
        for size in [1, 100, 300] {
            let (mut collection, mut source) = (C::default(), (0..99).map(item).resumable());
            let result = below(size, || source.resume(inserter(&mut collection)));
            assert!(matches!(result, Err(GrowError::Alloc(_))), "{result:?}");
            let mut all = Vec::from_iter(collection.into_iter().chain(source));
            all.sort();
            assert_eq!(all, Vec::from_iter((0..99).map(item)));
        }
    }
    check::<Vec<_>>(|n| n);
    check::<VecDeque<_>>(|n| n);
    check::<BinaryHeap<_>>(|n| n);
    check::<HashSet<_>>(|n| n);
    check::<HashMap<_, _>>(|n| (n, n));
}

#[test]
fn inserter_reserves_by_the_hint_and_goes_on_if_it_cannot() {
    let (mut set, mut repeats) = (HashSet::new(), HashSet::new());
    assert_eq!(watch(None, || checked_copy(0..99, inserter(&mut set))), (Ok(99), 1));
    let result = below(100, || checked_copy((0..99).map(|n| n % 2), inserter(&mut repeats)));
    assert_eq!((result, repeats.len()), (Ok(99), 2));
}

#[test]
fn a_writer_and_checked_format_tell_that_memory_ran_out() {
    let (mut bytes, text) = (Vec::new(), "a".repeat(500));
    let mut writer = back_inserter(&mut bytes).writer();
    let error = below(400, || io::Write::write_all(&mut writer, text.as_bytes())).unwrap_err();
    assert_eq!(error.kind(), io::ErrorKind::OutOfMemory);
    let result = below(400, || checked_format(format_args!("{text}"), back_inserter(&mut bytes)));
    assert!(matches!(result, Err(Error::Sink(GrowError::Alloc(_)))));
}

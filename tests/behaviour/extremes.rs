//! The edges of `usize`, which a 32-bit target can reach, and of a small stack.

use checked_sink::*;
use std::{hint::black_box, ptr};

const MAX: usize = usize::MAX;

#[test]
fn counts_saturate_at_the_top_of_usize() {
    let units: &[()] = &[(); MAX];
    let mut counter = Counter::new();
    assert_eq!(checked_rotate_copy(units, 5, &mut counter), Ok(MAX));
    assert_eq!((checked_copy(units, &mut counter), counter.count()), (Ok(MAX), MAX));

    let mut slots = [(); MAX];
    let mut sink = CheckedSlice::new(&mut slots);
    sink.seek(MAX - 1).unwrap();
    assert_eq!(sink.try_push_slice(&units[..3]), Err(Overrun::new(MAX, MAX)));
    assert_eq!(checked_copy(&units[..3], &mut sink), Err(Overrun::new(MAX, MAX)));
    assert_eq!((sink.len(), sink.remaining()), (MAX, Some(0)));
}

#[test]
fn a_length_that_wraps_is_an_overrun() {
    let mut buffer = [0_u8; 8];
    let mut sink = CheckedSlice::new(&mut buffer);
    sink.advance(5).unwrap();
    for count in [MAX - 4, MAX] {
        assert_eq!(sink.advance(count), Err(Overrun::new(8, MAX)));
    }
    assert_eq!(checked_copy(0..=255, &mut sink), Err(Overrun::new(8, 261)));
    let mut text = CheckedCStr::new(&mut buffer);
    assert_eq!(text.try_reserve(MAX), Err(Overrun::new(8, MAX).into()));
}

#[test]
fn a_source_longer_than_usize_overruns() {
    let error = checked_copy(0..1_u64 << 40, CheckedSlice::new(&mut [0; 2])).unwrap_err();
    assert_eq!(error, Overrun::new(2, usize::try_from(1_u64 << 40).unwrap_or(MAX)));
}

#[test]
fn a_sum_of_usize_overflows_at_its_own_width() {
    let result = checked_partial_sum([u32::MAX as usize, 1], Counter::<usize>::new());
    assert_eq!(result, if usize::BITS == 32 { Err(Error::Overflow { index: 1 }) } else { Ok(2) });
}

#[test]
fn half_the_address_space_is_too_much() {
    let len = isize::MAX as usize / 4 + 1;
    let sink = unsafe { CheckedCStr::<u32>::from_raw_parts(ptr::dangling_mut(), len) };
    assert_eq!(sink.err(), Some(PointerError::TooLarge));
    assert!(CheckedVec::<u32>::try_with_capacity(black_box(len)).is_err());
}

#[test]
#[cfg_attr(
    all(feature = "simd", not(checked_sink_no_simd)),
    ignore = "the kernels of a debug build can need more"
)]
fn without_vector_code_32_kib_of_stack_is_enough() {
    let work = || {
        let (items, count) = (Vec::from_iter(0..5000_u64), Counter::<u64>::new);
        assert_eq!(checked_set_union(&items, Sorted::new(&items).unwrap(), count()), Ok(5000));
        assert_eq!(checked_set_intersection(&items, &items, count()), Ok(5000));
        assert_eq!(checked_unique_copy(&items, count()), Ok(5000));
        assert_eq!(checked_remove_copy(&items, count(), &7), Ok(4999));
    };
    std::thread::Builder::new().stack_size(32 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
#[cfg(not(miri))]
fn with_vector_code_64_kib_of_stack_is_enough() {
    let work = || {
        let [a, b] = [2, 3].map(|step| Vec::from_iter((0..3000_u64).map(|n| n * step)));
        let count = Counter::<u64>::new;
        assert_eq!(checked_set_union(&a, &b, count()), Ok(5000));
        assert_eq!(checked_set_intersection(&a, &b, count()), Ok(1000));
        assert_eq!(checked_set_difference(&a, &b, count()), Ok(2000));
        assert_eq!(checked_set_symmetric_difference(&a, &b, count()), Ok(4000));
        assert_eq!(checked_merge(&a, &b, count()), Ok(6000));
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn a_count_that_wraps() {
    const HUGE: usize = usize::MAX - 3;
    let mut buffer = [0; 8];
    let mut sink = CheckedSlice::new(&mut buffer);
    sink.seek(5).unwrap();
    assert_eq!(checked_fill_n(&mut sink, HUGE, 1), Err(Overrun::new(8, usize::MAX)));
    assert_eq!(buffer, [0, 0, 0, 0, 0, 1, 1, 1]);

    fn fails_at_once(sink: impl CheckedSink<Item = i32, Error = GrowError>) {
        let result = checked_generate_n(sink, HUGE, || panic!("it should not get to make an item"));
        assert!(matches!(result, Err(GrowError::Alloc(_))));
    }
    let mut vec = vec![0; 5];
    fails_at_once(back_inserter(&mut vec));
    fails_at_once(back_inserter(&mut vec).limit(usize::MAX));
    fails_at_once(CheckedSlice::new(&mut buffer).chain(back_inserter(&mut vec)));
    fails_at_once(&mut back_inserter(&mut vec) as &mut dyn CheckedSink<Item = _, Error = _>);
    fails_at_once(front_inserter(&mut std::collections::VecDeque::new()));
    fails_at_once(inserter(&mut vec));
    fails_at_once(inserter(&mut std::collections::VecDeque::new()));
    fails_at_once(inserter(&mut std::collections::BinaryHeap::new()));
    assert_eq!(vec, [0; 5]);
}

#[test]
fn a_counter_saturates_whatever_the_hint() {
    let mut counter = Counter::new();
    checked_copy(&[(); MAX], &mut counter).unwrap();
    let three = crate::support::Hinted([(); 3].into_iter(), (0, Some(0)));
    assert_eq!((checked_copy(three, &mut counter), counter.count()), (Ok(3), MAX));
}

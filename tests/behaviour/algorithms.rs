//! The particulars of the algorithms on one source. `tests/contract` compares them all with a model.

use crate::support::{Hinted, collect};
use checked_sink::*;
use std::iter;

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct NotClone(i32);

#[test]
fn items_need_not_be_clone() {
    let items = || [1, 1, 2].map(NotClone);
    let numbers = |items: Vec<NotClone>| Vec::from_iter(items.iter().map(|item| item.0));
    assert_eq!(numbers(collect(|sink| checked_unique_copy(items(), sink))), [1, 2]);
    assert_eq!(
        numbers(collect(|sink| checked_set_union(items(), [NotClone(3)], sink))),
        [1, 1, 2, 3]
    );
    assert_eq!(numbers(collect(|sink| checked_remove_copy(items(), sink, &NotClone(1)))), [2]);
    assert_eq!(numbers(collect(|sink| checked_reverse_copy(items(), sink))), [2, 1, 1]);
    let op = |a: &NotClone, b: &NotClone| NotClone(a.0 * 10 + b.0);
    assert_eq!(numbers(collect(|sink| checked_partial_sum_by(items(), sink, op))), [1, 11, 112]);
    assert_eq!(
        numbers(collect(|sink| checked_adjacent_difference_by(items(), sink, op))),
        [1, 11, 21]
    );
    assert_eq!(
        numbers(collect(|sink| checked_adjacent_difference_by([NotClone(4)], sink, op))),
        [4]
    );
}

#[test]
fn an_endless_source_ends_in_an_overrun() {
    let sink = || CheckedVec::<i32>::try_with_capacity(1).unwrap();
    assert!(checked_copy(0.., sink()).is_err());
    assert_eq!(
        checked_unique_copy(iter::once(1).chain(iter::repeat(2)), sink()),
        Err(Overrun::new(1, 2))
    );
    assert_eq!(checked_set_intersection(0.., 0.., sink()), Err(Error::Sink(Overrun::new(1, 2))));
    assert_eq!(checked_merge(0..0, iter::repeat(0), sink()), Err(Error::Sink(Overrun::new(1, 2))));
}

#[test]
fn needed_is_exact_when_the_length_is_known() {
    let sink = || {
        let mut sink = CheckedVec::try_with_capacity(3).unwrap();
        sink.try_push(0).unwrap();
        sink
    };
    let (items, exact) = ([1, 2, 3, 4, 5], Overrun::new(3, 6));
    assert_eq!(checked_copy(items.iter(), sink()), Err(exact));
    assert_eq!(checked_transform(&items, sink(), |n| n + 1), Err(exact));
    assert_eq!(checked_copy_n(Hinted(0.., (0, None)), 5, sink()), Err(exact.into()));
    assert_eq!(checked_transform_binary(items, 0.., sink(), |x, y| x + y), Err(exact.into()));
    assert_eq!(checked_partial_sum(items, sink()), Err(exact.into()));
    for mid in 0..=5 {
        assert_eq!(checked_rotate_copy(&items, mid, sink()), Err(exact.into()));
    }
}

#[test]
fn a_short_source_is_reported_after_what_there_was() {
    let mut vec = Vec::new();
    assert_eq!(
        checked_copy_n([1], usize::MAX, back_inserter(&mut vec)),
        Err(Error::TooShort { wanted: usize::MAX, found: 1 })
    );
    assert_eq!(
        checked_transform_binary(0.., [5, 5], back_inserter(&mut vec), |x, y| x + y),
        Err(Error::TooShort { wanted: 3, found: 2 })
    );
    assert_eq!(vec, [1, 5, 6]);
    assert_eq!(
        checked_copy_n([1], 2, CheckedSlice::new(&mut [0])),
        Err(Error::TooShort { wanted: 2, found: 1 })
    );
}

#[test]
fn rotate_checks_its_middle_first() {
    let mut buffer = [0; 2];
    assert_eq!(
        checked_rotate_copy(&[1, 2], 3, CheckedSlice::new(&mut buffer)),
        Err(Error::OutOfRange { index: 3, len: 2 })
    );
    assert_eq!(buffer, [0; 2]);
    assert_eq!(collect(|sink| checked_rotate_copy(&[1, 2, 3], 1, sink)), [2, 3, 1]);
}

#[test]
fn replace_and_copy_array() {
    assert_eq!(collect(|sink| checked_replace_copy([1, 2, 1], sink, &1, &7)), [7, 2, 7]);
    let mut buffer = [0; 3];
    assert_eq!(checked_copy_array(&[1, 2, 3], &mut buffer), [1, 2, 3]);
    assert_eq!(checked_copy_array(&[4], &mut buffer), [4]);
    assert_eq!(buffer, [4, 2, 3]);
}

#[test]
fn integer_overflow_is_an_error_and_floats_have_none() {
    let mut vec = Vec::new();
    assert_eq!(
        checked_partial_sum([-100_i8, -28, -1], back_inserter(&mut vec)),
        Err(Error::Overflow { index: 2 })
    );
    assert_eq!(
        checked_adjacent_difference([3, -2, 127], back_inserter(&mut vec)),
        Err(Error::Overflow { index: 2 })
    );
    assert_eq!(vec, [-100, -128, 3, -5]);
    assert_eq!(
        checked_adjacent_difference([2_u128, 1], Counter::new()),
        Err(Error::Overflow { index: 1 })
    );
    assert_eq!(collect(|sink| checked_partial_sum([f32::MAX; 2], sink)), [f32::MAX, f32::INFINITY]);
    assert_eq!(collect(|sink| checked_adjacent_difference([0.5, 2.0], sink)), [0.5, 1.5]);
}

#[test]
fn floats_are_compared_as_numbers() {
    let items = [[0.0, -0.0, f32::NAN, f32::NAN]; 40].concat();
    assert_eq!(checked_unique_copy(&items, Counter::<f32>::new()), Ok(120));
}

#[test]
fn a_slice_of_integers_can_feed_a_sink_of_references() {
    let items: Vec<u32> = (0..200).map(|n| n / 2).collect();
    let firsts: Vec<&u32> = collect(|sink| checked_unique_copy(&items, sink));
    assert!(firsts.len() == 100 && std::ptr::eq(firsts[99], &items[198]));
    let shared: Vec<&u32> =
        collect(|sink| checked_set_intersection(Sorted::new(&items).unwrap(), &items, sink));
    assert!(shared.len() == 200 && std::ptr::eq(shared[199], &items[199]));
    assert_eq!(collect::<u32, _>(|sink| checked_unique_copy(&items, sink)), Vec::from_iter(0..100));
}

#[test]
fn partition_names_the_sink_that_failed() {
    for (capacities, expected, held) in [
        ((3, 2), Ok((3, 2)), "[1, 3, 5] [2, 4]"),
        ((2, 2), Err(PartitionError::Matching(Overrun::new(2, 3))), "[1, 3] [2, 4]"),
        ((3, 1), Err(PartitionError::Rest(Overrun::new(1, 2))), "[1, 3] [2]"),
    ] {
        let mut odd = CheckedVec::try_with_capacity(capacities.0).unwrap();
        let mut even = CheckedVec::try_with_capacity(capacities.1).unwrap();
        assert_eq!(
            checked_partition_copy(1..=5, &mut odd, &mut even, |n: &i32| n % 2 == 1),
            expected
        );
        assert_eq!(format!("{:?} {:?}", &*odd, &*even), held);
    }
}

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

#[test]
fn no_index_points_past_the_values() {
    let (mut values, mut indices) = (Vec::new(), Vec::<u8>::new());
    let result =
        checked_index_distinct(0..300, back_inserter(&mut values), back_inserter(&mut indices));
    assert_eq!(
        (result, values.len(), indices.len()),
        (Err(DistinctError::IndexOverflow { index: 256 }), 256, 256)
    );

    let (mut values, mut indices) = ([0; 2], [9_i8; 4]);
    let result = checked_index_distinct(
        [7, 8, 7, 6],
        CheckedSlice::new(&mut values),
        CheckedSlice::new(&mut indices),
    );
    assert_eq!(
        (result, values, indices),
        (Err(DistinctError::Values(Overrun::new(2, 3))), [7, 8], [0, 1, 0, 9])
    );
    let result = checked_index_distinct(
        [5; 6],
        CheckedSlice::new(&mut values),
        CheckedSlice::new(&mut indices),
    );
    assert_eq!(result, Err(DistinctError::Indices(Overrun::new(4, 6))));
}

#[test]
fn index_distinct_tells_apart_items_whose_hashes_collide() {
    #[derive(Clone, PartialEq, Eq)]
    struct Colliding(u8);
    impl std::hash::Hash for Colliding {
        fn hash<H: std::hash::Hasher>(&self, _: &mut H) {}
    }
    assert_eq!(
        checked_index_distinct(
            [1, 2, 1].map(Colliding),
            Counter::<Colliding>::new(),
            Counter::<u8>::new()
        ),
        Ok(2)
    );
}

#[test]
fn index_distinct_takes_linear_time() {
    thread_local!(static COMPARISONS: std::cell::Cell<usize> = const { std::cell::Cell::new(0) });
    #[derive(Clone, Eq)]
    struct Counted(u32);
    impl PartialEq for Counted {
        fn eq(&self, other: &Self) -> bool {
            COMPARISONS.with(crate::support::bump);
            self.0 == other.0
        }
    }
    impl std::hash::Hash for Counted {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            self.0.hash(state);
        }
    }
    assert_eq!(
        checked_index_distinct(
            (0..1000).map(Counted),
            Counter::<Counted>::new(),
            Counter::<u32>::new()
        ),
        Ok(1000)
    );
    assert!(COMPARISONS.get() < 50_000);
}

#[test]
fn index_distinct_seeds_each_table_anew() {
    #[derive(Clone, PartialEq, Eq)]
    struct Spy<'a>(&'a std::cell::Cell<u64>);
    impl std::hash::Hash for Spy<'_> {
        fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
            state.write_u8(1);
            self.0.set(state.finish());
        }
    }
    let hashes = [0, 0].map(std::cell::Cell::new);
    for hash in &hashes {
        checked_index_distinct([Spy(hash)], Counter::<Spy>::new(), Counter::<u8>::new()).unwrap();
    }
    assert_ne!(hashes[0], hashes[1]);
}

//! Unique, and `checked_index_distinct`.

use crate::support::collect;
use checked_sink::*;

#[test]
fn predicate_arguments_are_kept_then_candidate() {
    let mut calls = Vec::new();
    let mut log = |a: &i32, b: &i32| {
        calls.push((*a, *b));
        false
    };
    checked_unique_copy_by([4, 9, 2], Counter::new(), &mut log).unwrap();
    checked_unique_copy_by([4, 9, 2].iter(), Counter::new(), &mut log).unwrap();
    assert_eq!(calls, [(4, 9), (9, 2), (4, 9), (9, 2)]);
}

#[test]
fn a_predicate_that_is_not_transitive() {
    let near = |a: &i32, b: &i32| (a - b).abs() <= 1;
    assert_eq!(collect(|sink| checked_unique_copy_by(10..15, sink, near)), [10, 12, 14]);
    assert_eq!(
        collect(|sink| checked_unique_copy_by([10, 11, 12, 13, 14].iter(), sink, near)),
        [10, 12, 14]
    );
}

#[test]
fn the_last_item_is_kept() {
    for items in [vec![5], vec![5, 6, 8]] {
        assert_eq!(collect::<i32, _>(|sink| checked_unique_copy(&items, sink)), items);
        assert_eq!(collect::<i32, _>(|sink| checked_unique_copy(items.clone(), sink)), items);
    }
}

#[test]
fn unique_to_delimited() {
    let mut sink = Delimited::new(Vec::new(), " ");
    checked_unique_copy([2, 7, 7, 7, 1, 1, 8, 8, 8, 2, 8, 8], &mut sink).unwrap();
    assert_eq!(sink.into_inner(), b"2 7 1 8 2 8");
}

#[test]
fn unique_by_squeezes_spaces() {
    let mut text = String::new();
    let both_spaces = |a: &char, b: &char| *a == ' ' && *b == ' ';
    checked_unique_copy_by("too   many    gaps".chars(), back_inserter(&mut text), both_spaces)
        .unwrap();
    assert_eq!(text, "too many gaps");
}

#[test]
fn index_distinct() {
    let mut indices = Vec::<u16>::new();
    let pairs = [(2, 3), (6, 7), (6, 7), (4, 5)];
    let values = collect(|sink| checked_index_distinct(pairs, sink, back_inserter(&mut indices)));
    assert_eq!(values, [(2, 3), (6, 7), (4, 5)]);
    assert_eq!(indices, [0, 1, 1, 2]);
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

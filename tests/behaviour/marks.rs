//! Filters of slices that are long enough to be marked, against plain loops.

use crate::support::{few, panics};
use checked_sink::*;
use fastrand::Rng;

/// An item that is no primitive: its place in the source, and whether it is to be kept.
type Item = (usize, bool);

/// Lists on both sides of a block and of two, with from none to all of their items kept.
fn lists() -> Vec<Vec<Item>> {
    let mut rng = Rng::with_seed(0);
    let lengths = [7, 8, 9, 63, 64, 65, 71, 72, 128, 200];
    let cases = lengths.into_iter().flat_map(|len| [0, 2, 50, 95, 98, 100].map(|kept| (len, kept)));
    let list = |(len, percent)| (0..len).map(|place| (place, rng.u8(..100) < percent)).collect();
    few(3, cases).into_iter().map(list).collect()
}

/// A predicate that must see each item once and in order. It counts them in `calls`.
fn in_order(calls: &mut usize) -> impl FnMut(&Item) -> bool {
    move |&(place, keep)| {
        assert_eq!(place, *calls);
        *calls += 1;
        keep
    }
}

#[test]
fn no_predicate_is_called_past_the_first_result_that_does_not_fit() {
    for list in lists() {
        let kept = Vec::from_iter(list.iter().copied().filter(|item| item.1));
        for room in few(2, 0..=kept.len() + 1) {
            let (mut sink, mut calls) = (CheckedVec::try_with_capacity(room).unwrap(), 0);
            let result = checked_copy_if(&list, &mut sink, in_order(&mut calls));
            assert_eq!(result.ok(), (room >= kept.len()).then_some(kept.len()));
            assert_eq!(sink.as_slice(), &kept[..room.min(kept.len())]);
            assert_eq!(calls, kept.get(room).map_or(list.len(), |misfit| misfit.0 + 1));
        }
    }
}

#[test]
fn a_partition_stops_at_the_first_item_that_either_sink_refuses() {
    for list in lists() {
        for rooms in few(2, [[200, 200], [70, 200], [200, 70], [9, 64], [64, 9], [0, 200]]) {
            let mut expected = [Vec::new(), Vec::new()];
            let misfit = list.iter().find(|item| {
                let side = usize::from(!item.1);
                expected[side].len() == rooms[side] || (expected[side].push(**item), false).1
            });
            let [mut matching, mut rest] = rooms.map(|n| CheckedVec::try_with_capacity(n).unwrap());
            let mut calls = 0;
            let result =
                checked_partition_copy(&list, &mut matching, &mut rest, in_order(&mut calls));
            match result {
                Ok(counts) => assert_eq!((misfit, counts), (None, (matching.len(), rest.len()))),
                Err(error) => {
                    assert_eq!(misfit.unwrap().1, matches!(error, PartitionError::Matching(_)))
                }
            }
            assert_eq!([matching.into_vec(), rest.into_vec()], expected);
            assert_eq!(calls, misfit.map_or(list.len(), |misfit| misfit.0 + 1));
        }
    }
}

#[test]
fn a_predicate_that_panics_leaves_the_results_of_the_blocks_before() {
    let items = Vec::from_iter(0..200);
    for fatal in few(2, 0..200) {
        let odd = |&item: &i32| (assert_ne!(item, fatal), item % 2 == 1).1;
        let [mut kept, mut odds, mut evens] = [(); 3].map(|()| Vec::with_capacity(300));
        assert!(panics(|| checked_copy_if(&items, back_inserter(&mut kept), odd)));
        let sinks = (back_inserter(&mut odds), back_inserter(&mut evens));
        assert!(panics(|| checked_partition_copy(&items, sinks.0, sinks.1, odd)));
        let end = fatal / 64 * 64;
        assert!(kept == odds && odds.into_iter().eq((1..end).step_by(2)));
        assert!(evens.into_iter().eq((0..end).step_by(2)));
    }
}

#[test]
fn a_vec_grows_only_if_the_results_do_not_fit() {
    for list in lists() {
        let mut exact = Vec::<Item>::with_capacity(list.iter().filter(|item| item.1).count());
        let (capacity, mut new) = (exact.capacity(), Vec::<Item>::new());
        checked_copy_if(&list, back_inserter(&mut exact), |item| item.1).unwrap();
        checked_copy_if(&list, back_inserter(&mut new), |item| item.1).unwrap();
        assert_eq!((exact.capacity(), new.capacity() == 0), (capacity, capacity == 0));
        assert_eq!(new, exact);
    }
}

#[test]
fn unique_compares_a_users_items_with_the_last_one_kept() {
    #[derive(Clone, Copy, Debug)]
    struct Near(u32);
    impl PartialEq for Near {
        fn eq(&self, other: &Self) -> bool {
            self.0.abs_diff(other.0) < 3
        }
    }
    let (items, mut kept) = (Vec::from_iter((0..200).map(Near)), Vec::<Near>::with_capacity(200));
    assert_eq!(checked_unique_copy(&items, back_inserter(&mut kept)), Ok(67));
    assert!(kept.iter().map(|near| near.0).eq((0..200).step_by(3)));
}

#[test]
fn unique_of_floats_keeps_each_nan_and_the_first_of_two_zeros() {
    let mut rng = Rng::with_seed(0);
    for len in few(2, 0..200) {
        let mut items =
            Vec::from_iter((0..len).map(|_| [0.0, -0.0, 1.0, f64::NAN][rng.usize(..4)]));
        let mut kept = Vec::<f64>::new();
        checked_unique_copy(&items, back_inserter(&mut kept)).unwrap();
        items.dedup();
        assert!(kept.iter().map(|x| x.to_bits()).eq(items.iter().map(|x| x.to_bits())));
    }
}

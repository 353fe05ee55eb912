//! A copy of a borrowed slice offers it whole, and every sink that can takes it whole.

use crate::support::{collect, panics};
use checked_sink::*;
use std::{collections::VecDeque, fmt, io, mem::MaybeUninit};

/// Takes everything, and notes the length of each slice. A single push is a 0.
#[derive(Default)]
struct Offers(Vec<usize>);

impl CheckedSink for Offers {
    type Item = u8;
    type Error = Overrun;

    fn try_push(&mut self, _: u8) -> Result<(), Rejected<u8, Overrun>> {
        self.0.push(0);
        Ok(())
    }

    fn push_some(&mut self, items: &[u8]) -> usize {
        self.0.push(items.len());
        items.len()
    }
}

fn offers<R>(write: impl FnOnce(&mut Offers) -> R) -> Vec<usize> {
    let mut sink = Offers::default();
    write(&mut sink);
    sink.0
}

#[test]
fn a_users_sink_is_offered_whole_slices() {
    let items = &[7; 9];
    assert_eq!(offers(|sink| checked_copy(items, sink)), [9]);
    assert_eq!(offers(|sink| checked_copy_n(items, 4, sink)), [4]);
    assert_eq!(offers(|sink| checked_rotate_copy(items, 4, sink)), [5, 4]);
    assert_eq!(offers(|sink| items.iter().resumable().resume(sink)), [9]);
    assert_eq!(offers(|sink| io::Write::write_all(&mut sink.writer(), items)), [9]);
    assert_eq!(offers(|sink| fmt::Write::write_str(&mut sink.writer(), "añ€")), [6]);
}

#[test]
fn so_it_is_behind_every_adaptor() {
    let items = &[7; 9];
    assert_eq!(offers(|sink| sink.limit(6).push_some(items)), [6]);
    assert_eq!(offers(|sink| CheckedSlice::new(&mut [0; 2]).chain(sink).push_some(items)), [7]);
    assert_eq!(offers(|sink| sink.chain(Counter::new()).push_some(items)), [9]);
    let behind_dyn = |sink: &mut dyn CheckedSink<Item = u8, Error = _>| checked_copy(items, sink);
    assert_eq!(offers(|sink| behind_dyn(sink)), [9]);
}

#[test]
fn the_crates_sinks_take_all_that_fits_at_once() {
    fn check<T: Clone>(items: &[T; 5]) {
        let (mut buffer, mut slots) = (items[..3].to_vec(), [const { MaybeUninit::uninit() }; 3]);
        let mut uninit = CheckedUninit::new(&mut slots);
        let bounded = [
            CheckedSlice::new(&mut buffer).push_some(items),
            BackwardSlice::new(&mut buffer).push_some(items),
            uninit.push_some(items),
            CheckedVec::try_with_capacity(3).unwrap().push_some(items),
        ];
        uninit.clear();
        let unbounded = [
            back_inserter(&mut Vec::new()).push_some(items),
            back_inserter(&mut VecDeque::new()).push_some(items),
            Counter::new().push_some(items),
        ];
        assert_eq!((bounded, unbounded), ([3; 4], [5; 3]));
    }
    check(&[1_u8; 5]);
    check(&[1_u64; 5]);
    check(&[(); 5].map(Box::new));
}

#[test]
fn a_chain_spills_no_slice_while_its_first_sink_has_room() {
    let (mut first, mut second) = (Vec::new(), Vec::new());
    let takes_no_slice = from_fn(|item: u8| -> Result<_, Rejected<_, Overrun>> {
        first.push(item);
        Ok(())
    });
    assert_eq!(checked_copy(b"abc", takes_no_slice.chain(back_inserter(&mut second))), Ok(3));
    assert_eq!((&first[..], &second[..]), (&b"abc"[..], &[][..]));
}

#[test]
fn growing_sinks_take_a_slice_or_the_end_of_a_chain() {
    let (mut text, mut deque) = (String::new(), VecDeque::new());
    assert_eq!(back_inserter(&mut text).try_push_slice(&['a', 'ñ', '€']), Ok(()));
    assert_eq!((0..3).filter(|_| true).write_to(back_inserter(&mut deque)), Ok(3));
    assert_eq!((&*text, deque), ("añ€", VecDeque::from([0, 1, 2])));
}

#[test]
fn a_transform_of_two_sources_grows_its_vector_once() {
    let sums = collect(|sink| checked_transform_binary(0..100, 0..200, sink, |x, y| x + y));
    assert_eq!((sums.len(), sums.capacity()), (100, 100));
}

#[test]
fn changing_the_inner_sink_refunds_no_limit_and_reopens_no_writer() {
    let mut buffer = [0; 4];
    let mut sink = CheckedSlice::new(&mut buffer).limit(3);
    sink.try_push_slice(b"ab").unwrap();
    sink.get_mut().truncate(0);
    assert_eq!((sink.remaining(), sink.get_ref().len()), (Some(1), 0));

    let mut writer = CheckedSlice::new(&mut buffer).writer();
    assert!(fmt::Write::write_str(&mut writer, "lantern").is_err());
    writer.get_mut().truncate(0);
    assert!(fmt::Write::write_str(&mut writer, "l").is_err() && writer.get_ref().is_empty());
}

#[test]
fn a_checked_vec_can_be_patched_as_a_slice() {
    let mut sink = CheckedVec::from(vec![3, 1, 2]);
    sink.sort();
    assert_eq!(*sink, [1, 2, 3]);
}

#[test]
fn a_filter_of_many_batches_loses_nothing() {
    let items = Vec::from_iter(0..1000_u32);
    for keep in [|n: &u32| n % 3 == 1, |_: &u32| true, |n: &u32| *n > 990] {
        let expected = Vec::from_iter(items.iter().copied().filter(keep));
        assert_eq!(collect(|sink| checked_copy_if(&items, sink, keep)), expected);
        let mut sink = CheckedVec::try_with_capacity(expected.len()).unwrap();
        assert_eq!(checked_copy_if(&items, &mut sink, keep), Ok(expected.len()));
        assert_eq!(*sink, expected);
    }
}

#[test]
fn short_and_long_lists_of_floats_keep_their_zeros_and_nans() {
    let bits = |items: Vec<f64>| Vec::from_iter(items.into_iter().map(f64::to_bits));
    let sums = collect(|sink| checked_partial_sum([-0.0, -0.0, 0.0], sink));
    assert_eq!(bits(sums), bits(vec![-0.0, -0.0, 0.0]));
    let gaps = collect(|sink| checked_adjacent_difference([-0.0, 1.0], sink));
    assert_eq!(bits(gaps), bits(vec![-0.0, 1.0]));
    for repeats in [1, 2, 9] {
        let items = [-0.0, 0.0, f64::NAN, f64::NAN].repeat(repeats);
        let unique = collect(|sink| checked_unique_copy(&items, sink));
        assert_eq!(bits(unique), bits([-0.0, f64::NAN, f64::NAN].repeat(repeats)));
    }
}

#[test]
fn a_clone_that_panics_leaves_the_length_true_even_with_nothing_to_drop() {
    #[derive(Debug, PartialEq)]
    struct Touchy(u8);
    impl Clone for Touchy {
        fn clone(&self) -> Self {
            if self.0 == 3 { std::panic::resume_unwind(Box::new(())) } else { Self(self.0) }
        }
    }
    let (items, mut slots) = ([1, 2, 3, 4].map(Touchy), [0; 5].map(Touchy));

    let mut sink = CheckedSlice::new(&mut slots);
    assert!(panics(|| checked_copy(&items, &mut sink)));
    assert_eq!(sink.as_slice(), &items[..2]);
    let mut sink = BackwardSlice::new(&mut slots);
    assert!(panics(|| checked_copy_backward(&items, &mut sink)));
    assert_eq!(sink.as_slice(), &items[3..]);
    assert_eq!(slots, [1, 2, 0, 0, 4].map(Touchy));

    let mut sink = CheckedVec::<Touchy>::try_with_capacity(5).unwrap();
    assert!(panics(|| checked_copy(&items, &mut sink)));
    assert_eq!(sink.as_slice(), &items[..2]);
}

/// Such a filter changes between batches and a plain search.
#[test]
fn a_filter_that_keeps_few_and_then_many_stops_at_the_first_misfit() {
    let keep = |item: &u32| item.is_multiple_of(if (300..600).contains(item) { 2 } else { 50 });
    let items = Vec::from_iter(0..1000);
    let kept = Vec::from_iter(items.iter().copied().filter(keep));
    for capacity in crate::support::few(3, 0..=kept.len()) {
        let (mut slots, mut calls) = (vec![1; capacity], 0);
        let result = checked_copy_if(&items, CheckedSlice::new(&mut slots), |item| {
            calls += 1;
            keep(item)
        });
        assert_eq!((result.is_ok(), &slots[..]), (capacity == kept.len(), &kept[..capacity]));
        assert_eq!(calls, kept.get(capacity).map_or(1000, |misfit| misfit + 1));
    }
}

#[test]
fn a_slice_goes_in_whole_or_not_at_all() {
    let mut buffer = [0; 4];
    let mut sink = CheckedSlice::new(&mut buffer);
    let results = [&b"ab"[..], b"cde", b"f"].map(|part| sink.try_push_slice(part));
    assert_eq!(results, [Ok(()), Err(Overrun::new(4, 5)), Ok(())]);
    assert_eq!(sink.as_slice(), b"abf");
}

#[test]
fn a_sink_that_takes_three_at_a_time() {
    struct Seven(Vec<u8>);
    impl CheckedSink for Seven {
        type Item = u8;
        type Error = &'static str;

        fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, &'static str>> {
            if self.push_some(&[item]) == 1 {
                Ok(())
            } else {
                Err(Rejected { item, error: "full" })
            }
        }

        fn push_some(&mut self, items: &[u8]) -> usize {
            let count = items.len().min(3).min(7 - self.0.len());
            self.0.extend(&items[..count]);
            count
        }
    }
    let mut sink = Seven(Vec::new());
    assert_eq!(checked_copy(&Vec::from_iter(0..9), &mut sink), Err("full"));
    assert_eq!(sink.0, [0, 1, 2, 3, 4, 5, 6]);
}

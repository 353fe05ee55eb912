//! The sinks that grow a collection.

use crate::support::{Hinted, bump, panics};
use checked_sink::*;
use std::{
    cell::Cell,
    collections::{BTreeMap, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque},
};

#[test]
fn inserters_reach_every_collection() {
    let (mut deque, mut list) = (VecDeque::from([0]), LinkedList::from([0]));
    checked_copy([1, 2], back_inserter(&mut deque)).unwrap();
    checked_copy([1, 2], back_inserter(&mut list)).unwrap();
    checked_copy([3, 4], front_inserter(&mut list)).unwrap();
    assert_eq!((deque, list), ([0, 1, 2].into(), [4, 3, 0, 1, 2].into()));

    let (mut map, mut set, mut heap) =
        (BTreeMap::new(), HashSet::<i32>::new(), BinaryHeap::<i32>::new());
    assert_eq!(checked_copy([(1, 'a'), (1, 'b')], inserter(&mut map)), Ok(2));
    assert_eq!(checked_copy([1, 1], inserter(&mut set)), Ok(2));
    assert_eq!(checked_copy(1.., inserter(&mut heap).limit(3)).ok(), None);
    assert_eq!((map[&1], set.len(), heap.into_sorted_vec()), ('b', 1, vec![1, 2, 3]));
}

#[test]
fn growing_sinks_reserve() {
    let (mut vec, mut deque, mut text) = (Vec::<u8>::new(), VecDeque::<u8>::new(), String::new());
    back_inserter(&mut vec).try_reserve(50).unwrap();
    front_inserter(&mut deque).try_reserve(50).unwrap();
    back_inserter(&mut text).try_reserve(50).unwrap();
    assert!(vec.capacity().min(deque.capacity()).min(text.capacity()) >= 50);
}

#[test]
fn front_inserter_reverses() {
    let mut deque = VecDeque::new();
    assert_eq!(checked_copy([1, 2, 3], front_inserter(&mut deque)), Ok(3));
    assert_eq!(deque, [3, 2, 1]);
}

#[test]
fn a_deque_takes_many_batches_wherever_its_items_lie() {
    fn check<T: Clone + PartialEq>(item: fn(usize) -> T) {
        let most = if cfg!(miri) { 140 } else { 5000 };
        for (held, added) in [(0, most), (9, most), (most + 1, most), (most, 3)] {
            let mut deque = VecDeque::with_capacity(held + added / 2);
            (0..held).rev().for_each(|n| deque.push_front(item(n)));
            let source = (held..held + added).map(item);
            assert_eq!(checked_copy(source, back_inserter(&mut deque)), Ok(added));
            assert!(deque.into_iter().eq((0..held + added).map(item)));
        }
    }
    check(|n| n as u8);
    check(|n| n as u32);
    check(|n| [n; 2]);
    check(|n| [n; 9]);
    check(|n| n.to_string());
}

#[test]
fn a_deque_and_a_heap_keep_their_items_when_the_source_panics() {
    let failing = |first| (first..first + 9).inspect(move |&n| assert!(n < first + 4));
    for held in [0, 2, 20] {
        let (mut deque, mut heap) = (VecDeque::from_iter(0..held), BinaryHeap::from_iter(0..held));
        assert!(panics(|| checked_copy(failing(held), back_inserter(&mut deque))));
        let mut limit = inserter(&mut heap).limit(30);
        assert!(panics(|| checked_copy(failing(held), &mut limit)));
        assert_eq!(limit.remaining(), Some(26));
        assert!(deque.into_iter().eq(0..held + 4));
        assert!(heap.into_sorted_vec().into_iter().eq(0..held + 4));
    }
}

#[test]
fn a_hash_table_reserves_about_a_megabyte_at_most_on_a_hint() {
    let many = || Hinted((0..1000_u64).map(|n| n % 10), (100_000_000, None));
    let (mut set, mut map) = (HashSet::new(), HashMap::new());
    assert_eq!(checked_copy(many(), inserter(&mut set)), Ok(1000));
    assert_eq!(checked_copy(many().map(|n| (n, [n; 7])), inserter(&mut map)), Ok(1000));
    assert_eq!((set.len(), map.len()), (10, 10));
    assert!(set.capacity() * 8 < 1 << 20 && map.capacity() * 64 < 1 << 20);
}

#[test]
fn no_sink_asks_for_a_hint_at_each_item() {
    struct Asked<'a>(std::ops::Range<u32>, &'a Cell<usize>);
    impl Iterator for Asked<'_> {
        type Item = String;

        fn next(&mut self) -> Option<String> {
            self.0.next().map(|_| String::new())
        }

        fn size_hint(&self) -> (usize, Option<usize>) {
            bump(self.1);
            (0, None)
        }
    }
    fn check(mut sink: impl CheckedSink<Item = String>) {
        let asked = Cell::new(0);
        assert_eq!(checked_copy(Asked(0..200, &asked), &mut sink).ok(), Some(200));
        assert_eq!(Asked(0..200, &asked).resumable().resume(sink).ok(), Some(200));
        assert_eq!(asked.get(), 2);
    }
    check(back_inserter(&mut Vec::new()));
    check(back_inserter(&mut VecDeque::new()));
    check(back_inserter(&mut LinkedList::new()));
    check(front_inserter(&mut VecDeque::new()));
    check(inserter(&mut BinaryHeap::new()));
    check(inserter(&mut HashSet::new()));
    check(Counter::new());
}

#[test]
#[cfg(feature = "heapless")]
fn a_heapless_string_takes_characters_of_each_width() {
    for character in ('\0'..='\u{900}').chain(['\u{ffff}', '\u{10000}', char::MAX]) {
        let mut text = heapless::String::<4>::new();
        assert_eq!(checked_copy([character], bounded_inserter(&mut text)), Ok(1));
        assert!(text.chars().eq([character]));
    }
}

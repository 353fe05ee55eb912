//! The sinks that grow a collection.

use checked_sink::*;
use std::collections::{BTreeMap, BinaryHeap, HashSet, LinkedList, VecDeque};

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

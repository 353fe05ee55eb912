//! What each destination has beyond the trait.

use crate::support::{bump, panics};
use checked_sink::*;
use std::{
    cell::Cell,
    collections::{BTreeMap, BinaryHeap, HashSet, LinkedList, VecDeque},
    mem::MaybeUninit,
};

/// Checks an empty sink of capacity 3, and leaves it holding 1 and 2.
macro_rules! check_bookkeeping {
    ($sink:expr, $held:expr) => {
        assert_eq!(($sink.len(), $sink.is_empty(), $sink.capacity()), (0, true, 3));
        assert_eq!($sink.remaining(), Some(3));
        assert_eq!(checked_copy([1, 2], &mut $sink), Ok(2));
        assert_eq!(($sink.len(), $sink.is_empty(), $sink.capacity()), (2, false, 3));
        assert_eq!(($sink.as_slice(), $sink.remaining()), (&$held[..], Some(1)));
        assert_eq!(($sink.try_reserve(1), $sink.try_reserve(2)), (Ok(()), Err(Overrun::new(3, 4))));
    };
}

/// Checks `spare_capacity_mut` and `advance` on a sink left by `check_bookkeeping`.
macro_rules! check_advance {
    ($sink:expr) => {
        assert_eq!($sink.spare_capacity_mut().len(), 1);
        $sink.spare_capacity_mut()[0].write(3);
        assert_eq!(unsafe { $sink.advance(2) }, Err(Overrun::new(3, 4)));
        assert_eq!(unsafe { $sink.advance(usize::MAX) }, Err(Overrun::new(3, usize::MAX)));
        assert_eq!(unsafe { $sink.advance(1) }, Ok(()));
        assert_eq!($sink.try_push(4), Err(Rejected { item: 4, error: Overrun::new(3, 4) }));
    };
}

#[test]
fn slice() {
    let mut buffer = [9; 3];
    let mut sink = CheckedSlice::new(&mut buffer);
    check_bookkeeping!(sink, [1, 2]);
    assert_eq!((sink.seek(4), sink.len()), (Err(Overrun::new(3, 4)), 2));
    assert_eq!((sink.seek(3), sink.as_slice()), (Ok(()), &[1, 2, 9][..]));
    sink.seek(1).unwrap();
    sink.try_push(5).unwrap();
    assert_eq!(sink.into_slice(), [1, 5]);
}

#[test]
fn uninit() {
    let mut buffer = [MaybeUninit::uninit(); 3];
    let mut sink = CheckedUninit::new(&mut buffer);
    check_bookkeeping!(sink, [1, 2]);
    check_advance!(sink);
    assert_eq!(format!("{sink:?}"), "CheckedUninit { written: [1, 2, 3], capacity: 3 }");
    sink.clear();
    sink.try_push(7).unwrap();
    assert_eq!(sink.into_slice(), [7]);
}

#[test]
fn uninit_leaves_its_items_alive() {
    let mut buffer = [MaybeUninit::<String>::uninit()];
    assert_eq!(checked_copy(["alive".to_owned()], CheckedUninit::new(&mut buffer)), Ok(1));
    assert_eq!(unsafe { buffer[0].assume_init_read() }, "alive");
}

#[test]
fn vec() {
    let mut sink = CheckedVec::try_with_capacity(3).unwrap();
    check_bookkeeping!(sink, [1, 2]);
    check_advance!(sink);
    assert_eq!(sink.into_vec(), [1, 2, 3]);
    assert!(CheckedVec::<u64>::try_with_capacity(usize::MAX).is_err());
    assert_eq!(CheckedVec::<()>::try_with_capacity(2).unwrap().spare_capacity_mut().len(), 2);
}

#[test]
fn backward() {
    let mut buffer = [9; 3];
    let mut sink = BackwardSlice::new(&mut buffer);
    check_bookkeeping!(sink, [2, 1]);
    assert_eq!(sink.into_slice(), [2, 1]);
    let mut sink = BackwardSlice::new(&mut buffer);
    sink.try_push(0).unwrap();
    assert_eq!(checked_copy_backward([4, 5, 6], &mut sink), Err(Overrun::new(3, 4)));
    assert_eq!(buffer, [5, 6, 0]);
}

#[test]
fn a_misaligned_pointer_is_refused() {
    let mut buffer = [0_u16; 4];
    let pointer = buffer.as_mut_ptr().wrapping_byte_add(1);
    assert_eq!(
        unsafe { CheckedSlice::from_raw_parts(pointer, 1) }.err(),
        Some(PointerError::Misaligned)
    );
    assert_eq!(
        unsafe { CheckedUninit::from_raw_parts(pointer, 0) }.err(),
        Some(PointerError::Misaligned)
    );
    assert_eq!(
        unsafe { CheckedCStr::from_raw_parts(pointer, 1) }.err(),
        Some(PointerError::Misaligned)
    );
}

#[test]
fn an_item_counts_even_if_dropping_the_old_one_panics() {
    struct Old(bool);
    impl Drop for Old {
        fn drop(&mut self) {
            assert!(!self.0);
        }
    }
    let mut buffer = [Old(true), Old(true), Old(false)];
    let mut sink = CheckedSlice::new(&mut buffer).limit(2);
    assert!(panics(|| sink.try_push(Old(false))));
    assert!(panics(|| checked_copy([Old(false)], &mut sink)));
    assert_eq!((sink.remaining(), sink.into_inner().len()), (Some(0), 2));
}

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
fn counter_drops_what_it_counts() {
    struct Noisy<'a>(&'a Cell<usize>);
    impl Drop for Noisy<'_> {
        fn drop(&mut self) {
            bump(self.0);
        }
    }
    let (drops, mut counter) = (Cell::new(0), Counter::default());
    assert_eq!(checked_generate_n(&mut counter, 3, || Noisy(&drops)), Ok(3));
    counter.try_push(Noisy(&drops)).unwrap();
    assert_eq!((counter.count(), drops.get(), counter.remaining()), (4, 4, None));
    assert_eq!(format!("{counter:?}"), "Counter { count: 4 }");
}

#[test]
fn debug_needs_nothing_of_closures_and_items() {
    assert_eq!(
        format!("{:?}", from_fn(|item: u8| Err(Rejected { item, error: () }))),
        "FromFn { .. }"
    );
    assert_eq!(
        format!("{:?}", Delimited::<u8, _>::new(Vec::new(), "")),
        "Delimited { failed: false, .. }"
    );
}

#[test]
#[cfg(all(feature = "arrayvec", feature = "heapless"))]
fn inline_vectors_are_sinks() {
    fn check(mut sink: impl BoundedSink<Item = u8, Error = Overrun>) {
        assert_eq!((sink.try_push(1), sink.remaining()), (Ok(()), Some(2)));
        assert_eq!(checked_copy([2, 3, 4, 5], &mut sink), Err(Overrun::new(3, 5)));
        assert_eq!(sink.try_push(4), Err(Rejected { item: 4, error: Overrun::new(3, 4) }));
    }
    let (mut array, mut heapless) =
        (arrayvec::ArrayVec::<u8, 3>::new(), heapless::Vec::<u8, 3, u8>::new());
    check(&mut array);
    check(&mut heapless);
    assert_eq!([&array[..], &heapless[..]], [[1, 2, 3]; 2]);
}

#[test]
fn debug_shows_nothing_that_a_buffer_held_before() {
    fn shown(mut sink: impl CheckedSink<Item = u8> + std::fmt::Debug) -> String {
        assert!(sink.try_push(1).is_ok());
        format!("{sink:?}")
    }
    let (key, other) = (&mut [77; 4], &mut [77; 4]);
    assert_eq!(shown(CheckedSlice::new(key)), "CheckedSlice { written: [1], capacity: 4 }");
    assert_eq!(shown(BackwardSlice::new(key)), "BackwardSlice { written: [1], capacity: 4 }");
    let mut vec = vec![77; 4];
    vec.clear();
    for text in [
        shown(CheckedUninit::new(&mut [std::mem::MaybeUninit::new(77); 4])),
        shown(back_inserter(&mut vec)),
        shown(CheckedVec::from(vec)),
        shown(CheckedSlice::new(key).chain(BackwardSlice::new(other)).limit(3)),
        shown(Delimited::new(&mut key[..], "")),
        shown(Delimited::new(std::io::Cursor::new(&mut key[..]), "")),
        format!("{:?}", CheckedSlice::new(key).writer()),
        format!("{:?}", CheckedCStr::new(key)),
    ] {
        assert!(!text.contains("77"), "{text}");
    }
}

#[test]
fn clear_starts_a_slice_again_and_erases_nothing() {
    let mut buffer = [0; 4];
    let mut forward = CheckedSlice::new(&mut buffer);
    forward.try_push_slice(&[1, 2]).unwrap();
    forward.clear();
    forward.try_push(3).unwrap();
    let mut backward = BackwardSlice::new(&mut buffer);
    backward.try_push(4).unwrap();
    backward.clear();
    backward.try_push(5).unwrap();
    assert_eq!(buffer, [3, 2, 0, 5]);
}

#[test]
fn a_checked_vec_compares_and_iterates_as_its_items() {
    fn total(items: impl AsRef<[u8]>) -> u8 {
        items.as_ref().iter().sum()
    }
    let mut vec = CheckedVec::try_with_capacity(9).unwrap();
    checked_copy([1, 1, 2], &mut vec).unwrap();
    assert_eq!(vec, [1, 1, 2]);
    assert!(vec != [1, 1] && vec != [1, 1, 3] && vec == vec![1, 1, 2]);

    let mut next = CheckedVec::<u8>::try_with_capacity(2).unwrap();
    assert_eq!(checked_unique_copy(&vec, &mut next), Ok(2));
    assert_eq!((Vec::from_iter(&next), total(&vec)), (vec![&1, &2], 4));
    assert_eq!(total(next), 3);
}

#[test]
fn two_vectors_are_equal_if_their_items_are() {
    let (full, mut roomy) =
        (CheckedVec::from(vec![1, 2]), CheckedVec::try_with_capacity(9).unwrap());
    for (item, equal) in [(1, false), (2, true), (3, false)] {
        roomy.try_push(item).unwrap();
        assert_eq!([full == roomy, roomy == full, full[..] == roomy], [equal; 3]);
    }
    let other = CheckedVec::from(vec![1, 3]);
    assert_ne!(full, other);
}

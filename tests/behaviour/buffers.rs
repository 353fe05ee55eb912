//! What the slice, uninitialised, vector and backward sinks have beyond the trait.

use crate::support::bump;
use checked_sink::*;
use std::{cell::Cell, mem::MaybeUninit};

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

#[test]
fn zero_sized_items() {
    let mut buffer = [(); 4];
    let mut sink = CheckedSlice::new(&mut buffer);
    assert_eq!(checked_copy([(); 3], &mut sink), Ok(3));
    assert_eq!(checked_copy([(); 2], &mut sink), Err(Overrun::new(4, 5)));

    thread_local!(static DROPS: Cell<usize> = const { Cell::new(0) });
    struct Unit;
    impl Drop for Unit {
        fn drop(&mut self) {
            DROPS.with(bump);
        }
    }
    let mut sink = CheckedVec::try_with_capacity(4).unwrap();
    assert_eq!(checked_copy([Unit, Unit, Unit], &mut sink), Ok(3));
    assert_eq!(checked_copy([Unit, Unit], &mut sink), Err(Overrun::new(4, 5)));
    assert_eq!(DROPS.get(), 1);
    drop(sink);
    assert_eq!(DROPS.get(), 5);
}

#[test]
fn capacity_is_not_taken_for_length() {
    let mut vec = Vec::with_capacity(4);
    assert_eq!(checked_copy([5, 6, 7], CheckedSlice::new(&mut vec)), Err(Overrun::new(0, 3)));
    let address = vec.as_ptr();
    let mut sink = CheckedVec::from(vec);
    assert_eq!(checked_copy([5, 6, 7], &mut sink), Ok(3));
    assert_eq!((sink.as_slice(), sink.as_ptr()), (&[5, 6, 7][..], address));
}

#[test]
fn an_exact_fit_is_taken_and_an_excess_is_not_dropped() {
    let mut sink = CheckedVec::try_with_capacity(4).unwrap();
    checked_copy([1, 2], &mut sink).unwrap();
    assert_eq!(checked_copy((30..36).filter(|n| n % 2 == 1), &mut sink), Err(Overrun::new(4, 5)));
    assert_eq!(*sink, [1, 2, 31, 33]);
    sink.clear();
    assert_eq!(checked_copy(1..=4, &mut sink), Ok(4));
}

#[test]
fn words_with_a_length_prefix() {
    let mut buffer = [0; 9];
    let mut sink = CheckedSlice::new(&mut buffer);
    for word in ["one", "four", "x"] {
        let start = sink.len();
        match sink.try_push_slice(&[0]).and_then(|()| sink.try_push_slice(word.as_bytes())) {
            Ok(()) => sink.as_mut_slice()[start] = word.len() as u8,
            Err(_) => sink.truncate(start),
        }
    }
    assert_eq!(sink.as_slice(), b"\x03one\x04four");
}

#[test]
fn advance_lends_slots_or_changes_nothing() {
    let mut buffer = [1, 2, 3];
    let mut sink = CheckedSlice::new(&mut buffer);
    assert_eq!(sink.advance(2), Ok(&mut [1, 2][..]));
    assert_eq!(sink.advance(2), Err(Overrun::new(3, 4)));
    assert_eq!((sink.len(), sink.spare_capacity_mut()), (2, &mut [3][..]));
    assert_eq!(sink.advance(1), Ok(&mut [3][..]));
}

#[test]
fn a_checked_vec_moves_its_items_as_a_vec_does() {
    let words = || CheckedVec::from(vec![String::from("a"), String::from("b")]);
    let mut vec = words();
    for word in &mut vec {
        word.push('!');
    }
    let address = vec.as_ptr();
    let moved = Vec::from(vec);
    assert_eq!((moved.as_ptr(), moved.concat()), (address, "a!b!".into()));
    assert_eq!(words().into_iter().reduce(|all, word| all + &word).unwrap(), "ab");
}

#[test]
fn a_checked_vec_hashes_as_a_vec_does() {
    use std::hash::{BuildHasher, RandomState};

    let (mut roomy, hasher) = (CheckedVec::try_with_capacity(9).unwrap(), RandomState::new());
    roomy.try_push_slice(&[1, 2]).unwrap();
    assert_eq!(hasher.hash_one(&roomy), hasher.hash_one(vec![1, 2]));
    let set = std::collections::HashSet::from([roomy, vec![1, 2].into(), vec![2].into()]);
    assert_eq!(set.len(), 2);
}

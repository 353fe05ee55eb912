//! The hidden hooks change no result, so only these tests notice if a sink loses one.

use super::{Room::*, *};
use crate::source::as_slice;
use core::mem::MaybeUninit;
use std::{
    collections::{BinaryHeap, VecDeque},
    string::String,
    vec::Vec,
};

/// The sure room; how many slots the sink lends for two items and then for nine; and the sure room
/// then.
fn hooks(mut sink: impl CheckedSink<Item = char>) -> (Room, [usize; 2], Room) {
    let before = sink.sure_room(Token);
    let counts = ['c', 'j'].map(|end| Output::new(&mut sink).fill_zipped('a'..end, Some));
    (before, counts, sink.sure_room(Token))
}

#[test]
fn contiguous_sinks_have_sure_room_and_lend_it() {
    let five = (Sure(5), [2, 3], Full);
    assert_eq!(hooks(&mut CheckedSlice::new(&mut [' '; 5])), five);
    assert_eq!(hooks(CheckedSlice::new(&mut [' '; 9]).limit(5)), five);
    assert_eq!(hooks(BackwardSlice::new(&mut [' '; 5])), five);
    assert_eq!(hooks(CheckedUninit::new(&mut [MaybeUninit::uninit(); 5])), five);
    assert_eq!(hooks(CheckedVec::try_with_capacity(5).unwrap()), five);
    assert_eq!(hooks(bounded_inserter(&mut ::arrayvec::ArrayVec::<_, 5>::new())), five);
    assert_eq!(hooks(BackwardSlice::new(&mut [' '; 9]).map_err(|error| error).limit(5)), five);
    assert_eq!(hooks(::heapless::Vec::<_, 5>::new()), five);
    let object: &mut dyn CheckedSink<Item = _, Error = _> =
        &mut CheckedVec::from(Vec::with_capacity(5));
    assert_eq!(hooks(object), five);
    assert_eq!(Output::new(&mut CheckedSlice::new(&mut [' '; 5])).sure_room(), 5);
}

#[test]
fn a_sink_that_can_grow_or_spill_is_never_full() {
    let five = (Sure(5), [2, 3], Unknown);
    assert_eq!(hooks(back_inserter(&mut Vec::with_capacity(5))), five);
    let (second, spills) = (&mut [' '; 1], (Sure(5), [2, 3], Sure(1)));
    assert_eq!(hooks(CheckedSlice::new(&mut [' '; 5]).chain(CheckedSlice::new(second))), spills);
    assert_eq!(hooks(back_inserter(&mut VecDeque::with_capacity(5))), five);
    assert_eq!(hooks(inserter(&mut Vec::with_capacity(5))), five);
    assert_eq!(hooks(front_inserter(&mut VecDeque::with_capacity(5))), five);
}

#[test]
fn some_sinks_lend_nothing() {
    let five = (Sure(5), [0, 0], Sure(5));
    assert_eq!(hooks(inserter(&mut BinaryHeap::with_capacity(5))), five);
    assert_eq!(hooks(back_inserter(&mut String::with_capacity(9))), (Text, [0, 0], Text));
    assert_eq!(hooks(bounded_inserter(&mut ::heapless::Deque::<_, 5>::new())), five);
    assert_eq!(hooks(::heapless::Vec::<_, 5, u8>::new()), five);
    assert_eq!(hooks(Counter::new()), (PassesOn, [0, 0], PassesOn));
}

#[test]
fn a_vec_by_value_goes_as_a_slice() {
    let source = Vec::from([1_u32, 2]).into_iter();
    let (view, copier) = as_slice::<_, CheckedVec<u32>>(&source).unwrap();
    assert_eq!(copier.push_some(&mut CheckedVec::try_with_capacity(3).unwrap(), view.items), 2);
}

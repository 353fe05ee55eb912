//! Random sequences of calls on random sinks, against a vector with a capacity.
#![no_main]

#[path = "../../tests/support/bursty.rs"]
mod bursty;

use arbitrary::Arbitrary;
use bursty::Bursty;
use checked_sink::*;
use std::{collections::VecDeque, mem::MaybeUninit};

/// On the heap, so that the sanitizer sees an item leaked or dropped twice.
type Item = Box<u8>;

#[derive(Arbitrary, Debug)]
enum Call {
    Push(u8),
    Reserve(u8),
    Flush,
    PushSlice(Vec<u8>),
    CopySlice(Vec<u8>),
    ByKey { keeps: bool, items: Vec<u8>, keys: Vec<u8> },
    Copy { items: Vec<u8>, hint: u8 },
    CopyN(Vec<u8>, u8),
    CopyIf(Vec<u8>),
    Fill(u8),
    Unique(Vec<u8>),
    Rotate(Vec<u8>, u8),
    Resume(Vec<u8>),
    Combine { operation: Operation, a: Vec<u8>, b: Vec<u8>, known_sorted: bool },
}

#[derive(Arbitrary, Debug)]
enum Operation {
    Intersection,
    Union,
    Difference,
    SymmetricDifference,
    Merge,
}

#[derive(Arbitrary, Debug)]
enum Kind {
    Slice,
    Uninit,
    Vec,
    Backward,
    Chain(u8),
    LimitedVec,
    LimitedFront,
    Object,
    LimitedDeque,
    FixedVec,
    FixedView,
    FixedDeque,
    Bursty { burst: u8, excess: usize },
}

struct Hinted<I>(I, usize);

impl<I: Iterator> Iterator for Hinted<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.1, Some(self.1))
    }
}

fn boxed(items: &[u8]) -> Vec<Item> {
    items.iter().copied().map(Box::new).collect()
}

fn combine<S: CheckedSink<Item = Item>>(
    operation: &Operation,
    a: impl IntoIterator<Item: Element<Item>>,
    b: impl IntoIterator<Item: Element<Item>>,
    sink: S,
) -> (Option<usize>, fn(usize, usize) -> usize) {
    match operation {
        Operation::Intersection => (checked_set_intersection(a, b, sink).ok(), usize::min),
        Operation::Union => (checked_set_union(a, b, sink).ok(), usize::max),
        Operation::Difference => (checked_set_difference(a, b, sink).ok(), usize::saturating_sub),
        Operation::SymmetricDifference => {
            (checked_set_symmetric_difference(a, b, sink).ok(), usize::abs_diff)
        }
        Operation::Merge => (checked_merge(a, b, sink).ok(), usize::saturating_add),
    }
}

/// Makes the call. Gives its count, the model's whole result, and whether the input was good.
fn make<S: CheckedSink<Item = Item>>(
    call: &Call,
    room: usize,
    sink: &mut S,
) -> (Option<usize>, Vec<u8>, bool) {
    match call {
        Call::Push(item) => (sink.try_push(Box::new(*item)).ok().map(|()| 1), vec![*item], true),
        Call::Reserve(count) => (
            sink.try_reserve(usize::from(*count)).ok().map(|()| 0),
            vec![],
            usize::from(*count) <= room,
        ),
        Call::Flush => (sink.try_flush().ok().map(|()| 0), vec![], true),
        Call::PushSlice(items) => {
            let fits: bool = items.len() <= room;
            let count = sink.try_push_slice(&boxed(items)).ok().map(|()| items.len());
            (count, if fits { items.clone() } else { vec![] }, fits)
        }
        Call::CopySlice(items) => (checked_copy(&boxed(items), sink).ok(), items.clone(), true),
        Call::ByKey { keeps, items, keys } => {
            let (mut items, mut keys) = (items.clone(), keys.clone());
            items.sort();
            keys.sort();
            let count = if *keeps {
                checked_set_intersection_by_key(boxed(&items), &keys, sink, |item| &**item)
            } else {
                checked_set_difference_by_key(&boxed(&items), &keys, sink, |item| &**item)
            };
            items.retain(|item| keys.contains(item) == *keeps);
            (count.ok(), items, true)
        }
        Call::Copy { items, hint } => (
            checked_copy(Hinted(boxed(items).into_iter(), usize::from(*hint)), sink).ok(),
            items.clone(),
            true,
        ),
        Call::CopyN(items, count) => {
            let count = usize::from(*count);
            (
                checked_copy_n(&boxed(items), count, sink).ok(),
                items.iter().copied().take(count).collect(),
                count <= items.len(),
            )
        }
        Call::CopyIf(items) => (
            checked_copy_if(boxed(items), sink, |item| **item < 99).ok(),
            items.iter().copied().filter(|item| *item < 99).collect(),
            true,
        ),
        Call::Fill(count) => (
            checked_fill_n(sink, usize::from(*count), Box::new(7)).ok(),
            vec![7; usize::from(*count)],
            true,
        ),
        Call::Unique(items) => (
            checked_unique_copy(boxed(items), sink).ok(),
            items.chunk_by(u8::eq).map(|run| run[0]).collect(),
            true,
        ),
        Call::Rotate(items, mid) => {
            let halves: Option<(&[u8], &[u8])> = items.split_at_checked(usize::from(*mid));
            let whole: Vec<u8> = halves.map_or(vec![], |(front, back)| [back, front].concat());
            (
                checked_rotate_copy(&boxed(items), usize::from(*mid), sink).ok(),
                whole,
                halves.is_some(),
            )
        }
        Call::Resume(items) => {
            let mut source = boxed(items).into_iter().resumable();
            let count: Option<usize> = source.resume(sink).ok();
            assert!(source.into_iter().map(|item| *item).eq(items.iter().copied().skip(room)));
            (count, items.clone(), true)
        }
        Call::Combine { operation, a, b, known_sorted } => {
            let (mut x, mut y) = (boxed(a), boxed(b));
            x.sort();
            y.sort();
            let (count, keep) = if *known_sorted {
                combine(operation, Sorted::new(&x).unwrap(), &y, sink)
            } else {
                combine(operation, x, y, sink)
            };
            let mut counts: [[usize; 2]; 256] = [[0; 2]; 256];
            a.iter().for_each(|&key| counts[usize::from(key)][0] += 1);
            b.iter().for_each(|&key| counts[usize::from(key)][1] += 1);
            (
                count,
                (0..=255)
                    .zip(counts)
                    .flat_map(|(key, [m, n])| std::iter::repeat_n(key, keep(m, n)))
                    .collect(),
                true,
            )
        }
    }
}

/// Makes the calls, and gives what the sink should then hold.
fn drive(calls: &[Call], capacity: usize, mut sink: impl CheckedSink<Item = Item>) -> Vec<Item> {
    let mut model: Vec<u8> = Vec::new();
    for call in calls {
        let room: usize = capacity - model.len();
        let (count, whole, good_input) = make(call, room, &mut sink);
        assert_eq!(count, (good_input && whole.len() <= room).then_some(whole.len()), "{call:?}");
        model.extend(whole.iter().take(room));
        assert_eq!(sink.remaining(), Some(capacity - model.len()), "{call:?}");
    }
    boxed(&model)
}

libfuzzer_sys::fuzz_target!(|input: (Kind, u8, Vec<Call>)| {
    let (kind, capacity, calls) = (input.0, usize::from(input.1), &input.2);
    let mut held: Vec<Item> = boxed(&vec![0; capacity]);
    let mut expected: Vec<Item> = match kind {
        Kind::Slice => drive(calls, capacity, CheckedSlice::new(&mut held)),
        Kind::Object => drive(
            calls,
            capacity,
            &mut CheckedSlice::new(&mut held) as &mut dyn CheckedSink<Item = _, Error = _>,
        ),
        Kind::Bursty { burst, excess } => {
            let inner = CheckedSlice::new(&mut held);
            drive(
                calls,
                capacity,
                Bursty { inner, burst: usize::from(burst % 8), excess, on_offer: || () },
            )
        }
        Kind::LimitedDeque => {
            let mut deque: VecDeque<Item> = VecDeque::new();
            let expected = drive(calls, capacity, back_inserter(&mut deque).limit(capacity));
            return assert_eq!(deque, expected);
        }
        Kind::FixedVec => {
            let mut vec: arrayvec::ArrayVec<Item, 40> = arrayvec::ArrayVec::new();
            return assert_eq!(drive(calls, 40, bounded_inserter(&mut vec)), *vec);
        }
        Kind::FixedView => {
            let mut vec: heapless::Vec<Item, 40, u8> = heapless::Vec::new();
            return assert_eq!(drive(calls, 40, bounded_inserter(vec.as_mut_view())), *vec);
        }
        Kind::FixedDeque => {
            let mut deque: heapless::Deque<Item, 40> = heapless::Deque::new();
            return assert!(drive(calls, 40, bounded_inserter(&mut deque)).iter().eq(&deque));
        }
        Kind::Backward => (drive(calls, capacity, BackwardSlice::new(&mut held)), held.reverse()).0,
        Kind::Chain(split) => {
            let (first, second) = held.split_at_mut(capacity.min(split.into()));
            let mut sink = CheckedSlice::new(first).chain(CheckedSlice::new(second));
            let expected: Vec<Item> = drive(calls, capacity, &mut sink);
            let (first, second) = sink.get_ref();
            assert_eq!([first.as_slice(), second.as_slice()].concat(), expected);
            expected
        }
        Kind::Uninit => {
            let mut slots: Box<[MaybeUninit<Item>]> = Box::new_uninit_slice(capacity);
            let mut sink = CheckedUninit::new(&mut slots);
            assert_eq!(drive(calls, capacity, &mut sink), sink.as_slice());
            return sink.clear();
        }
        Kind::Vec => {
            let mut sink = CheckedVec::try_with_capacity(capacity).unwrap();
            return assert_eq!(drive(calls, capacity, &mut sink), *sink);
        }
        Kind::LimitedVec => {
            let mut vec: Vec<Item> = Vec::new();
            return assert_eq!(
                drive(calls, capacity, back_inserter(&mut vec).limit(capacity)),
                vec
            );
        }
        Kind::LimitedFront => {
            let mut deque: VecDeque<Item> = VecDeque::new();
            return assert!(
                drive(calls, capacity, front_inserter(&mut deque).limit(capacity))
                    .iter()
                    .eq(deque.iter().rev())
            );
        }
    };
    // The slots past the prefix are as they were.
    expected.resize(capacity, Box::new(0));
    assert_eq!(held, expected);
});

//! Random sequences of calls on random sinks, against a vector with a capacity.
#![no_main]

#[path = "../../tests/support/bursty.rs"]
mod bursty;

use arbitrary::{Arbitrary, Unstructured};
use bursty::Bursty;
use checked_sink::*;
use std::{borrow::Borrow, collections::VecDeque, fmt::Debug, mem::MaybeUninit, ops::Deref};

/// A box lets the sanitizer see an item leaked or dropped twice. A bare byte reaches the batches,
/// the marks and the kernels.
trait Item: Clone + Ord + Debug + From<u8> + Borrow<u8> {}
impl Item for Box<u8> {}
impl Item for u8 {}

fn key(item: &impl Item) -> u8 {
    *item.borrow()
}

/// Mostly short, and at times up to twice the largest threshold or batch in `src`.
#[derive(Clone, Copy, Debug)]
struct Length(usize);

impl Arbitrary<'_> for Length {
    fn arbitrary(input: &mut Unstructured<'_>) -> arbitrary::Result<Self> {
        let most = if u8::arbitrary(input)? % 32 == 1 { 8192 } else { 255 };
        input.int_in_range(0..=most).map(Self)
    }
}

/// A pattern, at times repeated to a `Length`, as the fuzzer's inputs are short.
#[derive(Debug)]
struct List(Vec<u8>);

impl Arbitrary<'_> for List {
    fn arbitrary(input: &mut Unstructured<'_>) -> arbitrary::Result<Self> {
        let (pattern, len): (Vec<u8>, Option<Length>) = input.arbitrary()?;
        let len = len.map_or(pattern.len(), |len| len.0);
        Ok(Self(pattern.into_iter().cycle().take(len).collect()))
    }
}

impl Deref for List {
    type Target = Vec<u8>;

    fn deref(&self) -> &Vec<u8> {
        &self.0
    }
}

#[derive(Arbitrary, Debug)]
enum Call {
    Push(u8),
    Reserve(u8),
    Flush,
    PushSlice(List),
    CopySlice(List),
    ByKey { keeps: bool, items: List, keys: List },
    Copy { items: List, hint: u8 },
    CopyN(List, Length),
    CopyIf { items: List, borrowed: bool },
    Fill(Length),
    Transform(List),
    Sums(List),
    Unique(List),
    Rotate(List, u8),
    Resume(List),
    Combine { operation: Operation, a: List, b: List, known_sorted: bool },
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
    MapErr,
    LimitedDeque { held: u8 },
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

fn made<T: Item>(keys: &[u8]) -> Vec<T> {
    keys.iter().copied().map(T::from).collect()
}

fn combine<T: Item, S: CheckedSink<Item = T>>(
    operation: &Operation,
    a: impl IntoIterator<Item: Element<T>>,
    b: impl IntoIterator<Item: Element<T>>,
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
fn make<T: Item, S: CheckedSink<Item = T>>(
    call: &Call,
    room: usize,
    sink: &mut S,
) -> (Option<usize>, Vec<u8>, bool) {
    match call {
        Call::Push(item) => (sink.try_push(T::from(*item)).ok().map(|()| 1), vec![*item], true),
        Call::Reserve(count) => (
            sink.try_reserve(usize::from(*count)).ok().map(|()| 0),
            vec![],
            usize::from(*count) <= room,
        ),
        Call::Flush => (sink.try_flush().ok().map(|()| 0), vec![], true),
        Call::PushSlice(items) => {
            let fits: bool = items.len() <= room;
            let count = sink.try_push_slice(&made::<T>(items)).ok().map(|()| items.len());
            (count, if fits { items.to_vec() } else { vec![] }, fits)
        }
        Call::CopySlice(items) => {
            (checked_copy(&made::<T>(items), sink).ok(), items.to_vec(), true)
        }
        Call::ByKey { keeps, items, keys } => {
            let (mut items, mut keys) = (items.to_vec(), keys.to_vec());
            items.sort();
            keys.sort();
            let count = if *keeps {
                checked_set_intersection_by_key(
                    made::<T>(&items),
                    &keys,
                    sink,
                    Borrow::<u8>::borrow,
                )
            } else {
                checked_set_difference_by_key(&made::<T>(&items), &keys, sink, Borrow::<u8>::borrow)
            };
            items.retain(|item| keys.binary_search(item).is_ok() == *keeps);
            (count.ok(), items, true)
        }
        Call::Copy { items, hint } => (
            checked_copy(Hinted(made::<T>(items).into_iter(), usize::from(*hint)), sink).ok(),
            items.to_vec(),
            true,
        ),
        Call::CopyN(items, count) => {
            let Length(count) = *count;
            (
                checked_copy_n(&made::<T>(items), count, sink).ok(),
                items.iter().copied().take(count).collect(),
                count <= items.len(),
            )
        }
        Call::CopyIf { items, borrowed } => {
            let count = match borrowed {
                true => checked_copy_if(&made::<T>(items), sink, |item| key(item) < 99),
                false => checked_copy_if(made::<T>(items), sink, |item| key(item) < 99),
            };
            (count.ok(), items.iter().copied().filter(|item| *item < 99).collect(), true)
        }
        Call::Fill(Length(count)) => {
            (checked_fill_n(sink, *count, T::from(7)).ok(), vec![7; *count], true)
        }
        Call::Transform(items) => {
            let count = checked_transform(items.iter(), sink, |item| T::from(!item));
            (count.ok(), items.iter().map(|item| !item).collect(), true)
        }
        Call::Sums(items) => {
            let add = |x: &T, y: &T| T::from(key(x).wrapping_add(key(y)));
            let mut sum: u8 = 0;
            let sums = items.iter().map(|item| {
                sum = sum.wrapping_add(*item);
                sum
            });
            (checked_partial_sum_by(&made::<T>(items), sink, add).ok(), sums.collect(), true)
        }
        Call::Unique(items) => (
            checked_unique_copy(made::<T>(items), sink).ok(),
            items.chunk_by(u8::eq).map(|run| run[0]).collect(),
            true,
        ),
        Call::Rotate(items, mid) => {
            let halves: Option<(&[u8], &[u8])> = items.split_at_checked(usize::from(*mid));
            let whole: Vec<u8> = halves.map_or(vec![], |(front, back)| [back, front].concat());
            (
                checked_rotate_copy(&made::<T>(items), usize::from(*mid), sink).ok(),
                whole,
                halves.is_some(),
            )
        }
        Call::Resume(items) => {
            let mut source = made::<T>(items).into_iter().resumable();
            let count: Option<usize> = source.resume(sink).ok();
            assert!(source.into_iter().map(|item| key(&item)).eq(items.iter().copied().skip(room)));
            (count, items.to_vec(), true)
        }
        Call::Combine { operation, a, b, known_sorted } => {
            let (mut x, mut y) = (made::<T>(a), made::<T>(b));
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
fn drive<T: Item>(calls: &[Call], capacity: usize, mut sink: impl CheckedSink<Item = T>) -> Vec<T> {
    let mut model: Vec<u8> = Vec::new();
    for call in calls {
        let room: usize = capacity - model.len();
        let (count, whole, good_input) = make(call, room, &mut sink);
        assert_eq!(count, (good_input && whole.len() <= room).then_some(whole.len()), "{call:?}");
        model.extend(whole.iter().take(room));
        assert_eq!(sink.remaining(), Some(capacity - model.len()), "{call:?}");
    }
    made::<T>(&model)
}

#[derive(Arbitrary, Debug)]
enum Target {
    Boxes(Kind),
    Bytes(Kind),
    Writer,
}

libfuzzer_sys::fuzz_target!(|input: (Target, bool, Length, Vec<Call>)| {
    let (target, is_roomy, Length(capacity), calls) = input;
    let capacity = capacity + if is_roomy { 8192 } else { 0 };
    match target {
        Target::Boxes(kind) => run::<Box<u8>>(kind, capacity.min(300), &calls),
        Target::Bytes(kind) => run::<u8>(kind, capacity, &calls),
        Target::Writer => {
            let mut sink = from_writer(Vec::new()).limit(capacity);
            assert_eq!(drive(&calls, capacity, &mut sink), sink.into_inner().into_inner());
        }
    }
});

fn run<T: Item>(kind: Kind, capacity: usize, calls: &[Call]) {
    let mut held: Vec<T> = made::<T>(&vec![0; capacity]);
    let mut expected: Vec<T> = match kind {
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
        Kind::MapErr => drive(calls, capacity, CheckedSlice::new(&mut held).map_err(drop)),
        Kind::LimitedDeque { held } => {
            let mut deque = VecDeque::<T>::new();
            (0..held).for_each(|key| deque.push_front(T::from(key)));
            let expected = drive(calls, capacity, back_inserter(&mut deque).limit(capacity));
            return assert_eq!(deque.split_off(held.into()), expected);
        }
        Kind::FixedVec => {
            let mut vec: arrayvec::ArrayVec<T, 40> = arrayvec::ArrayVec::new();
            return assert_eq!(drive(calls, 40, bounded_inserter(&mut vec)), *vec);
        }
        Kind::FixedView => {
            let mut vec: heapless::Vec<T, 40, u8> = heapless::Vec::new();
            return assert_eq!(drive(calls, 40, bounded_inserter(vec.as_mut_view())), *vec);
        }
        Kind::FixedDeque => {
            let mut deque: heapless::Deque<T, 40> = heapless::Deque::new();
            return assert!(drive(calls, 40, bounded_inserter(&mut deque)).iter().eq(&deque));
        }
        Kind::Backward => (drive(calls, capacity, BackwardSlice::new(&mut held)), held.reverse()).0,
        Kind::Chain(split) => {
            let (first, second) = held.split_at_mut(capacity.min(split.into()));
            let mut sink = CheckedSlice::new(first).chain(CheckedSlice::new(second));
            let expected: Vec<T> = drive(calls, capacity, &mut sink);
            let (first, second) = sink.get_ref();
            assert_eq!([first.as_slice(), second.as_slice()].concat(), expected);
            expected
        }
        Kind::Uninit => {
            let mut slots: Box<[MaybeUninit<T>]> = Box::new_uninit_slice(capacity);
            let mut sink = CheckedUninit::new(&mut slots);
            assert_eq!(drive(calls, capacity, &mut sink), sink.as_slice());
            return sink.clear();
        }
        Kind::Vec => {
            let mut sink = CheckedVec::<T>::try_with_capacity(capacity).unwrap();
            return assert_eq!(drive(calls, capacity, &mut sink), *sink);
        }
        Kind::LimitedVec => {
            let mut vec: Vec<T> = Vec::new();
            return assert_eq!(
                drive(calls, capacity, back_inserter(&mut vec).limit(capacity)),
                vec
            );
        }
        Kind::LimitedFront => {
            let mut deque: VecDeque<T> = VecDeque::new();
            return assert!(
                drive(calls, capacity, front_inserter(&mut deque).limit(capacity))
                    .iter()
                    .eq(deque.iter().rev())
            );
        }
    };
    // The slots past the prefix are as they were.
    expected.resize(capacity, T::from(0));
    assert_eq!(held, expected);
}

//! Every kind of sink, empty and in use.

#[path = "../support/bursty.rs"]
mod bursty;

use crate::{
    calls::{Bulk, Other, source},
    case::Column,
    items::{Item, Owning, Pair, keys},
};
use checked_sink::*;
#[cfg(feature = "alloc")]
use std::collections::*;
use std::mem::MaybeUninit;

/// The room of a sink that has no bound.
const ANY: usize = usize::MAX;

/// Something to do with a sink of any type, which takes exactly `room` more items.
pub trait Job<T> {
    fn run(&mut self, sink: impl CheckedSink<Item = T>, room: usize);
}

/// What a sink keeps of the items that it takes.
#[derive(Clone, Copy)]
#[cfg_attr(not(feature = "alloc"), expect(dead_code))]
pub enum Holds {
    Sequence,
    Heap,
    Set,
    Count,
}

pub struct Kind<J> {
    pub name: &'static str,
    pub holds: Holds,
    /// Runs the job on a sink with about this room, and gives the keys that it added. A sink that
    /// grows has that much spare capacity.
    pub run: fn(usize, &mut J) -> Vec<u64>,
}

macro_rules! kinds {
    ($($(#[$only:meta])? $holds:ident $name:literal => $run:expr,)*) => {
        vec![$($(#[$only])? Kind { name: $name, holds: Holds::$holds, run: $run }),*]
    };
}

/// What a sink holds before the call.
fn old<T: Item>(count: usize) -> impl DoubleEndedIterator<Item = T> {
    std::iter::repeat_n(T::new(7), count)
}

/// The keys after `count` old ones, which must not have changed.
fn after<'a, T: Item>(count: usize, items: impl IntoIterator<Item = &'a T>) -> Vec<u64> {
    let mut keys = keys(items);
    assert!(keys.drain(..count).all(|key| key == 7));
    keys
}

/// Runs the job on a sink that has taken `$held` items first.
macro_rules! in_use {
    ($job:ident, $held:expr, $room:expr, $sink:ident = $new:expr => $items:expr) => {{
        let mut $sink = $new;
        assert!(old::<T>($held).all(|item| CheckedSink::try_push(&mut $sink, item).is_ok()));
        $job.run(&mut $sink, $room);
        after($held, $items)
    }};
}

fn slice<T: Item, const HELD: usize>(room: usize, job: &mut impl Job<T>) -> Vec<u64> {
    let mut slots = Vec::from_iter(old(HELD + room));
    in_use!(job, HELD, room, sink = CheckedSlice::new(&mut slots) => sink.as_slice())
}

fn backward<T: Item, const HELD: usize>(room: usize, job: &mut impl Job<T>) -> Vec<u64> {
    let mut slots = Vec::from_iter(old(HELD + room));
    in_use!(job, HELD, room, sink = BackwardSlice::new(&mut slots) => sink.as_slice().iter().rev())
}

fn uninit<T: Item, const HELD: usize>(room: usize, job: &mut impl Job<T>) -> Vec<u64> {
    let mut slots: Box<[MaybeUninit<T>]> = Box::new_uninit_slice(HELD + room);
    let mut sink = CheckedUninit::new(&mut slots);
    let keys = in_use!(job, HELD, room, sink = &mut sink => sink.as_slice());
    sink.clear();
    keys
}

#[cfg(feature = "alloc")]
fn vec<T: Item, const HELD: usize>(room: usize, job: &mut impl Job<T>) -> Vec<u64> {
    in_use!(job, HELD, room, sink = CheckedVec::try_with_capacity(HELD + room).unwrap() => &sink)
}

/// A growing collection, which `$new` makes with `$held` items.
#[cfg(feature = "alloc")]
macro_rules! growing {
    ($inserter:ident, |$room:pat_param| $new:expr $(, $order:ident)?) => {
        |$room, job| {
            let mut collection = $new;
            let held = collection.len();
            job.run($inserter(&mut collection), ANY);
            after::<T>(held, collection.iter()$(.$order())?)
        }
    };
}

/// A heap, a set or a map, whose keys come out sorted.
#[cfg(feature = "alloc")]
macro_rules! unordered {
    (|$room:pat_param| $new:expr) => {
        |$room, job| {
            let mut collection = $new;
            job.run(inserter(&mut collection), ANY);
            let mut keys = keys(&Vec::from_iter(collection));
            keys.sort_unstable();
            keys
        }
    };
}

/// A deque whose `held` items lie across the end of its buffer.
#[cfg(feature = "alloc")]
fn wrapped<T: Item>(held: usize, room: usize) -> VecDeque<T> {
    let mut deque = VecDeque::with_capacity(held + room);
    deque.extend(old(held / 2));
    old(held - held / 2).for_each(|item| deque.push_front(item));
    deque
}

/// A deque of three items, whose free slots lie across the end of its buffer.
#[cfg(feature = "alloc")]
fn about_to_wrap<T: Item>(room: usize) -> VecDeque<T> {
    let mut deque = VecDeque::with_capacity(3 + room);
    deque.extend(old(3 + room / 2));
    (0..room / 2).for_each(|_| drop(deque.pop_front()));
    deque
}

/// A vector of `$capacity` slots. In use, it has as many items as leave the room.
#[cfg(all(feature = "arrayvec", feature = "heapless"))]
macro_rules! fixed {
    ($vector:ty, $is_empty:literal) => {
        |room, job| {
            let mut vector = <$vector>::new();
            let held = if $is_empty { 0 } else { vector.capacity().saturating_sub(room) };
            let room = vector.capacity() - held;
            in_use!(job, held, room, sink = &mut vector => sink.iter())
        }
    };
}

/// The sinks that take any item.
pub fn kinds<T: Item, J: Job<T>>() -> Vec<Kind<J>> {
    #[allow(unused_mut, reason = "other features add to it")]
    let mut all: Vec<Kind<J>> = kinds! {
        Sequence "CheckedSlice" => slice::<T, 0>,
        Sequence "CheckedSlice in use" => slice::<T, 3>,
        Sequence "BackwardSlice" => backward::<T, 0>,
        Sequence "BackwardSlice in use" => backward::<T, 3>,
        Sequence "CheckedUninit" => uninit::<T, 0>,
        Sequence "CheckedUninit in use" => uninit::<T, 3>,
        Count "Counter" => |_, job| {
            let mut counter = Counter::new();
            job.run(&mut counter, ANY);
            vec![counter.count() as u64]
        },
        Sequence "from_fn" => |room, job| {
            let mut oracle = crate::case::Oracle { items: Vec::new(), room };
            job.run(from_fn(|item| oracle.try_push(item)), room);
            keys(&oracle.items)
        },
        Sequence "a user's sink that takes short bursts" => |room, job| {
            let mut slots = Vec::from_iter(old(room));
            let inner = CheckedSlice::new(&mut slots);
            let mut sink = bursty::Bursty { inner, burst: 5, excess: 1, on_offer: || () };
            job.run(&mut sink, room);
            keys(sink.inner.as_slice())
        },
        Sequence "a map_err of a limit of a chain" => |room, job| {
            let mut slots = Vec::from_iter(old(room + 1));
            let (first, second) = slots.split_at_mut(room / 2);
            let chain = CheckedSlice::new(first).chain(CheckedSlice::new(second));
            let mut sink = chain.limit(room).map_err(drop);
            job.run(&mut sink, room);
            let (first, second) = sink.get_ref().get_ref().get_ref();
            keys(first.as_slice().iter().chain(second.as_slice()))
        },
    };
    #[cfg(feature = "alloc")]
    all.extend::<Vec<Kind<J>>>(kinds! {
        Sequence "CheckedVec" => vec::<T, 0>,
        Sequence "CheckedVec in use" => vec::<T, 3>,
        Sequence "a new Vec" => growing!(back_inserter, |_| Vec::new()),
        Sequence "a Vec in use" => growing!(back_inserter, |room| Vec::from(wrapped(3, room))),
        Sequence "a Vec, by inserter" => growing!(inserter, |room| Vec::with_capacity(room)),
        Sequence "a new deque" => growing!(back_inserter, |_| VecDeque::new()),
        Sequence "an empty deque" => growing!(back_inserter, |room| wrapped(0, room)),
        Sequence "a long deque" => growing!(back_inserter, |room| wrapped(room + 300, room)),
        Sequence "a deque that has wrapped" => growing!(back_inserter, |room| wrapped(5, room)),
        Sequence "a deque that will wrap" => growing!(back_inserter, |room| about_to_wrap(room)),
        Sequence "a new deque's front" => growing!(front_inserter, |_| VecDeque::new(), rev),
        Sequence "a deque's front" => growing!(front_inserter, |room| about_to_wrap(room), rev),
        Sequence "a list" => growing!(back_inserter, |_| LinkedList::from_iter(old(3))),
        Sequence "a list's front" => growing!(front_inserter, |_| LinkedList::new(), rev),
        Heap "a heap" => unordered!(|room| BinaryHeap::<T>::with_capacity(room)),
        Set "a BTreeSet" => unordered!(|_| BTreeSet::<T>::new()),
        #[cfg(feature = "std")]
        Set "a HashSet" => unordered!(|_| HashSet::<T>::new()),
    });
    #[cfg(all(feature = "arrayvec", feature = "heapless"))]
    all.extend::<Vec<Kind<J>>>(kinds! {
        Sequence "ArrayVec" => fixed!(arrayvec::ArrayVec<T, 600>, true),
        Sequence "ArrayVec in use" => fixed!(arrayvec::ArrayVec<T, 600>, false),
        Sequence "heapless::Vec in use" => fixed!(heapless::Vec<T, 600>, false),
        Sequence "heapless::Vec by u8" => fixed!(heapless::Vec<T, 255, u8>, true),
        Sequence "heapless::Vec by u8, in use" => fixed!(heapless::Vec<T, 255, u8>, false),
        Sequence "heapless::Vec by u16" => fixed!(heapless::Vec<T, 9000, u16>, true),
        Sequence "heapless::Deque that has wrapped" => |room, job| {
            let mut deque = heapless::Deque::<T, 600>::new();
            let held = 600_usize.saturating_sub(room);
            assert!(old(held).all(|item| deque.push_front(item).is_ok()));
            job.run(bounded_inserter(&mut deque), 600 - held);
            after(held, &deque)
        },
    });
    all
}

pub fn texts<J: Job<char>>() -> Vec<Kind<J>> {
    fn keys_of(text: &str) -> Vec<u64> {
        text.chars().map(|character| character.key()).collect()
    }
    kinds! {
        Sequence "CheckedCStr, of a character" => |room, job| {
            let mut buffer = vec![1_u8; 3 * room + 1];
            let mut sink = CheckedCStr::new(&mut buffer);
            job.run(&mut sink, room);
            keys_of(sink.as_c_str().unwrap().to_str().unwrap())
        },
        #[cfg(feature = "alloc")]
        Sequence "a String in use, of a character" => |room, job| {
            let mut text = String::with_capacity(room % 2 * 3 * room);
            text.push('a');
            job.run(back_inserter(&mut text), ANY);
            keys_of(text.strip_prefix('a').unwrap())
        },
        #[cfg(feature = "arrayvec")]
        Sequence "ArrayString, of a character" => |_, job| {
            let mut text = arrayvec::ArrayString::<601>::new();
            job.run(bounded_inserter(&mut text), 200);
            keys_of(&text)
        },
        #[cfg(feature = "heapless")]
        Sequence "heapless::String, of a character" => |_, job| {
            let mut text = heapless::String::<602>::new();
            job.run(bounded_inserter(&mut text), 200);
            keys_of(&text)
        },
    }
}

pub fn printers<J: Job<u64>>() -> Vec<Kind<J>> {
    kinds! {
        #[cfg(feature = "std")]
        Sequence "Delimited, of eight bytes" => |_, job| {
            let mut text = Vec::new();
            job.run(Delimited::terminated(&mut text, "\n"), ANY);
            String::from_utf8(text).unwrap().lines().map(|line| line.parse().unwrap()).collect()
        },
    }
}

pub fn writers<J: Job<u8>>() -> Vec<Kind<J>> {
    kinds! {
        #[cfg(feature = "std")]
        Sequence "from_writer, of one byte" => |room, job| {
            let mut bytes = vec![0; room];
            let mut sink = from_writer(&mut bytes[..]);
            job.run(&mut sink, room);
            let written = room - sink.into_inner().len();
            keys(&bytes[..written])
        },
    }
}

pub fn maps<J: Job<Pair>>() -> Vec<Kind<J>> {
    kinds! {
        #[cfg(feature = "alloc")]
        Set "a BTreeMap, of a struct" => unordered!(|_| BTreeMap::<u32, u16>::new()),
        #[cfg(feature = "std")]
        Set "a HashMap, of a struct" => unordered!(|_| HashMap::<u32, u16>::new()),
    }
}

/// Every type of sink gets a borrowed slice, which has the most fast paths. Each other source and
/// item, and each other call, goes into a `CheckedSlice`.
pub fn bare_columns() -> Vec<Column> {
    fn a_slice<T: Item, J: Job<T>>() -> Vec<Kind<J>> {
        kinds! { Sequence "CheckedSlice" => slice::<T, 0>, }
    }
    vec![
        Column::bare::<Bulk, source::Borrowed, u64>(kinds()),
        Column::bare::<Bulk, source::Borrowed, u64>(printers()),
        Column::bare::<Bulk, source::Borrowed, u8>(writers()),
        Column::bare::<Bulk, source::Range, char>(texts()),
        Column::bare::<Bulk, source::Borrowed, Pair>(maps()),
        Column::bare::<Bulk, source::Owned, Owning>(a_slice()),
        Column::bare::<Bulk, source::Chain, Pair>(a_slice()),
        Column::bare::<Bulk, source::Map, u8>(a_slice()),
        Column::bare::<Other, source::Copied, u8>(a_slice()),
    ]
}

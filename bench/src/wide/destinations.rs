//! Each kind of sink, and the plain Rust that writes to the same buffer.

use checked_sink::*;
use std::{
    collections::{BTreeSet, BinaryHeap, HashSet, LinkedList, VecDeque},
    fmt::{Debug, Display},
    hash::Hash,
    io::Write,
    mem::MaybeUninit,
};

/// The capacity of the containers that have one in their type.
const FIXED: usize = 200_000;

/// A long deque has one slot in this many free.
const LONG: usize = 4;

pub trait Destination<T> {
    const NAME: &str;
    type Buffer;

    fn buffer(room: usize) -> Self::Buffer;
    fn same(a: &Self::Buffer, b: &Self::Buffer) -> bool;
    /// Starts the buffer again, writes the items, and gives their count.
    fn plain(items: impl Iterator<Item = T>, buffer: &mut Self::Buffer) -> usize;
    /// The same, with the source running the loop, where that can be faster.
    fn folded(items: impl Iterator<Item = T>, buffer: &mut Self::Buffer) -> usize;
    /// Starts the buffer again too.
    fn sink(buffer: &mut Self::Buffer) -> impl CheckedSink<Item = T, Error: Debug>;
}

pub trait Item: Clone + Default + PartialEq + 'static {}
impl<T: Clone + Default + PartialEq + 'static> Item for T {}

macro_rules! first_of {
    ($first:expr $(, $other:expr)?) => {
        $first
    };
}

macro_rules! destinations {
    ($(
        $name:ident $label:literal, [$($generics:tt)*] $item:ty, $buffer:ty = $make:expr,
        $($compared:ident,)? |$items:ident, $out:ident| $start:expr => $plain:expr $(=> $folded:expr)?,
        $sink:expr;
    )*) => {$(
        pub struct $name;

        impl<$($generics)*> Destination<$item> for $name {
            const NAME: &str = $label;
            type Buffer = $buffer;

            fn buffer(room: usize) -> $buffer {
                $make(room)
            }

            fn same(a: &$buffer, b: &$buffer) -> bool {
                $(let (a, b) = ($compared(a), $compared(b));)?
                a == b
            }

            #[inline(always)]
            fn plain($items: impl Iterator<Item = $item>, $out: &mut $buffer) -> usize {
                $start;
                $plain
            }

            #[inline(always)]
            fn folded($items: impl Iterator<Item = $item>, $out: &mut $buffer) -> usize {
                $start;
                first_of!($($folded,)? $plain)
            }

            #[inline(always)]
            fn sink($out: &mut $buffer) -> impl CheckedSink<Item = $item, Error: Debug> {
                $start;
                $sink
            }
        }
    )*};
}

/// Evaluates `extend`, and gives the collection's length.
macro_rules! extended {
    ($out:ident, $items:expr) => {{
        $out.extend($items);
        $out.len()
    }};
}

destinations! {
    Slice "a slice", [T: Item] T, Vec<T> = filled,
        |items, out| {} => zip(out.iter_mut(), items) => fold(out, items), CheckedSlice::new(out);
    Converted "a map_err of a slice", [T: Item] T, Vec<T> = filled,
        |items, out| {} => zip(out.iter_mut(), items) => fold(out, items),
        CheckedSlice::new(out).map_err(|overrun| overrun.needed());
    Backward "a backward slice", [T: Item] T, Vec<T> = filled,
        |items, out| {} => zip(out.iter_mut().rev(), items), BackwardSlice::new(out);
    Limited "a limit of a slice", [T: Item] T, Vec<T> = filled,
        |items, out| {} => zip(out.iter_mut(), items) => fold(out, items),
        limited(out.len(), CheckedSlice::new(out));
    Chained "a chain of slices", [T: Item] T, [Vec<T>; 2] = |room| [room / 8, room].map(filled),
        |items, out| {} => zip_both(out, items), chained(out);
    Uninit "uninitialised slots", [] u32, Vec<MaybeUninit<u32>> = |room| vec![MaybeUninit::new(0); room],
        values, |items, out| {} => zip(out.iter_mut(), items.map(MaybeUninit::new)),
        CheckedUninit::new(out);
    FixedVec "a CheckedVec", [T: Item] T, (Vec<T>, CheckedVec<T>) = both_vectors,
        either, |items, out| (out.0.clear(), out.1.clear()) => {
            let vec = &mut out.0;
            extended!(vec, items)
        }, &mut out.1;
    ReusedVec "a reused Vec", [T: Item] T, Vec<T> = Vec::with_capacity,
        |items, out| out.clear() => extended!(out, items) => pushed(items, out), back_inserter(out);
    NewVec "a new Vec", [T: Item] T, Vec<T> = empty,
        |items, out| *out = Vec::new() => extended!(out, items) => pushed(items, out),
        back_inserter(out);
    LimitedVec "a limit of a Vec", [T: Item] T, Vec<T> = Vec::with_capacity,
        |items, out| out.clear() => extended!(out, items), limited(1 << 30, back_inserter(out));
    InsertedVec "a Vec, by inserter", [T: Item] T, Vec<T> = Vec::with_capacity,
        |items, out| out.clear() => extended!(out, items), inserter(out);
    Deque "a deque", [T: Item] T, VecDeque<T> = VecDeque::with_capacity,
        |items, out| out.clear() => extended!(out, items), back_inserter(out);
    LongDeque "a long deque", [T: Item] T, VecDeque<T> = |room| filled(LONG * room).into(),
        |items, out| out.truncate(out.capacity() / LONG * (LONG - 1)) => {
            let before = out.len();
            extended!(out, items) - before
        }, back_inserter(out);
    Front "a deque's front", [T: Item] T, VecDeque<T> = VecDeque::with_capacity,
        |items, out| out.clear() => items.map(|item| out.push_front(item)).count(),
        front_inserter(out);
    List "a LinkedList", [T: Item] T, LinkedList<T> = empty,
        |items, out| out.clear() => extended!(out, items), back_inserter(out);
    Heap "a heap", [T: Item + Ord] T, BinaryHeap<T> = BinaryHeap::with_capacity,
        in_order, |items, out| out.clear() => items.map(|item| out.push(item)).count(),
        inserter(out);
    ExtendedHeap "a heap, against extend", [T: Item + Ord] T, BinaryHeap<T> = BinaryHeap::with_capacity,
        in_order, |items, out| out.clear() => extended!(out, items), inserter(out);
    NewHashSet "a new HashSet", [T: Item + Eq + Hash] T, HashSet<T> = empty,
        |items, out| *out = HashSet::new() => counted(items, out), inserter(out);
    ReusedHashSet "a reused HashSet", [T: Item + Eq + Hash] T, HashSet<T> = HashSet::with_capacity,
        |items, out| out.clear() => counted(items, out), inserter(out);
    Tree "a BTreeSet", [T: Item + Ord] T, BTreeSet<T> = empty,
        |items, out| out.clear() => counted(items, out), inserter(out);
    Array "an ArrayVec", [T: Item] T, Box<arrayvec::ArrayVec<T, FIXED>> = empty,
        |items, out| out.clear() => extended!(out, items), &mut **out;
    Heapless "a heapless Vec", [T: Item] T, Box<heapless::Vec<T, FIXED>> = empty,
        |items, out| out.clear() => extended!(out, items), bounded_inserter(&mut **out);
    HeaplessDeque "a heapless Deque", [] u32, Box<heapless::Deque<u32, FIXED>> = empty,
        |items, out| out.clear() => extended!(out, items), bounded_inserter(&mut **out);
    Count "a Counter", [T] T, () = empty,
        |items, _out| {} => items.count(), Counter::new();
    Closure "from_fn", [T: Item] T, Vec<T> = Vec::with_capacity,
        |items, out| out.clear() => items.map(|item| out.push(item)).count(),
        from_fn(|item| -> Result<(), Rejected<T, ()>> { out.push(item); Ok(()) });
    Lines "Delimited", [T: Display] T, Vec<u8> = Vec::with_capacity,
        |items, out| out.clear() => items.map(|item| writeln!(out, "{item}").unwrap()).count(),
        Delimited::terminated(out, "\n");
    Written "from_writer", [] u8, Vec<u8> = Vec::with_capacity,
        |items, out| out.clear() => items.map(|byte| out.write_all(&[byte]).unwrap()).count(),
        from_writer(out);
    Text "a String", [] char, String = String::with_capacity,
        |items, out| out.clear() => counted(items, out), back_inserter(out);
    LimitedText "a limit of a String", [] char, String = String::with_capacity,
        |items, out| out.clear() => counted(items, out), limited(1 << 30, back_inserter(out));
    ArrayText "an ArrayString", [] char, Box<arrayvec::ArrayString<{ 2 * FIXED }>> = empty,
        |items, out| out.clear() => items.map(|item| out.push(item)).count(),
        bounded_inserter(&mut **out);
    HeaplessText "a heapless String", [] char, Box<heapless::String<{ 2 * FIXED }>> = empty,
        |items, out| out.clear() => items.map(|item| out.push(item).unwrap()).count(),
        bounded_inserter(&mut **out);
    CText "a C string", [] char, Vec<u8> = filled,
        |items, out| {} => encode(items, out), CheckedCStr::new(out);
}

/// A destination that has a faster way to take slices.
pub trait Appends<T>: Destination<T> {
    /// Starts the buffer again, writes each slice, and gives the count of their items.
    fn append<const N: usize>(slices: [&[T]; N], buffer: &mut Self::Buffer) -> usize;
}

macro_rules! appends {
    ($($($name:ident)+, |$slice:ident, $out:ident, $len:ident| $append:expr;)*) => {$($(
        impl<T: Item + Copy> Appends<T> for $name {
            #[inline(always)]
            fn append<const N: usize>(slices: [&[T]; N], $out: &mut Self::Buffer) -> usize {
                Self::plain(std::iter::empty::<T>(), $out);
                slices.into_iter().fold(0, |$len, $slice| {
                    $append;
                    $len + $slice.len()
                })
            }
        }
    )+)*};
}

appends! {
    Slice Converted Limited, |slice, out, len| out[len..][..slice.len()].copy_from_slice(slice);
    ReusedVec NewVec LimitedVec InsertedVec, |slice, out, len| out.extend_from_slice(slice);
    FixedVec, |slice, out, len| out.0.extend_from_slice(slice);
    Deque, |slice, out, len| out.extend(slice);
    Array, |slice, out, len| out.try_extend_from_slice(slice).unwrap();
    Heapless, |slice, out, len| out.extend_from_slice(slice).unwrap();
}

fn filled<T: Item>(room: usize) -> Vec<T> {
    vec![T::default(); room]
}

fn empty<C: Default>(_room: usize) -> C {
    C::default()
}

fn both_vectors<T>(room: usize) -> (Vec<T>, CheckedVec<T>) {
    (Vec::with_capacity(room), Vec::with_capacity(room).into())
}

fn either<T>((plain, ours): &(Vec<T>, CheckedVec<T>)) -> &[T] {
    if plain.is_empty() { ours } else { plain }
}

fn values(slots: &[MaybeUninit<u32>]) -> Vec<u32> {
    // SAFETY: each slot began as 0, and has been given only values since.
    slots.iter().map(|slot| unsafe { slot.assume_init() }).collect()
}

fn in_order<T: Item + Ord>(heap: &BinaryHeap<T>) -> Vec<T> {
    heap.clone().into_sorted_vec()
}

/// With a maximum that the compiler does not know.
#[inline(always)]
fn limited<S: CheckedSink<Error: From<Overrun>>>(max: usize, sink: S) -> Limit<S> {
    sink.limit(std::hint::black_box(max))
}

#[inline(always)]
fn chained<T>([first, second]: &mut [Vec<T>; 2]) -> impl CheckedSink<Item = T, Error = Overrun> {
    CheckedSlice::new(first).chain(CheckedSlice::new(second))
}

#[inline(always)]
fn zip<'a, T: 'a>(slots: impl Iterator<Item = &'a mut T>, items: impl Iterator<Item = T>) -> usize {
    let mut count = 0;
    for (slot, item) in slots.zip(items) {
        *slot = item;
        count += 1;
    }
    count
}

#[inline(always)]
fn fold<T>(slots: &mut [T], items: impl Iterator<Item = T>) -> usize {
    items.fold(0, |len, item| {
        slots[len] = item;
        len + 1
    })
}

#[inline(always)]
fn pushed<T>(items: impl Iterator<Item = T>, out: &mut Vec<T>) -> usize {
    out.reserve(items.size_hint().0);
    items.map(|item| out.push(item)).count()
}

#[inline(always)]
fn zip_both<T>([first, second]: &mut [Vec<T>; 2], mut items: impl Iterator<Item = T>) -> usize {
    zip(first.iter_mut(), &mut items) + zip(second.iter_mut(), items)
}

#[inline(always)]
fn counted<T>(items: impl Iterator<Item = T>, out: &mut impl Extend<T>) -> usize {
    let mut count = 0;
    out.extend(items.inspect(|_| count += 1));
    count
}

#[inline(always)]
fn encode(characters: impl Iterator<Item = char>, out: &mut [u8]) -> usize {
    let (mut len, mut count) = (0, 0);
    for character in characters {
        assert!(character != '\0');
        len += character.encode_utf8(&mut out[len..]).len();
        count += 1;
    }
    out[len] = 0;
    count
}

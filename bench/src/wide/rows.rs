//! The rows. Each has the items as plain Rust makes them, the crate's call, and the destinations.

use super::{
    Table,
    destinations::*,
    inputs::{Id, Inputs},
};
use crate::race::{OURS, PLAIN};
use checked_sink::*;
use std::{cmp::Ordering, hint::black_box, iter, mem};

/// `name, inputs, item type, |input, sink| plain items => call => destinations;`
///
/// In brackets are the destination's ways to write the plain items, if they are not the usual two.
macro_rules! rows {
    ($table:ident, $all:ident; $($rows:tt)*) => { rows!($table, $all, [plain folded]; $($rows)*) };
    ($table:ident, $all:ident, $ways:tt; $(
        $name:literal, $inputs:ident, $item:ty,
        |$input:pat_param, $sink:ident| $plain:expr => $ours:expr => $($destination:ident)+;
    )*) => {$($(
        rows!(@ $table, $all, $ways, $name, $inputs, $item, $input, $sink, $plain, $ours, $destination);
    )+)*};
    (@ $table:ident, $all:ident, [$($way:ident)+], $name:literal, $inputs:ident, $item:ty,
        $input:pat_param, $sink:ident, $plain:expr, $ours:expr, $destination:ident) => {
        $table.row::<_, $item, $destination>($name, &$all.$inputs, $all.room, &[
            $((PLAIN, |$input, out| $destination::$way($plain, out)),)+
            (OURS, |$input, out| {
                let $sink = <$destination as Destination<$item>>::sink(out);
                $ours.unwrap()
            }),
        ])
    };
}

/// `rows!` for `checked_copy` of the plain items themselves.
macro_rules! copies {
    ($table:ident, $all:ident; $(
        $name:literal, $inputs:ident, $item:ty, |$input:pat_param| $items:expr => $($destination:ident)+;
    )*) => {
        rows! { $table, $all; $(
            $name, $inputs, $item, |$input, sink| $items => checked_copy($items, sink) => $($destination)+;
        )* }
    };
}

pub fn run(table: &mut Table, all: &Inputs) {
    slices(table, all);
    sources(table, all);
    adaptors(table, all);
    one_source(table, all);
    two_sources(table, all);
}

type Dyn<'a, E> = &'a mut dyn CheckedSink<Item = u32, Error = E>;

/// The rows whose plain code copies whole slices.
fn slices(table: &mut Table, all: &Inputs) {
    rows! { table, all, [append];
        "a slice", ints, u32, |v, sink| [v] => checked_copy(v, sink) =>
            Slice Converted Limited FixedVec ReusedVec NewVec LimitedVec InsertedVec Deque Array Heapless;
        "a slice of bytes", bytes, u8, |v, sink| [v] => checked_copy(v, sink) =>
            LimitedVec Deque Array Heapless;
        "a slice of structs", triples, [u32; 3], |v, sink| [v] => checked_copy(v, sink) =>
            Slice Limited ReusedVec Deque Array Heapless;
        "a slice, by dyn", ints, u32, |v, sink| [v] =>
            checked_copy(v, black_box::<Dyn<_>>(&mut { sink })) => Slice;
        "resume of a slice", ints, u32, |v, sink| [v] => v.iter().resumable().resume(sink) =>
            Slice ReusedVec;
        "copy_n of a slice", ints, u32, |v, sink| [&v[..v.len() - 1]] =>
            checked_copy_n(v, v.len() - 1, sink) => Slice;
        "rotate_copy", ints, u32, |v, sink| [&v[3..], &v[..3]] => checked_rotate_copy(v, 3, sink) =>
            Slice ReusedVec;
        "chain", sorted, u32, |[a, b], sink| [a, b] => checked_copy(a.iter().chain(b), sink) =>
            Slice Limited ReusedVec NewVec Deque Array;
        "a borrowed deque", deques, u32, |v, sink| v.as_slices().into() => checked_copy(v, sink) =>
            Slice ReusedVec NewVec;
    }
    table.row::<_, [u32; 3], Backward>(
        "copy_backward of structs",
        &all.triples,
        all.room,
        &[
            (PLAIN, |v, out| {
                out.rchunks_mut(v.len()).next().unwrap().copy_from_slice(v);
                v.len()
            }),
            (OURS, |v, out| checked_copy_backward(v, BackwardSlice::new(out)).unwrap()),
        ],
    );
}

fn sources(table: &mut Table, all: &Inputs) {
    rows! { table, all;
        "a slice", ints, u32, |v, sink| v.iter().copied() => checked_copy(v, sink) =>
            Backward Chained Uninit Front List Heap ExtendedHeap NewHashSet ReusedHashSet Tree
            HeaplessDeque Closure Lines;
        "a slice of Strings", words, String, |v, sink| v.iter().cloned() => checked_copy(v, sink) =>
            Slice NewVec;
        "a BTreeSet", sets, u32, |v, sink| v.iter().copied() => checked_copy(v, sink) =>
            Slice ReusedVec;
        "Results", results, u32, |v, sink| v.iter().map(|item| item.unwrap()) =>
            fallible::checked_copy(v.iter().copied(), sink) => Slice ReusedVec;
        "&mut of an iterator", ints, u32, |v, sink| black_box(&mut v.iter().map(triple)) =>
            checked_copy(black_box(&mut v.iter().map(triple)), sink) => Slice ReusedVec;
    }
    copies! { table, all;
        "map", ints, u32, |v| v.iter().map(triple) =>
            Slice Backward Limited Chained Uninit FixedVec ReusedVec NewVec LimitedVec InsertedVec
            Deque LongDeque Front Heap NewHashSet Array Heapless HeaplessDeque Closure Converted;
        "map of floats", floats, f64, |v| v.iter().map(|x| x * 0.5) => Slice LimitedVec;
        "map of a newtype", ids, Id, |v| v.iter().map(|id| Id(triple(&id.0))) => Slice ReusedVec;
        "map of bytes", bytes, u8, |v| v.iter().map(|byte| byte ^ 0x55) => Slice Limited ReusedVec;
        "cloned() of Strings", words, String, |v| v.iter().cloned() => Slice ReusedVec;
        "copied()", ints, u32, |v| v.iter().copied() => Slice Limited ReusedVec NewVec Deque;
        "zip", sorted, u32, |[a, b]| a.iter().zip(b).map(|(x, y)| x + y) => Slice Limited ReusedVec;
        "filter", ints, u32, |v| v.iter().copied().filter(odd) => Slice ReusedVec NewVec Count;
        "flatten", nested, u32, |v| v.iter().flatten().copied() => Slice ReusedVec NewVec;
        "take", ints, u32, |v| v.iter().copied().take(v.len() - 1) => Slice ReusedVec;
        "step_by", ints, u32, |v| v.iter().copied().step_by(2) => Slice ReusedVec;
        "a range", ints, u32, |v| v[0]..v[0] + v.len() as u32 => Slice Limited ReusedVec NewVec;
        "an inclusive range", ints, u32, |v| v[0] + 1..=v[0] + v.len() as u32 => Slice ReusedVec;
        "chars()", texts, char, |text| text.chars() =>
            Slice ReusedVec Text LimitedText ArrayText HeaplessText CText;
        "bytes()", texts, u8, |text| text.bytes() => Slice Limited ReusedVec NewVec Deque Written;
        "flat_map(to_be_bytes)", ints, u8, |v| v.iter().flat_map(|n| n.to_be_bytes()) =>
            Slice ReusedVec;
    }
}

fn adaptors(table: &mut Table, all: &Inputs) {
    rows! { table, all;
        "map, by &mut", ints, u32, |v, sink| v.iter().map(triple) =>
            checked_copy(v.iter().map(triple), black_box(&mut { sink })) => Slice Limited ReusedVec;
        "map, by dyn", ints, u32, |v, sink| v.iter().map(triple) =>
            checked_copy(v.iter().map(triple), black_box::<Dyn<_>>(&mut { sink })) => Slice ReusedVec;
        "resume of a newtype", ids, Id, |v, sink| v.iter().copied() =>
            v.iter().resumable().resume(sink) => Slice;
        "resume of a map", ints, u32, |v, sink| v.iter().map(triple) =>
            v.iter().map(triple).resumable().resume(sink) => Slice Limited Chained ReusedVec NewVec;
        "resume of a kept map", ints, u32, |v, sink| v.iter().map(triple) =>
            black_box(&mut v.iter().map(triple).resumable()).resume(sink) => Slice;
    }
    let name = "map, by dyn, without alloc";
    table.row::<_, u32, Slice>(
        name,
        &all.ints,
        all.room,
        &[
            (PLAIN, |v, out| Slice::plain(v.iter().map(triple), out)),
            (OURS, |v, out| {
                use checked_sink_no_simd::{CheckedSink, CheckedSlice, checked_copy};
                let sink: &mut dyn CheckedSink<Item = _, Error = _> = &mut CheckedSlice::new(out);
                checked_copy(v.iter().map(triple), black_box(sink)).unwrap()
            }),
        ],
    );
}

fn one_source(table: &mut Table, all: &Inputs) {
    rows! { table, all;
        "fill_n of bytes", bytes, u8, |v, sink| repeated(v[0], v.len()) =>
            checked_fill_n(sink, v.len(), v[0]) => Slice Backward Limited Chained ReusedVec LimitedVec Deque;
        "fill of a limit of bytes", bytes, u8, |v, sink| repeated(v[0], v.len()) =>
            checked_fill(sink.map_err(|_| Overrun::new(0, 0)).limit(v.len()), v[0]) => Slice;
        "transform of bytes", bytes, u8, |v, sink| v.iter().map(|byte| byte ^ 0x55) =>
            checked_transform(v, sink, |byte| byte ^ 0x55) => Slice;
        "generate_n", ints, u32, |v, sink| { let mut next = counting(v[0]); (0..v.len()).map(move |_| next()) } =>
            checked_generate_n(sink, v.len(), counting(v[0])) => Slice Limited ReusedVec;
        "copy_n", ints, u32, |v, sink| v.iter().map(triple).take(v.len() - 1) =>
            checked_copy_n(v.iter().map(triple), v.len() - 1, sink) => Slice ReusedVec;
        "reverse_copy", ints, u32, |v, sink| v.iter().rev().copied() =>
            checked_reverse_copy(v, sink) => Slice ReusedVec;
        "transform", ints, u32, |v, sink| v.iter().map(triple) =>
            checked_transform(v, sink, triple) => Slice Limited Chained ReusedVec;
        "transform to floats", ints, f64, |v, sink| v.iter().map(|&n| n.into()) =>
            checked_transform(v, sink, |&n| n.into()) => Slice ReusedVec;
        "replace_copy", ints, u32, |v, sink| v.iter().map(|&n| if n == 7 { 0 } else { n }) =>
            checked_replace_copy(v, sink, &7, &0) => Slice ReusedVec;
        "copy_if", ints, u32, |v, sink| v.iter().copied().filter(odd) =>
            checked_copy_if(v, sink, odd) => Slice Limited ReusedVec NewVec Front Count;
        "remove_copy", ints, u32, |v, sink| v.iter().copied().filter(|&n| n != 7) =>
            checked_remove_copy(v, sink, &7) => Slice ReusedVec;
        "remove_copy of chars()", texts, char, |text, sink| text.chars().filter(|&c| c != 'a') =>
            checked_remove_copy(text.chars(), sink, &'a') => Text;
        "partition_copy", ints, u32, |v, sink| v.iter().copied().filter(odd) =>
            checked_partition_copy(v, sink, Counter::new(), odd).map(|counts| counts.0) =>
            Slice ReusedVec;
        "unique_copy", repeats, u32, |v, sink| unique(v.iter().copied()) =>
            checked_unique_copy(v, sink) => Slice Limited ReusedVec Deque;
        "unique_copy of a map", repeats, u32, |v, sink| unique(v.iter().map(triple)) =>
            checked_unique_copy(v.iter().map(triple), sink) => Slice Limited ReusedVec;
        "partial_sum", ints, u32, |v, sink| sums(v.iter().copied()) =>
            checked_partial_sum(v, sink) => Slice Limited ReusedVec NewVec;
        "partial_sum of copied()", ints, u32, |v, sink| sums(v.iter().copied()) =>
            checked_partial_sum(v.iter().copied(), sink) => Slice ReusedVec;
        "partial_sum_by", ints, u32, |v, sink| v.iter().scan(0, |most, &n| { *most = n.max(*most); Some(*most) }) =>
            checked_partial_sum_by(v, sink, |a, b| *a.max(b)) => Slice ReusedVec;
        "adjacent_difference", repeats, u32, |v, sink| gaps(v, |a, b| a.checked_sub(*b).unwrap()) =>
            checked_adjacent_difference(v, sink) => Slice ReusedVec;
        "adjacent_difference_by", ints, u32, |v, sink| gaps(v, |a, b| a ^ b) =>
            checked_adjacent_difference_by(v, sink, |a, b| a ^ b) => Slice ReusedVec;
    }
}

fn two_sources(table: &mut Table, all: &Inputs) {
    rows! { table, all;
        "transform_binary", sorted, u32, |[a, b], sink| a.iter().zip(b).map(|(x, y)| x + y) =>
            checked_transform_binary(a, b, sink, |x, y| x + y) => Slice Limited ReusedVec;
        "transform_binary of copied()", sorted, u32, |[a, b], sink| a.iter().zip(b).map(|(x, y)| x + y) =>
            checked_transform_binary(a.iter().copied(), b.iter().copied(), sink, |x, y| x + y) =>
            Slice ReusedVec;
        "intersection", sorted, u32, |[a, b], sink| walk(a, b, [false, true, false]) =>
            checked_set_intersection(a, b, sink) => Slice Limited NewVec;
        "intersection of copied()", sorted, u32, |[a, b], sink| walk(a, b, [false, true, false]) =>
            checked_set_intersection(a.iter().copied(), b.iter().copied(), sink) => Slice ReusedVec;
        "intersection_by_key", sorted, u32, |[a, b], sink| walk(a, b, [false, true, false]) =>
            checked_set_intersection_by_key(a, b, sink, |n| n) => Slice;
        "union", sorted, u32, |[a, b], sink| walk(a, b, [true; 3]) =>
            checked_set_union(a, b, sink) => Slice Backward Deque Front;
        "union_by", sorted, u32, |[a, b], sink| walk(a, b, [true; 3]) =>
            checked_set_union_by(a, b, sink, u32::cmp) => Slice LimitedVec;
        "difference", sorted, u32, |[a, b], sink| walk(a, b, [true, false, false]) =>
            checked_set_difference(a, b, sink) => ReusedVec;
        "symmetric_difference", sorted, u32, |[a, b], sink| walk(a, b, [true, false, true]) =>
            checked_set_symmetric_difference(a, b, sink) => ReusedVec;
        "merge", sorted, u32, |[a, b], sink| merged(a, b) => checked_merge(a, b, sink) => Slice NewVec;
        "merge_by", sorted, u32, |[a, b], sink| merged(a, b) =>
            checked_merge_by(a, b, sink, u32::cmp) => Slice;
    }
}

fn triple(item: &u32) -> u32 {
    item.wrapping_mul(3)
}

fn odd(item: &u32) -> bool {
    item % 2 == 1
}

/// Unlike `repeat_n`, this becomes a `memset` when it is zipped with slots.
fn repeated(byte: u8, count: usize) -> impl Iterator<Item = u8> {
    (0..count).map(move |_| byte)
}

fn counting(mut last: u32) -> impl FnMut() -> u32 {
    move || {
        last += 1;
        last
    }
}

fn unique<T: Copy + PartialEq>(items: impl Iterator<Item = T>) -> impl Iterator<Item = T> {
    let mut last = None;
    items.filter(move |&item| last.replace(item) != Some(item))
}

fn sums(items: impl Iterator<Item = u32>) -> impl Iterator<Item = u32> {
    let mut sum = 0_u32;
    items.map(move |item| {
        sum = sum.checked_add(item).unwrap();
        sum
    })
}

fn gaps(items: &[u32], gap: impl Fn(&u32, &u32) -> u32) -> impl Iterator<Item = u32> {
    let mut previous = 0;
    items.iter().map(move |item| gap(item, &mem::replace(&mut previous, *item)))
}

/// The two-pointer loop. It keeps an item of `a` alone, a pair, and an item of `b` alone.
#[inline(always)]
fn walk(a: &[u32], b: &[u32], keeps: [bool; 3]) -> impl Iterator<Item = u32> {
    let (mut i, mut j) = (0, 0);
    iter::from_fn(move || {
        loop {
            let (item, order) = match (a.get(i), b.get(j)) {
                (Some(x), Some(y)) => (x.min(y), x.cmp(y)),
                (Some(x), None) if keeps[0] => (x, Ordering::Less),
                (None, Some(y)) if keeps[2] => (y, Ordering::Greater),
                _ => return None,
            };
            let keep;
            (keep, i, j) = match order {
                Ordering::Less => (keeps[0], i + 1, j),
                Ordering::Equal => (keeps[1], i + 1, j + 1),
                Ordering::Greater => (keeps[2], i, j + 1),
            };
            if keep {
                return Some(*item);
            }
        }
    })
}

fn merged(a: &[u32], b: &[u32]) -> impl Iterator<Item = u32> {
    let (mut a, mut b) = (a.iter().peekable(), b.iter().peekable());
    iter::from_fn(move || {
        a.next_if(|x| b.peek().is_none_or(|y| x <= y)).or_else(|| b.next()).copied()
    })
}

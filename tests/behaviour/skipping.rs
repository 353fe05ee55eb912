//! How many comparisons a `lazy` query takes.
#![cfg(not(miri))]

use crate::lazy::{Boxed, sorted};
use checked_sink::lazy::{self, SortedIterator};
use std::{cell::Cell, cmp::Ordering};

thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

#[derive(Debug)]
struct Counted(u32);

impl Ord for Counted {
    fn cmp(&self, other: &Self) -> Ordering {
        COMPARISONS.set(COMPARISONS.get() + 1);
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Counted {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Counted {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Counted {}

#[test]
fn a_short_list_skips_through_long_ones() {
    let lists = [2, 3].map(|step| Vec::from_iter((0..1_000_000).map(|n| Counted(n * step))));
    let short = [6000, 900_001, 1_800_000].map(Counted);
    let (a, b, c) = (sorted(&lists[0]), sorted(&lists[1]), sorted(&short));
    macro_rules! skips {
        ($($query:expr => $expected:expr;)*) => {$(
            COMPARISONS.set(0);
            assert_eq!(Vec::from_iter($query.map(|item| item.0)), $expected);
            assert!(COMPARISONS.get() < 1000, "{}: {}", stringify!($query), COMPARISONS.get());
        )*};
    }
    let (both, boxed) = ([6000, 1_800_000], |items| -> Boxed<Counted> { Box::new(items) });
    skips! {
        lazy::intersection(a, c) => both;
        lazy::intersection(c, a) => both;
        lazy::difference(c, a) => [900_001];
        lazy::intersection(lazy::union(a, b), c) => both;
        lazy::intersection(lazy::unique(lazy::union(a, b)), c) => both;
        lazy::intersection(c, lazy::merge(a, b)) => both;
        lazy::intersection(lazy::intersection(a, b), c) => both;
        lazy::intersection(lazy::difference(a, b), c) => [0; 0];
        lazy::intersection(lazy::symmetric_difference(a, b), c) => [0; 0];
        lazy::intersection(&mut lazy::union(&mut a.into_iter(), b), c) => both;
        lazy::intersection(boxed(lazy::unique(lazy::union(a, b))), c) => both;
        lazy::intersection(&mut *boxed(lazy::unique(lazy::union(a, b))), c) => both;
    }
}

/// Gives what `call` does, which must take fewer comparisons than `limit`.
#[track_caller]
fn within<R>(limit: usize, call: impl FnOnce() -> R) -> R {
    COMPARISONS.set(0);
    let result = call();
    assert!(COMPARISONS.get() < limit, "too many comparisons: {}", COMPARISONS.get());
    result
}

fn boxed<'a>(items: impl SortedIterator<Item = &'a Counted> + 'a) -> Boxed<'a, Counted> {
    Box::new(items)
}

#[test]
fn a_query_skips_at_every_depth() {
    let numbers = |first, step| Vec::from_iter((first..2_000_000).step_by(step).map(Counted));
    let lists = [numbers(0, 2), numbers(1, 2), numbers(0, 1), numbers(0, 200_000)];
    let [even, odd, all, rare] = lists.each_ref().map(|list| sorted(list));
    macro_rules! as_input {
        ($input:expr) => {
            assert_eq!(within(1500, || lazy::intersection(rare, $input).count()), 0);
            assert_eq!(within(1500, || lazy::intersection($input, rare).next()), None);
            assert_eq!(within(1500, || lazy::difference(rare, $input).count()), 10);
            assert_eq!(within(100, || lazy::union(rare, $input).next()), rare.first());
            within(100, || lazy::union(rare, $input).size_hint());
        };
    }
    macro_rules! in_every_wrapping {
        ($($empty:expr;)*) => {$(
            as_input!($empty);
            as_input!(&mut $empty);
            as_input!(boxed($empty));
            as_input!(lazy::unique($empty));
        )*};
    }
    in_every_wrapping! {
        lazy::intersection(even, odd);
        lazy::intersection(odd, even);
        lazy::difference(even, all);
        lazy::difference(even, even);
        lazy::symmetric_difference(even, even);
    }
    let deep = || lazy::merge(lazy::intersection(all, lazy::intersection(even, odd)), odd);
    assert_eq!(within(3000, || lazy::intersection(rare, deep()).count()), 0);
}

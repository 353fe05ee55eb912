//! How many comparisons a `lazy` query takes, and a call that can search a `Sorted`.
#![cfg(not(miri))]

use crate::lazy::{Boxed, sorted};
use checked_sink::{lazy::SortedIterator, *};
use fastrand::Rng;
use std::{cell::Cell, cmp::Ordering};

thread_local!(static COMPARISONS: Cell<usize> = const { Cell::new(0) });

#[derive(Clone, Debug)]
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
            within(1, || lazy::union(rare, $input).size_hint());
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

#[test]
fn unique_beneath_an_adapter_skips_a_run() {
    let lists = [vec![1, 500_000], vec![1; 100_000]]
        .map(|list| Vec::from_iter(list.into_iter().map(Counted)));
    let [rare, run] = lists.each_ref().map(|list| sorted(list));
    assert_eq!(within(200, || lazy::intersection(rare, lazy::unique(run)).count()), 1);
    assert_eq!(within(200, || lazy::intersection(lazy::unique(run), rare).count()), 1);
}

#[test]
fn a_sorted_list_is_searched_beside_any_source() {
    let long = Vec::from_iter((0..700_000).map(Counted));
    let (long, sink) = (sorted(&long), Counter::<Counted>::new);
    let keys = || [5, 350_000, 699_990].into_iter().map(Counted);
    assert_eq!(within(300, || checked_set_intersection(keys(), long, sink())), Ok(3));
    assert_eq!(within(300, || checked_set_intersection(long, keys(), sink())), Ok(3));
    assert_eq!(within(300, || checked_set_difference(keys(), long, sink())), Ok(0));
    assert_eq!(
        within(300, || checked_set_intersection_by_key(keys(), long, sink(), |key| key)),
        Ok(3)
    );
    assert_eq!(
        within(300, || checked_set_difference_by_key(keys(), long, sink(), |key| key)),
        Ok(0)
    );
}

fn random_list(rng: &mut Rng, len: usize, below: u32) -> Vec<Counted> {
    let mut ids = Vec::from_iter((0..len).map(|_| rng.u32(..below)));
    ids.sort_unstable();
    ids.dedup();
    ids.into_iter().map(Counted).collect()
}

type Query<'a> = Boxed<'a, Counted>;

/// The operation of this sign. A `u` is a merge with a `unique` around it.
fn join<'a>(sign: u8, a: Query<'a>, b: Query<'a>) -> Query<'a> {
    match sign {
        b'&' => boxed(lazy::intersection(a, b)),
        b'-' => boxed(lazy::difference(a, b)),
        b'|' => boxed(lazy::union(a, b)),
        b'^' => boxed(lazy::symmetric_difference(a, b)),
        _ => boxed(lazy::unique(lazy::merge(a, b))),
    }
}

/// Joins the lists by the signs in turn. `split` tells how many of so many lists go to the left.
fn nest<'a>(lists: &'a [Vec<Counted>], signs: &[u8], split: fn(usize) -> usize) -> Query<'a> {
    if let [list] = lists {
        return boxed(sorted(list).into_iter());
    }
    let (left, right) = lists.split_at(split(lists.len()));
    join(signs[lists.len() % signs.len()], nest(left, signs, split), nest(right, signs, split))
}

const TO_THE_LEFT: fn(usize) -> usize = |count| count - 1;

fn comparisons(query: Query) -> usize {
    COMPARISONS.set(0);
    query.for_each(drop);
    COMPARISONS.get()
}

#[test]
fn long_chains_take_few_comparisons() {
    let rng = &mut Rng::with_seed(1);
    let doubling = Vec::from_iter((0..17).map(|n| random_list(rng, 10 << n, 1 << 30)));
    let lengths = [20].into_iter().chain([50_000; 64]);
    let short_first = Vec::from_iter(lengths.map(|len| random_list(rng, len, 10_000_000)));
    let two = nest(&short_first[1..3], b"&", TO_THE_LEFT);
    let lists = short_first[3..20].iter().map(|list| boxed(sorted(list).into_iter()));
    for (query, most) in [
        (nest(&doubling, b"&", TO_THE_LEFT), 2000),
        (nest(&doubling, b"-", TO_THE_LEFT), 6000),
        (nest(&short_first, b"-", TO_THE_LEFT), 60_000),
        (nest(&short_first, b"&", TO_THE_LEFT), 20_000),
        (lists.fold(two, |query, list| join(b'-', query, list)), 400_000),
    ] {
        let count = comparisons(query);
        assert!(count <= most, "{count} comparisons, of at most {most}");
    }
}

/// Twice the lists have twice the items, and a step through twice the depth costs twice as much. So
/// it is the cost for each item that may double.
#[test]
fn twice_the_depth_costs_little_more_than_twice_as_much() {
    let shapes = [TO_THE_LEFT, |_| 1, |count| count / 2];
    let mixes = ["&", "-", "|", "^", "u", "&|", "-|", "&-", "&u", "-u-", "|&^-u"];
    for (seed, below) in [(1, 100), (2, 1000), (3, 1_000_000)] {
        let rng = &mut Rng::with_seed(seed);
        let lists = Vec::from_iter((0..60).map(|_| random_list(rng, 80, below)));
        for (shape, split) in shapes.into_iter().enumerate() {
            for (signs, count) in mixes.iter().flat_map(|signs| [5, 15, 30].map(|n| (signs, n))) {
                let [half, whole] = [count, 2 * count]
                    .map(|count| comparisons(nest(&lists[..count], signs.as_bytes(), split)));
                let case = format!("{signs}, shape {shape}, seed {seed}, {count}: {half} {whole}");
                // Where nothing is added to the result, more lists bring no more steps.
                let most = if signs.contains(['|', '^', 'u']) { 6 } else { 3 };
                assert!(whole <= most * half, "{case}");
            }
        }
    }
}

#[test]
fn a_rare_list_is_heard_through_any_depth_of_empty_intersections() {
    let numbers = |first, step| Vec::from_iter((first..2_000_000).step_by(step).map(Counted));
    let lists = [numbers(0, 2), numbers(1, 2), numbers(0, 200_000)];
    let [even, odd, rare] = lists.each_ref().map(|list| sorted(list));
    for depth in 1..=12 {
        let empty = |query, _| boxed(lazy::intersection(lazy::intersection(even, odd), query));
        let count = comparisons((0..depth).fold(boxed(rare.into_iter()), empty));
        assert!(count <= 2000 * (2 * depth + 1), "{count} comparisons at depth {depth}");
    }
}

#[test]
fn a_short_list_anywhere_makes_any_tree_of_intersections_cheap() {
    fn tree<'a>(rng: &mut Rng, lists: &[Sorted<'a, Counted>], shape: u64) -> Query<'a> {
        let last = lists.len() - 1;
        if last == 0 {
            return boxed(lists[0].into_iter());
        }
        let splits = [rng.usize(1..=last), last.min(2), (last - 1).max(1), 1, last];
        let (left, right) = lists.split_at(splits[shape as usize]);
        join(b'&', tree(rng, left, shape), tree(rng, right, shape))
    }
    let rng = &mut Rng::with_seed(0);
    let mut one_in = |count| (0..200_000).map(|n| Counted(n * count + rng.u32(..count))).collect();
    let long: [Vec<_>; 32] = std::array::from_fn(|_| one_in(10));
    let long = long.each_ref().map(|list| sorted(list));
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let short = random_list(rng, 10, 2_000_000);
        let mut lists = long[..rng.usize(4..=32)].to_vec();
        lists.insert(rng.usize(..=lists.len()), sorted(&short));
        let count = comparisons(tree(rng, &lists, seed % 5));
        assert!(count <= 2000 * lists.len(), "{count} comparisons, seed {seed}");
    }
}

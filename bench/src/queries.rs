//! The `lazy` adapters against itertools, each resumed into pages. The `checked_` calls run beside
//! them, with a `Vec` between their steps.

use crate::{
    inputs::{List, RealSet, many},
    race::{Call, PLAIN},
    report::Report,
};
use checked_sink::{
    CheckedSlice, IteratorExt, Sorted, back_inserter, checked_set_difference,
    checked_set_intersection, checked_set_union, lazy,
};
use itertools::{EitherOrBoth, Itertools};

const PAGE: usize = 256;
const DEPTH: usize = 16;
const NUMBERS: u32 = 400_000;

/// The slots for a result, and a vector for a step in between.
type Out = (Vec<u32>, Vec<u32>);

pub fn run(report: &mut Report, real: &[RealSet]) {
    let halves = many(DEPTH, |rng| sorted((0..NUMBERS).filter(|_| rng.bool()).collect()));
    queries(report, "random", &halves[..3]);
    real.iter().for_each(|(name, lists)| queries(report, name, lists));
    report.table("The module `lazy`, where itertools stands for the plain code");
    shapes(report);
    for (name, lists) in [("random", halves)].iter().chain(real) {
        chains::<false>(report, &format!("lazy and of {DEPTH} lists, {name}"), lists);
        chains::<true>(report, &format!("lazy minus of {DEPTH} lists, {name}"), lists);
    }
    report.table("Chains of 16 lists, where the `checked_` calls stand for the plain code");
}

/// The contenders are the plain code, `lazy`, and perhaps the `checked_` calls.
fn race<'a>(
    report: &mut Report,
    name: &str,
    cases: &[&'a [List]],
    calls: &[Call<&'a [List], Out>],
) {
    let room = cases.iter().map(|lists| lists.iter().map(|list| list.len()).sum()).max().unwrap();
    let names = [PLAIN, "`lazy`", "`checked_` calls"];
    let contenders = Vec::from_iter(names.into_iter().zip(calls.iter().copied()));
    let same = |a: &Out, b: &Out, len| a.0[..len] == b.0[..len];
    report.race(name, cases, || (vec![1; room], Vec::new()), same, &contenders);
}

/// The `&` or the `-` of each `DEPTH` lists in a row, from left to right.
fn chains<const SUBTRACTS: bool>(report: &mut Report, name: &str, lists: &[List]) {
    type Boxed = Box<dyn lazy::SortedIterator<Item = &'static u32>>;
    let eager: Call<&[List], Out> = |lists, (out, _)| {
        let result = lists[1..].iter().fold(lists[0].to_vec(), |so_far, list| {
            let mut next = Vec::new();
            let sink = back_inserter(&mut next);
            match SUBTRACTS {
                true => checked_set_difference(&so_far, list, sink).unwrap(),
                false => checked_set_intersection(&so_far, list, sink).unwrap(),
            };
            next
        });
        out[..result.len()].copy_from_slice(&result);
        result.len()
    };
    let lazy: Call<&[List], Out> = |lists, (out, _)| {
        let first: Boxed = Box::new(lists[0].into_iter());
        let query = lists[1..].iter().fold(first, |query, list| match SUBTRACTS {
            true => Box::new(lazy::difference(query, list)),
            false => Box::new(lazy::intersection(query, list)),
        });
        paged(query, out)
    };
    race(report, name, &Vec::from_iter(lists.chunks_exact(DEPTH)), &[eager, lazy]);
}

/// Queries on lists of very different lengths.
fn shapes(report: &mut Report) {
    let numbers = |first: u32, step| Vec::from_iter((first..2_000_000).step_by(step));
    let cases = [[numbers(0, 2), numbers(1, 2), numbers(0, 200_000)].map(sorted)];
    report.duel(
        "lazy merge of a million and three, by `fold`",
        &cases,
        &0,
        |&[even, odd, _], sum| add_up(even.iter().merge(&odd[..3]), sum),
        |&[even, odd, _], sum| add_up(lazy::merge(even, Sorted::new(&odd[..3]).unwrap()), sum),
    );
    report.duel(
        "lazy rare and (even and odd), against (rare and even) and odd",
        &[cases[0]; 100],
        &0,
        |&[even, odd, rare], sum| {
            add_up(lazy::intersection(lazy::intersection(rare, even), odd), sum)
        },
        |&[even, odd, rare], sum| {
            add_up(lazy::intersection(rare, lazy::intersection(even, odd)), sum)
        },
    );
    report.table("The shape of a `lazy` query");
}

fn add_up<'a>(items: impl Iterator<Item = &'a u32>, sum: &mut u32) -> usize {
    *sum = items.fold(0, |sum, &item| sum.wrapping_add(item));
    1
}

fn sorted(list: Vec<u32>) -> List {
    Sorted::new(list.leak()).unwrap()
}

/// Each query of each three lists in a row.
fn queries(report: &mut Report, input: &str, lists: &[List]) {
    let cases = &Vec::from_iter(lists.windows(3));
    macro_rules! queries {
        ($($name:literal, |$lists:pat_param, $out:ident, $between:pat_param|
            $theirs:expr, $lazy:expr, $eager:expr;)*) => {$(
            race(report, &format!("lazy {}, {input}", $name), cases, &[
                |lists, (out, _)| { let $lists = [0, 1, 2].map(|n| lists[n]); paged($theirs, out) },
                |lists, (out, _)| { let $lists = [0, 1, 2].map(|n| lists[n]); paged($lazy, out) },
                |lists, (out, between)| {
                    between.clear();
                    let ($lists, $between) = ([0, 1, 2].map(|n| lists[n]), between);
                    let $out = CheckedSlice::new(out);
                    $eager.unwrap()
                },
            ]);
        )*};
    }
    queries! {
        "a and b", |[a, b, _], out, _|
            and(a, b), lazy::intersection(a, b), checked_set_intersection(a, b, out);
        "a or b", |[a, b, _], out, _| or(a, b), lazy::union(a, b), checked_set_union(a, b, out);
        "a and b and c", |[a, b, c], out, between|
            and(and(a, b), c), lazy::intersection(lazy::intersection(a, b), c), {
                checked_set_intersection(a, b, back_inserter(between)).unwrap();
                checked_set_intersection(&*between, c, out)
            };
        "(a or b) and c", |[a, b, c], out, between|
            and(or(a, b), c), lazy::intersection(lazy::union(a, b), c), {
                checked_set_union(a, b, back_inserter(between)).unwrap();
                checked_set_intersection(&*between, c, out)
            };
    }
}

/// The pages lie one after another in `out`, so that the race checks the whole result.
#[inline(never)]
fn paged<'a>(items: impl Iterator<Item = &'a u32>, out: &mut [u32]) -> usize {
    let mut items = items.resumable();
    let mut pages = out.chunks_mut(PAGE).enumerate();
    let last = |(full, page): (usize, &mut [u32])| {
        Some(full * PAGE + items.resume(CheckedSlice::new(page)).ok()?)
    };
    pages.find_map(last).unwrap()
}

fn and<'a>(
    a: impl IntoIterator<Item = &'a u32>,
    b: impl IntoIterator<Item = &'a u32>,
) -> impl Iterator<Item = &'a u32> {
    a.into_iter().merge_join_by(b, Ord::cmp).filter_map(|side| Some(side.both()?.0))
}

fn or<'a>(
    a: impl IntoIterator<Item = &'a u32>,
    b: impl IntoIterator<Item = &'a u32>,
) -> impl Iterator<Item = &'a u32> {
    a.into_iter().merge_join_by(b, Ord::cmp).map(EitherOrBoth::into_left)
}

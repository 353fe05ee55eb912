//! The `lazy` adapters against itertools, each resumed into pages. The `checked_` calls run beside
//! them, with a `Vec` between their steps.

use crate::{NamedPairs, REAL_SETS, against_peers::Race, against_plain::many, report::Report};
use checked_sink::{
    CheckedSlice, IteratorExt, Sorted, back_inserter, checked_set_difference,
    checked_set_intersection, checked_set_union, lazy,
};
use itertools::{EitherOrBoth, Itertools};

const PAGE: usize = 256;
const DEPTH: usize = 16;
const NUMBERS: u32 = 400_000;

type Lists<'a> = [Sorted<'a, u32>; 3];

/// Writes its result over the start of the slice, and gives the length. The `Vec` is for a step in
/// between.
type Query = fn(Lists<'_>, &mut Vec<u32>, &mut [u32]) -> usize;

/// The real sets among `inputs` come as pairs of a list and the next.
pub fn run(report: &mut Report, inputs: &[NamedPairs]) {
    let halves: Vec<Vec<u32>> = many(3, |rng| (0..NUMBERS).filter(|_| rng.bool()).collect());
    queries(report, "random", &[sorted([&halves[0], &halves[1], &halves[2]])]);
    for (name, pairs) in inputs.iter().filter(|(name, _)| REAL_SETS.contains(&name.as_str())) {
        let in_a_row = pairs.windows(2).map(|two| sorted([&two[0].0, &two[0].1, &two[1].1]));
        queries(report, name, &Vec::from_iter(in_a_row));
    }
    report.table("The module `lazy`, where itertools stands for the plain code");
    shapes(report);

    let random: Vec<Vec<u32>> = many(DEPTH, |rng| (0..NUMBERS).filter(|_| rng.bool()).collect());
    chains(report, "random", Vec::from_iter(&random));
    for (name, pairs) in inputs.iter().filter(|(name, _)| REAL_SETS.contains(&name.as_str())) {
        chains(report, name, Vec::from_iter(pairs.iter().map(|pair| &pair.0)));
    }
    report.table("Chains of 16 lists, where the `checked_` calls stand for the plain code");
}

/// The `&` and the `-` of each `DEPTH` lists in a row, from left to right.
fn chains(report: &mut Report, input: &str, lists: Vec<&Vec<u32>>) {
    type Boxed<'a> = Box<dyn lazy::SortedIterator<Item = &'a u32> + 'a>;
    let lists = Vec::from_iter(lists.into_iter().map(|list| Sorted::new(list).unwrap()));
    let cases = &Vec::from_iter(lists.chunks_exact(DEPTH));
    for (name, subtracts) in [("and", false), ("minus", true)] {
        let mut race =
            Race::new(cases.iter().map(|lists| lists.iter().map(|list| list.len()).sum()));
        race.add("`checked_` calls", move |case, out| {
            let result = cases[case][1..].iter().fold(cases[case][0].to_vec(), |so_far, list| {
                let mut next = Vec::new();
                let sink = back_inserter(&mut next);
                match subtracts {
                    true => checked_set_difference(&so_far, list, sink).unwrap(),
                    false => checked_set_intersection(&so_far, list, sink).unwrap(),
                };
                next
            });
            out[..result.len()].copy_from_slice(&result);
            result.len()
        });
        race.add("`lazy`", move |case, out| {
            let first: Boxed<'_> = Box::new(cases[case][0].into_iter());
            let query = cases[case][1..].iter().fold(first, |query, list| match subtracts {
                true => Box::new(lazy::difference(query, list)),
                false => Box::new(lazy::intersection(query, list)),
            });
            paged(query, out)
        });
        report.race(&format!("lazy {name} of {DEPTH} lists, {input}"), race);
    }
}

/// Queries on lists of very different lengths.
fn shapes(report: &mut Report) {
    let numbers = |first: u32, step| Vec::from_iter((first..2_000_000).step_by(step));
    let lists = [numbers(0, 2), numbers(1, 2), numbers(0, 200_000)];
    let cases = [sorted(lists.each_ref().map(Vec::as_slice))];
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

fn sorted(lists: [&[u32]; 3]) -> Lists<'_> {
    lists.map(|list| Sorted::new(list).unwrap())
}

fn queries(report: &mut Report, input: &str, cases: &[Lists<'_>]) {
    let mut race = |query: &str, [theirs, lazy, eager]: [Query; 3]| {
        let mut race = Race::new(cases.iter().map(|[a, b, c]| a.len() + b.len() + c.len()));
        for (name, call) in [("itertools", theirs), ("`lazy`", lazy), ("`checked_` calls", eager)] {
            let mut between = Vec::new();
            race.add(name, move |case, out| call(cases[case], &mut between, out));
        }
        report.race(&format!("lazy {query}, {input}"), race);
    };
    race(
        "a and b",
        [
            |[a, b, _], _, out| paged(and(a, b), out),
            |[a, b, _], _, out| paged(lazy::intersection(a, b), out),
            |[a, b, _], _, out| checked_set_intersection(a, b, CheckedSlice::new(out)).unwrap(),
        ],
    );
    race(
        "a or b",
        [
            |[a, b, _], _, out| paged(or(a, b), out),
            |[a, b, _], _, out| paged(lazy::union(a, b), out),
            |[a, b, _], _, out| checked_set_union(a, b, CheckedSlice::new(out)).unwrap(),
        ],
    );
    race(
        "a and b and c",
        [
            |[a, b, c], _, out| paged(and(and(a, b), c), out),
            |[a, b, c], _, out| paged(lazy::intersection(lazy::intersection(a, b), c), out),
            |[a, b, c], between, out| {
                between.clear();
                checked_set_intersection(a, b, back_inserter(between)).unwrap();
                checked_set_intersection(&*between, c, CheckedSlice::new(out)).unwrap()
            },
        ],
    );
    race(
        "(a or b) and c",
        [
            |[a, b, c], _, out| paged(and(or(a, b), c), out),
            |[a, b, c], _, out| paged(lazy::intersection(lazy::union(a, b), c), out),
            |[a, b, c], between, out| {
                between.clear();
                checked_set_union(a, b, back_inserter(between)).unwrap();
                checked_set_intersection(&*between, c, CheckedSlice::new(out)).unwrap()
            },
        ],
    );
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

//! Unique, the set operations and merge, beside the peers.

use crate::{
    inputs::{
        List, Pair, RealSet, overlapping, random_pairs, several, skewed, versions, with_repeats,
    },
    peers::{self, DIFFERENCE, INTERSECTION, MERGE, SYMMETRIC_DIFFERENCE, UNION},
    race::{Contender, OURS, PLAIN},
    report::Report,
};
use checked_sink::{CheckedSlice, Sorted, checked_unique_copy, checked_unique_copy_by};
use checked_sink_no_avx512 as avx2;
use checked_sink_no_simd as no_simd;
use fastrand::Rng;

pub const SORTED: &str = "`Sorted`";
const AVX2: &str = "AVX2 only";
const NO_SIMD: &str = "no `simd`";

const MILLION: usize = 1_000_000;
const OTHER_SIZES: [usize; 5] = [4, 12, 40, 10_000, 10 * MILLION];

/// The pairs of a row, by its name.
type Pairs = (String, Vec<[List; 2]>);

pub fn run(report: &mut Report, real: &[RealSet]) {
    for percent in [1, 50, 99] {
        let lists = several(MILLION, |rng| with_repeats(rng, MILLION, percent));
        unique(report, &format!("{percent}% repeats"), &lists);
    }
    for len in OTHER_SIZES {
        unique(report, &format!("{len} items"), &several(len, |rng| with_repeats(rng, len, 50)));
    }
    report.table("Unique");

    let mut pairs = random_inputs();
    pairs.extend(real.iter().map(|(name, lists)| (name.to_string(), random_pairs(lists))));
    combine::<INTERSECTION>(report, "intersection", &pairs);
    combine::<UNION>(report, "union", &pairs);
    combine::<DIFFERENCE>(report, "difference", &pairs);
    combine::<SYMMETRIC_DIFFERENCE>(report, "symmetric difference", &pairs);
    combine::<MERGE>(report, "merge", &pairs);
}

fn random_inputs() -> Vec<Pairs> {
    let mut all = Vec::new();
    let mut add = |name: String, len: usize, make: &dyn Fn(&mut Rng) -> Pair| {
        let lists = |(a, b): Pair| [a, b].map(|list| Sorted::new(list.leak()).unwrap());
        all.push((name, several(len, |rng| lists(make(rng)))));
    };
    for percent in [1, 50, 95] {
        add(format!("{percent}% shared"), MILLION, &|rng| overlapping(rng, MILLION, percent));
    }
    for one_in in [40, 200, 5000] {
        add(format!("each lacks 1 in {one_in}"), MILLION, &|rng| versions(rng, MILLION, one_in));
    }
    for short in [1000, 50_000] {
        add(format!("{short} with a million"), MILLION, &|rng| skewed(rng, short, MILLION));
    }
    for percent in [10, 50, 90, 99] {
        let list = |rng: &mut Rng| with_repeats(rng, MILLION, percent);
        add(format!("{percent}% repeats"), MILLION, &|rng| (list(rng), list(rng)));
    }
    let long_runs = |rng: &mut Rng| {
        let mut list = Vec::from_iter((0..MILLION).map(|_| rng.u32(..3000)));
        list.sort_unstable();
        list
    };
    add("runs of about 330".into(), MILLION, &|rng| (long_runs(rng), long_runs(rng)));
    for len in OTHER_SIZES {
        add(format!("lists of {len}"), len, &|rng| overlapping(rng, len, 50));
    }
    all
}

/// Calls operation `OP` from the build `$library`, into the slice `$out`.
macro_rules! call {
    ($library:ident, $a:expr, $b:expr, $out:expr) => {{
        let sink = $library::CheckedSlice::new($out);
        match OP {
            INTERSECTION => $library::checked_set_intersection($a, $b, sink),
            UNION => $library::checked_set_union($a, $b, sink),
            DIFFERENCE => $library::checked_set_difference($a, $b, sink),
            SYMMETRIC_DIFFERENCE => $library::checked_set_symmetric_difference($a, $b, sink),
            _ => $library::checked_merge($a, $b, sink),
        }
        .unwrap()
    }};
}

fn by<const OP: u8>(a: &[u32], b: &[u32], out: &mut [u32]) -> usize {
    let sink = CheckedSlice::new(out);
    match OP {
        INTERSECTION => checked_sink::checked_set_intersection_by(a, b, sink, u32::cmp),
        UNION => checked_sink::checked_set_union_by(a, b, sink, u32::cmp),
        DIFFERENCE => checked_sink::checked_set_difference_by(a, b, sink, u32::cmp),
        SYMMETRIC_DIFFERENCE => {
            checked_sink::checked_set_symmetric_difference_by(a, b, sink, u32::cmp)
        }
        _ => checked_sink::checked_merge_by(a, b, sink, u32::cmp),
    }
    .unwrap()
}

/// Slots to write over, and a vector for sdset, which pushes.
type Out = (Vec<u32>, Vec<u32>);

fn combine<const OP: u8>(report: &mut Report, operation: &str, inputs: &[Pairs]) {
    for (name, pairs) in inputs {
        let mut contenders: Vec<Contender<[List; 2], Out>> = vec![
            (PLAIN, |[a, b], out| peers::plain::<OP>(a, b, &mut out.0)),
            (OURS, |[a, b], out| call!(checked_sink, &a[..], &b[..], &mut out.0)),
            (SORTED, |[a, b], out| call!(checked_sink, a, b, &mut out.0)),
            (AVX2, |[a, b], out| call!(avx2, &a[..], &b[..], &mut out.0)),
            (NO_SIMD, |[a, b], out| call!(no_simd, &a[..], &b[..], &mut out.0)),
            ("`_by`", |[a, b], out| by::<OP>(a, b, &mut out.0)),
            ("libstdc++", |[a, b], out| peers::libstdcxx::<OP>(a, b, &mut out.0)),
            ("itertools", |[a, b], out| peers::itertools::<OP>(a, b, &mut out.0)),
        ];
        let strict = pairs.as_flattened().iter().all(|list| list.is_sorted_by(|x, y| x < y));
        if strict && OP != MERGE {
            contenders.push(("sdset", |[a, b], out| peers::sdset::<OP>(a, b, &mut out.1)));
        }
        if strict && OP == INTERSECTION {
            contenders.push(("numkong", |[a, b], out| peers::numkong(a, b, &mut out.0)));
        }
        let room = pairs.iter().map(|[a, b]| a.len() + b.len()).max().unwrap();
        let same = |(expected, _): &Out, (slots, pushed): &Out, len| {
            expected[..len] == if pushed.is_empty() { slots } else { pushed }[..len]
        };
        let out = || (vec![1; room], Vec::with_capacity(room));
        report.race(&format!("{operation}, {name}"), pairs, out, same, &contenders);
    }
    report.table(&(operation[..1].to_uppercase() + &operation[1..]));
}

fn unique(report: &mut Report, name: &str, lists: &[Vec<u32>]) {
    let contenders: [Contender<Vec<u32>, Vec<u32>>; 7] = [
        (PLAIN, |list, out| peers::plain_unique(list, out)),
        (OURS, |list, out| checked_unique_copy(list, CheckedSlice::new(out)).unwrap()),
        (AVX2, |list, out| avx2::checked_unique_copy(list, avx2::CheckedSlice::new(out)).unwrap()),
        (NO_SIMD, |list, out| {
            no_simd::checked_unique_copy(list, no_simd::CheckedSlice::new(out)).unwrap()
        }),
        ("`_by`", |list, out| {
            checked_unique_copy_by(list, CheckedSlice::new(out), u32::eq).unwrap()
        }),
        ("libstdc++", |list, out| peers::libstdcxx_unique(list, out)),
        ("itertools", |list, out| peers::itertools_unique(list, out)),
    ];
    let out = || vec![1; lists[0].len()];
    report.race(&format!("unique, {name}"), lists, out, |a, b, _| a == b, &contenders);
}

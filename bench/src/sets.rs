//! The races of unique, the set operations and merge.

use crate::{
    against_peers::{READ, Race},
    inputs::Pair,
    peers::{self, DIFFERENCE, INTERSECTION, MERGE, SYMMETRIC_DIFFERENCE, UNION},
};
use checked_sink::{CheckedSlice, Sorted};

pub const OURS: &str = "checked-sink";
pub const SORTED: &str = "`Sorted`";

/// Calls operation `$op` from the build `$library`, into the slice `$out`.
macro_rules! call {
    ($library:ident, $op:expr, $a:expr, $b:expr, $out:expr) => {{
        let sink = $library::CheckedSlice::new($out);
        match $op {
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

pub fn combine<const OP: u8>(pairs: &[Pair]) -> Race<'_> {
    let mut race = Race::new(pairs.iter().map(|(a, b)| a.len() + b.len()));
    let sorted: Vec<_> =
        pairs.iter().map(|(a, b)| (Sorted::new(a).unwrap(), Sorted::new(b).unwrap())).collect();
    let strict: bool =
        pairs.iter().all(|(a, b)| [a, b].iter().all(|list| list.is_sorted_by(|x, y| x < y)));
    race.add("plain", |case, out| peers::plain::<OP>(&pairs[case].0, &pairs[case].1, out));
    race.add(OURS, |case, out| call!(checked_sink, OP, &pairs[case].0, &pairs[case].1, out));
    race.add(SORTED, move |case, out| call!(checked_sink, OP, sorted[case].0, sorted[case].1, out));
    race.add("AVX2 only", |case, out| {
        call!(checked_sink_no_avx512, OP, &pairs[case].0, &pairs[case].1, out)
    });
    race.add("no `simd`", |case, out| {
        call!(checked_sink_no_simd, OP, &pairs[case].0, &pairs[case].1, out)
    });
    race.add("`_by`", |case, out| by::<OP>(&pairs[case].0, &pairs[case].1, out));
    race.add("libstdc++", |case, out| peers::libstdcxx::<OP>(&pairs[case].0, &pairs[case].1, out));
    race.add("itertools", |case, out| peers::itertools::<OP>(&pairs[case].0, &pairs[case].1, out));
    if strict && OP != MERGE {
        race.add_pushing("sdset", |case, out| {
            peers::sdset::<OP>(&pairs[case].0, &pairs[case].1, out)
        });
    }
    if strict && OP == INTERSECTION {
        race.add("numkong", |case, out| peers::numkong(&pairs[case].0, &pairs[case].1, out));
    }
    race.add(READ, |case, _| (peers::read(&pairs[case].0) ^ peers::read(&pairs[case].1)) as usize);
    race
}

pub fn unique(lists: &[Vec<u32>]) -> Race<'_> {
    use checked_sink::{checked_unique_copy, checked_unique_copy_by};
    use checked_sink_no_avx512 as avx2;
    use checked_sink_no_simd as no_simd;

    let mut race = Race::new(lists.iter().map(Vec::len));
    race.add("plain", |case, out| peers::plain_unique(&lists[case], out));
    race.add(OURS, |case, out| checked_unique_copy(&lists[case], CheckedSlice::new(out)).unwrap());
    race.add("AVX2 only", |case, out| {
        avx2::checked_unique_copy(&lists[case], avx2::CheckedSlice::new(out)).unwrap()
    });
    race.add("no `simd`", |case, out| {
        no_simd::checked_unique_copy(&lists[case], no_simd::CheckedSlice::new(out)).unwrap()
    });
    race.add("`_by`", |case, out| {
        checked_unique_copy_by(&lists[case], CheckedSlice::new(out), u32::eq).unwrap()
    });
    race.add("libstdc++", |case, out| peers::libstdcxx_unique(&lists[case], out));
    race.add("itertools", |case, out| peers::itertools_unique(&lists[case], out));
    race.add(READ, |case, _| peers::read(&lists[case]) as usize);
    race
}

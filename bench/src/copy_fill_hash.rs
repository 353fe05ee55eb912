//! The races of the algorithms that have no peer but std.

use crate::{against_peers::Race, sets::OURS};
use checked_sink::{
    CheckedSink, CheckedSlice, CheckedUninit, CheckedVec, back_inserter, checked_copy,
    checked_fill_n, checked_index_distinct, checked_transform, par,
};
use std::{collections::HashMap, fmt::Debug, hint::black_box, mem};

pub const COPY: u8 = 0;
pub const FILL: u8 = 1;
pub const TRANSFORM: u8 = 2;

fn scale(item: &u32) -> u32 {
    item.wrapping_mul(3).wrapping_add(1)
}

// As the plain loop is inlined where it is timed.
#[inline(always)]
fn write<const JOB: u8>(items: &[u32], sink: impl CheckedSink<Item = u32, Error: Debug>) -> usize {
    match JOB {
        COPY => checked_copy(items, sink),
        FILL => checked_fill_n(sink, items.len(), items[0]),
        _ => checked_transform(items, sink, scale),
    }
    .unwrap()
}

/// Copy, fill_n or transform into each contiguous sink.
pub fn bulk<const JOB: u8>(lists: &[Vec<u32>]) -> Race<'_> {
    let mut race = Race::new(lists.iter().map(Vec::len));
    race.add("plain", |case, out| {
        let items: &[u32] = &lists[case];
        match JOB {
            COPY => out[..items.len()].copy_from_slice(items),
            FILL => out[..items.len()].fill(items[0]),
            _ => out.iter_mut().zip(items).for_each(|(slot, item)| *slot = scale(item)),
        }
        items.len()
    });
    race.add("`CheckedSlice`", |case, out| write::<JOB>(&lists[case], CheckedSlice::new(out)));
    race.add("`CheckedUninit`", |case, out| {
        // SAFETY: the pointer and length are those of `out`, which only the sink uses.
        write::<JOB>(
            &lists[case],
            unsafe { CheckedUninit::from_raw_parts(out.as_mut_ptr(), out.len()) }.unwrap(),
        )
    });
    race.add_pushing("`CheckedVec`", |case, out| {
        let mut sink = CheckedVec::from(mem::take(out));
        write::<JOB>(&lists[case], &mut sink);
        *out = sink.into_vec();
    });
    race.add_pushing("reserved `Vec`", |case, out| {
        write::<JOB>(&lists[case], back_inserter(out));
    });
    race
}

/// A transform that is heavy on arithmetic, on two threads against one.
pub fn parallel(items: &[u32]) -> Race<'_> {
    let heavy = |item: &u32| {
        (0..64).fold(*item, |state, round| (state ^ state >> 15).wrapping_mul(0x2c1b_3c6d) ^ round)
    };
    let mut race = Race::new([items.len()].into_iter());
    for (name, threads) in [("plain", 1), (OURS, 2)] {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        race.add(name, move |_, out| {
            pool.install(|| par::checked_transform(items, CheckedSlice::new(out), heavy).unwrap())
        });
    }
    race
}

/// `checked_index_distinct` against a loop over std's `HashMap`. The indices are compared.
pub fn distinct(items: &[u32]) -> Race<'_> {
    let mut race = Race::new([items.len()].into_iter());
    race.add("plain", move |_, out| {
        let (mut seen, mut values) = (HashMap::<u32, u32>::new(), Vec::<u32>::new());
        for (slot, &item) in out.iter_mut().zip(items) {
            *slot = *seen.entry(item).or_insert_with(|| {
                values.push(item);
                values.len() as u32 - 1
            });
        }
        black_box(values);
        items.len()
    });
    race.add(OURS, move |_, out| {
        let mut values: Vec<u32> = Vec::new();
        checked_index_distinct(items, back_inserter(&mut values), CheckedSlice::new(out)).unwrap();
        black_box(values);
        items.len()
    });
    race
}

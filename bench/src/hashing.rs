//! Numbering distinct items, and threads.

use crate::{inputs::many, report::Report};
use checked_sink::*;
use foldhash::HashMap;
use std::hash::Hash;

const LEN: usize = 1_000_000;

/// The values, and the indices.
type Numbered<T> = (Vec<T>, Vec<u32>);

pub fn run(report: &mut Report) {
    for (name, values) in [("1k", 1000), ("100k", 100_000), ("1M", 1_000_000)] {
        let lists = many(1, |rng| Vec::from_iter((0..LEN).map(|_| rng.u32(..values))));
        report.duel(
            &format!("`index_distinct`, drawn from {name} values"),
            &lists,
            &(Vec::new(), vec![0; LEN]),
            |items, out| by_hand(items, out, |&item| item),
            |items, (values, indices)| {
                values.clear();
                checked_index_distinct(items, back_inserter(values), CheckedSlice::new(indices))
                    .unwrap()
            },
        );
        report.duel(
            &format!("`index_distinct_by_key`, drawn from {name} vertices"),
            &[Vec::from_iter(lists[0].iter().map(|&n| [n as f32, 1.0, (n % 7) as f32]))],
            &(Vec::new(), vec![0; LEN]),
            |items, out| by_hand(items, out, bits),
            |items, (values, indices)| {
                values.clear();
                let (values, indices) = (back_inserter(values), CheckedSlice::new(indices));
                checked_index_distinct_by_key(items, values, indices, bits).unwrap()
            },
        );
    }
    report.duel(
        "a heavy `par` transform, against one thread",
        &[Vec::from_iter(0..LEN as u32)],
        &vec![0; LEN],
        |items, out| out.iter_mut().zip(items).map(|(slot, item)| *slot = heavy(item)).count(),
        |items, out| par::checked_transform(items, CheckedSlice::new(out), heavy).unwrap(),
    );
    report.table("Hashing and threads");
}

/// With the crate's own hash.
fn by_hand<T: Copy, K: Hash + Eq>(
    items: &[T],
    (values, indices): &mut Numbered<T>,
    key: impl Fn(&T) -> K,
) -> usize {
    let mut seen = HashMap::<K, u32>::default();
    values.clear();
    for (slot, item) in indices.iter_mut().zip(items) {
        *slot = *seen.entry(key(item)).or_insert_with(|| {
            values.push(*item);
            values.len() as u32 - 1
        });
    }
    values.len()
}

fn bits(vertex: &[f32; 3]) -> [u32; 3] {
    vertex.map(|x| (x + 0.0).to_bits())
}

fn heavy(item: &u32) -> u32 {
    (0..64).fold(*item, |state, round| (state ^ state >> 15).wrapping_mul(0x2c1b_3c6d) ^ round)
}

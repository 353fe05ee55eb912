//! Filters of long slices, against a loop with a branch.

use crate::{
    inputs::{many, with_repeats},
    race::{OURS, PLAIN},
    report::Report,
    wide::Id,
};
use checked_sink::*;

const LEN: usize = 200_000;
const SHARES: [u32; 5] = [1, 50, 90, 99, 100];

/// It writes each item and counts only those that it keeps, so it changes the slot after them too.
const BRANCHLESS: &str = "no branch";

/// An item that holds a number.
trait Item: Copy + PartialEq {
    fn new(number: u32) -> Self;
    fn is_below(&self, limit: u32) -> bool;
}

macro_rules! items {
    ($($item:ty: $new:expr, $is_below:expr;)*) => {$(
        impl Item for $item {
            fn new(number: u32) -> Self {
                $new(number)
            }

            #[inline]
            fn is_below(&self, limit: u32) -> bool {
                $is_below(*self, limit)
            }
        }
    )*};
}
items! {
    u32: u32::from, |n, limit| n < limit;
    f64: f64::from, |x, limit| x < f64::from(limit);
    Id: Id, |Id(n), limit| n < limit;
    (u32, u32): |n| (n, 1), |(n, _), limit| n < limit;
    [f32; 3]: |n| [n as f32; 3], |[_, y, _]: [f32; 3], limit| y < limit as f32;
    [u64; 8]: |n| [u64::from(n); 8], |item: [u64; 8], limit| item[5] < u64::from(limit);
}

pub fn run(report: &mut Report) {
    copy_if::<u32>(report, "`u32`");
    copy_if::<f64>(report, "`f64`");
    copy_if::<Id>(report, "a newtype");
    copy_if::<(u32, u32)>(report, "`(u32, u32)`");
    copy_if::<[f32; 3]>(report, "`[f32; 3]`");
    copy_if::<[u64; 8]>(report, "`[u64; 8]`");
    for percent in SHARES {
        partition(report, percent);
        let lists = many(2, |rng| with_repeats(rng, LEN, 100 - percent));
        report.duel(
            &format!("unique of `f64`, {percent}% kept"),
            &Vec::from_iter(lists.iter().map(|list| list.iter().map(|&n| n.into()).collect())),
            &vec![0.0; LEN],
            |items: &Vec<f64>, out| crate::peers::plain_unique(items, out),
            |items, out| checked_unique_copy(items, CheckedSlice::new(out)).unwrap(),
        );
    }
    report.duel(
        "`remove_copy` of one byte in six",
        &many(4, |rng| Vec::from_iter((0..LEN).map(|_| rng.u8(..6)))),
        &vec![0_u8; LEN],
        |bytes, out| with_a_branch(bytes, out, |&byte| byte != 0),
        |bytes, out| checked_remove_copy(bytes, CheckedSlice::new(out), &0).unwrap(),
    );
    report.table("Filters");
}

/// Lists, each with the limit that this share of its items is below.
fn lists<T: Item>(percent: u32) -> Vec<(Vec<T>, u32)> {
    many(2, |rng| ((0..LEN).map(|_| T::new(rng.u32(..100))).collect(), percent))
}

fn with_a_branch<T: Copy>(items: &[T], out: &mut [T], keep: impl Fn(&T) -> bool) -> usize {
    let mut len = 0;
    for item in items {
        if keep(item) {
            out[len] = *item;
            len += 1;
        }
    }
    len
}

fn copy_if<T: Item>(report: &mut Report, name: &str) {
    for percent in SHARES {
        report.race::<_, Vec<T>>(
            &format!("`copy_if` of {name}, {percent}% kept"),
            &lists::<T>(percent),
            || vec![T::new(0); LEN],
            |a, b, len| a[..len] == b[..len],
            &[
                (PLAIN, |&(ref items, limit), out| {
                    with_a_branch(items, out, |x| x.is_below(limit))
                }),
                (OURS, |&(ref items, limit), out| {
                    checked_copy_if(items, CheckedSlice::new(out), |x| x.is_below(limit)).unwrap()
                }),
                (BRANCHLESS, |&(ref items, limit), out| {
                    let out = &mut out[..];
                    items.iter().fold(0, |len, item| {
                        out[len] = *item;
                        len + usize::from(item.is_below(limit))
                    })
                }),
            ],
        );
    }
}

fn partition(report: &mut Report, percent: u32) {
    report.duel(
        &format!("`partition_copy` of `u32`, {percent}% kept"),
        &lists::<u32>(percent),
        &[vec![0; LEN], vec![0; LEN]],
        |&(ref items, limit), [below, rest]| {
            let (below, rest, mut i, mut j) = (&mut below[..], &mut rest[..], 0, 0);
            for &item in items {
                if item < limit {
                    (below[i], i) = (item, i + 1);
                } else {
                    (rest[j], j) = (item, j + 1);
                }
            }
            i
        },
        |&(ref items, limit), [below, rest]| {
            let (below, rest) = (CheckedSlice::new(below), CheckedSlice::new(rest));
            checked_partition_copy(items, below, rest, |&item| item < limit).unwrap().0
        },
    );
}

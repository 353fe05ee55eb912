//! Filters, sums, sources that are not borrowed slices, and short lists, against the plain loop.

use crate::{
    against_plain::many,
    inputs::{Pair, overlapping, several, with_repeats},
    peers::{self, INTERSECTION},
    report::Report,
};
use checked_sink::*;
use fastrand::Rng;

const LONG: usize = 200_000;

/// Long inputs differ enough within themselves, so a few will do.
fn long<I>(make: impl FnMut(&mut Rng) -> I) -> Vec<I> {
    many(4, make)
}

fn plain_filter<T: Copy>(items: &[T], out: &mut [T], keep: impl Fn(T) -> bool) -> usize {
    let mut len: usize = 0;
    for &item in items {
        if keep(item) {
            out[len] = item;
            len += 1;
        }
    }
    len
}

#[expect(clippy::ptr_arg, reason = "a duel passes its destination as it is")]
fn plain_intersection((a, b): &Pair, out: &mut Vec<u32>) -> usize {
    peers::plain::<INTERSECTION>(a, b, out)
}

#[expect(clippy::ptr_arg, reason = "a duel passes its input and destination as they are")]
fn plain_unique(items: &Vec<u32>, out: &mut Vec<u32>) -> usize {
    peers::plain_unique(items, out)
}

pub fn run(report: &mut Report) {
    filters(report);
    sources(report);
    short_lists(report);
    report.table("Selection, and short lists");
}

fn filters(report: &mut Report) {
    let out: &Vec<u32> = &vec![0; LONG];
    let percents = |rng: &mut Rng| -> Vec<u32> { (0..LONG).map(|_| rng.u32(..100)).collect() };
    for percent in [1, 50, 99] {
        report.duel(
            &format!("`copy_if` of 200k, {percent}% kept"),
            &long(|rng| (percents(rng), percent)),
            out,
            |&(ref items, below), out| plain_filter(items, out, |item| item < below),
            |&(ref items, below), out| {
                checked_copy_if(items, CheckedSlice::new(out), |&item| item < below).unwrap()
            },
        );
    }
    report.duel(
        "`remove_copy` of one byte in six",
        &long(|rng| (0..LONG).map(|_| rng.u8(..6)).collect::<Vec<u8>>()),
        &vec![0_u8; LONG],
        |bytes, out| plain_filter(bytes, out, |byte| byte != 0),
        |bytes, out| checked_remove_copy(bytes, CheckedSlice::new(out), &0).unwrap(),
    );
    report.duel(
        "`partial_sum` of 200k",
        &long(percents),
        out,
        |items, out| {
            let mut sum: u32 = 0;
            for (slot, item) in out[..items.len()].iter_mut().zip(items) {
                sum = sum.checked_add(*item).unwrap();
                *slot = sum;
            }
            items.len()
        },
        |items, out| checked_partial_sum(items, CheckedSlice::new(out)).unwrap(),
    );
}

fn sources(report: &mut Report) {
    let out: &Vec<u32> = &vec![0; 2 * LONG];
    let pairs: &[Pair] = &long(|rng| overlapping(rng, LONG, 50));
    // Both sides pay for the clones.
    report.duel(
        "intersection of `Vec`s by value",
        pairs,
        out,
        |pair, out| plain_intersection(&pair.clone(), out),
        |(a, b), out| {
            checked_set_intersection(a.clone(), b.clone(), CheckedSlice::new(out)).unwrap()
        },
    );
    report.duel(
        "intersection of `iter().copied()`",
        pairs,
        out,
        plain_intersection,
        |(a, b), out| {
            checked_set_intersection(a.iter().copied(), b.iter().copied(), CheckedSlice::new(out))
                .unwrap()
        },
    );
    let lists: &[Vec<u32>] = &long(|rng| with_repeats(rng, LONG, 50));
    report.duel("unique of `iter().copied()`", lists, out, plain_unique, |items, out| {
        checked_unique_copy(items.iter().copied(), CheckedSlice::new(out)).unwrap()
    });
}

fn short_lists(report: &mut Report) {
    let out: &Vec<u32> = &vec![0; 80];
    for len in [4, 12, 40] {
        report.duel(
            &format!("intersection of lists of {len}"),
            &several(2 * len, |rng| overlapping(rng, len, 50)),
            out,
            plain_intersection,
            |(a, b), out| checked_set_intersection(a, b, CheckedSlice::new(out)).unwrap(),
        );
        report.duel(
            &format!("unique of {len}"),
            &several(len, |rng| with_repeats(rng, len, 50)),
            out,
            plain_unique,
            |items, out| checked_unique_copy(items, CheckedSlice::new(out)).unwrap(),
        );
    }
}

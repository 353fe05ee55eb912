//! Set operations on items that no kernel takes, and on a newtype that is viewed as one that does.

use crate::{
    inputs::{Pair, overlapping, several, versions},
    race::{OURS, PLAIN, Times},
    report::{Report, Row},
};
use bytemuck::TransparentWrapper;
use checked_sink::*;
use std::cmp::Ordering;

const LEN: usize = 100_000;

/// Items are in the same order as the numbers that they are made from.
trait Item: Copy + PartialEq {
    fn list(numbers: &[u32]) -> Vec<Self>;
    fn order(&self, other: &Self) -> Ordering;
}

macro_rules! items {
    ($($item:ty: $new:expr, $order:expr;)*) => {$(
        impl Item for $item {
            fn list(numbers: &[u32]) -> Vec<Self> {
                numbers.iter().copied().map($new).collect()
            }

            #[inline]
            fn order(&self, other: &Self) -> Ordering {
                $order(self, other)
            }
        }
    )*};
}
items! {
    (u32, u32): |n| (n / 16, n % 16), Ord::cmp;
    f64: f64::from, f64::total_cmp;
    [u8; 16]: |n| (u128::from(n) << 96 | 7).to_be_bytes(), Ord::cmp;
    [u64; 4]: |n| [u64::from(n); 4], |x: &[u64; 4], y: &[u64; 4]| x[0].cmp(&y[0]);
    Id: Id, Ord::cmp;
}

/// The lines of one text, each of 14 bytes.
impl Item for &'static str {
    fn list(numbers: &[u32]) -> Vec<Self> {
        let text: String = numbers.iter().map(|number| format!("user-{number:09}\n")).collect();
        text.leak().lines().collect()
    }

    #[inline]
    fn order(&self, other: &Self) -> Ordering {
        self.cmp(other)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
struct Id(u32);

// SAFETY: `Id` is a transparent wrapper of a `u32`, and any `u32` is a valid one.
unsafe impl TransparentWrapper<u32> for Id {}

type Lists<T> = (Vec<T>, Vec<T>);

pub fn run(report: &mut Report) {
    let half_shared = several(2 * LEN, |rng| overlapping(rng, LEN, 50));
    let nearly_equal = several(2 * LEN, |rng| versions(rng, LEN, 200));
    for (shape, pairs) in [("each lacks 1 in 200", &nearly_equal), ("50% shared", &half_shared)] {
        let first = report.rows.len();
        both::<(u32, u32)>(report, &format!("`(u32, u32)`, {shape}"), pairs);
        both::<f64>(report, &format!("`f64`, {shape}"), pairs);
        both::<[u8; 16]>(report, &format!("`[u8; 16]`, {shape}"), pairs);
        both::<[u64; 4]>(report, &format!("`[u64; 4]`, {shape}"), pairs);
        add_mean(report, first, &format!("other items, {shape}"));
        let first = report.rows.len();
        both::<&str>(report, &format!("strings, {shape}"), pairs);
        add_mean(report, first, &format!("strings, {shape}"));
    }
    newtype(report, &half_shared);
    report.table("Items that are not integers");
}

fn lists<T: Item>(pairs: &[Pair]) -> Vec<Lists<T>> {
    pairs.iter().map(|(a, b)| (T::list(a), T::list(b))).collect()
}

fn both<T: Item>(report: &mut Report, name: &str, pairs: &[Pair]) {
    let (lists, out) = (&lists::<T>(pairs), &T::list(&[0]).repeat(2 * LEN));
    report.duel(
        &format!("intersection of {name}"),
        lists,
        out,
        plain::<T, false>,
        |(a, b), out| checked_set_intersection_by(a, b, CheckedSlice::new(out), T::order).unwrap(),
    );
    report.duel(&format!("union of {name}"), lists, out, plain::<T, true>, |(a, b), out| {
        checked_set_union_by(a, b, CheckedSlice::new(out), T::order).unwrap()
    });
}

fn newtype(report: &mut Report, pairs: &[Pair]) {
    let (lists, out) = (&lists::<Id>(pairs), &vec![Id(0); LEN]);
    let name = "intersection of a newtype, 50% shared";
    report.duel(name, lists, out, plain::<Id, false>, |(a, b), out| {
        checked_set_intersection(a, b, CheckedSlice::new(out)).unwrap()
    });
    report.duel(&format!("{name}, as integers"), lists, out, plain::<Id, false>, |(a, b), out| {
        let sink = CheckedSlice::new(Id::peel_slice_mut(out));
        checked_set_intersection(Id::peel_slice(a), Id::peel_slice(b), sink).unwrap()
    });
}

/// Adds the geometric mean of the rows from `first` on, if any was run.
fn add_mean(report: &mut Report, first: usize, name: &str) {
    let rows = &report.rows[first..];
    let mean = |contender: usize| {
        (rows.iter().map(|row| row.times.0[contender].1.ln()).sum::<f64>() / rows.len() as f64)
            .exp()
    };
    if !rows.is_empty() {
        let times = Times(vec![(PLAIN, mean(0)), (OURS, mean(1))]);
        report.rows.push(Row { name: format!("mean of {name}"), times });
    }
}

/// An intersection or a union, with one three-way comparison a step. It checks no order.
#[expect(clippy::ptr_arg, reason = "a duel's destination is the `Vec` itself")]
fn plain<T: Item, const UNION: bool>((a, b): &Lists<T>, out: &mut Vec<T>) -> usize {
    let (out, mut i, mut j, mut len) = (&mut out[..], 0, 0, 0);
    let mut write = |item: &T, keep: bool| {
        if keep {
            out[len] = *item;
            len += 1;
        }
    };
    while let (Some(x), Some(y)) = (a.get(i), b.get(j)) {
        match x.order(y) {
            Ordering::Less => {
                write(x, UNION);
                i += 1;
            }
            Ordering::Greater => {
                write(y, UNION);
                j += 1;
            }
            Ordering::Equal => {
                write(x, true);
                (i, j) = (i + 1, j + 1);
            }
        }
    }
    a[i..].iter().chain(&b[j..]).for_each(|item| write(item, UNION));
    len
}

//! The set operations on two slices known to be sorted, for any `Ord` item.

use crate::{
    CheckedSink,
    shared_types::Operation,
    sink::{Copier, Output},
};
use core::{cmp::Ordering, mem};

/// Where the inputs are of like length, this many items of a run are compared one by one.
/// Leaps cost more comparisons than they save on shorter runs.
const ONE_BY_ONE: usize = 8;

/// Takes whole runs from one slice or the other. A short run costs a comparison an
/// item, as in the plain walk, and a long one a number that is logarithmic in its length.
#[inline(always)]
pub(super) fn gallop<S: CheckedSink<Item: Ord>>(
    operation: Operation,
    mut a: &[S::Item],
    mut b: &[S::Item],
    output: &mut Output<'_, S>,
    copier: impl Copier<S>,
) -> Result<(), S::Error> {
    let mut write = |run: &[S::Item], keep: bool| -> Result<(), S::Error> {
        if keep { output.write_slice(run, copier) } else { Ok(()) }
    };
    if are_apart(b, a) {
        write(mem::take(&mut b), operation.keeps_second)?;
    } else if are_apart(a, b) {
        write(mem::take(&mut a), operation.keeps_first)?;
    }
    // How the two heads compare, if finding the end of the last run has told.
    let mut known: Option<Ordering> = None;
    while let (Some(x), Some(y)) = (a.first(), b.first()) {
        let (run, keep);
        match known.take().unwrap_or_else(|| operation.order(x.cmp(y))) {
            side @ Ordering::Less => {
                (run, known) = take_run(&mut a, b.len(), side, |x| operation.order(x.cmp(y)));
                keep = operation.keeps_first;
            }
            side @ Ordering::Greater => {
                (run, known) = take_run(&mut b, a.len(), side, |y| operation.order(x.cmp(y)));
                keep = operation.keeps_second;
            }
            Ordering::Equal => {
                (run, keep) = (take_first(&mut a, 1), operation.keeps_pairs);
                take_first(&mut b, 1);
            }
        }
        write(run, keep)?;
    }
    write(a, operation.keeps_first)?;
    write(b, operation.keeps_second)
}

/// Whether all of `lower` is less than all of `upper`, and neither is empty.
#[inline]
pub(super) fn are_apart<T: Ord>(lower: &[T], upper: &[T]) -> bool {
    lower.last().zip(upper.first()).is_some_and(|(last, first)| last < first)
}

/// Splits off the first item, whose `order` is known to be `side`, and all after it that agree.
/// Also gives the order of the item after those, if it is known. The other input has `others`
/// items.
#[inline]
fn take_run<'a, T>(
    items: &mut &'a [T],
    others: usize,
    side: Ordering,
    order: impl Fn(&T) -> Ordering,
) -> (&'a [T], Option<Ordering>) {
    // `items[..known]` are in the run. The first leap is about as long as a run is on average.
    let mut known: usize = 1;
    let mut leap = items.len() >> others.checked_ilog2().unwrap_or(0);
    if leap < 2 * ONE_BY_ONE {
        while known <= ONE_BY_ONE {
            let next = items.get(known).map(&order);
            if next != Some(side) {
                return (take_first(items, known), next);
            }
            known = known.saturating_add(1);
        }
        leap = 2;
    }
    while let Some(rest) = items.get(known..) {
        let Some((last, before)) = rest.get(..leap).unwrap_or(rest).split_last() else { break };
        if order(last) != side {
            known = known.saturating_add(before.partition_point(|item| order(item) == side));
            break;
        }
        known = known.saturating_add(before.len()).saturating_add(1);
        leap = leap.saturating_mul(2);
    }
    (take_first(items, known), None)
}

/// Splits off the first `count` items, or none if there are fewer.
#[inline]
fn take_first<'a, T>(items: &mut &'a [T], count: usize) -> &'a [T] {
    let (first, rest) = items.split_at_checked(count).unwrap_or((&[], items));
    *items = rest;
    first
}

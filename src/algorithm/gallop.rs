//! The set operations on two slices known to be sorted, for any `Ord` item.

use super::Output;
use crate::{CheckedSink, kernel::Operation};
use core::cmp::Ordering;

/// Takes whole runs from one slice or the other, finding each run's end in
/// a number of comparisons that is logarithmic in its length.
#[inline(always)]
pub(super) fn gallop<S: CheckedSink<Item: Ord>>(
    operation: Operation,
    mut a: &[S::Item],
    mut b: &[S::Item],
    output: &mut Output<S>,
    clone: impl Fn(&S::Item) -> S::Item + Copy,
) -> Result<(), S::Error> {
    let mut write = |run: &[S::Item], keep: bool| -> Result<(), S::Error> {
        if keep { output.extend_from_slice(run, clone) } else { Ok(()) }
    };
    while let (Some(x), Some(y)) = (a.first(), b.first()) {
        match operation.order(x.cmp(y)) {
            Ordering::Less => {
                write(
                    take_run(&mut a, |x| operation.order(x.cmp(y)).is_lt()),
                    operation.keeps_first,
                )?;
            }
            Ordering::Greater => write(take_run(&mut b, |y| y < x), operation.keeps_second)?,
            Ordering::Equal => {
                write(a.split_off(..1).unwrap_or_default(), operation.keeps_pairs)?;
                b.split_off_first();
            }
        }
    }
    write(a, operation.keeps_first)?;
    write(b, operation.keeps_second)
}

/// Splits off the first item, which is known to be in the run, and all after it that are.
#[inline]
fn take_run<'a, T>(items: &mut &'a [T], in_run: impl Fn(&T) -> bool) -> &'a [T] {
    /// Past this many items, it is worth asking whether the run is all that is left.
    const LONG: usize = 4;

    // `items[..known]` are in the run, and it ends by `probe`.
    let (mut known, mut probe): (usize, usize) = (1, 1);
    while items.get(probe).is_some_and(&in_run) {
        known = probe.saturating_add(1);
        probe = probe.saturating_mul(4);
        if probe == LONG && items.last().is_some_and(&in_run) {
            return core::mem::take(items);
        }
    }
    let unsure: &[T] = items.get(known..probe.min(items.len())).unwrap_or_default();
    let len: usize = known.saturating_add(unsure.partition_point(in_run));
    items.split_off(..len).unwrap_or_default()
}

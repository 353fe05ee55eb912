//! Which method suits the next stretch of two sorted inputs.

use super::alike::STRIDE;
use crate::{cast::integer::Unsigned, shared_types::Operation};

/// Where one input is this many times denser, searching it beats reading it.
const SKEW: usize = 64;

/// The same, for an input with less than a vector left.
const TAIL_SKEW: usize = 4;

/// Places in a window that are looked at, to judge how long its runs are.
const SAMPLES: usize = 16;

/// With fewer lanes, `FilterRepeats` settles too few items in a step to pay for itself.
const LANES_FOR_REPEATS: usize = 8;

/// The methods, in the order in which they are considered, and what each is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::kernel) enum Method {
    /// `a` lies below all of `b`.
    Pass,
    /// `b` is much denser than this many items of `a`.
    Probe(usize),
    /// Nearly equal inputs. It gives up soon on others, so it is tried before each method below.
    Alike,
    /// An intersection or difference, with no repeats in `a`.
    Filter,
    /// A merge; a union or symmetric difference with no repeats.
    Merge,
    /// With fewer than 8 lanes, this loses to `Step`.
    FilterRepeats,
    /// Long runs of equal items.
    Runs,
    /// Anything else, and less than a vector.
    Step,
}

impl Operation {
    /// Whether the results come from one input only, as in an intersection or a difference.
    #[inline(always)]
    pub(super) const fn filters(self) -> bool {
        !(self.keeps_first && self.keeps_second)
    }

    /// The same operation with the inputs exchanged. Only for integers, whose equal items are
    /// alike.
    #[inline(always)]
    pub(super) const fn swapped(self) -> Self {
        Self { keeps_first: self.keeps_second, keeps_second: self.keeps_first, ..self }
    }
}

/// The method, and whether it wants the inputs the other way round.
/// `a` and `b` are windows, not both empty. `strict` tells of each whether no item repeats, and may
/// have to read it.
#[inline]
pub(super) fn choose<P: Unsigned>(
    operation: Operation,
    lanes: usize,
    [a, b]: [&[P]; 2],
    tries_alike: bool,
    strict: impl FnOnce() -> (bool, bool),
) -> (Method, bool) {
    if precedes(a, b) || precedes(b, a) {
        return (Method::Pass, !precedes(a, b));
    }
    if let Some(count) = sparse_start(a, b, lanes) {
        return (Method::Probe(count), false);
    }
    if let Some(count) = sparse_start(b, a, lanes) {
        return (Method::Probe(count), true);
    }
    if a.len().min(b.len()) < lanes {
        return (Method::Step, false);
    }
    if tries_alike && a.len().min(b.len()) > STRIDE {
        return (Method::Alike, false);
    }
    if !operation.pairs {
        return (Method::Merge, false);
    }

    // A filter writes from its first input only, which in an intersection may be either.
    let (a_strict, b_strict) = strict();
    let filters = operation.filters();
    let swap = filters && (operation.keeps_second || operation.keeps_pairs && !a_strict);
    let (first_strict, second_strict) =
        if swap { (b_strict, a_strict) } else { (a_strict, b_strict) };
    let method = match (filters, first_strict) {
        (true, true) => Method::Filter,
        (false, true) if second_strict => Method::Merge,
        (true, false) if lanes >= LANES_FOR_REPEATS => Method::FilterRepeats,
        _ if has_long_runs(a) || has_long_runs(b) => Method::Runs,
        _ => Method::Step,
    };
    (method, swap)
}

/// Whether `items` has any, and all are below those of `other`.
#[inline]
fn precedes<P: Unsigned>(items: &[P], other: &[P]) -> bool {
    items.last().is_some_and(|last| other.first().is_none_or(|first| last < first))
}

/// How many of the first `items` to search for, if `other` has many times more in their range.
#[inline]
fn sparse_start<P: Unsigned>(items: &[P], other: &[P], lanes: usize) -> Option<usize> {
    if items.len() < lanes && other.len() / TAIL_SKEW >= lanes {
        return Some(items.len());
    }
    let start = items.get(..items.len().min(other.len() / SKEW))?;
    let dense = other.get(..start.len().saturating_mul(SKEW))?;
    // A run of equal items spans no range, however many of them `other` has.
    (dense.last()? <= start.last()? && (start.len() == 1 || start.first() < start.last()))
        .then_some(start.len())
}

/// Whether most of [`SAMPLES`] places begin a run of three equal items.
#[expect(clippy::arithmetic_side_effects, reason = "indices into a window cannot overflow")]
fn has_long_runs<P: Unsigned>(items: &[P]) -> bool {
    // An odd step does not fall in with a pattern whose period is a power of two.
    let step = (items.len() / SAMPLES).saturating_sub(1) | 1;
    let begins_run =
        |start: usize| items.get(start + 2).is_some_and(|last| items.get(start) == Some(last));
    (0..SAMPLES).filter(|sample| begins_run(sample * step)).count() > SAMPLES / 2
}

#[cfg(test)]
mod tests {
    use super::{Method::*, *};
    use std::vec::Vec;

    fn plan(operation: Operation, lanes: usize, a: &[u32], b: &[u32]) -> (Method, bool) {
        let strict = |items: &[u32]| items.is_sorted_by(|x, y| x < y);
        choose(operation, lanes, [a, b], false, || (strict(a), strict(b)))
    }

    #[test]
    fn each_method_gets_the_inputs_that_it_is_for() {
        let (union, intersection) = (Operation::UNION, Operation::INTERSECTION);
        let runs_of = |len: u32| Vec::from_iter((0..1280).map(|n| n / len * len));
        let (strict, pairs, sixes, long) = (runs_of(1), runs_of(2), runs_of(6), runs_of(40));
        let every = |step: usize| Vec::from_iter((0..1280).skip(step - 1).step_by(step));

        assert_eq!(plan(union, 16, &strict[..99], &strict[99..]), (Pass, false));
        assert_eq!(plan(union, 16, &strict[99..], &strict[..99]), (Pass, true));
        assert_eq!(plan(union, 16, &strict[..99], &strict[98..]), (Probe(1), true));
        assert_eq!(plan(union, 16, &every(64), &strict), (Probe(20), false));
        assert_eq!(plan(union, 16, &strict, &every(64)), (Probe(20), true));
        assert_eq!(plan(union, 16, &every(63), &strict), (Merge, false));
        assert_eq!(plan(union, 16, &strict[..15], &strict[..64]), (Probe(15), false));
        assert_eq!(plan(union, 16, &strict[..15], &strict[..63]), (Step, false));
        assert_eq!(plan(union, 16, &strict[..16], &strict[..64]), (Merge, false));
        assert_eq!(plan(Operation::MERGE, 16, &long, &long), (Merge, false));

        assert_eq!(plan(intersection, 16, &strict, &pairs), (Filter, false));
        assert_eq!(plan(intersection, 16, &pairs, &strict), (Filter, true));
        assert_eq!(plan(Operation::DIFFERENCE, 16, &pairs, &strict), (FilterRepeats, false));
        assert_eq!(plan(Operation::DIFFERENCE, 8, &sixes, &sixes), (FilterRepeats, false));
        assert_eq!(plan(Operation::DIFFERENCE, 4, &pairs, &long), (Runs, false));
        assert_eq!(plan(union, 16, &strict, &pairs), (Step, false));
        assert_eq!(plan(union, 16, &long, &pairs), (Runs, false));
        assert_eq!(plan(union, 8, &pairs, &pairs), (Step, false));
        assert_eq!(plan(union, 16, &[7; 1280], &[7; 1280]), (Runs, false));
    }

    #[test]
    fn alike_comes_before_the_other_methods_if_it_is_to_be_tried() {
        let items = Vec::from_iter(0_u32..100);
        let method = |operation, tries_alike| {
            choose(operation, 8, [&items, &items], tries_alike, || (true, true)).0
        };
        assert_eq!(method(Operation::UNION, true), Alike);
        assert_eq!(method(Operation::INTERSECTION, true), Alike);
        assert_eq!(method(Operation::INTERSECTION, false), Filter);
        assert_eq!(method(Operation::MERGE, true), Alike);
        assert_eq!(method(Operation::MERGE, false), Merge);
    }
}

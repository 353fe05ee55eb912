//! Which path a set operation takes: marking, a kernel, galloping, or the plain walk.

use super::{
    Sorted,
    gallop::{are_apart, gallop},
    walk::{Cursor, walk},
};
use crate::{
    CheckedSink, Element, Error, Input,
    algorithm::fast::{mark_kept, write_chunks, write_marked},
    kernel::Kernels,
    shared_types::{Operation, View},
    sink::Output,
    source::as_slice,
};
use core::cmp::Ordering;

/// Below this many items in all, nothing beats the plain walk.
const WALK_BELOW: usize = 32;

/// A list of up to this many items cuts the other into few runs.
const TINY: usize = 4;

/// The path for two slices that cannot be marked.
#[derive(Debug, PartialEq, Eq)]
enum Path<K> {
    /// Few items, or nothing better applies.
    Walk,
    /// Both are `Sorted` and make few runs; or one is, and there is no kernel.
    Gallop,
    /// Integers, on a CPU with a back end.
    Kernel(K),
}

#[inline(always)]
fn choose<T: Ord, K>(
    a: View<'_, T>,
    b: View<'_, T>,
    kernels: impl FnOnce() -> Option<K>,
) -> Path<K> {
    // Only the lengths of items of no size can wrap, and any path suits those.
    let len = a.items.len().wrapping_add(b.items.len());
    let (a_sorted, b_sorted) = (a.order.is_some(), b.order.is_some());
    if len < WALK_BELOW {
        return Path::Walk;
    }
    if a_sorted && b_sorted && make_few_runs(a.items, b.items) {
        return Path::Gallop;
    }
    match kernels() {
        Some(kernels) => Path::Kernel(kernels),
        None if a_sorted || b_sorted => Path::Gallop,
        None => Path::Walk,
    }
}

/// Whether one of two sorted slices is tiny, or they cover separate ranges.
#[inline]
fn make_few_runs<T: Ord>(a: &[T], b: &[T]) -> bool {
    a.len().min(b.len()) <= TINY || are_apart(a, b) || are_apart(b, a)
}

/// The `Ord` forms. Only the lengths and the CPU are tested at run time. The types decide the rest.
/// It is inlined where [`walk`] is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn combine<A, B, S>(
    operation: Operation,
    a: A,
    b: B,
    mut sink: S,
) -> Result<usize, Error<S::Error>>
where
    A: Iterator<Item: Element<S::Item>>,
    B: Iterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Ord>,
{
    if let (Some((a, copier)), Some((b, _))) = (as_slice::<A, S>(&a), as_slice::<B, S>(&b)) {
        if let Some(marks) = mark_kept(operation, a.items, b.items) {
            let mut output = Output::new(&mut sink);
            write_marked(a.items, marks, &mut output, copier)?;
            return Ok(output.finish()?);
        }
        match choose(a, b, Kernels::find) {
            Path::Walk => {}
            Path::Gallop => {
                let (a, b) = (checked(a, Input::First)?, checked(b, Input::Second)?);
                let mut output = Output::new(&mut sink);
                gallop(operation, a, b, &mut output, copier)?;
                return Ok(output.finish()?);
            }
            Path::Kernel(kernels) => {
                let mut outcome = Ok(());
                let count = write_chunks(sink, copier, |emit| {
                    outcome = kernels.combine(operation, &a, &b, emit);
                })?;
                let Err(Error::Unsorted { input, index }) = outcome else { return Ok(count) };
                return Err(Error::Unsorted { input, index });
            }
        }
    }
    let (a, b) = (
        Cursor::new(a, Input::First).trusting_sorted::<S::Item>(),
        Cursor::new(b, Input::Second).trusting_sorted::<S::Item>(),
    );
    walk(operation, a, b, sink, Ord::cmp)
}

/// The `_by` forms, whose order no kernel and no `Sorted` knows.
#[inline(always)]
pub(super) fn combine_by<A, B, S>(
    operation: Operation,
    a: A,
    b: B,
    sink: S,
    compare: impl FnMut(&S::Item, &S::Item) -> Ordering,
) -> Result<usize, Error<S::Error>>
where
    A: Iterator<Item: Element<S::Item>>,
    B: Iterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    let (a, b) = (Cursor::new(a, Input::First), Cursor::new(b, Input::Second));
    walk(operation, a, b, sink, compare)
}

/// The view's items, once their order is known.
#[inline]
fn checked<T: Ord, E>(view: View<'_, T>, input: Input) -> Result<&[T], Error<E>> {
    if view.order.is_none() {
        Sorted::new(view.items).map_err(|fault| fault.in_input(input))?;
    }
    Ok(view.items)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::shared_types::Order;
    use core::ops::Range;
    use std::vec::Vec;

    /// The paths with a kernel at hand and with none, when `sorted` of the two inputs are `Sorted`.
    fn paths(a: Range<u32>, b: Range<u32>, sorted: usize) -> [Path<()>; 2] {
        let (a, b) = (Vec::from_iter(a), Vec::from_iter(b));
        let view = |items, known: bool| View { items, order: known.then_some(Order::Strict) };
        [Some(()), None]
            .map(|kernels| choose(view(&a, sorted > 1), view(&b, sorted > 0), || kernels))
    }

    #[test]
    fn each_path_gets_the_inputs_that_it_is_for() {
        use Path::*;
        assert_eq!(paths(0..16, 0..15, 2), [Walk, Walk]);
        assert_eq!(paths(0..16, 0..16, 0), [Kernel(()), Walk]);
        assert_eq!(paths(0..16, 0..16, 1), [Kernel(()), Gallop]);
        assert_eq!(paths(0..99, 0..5, 2), [Kernel(()), Gallop]);
        assert_eq!(paths(0..99, 0..4, 2), [Gallop, Gallop]);
        assert_eq!(paths(0..99, 0..4, 1), [Kernel(()), Gallop]);
        assert_eq!(paths(0..50, 50..99, 2), [Gallop, Gallop]);
        assert_eq!(paths(50..99, 0..50, 2), [Gallop, Gallop]);
        assert_eq!(paths(0..50, 49..99, 2), [Kernel(()), Gallop]);
    }
}

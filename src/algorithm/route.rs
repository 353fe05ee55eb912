//! Which path a set operation takes: a kernel, galloping, or the plain walk.

use super::{
    Sorted,
    drain::drain,
    gallop::gallop,
    walk::{Cursor, walk},
};
use crate::{
    CheckedSink, Element, Error, Input,
    element::Convert,
    kernel::{self, Halt, Operation, View},
    sealed::Token,
    sink::Output,
};
use core::cmp::Ordering;

/// Below this many items in all, nothing beats the plain walk.
const WALK_BELOW: usize = 32;

/// The `Ord` forms. All but the tests of length and CPU is decided at compile time.
#[inline(always)]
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
    let views = (A::Item::view_of(&a, Token), B::Item::view_of(&b, Token));
    let a_sorted: bool = views.0.is_some_and(|view| view.order.is_some());
    let b_sorted: bool = views.1.is_some_and(|view| view.order.is_some());
    if let (Some(a), Some(b)) = views
        && a.items.len().saturating_add(b.items.len()) >= WALK_BELOW
        && let Some(copier) = A::Item::copier::<S>(Token)
        && B::Item::copier::<S>(Token).is_some()
    {
        if !(a_sorted && b_sorted && suits_galloping(a.items, b.items))
            && let Some(kernels) = kernel::for_item::<S::Item>()
        {
            let mut output = Output::new(&mut sink);
            return match drain(&mut output, copier, |emit| kernels.combine(operation, a, b, emit))?
            {
                Err(Halt::Unsorted(input, fault)) => Err(fault.in_input(input)),
                // `drain` has returned the error behind a refusal.
                Ok(()) | Err(Halt::Refused) => Ok(output.finish()?),
            };
        }
        if a_sorted || b_sorted {
            let mut output = Output::new(&mut sink);
            gallop(
                operation,
                checked(a, Input::First)?,
                checked(b, Input::Second)?,
                &mut output,
                copier,
            )?;
            return Ok(output.finish()?);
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

/// Whether two sorted slices make so few runs that galloping beats a kernel:
/// one is tiny, or they cover separate ranges.
#[inline]
fn suits_galloping<T: Ord>(a: &[T], b: &[T]) -> bool {
    a.len().min(b.len()) <= 4 || a.last() < b.first() || b.last() < a.first()
}

/// The view's items, once their order is known.
#[inline]
fn checked<T: Ord, E>(view: View<'_, T>, input: Input) -> Result<&[T], Error<E>> {
    if view.order.is_none() {
        Sorted::new(view.items).map_err(|fault| fault.in_input(input))?;
    }
    Ok(view.items)
}

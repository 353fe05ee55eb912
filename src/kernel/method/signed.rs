//! Signed integers, through the methods for unsigned ones.
//!
//! Read as unsigned, a sorted list of signed integers is two sorted lists: the negative
//! items, and then the others. So each method runs on one half and then on the other.

use crate::{
    Error, Input, NotSorted,
    cast::integer::Unsigned,
    shared_types::{Order, Refused, View},
};

pub(in crate::kernel) fn check_order<P: Unsigned>(
    items: &[P],
    check: impl Fn(&[P]) -> Result<Order, NotSorted>,
) -> Result<Order, NotSorted> {
    match halves(items)?.map(check) {
        [Ok(Order::Strict), Ok(Order::Strict)] => Ok(Order::Strict),
        [Ok(_), Ok(_)] => Ok(Order::MayRepeat),
        _ => Err(first_fault(items)),
    }
}

pub(in crate::kernel) fn combine<P: Unsigned>(
    a: &View<'_, P>,
    b: &View<'_, P>,
    mut combine: impl FnMut(&View<'_, P>, &View<'_, P>) -> Result<(), Error<Refused>>,
) -> Result<(), Error<Refused>> {
    let a_halves = halves(a.items).map_err(|fault| fault.in_input(Input::First))?;
    let b_halves = halves(b.items).map_err(|fault| fault.in_input(Input::Second))?;
    for (a_half, b_half) in a_halves.into_iter().zip(b_halves) {
        let result = combine(&View { items: a_half, ..*a }, &View { items: b_half, ..*b });
        if let Err(Error::Unsorted { input, .. }) = result {
            return Err(
                first_fault(if input == Input::First { a } else { b }.items).in_input(input)
            );
        }
        result?;
    }
    Ok(())
}

/// Two halves such that `items` is in order if, and only if, both are when read as unsigned.
/// The first is empty or begins with a negative item, and the second is empty or ends with one
/// that is not. So if they are in order, each has items of one sign only.
fn halves<P: Unsigned>(items: &[P]) -> Result<[&[P]; 2], NotSorted> {
    let is_negative = |&item: &P| value(item) < 0;
    let middle =
        if items.first().is_some_and(is_negative) { items.partition_point(is_negative) } else { 0 };
    let (negative, others) = items.split_at_checked(middle).unwrap_or((items, &[]));
    if others.last().is_some_and(is_negative) {
        Err(first_fault(items))
    } else {
        Ok([negative, others])
    }
}

/// The fault in a list that is known to have one.
#[cold]
fn first_fault<P: Unsigned>(items: &[P]) -> NotSorted {
    let neighbours = items.iter().zip(items.iter().skip(1));
    let in_order = neighbours.take_while(|&(&item, &next)| value(item) <= value(next));
    NotSorted { index: in_order.count().saturating_add(1) }
}

/// A number that has the sign and the order of the signed integer with these bits.
#[expect(clippy::arithmetic_side_effects, reason = "`P` has from 1 to 8 bytes")]
fn value<P: Unsigned>(bits: P) -> i64 {
    (bits.into() << (64 - 8 * size_of::<P>())).cast_signed()
}

//! Running sums and differences.

use crate::{
    CheckedSink, Element, Error,
    cast::Primitive,
    sink::{Copier, Output, skip},
    source::{as_primitive_slice, into_item},
};
use core::{borrow::Borrow, cell::Cell, mem};

/// Writes the running totals, and returns how many.
///
/// # Errors
/// [`Error::Sink`], or [`Error::Overflow`] if a total does not fit its integer
/// type, in release builds too. The totals before it stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, Error, checked_partial_sum};
///
/// let mut totals = [0_u8; 3];
/// let result = checked_partial_sum([100, 100, 100], CheckedSlice::new(&mut totals));
/// assert_eq!(result, Err(Error::Overflow { index: 2 }));
/// assert_eq!(totals, [100, 200, 0]);
/// ```
#[doc(alias("partial_sum", "inclusive_scan"))]
#[inline]
pub fn checked_partial_sum<I, S>(source: I, sink: S) -> Result<usize, Error<S::Error>>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Number>,
{
    write_numbers(source, sink, Arithmetic::SUM_OF_NONE, |sum, item| {
        *sum = sum.plus(item)?;
        Some(*sum)
    })
}

/// Writes the first item, then each item minus the one before it, and returns how many.
///
/// # Errors
/// [`Error::Sink`], or [`Error::Overflow`] if a difference does not fit its
/// integer type, in release builds too. The results before it stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_adjacent_difference};
///
/// let mut gaps = [0; 3];
/// assert_eq!(checked_adjacent_difference([2, 5, 4], CheckedSlice::new(&mut gaps)), Ok(3));
/// assert_eq!(gaps, [2, 3, -1]);
/// ```
#[doc(alias = "adjacent_difference")]
#[inline]
pub fn checked_adjacent_difference<I, S>(source: I, sink: S) -> Result<usize, Error<S::Error>>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Number>,
{
    write_numbers(source, sink, Arithmetic::ZERO, |previous, item| {
        item.minus(mem::replace(previous, item))
    })
}

/// The most results that a growing sink allocates for beforehand. An overflow may end them long
/// before the source ends.
const MOST_AHEAD: usize = 1 << 18;

/// Writes `step(state, item)` for each item. `None` is an overflow.
#[inline]
fn write_numbers<I, S>(
    source: I,
    mut sink: S,
    mut state: S::Item,
    step: impl Fn(&mut S::Item, S::Item) -> Option<S::Item>,
) -> Result<usize, Error<S::Error>>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: Copy>,
{
    let mut source = source.into_iter();
    let hint = source.size_hint().0;
    let mut output = Output::expecting(&mut sink, hint);
    output.grow(hint.min(MOST_AHEAD))?;
    let overflowed = &Cell::new(false);
    let mut result_for = move |item: S::Item| {
        step(&mut state, item).or_else(|| {
            overflowed.set(true);
            None
        })
    };
    let plain = Primitive::<S::Item>::new().and_then(|item| item.clone_plain_source(&source));
    if let Some((items, _)) = plain {
        // A result is made only once it has a slot, as making it changes `state`.
        skip(&mut source, output.fill_zipped(items, |item| result_for(into_item(item))));
    }
    if !overflowed.get() {
        let results = source.map_while(move |item| result_for(into_item(item)));
        output.extend(results, |result| result)?;
    }
    let count = output.finish()?;
    if overflowed.get() { Err(Error::Overflow { index: count }) } else { Ok(count) }
}

/// Writes the first item, then `op(&sum, &item)` for each later item and the
/// result before it, and returns how many.
///
/// A sum is written once the next has been made from it, so items need not be `Clone`.
///
/// # Errors
/// The sink's error. The results that fit stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_partial_sum_by};
///
/// let mut highest = [0; 4];
/// checked_partial_sum_by([3, 1, 4, 1], CheckedSlice::new(&mut highest), |a, b| *a.max(b))?;
/// assert_eq!(highest, [3, 3, 4, 4]);
/// # Ok::<(), checked_sink::Overrun>(())
/// ```
#[doc(alias("partial_sum", "inclusive_scan"))]
pub fn checked_partial_sum_by<I, S, F>(source: I, mut sink: S, mut op: F) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> S::Item,
{
    let mut source = source.into_iter();
    let mut output = Output::expecting(&mut sink, source.size_hint().0);
    let Some(first) = source.next() else { return output.finish() };
    output.check_room(|| 0)?;
    let mut sum = into_item(first);
    for item in source {
        let next = op(&sum, item.borrow());
        output.push(sum)?;
        output.check_room(|| 0)?;
        sum = next;
    }
    output.push(sum)?;
    output.finish()
}

/// Writes the first item, then `op(&item, &previous)` for each later item, and returns how many.
///
/// The first item is written once the second result has been made from it, so items need not be
/// `Clone`.
///
/// # Errors
/// The sink's error. The results that fit stay written.
#[doc(alias = "adjacent_difference")]
pub fn checked_adjacent_difference_by<I, S, F>(
    source: I,
    mut sink: S,
    mut op: F,
) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> S::Item,
{
    let mut source = source.into_iter();
    let mut output = Output::expecting(&mut sink, source.size_hint().0);
    // With no item to carry from one step to the next, the loop vectorises.
    if let Some((items @ [first, rest @ ..], copier)) = as_primitive_slice::<_, S>(&source) {
        output.put(|| copier.copy(first))?;
        output.extend(rest.iter().zip(items), |(item, previous)| op(item, previous))?;
        return output.finish();
    }
    let Some(first) = source.next() else { return output.finish() };
    output.check_room(|| 0)?;
    let Some(mut previous) = source.next() else {
        output.put(|| into_item(first))?;
        return output.finish();
    };
    let second = op(previous.borrow(), first.borrow());
    output.put(|| into_item(first))?;
    output.put(|| second)?;
    output.extend(source, |item| {
        let result = op(item.borrow(), previous.borrow());
        previous = item;
        result
    })?;
    output.finish()
}

/// A primitive integer or float. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a primitive number",
    note = "for other items, give the operation to `checked_partial_sum_by` or `checked_adjacent_difference_by`"
)]
pub trait Number: Copy + Arithmetic {}

/// The sealed half of [`Number`]. `None` is an overflow.
pub(crate) trait Arithmetic: Sized {
    /// What leaves any number as it is when added to it. For a float that is −0.
    const SUM_OF_NONE: Self;
    /// What does so when subtracted from it.
    const ZERO: Self;

    fn plus(self, other: Self) -> Option<Self>;
    fn minus(self, other: Self) -> Option<Self>;
}

macro_rules! numbers {
    ($($number:ty),*; $plus:expr, $minus:expr) => {$(
        impl Number for $number {}

        impl Arithmetic for $number {
            const SUM_OF_NONE: Self = -0.0 as Self;
            const ZERO: Self = 0 as Self;

            #[inline]
            fn plus(self, other: Self) -> Option<Self> {
                $plus(self, other)
            }

            #[inline]
            fn minus(self, other: Self) -> Option<Self> {
                $minus(self, other)
            }
        }
    )*};
}
numbers!(u8, u16, u32, u64, u128, usize; Self::checked_add, Self::checked_sub);
numbers!(i8, i16, i32, i64, i128, isize; Self::checked_add, Self::checked_sub);
numbers!(f32, f64; |a, b| Some(a + b), |a, b| Some(a - b));

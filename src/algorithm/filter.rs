//! Choosing items with a predicate.

use super::{
    checked_copy,
    fast::{KERNEL_MIN, markable, write_chunks, write_kept, write_parted},
};
use crate::{
    CheckedSink, Element, PartitionError,
    kernel::Kernels,
    sink::Output,
    source::{as_slice, into_item},
};
use core::borrow::Borrow;

/// Writes the items that `predicate` accepts, and returns how many.
///
/// `predicate` is called once an item, in order, and never past the first result that does not fit.
///
/// # Errors
/// The sink's error. The items that fit stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_copy_if};
///
/// let mut odd = [0; 3];
/// assert_eq!(checked_copy_if(1..=6, CheckedSlice::new(&mut odd), |n| n % 2 == 1), Ok(3));
/// assert_eq!(odd, [1, 3, 5]);
/// ```
#[doc(alias("copy_if", "count_if"))]
#[inline]
pub fn checked_copy_if<I, S, P>(source: I, mut sink: S, mut predicate: P) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    P: FnMut(&S::Item) -> bool,
{
    let source = source.into_iter();
    if let Some((items, copier)) = markable(&source, &sink) {
        let mut output = Output::new(&mut sink);
        write_kept(items, &mut output, copier, predicate)?;
        return output.finish();
    }
    checked_copy(source.filter(|item| predicate(item.borrow())), sink)
}

/// Writes the items that do not equal `value`, and returns how many.
///
/// # Errors
/// The sink's error. The items that fit stay written.
#[doc(alias = "remove_copy")]
#[inline]
pub fn checked_remove_copy<I, S>(source: I, sink: S, value: &S::Item) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: PartialEq>,
{
    let source = source.into_iter();
    let long = as_slice::<_, S>(&source).filter(|(view, _)| view.items.len() >= KERNEL_MIN);
    if let Some(((view, copier), kernels)) = long.and_then(|long| Some((long, Kernels::find()?))) {
        return write_chunks(sink, copier, move |emit| kernels.remove(view.items, value, emit));
    }
    checked_remove_copy_if(source, sink, |item| item == value)
}

/// Writes the items that `predicate` does not accept, and returns how many.
///
/// # Errors
/// The sink's error. The items that fit stay written.
#[doc(alias = "remove_copy_if")]
#[inline]
pub fn checked_remove_copy_if<I, S, P>(
    source: I,
    sink: S,
    mut predicate: P,
) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    P: FnMut(&S::Item) -> bool,
{
    checked_copy_if(source, sink, |item| !predicate(item))
}

/// Writes the items that `predicate` accepts to `matching` and the others to
/// `rest`, and returns the two counts.
///
/// `predicate` is called once an item, in order, and never past the first item that does not fit.
///
/// # Errors
/// [`PartitionError`] names the sink that failed. Every item before the one
/// that did not fit stays written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_partition_copy};
///
/// let (mut odd, mut even) = ([0; 3], [0; 2]);
/// let sinks = (CheckedSlice::new(&mut odd), CheckedSlice::new(&mut even));
/// assert_eq!(checked_partition_copy(1..=5, sinks.0, sinks.1, |n| n % 2 == 1), Ok((3, 2)));
/// assert_eq!((odd, even), ([1, 3, 5], [2, 4]));
/// ```
#[doc(alias = "partition_copy")]
#[inline]
pub fn checked_partition_copy<I, A, B, P>(
    source: I,
    mut matching: A,
    mut rest: B,
    mut predicate: P,
) -> Result<(usize, usize), PartitionError<A::Error, B::Error>>
where
    I: IntoIterator<Item: Element<A::Item>>,
    A: CheckedSink,
    B: CheckedSink<Item = A::Item>,
    P: FnMut(&A::Item) -> bool,
{
    let source = source.into_iter();
    let marked = markable(&source, &matching).zip(markable(&source, &rest));
    let (mut matching, mut rest) = (Output::new(&mut matching), Output::new(&mut rest));
    if let Some(((items, to_matching), (_, to_rest))) = marked {
        write_parted(items, (&mut matching, to_matching), (&mut rest, to_rest), predicate)?;
    } else {
        for item in source {
            if predicate(item.borrow()) {
                matching.put(|| into_item(item)).map_err(PartitionError::Matching)?;
            } else {
                rest.put(|| into_item(item)).map_err(PartitionError::Rest)?;
            }
        }
    }
    Ok((
        matching.finish().map_err(PartitionError::Matching)?,
        rest.finish().map_err(PartitionError::Rest)?,
    ))
}

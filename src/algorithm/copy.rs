//! Copying every item, in one order or another.
//!
//! A copy takes each item of the source in turn and pushes it to the sink. It stops at the first
//! item that the sink refuses. That loop is `Output::extend`. If the source turns out to be a
//! slice, the sink is offered all of it at once, which gives the same result faster.

use crate::{
    BackwardSink, CheckedSink, Element, Error, Overrun,
    shared_types::View,
    sink::{ByClone, Copier, Output},
    source::{as_slice, into_item},
};

/// Writes every item of `source`, and returns how many.
///
/// # Errors
/// The sink's error. The items that fit stay written. The one that did not is gone, even from a
/// borrowed iterator: [the contract](crate#the-contract) has the ways to page.
///
/// ```
/// use checked_sink::{CheckedSlice, Overrun, checked_copy};
///
/// let mut buffer = [0; 3];
/// assert_eq!(checked_copy(&[1, 2, 3], CheckedSlice::new(&mut buffer)), Ok(3));
/// assert_eq!(checked_copy(4..9, CheckedSlice::new(&mut buffer)), Err(Overrun::new(3, 5)));
/// assert_eq!(buffer, [4, 5, 6]);
/// ```
#[doc(alias("copy", "move", "uninitialized_copy", "uninitialized_move"))]
#[inline]
pub fn checked_copy<I, S>(source: I, mut sink: S) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    let source = source.into_iter();
    let mut output = Output::new(&mut sink);
    match as_slice::<_, S>(&source) {
        None => output.extend(source, into_item),
        Some((view, copier)) => output.write_slice(view.items, copier),
    }?;
    output.finish()
}

/// Writes the first `count` items, pulling no more than that, and returns `count`.
///
/// # Errors
/// [`Error::Sink`], or [`Error::TooShort`] after writing what there was.
///
/// ```
/// use checked_sink::{CheckedSlice, Error, checked_copy_n};
///
/// let mut buffer = [0; 4];
/// let result = checked_copy_n([7, 8], 3, CheckedSlice::new(&mut buffer));
/// assert_eq!(result, Err(Error::TooShort { wanted: 3, found: 2 }));
/// assert_eq!(buffer, [7, 8, 0, 0]);
/// ```
#[doc(alias("copy_n", "iota", "partial_sort_copy", "uninitialized_copy_n"))]
#[inline]
pub fn checked_copy_n<I, S>(source: I, count: usize, mut sink: S) -> Result<usize, Error<S::Error>>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    let mut output = Output::expecting(&mut sink, count);
    let source = source.into_iter();
    match as_slice::<_, S>(&source) {
        None => output.extend(source.take(count), into_item),
        Some((View { items, .. }, copier)) => {
            output.write_slice(items.get(..count).unwrap_or(items), copier)
        }
    }?;
    let found = output.finish()?;
    if found < count { Err(Error::TooShort { wanted: count, found }) } else { Ok(found) }
}

/// Writes the items last to first, and returns how many.
///
/// # Errors
/// The sink's error. The items that fit stay written.
#[doc(alias = "reverse_copy")]
#[inline]
pub fn checked_reverse_copy<I, S>(source: I, sink: S) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>, IntoIter: DoubleEndedIterator>,
    S: CheckedSink,
{
    checked_copy(source.into_iter().rev(), sink)
}

/// Copies the items in their order so that they end at the last free slot of a
/// [`BackwardSlice`](crate::BackwardSlice), and returns how many.
///
/// # Errors
/// [`Overrun`]. The last items, as many as fit, stay written.
///
/// ```
/// use checked_sink::{BackwardSlice, checked_copy_backward};
///
/// let mut buffer = [0; 4];
/// assert_eq!(checked_copy_backward([1, 2, 3], &mut BackwardSlice::new(&mut buffer)), Ok(3));
/// assert_eq!(buffer, [0, 1, 2, 3]);
/// ```
#[doc(alias("copy_backward", "move_backward"))]
#[inline]
pub fn checked_copy_backward<I, S>(source: I, mut sink: S) -> Result<usize, Overrun>
where
    I: IntoIterator<Item: Element<S::Item>, IntoIter: DoubleEndedIterator>,
    S: BackwardSink,
{
    let source = source.into_iter();
    let fitting =
        as_slice::<_, S>(&source).filter(|(view, _)| sink.try_reserve(view.items.len()).is_ok());
    if let Some((View { items, .. }, copier)) = fitting {
        sink.prepend(items, |item| copier.copy(item));
        return Ok(items.len());
    }
    checked_reverse_copy(source, sink)
}

/// Writes `source[mid..]` and then `source[..mid]`, and returns how many.
///
/// # Errors
/// [`Error::Sink`], or [`Error::OutOfRange`] with nothing written if `mid` is greater than the
/// length.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_rotate_copy};
///
/// let mut buffer = [0; 4];
/// assert_eq!(checked_rotate_copy(&[1, 2, 3, 4], 1, CheckedSlice::new(&mut buffer)), Ok(4));
/// assert_eq!(buffer, [2, 3, 4, 1]);
/// ```
#[doc(alias = "rotate_copy")]
pub fn checked_rotate_copy<T, S>(
    source: &[T],
    mid: usize,
    mut sink: S,
) -> Result<usize, Error<S::Error>>
where
    T: Clone,
    S: CheckedSink<Item = T>,
{
    let len = source.len();
    let (front, back) =
        source.split_at_checked(mid).ok_or(Error::OutOfRange { index: mid, len })?;
    let mut output = Output::expecting(&mut sink, len);
    output.write_slice(back, ByClone)?;
    output.write_slice(front, ByClone)?;
    Ok(output.finish()?)
}

/// Copies an array over the start of another, and returns that part.
///
/// It cannot fail: a source longer than the destination does not build. That
/// error comes from `cargo build`, at a later stage than `cargo check` reaches.
///
/// ```
/// let mut buffer = [0; 4];
/// assert_eq!(checked_sink::checked_copy_array(&[1, 2], &mut buffer), [1, 2]);
/// assert_eq!(buffer, [1, 2, 0, 0]);
/// ```
#[inline]
pub fn checked_copy_array<'a, T: Clone, const N: usize, const M: usize>(
    source: &[T; N],
    destination: &'a mut [T; M],
) -> &'a mut [T] {
    const { assert!(N <= M, "the source array is longer than the destination array") };
    let slots = destination.get_mut(..N).unwrap_or_default();
    slots.iter_mut().zip(source).for_each(|(slot, item)| slot.clone_from(item));
    slots
}

//! Dropping adjacent repeats.
//!
//! Remember the last item that was kept. If the next item is the same, drop it. If not, write it,
//! and remember that one instead. So `2 7 7 2` gives `2 7 2`.
//!
//! `checked_unique_copy_by` is that loop. `checked_unique_copy` comes after it, and first tries two
//! faster paths for slices of primitive items.

use super::fast::{KERNEL_MIN, markable, write_chunks, write_kept};
use crate::{
    CheckedSink, Element,
    cast::Primitive,
    kernel::Kernels,
    sink::{Copier, Output},
    source::{Convert, as_primitive_slice, into_item},
};
use core::{borrow::Borrow, mem};

/// Writes each item unless `same(last kept, item)`, and returns how many.
///
/// The arguments are the reverse of `Vec::dedup_by`'s, and n items take n − 1
/// calls. An owned item, unless it is primitive, is written when its run ends, so it need not be
/// `Clone`.
///
/// # Errors
/// The sink's error. The items that fit stay written.
///
/// ```
/// use checked_sink::{CheckedCStr, checked_unique_copy_by};
///
/// let mut buffer = [0_u8; 16];
/// let mut text = CheckedCStr::new(&mut buffer);
/// let both_spaces = |a: &char, b: &char| *a == ' ' && *b == ' ';
/// checked_unique_copy_by("too   many    gaps".chars(), &mut text, both_spaces)?;
/// assert_eq!(text.as_slice(), b"too many gaps");
/// # Ok::<(), checked_sink::CStrError>(())
/// ```
///
/// It keeps the first of each run. For the last, such as the latest sample for each time, copy from
/// `chunk_by`:
///
/// ```
/// use checked_sink::{CheckedSlice, checked_copy};
///
/// let (samples, mut latest) = ([(1, 'a'), (1, 'b'), (2, 'c')], [(0, ' '); 2]);
/// let lasts = samples.chunk_by(|a, b| a.0 == b.0).filter_map(<[_]>::last);
/// assert_eq!(checked_copy(lasts, CheckedSlice::new(&mut latest)), Ok(2));
/// assert_eq!(latest, [(1, 'b'), (2, 'c')]);
/// ```
#[doc(alias = "unique_copy", alias = "dedup_by")]
#[inline]
pub fn checked_unique_copy_by<I, S, F>(
    source: I,
    mut sink: S,
    mut same: F,
) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink,
    F: FnMut(&S::Item, &S::Item) -> bool,
{
    let mut source = source.into_iter();
    let mut output = Output::new(&mut sink);
    let Some(mut kept) = source.next() else { return output.finish() };
    output.check_room(|| 0)?;
    if let Some(copier) = I::Item::copier::<S>() {
        // A borrowed or primitive item can be written at once and still be compared with.
        output.push(copier.copy(kept.borrow()))?;
        for item in source {
            if !same(kept.borrow(), item.borrow()) {
                output.put(|| copier.copy(item.borrow()))?;
                kept = item;
            }
        }
    } else {
        for item in source {
            if !same(kept.borrow(), item.borrow()) {
                output.put(|| into_item(mem::replace(&mut kept, item)))?;
                // The new run may never end, so ask now whether its item will have a slot.
                output.check_room(|| 0)?;
            }
        }
        output.put(|| into_item(kept))?;
    }
    output.finish()
}

/// Writes the first of each run of equal items, and returns how many.
///
/// # Errors
/// The sink's error. The items that fit stay written.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_unique_copy};
///
/// let mut buffer = [0; 3];
/// assert_eq!(checked_unique_copy(&[2, 7, 7, 7, 2, 2], CheckedSlice::new(&mut buffer)), Ok(3));
/// assert_eq!(buffer, [2, 7, 2]);
/// ```
///
/// No NaN equals another, so all of them stay. To keep one, give [`checked_unique_copy_by`] the
/// predicate `|a, b| a == b || (a.is_nan() && b.is_nan())`.
#[doc(alias = "unique_copy", alias = "dedup")]
#[inline]
pub fn checked_unique_copy<I, S>(source: I, mut sink: S) -> Result<usize, S::Error>
where
    I: IntoIterator<Item: Element<S::Item>>,
    S: CheckedSink<Item: PartialEq>,
{
    let source = source.into_iter();
    let long = as_primitive_slice::<_, S>(&source).filter(|(items, _)| items.len() >= KERNEL_MIN);
    if let Some(((items, copier), kernels)) = long.and_then(|long| Some((long, Kernels::find()?))) {
        return write_chunks(sink, copier, move |emit| kernels.unique(items, emit));
    }
    // Marks compare each item with its neighbour, and not with the last one kept. That is the same
    // only if `==` is transitive, which a user's may not be.
    if let Some(([first, rest @ ..], copier)) =
        Primitive::<S::Item>::new().and_then(|_| markable(&source, &sink))
    {
        let mut output = Output::new(&mut sink);
        output.put(|| copier.copy(first))?;
        let mut previous = copier.copy(first);
        let differs = move |item: &S::Item| mem::replace(&mut previous, copier.copy(item)) != *item;
        write_kept(rest, &mut output, copier, differs)?;
        return output.finish();
    }
    checked_unique_copy_by(source, sink, PartialEq::eq)
}

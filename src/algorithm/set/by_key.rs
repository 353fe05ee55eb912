//! Records against a list of keys.

use super::walk::{Cursor, check_always};
use crate::{CheckedSink, Element, Error, Input, shared_types::Operation, sink::Output};
use core::{borrow::Borrow, cmp::Ordering};

/// Writes the items whose key is among `keys`, and returns how many.
///
/// `items` must be sorted by `key`, and `keys` sorted too. Unlike in the other set operations,
/// a key matches *every* item that has it. The inputs are read and checked as by
/// [`checked_set_intersection`](crate::checked_set_intersection), with `keys` as the second. If
/// `keys` is a [`Sorted`](crate::Sorted), it is searched. `items` is always read whole, as a
/// `Sorted` knows nothing of the order of its keys.
///
/// # Errors
/// [`Error::Sink`], with the results that fit left written; or [`Error::Unsorted`],
/// after which the sink's items are valid but unspecified.
///
/// ```
/// use checked_sink::{CheckedSlice, checked_set_intersection_by_key};
///
/// let rows = [(2, 'a'), (5, 'b'), (5, 'c'), (8, 'd')];
/// let mut buffer = [(0, ' '); 4];
/// let mut found = CheckedSlice::new(&mut buffer);
/// checked_set_intersection_by_key(&rows, [5, 8, 9], &mut found, |row| &row.0)?;
/// assert_eq!(found.as_slice(), [(5, 'b'), (5, 'c'), (8, 'd')]);
/// # Ok::<(), checked_sink::Error>(())
/// ```
#[doc(alias = "semi_join")]
#[inline]
pub fn checked_set_intersection_by_key<A, B, S, K, F>(
    items: A,
    keys: B,
    sink: S,
    key: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<K>>,
    S: CheckedSink,
    K: Ord,
    F: FnMut(&S::Item) -> &K,
{
    select(Operation::INTERSECTION, items.into_iter(), keys.into_iter(), sink, key)
}

/// Writes the items whose key is not among `keys`, and returns how many.
///
/// A key removes *every* item that has it. The inputs are as for
/// [`checked_set_intersection_by_key`].
///
/// # Errors
/// As [`checked_set_intersection_by_key`].
///
/// ```
/// use checked_sink::{CheckedSlice, checked_set_difference_by_key};
///
/// let rows = [(2, 'a'), (5, 'b'), (5, 'c'), (8, 'd')];
/// let mut buffer = [(0, ' '); 4];
/// let mut kept = CheckedSlice::new(&mut buffer);
/// checked_set_difference_by_key(&rows, [5, 8, 9], &mut kept, |row| &row.0)?;
/// assert_eq!(kept.as_slice(), [(2, 'a')]);
/// # Ok::<(), checked_sink::Error>(())
/// ```
#[doc(alias = "anti_join")]
#[inline]
pub fn checked_set_difference_by_key<A, B, S, K, F>(
    items: A,
    keys: B,
    sink: S,
    key: F,
) -> Result<usize, Error<S::Error>>
where
    A: IntoIterator<Item: Element<S::Item>>,
    B: IntoIterator<Item: Element<K>>,
    S: CheckedSink,
    K: Ord,
    F: FnMut(&S::Item) -> &K,
{
    select(Operation::DIFFERENCE, items.into_iter(), keys.into_iter(), sink, key)
}

/// The plain walk, except that a key stays for the items after the one it matches.
#[inline(always)]
fn select<S: CheckedSink, K: Ord>(
    operation: Operation,
    items: impl Iterator<Item: Element<S::Item>>,
    keys: impl Iterator<Item: Element<K>>,
    mut sink: S,
    mut key: impl FnMut(&S::Item) -> &K,
) -> Result<usize, Error<S::Error>> {
    let mut output = Output::new(&mut sink);
    let (mut items, mut keys) =
        (Cursor::new(items, Input::First), Cursor::new(keys, Input::Second).trusting_sorted::<K>());
    let mut heads = (items.first(), keys.first());
    while let (Some(item), Some(wanted)) = heads {
        let keep = match key(item.borrow()).cmp(wanted.borrow()) {
            Ordering::Less => operation.keeps_first,
            Ordering::Equal => operation.keeps_pairs,
            Ordering::Greater => {
                keys.search_past(|other: &K| other < key(item.borrow()));
                let next = keys.after(wanted.borrow(), &mut K::cmp, check_always)?;
                heads = (Some(item), next);
                continue;
            }
        };
        let next =
            items.pass(item, keep, &mut output, &mut |x, y| key(x).cmp(key(y)), check_always)?;
        heads = (next, Some(wanted));
    }
    items.finish(heads.0, operation.keeps_first, &mut output, &mut |x, y| key(x).cmp(key(y)))?;
    keys.check_rest(heads.1, &mut K::cmp)?;
    Ok(output.finish()?)
}

//! Numbering the distinct items of a source.

use crate::{CheckedSink, DistinctError, Element, sink::Output, source::into_item};
use core::{
    borrow::Borrow,
    hash::{BuildHasher, Hash},
    mem,
};
use foldhash::{SharedSeed, fast::SeedableRandomState};
use std::{
    collections::{HashMap, hash_map::Entry},
    hash::RandomState,
    sync::LazyLock,
};

/// Writes each distinct item once to `values`, in order of first appearance,
/// and for every item its index there to `indices`. Returns the number of values.
///
/// Needs the feature `std`.
///
/// It takes linear time, with a copy of each value in a hash table. The hash is `foldhash` with a
/// random seed, which is faster than std's and resists crafted collisions less well. For items that
/// have no `Hash`, such as a mesh's vertices of floats, use [`checked_index_distinct_by_key`].
///
/// # Errors
/// [`DistinctError`]: either sink's error, an index that does not fit the item
/// type of `indices`, or no memory for the table. No index that was written
/// points past the values that were.
///
/// ```
/// use checked_sink::{back_inserter, checked_index_distinct};
///
/// let (mut values, mut indices) = (Vec::<char>::new(), Vec::<u8>::new());
/// let text = "banana".chars();
/// checked_index_distinct(text, back_inserter(&mut values), back_inserter(&mut indices))?;
/// assert_eq!(values, ['b', 'a', 'n']);
/// assert_eq!(indices, [0, 1, 2, 1, 2, 1]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// Indices count from this call's first value, whatever `values` held before. So a second call
/// into the same sinks would point at the first one's values. Chain the sources instead:
///
/// ```
/// # use checked_sink::{back_inserter, checked_index_distinct};
/// let (mut values, mut indices) = (Vec::<char>::new(), Vec::<u8>::new());
/// let both = "ab".chars().chain("cb".chars());
/// checked_index_distinct(both, back_inserter(&mut values), back_inserter(&mut indices))?;
/// assert_eq!((values, indices), (vec!['a', 'b', 'c'], vec![0, 1, 2, 1]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn checked_index_distinct<I, V, X>(
    source: I,
    values: V,
    indices: X,
) -> Result<usize, DistinctError<V::Error, X::Error>>
where
    I: IntoIterator<Item: Element<V::Item>>,
    V: CheckedSink<Item: Hash + Eq + Clone>,
    X: CheckedSink<Item: TryFrom<usize> + Copy>,
{
    let Table(seen) = &mut Table::<V::Item, X::Item>::new();
    write_indices(source, values, indices, |element, values| {
        let item: &V::Item = element.borrow();
        if let Some(&index) = seen.get(item) {
            return Ok(index);
        }
        seen.try_reserve(1).map_err(DistinctError::Alloc)?;
        let index = write_value(values, || item.clone())?;
        seen.insert(into_item(element), index);
        Ok(index)
    })
}

/// [`checked_index_distinct`], where two items are the same if their keys are equal. The first of
/// them is written.
///
/// Needs the feature `std`.
///
/// `key` is called once for each item, in order. The hash table holds the keys, so an owned item
/// need not be `Clone`.
///
/// # Errors
/// As [`checked_index_distinct`].
///
/// This *welds* a mesh: corners at the same place become one vertex. Adding 0.0 turns −0.0 into
/// 0.0, whose bits would differ.
///
/// ```
/// use checked_sink::{back_inserter, checked_index_distinct_by_key};
///
/// let corners = [[0.0, 1.0, 2.5], [3.0, 1.0, 2.5], [-0.0, 1.0, 2.5]];
/// let (mut vertices, mut indices) = (Vec::<[f32; 3]>::new(), Vec::<u32>::new());
/// let sinks = (back_inserter(&mut vertices), back_inserter(&mut indices));
/// let place = |corner: &[f32; 3]| corner.map(|x| (x + 0.0).to_bits());
/// checked_index_distinct_by_key(&corners, sinks.0, sinks.1, place)?;
/// assert_eq!((&vertices[..], &indices[..]), (&corners[..2], &[0, 1, 0][..]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn checked_index_distinct_by_key<I, V, X, K, F>(
    source: I,
    values: V,
    indices: X,
    mut key: F,
) -> Result<usize, DistinctError<V::Error, X::Error>>
where
    I: IntoIterator<Item: Element<V::Item>>,
    V: CheckedSink,
    X: CheckedSink<Item: TryFrom<usize> + Copy>,
    K: Hash + Eq,
    F: FnMut(&V::Item) -> K,
{
    let Table(seen) = &mut Table::<K, X::Item>::new();
    write_indices(source, values, indices, |element, values| {
        // First, as `entry` would abort if it could not grow the table.
        seen.try_reserve(1).map_err(DistinctError::Alloc)?;
        Ok(match seen.entry(key(element.borrow())) {
            Entry::Occupied(known) => *known.get(),
            Entry::Vacant(new) => *new.insert(write_value(values, || into_item(element))?),
        })
    })
}

/// Writes `index_of` each item, which writes the item to `values` if it is new.
#[inline]
fn write_indices<I: IntoIterator, V: CheckedSink, X: CheckedSink>(
    source: I,
    mut values: V,
    mut indices: X,
    mut index_of: impl FnMut(
        I::Item,
        &mut Output<'_, V>,
    ) -> Result<X::Item, DistinctError<V::Error, X::Error>>,
) -> Result<usize, DistinctError<V::Error, X::Error>> {
    let source = source.into_iter();
    let mut values = Output::new(&mut values);
    let mut indices = Output::expecting(&mut indices, source.size_hint().0);
    for element in source {
        let index = index_of(element, &mut values)?;
        indices.put(|| index).map_err(DistinctError::Indices)?;
    }
    let count = values.finish().map_err(DistinctError::Values)?;
    indices.finish().map_err(DistinctError::Indices)?;
    Ok(count)
}

/// Writes a new value, and gives its index.
#[inline]
fn write_value<V: CheckedSink, N: TryFrom<usize>, E>(
    values: &mut Output<'_, V>,
    value: impl FnOnce() -> V::Item,
) -> Result<N, DistinctError<V::Error, E>> {
    let index = values.written();
    let narrowed = N::try_from(index).map_err(|_| DistinctError::IndexOverflow { index })?;
    values.put(value).map_err(DistinctError::Values)?;
    Ok(narrowed)
}

/// The index of each value or key that has been seen.
struct Table<T, X>(HashMap<T, X, SeedableRandomState>);

impl<T, X> Table<T, X> {
    fn new() -> Self {
        // Not `foldhash`'s own random seed, which allocates, and aborts if it cannot.
        static SHARED: LazyLock<SharedSeed> = LazyLock::new(|| SharedSeed::from_u64(random()));
        Self(HashMap::with_hasher(SeedableRandomState::with_seed(random(), &SHARED)))
    }
}

impl<T, X> Drop for Table<T, X> {
    // If one destructor panics, a `HashMap` leaks the other items. A `Drain` drops them.
    fn drop(&mut self) {
        if mem::needs_drop::<T>() {
            for entry in self.0.drain() {
                drop(entry);
            }
        }
    }
}

fn random() -> u64 {
    RandomState::new().hash_one(())
}

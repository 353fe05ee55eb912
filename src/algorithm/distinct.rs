//! Numbering the distinct items of a source.

use crate::{CheckedSink, DistinctError, Element, sink::Output, source::into_item};
use core::{
    borrow::Borrow,
    hash::{BuildHasher, Hash},
    mem,
};
use foldhash::{SharedSeed, fast::SeedableRandomState};
use std::{collections::HashMap, hash::RandomState, sync::LazyLock};

/// Writes each distinct item once to `values`, in order of first appearance,
/// and for every item its index there to `indices`. Returns the number of values.
///
/// Needs the feature `std`.
///
/// This is how a mesh gets its vertex list and index buffer. It takes linear
/// time, with a copy of each value in a hash table. The hash is `foldhash` with a
/// random seed, which is faster than std's and resists crafted collisions less well.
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
    mut values: V,
    mut indices: X,
) -> Result<usize, DistinctError<V::Error, X::Error>>
where
    I: IntoIterator<Item: Element<V::Item>>,
    V: CheckedSink<Item: Hash + Eq + Clone>,
    X: CheckedSink<Item: TryFrom<usize> + Copy>,
{
    let source = source.into_iter();
    let mut values = Output::new(&mut values);
    let mut indices = Output::expecting(&mut indices, source.size_hint().0);
    let Table(seen) = &mut Table::<V::Item, X::Item>::new();
    for element in source {
        let position = if let Some(&position) = seen.get::<V::Item>(element.borrow()) {
            position
        } else {
            let index = values.written();
            let position =
                X::Item::try_from(index).map_err(|_| DistinctError::IndexOverflow { index })?;
            seen.try_reserve(1).map_err(DistinctError::Alloc)?;
            values
                .put(|| Borrow::<V::Item>::borrow(&element).clone())
                .map_err(DistinctError::Values)?;
            seen.insert(into_item(element), position);
            position
        };
        indices.put(|| position).map_err(DistinctError::Indices)?;
    }
    let count = values.finish().map_err(DistinctError::Values)?;
    indices.finish().map_err(DistinctError::Indices)?;
    Ok(count)
}

/// The index of each value seen.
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

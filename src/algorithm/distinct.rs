//! Numbering the distinct items of a source.

use super::Output;
use crate::{CheckedSink, DistinctError, Element};
use core::{
    borrow::Borrow,
    hash::{BuildHasher, Hash, Hasher},
    marker::PhantomData,
};
use foldhash::{SharedSeed, fast::SeedableRandomState};
use std::{collections::HashMap, hash::RandomState};

/// Writes each distinct item once to `values`, in order of first appearance,
/// and for every item its index there to `indices`. Returns the number of values.
///
/// This is how a mesh gets its vertex list and index buffer. It takes linear
/// time, with a hash table on the heap. The hash is `foldhash` with a random
/// seed, which is faster than std's and resists crafted collisions less well.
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
/// checked_index_distinct("banana".chars(), back_inserter(&mut values), back_inserter(&mut indices))?;
/// assert_eq!(values, ['b', 'a', 'n']);
/// assert_eq!(indices, [0, 1, 2, 1, 2, 1]);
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
    let source = source.into_iter();
    let mut values = Output::new(values);
    let mut indices = Output::expecting(indices, source.size_hint().0);
    let seed: u64 = RandomState::new().hash_one(());
    let mut seen: HashMap<Key<I::Item, V::Item>, X::Item, _> =
        HashMap::with_hasher(SeedableRandomState::with_seed(seed, SharedSeed::global_random()));
    for element in source {
        let key = Key(element, PhantomData);
        let position: X::Item = if let Some(&position) = seen.get(&key) {
            position
        } else {
            let index: usize = values.written();
            let position =
                X::Item::try_from(index).map_err(|_| DistinctError::IndexOverflow { index })?;
            seen.try_reserve(1).map_err(DistinctError::Alloc)?;
            values.put(key.item()).map_err(DistinctError::Values)?;
            seen.insert(key, position);
            position
        };
        indices.put(position).map_err(DistinctError::Indices)?;
    }
    Ok(values.written())
}

/// A source's item as the table's key, so that a borrowed item is cloned only for the sink.
struct Key<E, T>(E, PhantomData<T>);

impl<E: Borrow<T>, T> Key<E, T> {
    fn item(&self) -> &T {
        self.0.borrow()
    }
}

impl<E: Borrow<T>, T: Hash> Hash for Key<E, T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.item().hash(state);
    }
}

impl<E: Borrow<T>, T: Eq> PartialEq for Key<E, T> {
    fn eq(&self, other: &Self) -> bool {
        self.item() == other.item()
    }
}

impl<E: Borrow<T>, T: Eq> Eq for Key<E, T> {}

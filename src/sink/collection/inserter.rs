//! The sink that inserts into any of std's collections.

use super::{
    container::Container,
    growing::reserves,
    inserting::{appends, grows, reserve_for},
};
use crate::{
    CheckedSink, GrowError, Rejected,
    sealed::Token,
    sink::{Borrower, Room},
};
use alloc::{
    collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, TryReserveError, VecDeque},
    vec::Vec,
};
#[cfg(feature = "std")]
use {
    core::hash::{BuildHasher, Hash},
    std::collections::{HashMap, HashSet},
};

/// Inserts into one of std's sets, maps, heaps or sequences. [`Insert`] lists them.
///
/// Needs the feature `alloc`.
///
/// A map's later value replaces the earlier, unlike in C++. An algorithm's count includes the items
/// that a set already had.
///
/// The sink fails with [`GrowError::Alloc`] when memory runs out. The exceptions are `BTreeSet`,
/// `BTreeMap` and `LinkedList`, which have no `try_reserve`, and abort as std does.
///
/// ```
/// use checked_sink::{checked_copy, inserter};
/// use std::collections::BTreeSet;
///
/// let mut set = BTreeSet::new();
/// assert_eq!(checked_copy([3, 1, 3], inserter(&mut set)), Ok(3));
/// assert_eq!(set, BTreeSet::from([1, 3]));
/// ```
pub const fn inserter<C: Insert>(collection: &mut C) -> Inserter<'_, C> {
    Inserter { collection }
}

/// The sink that [`inserter`] makes.
///
/// Needs the feature `alloc`.
#[derive(Debug)]
pub struct Inserter<'a, C> {
    collection: &'a mut C,
}

impl<C: Insert> CheckedSink for Inserter<'_, C> {
    grows!();
    appends!();

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        self.collection.copy_to_spare(items)
    }
}

/// A collection that [`inserter`] can grow. Sealed.
///
/// Needs the feature `alloc`.
///
/// It is a `Vec`, `VecDeque`, `LinkedList`, `BinaryHeap`, `BTreeSet` or `BTreeMap`. With `std`, it
/// is also a `HashSet` or a `HashMap`, with any hasher. For a collection of another crate, see
/// [`from_fn`](crate::from_fn).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a collection that `inserter` can grow",
    label = "this needs a set, a map, a heap or a sequence of std's",
    note = "for a vector, string or deque of `arrayvec` or `heapless`, use `bounded_inserter`",
    note = "for any other collection, fixed or growing, use `from_fn`, whose docs show both"
)]
pub trait Insert: IntoIterator + Container<<Self as IntoIterator>::Item> {}

impl<T> Insert for Vec<T> {}
impl<T> Insert for VecDeque<T> {}
impl<T> Insert for LinkedList<T> {}
impl<T: Ord> Insert for BinaryHeap<T> {}

// It lends no batch, as delivering one during a panic would call a user's `Ord`.
impl<T: Ord> Container<T> for BinaryHeap<T> {
    reserves!(T, push);
}

/// The most that a hash table reserves on a hint's word. Each entry takes a byte more than its
/// item, and the table rounds up, to about a megabyte at most.
#[cfg(feature = "std")]
const TABLE_BYTES_AHEAD: usize = 1 << 19;

/// The sets and maps. A repeat takes no room, so they tell of none that is sure.
macro_rules! keyed {
    ($([$($generics:tt)*] $collection:ty, $item:ty $(, $hashed:ident)?;)*) => {$(
        impl<$($generics)*> Insert for $collection {}

        impl<$($generics)*> Container<$item> for $collection {
            #[inline]
            fn capacity_and_len(&self) -> (usize, usize) {
                (self.len(), self.len())
            }

            #[inline]
            fn push_within(&mut self, item: $item) -> Result<(), $item> {
                self.extend([item]);
                Ok(())
            }

            $(keyed!($hashed);)?
        }
    )*};
    (hashed) => {
        #[inline]
        fn reserve_units(&mut self, count: usize) -> Result<(), TryReserveError> {
            self.try_reserve(count)
        }

        // The items may be repeats, so a failure is no error.
        #[inline]
        fn reserve_ahead(&mut self, count: usize) -> Result<(), TryReserveError> {
            // The guess that std's `extend` makes.
            let likely_new = if self.is_empty() { count } else { count.div_ceil(2) };
            let most =
                const { TABLE_BYTES_AHEAD / (size_of::<<Self as IntoIterator>::Item>() + 1) };
            let _ = self.try_reserve(likely_new.min(most));
            Ok(())
        }
    };
}

keyed! {
    [T: Ord] BTreeSet<T>, T;
    [K: Ord, V] BTreeMap<K, V>, (K, V);
}

#[cfg(feature = "std")]
keyed! {
    [T: Eq + Hash, H: BuildHasher] HashSet<T, H>, T, hashed;
    [K: Eq + Hash, V, H: BuildHasher] HashMap<K, V, H>, (K, V), hashed;
}

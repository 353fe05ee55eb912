//! The sink that inserts into any of std's collections.

use super::{
    container::Container,
    ends::{grow_and_push, room_in},
    growing::reserves,
};
use crate::{
    CheckedSink, GrowError, Rejected,
    sealed::Token,
    sink::{Bulk, Room},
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
    type Item = C::Item;
    type Error = GrowError;

    #[inline]
    fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, GrowError>> {
        grow_and_push(self.collection, item)
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), GrowError> {
        Ok(self.collection.reserve_units(additional)?)
    }

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        self.collection.copy_to_spare(items)
    }

    #[inline]
    fn sure_room(&self, _: Token) -> Room {
        room_in(self.collection)
    }

    #[inline]
    fn grow_for(&mut self, count: usize, _: Token) -> Result<(), GrowError> {
        Ok(self.collection.reserve_ahead(count)?)
    }

    #[inline]
    fn write_bulk<I: Iterator>(
        &mut self,
        max: usize,
        source: &mut I,
        make: impl FnMut(I::Item) -> C::Item,
        _: Token,
    ) -> Bulk<I::Item> {
        self.collection.fill_spare(max, source, make)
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

impl<T: Ord> Container<T> for BinaryHeap<T> {
    reserves!(T, push);

    // `extend` orders many items at once, which is faster than a push for each.
    #[inline]
    fn fill_spare<I: Iterator>(
        &mut self,
        max: usize,
        source: &mut I,
        make: impl FnMut(I::Item) -> T,
    ) -> Bulk<I::Item> {
        let (room, len) = (max.min(self.free_units()), self.len());
        self.extend(source.take(room).map(make));
        let written = self.len().saturating_sub(len);
        Bulk { written, next: if written < room { None } else { source.next() } }
    }
}

/// The most that a hash table reserves on a hint's word. Each entry takes a byte more than its item,
/// and the table rounds up, to about a megabyte at most.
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
            let most = const { TABLE_BYTES_AHEAD / (size_of::<<Self as IntoIterator>::Item>() + 1) };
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

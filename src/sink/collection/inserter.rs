//! The sink that inserts into any of std's collections.

use super::container::Container;
use crate::{CheckedSink, GrowError, Rejected, sealed::Token};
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
#[derive(Debug)]
pub struct Inserter<'a, C> {
    collection: &'a mut C,
}

impl<C: Insert> CheckedSink for Inserter<'_, C> {
    type Item = C::Item;
    type Error = GrowError;

    #[inline]
    fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, GrowError>> {
        if let Err(error) = self.try_reserve(1) {
            return Err(Rejected { item, error });
        }
        self.collection.insert_item(item);
        Ok(())
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), GrowError> {
        Ok(self.collection.reserve_items(additional)?)
    }

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        self.write_bulk(items.len(), items.iter().cloned(), Token)
    }

    #[inline]
    fn grow_for(&mut self, count: usize, _: Token) -> Result<(), GrowError> {
        // A failure is no error, as the items may be repeats.
        let _ = self.try_reserve(self.collection.likely_new(count));
        Ok(())
    }

    #[inline]
    fn write_bulk(&mut self, max: usize, items: impl Iterator<Item = C::Item>, _: Token) -> usize {
        self.collection.insert_within(max, items)
    }
}

/// A collection that [`inserter`] can grow. Sealed.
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
pub trait Insert: IntoIterator + Grow<<Self as IntoIterator>::Item> {}

/// The sealed half of [`Insert`]. `Extend` would not do, as it cannot refuse an item.
pub(crate) trait Grow<T> {
    /// The room must have been reserved.
    fn insert_item(&mut self, item: T);

    /// Makes room for `count` more, if it is of a kind that can.
    fn reserve_items(&mut self, _count: usize) -> Result<(), TryReserveError> {
        Ok(())
    }

    /// How many of `count` items to make room for beforehand.
    fn likely_new(&self, count: usize) -> usize {
        count
    }

    /// `CheckedSink::write_bulk`, but it never allocates.
    fn insert_within(&mut self, _max: usize, _items: impl Iterator<Item = T>) -> usize {
        0
    }
}

/// `[generics] collection, item: what else it has;`
macro_rules! insert {
    ($([$($generics:tt)*] $collection:ty, $item:ty: $($method:ident)*;)*) => {$(
        impl<$($generics)*> Insert for $collection {}

        impl<$($generics)*> Grow<$item> for $collection {
            #[inline]
            fn insert_item(&mut self, item: $item) {
                self.extend([item]);
            }

            $(insert!(@$method $item);)*
        }
    )*};
    (@reserves $item:ty) => {
        #[inline]
        fn reserve_items(&mut self, count: usize) -> Result<(), TryReserveError> {
            self.try_reserve(count)
        }
    };
    (@appends $item:ty) => {
        #[inline]
        fn insert_within(&mut self, max: usize, items: impl Iterator<Item = $item>) -> usize {
            self.fill_spare(max, items)
        }
    };
    (@hashes $item:ty) => {
        // The guess that std's `extend` makes.
        #[inline]
        fn likely_new(&self, count: usize) -> usize {
            if self.is_empty() { count } else { count.div_ceil(2) }
        }
    };
}

insert! {
    [T] Vec<T>, T: reserves appends;
    [T] VecDeque<T>, T: reserves appends;
    [T] LinkedList<T>, T:;
    [T: Ord] BinaryHeap<T>, T: reserves;
    [T: Ord] BTreeSet<T>, T:;
    [K: Ord, V] BTreeMap<K, V>, (K, V):;
}

#[cfg(feature = "std")]
insert! {
    [T: Eq + Hash, H: BuildHasher] HashSet<T, H>, T: reserves hashes;
    [K: Eq + Hash, V, H: BuildHasher] HashMap<K, V, H>, (K, V): reserves hashes;
}

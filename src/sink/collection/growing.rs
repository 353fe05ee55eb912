//! How each std collection grows at its ends without aborting.

use crate::{
    cast::extend_if_bytes,
    sealed::Token,
    sink::{buffer::spare, text::c_unit::units_of},
};
use alloc::{
    collections::{LinkedList, TryReserveError, VecDeque},
    string::String,
    vec::Vec,
};

/// A collection that [`back_inserter`](crate::back_inserter) can grow: `Vec`,
/// `VecDeque`, `String` (of `char`) or `LinkedList`. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot grow at its back",
    note = "for a slice or an array, use `CheckedSlice::new`; for a set, a map or a heap, use `inserter`"
)]
pub trait PushBack: Reserve {
    /// What the collection holds.
    type Item;

    /// How much of the capacity `items` take.
    #[doc(hidden)]
    fn room_taken_by(items: &[Self::Item], _: Token) -> usize {
        items.len()
    }

    #[doc(hidden)]
    fn push_reserved_back(&mut self, item: Self::Item, _: Token);

    /// See `CheckedSink::sure_room`.
    #[doc(hidden)]
    fn spare_slots(&self, _: Token) -> Option<usize> {
        None
    }

    /// See `CheckedSink::write_bulk`. It does not allocate.
    #[doc(hidden)]
    fn append_bulk(
        &mut self,
        _max: usize,
        _items: impl Iterator<Item = Self::Item>,
        _: Token,
    ) -> usize {
        0
    }

    /// See `CheckedSink::push_some`. It does not allocate.
    #[doc(hidden)]
    #[inline]
    fn append_clones(&mut self, items: &[Self::Item], token: Token) -> usize
    where
        Self::Item: Clone,
    {
        self.append_bulk(items.len(), items.iter().cloned(), token)
    }
}

/// A collection that [`front_inserter`](crate::front_inserter) can grow:
/// `VecDeque` or `LinkedList`. Sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot grow at its front",
    note = "use a `VecDeque` or a `LinkedList`, or fill a slice from its end with `BackwardSlice`"
)]
pub trait PushFront: PushBack {
    #[doc(hidden)]
    fn push_reserved_front(&mut self, item: Self::Item, _: Token);
}

/// Seals both traits.
pub trait Reserve {
    fn reserve_items(&mut self, count: usize, _: Token) -> Result<(), TryReserveError>;
}

impl<T> Reserve for Vec<T> {
    #[inline]
    fn reserve_items(&mut self, count: usize, _: Token) -> Result<(), TryReserveError> {
        self.try_reserve(count)
    }
}

impl<T> PushBack for Vec<T> {
    type Item = T;

    #[inline]
    fn push_reserved_back(&mut self, item: T, _: Token) {
        self.push(item);
    }

    #[inline]
    fn spare_slots(&self, _: Token) -> Option<usize> {
        self.capacity().checked_sub(self.len()).filter(|&spare| spare > 0)
    }

    #[inline]
    fn append_bulk(&mut self, max: usize, items: impl Iterator<Item = T>, _: Token) -> usize {
        spare::append(self, max, items)
    }

    #[inline]
    fn append_clones(&mut self, items: &[T], _: Token) -> usize
    where
        T: Clone,
    {
        spare::append_slice(self, items)
    }
}

impl Reserve for String {
    // One byte each is the least that they can take.
    #[inline]
    fn reserve_items(&mut self, count: usize, _: Token) -> Result<(), TryReserveError> {
        self.try_reserve(count)
    }
}

impl PushBack for String {
    type Item = char;

    #[inline]
    fn room_taken_by(items: &[char], _: Token) -> usize {
        units_of::<u8>(items)
    }

    #[inline]
    fn push_reserved_back(&mut self, item: char, _: Token) {
        self.push(item);
    }

    #[inline]
    fn append_bulk(
        &mut self,
        max: usize,
        mut items: impl Iterator<Item = char>,
        _: Token,
    ) -> usize {
        let mut count: usize = 0;
        while count < max
            && self.capacity().wrapping_sub(self.len()) >= char::MAX.len_utf8()
            && let Some(character) = items.next()
        {
            self.push(character);
            count = count.wrapping_add(1);
        }
        count
    }
}

impl<T> Reserve for VecDeque<T> {
    fn reserve_items(&mut self, count: usize, _: Token) -> Result<(), TryReserveError> {
        self.try_reserve(count)
    }
}

impl<T> Reserve for LinkedList<T> {
    // A list has no way to reserve.
    fn reserve_items(&mut self, _count: usize, _: Token) -> Result<(), TryReserveError> {
        Ok(())
    }
}

impl<T> PushBack for VecDeque<T> {
    type Item = T;

    fn push_reserved_back(&mut self, item: T, _: Token) {
        self.push_back(item);
    }

    #[inline]
    fn append_bulk(&mut self, max: usize, items: impl Iterator<Item = T>, _: Token) -> usize {
        let len: usize = self.len();
        self.extend(items.take(max.min(self.capacity().saturating_sub(len))));
        self.len().saturating_sub(len)
    }

    #[inline]
    fn append_clones(&mut self, items: &[T], token: Token) -> usize
    where
        T: Clone,
    {
        let items: &[T] = items.get(..self.capacity().saturating_sub(self.len())).unwrap_or(items);
        if extend_if_bytes(self, items) {
            items.len()
        } else {
            self.append_bulk(items.len(), items.iter().cloned(), token)
        }
    }
}

impl<T> PushBack for LinkedList<T> {
    type Item = T;

    fn push_reserved_back(&mut self, item: T, _: Token) {
        self.push_back(item);
    }
}

impl<T> PushFront for VecDeque<T> {
    fn push_reserved_front(&mut self, item: T, _: Token) {
        self.push_front(item);
    }
}

impl<T> PushFront for LinkedList<T> {
    fn push_reserved_front(&mut self, item: T, _: Token) {
        self.push_front(item);
    }
}

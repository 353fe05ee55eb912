//! How each std collection grows at its ends without aborting.

use super::bulk;
use crate::sealed::Token;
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

    /// Reserves room for `item`, so that `push_back` cannot fail.
    #[doc(hidden)]
    fn reserve_for(&mut self, _item: &Self::Item, token: Token) -> Result<(), TryReserveError> {
        self.reserve_items(1, token)
    }

    #[doc(hidden)]
    fn push_reserved_back(&mut self, item: Self::Item, _: Token);

    /// See `CheckedSink::write_bulk`.
    #[doc(hidden)]
    fn append_bulk(
        &mut self,
        _max: usize,
        _next: impl FnMut() -> Option<Self::Item>,
        _: Token,
    ) -> usize {
        0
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
    fn append_bulk(&mut self, max: usize, next: impl FnMut() -> Option<T>, _: Token) -> usize {
        bulk::append(self, max, next)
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
    fn reserve_for(&mut self, item: &char, _: Token) -> Result<(), TryReserveError> {
        self.try_reserve(item.len_utf8())
    }

    #[inline]
    fn push_reserved_back(&mut self, item: char, _: Token) {
        self.push(item);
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

macro_rules! double_ended {
    ($($collection:ident),*) => {$(
        impl<T> PushBack for $collection<T> {
            type Item = T;

            fn push_reserved_back(&mut self, item: T, _: Token) {
                self.push_back(item);
            }
        }

        impl<T> PushFront for $collection<T> {
            fn push_reserved_front(&mut self, item: T, _: Token) {
                self.push_front(item);
            }
        }
    )*};
}
double_ended!(VecDeque, LinkedList);

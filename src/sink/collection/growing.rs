//! How each std collection grows at its ends without aborting.

use super::container::Container;
use crate::{
    cast::extend_if_bytes,
    sink::{
        Borrower,
        buffer::{
            spare,
            stage::{self, End},
        },
        text::c_unit::units_of,
    },
};
use alloc::{
    collections::{LinkedList, TryReserveError, VecDeque},
    string::String,
    vec::Vec,
};
use core::mem;

/// A collection that [`back_inserter`](crate::back_inserter) can grow: `Vec`,
/// `VecDeque`, `String` (of `char`) or `LinkedList`. Sealed.
///
/// Needs the feature `alloc`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot grow at its back",
    note = "a `CheckedVec` or a `CheckedSlice` is a sink already, so pass it as it is, by value or by `&mut`",
    note = "for a slice or an array, use `CheckedSlice::new`; for one of std's sets, maps or heaps, use `inserter`",
    note = "for a container of `arrayvec` or `heapless`, use `bounded_inserter`; for any other, use `from_fn`"
)]
pub trait PushBack: Container<<Self as PushBack>::Item> {
    /// What the collection holds.
    type Item;
}

/// A collection that [`front_inserter`](crate::front_inserter) can grow:
/// `VecDeque` or `LinkedList`. Sealed.
///
/// Needs the feature `alloc`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot grow at its front",
    note = "a `CheckedVec` or a `CheckedSlice` is a sink already, so pass it as it is, by value or by `&mut`",
    note = "use a `VecDeque` or a `LinkedList`, or fill a slice from its end with `BackwardSlice`"
)]
pub trait PushFront: PushBack + Front<<Self as PushBack>::Item> {}

/// Seals [`PushFront`].
pub(crate) trait Front<T> {
    /// As `Container::push_within`, at the other end.
    fn push_first(&mut self, item: T);

    /// As `Container::lend_spare`, at the other end.
    #[inline(always)]
    fn lend_front(&mut self, _borrower: Borrower<'_, T>) {}
}

/// The functions of `Container` that every collection with a capacity has alike.
macro_rules! reserves {
    ($item:ty, $push:ident) => {
        #[inline]
        fn capacity_and_len(&self) -> (usize, usize) {
            (self.capacity(), self.len())
        }

        #[inline]
        fn push_within(&mut self, item: $item) -> Result<(), $item> {
            self.$push(item);
            Ok(())
        }

        #[inline]
        fn reserve_units(&mut self, units: usize) -> Result<(), TryReserveError> {
            self.try_reserve(units)
        }
    };
}
pub(super) use reserves;

impl<T> PushBack for Vec<T> {
    type Item = T;
}

impl<T> Container<T> for Vec<T> {
    reserves!(T, push);

    #[inline(always)]
    fn lend_spare(&mut self, borrower: Borrower<'_, T>) {
        spare::lend(self, usize::MAX, borrower);
    }
}

impl PushBack for String {
    type Item = char;
}

impl Container<char> for String {
    const TEXT_UNITS: Option<fn(&[char]) -> usize> = Some(units_of::<u8>);

    reserves!(char, push);
}

impl<T> PushBack for VecDeque<T> {
    type Item = T;
}

impl<T> Container<T> for VecDeque<T> {
    reserves!(T, push_back);

    #[inline(always)]
    fn lend_spare(&mut self, borrower: Borrower<'_, T>) {
        // Making a `Vec` of it would move any items that it has.
        if self.is_empty() {
            AsVec { vec: mem::take(self).into(), deque: self }.vec.lend_spare(borrower);
        } else {
            stage::lend(self, End::Back, borrower);
        }
    }

    #[inline]
    fn copy_to_spare(&mut self, items: &[T]) -> usize
    where
        T: Clone,
    {
        let items = items.get(..self.free_units()).unwrap_or(items);
        if !extend_if_bytes(self, items) {
            self.extend(items.iter().cloned());
        }
        items.len()
    }
}

/// A deque's items in the same allocation, as a `Vec`, whose spare slots can be reached. They go
/// back on return or unwind.
struct AsVec<'a, T> {
    vec: Vec<T>,
    deque: &'a mut VecDeque<T>,
}

impl<T> Drop for AsVec<'_, T> {
    #[inline]
    fn drop(&mut self) {
        *self.deque = mem::take(&mut self.vec).into();
    }
}

impl<T> PushFront for VecDeque<T> {}

impl<T> Front<T> for VecDeque<T> {
    #[inline]
    fn push_first(&mut self, item: T) {
        self.push_front(item);
    }

    #[inline(always)]
    fn lend_front(&mut self, borrower: Borrower<'_, T>) {
        stage::lend(self, End::Front, borrower);
    }
}

impl<T> PushBack for LinkedList<T> {
    type Item = T;
}

// A list has no way to reserve.
impl<T> Container<T> for LinkedList<T> {
    fn capacity_and_len(&self) -> (usize, usize) {
        (self.len(), self.len())
    }

    fn push_within(&mut self, item: T) -> Result<(), T> {
        self.push_back(item);
        Ok(())
    }
}

impl<T> PushFront for LinkedList<T> {}

impl<T> Front<T> for LinkedList<T> {
    #[inline]
    fn push_first(&mut self, item: T) {
        self.push_front(item);
    }
}

//! The sink that appends to a container of fixed capacity.

use super::container::Container;
use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::{Borrower, ByClone, Output, Room},
};
use core::slice;

/// Appends to a container of fixed capacity. The sink fails with [`Overrun`], and needs no `alloc`.
///
/// Needs the feature `arrayvec` or `heapless`.
///
/// | Feature | Containers |
/// |---|---|
/// | `arrayvec` | `ArrayVec`, `ArrayString` |
/// | `heapless` | `Vec`, `String`, `Deque`, and `VecView`, `StringView`, `DequeView` |
///
/// For a string the item is `char` and the figures count bytes. So `remaining` is an
/// upper bound, and `try_reserve` refuses only what would not fit at one byte each.
///
/// ```
/// # #[cfg(feature = "arrayvec")] {
/// use checked_sink::{Overrun, bounded_inserter, checked_copy};
///
/// let mut text = arrayvec::ArrayString::<5>::new();
/// assert_eq!(checked_copy("añ€".chars(), bounded_inserter(&mut text)), Err(Overrun::new(5, 6)));
/// assert_eq!(&text, "añ");
/// # }
/// ```
pub const fn bounded_inserter<C: FixedCapacity + ?Sized>(
    container: &mut C,
) -> BoundedInserter<'_, C> {
    BoundedInserter { container }
}

/// The sink that [`bounded_inserter`] makes.
///
/// Needs the feature `arrayvec` or `heapless`.
#[derive(Debug)]
pub struct BoundedInserter<'a, C: ?Sized> {
    pub(crate) container: &'a mut C,
}

/// A container that [`bounded_inserter`] takes. Sealed.
///
/// Needs the feature `arrayvec` or `heapless`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a container of fixed capacity that `bounded_inserter` knows",
    note = "a `CheckedVec` or a `CheckedSlice` is a sink already, so pass it as it is, by value or by `&mut`",
    note = "it takes the vectors, strings and deques of `arrayvec` and `heapless`, each with the feature of that name",
    note = "for one of std's collections, use `back_inserter` or `inserter`; for any other, use `from_fn`"
)]
pub trait FixedCapacity: Container<Self::Item> {
    /// What the container holds.
    type Item;
}

impl<C: FixedCapacity + ?Sized> CheckedSink for BoundedInserter<'_, C> {
    type Item = C::Item;
    type Error = Overrun;

    #[inline]
    fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, Overrun>> {
        self.container.push_within(item).map_err(|item| {
            let (capacity, used) = self.container.capacity_and_len();
            let units = C::units_in(slice::from_ref(&item));
            Rejected { item, error: Overrun::adding(capacity, used, units) }
        })
    }

    #[inline]
    fn remaining(&self) -> Option<usize> {
        Some(self.container.free_units())
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
        let (capacity, used) = self.container.capacity_and_len();
        Overrun::check(capacity, used, additional)
    }

    #[inline]
    fn try_push_slice(&mut self, items: &[C::Item]) -> Result<(), Overrun>
    where
        C::Item: Clone,
    {
        self.try_reserve(C::units_in(items))?;
        Output::new(self).write_slice(items, ByClone)
    }

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        self.container.copy_to_spare(items)
    }

    // A string must see the character that does not fit, to measure it.
    #[inline]
    fn sure_room(&self, _: Token) -> Room {
        let free = self.container.free_units();
        if C::TEXT_UNITS.is_some() { Room::Text } else { Room::exactly(free) }
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, C::Item>, _: Token) {
        self.container.lend_spare(borrower);
    }
}

impl<C: FixedCapacity + ?Sized> BoundedSink for BoundedInserter<'_, C> {}

/// The body of `CheckedSink` for a vector of `T` that is a sink as it is: it does what its inserter
/// does.
macro_rules! as_its_inserter {
    () => {
        type Item = T;
        type Error = Overrun;

        exact_room!();

        #[inline]
        fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
            bounded_inserter(self).try_push(item)
        }

        #[inline]
        fn push_some(&mut self, items: &[T]) -> usize
        where
            T: Clone,
        {
            self.copy_to_spare(items)
        }

        #[inline(always)]
        fn lend(&mut self, borrower: Borrower<'_, T>, _: Token) {
            self.lend_spare(borrower);
        }
    };
}
pub(super) use as_its_inserter;

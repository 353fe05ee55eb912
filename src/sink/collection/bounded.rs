//! The sink that appends to a container of fixed capacity.

use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::{ByClone, Output},
};
use core::slice;

/// Appends to a container of fixed capacity. The sink fails with [`Overrun`], and needs no `alloc`.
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
#[derive(Debug)]
pub struct BoundedInserter<'a, C: ?Sized> {
    container: &'a mut C,
}

/// A container that [`bounded_inserter`] takes. It cannot be named outside the crate.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a container of fixed capacity that `bounded_inserter` knows",
    note = "it takes the vectors, strings and deques of `arrayvec` and `heapless`, each with the feature of that name",
    note = "for a collection that grows, use `back_inserter`; for any other, use `from_fn`"
)]
pub trait FixedCapacity {
    type Item;

    /// Whether each item takes one unit of the capacity.
    const EXACT: bool = true;

    /// The capacity, and how much of it is used.
    fn figures(&self) -> (usize, usize);

    /// How much of the capacity `items` take.
    fn room_taken_by(items: &[Self::Item]) -> usize {
        items.len()
    }

    /// Appends `item`, or hands it back if it does not fit.
    fn push_within(&mut self, item: Self::Item) -> Result<(), Self::Item>;

    /// See `CheckedSink::write_bulk`.
    fn append_bulk(&mut self, _max: usize, _items: impl Iterator<Item = Self::Item>) -> usize {
        0
    }

    /// See [`CheckedSink::push_some`].
    #[inline]
    fn append_slice(&mut self, items: &[Self::Item]) -> usize
    where
        Self::Item: Clone,
    {
        self.append_bulk(items.len(), items.iter().cloned())
    }

    #[inline]
    fn room(&self) -> usize {
        let (capacity, used): (usize, usize) = self.figures();
        capacity.saturating_sub(used)
    }
}

impl<C: FixedCapacity + ?Sized> CheckedSink for BoundedInserter<'_, C> {
    type Item = C::Item;
    type Error = Overrun;

    #[inline]
    fn try_push(&mut self, item: C::Item) -> Result<(), Rejected<C::Item, Overrun>> {
        self.container.push_within(item).map_err(|item| {
            let (capacity, used): (usize, usize) = self.container.figures();
            let error = Overrun::adding(capacity, used, C::room_taken_by(slice::from_ref(&item)));
            Rejected { item, error }
        })
    }

    #[inline]
    fn remaining(&self) -> Option<usize> {
        Some(self.container.room())
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
        let (capacity, used): (usize, usize) = self.container.figures();
        Overrun::check(capacity, used, additional)
    }

    #[inline]
    fn try_push_slice(&mut self, items: &[C::Item]) -> Result<(), Overrun>
    where
        C::Item: Clone,
    {
        self.try_reserve(C::room_taken_by(items))?;
        Output::new(self).write_slice(items, ByClone)
    }

    #[inline]
    fn push_some(&mut self, items: &[C::Item]) -> usize
    where
        C::Item: Clone,
    {
        self.container.append_slice(items)
    }

    // A string must see the character that does not fit, to measure it.
    #[inline]
    fn sure_room(&self, _: Token) -> Option<usize> {
        self.remaining().filter(|_| C::EXACT)
    }

    #[inline]
    fn write_bulk(&mut self, max: usize, items: impl Iterator<Item = C::Item>, _: Token) -> usize {
        self.container.append_bulk(max, items)
    }
}

impl<C: FixedCapacity + ?Sized> BoundedSink for BoundedInserter<'_, C> {}

/// The body of `CheckedSink` for a vector of `T` that is a sink as it is: it does what its inserter does.
macro_rules! as_its_inserter {
    () => {
        type Item = T;
        type Error = Overrun;

        #[inline]
        fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
            bounded_inserter(self).try_push(item)
        }

        #[inline]
        fn remaining(&self) -> Option<usize> {
            Some(self.room())
        }

        #[inline]
        fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
            bounded_inserter(self).try_reserve(additional)
        }

        #[inline]
        fn push_some(&mut self, items: &[T]) -> usize
        where
            T: Clone,
        {
            self.append_slice(items)
        }

        #[inline]
        fn sure_room(&self, _: Token) -> Option<usize> {
            Some(self.room())
        }

        #[inline]
        fn write_bulk(&mut self, max: usize, items: impl Iterator<Item = T>, _: Token) -> usize {
            self.append_bulk(max, items)
        }
    };
}
pub(super) use as_its_inserter;

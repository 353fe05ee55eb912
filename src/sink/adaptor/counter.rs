//! A sink that only counts.

use crate::{CheckedSink, Rejected, sealed::Token, sink::Room};
use core::{convert::Infallible, fmt, marker::PhantomData};

/// Counts items and drops them. A dry run into it gives the exact size of a result.
///
/// ```
/// use checked_sink::{Counter, checked_unique_copy};
///
/// let mut counter = Counter::<i32>::new();
/// let Ok(size) = checked_unique_copy(&[1, 1, 2, 3, 3], &mut counter);
/// assert_eq!((size, counter.count()), (3, 3));
/// ```
pub struct Counter<T> {
    pub(crate) count: usize,
    item: PhantomData<fn(T)>,
}

impl<T> Counter<T> {
    /// Starts at 0.
    #[must_use]
    pub const fn new() -> Self {
        Self { count: 0, item: PhantomData }
    }

    /// How many items it has taken. It saturates at `usize::MAX`.
    #[must_use]
    pub const fn count(&self) -> usize {
        self.count
    }
}

impl<T> Default for Counter<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> CheckedSink for Counter<T> {
    type Item = T;
    type Error = Infallible;

    #[inline]
    fn try_push(&mut self, _item: T) -> Result<(), Rejected<T, Infallible>> {
        self.count = self.count.saturating_add(1);
        Ok(())
    }

    #[inline]
    fn push_some(&mut self, items: &[T]) -> usize
    where
        T: Clone,
    {
        self.count = self.count.saturating_add(items.len());
        items.len()
    }

    #[inline]
    fn sure_room(&self, _: Token) -> Room {
        Room::PassesOn
    }
}

impl<T> fmt::Debug for Counter<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Counter").field("count", &self.count).finish()
    }
}

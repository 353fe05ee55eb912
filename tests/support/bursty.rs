//! A user's sink, which the fuzzer shares.

use checked_sink::{CheckedSink, CheckedSlice, Overrun, Rejected};

/// A user's sink whose `push_some` takes at most `burst` items. If that is all
/// that it was offered, it adds `excess` to its count.
pub struct Bursty<'a, T> {
    pub inner: CheckedSlice<'a, T>,
    pub burst: usize,
    pub excess: usize,
    /// Called first in `push_some`, so that a test can panic there.
    pub on_offer: fn(),
}

impl<T> CheckedSink for Bursty<'_, T> {
    type Item = T;
    type Error = Overrun;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, Overrun>> {
        self.inner.try_push(item)
    }

    fn remaining(&self) -> Option<usize> {
        self.inner.remaining()
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), Overrun> {
        self.inner.try_reserve(additional)
    }

    fn push_some(&mut self, items: &[T]) -> usize
    where
        T: Clone,
    {
        (self.on_offer)();
        let count = self.inner.push_some(&items[..items.len().min(self.burst)]);
        if count == items.len() { count.saturating_add(self.excess) } else { count }
    }
}

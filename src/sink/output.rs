//! The rules of writing, which keep points 2 and 6 of the contract. Every
//! algorithm, `Resumable`, `Writer` and `try_push_slice` write through [`Output`].

use super::CheckedSink;
use crate::{Rejected, cast::Primitive, sealed::Token};
use core::ops::Range;

/// What a sink can tell of its room without being given an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Room {
    /// It takes nothing more. `try_reserve` gives the error, so the next item need not be made.
    Full,
    /// It is one of the crate's own sinks, and will take this many items, which is at least 1.
    Sure(usize),
    /// It holds text, where a character takes one unit or several. A slice goes in whole or not at
    /// all.
    Text,
    /// It hands each item on at once, and takes a slice an item at a time. So an adaptor may as
    /// well push the items itself.
    OneByOne,
    /// It may grow or spill, or it is a user's own. Only a push will tell whether an item fits.
    Unknown,
}

impl Room {
    /// The room of a sink that takes exactly `count` more items.
    #[inline]
    pub(crate) const fn exactly(count: usize) -> Self {
        if count == 0 { Self::Full } else { Self::Sure(count) }
    }

    /// How many items are sure to fit.
    #[inline]
    pub(crate) const fn sure(self) -> usize {
        if let Self::Sure(count) = self { count } else { 0 }
    }
}

/// What a sink's bulk loop has done.
#[derive(Debug)]
pub struct Bulk<T> {
    pub(crate) written: usize,
    /// The source's item after those. `None` if the source has ended.
    pub(crate) next: Option<T>,
}

impl<T> Bulk<T> {
    /// The answer of a sink that has no bulk loop.
    #[inline]
    pub(crate) fn nothing(source: &mut impl Iterator<Item = T>) -> Self {
        Self { written: 0, next: source.next() }
    }
}

/// How the items of a slice get into the sink `S`. It stands in for a `Clone` bound, which most
/// algorithms lack.
pub(crate) trait Copier<S: CheckedSink + ?Sized>: Copy {
    fn copy(self, item: &S::Item) -> S::Item;

    /// As [`CheckedSink::push_some`].
    fn push_some(self, sink: &mut S, items: &[S::Item]) -> usize;
}

/// The copier of items that are known to be `Clone`.
#[derive(Clone, Copy)]
pub(crate) struct ByClone;

impl<S: CheckedSink<Item: Clone> + ?Sized> Copier<S> for ByClone {
    #[inline]
    fn copy(self, item: &S::Item) -> S::Item {
        item.clone()
    }

    #[inline]
    fn push_some(self, sink: &mut S, items: &[S::Item]) -> usize {
        sink.push_some(items)
    }
}

/// A sink, and the number of items that one call has written to it.
pub(crate) struct Output<'a, S: ?Sized> {
    sink: &'a mut S,
    written: usize,
    /// How many results there will be in all, as far as is known. It only sharpens an overrun's
    /// figure.
    expected: usize,
}

impl<'a, S: CheckedSink + ?Sized> Output<'a, S> {
    #[inline]
    pub(crate) const fn new(sink: &'a mut S) -> Self {
        Self::expecting(sink, 0)
    }

    #[inline]
    pub(crate) const fn expecting(sink: &'a mut S, expected: usize) -> Self {
        Self { sink, written: 0, expected }
    }

    #[inline]
    pub(crate) const fn written(&self) -> usize {
        self.written
    }

    /// Ends a call that has succeeded so far, and gives its count.
    #[inline]
    pub(crate) fn finish(self) -> Result<usize, S::Error> {
        self.sink.flush_before_drop(Token)?;
        self.sink.check_uncut(Token)?;
        Ok(self.written)
    }

    /// Fails if `count` more items are known not to fit.
    #[inline]
    pub(crate) fn reserve(&mut self, count: usize) -> Result<(), S::Error> {
        self.sink.try_reserve(count)
    }

    /// Lets a growing sink allocate for `count` more items at once.
    #[inline]
    pub(crate) fn grow(&mut self, count: usize) -> Result<(), S::Error> {
        self.sink.grow_for(count, Token)
    }

    /// How many more items are sure to fit. It is 0 but for the crate's sinks that have slots.
    #[inline]
    pub(crate) fn sure_room(&self) -> usize {
        self.sink.sure_room(Token).sure()
    }

    /// Fails if the sink is known to be full, before the next result is made.
    /// At least `after` more results follow that one.
    #[inline]
    pub(crate) fn check_room(&mut self, after: impl FnOnce() -> usize) -> Result<(), S::Error> {
        if self.sink.sure_room(Token) == Room::Full {
            let still_expected = self.expected.saturating_sub(self.written);
            self.sink.try_reserve(after().saturating_add(1).max(still_expected))?;
        }
        Ok(())
    }

    /// Writes an item that has been made already, or hands it back.
    #[inline]
    pub(crate) fn try_push(&mut self, item: S::Item) -> Result<(), Rejected<S::Item, S::Error>> {
        self.sink.try_push(item)?;
        self.count(1);
        Ok(())
    }

    /// Writes an item that has been made already, or drops it.
    #[inline]
    pub(crate) fn push(&mut self, item: S::Item) -> Result<(), S::Error> {
        self.try_push(item).map_err(|refused| refused.error)
    }

    /// Writes one item, making it only if there is room.
    #[inline]
    pub(crate) fn put(&mut self, make: impl FnOnce() -> S::Item) -> Result<(), S::Error> {
        self.check_room(|| 0)?;
        self.push(make())
    }

    /// Offers a slice once, and returns what the sink did not take.
    #[inline]
    pub(crate) fn offer<'s>(
        &mut self,
        items: &'s [S::Item],
        copier: impl Copier<S>,
    ) -> &'s [S::Item] {
        if items.is_empty() {
            return items;
        }
        let taken = copier.push_some(self.sink, items).min(items.len());
        self.count(taken);
        items.get(taken..).unwrap_or_default()
    }

    /// Writes a copy of each item, as many at once as the sink will take.
    #[inline(always)]
    pub(crate) fn write_slice(
        &mut self,
        items: &[S::Item],
        copier: impl Copier<S>,
    ) -> Result<(), S::Error> {
        self.grow(items.len())?;
        let mut left = self.offer(items, copier);
        // After a short count, one item on its own finds out whether the sink is full, or grows or
        // spills.
        while let [next, rest @ ..] = left {
            self.check_room(|| rest.len())?;
            self.push(copier.copy(next))?;
            left = self.offer(rest, copier);
        }
        Ok(())
    }

    #[inline]
    fn count(&mut self, items: usize) {
        self.written = self.written.saturating_add(items);
    }
}

impl<S: CheckedSink> Output<'_, S> {
    /// Writes `make(item)` for each item of `source`, calling `make` only if there is room.
    #[inline(always)]
    pub(crate) fn extend<I: Iterator>(
        &mut self,
        mut source: I,
        mut make: impl FnMut(I::Item) -> S::Item,
    ) -> Result<(), S::Error> {
        self.grow(source.size_hint().0)?;
        if let Some((items, len)) =
            Primitive::<S::Item>::new().and_then(|item| item.peek_all(&source))
        {
            let done = self.start_with(len, |indices| indices.zip(items), |(_, item)| make(item));
            // The hint of a longer range saturates.
            if done == len && len < usize::MAX {
                return Ok(());
            }
            skip(&mut source, done);
        }
        while let Some(item) = self.fill_room(&mut source, &mut make) {
            self.check_room(|| source.size_hint().0)?;
            self.push(make(item))?;
        }
        Ok(())
    }

    /// Runs the sink's bulk loop, and gives the source's next item. `None` if the source has ended.
    #[inline(always)]
    pub(crate) fn fill_room<I: Iterator>(
        &mut self,
        source: &mut I,
        make: impl FnMut(I::Item) -> S::Item,
    ) -> Option<I::Item> {
        let Bulk { written, next } = self.sink.write_bulk(usize::MAX, source, make, Token);
        self.count(written);
        next
    }

    /// Writes as many of `count` items as are sure to fit, and tells how many. `first` makes their
    /// source from their indices. The loop then has a single exit, so it vectorises whole or
    /// becomes a `memset`.
    #[inline(always)]
    pub(crate) fn start_with<I: Iterator>(
        &mut self,
        count: usize,
        first: impl FnOnce(Range<usize>) -> I,
        make: impl FnMut(I::Item) -> S::Item,
    ) -> usize {
        let count = count.min(self.sure_room());
        let done = self.sink.write_bulk(count, &mut first(0..count), make, Token).written;
        self.count(done);
        done
    }
}

/// Moves past `count` items that have been written from a copy or a view of the source.
#[inline]
pub(crate) fn skip(source: &mut impl Iterator, count: usize) {
    if let Some(last) = count.checked_sub(1) {
        source.nth(last);
    }
}

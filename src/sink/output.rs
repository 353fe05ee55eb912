//! The rules of writing, which keep points 2 and 6 of the contract. `Resumable`, `Writer`,
//! `try_push_slice` and the algorithms write through [`Output`]. The exception is
//! `checked_copy_backward`, for a slice that fits whole.
//!
//! # From an item to its slot
//!
//! Take `checked_copy(v.iter().map(f), back_inserter(&mut vec))`, which calls [`Output::extend`].
//!
//! 1. `extend` lets the vector grow by the source's hint, and asks the sink to `lend` its slots.
//! 2. The vector lends its spare capacity and a copy of its length, as `Slots` (`buffer/spare.rs`).
//! 3. `Slots::fill` pulls an item, writes it to the next slot, and then counts it (`slots.rs`).
//! 4. When the loan ends, by a return or by a panic in `f`, two destructors run. The `Tally` adds
//!    the count to that copy of the length, and then the `Commit` makes it the vector's length. So
//!    the vector counts just the slots that were written.
//! 5. If an item found no slot, `fill` has handed it back. It goes to `try_push`, which grows the
//!    vector, or spills, or gives the error. Then the sink is asked for its slots again.
//!
//! A sink that lends nothing, such as a user's own, gets each item by `try_push`.

use super::{
    CheckedSink,
    slots::{self, Filled},
};
use crate::{Rejected, cast::Primitive, sealed::Token};
use core::ops::ControlFlow;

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
    /// It has no slots, and hands each item on at once. Its `try_push_slice` does no more than
    /// `push_some` and `try_push` would, so an adaptor may as well call those.
    PassesOn,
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

/// How a call ends for a sink.
#[derive(Clone, Copy, Debug)]
pub struct Ending {
    /// The call is about to drop the sink. The sink then flushes, if the drop would hide an error.
    #[cfg_attr(not(feature = "std"), expect(dead_code, reason = "only writers flush"))]
    pub(crate) consumed: bool,
    /// The sink would get the next item. It then fails if what it holds lacks a part, as text that
    /// was cut does. A call with nothing to write would not find that out from a push.
    pub(crate) current: bool,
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
        // A `&mut` in front of the sink takes back `consumed`.
        self.sink.finish_call(Ending { consumed: true, current: true }, Token)?;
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

    /// Writes `make(item)` for each item of `source`, calling `make` only if there is room.
    #[inline(always)]
    pub(crate) fn extend<I: Iterator>(
        &mut self,
        mut source: I,
        mut make: impl FnMut(I::Item) -> S::Item,
    ) -> Result<(), S::Error> {
        self.grow(source.size_hint().0)?;
        if let Some((items, len)) =
            Primitive::<S::Item>::new().and_then(|item| item.clone_plain_source(&source))
        {
            let done = self.fill_zipped(items, |item| Some(make(item)));
            // The length of a long range saturates, but no sink has that many slots.
            if done == len {
                return Ok(());
            }
            skip(&mut source, done);
        }
        loop {
            let next = match self.fill(&mut source, &mut make) {
                Some(filled) => filled.next,
                None => self.push_until_full(&mut source, &mut make)?,
            };
            let Some(item) = next else { return Ok(()) };
            self.check_room(|| source.size_hint().0)?;
            self.push(make(item))?;
        }
    }

    /// Writes `count` results of `make`, calling it only if there is room.
    #[inline(always)]
    pub(crate) fn generate(
        &mut self,
        mut count: usize,
        mut make: impl FnMut() -> S::Item,
    ) -> Result<(), S::Error> {
        loop {
            count = count.wrapping_sub(self.fill_zipped(0..count, |_| Some(make())));
            let Some(after) = count.checked_sub(1) else { return Ok(()) };
            self.check_room(|| after)?;
            self.push(make())?;
            count = after;
        }
    }

    /// `Slots::fill` on the slots that the sink lends. `None` if it lends none.
    #[inline(always)]
    pub(crate) fn fill<I: Iterator>(
        &mut self,
        source: &mut I,
        make: impl FnMut(I::Item) -> S::Item,
    ) -> Option<Filled<I::Item>> {
        let filled = slots::borrow(
            |borrower| self.sink.lend(borrower, Token),
            #[inline(always)]
            |slots| slots.fill(source, make),
        )?;
        self.count(filled.written);
        Some(filled)
    }

    /// `Slots::fill_zipped` on the slots that the sink lends, if any.
    #[inline(always)]
    pub(crate) fn fill_zipped<I: Iterator>(
        &mut self,
        items: I,
        make: impl FnMut(I::Item) -> Option<S::Item>,
    ) -> usize {
        let written = slots::borrow(
            |borrower| self.sink.lend(borrower, Token),
            #[inline(always)]
            |slots| slots.fill_zipped(items, make),
        )
        .unwrap_or(0);
        self.count(written);
        written
    }

    /// Pushes each item, with the source running the loop. It hands back the item that finds the
    /// sink full.
    #[inline(always)]
    fn push_until_full<I: Iterator>(
        &mut self,
        source: &mut I,
        mut make: impl FnMut(I::Item) -> S::Item,
    ) -> Result<Option<I::Item>, S::Error> {
        // It cannot overflow, so it needs no test that would keep the loop from vectorising.
        let mut pushed: u64 = 0;
        let stop = source.try_for_each(|item| {
            if self.sink.sure_room(Token) == Room::Full {
                return ControlFlow::Break(Ok(item));
            }
            if let Err(refused) = self.sink.try_push(make(item)) {
                return ControlFlow::Break(Err(refused.error));
            }
            pushed = pushed.wrapping_add(1);
            ControlFlow::Continue(())
        });
        self.count(usize::try_from(pushed).unwrap_or(usize::MAX));
        stop.break_value().transpose()
    }

    #[inline]
    fn count(&mut self, items: usize) {
        self.written = self.written.saturating_add(items);
    }
}

/// Moves past `count` items that have been written from a copy or a view of the source.
#[inline]
pub(crate) fn skip(source: &mut impl Iterator, count: usize) {
    if let Some(last) = count.checked_sub(1) {
        source.nth(last);
    }
}

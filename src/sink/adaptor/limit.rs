//! A bound on any sink.

use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    sealed::Token,
    sink::{Bulk, ByClone, Output, Room},
};
use core::mem;

/// The sink that [`CheckedSink::limit`] makes. It counts items, so on a `String` it counts
/// characters and not bytes.
///
/// It never lets too many items through, but it can count too many. That happens if a slice fails
/// or panics, even at its first item, and the sink inside cannot tell how much it took. The whole
/// slice then counts. A sink of your own cannot tell, and at times a [`Chain`](crate::Chain) or a
/// growing sink cannot. The fixed buffers and vectors always can. After an error,
/// [`checked_copy`](crate::checked_copy) has counted exactly, over any sink.
#[derive(Debug)]
pub struct Limit<S> {
    pub(crate) inner: S,
    max: usize,
    /// At most `max`. An item or a slice counts before `inner` sees it, so that a panic
    /// there cannot let one too many through.
    pub(crate) taken: usize,
}

impl<S> Limit<S> {
    pub(crate) const fn new(inner: S, max: usize) -> Self {
        Self { inner, max, taken: 0 }
    }

    /// The sink inside, borrowed.
    pub const fn get_ref(&self) -> &S {
        &self.inner
    }

    /// The sink inside, to change. What is written to it or cut from it directly leaves the limit's
    /// count as it is.
    pub const fn get_mut(&mut self) -> &mut S {
        &mut self.inner
    }

    /// The sink inside.
    pub fn into_inner(self) -> S {
        self.inner
    }

    const fn left(&self) -> usize {
        self.max.saturating_sub(self.taken)
    }
}

impl<S: CheckedSink> Limit<S> {
    /// Counts `count` items, which must be within the limit, and has `write` hand them to the sink
    /// inside.
    #[inline]
    fn charge<R>(&mut self, count: usize, write: impl FnOnce(&mut S) -> R) -> R {
        let room = self.inner.sure_room(Token).sure();
        // Otherwise the sink may grow or spill, and its room tells nothing of what it took.
        let room_tells = room > 0 && (room >= count || self.inner.remaining() == Some(room));
        self.taken = self.taken.wrapping_add(count);
        let on_panic = Refund { limit: self, count, room_before: room_tells.then_some(room) };
        let result = write(&mut on_panic.limit.inner);
        mem::forget(on_panic);
        result
    }
}

/// When dropped, gives back those of `count` items that took no room.
struct Refund<'a, S: CheckedSink> {
    limit: &'a mut Limit<S>,
    count: usize,
    room_before: Option<usize>,
}

impl<S: CheckedSink> Drop for Refund<'_, S> {
    #[inline]
    fn drop(&mut self) {
        if let Some(before) = self.room_before {
            let written = before.saturating_sub(self.limit.inner.sure_room(Token).sure());
            self.limit.taken = self.limit.taken.wrapping_sub(self.count.saturating_sub(written));
        }
    }
}

impl<S: CheckedSink<Error: From<Overrun>>> CheckedSink for Limit<S> {
    type Item = S::Item;
    type Error = S::Error;

    #[inline]
    fn try_push(&mut self, item: S::Item) -> Result<(), Rejected<S::Item, S::Error>> {
        if let Err(overrun) = Overrun::check(self.max, self.taken, 1) {
            return Err(Rejected { item, error: overrun.into() });
        }
        self.taken = self.taken.wrapping_add(1);
        self.inner.try_push(item).inspect_err(|_| self.taken = self.taken.wrapping_sub(1))
    }

    fn remaining(&self) -> Option<usize> {
        Some(self.inner.remaining().unwrap_or(usize::MAX).min(self.left()))
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), S::Error> {
        // The tighter bound is the one that would refuse, so it gives the figures.
        if self.inner.remaining().is_some_and(|room| room < self.left()) {
            self.inner.try_reserve(additional)?;
            Ok(Overrun::check(self.max, self.taken, additional)?)
        } else {
            Overrun::check(self.max, self.taken, additional)?;
            self.inner.try_reserve(additional)
        }
    }

    #[inline]
    fn try_push_slice(&mut self, items: &[S::Item]) -> Result<(), S::Error>
    where
        S::Item: Clone,
    {
        let room = self.inner.sure_room(Token);
        if items.len() > self.left() || room == Room::OneByOne {
            self.try_reserve(items.len())?;
            return Output::new(self).write_slice(items, ByClone);
        }
        let fails_whole = room == Room::Text || self.inner.try_reserve(items.len()).is_err();
        let result = self.charge(items.len(), |inner| inner.try_push_slice(items));
        if result.is_err() && fails_whole {
            self.taken = self.taken.wrapping_sub(items.len());
        }
        result
    }

    #[inline]
    fn push_some(&mut self, items: &[S::Item]) -> usize
    where
        S::Item: Clone,
    {
        let allowed = items.get(..self.left()).unwrap_or(items);
        if allowed.is_empty() {
            return 0;
        }
        let before = self.taken;
        let count = self.charge(allowed.len(), |inner| inner.push_some(allowed)).min(allowed.len());
        self.taken = before.wrapping_add(count);
        count
    }

    fn try_flush(&mut self) -> Result<(), S::Error> {
        self.inner.try_flush()
    }

    #[inline]
    fn sure_room(&self, token: Token) -> Room {
        match (self.left(), self.inner.sure_room(token)) {
            (0, _) => Room::Full,
            (left, Room::Sure(count)) => Room::Sure(count.min(left)),
            (_, room) => room,
        }
    }

    fn grow_for(&mut self, count: usize, token: Token) -> Result<(), S::Error> {
        self.inner.grow_for(count.min(self.left()), token)
    }

    #[inline]
    fn write_bulk<I: Iterator>(
        &mut self,
        max: usize,
        source: &mut I,
        mut make: impl FnMut(I::Item) -> S::Item,
        _: Token,
    ) -> Bulk<I::Item> {
        match self.sure_room(Token) {
            // All at once, as a count in the loop would keep it from being vectorised.
            Room::Sure(room) => {
                let (count, before) = (max.min(room), self.taken);
                let bulk = self.charge(count, |inner| inner.write_bulk(count, source, make, Token));
                self.taken = before.wrapping_add(bulk.written);
                bulk
            }
            Room::Text => {
                let max = max.min(self.left());
                let counted = |item| {
                    let made = make(item);
                    self.taken = self.taken.wrapping_add(1);
                    made
                };
                self.inner.write_bulk(max, source, counted, Token)
            }
            _ => Bulk::nothing(source),
        }
    }

    fn check_uncut(&self, token: Token) -> Result<(), S::Error> {
        self.inner.check_uncut(token)
    }

    fn flush_before_drop(&mut self, token: Token) -> Result<(), S::Error> {
        self.inner.flush_before_drop(token)
    }
}

impl<S: CheckedSink<Error: From<Overrun>>> BoundedSink for Limit<S> {}

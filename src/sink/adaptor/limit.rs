//! A bound on any sink.

use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected,
    cast::Primitive,
    sealed::Token,
    sink::{Borrower, ByClone, Ending, Output, Room, slots},
};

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
    /// At most `max`. Lent slots count as they are written. Any other item or slice counts before
    /// `inner` sees it, so that a panic there cannot let one too many through.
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
        if items.len() > self.left() || room == Room::PassesOn {
            self.try_reserve(items.len())?;
            return Output::new(self).write_slice(items, ByClone);
        }
        let fails_whole = room == Room::Text || self.inner.try_reserve(items.len()).is_err();
        if self.inner.sure_room(Token).sure() >= items.len().max(1) {
            // It is one of the crate's sinks and cannot refuse, so this writes the same.
            return Output::new(self).write_slice(items, ByClone);
        }
        self.taken = self.taken.wrapping_add(items.len());
        let result = self.inner.try_push_slice(items);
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
        // A `Clone` may panic part-way, and only slots then tell how much was written.
        if Primitive::<S::Item>::new().is_none() && self.inner.sure_room(Token).sure() > 0 {
            return slots::copy_to(|borrower| self.lend(borrower, Token), allowed);
        }
        let before = self.taken;
        self.taken = before.wrapping_add(allowed.len());
        let count = self.inner.push_some(allowed).min(allowed.len());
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

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, S::Item>, token: Token) {
        let (left, taken) = (self.left(), &mut self.taken);
        slots::borrow(
            |all| self.inner.lend(all, token),
            #[inline(always)]
            |slots| slots.lend_first(left, taken, borrower),
        );
    }

    #[inline]
    fn finish_call(&mut self, ending: Ending, token: Token) -> Result<(), S::Error> {
        self.inner.finish_call(ending, token)
    }
}

impl<S: CheckedSink<Error: From<Overrun>>> BoundedSink for Limit<S> {}

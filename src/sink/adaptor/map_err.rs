//! A sink with another type of error.

use crate::{
    BoundedSink, CheckedSink, Rejected,
    sealed::Token,
    sink::{Borrower, Ending, Room},
};
use core::fmt;

/// The sink that [`CheckedSink::map_err`] makes. It is a [`BoundedSink`] or a
/// [`RecordSink`](crate::record::RecordSink) if the sink inside is.
pub struct MapErr<S, F> {
    inner: S,
    convert: F,
}

impl<S, F> MapErr<S, F> {
    pub(crate) const fn new(inner: S, convert: F) -> Self {
        Self { inner, convert }
    }

    /// The sink inside, borrowed.
    pub const fn get_ref(&self) -> &S {
        &self.inner
    }

    /// The sink inside, to change.
    pub const fn get_mut(&mut self) -> &mut S {
        &mut self.inner
    }

    /// The sink inside.
    pub fn into_inner(self) -> S {
        self.inner
    }
}

impl<S: CheckedSink, E, F: Fn(S::Error) -> E> CheckedSink for MapErr<S, F> {
    type Item = S::Item;
    type Error = E;

    #[inline]
    fn try_push(&mut self, item: S::Item) -> Result<(), Rejected<S::Item, E>> {
        let Err(Rejected { item, error }) = self.inner.try_push(item) else { return Ok(()) };
        Err(Rejected { item, error: (self.convert)(error) })
    }

    #[inline]
    fn remaining(&self) -> Option<usize> {
        self.inner.remaining()
    }

    #[inline]
    fn try_reserve(&mut self, additional: usize) -> Result<(), E> {
        self.inner.try_reserve(additional).map_err(&self.convert)
    }

    #[inline]
    fn try_push_slice(&mut self, items: &[S::Item]) -> Result<(), E>
    where
        S::Item: Clone,
    {
        self.inner.try_push_slice(items).map_err(&self.convert)
    }

    #[inline]
    fn push_some(&mut self, items: &[S::Item]) -> usize
    where
        S::Item: Clone,
    {
        self.inner.push_some(items)
    }

    fn try_flush(&mut self) -> Result<(), E> {
        self.inner.try_flush().map_err(&self.convert)
    }

    #[inline]
    fn sure_room(&self, token: Token) -> Room {
        self.inner.sure_room(token)
    }

    #[inline]
    fn grow_for(&mut self, count: usize, token: Token) -> Result<(), E> {
        self.inner.grow_for(count, token).map_err(&self.convert)
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, S::Item>, token: Token) {
        self.inner.lend(borrower, token);
    }

    #[inline]
    fn finish_call(&mut self, ending: Ending, token: Token) -> Result<(), E> {
        self.inner.finish_call(ending, token).map_err(&self.convert)
    }
}

impl<S: BoundedSink, E, F: Fn(S::Error) -> E> BoundedSink for MapErr<S, F> {}

impl<S: fmt::Debug, F> fmt::Debug for MapErr<S, F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("MapErr").field("inner", &self.inner).finish_non_exhaustive()
    }
}

//! How a plain call runs on sources that can fail.
//!
//! At the first error, every source tells the plain call that it has ended. A copy or a unique then
//! has only right results left to write. A set operation has not: it would write the other source's
//! item as if that had no partner. So its sink stands behind a gate, which the error shuts.

use super::Failure;
use crate::{
    CheckedSink, Rejected,
    sealed::Token,
    sink::{Ending, Room},
};
use core::{cell::OnceCell, iter};

/// Keeps the first error of a call's sources.
pub(super) struct Watch<R> {
    error: OnceCell<R>,
}

impl<R> Watch<R> {
    /// Makes the plain call. A source's error takes the place of its result.
    #[inline]
    pub(super) fn over<E>(
        call: impl FnOnce(&Self) -> Result<usize, E>,
    ) -> Result<usize, Failure<R, E>> {
        let watch = Self { error: OnceCell::new() };
        let result = call(&watch);
        let Some(error) = watch.error.into_inner() else { return result.map_err(Failure::Call) };
        // Here, as Rust leaks a return value if a destructor panics after it is made.
        drop(result);
        Err(Failure::Source(error))
    }

    /// The items of a call's only source, until it fails.
    #[inline]
    pub(super) fn only_source<T>(
        &self,
        source: impl IntoIterator<Item = Result<T, R>>,
    ) -> impl Iterator<Item = T> {
        source.into_iter().map_while(|item| item.map_err(|error| self.error.set(error)).ok())
    }

    /// The items of `source`, until it or another fails.
    #[inline]
    pub(super) fn source<T>(
        &self,
        source: impl IntoIterator<Item = Result<T, R>>,
    ) -> impl Iterator<Item = T> {
        let mut source = self.only_source(source);
        iter::from_fn(move || if self.has_failed() { None } else { source.next() })
    }

    pub(super) const fn gate<S>(&self, sink: S) -> Gate<'_, R, S> {
        Gate { watch: self, sink }
    }

    fn has_failed(&self) -> bool {
        self.error.get().is_some()
    }
}

/// A sink that drops what it is given once a source has failed.
pub(super) struct Gate<'a, R, S> {
    watch: &'a Watch<R>,
    sink: S,
}

// A walk writes an item at a time, so these are all the methods that it calls.
impl<R, S: CheckedSink> CheckedSink for Gate<'_, R, S> {
    type Item = S::Item;
    type Error = S::Error;

    #[inline]
    fn try_push(&mut self, item: S::Item) -> Result<(), Rejected<S::Item, S::Error>> {
        if self.watch.has_failed() { Ok(()) } else { self.sink.try_push(item) }
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), S::Error> {
        self.sink.try_reserve(additional)
    }

    fn sure_room(&self, token: Token) -> Room {
        self.sink.sure_room(token)
    }

    #[inline]
    fn finish_call(&mut self, ending: Ending, token: Token) -> Result<(), S::Error> {
        self.sink.finish_call(ending, token)
    }
}

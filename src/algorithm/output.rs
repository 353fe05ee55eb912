//! How every algorithm writes. Points 2 and 6 of the contract are kept here.

use crate::{
    CheckedSink, Element,
    element::into_item,
    kernel::{Emit, Refused},
    sealed::Token,
};

/// A sink, and the number of items that one call has written to it.
pub(crate) struct Output<S> {
    sink: S,
    written: usize,
    /// How many results there will be in all, as far as is known. It only sharpens an overrun's figure.
    expected: usize,
}

impl<S: CheckedSink> Output<S> {
    #[inline]
    pub(crate) const fn new(sink: S) -> Self {
        Self::expecting(sink, 0)
    }

    #[inline]
    pub(crate) const fn expecting(sink: S, expected: usize) -> Self {
        Self { sink, written: 0, expected }
    }

    #[inline]
    pub(crate) const fn written(&self) -> usize {
        self.written
    }

    /// Fails if the sink is known to be full, before the next result is made.
    /// At least `after` more results follow that one.
    #[inline]
    pub(crate) fn check_room(&mut self, after: impl FnOnce() -> usize) -> Result<(), S::Error> {
        if self.sink.refuses_unseen(Token) {
            let still_expected: usize = self.expected.saturating_sub(self.written);
            self.sink.try_reserve(after().saturating_add(1).max(still_expected))?;
        }
        Ok(())
    }

    /// Writes an item that has been made already.
    #[inline]
    pub(crate) fn push(&mut self, item: S::Item) -> Result<(), S::Error> {
        self.sink.try_push(item).map_err(|refused| refused.error)?;
        self.written = self.written.saturating_add(1);
        Ok(())
    }

    /// Writes a source's item, cloning it only if there is room.
    #[inline]
    pub(crate) fn put(&mut self, element: impl Element<S::Item>) -> Result<(), S::Error> {
        self.check_room(|| 0)?;
        self.push(into_item(element))
    }

    /// Writes `make(item)` for each item of `source`, calling `make` only if there is room.
    #[inline]
    pub(crate) fn extend<I: Iterator>(
        &mut self,
        mut source: I,
        mut make: impl FnMut(I::Item) -> S::Item,
    ) -> Result<(), S::Error> {
        self.sink.grow_for(source.size_hint().0, Token)?;
        loop {
            let mut ended: bool = false;
            let next = || -> Option<S::Item> {
                let item: Option<I::Item> = source.next();
                ended = item.is_none();
                item.map(&mut make)
            };
            self.written = self.written.saturating_add(self.sink.write_bulk(next, Token));
            if ended {
                return Ok(());
            }
            // One item on its own finds out whether the sink is full, or grows or spills.
            let Some(item) = source.next() else { return Ok(()) };
            self.check_room(|| source.size_hint().0)?;
            self.push(make(item))?;
        }
    }

    /// Runs a kernel and writes each chunk that it emits. The sink's error comes before the kernel's result.
    #[inline]
    pub(crate) fn drain<R>(
        &mut self,
        clone: impl Fn(&S::Item) -> S::Item + Copy,
        kernel: impl FnOnce(Emit<'_, S::Item>) -> R,
    ) -> Result<R, S::Error> {
        let mut failure: Option<S::Error> = None;
        let result: R = kernel(&mut |chunk: &[S::Item]| {
            self.extend(chunk.iter(), clone).map_err(|error| {
                failure = Some(error);
                Refused
            })
        });
        failure.map_or(Ok(result), Err)
    }
}

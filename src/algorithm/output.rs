//! How every algorithm writes. Points 2 and 6 of the contract are kept here.

use crate::{
    CheckedSink, Element,
    element::into_item,
    kernel::{Emit, Refused},
    sealed::Token,
};

use core::ops::ControlFlow;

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
    #[inline(always)]
    pub(crate) fn extend<I: Iterator>(
        &mut self,
        mut source: I,
        mut make: impl FnMut(I::Item) -> S::Item,
    ) -> Result<(), S::Error> {
        let hint: usize = source.size_hint().0;
        self.sink.grow_for(hint, Token)?;
        // With the hint as its count, the loop over a slice or range has one exit and vectorises.
        if self.write_bulk(hint, &mut source, &mut make).is_break() {
            return Ok(());
        }
        // One item on its own finds out whether the sink is full, or grows or spills.
        while let Some(item) = source.next() {
            self.check_room(|| source.size_hint().0)?;
            self.push(make(item))?;
            if self.write_bulk(usize::MAX, &mut source, &mut make).is_break() {
                break;
            }
        }
        Ok(())
    }

    /// Writes a clone of each item. For plain data in a contiguous sink it becomes a `memcpy`.
    #[inline(always)]
    pub(crate) fn extend_from_slice(
        &mut self,
        items: &[S::Item],
        clone: impl Fn(&S::Item) -> S::Item,
    ) -> Result<(), S::Error> {
        self.extend(ByIndex { items, next: 0 }, clone)
    }

    /// Writes `count` results of `make`. With no source to run dry, the bulk loop has a single exit.
    #[inline(always)]
    pub(crate) fn generate(
        &mut self,
        count: usize,
        mut make: impl FnMut() -> S::Item,
    ) -> Result<(), S::Error> {
        self.sink.grow_for(count, Token)?;
        let done: usize = self.sink.write_bulk(count, || Some(make()), Token);
        self.written = self.written.saturating_add(done);
        if done < count { self.extend(done..count, |_| make()) } else { Ok(()) }
    }

    /// Breaks if `source` has ended.
    #[inline(always)]
    fn write_bulk<I: Iterator>(
        &mut self,
        max: usize,
        source: &mut I,
        make: &mut impl FnMut(I::Item) -> S::Item,
    ) -> ControlFlow<()> {
        let mut flow: ControlFlow<()> = ControlFlow::Continue(());
        let next = || -> Option<S::Item> {
            let Some(item) = source.next() else {
                flow = ControlFlow::Break(());
                return None;
            };
            Some(make(item))
        };
        self.written = self.written.saturating_add(self.sink.write_bulk(max, next, Token));
        flow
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
            self.extend_from_slice(chunk, clone).map_err(|error| {
                failure = Some(error);
                Refused
            })
        });
        failure.map_or(Ok(result), Err)
    }
}

/// A slice's items by index. The compiler can prove that this outlasts a counted
/// loop, which it cannot for the pair of pointers in `slice::Iter`.
struct ByIndex<'a, T> {
    items: &'a [T],
    next: usize,
}

impl<'a, T> Iterator for ByIndex<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<&'a T> {
        let item: &T = self.items.get(self.next)?;
        self.next = self.next.wrapping_add(1);
        Some(item)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.items.len().saturating_sub(self.next), None)
    }
}

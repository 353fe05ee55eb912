//! Dropping adjacent repeats.

use super::{
    operand::size_with,
    sorted::{Mark, Seek, Step},
};
use core::{iter::FusedIterator, mem};

/// Yields the first of each run of equal items, as
/// [`checked_unique_copy`](crate::checked_unique_copy) writes them.
///
/// It drops only adjacent repeats, as itertools' `dedup` does, and not as its `unique` does.
///
/// It takes any source, and clones nothing. It pulls nothing before its first `next`. It yields an
/// item when that item's run ends, so it holds the first of the next run, and an endless run never
/// comes out.
///
/// ```
/// assert!(checked_sink::lazy::unique([2, 7, 7, 7, 2, 2]).eq([2, 7, 2]));
/// ```
#[doc(alias = "dedup")]
pub fn unique<I: IntoIterator<Item: PartialEq>>(source: I) -> Unique<I::IntoIter> {
    Unique { rest: source.into_iter(), head: None, mark: Mark::Kept }
}

/// The iterator that [`unique`] makes.
#[derive(Clone, Debug)]
#[must_use = "iterators do nothing unless consumed"]
pub struct Unique<I: Iterator> {
    /// What the source gave after the last run: an item, or its end. `None` before the first pull.
    head: Option<Option<I::Item>>,
    /// The head's mark. Only a `step` can leave a dropped head.
    mark: Mark,
    rest: I,
}

impl<I: Iterator<Item: PartialEq>> Iterator for Unique<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if mem::replace(&mut self.mark, Mark::Kept) == Mark::Dropped {
            self.head = None;
        }
        let head = self.head.get_or_insert_with(|| self.rest.next());
        let first = head.as_ref()?;
        let next = self.rest.find(|item| first != item);
        mem::replace(head, next)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let started = self.head.as_ref().map(|head| size_with(head, self.mark, &self.rest));
        let (least, most) = started.unwrap_or_else(|| self.rest.size_hint());
        (least.min(1), most)
    }
}

impl<I: Iterator<Item: PartialEq>> FusedIterator for Unique<I> {}

impl<I: Seek> Seek for Unique<I> {
    #[inline]
    fn step(&mut self) -> Step<I::Item> {
        if self.head.is_none() {
            self.pull(I::step);
        }
        let Some(Some(first)) = &self.head else { return (None, Mark::Kept) };
        let mut next = self.rest.step();
        // A dropped head starts no run: a kept item that equals it is still to be yielded.
        while self.mark == Mark::Kept && next.0.as_ref() == Some(first) {
            next = self.rest.step();
        }
        self.pull(|_| next)
    }

    #[inline]
    fn seek(&mut self, target: &I::Item) -> Step<I::Item> {
        if self.head.as_ref().is_none_or(|head| head.as_ref().is_some_and(|head| head < target)) {
            self.pull(|rest| rest.seek(target));
        }
        self.step()
    }

    #[inline]
    fn may_drop(&self) -> bool {
        self.rest.may_drop()
    }
}

impl<I: Seek> Unique<I> {
    /// Takes a new head, and gives the old one up.
    #[inline]
    fn pull(&mut self, next: impl FnOnce(&mut I) -> Step<I::Item>) -> Step<I::Item> {
        let (head, mark) = next(&mut self.rest);
        (self.head.replace(head).flatten(), mem::replace(&mut self.mark, mark))
    }
}

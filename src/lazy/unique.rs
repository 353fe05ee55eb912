//! Dropping adjacent repeats.

use super::sorted::Seek;
use super::walk::{size_with, skip_to};
use core::{iter::FusedIterator, mem};

/// Yields the first of each run of equal items, as
/// [`checked_unique_copy`](crate::checked_unique_copy) writes them.
///
/// It takes any source, and clones nothing. It pulls nothing before its first `next`. It yields an
/// item when that item's run ends, so it holds the first of the next run, and an endless run never
/// comes out.
///
/// ```
/// assert!(checked_sink::lazy::unique([2, 7, 7, 7, 2, 2]).eq([2, 7, 2]));
/// ```
pub fn unique<I: IntoIterator<Item: PartialEq>>(source: I) -> Unique<I::IntoIter> {
    Unique { rest: source.into_iter(), head: None }
}

/// The iterator that [`unique`] makes.
#[derive(Clone, Debug)]
#[must_use = "iterators do nothing unless consumed"]
pub struct Unique<I: Iterator> {
    /// What the source gave after the last run: an item, or its end. `None` before the first pull.
    head: Option<Option<I::Item>>,
    rest: I,
}

impl<I: Iterator<Item: PartialEq>> Iterator for Unique<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        let head = self.head.get_or_insert_with(|| self.rest.next());
        let first = head.as_ref()?;
        let next = self.rest.find(|item| first != item);
        mem::replace(head, next)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let started = self.head.as_ref().map(|head| size_with(head, &self.rest));
        let (least, most) = started.unwrap_or_else(|| self.rest.size_hint());
        (least.min(1), most)
    }
}

impl<I: Iterator<Item: PartialEq>> FusedIterator for Unique<I> {}

impl<I: Seek> Seek for Unique<I> {
    #[inline]
    fn seek(&mut self, target: &I::Item) -> Option<I::Item> {
        skip_to(self.head.get_or_insert_with(|| self.rest.next()), &mut self.rest, target);
        self.next()
    }
}

//! Dropping adjacent repeats.

use super::sorted::{Seek, Step};
use core::{iter::FusedIterator, mem};

/// Yields the first of each run of equal items, as
/// [`checked_unique_copy`](crate::checked_unique_copy) writes them.
///
/// It drops only adjacent repeats, as itertools' `dedup` does, and not as its `unique` does.
///
/// It takes any source, and clones nothing. It pulls nothing before its first `next`. It yields an
/// item when that item's run ends, so it holds the first of the next run, and an endless run never
/// comes out. Beneath a set operation it does not wait for that, and skips as the others do.
///
/// ```
/// assert!(checked_sink::lazy::unique([2, 7, 7, 7, 2, 2]).eq([2, 7, 2]));
/// ```
#[doc(alias = "dedup")]
pub fn unique<I: IntoIterator<Item: PartialEq>>(source: I) -> Unique<I::IntoIter> {
    Unique { rest: source.into_iter(), run: Run::Unread }
}

/// The iterator that [`unique`] makes.
#[derive(Clone, Debug)]
#[must_use = "iterators do nothing unless consumed"]
pub struct Unique<I: Iterator> {
    run: Run<I::Item>,
    rest: I,
}

/// Where it is among the runs of equal items.
#[derive(Clone, Debug)]
enum Run<T> {
    /// The source's next item starts a run.
    Unread,
    /// This item starts a run, and is the next result. `next` leaves it so.
    Next(T),
    /// This item was the last result, and its run may go on. `step` leaves it so.
    Given(T),
    Ended,
}

impl<I: Iterator<Item: PartialEq>> Iterator for Unique<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if let Run::Unread | Run::Given(_) = self.run {
            self.run = self.next_run();
        }
        let next = self.next_run();
        if let Run::Next(first) = mem::replace(&mut self.run, next) { Some(first) } else { None }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let (least, most) = self.rest.size_hint();
        match self.run {
            Run::Unread => (least.min(1), most),
            Run::Next(_) => (1, most.and_then(|most| most.checked_add(1))),
            Run::Given(_) => (0, most),
            Run::Ended => (0, Some(0)),
        }
    }
}

impl<I: Iterator<Item: PartialEq>> Unique<I> {
    /// Reads on to the first item of the next run.
    #[inline]
    fn next_run(&mut self) -> Run<I::Item> {
        let first = match &self.run {
            Run::Unread => self.rest.next(),
            Run::Next(first) | Run::Given(first) => self.rest.find(|item| first != item),
            Run::Ended => None,
        };
        first.map_or(Run::Ended, Run::Next)
    }
}

impl<I: Iterator<Item: PartialEq>> FusedIterator for Unique<I> {}

impl<I: Seek> Seek for Unique<I> {
    #[inline]
    fn step(&mut self, target: Option<I::Item>) -> Step<I::Item> {
        let answer = match self.run {
            Run::Ended => Step::End,
            Run::Next(first) if Some(first) >= target => Step::Item(first),
            _ => self.rest.step(target),
        };
        match (answer, &self.run) {
            (Step::Item(item), Run::Given(last)) if item == *last => return Step::Bound(item),
            (Step::Item(item), _) => self.run = Run::Given(item),
            (Step::Bound(_), Run::Next(_)) => self.run = Run::Unread,
            (Step::Bound(_), _) => {}
            (Step::End, _) => self.run = Run::Ended,
        }
        answer
    }
}

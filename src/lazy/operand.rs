//! An adapter's view of one of its inputs.

use super::sorted::{Mark, Seek, Step};
use core::mem;

/// An input, with its next item taken out to be looked at. That item is the *head*.
#[derive(Clone, Debug)]
pub(super) struct Operand<I, T> {
    /// `None` once the input has ended. It is then not pulled again.
    pub(super) head: Option<T>,
    mark: Mark,
    rest: I,
}

impl<I: Seek<Item = T>, T: Ord> Operand<I, T> {
    #[inline]
    pub(super) fn new(mut rest: I) -> Self {
        let (head, mark) = rest.step();
        Self { head, mark, rest }
    }

    #[inline(always)]
    pub(super) fn may_drop(&self) -> bool {
        self.rest.may_drop()
    }

    /// The head's mark. It is a constant for an input that drops nothing.
    #[inline(always)]
    pub(super) fn mark(&self) -> Mark {
        if self.may_drop() { self.mark } else { Mark::Kept }
    }

    /// Gives the head up, and moves on by one step.
    #[inline(always)]
    pub(super) fn pass(&mut self) -> Step<T> {
        let next = self.rest.step();
        self.replace_head(next)
    }

    /// Gives the head up as dropped, and moves on to `target`.
    #[inline(always)]
    pub(super) fn drop_to(&mut self, target: &T) -> Step<T> {
        let next = self.rest.seek(target);
        (self.replace_head(next).0, Mark::Dropped)
    }

    /// Moves on until the head is not less than `target`.
    #[inline(always)]
    pub(super) fn skip_to(&mut self, target: &T) {
        if self.head.as_ref().is_some_and(|head| head < target) {
            self.drop_to(target);
        }
    }

    #[inline(always)]
    fn replace_head(&mut self, (head, mark): Step<T>) -> Step<T> {
        let old = (mem::replace(&mut self.head, head), self.mark());
        if self.may_drop() {
            self.mark = mark;
        }
        old
    }

    #[inline]
    pub(super) fn fold<R>(self, start: R, mut add: impl FnMut(R, T) -> R) -> R {
        let mark = self.mark();
        match self.head {
            None => start,
            Some(head) if mark == Mark::Kept => self.rest.fold(add(start, head), add),
            Some(_) => self.rest.fold(start, add),
        }
    }

    pub(super) fn size_hint(&self) -> (usize, Option<usize>) {
        size_with(&self.head, self.mark, &self.rest)
    }
}

/// The size hint of an input, with its head.
pub(super) fn size_with<I: Iterator>(
    head: &Option<I::Item>,
    mark: Mark,
    rest: &I,
) -> (usize, Option<usize>) {
    let Some(_) = head else { return (0, Some(0)) };
    let ((least, most), kept) = (rest.size_hint(), usize::from(mark == Mark::Kept));
    (least.saturating_add(kept), most.and_then(|most| most.checked_add(kept)))
}

//! An adapter's view of one of its inputs.

use super::sorted::{Seek, Step};

/// An input, and its last answer. The item in that answer is the *head*.
#[derive(Clone, Debug)]
pub(super) struct Operand<I, T> {
    head: Option<T>,
    /// False if the head is only a bound, or has been used up. If it is true and there is no head,
    /// the input has ended, and is not asked again.
    settled: bool,
    rest: I,
}

impl<I: Seek<Item = T>, T: Ord + Copy> Operand<I, T> {
    #[inline]
    pub(super) fn new(rest: I) -> Self {
        let mut operand = Self { head: None, settled: false, rest };
        operand.use_up();
        operand
    }

    /// Whether its last answer is an item that is still unused, or the end. It is a constant for a
    /// plain list, which spares each step a test.
    #[inline(always)]
    pub(super) fn is_settled(&self) -> bool {
        self.rest.is_plain_list() || self.settled
    }

    #[inline(always)]
    pub(super) fn head(&self) -> Option<T> {
        self.head
    }

    #[inline(always)]
    pub(super) fn has_ended(&self) -> bool {
        self.is_settled() && self.head.is_none()
    }

    /// The last answer again, if that is the end or an item that is still wanted. Otherwise it asks
    /// the input, once.
    #[inline(always)]
    pub(super) fn ask(&mut self, target: Option<T>) -> Step<T> {
        if !self.is_settled() || self.head.zip(target).is_some_and(|(head, target)| head < target) {
            (self.head, self.settled) = match self.rest.step(target) {
                Step::Item(item) => (Some(item), true),
                Step::Bound(bound) => (Some(bound), false),
                Step::End => (None, true),
            };
        }
        match self.head {
            None => Step::End,
            Some(item) if self.is_settled() => Step::Item(item),
            Some(bound) => Step::Bound(bound),
        }
    }

    /// Forgets the last answer, which must not be the end. A plain list gives its next at once.
    #[inline(always)]
    pub(super) fn use_up(&mut self) {
        if self.rest.is_plain_list() {
            self.head = self.rest.next();
        } else {
            (self.head, self.settled) = (None, false);
        }
    }

    #[inline]
    pub(super) fn fold<R>(self, start: R, mut add: impl FnMut(R, T) -> R) -> R {
        match (self.is_settled(), self.head) {
            (true, None) => start,
            (true, Some(head)) => self.rest.fold(add(start, head), add),
            (false, _) => self.rest.fold(start, add),
        }
    }

    pub(super) fn size_hint(&self) -> (usize, Option<usize>) {
        if self.has_ended() {
            return (0, Some(0));
        }
        let ((least, most), held) = (self.rest.size_hint(), usize::from(self.is_settled()));
        (least.saturating_add(held), most.and_then(|most| most.checked_add(held)))
    }
}

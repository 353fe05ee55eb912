//! One walk along two sorted inputs, for every set operation and merge.

use super::sorted::Seek;
use crate::terms::Operation;
use core::{cmp::Ordering, mem};

/// Each input's next item, and those after it. An input whose head is `None` is not pulled again.
#[derive(Clone, Debug)]
pub(super) struct Walk<A, B, T> {
    heads: (Option<T>, Option<T>),
    a: A,
    b: B,
}

// The steps are always inlined, so that `operation` is a constant in each adapter.
impl<A: Seek<Item = T>, B: Seek<Item = T>, T: Ord> Walk<A, B, T> {
    pub(super) fn new(mut a: A, mut b: B) -> Self {
        Self { heads: (a.next(), b.next()), a, b }
    }

    #[inline(always)]
    pub(super) fn next(&mut self, operation: Operation) -> Option<T> {
        let Self { heads: (x, y), a, b } = self;
        loop {
            let order = match (&*x, &*y) {
                (Some(x), Some(y)) => operation.order(x.cmp(y)),
                (Some(_), None) if operation.keeps_first => Ordering::Less,
                (None, Some(_)) if operation.keeps_second => Ordering::Greater,
                _ => return None,
            };
            match order {
                Ordering::Less if operation.keeps_first => return mem::replace(x, a.next()),
                Ordering::Greater if operation.keeps_second => return mem::replace(y, b.next()),
                Ordering::Less => *x = a.seek(y.as_ref()?),
                Ordering::Greater => *y = b.seek(x.as_ref()?),
                Ordering::Equal => {
                    *y = b.next();
                    let paired = mem::replace(x, a.next());
                    if operation.keeps_pairs {
                        return paired;
                    }
                }
            }
        }
    }

    #[inline(always)]
    pub(super) fn seek(&mut self, operation: Operation, target: &T) -> Option<T> {
        skip_to(&mut self.heads.0, &mut self.a, target);
        skip_to(&mut self.heads.1, &mut self.b, target);
        self.next(operation)
    }

    pub(super) fn size_hint(&self, operation: Operation) -> (usize, Option<usize>) {
        let (a, b) = (size_with(&self.heads.0, &self.a), size_with(&self.heads.1, &self.b));
        let both = a.1.zip(b.1).and_then(|(a, b)| a.checked_add(b));
        match operation {
            Operation::MERGE => (a.0.saturating_add(b.0), both),
            Operation::UNION => (a.0.max(b.0), both),
            Operation::SYMMETRIC_DIFFERENCE => (0, both),
            Operation::DIFFERENCE => (0, a.1),
            _ => (0, a.1.min(b.1).or(a.1).or(b.1)),
        }
    }
}

/// Moves an input on until its head is not less than `target`.
#[inline(always)]
pub(super) fn skip_to<I: Seek>(head: &mut Option<I::Item>, rest: &mut I, target: &I::Item) {
    if head.as_ref().is_some_and(|head| head < target) {
        *head = rest.seek(target);
    }
}

/// The size hint of an input, with its head.
pub(super) fn size_with<I: Iterator>(head: &Option<I::Item>, rest: &I) -> (usize, Option<usize>) {
    let Some(_) = head else { return (0, Some(0)) };
    let (least, most) = rest.size_hint();
    (least.saturating_add(1), most.and_then(|most| most.checked_add(1)))
}

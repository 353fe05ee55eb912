//! One walk along two sorted inputs, for every set operation and merge.
//!
//! Each step compares the two heads, and hands up the lesser. It does so even if the operation does
//! not keep that item, and then marks it as *dropped*. A dropped item is no result. It only tells
//! the adapter above that nothing less will follow, which is all that it needs in order to skip.
//!
//! Take `[500] & (even & odd)`. The inner walk has no result, and would read both lists to find
//! that out. But it is only ever asked for one step. This leaves [`RETRIES`] aside:
//!
//! | The outer heads | What the outer walk does | The inner walk hands up |
//! |---|---|---|
//! | | It starts | 0, dropped |
//! | 500, and 0 dropped | It has the inner walk skip to 500 | 500, dropped |
//! | 500, and 500 dropped | A dropped head pairs with nothing, so its input moves on | 501, dropped |
//! | 500, and 501 dropped | It drops 500. That list has ended, and so has the query | |

use super::{
    operand::Operand,
    sorted::{Mark, Seek, Step},
};
use crate::shared_types::Operation;
use core::cmp::Ordering;

/// On dense lists a result is seldom far off. So a step may pass this many dropped items before it
/// hands one up. That spares the adapter above a comparison for each, and a sixth of its time.
const RETRIES: usize = 3;

#[derive(Clone, Debug)]
pub(super) struct Walk<A, B, T> {
    a: Operand<A, T>,
    b: Operand<B, T>,
}

// The steps are always inlined, so that `operation` is a constant in each adapter.
impl<A: Seek<Item = T>, B: Seek<Item = T>, T: Ord> Walk<A, B, T> {
    pub(super) fn new(a: A, b: B) -> Self {
        Self { a: Operand::new(a), b: Operand::new(b) }
    }

    /// Compares the heads once, and hands up the lesser.
    #[inline(always)]
    fn pass_lesser(&mut self, operation: Operation) -> Step<T> {
        let Self { a, b } = self;
        let (x, y) = match (&a.head, &b.head) {
            (Some(x), Some(y)) => (x, y),
            (Some(_), None) if operation.keeps_first => return a.pass(),
            (None, Some(_)) if operation.keeps_second => return b.pass(),
            _ => return (None, Mark::Kept),
        };
        match operation.order(x.cmp(y)) {
            Ordering::Less if operation.keeps_first => a.pass(),
            Ordering::Greater if operation.keeps_second => b.pass(),
            Ordering::Less => a.drop_to(y),
            Ordering::Greater => b.drop_to(x),
            Ordering::Equal if a.mark() == Mark::Dropped => a.pass(),
            Ordering::Equal if b.mark() == Mark::Dropped => b.pass(),
            Ordering::Equal => {
                b.pass();
                (a.pass().0, if operation.keeps_pairs { Mark::Kept } else { Mark::Dropped })
            }
        }
    }

    #[inline(always)]
    pub(super) fn step(&mut self, operation: Operation) -> Step<T> {
        // Only over plain lists. At every level, the tries would multiply.
        let retries = if self.a.may_drop() || self.b.may_drop() { 0 } else { RETRIES };
        for _ in 0..retries {
            if let kept @ (_, Mark::Kept) = self.pass_lesser(operation) {
                return kept;
            }
        }
        self.pass_lesser(operation)
    }

    #[inline(always)]
    pub(super) fn next(&mut self, operation: Operation) -> Option<T> {
        loop {
            if let (item, Mark::Kept) = self.pass_lesser(operation) {
                return item;
            }
        }
    }

    #[inline(always)]
    pub(super) fn seek(&mut self, operation: Operation, target: &T) -> Step<T> {
        self.a.skip_to(target);
        self.b.skip_to(target);
        self.step(operation)
    }

    #[inline(always)]
    pub(super) fn may_drop(&self, operation: Operation) -> bool {
        !matches!(operation, Operation::UNION | Operation::MERGE)
            || self.a.may_drop()
            || self.b.may_drop()
    }

    /// Once an input has ended, the other's own `fold` is much faster than steps.
    #[inline(always)]
    pub(super) fn fold<R>(
        mut self,
        operation: Operation,
        mut total: R,
        mut add: impl FnMut(R, T) -> R,
    ) -> R {
        while self.a.head.is_some() && self.b.head.is_some() {
            if let (Some(item), Mark::Kept) = self.pass_lesser(operation) {
                total = add(total, item);
            }
        }
        if operation.keeps_first {
            total = self.a.fold(total, &mut add);
        }
        if operation.keeps_second { self.b.fold(total, add) } else { total }
    }

    pub(super) fn size_hint(&self, operation: Operation) -> (usize, Option<usize>) {
        let (a, b) = (self.a.size_hint(), self.b.size_hint());
        let both = a.1.zip(b.1).and_then(|(a, b)| a.checked_add(b));
        match operation {
            Operation::MERGE => (a.0.saturating_add(b.0), both),
            Operation::UNION => (a.0.max(b.0), both),
            Operation::SYMMETRIC_DIFFERENCE => (0, both),
            Operation::DIFFERENCE => (b.1.map_or(0, |most| a.0.saturating_sub(most)), a.1),
            _ => (0, a.1.min(b.1).or(a.1).or(b.1)),
        }
    }
}

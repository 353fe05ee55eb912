//! One walk along two sorted inputs, for every set operation and merge.
//!
//! **A step answers with an item, a bound or the end, and asks each input at most once.** A *bound*
//! is no result. It only says that no result is less than it. A step may be given a *target*, which
//! is the least item that its caller still wants. So no adapter has to run on to its next result,
//! and a step of a whole query visits each adapter in it at most once.
//!
//! Take `[500] & (even & odd)`. The inner walk has no result, and would read both lists to find
//! that out. But it is only asked for one step:
//!
//! | Who | Does what |
//! |---|---|
//! | The outer walk | Gets 500 from its list, and asks the inner walk, with 500 as the target |
//! | The inner walk | Finds 500 in `even` and then 501 in `odd`, and answers with the bound 501 |
//! | The outer walk | Asks its list for 501. That list has ended, and so has the query |
//!
//! Each step uses up an item, or asks an input, which then does so. So a loop over steps ends,
//! whatever `Ord` answers.

use super::{
    operand::Operand,
    sorted::{
        Seek,
        Step::{self, Bound, End, Item},
    },
};
use crate::shared_types::Operation;
use core::cmp::Ordering;

/// While `a` gives only bounds, an intersection asks `b` at one step in this many. Never asking
/// would miss that `b` is far ahead. Always asking makes deep queries three times as costly.
///
/// It spares only a `b` whose last answer was an item. One that is still searching is asked at each
/// step, or the delay would multiply at each level of a query.
const ASK_EVERY: u8 = 8;

#[derive(Clone, Debug)]
pub(super) struct Walk<A, B, T> {
    a: Operand<A, T>,
    b: Operand<B, T>,
    /// How many bounds `a` has given an intersection. It wraps.
    bounds: u8,
}

// The steps are always inlined, so that `operation` is a constant in each adapter.
impl<A: Seek<Item = T>, B: Seek<Item = T>, T: Ord + Copy> Walk<A, B, T> {
    pub(super) fn new(a: A, b: B) -> Self {
        Self { a: Operand::new(a), b: Operand::new(b), bounds: 0 }
    }

    #[inline(always)]
    pub(super) fn step(&mut self, operation: Operation, target: Option<T>) -> Step<T> {
        match operation {
            Operation::INTERSECTION => self.intersect(target),
            Operation::DIFFERENCE => self.subtract(target),
            _ => self.interleave(operation, target),
        }
    }

    /// Asks `a` for `b`'s head, and then `b` for `a`'s answer.
    #[inline(always)]
    fn intersect(&mut self, target: Option<T>) -> Step<T> {
        let Self { a, b, bounds } = self;
        if b.has_ended() {
            return End;
        }
        match a.ask(target.max(b.head())) {
            End => End,
            Bound(x) => {
                *bounds = bounds.wrapping_add(1);
                if b.is_settled() && *bounds % ASK_EVERY != 0 {
                    return Bound(x);
                }
                b.ask(Some(x)).value().map_or(End, Bound)
            }
            Item(x) => match b.ask(Some(x)) {
                Item(y) => {
                    a.use_up();
                    if x != y {
                        return Bound(y);
                    }
                    b.use_up();
                    Item(x)
                }
                bound_or_end => bound_or_end,
            },
        }
    }

    /// Asks `b` only about an item of `a`.
    #[inline(always)]
    fn subtract(&mut self, target: Option<T>) -> Step<T> {
        let Self { a, b, .. } = self;
        let x = match a.ask(target) {
            Item(x) => x,
            bound_or_end => return bound_or_end,
        };
        let answer = match b.ask(Some(x)) {
            // Its partner may be still to come.
            Bound(y) if y <= x => return Bound(x),
            Item(y) if y == x => {
                b.use_up();
                Bound(x)
            }
            _ => Item(x),
        };
        a.use_up();
        answer
    }

    /// A union, a merge or a symmetric difference hands up the lesser answer.
    #[inline(always)]
    fn interleave(&mut self, operation: Operation, target: Option<T>) -> Step<T> {
        let Self { a, b, .. } = self;
        let (first, second) = (a.ask(target), b.ask(target));
        let order = match (first.value(), second.value()) {
            (Some(x), Some(y)) => operation.order(x.cmp(&y)),
            (Some(_), None) => Ordering::Less,
            (None, Some(_)) => Ordering::Greater,
            (None, None) => return End,
        };
        match (order, first, second) {
            (Ordering::Less, ..) => {
                a.use_up();
                first
            }
            (Ordering::Greater, ..) => {
                b.use_up();
                second
            }
            (Ordering::Equal, Item(x), Item(_)) => {
                a.use_up();
                b.use_up();
                if operation.keeps_pairs { Item(x) } else { Bound(x) }
            }
            // A tie with a bound may yet turn out to be a pair.
            (Ordering::Equal, ..) => first.value().map_or(End, Bound),
        }
    }

    #[inline(always)]
    pub(super) fn next(&mut self, operation: Operation) -> Option<T> {
        loop {
            match self.step(operation, None) {
                Item(item) => return Some(item),
                Bound(_) => {}
                End => return None,
            }
        }
    }

    /// Once an input has ended, the other's own `fold` is much faster than steps.
    #[inline(always)]
    pub(super) fn fold<R>(
        mut self,
        operation: Operation,
        mut total: R,
        mut add: impl FnMut(R, T) -> R,
    ) -> R {
        while !self.a.has_ended() && !self.b.has_ended() {
            if let Item(item) = self.step(operation, None) {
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

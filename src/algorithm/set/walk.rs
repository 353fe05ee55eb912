//! The plain path of the set operations and merge: one walk along two sources.
//!
//! An input's *head* is its next item. Both inputs are sorted, so the lesser head can have no
//! partner in the other input. Each step compares the two heads:
//!
//! | The heads | What moves on | Intersection writes | Union writes |
//! |---|---|---|---|
//! | `a`'s is less | `a` | nothing | `a`'s head |
//! | `b`'s is less | `b` | nothing | `b`'s head |
//! | They are equal: a *pair* | both | `a`'s head | `a`'s head |
//!
//! An `Operation` is one such column. When an input ends, the rest of the other has no partners.
//! The walk also checks that no item is less than the one before it. The faster paths are in other
//! files, and `route.rs` picks among them.

use crate::{
    CheckedSink, Element, Error, Input,
    shared_types::{Operation, count_below, rarely},
    sink::{Output, skip},
    source::{Convert, into_item},
};
use core::{borrow::Borrow, cmp::Ordering};

/// A new head is first compared with the other input's, as the next step needs that anyway. If it
/// is not the lesser, it cannot be less than the item that it follows, and needs no check. So a
/// pair costs two comparisons. A merge has no pairs, and is faster if it checks each item first.
///
/// Inlined, so that `operation` is a constant in the loop. A debug build would gain only size.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn walk<A, B, S>(
    operation: Operation,
    mut a: Cursor<A>,
    mut b: Cursor<B>,
    mut sink: S,
    mut compare: impl FnMut(&S::Item, &S::Item) -> Ordering,
) -> Result<usize, Error<S::Error>>
where
    A: Iterator<Item: Element<S::Item>>,
    B: Iterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    let mut output = Output::new(&mut sink);
    let compare = &mut compare;
    let Operation { keeps_first, keeps_second, keeps_pairs, pairs } = operation;
    let heads = 'ended: {
        let heads = (a.first(), b.first());
        let (Some(mut x), Some(mut y)) = heads else { break 'ended heads };
        let mut order = compare(x.borrow(), y.borrow());
        loop {
            // Pairs have a loop of their own, with an unlikely way out. As a `while`, or with no
            // hint, it compiles to code that is a fifth slower on two versions of a list.
            if pairs && order.is_eq() {
                loop {
                    let next = a.pass(x, keeps_pairs, &mut output, compare, check_always)?;
                    let Some(next) = next else {
                        break 'ended (None, b.pass(y, false, &mut output, compare, check_always)?);
                    };
                    x = next;
                    let next = b.pass(y, false, &mut output, compare, |y, compare| {
                        order = compare(x.borrow(), y);
                        order.is_ne() && {
                            rarely();
                            order.is_gt()
                        }
                    })?;
                    let Some(next) = next else { break 'ended (Some(x), None) };
                    y = next;
                    if order.is_ne() {
                        break;
                    }
                }
            }
            if operation.order(order).is_lt() {
                if !keeps_first {
                    a.search_past(|item| compare(item, y.borrow()).is_lt());
                }
                let next = a.pass(x, keeps_first, &mut output, compare, |x, compare| {
                    order = if pairs { compare(x, y.borrow()) } else { Ordering::Less };
                    order.is_lt()
                })?;
                let Some(next) = next else { break 'ended (None, Some(y)) };
                x = next;
            } else {
                if !keeps_second {
                    b.search_past(|item| compare(x.borrow(), item).is_gt());
                }
                let next = b.pass(y, keeps_second, &mut output, compare, |y, compare| {
                    order = if pairs { compare(x.borrow(), y) } else { Ordering::Greater };
                    order.is_gt()
                })?;
                let Some(next) = next else { break 'ended (Some(x), None) };
                y = next;
            }
            if !pairs {
                order = compare(x.borrow(), y.borrow());
            }
        }
    };
    a.finish(heads.0, keeps_first, &mut output, compare)?;
    b.finish(heads.1, keeps_second, &mut output, compare)?;
    Ok(output.finish()?)
}

/// The `may_fall` that spares no check of order.
#[inline(always)]
pub(super) const fn check_always<T, C>(_: &T, _: &mut C) -> bool {
    true
}

/// A `Sorted` is searched after this many steps. A search at each would lose on dense lists.
const SEARCH_EVERY: usize = 16;

/// A source, and where the walk is in it.
pub(super) struct Cursor<I> {
    rest: I,
    input: Input,
    /// The index of the item after the head, but for those that a search has passed.
    index: usize,
    known_sorted: bool,
}

impl<I: Iterator> Cursor<I> {
    pub(super) const fn new(rest: I, input: Input) -> Self {
        Self { rest, input, index: 1, known_sorted: false }
    }

    /// For a walk in `T`'s own order: skips the check if the source is a `Sorted`.
    #[inline(always)]
    pub(super) fn trusting_sorted<T>(self) -> Self
    where
        I::Item: Element<T>,
    {
        let known_sorted = I::Item::view_of(&self.rest).is_some_and(|view| view.order.is_some());
        Self { known_sorted, ..self }
    }

    pub(super) fn first(&mut self) -> Option<I::Item> {
        self.rest.next()
    }

    /// Drops the items after the head that are `below`, if the source is a `Sorted` and a search is
    /// due. Otherwise the walk passes them one by one.
    #[inline(always)]
    pub(super) fn search_past<T>(&mut self, below: impl FnMut(&T) -> bool)
    where
        I::Item: Element<T>,
    {
        let is_due = self.known_sorted && self.index % SEARCH_EVERY == 0;
        if let Some(rest) = I::Item::view_of(&self.rest).filter(|_| is_due) {
            let count = count_below(rest.items, 0, below);
            skip(&mut self.rest, count);
        }
    }

    /// Pulls the item after `head`, and checks that it is not less. `may_fall` sees that item
    /// first, and can spare the check.
    #[inline(always)]
    pub(super) fn after<T, E, C: FnMut(&T, &T) -> Ordering>(
        &mut self,
        head: &T,
        compare: &mut C,
        may_fall: impl FnOnce(&T, &mut C) -> bool,
    ) -> Result<Option<I::Item>, Error<E>>
    where
        I::Item: Element<T>,
    {
        let Some(next) = self.rest.next() else { return Ok(None) };
        let item = next.borrow();
        if may_fall(item, compare) && !self.known_sorted && compare(item, head).is_lt() {
            return Err(Error::Unsorted { input: self.input, index: self.index });
        }
        self.index = self.index.wrapping_add(1);
        Ok(Some(next))
    }

    /// Moves past `head`, writes it if `keep`, and returns the new head. The next
    /// item is pulled first, to be checked against `head` while that is still ours.
    #[inline(always)]
    pub(super) fn pass<S: CheckedSink, C: FnMut(&S::Item, &S::Item) -> Ordering>(
        &mut self,
        head: I::Item,
        keep: bool,
        output: &mut Output<'_, S>,
        compare: &mut C,
        may_fall: impl FnOnce(&S::Item, &mut C) -> bool,
    ) -> Result<Option<I::Item>, Error<S::Error>>
    where
        I::Item: Element<S::Item>,
    {
        if keep {
            output.check_room(|| 0)?;
        }
        let next = self.after(head.borrow(), compare, may_fall)?;
        if keep {
            output.push(into_item(head))?;
        } else {
            // Here, as Rust leaks a return value if a destructor panics after it is made.
            drop(head);
        }
        Ok(next)
    }

    /// Checks the order of all that follows `head`, and drops it.
    #[inline(always)]
    pub(super) fn check_rest<T, E>(
        &mut self,
        mut head: Option<I::Item>,
        compare: &mut impl FnMut(&T, &T) -> Ordering,
    ) -> Result<(), Error<E>>
    where
        I::Item: Element<T>,
    {
        if self.known_sorted {
            return Ok(());
        }
        while let Some(item) = head {
            head = self.after(item.borrow(), compare, check_always)?;
        }
        Ok(())
    }

    /// Goes on to the end once the other source has ended: a stray item in an
    /// unread tail would have made the result wrong.
    #[inline(always)]
    pub(super) fn finish<S: CheckedSink>(
        &mut self,
        mut head: Option<I::Item>,
        keep: bool,
        output: &mut Output<'_, S>,
        compare: &mut impl FnMut(&S::Item, &S::Item) -> Ordering,
    ) -> Result<(), Error<S::Error>>
    where
        I::Item: Element<S::Item>,
    {
        if !keep {
            return self.check_rest(head, compare);
        }
        while let Some(item) = head {
            head = self.pass(item, true, output, compare, check_always)?;
        }
        Ok(())
    }
}

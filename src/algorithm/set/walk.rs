//! The plain path of the set operations and merge: one walk along two sources.

use crate::{
    CheckedSink, Element, Error, Input,
    sealed::Token,
    sink::Output,
    source::{Convert, into_item},
    terms::Operation,
};
use core::{borrow::Borrow, cmp::Ordering};

/// A source, and where the walk is in it.
pub(super) struct Cursor<I> {
    rest: I,
    input: Input,
    /// The index of the item pulled last.
    index: usize,
    known_sorted: bool,
}

impl<I: Iterator> Cursor<I> {
    pub(super) const fn new(rest: I, input: Input) -> Self {
        Self { rest, input, index: 0, known_sorted: false }
    }

    /// For a walk in `T`'s own order: skips the check if the source is a `Sorted`.
    #[inline(always)]
    pub(super) fn trusting_sorted<T>(self) -> Self
    where
        I::Item: Element<T>,
    {
        let known_sorted =
            I::Item::sealed_view(&self.rest, Token).is_some_and(|view| view.order.is_some());
        Self { known_sorted, ..self }
    }

    pub(super) fn first(&mut self) -> Option<I::Item> {
        self.rest.next()
    }

    /// Pulls the item after `head`, and checks that it is not less.
    #[inline(always)]
    pub(super) fn after<T, E>(
        &mut self,
        head: &T,
        compare: &mut impl FnMut(&T, &T) -> Ordering,
    ) -> Result<Option<I::Item>, Error<E>>
    where
        I::Item: Element<T>,
    {
        let next = self.rest.next();
        self.index = self.index.wrapping_add(1);
        if !self.known_sorted
            && next.as_ref().is_some_and(|next| compare(next.borrow(), head).is_lt())
        {
            return Err(Error::Unsorted { input: self.input, index: self.index });
        }
        Ok(next)
    }

    /// Moves past `head`, writes it if `keep`, and returns the new head. The next
    /// item is pulled first, to be checked against `head` while that is still ours.
    #[inline(always)]
    pub(super) fn pass<S: CheckedSink>(
        &mut self,
        head: I::Item,
        keep: bool,
        output: &mut Output<'_, S>,
        compare: &mut impl FnMut(&S::Item, &S::Item) -> Ordering,
    ) -> Result<Option<I::Item>, Error<S::Error>>
    where
        I::Item: Element<S::Item>,
    {
        if keep {
            output.check_room(|| 0)?;
        }
        let next = self.after(head.borrow(), compare)?;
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
            head = self.after(item.borrow(), compare)?;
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
            head = self.pass(item, true, output, compare)?;
        }
        Ok(())
    }
}

/// Always inlined, so that `operation` is a constant in the loop.
#[inline(always)]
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
    let mut heads = (a.first(), b.first());
    while let (Some(x), Some(y)) = heads {
        heads = match operation.order(compare(x.borrow(), y.borrow())) {
            Ordering::Less => (a.pass(x, operation.keeps_first, &mut output, compare)?, Some(y)),
            Ordering::Greater => {
                (Some(x), b.pass(y, operation.keeps_second, &mut output, compare)?)
            }
            Ordering::Equal => (
                a.pass(x, operation.keeps_pairs, &mut output, compare)?,
                b.pass(y, false, &mut output, compare)?,
            ),
        };
    }
    a.finish(heads.0, operation.keeps_first, &mut output, compare)?;
    b.finish(heads.1, operation.keeps_second, &mut output, compare)?;
    Ok(output.finish()?)
}

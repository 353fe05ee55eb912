//! The plain path of the set operations and merge: one walk along two sources.

use super::Output;
use crate::{CheckedSink, Element, Error, Input, kernel::Operation};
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
    pub(super) const fn new(rest: I, input: Input, known_sorted: bool) -> Self {
        Self { rest, input, index: 0, known_sorted }
    }

    /// Moves past `head`, writes it if `keep`, and returns the new head. The next
    /// item is pulled first, to be checked against `head` while that is still ours.
    #[inline(always)]
    fn pass<S: CheckedSink>(
        &mut self,
        head: I::Item,
        keep: bool,
        output: &mut Output<S>,
        compare: &mut impl FnMut(&S::Item, &S::Item) -> Ordering,
    ) -> Result<Option<I::Item>, Error<S::Error>>
    where
        I::Item: Element<S::Item>,
    {
        if keep {
            output.check_room(|| 0)?;
        }
        let next: Option<I::Item> = self.rest.next();
        self.index = self.index.wrapping_add(1);
        if let Some(next) = &next
            && !self.known_sorted
            && compare(next.borrow(), head.borrow()).is_lt()
        {
            return Err(Error::Unsorted { input: self.input, index: self.index });
        }
        if keep {
            output.put(head)?;
        } else {
            // Here, as Rust leaks a return value if a destructor panics after it is made.
            drop(head);
        }
        Ok(next)
    }

    /// Goes on to the end once the other source has ended: a stray item in an
    /// unread tail would have made the result wrong.
    #[inline(always)]
    fn finish<S: CheckedSink>(
        &mut self,
        mut head: Option<I::Item>,
        keep: bool,
        output: &mut Output<S>,
        compare: &mut impl FnMut(&S::Item, &S::Item) -> Ordering,
    ) -> Result<(), Error<S::Error>>
    where
        I::Item: Element<S::Item>,
    {
        if keep || !self.known_sorted {
            while let Some(item) = head {
                head = self.pass(item, keep, output, compare)?;
            }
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
    sink: S,
    mut compare: impl FnMut(&S::Item, &S::Item) -> Ordering,
) -> Result<usize, Error<S::Error>>
where
    A: Iterator<Item: Element<S::Item>>,
    B: Iterator<Item: Element<S::Item>>,
    S: CheckedSink,
{
    let (output, compare) = (&mut Output::new(sink), &mut compare);
    let mut heads: (Option<A::Item>, Option<B::Item>) = (a.rest.next(), b.rest.next());
    while let (Some(x), Some(y)) = heads {
        heads = match operation.order(compare(x.borrow(), y.borrow())) {
            Ordering::Less => (a.pass(x, operation.keeps_first, output, compare)?, Some(y)),
            Ordering::Greater => (Some(x), b.pass(y, operation.keeps_second, output, compare)?),
            Ordering::Equal => (
                a.pass(x, operation.keeps_pairs, output, compare)?,
                b.pass(y, false, output, compare)?,
            ),
        };
    }
    a.finish(heads.0, operation.keeps_first, output, compare)?;
    b.finish(heads.1, operation.keeps_second, output, compare)?;
    Ok(output.written())
}

//! One sink after another.

use crate::{BoundedSink, CheckedSink, Overrun, Rejected, cast, sealed::Token, sink::Room};

/// The sink that [`CheckedSink::chain`] makes. It fails with the second sink's error.
///
/// `try_flush` flushes both sinks. The first one's [`Overrun`] is returned if the second's
/// error type is one of this crate's that can hold it, or `io::Error`. With any other type
/// there is no way to report it, so flush that first sink yourself.
#[derive(Debug)]
pub struct Chain<A, B> {
    first: A,
    second: B,
    /// Once set, `first` is offered nothing more, so the items keep their order.
    spilled: bool,
}

impl<A, B> Chain<A, B> {
    pub(crate) const fn new(first: A, second: B) -> Self {
        Self { first, second, spilled: false }
    }

    /// The two sinks, borrowed.
    pub const fn get_ref(&self) -> (&A, &B) {
        (&self.first, &self.second)
    }

    /// The two sinks.
    pub fn into_inner(self) -> (A, B) {
        (self.first, self.second)
    }
}

impl<A: CheckedSink, B> Chain<A, B> {
    fn room_in_first(&self) -> Option<usize> {
        if self.spilled { Some(0) } else { self.first.remaining() }
    }

    /// How many of `count` more items are sure to reach the second sink.
    fn spill_of(&self, count: usize) -> usize {
        self.room_in_first().map_or(0, |room| count.saturating_sub(room))
    }
}

impl<A, B> CheckedSink for Chain<A, B>
where
    A: CheckedSink<Error = Overrun>,
    B: CheckedSink<Item = A::Item>,
{
    type Item = A::Item;
    type Error = B::Error;

    #[inline]
    fn try_push(&mut self, item: A::Item) -> Result<(), Rejected<A::Item, B::Error>> {
        if self.spilled {
            return self.second.try_push(item);
        }
        self.first.try_push(item).or_else(|refused| {
            self.spilled = true;
            self.second.try_push(refused.item)
        })
    }

    fn remaining(&self) -> Option<usize> {
        Some(self.room_in_first()?.saturating_add(self.second.remaining()?))
    }

    fn try_reserve(&mut self, additional: usize) -> Result<(), B::Error> {
        self.second.try_reserve(self.spill_of(additional))
    }

    #[inline]
    fn push_some(&mut self, items: &[A::Item]) -> usize
    where
        A::Item: Clone,
    {
        let taken = if self.spilled { 0 } else { self.first.push_some(items) };
        match items.get(taken..) {
            Some(rest @ [_, ..]) if self.room_in_first() == Some(0) => {
                self.spilled = true;
                taken.saturating_add(self.second.push_some(rest))
            }
            _ => taken,
        }
    }

    fn try_flush(&mut self) -> Result<(), B::Error> {
        let first = self.first.try_flush();
        self.second.try_flush()?;
        first.err().and_then(cast::overrun_as).map_or(Ok(()), Err)
    }

    #[inline]
    fn sure_room(&self, token: Token) -> Room {
        if self.spilled {
            return self.second.sure_room(token);
        }
        match self.first.sure_room(Token) {
            Room::Full if self.second.sure_room(token) != Room::Full => Room::Unknown,
            room => room,
        }
    }

    fn grow_for(&mut self, count: usize, token: Token) -> Result<(), B::Error> {
        self.second.grow_for(self.spill_of(count), token)
    }

    #[inline]
    fn write_bulk(
        &mut self,
        max: usize,
        items: impl Iterator<Item = A::Item>,
        token: Token,
    ) -> usize {
        if self.spilled {
            self.second.write_bulk(max, items, token)
        } else {
            self.first.write_bulk(max, items, token)
        }
    }

    // The first sink fails with `Overrun`, so it is no `Delimited`.
    fn flush_before_drop(&mut self, token: Token) -> Result<(), B::Error> {
        self.second.flush_before_drop(token)
    }
}

impl<A, B> BoundedSink for Chain<A, B>
where
    A: BoundedSink<Error = Overrun>,
    B: BoundedSink<Item = A::Item>,
{
}

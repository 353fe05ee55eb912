//! One sink after another.

use crate::{
    BoundedSink, CheckedSink, Overrun, Rejected, cast,
    sealed::Token,
    sink::{Borrower, ByClone, Ending, Output, Room},
};

/// The sink that [`CheckedSink::chain`] makes. It fails with the second sink's error.
///
/// A slice may have to be split, so the first sink gets its share through `push_some` and
/// `try_push`. The second sink gets the rest through its own `try_push_slice`.
///
/// `try_flush` flushes both sinks, and returns the second one's error if it has one. Otherwise it
/// returns the first one's [`Overrun`], if the second one's error type can hold that. Those types
/// are `Overrun`, `CStrError`, `GrowError`, `io::Error`, `ffi::OutError`, `Box<dyn Error>` (also
/// with `+ Send + Sync`), and an [`Error`](crate::Error) of any of them. With any other type, such
/// as `Infallible` or your own, the overrun is lost: flush the first sink yourself. The same holds
/// for the flush by a call that consumes the chain.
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

    /// How many more items the first sink takes, if that is certain.
    fn exact_room_in_first(&self) -> Option<usize> {
        self.room_in_first().filter(|&room| room == 0 || room == self.first.sure_room(Token).sure())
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

    fn try_push_slice(&mut self, items: &[A::Item]) -> Result<(), B::Error>
    where
        A::Item: Clone,
    {
        let room = self.exact_room_in_first();
        if room == Some(0) {
            self.spilled |= !items.is_empty();
            return self.second.try_push_slice(items);
        }
        // Only a write tells whether text fits. So that share goes first, and a refusal writes
        // nothing.
        let shares = room.and_then(|room| items.split_at_checked(room));
        if let (Room::Text, Some((head, tail @ [_, ..]))) = (self.second.sure_room(Token), shares) {
            let result = self.second.try_push_slice(tail);
            if result.is_ok() {
                // It has the room, so it cannot refuse.
                let _ = Output::new(&mut self.first).write_slice(head, ByClone);
            }
            // Text that is now cut refuses even an empty slice. Nothing may then slip into the
            // first sink.
            self.spilled = result.is_ok() || self.second.try_push_slice(&[]).is_err();
            return result;
        }
        self.try_reserve(items.len())?;
        let mut first = Output::new(&mut self.first);
        if first.write_slice(items, ByClone).is_ok() {
            return Ok(());
        }
        self.spilled = true;
        self.second.try_push_slice(items.get(first.written()..).unwrap_or_default())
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
        as_error_of_second(first)
    }

    #[inline]
    fn sure_room(&self, token: Token) -> Room {
        if self.spilled {
            return self.second.sure_room(token);
        }
        match (self.first.sure_room(Token), self.second.sure_room(token)) {
            (Room::Sure(count), _) => Room::Sure(count),
            (Room::Full, second) => second,
            _ => Room::Unknown,
        }
    }

    fn grow_for(&mut self, count: usize, token: Token) -> Result<(), B::Error> {
        self.second.grow_for(self.spill_of(count), token)
    }

    #[inline(always)]
    fn lend(&mut self, borrower: Borrower<'_, A::Item>, token: Token) {
        if self.spilled {
            self.second.lend(borrower, token)
        } else {
            self.first.lend(borrower, token)
        }
    }

    fn finish_call(&mut self, ending: Ending, token: Token) -> Result<(), B::Error> {
        let ending_if =
            |is_current: bool| Ending { current: ending.current && is_current, ..ending };
        let first = self.first.finish_call(ending_if(!self.spilled), Token);
        self.second.finish_call(ending_if(self.spilled), token)?;
        as_error_of_second(first)
    }
}

/// The first sink's overrun, if an `E` can hold it.
#[inline]
fn as_error_of_second<E>(first: Result<(), Overrun>) -> Result<(), E> {
    first.err().and_then(cast::overrun_as).map_or(Ok(()), Err)
}

impl<A, B> BoundedSink for Chain<A, B>
where
    A: BoundedSink<Error = Overrun>,
    B: BoundedSink<Item = A::Item>,
{
}

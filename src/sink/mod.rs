//! The sink traits, and the sinks.
//!
//! `slots.rs` imports no other file here, and `output.rs` only that one and the trait. Of the
//! folders, `collection` may import from `text`, and both from `buffer`.

mod adaptor;
#[macro_use]
pub(crate) mod buffer;
#[cfg(any(feature = "alloc", feature = "arrayvec", feature = "heapless"))]
mod collection;
mod output;
mod rewind;
pub(crate) mod slots;
#[cfg(all(test, feature = "std", feature = "arrayvec", feature = "heapless"))]
mod tests;
mod text;

#[cfg(any(feature = "alloc", feature = "arrayvec", feature = "heapless"))]
pub use collection::*;
pub(crate) use output::{ByClone, Copier, Ending, Output, Room, skip};
pub(crate) use rewind::Rewind;
pub(crate) use slots::Borrower;
pub(crate) use text::format::{write_characters, write_formatted};
pub use {adaptor::*, buffer::*, text::*};

use crate::{Overrun, Rejected, sealed::Token};

/// A destination that knows its bounds. Every algorithm writes through one.
///
/// `&mut S` is a sink too, so pass `&mut sink` to keep using it afterwards. That holds for an
/// unsized `S`, such as `dyn CheckedSink<Item = T, Error = E>`. With `alloc`, a `Box` of that trait
/// object is a sink, and may add `+ Send` or `+ Send + Sync`.
///
/// A sink of your own needs only the two types and [`try_push`](Self::try_push).
/// Add [`push_some`](Self::push_some) to take slices whole. No memory safety
/// rests on what its methods answer.
///
/// ```
/// use checked_sink::{CheckedSink, Rejected, checked_copy};
///
/// struct Total(u8);
///
/// impl CheckedSink for Total {
///     type Item = u8;
///     type Error = &'static str;
///
///     fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, Self::Error>> {
///         self.0 = self.0.checked_add(item).ok_or(Rejected { item, error: "over 255" })?;
///         Ok(())
///     }
/// }
///
/// assert_eq!(checked_copy([100, 100, 100], Total(0)), Err("over 255"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a checked sink",
    label = "wrap this destination, so that an overrun is an error",
    note = "for a slice or an array, use `CheckedSlice::new(&mut buffer)`",
    note = "to add to a `Vec`, use `back_inserter(&mut vec)`, which grows it, or `CheckedVec::from(vec)`, which stays within its capacity",
    note = "to write over the items that a `Vec` has, use `CheckedSlice::new(&mut vec)`",
    note = "for one of std's sets, maps or heaps, use `inserter(&mut collection)`",
    note = "for a file, a socket or a `Stdout`, use `from_writer(writer)`",
    note = "for a raw pointer, use `CheckedUninit::from_raw_parts(pointer, len)`"
)]
pub trait CheckedSink {
    /// What the sink takes.
    type Item;
    /// Why it may refuse.
    type Error;

    /// Writes one item.
    ///
    /// # Errors
    /// [`Rejected`] hands the item back, with the reason. For `?` to convert that reason to an
    /// error type of your own, add `.map_err(|refused| refused.error)`.
    fn try_push(&mut self, item: Self::Item) -> Result<(), Rejected<Self::Item, Self::Error>>;

    /// At most this many more items fit. `None`, the default, is no known bound.
    ///
    /// Override [`try_reserve`](Self::try_reserve) along with it. When this returns `Some(0)`, an
    /// algorithm calls `try_reserve` to get the error, and does not compute the next item.
    fn remaining(&self) -> Option<usize> {
        None
    }

    /// Asks whether `additional` more items fit, and writes nothing. A growing
    /// sink allocates the room. Call it first to write all or nothing. That does not
    /// work for a sink of text, where a character can take several units, or for one that knows no
    /// bound.
    ///
    /// # Errors
    /// The sink's error, if the items are known not to fit. The default never fails.
    fn try_reserve(&mut self, additional: usize) -> Result<(), Self::Error> {
        let _ = additional;
        Ok(())
    }

    /// Appends all of `items`, or none. They go in as single pushes would, so in a
    /// [`BackwardSlice`] they read reversed: use
    /// [`checked_copy_backward`](crate::checked_copy_backward) there.
    ///
    /// # Errors
    /// The sink's error. Nothing is written, with three exceptions, where a prefix can stay:
    /// - a sink that knows no bound, such as [`from_fn`], `from_writer` or `Delimited`;
    /// - a sink of your own whose [`try_reserve`](Self::try_reserve) is not exact;
    /// - a [`Chain`] with one of those, or any sink of text, in it.
    ///
    /// ```
    /// use checked_sink::{CheckedSink, CheckedSlice, Overrun};
    ///
    /// let mut buffer = [0; 4];
    /// let mut sink = CheckedSlice::new(&mut buffer);
    /// assert_eq!(sink.try_push_slice(b"ab"), Ok(()));
    /// assert_eq!(sink.try_push_slice(b"cde"), Err(Overrun::new(4, 5)));
    /// assert_eq!(sink.as_slice(), b"ab");
    /// ```
    #[inline]
    fn try_push_slice(&mut self, items: &[Self::Item]) -> Result<(), Self::Error>
    where
        Self::Item: Clone,
    {
        self.try_reserve(items.len())?;
        Output::new(self).write_slice(items, ByClone)
    }

    /// For implementors: takes as many items from the front as it can at once, and
    /// counts them. For a sink of your own, the default takes none.
    ///
    /// A borrowed slice that is copied whole is offered here, and so are a kernel's results. Owned
    /// items, such as a `Vec`'s by value, go to `try_push` one at a time. After a short count, the
    /// next item goes to `try_push` and the rest is offered again, so this method need not report
    /// errors. A count larger than the slice is taken as the slice's length.
    #[inline]
    #[must_use = "the items past the count have not been written"]
    fn push_some(&mut self, items: &[Self::Item]) -> usize
    where
        Self::Item: Clone,
    {
        slots::copy_to(|borrower| self.lend(borrower, Token), items)
    }

    /// Delivers whatever the sink has buffered. The default does nothing.
    ///
    /// Algorithms call it only on a `from_writer` or a `Delimited` that they consume, and only if
    /// its writer has a destructor or is an `io::Stdout`. Pass any other sink that buffers by
    /// `&mut`, and call this afterwards.
    ///
    /// # Errors
    /// The sink's error, if not all could be delivered.
    fn try_flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Borrows the sink, so that an adaptor does not consume it.
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }

    /// Writes to `self` until it refuses an item, and from that item on to `next`.
    ///
    /// ```
    /// use checked_sink::{CheckedSink, CheckedSlice, Counter, checked_copy};
    ///
    /// let mut buffer = [0; 2];
    /// let write_and_measure = CheckedSlice::new(&mut buffer).chain(Counter::new());
    /// assert_eq!(checked_copy(1..=5, write_and_measure), Ok(5));
    /// assert_eq!(buffer, [1, 2]);
    /// ```
    fn chain<B>(self, next: B) -> Chain<Self, B>
    where
        Self: Sized + CheckedSink<Error = Overrun>,
        B: CheckedSink<Item = <Self as CheckedSink>::Item>,
    {
        Chain::new(self, next)
    }

    /// Takes at most `max` more items, then fails with an [`Overrun`]. On a sink of text, an item
    /// is a character. A set counts each item that it is given, repeats too, so this is no exact
    /// cap on its keys.
    ///
    /// Over a sink of your own, a [`try_push_slice`](Self::try_push_slice) that fails may charge
    /// the whole slice to the limit, even if it wrote nothing. A retry may then overrun.
    /// [`checked_copy`](crate::checked_copy) counts only the items that were written.
    ///
    /// ```
    /// # #[cfg(feature = "alloc")] {
    /// use checked_sink::{CheckedSink, GrowError, back_inserter, checked_copy};
    ///
    /// let mut kept = Vec::new();
    /// let result = checked_copy(1.., back_inserter(&mut kept).limit(3));
    /// assert!(matches!(result, Err(GrowError::Overrun(_))));
    /// assert_eq!(kept, [1, 2, 3]);
    /// # }
    /// ```
    fn limit(self, max: usize) -> Limit<Self>
    where
        Self: Sized,
        Self::Error: From<Overrun>,
    {
        Limit::new(self, max)
    }

    /// Passes each of the sink's errors through `convert`. Sinks with different errors can then
    /// stand behind one `dyn`.
    ///
    /// ```
    /// use checked_sink::{CheckedSink, CheckedSlice, Counter, Overrun, checked_copy};
    ///
    /// let mut buffer = [0; 2];
    /// let mut write = CheckedSlice::new(&mut buffer);
    /// let mut measure = Counter::new().map_err(|never| match never {});
    /// let sinks: [&mut dyn CheckedSink<Item = i32, Error = _>; 2] = [&mut measure, &mut write];
    /// assert_eq!(sinks.map(|sink| checked_copy(1..=3, sink)), [Ok(3), Err(Overrun::new(2, 3))]);
    /// ```
    fn map_err<E, F: Fn(Self::Error) -> E>(self, convert: F) -> MapErr<Self, F>
    where
        Self: Sized,
    {
        MapErr::new(self, convert)
    }

    /// Turns a sink of bytes into a `fmt::Write` and, with their features, an `io::Write` and an
    /// `embedded_io::Write`.
    fn writer(self) -> Writer<Self>
    where
        Self: Sized + CheckedSink<Item = u8>,
    {
        Writer::new(self)
    }

    /// What is known of the room before the next item is made.
    #[doc(hidden)]
    fn sure_room(&self, _: Token) -> Room {
        if self.remaining() == Some(0) { Room::Full } else { Room::Unknown }
    }

    /// Lets a growing sink allocate for `count` items at once. Unlike
    /// `try_reserve` it never fails on a bound, as the prefix is still to be written.
    #[doc(hidden)]
    fn grow_for(&mut self, _count: usize, _: Token) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Gives `borrower` the free slots, if the sink has any that lie in a slice. A sink that is out
    /// of them lends an empty slice. The default lends none.
    #[doc(hidden)]
    #[inline(always)]
    fn lend(&mut self, _borrower: Borrower<'_, Self::Item>, _: Token) {}

    /// Ends a call that has succeeded so far. It is the last chance to tell of a failure that no
    /// push has shown. It is not named `finish`, as many a user's sink has a method of that name.
    #[doc(hidden)]
    #[inline]
    fn finish_call(&mut self, _: Ending, _: Token) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A sink whose [`remaining`](CheckedSink::remaining) is always `Some`, so that
/// "fill it" has an end.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a bounded sink, so filling it would never end",
    label = "this needs a sink with a known capacity",
    note = "give a count with `checked_fill_n` or `checked_generate_n`, or bound the sink with `.limit(max)`",
    note = "for a slice or an array, use `CheckedSlice::new(&mut buffer)`"
)]
pub trait BoundedSink: CheckedSink {}

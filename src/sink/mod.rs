//! The sink traits. Each destination and adaptor has a file of its own.

#[cfg(feature = "arrayvec")]
mod arrayvec;
mod backward;
mod bulk;
mod by_ref;
mod c_str;
mod chain;
#[cfg(feature = "alloc")]
mod collection;
mod counter;
#[cfg(feature = "std")]
mod delimited;
mod from_fn;
#[cfg(feature = "heapless")]
mod heapless;
#[cfg(feature = "alloc")]
mod inserter;
#[cfg(feature = "std")]
mod io;
mod limit;
mod raw;
mod slice;
mod uninit;
#[cfg(feature = "alloc")]
mod vec;
mod writer;

pub use backward::{BackwardSink, BackwardSlice};
pub use c_str::{CUnit, CheckedCStr};
pub use chain::Chain;
#[cfg(feature = "alloc")]
pub use collection::{PushBack, PushFront};
pub use counter::Counter;
#[cfg(feature = "std")]
pub use delimited::Delimited;
pub use from_fn::{FromFn, from_fn};
#[cfg(feature = "alloc")]
pub use inserter::{
    BackInserter, FrontInserter, Inserter, back_inserter, front_inserter, inserter,
};
pub use limit::Limit;
pub use slice::CheckedSlice;
pub use uninit::CheckedUninit;
#[cfg(feature = "alloc")]
pub use vec::CheckedVec;
pub use writer::Writer;

use crate::{Overrun, Rejected, sealed::Token};

/// A destination that knows its bounds. Every algorithm writes through one.
///
/// `&mut S` is a sink too, so pass `&mut sink` to keep using it afterwards.
/// So is `&mut dyn CheckedSink<Item = T, Error = E>`, also with `+ Send` and
/// `+ Send + Sync`.
///
/// A sink of your own needs only the two types and [`try_push`](Self::try_push).
/// No memory safety rests on what its methods answer.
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
    note = "for a `Vec`, use `back_inserter(&mut vec)` to grow it, or `CheckedVec::from(vec)` to stay within its capacity",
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
    /// [`Rejected`] hands the item back, with the reason.
    fn try_push(&mut self, item: Self::Item) -> Result<(), Rejected<Self::Item, Self::Error>>;

    /// At most this many more items fit. `None`, the default, is no known bound.
    ///
    /// Override [`try_reserve`](Self::try_reserve) along with it: at `Some(0)`,
    /// algorithms get their error from there, and spare making the next item.
    fn remaining(&self) -> Option<usize> {
        None
    }

    /// Asks whether `additional` more items fit, and writes nothing. A growing
    /// sink allocates the room. Call it first to write all or nothing.
    ///
    /// # Errors
    /// The sink's error, if the items are known not to fit. The default never fails.
    fn try_reserve(&mut self, additional: usize) -> Result<(), Self::Error> {
        let _ = additional;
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

    /// Takes at most `max` more items, then fails with an [`Overrun`].
    ///
    /// ```
    /// use checked_sink::{CheckedSink, GrowError, back_inserter, checked_copy};
    ///
    /// let mut kept = Vec::new();
    /// let result = checked_copy(1.., back_inserter(&mut kept).limit(3));
    /// assert!(matches!(result, Err(GrowError::Overrun(_))));
    /// assert_eq!(kept, [1, 2, 3]);
    /// ```
    fn limit(self, max: usize) -> Limit<Self>
    where
        Self: Sized,
        Self::Error: From<Overrun>,
    {
        Limit::new(self, max)
    }

    /// Turns a sink of bytes into a `fmt::Write` and, with `std`, an `io::Write`.
    fn writer(self) -> Writer<Self>
    where
        Self: Sized + CheckedSink<Item = u8>,
    {
        Writer::new(self)
    }

    /// Whether to get the error from `try_reserve` without making the next item.
    #[doc(hidden)]
    fn refuses_unseen(&self, _: Token) -> bool {
        self.remaining() == Some(0)
    }

    /// Lets a growing sink allocate for `count` items at once. Unlike
    /// `try_reserve` it never fails on a bound, as the prefix is still to be written.
    #[doc(hidden)]
    fn grow_for(&mut self, _count: usize, _: Token) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Writes up to `max` items in one tight loop, as suits the sink, and counts
    /// them. It calls `next` only for a slot that is there, and not after `None`.
    #[doc(hidden)]
    fn write_bulk(
        &mut self,
        _max: usize,
        _next: impl FnMut() -> Option<Self::Item>,
        _: Token,
    ) -> usize
    where
        Self: Sized,
    {
        0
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

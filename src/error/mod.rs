//! The error types. Each message holds that of its cause, so none gives that cause as its `source`.

#[cfg(feature = "std")]
pub(crate) mod io;

#[cfg(feature = "alloc")]
use alloc::collections::TryReserveError;
use core::{convert::Infallible, fmt};

/// A destination was too small.
///
/// The figures are those of the sink that refused: the second sink of a
/// [`Chain`](crate::Chain), or the maximum of a [`Limit`](crate::Limit).
///
/// ```
/// use checked_sink::{CheckedSlice, checked_copy};
///
/// let error = checked_copy(1..=5, CheckedSlice::new(&mut [0; 3])).unwrap_err();
/// assert_eq!((error.capacity(), error.needed()), (3, 5));
/// assert_eq!(error.to_string(), "destination overrun: capacity is 3, needed at least 5");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("destination overrun: capacity is {capacity}, needed at least {needed}")]
pub struct Overrun {
    capacity: usize,
    needed: usize,
}

impl Overrun {
    /// Makes the error, for a sink of your own to return.
    #[inline]
    #[must_use]
    pub const fn new(capacity: usize, needed: usize) -> Self {
        Self { capacity, needed }
    }

    /// How many items the sink can hold in all.
    #[inline]
    #[must_use]
    pub const fn capacity(&self) -> usize {
        self.capacity
    }

    /// A lower bound on the capacity that would do, counting what the sink
    /// already held. It saturates at `usize::MAX`.
    ///
    /// For the slice, uninitialised, vector and backward sinks it is exact when
    /// the length is known beforehand: a copy or transform of a slice or range,
    /// a count that the source can meet, or `try_reserve`. It knows nothing of the calls that would
    /// have followed.
    ///
    /// [`checked_format`](crate::checked_format) stops at the first piece of text that fails, so
    /// measure that with a [`Counter`](crate::Counter). A [`CheckedCStr`](crate::CheckedCStr) has
    /// rules of its own.
    #[inline]
    #[must_use]
    pub const fn needed(&self) -> usize {
        self.needed
    }

    /// The error for `additional` items on top of `len`.
    #[inline]
    pub(crate) const fn adding(capacity: usize, len: usize, additional: usize) -> Self {
        Self::new(capacity, len.saturating_add(additional))
    }

    /// Fails unless `additional` items fit on top of `len`.
    #[inline]
    pub(crate) const fn check(capacity: usize, len: usize, additional: usize) -> Result<(), Self> {
        if additional <= capacity.saturating_sub(len) {
            Ok(())
        } else {
            Err(Self::adding(capacity, len, additional))
        }
    }
}

/// An item that a sink refused, handed back with the reason.
///
/// `?` drops the item and gives an [`Error<E>`], or the bare `E` when that is
/// the error of one of this crate's sinks.
#[derive(Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("{error}")]
pub struct Rejected<T, E> {
    /// The item that was not written.
    pub item: T,
    /// Why it was not.
    pub error: E,
}

// Leaves the item out, so that `Rejected` is an error for any `T`.
impl<T, E: fmt::Debug> fmt::Debug for Rejected<T, E> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Rejected").field("error", &self.error).finish_non_exhaustive()
    }
}

impl<T, E> From<Rejected<T, E>> for Error<E> {
    fn from(rejected: Rejected<T, E>) -> Self {
        Self::Sink(rejected.error)
    }
}

macro_rules! from_rejected {
    ($($error:ty),*) => {$(
        impl<T> From<Rejected<T, $error>> for $error {
            fn from(rejected: Rejected<T, $error>) -> Self {
                rejected.error
            }
        }
    )*};
}
from_rejected!(Overrun, CStrError, Infallible);
#[cfg(feature = "alloc")]
from_rejected!(GrowError);
#[cfg(feature = "std")]
from_rejected!(std::io::Error);

/// The error of an algorithm that can fail on its input as well as on its sink.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error<E = Overrun> {
    /// The sink refused an item.
    ///
    /// It has the message of the sink's error, and does not give that error as its `source`. So
    /// anyhow's `chain()` does not yield an [`Overrun`]. Downcast to `Error`, and match on this.
    #[error(transparent)]
    Sink(#[from] E),
    /// A source ended early.
    #[error("source too short: wanted {wanted} items, found {found}")]
    TooShort {
        /// How many items the call needed.
        wanted: usize,
        /// How many there were.
        found: usize,
    },
    /// An input that must be sorted is not.
    #[error(
        "the {input} input is not sorted: the item at index {index} is less than the one before it"
    )]
    Unsorted {
        /// Which input.
        input: Input,
        /// The index of its first item that is less than the one before it.
        index: usize,
    },
    /// A position lies past the end of the source. For a [record](crate::record), a closure has cut
    /// the sink back to before the position where it began.
    #[error("index {index} is out of range for a source of length {len}")]
    OutOfRange {
        /// The position asked for.
        index: usize,
        /// The length of the source, or of the sink.
        len: usize,
    },
    /// A sum or difference does not fit its integer type.
    #[error("integer overflow in the result at index {index}")]
    Overflow {
        /// The index of the result, and of the source item that caused it.
        index: usize,
    },
    /// A [record](crate::record)'s length does not fit the type of its prefix. A larger buffer
    /// would not help.
    #[error("a length of {len} does not fit its prefix")]
    TooLong {
        /// The length that the prefix had to hold.
        len: usize,
    },
    /// A formatting trait such as `Display` returned an error of its own.
    #[error("a value failed to format itself")]
    Format,
}

impl<E> Error<E> {
    /// The same error for another type of sink, or else the sink's own error.
    #[inline]
    pub(crate) const fn for_any_sink<F>(&self) -> Result<Error<F>, &E> {
        Ok(match *self {
            Self::Sink(ref error) => return Err(error),
            Self::TooShort { wanted, found } => Error::TooShort { wanted, found },
            Self::Unsorted { input, index } => Error::Unsorted { input, index },
            Self::OutOfRange { index, len } => Error::OutOfRange { index, len },
            Self::Overflow { index } => Error::Overflow { index },
            Self::TooLong { len } => Error::TooLong { len },
            Self::Format => Error::Format,
        })
    }
}

/// One of the two inputs of a set operation or a merge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// The first argument, `a`.
    First,
    /// The second argument, `b`.
    Second,
}

impl fmt::Display for Input {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::First => "first",
            Self::Second => "second",
        })
    }
}

/// A slice given to [`Sorted::new`](crate::Sorted::new) is not sorted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the slice is not sorted: the item at index {index} is less than the one before it")]
pub struct NotSorted {
    pub(crate) index: usize,
}

impl NotSorted {
    /// The index of the first item that is less than the one before it.
    #[must_use]
    pub const fn index(&self) -> usize {
        self.index
    }

    /// The same fault, as a set operation reports it.
    pub(crate) const fn in_input<E>(self, input: Input) -> Error<E> {
        Error::Unsorted { input, index: self.index }
    }
}

/// A growing sink could not grow.
///
/// Needs the feature `alloc`.
#[cfg(feature = "alloc")]
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum GrowError {
    /// It reached the maximum set with [`limit`](crate::CheckedSink::limit).
    #[error(transparent)]
    Overrun(#[from] Overrun),
    /// The memory was not to be had.
    #[error(transparent)]
    Alloc(#[from] TryReserveError),
}

/// A pointer and a length cannot describe a buffer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PointerError {
    /// The pointer is null and the length is not 0, or the pointer to a length is null.
    #[error("the buffer's pointer is null, but its length is not 0")]
    Null,
    /// The pointer is not aligned for the item type.
    #[error("the buffer's pointer is not aligned for its item type")]
    Misaligned,
    /// The buffer would be over `isize::MAX` bytes, or wrap the address space.
    #[error("the buffer is over {} bytes long, or wraps the address space", isize::MAX)]
    TooLarge,
    /// The length given to a call in [`ffi`](crate::ffi) is negative, or too large for a `usize`.
    #[error("the buffer's length is negative, or does not fit a usize")]
    BadLength,
}

/// Text could not be written whole to a [`CheckedCStr`](crate::CheckedCStr).
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CStrError {
    /// The buffer is too small. Both figures count units, the NUL included.
    #[error(transparent)]
    Overrun(#[from] Overrun),
    /// The text holds a NUL, which C would take for its end.
    #[error("the text holds a NUL at index {index}, which would end the C string")]
    InteriorNul {
        /// Where it would have gone, in units from the start of the buffer.
        index: usize,
    },
    /// A formatting trait such as `Display` returned an error.
    #[error("a value failed to format itself")]
    Format,
}

/// Why a call in [`ffi`](crate::ffi) could not give C its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OutError {
    /// The buffer is too small. [`Overrun::needed`] is exact, and for text it counts the NUL. From
    /// an [`Arena`](crate::ffi::Arena) it is in bytes, and covers only the calls so far.
    #[error(transparent)]
    Overrun(#[from] Overrun),
    /// A pointer or a length is bad. Nothing has been written.
    #[error(transparent)]
    Pointer(#[from] PointerError),
    /// The text holds a NUL, or failed to format. The calls never put an overrun here.
    #[error(transparent)]
    Text(CStrError),
    /// The count does not fit the type of `*len`. Nothing has been written.
    #[error("a count of {len} does not fit the type of the length")]
    TooLong {
        /// The count that `*len` had to hold.
        len: usize,
    },
}

impl From<CStrError> for OutError {
    #[inline]
    fn from(error: CStrError) -> Self {
        match error {
            CStrError::Overrun(overrun) => Self::Overrun(overrun),
            other => Self::Text(other),
        }
    }
}

/// One of the two sinks of [`checked_partition_copy`](crate::checked_partition_copy) failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PartitionError<A, B> {
    /// The sink for the items that match.
    #[error("cannot write a matching item: {0}")]
    Matching(A),
    /// The sink for the others.
    #[error("cannot write an item that does not match: {0}")]
    Rest(B),
}

/// Why [`checked_index_distinct`](crate::checked_index_distinct) or its form by key failed.
///
/// Needs the feature `std`.
#[cfg(feature = "std")]
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DistinctError<V, I> {
    /// The sink for the distinct values failed.
    #[error("cannot write a distinct value: {0}")]
    Values(V),
    /// The sink for the indices failed.
    #[error("cannot write an index: {0}")]
    Indices(I),
    /// There are more distinct values than the index type can number.
    #[error("index {index} does not fit the index type")]
    IndexOverflow {
        /// The index that the next distinct value would have had.
        index: usize,
    },
    /// The table of values seen could not grow.
    #[error("cannot grow the table of distinct values: {0}")]
    Alloc(TryReserveError),
}

//! What each error says. A derive macro would make a first build several times as long.

use super::*;
use core::{
    error::Error as StdError,
    fmt::{Debug, Display, Formatter},
};

impl Display for Overrun {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "destination overrun: capacity is {}, needed at least {}",
            self.capacity, self.needed
        )
    }
}

impl<T, E: Display> Display for Rejected<T, E> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.error)
    }
}

impl<E: Display> Display for Error<E> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sink(error) => error.fmt(formatter),
            Self::TooShort { wanted, found } => {
                write!(formatter, "source too short: wanted {wanted} items, found {found}")
            }
            Self::Unsorted { input, index } => write!(
                formatter,
                "the {input} input is not sorted: the item at index {index} is less than the one before it"
            ),
            Self::OutOfRange { index, len } => {
                write!(formatter, "index {index} is out of range for a source of length {len}")
            }
            Self::Overflow { index } => {
                write!(formatter, "integer overflow in the result at index {index}")
            }
        }
    }
}

impl Display for Input {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::First => "first",
            Self::Second => "second",
        })
    }
}

impl Display for NotSorted {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "the slice is not sorted: the item at index {} is less than the one before it",
            self.index
        )
    }
}

#[cfg(feature = "alloc")]
impl Display for GrowError {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Overrun(overrun) => Display::fmt(overrun, formatter),
            Self::Alloc(error) => Display::fmt(error, formatter),
        }
    }
}

impl Display for PointerError {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => {
                formatter.write_str("the buffer's pointer is null, but its length is not 0")
            }
            Self::Misaligned => {
                formatter.write_str("the buffer's pointer is not aligned for its item type")
            }
            Self::TooLarge => write!(
                formatter,
                "the buffer is over {} bytes long, or wraps the address space",
                isize::MAX
            ),
        }
    }
}

impl Display for CStrError {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Overrun(overrun) => Display::fmt(overrun, formatter),
            Self::InteriorNul { index } => write!(
                formatter,
                "the text holds a NUL at index {index}, which would end the C string"
            ),
            Self::Format => formatter.write_str("a value failed to format itself"),
        }
    }
}

impl<A: Display, B: Display> Display for PartitionError<A, B> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Matching(error) => write!(formatter, "cannot write a matching item: {error}"),
            Self::Rest(error) => {
                write!(formatter, "cannot write an item that does not match: {error}")
            }
        }
    }
}

#[cfg(feature = "std")]
impl<V: Display, I: Display> Display for DistinctError<V, I> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Values(error) => write!(formatter, "cannot write a distinct value: {error}"),
            Self::Indices(error) => write!(formatter, "cannot write an index: {error}"),
            Self::IndexOverflow { index } => {
                write!(formatter, "index {index} does not fit the index type")
            }
            Self::Alloc(error) => {
                write!(formatter, "cannot grow the table of distinct values: {error}")
            }
        }
    }
}

// Each message holds that of its cause, so none gives that cause as its source.
impl StdError for Overrun {}
impl StdError for NotSorted {}
impl StdError for PointerError {}
impl StdError for CStrError {}
#[cfg(feature = "alloc")]
impl StdError for GrowError {}
impl<T, E: Debug + Display> StdError for Rejected<T, E> {}
impl<A: Debug + Display, B: Debug + Display> StdError for PartitionError<A, B> {}
#[cfg(feature = "std")]
impl<V: Debug + Display, I: Debug + Display> StdError for DistinctError<V, I> {}

impl<E: StdError> StdError for Error<E> {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        if let Self::Sink(error) = self { error.source() } else { None }
    }
}

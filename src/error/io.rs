//! The crate's errors as `io::Error`s, so that `?` converts them.

use super::{CStrError, Error, GrowError, Overrun};
use std::{
    boxed::Box,
    error::Error as StdError,
    io::{self, ErrorKind},
};

/// The kind of `io::Error` that an error becomes.
trait Kind {
    fn io_kind(&self) -> ErrorKind;
}

impl Kind for Overrun {
    fn io_kind(&self) -> ErrorKind {
        ErrorKind::WriteZero
    }
}

impl Kind for GrowError {
    fn io_kind(&self) -> ErrorKind {
        match self {
            Self::Overrun(overrun) => overrun.io_kind(),
            Self::Alloc(_) => ErrorKind::OutOfMemory,
        }
    }
}

impl Kind for CStrError {
    fn io_kind(&self) -> ErrorKind {
        match self {
            Self::Overrun(overrun) => overrun.io_kind(),
            Self::InteriorNul { .. } => ErrorKind::InvalidInput,
            Self::Format => ErrorKind::InvalidData,
        }
    }
}

impl Kind for io::Error {
    fn io_kind(&self) -> ErrorKind {
        self.kind()
    }
}

impl<E: Kind> Kind for Error<E> {
    fn io_kind(&self) -> ErrorKind {
        if let Self::Sink(error) = self { error.io_kind() } else { ErrorKind::InvalidData }
    }
}

/// The kind is `WriteZero`. There is no `errno`, so give `ERANGE` by hand to a C caller that
/// expects it.
impl From<Overrun> for io::Error {
    fn from(error: Overrun) -> Self {
        Self::new(error.io_kind(), error)
    }
}

/// The kind is `WriteZero` for an overrun, and otherwise `OutOfMemory`.
impl From<GrowError> for io::Error {
    fn from(error: GrowError) -> Self {
        Self::new(error.io_kind(), error)
    }
}

/// The kind is `WriteZero` for an overrun, `InvalidInput` for a NUL, and `InvalidData` for a value
/// that failed to format.
impl From<CStrError> for io::Error {
    fn from(error: CStrError) -> Self {
        Self::new(error.io_kind(), error)
    }
}

/// A sink's error converts as it does alone. Any other has the kind `InvalidData`, and keeps its
/// message.
impl<E: Into<Self>> From<Error<E>> for io::Error {
    fn from(error: Error<E>) -> Self {
        match (error.for_any_sink::<Overrun>().ok(), error) {
            (Some(other), _) => Self::new(other.io_kind(), other),
            (None, Error::Sink(error)) => error.into(),
            (None, _) => ErrorKind::InvalidData.into(),
        }
    }
}

/// The same conversions, where no bound says that an error has one. An unknown type of error is
/// taken for a full sink.
#[cold]
pub(crate) fn from_sink_error(error: impl StdError + Send + Sync + 'static) -> io::Error {
    fn kind_if<E: Kind + StdError + 'static>(
        error: &(dyn StdError + 'static),
    ) -> Option<ErrorKind> {
        let wrapped = || error.downcast_ref().map(Error::<E>::io_kind);
        error.downcast_ref().map(E::io_kind).or_else(wrapped)
    }
    let error = match Box::<dyn StdError + Send + Sync>::from(error).downcast::<io::Error>() {
        Ok(own) => return *own,
        Err(other) => other,
    };
    let known =
        [kind_if::<Overrun>, kind_if::<GrowError>, kind_if::<CStrError>, kind_if::<io::Error>];
    let kind = known.iter().find_map(|kind_of| kind_of(&*error));
    io::Error::new(kind.unwrap_or(ErrorKind::WriteZero), error)
}

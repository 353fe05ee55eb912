//! `Writer` as an `embedded_io::Write`.

use super::{Writer, format::write_formatted};
use crate::{
    CheckedSink, Overrun,
    sink::{ByClone, Output},
};
use core::fmt;
use embedded_io::{Error, ErrorKind, ErrorType, Write, WriteFmtError};

impl<S: CheckedSink<Item = u8, Error: Error>> ErrorType for Writer<S> {
    type Error = S::Error;
}

impl<S: CheckedSink<Item = u8, Error: Error>> Write for Writer<S> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> Result<usize, S::Error> {
        self.write_some(&[bytes])
    }

    fn flush(&mut self) -> Result<(), S::Error> {
        self.get_mut().try_flush()
    }

    // The provided method has a path that panics.
    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
        Output::new(self.get_mut()).write_slice(bytes, ByClone)
    }

    // The provided method loses an error that a `Display` impl ignores.
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> Result<(), WriteFmtError<S::Error>> {
        write_formatted(text, |piece| self.write_all(piece.as_bytes()))
            .map_err(|error| error.map_or(WriteFmtError::FmtError, WriteFmtError::Other))
    }
}

impl Error for Overrun {
    fn kind(&self) -> ErrorKind {
        ErrorKind::WriteZero
    }
}

#[cfg(feature = "alloc")]
impl Error for crate::GrowError {
    fn kind(&self) -> ErrorKind {
        match self {
            Self::Overrun(overrun) => overrun.kind(),
            Self::Alloc(_) => ErrorKind::OutOfMemory,
        }
    }
}

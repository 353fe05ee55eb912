//! A sink of bytes as a `fmt::Write` and an `io::Write`.

use crate::{
    CheckedSink,
    sink::{ByClone, Output},
};
use core::fmt;
#[cfg(feature = "std")]
use std::{boxed::Box, error::Error, io};

/// What [`CheckedSink::writer`] makes of a sink of bytes.
///
/// As a `fmt::Write` it never writes half a character, provided that the sink's
/// `try_reserve` is exact. After one failure it keeps failing, so that nothing
/// shorter slips into the gap. That includes a `Display` that fails in its `write_fmt`.
///
/// As an `io::Write` it gives a short count, and then the error. A sink's own
/// `io::Error` comes as it is, and any other inside an `ErrorKind::WriteZero`.
/// With the `embedded-io` feature it is an `embedded_io::Write` too, whose error
/// is the sink's. For both, `flush` is the sink's [`try_flush`](CheckedSink::try_flush).
///
/// ```
/// use checked_sink::{CheckedSink, CheckedSlice};
/// use core::fmt::Write;
///
/// let mut buffer = [0; 4];
/// let mut writer = CheckedSlice::new(&mut buffer).writer();
/// assert!(write!(writer, "{} €", 12).is_err());
/// assert_eq!(writer.into_inner().as_slice(), b"12 ");
/// ```
#[derive(Debug)]
pub struct Writer<S> {
    inner: S,
    text_was_cut: bool,
}

impl<S> Writer<S> {
    pub(crate) const fn new(inner: S) -> Self {
        Self { inner, text_was_cut: false }
    }

    /// The sink inside, borrowed.
    pub const fn get_ref(&self) -> &S {
        &self.inner
    }

    /// The sink inside, to change. Making room in it does not reopen text that has been cut.
    pub const fn get_mut(&mut self) -> &mut S {
        &mut self.inner
    }

    /// The sink inside.
    pub fn into_inner(self) -> S {
        self.inner
    }
}

impl<S: CheckedSink<Item = u8>> Writer<S> {
    /// Writes as many bytes as fit, and fails only if the first does not.
    #[cfg(any(feature = "std", feature = "embedded-io"))]
    #[inline]
    pub(super) fn write_some(&mut self, bytes: &[u8]) -> Result<usize, S::Error> {
        let mut output = Output::new(&mut self.inner);
        match output.write_slice(bytes, ByClone) {
            Err(error) if output.written() == 0 => Err(error),
            // A refused byte is not counted, so the caller offers it again and gets the error.
            _ => Ok(output.written()),
        }
    }

    /// Whether all of `text` was written. `None`, with nothing written, if it is known not to fit.
    #[inline]
    fn write_whole(&mut self, text: &str) -> Option<bool> {
        self.inner.try_reserve(text.len()).ok()?;
        Some(Output::new(&mut self.inner).write_slice(text.as_bytes(), ByClone).is_ok())
    }

    /// Writes as many characters as fit, and tells whether that was all.
    #[cold]
    fn write_characters(&mut self, text: &str) -> bool {
        text.split_inclusive(|_| true).all(|character| self.write_whole(character) == Some(true))
    }
}

impl<S: CheckedSink<Item = u8>> fmt::Write for Writer<S> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if !self.text_was_cut
            && self.write_whole(text).unwrap_or_else(|| self.write_characters(text))
        {
            return Ok(());
        }
        self.text_was_cut = true;
        Err(fmt::Error)
    }

    #[inline]
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> fmt::Result {
        // A `Display` impl may fail on its own, or ignore the sink's failure.
        let failed = fmt::write(self, text).is_err();
        self.text_was_cut |= failed;
        if self.text_was_cut { Err(fmt::Error) } else { Ok(()) }
    }
}

#[cfg(feature = "std")]
impl<S: CheckedSink<Item = u8, Error: Error + Send + Sync + 'static>> io::Write for Writer<S> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_some(bytes).map_err(into_io_error)
    }

    // The provided method would not see an error that follows a short count and does not recur.
    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        let mut output = Output::new(&mut self.inner);
        let mut result = output.write_slice(bytes, ByClone);
        while let Err(error) = result.map_err(into_io_error) {
            if error.kind() != io::ErrorKind::Interrupted {
                return Err(error);
            }
            result = output.write_slice(bytes.get(output.written()..).unwrap_or_default(), ByClone);
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.try_flush().map_err(into_io_error)
    }

    #[inline]
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> io::Result<()> {
        super::format::write_formatted_io(text, |bytes| self.write_all(bytes))
    }
}

#[cfg(feature = "std")]
#[cold]
fn into_io_error(error: impl Error + Send + Sync + 'static) -> io::Error {
    match Box::<dyn Error + Send + Sync>::from(error).downcast::<io::Error>() {
        Ok(own) => *own,
        Err(other) => io::Error::new(io::ErrorKind::WriteZero, other),
    }
}

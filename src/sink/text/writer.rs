//! A sink of bytes as a `fmt::Write` and an `io::Write`.

#[cfg(any(feature = "std", feature = "embedded-io"))]
use crate::sink::ByClone;
use crate::{
    CheckedSink,
    sink::{Output, write_characters},
};
use core::fmt;
#[cfg(feature = "std")]
use {
    crate::error::io::from_sink_error,
    std::{error::Error, io},
};

/// What [`CheckedSink::writer`] makes of a sink of bytes.
///
/// As a `fmt::Write` it writes whole characters, as [`checked_format`](crate::checked_format) does.
/// That call keeps the sink's error, which a `fmt::Error` cannot. After one failure the text is
/// *cut*: each later write by `fmt` or `io` fails too, so that nothing slips into the gap. A
/// `Display` that fails in their `write_fmt` also cuts it.
///
/// It is an `io::Write` if the sink's error is `Error + Send + Sync + 'static`. It then gives a
/// short count, and then the error. A sink's own `io::Error` comes as it is. Any other comes inside
/// one, to be had by a downcast:
///
/// | The sink's error | The kind |
/// |---|---|
/// | `GrowError::Alloc` | `OutOfMemory` |
/// | `CStrError::InteriorNul` | `InvalidInput` |
/// | `CStrError::Format` | `InvalidData` |
/// | An [`Error`](crate::Error) of `Overrun`, `GrowError`, `CStrError` or `io::Error` | For `Sink`, that of the error inside. Otherwise `InvalidData` |
/// | An overrun, or any other type | `WriteZero` |
///
/// With the `embedded-io` feature it is an `embedded_io::Write` too, whose error is the sink's.
/// That has no value for cut text, so it still writes after `fmt` has cut the text. For both
/// traits, `flush` is the sink's [`try_flush`](CheckedSink::try_flush).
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
    /// Writes as many bytes of the slices as fit, and fails only if the first byte does not.
    #[cfg(any(feature = "std", feature = "embedded-io"))]
    #[inline]
    pub(super) fn write_some(
        &mut self,
        slices: &[impl core::ops::Deref<Target = [u8]>],
    ) -> Result<usize, S::Error> {
        let mut output = Output::new(&mut self.inner);
        match slices.iter().try_for_each(|bytes| output.write_slice(bytes, ByClone)) {
            Err(error) if output.written() == 0 => Err(error),
            // A refused byte is not counted, so the caller offers it again and gets the error.
            _ => Ok(output.written()),
        }
    }

    #[cfg(feature = "std")]
    #[inline]
    fn check_uncut(&self) -> io::Result<()> {
        if self.text_was_cut { Err(io::Error::other("earlier text was cut short")) } else { Ok(()) }
    }
}

impl<S: CheckedSink<Item = u8>> fmt::Write for Writer<S> {
    #[inline]
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if !self.text_was_cut && write_characters(&mut Output::new(&mut self.inner), text).is_ok() {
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
        self.check_uncut()?;
        self.write_some(&[bytes]).map_err(from_sink_error)
    }

    fn write_vectored(&mut self, slices: &[io::IoSlice<'_>]) -> io::Result<usize> {
        self.check_uncut()?;
        self.write_some(slices).map_err(from_sink_error)
    }

    // The provided method would not see an error that follows a short count and does not recur.
    #[inline]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.check_uncut()?;
        let mut output = Output::new(&mut self.inner);
        let mut result = output.write_slice(bytes, ByClone);
        while let Err(error) = result.map_err(from_sink_error) {
            if error.kind() != io::ErrorKind::Interrupted {
                return Err(error);
            }
            result = output.write_slice(bytes.get(output.written()..).unwrap_or_default(), ByClone);
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.try_flush().map_err(from_sink_error)
    }

    #[inline]
    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> io::Result<()> {
        self.check_uncut()?;
        super::format::write_formatted(text, |piece| self.write_all(piece.as_bytes())).map_err(
            |error| {
                self.text_was_cut |= error.is_none();
                super::format::or_display_error(error)
            },
        )
    }
}

//! A sink of bytes as a `fmt::Write` and an `io::Write`.

use super::CheckedSink;
use crate::sealed::Token;
use core::fmt;
#[cfg(feature = "std")]
use std::io;

/// What [`CheckedSink::writer`] makes of a sink of bytes.
///
/// As a `fmt::Write` it never writes half a character, provided that the sink's
/// `try_reserve` is exact. After one failure it keeps failing, so that nothing
/// shorter slips into the gap.
///
/// As an `io::Write` it gives a short count, and then `ErrorKind::WriteZero`
/// with the sink's error inside.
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
    pub(super) const fn new(inner: S) -> Self {
        Self { inner, text_was_cut: false }
    }

    /// The sink inside.
    pub fn into_inner(self) -> S {
        self.inner
    }
}

impl<S: CheckedSink<Item = u8>> Writer<S> {
    /// Writes as many bytes as fit, and fails only if the first does not.
    fn write_some(&mut self, bytes: &[u8]) -> Result<usize, S::Error> {
        let Some((&first, rest)) = bytes.split_first() else { return Ok(0) };
        if self.inner.refuses_unseen(Token) {
            self.inner.try_reserve(bytes.len())?;
        }
        self.inner.grow_for(bytes.len(), Token)?;
        self.inner.try_push(first).map_err(|refused| refused.error)?;
        let mut rest = rest.iter().copied();
        let mut written: usize = 1;
        loop {
            written =
                written.saturating_add(self.inner.write_bulk(rest.len(), || rest.next(), Token));
            // A refused byte is not counted, so the caller offers it again and gets the error.
            if rest.next().is_none_or(|byte| self.inner.try_push(byte).is_err()) {
                return Ok(written);
            }
            written = written.saturating_add(1);
        }
    }

    /// Whether all of `text` was written. `None`, with nothing written, if it is known not to fit.
    fn write_whole(&mut self, text: &str) -> Option<bool> {
        self.inner.try_reserve(text.len()).ok()?;
        Some(self.write_some(text.as_bytes()).is_ok_and(|written| written == text.len()))
    }

    /// Writes as many characters as fit, and tells whether that was all.
    fn write_text(&mut self, text: &str) -> bool {
        self.write_whole(text).unwrap_or_else(|| {
            text.chars()
                .all(|character| self.write_whole(character.encode_utf8(&mut [0; 4])) == Some(true))
        })
    }
}

impl<S: CheckedSink<Item = u8>> fmt::Write for Writer<S> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text_was_cut = self.text_was_cut || !self.write_text(text);
        if self.text_was_cut { Err(fmt::Error) } else { Ok(()) }
    }
}

#[cfg(feature = "std")]
impl<S> io::Write for Writer<S>
where
    S: CheckedSink<Item = u8, Error: core::error::Error + Send + Sync + 'static>,
{
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_some(bytes).map_err(|error| io::Error::new(io::ErrorKind::WriteZero, error))
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }

    fn write_fmt(&mut self, text: fmt::Arguments<'_>) -> io::Result<()> {
        super::io::write_formatted(self, text)
    }
}

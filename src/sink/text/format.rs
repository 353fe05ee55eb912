//! Formatting piece by piece, with no panic and no error lost.

use core::fmt;

/// Sends the formatted text to `write_all`. The error is `None` if a `Display` impl
/// failed on its own, where std's `write_fmt` would panic.
#[inline]
pub(super) fn write_formatted<E>(
    text: fmt::Arguments<'_>,
    write_all: impl FnMut(&str) -> Result<(), E>,
) -> Result<(), Option<E>> {
    struct Adaptor<F, E> {
        write_all: F,
        result: Result<(), E>,
    }

    impl<F: FnMut(&str) -> Result<(), E>, E> fmt::Write for Adaptor<F, E> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            // The first error stands, even if a `Display` impl ignores it and goes on.
            self.result.as_ref().map_err(|_| fmt::Error)?;
            (self.write_all)(text).map_err(|error| {
                self.result = Err(error);
                fmt::Error
            })
        }
    }

    let mut adaptor = Adaptor { write_all, result: Ok(()) };
    let formatted = fmt::write(&mut adaptor, text);
    adaptor.result?;
    formatted.map_err(|_| None)
}

/// [`write_formatted`] for bytes, with `io::Error`.
#[cfg(feature = "std")]
#[inline]
pub(super) fn write_formatted_io(
    text: fmt::Arguments<'_>,
    mut write_all: impl FnMut(&[u8]) -> std::io::Result<()>,
) -> std::io::Result<()> {
    write_formatted(text, |piece| write_all(piece.as_bytes()))
        .map_err(|error| error.unwrap_or_else(|| std::io::Error::other(fmt::Error)))
}

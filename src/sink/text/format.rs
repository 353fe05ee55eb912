//! Formatting piece by piece, with no panic and no error lost.

use crate::{
    CheckedSink,
    sink::{ByClone, Output},
};
use core::fmt;

/// Writes `text`, or as many of its characters as fit. None is split, if the sink's `try_reserve`
/// is exact.
#[inline]
pub(crate) fn write_characters<S: CheckedSink<Item = u8>>(
    output: &mut Output<'_, S>,
    text: &str,
) -> Result<(), S::Error> {
    match output.reserve(text.len()) {
        Ok(()) => output.write_slice(text.as_bytes(), ByClone),
        Err(refusal) => write_while_there_is_room(output, text, refusal),
    }
}

/// `refusal` is that of the whole text, so it has a better figure than a character's would.
#[cold]
fn write_while_there_is_room<S: CheckedSink<Item = u8>>(
    output: &mut Output<'_, S>,
    text: &str,
    refusal: S::Error,
) -> Result<(), S::Error> {
    for character in text.split_inclusive(|_| true) {
        if output.reserve(character.len()).is_err() {
            return Err(refusal);
        }
        output.write_slice(character.as_bytes(), ByClone)?;
    }
    Ok(())
}

/// Sends the formatted text to `write_all`. The error is `None` if a `Display` impl
/// failed on its own, where std's `write_fmt` would panic.
#[inline]
pub(crate) fn write_formatted<E>(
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

/// The error of [`write_formatted`], for a writer of std's.
#[cfg(feature = "std")]
pub(super) fn or_display_error(error: Option<std::io::Error>) -> std::io::Error {
    error.unwrap_or_else(|| std::io::Error::other(fmt::Error))
}

//! Formatting to an `io::Write` without the panic in std's `write_fmt`.

use core::fmt;
use std::io;

/// As `writer.write_fmt(text)`, but a `Display` impl that fails is an error.
pub(super) fn write_formatted(
    writer: &mut dyn io::Write,
    text: fmt::Arguments<'_>,
) -> io::Result<()> {
    struct Adaptor<'a> {
        writer: &'a mut dyn io::Write,
        result: io::Result<()>,
    }

    impl fmt::Write for Adaptor<'_> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            // The first error stands, even if a `Display` impl ignores it and goes on.
            if self.result.is_ok() {
                self.result = self.writer.write_all(text.as_bytes());
            }
            if self.result.is_ok() { Ok(()) } else { Err(fmt::Error) }
        }
    }

    let mut adaptor = Adaptor { writer, result: Ok(()) };
    let formatted: fmt::Result = fmt::write(&mut adaptor, text);
    adaptor.result?;
    formatted.map_err(io::Error::other)
}

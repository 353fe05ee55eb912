//! A sink that prints its items.

use super::{CheckedSink, io::write_formatted};
use crate::Rejected;
use alloc::string::String;
use core::{fmt, marker::PhantomData};
use std::io;

/// Prints each item to an `io::Write` with a delimiter, as C++'s `ostream_iterator` does.
///
/// It fails with the writer's error, or with `ErrorKind::Other` if an item's
/// `Display` fails. Part of that item may have been printed. It does not buffer
/// or flush.
///
/// ```
/// use checked_sink::{Delimited, checked_copy};
///
/// let mut sink = Delimited::new(Vec::new(), ", ");
/// checked_copy(1..=3, &mut sink)?;
/// assert_eq!(sink.into_inner(), b"1, 2, 3");
/// # Ok::<(), std::io::Error>(())
/// ```
#[doc(alias = "ostream_iterator")]
pub struct Delimited<T, W> {
    writer: W,
    /// `None` if there was no memory for it, which the first write reports.
    delimiter: Option<String>,
    terminates: bool,
    separator_due: bool,
    item: PhantomData<fn(T)>,
}

impl<T: fmt::Display, W: io::Write> Delimited<T, W> {
    /// Prints `separator` between items.
    pub fn new(writer: W, separator: &str) -> Self {
        let mut copy = String::new();
        let delimiter: Option<String> = copy.try_reserve_exact(separator.len()).ok().map(|()| {
            copy.push_str(separator);
            copy
        });
        Self { writer, delimiter, terminates: false, separator_due: false, item: PhantomData }
    }

    /// Prints `terminator` after each item.
    pub fn terminated(writer: W, terminator: &str) -> Self {
        Self { terminates: true, ..Self::new(writer, terminator) }
    }

    /// The writer.
    pub fn into_inner(self) -> W {
        self.writer
    }

    fn print(&mut self, item: &T) -> io::Result<()> {
        let delimiter: &str = self.delimiter.as_deref().ok_or(io::ErrorKind::OutOfMemory)?;
        if self.terminates {
            return write_formatted(&mut self.writer, format_args!("{item}{delimiter}"));
        }
        if self.separator_due {
            self.writer.write_all(delimiter.as_bytes())?;
            // If the item now fails, the next one needs no second separator.
            self.separator_due = false;
        }
        write_formatted(&mut self.writer, format_args!("{item}"))?;
        self.separator_due = true;
        Ok(())
    }
}

impl<T: fmt::Display, W: io::Write> CheckedSink for Delimited<T, W> {
    type Item = T;
    type Error = io::Error;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, io::Error>> {
        self.print(&item).map_err(|error| Rejected { item, error })
    }
}

impl<T, W: fmt::Debug> fmt::Debug for Delimited<T, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Delimited").field("writer", &self.writer).finish_non_exhaustive()
    }
}

//! A sink that prints its items.

use super::format::write_formatted_io;
use crate::{CheckedSink, Rejected, sealed::Token};
use alloc::string::String;
use core::{fmt, marker::PhantomData, mem};
use std::io::{self, ErrorKind, Write};

/// Prints each item to an `io::Write` with a delimiter, as C++'s `ostream_iterator` does.
///
/// It fails with the writer's error, or with `ErrorKind::Other` if an item's `Display` fails.
/// No byte is printed twice. A failure before an item's first byte, or inside a separator,
/// can be retried. Once part of an item is out, or an item without all of its terminator, the
/// sink stays failed, with the same kind of error or, if that invites a retry, with `Other`.
///
/// It does not buffer. Dropping a `BufWriter` hides its last error, so a call that consumes
/// the sink flushes before it returns `Ok`, if dropping the writer runs any code. A borrowed sink
/// or writer, or one inside a sink of your own, is flushed only by [`try_flush`](CheckedSink::try_flush).
///
/// ```
/// use checked_sink::{Delimited, checked_copy};
///
/// let mut sink = Delimited::new(Vec::new(), ", ");
/// checked_copy(1..=3, &mut sink)?;
/// assert_eq!(sink.into_inner(), b"1, 2, 3");
/// # Ok::<(), std::io::Error>(())
/// ```
#[doc(alias("ostream_iterator", "ostreambuf_iterator"))]
pub struct Delimited<T, W> {
    writer: W,
    /// `None` if there was no memory for it, which the first write reports.
    delimiter: Option<String>,
    terminates: bool,
    /// How many bytes of a separator are out, if one is due before the next item.
    separator_printed: Option<usize>,
    /// How many bytes are out of an item that is unfinished. Unless it is 0, the sink has failed.
    item_printed: usize,
    /// The kind of error that a failed sink gives.
    failure: ErrorKind,
    item: PhantomData<fn(T)>,
}

impl<T: fmt::Display, W: Write> Delimited<T, W> {
    /// Prints `separator` between items.
    pub fn new(writer: W, separator: &str) -> Self {
        let mut copy = String::new();
        let delimiter = copy.try_reserve_exact(separator.len()).ok().map(|()| {
            copy.push_str(separator);
            copy
        });
        Self {
            writer,
            delimiter,
            terminates: false,
            separator_printed: None,
            item_printed: 0,
            failure: ErrorKind::Other,
            item: PhantomData,
        }
    }

    /// Prints `terminator` after each item.
    pub fn terminated(writer: W, terminator: &str) -> Self {
        Self { terminates: true, ..Self::new(writer, terminator) }
    }

    /// The writer, borrowed.
    pub const fn get_ref(&self) -> &W {
        &self.writer
    }

    /// The writer, to change. A sink that has failed inside an item stays failed.
    pub const fn get_mut(&mut self) -> &mut W {
        &mut self.writer
    }

    /// The writer.
    pub fn into_inner(self) -> W {
        self.writer
    }

    fn check_whole(&self) -> io::Result<()> {
        if self.item_printed == 0 {
            return Ok(());
        }
        Err(io::Error::new(
            self.failure,
            "the output ends in part of an item, after an earlier failure",
        ))
    }

    fn print(&mut self, item: &T) -> io::Result<()> {
        self.check_whole()?;
        let delimiter = self.delimiter.as_deref().ok_or(ErrorKind::OutOfMemory)?;
        if let Some(count) = &mut self.separator_printed {
            let rest = delimiter.as_bytes().get(*count..).unwrap_or_default();
            Counting { writer: &mut self.writer, count }.write_all(rest)?;
        }
        let terminator = if self.terminates { delimiter } else { "" };
        let mut writer = Counting { writer: &mut self.writer, count: &mut self.item_printed };
        write_formatted_io(&mut writer, format_args!("{item}"))
            .and_then(|()| writer.write_all(terminator.as_bytes()))
            .inspect_err(|error| self.failure = lasting(error.kind()))?;
        self.item_printed = 0;
        self.separator_printed = (!self.terminates).then_some(0);
        Ok(())
    }
}

/// A caller would retry these kinds for ever.
const fn lasting(kind: ErrorKind) -> ErrorKind {
    match kind {
        ErrorKind::WouldBlock | ErrorKind::Interrupted | ErrorKind::TimedOut => ErrorKind::Other,
        _ => kind,
    }
}

/// Adds to `count` each byte that the writer takes, which `write_all` does not tell when it fails.
struct Counting<'a, W> {
    writer: &'a mut W,
    count: &'a mut usize,
}

impl<W: Write> Write for Counting<'_, W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let taken = self.writer.write(bytes)?.min(bytes.len());
        *self.count = self.count.saturating_add(taken);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }
}

impl<T: fmt::Display, W: Write> CheckedSink for Delimited<T, W> {
    type Item = T;
    type Error = io::Error;

    fn try_push(&mut self, item: T) -> Result<(), Rejected<T, io::Error>> {
        self.print(&item).map_err(|error| Rejected { item, error })
    }

    fn try_flush(&mut self) -> io::Result<()> {
        self.writer.flush()?;
        self.check_whole()
    }

    fn flush_before_drop(&mut self, _: Token) -> io::Result<()> {
        if mem::needs_drop::<W>() { self.try_flush() } else { Ok(()) }
    }
}

impl<T, W: fmt::Debug> fmt::Debug for Delimited<T, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Delimited").field("writer", &self.writer).finish_non_exhaustive()
    }
}

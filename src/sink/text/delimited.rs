//! A sink that prints its items.

use super::{
    format::{or_display_error, write_formatted},
    io::{must_flush, write_some},
};
use crate::{
    CheckedSink, Rejected,
    sealed::Token,
    sink::{Ending, Room},
};
use alloc::string::String;
use core::{fmt, marker::PhantomData};
use std::io::{self, ErrorKind, Write};

/// Prints items as text to an `io::Write`, with a delimiter, as C++'s `ostream_iterator` does.
/// A byte is printed as its number. To write bytes as they are, use
/// [`from_writer`](crate::from_writer).
///
/// Needs the feature `std`.
///
/// It fails with the writer's error, or with `ErrorKind::Other` if an item's `Display` fails.
/// No byte is printed twice. A failure before an item's first byte, or inside a separator,
/// can be retried. After a failure later in an item or in its terminator, the sink stays failed.
/// It then gives the same kind of error, or `Other` if that kind invites a retry.
///
/// To print lines, use [`terminated`](Self::terminated). A line-buffered writer, such as
/// `io::stdout()`, then sends each line that fits its buffer in one write. A line break in a
/// *separator* can take a write of its own.
///
/// It does not buffer, but its writer may. It flushes that as [`from_writer`](crate::from_writer)
/// does.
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
    /// How many bytes of a separator are out, if one is due before the next item.
    separator_printed: Option<usize>,
    /// Whether part of an item is out. Between calls, that means that the sink has failed.
    inside_item: bool,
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
            inside_item: false,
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
        if !self.inside_item {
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
        while let Some(count) = &mut self.separator_printed {
            let Some(rest @ [_, ..]) = delimiter.as_bytes().get(*count..) else { break };
            *count = count.saturating_add(write_some(&mut self.writer, rest)?);
        }
        let terminator = if self.terminates { delimiter } else { "" };
        let mut print_piece = |mut piece: &[u8]| {
            // `write_all` does not tell whether it took anything before it failed.
            if !self.inside_item && !piece.is_empty() {
                piece = piece.get(write_some(&mut self.writer, piece)?..).unwrap_or_default();
                self.inside_item = true;
            }
            // But with it, a line-buffered writer keeps a line and its end together.
            if piece.is_empty() { Ok(()) } else { self.writer.write_all(piece) }
        };
        write_formatted(format_args!("{item}"), |piece| print_piece(piece.as_bytes()))
            .map_err(or_display_error)
            .and_then(|()| print_piece(terminator.as_bytes()))
            .inspect_err(|error| self.failure = lasting(error.kind()))?;
        self.inside_item = false;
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

    fn sure_room(&self, _: Token) -> Room {
        Room::PassesOn
    }

    fn finish_call(&mut self, ending: Ending, _: Token) -> io::Result<()> {
        if must_flush::<W>(ending) {
            self.try_flush()?;
        }
        if ending.current { self.check_whole() } else { Ok(()) }
    }
}

// Leaves the writer out: a `&mut [u8]` or a `Cursor` would show what its buffer held before.
impl<T, W: fmt::Debug> fmt::Debug for Delimited<T, W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Delimited")
            .field("failed", &self.inside_item)
            .finish_non_exhaustive()
    }
}

//! A sink of bytes over an `io::Write`.

use super::io::{must_flush, write_some};
use crate::{
    CheckedSink, Rejected,
    sealed::Token,
    sink::{Ending, Room},
};
use core::fmt;
use std::io::{self, Write};

/// Makes a sink that writes bytes, as they are, to a file, a socket or any other `io::Write`.
///
/// Needs the feature `std`.
///
/// It does not buffer, so give it a `BufWriter`. A borrowed slice is one `write`, if the writer
/// takes it whole. Any other source is a `write` for each byte.
///
/// ```
/// use checked_sink::{CheckedSink, checked_copy, from_writer};
/// use std::{fs::{self, File}, io::BufWriter};
///
/// let path = std::env::temp_dir().join(format!("greeting-{}", std::process::id()));
/// let mut sink = from_writer(BufWriter::new(File::create(&path)?));
/// sink.try_push_slice(b"hi")?;
/// checked_copy([b'!', b'\n'], &mut sink)?;
/// sink.try_flush()?;
/// assert_eq!(fs::read(&path)?, b"hi!\n");
/// # fs::remove_file(path)?;
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// The sink fails with the writer's error. It goes on after a short count and after `Interrupted`,
/// and a write of 0 bytes is `WriteZero`. The bytes before a failure stay written, and
/// [`resume`](crate::Resumable::resume) goes on from there. An error that
/// [`push_some`](CheckedSink::push_some) meets is kept for the next push or flush.
///
/// A call that consumes the sink flushes it before returning `Ok`, if the writer is an
/// `io::Stdout` or has a destructor, as a `BufWriter` has. In other cases, call
/// [`try_flush`](CheckedSink::try_flush): for a borrowed sink or writer, and for a sink inside one
/// of your own.
#[doc(alias = "ostreambuf_iterator")]
pub const fn from_writer<W: Write>(writer: W) -> FromWriter<W> {
    FromWriter { writer, kept: None }
}

/// The sink that [`from_writer`] makes.
///
/// Needs the feature `std`.
pub struct FromWriter<W> {
    writer: W,
    /// The error that `push_some` could not report.
    kept: Option<io::Error>,
}

impl<W> FromWriter<W> {
    /// The writer, borrowed.
    pub const fn get_ref(&self) -> &W {
        &self.writer
    }

    /// The writer, to change.
    pub const fn get_mut(&mut self) -> &mut W {
        &mut self.writer
    }

    /// The writer. It is not flushed. After a call of your own to `push_some`, call `try_flush`
    /// first, to get any error that was kept.
    pub fn into_inner(self) -> W {
        self.writer
    }

    /// It tests first, as `take` would store a `None` at each write.
    #[inline]
    fn report_kept(&mut self) -> io::Result<()> {
        if self.kept.is_none() { Ok(()) } else { self.kept.take().map_or(Ok(()), Err) }
    }
}

impl<W: Write> CheckedSink for FromWriter<W> {
    type Item = u8;
    type Error = io::Error;

    #[inline]
    fn try_push(&mut self, item: u8) -> Result<(), Rejected<u8, io::Error>> {
        self.try_push_slice(&[item]).map_err(|error| Rejected { item, error })
    }

    #[inline]
    fn try_push_slice(&mut self, items: &[u8]) -> io::Result<()> {
        self.report_kept()?;
        self.writer.write_all(items)
    }

    #[inline]
    fn push_some(&mut self, items: &[u8]) -> usize {
        let mut rest = items;
        while self.kept.is_none() && !rest.is_empty() {
            match write_some(&mut self.writer, rest) {
                Ok(count) if count >= rest.len() => return items.len(),
                Ok(count) => rest = rest.get(count..).unwrap_or_default(),
                Err(error) => self.kept = Some(error),
            }
        }
        items.len().wrapping_sub(rest.len())
    }

    fn try_flush(&mut self) -> io::Result<()> {
        self.report_kept()?;
        self.writer.flush()
    }

    #[inline]
    fn sure_room(&self, _: Token) -> Room {
        Room::PassesOn
    }

    #[inline]
    fn finish_call(&mut self, ending: Ending, _: Token) -> io::Result<()> {
        if must_flush::<W>(ending) { self.try_flush() } else { self.report_kept() }
    }
}

// Leaves the writer out, as it may hold the bytes.
impl<W> fmt::Debug for FromWriter<W> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FromWriter").finish_non_exhaustive()
    }
}

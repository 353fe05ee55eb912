//! What the two sinks over an `io::Write` share.

use crate::{cast, sink::Ending};
use core::mem;
use std::io::{self, ErrorKind, Write};

/// Writes at least one of `bytes`, and tells how many.
#[inline(always)]
pub(super) fn write_some(writer: &mut impl Write, bytes: &[u8]) -> io::Result<usize> {
    loop {
        match writer.write(bytes) {
            Ok(0) => return Err(ErrorKind::WriteZero.into()),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            result => return result,
        }
    }
}

/// Whether a call must flush a `W`, as no one could see a failure to do so after this ending.
#[inline]
pub(super) fn must_flush<W>(ending: Ending) -> bool {
    // `Stdout` buffers, but has no destructor.
    ending.consumed && (mem::needs_drop::<W>() || cast::same::<W, io::Stdout>())
}

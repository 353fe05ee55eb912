//! `?` cannot turn a `Rejected` into an error type that it knows nothing of. The recipes have the fix.

use checked_sink::*;

fn end_line<S: CheckedSink<Item = u8>>(sink: &mut S) -> Result<(), S::Error> {
    sink.try_push(b'\n')?;
    Ok(())
}

fn main() {}

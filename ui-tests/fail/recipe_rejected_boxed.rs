//! A `Rejected` holds its item, which may be a borrow. The recipes have the fix.

use checked_sink::*;

fn add<'a>(
    word: &'a str,
    sink: &mut CheckedSlice<&'a str>,
) -> Result<(), Box<dyn std::error::Error>> {
    sink.try_push(word)?;
    Ok(())
}

fn main() {}

//! What the examples with arguments share: decoding, each file format, and how they end.
#![allow(dead_code, reason = "no example uses all of it")]

pub mod ids;
pub mod obj;

use std::{
    fs,
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

/// Reads UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
/// Bytes that are neither become U+FFFD, which no number can hold. Invisible characters are left
/// out.
pub fn read(path: &Path) -> Result<String, String> {
    let bytes = fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let utf16 = |unit: fn([u8; 2]) -> u16| -> String {
        let units = bytes.chunks(2).map(|pair| pair.try_into().map_or(0xfffd, unit));
        String::from_utf16_lossy(&units.collect::<Vec<u16>>())
    };
    let mut text = match bytes[..] {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => utf16(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => utf16(u16::from_be_bytes),
        _ => String::from_utf8_lossy(&bytes).into_owned(),
    };
    // Step by step, so that no more than two copies are held at once.
    drop(bytes);
    text.retain(|character| !is_invisible(character));
    text = text.replace("\r\n", "\n");
    Ok(text.replace('\r', "\n"))
}

/// Byte-order marks, soft hyphens, and the marks of zero width that text picks up when it is
/// pasted.
fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{200b}'..='\u{200f}'
            | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fe00}'..='\u{fe0f}'
            | '\u{feff}'
    )
}

/// A reader that closes the pipe early, as `head` does, has had all that it wants.
pub fn printed(result: io::Result<()>) -> Result<(), String> {
    match result {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print: {error}"))
        }
        _ => Ok(()),
    }
}

/// An error is one line on standard error, and exit status 1.
pub fn exit(result: Result<(), String>) -> ExitCode {
    let Err(message) = result else { return ExitCode::SUCCESS };
    // If standard error is closed too, the status is all that can be said.
    let _ = writeln!(io::stderr(), "{message}");
    ExitCode::FAILURE
}

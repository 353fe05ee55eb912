//! What the examples with arguments share: decoding, each file format, and how they end.
#![allow(dead_code, reason = "no example uses all of it")]

pub mod ids;
pub mod obj;

use std::{
    env,
    ffi::OsString,
    fs,
    io::{self, Write},
    path::Path,
    process::ExitCode,
};

/// Reads UTF-8, or the encoding that a byte-order mark names, and ends every line with `\n`.
/// Other bytes become U+FFFD, which no number can hold.
pub fn read(path: &Path) -> Result<String, String> {
    let bytes = fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    let text = encoding_rs::UTF_8.decode(&bytes).0.replace("\r\n", "\n");
    drop(bytes);
    Ok(text.replace('\r', "\n"))
}

/// The program's arguments, with `--option=value` as two.
pub fn arguments() -> impl Iterator<Item = OsString> {
    env::args_os().skip(1).flat_map(|argument| {
        match argument
            .to_str()
            .filter(|text| text.starts_with("--"))
            .and_then(|text| text.split_once('='))
        {
            Some((option, value)) => vec![option.into(), value.into()],
            None => vec![argument],
        }
    })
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

/// Prints `usage` if an argument asks for help, and otherwise runs the program. An error is one
/// line on standard error, and exit status 1.
pub fn main(usage: &str, run: impl FnOnce() -> Result<(), String>) -> ExitCode {
    let wants_help = arguments().any(|argument| argument == "--help" || argument == "-h");
    let result = if wants_help { printed(writeln!(io::stdout(), "{usage}")) } else { run() };
    let Err(message) = result else { return ExitCode::SUCCESS };
    // If standard error is closed too, the status is all that can be said.
    let _ = writeln!(io::stderr(), "{message}");
    ExitCode::FAILURE
}

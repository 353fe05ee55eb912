//! Prints the ids that two sorted files share, one a line.
//!
//!     cargo run --example common_ids -- examples/samples/orders.csv examples/samples/shipped.txt
//!
//! Ids are unsigned. A file is a list of them, separated by commas, semicolons, tabs or spaces, or
//! a table with a column named `id`. `--column NAME` names another column for both files. Given
//! twice, it names one for each. Titles above the ids are skipped, and standard error names each.
//! `text/ids.rs` has the rules.

mod text;

use checked_sink::{
    CheckedVec, Delimited, Sorted, back_inserter, checked_copy, checked_set_intersection,
    checked_unique_copy,
};
use std::{
    io::{self, BufWriter},
    path::{Path, PathBuf},
    process::ExitCode,
};
use text::ids::Ids;

const USAGE: &str = "usage: common_ids A B [--capacity N] [--column NAME [--column NAME_IN_B]]";

/// The file's ids, without repeats. It adds a note for each line that it skips.
fn read_ids(
    path: &Path,
    column: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<Vec<u64>, String> {
    let in_file = |message: String| format!("{}: {message}", path.display());
    let text = text::read(path)?;
    let Ids { ids, titles } = text::ids::parse(&text, column).map_err(in_file)?;
    let note = |(title, line)| in_file(format!("line {line}: skipped the title {title:?}"));
    notes.extend(titles.into_iter().map(note));
    let (ids, lines): (Vec<u64>, Vec<usize>) = ids.into_iter().unzip();
    let sorted = Sorted::new(&ids).map_err(|fault| {
        let at = fault.index();
        in_file(format!("line {}: not sorted: {} comes after {}", lines[at], ids[at], ids[at - 1]))
    })?;
    let mut unique = Vec::new();
    checked_unique_copy(sorted, back_inserter(&mut unique))
        .map_err(|error| in_file(error.to_string()))?;
    Ok(unique)
}

fn run() -> Result<(), String> {
    let (mut paths, mut capacity, mut columns) = (Vec::new(), usize::MAX, Vec::new());
    let mut arguments = text::arguments();
    while let Some(argument) = arguments.next() {
        if argument == "--capacity" {
            let number = arguments.next().and_then(|number| number.to_str()?.parse().ok());
            capacity = number.ok_or(format!("--capacity needs a whole number; {USAGE}"))?;
        } else if argument == "--column" {
            let name = arguments.next().and_then(|name| name.into_string().ok());
            // A number could not be told from an id.
            let name = name.map(|name| name.trim().to_owned());
            let name = name.filter(|name| !name.is_empty() && text::ids::id(name).is_none());
            columns.push(name.ok_or(format!("--column takes a name, and no number; {USAGE}"))?);
        } else {
            paths.push(PathBuf::from(argument));
        }
    }
    let [a, b] = &paths[..] else { return Err(USAGE.into()) };
    if columns.len() > 2 {
        return Err(format!("there are more columns than files; {USAGE}"));
    }
    let mut notes = Vec::new();
    let a = read_ids(a, columns.first().map(String::as_str), &mut notes)?;
    let b = read_ids(b, columns.last().map(String::as_str), &mut notes)?;

    // No intersection is longer than its shorter input.
    let capacity = capacity.min(a.len()).min(b.len());
    let mut common = CheckedVec::<u64>::try_with_capacity(capacity)
        .map_err(|error| format!("capacity {capacity}: {error}"))?;
    checked_set_intersection(&a, &b, &mut common).map_err(|error| error.to_string())?;

    text::printed(checked_copy(notes, Delimited::terminated(io::stderr(), "\n")).map(drop))?;
    // The call consumes the writer, so it flushes it too.
    let output = Delimited::<u64, _>::terminated(BufWriter::new(io::stdout().lock()), "\n");
    text::printed(checked_copy(&common, output).map(drop))
}

fn main() -> ExitCode {
    text::main(USAGE, run)
}

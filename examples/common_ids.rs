//! Prints the ids that two sorted files share, one a line.
//!
//! Ids are unsigned, and separated by commas, semicolons or white space. A first
//! line in which no word starts like a number is a header.

mod text;

use checked_sink::{
    CheckedVec, Delimited, Sorted, back_inserter, checked_copy, checked_set_intersection,
    checked_unique_copy,
};
use std::{
    env,
    io::{self, BufWriter, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

const USAGE: &str = "usage: common_ids A B [--capacity N]";

fn words(line: &str) -> impl Iterator<Item = &str> {
    let words = line.split(|c: char| c == ',' || c == ';' || c.is_whitespace());
    words.map(|word| word.trim_matches('"')).filter(|word| !word.is_empty())
}

fn is_header(line: &str) -> bool {
    !words(line)
        .any(|word| word.trim_start_matches(['-', '+', '.', '\'']).starts_with(char::is_numeric))
}

/// The file's ids, without repeats.
fn read_ids(path: &Path) -> Result<Vec<u64>, String> {
    let text: String = text::read(path)?;
    let place =
        |(line, word): (usize, usize)| format!("{}: line {line}, word {word}", path.display());
    let mut lines =
        text.lines().zip(1..).filter(|(line, _)| words(line).next().is_some()).peekable();
    lines.next_if(|(line, _)| is_header(line));

    let (mut ids, mut places): (Vec<u64>, Vec<(usize, usize)>) = (Vec::new(), Vec::new());
    for (line, number) in lines {
        for (word, column) in words(line).zip(1..) {
            let at: (usize, usize) = (number, column);
            ids.push(
                word.parse()
                    .map_err(|error| format!("{}: {word:?} is not an id: {error}", place(at)))?,
            );
            places.push(at);
        }
    }

    let sorted: Sorted<'_, u64> = Sorted::new(&ids).map_err(|fault| {
        let index: usize = fault.index();
        format!(
            "{}: not sorted: {} comes after {}",
            place(places[index]),
            ids[index],
            ids[index - 1]
        )
    })?;
    let mut unique: Vec<u64> = Vec::new();
    checked_unique_copy(sorted, back_inserter(&mut unique))
        .map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(unique)
}

fn run() -> Result<(), String> {
    let (mut paths, mut capacity): (Vec<PathBuf>, usize) = (Vec::new(), usize::MAX);
    let mut arguments = env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        if argument == "--capacity" {
            let number: Option<usize> =
                arguments.next().and_then(|number| number.to_str()?.parse().ok());
            capacity = number.ok_or(format!("--capacity needs a whole number; {USAGE}"))?;
        } else {
            paths.push(argument.into());
        }
    }
    let [a, b] = &paths[..] else { return Err(USAGE.into()) };
    let (a, b): (Vec<u64>, Vec<u64>) = (read_ids(a)?, read_ids(b)?);

    // No intersection is longer than its shorter input.
    let capacity: usize = capacity.min(a.len()).min(b.len());
    let mut common = CheckedVec::<u64>::try_with_capacity(capacity)
        .map_err(|error| format!("capacity {capacity}: {error}"))?;
    checked_set_intersection(&a, &b, &mut common).map_err(|error| error.to_string())?;

    let mut output = BufWriter::new(io::stdout().lock());
    text::printed(
        checked_copy(common.into_vec(), Delimited::<u64, _>::terminated(&mut output, "\n"))
            .and_then(|_| output.flush()),
    )
}

fn main() -> ExitCode {
    text::exit(run())
}

//! Reads the values of a list or of a table's column of ids, each with its place.

use super::words::{is_named, words};
use std::fmt;

/// Where a value stands. All count from 1.
#[derive(Clone, Copy)]
pub enum Place {
    Word { line: usize, word: usize },
    Cell { line: usize, column: usize },
}

impl fmt::Display for Place {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word { line, word } => write!(formatter, "line {line}, word {word}"),
            Self::Cell { line, column } => write!(formatter, "line {line}, column {column}"),
        }
    }
}

struct Row {
    line: usize,
    cells: Vec<String>,
}

pub fn list(lines: &[&str], start: usize) -> Vec<(String, Place)> {
    let numbered = lines.iter().zip(1..).skip(start);
    numbered
        .flat_map(|(text, line)| {
            words(text)
                .zip(1..)
                .map(move |(value, word)| (value.into(), Place::Word { line, word }))
        })
        .collect()
}

/// `None` if the line at `header` heads no table of several columns, and so is a title over a list.
pub fn id_column(
    lines: &[&str],
    header: usize,
    delimiter: u8,
    name: &str,
) -> Result<Option<Vec<(String, Place)>>, String> {
    let table = rows(&lines[header..].join("\n"), header + 1, delimiter)?;
    let Some((Row { line, cells: names }, rows)) = table.split_first() else { return Ok(None) };

    let found: Vec<usize> =
        (0..names.len()).filter(|&index| is_named(&names[index], name)).collect();
    let mut widths = rows.iter().map(|row| row.cells.len());
    let is_table = if delimiter == b' ' {
        widths.max() == Some(names.len())
    } else {
        !found.is_empty() || widths.any(|width| width == names.len())
    };
    if names.len() < 2 || !is_table {
        return Ok(None);
    }
    let [index] = found[..] else {
        return Err(no_id_column(*line, names, name));
    };
    let value_in = |Row { line, cells }: &Row| {
        // Either way, a cell may have slipped into the wrong column.
        if cells.len() > names.len() || (delimiter == b' ' && cells.len() < names.len()) {
            return Err(format!("line {line}: {} cells under {names:?}", cells.len()));
        }
        let place = Place::Cell { line: *line, column: index + 1 };
        Ok((cells.get(index).cloned().unwrap_or_default(), place))
    };
    rows.iter().map(value_in).collect::<Result<_, _>>().map(Some)
}

/// The error for the header at this index, which is all numbers.
pub fn numbered_header_error(lines: &[&str], header: usize, delimiter: u8, name: &str) -> String {
    match rows(lines[header], header + 1, delimiter) {
        Ok(rows) => no_id_column(header + 1, rows.first().map_or(&[], |row| &row.cells), name),
        Err(error) => error,
    }
}

fn no_id_column(line: usize, names: &[String], name: &str) -> String {
    let fault = format!("line {line}: one column must be named {name}, and they are {names:?}");
    format!("{fault}; to read another, give --column NAME")
}

/// The rows that are not blank, without the empty cells at their ends.
fn rows(text: &str, first_line: usize, delimiter: u8) -> Result<Vec<Row>, String> {
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(delimiter).has_headers(false).flexible(true);
    let mut rows = Vec::new();
    for record in reader.from_reader(text.as_bytes()).records() {
        let record = record.map_err(|error| error.to_string())?;
        let start = record.position().ok_or("a row has no position")?;
        // A record starts at the blank lines before it.
        let blank = text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n');
        let line = first_line + start.line() as usize - 1 + blank.count();
        let cells = record.iter().map(|cell| cell.trim().trim_matches('"').to_owned());
        let mut cells: Vec<String> = cells.filter(|c| delimiter != b' ' || !c.is_empty()).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        if !cells.is_empty() {
            rows.push(Row { line, cells });
        }
    }
    // The reader lets a quote that is left open swallow the rest of the file.
    let is_open =
        |row: &&Row| row.cells.concat().contains('\n') && text.matches('"').count() % 2 == 1;
    match rows.last().filter(is_open) {
        Some(row) if delimiter != b' ' => {
            Err(format!("line {}: a quote is never closed", row.line))
        }
        _ => Ok(rows),
    }
}

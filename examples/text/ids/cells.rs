//! Reads the values of a list or of a table's column of ids, each with its place.

use super::{
    number,
    words::{is_named, is_numeric, is_total, words},
};
use std::{collections::BTreeSet, fmt, iter};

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
    text: &str,
    header: usize,
    delimiter: u8,
    name: &str,
) -> Result<Option<Vec<(String, Place)>>, String> {
    let text = text.splitn(header + 1, '\n').last().unwrap_or_default();
    // The rows are read twice, so that only one is held at a time.
    let mut table = rows(text, header + 1, delimiter);
    let Some(Row { line, cells: names }) = table.next().transpose()? else { return Ok(None) };
    let widths: BTreeSet<usize> =
        table.map(|row| row.map(|row| row.cells.len())).collect::<Result<_, _>>()?;

    let found: Vec<usize> =
        (0..names.len()).filter(|&index| is_named(&names[index], name)).collect();
    let is_table = if delimiter == b' ' {
        widths.last() == Some(&names.len())
    } else {
        !found.is_empty() || widths.contains(&names.len())
    };
    if names.len() < 2 || !is_table {
        return Ok(None);
    }
    let [index] = found[..] else {
        return Err(no_id_column(line, &names, name));
    };
    // The sum of the ids so far, while each row has started with a number.
    let mut sum: Option<u64> = Some(0);
    let value_in = |row: Result<Row, String>| {
        let Row { line, cells } = row?;
        // Either way, a cell may have slipped into the wrong column.
        if cells.len() > names.len() || (delimiter == b' ' && cells.len() < names.len()) {
            return Err(format!("line {line}: {} cells under {names:?}", cells.len()));
        }
        let value = cells.get(index).cloned().unwrap_or_default();
        let (id, label) = (number(&value).unwrap_or(0), &cells[0]);
        if !is_numeric(label) && id > 0 && (sum.take() == Some(id) || is_total(label)) {
            return Err(format!("line {line}: {cells:?} looks like a row of totals"));
        }
        sum = sum.map(|sum| sum.saturating_add(id));
        Ok((value, Place::Cell { line, column: index + 1 }))
    };
    rows(text, header + 1, delimiter).skip(1).map(value_in).collect::<Result<_, _>>().map(Some)
}

/// The error for the header at this index, which is all numbers.
pub fn numbered_header_error(lines: &[&str], header: usize, delimiter: u8, name: &str) -> String {
    match rows(lines[header], header + 1, delimiter).next().transpose() {
        Ok(row) => no_id_column(header + 1, &row.map_or(Vec::new(), |row| row.cells), name),
        Err(error) => error,
    }
}

fn no_id_column(line: usize, names: &[String], name: &str) -> String {
    let fault = format!("line {line}: one column must be named {name}, and they are {names:?}");
    format!("{fault}; to read another, give --column NAME")
}

/// The rows that are not blank, without the empty cells at their ends.
fn rows(text: &str, first_line: usize, delimiter: u8) -> impl Iterator<Item = Result<Row, String>> {
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(delimiter).has_headers(false).flexible(true);
    let mut records = reader.from_reader(text.as_bytes()).into_records().peekable();
    let rows = iter::from_fn(move || Some((records.next()?, records.peek().is_none())));
    let rows = rows.map(move |(record, is_last)| {
        let record = record.map_err(|error| error.to_string())?;
        let start = record.position().ok_or("a row has no position")?;
        // A record starts at the blank lines before it.
        let blank = text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n');
        let line = first_line + start.line() as usize - 1 + blank.count();
        let cells = record.iter().map(|cell| cell.trim().trim_matches('"').to_owned());
        let mut cells: Vec<String> = cells.filter(|c| delimiter != b' ' || !c.is_empty()).collect();
        cells.truncate(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        // The reader lets a quote that is left open swallow the rest of the file.
        let may_be_open = is_last && delimiter != b' ' && cells.concat().contains('\n');
        if may_be_open && text.matches('"').count() % 2 == 1 {
            return Err(format!("line {line}: a quote is never closed"));
        }
        Ok(Row { line, cells })
    });
    rows.filter(|row| !row.as_ref().is_ok_and(|row| row.cells.is_empty()))
}

//! Reads ids from a list, or from the column of a table that is named `id`.

use std::{fmt, num::ParseIntError};

const DELIMITERS: [u8; 4] = *b",;\t|";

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

/// What a file holds.
pub struct Ids {
    pub values: Vec<u64>,
    /// The place of each value.
    pub places: Vec<Place>,
    /// A message for each title or comment, as one may be a mistyped id.
    pub skipped: Vec<String>,
}

pub fn parse(text: &str) -> Result<Ids, String> {
    let lines: Vec<&str> = text.lines().collect();
    let header = find_header(&lines);
    let column = header.map_or(Ok(None), |header| id_column(&lines, header))?;
    let comments = lines.iter().take_while(|line| is_comment(line) || is_blank(line)).count();
    let start = header.map_or(comments, |at| at + 1);
    let used_header = header.filter(|&at| column.is_some() || words(lines[at]).all(is_id));
    if column.is_none() {
        refuse_numbered_columns(&lines, start)?;
    }
    let cells = column.unwrap_or_else(|| list(&lines, start));
    let has_titles = header.is_some_and(|at| at > comments);
    if cells.is_empty() && has_titles && !lines.iter().any(|line| words(line).any(is_id)) {
        return Err("text, but no ids and no column named id".into());
    }
    let id_at = |(value, place): (String, Place)| match number(&value) {
        Ok(id) => Ok((id, place)),
        Err(_) if value.is_empty() => Err(format!("{place}: the cell is empty")),
        Err(error) => Err(format!("{place}: {value:?} is not an id: {error}")),
    };
    let (values, places) = cells.into_iter().map(id_at).collect::<Result<_, _>>()?;
    let skipped = (0..start)
        .filter(|&at| Some(at) != used_header && !is_blank(lines[at]))
        .map(|at| format!("line {}: skipped the title {:?}", at + 1, lines[at].trim()))
        .collect();
    Ok(Ids { values, places, skipped })
}

/// A spreadsheet may save 12 as `12.0` or `12,00`. But `12.000` could be twelve thousand.
fn number(value: &str) -> Result<u64, ParseIntError> {
    let is_zeros =
        |digits: &str| !matches!(digits, "" | "000") && digits.bytes().all(|d| d == b'0');
    let whole = value.split_once(['.', ',']).filter(|(_, fraction)| is_zeros(fraction));
    whole.map_or(value, |(whole, _)| whole).parse()
}

/// What is in quotes is one word. So is a number whose digits are grouped by spaces that do not break.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut quoted = false;
    let words = line.split(move |c: char| {
        quoted ^= c == '"';
        let is_space = c.is_whitespace() && !matches!(c, '\u{a0}' | '\u{2007}' | '\u{202f}');
        !quoted && (c == ',' || c == ';' || is_space)
    });
    words.map(|word| unquoted(word.trim()).trim()).filter(|word| !word.is_empty())
}

fn unquoted(word: &str) -> &str {
    word.strip_prefix('"').and_then(|word| word.strip_suffix('"')).map_or(word, unquoted)
}

fn is_blank(line: &str) -> bool {
    words(line).next().is_none()
}

fn is_comment(line: &str) -> bool {
    line.trim_start_matches([' ', '"']).starts_with('#')
}

fn is_numeric(word: &str) -> bool {
    word.trim_start_matches(['-', '+', '.', '\'', '"']).starts_with(char::is_numeric)
}

fn is_id(name: &str) -> bool {
    name.trim_start_matches('#').trim().trim_matches('"').eq_ignore_ascii_case("id")
}

fn names_id(line: &str, delimiter: u8) -> bool {
    line.split(char::from(delimiter)).any(is_id)
}

/// Above the first line of numbers alone: a line that names an `id` column, which is a comment only
/// if no other does. Failing that, the last line with no number, above any that starts with one.
fn find_header(lines: &[&str]) -> Option<usize> {
    let filled = lines.iter().copied().enumerate().filter(|(_, line)| !is_blank(line));
    let top = filled.take_while(|(_, line)| !words(line).all(is_numeric));
    let named = top.clone().filter(|(_, line)| DELIMITERS.iter().any(|&d| names_id(line, d)));
    let unnamed = top
        .take_while(|(_, line)| !words(line).next().is_some_and(is_numeric))
        .filter(|(_, line)| !is_comment(line) && !words(line).any(is_numeric));
    named.min_by_key(|(_, line)| is_comment(line)).or_else(|| unnamed.last()).map(|(at, _)| at)
}

fn list(lines: &[&str], start: usize) -> Vec<(String, Place)> {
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
fn id_column(lines: &[&str], header: usize) -> Result<Option<Vec<(String, Place)>>, String> {
    let text: &str = lines[header];
    let rank = |&d: &u8| (names_id(text, d), text.matches(char::from(d)).count());
    let best: Option<u8> = DELIMITERS.into_iter().max_by_key(rank);
    let delimiter: u8 = best.filter(|&d| text.contains(char::from(d))).unwrap_or(b' ');
    let table: Vec<Row> = rows(&lines[header..].join("\n"), header + 1, delimiter)?;
    let Some((Row { line, cells: names }, rows)) = table.split_first() else { return Ok(None) };

    let found: Vec<usize> = (0..names.len()).filter(|&index| is_id(&names[index])).collect();
    let mut widths = rows.iter().map(|row| row.cells.len());
    let is_table: bool = if delimiter == b' ' {
        widths.max() == Some(names.len())
    } else {
        !found.is_empty() || widths.any(|width| width == names.len())
    };
    if names.len() < 2 || !is_table {
        return Ok(None);
    }
    let [index] = found[..] else {
        return Err(no_id_column(*line, names));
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

/// pandas heads a column that has no name with its number, and the row labels with an empty cell.
fn refuse_numbered_columns(lines: &[&str], start: usize) -> Result<(), String> {
    for delimiter in DELIMITERS {
        let first_cell = |line: &str| {
            let (cell, _) = line.split_once(char::from(delimiter))?;
            Some(!is_blank(cell))
        };
        let mut filled = lines.iter().zip(1..).skip(start).filter(|(text, _)| !is_blank(text));
        let Some((top, line)) = filled.next() else { break };
        let labels: Vec<bool> = filled.filter_map(|(text, _)| first_cell(text)).collect();
        if first_cell(top) == Some(false) && !labels.is_empty() && !labels.contains(&false) {
            let names = rows(top, line, delimiter)?.into_iter().flat_map(|row| row.cells);
            return Err(no_id_column(line, &Vec::from_iter(names)));
        }
    }
    Ok(())
}

fn no_id_column(line: usize, names: &[String]) -> String {
    format!("line {line}: one column must be named id, and they are {names:?}")
}

/// The rows that are not blank, without the empty cells at their ends.
fn rows(text: &str, first_line: usize, delimiter: u8) -> Result<Vec<Row>, String> {
    let mut reader = csv::ReaderBuilder::new();
    reader.delimiter(delimiter).has_headers(false).flexible(true);
    let mut rows: Vec<Row> = Vec::new();
    for record in reader.from_reader(text.as_bytes()).records() {
        let record: csv::StringRecord = record.map_err(|error| error.to_string())?;
        let start: &csv::Position = record.position().ok_or("a row has no position")?;
        // A record starts at the blank lines before it.
        let blank = text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n');
        let line: usize = first_line + start.line() as usize - 1 + blank.count();
        let cells = record.iter().map(|cell| cell.trim().trim_matches('"').to_owned());
        let mut cells: Vec<String> = cells.filter(|c| delimiter != b' ' || !c.is_empty()).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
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

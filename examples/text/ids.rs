//! Reads ids from a list, or from the column of a table that has a given name.
//!
//! 1. The header stands above the first line of numbers alone. It is the first line that has the
//!    name, and a comment only if no other line does. If the name starts with a digit, it may
//!    be that line of numbers itself.
//! 2. Failing that, it is the last line with no number, above any line that starts with one.
//! 3. A header of several columns that has the name, or rows to match, heads a table. Exactly one
//!    column must have the name.
//! 4. So does a first line whose first cell is empty, above rows whose first cells are not.
//! 5. Anything else is a list, in which every word is an id. But if a name was given, a file
//!    that looks like a table is refused.
//!
//! Titles and `#` comments above the ids are skipped, and each is reported.

mod cells;
mod header;
mod words;

use cells::Place;
use std::num::ParseIntError;
use words::{is_blank, is_comment, is_named, words};

/// What a file holds.
pub struct Ids {
    pub values: Vec<u64>,
    /// The place of each value.
    pub places: Vec<Place>,
    /// A message for each title or comment, as one may be a mistyped id.
    pub skipped: Vec<String>,
}

pub fn parse(text: &str, given_name: Option<&str>) -> Result<Ids, String> {
    let name = given_name.unwrap_or("id");
    let lines: Vec<&str> = text.lines().collect();
    let mut header = header::find(&lines, name);
    let mut column = match header {
        Some(at) => cells::id_column(text, at, header::delimiter(lines[at], name), name)?,
        None => None,
    };
    let comments = lines.iter().take_while(|line| is_comment(line) || is_blank(line)).count();
    let mut start = header.map_or(comments, |at| at + 1);
    if let (None, Some((at, delimiter))) = (&column, header::find_numbered(&lines, start)) {
        let numbered = cells::id_column(text, at, delimiter, name)?
            .ok_or_else(|| cells::numbered_header_error(&lines, at, delimiter, name))?;
        (header, column, start) = (Some(at), Some(numbered), at + 1);
    }
    if column.is_none() && given_name.is_some() {
        header::refuse_table(&lines, start, name)?;
    }
    let is_name = |word: &str| is_named(word, name);
    let is_only_name = |line: &str| is_name(line) || words(line).all(is_name);
    let used_header = header.filter(|&at| column.is_some() || is_only_name(lines[at]));
    let cells = column.unwrap_or_else(|| cells::list(&lines, start));

    let has_titles = header.is_some_and(|at| at > comments);
    let has_name = |line: &&str| is_name(line) || words(line).any(is_name);
    if cells.is_empty() && has_titles && !lines.iter().any(has_name) {
        return Err(format!("text, but no ids and no column named {name}"));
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

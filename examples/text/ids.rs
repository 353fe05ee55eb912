//! Reads ids from a list, or from the named column of a table, by these rules.
//!
//! 1. The *header* is the first line that has a cell with the name, in any letter case.
//! 2. A *title* is a line at the top that has a letter or starts with `#`, and has no cell of ids
//!    alone. It is skipped. The search for a header ends at the first line that is neither a title
//!    nor blank.
//! 3. Under a header, the rows are CSV, and that column's cell must be an id. A row may be wider
//!    than the header, by empty cells, only if every row is as wide.
//! 4. With no header, the file is a list, and every word must be an id. So `1,10` above `20,30` is
//!    four ids: a table needs a header.
//! 5. A list is refused if a title may be a header or may hold the first id, or if a line starts
//!    with a separator, as a row with an empty cell does.

use csv::{ReaderBuilder, StringRecord, Trim};
use std::io::Read;

const SEPARATORS: [char; 4] = [',', ';', '\t', '|'];

/// An id or a title, and the number of its line.
pub type OnLine<T> = (T, usize);

pub struct Ids<'a> {
    pub ids: Vec<OnLine<u64>>,
    pub titles: Vec<OnLine<&'a str>>,
}

/// `column` is the name that the user gave, if any. Each line of `text` ends in `\n`.
pub fn parse<'a>(text: &'a str, column: Option<&str>) -> Result<Ids<'a>, String> {
    let (name, mut titles) = (column.unwrap_or("id"), Vec::new());
    let mut lines = text.lines().zip(1..).filter(|(line, _)| !is_blank(line)).peekable();
    while let Some(&(line, number)) = lines.peek() {
        let has_name = |&separator: &char| line.split(separator).any(|cell| is_named(cell, name));
        if let Some(separator) = SEPARATORS.into_iter().find(has_name) {
            return Ok(Ids { ids: table(text, number, separator, name)?, titles });
        } else if !is_title(line) {
            break;
        }
        titles.extend(lines.next());
    }
    let cure = match column {
        None => "for a table, give --column NAME",
        Some(_) => "if each table has a name of its own, give --column twice",
    };
    let could_be_table = |number: usize, cause: &str| {
        format!("line {number}: {cause}, and no column is named {name}; {cure}")
    };
    let has_digit = |word: &str| word.contains(char::is_numeric);
    let mut ids = Vec::new();
    for &(title, number) in &titles {
        if let Some(word) = words(title).next().filter(|word| has_digit(word)) {
            return Err(format!(
                "line {number}: {title:?} starts with {word:?}, so it may be a mistyped id"
            ));
        } else if title.rsplit_once([':', '=']).is_some_and(|(_, end)| is_ids(end)) {
            return Err(format!("line {number}: {title:?} may hold the first id"));
        }
    }
    for (line, number) in lines {
        if line.starts_with(SEPARATORS) {
            return Err(could_be_table(number, "the line starts with a separator"));
        } else if !titles.is_empty() && words(line).nth(1).is_some() {
            return Err(could_be_table(number, "several values stand under a title"));
        }
        for word in words(line) {
            ids.push(id_on_line(word, number)?);
        }
    }
    match titles.last() {
        Some(&(title, number)) if ids.is_empty() || column.is_some() => {
            Err(could_be_table(number, &format!("{title:?} may be a header")))
        }
        _ => Ok(Ids { ids, titles }),
    }
}

/// The named column of the table whose header is on this line.
fn table(
    text: &str,
    header: usize,
    separator: char,
    name: &str,
) -> Result<Vec<OnLine<u64>>, String> {
    let text = text.splitn(header, '\n').last().unwrap_or_default();
    // A blank row goes after the text. Only a quote that is never closed can swallow it.
    let end = format!("\n{separator}");
    let mut reader = ReaderBuilder::new();
    reader.delimiter(separator as u8).has_headers(false).flexible(true).trim(Trim::All);
    let mut rows =
        reader.from_reader(text.as_bytes().chain(end.as_bytes())).into_records().peekable();
    let (mut names, mut column, mut ids) = (StringRecord::new(), 0, Vec::new());
    // The narrowest row, and the widest with its line.
    let (mut narrowest, mut widest) = (usize::MAX, (0, 0));
    while let Some(row) = rows.next() {
        let row = row.map_err(|error| error.to_string())?;
        let start = row.position().ok_or("a row has no position")?;
        // A row starts at the empty lines before it.
        let empty = text.bytes().skip(start.byte() as usize).take_while(|&byte| byte == b'\n');
        let line = header + start.line() as usize - 1 + empty.count();
        let Some(last) = (0..row.len()).rfind(|&index| !row[index].is_empty()) else { continue };
        let fault = if rows.peek().is_none() {
            "a quote is never closed".into()
        } else if names.is_empty() {
            let named = Vec::from_iter((0..row.len()).filter(|&index| is_named(&row[index], name)));
            if let [only] = named[..] {
                (names, column) = (row, only);
                continue;
            }
            format!("{} columns are named {name}", named.len())
        } else if last >= names.len() {
            format!("{} cells stand under a header of {}", last + 1, names.len())
        } else if is_named(row[0].trim_end_matches(':'), "total") {
            "this is a row of totals".into()
        } else {
            match row.get(column).map(unquoted) {
                None => format!("the row has no cell in the column {name}"),
                Some("") => format!("the row's cell in the column {name} is empty"),
                Some(cell) => {
                    ids.push(id_on_line(cell, line)?);
                    narrowest = narrowest.min(row.len());
                    widest = if row.len() > widest.0 { (row.len(), line) } else { widest };
                    continue;
                }
            }
        };
        return Err(format!("line {line}: {fault}"));
    }
    let (width, line) = widest;
    if width > names.len().max(narrowest) {
        return Err(format!(
            "line {line}: {width} cells stand under a header of {}, and other rows have fewer, so \
             a cell may hold a stray separator",
            names.len()
        ));
    }
    Ok(ids)
}

fn id_on_line(word: &str, line: usize) -> Result<OnLine<u64>, String> {
    Ok((id(word).ok_or_else(|| format!("line {line}: {word:?} is not an id"))?, line))
}

/// A spreadsheet may save 12 as `12.0` or `12,00`. But `12.000` could be twelve thousand.
pub fn id(word: &str) -> Option<u64> {
    let is_zeros =
        |digits: &str| !matches!(digits, "" | "000") && digits.bytes().all(|d| d == b'0');
    let whole = word.split_once(['.', ',']).filter(|(_, fraction)| is_zeros(fraction));
    whole.map_or(word, |(whole, _)| whole).parse().ok()
}

/// What is in quotes is one word.
fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut quoted = false;
    let words = line.split(move |character| {
        quoted ^= character == '"';
        !quoted && matches!(character, ',' | ';' | '\t' | ' ')
    });
    words.map(unquoted).filter(|word| !word.is_empty())
}

fn unquoted(cell: &str) -> &str {
    let cell = cell.trim();
    cell.strip_prefix('"').and_then(|cell| cell.strip_suffix('"')).unwrap_or(cell).trim()
}

fn is_named(cell: &str, name: &str) -> bool {
    unquoted(cell).to_lowercase() == name.to_lowercase()
}

fn is_blank(line: &str) -> bool {
    line.split(SEPARATORS).all(|cell| unquoted(cell).is_empty())
}

fn is_ids(cell: &str) -> bool {
    !is_blank(cell) && words(cell).all(|word| id(word).is_some())
}

fn is_title(line: &str) -> bool {
    (line.contains(char::is_alphabetic) || line.starts_with('#'))
        && !line.split(SEPARATORS).any(is_ids)
}

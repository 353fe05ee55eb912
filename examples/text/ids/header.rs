//! Finds the header, and the delimiter that it uses.

use super::words::{is_blank, is_comment, is_named, is_numeric, words};

const DELIMITERS: [u8; 4] = *b",;\t|";

/// The index of the header among `lines`.
pub fn find(lines: &[&str], name: &str) -> Option<usize> {
    let filled = lines.iter().copied().enumerate().filter(|(_, line)| !is_blank(line));
    let top = filled.clone().take_while(|(_, line)| !words(line).all(is_numeric));
    let named =
        top.clone().filter(|(_, line)| DELIMITERS.iter().any(|&d| has_column(line, d, name)));
    if let Some((at, _)) = named.min_by_key(|(_, line)| is_comment(line)) {
        return Some(at);
    }
    let mut numbers = filled.skip(top.clone().count());
    if let (Some((at, line)), Some(_)) = (numbers.next(), numbers.next()) {
        // Under a line with as many words, it could as well be the first row.
        let is_header =
            |above: &str| !is_comment(above) && words(above).count() == words(line).count();
        if has_name(line, name) && !top.clone().any(|(_, above)| is_header(above)) {
            return Some(at);
        }
    }
    top.take_while(|(_, line)| !words(line).next().is_some_and(is_numeric))
        .filter(|(_, line)| !is_comment(line) && !words(line).any(is_numeric))
        .last()
        .map(|(at, _)| at)
}

/// The delimiter that sets off `name`, or else the commonest, or else a space.
pub fn delimiter(header: &str, name: &str) -> u8 {
    let rank = |&d: &u8| (has_column(header, d, name), header.matches(char::from(d)).count());
    let best = DELIMITERS.into_iter().max_by_key(rank);
    best.filter(|&d| header.contains(char::from(d))).unwrap_or(b' ')
}

/// The index and the delimiter of a header of numbers, if `lines` has one from `start` on.
/// pandas heads a column that has no name with its number, and the row labels with an empty cell.
pub fn find_numbered(lines: &[&str], start: usize) -> Option<(usize, u8)> {
    let top = (start..lines.len()).find(|&at| !is_blank(lines[at]))?;
    let heads_labels = |&delimiter: &u8| {
        let has_label = |line: &str| Some(!is_blank(line.split_once(char::from(delimiter))?.0));
        let rows = lines[top + 1..].iter().filter(|line| !is_blank(line));
        let labels: Vec<bool> = rows.filter_map(|line| has_label(line)).collect();
        has_label(lines[top]) == Some(false) && !labels.is_empty() && !labels.contains(&false)
    };
    Some((top, DELIMITERS.into_iter().find(heads_labels)?))
}

/// Fails if the lines from `start` on could be the rows of a table, under the last title.
pub fn refuse_table(lines: &[&str], start: usize, name: &str) -> Result<(), String> {
    let is_title = |line: &&str| !is_blank(line) && (!is_comment(line) || has_name(line, name));
    let Some(at) = lines[..start].iter().rposition(is_title) else { return Ok(()) };
    let width = |line: &&str| words(line).count().max(line.split([',', ';', '\t']).count());
    let (title, columns) = (lines[at].trim(), width(&lines[at]));
    let widest = lines[start..].iter().filter(|line| !is_blank(line)).map(width).max();
    // R leaves the column of row labels out of its header.
    let fits = columns > 1 && widest.is_some_and(|widest| (2..=columns + 1).contains(&widest));
    if !fits && words(title).any(|word| word.parse::<u64>().is_err()) {
        return Ok(());
    }
    let fault = if has_name(title, name) { "cannot tell the ids of" } else { "there is no" };
    Err(format!("line {}: {fault} column {name} in {title:?}", at + 1))
}

fn has_name(line: &str, name: &str) -> bool {
    words(line).any(|word| is_named(word, name)) || has_column(line, delimiter(line, name), name)
}

fn has_column(line: &str, delimiter: u8, name: &str) -> bool {
    line.split(char::from(delimiter)).any(|cell| is_named(cell, name))
}

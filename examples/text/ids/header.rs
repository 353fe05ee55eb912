//! Finds the header, and the delimiter that it uses.

use super::words::{is_blank, is_comment, is_named, is_numeric, words};

const DELIMITERS: [u8; 4] = *b",;\t|";

/// The index of the header among `lines`.
pub fn find(lines: &[&str], name: &str) -> Option<usize> {
    let filled = lines.iter().copied().enumerate().filter(|(_, line)| !is_blank(line));
    let top = filled.take_while(|(_, line)| !words(line).all(is_numeric));
    let named =
        top.clone().filter(|(_, line)| DELIMITERS.iter().any(|&d| has_column(line, d, name)));
    if let Some((at, _)) = named.min_by_key(|(_, line)| is_comment(line)) {
        return Some(at);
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

fn has_column(line: &str, delimiter: u8, name: &str) -> bool {
    line.split(char::from(delimiter)).any(|cell| is_named(cell, name))
}

//! The words of a line, and what each looks like.

/// What is in quotes is one word. So is a number whose digits are grouped by spaces that do not
/// break.
pub fn words(line: &str) -> impl Iterator<Item = &str> {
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

pub fn is_blank(line: &str) -> bool {
    words(line).next().is_none()
}

pub fn is_comment(line: &str) -> bool {
    line.trim_start_matches([' ', '"']).starts_with('#')
}

pub fn is_numeric(word: &str) -> bool {
    word.trim_start_matches(['-', '+', '.', '\'', '"']).starts_with(char::is_numeric)
}

pub fn is_total(label: &str) -> bool {
    let names = ["total", "totals", "subtotal", "grand total", "sum"];
    names.iter().any(|name| is_named(label.trim_end_matches(':'), name))
}

/// Whether this cell of a header is `name`, in any letter case.
pub fn is_named(cell: &str, name: &str) -> bool {
    let plain = |text: &str| text.trim_start_matches('#').trim().trim_matches('"').to_lowercase();
    plain(cell) == plain(name)
}

//! The punctuation of words and lists, as people type them and other programs print them.

use std::fmt;

use anyhow::{Result, ensure};

use crate::report::warn;

pub const OPENING: [char; 3] = ['[', '(', '{'];
pub const CLOSING: [char; 3] = [']', ')', '}'];
pub const QUOTES: [char; 2] = ['"', '\''];
/// What parts the cells of a row.
pub const COMMAS: [char; 2] = [',', ';'];

/// The start of some input, short enough for a message and safe for a terminal.
pub fn excerpt(text: &str) -> String {
    let (mut shown, mut characters) = (String::new(), text.chars());
    for character in characters.by_ref().take(300) {
        match character.is_control() {
            true => shown.extend(character.escape_debug()),
            false => shown.push(character),
        }
    }
    format!("'{shown}{}'", if characters.next().is_some() { "..." } else { "" })
}

/// Writes items with `separator` between them.
pub fn joined<T: fmt::Display>(items: impl IntoIterator<Item = T>, separator: &str) -> String {
    let mut text = String::new();
    for (index, item) in items.into_iter().enumerate() {
        let separator = if index > 0 { separator } else { "" };
        let _ = fmt::Write::write_fmt(&mut text, format_args!("{separator}{item}"));
    }
    text
}

pub fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// The character, if there is just one.
pub fn only_character(text: &str) -> Option<char> {
    let mut characters = text.chars();
    characters.next().filter(|_| characters.next().is_none())
}

pub fn is_separator(character: char) -> bool {
    COMMAS.contains(&character) || character.is_whitespace()
}

/// Spreadsheets pad short rows with empty cells.
pub fn unpadded(text: &str) -> &str {
    text.trim_end_matches(is_separator)
}

/// The length of the field in quotes that `text` starts with. One with a space inside
/// could not be written back, and its quotes are more likely symbols.
fn quoted_len(text: &str) -> Option<usize> {
    let quote = text.chars().next().filter(|first| QUOTES.contains(first))?;
    let end = 1 + text[1..].find(|c: char| c == quote || c.is_whitespace())?;
    let rest = text[end..].strip_prefix(quote)?;
    (end > 1 && rest.chars().next().is_none_or(is_separator)).then_some(end + 1)
}

pub fn unquoted(field: &str) -> &str {
    if quoted_len(field) == Some(field.len()) { &field[1..field.len() - 1] } else { field }
}

/// What is inside the outermost pair of brackets or quotes.
fn peeled(text: &str) -> Option<&str> {
    if quoted_len(text).is_some_and(|len| len < text.len()) {
        return None;
    }
    let numbered = text.strip_suffix(')').and_then(|row| row.rsplit_once('('));
    let row =
        numbered.filter(|(row, number)| row.trim_end().ends_with(']') && is_digits(number.trim()));
    let text = row.map_or(text, |(row, _)| row.trim_end());
    let pairs =
        [("[", "]"), ("c(", ")"), ("(", ")"), ("{", "}"), ("\"", "\""), ("'", "'"), ("=\"", "\"")];
    let inner = pairs.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    inner.or(row.map(|_| text)).map(str::trim)
}

/// What is inside an R row such as `[ 1 1 2 ]  ( 1 )`, R's `c(1,1,2)`, brackets or quotes.
pub fn unwrapped(text: &str) -> &str {
    let (text, row) = (text.trim(), unpadded(text.trim()));
    let is_list = row.contains(is_separator);
    match peeled(if is_list || row.starts_with('"') { row } else { text }) {
        // A list in a cell of a spreadsheet.
        Some(inner) if is_list && row.starts_with('"') => peeled(inner).unwrap_or(inner),
        inner => inner.unwrap_or(text),
    }
}

/// Splits at spaces, commas and semicolons, except in quotes, which the fields keep. Two
/// commas with nothing between them may stand for a missing value, so they are refused.
pub fn fields(text: &str) -> Result<Vec<&str>> {
    let (mut rest, mut fields) = (unpadded(text).trim_start(), vec![]);
    loop {
        let len = quoted_len(rest).or_else(|| rest.find(is_separator)).unwrap_or(rest.len());
        ensure!(len > 0, "{} has an empty field", excerpt(text));
        fields.push(&rest[..len]);
        rest = rest[len..].trim_start();
        if rest.is_empty() {
            return Ok(fields);
        }
        rest = rest.strip_prefix(COMMAS).unwrap_or(rest).trim_start();
    }
}

/// Warns if [`fields`] drops a comma or a semicolon that does not look like a separator.
pub fn doubt_dropped(text: &str, remedy: &str) {
    let row = unpadded(text);
    let [comma, semicolon] = COMMAS.map(|mark| text.contains(mark));
    let is_stray = |mark| text[row.len()..].contains(mark) && !row.contains(mark);
    if (comma && semicolon) || COMMAS.into_iter().any(is_stray) {
        let marks = joined(COMMAS.iter().filter(|&&mark| text.contains(mark)), "' and '");
        warn(format_args!("'{marks}' is dropped from {}: {remedy}", excerpt(text)));
    }
}

/// Splits at the commas and semicolons that are outside brackets and quotes.
/// Punctuation that `is_symbol` has no other meaning.
pub fn cells(text: &str, is_symbol: impl Fn(char) -> bool) -> Vec<&str> {
    let text = unpadded(text);
    let (mut cells, mut start, mut depth, mut quote) = (vec![], 0, 0, None);
    for (at, character) in text.char_indices().filter(|&(_, character)| !is_symbol(character)) {
        if quote.is_some() {
            quote = quote.filter(|&quote| quote != character);
        } else if QUOTES.contains(&character) && text[start..at].trim().is_empty() {
            quote = Some(character);
        } else if COMMAS.contains(&character) && depth == 0 {
            cells.push(text[start..at].trim());
            start = at + 1;
        } else {
            depth += i32::from(OPENING.contains(&character));
            depth -= i32::from(CLOSING.contains(&character));
        }
    }
    cells.push(text[start..].trim());
    cells
}

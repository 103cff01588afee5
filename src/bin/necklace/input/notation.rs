//! Words and lists of numbers as people type them.

use std::fmt;
use std::str::FromStr;

use anyhow::{Context, Result, bail, ensure};

/// The start of some input, short enough for a message.
pub fn excerpt(text: &str) -> String {
    let start: String = text.chars().take(300).collect();
    format!("'{start}{}'", if start.len() < text.len() { "..." } else { "" })
}

/// What is inside an R row such as `[ 1 1 2 ]  ( 1 )`, R's `c(1,1,2)`, brackets or quotes.
pub fn unwrapped(text: &str) -> &str {
    let text = text.trim();
    let numbered = text.strip_suffix(')').and_then(|row| row.rsplit_once('('));
    let row =
        numbered.filter(|(row, number)| row.trim_end().ends_with(']') && is_number(number.trim()));
    let text = row.map_or(text, |(row, _)| row.trim_end());
    let pairs = [("[", "]"), ("c(", ")"), ("(", ")"), ("{", "}"), ("\"", "\""), ("'", "'")];
    pairs
        .iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
        .unwrap_or(text)
        .trim()
}

pub fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Splits at spaces, commas and semicolons. Two commas with nothing between them
/// may stand for a missing value, so they are refused; spreadsheets pad with them
/// at the end, which is harmless.
pub fn fields(text: &str) -> Result<Vec<&str>> {
    let cells = text
        .trim_end_matches(|c: char| c == ',' || c == ';' || c.is_whitespace())
        .split([',', ';']);
    let mut fields = vec![];
    for cell in cells {
        ensure!(!cell.trim().is_empty(), "{} has an empty field", excerpt(text));
        fields.extend(cell.split_whitespace());
    }
    Ok(fields)
}

/// A list such as `2,1,1` or `2 1 1`.
#[derive(Clone)]
pub struct Numbers(pub Vec<u32>);

impl Numbers {
    /// The numbers as the library takes them; `limit` says why one may not be larger.
    pub fn narrow(&self, limit: necklace::Error) -> Result<Vec<u16>> {
        Ok(self
            .0
            .iter()
            .map(|&number| u16::try_from(number).map_err(|_| limit))
            .collect::<Result<_, _>>()?)
    }
}

impl FromStr for Numbers {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let parse = |field: &&str| {
            field
                .parse()
                .ok()
                .with_context(|| format!("'{field}' is not a whole number from 0 to {}", u32::MAX))
        };
        fields(unwrapped(text))?.iter().map(parse).collect::<Result<_>>().map(Self)
    }
}

/// Writes numbers with `separator` between them.
pub fn joined<T: fmt::Display>(numbers: impl IntoIterator<Item = T>, separator: &str) -> String {
    let mut text = String::new();
    for (index, number) in numbers.into_iter().enumerate() {
        let _ = fmt::Write::write_fmt(
            &mut text,
            format_args!("{}{number}", if index > 0 { separator } else { "" }),
        );
    }
    text
}

#[derive(Clone, Copy)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 0, count: 1 };
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let numbers =
            text.split_once('/').map(|(index, count)| (index.trim().parse(), count.trim().parse()));
        let Some((Ok(index), Ok(count))) = numbers else {
            bail!("a shard is two whole numbers, such as 0/8")
        };
        ensure!(index < count, "shards are numbered from 0, so I must be less than M");
        Ok(Self { index, count })
    }
}

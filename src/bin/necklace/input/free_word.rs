//! Words that come with no alphabet.

use anyhow::{Context, Result, ensure};

use super::notation::{excerpt, fields, joined, unwrapped};

/// A word with no alphabet: characters, or numbers if some have several digits.
pub struct FreeWord {
    pub symbols: Vec<u64>,
    pub is_numeric: bool,
}

impl FreeWord {
    pub fn parse(text: &str, is_literal: bool) -> Result<Self> {
        let characters =
            |text: &str| Self { symbols: text.chars().map(u64::from).collect(), is_numeric: false };
        if is_literal {
            ensure!(!text.is_empty(), "the word is empty");
            return Ok(characters(text));
        }
        ensure!(!text.trim().is_empty(), "the word is empty");
        let hint = "give one word at a time, or use --literal to take every character as a symbol";
        let inner = unwrapped(text);
        let is_clear = inner == text.trim()
            || !(inner.is_empty() || inner.contains(|c| "()[]{}\"'".contains(c)));
        ensure!(is_clear, "the brackets or quotes of {} may be symbols: {hint}", excerpt(text));
        let fields = fields(inner).context(hint)?;
        if fields.len() == 1 || fields.iter().all(|field| field.chars().count() == 1) {
            return Ok(characters(&fields.concat()));
        }
        let number =
            |field: &&str| field.parse().ok().filter(|number: &u64| number.to_string() == *field);
        let symbols = fields.iter().map(number).collect::<Option<_>>();
        let symbols = symbols.with_context(|| {
            format!("{} is neither single characters nor numbers: {hint}", excerpt(text))
        })?;
        Ok(Self { symbols, is_numeric: true })
    }

    /// Some of its symbols as text, with `gap` between them.
    pub fn spell(&self, symbols: impl IntoIterator<Item = u64>, gap: &str) -> String {
        match self.is_numeric {
            true => joined(symbols, gap),
            false => {
                joined(symbols.into_iter().filter_map(|symbol| char::from_u32(symbol as u32)), gap)
            }
        }
    }

    /// What keeps its symbols apart: `gap` for numbers, and nothing for characters.
    pub fn gap<'a>(&self, gap: &'a str) -> &'a str {
        if self.is_numeric { gap } else { "" }
    }
}

//! The names of symbols, for writing words and reading them back.

use anyhow::{Result, bail, ensure};

use super::notation::{
    cells, doubt_dropped, excerpt, fields, is_digits, only_character, unquoted, unwrapped,
};
use super::number::is_rounded;
use crate::report::warn;

/// A word that is well written, but has a symbol that the alphabet lacks.
#[derive(Debug)]
pub struct Foreign(String);

impl std::fmt::Display for Foreign {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Foreign {}

pub struct Alphabet {
    names: Vec<String>,
    /// The first symbol, if they are consecutive numbers.
    first: Option<u32>,
    /// Whether some name is longer than one character.
    pub is_spaced: bool,
}

impl Alphabet {
    pub fn numbers(first: u32, k: usize) -> Self {
        let names = (u64::from(first)..).take(k).map(|number| number.to_string()).collect();
        Self { first: Some(first), ..Self::named(names) }
    }

    /// From 1 to 256 distinct names, with no spaces.
    pub fn named(names: Vec<String>) -> Self {
        let is_spaced = names.iter().any(|name| only_character(name).is_none());
        Self { names, first: None, is_spaced }
    }

    pub fn is_numeric(&self) -> bool {
        self.first.is_some()
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn name(&self, symbol: u8) -> &str {
        &self.names[usize::from(symbol)]
    }

    /// Every name, which tells two alphabets apart.
    pub fn describe(&self) -> String {
        self.names.join(" ")
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The first symbol, if they are consecutive numbers.
    pub fn first(&self) -> Option<u32> {
        self.first
    }

    /// The byte for each symbol, if each takes just one.
    pub fn bytes(&self) -> Option<[u8; 256]> {
        let is_narrow = self.names.iter().all(|name| name.len() == 1);
        is_narrow.then(|| {
            std::array::from_fn(|symbol| {
                self.names.get(symbol).map_or(0, |name| name.as_bytes()[0])
            })
        })
    }

    pub fn join(&self, word: &[u8], gap: &str) -> String {
        let mut text = String::with_capacity(word.len() * (1 + gap.len()));
        for (position, &symbol) in word.iter().enumerate() {
            text.push_str(if position > 0 { gap } else { "" });
            text.push_str(self.name(symbol));
        }
        text
    }

    /// A word in the text format.
    pub fn spell(&self, word: &[u8]) -> String {
        self.join(word, if self.is_spaced { " " } else { "" })
    }

    pub fn symbol(&self, name: &str) -> Result<u8, Foreign> {
        let found = self.names.iter().position(|other| other == name).map(|symbol| symbol as u8);
        let (first, last) = (&self.names[0], &self.names[self.len() - 1]);
        found.ok_or_else(|| {
            Foreign(format!(
                "{} is not in the alphabet, which runs from {first} to {last}",
                excerpt(name)
            ))
        })
    }

    fn run_together(&self, text: &str) -> Result<Vec<u8>, Foreign> {
        text.chars()
            .filter(|c| !c.is_whitespace())
            .map(|c| self.symbol(c.encode_utf8(&mut [0; 4])))
            .collect()
    }

    /// Reads a word as the text format has it, where punctuation is a symbol first of all.
    fn as_written(&self, text: &str) -> Option<Vec<u8>> {
        if !self.is_spaced {
            return self.run_together(text).ok();
        }
        let word = text.split_whitespace().map(|name| self.symbol(name).ok());
        word.collect::<Option<Vec<_>>>().filter(|word| !word.is_empty())
    }

    pub fn is_word(&self, text: &str) -> bool {
        self.as_written(text).is_some()
    }

    fn has_character(&self, character: char) -> bool {
        self.names.iter().any(|name| only_character(name) == Some(character))
    }

    /// Reads a word: run together, spaced, with commas, bracketed or as an R row.
    pub fn parse(&self, text: &str) -> Result<Vec<u8>> {
        if let Some(word) = self.as_written(text) {
            return Ok(word);
        }
        let is_bracket =
            |c: char| "[]".contains(c) && !self.names.iter().any(|name| name.contains(c));
        let inner = if unwrapped(text).contains(is_bracket) { text } else { unwrapped(text) }
            .replace(is_bracket, "");
        if let Some(word) = self.as_written(&inner) {
            return Ok(word);
        }
        let names: Vec<_> = fields(&inner)?.into_iter().map(unquoted).collect();
        if let Some(name) = names.iter().find(|name| is_rounded(name)) {
            warn(format_args!(
                "{} looks like digits that a spreadsheet has rounded",
                excerpt(name)
            ));
        }
        let word = match (self.is_spaced, &names[..]) {
            (false, _) => self.run_together(&names.concat())?,
            (true, [only]) if self.symbol(only).is_err() && only.len() > 1 => {
                let unit = if self.names.iter().all(|name| is_digits(name)) {
                    "digits"
                } else {
                    "characters"
                };
                bail!(
                    "{} is ambiguous: some symbols have several {unit}, so put spaces between them",
                    excerpt(text)
                )
            }
            (true, _) => names.iter().map(|name| self.symbol(name)).collect::<Result<_, _>>()?,
        };
        doubt_dropped(&inner, "--alphabet or --symbols can make it a symbol");
        if names.len() > 1 && word.len() > names.len() {
            warn(format_args!("{} is taken as one word: give words one at a time", excerpt(text)));
        }
        Ok(word)
    }

    /// Reads words that are parted by commas, as in `00,11`. Single symbols, as in
    /// `0,0,1`, make one word.
    pub fn parse_list(&self, text: &str) -> Result<Vec<Vec<u8>>> {
        let is_symbol = |character| self.has_character(character);
        let mut parts = cells(text, is_symbol);
        if parts.len() == 1 && !text.trim_start().starts_with(is_symbol) {
            parts = cells(unwrapped(text), is_symbol);
        }
        if parts.len() > 1 && !self.is_word(text) {
            ensure!(!parts.contains(&""), "{} has an empty field", excerpt(text));
            let words = parts.iter().map(|part| self.parse(part)).collect::<Result<Vec<_>>>()?;
            if words.iter().any(|word| word.len() > 1) {
                return Ok(words);
            }
        }
        let (word, blocks) = (self.parse(text)?, unwrapped(text).split_whitespace().count());
        if parts.len() == 1 && blocks > 1 && word.len() > blocks {
            warn(format_args!(
                "{} is taken as one word: put commas between words, or leave the spaces out",
                excerpt(text)
            ));
        }
        Ok(vec![word])
    }
}

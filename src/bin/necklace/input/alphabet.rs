//! The names of symbols, for writing words and reading them back.

use std::str::FromStr;

use anyhow::{Result, bail, ensure};
use clap::Args;
use necklace::{Error, MAX_ALPHABET, Text};

use super::notation::{excerpt, fields, unwrapped};

#[derive(Args)]
pub struct Symbols {
    /// Number the symbols from S instead of 0
    #[arg(long, value_name = "S", conflicts_with = "alphabet")]
    pub first_symbol: Option<u32>,
    /// The symbols as characters, least first: ACGT, or ranges such as a-z
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true)]
    pub alphabet: Option<Characters>,
}

impl Symbols {
    pub fn alphabet(&self, k: Option<usize>) -> Result<Alphabet> {
        Alphabet::new(k, self.first_symbol, self.alphabet.as_ref())
    }
}

/// The value of `--alphabet`, with its ranges spelled out.
#[derive(Clone)]
pub struct Characters(pub Vec<char>);

impl FromStr for Characters {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let (given, mut all) = (text.chars().collect::<Vec<_>>(), vec![]);
        let mut rest = &given[..];
        while let [first, tail @ ..] = rest {
            let last;
            (last, rest) = match tail {
                ['-', last, tail @ ..] => (last, tail),
                _ => (first, tail),
            };
            ensure!(
                first <= last,
                "the range {first}-{last} runs backwards; put a literal '-' first or last"
            );
            for character in *first..=*last {
                let is_blank =
                    character.is_whitespace() || character.is_control() || character == '\u{feff}';
                ensure!(
                    !is_blank,
                    "{character:?} cannot be a symbol, since it could not be read back"
                );
                ensure!(!all.contains(&character), "'{character}' is repeated");
                ensure!(all.len() < MAX_ALPHABET, Error::Alphabet);
                all.push(character);
            }
        }
        ensure!(!all.is_empty(), Error::Alphabet);
        Ok(Self(all))
    }
}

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
    /// Empty if the symbols are numbers.
    characters: Vec<char>,
    first: u32,
    /// Whether some name is longer than one character.
    pub is_spaced: bool,
}

impl Alphabet {
    /// Characters, or `k` numbers from `first`; `k` must agree with the characters.
    pub fn new(
        k: Option<usize>,
        first: Option<u32>,
        characters: Option<&Characters>,
    ) -> Result<Self> {
        let (first, characters) =
            (first.unwrap_or(0), characters.map(|given| given.0.clone()).unwrap_or_default());
        let names: Vec<_> = match (k, characters.len()) {
            (Some(k), 0) if !(1..=MAX_ALPHABET).contains(&k) => bail!(Error::Alphabet),
            (k, 0) => {
                (u64::from(first)..).take(k.unwrap_or(2)).map(|number| number.to_string()).collect()
            }
            (Some(k), len) if k != len => {
                bail!("the alphabet has {len} characters, but there are {k} symbols")
            }
            _ => characters.iter().map(char::to_string).collect(),
        };
        Ok(Self {
            is_spaced: names.iter().any(|name| name.chars().count() > 1),
            names,
            characters,
            first,
        })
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

    /// The text format, for the library to write.
    pub fn text(&self) -> Text<'_> {
        let text = if self.characters.is_empty() {
            Text::numbers(self.first)
        } else {
            Text::chars(&self.characters)
        };
        if self.is_spaced { text.separator(b' ') } else { text }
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

    /// Reads a word: run together, spaced, with commas, bracketed or as an R row.
    pub fn parse(&self, text: &str) -> Result<Vec<u8>> {
        // Punctuation that is in the alphabet is a symbol first of all.
        if let (false, Ok(word)) = (self.is_spaced, self.run_together(text)) {
            return Ok(word);
        }
        let is_bracket = |c: char| "[]".contains(c) && !self.characters.contains(&c);
        let inner = if unwrapped(text).contains(is_bracket) { text } else { unwrapped(text) }
            .replace(is_bracket, "");
        if let (false, Ok(word)) = (self.is_spaced, self.run_together(&inner)) {
            return Ok(word);
        }
        let fields = fields(&inner)?;
        match (self.is_spaced, &fields[..]) {
            (false, _) => Ok(self.run_together(&fields.concat())?),
            (true, [only]) if self.symbol(only).is_err() && only.len() > 1 => {
                bail!(
                    "{} is ambiguous: some symbols have several digits, so put spaces between them",
                    excerpt(text)
                )
            }
            (true, _) => {
                Ok(fields.iter().map(|field| self.symbol(field)).collect::<Result<_, _>>()?)
            }
        }
    }
}

//! The options that name the symbols.

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use necklace::{Error, MAX_ALPHABET};

use super::alphabet::Alphabet;
use super::notation::{COMMAS, excerpt, fields, only_character, unquoted, unwrapped};
use crate::report::warn;

#[derive(Args, Default)]
pub struct Symbols {
    /// Number the symbols from S instead of 0
    #[arg(long, value_name = "S", group = "naming")]
    pub first_symbol: Option<u32>,
    /// The symbols as characters, least first: ACGT, or ranges such as a-z
    #[arg(long, value_name = "CHARS", group = "naming", allow_hyphen_values = true)]
    pub alphabet: Option<String>,
    /// The symbols as names of any length, least first: Ala,Gly,Ser
    #[arg(long = "symbols", value_name = "NAMES", group = "naming", allow_hyphen_values = true)]
    pub names: Option<String>,
}

/// Checks that a symbol could be read back, and adds it.
fn add(names: &mut Vec<String>, name: String) -> Result<()> {
    if let Some(blank) =
        name.chars().find(|&c| c.is_whitespace() || c.is_control() || c == '\u{feff}')
    {
        bail!("{blank:?} cannot be a symbol, since it could not be read back");
    }
    ensure!(!names.contains(&name), "{} is repeated", excerpt(&name));
    ensure!(names.len() < MAX_ALPHABET, Error::Alphabet);
    names.push(name);
    Ok(())
}

/// The ends of each range, with a single character as both.
fn ranges(text: &str) -> Vec<(char, char)> {
    let (given, mut ranges) = (text.chars().collect::<Vec<_>>(), vec![]);
    let mut rest = &given[..];
    while let [first, tail @ ..] = rest {
        let last;
        (last, rest) = match tail {
            ['-', last, tail @ ..] => (last, tail),
            _ => (first, tail),
        };
        ranges.push((*first, *last));
    }
    ranges
}

fn spelled_out(ranges: &[(char, char)]) -> Result<Vec<String>> {
    let mut names = vec![];
    for &(first, last) in ranges {
        ensure!(
            first <= last,
            "the range {first}-{last} runs backwards; put a literal '-' first or last"
        );
        (first..=last).try_for_each(|character| add(&mut names, character.to_string()))?;
    }
    ensure!(!names.is_empty(), Error::Alphabet);
    Ok(names)
}

/// The ranges of an alphabet that is written as a list, such as `A,C,G,T`.
fn listed(text: &str) -> Option<Vec<(char, char)>> {
    let items = fields(unwrapped(text)).ok().filter(|_| text.contains(COMMAS))?;
    let only_range = |item| <[_; 1]>::try_from(ranges(unquoted(item))).ok().map(|[range]| range);
    items.into_iter().map(only_range).collect::<Option<Vec<_>>>().filter(|items| items.len() > 1)
}

/// Whether some of an alphabet's characters were more likely meant as notation.
fn is_doubtful(text: &str) -> bool {
    let ranges = ranges(text);
    let kind = |c: char| {
        (c.is_ascii_digit(), c.is_ascii_lowercase(), c.is_ascii_uppercase(), c.is_ascii())
    };
    let is_plain = |character: char| !character.is_ascii_punctuation();
    let is_wrapped = unwrapped(text) != text && unwrapped(text).contains(is_plain);
    let mixes_kinds = ranges.iter().any(|&(first, last)| kind(first) != kind(last));
    let has_long_number = text.as_bytes().windows(4).any(|four| {
        let digits = four.iter().filter(|byte| byte.is_ascii_digit()).count();
        digits == 3 && four[1..3].contains(&b'-')
    });
    let has_separator = ranges.windows(3).any(|three| {
        matches!(three[1], (',' | ';' | ':' | '|' | '/', last) if last == three[1].0)
            && is_plain(three[0].1)
            && is_plain(three[2].0)
    });
    is_wrapped || mixes_kinds || has_long_number || has_separator || listed(text).is_some()
}

/// The symbols of `--alphabet`. A `k` that fits the characters as they stand settles any doubt.
fn characters(text: &str, k: Option<usize>) -> Result<Vec<String>> {
    let literal = spelled_out(&ranges(text));
    if literal.as_ref().is_ok_and(|names| Some(names.len()) == k) {
        return literal;
    }
    if let Some(items) = listed(text) {
        let is_plain =
            |&(first, last): &(char, char)| first == last && !last.is_ascii_punctuation();
        if literal.is_err() || k.is_some() || items.len() > 2 || items.iter().all(is_plain) {
            return spelled_out(&items);
        }
    }
    let names = literal.with_context(|| {
        format!("--alphabet takes characters, and --symbols names; in {}", excerpt(text))
    })?;
    if k.is_none() && is_doubtful(text) {
        let (len, shown) = (names.len(), excerpt(&names.join(" ")));
        warn(format_args!(
            "--alphabet is taken as the {len} characters {shown}: add -k {len} if they are meant, \
            or use --symbols for a list of names, or -k and --first-symbol for numbers"
        ));
    }
    Ok(names)
}

/// The symbols of `--symbols`.
fn named(text: &str, k: Option<usize>) -> Result<Vec<String>> {
    let mut names = vec![];
    // Brackets are symbols where they are a whole name, or stand round each name.
    let is_wrapped = !text.trim_start().starts_with(['(', '[', '{']) || {
        let first = fields(text)?[0];
        unwrapped(first) == first && only_character(first).is_none()
    };
    for name in fields(if is_wrapped { unwrapped(text) } else { text })? {
        add(&mut names, unquoted(name).to_owned())?;
    }
    if let ([name], None) = (&names[..], k)
        && only_character(name).is_none()
    {
        warn(format_args!(
            "{} is taken as the only symbol: part names by commas, or use --alphabet for characters",
            excerpt(name)
        ));
    }
    Ok(names)
}

impl Symbols {
    pub fn is_given(&self) -> bool {
        self.first_symbol.is_some() || self.alphabet.is_some() || self.names.is_some()
    }

    /// The symbols, whose number must be `k` if that is given.
    pub fn alphabet(&self, k: Option<usize>) -> Result<Alphabet> {
        let (names, unit) = match (&self.alphabet, &self.names) {
            (Some(text), _) => (characters(text, k)?, "characters"),
            (_, Some(text)) => (named(text, k).context("in --symbols")?, "names"),
            (None, None) => {
                let k = k.unwrap_or(2);
                ensure!((1..=MAX_ALPHABET).contains(&k), Error::Alphabet);
                return Ok(Alphabet::numbers(self.first_symbol.unwrap_or(0), k));
            }
        };
        if let Some(k) = k.filter(|&k| k != names.len()) {
            bail!("the alphabet has {} {unit}, but there are {k} symbols", names.len());
        }
        Ok(Alphabet::named(names))
    }
}

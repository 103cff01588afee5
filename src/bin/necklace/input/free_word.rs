//! Words that come with no alphabet.

use std::cmp::Ordering;

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use clap::builder::NonEmptyStringValueParser;

use super::notation::{
    CLOSING, OPENING, QUOTES, cells, doubt_dropped, excerpt, fields, is_digits, only_character,
    unquoted, unwrapped,
};
use super::number::is_rounded;
use super::source::{Entry, has_file_extension};
use crate::report::warn;

const HINT: &str = "give one word at a time, or use --literal to take every character as a \
    symbol, or --separator to say what parts them";

/// How to tell the symbols of a word apart.
#[derive(Args, Default)]
pub struct Reading {
    /// Take every character as a symbol, even spaces, commas and brackets
    #[arg(long)]
    pub literal: bool,
    /// The symbols are parted by S, and are written so too
    #[arg(long, value_name = "S", conflicts_with = "literal", allow_hyphen_values = true)]
    #[arg(value_parser = NonEmptyStringValueParser::new())]
    pub separator: Option<String>,
}

/// A word of characters, or of names if some are longer.
pub struct FreeWord<'a> {
    /// Code points, or indices of names.
    pub symbols: Vec<u32>,
    /// Ascending. Empty for characters.
    names: Vec<&'a str>,
    separator: Option<&'a str>,
    is_record: bool,
}

/// A number such as `-1` or `2.50`, of any size: its sign, and a key to its magnitude.
fn decimal(text: &str) -> Option<(bool, (usize, &str, &str))> {
    let magnitude = text.strip_prefix(['-', '+']).unwrap_or(text);
    let (units, decimals) = magnitude.split_once('.').unwrap_or((magnitude, "0"));
    let is_sound = is_digits(units) && is_digits(decimals);
    let (units, decimals) = (units.trim_start_matches('0'), decimals.trim_end_matches('0'));
    let is_negative = text.starts_with('-') && units.len() + decimals.len() > 0;
    is_sound.then_some((is_negative, (units.len(), units, decimals)))
}

fn compare_numbers(a: &str, b: &str) -> Ordering {
    match (decimal(a), decimal(b)) {
        (Some((true, a)), Some((true, b))) => b.cmp(&a),
        (Some((false, a)), Some((false, b))) => a.cmp(&b),
        (Some((true, _)), _) => Ordering::Less,
        _ => Ordering::Greater,
    }
}

fn has_brackets_or_quotes(text: &str) -> bool {
    text.contains(OPENING) || text.contains(CLOSING) || text.contains(QUOTES)
}

/// Whether any brackets and quotes in a field are part of a name, as in `Lys(Boc)` or `R'`.
fn is_name(field: &str) -> bool {
    let is_balanced = field.matches(OPENING).count() == field.matches(CLOSING).count();
    is_balanced && !field.starts_with(OPENING) && !field.starts_with(QUOTES) && !field.contains('"')
}

/// What stands between all the runs of letters and digits in a word such as `3-3-2`.
fn likely_separator(word: &str) -> Option<&str> {
    let is_mark = |c: char| c.is_ascii_punctuation() || "–—−→·•".contains(c);
    // Drummers write a beat as x and a rest as a dot or a dash.
    let is_rhythm = || word.chars().all(|c| is_mark(c) || c.eq_ignore_ascii_case(&'x'));
    if !word.contains(is_mark) || word.starts_with(is_mark) || word.ends_with(is_mark) {
        return None;
    }
    let mut marks = word.split(|c| !is_mark(c)).filter(|mark| !mark.is_empty());
    marks.next().filter(|&first| marks.all(|mark| mark == first) && !is_rhythm())
}

/// Warns of a run of characters that was probably not meant as one.
fn doubt_characters(word: &str) {
    if word.strip_prefix('\'').is_some_and(is_digits) {
        warn(format_args!(
            "the quote in {} is taken as a symbol, as --literal would: a spreadsheet may have added it",
            excerpt(word)
        ));
    } else if let Some(mark) = likely_separator(word)
        && !has_file_extension(word)
        && !is_rounded(word)
    {
        let (word, mark) = (excerpt(word), excerpt(mark));
        warn(format_args!(
            "every character of {word} is taken as a symbol: settle it with --separator {mark} or --literal"
        ));
    }
}

/// Refuses a row that is more likely something other than a word of names.
fn check_names(text: &str, inner: &str, names: &[&str]) -> Result<()> {
    let shown = || excerpt(text);
    if names.iter().all(|name| is_digits(name)) {
        // Several words, such as `0011 0101`.
        let is_padded = names.iter().any(|name| name.len() > 1 && name.starts_with('0'));
        ensure!(!is_padded, "{} is neither single characters nor numbers: {HINT}", shown());
        return Ok(());
    }
    ensure!(
        !inner.contains(['\n', '\r']),
        "{} has several lines: to read a file, use --input",
        shown()
    );
    ensure!(!inner.starts_with('#'), "{} may be a comment: remove it, or {HINT}", shown());
    let cells = cells(inner, |_| false).len();
    ensure!(cells == 1 || cells == names.len(), "{} has a space inside a cell: {HINT}", shown());
    if let Some(name) = names.iter().find(|name| decimal(name).is_none())
        && names.iter().any(|name| decimal(name).is_some())
    {
        warn(format_args!(
            "{} is not a number, so the symbols of {} are ordered by character: --separator \
            settles that",
            excerpt(name),
            shown()
        ));
    }
    Ok(())
}

impl Reading {
    pub fn word<'a>(&'a self, entry: Entry<'a>) -> Result<FreeWord<'a>> {
        let Entry { text, is_record } = entry;
        ensure!(!(if self.literal { text } else { text.trim() }).is_empty(), "the word is empty");
        match &self.separator {
            Some(_) if is_record => bail!("the symbols of a FASTA record have no separator"),
            Some(separator) => FreeWord::separated(text, separator),
            None if self.literal => Ok(FreeWord::of_characters(text.chars())),
            None if is_record => {
                let bases = text.split_whitespace().flat_map(str::chars);
                Ok(FreeWord { is_record, ..FreeWord::of_characters(bases) })
            }
            None => FreeWord::as_typed(text),
        }
    }
}

impl<'a> FreeWord<'a> {
    fn of_characters(characters: impl Iterator<Item = char>) -> Self {
        Self {
            symbols: characters.map(u32::from).collect(),
            names: vec![],
            separator: None,
            is_record: false,
        }
    }

    /// Names are ordered as numbers if all of them are, and else by character.
    fn of_names(word: &[&'a str]) -> Result<Self> {
        if word.iter().all(|name| only_character(name).is_some()) {
            return Ok(Self::of_characters(word.iter().flat_map(|name| name.chars())));
        }
        let is_numeric = word.iter().all(|name| decimal(name).is_some());
        let compare =
            |a: &&str, b: &&str| if is_numeric { compare_numbers(a, b) } else { a.cmp(b) };
        let mut names = word.to_vec();
        names.sort_unstable();
        names.dedup();
        names.sort_by(compare);
        if let Some([a, b]) = names.windows(2).find(|pair| compare(&pair[0], &pair[1]).is_eq()) {
            bail!("{} and {} are one number: write it one way", excerpt(a), excerpt(b));
        }
        let index = |name| names.partition_point(|other| compare(other, name).is_lt()) as u32;
        Ok(Self {
            symbols: word.iter().map(index).collect(),
            names,
            separator: None,
            is_record: false,
        })
    }

    fn separated(text: &'a str, separator: &'a str) -> Result<Self> {
        // Brackets round the whole are dropped, but not those of `(a).(b)`.
        let inner = Some(unwrapped(text)).filter(|inner| {
            inner.split(separator).all(|name| {
                let name = name.trim();
                name != unquoted(name) || is_name(name)
            })
        });
        let inner = inner.unwrap_or(text.trim());
        let mut names: Vec<_> = inner.split(separator).map(|name| unquoted(name.trim())).collect();
        let given = names.len();
        if separator == " " {
            names.retain(|name| !name.is_empty());
        } else {
            names.truncate(names.iter().rposition(|name| !name.is_empty()).map_or(0, |at| at + 1));
            if names.len() < given {
                warn(format_args!("the separator that ends {} is dropped", excerpt(text)));
            }
        }
        ensure!(!names.is_empty() && !names.contains(&""), "{} has an empty field", excerpt(text));
        if given == 1 && only_character(inner).is_none() {
            let (text, separator) = (excerpt(text), excerpt(separator));
            warn(format_args!("{text} has no {separator}, so it is taken as a single symbol"));
        }
        Ok(Self { separator: Some(separator), ..Self::of_names(&names)? })
    }

    fn as_typed(text: &'a str) -> Result<Self> {
        let inner = unwrapped(text);
        let is_wrapped = inner != text.trim();
        let unclear =
            || format!("the brackets or quotes of {} may be symbols: {HINT}", excerpt(text));
        ensure!(!inner.is_empty(), unclear());
        let fields = fields(inner).context(HINT)?;
        let names: Vec<_> = fields.iter().map(|field| unquoted(field)).collect();
        let bare = || {
            fields.iter().zip(&names).filter(|(field, name)| field == name).map(|(name, _)| *name)
        };
        let is_run = matches!(fields[..], [only] if only == names[0]);
        if is_run || names.iter().all(|name| only_character(name).is_some()) {
            ensure!(!is_wrapped || !bare().any(has_brackets_or_quotes), unclear());
        } else {
            ensure!(bare().all(is_name), unclear());
            check_names(text, inner, &names)?;
        }
        if names == fields {
            doubt_dropped(inner, "--literal keeps every character");
        }
        if let Some(name) = names.iter().find(|name| is_rounded(name)) {
            warn(format_args!(
                "{} looks like digits that a spreadsheet has rounded: format the cells as text, \
                or use --literal if it is meant",
                excerpt(name)
            ));
        }
        if is_run {
            doubt_characters(names[0]);
            return Ok(Self::of_characters(names[0].chars()));
        }
        Self::of_names(&names)
    }

    pub fn is_characters(&self) -> bool {
        self.names.is_empty()
    }

    /// Whether it is a record of nucleotides in both cases.
    pub fn is_soft_masked(&self) -> bool {
        let is_in = |letters: &[u8], &symbol: &u32| letters.iter().any(|&c| symbol == u32::from(c));
        let has = |letters| self.symbols.iter().any(|symbol| is_in(letters, symbol));
        self.is_record
            && has(b"acgtun")
            && has(b"ACGTUN")
            && self.symbols.iter().all(|symbol| is_in(b"ACGTUNacgtun", symbol))
    }

    /// Some of its symbols as text, with `gap` between them.
    pub fn spell(&self, symbols: impl IntoIterator<Item = u32>, gap: &str) -> String {
        let mut text = String::new();
        for (position, symbol) in symbols.into_iter().enumerate() {
            text.push_str(if position > 0 { gap } else { "" });
            match self.names.get(symbol as usize) {
                Some(name) => text.push_str(name),
                None => text.extend(char::from_u32(symbol)),
            }
        }
        text
    }

    /// What keeps its symbols apart when it has a line to itself.
    pub fn gap(&self) -> &'a str {
        self.separator.unwrap_or(if self.is_characters() { "" } else { " " })
    }

    /// The same where spaces part one word from the next.
    pub fn tight_gap(&self) -> &'a str {
        if self.gap().contains(' ') { "," } else { self.gap() }
    }
}

//! How words are written as lines of text.

mod layout;
mod patch;
mod scribe;

pub(crate) use layout::Layout;
pub(crate) use patch::Patches;
pub(crate) use scribe::Scribe;

/// What stands between a line's separators.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Items<'a> {
    Symbols(Names<'a>),
    Positions { first: u32 },
    Gaps,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Names<'a> {
    Numbers { first: u32 },
    Bytes(&'a [u8]),
    Chars(&'a [char]),
    Strings(&'a [&'a str]),
    Raw,
}

/// A format for [`fill_text`](crate::Generator::fill_text): a word a line.
///
/// ```
/// use necklace::{Object, Spec, Text};
///
/// let first_line = |text: Text| {
///     let spec = Spec::new(Object::Lyndon, 5, 2).density(2);
///     let mut out = [0; 64];
///     let filled = spec.generator::<5>().unwrap().fill_text(&mut out, &text, 1).unwrap();
///     String::from_utf8(out[..filled.bytes].to_vec()).unwrap()
/// };
/// assert_eq!(first_line(Text::bytes(b"ab").separator(b' ')), "a a a b b\n");
/// assert_eq!(first_line(Text::names(&["Ala", "Gly"])), "AlaAlaAlaGlyGly\n");
/// assert_eq!(first_line(Text::positions(1)), "4 5\n");
/// assert_eq!(first_line(Text::gaps().separator(b'+')), "4+1\n");
/// assert_eq!(first_line(Text::numbers(0).jsonl()), "{\"word\":\"00011\",\"period\":5}\n");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Text<'a> {
    items: Items<'a>,
    separator: Option<u8>,
    trailing: bool,
    is_json: bool,
}

/// How much a call wrote.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Filled {
    /// The number of words.
    pub words: usize,
    /// The number of bytes that they take.
    pub bytes: usize,
}

impl<'a> Text<'a> {
    /// A byte a symbol and no line ends.
    pub(crate) const RAW: Self = Self::of(Items::Symbols(Names::Raw));

    const fn of(items: Items<'a>) -> Self {
        Self { items, separator: None, trailing: false, is_json: false }
    }

    /// Symbols are decimal numbers, from `first`.
    pub const fn numbers(first: u32) -> Self {
        Self::of(Items::Symbols(Names::Numbers { first }))
    }

    /// Symbol `s` is the byte `alphabet[s]`.
    pub const fn bytes(alphabet: &'a [u8]) -> Self {
        Self::of(Items::Symbols(Names::Bytes(alphabet)))
    }

    /// Symbol `s` is the character `alphabet[s]`, in UTF-8.
    pub const fn chars(alphabet: &'a [char]) -> Self {
        Self::of(Items::Symbols(Names::Chars(alphabet)))
    }

    /// Symbol `s` is the string `alphabet[s]`, of any length.
    pub const fn names(alphabet: &'a [&'a str]) -> Self {
        Self::of(Items::Symbols(Names::Strings(alphabet)))
    }

    /// The positions of the non-zero symbols, counted from `first`, with spaces between.
    pub const fn positions(first: u32) -> Self {
        Self::of(Items::Positions { first }).separator(b' ')
    }

    /// The distance to each non-zero symbol from the one before, with spaces between. The
    /// first is measured round the end of the word, so that they sum to its length.
    pub const fn gaps() -> Self {
        Self::of(Items::Gaps).separator(b' ')
    }

    /// Puts `separator` between symbols, positions or gaps.
    pub const fn separator(mut self, separator: u8) -> Self {
        self.separator = Some(separator);
        self
    }

    /// Puts the separator after the last of them too.
    pub const fn trailing(mut self) -> Self {
        self.trailing = true;
        self
    }

    /// Makes each line a JSON object: `word` is the line as a string, and `period` the
    /// word's [`period`](crate::Word::period). Any bytes that were given must be ASCII.
    pub const fn jsonl(mut self) -> Self {
        self.is_json = true;
        self
    }
}

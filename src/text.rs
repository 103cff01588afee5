//! How words are written as lines of text.

use crate::error::{Error, ensure};
use crate::support::slots::Slots;

/// Room for ten digits and a separator.
pub(crate) const GLYPH: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Names<'a> {
    Numbers { first: u32 },
    Bytes(&'a [u8]),
    Chars(&'a [char]),
    Raw,
}

/// A format for [`fill_text`](crate::Generator::fill_text): a word a line.
///
/// ```
/// use necklace::{Object, Spec, Text};
///
/// let mut words = Spec::new(Object::Lyndon, 3, 2).generator::<3>()?;
/// let mut out = [0; 64];
/// let filled = words.fill_text(&mut out, &Text::bytes(b"ab").separator(b' '), usize::MAX)?;
/// assert_eq!(&out[..filled.bytes], b"a a b\na b b\n");
/// # Ok::<(), necklace::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Text<'a> {
    names: Names<'a>,
    separator: Option<u8>,
    trailing: bool,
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
    pub(crate) const RAW: Self = Self::of(Names::Raw);

    const fn of(names: Names<'a>) -> Self {
        Self { names, separator: None, trailing: false }
    }

    /// Symbols are decimal numbers, from `first`.
    pub const fn numbers(first: u32) -> Self {
        Self::of(Names::Numbers { first })
    }

    /// Symbol `s` is the byte `alphabet[s]`.
    pub const fn bytes(alphabet: &'a [u8]) -> Self {
        Self::of(Names::Bytes(alphabet))
    }

    /// Symbol `s` is the character `alphabet[s]`, in UTF-8.
    pub const fn chars(alphabet: &'a [char]) -> Self {
        Self::of(Names::Chars(alphabet))
    }

    /// Puts `separator` between symbols.
    pub const fn separator(mut self, separator: u8) -> Self {
        self.separator = Some(separator);
        self
    }

    /// Puts the separator after the last symbol too.
    pub const fn trailing(mut self) -> Self {
        self.trailing = true;
        self
    }

    /// Checks the format against the symbols `0..=top`.
    pub(crate) fn layout(&self, top: u8) -> Result<Layout<'a>, Error> {
        let k = usize::from(top) + 1;
        let (width, first) = match self.names {
            Names::Numbers { first } => {
                let digits = digits(u64::from(first) + u64::from(top));
                (digits, (digits == 1).then(|| b'0' + first as u8))
            }
            Names::Bytes(alphabet) => {
                ensure(alphabet.len() >= k, Error::TextAlphabet)?;
                let first = alphabet.at(0);
                let run =
                    (0..k).all(|symbol| alphabet.at(symbol) == first.wrapping_add(symbol as u8));
                (1, run.then_some(first))
            }
            Names::Chars(alphabet) => {
                ensure(alphabet.len() >= k, Error::TextAlphabet)?;
                (alphabet.upto(k).iter().fold(1, |width, c| c.len_utf8().max(width)), None)
            }
            Names::Raw => (1, Some(0)),
        };
        let separated = self.separator.is_some();
        Ok(Layout {
            text: *self,
            first,
            stride: width + usize::from(separated),
            width,
            ending: Ending { trim: separated && !self.trailing, newline: self.names != Names::Raw },
        })
    }
}

fn digits(number: u64) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

/// The text of one symbol, with its separator.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Glyph {
    pub bytes: [u8; GLYPH],
    pub len: u8,
}

impl Glyph {
    #[inline]
    pub fn push(&mut self, bytes: &[u8]) {
        self.len += self.bytes.after_mut(self.len.into()).copy_in(bytes) as u8;
    }

    #[inline]
    pub fn text(&self) -> &[u8] {
        self.bytes.upto(self.len.into())
    }
}

/// How a line ends after its last glyph.
#[derive(Clone, Copy)]
pub(crate) struct Ending {
    /// Whether the last separator is taken back.
    pub trim: bool,
    pub newline: bool,
}

impl Ending {
    /// The length of a line whose glyphs take `len` bytes.
    #[inline(always)]
    pub fn line_len(self, len: usize) -> usize {
        len.saturating_add(self.newline.into()) - usize::from(self.trim)
    }

    /// Ends the line whose glyphs end at `len`, and returns where it ends.
    #[inline(always)]
    pub fn apply(self, out: &mut [u8], len: usize) -> usize {
        let len = self.line_len(len);
        if self.newline {
            out.put(len - 1, b'\n');
        }
        len
    }
}

/// A format that has been checked against an alphabet size.
pub(crate) struct Layout<'a> {
    text: Text<'a>,
    /// The byte of symbol 0, if the symbols are consecutive bytes.
    first: Option<u8>,
    /// The length of the longest glyph.
    pub stride: usize,
    /// The length of the longest name.
    pub width: usize,
    pub ending: Ending,
}

impl Layout<'_> {
    pub fn longest_line(&self, n: usize) -> usize {
        self.ending.line_len(n.saturating_mul(self.stride))
    }

    #[inline]
    pub fn glyph(&self, symbol: u8) -> Glyph {
        let mut glyph = Glyph::default();
        match self.text.names {
            Names::Numbers { first } => {
                let mut number = u64::from(first) + u64::from(symbol);
                glyph.len = digits(number) as u8;
                for digit in glyph.bytes.upto_mut(glyph.len.into()).iter_mut().rev() {
                    *digit = b'0' + (number % 10) as u8;
                    number /= 10;
                }
            }
            Names::Bytes(alphabet) => glyph.push(&[alphabet.at(symbol.into())]),
            Names::Chars(alphabet) => {
                glyph.push(alphabet.at(symbol.into()).encode_utf8(&mut [0; 4]).as_bytes());
            }
            Names::Raw => glyph.push(&[symbol]),
        }
        glyph.push(self.text.separator.as_slice());
        glyph
    }

    /// Writes one line, for which `out` has room, and returns its length.
    #[inline]
    pub fn write(&self, word: &[u8], out: &mut [u8]) -> usize {
        let mut len = word.len() * self.stride;
        // The first two arms vectorise.
        match (self.first, self.text.separator, self.text.names) {
            (Some(first), None, _) => {
                out.iter_mut()
                    .zip(word)
                    .for_each(|(byte, symbol)| *byte = first.wrapping_add(*symbol));
            }
            (Some(first), Some(separator), _) => {
                for (pair, symbol) in out.as_chunks_mut().0.iter_mut().zip(word) {
                    *pair = (u16::from(first.wrapping_add(*symbol)) | u16::from(separator) << 8)
                        .to_le_bytes();
                }
            }
            (_, separator, Names::Numbers { first }) if self.width <= 3 => {
                // Each byte is written whether or not it is kept, so nothing branches.
                len = word.iter().fold(0, |mut len, &symbol| {
                    let number = first + u32::from(symbol);
                    let digits = [
                        (number / 100, number >= 100),
                        (number / 10 % 10, number >= 10),
                        (number % 10, true),
                    ];
                    for (digit, is_kept) in digits {
                        out.put(len, b'0' + digit as u8);
                        len += usize::from(is_kept);
                    }
                    out.put(len, separator.unwrap_or(0));
                    len + usize::from(separator.is_some())
                });
            }
            (_, None, Names::Bytes(alphabet)) => {
                out.iter_mut()
                    .zip(word)
                    .for_each(|(byte, &symbol)| *byte = alphabet.at(symbol.into()));
            }
            _ => {
                len = word
                    .iter()
                    .fold(0, |len, &s| len + out.after_mut(len).copy_in(self.glyph(s).text()))
            }
        }
        self.ending.apply(out, len)
    }
}

//! The parts of a line: an opening, items that each end in the separator, and a closing.

use super::{Items, Names, Text};
use crate::error::{Error, ensure};
use crate::support::slots::{Clamped, Slots};

const JSON_OPENING: &[u8] = br#"{"word":""#;
const JSON_PERIOD: &[u8] = br#"","period":"#;

/// A format that has been checked against a list.
pub(crate) struct Layout<'a> {
    text: Text<'a>,
    /// The byte of symbol 0, if the names are consecutive bytes and the separator is no longer.
    first: Option<u8>,
    separator: Escaped,
    /// The length of the longest item.
    pub stride: usize,
    /// Whether the items are symbols whose names are one byte each.
    pub is_narrow: bool,
    pub longest_line: usize,
}

/// A byte as a line has it.
#[derive(Clone, Copy, Default)]
struct Escaped {
    bytes: [u8; 6],
    len: u8,
}

impl Escaped {
    #[inline]
    fn new(byte: u8, is_json: bool) -> Self {
        let hex = |digit: u8| b"0123456789abcdef".at(digit.into());
        let letter = match byte {
            _ if !is_json => None,
            b'"' | b'\\' => Some(byte),
            8 | 9 | 10 | 12 | 13 => Some(b"btn fr".at(usize::from(byte) - 8)),
            ..32 => {
                return Self {
                    bytes: [b'\\', b'u', b'0', b'0', hex(byte / 16), hex(byte % 16)],
                    len: 6,
                };
            }
            _ => None,
        };
        match letter {
            Some(letter) => Self { bytes: [b'\\', letter, 0, 0, 0, 0], len: 2 },
            None => Self { bytes: [byte, 0, 0, 0, 0, 0], len: 1 },
        }
    }

    #[inline]
    fn write(&self, out: &mut [u8]) -> usize {
        match self.len {
            0 => {}
            1 => out.put(0, self.bytes[0]),
            len => _ = out.copy_in(self.bytes.upto(len.into())),
        }
        self.len.into()
    }
}

fn digits(number: u64) -> usize {
    number.checked_ilog10().unwrap_or(0) as usize + 1
}

#[inline]
fn write_decimal(mut number: u64, out: &mut [u8]) -> usize {
    if let small @ ..1000 = number {
        // Each digit is written whether or not it is kept, so nothing branches.
        let (small, mut len) = (small as u16, 0);
        for (digit, from) in [(small / 100, 100), (small / 10 % 10, 10), (small % 10, 0)] {
            out.put(len, b'0' + digit as u8);
            len += usize::from(small >= from);
        }
        return len;
    }
    let len = digits(number);
    for digit in out.upto_mut(len).iter_mut().rev() {
        (*digit, number) = (b'0' + (number % 10) as u8, number / 10);
    }
    len
}

impl Names<'_> {
    /// The bytes of a name that the caller gave.
    #[inline]
    fn given<'b>(&'b self, symbol: u8, utf8: &'b mut [u8; 4]) -> Option<&'b [u8]> {
        let index = usize::from(symbol);
        match self {
            Self::Bytes(alphabet) => alphabet.get(index..index + 1),
            Self::Chars(alphabet) => Some(alphabet.get(index)?.encode_utf8(utf8).as_bytes()),
            Self::Strings(alphabet) => Some(alphabet.get(index)?.as_bytes()),
            Self::Numbers { .. } | Self::Raw => None,
        }
    }

    /// The lengths of the shortest and longest names, and the first if they are consecutive bytes.
    fn measure(&self, top: u8, is_json: bool) -> Result<(usize, usize, Option<u8>), Error> {
        let (mut shortest, mut longest, mut first) = (usize::MAX, 0, None);
        match *self {
            Self::Raw => return Ok((1, 1, Some(0))),
            Self::Numbers { first } => {
                let longest = digits(u64::from(first) + u64::from(top));
                return Ok((
                    digits(first.into()),
                    longest,
                    (longest == 1).then(|| b'0' + first as u8),
                ));
            }
            Self::Bytes(alphabet) => {
                ensure(
                    !is_json || alphabet.at_most(usize::from(top) + 1).is_ascii(),
                    Error::NotAscii,
                )?;
            }
            Self::Chars(_) | Self::Strings(_) => {}
        }
        for symbol in 0..=top {
            let utf8 = &mut [0; 4];
            let name = self.given(symbol, utf8).ok_or(Error::TextAlphabet)?;
            let lens = name.iter().map(|&byte| usize::from(Escaped::new(byte, is_json).len));
            let len = lens.fold(0, usize::saturating_add);
            (shortest, longest) = (shortest.min(len), longest.max(len));
            let base = name.first().filter(|_| len == 1).map(|byte| byte.wrapping_sub(symbol));
            first = base.filter(|_| symbol == 0 || base == first);
        }
        Ok((shortest, longest, first))
    }
}

impl<'a> Text<'a> {
    /// Checks the format against words of at most `n` symbols from `0..=top`, of which
    /// at most `nonzero` are not zero.
    #[inline]
    pub(crate) fn layout(&self, n: usize, top: u8, nonzero: usize) -> Result<Layout<'a>, Error> {
        ensure(
            !self.is_json || self.separator.is_none_or(|byte| byte.is_ascii()),
            Error::NotAscii,
        )?;
        let separator =
            self.separator.map(|byte| Escaped::new(byte, self.is_json)).unwrap_or_default();
        let ((shortest, longest, first), most_items) = match self.items {
            Items::Symbols(names) => (names.measure(top, self.is_json)?, n),
            Items::Positions { first } => {
                ((0, digits(u64::from(first) + n as u64 - 1), None), nonzero)
            }
            Items::Gaps => ((0, digits(n as u64), None), nonzero),
        };
        let stride = longest.saturating_add(separator.len.into());
        let mut layout = Layout {
            text: *self,
            first: first.filter(|_| separator.len <= 1),
            separator,
            stride,
            is_narrow: shortest == 1 && longest == 1,
            longest_line: 0,
        };
        let items = most_items.saturating_mul(stride).saturating_sub(layout.trim());
        layout.longest_line = items.saturating_add(layout.opening_len() + layout.closing_len(n));
        Ok(layout)
    }
}

impl<'a> Layout<'a> {
    /// For [`Text::RAW`].
    #[inline]
    pub fn raw(n: usize) -> Self {
        let (text, separator) = (Text::RAW, Escaped::default());
        Self { text, first: Some(0), separator, stride: 1, is_narrow: true, longest_line: n }
    }

    #[inline]
    pub fn items(&self) -> Items<'a> {
        self.text.items
    }

    #[inline]
    fn is_raw(&self) -> bool {
        matches!(self.items(), Items::Symbols(Names::Raw))
    }

    #[inline]
    pub fn has_period(&self) -> bool {
        self.text.is_json
    }

    /// Whether [`write_symbols`](Self::write_symbols) is as quick as a copy.
    #[inline]
    pub fn is_arithmetic(&self) -> bool {
        self.first.is_some()
    }

    /// A number, never 0, that tells formats apart but for the names that were given.
    #[inline]
    pub fn fingerprint(&self) -> u64 {
        let Text { items, separator, trailing, is_json } = self.text;
        let (kind, first) = match items {
            Items::Symbols(Names::Raw) => (1, 0),
            Items::Symbols(Names::Numbers { first }) => (2, first),
            Items::Symbols(Names::Bytes(_) | Names::Chars(_) | Names::Strings(_)) => (3, 0),
            Items::Positions { first } => (4, first),
            Items::Gaps => (5, 0),
        };
        let flags = [
            kind,
            separator.unwrap_or(0),
            self.separator.len,
            u8::from(trailing) + 2 * u8::from(is_json),
        ];
        u64::from(u32::from_le_bytes(flags)) << 32 | u64::from(first)
    }

    #[inline]
    pub fn has_given_names(&self) -> bool {
        matches!(
            self.items(),
            Items::Symbols(Names::Bytes(_) | Names::Chars(_) | Names::Strings(_))
        )
    }

    #[inline]
    pub fn opening_len(&self) -> usize {
        if self.text.is_json { JSON_OPENING.len() } else { 0 }
    }

    #[inline]
    pub fn separator_len(&self) -> usize {
        self.separator.len.into()
    }

    /// How much of the last item, if there is one, is taken back.
    #[inline]
    pub fn trim(&self) -> usize {
        if self.text.trailing { 0 } else { self.separator.len.into() }
    }

    #[inline]
    pub fn closing_len(&self, period: usize) -> usize {
        match self.text.is_json {
            true => JSON_PERIOD.len() + digits(period as u64) + 2,
            false => usize::from(!self.is_raw()),
        }
    }

    /// For some items that may have been a line's last.
    #[inline]
    pub fn restore_separator(&self, items: &mut [u8]) {
        self.separator.write(items.after_mut(items.len() - usize::from(self.separator.len)));
    }

    // Each of these writes to the start of `out`, which has room, and gives the length.

    #[inline]
    pub fn write_opening(&self, out: &mut [u8]) -> usize {
        if self.text.is_json { out.copy_in(JSON_OPENING) } else { 0 }
    }

    #[inline]
    pub fn write_closing(&self, period: usize, out: &mut [u8]) -> usize {
        if self.text.is_json {
            let mut len = out.copy_in(JSON_PERIOD);
            len += write_decimal(period as u64, out.after_mut(len));
            return len + out.after_mut(len).copy_in(b"}\n");
        }
        if self.is_raw() { 0 } else { out.copy_in(b"\n") }
    }

    /// An item for a position or a gap.
    #[inline]
    pub fn write_number(&self, number: u64, out: &mut [u8]) -> usize {
        let len = write_decimal(number, out);
        len + self.separator.write(out.after_mut(len))
    }

    #[inline]
    pub fn write_symbol(&self, names: &Names, symbol: u8, out: &mut [u8]) -> usize {
        let len = match *names {
            Names::Numbers { first } => write_decimal(u64::from(first) + u64::from(symbol), out),
            Names::Raw => out.copy_in(&[symbol]),
            Names::Bytes(_) | Names::Chars(_) | Names::Strings(_) => {
                let utf8 = &mut [0; 4];
                names.given(symbol, utf8).unwrap_or_default().iter().fold(0, |len, &byte| {
                    len + Escaped::new(byte, self.text.is_json).write(out.after_mut(len))
                })
            }
        };
        len + self.separator.write(out.after_mut(len))
    }

    #[inline]
    pub fn write_symbols(&self, names: &Names, symbols: &[u8], out: &mut [u8]) -> usize {
        match (self.first, self.text.separator) {
            (Some(0), None) if symbols.len() > 64 => _ = out.copy_in(symbols),
            (Some(first), None) => add_to_each(symbols, first, out),
            (Some(first), Some(separator)) => {
                for (pair, symbol) in out.as_chunks_mut().0.iter_mut().zip(symbols) {
                    *pair = (u16::from(first.wrapping_add(*symbol)) | u16::from(separator) << 8)
                        .to_le_bytes();
                }
            }
            (None, _) => {
                let add = |len, &symbol| len + self.write_symbol(names, symbol, out.after_mut(len));
                return symbols.iter().fold(0, add);
            }
        }
        symbols.len() * self.stride
    }
}

/// The last vector overlaps the one before, since a loop over the odd bytes would cost
/// more than all the rest.
#[inline]
fn add_to_each(symbols: &[u8], first: u8, out: &mut [u8]) {
    let out = out.upto_mut(symbols.len());
    let add = |symbols: &[u8; 16]| symbols.map(|symbol| first.wrapping_add(symbol));
    let (Some(last), Some(slot)) = (symbols.last_chunk(), out.last_chunk_mut()) else {
        return out.iter_mut().zip(symbols).for_each(|(byte, s)| *byte = first.wrapping_add(*s));
    };
    *slot = add(last);
    out.as_chunks_mut()
        .0
        .iter_mut()
        .zip(symbols.as_chunks().0)
        .for_each(|(to, from)| *to = add(from));
}

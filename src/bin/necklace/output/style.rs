//! The formats that the library writes, many words a call.

use necklace::Text;

use super::rows::Format;
use crate::request::{ObjectArg, Request};

pub struct Style<'a> {
    request: &'a Request<'a>,
    format: Format,
    names: Vec<&'a str>,
}

impl<'a> Style<'a> {
    pub fn new(request: &'a Request, format: Format) -> Self {
        Self { request, format, names: request.alphabet.names().collect() }
    }

    /// The same lines as [`Rows`](super::rows::Rows) writes, if the library can.
    pub fn text(&self) -> Option<Text<'_>> {
        let alphabet = &self.request.alphabet;
        let symbols = alphabet.first().map_or(Text::names(&self.names), Text::numbers);
        let symbols = if alphabet.is_spaced { symbols.separator(b' ') } else { symbols };
        let symbols = Some(symbols).filter(|_| self.request.args.object != ObjectArg::Brackets);
        match self.format {
            Format::Text => symbols,
            Format::Jsonl => symbols.map(Text::jsonl),
            Format::Positions => Some(Text::positions(1)),
            Format::Gaps => Some(Text::gaps()),
            Format::Packed | Format::Bytes | Format::R => None,
        }
    }

    /// No line is longer than this.
    pub fn longest_line(&self) -> usize {
        let escaped = |name: &&str| serde_json::Value::from(*name).to_string().len();
        let widest = self.names.iter().map(escaped).fold("65535 ".len(), usize::max);
        self.request.spec().word_len() * widest + r#"{"word":"","period":65535} "#.len()
    }
}

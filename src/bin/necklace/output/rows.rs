//! One word in each of the output formats.

use std::io::{self, IsTerminal, Write};

use anyhow::{Result, ensure};
use clap::ValueEnum;
use necklace::{Error, Word, word};

use crate::input::alphabet::Alphabet;
use crate::request::{ObjectArg, Request};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// A word a line
    Text,
    /// Little-endian 64-bit integers, ceil(log2 K) bits a symbol
    Packed,
    /// A byte a symbol, from 0, with nothing between words
    Bytes,
    /// The positions of the non-zero symbols, from 1
    Positions,
    /// The distance to each non-zero symbol from the one before, cyclically
    Gaps,
    /// JSON lines with the word and its period
    Jsonl,
    /// The rows of the R package necklaces
    R,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum RowFormat {
    /// A line each
    Text,
    /// The rows of the R packages
    R,
}

/// A row as the R package prints it.
pub fn r_row(spaced: &str, number: u64) -> String {
    format!("[ {spaced} ]  ( {number} )")
}

fn bracketed(word: &[u8], alphabet: &Alphabet) -> Result<String> {
    let (mut opens, mut closes, mut text) =
        (vec![0; word.len()], vec![0; word.len()], String::new());
    word::brackets(word, &mut opens, &mut closes)?;
    for (position, &symbol) in word.iter().enumerate() {
        text.push_str(if position > 0 { "," } else { "" });
        text.extend((0..opens[position]).map(|_| '['));
        text.push_str(alphabet.name(symbol));
        text.extend((0..closes[position]).map(|_| ']'));
    }
    Ok(text)
}

/// Bits a symbol takes when packed.
fn bits(request: &Request) -> u32 {
    request.alphabet.len().next_power_of_two().ilog2().max(1)
}

impl Format {
    /// Raw bytes would garble a terminal.
    pub fn ensure_fits_stdout(self) -> Result<()> {
        ensure!(
            !matches!(self, Self::Packed | Self::Bytes) || !io::stdout().is_terminal(),
            "binary data is not written to a terminal: send it to a file or a pipe"
        );
        Ok(())
    }

    /// Checks that the words can be written this way.
    fn check(self, request: &Request) -> Result<()> {
        ensure!(
            !request.args.up_to || !matches!(self, Self::Packed | Self::Bytes),
            Error::MixedLengths
        );
        let width = request.spec().word_len() * bits(request) as usize;
        ensure!(
            self != Self::Packed || width <= 64,
            "a packed word must fit 64 bits, and these take {width}: use --format bytes"
        );
        Ok(())
    }
}

/// Writes words as rows of output, reusing its buffers.
pub struct Rows<'a> {
    request: &'a Request<'a>,
    format: Format,
    positions: Vec<usize>,
    pub bytes: Vec<u8>,
}

impl<'a> Rows<'a> {
    pub fn new(request: &'a Request, format: Format) -> Result<Self> {
        format.check(request)?;
        Ok(Self { request, format, positions: vec![], bytes: vec![] })
    }

    /// Adds a generator's word as row `number` of the output, from 1.
    pub fn push(&mut self, word: Word, number: u64) -> Result<()> {
        self.push_parts(&word, word.period(), word.positions(), number)
    }

    /// The same for a word that did not come from a generator.
    pub fn push_bare(&mut self, word: &[u8], number: u64) -> Result<()> {
        self.push_parts(
            word,
            word::period(word),
            (0..word.len()).filter(|&position| word[position] != 0),
            number,
        )
    }

    pub fn flush_to(&mut self, out: &mut dyn Write) -> Result<()> {
        Ok(out.write_all(self.bytes.drain(..).as_slice())?)
    }

    fn push_parts(
        &mut self,
        word: &[u8],
        period: usize,
        positions: impl Iterator<Item = usize>,
        number: u64,
    ) -> Result<()> {
        let (request, out) = (self.request, &mut self.bytes);
        match self.format {
            Format::Packed => {
                let packed = word
                    .iter()
                    .fold(0, |packed, &symbol| packed << bits(request) | u64::from(symbol));
                out.extend(packed.to_le_bytes());
                return Ok(());
            }
            Format::Bytes => return Ok(out.write_all(word)?),
            Format::Text => out.extend(text(request, word)?.as_bytes()),
            Format::Positions | Format::Gaps => {
                self.positions.clear();
                // Counted a turn later, so that the first gap is a difference too.
                self.positions.extend(positions.map(|position| position + word.len() + 1));
                let mut origin = word.len();
                if self.format == Format::Gaps {
                    origin = self.positions.last().map_or(0, |last| last - word.len());
                }
                for (index, &position) in self.positions.iter().enumerate() {
                    out.extend((index > 0).then_some(b' '));
                    out.extend(itoa::Buffer::new().format(position - origin).bytes());
                    origin = if self.format == Format::Gaps { position } else { origin };
                }
            }
            Format::Jsonl => {
                out.extend(b"{\"word\":");
                serde_json::to_writer(&mut *out, &text(request, word)?)?;
                write!(out, ",\"period\":{period}}}")?;
            }
            Format::R => out.extend(r_row(&request.alphabet.join(word, " "), number).as_bytes()),
        }
        out.push(b'\n');
        Ok(())
    }
}

/// A word as the text format has it.
pub fn text(request: &Request, word: &[u8]) -> Result<String> {
    match request.args.object {
        ObjectArg::Brackets => bracketed(word, &request.alphabet),
        _ => Ok(request.alphabet.spell(word)),
    }
}

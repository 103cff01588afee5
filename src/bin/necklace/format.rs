//! One word in each of the output formats.

use std::io::Write;

use anyhow::{Result, ensure};
use necklace::{Error, word};

use crate::alphabet::Alphabet;
use crate::args::{Format, Object};
use crate::notation::joined;
use crate::request::Request;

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
    /// Checks that the words can be written this way.
    pub fn check(self, request: &Request) -> Result<()> {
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

    /// Writes the word that is row `number` of the output, from 1.
    fn write(self, request: &Request, row: Row, number: u64, out: &mut dyn Write) -> Result<()> {
        let Row { word, period, positions } = row;
        let line = match self {
            Self::Packed => {
                let packed = word
                    .iter()
                    .fold(0, |packed, &symbol| packed << bits(request) | u64::from(symbol));
                return Ok(out.write_all(&packed.to_le_bytes())?);
            }
            Self::Bytes => return Ok(out.write_all(word)?),
            Self::Text => text(request, word)?,
            Self::Positions => joined(positions.iter().map(|position| position + 1), " "),
            Self::Gaps => {
                let before = positions.last().into_iter().chain(positions);
                joined(
                    positions
                        .iter()
                        .zip(before)
                        .map(|(at, before)| (at + word.len() - before - 1) % word.len() + 1),
                    " ",
                )
            }
            Self::Jsonl => format!(
                "{{\"word\":{},\"period\":{period}}}",
                serde_json::to_string(&text(request, word)?)?
            ),
            Self::R => r_row(&request.alphabet.join(word, " "), number),
        };
        out.write_all(line.as_bytes())?;
        Ok(out.write_all(b"\n")?)
    }

    /// As `write`, for a word that did not come from a generator.
    pub fn write_bare(
        self,
        request: &Request,
        word: &[u8],
        number: u64,
        out: &mut dyn Write,
    ) -> Result<()> {
        let positions: Vec<_> = (0..word.len()).filter(|&position| word[position] != 0).collect();
        self.write(
            request,
            Row { word, period: word::period(word), positions: &positions },
            number,
            out,
        )
    }

    /// As `write`, for a generator's word. `positions` is scratch.
    pub fn write_word(
        self,
        request: &Request,
        word: necklace::Word,
        positions: &mut Vec<usize>,
        number: u64,
        out: &mut dyn Write,
    ) -> Result<()> {
        positions.clear();
        if matches!(self, Self::Positions | Self::Gaps) {
            positions.extend(word.positions());
        }
        self.write(request, Row { word: &word, period: word.period(), positions }, number, out)
    }
}

struct Row<'a> {
    word: &'a [u8],
    period: usize,
    positions: &'a [usize],
}

/// A word as the text format has it.
pub fn text(request: &Request, word: &[u8]) -> Result<String> {
    match request.args.object {
        Object::Brackets => bracketed(word, &request.alphabet),
        _ => Ok(request.alphabet.spell(word)),
    }
}

//! A sequence as one line of text.

use std::io::Write;

use anyhow::{Result, ensure};
use necklace::Error;

use crate::big::Big;
use crate::input::alphabet::Alphabet;

pub const STRETCH: usize = 1 << 16;
/// Writes a sequence as one line.
pub struct Line<'a> {
    alphabet: &'a Alphabet,
    pub left: u64,
    /// Whether the last thing written was a symbol.
    pub is_open: bool,
}

impl<'a> Line<'a> {
    /// For `limit` symbols of a sequence that has `len`.
    pub fn new(
        alphabet: &'a Alphabet,
        limit: Option<u64>,
        len: &Big,
        skipped: &Big,
    ) -> Result<Self> {
        if let Some(limit) = limit {
            let start = if skipped.to_u64() == Some(0) {
                String::new()
            } else {
                format!(" from position {}", skipped.brief())
            };
            ensure!(
                &skipped.0 + limit <= len.0,
                "{limit} symbols{start} is more than there are: the sequence has length {}",
                len.brief()
            );
        }
        Ok(Self { alphabet, left: limit.unwrap_or(u64::MAX), is_open: false })
    }

    pub fn write(&mut self, symbols: &mut [u8], out: &mut dyn Write) -> Result<()> {
        let len = self.left.min(symbols.len() as u64) as usize;
        let symbols = &mut symbols[..len];
        if len > 0 && std::mem::replace(&mut self.is_open, true) && self.alphabet.is_spaced {
            out.write_all(b" ")?;
        }
        self.left -= len as u64;
        match self.alphabet.bytes().filter(|_| len > 256) {
            Some(bytes) => {
                // Consecutive characters need only an addition, which vectorises.
                match (0..self.alphabet.len())
                    .all(|symbol| usize::from(bytes[symbol]) == usize::from(bytes[0]) + symbol)
                {
                    true => symbols.iter_mut().for_each(|symbol| *symbol += bytes[0]),
                    false => {
                        symbols.iter_mut().for_each(|symbol| *symbol = bytes[usize::from(*symbol)])
                    }
                }
                Ok(out.write_all(symbols)?)
            }
            None => Ok(out.write_all(self.alphabet.spell(symbols).as_bytes())?),
        }
    }

    /// Writes all that `fill` gives, and ends the line.
    pub fn drain(
        mut self,
        mut fill: impl FnMut(&mut [u8]) -> Result<usize, Error>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let mut buffer = vec![0; self.left.clamp(1, STRETCH as u64) as usize];
        while self.left > 0
            && let count @ 1.. = fill(&mut buffer)?
        {
            self.write(&mut buffer[..count], out)?;
        }
        Ok(writeln!(out)?)
    }
}

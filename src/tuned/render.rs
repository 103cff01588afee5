//! From packed words to bytes and text, several symbols a look-up.

use super::kernels::{self, Isa, Stencil};
use super::{WORD, room};
use crate::arith::{bits_for, low_bits, quotient};
use crate::packed;
use crate::slots::Slots;
use crate::text::{GLYPH, Glyph, Layout};

/// Keeps the bytes of a word up to date as its tail changes.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Spreader {
    /// Where the longest tail starts, and the shift that left-aligns it.
    start: u32,
    align: u32,
    /// The symbols and bits in a group, and the groups in that tail.
    group: u32,
    group_bits: u32,
    groups: u32,
    /// The position of the symbol that holds each bit.
    positions: [u8; room(64)],
    /// For each byte, the symbols of the group at its top.
    spread: [[u8; 8]; room(256)],
}

impl Spreader {
    pub const EMPTY: Self = Self {
        start: 0,
        align: 0,
        group: 0,
        group_bits: 0,
        groups: 0,
        positions: [0; room(64)],
        spread: [[0; 8]; room(256)],
    };

    pub fn prepare(&mut self, n: usize, bits: u32, longest_tail: usize) {
        let (group, tail) = (quotient(8, bits as usize), longest_tail.max(1));
        (self.start, self.align) = ((n - tail) as u32, 64 - tail as u32 * bits);
        (self.group, self.group_bits) = (group as u32, group as u32 * bits);
        self.groups = quotient(tail + group - 1, group) as u32;
        for (bit, position) in self.positions.iter_mut().enumerate() {
            *position = (n - 1).saturating_sub(quotient(bit, bits as usize)) as u8;
        }
        for (byte, spread) in self.spread.iter_mut().enumerate() {
            let symbols = packed::symbols(byte as u64 >> (8 - self.group_bits), group, bits);
            *spread = [0; 8];
            spread.iter_mut().zip(symbols).for_each(|(slot, symbol)| *slot = symbol);
        }
    }

    #[inline(always)]
    pub fn first_difference(&self, a: u64, b: u64) -> u16 {
        self.positions.at(((a ^ b) | 1).ilog2() as usize).into()
    }

    #[inline(always)]
    pub fn spread_tail(&self, word: u64, out: &mut [u8; WORD]) {
        let (mut rest, mut at) = (word << self.align, self.start as usize);
        for _ in 0..self.groups {
            if let Some(slot) = out.after_mut(at % 64).first_chunk_mut() {
                *slot = self.spread.at((rest >> 56) as usize);
            }
            rest <<= self.group_bits;
            at += self.group as usize;
        }
    }
}

/// Renders lines in one layout, which it remembers between calls.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Lines {
    n: u32,
    bits: u32,
    /// The symbols in a group, or 0 when nothing is prepared.
    group: u32,
    line_len: u32,
    glyphs: [Glyph; room(256)],
    /// For each byte, the text of the group at its top.
    groups: [Glyph; room(256)],
    stencil: Stencil,
}

impl Lines {
    pub const EMPTY: Self = Self {
        n: 0,
        bits: 0,
        group: 0,
        line_len: 0,
        glyphs: [Glyph { bytes: [0; GLYPH], len: 0 }; room(256)],
        groups: [Glyph { bytes: [0; GLYPH], len: 0 }; room(256)],
        stencil: Stencil::EMPTY,
    };

    pub fn forget(&mut self) {
        self.group = 0;
    }

    pub fn prepare(&mut self, layout: &Layout, n: usize, top: u8) {
        let line_len = layout.longest_line(n) as u32;
        if self.group != 0
            && self.line_len == line_len
            && (0..=top).all(|symbol| self.glyphs.at(symbol.into()) == layout.glyph(symbol))
        {
            return;
        }
        let bits = bits_for(top);
        let group = quotient(8, bits as usize).min(quotient(GLYPH, layout.stride));
        (self.n, self.bits, self.group, self.line_len) = (n as u32, bits, group as u32, line_len);
        for (symbol, glyph) in self.glyphs.upto_mut(1 << bits).iter_mut().enumerate() {
            *glyph = layout.glyph((symbol as u8).min(top));
        }
        for (byte, text) in self.groups.iter_mut().enumerate() {
            *text = Glyph::default();
            for symbol in packed::symbols(byte as u64 >> (8 - group as u32 * bits), group, bits) {
                text.push(self.glyphs.at(symbol.into()).text());
            }
        }
        if self.has_stencil(layout) {
            let mut line = [0; Stencil::LINE];
            layout.write([0; 64].upto(n), &mut line);
            let name = |index: usize| self.glyphs.at(index & low_bits(bits) as usize).bytes[0];
            self.stencil.prepare(line.upto(line_len as usize), layout.stride, n, bits, name);
        }
    }

    fn has_stencil(&self, layout: &Layout) -> bool {
        layout.is_uniform && self.bits <= Stencil::MAX_BITS
    }

    /// Writes a line for each word, for which `out` has room, and returns their length.
    pub fn write(&self, isa: Isa, layout: &Layout, words: &[u64], out: &mut [u8]) -> usize {
        if self.has_stencil(layout) && kernels::stamp(isa, &self.stencil, words, out) {
            return words.len() * self.line_len as usize;
        }
        let (group, bits, n) = (self.group as usize, self.bits, self.n as usize);
        let (whole, odd) = (quotient(n, group), n - quotient(n, group) * group);
        let mut len = 0;
        for &word in words {
            let line = out.after_mut(len);
            if line.len() < self.line_len as usize + GLYPH {
                // No room to overshoot.
                let mut symbols = [0; 64];
                symbols
                    .iter_mut()
                    .zip(packed::symbols(word, n, bits))
                    .for_each(|(slot, s)| *slot = s);
                len += layout.write(symbols.upto(n), line);
                continue;
            }
            let (mut rest, mut end) = (word << (64 - self.n * bits), 0);
            let mut append = |glyph: Option<&Glyph>| {
                if let (Some(glyph), Some(slot)) = (glyph, line.after_mut(end).first_chunk_mut()) {
                    *slot = glyph.bytes;
                    end += usize::from(glyph.len);
                }
            };
            for _ in 0..whole {
                append(self.groups.get((rest >> 56) as usize));
                rest <<= self.group * bits;
            }
            if odd > 0 {
                // The group is padded with symbol 0, whose text is taken back.
                append(self.groups.get((rest >> 56) as usize));
                end -= (group - odd) * usize::from(self.glyphs.at(0).len);
            }
            len += layout.ending.apply(line, end);
        }
        len
    }
}

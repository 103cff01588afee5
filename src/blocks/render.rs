//! From packed words to bytes and text, several symbols a look-up.

use super::room;
use super::stencil::{self, Stencil};
use crate::simd::Isa;
use crate::support::arith::{bits_for, quotient};
use crate::support::packed;
use crate::support::slots::Slots;
use crate::text::{GLYPH, Glyph, Layout};

/// Renders lines in one layout, which it remembers between calls.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Lines {
    n: u32,
    bits: u32,
    /// The symbols in a group, or 0 when nothing is prepared.
    group: u32,
    line_len: u32,
    width: u32,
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
        width: 0,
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
            && self.width == layout.width as u32
            && (0..=top).all(|symbol| self.glyphs.at(symbol.into()) == layout.glyph(symbol))
        {
            return;
        }
        let bits = bits_for(top);
        let group = quotient(8, bits as usize).min(quotient(GLYPH, layout.stride));
        (self.n, self.bits, self.group, self.line_len) = (n as u32, bits, group as u32, line_len);
        self.width = layout.width as u32;
        for (symbol, glyph) in self.glyphs.upto_mut(1 << bits).iter_mut().enumerate() {
            *glyph = layout.glyph((symbol as u8).min(top));
        }
        for (byte, text) in self.groups.iter_mut().enumerate() {
            *text = Glyph::default();
            for symbol in packed::symbols(byte as u64 >> (8 - group as u32 * bits), group, bits) {
                text.push(self.glyphs.at(symbol.into()).text());
            }
        }
        self.stencil.prepare(layout, n, bits, |symbol| self.glyphs.at(symbol));
    }

    /// Writes a line for each word, for which `out` has room, and returns their length.
    pub fn write(&self, isa: Isa, layout: &Layout, words: &[u64], out: &mut [u8]) -> usize {
        if let Some(len) = stencil::stamp(isa, &self.stencil, words, out) {
            return len;
        }
        let (group, bits, n) = (self.group as usize, self.bits, self.n as usize);
        let (whole, odd) = (quotient(n, group), n - quotient(n, group) * group);
        let mut len = 0;
        for &word in words {
            let line = out.after_mut(len);
            if line.len() < self.line_len as usize + GLYPH {
                // No room to overshoot.
                len += layout.write(&packed::unpack(word, n, bits), line);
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

//! From packed words to lines: by a stencil, even or ragged, where the CPU has a kernel for the
//! format, and else from pieces.
//!
//! A line is a front, which all the words of a fill share and which is written once,
//! then the rest of the items, and a closing.

use super::pieces::Pieces;
use super::{LONGEST_WORD, packed_len, room};
use crate::machine::Shape;
use crate::simd::ragged::{self, Ragged};
use crate::simd::stencil::{self, NIBBLES, Stencil, widen};
use crate::simd::{Batch, Isa, Simd};
use crate::support::slots::Slots;
use crate::text::{Items, Layout, Names};

/// Formats whose lines may be longer are left to the machine.
const LONGEST_LINE: usize = 3 * LONGEST_WORD;

/// Renders lines in one layout, which it remembers between calls.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Lines {
    /// The layout's, or 0 when nothing is prepared.
    fingerprint: u64,
    stencil: Stencil,
    /// 1 if the stencil reads symbols of three bits as nibbles, which they must first be made.
    widens: u8,
    ragged: Ragged,
    pieces: Pieces,
    front: [u8; room(LONGEST_LINE + 2 * stencil::CHUNK)],
}

impl Lines {
    pub const EMPTY: Self = Self {
        fingerprint: 0,
        stencil: Stencil::EMPTY,
        widens: 0,
        ragged: Ragged::EMPTY,
        pieces: Pieces::EMPTY,
        front: [0; _],
    };

    pub fn forget(&mut self) {
        self.fingerprint = 0;
    }

    pub fn has_stencil(&self) -> bool {
        self.stencil.is_ready() || self.ragged.is_ready()
    }

    /// False if the layout is beyond this renderer.
    #[inline]
    pub fn prepare(&mut self, isa: Isa, layout: &Layout, shape: &Shape) -> bool {
        if layout.longest_line > LONGEST_LINE || !Pieces::can_hold(layout) {
            return false;
        }
        if self.fingerprint != layout.fingerprint()
            || (layout.has_given_names() && !self.pieces.has_names_of(layout, shape.top))
        {
            self.prepare_anew(isa, layout, shape);
        }
        self.has_stencil() || self.pieces.is_ready()
    }

    #[inline(never)]
    fn prepare_anew(&mut self, isa: Isa, layout: &Layout, shape: &Shape) {
        (self.fingerprint, self.stencil) = (layout.fingerprint(), Stencil::EMPTY);
        self.pieces.prepare_singles(layout, shape.top);
        if let Items::Symbols(names) = layout.items()
            && layout.is_narrow
            && layout.stride <= 2
        {
            self.prepare_stencil(isa, layout, &names, shape);
        }
        self.ragged = self.ragged_for(isa, layout, shape).unwrap_or(Ragged::EMPTY);
        if !self.has_stencil() {
            self.pieces.prepare_groups(layout, shape);
        }
    }

    fn ragged_for(&self, isa: Isa, layout: &Layout, shape: &Shape) -> Option<Ragged> {
        let (n, bits, stride) = (shape.len(), shape.bits(), layout.stride);
        let suits = matches!(layout.items(), Items::Symbols(_))
            && (!self.stencil.is_ready() || layout.longest_line > stencil::CHUNK)
            && shape.is_packable();
        let mut line = [0; ragged::LONGEST];
        let line = line.get_mut(..layout.longest_line).filter(|_| suits)?;
        let start = layout.write_opening(line);
        for end in (1..=n).map(|count| start + count * stride) {
            line.get_mut(..end).into_iter().for_each(|items| layout.restore_separator(items));
        }
        layout.write_closing(n, line.after_mut(start + n * stride - layout.trim()));
        let name = |symbol: u8| {
            let item = self.pieces.item(symbol.min(shape.top));
            item.upto(item.len() - layout.separator_len())
        };
        let symbols = (0..n).map(|at| (start + at * stride, (n - 1 - at) as u32 * bits));
        Ragged::new(isa, (bits, stride - layout.separator_len()), name, line, symbols)
    }

    fn prepare_stencil(&mut self, isa: Isa, layout: &Layout, names: &Names, shape: &Shape) {
        let (mut line, count, bits) = ([0; stencil::LONGEST], packed_len(shape), shape.bits());
        self.widens = (bits == 3 && count <= NIBBLES && isa.width() != Simd::Avx512).into();
        let bits = bits + u32::from(self.widens);
        let mut len = layout.write_symbols(names, [0; 64].upto(count), &mut line) - layout.trim();
        len += layout.write_closing(shape.len(), line.after_mut(len));
        let symbols = (0..count).map(|at| (at * layout.stride, (count - 1 - at) as u32 * bits));
        let name = |symbol: u8| self.pieces.item(symbol.min(shape.top)).at(0);
        self.stencil.prepare(isa, bits, name, line.upto(len), symbols);
    }

    /// Writes a line for each word, for which `out` has room, and gives their length.
    /// They are closed as Lyndon words are.
    pub fn write(
        &mut self,
        isa: Isa,
        layout: &Layout,
        head: &[u8],
        batch: Batch,
        out: &mut [u8],
    ) -> usize {
        if self.ragged.is_ready() {
            return self.ragged.stamp(isa, batch.words, out);
        } else if !self.stencil.is_ready() {
            return self.pieces.write(isa, layout, head, batch, &mut self.front, out);
        }
        let len = self.pieces.write_head(layout, head, &mut self.front);
        match self.widens {
            0 => self.stencil.stamp(isa, &mut self.front, len, batch, out),
            _ => self.stamp_widened(isa, len, batch, out),
        }
    }

    #[inline(never)]
    fn stamp_widened(&mut self, isa: Isa, len: usize, batch: Batch, out: &mut [u8]) -> usize {
        let (mut widened, highest_change) = ([0; 256], batch.highest_change / 3 * 4);
        batch.words.chunks(widened.len()).fold(0, |filled, words| {
            let batch = Batch { words: widen(isa, words, &mut widened), highest_change };
            filled + self.stencil.stamp(isa, &mut self.front, len, batch, out.after_mut(filled))
        })
    }
}

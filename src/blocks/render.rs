//! From packed words to lines: by a stencil where the CPU has a kernel for the format,
//! and else from pieces.
//!
//! A line is a front, which all the words of a fill share and which is written once,
//! then the rest of the items, and a closing.

use super::pieces::Pieces;
use super::{LONGEST_WORD, packed_len, room};
use crate::machine::Shape;
use crate::simd::stencil::{self, Stencil};
use crate::simd::{Batch, Isa};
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
    pieces: Pieces,
    front: [u8; room(LONGEST_LINE + 2 * stencil::CHUNK)],
}

impl Lines {
    pub const EMPTY: Self =
        Self { fingerprint: 0, stencil: Stencil::EMPTY, pieces: Pieces::EMPTY, front: [0; _] };

    pub fn forget(&mut self) {
        self.fingerprint = 0;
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
        self.stencil.is_ready() || self.pieces.is_ready()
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
        if !self.stencil.is_ready() {
            self.pieces.prepare_groups(layout, shape);
        }
    }

    fn prepare_stencil(&mut self, isa: Isa, layout: &Layout, names: &Names, shape: &Shape) {
        let (mut line, count, bits) = ([0; stencil::LONGEST], packed_len(shape), shape.bits());
        let mut len = layout.write_symbols(names, [0; 64].upto(count), &mut line) - layout.trim();
        len += layout.write_closing(shape.len(), line.after_mut(len));
        let symbols = (0..count).map(|at| (at * layout.stride, (count - 1 - at) as u32 * bits));
        let name = |symbol: u8| self.pieces.first_byte(symbol.min(shape.top));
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
        if !self.stencil.is_ready() {
            return self.pieces.write(isa, layout, head, batch, &mut self.front, out);
        }
        let len = self.pieces.write_head(layout, head, &mut self.front);
        self.stencil.stamp(isa, &mut self.front, len, batch, out)
    }
}

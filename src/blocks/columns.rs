//! Lines of one length, written a column at a time.
//!
//! The first line is copied over all the others. Then each group of symbols in which the words
//! differ is put right, in a loop with so few variables that it needs no vectors to be quick.

use super::groups::Groups;
use super::page::Piece;
use crate::support::slots::{Slots, repeat_start};

/// The most values of a group.
const VALUES: usize = 512;

/// Where one group is in a line, and in a packed word.
#[derive(Clone, Copy)]
struct Column {
    start: usize,
    shift: u32,
    mask: usize,
}

/// Where the groups are in a line.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    pub line_len: usize,
    /// Where the first starts, how far on each next one is, and the bytes that each may change.
    pub start: usize,
    pub step: usize,
    pub len: usize,
}

impl Columns {
    /// Writes the words' lines, for which `out` has room, and gives their length. It starts with
    /// the first of them. `pieces` has the text of each value of a group.
    pub fn write(self, groups: Groups, pieces: &[Piece], words: &[u64], out: &mut [u8]) -> usize {
        let (Some(pieces), lines) =
            (pieces.first_chunk(), out.upto_mut(words.len() * self.line_len))
        else {
            return 0;
        };
        repeat_start(lines, self.line_len);
        let write = match self.len {
            ..2 => Self::write_column::<1>,
            2..4 => Self::write_column::<2>,
            4..8 => Self::write_column::<4>,
            8.. => Self::write_column::<8>,
        };
        for group in 0..groups.count {
            let shift = 64 - groups.shift - (group as u32 + 1) * groups.width;
            let column = Column {
                start: self.start + group * self.step,
                shift,
                mask: (1 << groups.width) - 1,
            };
            write(self, column, pieces, words, lines);
        }
        lines.len()
    }

    /// A group's text is copied as `N` bytes from each of its ends.
    fn write_column<const N: usize>(
        self,
        column: Column,
        pieces: &[Piece; VALUES],
        words: &[u64],
        lines: &mut [u8],
    ) {
        let (extra, mask) = ((self.len - N) % N, column.mask % VALUES);
        let end = column.start.saturating_add(N + extra);
        if end > self.line_len {
            return;
        }
        for (line, word) in lines.chunks_exact_mut(self.line_len).zip(words) {
            let piece = pieces.get((word >> column.shift) as usize & mask);
            let Some((slot, Piece(text))) = line.get_mut(column.start..end).zip(piece) else {
                return;
            };
            slot.first_chunk_mut::<N>()
                .zip(text.first_chunk())
                .into_iter()
                .for_each(|(to, from)| *to = *from);
            if extra > 0 {
                let ends = slot.last_chunk_mut::<N>().zip(text.after(extra).first_chunk());
                ends.into_iter().for_each(|(to, from)| *to = *from);
            }
        }
    }
}

//! Lines from a table of the text of each small group of symbols.
//!
//! The groups that all the words of a fill share join the front, so a word costs a copy
//! and a few look-ups. For the positions of 0001|0110|1011, in groups of four with the
//! first two shared, the front is `4 6 7 ` and the piece is `9 11 12 `.
//!
//! Symbols and gaps read the same wherever their group is; positions have a table for each.
//! A group's first gap depends on the zeros before it, so it is a piece of its own.

use super::{packed_len, room};
use crate::machine::Shape;
use crate::simd::Isa;
use crate::simd::stencil::CHUNK;
use crate::support::arith::quotient;
use crate::support::packed;
use crate::support::slots::{Clamped, Slots};
use crate::text::{Items, Layout};

const GROUPS: usize = room(768);
const PIECE: usize = 16;

/// Some text, and in the last byte its length.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
struct Piece([u8; PIECE]);

impl Piece {
    const EMPTY: Self = Self([0; PIECE]);

    #[inline]
    fn new(write: impl FnOnce(&mut [u8]) -> usize) -> Self {
        let mut bytes = [0; 2 * PIECE];
        bytes[PIECE - 1] = write(&mut bytes) as u8;
        bytes.first_chunk().map_or(Self::EMPTY, |bytes| Self(*bytes))
    }

    #[inline(always)]
    fn write(&self, out: &mut [u8], at: usize) -> usize {
        overwrite(out, at, &self.0);
        at + usize::from(self.0[PIECE - 1])
    }
}

/// Writes as many of `bytes` as fit. Those that are not wanted are overwritten later.
#[inline(always)]
fn overwrite<const N: usize>(out: &mut [u8], at: usize, bytes: &[u8; N]) {
    #[cold]
    #[inline(never)]
    fn at_the_end(out: &mut [u8], at: usize, bytes: &[u8]) {
        out.beyond_mut(at).copy_what_fits(bytes);
    }
    // Offsets are far from overflowing, and saying so spares a test.
    let at = at & (usize::MAX >> 1);
    match out.get_mut(at..at + N).and_then(<[u8]>::first_chunk_mut) {
        Some(slot) => *slot = *bytes,
        None => at_the_end(out, at, bytes),
    }
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Pieces {
    /// For each value of a group, and for positions of each group.
    groups: [Piece; GROUPS],
    /// The item for each symbol, or for each small gap.
    singles: [Piece; room(256)],
    /// For gaps, each group's length to its first non-zero symbol, or 0, and after its last.
    ends: [[u8; 2]; room(256)],
    closing: [u8; CHUNK],
    closing_len: usize,
    /// The symbols in a group, or 0 if the groups are not prepared.
    group_len: usize,
    packed_len: usize,
    bits: u32,
}

/// The symbol or gap that `singles` has at `index`.
#[inline]
fn single(layout: &Layout, index: u8) -> Piece {
    Piece::new(|out| match layout.items() {
        Items::Symbols(names) => layout.write_symbol(&names, index, out),
        Items::Gaps if index > 0 => layout.write_number(index.into(), out),
        Items::Gaps | Items::Positions { .. } => 0,
    })
}

/// Calls `each` with the positions of the non-zero symbols, skipping zeros eight at a time.
#[inline]
fn for_nonzero(symbols: &[u8], mut each: impl FnMut(usize)) {
    let (eights, rest) = symbols.as_chunks::<8>();
    for (index, &eight) in eights.iter().enumerate() {
        let mut left = u64::from_le_bytes(eight);
        while left != 0 {
            let byte = left.trailing_zeros() / 8;
            each(8 * index + byte as usize);
            left &= !(0xff << (8 * byte));
        }
    }
    (8 * eights.len()..).zip(rest).filter(|entry| *entry.1 != 0).for_each(|entry| each(entry.0));
}

/// Some words, and how to read the groups in which they differ.
#[derive(Clone, Copy)]
struct Batch<'a> {
    words: &'a [u64],
    /// The first of those groups, and the one after the last.
    start: usize,
    end: usize,
    /// The shift that puts the first at the top, and the bits in each.
    shift: u32,
    width: u32,
}

impl Batch<'_> {
    /// Calls `each` with the index and value of the word's groups. The last is padded with zeros.
    #[inline(always)]
    fn for_groups(&self, word: u64, mut each: impl FnMut(usize, usize)) {
        let mut rest = word << self.shift;
        for index in self.start..self.end {
            each(index, (rest >> (64 - self.width)) as usize);
            rest <<= self.width;
        }
    }
}

impl Pieces {
    pub const EMPTY: Self = Self {
        groups: [Piece::EMPTY; _],
        singles: [Piece::EMPTY; _],
        ends: [[0; 2]; _],
        closing: [0; _],
        closing_len: 0,
        group_len: 0,
        packed_len: 0,
        bits: 0,
    };

    #[inline]
    pub fn can_hold(layout: &Layout) -> bool {
        // A first gap is written afresh in each line, where an opening would have to be.
        layout.stride < PIECE && !(layout.has_period() && matches!(layout.items(), Items::Gaps))
    }

    pub fn is_ready(&self) -> bool {
        self.group_len > 0
    }

    pub fn has_names_of(&self, layout: &Layout, top: u8) -> bool {
        (0..=top).zip(&self.singles).all(|(symbol, piece)| *piece == single(layout, symbol))
    }

    pub fn first_byte(&self, symbol: u8) -> u8 {
        self.single(symbol).0[0]
    }

    #[inline(always)]
    fn single(&self, index: u8) -> &Piece {
        self.singles.get(usize::from(index)).unwrap_or(&Piece::EMPTY)
    }

    #[inline(always)]
    fn group(&self, index: usize) -> &Piece {
        self.groups.get(index).unwrap_or(&Piece::EMPTY)
    }

    pub fn prepare_singles(&mut self, layout: &Layout, top: u8) {
        let last = if matches!(layout.items(), Items::Gaps) { u8::MAX } else { top };
        self.singles.fill(Piece::EMPTY);
        (0..=last).zip(&mut self.singles).for_each(|(index, piece)| *piece = single(layout, index));
        self.group_len = 0;
    }

    pub fn prepare_groups(&mut self, layout: &Layout, shape: &Shape) {
        let (count, bits) = (packed_len(shape), shape.bits());
        let tables = |len: usize| match layout.items() {
            Items::Positions { .. } => quotient(count + len - 1, len),
            Items::Symbols(_) | Items::Gaps => 1,
        };
        let fits = |&len: &usize| match layout.items() {
            // All but the first are of one digit, and an escaped separator is ruled out.
            Items::Gaps => len as u32 * bits <= 8,
            Items::Symbols(_) | Items::Positions { .. } => {
                len as u32 * bits <= 9
                    && len * layout.stride < PIECE
                    && tables(len) << (len as u32 * bits) <= GROUPS
            }
        };
        let Some(len) = (1..=count.min(8)).rfind(fits) else { return };
        (self.group_len, self.packed_len, self.bits) = (len, count, bits);
        self.closing_len = layout.write_closing(shape.len(), &mut self.closing);
        let width = len as u32 * bits;
        for index in 0..tables(len) << width {
            let symbols = packed::symbols(index as u64, len, bits);
            let nonzero = symbols.clone().enumerate().filter(|entry| entry.1 != 0);
            let mut places = nonzero.map(|entry| entry.0);
            let piece = Piece::new(|out| match layout.items() {
                Items::Symbols(_) => {
                    symbols.fold(0, |end, symbol| self.single(symbol).write(out, end))
                }
                Items::Positions { first } => {
                    let start =
                        u64::from(first) + (shape.len() - count + (index >> width) * len) as u64;
                    // The padding of the last group is never written, and might have more digits.
                    let places = places.filter(|place| (index >> width) * len + place < count);
                    places.fold(0, |end, place| {
                        end + layout.write_number(start + place as u64, out.after_mut(end))
                    })
                }
                Items::Gaps => {
                    let first = places.next();
                    let (end, last) =
                        places.fold((0, first.unwrap_or(0)), |(end, before), place| {
                            (self.single((place - before) as u8).write(out, end), place)
                        });
                    let ends = first.map_or([0, len], |first| [first + 1, len - 1 - last]);
                    self.ends.put(index, ends.map(|count| count as u8));
                    end
                }
            });
            self.groups.put(index, piece);
        }
    }

    /// Writes the opening and the items of `head`, for symbols or positions.
    #[inline]
    pub fn write_head(&self, layout: &Layout, head: &[u8], out: &mut [u8]) -> usize {
        let mut end = out.copy_in(layout.opening());
        match layout.items() {
            Items::Symbols(names) if layout.is_arithmetic() => {
                end += layout.write_symbols(&names, head, out.after_mut(end));
            }
            Items::Symbols(_) => {
                head.iter().for_each(|&symbol| end = self.single(symbol).write(out, end))
            }
            Items::Positions { first } => for_nonzero(head, |position| {
                end += layout.write_number(u64::from(first) + position as u64, out.after_mut(end));
            }),
            Items::Gaps => {}
        }
        end
    }

    /// As [`Lines::write`](super::render::Lines::write), with room for the front.
    pub fn write(
        &self,
        isa: Isa,
        layout: &Layout,
        head: &[u8],
        words: &[u64],
        front: &mut [u8],
        out: &mut [u8],
    ) -> usize {
        isa.enable(
            #[inline(always)]
            |_| {
                let (first, width) = (words.at(0), self.group_len as u32 * self.bits);
                // The last group never counts as shared, which keeps every shift below 64.
                let differences = words.iter().fold(1, |all, word| all | (word ^ first));
                let shift = 64 - self.packed_len as u32 * self.bits;
                let split =
                    quotient((differences.leading_zeros() - shift) as usize, width as usize);
                let end = quotient(self.packed_len + self.group_len - 1, self.group_len);
                let shared = Batch { words, start: 0, end: split, shift, width };
                let rest =
                    Batch { start: split, end, shift: shift + split as u32 * width, ..shared };
                match layout.items() {
                    Items::Gaps => self.write_gaps(layout, head, [shared, rest], front, out),
                    Items::Symbols(_) | Items::Positions { .. } => {
                        self.write_items(layout, head, [shared, rest], front, out)
                    }
                }
            },
        )
    }

    #[inline(always)]
    fn write_items(
        &self,
        layout: &Layout,
        head: &[u8],
        [shared, rest]: [Batch; 2],
        front: &mut [u8],
        out: &mut [u8],
    ) -> usize {
        let (spacing, padding) = match layout.items() {
            Items::Symbols(_) => {
                let zeros = rest.end * self.group_len - self.packed_len;
                (0, zeros * usize::from(self.single(0).0[PIECE - 1]))
            }
            Items::Positions { .. } | Items::Gaps => (1 << rest.width, 0),
        };
        let mut front_len = self.write_head(layout, head, front);
        shared.for_groups(shared.words.at(0), |index, value| {
            front_len = self.group(index * spacing + value).write(front, front_len);
        });
        let (front, opening, taken_back) =
            (chunks(front, front_len), layout.opening().len(), padding + layout.trim());
        let mut end = 0;
        for &word in rest.words {
            let start = end;
            end = write_front(front, front_len, out, end);
            rest.for_groups(word, |index, value| {
                end = self.group(index * spacing + value).write(out, end)
            });
            end = self.close(out, end.saturating_sub(taken_back).max(start + opening));
        }
        end
    }

    #[inline(always)]
    fn write_gaps(
        &self,
        layout: &Layout,
        head: &[u8],
        [shared, rest]: [Batch; 2],
        front: &mut [u8],
        out: &mut [u8],
    ) -> usize {
        // The front is like one long group: its first gap is left out.
        let (mut lead, mut next, mut front_len) = (0, 0, 0);
        let mut add = |position: usize| {
            match core::mem::replace(&mut next, position + 1) {
                0 => lead = position + 1,
                start => front_len = self.write_gap(layout, position + 1 - start, front, front_len),
            };
        };
        for_nonzero(head, &mut add);
        let shared_len = shared.end * self.group_len;
        let own_bits = (self.packed_len - shared_len) as u32 * self.bits;
        let mut left =
            (shared.words.at(0) >> 1 >> (own_bits - 1) << 1 << (own_bits - 1)) << shared.shift;
        while left != 0 {
            let place = packed::symbols_in(left.leading_zeros(), self.bits);
            add(head.len() + place as usize);
            left &= u64::MAX >> ((place + 1) * self.bits);
        }
        let (front, trail, trim) =
            (chunks(front, front_len), head.len() + shared_len - next, layout.trim());
        let mut end = 0;
        for &word in rest.words {
            let start = end;
            let mut zeros = match word.trailing_zeros() {
                low if low < own_bits => packed::symbols_in(low, self.bits) as usize,
                _ => self.packed_len - shared_len + trail,
            };
            if lead > 0 {
                end = self.write_gap(layout, core::mem::take(&mut zeros) + lead, out, end);
                end = write_front(front, front_len, out, end);
            }
            zeros += trail;
            rest.for_groups(word, |_, value| {
                let [lead, trail] = self.ends.at(value % 256).map(usize::from);
                // All ones if the group has a gap, so that nothing branches.
                let any = usize::from(value == 0).wrapping_sub(1);
                end = self.write_gap(layout, (zeros + lead) & any, out, end);
                end = self.group(value % 256).write(out, end);
                zeros = (zeros & !any) + trail;
            });
            end = self.close(out, end.saturating_sub(trim).max(start));
        }
        end
    }

    /// Writes nothing for 0.
    #[inline(always)]
    fn write_gap(&self, layout: &Layout, gap: usize, out: &mut [u8], at: usize) -> usize {
        #[cold]
        #[inline(never)]
        fn write_long(layout: &Layout, gap: usize, out: &mut [u8]) -> usize {
            layout.write_number(gap as u64, out)
        }
        match self.singles.get(gap) {
            Some(piece) => piece.write(out, at),
            None => at + write_long(layout, gap, out.after_mut(at)),
        }
    }

    #[inline(always)]
    fn close(&self, out: &mut [u8], at: usize) -> usize {
        match self.closing_len {
            0 => {}
            1 => out.put(at, self.closing[0]),
            _ => overwrite(out, at, &self.closing),
        }
        at + self.closing_len
    }
}

#[inline(always)]
fn chunks(front: &[u8], len: usize) -> &[[u8; CHUNK]] {
    front.as_chunks().0.upto(len.div_ceil(CHUNK))
}

#[inline(always)]
fn write_front(chunks: &[[u8; CHUNK]], len: usize, out: &mut [u8], at: usize) -> usize {
    for (index, chunk) in chunks.iter().enumerate() {
        overwrite(out, at + index * CHUNK, chunk);
    }
    at + len
}

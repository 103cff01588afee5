//! Lines from a table of the text of each small group of symbols.
//!
//! The groups that all the words of a fill share join the front, so a word costs a copy
//! and a few look-ups. For the positions of 0001|0110|1011, in groups of four with the
//! first two shared, the front is `4 6 7 ` and the piece is `9 11 12 `.
//!
//! Symbols and gaps read the same wherever their group is; positions have a table for each.
//! A group's first gap depends on the zeros before it, so it is a piece of its own.

use super::columns::Columns;
use super::groups::Groups;
use super::page::{Frame, PIECE, Piece, SHORT};
use super::{packed_len, room};
use crate::machine::Shape;
use crate::simd::stencil::CHUNK;
use crate::simd::{Batch, Isa};
use crate::support::arith::{low_bits, quotient};
use crate::support::packed;
use crate::support::slots::Slots;
use crate::text::{Items, Layout};

const GROUPS: usize = room(1024);

/// What the gaps around a group need to know of it.
#[derive(Clone, Copy, Default)]
#[repr(C, align(4))]
struct Ends {
    /// Its length to its first non-zero symbol, and after its last.
    lead: u8,
    trail: u8,
    /// All ones if there is such a symbol, so that nothing branches.
    any: i8,
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Pieces {
    /// For each value of a group, and for positions of each group.
    groups: [Piece; GROUPS],
    /// The item for each symbol, or for each small gap.
    singles: [Piece; room(256)],
    ends: [Ends; room(256)],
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

/// The words of a fill, and the groups that they all share and that they do not.
struct Split<'a> {
    isa: Isa,
    layout: &'a Layout<'a>,
    head: &'a [u8],
    words: &'a [u64],
    /// The packed symbols that go in the front, with zeros for the rest, and their number.
    start: u64,
    shared_len: usize,
    shared: Groups,
    own: Groups,
}

impl Pieces {
    pub const EMPTY: Self = Self {
        groups: [Piece::EMPTY; _],
        singles: [Piece::EMPTY; _],
        ends: [Ends { lead: 0, trail: 0, any: 0 }; _],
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

    /// A symbol's name and its separator.
    pub fn item(&self, symbol: u8) -> &[u8] {
        self.single(symbol).0.upto(self.single(symbol).len())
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
        // Zeros in front have no positions, and with them the last group is a whole one.
        let count = match layout.items() {
            Items::Positions { .. } => (tables(len) * len).min(quotient(64, bits as usize)),
            Items::Symbols(_) | Items::Gaps => count,
        };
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
                    // Padding is never written, and might have more digits.
                    let places = places.map(|place| (index >> width) * len + place);
                    let positions = places
                        .filter(|&place| place < count)
                        .filter_map(|place| (shape.len() + place).checked_sub(count));
                    positions.fold(0, |end, position| {
                        let number = u64::from(first) + position as u64;
                        end + layout.write_number(number, out.after_mut(end))
                    })
                }
                Items::Gaps => {
                    let first = places.next();
                    let (end, last) =
                        places.fold((0, first.unwrap_or(0)), |(end, before), place| {
                            (self.single((place - before) as u8).write(out, end), place)
                        });
                    let [lead, trail] = first
                        .map_or([0, len], |first| [first + 1, len - 1 - last])
                        .map(|len| len as u8);
                    self.ends.put(index, Ends { lead, trail, any: -i8::from(lead > 0) });
                    end
                }
            });
            self.groups.put(index, piece);
        }
    }

    /// Writes the opening and the items of `head`, for symbols or positions.
    #[inline]
    pub fn write_head(&self, layout: &Layout, head: &[u8], out: &mut [u8]) -> usize {
        let mut end = layout.write_opening(out);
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
        Batch { words, highest_change }: Batch,
        front: &mut [u8],
        out: &mut [u8],
    ) -> usize {
        let (first, width) = (words.at(0), self.group_len as u32 * self.bits);
        let (shift, group_len) = (64 - self.packed_len as u32 * self.bits, self.group_len);
        let groups_in = |len: usize| quotient(len + group_len - 1, group_len);
        // The last symbol never counts as shared, which keeps every shift below 64.
        let same = packed::symbols_in(63 - highest_change - shift, self.bits) as usize;
        let shared_len = match layout.items() {
            Items::Positions { .. } => quotient(same, group_len) * group_len,
            // These groups may start anywhere, and are fewest if they end with the word.
            Items::Symbols(_) | Items::Gaps => {
                self.packed_len.saturating_sub(groups_in(self.packed_len - same) * group_len)
            }
        };
        let spacing = usize::from(matches!(layout.items(), Items::Positions { .. })) << width;
        let shared = Groups { count: groups_in(shared_len), shift, width, table: 0, spacing };
        let (count, shift) =
            (groups_in(self.packed_len - shared_len), shift + shared_len as u32 * self.bits);
        let own = Groups { count, shift, table: shared.count * spacing, ..shared };
        let start = first & !(u64::MAX >> shift);
        let split = Split { isa, layout, head, words, start, shared_len, shared, own };
        match layout.items() {
            Items::Gaps => self.write_gaps(&split, front, out),
            Items::Symbols(_) | Items::Positions { .. } => self.write_items(&split, front, out),
        }
    }

    fn frame<'a>(
        &'a self,
        layout: &Layout,
        front: &'a [u8],
        len: usize,
        padding: usize,
    ) -> Frame<'a> {
        Frame {
            front: front.as_chunks().0,
            front_len: len,
            opening_len: layout.opening_len(),
            taken_back: padding + layout.trim(),
            closing: &self.closing,
            closing_len: self.closing_len,
        }
    }

    fn write_items(&self, split: &Split, front: &mut [u8], out: &mut [u8]) -> usize {
        let &Split { isa, layout, head, words, start, shared_len, shared, own } = split;
        let zero_len = match layout.items() {
            Items::Symbols(_) => self.single(0).len(),
            Items::Positions { .. } | Items::Gaps => 0,
        };
        let padding = |groups: Groups, len: usize| (groups.count * self.group_len - len) * zero_len;
        let piece = move |index: usize| self.group(index % GROUPS.max(1));
        let mut len = self.write_head(layout, head, front);
        shared.of(start).for_each(|index| len = piece(index).write(front, len));
        len -= padding(shared, shared_len);
        let padding = padding(own, self.packed_len - shared_len);
        let is_short = layout.longest_line < SHORT - 2 * PIECE;
        let frame = self.frame(layout, front, len, padding);
        let pieces = move |_: &mut usize, index| [piece(index).with_len()];
        if !layout.is_narrow || padding > 0 {
            return frame.write_lines(isa, own, (0, pieces), is_short, words, out);
        }
        let line_len = frame.write_lines(isa, own, (0, pieces), false, words.upto(1), out);
        let step = self.group_len * layout.stride;
        let columns = Columns { line_len, start: len, step, len: step + 1 - layout.stride };
        columns.write(own, &self.groups, words, out)
    }

    fn write_gaps(&self, split: &Split, front: &mut [u8], out: &mut [u8]) -> usize {
        let &Split { isa, layout, head, words, start, shared_len, shared, own } = split;
        let last_symbol = low_bits(self.bits);
        let borrows = isa.enable(
            #[inline(always)]
            |_| words.iter().fold(0, |all, word| all | (word & last_symbol).wrapping_sub(1)),
        );
        let ends_in_zero = borrows > last_symbol;
        // The first gap takes in the zeros at the end, so it is no part of the front if there are any.
        let (mut lead, mut next, mut len) = (0, 0, 0);
        let mut add = |position: usize| match core::mem::replace(&mut next, position + 1) {
            0 if ends_in_zero => lead = position + 1,
            start => len = self.write_gap(layout, position + 1 - start, front, len),
        };
        for_nonzero(head, &mut add);
        let mut left = start << shared.shift;
        while left != 0 {
            let place = packed::symbols_in(left.leading_zeros(), self.bits);
            add(head.len() + place as usize);
            left &= u64::MAX >> ((place + 1) * self.bits);
        }
        let (trail, own_len) = (head.len() + shared_len - next, self.packed_len - shared_len);
        let frame = self.frame(layout, front, len, 0);
        if !ends_in_zero && trail + own_len <= u8::MAX.into() {
            let pieces = move |zeros: &mut usize, value| {
                let first = self.single(self.first_gap(zeros, value) as u8);
                [first.with_len(), self.group(value % 256).with_len()]
            };
            // Gaps sum to the length, and each takes no more than twice as many bytes.
            let is_short = layout.longest_line.min(2 * (head.len() + self.packed_len) + 1) < SHORT;
            return frame.write_lines(isa, own, (trail, pieces), is_short, words, out);
        }
        words.iter().fold(0, |len, &word| {
            let last_zeros = match packed::symbols_in(word.trailing_zeros(), self.bits) as usize {
                zeros if zeros < own_len && word != 0 => zeros,
                _ => own_len + trail,
            };
            let (first, mut zeros) =
                if lead > 0 { (last_zeros + lead, trail) } else { (0, last_zeros + trail) };
            let line = out.after_mut(len);
            let mut end = self.write_gap(layout, first, line, 0);
            end = frame.open(line, end);
            for value in own.of(word) {
                end = self.write_gap(layout, self.first_gap(&mut zeros, value), line, end);
                end = self.group(value).write(line, end);
            }
            frame.close(line, frame.closing_at(end));
            len + frame.closing_at(end) + frame.closing_len
        })
    }

    /// The first gap of a group that follows `zeros`, or 0. Leaves the zeros that end it.
    #[inline(always)]
    fn first_gap(&self, zeros: &mut usize, value: usize) -> usize {
        let Ends { lead, trail, any } = self.ends.at(value % 256);
        let before = core::mem::replace(zeros, (*zeros & !any as usize) + usize::from(trail));
        (before + usize::from(lead)) & any as usize
    }

    /// Writes nothing for 0.
    #[inline(always)]
    fn write_gap(&self, layout: &Layout, gap: usize, out: &mut [u8], at: usize) -> usize {
        match self.singles.get(gap) {
            Some(piece) => piece.write(out, at),
            None => at + layout.write_number(gap as u64, out.after_mut(at)),
        }
    }
}

//! Writing lines in whole pieces, each of which overwrites what the last wrote too much.
//!
//! A short line is written in a window, where an offset of one byte needs no bounds check.
//! The lengths of several pieces are read before any is stored: where a CPU lets no load
//! pass a store whose address is unknown, each piece would otherwise wait for the last.

use crate::simd::Isa;
use crate::simd::stencil::CHUNK;
use crate::support::slots::{Clamped, Slots};

pub(super) const PIECE: usize = 16;
/// Offsets in a window are less than this.
pub(super) const SHORT: usize = 256;

/// The values of the widest group.
pub(super) const EVEN_TABLE: usize = 512;

/// Some text, and in the last byte its length.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(C)]
pub(super) struct Piece(pub [u8; PIECE]);

impl Piece {
    pub const EMPTY: Self = Self([0; PIECE]);

    #[inline]
    pub fn new(write: impl FnOnce(&mut [u8]) -> usize) -> Self {
        let mut bytes = [0; 2 * PIECE];
        bytes[PIECE - 1] = write(&mut bytes) as u8;
        bytes.first_chunk().map_or(Self::EMPTY, |bytes| Self(*bytes))
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.0[PIECE - 1].into()
    }

    /// Gives where the text ends.
    #[inline(always)]
    pub fn write<P: Page + ?Sized>(&self, page: &mut P, at: usize) -> usize {
        page.overwrite(at, &self.0);
        at + self.len()
    }
}

/// Somewhere to write a line.
pub(super) trait Page {
    /// Writes as many of `bytes`, which are at most a chunk, as fit.
    fn overwrite<const N: usize>(&mut self, at: usize, bytes: &[u8; N]);
}

impl Page for [u8; SHORT + CHUNK] {
    #[inline(always)]
    fn overwrite<const N: usize>(&mut self, at: usize, bytes: &[u8; N]) {
        debug_assert!(at < SHORT);
        if let Some(slot) = self.after_mut(at % SHORT).first_chunk_mut() {
            *slot = *bytes;
        }
    }
}

impl Page for [u8] {
    #[inline(always)]
    fn overwrite<const N: usize>(&mut self, at: usize, bytes: &[u8; N]) {
        #[cold]
        #[inline(never)]
        fn at_the_end(out: &mut [u8], at: usize, bytes: &[u8]) {
            out.beyond_mut(at).copy_what_fits(bytes);
        }
        match self.get_mut(at..).and_then(<[u8]>::first_chunk_mut) {
            Some(slot) => *slot = *bytes,
            None => at_the_end(self, at, bytes),
        }
    }
}

/// How to read some groups of a packed word's symbols.
#[derive(Clone, Copy)]
pub(super) struct Groups {
    pub count: usize,
    /// The shift that puts the first at the top, and the bits in each.
    pub shift: u32,
    pub width: u32,
}

impl Groups {
    /// Their values. One that runs off the end of the word is padded with zeros.
    #[inline(always)]
    pub fn of(self, word: u64) -> impl Iterator<Item = usize> {
        (0..self.count).scan(word << self.shift, move |rest, _| {
            let value = *rest >> (64 - self.width);
            *rest <<= self.width;
            Some(value as usize)
        })
    }
}

/// What all the lines of a fill start and end with.
#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub front: &'a [[u8; CHUNK]],
    pub front_len: usize,
    /// The part of the front that is no item.
    pub opening_len: usize,
    /// The last separator, and the text of any padding.
    pub taken_back: usize,
    pub closing: &'a [u8; CHUNK],
    pub closing_len: usize,
}

impl Frame<'_> {
    #[inline(always)]
    pub fn open<P: Page + ?Sized>(&self, page: &mut P, at: usize) -> usize {
        let Some((first, rest)) = self.front.split_first() else { return at };
        page.overwrite(at, first);
        if self.front_len > CHUNK {
            for (index, chunk) in (1..self.front_len.div_ceil(CHUNK)).zip(rest) {
                page.overwrite(at + index * CHUNK, chunk);
            }
        }
        at + self.front_len
    }

    /// Where the closing goes. A line of no items has no separator to take back.
    #[inline(always)]
    pub fn closing_at(&self, end: usize) -> usize {
        end.max(self.opening_len + self.taken_back) - self.taken_back
    }

    #[inline(always)]
    pub fn close<P: Page + ?Sized>(&self, page: &mut P, at: usize) {
        match self.closing_len {
            0 | 1 => page.overwrite(at, &[self.closing[0]]),
            _ => page.overwrite(at, self.closing),
        }
    }

    /// As `write_lines` for short lines whose pieces, from `table`, all have `step` bytes. No
    /// offset then waits for a load. It may stop early, and gives the words and the bytes.
    pub fn write_even(
        self,
        isa: Isa,
        groups: Groups,
        (table, step): (&[Piece; EVEN_TABLE], usize),
        words: &[u64],
        out: &mut [u8],
    ) -> (usize, usize) {
        // A closing and the next front are written as one.
        let (front, mut joint) =
            (self.front.as_flattened().upto(self.front_len), [0; SHORT + CHUNK]);
        joint.overwrite(0, self.closing);
        joint.after_mut(self.closing_len).copy_in(front);
        out.copy_in(front);
        let joint =
            joint.as_chunks().0.upto((self.closing_len + front.len()).div_ceil(CHUNK).max(1));
        let body_len = groups.count * step - self.taken_back;
        let (line_len, out) =
            (front.len() + body_len + self.closing_len, out.after_mut(front.len()));
        let even = Even { table, step: step as u8, body_len: body_len as u8, line_len };
        let count = isa.enable(
            #[inline(always)]
            move |_| match (groups.count, joint) {
                (1, &[chunk]) => even.write(Groups { count: 1, ..groups }, &[chunk], words, out),
                (2, &[chunk]) => even.write(Groups { count: 2, ..groups }, &[chunk], words, out),
                (3, &[chunk]) => even.write(Groups { count: 3, ..groups }, &[chunk], words, out),
                (4, &[chunk]) => even.write(Groups { count: 4, ..groups }, &[chunk], words, out),
                (2, _) => even.write(Groups { count: 2, ..groups }, joint, words, out),
                _ => even.write(groups, joint, words, out),
            },
        );
        (count, count * line_len)
    }

    /// Writes the words' lines, for which `out` has room, and gives their length. `pieces`
    /// gives those of each group in turn, and has a number of its own that starts at `state`.
    #[inline]
    pub fn write_lines<'p, const K: usize>(
        self,
        isa: Isa,
        groups: Groups,
        (state, pieces): (usize, impl Fn(&mut usize, usize) -> [&'p Piece; K] + Copy),
        is_short: bool,
        words: &[u64],
        out: &mut [u8],
    ) -> usize {
        let line = Line { frame: self, groups, state, pieces };
        let (mut count, mut len) = (0, 0);
        if is_short {
            // A constant count unrolls the loop over the groups.
            (count, len) = isa.enable(
                #[inline(always)]
                |_| match groups.count {
                    1 => line.with_count(1).write_in_windows(words, out),
                    2 => line.with_count(2).write_in_windows(words, out),
                    3 => line.with_count(3).write_in_windows(words, out),
                    4 => line.with_count(4).write_in_windows(words, out),
                    _ => line.write_in_windows(words, out),
                },
            );
        }
        words.after(count).iter().fold(len, |len, &word| len + line.write(word, out.after_mut(len)))
    }
}

/// Lines of one length.
#[derive(Clone, Copy)]
struct Even<'a> {
    table: &'a [Piece; EVEN_TABLE],
    step: u8,
    /// The bytes from the front to the closing.
    body_len: u8,
    line_len: usize,
}

impl Even<'_> {
    /// `out` starts after the first front. Gives the number of words that had room.
    #[inline(always)]
    fn write(self, groups: Groups, joint: &[[u8; CHUNK]], words: &[u64], out: &mut [u8]) -> usize {
        let (mask, mut rest) = (((1 << groups.width) - 1) % EVEN_TABLE, out);
        for (count, word) in words.iter().enumerate() {
            let Some(window) = rest.first_chunk_mut::<{ 2 * SHORT + CHUNK }>() else {
                return count;
            };
            let (mut word, mut at) = (word.rotate_left(groups.shift), 0_u8);
            for _ in 0..groups.count {
                word = word.rotate_left(groups.width);
                let piece = self.table.get(word as usize & mask).unwrap_or(&Piece::EMPTY);
                window.as_mut_slice().overwrite(at.into(), &piece.0);
                at = at.wrapping_add(self.step);
            }
            let after = window.after_mut(self.body_len.into()).as_chunks_mut().0;
            for (slot, chunk) in after.iter_mut().zip(joint).take(SHORT / CHUNK + 1) {
                *slot = *chunk;
            }
            rest = rest.after_mut(self.line_len % SHORT);
        }
        words.len()
    }
}

/// The groups whose lengths are read together.
const TOGETHER: usize = 4;

#[derive(Clone, Copy)]
struct Line<'a, F> {
    frame: Frame<'a>,
    groups: Groups,
    state: usize,
    pieces: F,
}

impl<'p, const K: usize, F: Fn(&mut usize, usize) -> [&'p Piece; K] + Copy> Line<'_, F> {
    #[inline(always)]
    fn with_count(self, count: usize) -> Self {
        Self { groups: Groups { count, ..self.groups }, ..self }
    }

    /// Stops where `out` has no room for a window. Gives the words and the bytes.
    #[inline(always)]
    fn write_in_windows(self, words: &[u64], out: &mut [u8]) -> (usize, usize) {
        let (mut len, mut word) = (0, words.at(0));
        // Each word is read before the line ahead of it is stored.
        for (count, &next) in words.after(1).iter().enumerate() {
            let Some(window) =
                out.get_mut(len..).and_then(<[u8]>::first_chunk_mut::<{ SHORT + CHUNK }>)
            else {
                return (count, len);
            };
            len += self.write(core::mem::replace(&mut word, next), window);
        }
        (words.len() - 1, len)
    }

    /// Writes a word's line at the start of `page`, and gives its length.
    #[inline(always)]
    fn write<P: Page + ?Sized>(&self, word: u64, page: &mut P) -> usize {
        let (mut values, mut left) = (self.groups.of(word), self.groups.count);
        let (mut state, mut end) = (self.state, self.frame.open(page, 0));
        loop {
            let mut placed = [None; TOGETHER];
            for places in &mut placed {
                let Some(value) = values.next() else { break };
                let mut found = [(&Piece::EMPTY, 0); K];
                for (place, piece) in found.iter_mut().zip((self.pieces)(&mut state, value)) {
                    (*place, end) = ((piece, end), end + piece.len());
                }
                *places = Some(found);
            }
            left = left.saturating_sub(TOGETHER);
            let closing_at = self.frame.closing_at(end);
            let len = closing_at + self.frame.closing_len;
            for places in placed {
                let Some(places) = places else { break };
                for (piece, at) in places {
                    page.overwrite(at, &piece.0);
                }
            }
            if left == 0 {
                self.frame.close(page, closing_at);
                return len;
            }
        }
    }
}

//! Writing lines in whole pieces, each of which overwrites what the last wrote too much.
//!
//! A short line is written in a window, where an offset of one byte needs no bounds check.
//! The lengths of several pieces are read before any is stored: where a CPU lets no load
//! pass a store whose address is unknown, each piece would otherwise wait for the last.

use super::groups::{Groups, Spread};
use crate::simd::Isa;
use crate::simd::stencil::CHUNK;
use crate::support::slots::{Clamped, Slots, keep_loop};

pub(super) const PIECE: usize = 16;
/// Offsets in a window are less than this.
pub(super) const SHORT: usize = 256;
/// Room for the start of the next line too.
const WINDOW: usize = SHORT + 2 * CHUNK;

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

    #[inline(always)]
    pub fn with_len(&self) -> (&Self, usize) {
        (self, self.len())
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

impl Page for [u8; WINDOW] {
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

    /// Writes the words' lines, for which `out` has room, and gives their length. `pieces`
    /// gives those of each group in turn with their lengths, and has a number of its own that
    /// starts at `state`.
    #[inline]
    pub fn write_lines<'p, const K: usize>(
        self,
        isa: Isa,
        groups: Groups,
        (state, pieces): (usize, impl Fn(&mut usize, usize) -> [(&'p Piece, usize); K] + Copy),
        is_short: bool,
        words: &[u64],
        out: &mut [u8],
    ) -> usize {
        let items = Items { groups, state, pieces };
        // Only the word 0 has a line of no items, and only a sorted batch has it among others.
        let (count, len) = match is_short && words.first().min(words.last()) > Some(&0) {
            true => self.write_short(isa, items, words, out),
            false => (0, 0),
        };
        words.after(count).iter().fold(len, |len, &word| {
            let page = out.after_mut(len);
            let start = self.open(page, 0);
            let end = self.closing_at(items.write(word, page, start));
            self.close(page, end);
            len + end + self.closing_len
        })
    }

    /// Stops where `out` has no room for a window. Gives the words and the bytes.
    #[inline]
    fn write_short<'p, const K: usize>(
        self,
        isa: Isa,
        items: Items<impl Fn(&mut usize, usize) -> [(&'p Piece, usize); K] + Copy>,
        words: &[u64],
        out: &mut [u8],
    ) -> (usize, usize) {
        // A closing and the next front are written as one.
        let (front, mut joint) = (self.front.as_flattened().upto(self.front_len), [0; WINDOW]);
        joint.overwrite(0, self.closing);
        joint.after_mut(self.closing_len).copy_in(front);
        out.copy_in(front);
        let chunks = (self.closing_len + front.len()).div_ceil(CHUNK);
        let Some((&first, rest)) = joint.as_chunks().0.split_first_chunk() else { return (0, 0) };
        let (has_second, more) = (chunks > 1, rest.upto(chunks.saturating_sub(2)));
        let [start, taken_back, closing_len] =
            [front.len(), self.taken_back, self.closing_len].map(|len| len as u8);
        let joint = Joint { first, has_second, more, start, taken_back, closing_len };
        isa.enable(
            #[inline(always)]
            move |_| match (items.groups.count, more) {
                (1, []) => items.write_few::<1>(joint, words, out),
                (2, []) => items.write_few::<2>(joint, words, out),
                (3, []) => items.write_few::<3>(joint, words, out),
                (4, []) => items.write_few::<4>(joint, words, out),
                _ => items.write_many(joint, words, out),
            },
        )
    }
}

/// What lies between the items of one short line and those of the next.
#[derive(Clone, Copy)]
struct Joint<'a> {
    first: [[u8; CHUNK]; 2],
    has_second: bool,
    more: &'a [[u8; CHUNK]],
    /// Where in a line the items start.
    start: u8,
    taken_back: u8,
    closing_len: u8,
}

impl Joint<'_> {
    /// Ends a line whose items end at `end`, and gives where its closing is.
    #[inline(always)]
    fn write_first(&self, window: &mut [u8; WINDOW], end: u8) -> u8 {
        let end = end.wrapping_sub(self.taken_back);
        if let [first, second, ..] = window.after_mut(end.into()).as_chunks_mut().0 {
            *first = self.first[0];
            if self.has_second {
                *second = self.first[1];
            }
        }
        end
    }
}

/// The words that are spread at a time.
const RUN: usize = 64;

/// The part of a line that is its own.
#[derive(Clone, Copy)]
struct Items<F> {
    groups: Groups,
    state: usize,
    pieces: F,
}

impl<'p, const K: usize, F: Fn(&mut usize, usize) -> [(&'p Piece, usize); K] + Copy> Items<F> {
    /// For `COUNT` groups and no more of a joint than its first chunks, which leaves no loop
    /// within a line. `out` starts with the first front. Gives the words that had room, and
    /// their bytes.
    #[inline(always)]
    fn write_few<const COUNT: usize>(
        self,
        joint: Joint,
        words: &[u64],
        out: &mut [u8],
    ) -> (usize, usize) {
        let groups = Groups { count: COUNT, ..self.groups };
        let (room, mut rest, mut spreads) = (out.len(), out, [Spread::EMPTY; RUN]);
        for (done, run) in (0..).step_by(RUN).zip(words.chunks(RUN)) {
            spreads.iter_mut().zip(run).for_each(|(slot, &word)| *slot = groups.spread(word));
            for (count, spread) in (done..).zip(spreads.at_most(run.len())) {
                let Some(window) = rest.first_chunk_mut() else {
                    return (count, room - rest.len());
                };
                let (mut placed, mut state, mut end) =
                    ([[(&Piece::EMPTY, 0); K]; COUNT], self.state, joint.start);
                for (places, index) in placed.iter_mut().zip(spread.indices()) {
                    let pieces = (self.pieces)(&mut state, index);
                    for (place, (piece, len)) in places.iter_mut().zip(pieces) {
                        (*place, end) = ((piece, end), end.wrapping_add(len as u8));
                    }
                }
                for &(piece, at) in placed.as_flattened() {
                    Page::overwrite(window, at.into(), &piece.0);
                }
                let end = joint.write_first(window, end);
                rest = rest.after_mut(end.wrapping_add(joint.closing_len).into());
            }
        }
        (words.len(), room - rest.len())
    }

    /// The same for any short lines.
    #[inline(always)]
    fn write_many(self, joint: Joint, words: &[u64], out: &mut [u8]) -> (usize, usize) {
        let (room, mut rest) = (out.len(), out);
        for (count, &word) in words.iter().enumerate() {
            let Some(both) = rest.first_chunk_mut::<{ SHORT + WINDOW }>() else {
                return (count, room - rest.len());
            };
            let Some(window) = both.first_chunk_mut::<WINDOW>() else { break };
            let end = self.write(word, window, joint.start.into());
            let end = joint.write_first(window, end as u8);
            let slots = both.after_mut(usize::from(end) + 2 * CHUNK).upto_mut(SHORT);
            for (slot, chunk) in slots.as_chunks_mut().0.iter_mut().zip(joint.more) {
                *slot = *chunk;
                keep_loop();
            }
            rest = rest.after_mut(end.wrapping_add(joint.closing_len).into());
        }
        (words.len(), room - rest.len())
    }

    /// Writes a word's items from `start` on, and gives where they end.
    #[inline(always)]
    fn write<P: Page + ?Sized>(&self, word: u64, page: &mut P, start: usize) -> usize {
        let (mut state, mut end) = (self.state, start);
        for index in self.groups.of(word) {
            for (piece, len) in (self.pieces)(&mut state, index) {
                page.overwrite(end, &piece.0);
                end += len;
            }
        }
        end
    }
}

//! Which [piece](super::pieces) comes next.
//!
//! One [`Spacing`] tells which rests can be completed, so a piece will do if it fits and takes
//! enough zeros. A search for one notes how far it found none, and need not look again.

use super::Descent;
use crate::constraint::Spacing;
use crate::constraint::rule::Ending;
use crate::support::arith::wide_quotient;
use crate::support::slots::Slots;

/// A piece, by where it departs from the start of the word.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    /// The non-zero symbols before its last.
    pub copied: usize,
    /// Where in it the last one is, and what that is.
    pub offset: usize,
    pub symbol: u8,
}

/// A prefix that pieces follow.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Stem {
    /// Its non-zero symbols.
    pub count: usize,
    pub len: usize,
}

/// The arrays of `notes`, each with a cell for a non-zero symbol.
#[derive(Clone, Copy)]
enum Note {
    /// Where the last search that started here stopped, or 0.
    Stop,
    /// The widest piece that it passed over.
    Widest,
    /// The copy that takes most zeros off a prenecklace, of those with so many non-zero symbols.
    /// None gains by going past a Lyndon prefix.
    Closer,
    /// One cell, for which a C header has no room: searches have passed no more symbols than this.
    Extent,
}

impl Descent<'_> {
    #[inline(always)]
    fn note(&self, note: Note, index: usize) -> usize {
        self.notes.at(note as usize * self.word.len() + index).into()
    }

    #[inline(always)]
    fn set_note(&mut self, note: Note, index: usize, value: usize) {
        self.notes.put(note as usize * self.word.len() + index, value as u16);
    }

    #[inline(always)]
    fn is_open(&self) -> bool {
        self.shape.ending() == Ending::Open
    }

    /// For the pieces after the present prefix.
    pub(super) fn start_notes(&mut self, spacing: Spacing) {
        self.state.spacing = spacing;
        self.set_note(Note::Extent, 0, self.positions.len());
        self.forget_notes(0);
        let mut closer = 0;
        for index in 0..if self.is_open() { self.placed } else { 0 } {
            if self.copy_excess(index) > self.copy_excess(closer) {
                closer = index;
            }
            self.set_note(Note::Closer, index, closer);
        }
    }

    /// Hears that a non-zero symbol is about to change.
    #[inline(always)]
    pub(super) fn forget_notes(&mut self, index: usize) {
        let extent = self.note(Note::Extent, 0);
        if index < extent {
            self.notes.upto_mut(extent).fill(0);
            self.set_note(Note::Extent, 0, 0);
        }
    }

    #[inline(always)]
    fn excess(&self, stem: Stem) -> i64 {
        self.state.spacing.excess(stem.len, stem.count)
    }

    /// The excess of the longest copy that has `count` non-zero symbols.
    #[inline(always)]
    fn copy_excess(&self, count: usize) -> i64 {
        self.state.spacing.excess(self.position(count), count)
    }

    /// The excess of the longest piece that copies so many non-zero symbols, if there is one.
    #[inline(always)]
    fn reach(&self, copied: usize) -> i64 {
        let position = self.position(copied);
        let len = position + usize::from(self.word.at(position) < self.shape.top);
        match len > self.len_of(copied) {
            true => self.state.spacing.excess(len, copied + 1),
            false => i64::MIN,
        }
    }

    /// The excess that a piece with `count` non-zero symbols must have for the rest to be completed.
    #[inline(always)]
    fn need(&self, stem: Stem, count: usize) -> i64 {
        let left = self.positions.len() - stem.count;
        let excess = self.state.spacing.excess(self.word.len() - stem.len, left);
        if !self.is_open() {
            return excess;
        }
        let most = (left - count).min(usize::from(self.state.pieces.base) - 1);
        excess - self.copy_excess(self.note(Note::Closer, most))
    }

    /// Whether what follows `stem` can depend on more of the word than `start`. A piece that copies
    /// a Lyndon prefix goes on as pieces do, and no piece has an excess above 0.
    #[inline(always)]
    pub(super) fn can_copy_past(&self, stem: Stem, start: Stem) -> bool {
        self.word.len() - stem.len > start.len && self.need(stem, 0) <= self.excess(start)
    }

    /// Whether there are the symbols for a piece that copies so many non-zero ones.
    #[inline(always)]
    fn fits(&self, stem: Stem, copied: usize) -> bool {
        let left = self.positions.len() - stem.count;
        copied < left.min(stem.count)
            && self.len_of(copied) + (left - copied) <= self.word.len() - stem.len
    }

    /// How many non-zero symbols the next piece copies, where `from` are too few.
    #[inline(always)]
    fn search(&mut self, stem: Stem, from: usize) -> Option<usize> {
        let (stop, widest) = (self.note(Note::Stop, from), self.note(Note::Widest, from));
        let is_known = stop > 0 && self.reach(widest) < self.need(stem, from + 1);
        let (mut copied, mut widest) = if is_known { (stop, widest) } else { (from + 1, from) };
        let first = copied;
        while self.fits(stem, copied) && self.reach(copied) < self.need(stem, copied + 1) {
            if self.reach(copied) > self.reach(widest) {
                widest = copied;
            }
            copied += 1;
        }
        if copied > first {
            self.set_note(Note::Stop, from, copied);
            self.set_note(Note::Widest, from, widest);
            self.set_note(Note::Extent, 0, self.note(Note::Extent, 0).max(copied));
        }
        self.fits(stem, copied).then_some(copied)
    }

    /// The first piece that copies `from` non-zero symbols or more.
    #[inline(always)]
    pub(super) fn first_piece(&mut self, stem: Stem, from: usize) -> Option<Piece> {
        let copied = match self.fits(stem, from) {
            true if self.reach(from) >= self.need(stem, from + 1) => Some(from),
            true => self.search(stem, from),
            false => None,
        };
        let Some(copied) = copied else { return self.copy(stem) };
        // Each zero more adds `spacing.nonzero` to its excess.
        let (mut offset, spacing) = (self.len_of(copied), self.state.spacing);
        let short = self.need(stem, copied + 1) - spacing.excess(offset + 1, copied + 1);
        if short > 0 {
            offset += wide_quotient(short as u32 - 1, spacing.nonzero.into())? as usize + 1;
        }
        Some(Piece { copied, offset, symbol: self.shape.top })
    }

    /// The last piece, which only copies: the whole stem, or as much as ends a word.
    #[inline(always)]
    fn copy(&self, stem: Stem) -> Option<Piece> {
        let (rest, left) = (self.word.len() - stem.len, self.positions.len() - stem.count);
        let count = left.min(stem.count);
        let spare = rest.checked_sub(self.len_of(count) + (left - count))?;
        let will_do = if count < left {
            self.excess(stem) >= self.need(stem, count)
        } else if self.is_open() {
            // The zeros after it are those before the next non-zero symbol of the period.
            let next = if count < stem.count { count } else { 0 };
            spare <= self.position(next) - self.len_of(next)
        } else {
            spare == 0 && self.shape.lists(self.period_of(stem))
        };
        will_do.then(|| {
            let offset = self.position(count - 1);
            Piece { copied: count - 1, offset, symbol: self.word.at(offset) }
        })
    }

    /// The length of a stem's longest Lyndon prefix.
    #[inline]
    pub(super) fn period_of(&self, mut stem: Stem) -> usize {
        while stem.count > self.state.pieces.base.into() {
            let (before, piece) = self.last_piece(stem.count);
            if !self.is_copy(piece) {
                break;
            }
            stem = before;
        }
        stem.len
    }

    #[inline(always)]
    pub(super) fn is_copy(&self, piece: Piece) -> bool {
        let position = self.position(piece.copied);
        (piece.offset, piece.symbol) == (position, self.word.at(position))
    }

    #[inline(always)]
    pub(super) fn next_piece(&mut self, stem: Stem, old: Piece) -> Option<Piece> {
        let left = self.positions.len() - stem.count - old.copied;
        let can_move = old.offset < self.position(old.copied)
            && stem.len + old.offset + left < self.word.len();
        let piece = match old.symbol {
            1 => Piece { offset: old.offset + 1, symbol: self.shape.top, ..old },
            _ => Piece { symbol: old.symbol - 1, ..old },
        };
        if self.is_copy(old) {
            None
        } else if (old.symbol > 1 || can_move) && !self.is_copy(piece) {
            Some(piece)
        } else {
            self.first_piece(stem, old.copied + 1)
        }
    }
}

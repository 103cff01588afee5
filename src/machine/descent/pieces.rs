//! The rest of a word, a whole piece at a time.
//!
//! After a Lyndon prefix a word goes on in *pieces*: each copies the start of the word and then
//! exceeds it, which makes a Lyndon prefix again. After 0011011 may come 1, 01, 00111, and last
//! a plain copy. At the top of a long list few pieces leave a rest that can be completed, and
//! symbol by symbol a word would take O(n²) steps to find. Here a step [chooses](super::choice)
//! a piece and writes it.
//!
//! An ending that was a prefix's only one is *kept* in the word. It is again the only one after
//! a Lyndon prefix of the same length and density, unless it could copy a part of the word that
//! has changed. So when 0011 moves left through 0101…, the 0101… after it stays.
//!
//! The stack is of pieces: `spans` has a piece's first index at its last, and `periods` has its
//! end at its first.

use super::choice::{Piece, Stem};
use super::{Descent, Phase};
use crate::constraint::Spacing;
use crate::machine::IS_ROOMY;
use crate::support::slots::{Slots, keep_loop};

/// A rest with fewer non-zero symbols, or binary with fewer zeros, has no long dead ends.
const LEAST_NONZERO: usize = 4;
const LEAST_ZEROS: usize = 4;
/// So many non-zero symbols are written or erased faster one by one than as a stretch.
const FEW: usize = 4;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct State {
    /// The non-zero symbols before the first piece, or 0 where there are no pieces.
    pub base: u16,
    /// The prefix whose only ending is kept: its non-zero symbols, and its length.
    kept: u16,
    kept_len: u16,
    /// A piece that follows so many non-zero symbols or more is its prefix's first.
    firsts: u16,
}

impl State {
    #[inline(always)]
    fn kept(&self) -> Stem {
        Stem { count: self.kept.into(), len: self.kept_len.into() }
    }

    #[inline(always)]
    fn keep(&mut self, stem: Stem) {
        (self.kept, self.kept_len) = (stem.count as u16, stem.len as u16);
    }
}

impl Descent<'_> {
    #[inline(always)]
    pub(super) fn is_in_pieces(&self) -> bool {
        IS_ROOMY && self.state.pieces.base > 0
    }

    #[inline(always)]
    pub(super) fn suits_pieces(&self) -> bool {
        IS_ROOMY
            && self.positions.len() - self.placed >= LEAST_NONZERO
            && (self.shape.top > 1 || self.parked() - self.len() >= LEAST_ZEROS)
            && usize::from(self.spans.at(self.placed - 1)) == self.placed
    }

    /// Turns to pieces after a live prefix that suits them, if it tells the spacing.
    #[inline(never)]
    pub(super) fn try_pieces(&mut self) {
        let (positions, parked) = (self.positions.upto(self.placed), self.parked());
        if let Some(spacing) = Spacing::widest_after(self.word, positions, self.shape.top) {
            let (base, kept) = (self.placed as u16, self.positions.len() as u16);
            self.state.pieces = State { base, kept, kept_len: self.shape.n, firsts: base };
            self.word.after_mut(parked).fill(0);
            self.start_notes(spacing);
        }
    }

    /// Leaves the stack and the word as they would be a symbol at a time.
    #[inline(never)]
    pub(super) fn end_pieces(&mut self, is_at_word: bool) {
        let (State { base, kept, .. }, density) =
            (core::mem::take(&mut self.state.pieces), self.positions.len());
        let placed = if is_at_word { density } else { self.placed };
        self.erase(placed.max(kept.into()), density);
        self.placed = base.into();
        while self.placed < placed {
            let position = self.position(self.placed);
            self.stack(position, self.word.at(position), self.due());
        }
        self.place.limit = self.place.limit.min(self.len() as u16);
        let parked = self.parked();
        self.word.after_mut(parked).fill(1);
        (parked..).zip(self.positions.after_mut(placed)).for_each(|(at, slot)| *slot = at as u16);
    }

    #[inline(always)]
    fn stem(&self) -> Stem {
        Stem { count: self.placed, len: self.len() }
    }

    /// The piece that ends in the `count`th non-zero symbol, and what it follows.
    #[inline(always)]
    pub(super) fn last_piece(&self, count: usize) -> (Stem, Piece) {
        let (start, position) = (usize::from(self.spans.at(count - 1)), self.position(count - 1));
        let (len, symbol) = (self.len_of(start), self.word.at(position));
        let piece = Piece { copied: count - 1 - start, offset: position - len, symbol };
        (Stem { count: start, len }, piece)
    }

    /// Zeroes the non-zero symbols from index `start` to `end`.
    #[inline(always)]
    fn erase(&mut self, start: usize, end: usize) {
        match *self.positions.upto(end).after(start) {
            [first, .., last] if end - start > FEW => {
                self.word.upto_mut(usize::from(last) + 1).after_mut(first.into()).fill(0)
            }
            ref few => few.iter().for_each(|&position| self.word.put(position.into(), 0)),
        }
    }

    /// Takes pieces off the kept ending while the stem that it follows will not do.
    #[inline(always)]
    fn shorten_ending(&mut self, is_unfit: impl Fn(&Self, Stem) -> bool) {
        while let stem = self.state.pieces.kept()
            && stem.count < self.positions.len()
            && is_unfit(self, stem)
        {
            let count = self.periods.at(stem.count).into();
            self.erase(stem.count, count);
            self.state.pieces.keep(Stem { count, len: self.len_of(count) });
        }
    }

    /// Appends a piece, of which the first `done` non-zero symbols are in place.
    #[inline(always)]
    fn write(&mut self, stem: Stem, piece: Piece, done: usize) -> Phase {
        let (last, position) = (stem.count + piece.copied, stem.len + piece.offset);
        let (density, is_copy) = (self.positions.len(), self.is_copy(piece));
        self.shorten_ending(|_, kept| is_copy || kept.count <= last || kept.len <= position);
        if last + 1 == density {
            self.place.period = if is_copy { self.period_of(stem) } else { position + 1 } as u16;
        } else if is_copy {
            // It makes no Lyndon prefix, so its ending will do for no other.
            self.state.pieces.firsts = last as u16 + 2;
        }
        if piece.copied > done {
            self.copy_start(stem, done, piece.copied);
        }
        self.word.put(position, piece.symbol);
        self.positions.put(last, position as u16);
        self.spans.put(last, stem.count as u16);
        self.periods.put(stem.count, last as u16 + 1);
        self.placed = last + 1;
        Phase::Enter
    }

    /// Copies the non-zero symbols from index `start` to `end` to their places after a stem.
    #[inline(always)]
    fn copy_start(&mut self, stem: Stem, start: usize, end: usize) {
        let ((front, back), (before, after)) =
            (self.word.halves(stem.len), self.positions.halves(stem.count));
        let sources = before.upto(end).after(start);
        let targets = after.after_mut(start).iter_mut().zip(sources);
        match *sources {
            [first, .., last] if sources.len() > FEW => {
                let stretch = front.upto(usize::from(last) + 1).after(first.into());
                back.after_mut(first.into()).copy_in(stretch);
                targets.for_each(|(target, source)| *target = source + stem.len as u16);
            }
            _ => targets.for_each(|(target, &source)| {
                keep_loop();
                *target = source + stem.len as u16;
                back.put(source.into(), front.at(source.into()));
            }),
        }
    }

    /// Whether the prefix and what is kept make a word.
    #[inline(always)]
    fn is_whole(&self) -> bool {
        self.placed == self.positions.len() || self.stem() == self.state.pieces.kept()
    }

    #[inline(always)]
    pub(super) fn add_piece(&mut self) -> Phase {
        if self.is_whole() {
            return Phase::Ready;
        }
        let stem = self.stem();
        match self.first_piece(stem, 0) {
            Some(piece) => self.write(stem, piece, 0),
            None => self.dead_end(),
        }
    }

    /// Moves on to the next piece that is within the limit, or else takes the last one off.
    #[inline(always)]
    pub(super) fn leave_piece(&mut self) -> Phase {
        let (stem, old) = self.last_piece(self.placed);
        let position = stem.len + old.offset;
        let is_cut = position >= self.place.limit.into();
        self.shared = self.shared.min(position);
        if !is_cut && let Some(piece) = self.next_piece(stem, old) {
            self.forget_notes(self.placed - 1);
            self.shorten_ending(|this, kept| this.can_copy_past(kept, stem));
            self.word.put(position, 0);
            self.place.changed = self.place.changed.min(position as u16);
            self.state.pieces.firsts = (stem.count + piece.copied + 1) as u16;
            return self.write(stem, piece, old.copied);
        }
        if !is_cut && stem.count >= self.state.pieces.firsts.into() && self.is_whole() {
            self.state.pieces.keep(stem);
        } else {
            self.erase(stem.count, self.placed);
        }
        (self.placed, self.place.limit) = (stem.count, self.place.limit.min(stem.len as u16));
        Phase::Leave
    }
}

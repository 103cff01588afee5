//! The commonest moves of GenFix between sparse words, without a run.
//!
//! They change only the last two non-zero symbols. Those count up, and when both are the
//! greatest, the first *slides* a place to the left and they start again. While the zeros between
//! them are fewer than those that lead, each result is a Lyndon word and the next in the list:
//! 0001021 is followed by 0001022 and 0001101.

use super::{Machine, Phase, State, genfix};
use crate::spec::Object;
use crate::support::slots::Slots;

/// The [gain](Machine::gain_by_slides) from which single words come faster by slides than by
/// any other way.
const MOSTLY_SLIDES: u32 = 1500;

/// A run of those moves.
#[derive(Clone, Copy)]
pub(crate) struct Slides {
    /// Where the moving symbol is, and where it stops.
    pub position: usize,
    pub stop: usize,
    /// That symbol, the word's last, and the greatest.
    pub moving: u8,
    pub last: u8,
    pub top: u8,
}

impl Slides {
    #[inline(always)]
    pub fn words_left(&self) -> usize {
        let (top, slides) = (usize::from(self.top), self.position - self.stop);
        (slides * top + top - usize::from(self.moving)) * top + top - usize::from(self.last)
    }

    /// Moves to the next word, if the run has one.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        if self.last < self.top {
            self.last += 1;
        } else if self.moving < self.top {
            (self.moving, self.last) = (self.moving + 1, 1);
        } else if self.position > self.stop {
            (self.position, self.moving, self.last) = (self.position - 1, 1, 1);
        } else {
            return false;
        }
        true
    }
}

impl Machine<'_> {
    /// The state of a machine that ever slides.
    #[inline(always)]
    fn sliding(&self) -> Option<&genfix::State> {
        let (State::GenFix(state), shape) = (&self.head.state, self.shape()) else { return None };
        (shape.object != Object::Prenecklaces && shape.shard.is_whole() && state.density > 1)
            .then_some(state)
    }

    /// A measure of how well slides suit the list: about the words in a run, times their length,
    /// for which any other way of making them pays more than slides do.
    #[inline]
    pub fn gain_by_slides(&self) -> u32 {
        let Some(state) = self.sliding() else { return 0 };
        let (top, n) = (u32::from(self.shape().top), u32::from(self.shape().n));
        let words = (top * top).saturating_mul(n - u32::from(state.density));
        words.saturating_mul(n.min(128)) / u32::from(state.density)
    }

    /// Whether the words are so sparse, or the symbols so many, that nearly all are slides.
    #[inline]
    pub fn mostly_slides(&self) -> bool {
        self.gain_by_slides() >= MOSTLY_SLIDES
    }

    /// The run that the shown word is part of. It may be the last of it.
    #[inline(always)]
    pub fn slides(&self) -> Option<Slides> {
        let (state, n) = (self.sliding()?, self.shape().len());
        let is_due = self.phase() == Phase::Shown
            && state.placed >= state.density - 1
            && usize::from(self.head.place.period) == n;
        let (position, stop) = match *self.cells.get(..state.density.into()).filter(|_| is_due)? {
            [lead, .., before, moving, _] | [lead @ before, moving, _] => {
                (moving, (usize::from(before) + 1).max(n - 1 - usize::from(lead)))
            }
            [moving, ..] => (moving, n / 2),
            [] => return None,
        };
        let (position, top) = (usize::from(position), self.shape().top);
        let (moving, last) = (self.bytes.at(position), self.bytes.at(n - 1));
        (position >= stop).then_some(Slides { position, stop, moving, last, top })
    }

    /// Moves to the next word if that needs no run. Otherwise it may have set out for it.
    #[inline(always)]
    pub fn slide(&mut self) -> bool {
        if self.shape().top == 1 {
            return self.sliding().is_some() && self.slide_in_place(u32::MAX).is_some();
        }
        let Some(mut slides) = self.slides() else { return false };
        let has_moved = slides.advance();
        if has_moved {
            self.slide_to(slides);
        }
        has_moved
    }

    /// Moves on to a place in the shown word's run.
    #[inline(always)]
    pub fn slide_to(&mut self, Slides { position, moving, last, .. }: Slides) {
        let State::GenFix(state) = &self.head.state else { return };
        let (index, end) = (usize::from(state.density) - 2, self.shape().len() - 1);
        self.bytes.put(self.cells.at(index).into(), 0);
        self.bytes.put(position, moving);
        self.bytes.put(end, last);
        self.cells.put(index, position as u16);
        self.head.place.changed = if last > 1 { end } else { position } as u16;
    }

    /// Hears that the word itself has been moved on in its run, with a symbol now at `position`.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub fn note_slide_to(&mut self, position: usize) {
        let State::GenFix(state) = &self.head.state else { return };
        self.cells.put(usize::from(state.density) - 2, position as u16);
    }
}

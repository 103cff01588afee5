//! The commonest move of GenFix between sparse binary words, without a run.
//!
//! A *slide* moves one 1 a place to the left. While the zeros that it leaves behind are
//! fewer than those that lead, the result is a Lyndon word and the next in the list:
//! 000010011 is followed by 000010101 and 000011001.

use super::{Machine, Phase, State, genfix};
use crate::spec::Object;
use crate::support::slots::Slots;

/// Slides that are due.
#[derive(Clone, Copy)]
pub(crate) struct Slides {
    /// Where the 1 is, and how many places it may move.
    pub position: usize,
    #[cfg_attr(not(feature = "capi"), allow(dead_code, reason = "only C plans ahead"))]
    pub count: usize,
}

impl Machine<'_> {
    /// The state of a machine that ever slides.
    #[inline(always)]
    fn sliding(&self) -> Option<&genfix::State> {
        let (State::GenFix(state), shape) = (&self.head.state, self.shape()) else { return None };
        (shape.top == 1 && shape.object != Object::Prenecklaces && shape.shard.is_whole())
            .then_some(state)
    }

    /// Whether the words are so sparse that nearly all are slides.
    #[inline]
    pub fn mostly_slides(&self) -> bool {
        self.sliding().is_some_and(|state| state.density <= self.shape().n / 20)
    }

    #[inline(always)]
    pub fn slides(&self) -> Option<Slides> {
        let state = self.sliding().filter(|_| self.phase() == Phase::Shown)?;
        let index = usize::from(state.density.checked_sub(2)?.min(state.placed.checked_sub(1)?));
        let [lead, before, moving] = match *self.cells.upto(index + 1) {
            [lead, moving] => [lead, lead, moving],
            [lead, .., before, moving] => [lead, before, moving],
            _ => return None,
        };
        let zeros = self.shape().n - state.density + index as u16 - moving;
        let count = (moving - before - 1).min(lead.saturating_sub(zeros + 1));
        // After any but the last that can move, it is the turn of the one after it.
        let count = if index + 2 == usize::from(state.density) { count } else { count.min(1) };
        (count > 0).then_some(Slides { position: moving.into(), count: count.into() })
    }

    /// As [`next`](Self::next).
    #[inline(always)]
    pub fn slide_or_next(&mut self) -> bool {
        match self.slides() {
            Some(slides) => self.slide_to(slides.position - 1),
            None => return self.next(),
        }
        true
    }

    /// Makes the slides that bring the 1 to `position`, which are due.
    #[inline(always)]
    pub fn slide_to(&mut self, position: usize) {
        let State::GenFix(state) = &mut self.head.state else { return };
        let index = usize::from((state.placed - 1).min(state.density - 2));
        let from = usize::from(self.cells.at(index));
        if position < from {
            self.bytes.put(from, 0);
            self.bytes.put(position, 1);
            self.cells.put(index, position as u16);
            // The one after it has calls to make.
            state.placed = (index as u16 + 2).min(state.density - 1);
            (self.head.place.period, self.head.place.changed) =
                (self.head.shape.n, position as u16);
        }
    }
}

//! The commonest move of GenFix between sparse binary words, without a run.
//!
//! A *slide* moves one 1 a place to the left. While the zeros that it leaves behind are
//! fewer than those that lead, the result is a Lyndon word and the next in the list:
//! 000010011 is followed by 000010101 and 000011001.

use super::{Machine, Phase, State};
use crate::spec::Object;
use crate::support::slots::Slots;

/// Slides that are due.
#[derive(Clone, Copy)]
pub(crate) struct Slides {
    /// Where the 1 is, and how many places it may move.
    pub position: usize,
    #[cfg_attr(not(feature = "capi"), expect(dead_code, reason = "only C plans ahead"))]
    pub count: usize,
}

impl Machine<'_> {
    /// For GenFix at a binary word.
    #[inline(always)]
    pub fn slides(&self) -> Option<Slides> {
        let (State::GenFix(state), shape) = (&self.head.state, self.shape()) else { return None };
        let applies = self.phase() == Phase::Shown
            && shape.top == 1
            && shape.object != Object::Prenecklaces
            && shape.shard.is_whole();
        let index =
            usize::from(state.density.checked_sub(2).filter(|_| applies)?.min(state.placed));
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

    /// Makes the slides that bring the 1 to `position`, which are due.
    #[inline(always)]
    pub fn slide_to(&mut self, position: usize) {
        let State::GenFix(state) = &mut self.head.state else { return };
        let index = usize::from(state.placed.min(state.density - 2));
        let from = usize::from(self.cells.at(index));
        if position < from {
            self.bytes.put(from, 0);
            self.bytes.put(position, 1);
            self.cells.put(index, position as u16);
            state.placed = index as u16 + 1;
            (self.head.place.period, self.head.place.changed) =
                (self.head.shape.n, position as u16);
        }
    }
}

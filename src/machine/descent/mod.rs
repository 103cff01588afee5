//! Fixed density in descending order: [GenFix](super::genfix) with its loops reversed.
//!
//! A call's children now run from the leftmost position that leaves few enough zeros
//! to the one that copies the period. That child comes last, so each call's span and
//! period are stacked. The symbols not yet placed are parked as in ascending order.
//! Where no sink watches, all but the start of a word comes in [`pieces`].

mod choice;
mod pieces;

use super::stepwise::{self, Entered, Stepwise};
use super::{Erased, Head, Machine, Phase, Place, Shape, Sink, arrays};
use crate::constraint::rule::Ending;
use crate::constraint::{Rest, Spacing};
use crate::support::arith::quotient;
use crate::support::slots::Slots;
use crate::support::step::Step;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct State {
    pub density: u16,
    /// The non-zero symbols in the prefix.
    pub placed: u16,
    /// The first position changed since the last node, for a sibling lies to the right.
    shared: u16,
    pieces: pieces::State,
    /// The widest that a rest can have, once there are pieces.
    spacing: Spacing,
}

impl State {
    #[inline]
    pub fn new(density: usize) -> Self {
        Self { density: density as u16, ..Self::default() }
    }
}

struct Descent<'a> {
    shape: &'a Shape,
    place: &'a mut Place,
    state: &'a mut State,
    word: &'a mut [u8],
    positions: &'a mut [u16],
    /// For the prefix that ends in each non-zero symbol: how many of those its longest
    /// Lyndon prefix has, and how long that is.
    spans: &'a mut [u16],
    periods: &'a mut [u16],
    notes: &'a mut [u16],
    placed: usize,
    shared: usize,
}

#[inline(never)]
pub(super) fn run(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Head { place, state: super::State::GenFixDescending(state), shape, .. } =
        &mut *machine.head
    else {
        return Step::Done;
    };
    let Some(([positions, spans, periods], notes)) = arrays(machine.cells, shape.len()) else {
        return Step::Done;
    };
    let (word, positions) =
        (machine.bytes.upto_mut(shape.len()), positions.upto_mut(state.density.into()));
    let mut descent = Descent {
        shape,
        place,
        word,
        positions,
        spans,
        periods,
        notes,
        placed: state.placed.into(),
        shared: state.shared.into(),
        state,
    };
    if descent.is_in_pieces() && sink.watches(descent.len_of(descent.state.pieces.base.into())) {
        descent.end_pieces(matches!(descent.place.phase, Phase::Shown | Phase::Ready));
    }
    let step = stepwise::run(&mut descent, sink, budget);
    (descent.state.placed, descent.state.shared) = (descent.placed as u16, descent.shared as u16);
    step
}

impl Descent<'_> {
    #[inline]
    fn position(&self, index: usize) -> usize {
        self.positions.at(index).into()
    }

    /// The length of the prefix that ends in the `count`th non-zero symbol.
    #[inline]
    fn len_of(&self, count: usize) -> usize {
        self.positions.get(count.wrapping_sub(1)).map_or(0, |&last| usize::from(last) + 1)
    }

    /// Where the first parked symbol is.
    #[inline]
    fn parked(&self) -> usize {
        self.word.len() - self.positions.len() + self.placed
    }

    /// Where the period puts the next non-zero symbol, and what that is.
    #[inline]
    fn due(&self) -> (usize, u8) {
        let Some(last) = self.placed.checked_sub(1) else { return (usize::MAX, 1) };
        let source = self.position(self.placed - usize::from(self.spans.at(last)));
        (source.saturating_add(self.periods.at(last).into()), self.word.at(source))
    }

    /// Leaves the prefix.
    #[inline]
    fn dead_end(&mut self) -> Phase {
        self.place.limit = self.len_of(self.placed) as u16;
        Phase::Leave
    }

    /// Places a parked symbol, if the period allows it there.
    #[inline]
    fn push(&mut self, position: usize, symbol: u8) -> Phase {
        let due = self.due();
        if position > due.0.min(self.parked()) {
            return self.dead_end();
        }
        self.word.put(self.parked(), 0);
        self.word.put(position, symbol);
        self.positions.put(self.placed, position as u16);
        self.stack(position, symbol, due);
        Phase::Enter
    }

    /// Makes the call for a symbol that has been placed.
    #[inline(always)]
    fn stack(&mut self, position: usize, symbol: u8, due: (usize, u8)) {
        let index = self.placed;
        let (span, period) = match (position, symbol) == due {
            true => (self.spans.at(index - 1), self.periods.at(index - 1)),
            false => (index as u16 + 1, position as u16 + 1),
        };
        self.spans.put(index, span);
        self.periods.put(index, period);
        self.placed += 1;
    }

    /// No run of zeros may be longer than the leading one.
    #[inline]
    fn first_child(&mut self) -> Phase {
        let runs =
            self.positions.len() - self.placed - usize::from(self.shape.ending() != Ending::Open);
        let position = match self.placed {
            0 => quotient(self.parked(), runs + 1),
            _ => self.parked().saturating_sub(self.position(0).saturating_mul(runs)),
        };
        self.push(position.max(self.len_of(self.placed)), self.shape.top)
    }

    /// Whether some word has the prefix, which ends at `len`.
    #[inline]
    fn is_alive(&self, len: usize) -> bool {
        let (left, zeros, lead) =
            (self.positions.len() - self.placed, self.parked() - len, self.position(0));
        let rest = Rest { zeros, nonzero: left, top: self.shape.top };
        usize::from(self.spans.at(self.placed - 1)) < self.placed
            || (left > 0 && zeros < lead)
            // The parked ones outlast the first run of ones.
            || (left > 0 && zeros == lead && self.position(left - 1) >= lead + left)
            || rest.can_follow(self.word.upto(len), self.positions.upto(self.placed), self.shape.ending())
    }

    /// The length of the prefix.
    #[inline]
    fn len(&self) -> usize {
        self.len_of(self.placed)
    }
}

impl Stepwise for Descent<'_> {
    fn place(&mut self) -> &mut Place {
        self.place
    }

    fn word(&self) -> (&[u8], Option<&[u16]>) {
        (self.word, Some(self.positions))
    }

    fn node_len(&self) -> (usize, usize) {
        (self.len(), self.placed)
    }

    fn start(&mut self) -> Phase {
        let zeros = self.word.len() - self.positions.len();
        self.word.fill(1);
        self.word.upto_mut(zeros).fill(0);
        (zeros..).zip(&mut *self.positions).for_each(|(at, slot)| *slot = at as u16);
        (self.placed, self.shared, self.place.period, self.state.pieces.base) = (0, 0, 1, 0);
        match self.positions.len() {
            0 if self.shape.lists(1) => Phase::Ready,
            0 => Phase::Done,
            _ if self.shape.top == 0 => Phase::Done,
            _ => self.first_child(),
        }
    }

    /// Parks the last symbol, and makes its next sibling if that is within the limit.
    #[inline]
    fn leave(&mut self) -> Phase {
        if self.is_in_pieces() {
            if self.placed > self.state.pieces.base.into() {
                return self.leave_piece();
            }
            self.end_pieces(false);
        }
        let Some(index) = self.placed.checked_sub(1) else { return Phase::Done };
        let (position, limit) = (self.position(index), usize::from(self.place.limit));
        let (symbol, is_copy) =
            (self.word.at(position), usize::from(self.spans.at(index)) <= index);
        (self.placed, self.shared) = (index, self.shared.min(position));
        self.word.put(position, 0);
        self.word.put(self.parked(), 1);
        self.positions.put(index, self.parked() as u16);
        if position >= limit || is_copy {
            self.place.limit = limit.min(self.len_of(index)) as u16;
            return Phase::Leave;
        }
        self.place.changed = self.place.changed.min(position as u16);
        match symbol {
            1 => self.push(position + 1, self.shape.top),
            _ => self.push(position, symbol - 1),
        }
    }

    #[inline]
    fn enter(&mut self) -> Entered {
        let len = self.len_of(self.placed);
        if !self.is_in_pieces() && !self.is_alive(len) {
            return Entered::Dead(len);
        }
        Entered::Alive(core::mem::replace(&mut self.shared, len))
    }

    #[inline]
    fn extend(&mut self, is_watched: bool) -> Phase {
        if !self.is_in_pieces() && !is_watched && self.suits_pieces() {
            self.try_pieces();
        }
        if self.is_in_pieces() {
            return self.add_piece();
        }
        let (n, len, last) = (self.word.len(), self.len_of(self.placed), self.placed - 1);
        let (span, mut period) =
            (usize::from(self.spans.at(last)), usize::from(self.periods.at(last)));
        if self.placed == self.positions.len() {
            if self.due().0 < n {
                return self.dead_end();
            }
        } else if self.shape.top == 1 && len == self.parked() && !is_watched {
            // Only ones are left. They keep the period if it puts the last of them last.
            if self.position(self.positions.len() - 1 - span) + period != n - 1 {
                period = n;
            }
        } else {
            return self.first_child();
        }
        self.place.period = period as u16;
        if self.shape.lists(period) { Phase::Ready } else { self.dead_end() }
    }
}

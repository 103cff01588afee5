//! No constraint, in descending order: Gen with its loop reversed and its runs of the
//! greatest symbol skipped.
//!
//! Gen's first call would always append the greatest symbol, so here the word is kept
//! full of it and a call *lowers* one later position, from the right. After 0111111
//! come 0110111 and 0101111, and below that 0101101 (a dead end) and 0101011. The stack
//! holds the lowered positions, as GenFix's holds the non-zero ones, so a word takes
//! constant amortized time from the start of the list, where the runs are long.

use super::stepwise::{self, Entered, Stepwise};
use super::{Erased, Head, Machine, Phase, Place, Shape, arrays};
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::support::step::Step;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct State {
    /// How many positions have been lowered.
    pub lowered: u16,
}

struct Lowering<'a> {
    shape: &'a Shape,
    place: &'a mut Place,
    word: &'a mut [u8],
    positions: &'a mut [u16],
    /// For the prefix that ends at each lowered position: how many of those its longest
    /// Lyndon prefix has, and how long that is.
    spans: &'a mut [u16],
    periods: &'a mut [u16],
    lowered: usize,
}

#[inline(never)]
pub(super) fn run(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Head { place, state: super::State::Lowering(state), shape, .. } = &mut *machine.head else {
        return Step::Done;
    };
    let Some(([_, positions, spans, periods], _)) = arrays(machine.cells, shape.len()) else {
        return Step::Done;
    };
    let (word, lowered) = (machine.bytes.upto_mut(shape.len()), state.lowered.into());
    let mut lowering = Lowering { shape, place, word, positions, spans, periods, lowered };
    let step = stepwise::run(&mut lowering, sink, budget);
    state.lowered = lowering.lowered as u16;
    step
}

impl Lowering<'_> {
    /// Where the period would next lower a symbol, and to what. No call lowers an
    /// earlier position, and after a later one the whole prefix is the period.
    #[inline]
    fn due(&self) -> (usize, u8) {
        let Some(last) = self.lowered.checked_sub(1) else { return (0, 0) };
        let source =
            usize::from(self.positions.at(self.lowered - usize::from(self.spans.at(last))));
        (source.saturating_add(self.periods.at(last).into()), self.word.at(source))
    }

    /// The last position that is worth lowering, unless it is due.
    #[inline]
    fn last_worthwhile(&self) -> usize {
        let n = self.word.len();
        match self.lowered {
            0 => 0,
            _ if self.word.at(0) + 1 < self.shape.top
                || self.shape.object == Object::Prenecklaces =>
            {
                n - 1
            }
            // The symbol would match the first, so the first run must fit after it.
            1 => n / 2,
            _ => n - 1 - usize::from(self.positions.at(1)),
        }
    }

    #[inline]
    fn push(&mut self, position: usize, symbol: u8, due: (usize, u8)) -> Phase {
        let index = self.lowered;
        let (span, period) = match index {
            1.. if (position, symbol) == due => {
                (self.spans.at(index - 1), self.periods.at(index - 1))
            }
            1.. if position > due.0 && symbol == self.word.at(0) => (index as u16, position as u16),
            _ => (index as u16 + 1, position as u16 + 1),
        };
        self.word.put(position, symbol);
        self.positions.put(index, position as u16);
        self.spans.put(index, span);
        self.periods.put(index, period);
        self.lowered += 1;
        self.place.changed = self.place.changed.min(position as u16);
        Phase::Enter
    }

    /// The length of the prefix.
    #[inline]
    fn len(&self) -> usize {
        self.positions.get(self.lowered.wrapping_sub(1)).map_or(0, |&last| usize::from(last) + 1)
    }
}

impl Stepwise for Lowering<'_> {
    fn place(&mut self) -> &mut Place {
        self.place
    }

    fn word(&self) -> (&[u8], Option<&[u16]>) {
        (self.word, None)
    }

    fn node_len(&self) -> (usize, usize) {
        (self.len(), 0)
    }

    fn start(&mut self) -> Phase {
        self.word.fill(self.shape.top);
        (self.lowered, self.place.period, self.place.limit) = (0, 1, self.shape.n);
        if self.shape.lists(1) { Phase::Ready } else { Phase::Leave }
    }

    /// Makes the first child or the next sibling that is within the limit, or else
    /// returns from one call.
    #[inline]
    fn leave(&mut self) -> Phase {
        let (limit, top, due) = (usize::from(self.place.limit), self.shape.top, self.due());
        if due.0 < limit && top > 0 {
            return self.push(self.last_worthwhile().min(limit - 1).max(due.0), top - 1, due);
        }
        let Some(position) = self.len().checked_sub(1) else { return Phase::Done };
        let symbol = self.word.at(position);
        self.word.put(position, top);
        self.lowered -= 1;
        let due = self.due();
        let least = if position == due.0 { due.1 } else { self.word.at(0) };
        if position < limit && symbol > least {
            return self.push(position, symbol - 1, due);
        }
        // The parent's earlier positions are next.
        let limit = limit.min(position);
        self.place.limit = limit as u16;
        if due.0 < limit { self.push(limit - 1, top - 1, due) } else { Phase::Leave }
    }

    #[inline]
    fn enter(&mut self) -> Entered {
        Entered::Alive(self.len() - 1)
    }

    #[inline]
    fn extend(&mut self, _: bool) -> Phase {
        let n = self.word.len();
        let period = if self.due().0 < n { n } else { self.periods.at(self.lowered - 1).into() };
        (self.place.period, self.place.limit) = (period as u16, self.shape.n);
        if self.shape.lists(period) { Phase::Ready } else { Phase::Leave }
    }
}

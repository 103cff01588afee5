//! Binary [GenFix](crate::machine::genfix) for a microcontroller's visitor, with no sink.
//!
//! A slide is compiled into the visitor's loop. Whatever else is common takes a call, so that
//! its variables do not crowd the few registers.

use super::{Found, Sprint};
use crate::machine::genfix_small::{search_apart, slide_ones};
use crate::machine::{Machine, Phase, Run, Sink, State, Word, genfix};
use crate::support::step::Budget;

pub(crate) struct SmallGenFix {
    n: usize,
    density: usize,
    /// At most all but the last one, which never moves.
    placed: usize,
}

impl Sprint for SmallGenFix {
    const STEPS: Run = genfix::run;

    #[inline(always)]
    fn resume(machine: &mut Machine, _: &impl Sink) -> Option<Self> {
        let State::GenFix(state) = &machine.head.state else { return None };
        let (n, density) = (machine.shape().len(), usize::from(state.density));
        let fits = n <= machine.bytes.len() && density <= machine.cells.len();
        let placed = density.checked_sub(1)?.min(state.placed.into());
        (fits && machine.is_binary_genfix() && machine.phase() == Phase::Shown).then_some(Self {
            n,
            density,
            placed,
        })
    }

    #[inline(always)]
    fn next(
        &mut self,
        machine: &mut Machine,
        _: &mut impl Sink,
        _: &mut impl Budget,
    ) -> Option<Found> {
        let (word, positions) =
            (machine.bytes.get_mut(..self.n)?, machine.cells.get_mut(..self.density)?);
        let (mut len, moved) = slide_ones(word, positions.get_mut(..self.placed + 1)?);
        let changed = match moved {
            Some(prefix_len) => prefix_len.get() as u16 - 1,
            None => {
                machine.head.place.changed = self.n as u16;
                len = search_apart(machine.head, word, positions, len)?.get();
                machine.head.place.changed
            }
        };
        self.placed = len - usize::from(len == self.density);
        Some(Found { period: self.n, changed: changed.into() })
    }

    #[inline(always)]
    fn store(&self, machine: &mut Machine) {
        if let State::GenFix(state) = &mut machine.head.state {
            state.placed = self.placed as u16;
        }
    }

    #[inline(always)]
    fn skip(&mut self, _: &mut Machine, _: Found) {}

    #[inline(always)]
    fn word<'a>(&self, machine: &'a Machine, found: Found) -> Option<Word<'a>> {
        Some(Word::new(machine.bytes.get(..self.n)?, found.period, found.changed, None))
    }
}

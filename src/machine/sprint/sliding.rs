//! A microcontroller's [slides](crate::machine::genfix_small), for a visitor.

use super::{Found, Sprint};
use crate::machine::{Machine, Run, Sink, State, Word, genfix, genfix_small};
use crate::support::step::Budget;

/// For a sink that watches nothing, with no budget. The machine holds all of the place.
pub(crate) struct Sliding;

impl Sprint for Sliding {
    const STEPS: Run = genfix::run;

    #[inline(always)]
    fn resume(machine: &mut Machine, _: &impl Sink) -> Option<Self> {
        (matches!(machine.head.state, State::GenFix(_)) && machine.shape().top == 1).then_some(Self)
    }

    #[inline(always)]
    fn next(
        &mut self,
        machine: &mut Machine,
        _: &mut impl Sink,
        _: &mut impl Budget,
    ) -> Option<Found> {
        let has_slid = genfix_small::next(machine, u32::MAX).is_none();
        let place = &machine.head.place;
        has_slid.then(|| Found { period: place.period.into(), changed: place.changed.into() })
    }

    #[inline(always)]
    fn store(&self, _: &mut Machine) {}

    fn skip(&mut self, _: &mut Machine, _: Found) {}

    #[inline(always)]
    fn word<'a>(&self, machine: &'a Machine, found: Found) -> Option<Word<'a>> {
        Some(Word::new(machine.symbols(), found.period, found.changed, None))
    }
}

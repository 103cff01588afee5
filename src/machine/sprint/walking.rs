//! The [walk](crate::machine::walk)'s common steps, with each set of rules that has a sprint.

use core::marker::PhantomData;

use super::{Found, Sprint};
use crate::constraint::rule::Free;
use crate::constraint::{AnyTally, Density};
use crate::machine::parts::{Parts, Walker};
use crate::machine::{Head, Machine, Phase, Place, Run, Shape, Sink, State, Word, walk, walks};
use crate::support::step::Budget;

pub(crate) type Content = Walking<rules::Content>;
pub(crate) type Bracelets = Walking<rules::Bracelets>;
pub(crate) type DensityBracelets = Walking<rules::DensityBracelets>;
pub(crate) type ContentBracelets = Walking<rules::ContentBracelets>;
pub(crate) type Unlabeled = Walking<rules::Unlabeled>;
pub(crate) type Chords = Walking<rules::Chords>;

mod rules {
    pub(crate) enum Content {}
    pub(crate) enum Bracelets {}
    pub(crate) enum DensityBracelets {}
    pub(crate) enum ContentBracelets {}
    pub(crate) enum Unlabeled {}
    pub(crate) enum Chords {}
}

trait Rules {
    const STEPS: Run;
    const HAS_DENSITY: bool = false;
    /// Whether raising the last symbol of a word that is not constant gives the next.
    const COUNTS_UP: bool = false;

    /// Whether it has reached a word.
    fn sprint(walker: Walker, sink: &mut impl Sink, budget: &mut impl Budget) -> Option<bool>;
}

/// The storage is shared out afresh for each word. Since these are copies, the compiler
/// can see that it need be done only once.
pub(crate) struct Walking<R> {
    shape: Shape,
    changed: u16,
    state: walk::State,
    rules: PhantomData<R>,
}

impl<R: Rules> Sprint for Walking<R> {
    const STEPS: Run = R::STEPS;

    #[inline(always)]
    fn resume(machine: &mut Machine, _: &impl Sink) -> Option<Self> {
        let Head { place, state: State::Walk(state), shape, .. } = &mut *machine.head else {
            return None;
        };
        let changed = match place.phase {
            Phase::Shown => state.depth,
            Phase::Leave if state.can_sprint(place.limit) => place.changed,
            _ => return None,
        };
        place.phase = Phase::Shown;
        Some(Self { shape: shape.clone(), changed, state: *state, rules: PhantomData })
    }

    #[inline(always)]
    fn next(
        &mut self,
        machine: &mut Machine,
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> Option<Found> {
        let Self { shape, changed, state, .. } = self;
        let place = &mut Place { phase: Phase::Leave, period: 0, changed: *changed, limit: 0 };
        let walker = Walker { shape, place, state, bytes: machine.bytes, cells: machine.cells };
        if R::sprint(walker, sink, budget)? {
            *changed = state.depth;
            return Some(Found { period: place.period.into(), changed: place.changed.into() });
        }
        let own = &mut machine.head.place;
        (own.phase, own.changed, own.limit) = (place.phase, place.changed, place.limit);
        self.store(machine);
        None
    }

    #[inline(always)]
    fn vary(
        &mut self,
        machine: &mut Machine,
        sink: &impl Sink,
        budget: &mut impl Budget,
    ) -> Option<usize> {
        let (n, top) = (self.shape.len(), self.shape.top);
        (R::COUNTS_UP && top > 1 && !sink.watches(n - 1)).then_some(())?;
        let [first, .., last] = machine.bytes.get_mut(..n)? else { return None };
        (*last < top && last != first && budget.spend()).then(|| {
            *last += 1;
            n - 1
        })
    }

    #[inline(always)]
    fn store(&self, machine: &mut Machine) {
        if let State::Walk(state) = &mut machine.head.state {
            *state = walk::State { matcher: state.matcher, ..self.state };
        }
    }

    #[inline(always)]
    fn skip(&mut self, _: &mut Machine, found: Found) {
        self.changed = found.changed as u16;
    }

    #[inline(always)]
    fn word<'a>(&self, machine: &'a Machine, found: Found) -> Option<Word<'a>> {
        let positions = machine.cells.get(..self.shape.amount as usize).filter(|_| R::HAS_DENSITY);
        Some(Word::new(
            machine.bytes.get(..self.shape.len())?,
            found.period,
            found.changed,
            positions,
        ))
    }
}

impl Rules for rules::Content {
    const STEPS: Run = walks::tallied;

    #[inline(always)]
    fn sprint(walker: Walker, sink: &mut impl Sink, budget: &mut impl Budget) -> Option<bool> {
        let Parts { walk, tally: AnyTally::Content(content), room, .. } = walker.parts()? else {
            return None;
        };
        Some(walk.sprint(room.for_content::<true>(content), (), sink, budget))
    }
}

impl Rules for rules::Bracelets {
    const STEPS: Run = walks::bracelets;
    const COUNTS_UP: bool = true;

    #[inline(always)]
    fn sprint(walker: Walker, sink: &mut impl Sink, budget: &mut impl Budget) -> Option<bool> {
        let Parts { walk, room, bracelet, .. } = walker.parts()?;
        Some(walk.sprint(Free(room.top), bracelet, sink, budget))
    }
}

impl Rules for rules::DensityBracelets {
    const STEPS: Run = walks::bracelets;
    const HAS_DENSITY: bool = true;

    #[inline(always)]
    fn sprint(walker: Walker, sink: &mut impl Sink, budget: &mut impl Budget) -> Option<bool> {
        let density = Density { nonzero: walker.shape.amount as usize };
        let Parts { walk, room, bracelet, .. } = walker.parts()?;
        Some(walk.sprint(room.for_density(density), bracelet, sink, budget))
    }
}

impl Rules for rules::ContentBracelets {
    const STEPS: Run = walks::bracelets;

    #[inline(always)]
    fn sprint(walker: Walker, sink: &mut impl Sink, budget: &mut impl Budget) -> Option<bool> {
        let Parts { walk, tally: AnyTally::Content(content), room, bracelet, .. } =
            walker.parts()?
        else {
            return None;
        };
        Some(walk.sprint(room.for_content::<true>(content), bracelet, sink, budget))
    }
}

impl Rules for rules::Unlabeled {
    const STEPS: Run = walks::unlabeled;

    #[inline(always)]
    fn sprint(walker: Walker, sink: &mut impl Sink, budget: &mut impl Budget) -> Option<bool> {
        let (walk, filter) = walker.parts()?.unlabeled()?;
        Some(walk.sprint(Free(1), filter, sink, budget))
    }
}

impl Rules for rules::Chords {
    const STEPS: Run = walks::chords;

    #[inline(always)]
    fn sprint(walker: Walker, _: &mut impl Sink, budget: &mut impl Budget) -> Option<bool> {
        let (walk, supply) = walker.parts()?.chords();
        supply.sprint(walk, budget)
    }
}

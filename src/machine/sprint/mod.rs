//! The common steps of the machines, in loops small enough for their variables to stay
//! in registers and for a test or a visitor to be compiled into them.
//!
//! At anything uncommon a sprint stores its place, and the machine takes a few steps.

mod choice;
mod genfix;
mod plain;
#[cfg(feature = "capi")]
mod small;
mod walking;

pub(crate) use choice::{Choice, Course};
pub(crate) use genfix::GenFix;
pub(crate) use plain::Gen;
#[cfg(feature = "capi")]
pub(crate) use small::SmallGenFix;
pub(crate) use walking::{
    Bracelets, Chords, Content, ContentBracelets, DensityBracelets, Unlabeled,
};

use super::{Machine, Reply, Run, Sink, Word};
use crate::support::step::{Budget, Step};

/// The steps that a machine takes before a sprint is tried again.
pub(crate) const STEPS_BETWEEN: u32 = 4;

/// What is known of the word that a sprint has reached.
#[derive(Clone, Copy)]
pub(crate) struct Found {
    pub period: usize,
    pub changed: usize,
}

/// A sprint borrows nothing, so it stays right across a call of a visitor that leaves the
/// machine alone. It shows a sink only nodes: the caller hands on the words.
pub(crate) trait Sprint: Sized {
    /// The machine's own code.
    const STEPS: Run;

    /// Starts from the machine's place, if it can, and marks that as a word that is shown.
    fn resume(machine: &mut Machine, sink: &impl Sink) -> Option<Self>;

    /// Moves to the next word. With `None` it has stored its place, and is over.
    fn next(
        &mut self,
        machine: &mut Machine,
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> Option<Found>;

    /// Moves to the next word if that is so like this one that nothing need be
    /// [stored](Self::store) for it, and gives its first change. It is a Lyndon word.
    /// A change of the last symbol alone leaves the sprint itself as it was.
    #[inline(always)]
    fn vary(&mut self, _: &mut Machine, _: &impl Sink, _: &mut impl Budget) -> Option<usize> {
        None
    }

    /// Stores what the machine needs to go on from this word.
    fn store(&self, machine: &mut Machine);

    /// Goes on as if this word were not in the list.
    fn skip(&mut self, machine: &mut Machine, found: Found);

    fn word<'a>(&self, machine: &'a Machine, found: Found) -> Option<Word<'a>>;
}

/// Sprints for as long as it can, and in between lets the machine take a few steps. Each
/// loop is a function of its own, so that it has all the registers.
#[inline(never)]
pub(super) fn alternate<Sp: Sprint>(
    machine: &mut Machine,
    sink: &mut impl Sink,
    mut budget: impl Budget,
) -> Step<()> {
    while run::<Sp>(machine, sink, &mut budget).is_none() {
        let steps = if sink.is_paused() { 0 } else { budget.take(STEPS_BETWEEN) };
        let step = sink.erased(|sink| Sp::STEPS(machine, sink, steps));
        if step != Step::Pending || steps == 0 {
            return step;
        }
    }
    Step::Item(())
}

/// `Some` if the sink has stopped at a word.
#[inline(always)]
fn run<Sp: Sprint>(
    machine: &mut Machine,
    sink: &mut impl Sink,
    budget: &mut impl Budget,
) -> Option<()> {
    // A copy, which the compiler knows that no store can change.
    let machine = &mut Machine::new(machine.head, machine.bytes, machine.cells);
    let mut sprint = Sp::resume(machine, sink)?;
    loop {
        let mut found = sprint.next(machine, sink, budget)?;
        loop {
            let word = sprint.word(machine, found)?;
            let n = word.len();
            match sink.word(&word) {
                Reply::Next => {}
                Reply::Skip => break sprint.skip(machine, found),
                Reply::Stop => {
                    let place = &mut machine.head.place;
                    (place.period, place.changed) = (found.period as u16, found.changed as u16);
                    sprint.store(machine);
                    return Some(());
                }
            }
            let Some(changed) = sprint.vary(machine, sink, budget) else { break };
            found = Found { period: n, changed };
        }
    }
}

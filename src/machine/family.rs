//! Which code runs which spec.
//!
//! A call that is told its family reaches only that family's code, so a linker
//! can drop the rest.

use super::sprint::{self, Choice, Course, Sprint, alternate};
use super::{Erased, IS_ROOMY, IS_TINY, Kind, Machine, Run, Sink, State};
use super::{cool, descent, genfix, lowering, shortlex, walks};
use crate::support::step::{Budget, Step};

/// The code for one group of specs. Naming it in
/// [`step_in`](crate::Generator::step_in) keeps the others out of a firmware.
#[derive(Debug)]
pub struct Family {
    kind: Kind,
    pub(crate) run: Run,
}

/// cbindgen:ignore
impl Family {
    /// Necklaces, Lyndon words and prenecklaces with a density, in lexicographic order.
    pub const DENSITY: Self = Self { kind: Kind::Density, run: density };
    /// Necklaces, Lyndon words and prenecklaces with no constraint.
    pub const UNRESTRICTED: Self = Self { kind: Kind::Unrestricted, run: unrestricted };
    /// The same, and permutations, with a content or a sum; also a density in reverse order.
    pub const CONTENT: Self = Self { kind: Kind::Content, run: content };
    /// Necklaces and Lyndon words that avoid one word, and have no other constraint.
    pub const AVOID: Self = Self { kind: Kind::Avoid, run: walks::avoid_lone_word };
    /// Whatever has words to avoid.
    pub const AVOID_SET: Self = Self { kind: Kind::AvoidSet, run: walks::avoid };
    /// Everything in cool-lex order.
    pub const COOL: Self = Self { kind: Kind::Cool, run: cool::run };
    /// Bracelets and Lyndon bracelets, with no words to avoid.
    pub const BRACELET: Self = Self { kind: Kind::Bracelet, run: bracelet };
    /// Charm bracelets.
    pub const CHARM: Self = Self { kind: Kind::Charm, run: walks::charms };
    /// Unlabeled necklaces and Lyndon words.
    pub const UNLABELED: Self = Self { kind: Kind::Unlabeled, run: unlabeled };
    /// Chord diagrams.
    pub const CHORD: Self = Self { kind: Kind::Chord, run: chord };
}

impl Family {
    #[inline(always)]
    pub(crate) fn covers(&self, kind: Kind) -> bool {
        self.kind == kind || (self.kind, kind) == (Kind::AvoidSet, Kind::Avoid)
    }
}

/// Runs a machine of any family.
#[inline]
pub(crate) fn run_any(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let run = match machine.shape().kind {
        Kind::Density => density,
        Kind::Unrestricted => unrestricted,
        Kind::Content => content,
        Kind::Avoid | Kind::AvoidSet => walks::avoid,
        Kind::Cool => cool::run,
        Kind::Bracelet => bracelet,
        Kind::Charm => walks::charms,
        Kind::Unlabeled => unlabeled,
        Kind::Chord => chord,
    };
    run(machine, sink, budget)
}

impl Machine<'_> {
    /// Runs a machine of any family, with the sink compiled into its sprint.
    #[inline(always)]
    pub(crate) fn run(&mut self, sink: &mut impl Sink, budget: impl Budget) -> Step<()> {
        struct Alternating<'a, 'm, S, B>(&'a mut Machine<'m>, &'a mut S, B);

        impl<S: Sink, B: Budget> Course for Alternating<'_, '_, S, B> {
            #[inline(always)]
            fn run<Sp: Sprint>(self) -> Step<()> {
                alternate::<Sp>(self.0, self.1, self.2)
            }
        }

        match Choice::for_whole(self, sink) {
            Some(choice) => choice.run(Alternating(self, sink, budget)),
            None => budget.run(|steps| sink.erased(|sink| self.run_in(run_any, sink, steps))),
        }
    }
}

#[inline(never)]
fn density(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.shape().top {
        _ if !IS_ROOMY => {
            let may_slide = sink.is_first_word() && machine.is_binary_genfix();
            match may_slide && machine.slide_in_place(budget).is_some() {
                true => Step::Item(()),
                false => genfix::run(machine, sink, budget),
            }
        }
        1 => alternate::<sprint::GenFix<true>>(machine, sink, budget),
        _ => alternate::<sprint::GenFix<false>>(machine, sink, budget),
    }
}

fn unrestricted(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match (&machine.head.state, Choice::of(machine, sink)) {
        (State::Lowering(_), _) => lowering::run(machine, sink, budget),
        _ if machine.length().is_some() => shortlex::run(machine, sink, budget),
        (_, Some(Choice::Gen)) => alternate::<sprint::Gen<false>>(machine, sink, budget),
        (_, Some(Choice::WatchedGen)) if IS_ROOMY => {
            alternate::<sprint::Gen<true>>(machine, sink, budget)
        }
        _ => walks::necklaces(machine, sink, budget),
    }
}

fn content(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match (&machine.head.state, Choice::ruled(machine, sink)) {
        _ if IS_TINY => walks::tallied(machine, sink, budget),
        (State::GenFix(_), _) => density(machine, sink, budget),
        (State::GenFixDescending(_), _) => descent::run(machine, sink, budget),
        (_, Some(Choice::Content)) => alternate::<sprint::Content>(machine, sink, budget),
        _ => walks::tallied(machine, sink, budget),
    }
}

fn bracelet(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match Choice::ruled(machine, sink) {
        Some(Choice::Bracelets) => alternate::<sprint::Bracelets>(machine, sink, budget),
        Some(Choice::DensityBracelets) => {
            alternate::<sprint::DensityBracelets>(machine, sink, budget)
        }
        Some(Choice::ContentBracelets) => {
            alternate::<sprint::ContentBracelets>(machine, sink, budget)
        }
        _ => walks::bracelets(machine, sink, budget),
    }
}

fn unlabeled(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match Choice::ruled(machine, sink) {
        Some(_) => alternate::<sprint::Unlabeled>(machine, sink, budget),
        None => walks::unlabeled(machine, sink, budget),
    }
}

fn chord(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match Choice::ruled(machine, sink) {
        Some(_) => alternate::<sprint::Chords>(machine, sink, budget),
        None => walks::chords(machine, sink, budget),
    }
}

//! Which sprint suits a machine.

use super::{
    Bracelets, Chords, Content, ContentBracelets, DensityBracelets, Gen, GenFix, Sprint, Unlabeled,
};
use crate::constraint::rule::Ending;
use crate::machine::symmetry::Chord;
use crate::machine::{IS_ROOMY, Kind, Machine, QuotaKind, Sink, State};
use crate::support::step::Step;

#[derive(Clone, Copy)]
pub(crate) enum Choice {
    Gen,
    WatchedGen,
    BinaryGenFix,
    GenFix,
    Content,
    Bracelets,
    DensityBracelets,
    ContentBracelets,
    Unlabeled,
    Chords,
}

/// A loop that is compiled for each sprint.
pub(crate) trait Course {
    fn run<Sp: Sprint>(self) -> Step<()>;
}

impl Choice {
    /// `None` for a shard too, whose sink is another.
    #[inline(always)]
    pub fn for_whole(machine: &Machine, sink: &impl Sink) -> Option<Self> {
        Self::of(machine, sink).filter(|_| machine.shape().shard.is_whole())
    }

    #[inline(always)]
    pub fn of(machine: &Machine, sink: &impl Sink) -> Option<Self> {
        let shape = machine.shape();
        match machine.head.state {
            State::GenFix(_) if shape.top == 1 => Some(Self::BinaryGenFix),
            State::GenFix(_) => Some(Self::GenFix),
            State::Walk(_) if shape.kind != Kind::Unrestricted => Self::ruled(machine, sink),
            State::Walk(_) if shape.up_to => None,
            State::Walk(_) if sink.watches(shape.len() - 1) => Some(Self::WatchedGen),
            State::Walk(_) => Some(Self::Gen),
            State::GenFixDescending(_) | State::Lowering(_) | State::Cool(_) => None,
        }
    }

    /// For a walk with rules. A microcontroller has no room for these.
    #[inline(always)]
    pub fn ruled(machine: &Machine, sink: &impl Sink) -> Option<Self> {
        let shape = machine.shape();
        let has_small_content = || {
            shape.quota == QuotaKind::Content
                && shape.ending() != Ending::Any
                && machine.content().is_small(shape.len())
        };
        match shape.kind {
            _ if !IS_ROOMY || shape.is_descending() => None,
            Kind::Content => has_small_content().then_some(Self::Content),
            Kind::Bracelet if shape.quota == QuotaKind::Free => Some(Self::Bracelets),
            Kind::Bracelet if shape.quota == QuotaKind::Density => Some(Self::DensityBracelets),
            Kind::Bracelet => has_small_content().then_some(Self::ContentBracelets),
            Kind::Unlabeled => Some(Self::Unlabeled),
            Kind::Chord => {
                (shape.len() <= Chord::MOST_POINTS && sink.reach() == 0).then_some(Self::Chords)
            }
            Kind::Density
            | Kind::Unrestricted
            | Kind::Avoid
            | Kind::AvoidSet
            | Kind::Cool
            | Kind::Charm => None,
        }
    }

    #[inline(always)]
    pub fn run(self, course: impl Course) -> Step<()> {
        match self {
            Self::Gen => course.run::<Gen<false>>(),
            Self::WatchedGen => course.run::<Gen<true>>(),
            Self::BinaryGenFix => course.run::<GenFix<true>>(),
            Self::GenFix => course.run::<GenFix<false>>(),
            // `ruled` never gives the others there, and this spares compiling them.
            _ if !IS_ROOMY => Step::Done,
            Self::Content => course.run::<Content>(),
            Self::Bracelets => course.run::<Bracelets>(),
            Self::DensityBracelets => course.run::<DensityBracelets>(),
            Self::ContentBracelets => course.run::<ContentBracelets>(),
            Self::Unlabeled => course.run::<Unlabeled>(),
            Self::Chords => course.run::<Chords>(),
        }
    }
}

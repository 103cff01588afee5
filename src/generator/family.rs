//! Which machine runs which spec.
//!
//! A call that is told its family reaches only that family's code, so a linker
//! can drop the rest.

use super::rules::{Avoid, Bracelet, Charm, Chord, FixedContent, FixedDensity, Unlabeled};
use super::state::{Machine, Phase, Restriction, Stacks};
use super::walk::{Rule, Walk};
use super::{Step, cool, density};
use crate::spec::{Object, Order, common_divisor};
use crate::support::slots::{Clamped, Slots};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Kind {
    Density,
    Unrestricted,
    Content,
    Avoid,
    Cool,
    Bracelet,
    Charm,
    Unlabeled,
    Chord,
}

impl Kind {
    #[inline]
    pub fn of(object: Object, constraint: Restriction, order: Order) -> Self {
        match (object, constraint, order) {
            (_, _, Order::Cool) => Self::Cool,
            (Object::Bracelets | Object::LyndonBracelets, ..) => Self::Bracelet,
            (Object::Unlabeled | Object::UnlabeledLyndon, ..) => Self::Unlabeled,
            (Object::Charms, ..) => Self::Charm,
            (Object::Chords, ..) => Self::Chord,
            (_, Restriction::None, _) => Self::Unrestricted,
            (_, Restriction::Density, Order::Lex) => Self::Density,
            (_, Restriction::Density | Restriction::Content, _) => Self::Content,
            (_, Restriction::Avoid, _) => Self::Avoid,
        }
    }
}

/// Runs a machine for at most so many steps.
pub(crate) type Run = fn(&mut Machine, u32) -> Step<()>;

/// The code for one group of specs. Naming it in
/// [`step_in`](super::Generator::step_in) keeps the others out of a firmware.
#[derive(Debug)]
pub struct Family {
    pub(crate) kind: Kind,
    pub(crate) run: Run,
}

/// cbindgen:ignore
impl Family {
    /// Necklaces, Lyndon words and prenecklaces with a density, in lexicographic order.
    pub const DENSITY: Self = Self { kind: Kind::Density, run: density::run };
    /// Necklaces, Lyndon words and prenecklaces with no constraint.
    pub const UNRESTRICTED: Self = Self { kind: Kind::Unrestricted, run: unrestricted };
    /// The same, and permutations, with a content; also a density in reverse order.
    pub const CONTENT: Self = Self { kind: Kind::Content, run: content };
    /// Necklaces and Lyndon words that avoid a substring.
    pub const AVOID: Self = Self { kind: Kind::Avoid, run: avoid };
    /// Everything in cool-lex order.
    pub const COOL: Self = Self { kind: Kind::Cool, run: cool::run };
    /// Bracelets and Lyndon bracelets.
    pub const BRACELET: Self = Self { kind: Kind::Bracelet, run: bracelet };
    /// Charm bracelets.
    pub const CHARM: Self = Self { kind: Kind::Charm, run: charm };
    /// Unlabeled necklaces and Lyndon words.
    pub const UNLABELED: Self = Self { kind: Kind::Unlabeled, run: unlabeled };
    /// Chord diagrams.
    pub const CHORD: Self = Self { kind: Kind::Chord, run: chord };
}

/// Runs a machine of any family.
#[inline]
pub(crate) fn run_any(machine: &mut Machine, fuel: u32) -> Step<()> {
    match machine.head.kind {
        Kind::Density => density::run(machine, fuel),
        Kind::Unrestricted => unrestricted(machine, fuel),
        Kind::Content => content(machine, fuel),
        Kind::Avoid => avoid(machine, fuel),
        Kind::Cool => cool::run(machine, fuel),
        Kind::Bracelet => bracelet(machine, fuel),
        Kind::Charm => charm(machine, fuel),
        Kind::Unlabeled => unlabeled(machine, fuel),
        Kind::Chord => chord(machine, fuel),
    }
}

/// A walk, and the storage that its rules may use.
struct Parts<'a> {
    walk: Walk<'a>,
    spare: &'a mut [u8],
    content: super::state::Content<'a>,
    supply: [&'a mut [u16]; 3],
}

impl<'a> Parts<'a> {
    /// The parts, and the stacks for a filter.
    #[inline(always)]
    fn of(machine: &'a mut Machine) -> (Self, [&'a mut [u16]; 3]) {
        let Stacks { content, periods, supply, filter } =
            Stacks::split(machine.head, machine.cells);
        let spare = machine.spare.at_most_mut(machine.head.len());
        let walk =
            Walk { head: machine.head, word: machine.word, positions: machine.positions, periods };
        (Self { walk, spare, content, supply }, filter)
    }

    /// Walks under the spec's density or content, if it has one.
    #[inline(always)]
    fn run_counted(self, filter: impl Rule, fuel: u32) -> Step<()> {
        let Self { walk, spare, content, supply } = self;
        match walk.head.constraint {
            Restriction::Density => {
                let supply = FixedDensity::new(walk.head);
                walk.run((supply, filter), fuel)
            }
            Restriction::Content => {
                let supply = FixedContent::new(walk.head, content, supply, spare);
                walk.run((supply, filter), fuel)
            }
            _ => walk.run(filter, fuel),
        }
    }
}

#[inline(never)]
fn unrestricted(machine: &mut Machine, fuel: u32) -> Step<()> {
    Parts::of(machine).0.walk.run((), fuel)
}

#[inline(never)]
fn content(machine: &mut Machine, fuel: u32) -> Step<()> {
    if machine.head.phase == Phase::Start && machine.head.object == Object::Permutations {
        machine.head.probe = common_divisor(machine.content().counts) as u16;
    }
    Parts::of(machine).0.run_counted((), fuel)
}

#[inline(never)]
fn avoid(machine: &mut Machine, fuel: u32) -> Step<()> {
    let (Parts { walk, spare, .. }, [borders, matched, _]) = Parts::of(machine);
    let (pattern, top) = (spare.upto(walk.head.size.into()), walk.head.top);
    walk.run(Avoid { pattern, top, borders, matched }, fuel)
}

#[inline(never)]
fn bracelet(machine: &mut Machine, fuel: u32) -> Step<()> {
    let (parts, [runs, palindromes, _]) = Parts::of(machine);
    parts.run_counted(Bracelet { runs, palindromes }, fuel)
}

#[inline(never)]
fn charm(machine: &mut Machine, fuel: u32) -> Step<()> {
    let (parts, [runs, palindromes, units]) = Parts::of(machine);
    parts.run_counted(Charm { bracelet: Bracelet { runs, palindromes }, units }, fuel)
}

#[inline(never)]
fn unlabeled(machine: &mut Machine, fuel: u32) -> Step<()> {
    let (parts, [matched, ..]) = Parts::of(machine);
    parts.walk.run(Unlabeled { matched }, fuel)
}

#[inline(never)]
fn chord(machine: &mut Machine, fuel: u32) -> Step<()> {
    let (Parts { walk, spare, .. }, _) = Parts::of(machine);
    walk.run(Chord { fixed: spare }, fuel)
}

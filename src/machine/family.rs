//! Which machine, with which rules, runs which spec.
//!
//! A call that is told its family reaches only that family's code, so a linker
//! can drop the rest.

use super::symmetry::{Bracelet, Charm, Chord, Repeats, Unlabeled};
use super::walk::Walk;
use super::{CONTENT_ARRAY, Erased, Head, Kind, Machine, Sink, State, arrays};
use super::{cool, genfix, genfix_descending, lowering};
use crate::constraint::rule::{Ending, Filter, Free};
use crate::constraint::{AnyTally, Avoiding, Matcher, Room, Stored};
use crate::support::slots::Slots;
use crate::support::step::Step;

/// Runs a machine for at most so many steps.
pub(crate) type Run = fn(&mut Machine, &mut Erased, u32) -> Step<()>;

/// The code for one group of specs. Naming it in
/// [`step_in`](crate::Generator::step_in) keeps the others out of a firmware.
#[derive(Debug)]
pub struct Family {
    pub(crate) kind: Kind,
    pub(crate) run: Run,
}

/// cbindgen:ignore
impl Family {
    /// Necklaces, Lyndon words and prenecklaces with a density, in lexicographic order.
    pub const DENSITY: Self = Self { kind: Kind::Density, run: density };
    /// Necklaces, Lyndon words and prenecklaces with no constraint.
    pub const UNRESTRICTED: Self = Self { kind: Kind::Unrestricted, run: unrestricted };
    /// The same, and permutations, with a content; also a density in reverse order.
    pub const CONTENT: Self = Self { kind: Kind::Content, run: content };
    /// Whatever has words to avoid.
    pub const AVOID: Self = Self { kind: Kind::Avoid, run: avoid };
    /// Everything in cool-lex order.
    pub const COOL: Self = Self { kind: Kind::Cool, run: cool };
    /// Bracelets and Lyndon bracelets, with no words to avoid.
    pub const BRACELET: Self = Self { kind: Kind::Bracelet, run: bracelet };
    /// Charm bracelets.
    pub const CHARM: Self = Self { kind: Kind::Charm, run: charm };
    /// Unlabeled necklaces and Lyndon words.
    pub const UNLABELED: Self = Self { kind: Kind::Unlabeled, run: unlabeled };
    /// Chord diagrams.
    pub const CHORD: Self = Self { kind: Kind::Chord, run: chord };
}

/// Runs a machine of any family.
pub(crate) fn run_any(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let run = match machine.shape().kind {
        Kind::Density => density,
        Kind::Unrestricted => unrestricted,
        Kind::Content => content,
        Kind::Avoid => avoid,
        Kind::Cool => cool,
        Kind::Bracelet => bracelet,
        Kind::Charm => charm,
        Kind::Unlabeled => unlabeled,
        Kind::Chord => chord,
    };
    run(machine, sink, budget)
}

/// The same, with the sink compiled into the machines whose steps cost less than a call.
#[inline(always)]
pub(super) fn run_inlined(machine: &mut Machine, sink: &mut impl Sink, budget: u32) -> Step<()> {
    match (&machine.head.state, machine.shape().kind) {
        (State::GenFix(_), _) => genfix::run(machine, sink, budget),
        (State::Walk(_), Kind::Unrestricted) => ascending_necklaces(machine, sink, budget),
        _ => run_any(machine, &mut Erased::new(sink), budget),
    }
}

#[inline(never)]
fn density(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    genfix::run(machine, sink, budget)
}

#[inline(always)]
fn ascending_necklaces(machine: &mut Machine, sink: &mut impl Sink, budget: u32) -> Step<()> {
    let Head { place, state: State::Walk(state), shape, .. } = &mut *machine.head else {
        return Step::Done;
    };
    let (word, periods, others) = (machine.bytes.upto_mut(shape.len()), &mut [][..], &mut [][..]);
    let walk =
        Walk { shape, place, state, word, is_descending: false, periods, others, repeats: None };
    walk.run(Free(shape.top), (), sink, budget)
}

/// The part of [`Family::UNRESTRICTED`] that a de Bruijn sequence needs.
#[inline(never)]
pub(crate) fn run_ascending_necklaces(
    machine: &mut Machine,
    sink: &mut Erased,
    budget: u32,
) -> Step<()> {
    ascending_necklaces(machine, sink, budget)
}

fn unrestricted(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.head.state {
        State::Lowering(_) => lowering::run(machine, sink, budget),
        _ => run_ascending_necklaces(machine, sink, budget),
    }
}

#[inline(never)]
fn cool(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    cool::run(machine, sink, budget)
}

/// A walk, and the storage that its rules may use.
struct Parts<'a> {
    walk: Walk<'a>,
    tally: AnyTally<'a>,
    room: Room<'a>,
    /// For the filters.
    stacks: [&'a mut [u16]; 3],
    /// What follows the arrays.
    rest: &'a mut [u16],
}

impl<'a> Parts<'a> {
    #[inline(always)]
    fn of(machine: &'a mut Machine) -> Option<Self> {
        let Head { place, state: State::Walk(state), shape, .. } = &mut *machine.head else {
            return None;
        };
        let n = shape.len();
        let ([positions, periods, a, b, c, others, kept, scratch], rest) =
            arrays::<CONTENT_ARRAY>(machine.cells, n)?;
        let ((content, rest), (word, spare)) =
            (rest.split_at_mut_checked(2 * n)?, machine.bytes.split_at_mut_checked(n)?);
        let scratch = (spare.get_mut(..n)?, scratch);
        let room = Room {
            top: shape.top,
            ending: shape.ending(),
            paused: state.supply,
            positions,
            kept,
            scratch,
        };
        let walk = Walk {
            shape,
            place,
            state,
            word,
            is_descending: shape.is_descending(),
            periods,
            others,
            repeats: None,
        };
        Some(Self { walk, tally: shape.tally(content), room, stacks: [a, b, c], rest })
    }
}

/// Walks with the supply of any tally, in one copy of the code.
#[inline(always)]
fn walk_any(
    walk: Walk,
    tally: AnyTally,
    room: Room,
    filter: impl Filter,
    sink: &mut Erased,
    budget: u32,
) -> Step<()> {
    walk.run(room.for_any(tally), filter, sink, budget)
}

fn content(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.head.state {
        State::GenFix(_) => density(machine, sink, budget),
        State::GenFixDescending(_) => density_descending(machine, sink, budget),
        _ => tallied(machine, sink, budget).unwrap_or(Step::Done),
    }
}

#[inline(never)]
fn density_descending(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    genfix_descending::run(machine, sink, budget)
}

#[inline(never)]
fn tallied(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Option<Step<()>> {
    let Parts { mut walk, tally, room, stacks: [periods, ..], .. } = Parts::of(machine)?;
    if let AnyTally::Content(content) = tally {
        if room.ending == Ending::Any {
            walk.repeats = Some(Repeats { content, periods });
        } else if content.is_small(periods.len()) {
            return Some(walk.run(room.for_content::<true>(content), (), sink, budget));
        }
    }
    Some(walk_any(walk, tally, room, (), sink, budget))
}

#[inline(never)]
fn bracelet(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, tally, room, stacks: [_, runs, palindromes], .. }) = Parts::of(machine)
    else {
        return Step::Done;
    };
    let filter = Bracelet { runs, palindromes };
    match tally {
        AnyTally::Free => walk.run(Free(room.top), filter, sink, budget),
        AnyTally::Content(content) if content.is_small(room.kept.len()) => {
            walk.run(room.for_content::<true>(content), filter, sink, budget)
        }
        _ => walk_any(walk, tally, room, filter, sink, budget),
    }
}

#[inline(never)]
fn charm(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, tally, room, stacks: [units, runs, palindromes], .. }) =
        Parts::of(machine)
    else {
        return Step::Done;
    };
    walk_any(
        walk,
        tally,
        room,
        (Bracelet { runs, palindromes }, Some(Charm { units })),
        sink,
        budget,
    )
}

#[inline(never)]
fn unlabeled(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, stacks: [matched, ..], .. }) = Parts::of(machine) else {
        return Step::Done;
    };
    walk.run(Free(1), Unlabeled { matched }, sink, budget)
}

#[inline(never)]
fn chord(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, room, .. }) = Parts::of(machine) else { return Step::Done };
    Walk { is_descending: false, ..walk }.run(Chord { fixed: room.scratch.0 }, (), sink, budget)
}

fn avoid(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let step = match machine.shape().avoids {
        super::Avoids::Set => avoid_set(machine, sink, budget),
        _ => avoid_lone_word(machine, sink, budget),
    };
    step.unwrap_or(Step::Done)
}

/// The filter, from the cells that start with the avoided words.
#[inline]
fn avoiding<'a>(
    walk: &mut Walk,
    tally: AnyTally<'a>,
    states: &'a mut [u16],
    cells: &'a mut [u16],
) -> Avoiding<'a> {
    let (shape, (words, cells)) = (walk.shape, cells.halves(walk.shape.avoided_len.into()));
    let extent = *walk.state.matcher.get_or_insert_with(|| {
        let k = usize::from(shape.top) + 1;
        Matcher::of_words(Stored(words).words(), shape.object.is_bracelet(), k, cells).extent()
    });
    let (matcher, table) = cells.halves(extent.cells());
    Avoiding::new(Matcher::view(extent, matcher), tally, shape.top, states, table)
}

#[inline(never)]
fn avoid_lone_word(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Option<Step<()>> {
    let Head { place, state: State::Walk(state), shape, .. } = &mut *machine.head else {
        return None;
    };
    let ([_, periods, states], cells) =
        arrays::<{ super::LONE_WORD_ARRAY }>(machine.cells, shape.len())?;
    let (word, is_descending) = (machine.bytes.upto_mut(shape.len()), shape.is_descending());
    let mut walk =
        Walk { shape, place, state, word, is_descending, periods, others: &mut [], repeats: None };
    let filter = avoiding(&mut walk, AnyTally::Free, states, cells);
    Some(walk.run(Free(shape.top), filter, sink, budget))
}

#[inline(never)]
fn avoid_set(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Option<Step<()>> {
    let Parts { mut walk, tally, room, stacks: [states, runs, palindromes], rest } =
        Parts::of(machine)?;
    let bracelet = walk.shape.object.is_bracelet().then_some(Bracelet { runs, palindromes });
    let filter = (avoiding(&mut walk, tally, states, rest), bracelet);
    Some(walk_any(walk, tally, room, filter, sink, budget))
}

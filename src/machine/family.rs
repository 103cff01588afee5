//! Which machine, with which rules, runs which spec.
//!
//! A call that is told its family reaches only that family's code, so a linker
//! can drop the rest.

use super::parts::Parts;
use super::sprint::Sprint;
use super::symmetry::{Bracelet, Charm, Chord, Repeats, Unlabeled};
use super::walk::Walk;
use super::{Erased, Head, IS_ROOMY, Kind, Machine, QuotaKind, Reply, Sink, State, Word, arrays};
use super::{cool, genfix, genfix_descending, genfix_small, lowering, shortlex};
use crate::constraint::rule::{Ending, Filter, Free};
use crate::constraint::{AnyTally, Avoiding, Matcher, Room, Stored};
use crate::spec::Order;
use crate::support::slots::Slots;
use crate::support::step::{Budget, Step};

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
    /// The same, and permutations, with a content or a sum; also a density in reverse order.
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
#[inline]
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

/// The machines whose steps cost less than a call, and so are worth compiling for each sink.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Hot {
    Gen,
    BinaryGenFix,
    GenFix,
}

/// Sprints for as long as `sprint` can, and between sprints lets `run` take a few steps.
#[inline(always)]
fn alternate<S: Sink, B: Budget>(
    machine: &mut Machine,
    sink: &mut S,
    mut budget: B,
    sprint: impl Fn(&mut Machine, &mut S, &mut B) -> bool,
    run: Run,
) -> Step<()> {
    while !sprint(machine, sink, &mut budget) {
        let steps = if sink.is_paused() { 0 } else { budget.take(4) };
        let step = sink.erased(|sink| run(machine, sink, steps));
        if step != Step::Pending || steps == 0 {
            return step;
        }
    }
    Step::Item(())
}

impl Machine<'_> {
    /// `None` for the other machines, and for a shard.
    #[inline(always)]
    pub(crate) fn hot(&self) -> Option<Hot> {
        match (&self.head.state, self.shape()) {
            (_, shape) if !shape.shard.is_whole() => None,
            (State::GenFix(_), shape) if shape.top == 1 => Some(Hot::BinaryGenFix),
            (State::GenFix(_), _) => Some(Hot::GenFix),
            (State::Walk(_), shape) if shape.kind == Kind::Unrestricted && !shape.up_to => {
                Some(Hot::Gen)
            }
            _ => None,
        }
    }

    /// Runs the machine that `hot` has named, or with `None` any machine.
    #[inline(always)]
    pub(crate) fn run_as(
        &mut self,
        hot: Option<Hot>,
        sink: &mut impl Sink,
        budget: impl Budget,
    ) -> Step<()> {
        match hot {
            Some(Hot::BinaryGenFix) => {
                alternate(self, sink, budget, sprint_genfix::<true>, genfix::run)
            }
            Some(Hot::GenFix) => alternate(self, sink, budget, sprint_genfix::<false>, genfix::run),
            Some(Hot::Gen) => alternate(self, sink, budget, sprint_necklaces, walk_necklaces),
            None => budget.run(|steps| sink.erased(|sink| self.run_in(run_any, sink, steps))),
        }
    }

    /// Runs a machine of any family.
    #[inline(always)]
    pub(crate) fn run(&mut self, sink: &mut impl Sink, budget: impl Budget) -> Step<()> {
        match self.hot() {
            Some(Hot::Gen) => apart(
                self,
                sink,
                #[inline(always)]
                move |machine, sink| machine.run_as(Some(Hot::Gen), sink, budget),
            ),
            Some(Hot::BinaryGenFix) => apart(
                self,
                sink,
                #[inline(always)]
                move |machine, sink| machine.run_as(Some(Hot::BinaryGenFix), sink, budget),
            ),
            Some(Hot::GenFix) => apart(
                self,
                sink,
                #[inline(always)]
                move |machine, sink| machine.run_as(Some(Hot::GenFix), sink, budget),
            ),
            None => self.run_as(None, sink, budget),
        }
    }
}

/// Makes a loop a function of its own, so that it has all the registers.
#[inline(never)]
fn apart<S, T>(
    machine: &mut Machine,
    sink: &mut S,
    run: impl FnOnce(&mut Machine, &mut S) -> T,
) -> T {
    run(machine, sink)
}

#[inline(always)]
fn sprint_genfix<const IS_BINARY: bool>(
    machine: &mut Machine,
    sink: &mut impl Sink,
    budget: &mut impl Budget,
) -> bool {
    let Some(mut sprint) = Sprint::<IS_BINARY>::resume(machine) else { return false };
    let mut machine = Machine::new(machine.head, machine.bytes, machine.cells);
    while let Some((word, positions)) = sprint.next(&mut machine, sink, budget) {
        match sink.word(&Word::new(word, word.len(), sprint.changed, Some(positions))) {
            Reply::Next => sprint.pass(),
            Reply::Skip => {}
            Reply::Stop => {
                sprint.show(&mut machine);
                return true;
            }
        }
    }
    false
}

#[inline(never)]
fn density(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.shape().top {
        top if !IS_ROOMY => {
            let left = if top == 1 && sink.is_first_word() {
                genfix_small::next(machine, budget)
            } else {
                Some(budget)
            };
            left.map_or(Step::Item(()), |left| genfix::run(machine, sink, left))
        }
        1 => alternate(machine, sink, budget, sprint_genfix::<true>, genfix::run),
        _ => alternate(machine, sink, budget, sprint_genfix::<false>, genfix::run),
    }
}

/// The walk with no rule, which needs only the word.
#[inline(always)]
fn plain_walk<'a>(machine: &'a mut Machine) -> Option<(Walk<'a>, Free)> {
    let Head { place, state: State::Walk(state), shape, length, .. } = &mut *machine.head else {
        return None;
    };
    let (word, periods, others) =
        (machine.bytes.get_mut(..usize::from(*length))?, &mut [][..], &mut [][..]);
    let walk = Walk {
        shape,
        place,
        state,
        word,
        is_descending: false,
        up_to: shape.up_to && shape.order == Order::Lex,
        periods,
        others,
        repeats: None,
    };
    Some((walk, Free(shape.top)))
}

#[inline(always)]
fn sprint_necklaces(machine: &mut Machine, sink: &mut impl Sink, budget: &mut impl Budget) -> bool {
    plain_walk(machine).is_some_and(
        #[inline(always)]
        |(walk, supply)| walk.sprint(supply, (), sink, budget),
    )
}

/// The part of [`Family::UNRESTRICTED`] that a de Bruijn sequence needs.
#[inline(never)]
pub(crate) fn walk_necklaces(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    plain_walk(machine).map_or(Step::Done, |(walk, supply)| walk.run(supply, (), sink, budget))
}

fn unrestricted(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.head.state {
        State::Lowering(_) => lowering::run(machine, sink, budget),
        _ if machine.length().is_some() => shortlex::run(machine, sink, budget),
        _ if machine.shape().up_to => walk_necklaces(machine, sink, budget),
        _ => alternate(machine, sink, budget, sprint_necklaces, walk_necklaces),
    }
}

#[inline(never)]
fn cool(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    cool::run(machine, sink, budget)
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

/// Alternates `run` with a sprint over the parts, if the walk ascends and there is room.
#[inline(always)]
fn with_sprint(
    machine: &mut Machine,
    sink: &mut Erased,
    budget: u32,
    run: Run,
    sprint: impl Fn(Parts, &mut Erased, &mut u32) -> bool,
) -> Step<()> {
    if !IS_ROOMY || machine.shape().is_descending() {
        return run(machine, sink, budget);
    }
    let sprint = |machine: &mut Machine, sink: &mut Erased, budget: &mut u32| {
        apart(
            machine,
            sink,
            #[inline(always)]
            |machine, sink| {
                let mut left = *budget;
                let is_at_word = Parts::of(machine).is_some_and(
                    #[inline(always)]
                    |parts| sprint(parts, sink, &mut left),
                );
                *budget = left;
                is_at_word
            },
        )
    };
    alternate(machine, sink, budget, sprint, run)
}

fn content(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.head.state {
        State::GenFix(_) => density(machine, sink, budget),
        State::GenFixDescending(_) => genfix_descending::run(machine, sink, budget),
        _ if !has_small_content(machine) => tallied(machine, sink, budget),
        _ => with_sprint(
            machine,
            sink,
            budget,
            tallied,
            #[inline(always)]
            |parts, sink, budget| {
                let AnyTally::Content(content) = parts.tally else { return false };
                parts.walk.sprint(parts.room.for_content::<true>(content), (), sink, budget)
            },
        ),
    }
}

#[inline(never)]
fn tallied(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { mut walk, tally, room, stack: periods, .. }) = Parts::of(machine) else {
        return Step::Done;
    };
    if let (AnyTally::Content(content), Ending::Any) = (tally, room.ending) {
        walk.repeats = Some(Repeats { content, periods });
    }
    walk_any(walk, tally, room, (), sink, budget)
}

/// Whether the walks that are compiled for a small content apply.
#[inline]
fn has_small_content(machine: &Machine) -> bool {
    let shape = machine.shape();
    shape.quota == QuotaKind::Content
        && shape.ending() != Ending::Any
        && machine.content().is_small(shape.len())
}

fn bracelet(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    if machine.shape().quota == QuotaKind::Free {
        with_sprint(
            machine,
            sink,
            budget,
            any_bracelets,
            #[inline(always)]
            |parts, sink, budget| {
                parts.walk.sprint(Free(parts.room.top), parts.bracelet, sink, budget)
            },
        )
    } else if has_small_content(machine) {
        with_sprint(
            machine,
            sink,
            budget,
            any_bracelets,
            #[inline(always)]
            |parts, sink, budget| {
                let AnyTally::Content(content) = parts.tally else { return false };
                parts.walk.sprint(
                    parts.room.for_content::<true>(content),
                    parts.bracelet,
                    sink,
                    budget,
                )
            },
        )
    } else {
        any_bracelets(machine, sink, budget)
    }
}

#[inline(never)]
fn any_bracelets(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, tally, room, bracelet, .. }) = Parts::of(machine) else {
        return Step::Done;
    };
    walk_any(walk, tally, room, bracelet, sink, budget)
}

#[inline(never)]
fn charm(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, tally, room, stack: units, bracelet, .. }) = Parts::of(machine) else {
        return Step::Done;
    };
    walk_any(walk, tally, room, (bracelet, Some(Charm { units })), sink, budget)
}

fn unlabeled(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    #[inline(always)]
    fn filtered(parts: Parts<'_>) -> Option<(Walk<'_>, Unlabeled<'_>)> {
        let (notes, scratch) = (parts.bracelet.stack.first_mut()?, parts.room.scratch.0);
        Some((parts.walk, Unlabeled { matched: parts.stack, notes, scratch }))
    }
    let run: Run = |machine, sink, budget| {
        let parts = Parts::of(machine).and_then(filtered);
        parts.map_or(Step::Done, |(walk, filter)| walk.run(Free(1), filter, sink, budget))
    };
    with_sprint(
        machine,
        sink,
        budget,
        run,
        #[inline(always)]
        |parts, sink, budget| {
            let Some((walk, filter)) = filtered(parts) else { return false };
            walk.sprint(Free(1), filter, sink, budget)
        },
    )
}

fn chord(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let run: Run = |machine, sink, budget| {
        Parts::of(machine).map_or(Step::Done, |parts| {
            parts.walk.run(
                Chord { fixed: parts.room.scratch.0, far_ends: parts.room.paused },
                (),
                sink,
                budget,
            )
        })
    };
    with_sprint(
        machine,
        sink,
        budget,
        run,
        #[inline(always)]
        |parts, sink, budget| {
            Chord { fixed: parts.room.scratch.0, far_ends: parts.room.paused }
                .sprint(parts.walk, sink, budget)
                == Some(true)
        },
    )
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
    let mut walk = Walk {
        shape,
        place,
        state,
        word,
        is_descending,
        up_to: false,
        periods,
        others: &mut [],
        repeats: None,
    };
    let filter = avoiding(&mut walk, AnyTally::Free, states, cells);
    Some(walk.run(Free(shape.top), filter, sink, budget))
}

#[inline(never)]
fn avoid_set(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Option<Step<()>> {
    let Parts { mut walk, tally, room, stack: states, bracelet, rest } = Parts::of(machine)?;
    let bracelet = walk.shape.object.is_bracelet().then_some(bracelet);
    let filter = (avoiding(&mut walk, tally, states, rest), bracelet);
    Some(walk_any(walk, tally, room, filter, sink, budget))
}

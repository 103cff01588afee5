//! The [walk](super::walk), compiled with each family's rules.

use super::parts::{Parts, Walker};
use super::symmetry::{Charm, Repeats};
use super::walk::Walk;
use super::{Avoids, Erased, LONE_WORD_ARRAY, Machine, arrays};
use crate::constraint::rule::{Ending, Filter, Free};
use crate::constraint::{AnyTally, Avoiding, Matcher, Room, Stored};
use crate::spec::Order;
use crate::support::slots::Slots;
use crate::support::step::Step;

/// With no rule. It is all that a de Bruijn sequence needs.
#[inline(never)]
pub(crate) fn necklaces(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let len = machine.head.length.into();
    let Some(walk) = Walker::of(machine).and_then(|walker| walker.plain(len)) else {
        return Step::Done;
    };
    let shape = walk.shape;
    let walk = Walk { up_to: shape.up_to && shape.order == Order::Lex, ..walk };
    walk.run(Free(shape.top), (), sink, budget)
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

#[inline(never)]
pub(super) fn tallied(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { mut walk, tally, room, stack: periods, .. }) = Parts::of(machine) else {
        return Step::Done;
    };
    if let (AnyTally::Content(content), Ending::Any) = (tally, room.ending) {
        walk.repeats = Some(Repeats { content, periods });
    }
    walk_any(walk, tally, room, (), sink, budget)
}

#[inline(never)]
pub(super) fn bracelets(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, tally, room, bracelet, .. }) = Parts::of(machine) else {
        return Step::Done;
    };
    walk_any(walk, tally, room, bracelet, sink, budget)
}

#[inline(never)]
pub(super) fn charms(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let Some(Parts { walk, tally, room, stack: units, bracelet, .. }) = Parts::of(machine) else {
        return Step::Done;
    };
    let charm = Charm { units, top: room.top };
    walk_any(walk, tally, room, (bracelet, Some(charm)), sink, budget)
}

#[inline(never)]
pub(super) fn unlabeled(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let parts = Parts::of(machine).and_then(Parts::unlabeled);
    parts.map_or(Step::Done, |(walk, filter)| walk.run(Free(1), filter, sink, budget))
}

#[inline(never)]
pub(super) fn chords(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    let parts = Parts::of(machine).map(Parts::chords);
    parts.map_or(Step::Done, |(walk, supply)| walk.run(supply, (), sink, budget))
}

pub(super) fn avoid(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.shape().avoids {
        Avoids::Set => walk_avoiding_set(machine, sink, budget).unwrap_or(Step::Done),
        Avoids::LoneWord | Avoids::Nothing => avoid_lone_word(machine, sink, budget),
    }
}

#[inline(never)]
pub(super) fn avoid_lone_word(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    walk_avoiding_word(machine, sink, budget).unwrap_or(Step::Done)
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

#[inline(always)]
fn walk_avoiding_word(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Option<Step<()>> {
    let Walker { shape, place, state, bytes, cells } = Walker::of(machine)?;
    let ([_, periods, states], cells) = arrays::<LONE_WORD_ARRAY>(cells, shape.len())?;
    let walk = Walker { shape, place, state, bytes, cells: &mut [] }.plain(shape.len())?;
    let mut walk = Walk { is_descending: shape.is_descending(), periods, ..walk };
    let filter = avoiding(&mut walk, AnyTally::Free, states, cells);
    Some(walk.run(Free(shape.top), filter, sink, budget))
}

#[inline(never)]
fn walk_avoiding_set(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Option<Step<()>> {
    let Parts { mut walk, tally, room, stack: states, bracelet, rest } = Parts::of(machine)?;
    let bracelet = walk.shape.object.is_bracelet().then_some(bracelet);
    let filter = (avoiding(&mut walk, tally, states, rest), bracelet);
    Some(walk_any(walk, tally, room, filter, sink, budget))
}

//! Splitting a listing between machines.
//!
//! The tree is cut into many small subtrees, and a hash of each one's prefix
//! names its shard. Nothing depends on the path taken to reach a word, so seeking,
//! saving and the tuned path all agree. The cut is a contract between machines
//! and releases: never change it.

use super::Step;
use super::family::{Kind, Run};
use super::state::{Machine, Phase, Restriction};
use crate::spec::Object;
use crate::support::slots::Slots;

/// A subtree holds at most about one part in so many of a shard's words.
const SUBTREES_A_SHARD: u64 = 64;
/// Fixed point for the probability of a prefix.
const ONE: u64 = 1 << 24;
/// How long a machine may wander in a subtree that is not this shard's.
const STRIDE: u32 = 256;

/// Runs a machine, leaving out the other shards' words.
#[inline(always)]
pub(super) fn advance(machine: &mut Machine, run: Run, fuel: u32) -> Step<()> {
    if machine.head.shard.is_whole() {
        run(machine, fuel)
    } else {
        advance_sharded(machine, run, fuel)
    }
}

#[inline(never)]
fn advance_sharded(machine: &mut Machine, run: Run, mut fuel: u32) -> Step<()> {
    while fuel > 0 {
        let stride = fuel.min(STRIDE);
        fuel -= stride;
        let step = run(machine, stride);
        if step == Step::Done || (claim(machine) && step != Step::Pending) {
            return step;
        }
    }
    Step::Pending
}

/// Cuts the current subtree and answers false if it is another shard's.
fn claim(machine: &mut Machine) -> bool {
    let (head, prefix) = (&*machine.head, machine.prefix());
    let at_word = head.phase == Phase::Shown;
    if head.kind == Kind::Cool {
        // Cool-lex subtrees share a suffix.
        let suffix = || prefix.iter().rev().copied();
        let len = subtree_len(machine, suffix()).unwrap_or(prefix.len());
        let ours = !at_word || head.shard.owns(suffix().take(len));
        if !ours {
            machine.head.cut(machine.head.len() - len);
        }
        return ours;
    }
    if head.owned != 0 && head.changed >= head.owned {
        return true;
    }
    // A machine that is retreating is on its way out of the subtree already.
    let len = (at_word || machine.is_entering())
        .then(|| subtree_len(machine, prefix.iter().copied()))
        .flatten();
    let ours = match len {
        Some(len) => head.shard.owns(prefix.upto(len).iter().copied()),
        None => !at_word || head.shard.owns(prefix.iter().copied()),
    };
    let head = &mut *machine.head;
    head.owned = if ours { len.unwrap_or(0) as u16 } else { 0 };
    match len {
        _ if ours => {}
        Some(len) => head.cut(len),
        // A short Lyndon word of another shard: longer ones may still be ours.
        None if head.depth < head.n && head.up_to => head.phase = Phase::Extend,
        None => head.cut(head.len()),
    }
    ours
}

/// How many of `symbols` name their subtree: the fewest that a random word is
/// unlikely enough to start with. `None` if they are too few.
fn subtree_len(machine: &Machine, symbols: impl ExactSizeIterator<Item = u8>) -> Option<usize> {
    let head = &*machine.head;
    let n = u64::from(head.n);
    // With a density, only the rotations that end on a non-zero symbol can be
    // necklaces, so that symbol is left out of the random word.
    let closing = head.constraint == Restriction::Density
        && head.size > 0
        && head.object != Object::Prenecklaces;
    let rotations = if closing { head.size.into() } else { n };
    let mut weight = u64::from(head.shard.count.min(1 << 14)) * SUBTREES_A_SHARD * ONE * rotations;
    let fixed = |len: u64| Some(len as usize).filter(|&len| len <= symbols.len());
    match head.kind {
        // These words are nothing like random ones.
        Kind::Avoid => return fixed((2 * n).div_ceil(3)),
        Kind::Chord => return fixed((2 * n).div_ceil(5)),
        // These are fewer than necklaces, and crowd the start of the list.
        Kind::Charm => weight *= 4,
        Kind::Bracelet | Kind::Unlabeled => weight *= 2,
        _ => {}
    }
    let mut left = [0; 256];
    match head.constraint {
        Restriction::Content => {
            machine.content().iter().for_each(|(s, count)| left.put(s.into(), count as u16));
        }
        _ => (left[0], left[1]) = (head.n - head.size, head.size - u16::from(closing)),
    }
    for (index, symbol) in symbols.enumerate() {
        let places = n - u64::from(closing) - index as u64;
        let (class, outcomes) = match head.constraint {
            Restriction::Content => (Some(symbol), places),
            Restriction::Density if symbol == 0 => (Some(0), places),
            Restriction::Density => (Some(1), places * u64::from(head.top)),
            _ => (None, u64::from(head.top) + 1),
        };
        weight = weight.checked_div(outcomes)?;
        if let Some(count) = class.and_then(|class| left.get_mut(usize::from(class))) {
            weight *= u64::from(*count);
            *count = count.saturating_sub(1);
        }
        if weight <= ONE {
            return Some(index + 1);
        }
    }
    None
}

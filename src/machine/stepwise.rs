//! The loop of the machines that take their moves one at a time.

use core::hint::black_box;

use super::{IS_ROOMY, Node, Phase, Place, Reply, Sink, Verdict, Word};
use crate::support::slots::Clamped;
use crate::support::step::Step;

pub(super) enum Entered {
    /// With the node's [`shared`](Node::shared).
    Alive(usize),
    /// No word is left that starts with so many symbols.
    Dead(usize),
    /// It will take more steps to tell.
    Undecided,
}

/// Each move gives the phase that it leads to.
pub(super) trait Stepwise {
    fn place(&mut self) -> &mut Place;

    /// The whole word, and its positions if they are kept.
    fn word(&self) -> (&[u8], Option<&[u16]>);

    /// The length of the last node, and how many of those positions it has.
    fn node_len(&self) -> (usize, usize);

    fn start(&mut self) -> Phase;

    /// Moves on from the words that start with the first `limit` symbols.
    fn leave(&mut self) -> Phase;

    fn enter(&mut self) -> Entered;

    /// Hears that the sink has cut a node.
    fn note_refusal(&mut self) {}

    /// Moves on from a node that was kept. Unless `is_watched`, it may leap to a word.
    fn extend(&mut self, is_watched: bool) -> Phase;
}

#[inline(always)]
pub(super) fn run(machine: &mut impl Stepwise, sink: &mut impl Sink, budget: u32) -> Step<()> {
    let (n, place) = (machine.word().0.len() as u16, machine.place());
    let mut phase = place.phase;
    match phase {
        Phase::Shown if budget == 0 => return Step::Pending,
        Phase::Shown => (phase, place.changed, place.limit) = (Phase::Leave, n, n),
        _ => {}
    }
    for _ in 0..budget {
        // Else the compiler keeps copies of all that the moves read, on a small stack.
        let machine = if IS_ROOMY { &mut *machine } else { black_box(&mut *machine) };
        if phase == Phase::Leave {
            phase = machine.leave();
        } else if phase == Phase::Start {
            phase = machine.start();
        }
        if phase == Phase::Enter {
            let (verdict, is_watched) = match machine.enter() {
                Entered::Alive(shared) if !sink.watches(shared) => (Verdict::Keep, false),
                Entered::Alive(shared) => {
                    let lens = machine.node_len();
                    (show_node(machine, sink, shared, lens), sink.watches(lens.0))
                }
                Entered::Dead(len) => {
                    phase = cut(machine, len);
                    continue;
                }
                Entered::Undecided => continue,
            };
            phase = match verdict {
                Verdict::Keep => machine.extend(is_watched),
                Verdict::Cut(len) => {
                    machine.note_refusal();
                    cut(machine, len)
                }
                Verdict::Pause => break,
            };
        }
        if phase == Phase::Ready {
            phase = if sink.is_first_word() { Phase::Shown } else { show_word(machine, sink) };
        }
        if matches!(phase, Phase::Shown | Phase::Done) || sink.is_paused() {
            break;
        }
    }
    machine.place().phase = phase;
    phase.step()
}

fn cut(machine: &mut impl Stepwise, len: usize) -> Phase {
    machine.place().limit = len as u16;
    Phase::Leave
}

/// Shows the prefix of `len` symbols, of which `count` are not zero. This and `show_word` stay
/// apart, so that a run with no sink needs none of their stack.
#[cfg_attr(not(necklace_table), inline(never))]
fn show_node(
    machine: &impl Stepwise,
    sink: &mut impl Sink,
    shared: usize,
    (len, count): (usize, usize),
) -> Verdict {
    let (word, positions) = machine.word();
    let node = Node {
        shared,
        ..Node::new(word.at_most(len), positions.unwrap_or_default().at_most(count))
    };
    sink.node(&node)
}

#[cfg_attr(not(necklace_table), inline(never))]
fn show_word(machine: &mut impl Stepwise, sink: &mut impl Sink) -> Phase {
    let (n, seen) = (machine.word().0.len(), machine.node_len().0);
    if seen < n && sink.watches(seen) {
        match show_node(machine, sink, n - 1, (n, n)) {
            Verdict::Keep => {}
            Verdict::Cut(len) => return cut(machine, len),
            Verdict::Pause => return Phase::Ready,
        }
    }
    let Place { period, changed, .. } = *machine.place();
    let (word, positions) = machine.word();
    match sink.word(&Word::new(word, period.into(), changed.into(), positions)) {
        Reply::Next => machine.place().changed = n as u16,
        Reply::Skip => {}
        Reply::Stop => return Phase::Shown,
    }
    cut(machine, n)
}

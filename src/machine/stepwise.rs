//! The loop of the machines that take their moves one at a time.

use super::{Node, Phase, Place, Reply, Sink, Verdict, Word};
use crate::support::step::Step;

/// Each move gives the phase that it leads to.
pub(super) trait Stepwise {
    /// The place; the word and its positions; and how much of it the last node had.
    fn parts(&mut self) -> (&mut Place, &[u8], Option<&[u16]>, usize);

    fn start(&mut self) -> Phase;

    /// Moves on from the words that start with the first `limit` symbols.
    fn leave(&mut self) -> Phase;

    /// The node that has been entered, or `None` if no word has it.
    fn node(&mut self) -> Option<Node<'_>>;

    /// Moves on from a node that was kept. Unless `is_watched`, it may leap to a word.
    fn extend(&mut self, is_watched: bool) -> Phase;
}

#[inline(always)]
pub(super) fn run(machine: &mut impl Stepwise, sink: &mut impl Sink, budget: u32) -> Step<()> {
    let (place, word, ..) = machine.parts();
    let (mut phase, n) = (place.phase, word.len() as u16);
    match phase {
        Phase::Shown if budget == 0 => return Step::Pending,
        Phase::Shown => (phase, place.changed, place.limit) = (Phase::Leave, n, n),
        _ => {}
    }
    for _ in 0..budget {
        phase = match phase {
            Phase::Leave => machine.leave(),
            Phase::Start => machine.start(),
            Phase::Enter | Phase::Ready => phase,
            Phase::Shown | Phase::Done => break,
        };
        if phase == Phase::Enter {
            let len = machine.parts().3;
            let verdict = match machine.node() {
                Some(node) if sink.watches(node.shared) => sink.node(&node),
                Some(_) => Verdict::Keep,
                None => Verdict::Cut(len),
            };
            match verdict {
                Verdict::Keep => phase = machine.extend(sink.watches(len)),
                Verdict::Cut(len) => (phase, machine.parts().0.limit) = (Phase::Leave, len as u16),
                Verdict::Pause => break,
            }
        }
        if phase == Phase::Ready {
            let (place, word, positions, len) = machine.parts();
            let is_new = len < word.len() && sink.watches(len);
            match is_new.then(|| sink.node(&Node::new(word, positions.unwrap_or_default()))) {
                None | Some(Verdict::Keep) => {
                    (phase, place.limit) = (Phase::Leave, n);
                    match sink.word(&Word::new(
                        word,
                        place.period.into(),
                        place.changed.into(),
                        positions,
                    )) {
                        Reply::Next => place.changed = n,
                        Reply::Skip => {}
                        Reply::Stop => phase = Phase::Shown,
                    }
                }
                Some(Verdict::Cut(len)) => (phase, place.limit) = (Phase::Leave, len as u16),
                Some(Verdict::Pause) => break,
            }
        }
    }
    machine.parts().0.phase = phase;
    phase.step()
}

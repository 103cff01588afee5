//! Cool-lex order: the optimised COOL from Sawada and Williams, *A universal
//! cycle for strings with fixed-content*.
//!
//! The call COOL(t) is the node of the [tree](super::cool_tree) whose `sorted` is t. It
//! is visited after its children. A return finds the caller's t and loop variables
//! from the word, so there is no other stack. A word costs a constant number of
//! necklace tests, amortized.

use super::cool_tree::{Scanning, Suffixes, Tree};
use super::symmetry::Repeats;
use super::{
    CONTENT_ARRAY, Erased, Head, Machine, Node, Phase, Reply, Sink, Verdict, Word, arrays,
};
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::support::step::Step;
use crate::word::{sorted_len, write_sorted};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct State {
    /// The length of the word's non-decreasing prefix.
    sorted: u16,
    /// Whether the spare bytes hold the word shown before this one.
    pub has_previous: bool,
    /// Whether this word has been shown, and whether a sink has paused at it.
    is_shown: bool,
    is_paused: bool,
}

#[inline(never)]
pub(super) fn run(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match machine.phase() {
        Phase::Done => return Step::Done,
        _ if budget == 0 => return Step::Pending,
        Phase::Start => machine.adopt_cool(None, Phase::Enter),
        Phase::Shown => machine.cut(0),
        Phase::Leave | Phase::Enter | Phase::Ready => {}
    }
    let Some((Head { place, state: super::State::Cool(state), shape, .. }, mut parts)) =
        machine.cool_parts()
    else {
        return Step::Done;
    };
    let (tree, n) = (&mut parts.tree, shape.len());
    tree.sorted = state.sorted.into();
    let mut phase = place.phase;
    for _ in 0..budget {
        if phase == Phase::Leave {
            if core::mem::take(&mut state.is_shown) {
                parts.previous.copy_in(tree.word);
                state.has_previous = true;
            }
            if tree.is_root() {
                phase = Phase::Done;
                break;
            } else if place.limit > 0 && tree.parent_sorted() <= place.limit.into() {
                tree.climb();
                continue;
            }
            phase = if tree.next_sibling() { Phase::Enter } else { Phase::Ready };
        }
        if phase == Phase::Enter && tree.first_child() {
            continue;
        }
        (phase, place.limit) = (Phase::Leave, 0);
        let shared = if core::mem::take(&mut state.is_paused) { n } else { 0 };
        let node = Node { prefix: tree.word, positions: &[], shared, is_subtree: false };
        match if sink.watches(0) { sink.node(&node) } else { Verdict::Keep } {
            Verdict::Keep => {}
            Verdict::Cut(len) => {
                place.limit = len as u16;
                continue;
            }
            Verdict::Pause => {
                (phase, state.is_paused) = (Phase::Ready, true);
                break;
            }
        }
        let previous = if state.has_previous { &*parts.previous } else { &[] };
        let changed = tree.word.iter().zip(previous).position(|(new, old)| new != old).unwrap_or(0);
        let period = parts.repeats.period(tree.word);
        let mut word = Word::new(tree.word, period, changed, None);
        word.previous = previous;
        let reply = sink.word(&word);
        state.is_shown = reply != Reply::Skip;
        if reply == Reply::Stop {
            (phase, place.period, place.changed) = (Phase::Shown, period as u16, changed as u16);
            break;
        }
    }
    (place.phase, state.sorted) = (phase, tree.sorted as u16);
    phase.step()
}

struct Parts<'a> {
    tree: Tree<'a, Option<Suffixes<'a>>>,
    previous: &'a mut [u8],
    repeats: Repeats<'a>,
}

impl Machine<'_> {
    #[inline(always)]
    fn cool_parts(&mut self) -> Option<(&mut Head, Parts<'_>)> {
        let (shape, n) = (&self.head.shape, self.head.shape.len());
        let ([_, least, inherited, periods, ..], content) = arrays::<CONTENT_ARRAY>(self.cells, n)?;
        let (word, spare) = self.bytes.split_at_mut_checked(n)?;
        let test = (shape.object == Object::Necklaces).then_some(Suffixes { least, inherited });
        let repeats = Repeats { content: shape.content(content), periods };
        Some((
            self.head,
            Parts { tree: Tree { word, sorted: 0, test }, previous: spare.get_mut(..n)?, repeats },
        ))
    }

    /// In cool-lex order, moves to a word of the list or else to the root. With `Enter`
    /// its subtree comes next, with `Ready` the word, and with `Shown` what follows.
    #[inline(never)]
    pub fn adopt_cool(&mut self, target: Option<&[u8]>, phase: Phase) {
        let Some((head, Parts { mut tree, mut repeats, .. })) = self.cool_parts() else { return };
        match target {
            Some(target) => _ = tree.word.copy_in(target),
            None => write_sorted(tree.word, repeats.content.iter()),
        }
        repeats.start();
        tree.test.iter_mut().for_each(|suffixes| suffixes.adopt(tree.word));
        let (sorted, is_shown) = (sorted_len(tree.word) as u16, phase == Phase::Shown);
        head.state = super::State::Cool(State { sorted, is_shown, ..State::default() });
        (head.place.phase, head.place.changed) = (phase, 0);
        head.place.period = repeats.period(tree.word) as u16;
    }

    /// Moves to the necklace before this one in cool-lex order, and gives its period. The
    /// first is the root. A machine that has moved back cannot run forward.
    pub fn previous_cool(&mut self) -> Option<usize> {
        let phase = self.phase();
        if phase == Phase::Start {
            self.adopt_cool(None, Phase::Ready);
        }
        let (Head { place, state: super::State::Cool(state), .. }, parts) = self.cool_parts()?
        else {
            return None;
        };
        let mut tree = Tree { word: parts.tree.word, sorted: state.sorted.into(), test: Scanning };
        let mut has_moved = phase == Phase::Start || (phase != Phase::Done && tree.last_child());
        while !has_moved && !tree.is_root() {
            has_moved = tree.previous_sibling();
        }
        state.sorted = tree.sorted as u16;
        place.phase = if has_moved { Phase::Ready } else { Phase::Done };
        has_moved.then(|| parts.repeats.period(tree.word))
    }

    /// The word, and a spare one that a universal cycle may use.
    pub fn word_and_spare(&mut self) -> (&[u8], &mut [u8]) {
        let n = self.shape().len();
        let (word, spare) = self.bytes.halves(n);
        (word, spare.upto_mut(n))
    }
}

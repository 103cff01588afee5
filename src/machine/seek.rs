//! Seeking, which is pruning whatever comes before a word.

use core::cmp::Ordering;

use super::{Erased, Machine, Node, Phase, Reply, Run, Sink, Verdict, Word};
use crate::support::step::Step;

/// Where to stop, relative to the target.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Aim {
    /// Short of the first word that does not come before it.
    Before,
    /// As if it had just been shown.
    At,
    /// Past every word that starts with it.
    After,
}

struct Seeking<F> {
    len: usize,
    target: F,
    aim: Aim,
    behind: Ordering,
    /// How much of the machine's prefix is the target's.
    matched: usize,
    has_arrived: bool,
}

impl<F: Fn(usize) -> u8> Sink for Seeking<F> {
    fn reach(&self) -> usize {
        usize::MAX
    }

    fn node(&mut self, node: &Node) -> Verdict {
        self.matched = self.matched.min(node.shared);
        while self.matched < self.len {
            let Some(symbol) = node.prefix.get(self.matched) else { return Verdict::Keep };
            match symbol.cmp(&(self.target)(self.matched)) {
                Ordering::Equal => self.matched += 1,
                order if order == self.behind => return Verdict::Cut(self.matched + 1),
                _ => break,
            }
        }
        match self.aim {
            Aim::At if self.matched == self.len && node.prefix.len() == self.len => Verdict::Keep,
            Aim::After if self.matched == self.len => Verdict::Cut(self.len),
            Aim::Before | Aim::At | Aim::After => {
                self.has_arrived = true;
                Verdict::Pause
            }
        }
    }

    fn word(&mut self, word: &Word) -> Reply {
        // Any other is a Lyndon word that the target merely starts with.
        if word.len() == self.len { Reply::Stop } else { Reply::Skip }
    }
}

/// Seeks in a lexicographic order, to a target that is given a symbol at a time.
pub(crate) fn seek_by(
    machine: &mut Machine,
    run: Run,
    len: usize,
    target: impl Fn(usize) -> u8,
    aim: Aim,
) {
    machine.restart();
    let behind = if machine.shape().is_descending() { Ordering::Greater } else { Ordering::Less };
    let mut sink = Seeking { len, target, aim, behind, matched: 0, has_arrived: len == 0 };
    // Another shard's word may be the target, so this runs over the whole list.
    while !sink.has_arrived
        && run(machine, &mut Erased::new(&mut sink), u32::MAX) == Step::Pending
        && machine.phase() != Phase::Start
    {}
    machine.forget_last_word();
}

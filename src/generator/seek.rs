//! Seeking, which is pruning whatever comes before a word.

use core::cmp::Ordering;

use crate::error::{Error, ensure};
use crate::machine::{Erased, Kind, Machine, Node, Phase, Reply, Run, Sink, Verdict, Word};
use crate::spec::{Object, occurrences};
use crate::support::slots::Slots;
use crate::support::step::Step;
use crate::word::is_necklace;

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

/// Checks a target for `seek`.
pub(super) fn admit(machine: &Machine, target: &[u8]) -> Result<(), Error> {
    let shape = machine.shape();
    ensure(target.len() <= shape.len(), Error::WordLength)?;
    ensure(target.iter().all(|&symbol| symbol <= shape.top), Error::Symbol)?;
    if shape.kind == Kind::Cool {
        ensure(target.len() == shape.len(), Error::WordLength)?;
        let fits = machine.content().iter().all(|(s, count)| occurrences(target, s) == count);
        ensure(fits, Error::WordContent)?;
        ensure(shape.object != Object::Necklaces || is_necklace(target), Error::NotNecklace)?;
    }
    Ok(())
}

/// For a target that has been admitted. In cool-lex order, a word's subtree is before it.
pub(super) fn seek(machine: &mut Machine, run: Run, target: &[u8], aim: Aim) {
    match (machine.shape().kind, aim) {
        (Kind::Cool, Aim::Before) => machine.adopt_cool(Some(target), Phase::Ready),
        (Kind::Cool, Aim::At | Aim::After) => machine.adopt_cool(Some(target), Phase::Shown),
        _ => seek_by(machine, run, target.len(), |position| target.at(position), aim),
    }
}

/// As `seek` in a lexicographic order, for a target given a symbol at a time.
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
    while !sink.has_arrived && run(machine, &mut Erased::new(&mut sink), u32::MAX) == Step::Pending
    {
    }
    machine.forget_last_word();
}

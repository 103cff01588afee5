//! Steering a machine by its prefixes: pruning, and seeking, which is pruning
//! whatever comes before a word.
//!
//! A machine may lengthen its prefix by several symbols in a step. `vetted`
//! lets the guide go over them one at a time.

use core::cmp::Ordering;

use super::family::{Kind, Run};
use super::state::{Machine, Phase};
use super::{Step, cool, shard};
use crate::error::{Error, ensure};
use crate::spec::{Object, Order, occurrences};
use crate::support::slots::Slots;
use crate::word::is_necklace;

impl Machine<'_> {
    /// Whether the machine has just reached its prefix, with all below it to come.
    pub(super) fn is_entering(&self) -> bool {
        match self.head.phase {
            Phase::Ready => true,
            Phase::Vet | Phase::Extend => self.head.kind != Kind::Cool,
            _ => false,
        }
    }

    /// The shortest prefix that has not been accepted.
    #[inline(always)]
    fn unvetted(&self) -> Option<&[u8]> {
        self.is_entering().then(|| self.prefix().get(..usize::from(self.head.vetted) + 1))?
    }

    /// Takes one step, and holds back the word if it reaches one. False at the end.
    #[inline(always)]
    fn creep(&mut self, step: impl FnOnce(&mut Self) -> Step<()>) -> bool {
        let head = &mut *self.head;
        let earlier = if head.phase == Phase::Shown { head.n } else { head.changed };
        head.changed = head.n;
        let step = step(self);
        let head = &mut *self.head;
        if head.kind == Kind::Cool {
            head.vetted = 0;
        } else {
            head.vetted = head.vetted.min(head.changed);
            head.changed = head.changed.min(earlier);
        }
        if step == Step::Item(()) {
            head.phase = Phase::Ready;
        }
        step != Step::Done
    }

    /// Runs to the next word whose every prefix `keep` accepts.
    #[inline]
    pub fn run_pruned(
        &mut self,
        run: Run,
        fuel: u32,
        mut keep: impl FnMut(&[u8]) -> bool,
    ) -> Step<()> {
        for _ in 0..fuel {
            if let Some(prefix) = self.unvetted() {
                let len = prefix.len();
                if keep(prefix) {
                    self.head.vetted += 1;
                } else {
                    self.head.cut(if self.head.kind == Kind::Cool { 0 } else { len });
                }
            } else if self.head.phase == Phase::Ready {
                // Through the machine, since a word that was sought may be another shard's.
                if shard::advance(self, run, 1) == Step::Item(()) {
                    return Step::Item(());
                }
            } else if !self.creep(|machine| shard::advance(machine, run, 1)) {
                return Step::Done;
            }
        }
        Step::Pending
    }

    /// Checks a target for `seek`.
    pub(super) fn admit(&self, target: &[u8]) -> Result<(), Error> {
        let head = &*self.head;
        ensure(target.len() <= head.len(), Error::WordLength)?;
        ensure(target.iter().all(|&symbol| symbol <= head.top), Error::Symbol)?;
        if head.kind == Kind::Cool {
            ensure(target.len() == head.len(), Error::WordLength)?;
            let fits = self.content().iter().all(|(s, count)| occurrences(target, s) == count);
            ensure(fits, Error::WordContent)?;
            ensure(head.object != Object::Necklaces || is_necklace(target), Error::NotNecklace)?;
        }
        Ok(())
    }

    /// Stops just short of the first word that does not come before `target`,
    /// which has been admitted.
    pub fn seek(&mut self, run: Run, target: &[u8]) {
        if self.head.kind != Kind::Cool {
            return self.seek_by(run, target.len(), |position| target.at(position));
        }
        self.restart();
        self.word.copy_in(target);
        cool::adopt_word(self, Phase::Ready);
    }

    /// As `seek` in a lexicographic order, for a target given a symbol at a time.
    pub fn seek_by(&mut self, run: Run, len: usize, target: impl Fn(usize) -> u8) {
        self.restart();
        let behind =
            if self.head.order == Order::Revlex { Ordering::Greater } else { Ordering::Less };
        while usize::from(self.head.vetted) < len {
            if let Some(prefix) = self.unvetted() {
                let last = prefix.len() - 1;
                match prefix.at(last).cmp(&target(last)) {
                    Ordering::Equal => self.head.vetted += 1,
                    order if order == behind => self.head.cut(last + 1),
                    _ => break,
                }
            } else if self.head.phase == Phase::Ready {
                // A Lyndon word that the target merely starts with.
                self.head.phase = Phase::Extend;
            } else if !self.creep(|machine| run(machine, 1)) {
                break;
            }
        }
        (self.head.changed, self.head.vetted) = (0, 0);
    }

    /// Goes to where the machine was when it had just shown `word`.
    pub fn seek_past(&mut self, run: Run, word: &[u8]) {
        self.seek(run, word);
        // The prefix is known; it may take a few more steps to be seen as a word.
        while self.is_entering() && self.head.phase != Phase::Ready && self.prefix() == word {
            self.creep(|machine| run(machine, 1));
        }
        if self.head.phase == Phase::Ready && self.prefix() == word {
            self.head.phase = Phase::Shown;
        }
    }
}

//! Prune tests, as sinks.
//!
//! A machine may lengthen its prefix by many symbols at once, and may have moved while
//! no test was watching. So each sink remembers how much of the prefix its test has
//! accepted, and shows it the rest a piece at a time.

use crate::machine::{Node, Reply, Sink, Verdict, Word};
use crate::support::slots::Slots;

/// The length of the prefix that a test has accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Vetted {
    Nothing,
    ByPrefixes(u16),
    ByPositions(u16),
}

/// What a caller asks about each node.
pub(crate) trait Test {
    /// What this kind of test has accepted.
    fn resume(vetted: Vetted) -> u16;
    fn pause(len: u16) -> Vetted;

    /// Shows the test what the node has beyond the `accepted` symbols.
    fn vet(
        &mut self,
        node: &Node,
        accepted: &mut usize,
        calls: &mut impl FnMut() -> bool,
    ) -> Verdict;
}

/// A test of every prefix.
pub(crate) struct Prefixes<F>(pub F);

impl<F: FnMut(&[u8]) -> bool> Test for Prefixes<F> {
    fn resume(vetted: Vetted) -> u16 {
        if let Vetted::ByPrefixes(len) = vetted { len } else { 0 }
    }

    fn pause(len: u16) -> Vetted {
        Vetted::ByPrefixes(len)
    }

    #[inline(always)]
    fn vet(
        &mut self,
        node: &Node,
        accepted: &mut usize,
        may_call: &mut impl FnMut() -> bool,
    ) -> Verdict {
        while let Some(prefix) = node.prefix.get(..=*accepted) {
            if !may_call() {
                return Verdict::Pause;
            } else if !self.0(prefix) {
                return Verdict::Cut(if node.is_subtree { prefix.len() } else { 0 });
            }
            *accepted = prefix.len();
        }
        Verdict::Keep
    }
}

/// A test of each prefix that ends in a non-zero symbol, and its non-zero positions.
pub(crate) struct Positions<F>(pub F);

impl<F: FnMut(&[u16], &[u8]) -> bool> Test for Positions<F> {
    fn resume(vetted: Vetted) -> u16 {
        if let Vetted::ByPositions(len) = vetted { len } else { 0 }
    }

    fn pause(len: u16) -> Vetted {
        Vetted::ByPositions(len)
    }

    #[inline(always)]
    fn vet(
        &mut self,
        node: &Node,
        accepted: &mut usize,
        may_call: &mut impl FnMut() -> bool,
    ) -> Verdict {
        let is_old = |&position: &u16| usize::from(position) < *accepted;
        let old = node.positions.iter().rposition(is_old).map_or(0, |last| last + 1);
        for (count, &position) in (old + 1..).zip(node.positions.after(old)) {
            let len = usize::from(position) + 1;
            if !may_call() {
                return Verdict::Pause;
            } else if !self.0(node.positions.upto(count), node.prefix.upto(len)) {
                return Verdict::Cut(len);
            }
            *accepted = len;
        }
        Verdict::Keep
    }
}

/// Prunes with `test`, and gives the words that are left to `visit`.
pub(crate) struct Pruning<T, V> {
    test: T,
    visit: V,
    accepted: usize,
    /// The calls of the test that may yet be made, if they are limited.
    calls: Option<u32>,
}

impl<T: Test, V: FnMut(&Word) -> Reply> Pruning<T, V> {
    #[inline]
    pub fn new(vetted: Vetted, calls: Option<u32>, test: T, visit: V) -> Self {
        Self { test, visit, accepted: T::resume(vetted).into(), calls }
    }

    #[inline]
    pub fn vetted(&self) -> Vetted {
        T::pause(self.accepted as u16)
    }
}

impl<T: Test, V: FnMut(&Word) -> Reply> Sink for Pruning<T, V> {
    #[inline]
    fn watches(&self, _: usize) -> bool {
        true
    }

    #[inline]
    fn reach(&self) -> usize {
        usize::MAX
    }

    #[inline(always)]
    fn node(&mut self, node: &Node) -> Verdict {
        self.accepted = self.accepted.min(node.shared);
        let mut may_call = || match &mut self.calls {
            Some(calls) => calls.checked_sub(1).map(|left| *calls = left).is_some(),
            None => true,
        };
        self.test.vet(node, &mut self.accepted, &mut may_call)
    }

    #[inline(always)]
    fn word(&mut self, word: &Word) -> Reply {
        (self.visit)(word)
    }
}

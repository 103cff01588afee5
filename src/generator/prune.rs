//! Prune tests, as sinks.
//!
//! A machine may lengthen its prefix by many symbols at once, and may have moved while
//! no test was watching. So each sink remembers how much of the prefix its test has
//! accepted, and shows it the rest a piece at a time.

use crate::machine::{FirstWord, Node, Reply, Sink, Verdict, Word};
use crate::support::slots::Slots;
use crate::support::step::Budget;

/// The length of the prefix that a test has accepted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Vetted {
    Nothing,
    ByPrefixes(u16),
    ByPositions(u16),
}

/// A sink that may hold a test.
pub(crate) trait Vetting: Sink {
    #[cfg(feature = "capi")]
    fn has_test(&self) -> bool;

    fn vetted(&self) -> Vetted;
}

impl Vetting for FirstWord {
    #[cfg(feature = "capi")]
    #[inline(always)]
    fn has_test(&self) -> bool {
        false
    }

    #[inline]
    fn vetted(&self) -> Vetted {
        Vetted::Nothing
    }
}

/// What a caller asks about each node.
pub(crate) trait Test {
    /// Whether it is called for each non-zero symbol, and not for each symbol.
    const SKIPS_ZEROS: bool;

    /// What this kind of test has accepted.
    fn resume(vetted: Vetted) -> u16;
    fn pause(len: u16) -> Vetted;

    /// Whether one call on the whole node would bring the test up to it.
    fn is_next(node: &Node, accepted: usize) -> bool;

    /// The next thing that the node has beyond `accepted` symbols: where it ends, and
    /// how many non-zero symbols it has.
    fn next_piece(node: &Node, accepted: usize) -> Option<(usize, usize)>;

    fn keeps(&mut self, prefix: &[u8], positions: &[u16]) -> bool;
}

/// A test of every prefix.
pub(crate) struct Prefixes<F>(pub F);

impl<F: FnMut(&[u8]) -> bool> Test for Prefixes<F> {
    const SKIPS_ZEROS: bool = false;

    #[inline]
    fn resume(vetted: Vetted) -> u16 {
        if let Vetted::ByPrefixes(len) = vetted { len } else { 0 }
    }

    #[inline]
    fn pause(len: u16) -> Vetted {
        Vetted::ByPrefixes(len)
    }

    #[inline(always)]
    fn is_next(node: &Node, accepted: usize) -> bool {
        node.shared == node.prefix.len().wrapping_sub(1) && accepted >= node.shared
    }

    #[inline(always)]
    fn next_piece(node: &Node, accepted: usize) -> Option<(usize, usize)> {
        (accepted < node.prefix.len()).then_some((accepted + 1, 0))
    }

    #[inline(always)]
    fn keeps(&mut self, prefix: &[u8], _: &[u16]) -> bool {
        self.0(prefix)
    }
}

/// A test of each prefix that ends in a non-zero symbol, and its non-zero positions.
pub(crate) struct Positions<F>(pub F);

impl<F: FnMut(&[u16], &[u8]) -> bool> Test for Positions<F> {
    const SKIPS_ZEROS: bool = true;

    #[inline]
    fn resume(vetted: Vetted) -> u16 {
        if let Vetted::ByPositions(len) = vetted { len } else { 0 }
    }

    #[inline]
    fn pause(len: u16) -> Vetted {
        Vetted::ByPositions(len)
    }

    #[inline(always)]
    fn is_next(node: &Node, accepted: usize) -> bool {
        let &[.., before, last] = node.positions else { return false };
        let (before, last) = (usize::from(before), usize::from(last));
        last == node.shared && last + 1 == node.prefix.len() && before < accepted
    }

    #[inline(always)]
    fn next_piece(node: &Node, accepted: usize) -> Option<(usize, usize)> {
        let is_old = |&position: &u16| usize::from(position) < accepted;
        let old = node.positions.iter().rposition(is_old).map_or(0, |last| last + 1);
        Some((usize::from(*node.positions.get(old)?) + 1, old + 1))
    }

    #[inline(always)]
    fn keeps(&mut self, prefix: &[u8], positions: &[u16]) -> bool {
        self.0(positions, prefix)
    }
}

/// Prunes with `test`, and gives the words that are left to `visit`.
pub(crate) struct Pruning<T, V, B> {
    test: T,
    visit: V,
    /// It may count a prefix that was refused, since the next node will share less.
    accepted: usize,
    /// The calls of the test that may yet be made.
    calls: B,
    is_paused: bool,
}

impl<T: Test, V: FnMut(&Word) -> Reply, B: Budget> Pruning<T, V, B> {
    #[inline]
    pub fn new(vetted: Vetted, calls: B, test: T, visit: V) -> Self {
        Self { test, visit, accepted: T::resume(vetted).into(), calls, is_paused: false }
    }

    /// Shows the test all that it has not seen of a node.
    #[inline(never)]
    fn catch_up(&mut self, node: Node) -> Verdict {
        self.accepted = self.accepted.min(node.shared);
        while let Some((len, count)) = T::next_piece(&node, self.accepted) {
            if !self.calls.spend() {
                self.is_paused = true;
                return Verdict::Pause;
            } else if !self.test.keeps(node.prefix.upto(len), node.positions.upto(count)) {
                return Verdict::Cut(if node.is_subtree { len } else { 0 });
            }
            self.accepted = len;
        }
        Verdict::Keep
    }
}

impl<T: Test, V: FnMut(&Word) -> Reply, B: Budget> Vetting for Pruning<T, V, B> {
    #[cfg(feature = "capi")]
    #[inline(always)]
    fn has_test(&self) -> bool {
        true
    }

    #[inline]
    fn vetted(&self) -> Vetted {
        T::pause(self.accepted as u16)
    }
}

impl<T: Test, V: FnMut(&Word) -> Reply, B: Budget> Sink for Pruning<T, V, B> {
    #[inline(always)]
    fn watches(&self, _: usize) -> bool {
        true
    }

    #[inline]
    fn reach(&self) -> usize {
        usize::MAX
    }

    #[inline(always)]
    fn node(&mut self, node: &Node) -> Verdict {
        match node.is_subtree && T::is_next(node, self.accepted) {
            true => self.child(node, T::SKIPS_ZEROS),
            false => self.catch_up(*node),
        }
    }

    #[inline(always)]
    fn is_abreast(&self, len: usize) -> bool {
        self.accepted >= len
    }

    #[inline(always)]
    fn child(&mut self, node: &Node, adds_nonzero: bool) -> Verdict {
        let is_next = adds_nonzero == T::SKIPS_ZEROS || T::is_next(node, self.accepted);
        if !is_next || !self.calls.spend() {
            return self.catch_up(*node);
        }
        self.accepted = node.prefix.len();
        match self.test.keeps(node.prefix, node.positions) {
            true => Verdict::Keep,
            false => Verdict::Cut(node.prefix.len()),
        }
    }

    #[inline(always)]
    fn word(&mut self, word: &Word) -> Reply {
        (self.visit)(word)
    }

    #[inline]
    fn is_paused(&self) -> bool {
        self.is_paused
    }

    fn miss(&mut self, node: &Node) {
        self.accepted = self.accepted.min(node.shared);
    }
}

//! Splitting a listing between machines.
//!
//! The tree is cut into many small subtrees, and a hash of each one's prefix
//! names its shard. Nothing depends on the path taken to reach a word, so seeking,
//! saving and the tuned path all agree. The cut is a contract between machines
//! and releases: never change it.

use super::{Erased, Kind, Machine, Node, QuotaKind, Reply, Run, Shape, Sink, Verdict, Word};
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::support::step::Step;

/// A subtree holds at most about one part in so many of a shard's words.
const SUBTREES_A_SHARD: u64 = 64;
/// Fixed point for the probability of a prefix.
const ONE: u64 = 1 << 24;

/// Runs a machine, leaving out the other shards' words.
#[inline(never)]
pub(super) fn run(machine: &mut Machine, run: Run, inner: &mut Erased, budget: u32) -> Step<()> {
    let (shape, owned) = (machine.shape().clone(), machine.head.owned.into());
    let (counts, odds) = (heapless::Vec::new(), Odds::default());
    let mut sink = Sharing { shape, counts, commonest: 0, odds, owned, inner };
    if sink.shape.quota == QuotaKind::Content {
        let content = machine.content();
        for (symbol, count) in content.iter() {
            sink.counts.resize(usize::from(symbol) + 1, 0).ok();
            sink.counts.put(symbol.into(), count as u16);
        }
        sink.commonest = content.iter().max_by_key(|entry| entry.1).map_or(0, |entry| entry.0);
    }
    let step = run(machine, &mut Erased::new(&mut sink), budget);
    machine.head.owned = sink.owned as u16;
    step
}

struct Sharing<'a, 'b> {
    shape: Shape,
    /// A content's counts, and the symbol with the greatest.
    counts: heapless::Vec<u16, 256>,
    commonest: u8,
    odds: Odds,
    /// The length of a prefix that is known to be this shard's, or 0.
    owned: usize,
    inner: &'a mut Erased<'b>,
}

/// How likely a random word is to start with the symbols read so far.
#[derive(Default)]
struct Odds {
    len: usize,
    /// In units of the likelihood that ends a subtree's name, times `ONE`.
    weight: u64,
    commonest_seen: usize,
}

impl Sink for Sharing<'_, '_> {
    fn reach(&self) -> usize {
        if self.owned == 0 { usize::MAX } else { self.owned.max(self.inner.reach()) }
    }

    fn node(&mut self, node: &Node) -> Verdict {
        let (shard, symbols) = (self.shape.shard, || node.prefix.iter().copied());
        if node.shared < self.odds.len || !node.is_subtree {
            self.odds.len = 0;
        }
        if !node.is_subtree {
            let len = self.subtree_len(symbols().rev()).unwrap_or(node.prefix.len());
            if !shard.owns(symbols().rev().take(len)) {
                return Verdict::Cut(node.prefix.len() - len);
            }
            self.owned = len;
        } else if self.owned == 0 || node.shared < self.owned {
            self.owned = 0;
            match self.subtree_len(symbols()) {
                Some(len) if shard.owns(symbols().take(len)) => self.owned = len,
                Some(len) => {
                    self.inner.miss(node);
                    return Verdict::Cut(len);
                }
                None => {}
            }
        }
        if self.inner.watches(node.shared) { self.inner.node(node) } else { Verdict::Keep }
    }

    fn word(&mut self, word: &Word) -> Reply {
        // A word that is too likely to name a subtree is hashed whole.
        let is_judged = self.owned != 0 || self.shape.kind == Kind::Cool;
        match is_judged || self.shape.shard.owns(word.iter().copied()) {
            true => self.inner.word(word),
            false => Reply::Skip,
        }
    }
}

impl Sharing<'_, '_> {
    /// How many of `symbols` name their subtree: the fewest that a random word is
    /// unlikely enough to start with. `None` if they are too few.
    fn subtree_len(&mut self, symbols: impl ExactSizeIterator<Item = u8> + Clone) -> Option<usize> {
        let (shape, odds) = (&self.shape, &mut self.odds);
        let (n, amount, top) = (u64::from(shape.n), u64::from(shape.amount), u64::from(shape.top));
        let fixed = |len: u64| Some(len as usize).filter(|&len| len <= symbols.len());
        let crowding = match shape.kind {
            // These words are nothing like random ones.
            Kind::Avoid | Kind::AvoidSet => return fixed((2 * n).div_ceil(3)),
            Kind::Chord => return fixed((2 * n).div_ceil(5)),
            // These are fewer than necklaces, and crowd the start of the list.
            Kind::Charm => 4,
            Kind::Bracelet | Kind::Unlabeled => 2,
            Kind::Density | Kind::Unrestricted | Kind::Content | Kind::Cool => 1,
        };
        // With a density, only the rotations that end on a non-zero symbol can be
        // necklaces, so that symbol is left out of the random word.
        let closing = u64::from(
            shape.quota == QuotaKind::Density && amount > 0 && shape.object != Object::Prenecklaces,
        );
        if odds.len == 0 {
            let rotations = if closing > 0 { amount } else { n };
            let subtrees = u64::from(shape.shard.count.min(1 << 14)) * SUBTREES_A_SHARD;
            *odds =
                Odds { len: 0, weight: subtrees * ONE * rotations * crowding, commonest_seen: 0 };
        }
        for (index, symbol) in symbols.clone().enumerate().skip(odds.len) {
            let (places, common) = (n - closing - index as u64, odds.commonest_seen as u64);
            let (ways, outcomes) = match shape.quota {
                // These words are nothing like random ones either.
                QuotaKind::Sum => return fixed((2 * n).div_ceil(3)),
                QuotaKind::Free => (1, top + 1),
                QuotaKind::Density if symbol == 0 => ((n - amount).saturating_sub(common), places),
                QuotaKind::Density => {
                    ((amount - closing).saturating_sub(index as u64 - common), places * top)
                }
                QuotaKind::Content => {
                    // Each of the other symbols at least halves the odds, so few are counted.
                    let seen = match symbol == self.commonest {
                        true => common,
                        false => {
                            symbols.clone().take(index).filter(|&s| s == symbol).count() as u64
                        }
                    };
                    (u64::from(self.counts.at(symbol.into())).saturating_sub(seen), places)
                }
            };
            let weight = odds.weight.checked_div(outcomes)? * ways;
            if weight <= ONE {
                return Some(index + 1);
            }
            let commonest_seen = odds.commonest_seen + usize::from(symbol == self.commonest);
            *odds = Odds { len: index + 1, weight, commonest_seen };
        }
        None
    }
}

//! Necklaces that must not exceed any rotation of some images of themselves:
//! unlabeled necklaces, after Cattell, Ruskey, Sawada, Serra and Miers, *Fast
//! algorithms to generate necklaces, unlabeled necklaces, and irreducible
//! polynomials over GF(2)*. Charm bracelets share the comparisons.

use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::support::slots::{Slots, keep_loop};
use crate::word::lyndon_prefix_len;

/// Reads one more symbol of an image whose end matches `matched` symbols of a
/// prenecklace. `None` if the image has fallen below it. After a greater symbol
/// every shorter match is greater too, so none needs keeping.
#[inline]
pub(super) fn follow(word: &[u8], matched: usize, symbol: u8) -> Option<usize> {
    let due = word.at(matched);
    (symbol >= due).then_some(if symbol == due { matched + 1 } else { 0 })
}

/// The same against a Lyndon word that repeats for ever.
#[inline]
pub(super) fn follow_round(root: &[u8], matched: usize, symbol: u8) -> Option<usize> {
    follow(root, matched, symbol).map(|next| if next == root.len() { 0 } else { next })
}

/// Whether the match under way stays level with `word` or rises above it, as
/// the image is read a second time.
#[inline]
pub(super) fn survives_join(
    word: &[u8],
    mut matched: usize,
    mut image: impl FnMut() -> u8,
) -> bool {
    for wrapped in 0..word.len() {
        if matched <= wrapped || matched == word.len() {
            break;
        }
        match follow(word, matched, image()) {
            Some(next) => matched = next,
            None => return false,
        }
    }
    true
}

/// Cuts a prefix as soon as part of its complement is less than it.
pub(in crate::machine) struct Unlabeled<'a> {
    /// For each prefix, how much of its start the end of its complement matches.
    pub matched: &'a mut [u16],
    /// The length of a prefix that is known to be dead, or 0; and how often that has
    /// been asked since it was last worked out.
    pub notes: &'a mut [u16; 2],
    pub scratch: &'a mut [u8],
}

/// Whether an unlabeled necklace as long as `matched` starts with a Lyndon word.
///
/// The word and its complement each end in a match with `root`, and the longer match
/// fixes the other. So a state is a length and a side, and `states` holds a bit for
/// each side: two for those that a word can be in, and two for those that come next.
#[inline(never)]
fn can_close(root: &[u8], matched: &[u16], states: &mut [u8]) -> bool {
    let shorter = |len: usize| len.checked_sub(1).map_or(0, |last| usize::from(matched.at(last)));
    let states = states.upto_mut(root.len());
    states.fill(0);
    states.put(shorter(root.len()), 0b10);
    for _ in root.len()..matched.len() {
        for len in 0..root.len() {
            let sides = states.at(len) & 0b11;
            for symbol in (0..2).filter(|_| sides != 0) {
                let (Some(same), Some(other)) =
                    (follow_round(root, len, symbol), follow_round(root, shorter(len), symbol ^ 1))
                else {
                    continue;
                };
                let (next, sides) = if same >= other {
                    (same, sides)
                } else {
                    (other, (sides << 1 | sides >> 1) & 0b11)
                };
                states.put(next, states.at(next) | sides << 2);
            }
        }
        states.iter_mut().for_each(|state| *state >>= 2);
    }
    // The word's own match must have ended, and the complement's must survive the join.
    states.iter().enumerate().any(|(len, &sides)| {
        let mut complement = root.iter().map(|symbol| symbol ^ 1);
        (sides & 0b10 != 0 || (len == 0 && sides != 0))
            && shorter(len) == 0
            && complement
                .try_fold(len, |matched, symbol| follow_round(root, matched, symbol))
                .is_some()
    })
}

impl Filter for Unlabeled<'_> {
    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {
        *self.notes = [0; 2];
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn allows(&mut self, prefix: Prefix, _: &impl Supply) -> bool {
        let last = prefix.len() - 1;
        if last < self.notes[0].into() {
            self.notes[0] = 0;
        }
        let before = self.matched.get(last.wrapping_sub(1)).copied().unwrap_or(0);
        let matched = follow(prefix.symbols, before.into(), prefix.symbols.at(last) ^ 1);
        self.matched.put(last, matched.unwrap_or(0) as u16);
        matched.is_some()
    }

    #[inline(always)]
    fn allows_least_ending(&mut self, prefix: Prefix) -> bool {
        let Some(([.., matched], [zeros @ .., last])) =
            self.matched.split_at_mut_checked(prefix.len())
        else {
            return false;
        };
        // Within the leading run, a zero ends the match and a one lengthens it.
        let is_short = usize::from(*matched) < prefix.lead;
        *last = if zeros.is_empty() { *matched + 1 } else { 1 };
        for slot in zeros {
            *slot = 0;
            keep_loop();
        }
        is_short
    }

    fn can_complete(&mut self, prefix: Prefix, _: &impl Supply) -> bool {
        let n = self.matched.len();
        let ([dead_len, asked], scratch) = (&mut *self.notes, &mut *self.scratch);
        *asked = asked.saturating_add(1);
        // The search costs about as much as the walk has wasted by then.
        if *dead_len == 0 && usize::from(*asked / 4) >= n.min(16_000) {
            *asked = 0;
            let (mut alive, mut dead) = (0, prefix.len() + 1);
            while dead - alive > 1 {
                let middle = alive + (dead - alive) / 2;
                let root = prefix.symbols.upto(lyndon_prefix_len(prefix.symbols.upto(middle)));
                *(if can_close(root, self.matched, scratch) { &mut alive } else { &mut dead }) =
                    middle;
            }
            *dead_len = if dead <= prefix.len() { dead as u16 } else { 0 };
        }
        *dead_len == 0
    }

    fn skips_fillers(&self) -> bool {
        false
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn accepts(&self, word: &[u8], _: usize) -> bool {
        // The complement starts with 1, so most joins are decided by that.
        let matched = usize::from(self.matched.at(word.len() - 1));
        if word.get(matched) == Some(&0) {
            return true;
        }
        let mut symbols = word.iter();
        let complement = || symbols.next().map_or(0, |symbol| symbol ^ 1);
        survives_join(word, matched, complement)
    }
}

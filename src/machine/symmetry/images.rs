//! Necklaces that must not exceed any rotation of some images of themselves:
//! unlabeled necklaces, after Cattell, Ruskey, Sawada, Serra and Miers, *Fast
//! algorithms to generate necklaces, unlabeled necklaces, and irreducible
//! polynomials over GF(2)*, and charm bracelets.

use core::cmp::Ordering;

use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::support::arith::{add_mod, gcd};
use crate::support::slots::Slots;
use crate::word::lyndon_prefix_len;

/// Reads one more symbol of an image whose end matches `matched` symbols of a
/// prenecklace. `None` if the image has fallen below it. After a greater symbol
/// every shorter match is greater too, so none needs keeping.
#[inline]
fn follow(word: &[u8], matched: usize, symbol: u8) -> Option<usize> {
    match symbol.cmp(&word.at(matched)) {
        Ordering::Less => None,
        Ordering::Equal => Some(matched + 1),
        Ordering::Greater => Some(0),
    }
}

/// The same against a Lyndon word that repeats for ever.
#[inline]
fn follow_round(root: &[u8], matched: usize, symbol: u8) -> Option<usize> {
    follow(root, matched, symbol).map(|next| if next == root.len() { 0 } else { next })
}

/// Whether the match under way stays level with `word` or rises above it, as
/// the image is read a second time.
#[inline]
fn survives_join(word: &[u8], mut matched: usize, mut image: impl FnMut() -> u8) -> bool {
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
        let before = last.checked_sub(1).map_or(0, |before| self.matched.at(before));
        let matched = follow(prefix.symbols, before.into(), prefix.symbols.at(last) ^ 1);
        self.matched.put(last, matched.unwrap_or(0) as u16);
        matched.is_some()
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
        let mut symbols = word.iter();
        let complement = || symbols.next().map_or(0, |symbol| symbol ^ 1);
        survives_join(word, self.matched.at(word.len() - 1).into(), complement)
    }
}

/// Tests a bracelet against the multipliers other than 1 and -1. That is done on whole
/// words, since their images scatter a prefix.
pub(in crate::machine) struct Charm<'a> {
    /// The units from 2 to n - 2, then a zero.
    pub units: &'a mut [u16],
}

impl Filter for Charm<'_> {
    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {
        let n = self.units.len();
        let mut units = (2..n - 1).filter(|&unit| gcd(unit, n) == 1);
        self.units.fill_with(|| units.next().unwrap_or(0) as u16);
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn allows(&mut self, _: Prefix, _: &impl Supply) -> bool {
        true
    }

    /// No image may fall below the prefix, even if all the symbols to come are the greatest.
    fn can_complete(&mut self, prefix: Prefix, _: &impl Supply) -> bool {
        let (n, root) = (self.units.len(), prefix.symbols.upto(prefix.period));
        self.units.iter().take_while(|&&unit| unit != 0).all(|&unit| {
            let (mut position, mut matched) = (0, 0);
            (0..2 * n as u32).all(|_| {
                position = add_mod(position, unit.into(), n);
                let symbol = prefix.symbols.get(position).copied().unwrap_or(u8::MAX);
                follow_round(root, matched, symbol).map(|next| matched = next).is_some()
            })
        })
    }

    #[inline]
    fn skips_fillers(&self) -> bool {
        true
    }

    fn accepts(&self, word: &[u8], _: usize) -> bool {
        let is_least = |&unit: &u16| {
            let mut position = 0;
            let mut image = || {
                position = add_mod(position, unit.into(), word.len());
                word.at(position)
            };
            let matched = word.iter().try_fold(0, |matched, _| follow(word, matched, image()));
            matched.is_some_and(|matched| survives_join(word, matched, image))
        };
        self.units.iter().take_while(|&&unit| unit != 0).all(is_least)
    }
}

//! Necklaces that must not exceed any rotation of some images of themselves:
//! unlabeled necklaces, after Cattell, Ruskey, Sawada, Serra and Miers, *Fast
//! algorithms to generate necklaces, unlabeled necklaces, and irreducible
//! polynomials over GF(2)*, and charm bracelets.

use core::cmp::Ordering;

use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::support::arith::{add_mod, gcd};
use crate::support::slots::Slots;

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
}

impl Filter for Unlabeled<'_> {
    const READS_LEAD: bool = false;

    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {}

    #[cfg_attr(necklace_table, inline(always))]
    fn allows(&mut self, prefix: Prefix, _: &impl Supply) -> bool {
        let last = prefix.len() - 1;
        let before = last.checked_sub(1).map_or(0, |before| self.matched.at(before));
        let matched = follow(prefix.symbols, before.into(), prefix.symbols.at(last) ^ 1);
        self.matched.put(last, matched.unwrap_or(0) as u16);
        matched.is_some()
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn can_complete(&mut self, _: Prefix) -> bool {
        true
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

    #[cfg_attr(necklace_table, inline(always))]
    fn can_complete(&mut self, _: Prefix) -> bool {
        true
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

//! Charm bracelets, which must not exceed any rotation of their images under a multiplier.

use super::charm_masks::{MOST_POSITIONS, MOST_SYMBOLS, has_room};
use super::images::{follow, follow_round, survives_join};
use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::machine::IS_ROOMY;
use crate::support::arith::{add_mod, gcd};
use crate::support::slots::Slots;

/// Tests a bracelet against the multipliers other than 1 and -1. That is done on whole
/// words, since their images scatter a prefix.
pub(in crate::machine) struct Charm<'a> {
    /// The units from 2 to n - 2, then a zero.
    pub units: &'a mut [u16],
    pub top: u8,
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
    /// And wherever the first symbol would make one fall, another must be left.
    fn can_complete(&mut self, prefix: Prefix, supply: &impl Supply) -> bool {
        let (n, root) = (self.units.len(), prefix.symbols.upto(prefix.period));
        let mut units =
            self.units.iter().map(|&unit| usize::from(unit)).take_while(|&unit| unit != 0);
        if IS_ROOMY && n <= MOST_POSITIONS && prefix.len() < n {
            if !has_room(prefix, n, self.top, units.clone(), supply) {
                return false;
            } else if usize::from(self.top) < MOST_SYMBOLS {
                return true;
            }
        }
        units.all(|unit| {
            let (mut position, mut matched) = (0, 0);
            (0..2 * n as u32).all(|_| {
                position = add_mod(position, unit, n);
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

//! Charm bracelets, which must not exceed any rotation of their images under a multiplier.

use super::images::{follow, follow_round, survives_join};
use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::machine::IS_ROOMY;
use crate::support::arith::{add_mod, gcd, low_bits};
use crate::support::slots::Slots;

/// Tests a bracelet against the multipliers other than 1 and -1. That is done on whole
/// words, since their images scatter a prefix.
pub(in crate::machine) struct Charm<'a> {
    /// The units from 2 to n - 2, then a zero.
    pub units: &'a mut [u16],
    pub top: u8,
}

/// A prefix, with a bit for each position. All the starts of an image are then read at once.
struct Masks {
    n: usize,
    /// Where it has its first symbol, where the greatest, and what lies beyond it.
    firsts: u64,
    tops: u64,
    open: u64,
}

impl Masks {
    /// For a prefix that is shorter than `n`, which is at most 64.
    fn of(prefix: Prefix, n: usize, top: u8) -> Self {
        let mask = |wanted| {
            prefix.symbols.iter().rfold(0, |mask, &symbol| mask << 1 | u64::from(symbol == wanted))
        };
        let open = low_bits(n as u32) & !low_bits(prefix.len() as u32);
        Self { n, firsts: mask(prefix.first()), tops: mask(top), open }
    }

    /// Gives each position the bit of the one so many places on.
    #[inline(always)]
    fn ahead(&self, mask: u64, places: usize) -> u64 {
        (mask >> places | mask << (self.n - places)) & low_bits(self.n as u32)
    }

    /// The open positions at which the first symbol would put an image of this stride below
    /// the prefix. `None` if one is below it already.
    fn barred_by(&self, unit: usize) -> Option<u64> {
        // The starts that are no greater so far, and those that would be with one more symbol.
        let (mut level, mut nearly, mut barred) = (u64::MAX, 0, 0);
        let (mut firsts, mut open) = (self.firsts, self.open);
        for index in 0..self.open.trailing_zeros() {
            let (lower, nearly_lower) = (level & firsts, nearly & firsts | level & open);
            if self.firsts >> index & 1 == 0 {
                (lower == 0).then_some(())?;
                barred |= self.positions_read(nearly_lower, index, unit) & self.open;
            }
            if self.tops >> index & 1 == 0 {
                (level, nearly) = (lower, nearly_lower);
            }
            if level | nearly == 0 {
                break;
            }
            (firsts, open) = (self.ahead(firsts, unit), self.ahead(open, unit));
        }
        Some(barred)
    }

    /// Where images from `starts` must have the first symbol, to fall below at `last`.
    #[inline(always)]
    fn positions_read(&self, mut starts: u64, last: u32, unit: usize) -> u64 {
        let mut read = 0;
        for index in 0..if starts == 0 { 0 } else { last } {
            read |= if self.tops >> index & 1 == 0 { starts } else { 0 };
            starts = self.ahead(starts, self.n - unit);
        }
        read | starts
    }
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
        if IS_ROOMY && n <= 64 && prefix.len() < n {
            let masks = Masks::of(prefix, n, self.top);
            let mut barred = 0;
            let has_room = |unit| {
                let Some(more) = masks.barred_by(unit) else { return false };
                let is_new = more & !barred != 0;
                barred |= more;
                !is_new
                    || supply.greatest_rest(prefix.len(), barred.count_ones() as usize - 1)
                        > prefix.first()
            };
            if !units.clone().all(has_room) {
                return false;
            } else if self.top == 1 {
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

//! A fixed sum of the symbols.
//!
//! The greatest necklace with a sum is the most even one: a Christoffel word over the
//! two symbols nearest the mean. A Lyndon prefix can be completed only if it is no
//! greater than that word for what is left.

use super::rule::{Prefix, Supply};
use super::{Cost, Tally};
use crate::support::arith::wide_quotient;

#[derive(Clone, Copy)]
pub(crate) struct Sum {
    pub total: u32,
}

impl Tally for Sum {
    fn counters(&self) -> usize {
        1
    }

    fn total(&self, _: usize) -> u32 {
        self.total
    }

    fn cost(&self, symbol: u8) -> Option<Cost> {
        Some(Cost { counter: 0, amount: symbol.into() })
    }
}

/// Supplies the symbols of necklaces with a sum.
pub(crate) struct SumSupply {
    total: u32,
    left: u32,
    n: usize,
    top: u8,
}

impl Sum {
    pub fn supply(self, n: usize, top: u8, paused: u32) -> SumSupply {
        SumSupply { total: self.total, left: paused, n, top }
    }
}

impl SumSupply {
    /// The least and the greatest symbol that may follow `prefix`, given that no later
    /// one is above the top or below the first.
    #[inline]
    fn bounds(&self, prefix: &[u8]) -> Option<(u32, u32)> {
        let later = (self.n - prefix.len() - 1) as u32;
        let most = match prefix.first() {
            Some(&first) => self.left.checked_sub(later * u32::from(first))?,
            None => wide_quotient(self.left, later + 1)?,
        };
        Some((self.left.saturating_sub(later * u32::from(self.top)), most.min(self.top.into())))
    }
}

impl Supply for SumSupply {
    fn start(&mut self) {
        self.left = self.total;
    }

    fn paused(&self) -> u32 {
        self.left
    }

    #[inline]
    fn least(&self, prefix: &[u8], low: u8) -> Option<u8> {
        let (least, most) = self.bounds(prefix)?;
        Some(least.max(low.into())).filter(|&symbol| symbol <= most).map(|symbol| symbol as u8)
    }

    #[inline]
    fn greatest(&self, prefix: &[u8], high: u8) -> Option<u8> {
        let (least, most) = self.bounds(prefix)?;
        Some(most.min(high.into())).filter(|&symbol| symbol >= least).map(|symbol| symbol as u8)
    }

    #[inline]
    fn take(&mut self, prefix: Prefix) -> bool {
        self.left -= u32::from(prefix.last());
        // No necklace but a constant one ends in its first symbol.
        let later = (self.n - prefix.len()) as u32;
        later == 0 || prefix.period == 1 || self.left > later * u32::from(prefix.first())
    }

    #[inline]
    fn give_back(&mut self, _: usize, symbol: u8) {
        self.left += u32::from(symbol);
    }

    fn can_complete(&mut self, prefix: Prefix) -> bool {
        let later = (self.n - prefix.len()) as u32;
        let (Some(mean), true) = (wide_quotient(self.left, later), prefix.is_lyndon()) else {
            return true;
        };
        let (excess, mut carried) = (self.left - mean * later, 0);
        let greatest = core::iter::repeat_with(|| {
            let carries = carried + excess >= later;
            carried = carried + excess - if carries { later } else { 0 };
            mean + u32::from(carries)
        });
        let mut pairs = prefix.symbols.iter().map(|&symbol| u32::from(symbol)).zip(greatest);
        pairs.find(|(ours, theirs)| ours != theirs).is_none_or(|(ours, theirs)| ours < theirs)
    }

    fn greatest_rest(&self, _: usize, index: usize) -> u8 {
        self.left.saturating_sub(index as u32 * u32::from(self.top)).min(self.top.into()) as u8
    }

    fn left(&self, _: usize) -> u32 {
        self.left
    }
}

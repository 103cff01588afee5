//! A fixed count of each symbol.

use super::{Cost, Tally};
use crate::support::slots::Slots;

#[derive(Clone, Copy)]
pub(crate) struct Content<'a> {
    /// The symbol of each count, ascending; empty if they are 0, 1, 2 and so on.
    pub symbols: &'a [u16],
    pub counts: &'a [u16],
}

impl Content<'_> {
    /// Which count is the symbol's.
    #[inline]
    fn index_of(&self, symbol: u8) -> Option<usize> {
        match self.symbols {
            [] => Some(symbol.into()),
            symbols => symbols.iter().position(|&other| other == symbol.into()),
        }
    }
}

impl Tally for Content<'_> {
    fn counters(&self) -> usize {
        self.counts.len()
    }

    fn total(&self, counter: usize) -> u32 {
        self.counts.at(counter).into()
    }

    fn cost(&self, symbol: u8) -> Option<Cost> {
        let counter = self.index_of(symbol)?;
        (*self.counts.get(counter)? > 0).then_some(Cost { counter, amount: 1 })
    }

    fn implied(&self) -> Option<usize> {
        (0..self.counts.len()).max_by_key(|&counter| self.counts.at(counter))
    }
}

//! A fixed number of non-zero symbols.

use super::{Cost, Tally};

#[derive(Clone, Copy)]
pub(crate) struct Density {
    pub nonzero: usize,
}

impl Tally for Density {
    fn counters(&self) -> usize {
        1
    }

    fn total(&self, _: usize) -> u32 {
        self.nonzero as u32
    }

    fn cost(&self, symbol: u8) -> Option<Cost> {
        Some(Cost { counter: 0, amount: (symbol != 0).into() })
    }
}

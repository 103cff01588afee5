//! A fixed number of non-zero symbols.
//!
//! The greatest necklace with so many zeros spreads them evenly: it is a Christoffel
//! word. A Lyndon prefix can be completed exactly when it is no greater than that
//! word for the symbols left.

use core::cmp::Ordering;

use super::rule::{Ending, Prefix, Supply};
use super::{Cost, Tally};
use crate::support::slots::Slots;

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

/// The symbols that follow a prefix.
#[derive(Clone, Copy)]
pub(crate) struct Rest {
    pub zeros: usize,
    pub nonzero: usize,
    /// The greatest symbol.
    pub top: u8,
}

impl Rest {
    /// Compares the `nth` non-zero position of a prefix (from 1) with that of the
    /// Christoffel word, in the order of words.
    #[inline]
    pub fn against_greatest(self, nth: usize, position: usize) -> Ordering {
        let (nonzero, len) = (self.nonzero as u32, (self.nonzero + self.zeros) as u32);
        let (reached, due) = (position as u32 * nonzero, nth as u32 * len);
        if reached >= due {
            Ordering::Less
        } else if reached + nonzero < due {
            Ordering::Greater
        } else {
            Ordering::Equal
        }
    }

    /// Whether these symbols can end a necklace that starts with a Lyndon word.
    #[inline]
    fn can_close(self, prefix: &[u8], positions: &[u16]) -> bool {
        for (index, &position) in positions.iter().enumerate().filter(|_| self.zeros > 0) {
            match self.against_greatest(index + 1, position.into()) {
                Ordering::Equal if prefix.at(position.into()) == self.top => {}
                order => return order != Ordering::Greater,
            }
        }
        true
    }

    /// The same for a necklace, or else for a prenecklace, which is a necklace and
    /// then part of its own start. That part may as well take all the zeros it can.
    #[inline]
    pub fn can_follow(self, prefix: &[u8], positions: &[u16], ending: Ending) -> bool {
        if ending != Ending::Open {
            return self.can_close(prefix, positions);
        }
        let ends = positions.iter().map(|&position| position.into()).chain([prefix.len()]);
        ends.enumerate().take(self.nonzero + 1).any(|(taken, end)| {
            let zeros = self.zeros.saturating_sub(end - taken);
            Self { zeros, nonzero: self.nonzero - taken, ..self }.can_close(prefix, positions)
        })
    }
}

/// Supplies a density a symbol at a time.
pub(crate) struct DensitySupply<'a> {
    /// The non-zero positions, with those not yet placed at the end of the word.
    positions: &'a mut [u16],
    placed: usize,
    zeros: usize,
    top: u8,
    ending: Ending,
}

impl Density {
    /// `positions` has a cell for each symbol of a word.
    #[inline]
    pub fn supply(
        self,
        top: u8,
        ending: Ending,
        positions: &mut [u16],
        paused: u32,
    ) -> DensitySupply<'_> {
        let zeros = positions.len() - self.nonzero;
        let positions = positions.upto_mut(self.nonzero);
        DensitySupply { positions, placed: paused as usize, zeros, top, ending }
    }
}

impl DensitySupply<'_> {
    #[inline]
    fn rest(&self, len: usize) -> Rest {
        let (zeros, nonzero) = (self.zeros + self.placed - len, self.positions.len() - self.placed);
        Rest { zeros, nonzero, top: self.top }
    }
}

impl Supply for DensitySupply<'_> {
    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {
        self.placed = 0;
        (self.zeros..).zip(&mut *self.positions).for_each(|(at, slot)| *slot = at as u16);
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn paused(&self) -> u32 {
        self.placed as u32
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn least(&self, prefix: &[u8], low: u8) -> Option<u8> {
        let rest = self.rest(prefix.len());
        let symbol = low.max((rest.zeros == 0).into());
        (symbol == 0 || (rest.nonzero > 0 && symbol <= self.top)).then_some(symbol)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn greatest(&self, prefix: &[u8], high: u8) -> Option<u8> {
        let rest = self.rest(prefix.len());
        let symbol = if rest.nonzero == 0 { 0 } else { high };
        (symbol > 0 || rest.zeros > 0).then_some(symbol)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn take(&mut self, prefix: Prefix) -> bool {
        if prefix.last() == 0 {
            return true;
        }
        self.positions.put(self.placed, prefix.len() as u16 - 1);
        self.placed += 1;
        // No run of zeros may be longer than the leading one.
        let (rest, lead) = (self.rest(prefix.len()), u32::from(self.positions.at(0)));
        rest.zeros as u32 <= lead * (rest.nonzero as u32 + u32::from(self.ending == Ending::Open))
    }

    #[inline]
    fn give_back(&mut self, _: usize, symbol: u8) {
        if symbol != 0 {
            self.placed -= 1;
            self.positions.put(self.placed, (self.zeros + self.placed) as u16);
        }
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn can_complete(&mut self, prefix: Prefix) -> bool {
        let positions = self.positions.upto(self.placed);
        !prefix.is_lyndon()
            || self.rest(prefix.len()).can_follow(prefix.symbols, positions, self.ending)
    }

    fn greatest_rest(&self, len: usize, index: usize) -> u8 {
        if index < self.rest(len).nonzero { self.top } else { 0 }
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn left(&self, _: usize) -> u32 {
        (self.positions.len() - self.placed) as u32
    }

    #[inline]
    fn filler(&self, len: usize) -> Option<(u8, usize)> {
        (self.top == 1).then(|| (1, self.rest(len).zeros))
    }

    #[inline]
    fn positions(&self, len: usize) -> Option<&[u16]> {
        let is_whole = len == self.zeros + self.positions.len();
        Some(if is_whole { self.positions } else { self.positions.upto(self.placed) })
    }
}

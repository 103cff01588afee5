//! Ranking the arrangements of a content. Of those that start with a prefix, each next
//! symbol has a share in proportion to how many of it are left.

use super::urn::Urn;
use crate::error::{Error, ensure};
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

/// The arrangements that start with a prefix.
pub(super) struct Arrangements<'a, T> {
    /// How many of each symbol are left.
    left: &'a mut [u16],
    count: T,
}

impl<'a, T: Natural> Arrangements<'a, T> {
    /// All of them. `cells` needs an entry for each of the `k` symbols.
    pub fn new(urn: Urn, k: usize, cells: &'a mut [u16]) -> Result<Self, Error> {
        ensure(cells.len() >= k, Error::Storage)?;
        let left = cells.upto_mut(k);
        left.fill(0);
        urn.groups(1).for_each(|group| left.put(group.first.into(), group.count as u16));
        Ok(Self { left, count: urn.strings(1)? })
    }

    /// The share of the symbols from `first` on, out of `len` that are left.
    fn from(&self, first: usize, len: usize) -> Result<T, Error> {
        let symbols = self.left.after(first).iter().map(|&count| usize::from(count)).sum();
        self.count.clone().times(symbols)?.over(len)
    }

    /// Adds a symbol to the prefix, and gives the number of words that this leaves above it.
    fn take(&mut self, symbol: usize, len: usize) -> Result<T, Error> {
        let (above, left) = (self.from(symbol + 1, len)?, self.left.at(symbol));
        self.count = self.count.clone().times(left.into())?.over(len)?;
        self.left.put(symbol, left - 1);
        Ok(above)
    }

    /// How many are greater than `word`, which is one of them.
    pub fn above(mut self, word: &[u8]) -> Result<T, Error> {
        word.iter().enumerate().try_fold(T::of(0), |sum, (position, &symbol)| {
            sum.plus(&self.take(symbol.into(), word.len() - position)?)
        })
    }

    /// Writes the one that `greater` of them exceed.
    pub fn find(mut self, mut greater: T, word: &mut [u8]) -> Result<(), Error> {
        for position in 0..word.len() {
            let (len, mut low, mut high) = (word.len() - position, 0, self.left.len());
            while low + 1 < high {
                let middle = (low + high) / 2;
                (low, high) =
                    if self.from(middle, len)? > greater { (middle, high) } else { (low, middle) };
            }
            word.put(position, low as u8);
            greater = greater.minus(&self.take(low, len)?)?;
        }
        Ok(())
    }
}

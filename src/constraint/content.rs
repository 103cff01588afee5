//! A fixed count of each symbol, after Sawada, *A fast algorithm to generate
//! necklaces with fixed content*.
//!
//! A Lyndon prefix is the start of a necklace exactly when it is no greater than
//! the greatest necklace of the symbols left. That test keeps the walk out of large
//! dead subtrees.

use super::greatest::Greatest;
use super::rule::{Ending, Prefix, Supply};
use super::{Cost, Tally};
use crate::support::slots::{Clamped, Slots};

#[derive(Clone, Copy)]
pub(crate) struct Content<'a> {
    /// The symbol of each count, ascending; empty if they are 0, 1, 2 and so on.
    pub symbols: &'a [u16],
    pub counts: &'a [u16],
}

impl<'a> Content<'a> {
    /// The symbols that occur, ascending, and how often.
    pub fn iter(self) -> impl DoubleEndedIterator<Item = (u8, usize)> + 'a {
        let symbol = move |index: usize| self.symbols.get(index).map_or(index as u8, |&s| s as u8);
        let counts = self.counts.iter().enumerate().filter(|entry| *entry.1 > 0);
        counts.map(move |(index, &count)| (symbol(index), count.into()))
    }

    /// Which count is the symbol's.
    #[inline]
    fn index_of(&self, symbol: u8) -> Option<usize> {
        match self.symbols {
            [] => Some(symbol.into()),
            symbols => symbols.binary_search(&symbol.into()).ok(),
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

/// Supplies a content. If it is `SMALL`, a symbol is the index of its count, and a
/// mask finds the next in stock without a search.
pub(crate) struct ContentSupply<'a, const SMALL: bool> {
    content: Content<'a>,
    left: &'a mut [u16],
    in_stock: u32,
    least: u8,
    greatest: u8,
    n: usize,
    ending: Ending,
    scratch: Greatest<'a>,
}

impl<'a> Content<'a> {
    /// Whether the supply for words of length `n` may be `SMALL`. A microcontroller has
    /// no room for both.
    #[inline]
    pub fn is_small(self, n: usize) -> bool {
        cfg!(necklace_table)
            && self.symbols.last().is_some_and(|&greatest| usize::from(greatest) < n.min(32))
    }

    /// For a content that names its symbols. `left` has a cell for each symbol of a word.
    #[inline]
    pub fn supply<const SMALL: bool>(
        self,
        ending: Ending,
        left: &'a mut [u16],
        scratch: Greatest<'a>,
        paused: u32,
    ) -> ContentSupply<'a, SMALL> {
        let [least, greatest] = [self.symbols.first(), self.symbols.last()]
            .map(|symbol| symbol.map_or(0, |&symbol| symbol as u8));
        let (n, in_stock) = (left.len(), paused);
        ContentSupply { content: self, left, in_stock, least, greatest, n, ending, scratch }
    }
}

impl<const SMALL: bool> ContentSupply<'_, SMALL> {
    #[inline]
    fn slot(&self, symbol: u8) -> usize {
        if SMALL { symbol.into() } else { self.content.index_of(symbol).unwrap_or(0) }
    }

    #[inline]
    fn left_of(&self, symbol: u8) -> usize {
        self.left.at(self.slot(symbol)).into()
    }

    /// What is left, as a content.
    #[inline]
    fn stock<'s>(content: Content<'s>, left: &'s [u16], greatest: u8) -> Content<'s> {
        match SMALL {
            true => Content { symbols: &[], counts: left.upto(usize::from(greatest) + 1) },
            false => Content { counts: left.upto(content.counts.len()), ..content },
        }
    }

    #[inline]
    fn remove(&mut self, symbol: u8) {
        if let Some(left) = self.left.get_mut(self.slot(symbol)) {
            *left -= 1;
            self.in_stock ^= u32::from(SMALL && *left == 0) << (symbol % 32);
        }
    }

    /// Whether the `len` symbols left may end a necklace that starts with a Lyndon word.
    fn can_close(&mut self, prefix: Prefix, len: usize) -> bool {
        let least = self.left_of(self.least) as u32;
        let others = len as u32 - least;
        // Spread evenly, the least symbols form runs of ceil(least / others).
        let capacity = prefix.lead as u32 * others;
        let stock = Self::stock(self.content, self.left, self.greatest);
        least + others <= capacity
            || (least <= capacity && self.scratch.reaches(stock.iter(), prefix.symbols))
    }

    /// Whether some word starts with a Lyndon prefix.
    #[inline(never)]
    fn can_follow(&mut self, prefix: Prefix) -> bool {
        let len = self.n - prefix.len();
        match self.ending {
            _ if prefix.len() == 1 || len == 0 => true,
            Ending::Any => true,
            Ending::Open => self.can_close(prefix, len) || self.can_stay_open(prefix, len),
            Ending::Closed => self.can_close(prefix, len),
            Ending::Mirrored => self.can_flank(prefix) && self.can_close(prefix, len),
        }
    }

    /// A prenecklace is a necklace followed by part of its own start.
    fn can_stay_open(&mut self, prefix: Prefix, len: usize) -> bool {
        let (mut taken, mut found) = (0, false);
        while let Some(&symbol) =
            prefix.symbols.get(taken).filter(|&&s| !found && self.left_of(s) > 0)
        {
            self.remove(symbol);
            taken += 1;
            // Taking a greatest symbol never helps, and taking a least one always does.
            let takes_more =
                prefix.symbols.get(taken) == Some(&self.least) && self.left_of(self.least) > 0;
            found = symbol != self.greatest && !takes_more && self.can_close(prefix, len - taken);
        }
        prefix.symbols.upto(taken).iter().for_each(|&symbol| self.give_back(0, symbol));
        found
    }

    /// In a bracelet, every run as long as the leading one is flanked by symbols no
    /// less than the one after that. Whether enough of those are left.
    fn can_flank(&self, prefix: Prefix) -> bool {
        let Some(&flank) = prefix.symbols.get(prefix.lead) else { return true };
        let stock = Self::stock(self.content, self.left, self.greatest).iter();
        let runs = if prefix.lead == 1 { self.left_of(self.least) } else { 0 };
        // Neighbouring runs can share a flank, unless a lesser symbol must go between them.
        let has_lesser = Self::stock(self.content, self.left, self.greatest)
            .iter()
            .any(|entry| self.least < entry.0 && entry.0 < flank);
        let needed = runs + usize::from(runs == 0 || has_lesser || prefix.last() < flank);
        stock.filter(|entry| entry.0 >= flank).map(|entry| entry.1).sum::<usize>() >= needed
    }
}

impl<const SMALL: bool> Supply for ContentSupply<'_, SMALL> {
    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {
        self.left.at_most_mut(usize::from(self.greatest) + 1).fill(0);
        self.in_stock = 0;
        for (symbol, count) in self.content.iter() {
            self.left.put(self.slot(symbol), count as u16);
            self.in_stock |= 1 << (symbol % 32);
        }
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn paused(&self) -> u32 {
        self.in_stock
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn least(&self, _: &[u8], low: u8) -> Option<u8> {
        if SMALL {
            let from_low = self.in_stock.checked_shr(low.into()).filter(|&mask| mask != 0)?;
            return Some(low + from_low.trailing_zeros() as u8);
        }
        let mut stock = Self::stock(self.content, self.left, self.greatest).iter();
        stock.find(|entry| entry.0 >= low).map(|entry| entry.0)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn greatest(&self, _: &[u8], high: u8) -> Option<u8> {
        if SMALL {
            let to_high = self.in_stock & u32::MAX >> (31 - high.min(31));
            return to_high.checked_ilog2().map(|symbol| symbol as u8);
        }
        let mut stock = Self::stock(self.content, self.left, self.greatest).iter();
        stock.rfind(|entry| entry.0 <= high).map(|entry| entry.0)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn take(&mut self, prefix: Prefix) -> bool {
        self.remove(prefix.last());
        let (len, least) = (self.n - prefix.len(), self.left_of(self.least));
        if prefix.len() == 1 {
            return self.ending == Ending::Any || prefix.last() == self.least;
        }
        // No necklace but a constant one ends in its least symbol.
        least != len
            || len == 0
            || self.least == self.greatest
            || matches!(self.ending, Ending::Any | Ending::Open)
    }

    #[inline]
    fn give_back(&mut self, _: usize, symbol: u8) {
        if let Some(left) = self.left.get_mut(self.slot(symbol)) {
            *left += 1;
            self.in_stock |= u32::from(SMALL) << (symbol % 32);
        }
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn can_complete(&mut self, prefix: Prefix) -> bool {
        // Through a copy, so that the walk's own can stay in registers.
        let Self { content, in_stock, least, greatest, n, ending, .. } = *self;
        let (left, scratch) = (&mut *self.left, self.scratch.reborrow());
        !prefix.is_lyndon()
            || ContentSupply::<SMALL> {
                content,
                left,
                in_stock,
                least,
                greatest,
                n,
                ending,
                scratch,
            }
            .can_follow(prefix)
    }

    fn greatest_rest(&self, _: usize, mut index: usize) -> u8 {
        let mut stock = Self::stock(self.content, self.left, self.greatest).iter();
        let passes =
            |&(_, count): &(u8, usize)| index.checked_sub(count).map(|rest| index = rest).is_none();
        stock.rfind(passes).map_or(0, |entry| entry.0)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn left(&self, counter: usize) -> u32 {
        self.left_of(self.content.symbols.at(counter) as u8) as u32
    }

    #[inline]
    fn filler(&self, len: usize) -> Option<(u8, usize)> {
        Some((self.greatest, self.n - len - self.left_of(self.greatest)))
    }
}

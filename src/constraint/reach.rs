//! Walking among the words that avoid a set, after Ruskey and Sawada, *Generating
//! necklaces and strings with forbidden substrings*.
//!
//! The matcher runs along the prefix, and at a whole word carries on round the join.
//! That alone would enter large dead subtrees: if 100 is avoided, no necklace starts
//! with 00, as it would end in a 1. So a table says, for each state and number of
//! symbols left, whether an end that survives the join can be reached, and with how
//! little and how much of each counter.
//!
//! The table holds for one *head*: the start of the word, as far as a match across the
//! join can get. It is made again only once the walk has done as much work without it.

use super::rule::{Filter, Prefix, Supply};
use super::{AnyTally, Matcher, State, Tally};
use crate::support::slots::{Clamped, Slots};

/// The least and the most of a counter that a way to the end takes. The most
/// saturates, and then means any amount.
type Range = [u16; 2];
const UNREACHABLE: Range = [u16::MAX, 0];
const MOST_CELLS: u32 = 1 << 22;

/// Cells before the table: the length of the head that it holds for, or 0 if it is out
/// of date; and in two halves, the prefixes walked since then.
const NOTES: usize = 3;

pub(crate) struct Avoiding<'a> {
    matcher: Matcher<'a>,
    tally: AnyTally<'a>,
    counters: usize,
    top: u8,
    /// The state after each symbol of the word.
    states: &'a mut [State],
    /// `None` if there is no room for a table.
    notes: Option<&'a mut [u16; NOTES]>,
    /// A row for each number of symbols left, as far as there is room. With no
    /// counter, one row stands for any number.
    table: &'a mut [Range],
}

/// How a state fares when the start of the word is read again.
enum Join {
    /// It was found out after so many symbols.
    Survives(usize),
    Dies(usize),
    Unknown,
}

impl<'a> Avoiding<'a> {
    /// The cells of a whole table for words of length `n`.
    pub fn cells_for(n: usize, states: usize, counters: usize) -> usize {
        let row = states.saturating_mul(counters.max(1)).saturating_mul(2);
        let cells = row.saturating_mul(if counters == 0 { 1 } else { n }).saturating_add(NOTES);
        cells.min(usize::try_from(MOST_CELLS).unwrap_or(usize::MAX))
    }

    #[inline]
    pub fn new(
        matcher: Matcher<'a>,
        tally: AnyTally<'a>,
        top: u8,
        states: &'a mut [State],
        cells: &'a mut [u16],
    ) -> Self {
        let counters = tally.counters();
        let cells = cells.at_most_mut(Self::cells_for(states.len(), matcher.states(), counters));
        let (notes, table) = cells.split_first_chunk_mut().unzip();
        let table = table.unwrap_or_default().as_chunks_mut().0;
        let width = matcher.states().saturating_mul(counters.max(1));
        let table = table.upto_mut(table.len().checked_div(width).unwrap_or(0) * width);
        Self {
            matcher,
            tally,
            counters,
            top,
            states,
            notes: notes.filter(|_| !table.is_empty()),
            table,
        }
    }

    /// Once the state is the one that the word's start reached alone, nothing before
    /// the join can matter.
    #[inline]
    fn join(&self, mut state: State, start: &[u8]) -> Join {
        for (len, (&symbol, &alone)) in (1..).zip(start.iter().zip(&*self.states)) {
            match self.matcher.step(state, symbol) {
                Some(next) if next == alone => return Join::Survives(len),
                Some(next) => state = next,
                None => return Join::Dies(len),
            }
        }
        Join::Unknown
    }

    #[inline]
    fn is_within_reach(&self, state: State, len: usize, supply: &impl Supply) -> bool {
        let (counters, rows) = (self.counters, &*self.table);
        if counters == 0 {
            return len == 0 || rows.get(usize::from(state)) != Some(&UNREACHABLE);
        }
        let index = len.saturating_mul(self.matcher.states()).saturating_add(state.into());
        let ranges = rows.beyond(index.saturating_mul(counters)).iter().take(counters);
        ranges.enumerate().all(|(counter, &[least, most])| {
            let left = supply.left(counter).min(u16::MAX.into()) as u16;
            least <= left && left <= most
        })
    }

    /// Makes the table for the prefix's head, and gives the head's length; or 0 if the
    /// prefix is too short to have one.
    #[inline(never)]
    fn tabulate(&mut self, prefix: Prefix) -> u16 {
        let (states, columns) = (self.matcher.states(), self.counters.max(1));
        let mut head_len = 1;
        for state in 0..states {
            let (len, range) = match self.join(state as State, prefix.symbols) {
                Join::Survives(len) => (len, [0, 0]),
                Join::Dies(len) => (len, UNREACHABLE),
                Join::Unknown => return 0,
            };
            head_len = head_len.max(len);
            self.table.after_mut(state * columns).upto_mut(columns).fill(range);
        }
        if self.counters == 0 {
            self.spread(prefix.first());
        }
        let rows = self.table.len().checked_div(states * columns).unwrap_or(0);
        (1..rows).for_each(|len| self.fill_row(len, prefix.first()));
        head_len as u16
    }

    /// The symbols that a word may go on with, and where they lead. No necklace but a
    /// constant one ends in its first symbol.
    fn steps(
        matcher: Matcher,
        state: usize,
        first: u8,
        top: u8,
        is_last: bool,
    ) -> impl Iterator<Item = (u8, usize)> {
        (first..=top)
            .skip(is_last.into())
            .filter_map(move |symbol| Some((symbol, matcher.step(state as State, symbol)?.into())))
    }

    fn fill_row(&mut self, len: usize, first: u8) {
        let (states, counters) = (self.matcher.states(), self.counters);
        let (shorter, row) = self.table.halves(len * states * counters);
        let shorter = shorter.after((len - 1) * states * counters);
        for state in 0..states {
            let ranges = row.after_mut(state * counters).upto_mut(counters);
            ranges.fill(UNREACHABLE);
            for (symbol, next) in Self::steps(self.matcher, state, first, self.top, len == 1) {
                let Some(cost) = self.tally.cost(symbol) else { continue };
                let pairs = ranges.iter_mut().zip(shorter.after(next * counters)).enumerate();
                for (counter, ([least, most], rest)) in
                    pairs.filter(|pair| *pair.1.1 != UNREACHABLE)
                {
                    let amount = if counter == cost.counter { cost.amount as u16 } else { 0 };
                    *least = (*least).min(rest[0].saturating_add(amount));
                    *most = (*most).max(rest[1].saturating_add(amount));
                }
            }
        }
    }

    /// Turns the row of states that survive the join into those that can reach one.
    fn spread(&mut self, first: u8) {
        let (matcher, top) = (self.matcher, self.top);
        let row = &mut *self.table;
        // While it spreads, a range's first cell says whether the state survives, and
        // its second whether it reaches.
        let mut has_grown = true;
        while core::mem::take(&mut has_grown) {
            for state in (0..row.len()).rev() {
                let [survives, reaches] = row.at(state);
                let mut steps = Self::steps(matcher, state, first, top, false);
                let leads_on = |(symbol, next)| {
                    matches!(row.at(next), [_, 1]) || (row.at(next)[0] == 0 && symbol > first)
                };
                if reaches == 0 && steps.any(leads_on) {
                    row.put(state, [survives, 1]);
                    has_grown = true;
                }
            }
        }
        row.iter_mut().for_each(|range| *range = if range[1] == 1 { [0, 0] } else { UNREACHABLE });
    }
}

impl Filter for Avoiding<'_> {
    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {
        self.notes.iter_mut().for_each(|notes| notes.fill(0));
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn allows(&mut self, prefix: Prefix, supply: &impl Supply) -> bool {
        let last = prefix.len() - 1;
        let before = last.checked_sub(1).map_or(0, |before| self.states.at(before));
        let Some(state) = self.matcher.step(before, prefix.last()) else { return false };
        self.states.put(last, state);
        let Some(&[head_len, low, high]) = self.notes.as_deref() else { return true };
        if (1..=last).contains(&head_len.into()) {
            return prefix.lead == prefix.len()
                || self.is_within_reach(state, self.states.len() - prefix.len(), supply);
        }
        let steps = (self.table.len() as u32).saturating_mul(u32::from(self.top) + 1);
        let joins = (self.matcher.states() as u32).saturating_mul(self.matcher.longest() as u32);
        let notes = match (u32::from(high) << 16 | u32::from(low)) + 1 {
            walked if walked > steps.saturating_add(joins) / 4 => [self.tabulate(prefix), 0, 0],
            walked => [0, walked as u16, (walked >> 16) as u16],
        };
        self.notes.iter_mut().for_each(|slot| **slot = notes);
        true
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn can_complete(&mut self, _: Prefix, _: &impl Supply) -> bool {
        true
    }

    #[inline]
    fn skips_fillers(&self) -> bool {
        false
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn accepts(&self, word: &[u8], _: usize) -> bool {
        let state = self.states.at(word.len() - 1);
        state == 0 || !matches!(self.join(state, word), Join::Dies(_))
    }
}

//! The steps of a string whose reversal must exceed x too.
//!
//! Read backwards, such a string climbs through the levels and falls. So read forwards it splits
//! into *blocks*, each a symbol above x[j] and then the first j symbols of x reversed.
//!
//! A block either carries on the climb that it starts in, or *lands* on a level whose prefix of x
//! is a palindrome. Every closed walk lands somewhere, and few levels are of that kind.

use super::automaton::{Automaton, NOWHERE};
use crate::support::slots::Slots;

/// Where the reversal of each prefix of x leads from each state.
pub(super) struct Reversed<'a> {
    x: &'a [u8],
    /// A row for each state, with an entry for each length below that of x.
    targets: &'a [u16],
    /// For each level at the end of a block, the symbols since the last landing.
    since: &'a [u16],
}

impl<'a> Reversed<'a> {
    /// `cells` needs as many entries as `x` has for each state, and once more.
    pub fn build(x: &'a [u8], automaton: &Automaton, cells: &'a mut [u16]) -> Self {
        let (states, m) = (automaton.len(), x.len());
        let (since, targets) = cells.halves(m);
        for len in 0..m {
            let prefix = x.upto(len);
            let block = prefix.iter().zip(prefix.iter().rev()).position(|(a, b)| a != b);
            since.put(len, block.map_or(0, |rest| since.at(len - rest - 1) + rest as u16 + 1));
            for from in 0..states {
                let to = match len.checked_sub(1) {
                    None => Some(from as u16),
                    Some(rest) => {
                        automaton.step(from, x.at(rest)).1.map(|s| targets.at(s * m + rest))
                    }
                };
                targets.put(from * m + len, to.unwrap_or(NOWHERE));
            }
        }
        Self { x, targets, since }
    }

    pub fn since_landing(&self, level: usize) -> usize {
        self.since.at(level).into()
    }

    pub fn least(&self) -> u8 {
        self.x.at(0)
    }

    /// For each j, x[j] and where the reversal of what precedes it leads from `state`.
    #[inline(always)]
    pub fn after(&self, state: usize) -> impl Iterator<Item = (&u8, &u16)> {
        self.x.iter().zip(self.targets.after(state * self.x.len()))
    }
}

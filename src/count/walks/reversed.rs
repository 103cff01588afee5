//! The steps of a string whose reversal must exceed x too.
//!
//! Read backwards, such a string climbs through the levels and falls. So read forwards it splits
//! into *blocks*, each a symbol above x[j] and then the first j symbols of x reversed.

use super::automaton::{Automaton, NOWHERE};
use crate::support::slots::Slots;

/// Where the reversal of each prefix of x leads from each state.
pub(super) struct Reversed<'a> {
    x: &'a [u8],
    /// A row for each state, with an entry for each length below that of x.
    targets: &'a [u16],
    ends_block: &'a [u16],
}

impl<'a> Reversed<'a> {
    /// `cells` needs an entry more than `x` has for each state.
    pub fn build(x: &'a [u8], automaton: &Automaton, cells: &'a mut [u16]) -> Self {
        let (states, m) = (automaton.len(), x.len());
        let (ends_block, targets) = cells.halves(states);
        ends_block.fill(0);
        for len in 0..m {
            for from in 0..states {
                let to = match len.checked_sub(1) {
                    None => Some(from as u16),
                    Some(rest) => {
                        automaton.step(from, x.at(rest)).1.map(|s| targets.at(s * m + rest))
                    }
                };
                targets.put(from * m + len, to.unwrap_or(NOWHERE));
            }
            for run in (0..states).flat_map(|from| automaton.runs(from)) {
                if let Some(mark) = ends_block.get_mut(usize::from(targets.at(run.to * m + len))) {
                    *mark |= u16::from(run.last > x.at(len));
                }
            }
        }
        Self { x, targets, ends_block }
    }

    pub fn can_end_in(&self, state: usize) -> bool {
        self.ends_block.at(state) != 0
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

//! A row of bits, with one for each part of the tally that a walk may have spent.
//!
//! The bits form a box with an axis for each counter. An axis runs on past what is left of its
//! counter, so that a symbol which overspends lands on a bit that is not allowed, and not on the
//! next axis.

use crate::constraint::{AnyTally, Tally};
use crate::support::slots::Slots;

pub(super) struct Spent<'a> {
    tally: AnyTally<'a>,
    k: usize,
    /// What the prefix leaves of each counter.
    left: [u32; 256],
    /// How far apart the bits of each counter's amounts are, or 0 if it has no axis.
    strides: [usize; 256],
    /// The bit for all that is left, unless it is too far to address.
    goal: Option<usize>,
}

impl<'a> Spent<'a> {
    /// `None` if the prefix takes more than the tally has.
    pub fn after(tally: AnyTally<'a>, k: usize, prefix: &[u8]) -> Option<Self> {
        let mut spent = Self { tally, k, left: [0; _], strides: [0; _], goal: None };
        (0..tally.counters()).for_each(|counter| spent.left.put(counter, tally.total(counter)));
        for &symbol in prefix {
            let cost = tally.cost(symbol)?;
            let left = spent.left.get_mut(cost.counter)?;
            *left = left.checked_sub(cost.amount)?;
        }
        spent.goal = spent.lay_out();
        Some(spent)
    }

    fn lay_out(&mut self) -> Option<usize> {
        let costs = (0..self.k).filter_map(|symbol| self.tally.cost(symbol as u8));
        let (overspend, implied) = (costs.map(|cost| cost.amount).max()?, self.tally.implied());
        let (mut stride, mut goal) = (1_usize, 0_usize);
        for counter in (0..self.tally.counters()).filter(|&counter| Some(counter) != implied) {
            let left = usize::try_from(self.left.at(counter)).ok()?;
            if left > 0 {
                self.strides.put(counter, stride);
                goal = goal.checked_add(stride.checked_mul(left)?)?;
                stride = stride.checked_mul(left.checked_add(1 + overspend as usize)?)?;
            }
        }
        Some(goal)
    }

    pub fn row_len(&self) -> Option<usize> {
        Some(self.goal? / 64 + 1)
    }

    /// The symbols that may still come, and how many bits on each leads.
    pub fn shifts(&self) -> impl Iterator<Item = (u8, usize)> {
        (0..self.k).filter_map(|symbol| {
            let cost = self.tally.cost(symbol as u8)?;
            let shift = self.strides.at(cost.counter) * cost.amount as usize;
            (cost.amount <= self.left.at(cost.counter)).then_some((symbol as u8, shift))
        })
    }

    /// Sets just the bits at which no counter is overspent.
    pub fn mark_allowed(&self, row: &mut [u64]) {
        row.fill(0);
        row.put(0, 1);
        for (&stride, &left) in self.strides.iter().zip(&self.left).filter(|axis| *axis.0 > 0) {
            let (mut marked, amounts) = (1, left as usize + 1);
            while marked < amounts {
                let more = marked.min(amounts - marked);
                or_own_shifted(row, more * stride);
                marked += more;
            }
        }
    }

    pub fn is_all_in(&self, row: &[u64]) -> bool {
        self.goal.is_some_and(|goal| row.at(goal / 64) >> (goal % 64) & 1 == 1)
    }
}

/// From the top down, so that no bit moves twice.
fn or_own_shifted(row: &mut [u64], shift: usize) {
    let (whole, part) = (shift / 64, shift % 64);
    for to in (whole..row.len()).rev() {
        let low = (to - whole).checked_sub(1).map_or(0, |below| row.at(below));
        row.put(to, row.at(to) | row.at(to - whole) << part | low >> 1 >> (63 - part));
    }
}

//! The tallies that have closed forms.
//!
//! They fix how many symbols come from each of some *groups*. A density of 3 in ten
//! symbols from `0..4` is seven from the group {0} and three from {1, 2, 3}.

use core::iter;

use crate::constraint::{AnyTally, Cost, Tally};
use crate::error::Error;
use crate::spec::Spec;
use crate::support::arith::quotient;
use crate::support::natural::{Exact, Natural};

/// A word has `count` symbols from the `width` that start at `first`.
#[derive(Clone, Copy)]
pub(super) struct Group {
    pub first: u8,
    pub width: usize,
    pub count: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Urn<'a> {
    tally: AnyTally<'a>,
    n: usize,
    k: usize,
    /// How many symbols of a word take nothing from the tally.
    untallied: usize,
}

/// The runs of symbols that cost the same: the first, how many, and the cost.
pub(super) fn runs(tally: AnyTally, k: usize) -> impl Iterator<Item = (u8, usize, Cost)> {
    let mut next = 0;
    iter::from_fn(move || {
        let (first, cost) = (next..k).find_map(|s| Some((s, tally.cost(s as u8)?)))?;
        next = (first + 1..k).find(|&s| tally.cost(s as u8) != Some(cost)).unwrap_or(k);
        Some((first as u8, next - first, cost))
    })
}

impl<'a> Urn<'a> {
    /// `None` unless the spec avoids nothing, and its tally comes to groups.
    pub fn of(spec: &Spec<'a>) -> Option<Self> {
        let (tally, mut least) = (AnyTally::of(spec), 0);
        // No two runs may draw on the same count.
        let has_groups = runs(tally, spec.k).all(|(_, _, cost)| {
            let place = if cost.amount == 0 { 0 } else { cost.counter + 1 };
            cost.amount <= 1 && place >= core::mem::replace(&mut least, place + 1)
        });
        let tallied: u32 = (0..tally.counters()).map(|counter| tally.total(counter)).sum();
        let untallied = (spec.n as u32).checked_sub(tallied)? as usize;
        let urn = Self { tally, n: spec.n, k: spec.k, untallied };
        (has_groups && spec.avoided.is_empty()).then_some(urn)
    }

    /// The groups of the strings that give a word when repeated `times` times.
    pub fn groups(self, times: usize) -> impl Iterator<Item = Group> {
        runs(self.tally, self.k).map(move |(first, width, cost)| {
            let count = match cost.amount {
                0 => self.untallied,
                _ => self.tally.total(cost.counter) as usize,
            };
            Group { first, width, count: quotient(count, times) }
        })
    }

    /// Whether the tally wants symbols that the alphabet lacks.
    pub fn is_empty(self) -> bool {
        self.groups(1).map(|group| group.count).sum::<usize>() != self.n
    }

    /// How many strings give a word when repeated `times` times.
    pub fn strings<T: Natural>(self, times: usize) -> Result<T, Error> {
        let (mut product, mut placed) = (T::of(1), 0);
        for group in self.groups(times) {
            product = interleave(product, placed, group.count)?;
            product = product.times_power(group.width, group.count)?;
            placed += group.count;
        }
        Ok(product)
    }

    /// Twice the mean number of those strings that a reflection fixes. A group with an odd
    /// count needs a place on the axis; if there is none, half the axes hold a pair.
    pub fn mirrored<T: Natural>(self, times: usize) -> Result<T, Error> {
        let (mut odd, mut odd_choices, mut pairs, mut pair_choices) = (0, 1_u32, 0, 0_u32);
        for Group { width, count, .. } in self.groups(times) {
            if count % 2 == 1 {
                (odd, odd_choices) = (odd + 1, odd_choices.saturating_mul(width as u32));
            }
            pairs += count / 2;
            pair_choices += (count / 2) as u32 * width as u32;
        }
        let scaled = |factor| {
            let halves: T = self.strings(times.saturating_mul(2))?;
            halves.checked_mul_u32(factor).ok_or(Error::Overflow)
        };
        match odd {
            0 => scaled(pairs as u32 + pair_choices)?.over(pairs),
            1 | 2 => scaled(2 * odd_choices),
            _ => Ok(T::of(0)),
        }
    }
}

/// `product` times the ways to interleave `a` things with `b` others.
pub(super) fn interleave<T: Natural>(product: T, a: usize, b: usize) -> Result<T, Error> {
    // Choosing the smaller side keeps every partial product below the result.
    let (few, many) = (a.min(b), a.max(b));
    (0..few).try_fold(product, |product, nth| product.times(many + nth + 1)?.over(nth + 1))
}

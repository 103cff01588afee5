//! Ranking with a density at most, in the least room and time. After Kociumaka, Radoszewski and Rytter, *Computing k-th
//! Lyndon word and decoding lexicographically minimal de Bruijn sequence*; Sawada
//! and Williams, *Practical algorithms to rank necklaces, Lyndon words, and de
//! Bruijn sequences*; and Hartman and Sawada, *Ranking and unranking fixed-density
//! necklaces and Lyndon words*.
//!
//! A cyclic string whose every rotation exceeds a prenecklace x splits in just one
//! way into *blocks*: a prefix of x and then a greater symbol. Counting sequences
//! of blocks counts those strings, and Burnside's lemma turns that into the number
//! of necklaces above x.

use super::census::{Census, Guess};
use super::formulas::{burnside, divisor_sum, necklaces};
use super::urn::Urn;
use crate::error::{Error, ensure};
use crate::spec::{Quota, Spec, occurrences};
use crate::support::arith::{gcd, quotient};
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

/// The strings to count: how many zeros and other symbols they have. With no
/// density, every symbol counts as one of the others.
#[derive(Clone, Copy)]
pub(crate) struct Strings {
    zeros: usize,
    others: usize,
    has_density: bool,
    top: u8,
}

impl Strings {
    pub fn of_length(n: usize, top: u8) -> Self {
        Self { zeros: 0, others: n, has_density: false, top }
    }

    /// The strings of a valid spec, if it avoids nothing and its quota is at most a density.
    pub(super) fn of(spec: &Spec) -> Option<Self> {
        let density = match spec.quota {
            Quota::Free => None,
            Quota::Density(density) => Some(density),
            Quota::Content(&[_, ones]) => Some(ones.into()),
            Quota::Content(_) | Quota::Sum(_) => return None,
        };
        let (others, top) = (density.unwrap_or(spec.n), (spec.k - 1) as u8);
        let strings = Self { zeros: spec.n - others, others, has_density: density.is_some(), top };
        spec.avoided.is_empty().then_some(strings)
    }

    /// The entries of the table in each direction.
    pub(super) fn shape(self) -> [usize; 2] {
        [self.zeros.saturating_add(1), self.others.saturating_add(1)]
    }

    pub(super) fn table_len(self) -> usize {
        let [columns, rows] = self.shape();
        columns.saturating_mul(rows)
    }

    /// The blocks of `x` that fit: their zeros, their other symbols, and how many
    /// symbols can end them.
    #[inline(always)]
    fn blocks(
        self,
        x: impl Iterator<Item = u8>,
        zeros: usize,
        others: usize,
    ) -> impl Iterator<Item = [usize; 3]> {
        let all = x.scan([0, 1], move |size, symbol| {
            let [z, w] = *size;
            size[usize::from(symbol != 0 || !self.has_density)] += 1;
            (z <= zeros && w <= others).then_some([z, w, usize::from(self.top - symbol)])
        });
        all.filter(|block| block[2] > 0)
    }

    /// Counts the sequences of blocks of every size: a row for each number of other
    /// symbols, and a column for each number of zeros.
    pub fn tabulate<T: Natural>(
        self,
        x: impl Iterator<Item = u8> + Clone,
        table: &mut [T],
    ) -> Result<(), Error> {
        ensure(table.len() >= self.table_len(), Error::Storage)?;
        let width = self.zeros + 1;
        table.upto_mut(self.table_len()).fill(T::of(0));
        table.put(0, T::of(1));
        for row in (0..self.others).map(|before| before + 1) {
            let (earlier, cells) = table.halves(row * width);
            for [z, w, endings] in self.blocks(x.clone(), self.zeros, row) {
                for (cell, rest) in cells
                    .upto_mut(width)
                    .after_mut(z)
                    .iter_mut()
                    .zip(earlier.after((row - w) * width))
                {
                    cell.gain(rest, endings)?;
                }
            }
        }
        Ok(())
    }

    /// The strings, scaled down by `times`, whose every rotation exceeds `x`. The
    /// block that holds the first position can hold it at any of its symbols.
    pub fn above<T: Natural>(
        self,
        x: impl Iterator<Item = u8>,
        times: usize,
        table: &[T],
    ) -> Result<T, Error> {
        let (zeros, others) = (quotient(self.zeros, times), quotient(self.others, times));
        self.blocks(x, zeros, others).try_fold(T::of(0), |sum, [z, w, endings]| {
            let rest =
                table.get((others - w) * (self.zeros + 1) + zeros - z).ok_or(Error::Storage)?;
            sum.plus(&rest.clone().times(endings)?.times(z + w)?)
        })
    }

    /// The sequences of blocks that can follow `prefix`: nearly the necklaces that start
    /// with it, if it is a Lyndon word and the table is for a long enough part of it.
    pub fn completions<T: Clone>(self, prefix: &[u8], table: &[T]) -> Option<T> {
        let zeros = if self.has_density { occurrences(prefix, 0) } else { 0 };
        let row = self.others.checked_sub(prefix.len() - zeros)?;
        table.get(row * (self.zeros + 1) + self.zeros.checked_sub(zeros)?).cloned()
    }

    /// The longest of the Lyndon words that stand for these prenecklaces: see [`Roots`].
    pub(super) fn roots(self) -> Self {
        let others = self.others.saturating_add(self.has_density.into());
        Self { zeros: self.zeros.saturating_sub(1), others, ..self }
    }
}

/// The census of necklaces or Lyndon words.
pub(super) struct Blocks<'a, T> {
    pub spec: &'a Spec<'a>,
    pub strings: Strings,
    pub table: &'a mut [T],
}

impl<T: Natural> Blocks<'_, T> {
    pub fn count(&self) -> Result<T, Error> {
        burnside(self.spec, Urn::of(self.spec).ok_or(Error::NoRanking)?)
    }
}

impl<T: Natural> Census<T> for Blocks<'_, T> {
    fn above(&mut self, x: &[u8]) -> Result<T, Error> {
        self.strings.tabulate(x.iter().copied(), self.table)?;
        necklaces(self.spec, |times| self.strings.above(x.iter().copied(), times, self.table))
    }

    fn guess(&mut self, guess: Guess<T>) -> Result<(), Error> {
        guess.fill(|prefix| self.strings.completions(prefix, self.table))
    }
}

/// The census of prenecklaces, by Lyndon words of many lengths that come in the same order.
/// With no density, they are the words that the prenecklaces repeat. With one, the binary
/// prenecklace u01...1 goes with u1.
pub(super) struct Roots<'a, T> {
    /// Those of the prenecklaces.
    pub strings: Strings,
    pub table: &'a mut [T],
}

impl<T: Natural> Roots<'_, T> {
    /// The prenecklaces above `x`.
    pub fn beyond(&mut self, x: impl Iterator<Item = u8> + Clone) -> Result<T, Error> {
        let (roots, mut total) = (self.strings.roots(), T::of(0));
        roots.tabulate(x.clone(), self.table)?;
        let zeros = x.clone().filter(|&symbol| symbol == 0).count();
        if roots.has_density && self.strings.zeros == 0 {
            return Ok(T::of((zeros > 0).into()));
        }
        for others in (0..roots.others).map(|index| index + 1) {
            let term = |times| Strings { others, ..roots }.above(x.clone(), times, self.table);
            let lyndon = divisor_sum(gcd(roots.zeros, others), true, term)?;
            total = total.plus(&lyndon.over(roots.zeros + others)?)?;
        }
        // The word that is x and then ones has its Lyndon word above x.
        total.minus(&T::of((roots.has_density && zeros == self.strings.zeros).into()))
    }
}

impl<T: Natural> Census<T> for Roots<'_, T> {
    fn above(&mut self, x: &[u8]) -> Result<T, Error> {
        let (above, [columns, rows]) =
            (self.beyond(x.iter().copied())?, self.strings.roots().shape());
        // For a guess, which wants the completions to every length.
        for index in columns..columns * (rows - 1) {
            let (earlier, rest) = self.table.halves(index);
            if let Some((cell, shorter)) = rest.first_mut().zip(earlier.get(index - columns)) {
                cell.gain(shorter, 1)?;
            }
        }
        Ok(above)
    }

    fn guess(&mut self, guess: Guess<T>) -> Result<(), Error> {
        guess.fill(|prefix| self.strings.roots().completions(prefix, self.table))
    }
}

//! Ranking and unranking, after Kociumaka, Radoszewski and Rytter, *Computing k-th
//! Lyndon word and decoding lexicographically minimal de Bruijn sequence*; Sawada
//! and Williams, *Practical algorithms to rank necklaces, Lyndon words, and de
//! Bruijn sequences*; and Hartman and Sawada, *Ranking and unranking fixed-density
//! necklaces and Lyndon words*.
//!
//! A cyclic string whose every rotation exceeds a prenecklace x splits in just one
//! way into *blocks*: a prefix of x and then a greater symbol. Counting sequences
//! of blocks counts those strings, and Burnside's lemma turns that into the number
//! of necklaces above x.

use core::mem;

use super::formulas::divisor_sum;
use crate::error::{Error, ensure};
use crate::spec::{Object, Order, Quota, Spec};
use crate::support::arith::quotient;
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;
use crate::word::{is_lyndon, is_necklace};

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

    fn table_len(self) -> usize {
        self.zeros.saturating_add(1).saturating_mul(self.others.saturating_add(1))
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
                    *cell = mem::replace(cell, T::of(0)).plus_times(rest, endings)?;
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
}

impl Spec<'_> {
    fn ranked_strings(&self) -> Result<Strings, Error> {
        self.validate()?;
        ensure(self.avoided.is_empty(), Error::NoRanking)?;
        let whole = self.shard.is_whole() && !self.up_to && self.order != Order::Cool;
        ensure(
            whole && matches!(self.object, Object::Necklaces | Object::Lyndon),
            Error::NoRanking,
        )?;
        let free = Strings::of_length(self.n, (self.k - 1) as u8);
        let density = match self.quota {
            Quota::Free => return Ok(free),
            Quota::Density(density) => density,
            Quota::Content(&[_, ones]) => ones.into(),
            _ => return Err(Error::NoRanking),
        };
        Ok(Strings { zeros: self.n - density, others: density, has_density: true, ..free })
    }

    /// The words of the list that are greater than a prenecklace. Greatest symbols
    /// at its end may be left off.
    fn words_above<T: Natural>(
        &self,
        strings: Strings,
        x: &[u8],
        table: &mut [T],
    ) -> Result<T, Error> {
        strings.tabulate(x.iter().copied(), table)?;
        let term = |times| strings.above(x.iter().copied(), times, table);
        divisor_sum(self.max_repeats(), self.object == Object::Lyndon, term)?.over(self.n)
    }

    /// Turns an index into the number of greater words, and back.
    fn mirror<T: Natural>(&self, index: T) -> Result<T, Error> {
        let count: T = self.count_as(&mut [])?;
        ensure(index < count, Error::Index)?;
        if self.order == Order::Revlex { Ok(index) } else { count.minus(&index)?.minus(&T::of(1)) }
    }

    /// The entries of scratch that [`rank`](Self::rank) and [`unrank`](Self::unrank)
    /// need: n + 1, or (n - d + 1)(d + 1) with a density.
    ///
    /// Fails with [`Error::NoRanking`] unless the spec is of necklaces or Lyndon words,
    /// unrestricted or with a density, in either lexicographic order and unsharded.
    pub fn rank_scratch_len(&self) -> Result<usize, Error> {
        self.ranked_strings().map(Strings::table_len)
    }

    /// The index of `word` in the list, from 0, in O(n) additions for each entry of
    /// scratch. The number type must hold n times the count.
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let spec = Spec::new(Object::Necklaces, 4, 2);
    /// assert_eq!(spec.rank(&[0, 1, 0, 1], &mut [0_u128; 5]), Ok(3));
    /// ```
    pub fn rank<T: Natural>(&self, word: &[u8], scratch: &mut [T]) -> Result<T, Error> {
        let strings = self.ranked_strings()?;
        self.admit(word)?;
        ensure(is_necklace(word), Error::NotNecklace)?;
        ensure(self.object != Object::Lyndon || is_lyndon(word), Error::NotLyndon)?;
        self.mirror(self.words_above(strings, word, scratch)?)
    }

    /// Writes the word at `index` into the first n bytes of `word`, at the cost of
    /// about n log k ranks.
    pub fn unrank<T: Natural>(
        &self,
        index: &T,
        word: &mut [u8],
        scratch: &mut [T],
    ) -> Result<(), Error> {
        let strings = self.ranked_strings()?;
        ensure(word.len() >= self.n, Error::Buffer)?;
        let greater = self.mirror(index.clone())?;
        search(word.upto_mut(self.n), strings.top, |prefix| {
            Ok(self.words_above(strings, prefix, scratch)? <= greater)
        })
    }
}

/// Finds the least prenecklace whose every prefix `reaches` the goal when it is
/// followed by greatest symbols, by bisecting at each position.
pub(crate) fn search(
    word: &mut [u8],
    top: u8,
    mut reaches: impl FnMut(&[u8]) -> Result<bool, Error>,
) -> Result<(), Error> {
    let mut period = 1;
    for position in 0..word.len() {
        let least = position.checked_sub(period).map_or(0, |source| word.at(source));
        let (mut low, mut high) = (least, top);
        while low < high {
            let middle = low + (high - low) / 2;
            word.put(position, middle);
            (low, high) =
                if reaches(word.upto(position + 1))? { (low, middle) } else { (middle + 1, high) };
        }
        word.put(position, low);
        period = if low > least { position + 1 } else { period };
    }
    Ok(())
}

//! The calls that count, rank, unrank and sample.

use super::blocks::{Blocks, Roots, Strings};
use super::census::{Census, search};
use super::draw::draw;
use super::member::{expect_least, expect_necklace};
use super::method::{Counting, Ranking, Sampling};
use super::permutations::Arrangements;
use super::random::Random;
use super::walks::{Purpose, Walks};
use crate::error::{Error, ensure};
use crate::spec::{Order, Spec};
use crate::support::natural::{Exact, Natural, Wide};
use crate::support::slots::Slots;
use crate::word::lyndon_prefix_len;

impl Spec<'_> {
    /// Turns an index into the number of greater words, and back.
    fn mirror<T: Natural>(&self, index: T, count: T) -> Result<T, Error> {
        ensure(index < count, Error::Index)?;
        if self.order == Order::Revlex { Ok(index) } else { count.minus(&index)?.minus(&T::of(1)) }
    }

    fn top(&self) -> u8 {
        (self.k - 1) as u8
    }

    /// The number of words, for any constraints, in a number type that also holds the sums on
    /// the way. [`effort`](Self::effort) gives the scratch that this and the other calls
    /// ending in `_in` need; its contents do not matter.
    ///
    /// Fails with [`Error::NoFormula`] for a shard, for charms with a constraint, and for
    /// prenecklaces with a constraint unless they are binary.
    ///
    /// ```
    /// use necklace::{Object, Spec, Task};
    ///
    /// let spec = Spec::new(Object::Necklaces, 12, 2).avoid_all(&[&[0, 0, 0], &[1, 1, 1]]);
    /// let effort = spec.effort(Task::Count)?;
    /// let (mut numbers, mut cells) = (vec![0_u128; effort.numbers], vec![0; effort.cells]);
    /// assert_eq!(spec.count_in(&mut numbers, &mut cells), Ok(31));
    /// # Ok::<(), necklace::Error>(())
    /// ```
    pub fn count_in<T: Natural>(&self, numbers: &mut [T], cells: &mut [u16]) -> Result<T, Error> {
        match self.counting()? {
            Counting::Walks(plan) => Walks::new(plan, numbers, cells)?.above(&[]),
            Counting::Formula(_) => self.count_as(numbers),
        }
    }

    /// The index of `word` in the list, from 0. The number type must hold n times the count.
    ///
    /// Fails with [`Error::NoRanking`] for a shard, cool-lex order, charms, chords, and
    /// prenecklaces with a constraint unless they are binary.
    pub fn rank_in<T: Natural>(
        &self,
        word: &[u8],
        numbers: &mut [T],
        cells: &mut [u16],
    ) -> Result<T, Error> {
        let ranking = self.ranking(Purpose::Rank)?;
        let n = if self.up_to { word.len().min(self.n).max(1) } else { self.n };
        Spec { n, ..*self }.admit(word)?;
        expect_least(self.object, word)?;
        let greater = match ranking {
            Ranking::Blocks(_) => return self.rank(word, numbers),
            Ranking::Roots(_) if self.order == Order::Shortlex => {
                return self.rank_shortlex(word, numbers);
            }
            Ranking::Roots(strings) => {
                Roots { strings, table: numbers }.beyond(word.iter().copied().cycle().take(self.n))
            }
            Ranking::Permutations(urn) => Arrangements::new(urn, self.k, cells)?.above(word),
            Ranking::Walks(plan) => {
                let mut walks = Walks::new(plan, numbers, cells)?;
                ensure(walks.admits(word), Error::Avoided)?;
                walks.above(word)
            }
        }?;
        self.mirror(greater, self.count_in(numbers, cells)?)
    }

    /// Writes the word at `index` to the front of `word`, which needs n bytes, and returns its
    /// length. It is for the same lists as [`rank_in`](Self::rank_in).
    pub fn unrank_in<T: Natural>(
        &self,
        index: &T,
        word: &mut [u8],
        numbers: &mut [T],
        cells: &mut [u16],
    ) -> Result<usize, Error> {
        self.ranking(Purpose::Unrank)?;
        ensure(word.len() >= self.n, Error::Buffer)?;
        if self.order == Order::Shortlex {
            return self.unrank_shortlex(index.clone(), word, numbers);
        }
        let greater = self.mirror(index.clone(), self.count_in(numbers, cells)?)?;
        self.find(greater, word.upto_mut(self.n), numbers, cells)
    }

    /// Writes the word that `greater` words exceed, and returns its length.
    fn find<T: Natural>(
        &self,
        greater: T,
        word: &mut [u8],
        table: &mut [T],
        cells: &mut [u16],
    ) -> Result<usize, Error> {
        let top = self.top();
        match self.ranking(Purpose::Unrank)? {
            Ranking::Blocks(strings) => {
                search(&mut Blocks { spec: self, strings, table }, &greater, top, word)
            }
            Ranking::Roots(strings) => search(&mut Roots { strings, table }, &greater, top, word),
            Ranking::Permutations(urn) => {
                Arrangements::new(urn, self.k, cells)?.find(greater, word)
            }
            Ranking::Walks(plan) => {
                search(&mut Walks::new(plan, table, cells)?, &greater, top, word)
            }
        }?;
        Ok(if self.up_to { lyndon_prefix_len(word) } else { self.n })
    }

    /// Writes a word chosen uniformly from the list to the front of `word`, which needs n
    /// bytes, and returns its length. `random` must give uniform 32-bit numbers.
    ///
    /// It is for every list that [`rank_in`](Self::rank_in) takes, in any order. From the same
    /// numbers it draws another word than [`sample`](Self::sample) does. The number type matters
    /// only if [`effort`](Self::effort) asks for numbers.
    pub fn sample_in<T: Natural>(
        &self,
        word: &mut [u8],
        random: impl FnMut() -> u32,
        numbers: &mut [T],
        cells: &mut [u16],
    ) -> Result<usize, Error> {
        let (sampling, mut random) = (self.sampling()?, Random(random));
        ensure(word.len() >= self.n, Error::Buffer)?;
        let word = word.upto_mut(self.n);
        match sampling {
            Sampling::Shuffle(urn) => random.string(urn, 1, word),
            Sampling::Urn(urn) => {
                ensure(self.count_as(&mut []) != Ok(Wide::default()), Error::Empty)?;
                draw(self, word, 1, |word| random.root(self, urn, word)).map(|()| self.n)
            }
            Sampling::Walks(plan) => {
                Walks::new(plan, numbers, cells)?.sample(&mut random, word).map(|()| self.n)
            }
            Sampling::Unranking => {
                let greater = random.natural(&self.count_as(&mut [])?)?;
                self.find(greater, word, numbers, cells)
            }
        }
    }

    /// The entries of scratch that [`rank`](Self::rank) and [`unrank`](Self::unrank)
    /// need: n + 1, or (n - d + 1)(d + 1) with a density.
    ///
    /// Fails with [`Error::NoRanking`] unless the spec is of necklaces or Lyndon words,
    /// unrestricted or with a density, in either lexicographic order and unsharded.
    pub fn rank_scratch_len(&self) -> Result<usize, Error> {
        self.blocks().map(Strings::table_len)
    }

    /// As [`rank_in`](Self::rank_in) with much less code, for the lists that
    /// [`rank_scratch_len`](Self::rank_scratch_len) takes.
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let spec = Spec::new(Object::Necklaces, 4, 2);
    /// assert_eq!(spec.rank(&[0, 1, 0, 1], &mut [0_u128; 5]), Ok(3));
    /// ```
    pub fn rank<T: Natural>(&self, word: &[u8], scratch: &mut [T]) -> Result<T, Error> {
        let mut blocks = Blocks { spec: self, strings: self.blocks()?, table: scratch };
        self.admit(word)?;
        expect_necklace(self.object, word)?;
        self.mirror(blocks.above(word)?, blocks.count()?)
    }

    /// As [`unrank_in`](Self::unrank_in), for the lists that [`rank`](Self::rank) takes.
    pub fn unrank<T: Natural>(
        &self,
        index: &T,
        word: &mut [u8],
        scratch: &mut [T],
    ) -> Result<(), Error> {
        let mut blocks = Blocks { spec: self, strings: self.blocks()?, table: scratch };
        ensure(word.len() >= self.n, Error::Buffer)?;
        let greater = self.mirror(index.clone(), blocks.count()?)?;
        search(&mut blocks, &greater, self.top(), word.upto_mut(self.n))
    }
}

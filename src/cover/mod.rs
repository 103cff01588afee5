//! Cyclic difference covers: sets of residues modulo n whose differences give every
//! residue, the application in section 5.1 of Ruskey and Sawada, *An efficient
//! algorithm for generating necklaces with fixed density*.
//!
//! Residues are written from 1 to n, as the positions of the ones in a necklace. On
//! input 0 means n.
//!
//! ```
//! use necklace::cover::CoverSpec;
//!
//! let spec = CoverSpec::new(7, 3);
//! let mut search = spec.search_in(vec![0; spec.cells_len()?])?;
//! assert_eq!(search.next_cover(), Some(&[4, 5, 7][..]));
//! assert_eq!(search.next_cover(), Some(&[4, 6, 7][..]));
//! assert_eq!(search.next_cover(), None);
//! # Ok::<(), necklace::Error>(())
//! ```

mod check;
mod levels;
mod residues;
mod ruler;
mod save;
pub(crate) mod search;
mod singer;
mod symmetry;

use core::borrow::BorrowMut;

use crate::error::{Error, ensure};
use crate::simd::Simd;
use crate::support::shard::Shard;
use crate::support::slots::Slots;
use crate::support::step::Step;
use residues::Residues;
use search::{Search, State};

pub use check::{missing_differences, missing_differences_in};

/// The largest modulus of a search.
pub const MAX_MODULUS: usize = 256;
/// The largest modulus of a [`quick`] cover, and of a set to check.
pub const MAX_QUICK_MODULUS: usize = 65_535;

/// Writes a small cover at once, as the positions of the ones in its necklace. It has at
/// most sqrt(1.5 n) + 3 residues, and need not be the smallest; but if n = q² + q + 1 for a
/// prime power q, it is perfect, with q + 1. `out` needs room for [`quick_len`].
///
/// ```
/// use necklace::cover;
///
/// let mut out = [0; 80];
/// assert_eq!(cover::quick(7, &mut out)?, [4, 6, 7]);
/// assert_eq!(cover::quick(4096, &mut out)?.len(), 78);
/// # Ok::<(), necklace::Error>(())
/// ```
pub fn quick(n: usize, out: &mut [u16]) -> Result<&[u16], Error> {
    let out = out.get_mut(..quick_len(n)?).ok_or(Error::Buffer)?;
    match singer::order(n) {
        Some(q) => singer::write(q, out).ok_or(Error::Empty)?,
        None => out.iter_mut().zip(ruler::marks(n)).for_each(|(slot, mark)| *slot = mark as u16),
    }
    out.iter_mut().for_each(|residue| *residue += 1);
    residues::rotate_to_necklace(n, out);
    Ok(out)
}

/// The size of the [`quick`] cover, which no search for the smallest need go beyond.
pub fn quick_len(n: usize) -> Result<usize, Error> {
    ensure(n.wrapping_sub(1) < MAX_QUICK_MODULUS, Error::QuickModulus)?;
    Ok(singer::order(n).map_or_else(|| ruler::marks(n).count(), |q| q + 1))
}

/// Which covers to search for. It is checked when it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct CoverSpec<'a> {
    n: usize,
    size: usize,
    required: &'a [u16],
    shard: Shard,
}

impl<'a> CoverSpec<'a> {
    /// The covers of `size` residues modulo `n`, one for each rotation class, as
    /// the positions of the ones in its necklace.
    pub const fn new(n: usize, size: usize) -> Self {
        Self { n, size, required: &[], shard: Shard::WHOLE }
    }

    /// Searches instead for all sets that hold these residues, and gives them unrotated.
    pub const fn containing(mut self, residues: &'a [u16]) -> Self {
        self.required = residues;
        self
    }

    /// Keeps part `index` of `count` disjoint parts. The split is the same on every
    /// machine and in every release, and part `i + count * j` of `count * m` lies
    /// within part `i` of `count`.
    pub const fn shard(mut self, index: u32, count: u32) -> Self {
        self.shard = Shard { index, count };
        self
    }

    /// Checks the spec. A valid spec may well have no covers.
    pub fn validate(&self) -> Result<(), Error> {
        Residues::parse(self.n, self.required)?;
        ensure(self.required.len().max(1) <= self.size && self.size <= self.n, Error::CoverSize)?;
        self.shard.validate()
    }

    /// The length of the buffer for [`search_in`](Self::search_in).
    pub fn cells_len(&self) -> Result<usize, Error> {
        self.validate().map(|()| levels::cells_len(self.n, self.size))
    }

    /// A search in the caller's buffer.
    pub fn search_in<C: BorrowMut<[u64]>>(&self, cells: C) -> Result<CoverSearch<C>, Error> {
        Ok(CoverSearch { state: State::new(self, cells.borrow().len())?, cells })
    }

    /// Writes some cover of this spec to `out` at once, if the size is generous: about
    /// sqrt(1.5 n) or more, plus any required residues. A search, which spends its
    /// slack early, is slowest to find a first cover there. Gives `None` for a shard.
    pub fn construct<'o>(&self, out: &'o mut [u16]) -> Result<Option<&'o [u16]>, Error> {
        self.validate()?;
        ensure(out.len() >= self.size, Error::Buffer)?;
        let cover = ruler::cover(self.n, self.size, Residues::parse(self.n, self.required)?);
        Ok(cover
            .filter(|_| self.shard.is_whole())
            .map(|set| set.write(self.n, self.required.is_empty(), out)))
    }

    /// Finds a cover of the least size that is no greater than this spec's, and
    /// writes it to `out`. `cells` must suit this spec.
    pub fn smallest<'o>(
        &self,
        cells: &mut [u64],
        out: &'o mut [u16],
    ) -> Result<Option<&'o [u16]>, Error> {
        self.validate()?;
        ensure(out.len() >= self.size, Error::Buffer)?;
        for size in self.required.len().max(1)..self.size + 1 {
            let spec = Self { size, ..*self };
            let mut search = spec.search_in(&mut *cells)?;
            if spec.construct(out)?.is_some()
                || search.next_cover().map(|cover| out.copy_in(cover)).is_some()
            {
                return Ok(Some(out.upto(size)));
            }
        }
        Ok(None)
    }
}

/// A resumable search. Covers come in a fixed order that is not lexicographic.
#[derive(Clone, Debug)]
pub struct CoverSearch<C> {
    state: State,
    cells: C,
}

impl<C: BorrowMut<[u64]>> CoverSearch<C> {
    fn search(&mut self) -> Search<'_> {
        Search { state: &mut self.state, cells: self.cells.borrow_mut() }
    }

    /// Advances to the next cover, whose residues ascend.
    pub fn next_cover(&mut self) -> Option<&[u16]> {
        Step::finish(|mut budget| self.search().step(&mut budget)).then(|| self.state.cover())
    }

    /// Advances by at most `budget` steps, and takes those used off it.
    pub fn step(&mut self, budget: &mut u32) -> Step<&[u16]> {
        self.search().step(budget).map(|()| self.state.cover())
    }

    /// As [`step`](Self::step), but passes over covers, which is quicker than
    /// writing them out. Gives their number, and whether the search has ended.
    pub fn count(&mut self, budget: u32) -> (u32, bool) {
        self.search().count(budget)
    }

    /// A rough estimate of the work done, in millionths.
    pub fn progress(&mut self) -> u32 {
        self.search().progress()
    }

    /// Writes the search's place in a form that any machine and any later release
    /// can restore, and returns its length: at most [`saved_len`](crate::saved_len).
    pub fn save(&mut self, out: &mut [u8]) -> Result<usize, Error> {
        self.search().save(out)
    }

    /// Moves to a place that was saved from the same spec. On an error the search
    /// stays where it was.
    pub fn restore(&mut self, saved: &[u8]) -> Result<(), Error> {
        self.search().restore(saved)
    }

    /// Uses no wider vectors than `widest`. The default is the widest the CPU has.
    pub fn limit_simd(&mut self, widest: Simd) {
        self.state.limit_simd(widest);
    }
}

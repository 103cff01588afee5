//! The search's stack: for each number of residues chosen, the candidates left.

use super::residues::Residues;
use super::symmetry::row_len;
use crate::simd::sieve::{self, Columns, SPARE};
use crate::support::slots::Slots;

/// `len`, `tried`, `slack` and up to three words of `covered`.
const HEADER: usize = 6;

/// The number of words in a candidate.
pub(super) fn width(n: usize) -> usize {
    (8 + n / 2).div_ceil(64)
}

pub(super) fn level_len(n: usize) -> usize {
    HEADER + width(n) * (n + SPARE)
}

/// The forbidden triples, then a level for each size up to the cover's.
pub(super) fn cells_len(n: usize, size: usize) -> usize {
    (n * row_len(n)).saturating_add(level_len(n).saturating_mul(size + 1))
}

pub(super) struct Level<'a, const W: usize> {
    /// How many candidates there are, and how many have been tried.
    pub len: &'a mut u64,
    pub tried: &'a mut u64,
    /// How many more differences may be repeats.
    pub slack: &'a mut u64,
    /// The differences so far, laid out as in a candidate.
    pub covered: &'a mut [u64; W],
    pub columns: Columns<'a, W>,
}

impl<'a, const W: usize> Level<'a, W> {
    #[inline(always)]
    pub fn of(cells: &'a mut [u64], n: usize) -> Option<Self> {
        let ([len, tried, slack, covered @ ..], mut rest) =
            cells.split_first_chunk_mut::<HEADER>()?;
        let mut columns = core::array::from_fn(|_| Default::default());
        for column in &mut columns {
            (*column, rest) = rest.split_at_mut_checked(n + SPARE)?;
        }
        Some(Self { len, tried, slack, covered: covered.first_chunk_mut()?, columns })
    }

    #[inline(always)]
    pub fn candidate(&self, index: usize) -> [u64; W] {
        sieve::candidate(&self.columns, index)
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, candidate: [u64; W]) {
        sieve::set(&mut self.columns, index, candidate);
    }

    /// Drops the candidates whose residues are in `unwanted`.
    #[inline(always)]
    pub fn remove(&mut self, unwanted: &Residues) {
        let mut kept = 0;
        for index in 0..*self.len as usize {
            let candidate = self.candidate(index);
            self.set(kept, candidate);
            kept += usize::from(!unwanted.contains(candidate[0] as u8 as usize));
        }
        *self.len = kept as u64;
    }

    /// The residues of the candidates.
    pub fn residues(&self) -> impl Iterator<Item = u8> {
        self.columns[0].upto(*self.len as usize).iter().map(|&word| word as u8)
    }
}

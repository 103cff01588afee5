//! Sets of residues below 256.

use core::iter;

use super::MAX_MODULUS;
use crate::error::{Error, ensure};

/// The order of sets is arbitrary, but it picks which cover stands for its class,
/// so shards and saved states depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Residues(pub [u64; 4]);

impl Residues {
    pub fn parse(n: usize, residues: &[u16]) -> Result<Self, Error> {
        ensure(n.wrapping_sub(1) < MAX_MODULUS, Error::Modulus)?;
        let mut set = Self::default();
        for residue in residues.iter().map(|&residue| usize::from(residue)) {
            let reduced = if residue == n { 0 } else { residue };
            ensure(reduced < n && !set.contains(reduced), Error::Residue)?;
            set.insert(reduced);
        }
        Ok(set)
    }

    #[inline(always)]
    pub fn contains(&self, residue: usize) -> bool {
        self.0[residue / 64 % 4] >> (residue % 64) & 1 == 1
    }

    #[inline(always)]
    pub fn insert(&mut self, residue: usize) {
        self.0[residue / 64 % 4] |= 1 << (residue % 64);
    }

    /// The residues, ascending.
    pub fn iter(mut self) -> impl Iterator<Item = usize> {
        iter::from_fn(move || {
            let (index, word) = self.0.iter_mut().enumerate().find(|entry| *entry.1 != 0)?;
            let bit = word.trailing_zeros() as usize;
            *word &= *word - 1;
            Some(64 * index + bit)
        })
    }
}

impl FromIterator<usize> for Residues {
    fn from_iter<I: IntoIterator<Item = usize>>(residues: I) -> Self {
        let mut set = Self::default();
        residues.into_iter().for_each(|residue| set.insert(residue));
        set
    }
}

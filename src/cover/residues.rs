//! Sets of residues.

use core::cmp::Reverse;
use core::iter;

use super::MAX_MODULUS;
use crate::error::{Error, ensure};
use crate::support::arith::add_mod;
use crate::support::slots::Slots;
use crate::word::least_start;

/// Sets just the bits of `residues`, which run from 0 to n and must differ.
pub(super) fn mark(n: usize, residues: &[u16], set: &mut [u64]) -> Result<(), Error> {
    set.fill(0);
    for residue in residues.iter().map(|&residue| usize::from(residue)) {
        let reduced = if residue == n { 0 } else { residue };
        let (cell, bit) = (reduced / 64, 1 << (reduced % 64));
        ensure(reduced < n && set.at(cell) & bit == 0, Error::Residue)?;
        set.put(cell, set.at(cell) | bit);
    }
    Ok(())
}

/// Rotates ascending residues from 1 to n until they are the ones of a necklace.
pub(super) fn rotate_to_necklace(n: usize, out: &mut [u16]) {
    let len = out.len();
    let before = |out: &[u16], index: usize| out.at(add_mod(index, len - 1, len));
    let since = |position: u16, origin: u16| {
        if position > origin { position - origin } else { n as u16 - (origin - position) }
    };
    // The least binary word has the greatest gaps first.
    let start = least_start(len, |index| Reverse(since(out.at(index), before(out, index)))).0;
    let origin = before(out, start);
    out.roll_left(start);
    out.iter_mut().for_each(|position| *position = since(*position, origin));
}

/// Residues below 256. The order of sets is arbitrary, but it picks which cover stands
/// for its class, so shards and saved states depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Residues(pub [u64; 4]);

impl Residues {
    pub fn parse(n: usize, residues: &[u16]) -> Result<Self, Error> {
        ensure(n.wrapping_sub(1) < MAX_MODULUS, Error::Modulus)?;
        let mut set = Self::default();
        mark(n, residues, &mut set.0).map(|()| set)
    }

    #[inline(always)]
    pub fn contains(&self, residue: usize) -> bool {
        self.0[residue / 64 % 4] >> (residue % 64) & 1 == 1
    }

    #[inline(always)]
    pub fn insert(&mut self, residue: usize) {
        self.0[residue / 64 % 4] |= 1 << (residue % 64);
    }

    /// Writes the set as ascending numbers from 1 to n, rotated to its necklace if asked.
    pub fn write(self, n: usize, as_necklace: bool, out: &mut [u16]) -> &[u16] {
        let ascending =
            self.iter().filter(|&residue| residue > 0).chain(self.contains(0).then_some(n));
        let len =
            out.iter_mut().zip(ascending).map(|(slot, residue)| *slot = residue as u16).count();
        let out = out.upto_mut(len);
        if as_necklace {
            rotate_to_necklace(n, out);
        }
        out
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

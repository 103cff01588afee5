//! Unbiased choices from a source of 32-bit numbers.

use core::iter;

use crate::error::Error;
use crate::support::natural::{Exact, Natural};

/// A sound source fails this often in a row with a chance below 2^-64.
pub(super) const PATIENCE: u32 = 256;

pub(super) struct Random<R>(pub R);

impl<R: FnMut() -> u32> Random<R> {
    /// Lemire's unbiased number below `bound`.
    #[inline]
    pub fn below(&mut self, bound: u32) -> Result<u32, Error> {
        match u64::from((self.0)()) * u64::from(bound) {
            product if product as u32 >= bound => Ok((product >> 32) as u32),
            product => self.below_in_doubt(bound, product),
        }
    }

    /// Apart, so that the division is not made for every number.
    #[cold]
    fn below_in_doubt(&mut self, bound: u32, first: u64) -> Result<u32, Error> {
        let least = bound.wrapping_neg().checked_rem(bound).unwrap_or(0);
        let later = (1..PATIENCE).map(|_| u64::from((self.0)()) * u64::from(bound));
        let product = iter::once(first).chain(later).find(|&product| product as u32 >= least);
        Ok((product.ok_or(Error::Random)? >> 32) as u32)
    }

    pub fn index(&mut self, len: usize) -> Result<usize, Error> {
        Ok(self.below(len as u32)? as usize)
    }

    /// A number below `bound`, which is not zero, drawn in base 256.
    pub fn natural<T: Natural>(&mut self, bound: &T) -> Result<T, Error> {
        let (mut leading, mut digits) = (bound.clone().minus(&T::of(1))?, 0_u32);
        while leading > T::of(255) {
            (leading, digits) = (leading.over(256)?, digits + 1);
        }
        let leading = (0..256).find(|&digit| T::of(digit) == leading).unwrap_or(255);
        for _ in 0..PATIENCE {
            let first = T::of(self.index(leading + 1)?);
            let mut append = |value: T, _| value.times(256)?.plus(&T::from_u32((self.0)() >> 24));
            if let Some(value) = (0..digits).try_fold(first, &mut append).ok().filter(|v| v < bound)
            {
                return Ok(value);
            }
        }
        Err(Error::Random)
    }
}

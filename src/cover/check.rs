//! The differences that a set misses.

use core::borrow::BorrowMut;

use super::residues::mark;
use super::{MAX_QUICK_MODULUS, Residues};
use crate::error::{Error, ensure};
use crate::support::slots::{Clamped, Slots};

/// The differences from 1 to n - 1 that no two of `residues` have: none if they
/// are a cover. For n beyond 256, see [`missing_differences_in`].
///
/// ```
/// assert!(necklace::cover::missing_differences(10, &[1, 2, 3, 7])?.eq([3, 7]));
/// # Ok::<(), necklace::Error>(())
/// ```
pub fn missing_differences(
    n: usize,
    residues: &[u16],
) -> Result<impl Iterator<Item = u16> + use<>, Error> {
    missing_differences_in(n, residues, Residues::parse(n, residues)?.0)
}

/// As [`missing_differences`], for n up to 65,535, in a buffer of `n.div_ceil(64)` cells.
pub fn missing_differences_in<C: BorrowMut<[u64]>>(
    n: usize,
    residues: &[u16],
    mut cells: C,
) -> Result<impl Iterator<Item = u16> + use<C>, Error> {
    ensure(n.wrapping_sub(1) < MAX_QUICK_MODULUS, Error::QuickModulus)?;
    let len = n.div_ceil(64);
    mark(n, residues, cells.borrow_mut().get_mut(..len).ok_or(Error::Storage)?)?;
    ensure(!residues.is_empty(), Error::CoverSize)?;
    let is_missing = move |&difference: &usize| {
        let set = cells.borrow().upto(len);
        !has_distance(set, difference) && !has_distance(set, n - difference)
    };
    Ok((1..n).filter(is_missing).map(|difference| difference as u16))
}

/// Whether two bits of `set` are so far apart.
fn has_distance(set: &[u64], distance: usize) -> bool {
    let (later, bits) = (set.beyond(distance / 64), distance % 64);
    let low = set.iter().zip(later).map(|(cell, other)| cell & other >> bits);
    let high =
        set.iter().zip(later.beyond(1)).map(|(cell, other)| cell & other << 1 << (63 - bits));
    low.chain(high).fold(0, |both, overlap| both | overlap) != 0
}

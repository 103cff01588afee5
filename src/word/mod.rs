//! Functions of a single word. They take linear time and no scratch unless they
//! say otherwise, and work on any ordered symbols.

mod factor;
mod nucleotide;
mod orbit;
mod packed;
pub(crate) mod successor;

pub use factor::{brackets, lyndon_factors, standard_factorization};
pub use nucleotide::{complement_for, dna_complement, rna_complement};
pub use orbit::{Symmetry, canonical_root, canonicalize, orbit_len, orbit_member, sort_orbit};
pub use packed::{Packing, Rotation};
pub use successor::{cool_next_necklace, cool_next_permutation};
pub(crate) use successor::{sorted_len, write_sorted};

use core::cmp::Ordering;

use crate::support::arith::{add_mod, divides};
use crate::support::slots::Slots;

/// The longest prefix that is a prenecklace: its length and its period.
#[inline]
pub(crate) fn scan<T: Ord>(len: usize, symbol: impl Fn(usize) -> T) -> (usize, usize) {
    let mut period = len.min(1);
    for position in 1..len {
        match symbol(position).cmp(&symbol(position - period)) {
            Ordering::Less => return (position, period),
            Ordering::Greater => period = position + 1,
            Ordering::Equal => {}
        }
    }
    (len, period)
}

#[inline]
fn scan_slice<T: Ord>(word: &[T]) -> (usize, usize) {
    scan(word.len(), |position| word.get(position))
}

/// The length of the longest Lyndon prefix.
pub(crate) fn lyndon_prefix_len<T: Ord>(word: &[T]) -> usize {
    scan_slice(word).1
}

/// Whether `word` is a prefix of some necklace. The empty word is not.
pub fn is_prenecklace<T: Ord>(word: &[T]) -> bool {
    !word.is_empty() && scan_slice(word).0 == word.len()
}

/// Whether no rotation of `word` is less than it. The empty word is not a necklace.
#[inline]
pub fn is_necklace<T: Ord>(word: &[T]) -> bool {
    let (len, period) = scan_slice(word);
    len == word.len() && (period == len && len > 0 || divides(period, len))
}

/// Whether `word` is less than all its other rotations.
pub fn is_lyndon<T: Ord>(word: &[T]) -> bool {
    !word.is_empty() && lyndon_prefix_len(word) == word.len()
}

/// Whether no rotation of `word` or of its reversal is less than it.
pub fn is_bracelet<T: Ord + Copy>(word: &[T]) -> bool {
    is_necklace(word) && orbit::against_mirror(word, Symmetry::Reflection).0 != Ordering::Greater
}

/// The first start of the least rotation of a cyclic word, and its period.
///
/// Of two candidate starts, the one that loses a comparison is passed over along
/// with all that it matched. If neither loses, they are a period apart.
pub(crate) fn least_start<T: Ord>(len: usize, symbol: impl Fn(usize) -> T) -> (usize, usize) {
    let (mut best, mut rival, mut matched) = (0, 1, 0);
    while rival < len && matched < len {
        match symbol(add_mod(best, matched, len)).cmp(&symbol(add_mod(rival, matched, len))) {
            Ordering::Equal => matched += 1,
            Ordering::Less => (rival, matched) = (rival + matched + 1, 0),
            Ordering::Greater => {
                best = rival.max(best + matched + 1);
                (rival, matched) = (best + 1, 0);
            }
        }
    }
    (best, if rival < len { rival - best } else { len })
}

/// The first position at which the least rotation of `word` starts.
///
/// ```
/// assert_eq!(necklace::word::least_rotation(b"cabab"), 1);
/// ```
pub fn least_rotation<T: Ord>(word: &[T]) -> usize {
    least_start(word.len(), |position| word.get(position)).0
}

/// The least rotation that gives the same word, which divides its length.
///
/// ```
/// assert_eq!(necklace::word::period(b"baba"), 2);
/// assert_eq!(necklace::word::period(b"aba"), 3);
/// ```
pub fn period<T: Ord>(word: &[T]) -> usize {
    least_start(word.len(), |position| word.get(position)).1
}

/// Moves the symbol at `from` to the earlier position `to`.
fn shift_left<T: Copy>(word: &mut [T], from: usize, to: usize) {
    word.upto_mut(from + 1).after_mut(to).roll_left(from - to);
}

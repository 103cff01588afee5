//! A word's class under rotation, with or without a mirror image.

use core::cmp::Ordering;

use super::{least_rotation, least_start, period};
use crate::error::{Error, ensure};
use crate::support::arith::add_mod;
use crate::support::slots::Slots;

/// Which words count as the same. Rotations always do.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Symmetry<T> {
    /// Only rotations.
    Rotation,
    /// Reversals too.
    Reflection,
    /// Reversals with each symbol complemented, by a function that is its own
    /// inverse, such as [`dna_complement`](super::dna_complement).
    ReverseComplement(fn(T) -> T),
}

/// A symbol of the mirror image.
fn mirrored<T: Copy>(word: &[T], symmetry: Symmetry<T>, position: usize) -> Option<T> {
    let symbol = *word.get(word.len() - 1 - position)?;
    Some(match symmetry {
        Symmetry::ReverseComplement(complement) => complement(symbol),
        _ => symbol,
    })
}

/// How the least rotation of `word` compares with that of its mirror image, and
/// the members of the orbit that they are.
pub(super) fn against_mirror<T: Ord + Copy>(
    word: &[T],
    symmetry: Symmetry<T>,
) -> (Ordering, usize, usize) {
    let own = least_rotation(word);
    if matches!(symmetry, Symmetry::Rotation) {
        return (Ordering::Equal, own, own);
    }
    let mirror =
        word.len() + least_start(word.len(), |position| mirrored(word, symmetry, position)).0;
    (orbit_member(word, symmetry, own).cmp(orbit_member(word, symmetry, mirror)), own, mirror)
}

/// Turns `word` into the least word of its class.
///
/// ```
/// use necklace::word::{Symmetry, canonicalize, dna_complement};
///
/// let mut repeat = *b"GCT";
/// canonicalize(&mut repeat, Symmetry::ReverseComplement(dna_complement));
/// assert_eq!(&repeat, b"AGC");
/// ```
pub fn canonicalize<T: Ord + Copy>(word: &mut [T], symmetry: Symmetry<T>) {
    match against_mirror(word, symmetry) {
        (Ordering::Greater, _, mirror) => {
            if let Symmetry::ReverseComplement(complement) = symmetry {
                word.iter_mut().for_each(|symbol| *symbol = complement(*symbol));
            }
            word.flip();
            word.roll_left(mirror - word.len());
        }
        (_, own, _) => word.roll_left(own),
    }
}

/// Turns `word` into the least word of its class, and returns its repeat unit: the
/// shortest prefix that it is a power of.
///
/// ```
/// use necklace::word::{Symmetry, canonical_root};
///
/// assert_eq!(canonical_root(&mut b"TTAGTTAG".to_owned(), Symmetry::Rotation), b"AGTT");
/// ```
pub fn canonical_root<T: Ord + Copy>(word: &mut [T], symmetry: Symmetry<T>) -> &[T] {
    canonicalize(word, symmetry);
    word.upto(period(word))
}

/// The number of distinct words in the class of `word`; 0 for the empty word.
pub fn orbit_len<T: Ord + Copy>(word: &[T], symmetry: Symmetry<T>) -> usize {
    period(word) << usize::from(against_mirror(word, symmetry).0 != Ordering::Equal)
}

/// The symbols of one member of the class. Member `i` is the rotation that starts
/// at `i`, and member `n + i` is that rotation of the mirror image.
pub fn orbit_member<T: Copy>(
    word: &[T],
    symmetry: Symmetry<T>,
    member: usize,
) -> impl Iterator<Item = T> {
    let (n, start) = (word.len(), member.checked_rem(word.len()).unwrap_or(0));
    (0..n).map_while(move |offset| {
        let position = add_mod(start, offset, n);
        if member < n { word.get(position).copied() } else { mirrored(word, symmetry, position) }
    })
}

/// Lists the distinct [members](orbit_member) of the class in ascending order of
/// their words. `members` needs [`orbit_len`] entries, at most 2n. Makes
/// O(n log n) comparisons of words.
///
/// ```
/// use necklace::word::{Symmetry, sort_orbit};
///
/// let mut members = [0; 6];
/// assert_eq!(sort_orbit(b"bca", Symmetry::Rotation, &mut members)?, [2, 0, 1]);
/// # Ok::<(), necklace::Error>(())
/// ```
pub fn sort_orbit<'m, T: Ord + Copy>(
    word: &[T],
    symmetry: Symmetry<T>,
    members: &'m mut [usize],
) -> Result<&'m [usize], Error> {
    let (len, period) = (orbit_len(word, symmetry), period(word));
    ensure(members.len() >= len, Error::Buffer)?;
    let members = members.upto_mut(len);
    for (index, member) in members.iter_mut().enumerate() {
        *member = if index < period { index } else { index - period + word.len() };
    }
    heapsort(members, |a, b| orbit_member(word, symmetry, a).lt(orbit_member(word, symmetry, b)));
    Ok(members)
}

/// The standard library's sorts recurse and can panic.
fn heapsort(items: &mut [usize], less: impl Fn(usize, usize) -> bool) {
    let sift = |heap: &mut [usize], mut node: usize| {
        while node < heap.len() / 2 {
            let mut child = 2 * node + 1;
            child +=
                usize::from(child + 1 < heap.len() && less(heap.at(child), heap.at(child + 1)));
            if !less(heap.at(node), heap.at(child)) {
                break;
            }
            heap.exchange(node, child);
            node = child;
        }
    };
    (0..items.len() / 2).rev().for_each(|node| sift(items, node));
    for end in (1..items.len()).rev() {
        items.exchange(0, end);
        sift(items.upto_mut(end), 0);
    }
}

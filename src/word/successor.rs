//! The cool-lex successor rules of Sawada and Williams, *A universal cycle for
//! strings with fixed-content*, as functions of a word alone. Both are cyclic.

use super::{is_necklace, shift_left};
use crate::error::{Error, ensure};
use crate::support::slots::{Clamped, Slots};

/// A move of one symbol to the left; the symbols it passes move right by one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shift {
    /// Where the symbol was.
    pub from: usize,
    /// Where it is now.
    pub to: usize,
}

/// Writes the symbols of `content` in ascending order.
pub(crate) fn write_sorted(word: &mut [u8], content: impl Iterator<Item = (u8, usize)>) {
    let mut start = 0;
    for (symbol, count) in content {
        word.after_mut(start).upto_mut(count).fill(symbol);
        start += count;
    }
}

/// The length of the non-decreasing prefix.
pub(crate) fn sorted_len<T: Ord>(word: &[T]) -> usize {
    word.iter().zip(word.beyond(1)).position(|(a, b)| a > b).map_or(word.len(), |last| last + 1)
}

/// The position of the symbol that the rule for all strings moves.
fn mover<T: Ord>(word: &[T], sorted: usize) -> usize {
    match word.get(sorted + 1) {
        Some(second) if Some(second) >= word.get(sorted - 1) => sorted + 1,
        _ => sorted.min(word.len() - 1),
    }
}

/// Turns `word` into the next word of its content in cool-lex order, by moving
/// one symbol to the front.
///
/// ```
/// let mut word = *b"1213";
/// necklace::word::cool_next_permutation(&mut word)?;
/// assert_eq!(&word, b"3121");
/// # Ok::<(), necklace::Error>(())
/// ```
pub fn cool_next_permutation<T: Ord + Copy>(word: &mut [T]) -> Result<Shift, Error> {
    ensure(!word.is_empty(), Error::WordLength)?;
    let from = mover(word, sorted_len(word));
    shift_left(word, from, 0);
    Ok(Shift { from, to: 0 })
}

/// Turns a necklace into the next of its content in cool-lex order, by moving
/// one symbol as far left as leaves a necklace. Takes O(n^2) time at worst.
pub fn cool_next_necklace<T: Ord + Copy>(word: &mut [T]) -> Result<Shift, Error> {
    ensure(is_necklace(word), Error::NotNecklace)?;
    // Swaps with the symbol before, unless that leaves no necklace.
    let bubble = |word: &mut [T], position: usize| {
        word.exchange(position - 1, position);
        is_necklace(word) || {
            word.exchange(position - 1, position);
            false
        }
    };
    let sorted = sorted_len(word);
    let mut from = mover(word, sorted);
    let mut to = from;
    if from > sorted {
        // The paper's rule (2b) swaps the two symbols after the sorted prefix.
        from -= usize::from(!bubble(word, from));
        to = sorted;
    }
    while to > 0 && bubble(word, to) {
        to -= 1;
    }
    Ok(Shift { from, to })
}

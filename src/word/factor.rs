//! Factoring into Lyndon words, by Duval's algorithm.

use core::iter;

use super::{is_lyndon, scan_slice};
use crate::error::{Error, ensure};
use crate::spec::MAX_LENGTH;
use crate::support::slots::{Clamped, Slots};

/// The non-increasing Lyndon words whose product is `word`.
///
/// ```
/// let factors: Vec<_> = necklace::word::lyndon_factors(b"banana").collect();
/// assert_eq!(factors, [&b"b"[..], b"an", b"an", b"a"]);
/// ```
pub fn lyndon_factors<T: Ord>(word: &[T]) -> impl Iterator<Item = &[T]> {
    let (mut rest, mut scanned, mut period) = (word, 0, 1);
    iter::from_fn(move || {
        if scanned < period {
            (scanned, period) = scan_slice(rest);
        }
        let factor = rest.upto(period);
        (rest, scanned) = (rest.after(period), scanned - period);
        (!factor.is_empty()).then_some(factor)
    })
}

/// Splits a Lyndon word of two or more symbols before its longest proper Lyndon suffix.
///
/// ```
/// use necklace::word::standard_factorization;
///
/// assert_eq!(standard_factorization(b"aabab"), Ok((&b"aab"[..], &b"ab"[..])));
/// ```
pub fn standard_factorization<T: Ord>(word: &[T]) -> Result<(&[T], &[T]), Error> {
    ensure(is_lyndon(word), Error::NotLyndon)?;
    let suffix = lyndon_factors(word.beyond(1)).last().ok_or(Error::WordLength)?;
    Ok((word.upto(word.len() - suffix.len()), suffix))
}

/// Brackets a Lyndon word by repeated standard factorization, in O(n^2) time at worst.
///
/// `opens[i]` brackets open before symbol `i` and `closes[i]` close after it, and
/// a comma stands between neighbours. Both need an entry for each symbol.
///
/// ```
/// let (mut opens, mut closes) = ([0; 3], [0; 3]);
/// necklace::word::brackets(b"aab", &mut opens, &mut closes)?;
/// assert_eq!((opens, closes), ([1, 1, 0], [0, 0, 2])); // [a,[a,b]]
/// # Ok::<(), necklace::Error>(())
/// ```
pub fn brackets<T: Ord>(word: &[T], opens: &mut [u16], closes: &mut [u16]) -> Result<(), Error> {
    let n = word.len();
    ensure(n.wrapping_sub(1) < MAX_LENGTH, Error::Length)?;
    ensure(opens.len() >= n && closes.len() >= n, Error::Buffer)?;
    ensure(is_lyndon(word), Error::NotLyndon)?;
    closes.upto_mut(n).fill(0);
    // First `opens` holds where the longest Lyndon word at each position ends.
    // Each one that it swallows is the right half of a bracket.
    for start in (0..n).rev() {
        let mut end = start + 1;
        while end < n {
            let next = usize::from(opens.at(end));
            if word.upto(end).after(start).iter().ge(word.upto(next).after(end)) {
                break;
            }
            closes.put(next - 1, closes.at(next - 1) + 1);
            end = next;
        }
        opens.put(start, end as u16);
    }
    for start in 0..n {
        let (mut end, mut swallowed) = (start + 1, 0);
        while end < opens.at(start).into() {
            (end, swallowed) = (opens.at(end).into(), swallowed + 1);
        }
        opens.put(start, swallowed);
    }
    Ok(())
}

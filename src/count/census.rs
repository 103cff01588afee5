//! Finding a word from the number of words that are greater.

use crate::error::Error;
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;
use crate::word::lyndon_prefix_len;

/// After this many right guesses in a row, symbols are guessed several at a time.
const TRUST: usize = 4;

/// A list of prenecklaces that can be counted from any prefix on.
pub(crate) trait Census<T> {
    /// The words whose first symbols are greater than the prenecklace `x`.
    fn above(&mut self, x: &[u8]) -> Result<T, Error>;

    /// Completes a guess. A poor one costs only time.
    fn guess(&mut self, guess: Guess<T>) -> Result<(), Error>;
}

/// A prenecklace to be continued so that it passes about `left` more words.
pub(crate) struct Guess<'a, T> {
    word: &'a mut [u8],
    known: usize,
    top: u8,
    left: T,
}

impl<T: Natural> Guess<'_, T> {
    pub fn known(&self) -> &[u8] {
        self.word.upto(self.known)
    }

    /// `estimate` tells about how many words start with a Lyndon word; `None` is for none.
    pub fn fill(self, estimate: impl Fn(&[u8]) -> Option<T>) -> Result<(), Error> {
        let Self { word, known, top, mut left } = self;
        let mut period = lyndon_prefix_len(word.upto(known));
        for position in known..word.len() {
            let least = least_after(word.upto(position), period);
            word.put(position, top);
            while word.at(position) > least {
                match estimate(word.upto(position + 1)) {
                    Some(words) if words > left => break,
                    Some(words) => left = left.minus(&words)?,
                    None => {}
                }
                word.put(position, word.at(position) - 1);
            }
            if word.at(position) > least || position == 0 {
                period = position + 1;
            }
        }
        Ok(())
    }
}

/// Writes the least prenecklace that at most `greater` words exceed.
///
/// Bisection settles one symbol with log k counts. But the tables for a prefix of length m give
/// estimates that are good to about m more symbols, and two counts check a whole guess. So
/// the known prefix doubles, as in Newton's method. With no estimates the guess is the least
/// way on, which is right near the start of a list.
pub(crate) fn search<T: Natural>(
    census: &mut impl Census<T>,
    greater: &T,
    top: u8,
    word: &mut [u8],
) -> Result<(), Error> {
    // `passed` words are above the known prefix.
    let (mut known, mut passed, mut stride) = (0, T::of(0), 0);
    while known < word.len() {
        let len = if stride < TRUST { 1 } else { stride.min(word.len() - known) };
        let prefix = word.upto_mut(known + len);
        census.guess(Guess { word: prefix, known, top, left: greater.clone().minus(&passed)? })?;
        if stride < TRUST {
            let guessed = prefix.at(known);
            bisect(census, greater, top, prefix, &mut passed)?;
            stride = if prefix.at(known) == guessed { stride + 1 } else { 0 };
            known += 1;
        } else if let Some(above) = check(census, greater, prefix, known)? {
            (known, passed, stride) = (known + len, above, len.saturating_mul(2));
        } else {
            stride = len / 2;
        }
    }
    Ok(())
}

/// The least symbol that keeps a prenecklace with this period one.
fn least_after(prefix: &[u8], period: usize) -> u8 {
    prefix.get(prefix.len() - period).copied().unwrap_or(0)
}

/// Settles the last symbol of `prefix`, and updates the number of words above it.
fn bisect<T: Natural>(
    census: &mut impl Census<T>,
    greater: &T,
    top: u8,
    prefix: &mut [u8],
    passed: &mut T,
) -> Result<(), Error> {
    let last = prefix.len() - 1;
    let known = prefix.upto(last);
    let (mut low, mut high) = (least_after(known, lyndon_prefix_len(known)), top);
    while low < high {
        let middle = low + (high - low) / 2;
        prefix.put(last, middle);
        match census.above(prefix)? {
            above if above <= *greater => (high, *passed) = (middle, above),
            _ => low = middle + 1,
        }
    }
    prefix.put(last, low);
    Ok(())
}

/// The words above `prefix`, if the guess after its `known` symbols is right.
fn check<T: Natural>(
    census: &mut impl Census<T>,
    greater: &T,
    prefix: &mut [u8],
    known: usize,
) -> Result<Option<T>, Error> {
    let above = census.above(prefix)?;
    if above > *greater {
        return Ok(None);
    }
    // The prenecklace before it has a lesser symbol at the end of its period.
    let last = lyndon_prefix_len(prefix) - 1;
    let symbol = prefix.at(last);
    if last < known || symbol == 0 {
        return Ok(Some(above));
    }
    prefix.put(last, symbol - 1);
    let is_least = census.above(prefix.upto(last + 1))? > *greater;
    prefix.put(last, symbol);
    Ok(is_least.then_some(above))
}

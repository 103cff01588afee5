//! The period of a word that need not be a necklace.

use crate::constraint::Content;
use crate::spec::common_divisor;
use crate::support::arith::{primes_of, quotient};
use crate::support::slots::Slots;

/// A word can repeat only as often as divides all its counts.
pub(in crate::machine) struct Repeats<'a> {
    pub content: Content<'a>,
    /// As long as a word: n over each prime that divides the counts, and then a zero.
    pub periods: &'a mut [u16],
}

impl Repeats<'_> {
    pub fn start(&mut self) {
        let (n, mut primes) = (self.periods.len(), primes_of(common_divisor(self.content.counts)));
        self.periods.fill_with(|| primes.next().map_or(0, |prime| quotient(n, prime) as u16));
    }

    #[inline]
    pub fn period(&self, word: &[u8]) -> usize {
        let mut periods =
            self.periods.iter().map(|&period| period.into()).take_while(|&period| period > 0);
        let has = |period: usize| word.iter().zip(word.after(period)).all(|(a, b)| a == b);
        if periods.any(has) { crate::word::period(word) } else { word.len() }
    }
}

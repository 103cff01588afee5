//! Bracelets, after Sawada, *Generating bracelets in constant amortized time*,
//! and Karim, Sawada, Alamgir and Husnine, *Generating bracelets with fixed
//! content*.
//!
//! A reflection can only be less than a necklace if it starts with the same
//! leading run. So a prefix is compared with its reversal only when it ends in
//! such a run, and is cut if the reversal is less. If they are equal the rest of
//! the word decides, and only the longest such palindrome (their r) matters.

use core::cmp::Ordering;

use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::support::slots::{Slots, keep_loop};

pub(in crate::machine) struct Bracelet<'a> {
    /// For each prefix, the length of its closing run of the first symbol, and that of
    /// the longest palindrome it starts with.
    pub stack: &'a mut [[u16; 2]],
}

/// Compares eight symbols at a time, so that long runs cost little.
#[cfg_attr(necklace_table, inline(always))]
fn against_reversal(mut word: &[u8]) -> Ordering {
    while let (Some(&front), Some(&back)) = (word.first_chunk(), word.last_chunk()) {
        match u64::from_be_bytes(front).cmp(&u64::from_le_bytes(back)) {
            Ordering::Equal => word = word.get(8..word.len() - 8).unwrap_or_default(),
            order => return order,
        }
    }
    let mut pairs = word.upto(word.len() / 2).iter().zip(word.iter().rev());
    pairs.find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(b))
}

impl Filter for Bracelet<'_> {
    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {}

    #[cfg_attr(necklace_table, inline(always))]
    fn allows(&mut self, prefix: Prefix, _: &impl Supply) -> bool {
        let last = prefix.len() - 1;
        let [mut run, mut palindrome] =
            self.stack.get(last.wrapping_sub(1)).copied().unwrap_or_default();
        if prefix.last() != prefix.first() {
            run = 0;
        } else {
            run += 1;
            if usize::from(run) == prefix.lead {
                match against_reversal(
                    prefix.symbols.get(prefix.lead..last + 1 - prefix.lead).unwrap_or_default(),
                ) {
                    Ordering::Greater => return false,
                    Ordering::Equal => palindrome = last as u16 + 1,
                    Ordering::Less => {}
                }
            }
        }
        self.stack.put(last, [run, palindrome]);
        true
    }

    #[inline(always)]
    fn allows_least_ending(&mut self, prefix: Prefix) -> bool {
        // Only a first call reads a run, and these have all been made.
        let notes = self.stack.at(prefix.len() - 1);
        for slot in self.stack.after_mut(prefix.len()) {
            *slot = notes;
            keep_loop();
        }
        true
    }

    #[inline(always)]
    fn ignores_from(&self) -> usize {
        self.stack.last().map_or(0, |&[_, palindrome]| palindrome.into())
    }

    #[inline(always)]
    fn least_last(&self, prefix: &[u8]) -> u8 {
        prefix.get(self.ignores_from()).copied().unwrap_or(0)
    }

    /// What follows the palindrome must be no greater than its reversal, which starts
    /// with the symbols still to come.
    fn can_complete(&mut self, prefix: Prefix, supply: &impl Supply) -> bool {
        let (len, [_, palindrome]) = (prefix.len(), self.stack.at(prefix.len() - 1));
        let known = prefix.symbols.after(palindrome.into());
        let rest = (0..self.stack.len() - len).map(|index| supply.greatest_rest(len, index));
        let mut pairs = known.iter().copied().zip(rest.chain(known.iter().rev().copied()));
        pairs
            .find(|(ours, reflected)| ours != reflected)
            .is_none_or(|(ours, reflected)| ours < reflected)
    }

    #[inline]
    fn skips_fillers(&self) -> bool {
        true
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn accepts(&self, word: &[u8], seen: usize) -> bool {
        // A constant word's fillers lengthen its palindrome, which changes nothing.
        let [_, palindrome] = self.stack.at(seen - 1);
        match word.after(palindrome.into()) {
            // With many symbols this settles most words, and waits for no store.
            [first, .., last] if first != last => first < last,
            rest => against_reversal(rest) != Ordering::Greater,
        }
    }
}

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
use crate::support::slots::{Clamped, Slots};

pub(in crate::machine) struct Bracelet<'a> {
    /// For each prefix, the length of its closing run of the first symbol.
    pub runs: &'a mut [u16],
    /// For each prefix, the length of the longest palindrome it starts with.
    pub palindromes: &'a mut [u16],
}

/// Compares eight symbols at a time, so that long runs cost little.
#[inline]
fn against_reversal(mut word: &[u8]) -> Ordering {
    while let (Some(&front), Some(&back)) = (word.first_chunk(), word.last_chunk())
        && word.len() >= 16
    {
        match u64::from_be_bytes(front).cmp(&u64::from_le_bytes(back)) {
            Ordering::Equal => word = word.upto(word.len() - 8).after(8),
            order => return order,
        }
    }
    let mut pairs = word.upto(word.len() / 2).iter().zip(word.iter().rev());
    pairs.find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(b))
}

impl Filter for Bracelet<'_> {
    fn start(&mut self) {}

    #[inline]
    fn allows(&mut self, prefix: &Prefix, _: &impl Supply) -> bool {
        let last = prefix.len() - 1;
        let (run, mut palindrome) = match last.checked_sub(1) {
            Some(before) => (self.runs.at(before), self.palindromes.at(before)),
            None => (0, 0),
        };
        let run = if prefix.symbols.at(last) == prefix.symbols.at(0) { run + 1 } else { 0 };
        if usize::from(run) == prefix.lead {
            match against_reversal(prefix.symbols.upto(last + 1 - prefix.lead).beyond(prefix.lead))
            {
                Ordering::Greater => return false,
                Ordering::Equal => palindrome = last as u16 + 1,
                Ordering::Less => {}
            }
        }
        self.runs.put(last, run);
        self.palindromes.put(last, palindrome);
        true
    }

    fn can_complete(&mut self, _: &Prefix) -> bool {
        true
    }

    #[inline]
    fn skips_fillers(&self) -> bool {
        true
    }

    #[inline]
    fn accepts(&self, word: &[u8], seen: usize) -> bool {
        // A constant word's fillers lengthen its palindrome, which changes nothing.
        let palindrome = self.palindromes.at(seen - 1);
        against_reversal(word.after(palindrome.into())) != Ordering::Greater
    }
}

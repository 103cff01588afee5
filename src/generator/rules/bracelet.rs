//! Bracelets, after Sawada, *Generating bracelets in constant amortized time*,
//! and Karim, Sawada, Alamgir and Husnine, *Generating bracelets with fixed
//! content*.
//!
//! A reflection can only be less than a necklace if it starts with the same
//! leading run. So a prefix is compared with its reversal only when it ends in
//! such a run, and is cut if the reversal is less. If they are equal the rest of
//! the word decides, and only the longest such palindrome (their r) matters.

use core::cmp::Ordering;

use crate::generator::walk::{Node, Rule};
use crate::support::slots::{Clamped, Slots};

pub(in crate::generator) struct Bracelet<'a> {
    /// For each prefix, the length of its closing run of the first symbol.
    pub runs: &'a mut [u16],
    /// For each prefix, the length of the longest palindrome it starts with.
    pub palindromes: &'a mut [u16],
}

#[inline(always)]
fn against_reversal(word: &[u8]) -> Ordering {
    let mut pairs = word.upto(word.len() / 2).iter().zip(word.iter().rev());
    pairs.find(|(a, b)| a != b).map_or(Ordering::Equal, |(a, b)| a.cmp(b))
}

impl Rule for Bracelet<'_> {
    #[inline(always)]
    fn push(&mut self, node: &Node) -> bool {
        let last = node.prefix.len() - 1;
        let (run, mut palindrome) = match last.checked_sub(1) {
            Some(before) => (self.runs.at(before), self.palindromes.at(before)),
            None => (0, 0),
        };
        let run = if node.prefix.at(last) == node.prefix.at(0) { run + 1 } else { 0 };
        if usize::from(run) == node.lead {
            match against_reversal(node.prefix.upto(last + 1 - node.lead).beyond(node.lead)) {
                Ordering::Greater => return false,
                Ordering::Equal => palindrome = last as u16 + 1,
                Ordering::Less => {}
            }
        }
        self.runs.put(last, run);
        self.palindromes.put(last, palindrome);
        true
    }

    #[inline(always)]
    fn accepts(&self, word: &[u8]) -> bool {
        let palindrome = self.palindromes.at(word.len() - 1);
        against_reversal(word.after(palindrome.into())) != Ordering::Greater
    }
}

//! Necklaces that avoid a substring, after Ruskey and Sawada, *Generating
//! necklaces and strings with forbidden substrings*.
//!
//! A Knuth-Morris-Pratt matcher runs along the prefix and cuts it at a match.
//! At a whole word it carries on round the join.

use crate::generator::walk::{Node, Rule};
use crate::support::slots::{Clamped, Slots};

pub(in crate::generator) struct Avoid<'a> {
    /// No longer than the word; empty if there is nothing to avoid.
    pub pattern: &'a [u8],
    pub top: u8,
    /// For each prefix of the pattern, the length of its longest border.
    pub borders: &'a mut [u16],
    /// For each prefix of the word, how much of the pattern it ends with.
    pub matched: &'a mut [u16],
}

impl Avoid<'_> {
    #[inline(always)]
    fn advance(&self, mut matched: usize, symbol: u8) -> usize {
        while self.pattern.at(matched) != symbol {
            match matched.checked_sub(1) {
                Some(last) => matched = self.borders.at(last).into(),
                None => return 0,
            }
        }
        matched + 1
    }

    /// A necklace of the two greatest symbols ends in the greater, so a match
    /// that starts on that symbol is certain long before the word is whole.
    #[inline(always)]
    fn is_doomed_at_join(&self, node: &Node) -> bool {
        let rest = self.pattern.beyond(1);
        node.prefix.len() == rest.len().max(node.lead + 1)
            && node.lead < node.prefix.len()
            && self.pattern.at(0) == self.top
            && node.prefix.at(0) + 1 == self.top
            && node.prefix.starts_with(rest)
    }
}

impl Rule for Avoid<'_> {
    fn start(&mut self) {
        self.borders.put(0, 0);
        for (last, &symbol) in self.pattern.iter().enumerate().skip(1) {
            let border = self.advance(self.borders.at(last - 1).into(), symbol);
            self.borders.put(last, border as u16);
        }
    }

    #[inline(always)]
    fn push(&mut self, node: &Node) -> bool {
        if self.pattern.is_empty() {
            return true;
        }
        let last = node.prefix.len() - 1;
        let before = last.checked_sub(1).map_or(0, |before| self.matched.at(before));
        let matched = self.advance(before.into(), node.prefix.at(last));
        self.matched.put(last, matched as u16);
        matched < self.pattern.len() && !self.is_doomed_at_join(node)
    }

    #[inline(always)]
    fn accepts(&self, word: &[u8]) -> bool {
        if self.pattern.is_empty() {
            return true;
        }
        let mut matched = usize::from(self.matched.at(word.len() - 1));
        for (wrapped, &symbol) in word.iter().enumerate() {
            if matched <= wrapped {
                break;
            }
            matched = self.advance(matched, symbol);
            if matched == self.pattern.len() {
                return false;
            }
        }
        true
    }
}

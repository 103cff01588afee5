//! The greatest necklace of a content.
//!
//! Start with each symbol as a Lyndon word of its own. Appending a greatest word to
//! each least one, until all are alike, leaves the necklace's root: {0, 0, 1, 1, 1, 2}
//! becomes {01, 02, 1, 1}, then {011, 02, 1}, {0111, 02} and {011102}. The least word
//! is always a prefix of the result.

use core::cmp::Ordering;

use crate::support::slots::{Clamped, Slots};

/// A multiset of Lyndon words, ascending, with one copy of each in `text`.
pub(crate) struct Greatest<'a> {
    text: &'a mut [u8],
    lengths: &'a mut [u16],
    counts: &'a mut [u16],
    distinct: usize,
    used: usize,
}

impl<'a> Greatest<'a> {
    /// Each array is as long as a word, and is only scratch.
    #[inline]
    pub fn new(text: &'a mut [u8], lengths: &'a mut [u16], counts: &'a mut [u16]) -> Self {
        Self { text, lengths, counts, distinct: 0, used: 0 }
    }

    #[inline]
    pub fn reborrow(&mut self) -> Greatest<'_> {
        Greatest::new(self.text, self.lengths, self.counts)
    }

    /// Whether the greatest necklace of `content`, repeated, is at least the Lyndon
    /// word `prefix`, repeated.
    pub fn reaches(&mut self, content: impl Iterator<Item = (u8, usize)>, prefix: &[u8]) -> bool {
        self.used = 0;
        for (symbol, count) in content {
            self.text.put(self.used, symbol);
            self.lengths.put(self.used, 1);
            self.counts.put(self.used, count as u16);
            self.used += 1;
        }
        self.distinct = self.used;
        loop {
            let least = self.text.upto(self.lengths.at(0).into());
            match least.at_most(prefix.len()).cmp(prefix.at_most(least.len())) {
                Ordering::Equal if least.len() < prefix.len() && self.distinct > 1 => self.merge(),
                Ordering::Equal => return least.len() >= prefix.len(),
                order => return order == Ordering::Greater,
            }
        }
    }

    fn merge(&mut self) {
        let last = self.distinct - 1;
        let (least_len, greatest_len) = (self.lengths.at(0), self.lengths.at(last));
        let (least, greatest) = (self.counts.at(0), self.counts.at(last));
        let (front, back) = (usize::from(least_len), usize::from(greatest_len));
        if least < greatest {
            self.append_copy(self.used - back, back);
        }
        self.move_end_to(front, back);
        if least <= greatest {
            self.lengths.put(0, least_len + greatest_len);
            self.counts.put(last, greatest - least);
            self.distinct -= usize::from(least == greatest);
            return;
        }
        // Too few to go round: the lengthened words become the second least.
        self.append_copy(0, front);
        self.move_end_to(front, front);
        self.counts.put(0, least - greatest);
        self.lengths.put(last, least_len + greatest_len);
        self.lengths.upto_mut(self.distinct).after_mut(1).roll_left(last - 1);
        self.counts.upto_mut(self.distinct).after_mut(1).roll_left(last - 1);
    }

    fn append_copy(&mut self, start: usize, len: usize) {
        let (used, free) = self.text.halves(self.used);
        self.used += free.copy_in(used.after(start).upto(len));
    }

    fn move_end_to(&mut self, position: usize, len: usize) {
        self.text.upto_mut(self.used).after_mut(position).roll_left(self.used - position - len);
    }
}

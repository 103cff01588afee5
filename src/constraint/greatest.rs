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

    /// As in Euclid's algorithm, a step that would repeat is made many times at once.
    fn merge(&mut self) {
        let last = self.distinct - 1;
        let (least, mut greatest) = (self.counts.at(0), self.counts.at(last));
        let (front, back) = (usize::from(self.lengths.at(0)), usize::from(self.lengths.at(last)));
        if least > greatest {
            return self.spread_least();
        }
        let mut added = 0;
        while greatest >= least {
            (greatest, added) = (greatest - least, added + back);
            if greatest > 0 {
                self.append_copy(self.used - back, back);
            }
        }
        self.move_end_to(front, added);
        self.lengths.put(0, (front + added) as u16);
        self.counts.put(last, greatest);
        self.distinct -= usize::from(greatest == 0);
    }

    /// Where the greatest words are too few to go round, they get a least one in front and
    /// become the second least. A whole round of that leaves the others in their order.
    fn spread_least(&mut self) {
        let (last, front) = (self.distinct - 1, usize::from(self.lengths.at(0)));
        let others: u16 = self.counts.upto(self.distinct).after(1).iter().sum();
        let (mut least, mut rounds) = (self.counts.at(0), 0);
        while least > others {
            (least, rounds) = (least - others, rounds + 1);
        }
        if rounds == 0 {
            self.move_end_to(front, self.lengths.at(last).into());
            self.lengths.upto_mut(self.distinct).after_mut(1).roll_left(last - 1);
            self.counts.upto_mut(self.distinct).after_mut(1).roll_left(last - 1);
            least -= self.counts.at(1);
        }
        let (lengthened, copies) = if rounds == 0 { (1, 1) } else { (last, rounds) };
        let mut start = front;
        for index in 1..lengthened + 1 {
            (0..copies).for_each(|_| self.append_copy(0, front));
            self.move_end_to(start, copies * front);
            let len = usize::from(self.lengths.at(index)) + copies * front;
            self.lengths.put(index, len as u16);
            start += len;
        }
        self.counts.put(0, least);
    }

    fn append_copy(&mut self, start: usize, len: usize) {
        let (used, free) = self.text.halves(self.used);
        self.used += free.copy_in(used.after(start).upto(len));
    }

    fn move_end_to(&mut self, position: usize, len: usize) {
        self.text.upto_mut(self.used).after_mut(position).roll_left(self.used - position - len);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::word::{is_necklace, lyndon_prefix_len};

    #[test]
    fn it_reaches_the_necklaces_of_a_content_and_nothing_greater() {
        const N: usize = 9;
        let spell = |code: u32| {
            core::array::from_fn::<_, N, _>(|at| (code >> (2 * (N - 1 - at)) & 3) as u8)
        };
        let content =
            |word: &[u8]| [0, 1, 2, 3].map(|symbol| word.iter().filter(|&&s| s == symbol).count());
        let (mut text, mut lengths, mut counts) = ([0; N], [0; N], [0; N]);
        let mut scratch = Greatest::new(&mut text, &mut lengths, &mut counts);
        // In descending order, the first necklace of each content is its greatest.
        let (mut is_met, mut above) = ([[[false; N + 1]; N + 1]; N + 1], None::<[u8; N]>);
        for word in (0..1 << (2 * N)).rev().map(spell).filter(|word| is_necklace(word)) {
            let counts @ [a, b, c, _] = content(&word);
            let mut reaches = |word: &[u8]| {
                let stock = (0..).zip(counts).filter(|entry| entry.1 > 0);
                scratch.reaches(stock, &word[..lyndon_prefix_len(word)])
            };
            assert!(reaches(&word), "{word:?}");
            if !core::mem::replace(&mut is_met[a][b][c], true) {
                assert!(above.is_none_or(|above| !reaches(&above)), "{word:?}");
            }
            above = Some(word);
        }
    }
}

//! The least binary de Bruijn sequence of an order up to 16, with each window in one
//! integer, first bit highest. It does what `window.rs` does for any order and alphabet,
//! in a few dozen bytes of stack.
//!
//! Positions are worked out modulo 2^16, which is exact for all that exist.

use crate::support::slots::Slots;

pub(super) const MAX_ORDER: u8 = 16;

/// `len` ones, for `len` up to 16.
pub(super) fn ones(len: u8) -> u16 {
    1_u16.checked_shl(len.into()).unwrap_or(0).wrapping_sub(1)
}

/// The first `kept` of a word's `len` bits.
pub(super) fn prefix(word: u16, len: u8, kept: u8) -> u16 {
    word.checked_shr((len - kept).into()).unwrap_or(0)
}

/// `word`, and after it `tail` of `len` bits.
pub(super) fn join(word: u16, tail: u16, len: u8) -> u16 {
    word.checked_shl(len.into()).unwrap_or(0) | tail
}

/// The Lyndon root of a necklace, and where it is in the sequence.
#[derive(Clone, Copy)]
pub(super) struct Root {
    pub necklace: u16,
    pub period: u8,
    pub start: u16,
}

/// The sequence of this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Least(pub u8);

impl Least {
    /// How many ones a window starts with.
    pub fn leading_ones(self, window: u16) -> u8 {
        let first_bit = ones(self.0) ^ ones(self.0 - 1);
        let (mut count, mut rest) = (0, window);
        while rest & first_bit != 0 {
            (count, rest) = (count + 1, rest << 1);
        }
        count
    }

    /// Where the first root starts whose necklace is not below this Lyndon word repeated.
    ///
    /// From there on there is a symbol for each string with no rotation below that. Such
    /// a string splits in one way into blocks: the Lyndon word itself, or a prefix of it
    /// with a last 0 raised to 1. Newton's identities count the cycles of blocks.
    fn start_of(self, lyndon: u16, len: u8) -> u16 {
        // From the highest bit down: whether there is a block of length 1, 2, ...
        let blocks = join(lyndon.wrapping_neg(), 0, MAX_ORDER - len);
        let mut cycles = [0_u16; MAX_ORDER as usize];
        let mut count = 0;
        for shorter in 0..usize::from(self.0) {
            let mut rest = blocks;
            count = 0_u16;
            for &earlier in cycles.upto(shorter).iter().rev() {
                if rest >> 15 != 0 {
                    count = count.wrapping_add(earlier);
                }
                rest <<= 1;
            }
            if rest >> 15 != 0 {
                count = count.wrapping_add(shorter as u16 + 1);
            }
            cycles.put(shorter, count);
        }
        ones(self.0).wrapping_sub(count).wrapping_add(1)
    }

    /// The position of a window.
    pub fn locate(self, window: u16) -> u16 {
        let (n, all) = (self.0, ones(self.0));
        let leading = self.leading_ones(window);
        let rest = window & ones(n - leading);
        if rest == 0 {
            // The sequence ends in ones, and starts with zeros.
            return 0_u16.wrapping_sub(leading.into()) & all;
        }
        let (mut least, mut turns, mut rotated) = (window, 0, window);
        for turn in 1..n {
            rotated = rotated << 1 & all | u16::from(rotated > all >> 1);
            if rotated < least {
                (least, turns) = (rotated, turn);
            }
        }
        // Either the leading ones end a root and the rest begins the next necklace, or
        // the window starts inside the root of its own necklace.
        let is_before = turns == leading;
        let (word, len) = if is_before { (rest, n - leading) } else { (least, n) };
        let repeats = |&period: &u8| word >> period == word & ones(len - period);
        let period = (1..len).find(repeats).unwrap_or(len);
        let start = self.start_of(prefix(word, len, period), period);
        start + u16::from(if is_before { 0 } else { period }) - u16::from(turns)
    }

    /// The root that holds a position: the greatest prenecklace that starts no later.
    pub fn root_at(self, position: u16) -> Root {
        let mut root = Root { necklace: 0, period: 1, start: 0 };
        for len in 1..self.0 + 1 {
            let repeated = root.necklace >> (root.period - 1) & 1;
            root.necklace = root.necklace << 1 | repeated;
            if repeated == 0 {
                let start = self.start_of(root.necklace | 1, len);
                if start <= position {
                    root = Root { necklace: root.necklace | 1, period: len, start };
                }
            }
        }
        root
    }

    /// The window at a position from which it does not wrap round.
    pub fn window_at(self, position: u16) -> u16 {
        let root = self.root_at(position);
        let own = root.period - (position - root.start) as u8;
        let next = self.root_at(root.start.saturating_add(root.period.into()));
        join(root.necklace & ones(own), prefix(next.necklace, self.0, self.0 - own), self.0 - own)
    }
}

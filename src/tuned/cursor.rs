//! Moving from block to block without the machine.
//!
//! Within a word's second half the walk is simple. Raising a symbol makes a Lyndon
//! prefix longer than half the word, so no word below it is periodic, and its
//! periodic extension is just the start of the word.

use super::tails::{Tails, count_below};
use crate::arith::{divides, low_bits};
use crate::generate::state::Head;
use crate::slots::Slots;
use crate::spec::{Object, Order};
use crate::word::lyndon_prefix_len;

/// For bracelets, how far above a block the cursor may climb. The machine is
/// slower, but it prunes on reversals.
const BRACELET_REACH: u32 = 3;

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Cursor {
    /// The block's prefix, left-aligned, and what its tails contain.
    prefix: u64,
    signature: u64,
    n: u32,
    bits: u32,
    /// The length of the prefix, and of the part of it that is the machine's to change.
    split: u32,
    fixed: u32,
    /// The range of tails still to come.
    next: u32,
    end: u32,
}

impl Cursor {
    pub const EMPTY: Self =
        Self { prefix: 0, signature: 0, n: 1, bits: 1, split: 0, fixed: 0, next: 0, end: 0 };

    /// The cursor just after a word that the machine has found.
    #[inline]
    pub fn after(head: &Head, symbols: &[u8], word: u64, tails: &mut Tails) -> Self {
        let (n, bits) = (u32::from(head.n), head.bits());
        let prefix = word << (64 - n * bits);
        let alone = Self { prefix, n, bits, split: n, fixed: n, ..Self::EMPTY };
        // A shard owns only the subtree under its prefix.
        let owned = if head.shard.is_whole() || head.owned != 0 { head.owned.into() } else { n };
        let mut cursor = Self { fixed: owned.max(n.div_ceil(2)), ..alone };
        while cursor.split > cursor.fixed {
            let signature = cursor.signature + tails.unit(symbols.at(cursor.split as usize - 1));
            if !tails.is_small(signature, n - cursor.split + 1) {
                break;
            }
            (cursor.signature, cursor.split) = (signature, cursor.split - 1);
        }
        let tail_bits = (n - cursor.split) * bits;
        let tail = word & ((1 << tail_bits) - 1);
        cursor.prefix = (word - tail) << (64 - n * bits);
        let (mut low, mut high) = (tail + 1, u64::MAX);
        if head.order == Order::Revlex {
            // The block ends at the prefix's periodic extension. If that is a
            // word too, the machine lists the block itself.
            let period = lyndon_prefix_len(symbols.upto(cursor.split as usize));
            if divides(period, head.len()) || head.object == Object::Prenecklaces {
                return alone;
            }
            let extension =
                symbols.upto(period).iter().cycle().take(head.len()).skip(cursor.split as usize);
            (low, high) =
                (extension.fold(0, |low, &symbol| (low << bits) | u64::from(symbol)) + 1, tail);
            cursor.fixed = cursor.split;
        } else if head.object.is_bracelet() {
            cursor.fixed = cursor.fixed.max(cursor.split.saturating_sub(BRACELET_REACH));
        }
        if !cursor.open(tails, low) {
            return alone;
        }
        if high != u64::MAX {
            cursor.end =
                cursor.next + count_below(tails.entries(cursor.next, cursor.end), high) as u32;
        }
        cursor
    }

    /// Looks up the block's tails from `low` up. False if the cache cannot hold them.
    #[inline(always)]
    fn open(&mut self, tails: &mut Tails, low: u64) -> bool {
        let Some((start, end)) = tails.range(self.signature, self.n - self.split, self.prefix)
        else {
            return false;
        };
        (self.next, self.end) = (start + count_below(tails.entries(start, end), low) as u32, end);
        true
    }

    /// The length of the prefix whose words are all done once `advance` fails.
    pub fn fixed(&self) -> usize {
        self.fixed as usize
    }

    #[inline(always)]
    pub fn split(&self) -> u32 {
        self.split
    }

    /// The block's prefix, in its place in a packed word.
    #[inline(always)]
    pub fn prefix(&self) -> u64 {
        self.prefix >> (64 - self.n * self.bits)
    }

    #[inline(always)]
    pub fn has_words(&self) -> bool {
        self.next < self.end
    }

    /// Takes at most `wanted` tails from the front of the block, or from its back.
    #[inline(always)]
    pub fn take<'t>(&mut self, tails: &'t Tails, wanted: usize, descending: bool) -> &'t [u32] {
        let count = ((self.end - self.next) as usize).min(wanted) as u32;
        if descending {
            self.end -= count;
            return tails.entries(self.end, self.end + count);
        }
        self.next += count;
        tails.entries(self.next - count, self.next)
    }

    /// How far the symbol at `position` is from the low end of the prefix.
    #[inline(always)]
    fn shift(&self, position: u32) -> u32 {
        64 - (position + 1) * self.bits
    }

    #[inline(always)]
    fn symbol(&self, position: u32) -> u8 {
        ((self.prefix >> self.shift(position)) & low_bits(self.bits)) as u8
    }

    /// Moves to the next block that has words, if there is one within reach.
    #[inline(always)]
    pub fn advance(&mut self, tails: &mut Tails) -> bool {
        while self.split > self.fixed {
            self.split -= 1;
            let old = self.symbol(self.split);
            self.prefix ^= u64::from(old) << self.shift(self.split);
            self.signature += tails.unit(old);
            let (mut low, mut period) = (usize::from(old) + 1, self.split + 1);
            while let Some(symbol) = tails.least_from(self.signature, low) {
                self.prefix |= u64::from(symbol) << self.shift(self.split);
                self.signature -= tails.unit(symbol);
                self.split += 1;
                period = if usize::from(symbol) > low { self.split } else { period };
                let (len, matched) = (self.n - self.split, self.split - period);
                if tails.is_small(self.signature, len) {
                    let extension =
                        self.prefix << (matched * self.bits) >> 1 >> (63 - len * self.bits);
                    // With no symbols left, a prefix that has just been raised is a word.
                    let least = extension + u64::from(len + matched > 0) * (1 - tails.open());
                    if self.open(tails, least) {
                        if self.has_words() {
                            return true;
                        }
                        break;
                    }
                }
                low = self.symbol(matched).into();
            }
        }
        false
    }
}

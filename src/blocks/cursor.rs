//! Moving from block to block without the machine.
//!
//! Within a word's second half the walk is simple. Raising a symbol makes a Lyndon
//! prefix longer than half the word, so no word below it is periodic, and a block
//! is all the tails above the prefix's periodic extension.

use super::tails::{Tails, count_below};
use crate::machine::Machine;
use crate::spec::Order;
use crate::support::arith::{low_bits, quotient};
use crate::support::slots::Slots;

/// For bracelets, how far above a block the cursor may climb. The machine is
/// slower, but it prunes on reversals.
const BRACELET_REACH: u32 = 3;

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Cursor {
    /// The block's prefix, left-aligned, and what its tails contain.
    prefix: u64,
    signature: u64,
    /// In descending order, bit i says that the first i + 1 symbols are a Lyndon word.
    lyndon: u64,
    n: u32,
    bits: u32,
    /// The length of the prefix, and of the part of it that is the machine's to change.
    split: u32,
    fixed: u32,
    /// The range of tails still to come.
    next: u32,
    end: u32,
}

/// A bit for each prefix of a prenecklace that is a Lyndon word.
fn lyndon_prefixes(symbols: &[u8]) -> u64 {
    let (mut lyndon, mut period) = (1, 1);
    for (position, &symbol) in symbols.iter().enumerate().skip(1) {
        if symbol > symbols.at(position - period) {
            (lyndon, period) = (lyndon | 1 << position, position + 1);
        }
    }
    lyndon
}

impl Cursor {
    pub const EMPTY: Self = Self {
        prefix: 0,
        signature: 0,
        lyndon: 0,
        n: 1,
        bits: 1,
        split: 0,
        fixed: 0,
        next: 0,
        end: 0,
    };

    /// The cursor just after a word that the machine has found.
    #[inline]
    pub fn after(machine: &Machine, word: u64, tails: &mut Tails) -> Self {
        let (head, symbols) = (machine.shape(), machine.symbols());
        let (n, bits) = (u32::from(head.n), head.bits());
        let prefix = word << (64 - n * bits);
        let alone = Self { prefix, n, bits, split: n, fixed: n, ..Self::EMPTY };
        // A shard owns only the subtree under its prefix.
        let owned = machine.owned_len() as u32;
        let mut cursor = Self { fixed: owned.max(n.div_ceil(2)), ..alone };
        let is_descending = head.order == Order::Revlex;
        if is_descending {
            // Periodic children come last here, and periodic words are the machine's to
            // find. If one may lie ahead, the cursor stays below the next Lyndon prefix.
            cursor.lyndon = lyndon_prefixes(symbols);
            let period = 64 - (cursor.lyndon & low_bits(cursor.fixed)).leading_zeros();
            let (root, times) =
                (symbols.upto(period as usize), quotient(head.len(), period as usize));
            let signature = |symbols: &[u8]| {
                symbols.iter().fold(0_u64, |sum, &symbol| sum.wrapping_add(tails.unit(symbol)))
            };
            if times * root.len() == head.len()
                && signature(root).wrapping_mul(times as u64) == signature(symbols)
            {
                cursor.fixed += (cursor.lyndon >> 1 >> (cursor.fixed - 1)).trailing_zeros() + 1;
            }
            if cursor.fixed >= n {
                return alone;
            }
        }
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
        cursor.lyndon &= low_bits(cursor.split);
        if head.object.is_bracelet() {
            cursor.fixed = cursor.fixed.max(cursor.split.saturating_sub(BRACELET_REACH));
        }
        if !is_descending {
            return if cursor.open(tails, tail + 1) { cursor } else { alone };
        }
        if !cursor.try_open(cursor.period(), tails) {
            return alone;
        }
        cursor.end = cursor.next + count_below(tails.entries(cursor.next, cursor.end), tail) as u32;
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

    /// The length of the prefix whose words are all done once the cursor can move no further.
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
    fn has_words(&self) -> bool {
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

    #[inline(always)]
    fn period(&self) -> u32 {
        64 - self.lyndon.leading_zeros()
    }

    /// Gives the prefix's last symbol back to the tail.
    #[inline(always)]
    fn pop(&mut self, tails: &Tails) -> u8 {
        self.split -= 1;
        let symbol = self.symbol(self.split);
        self.prefix ^= u64::from(symbol) << self.shift(self.split);
        self.signature += tails.unit(symbol);
        symbol
    }

    #[inline(always)]
    fn push(&mut self, symbol: u8, tails: &Tails) {
        self.prefix |= u64::from(symbol) << self.shift(self.split);
        self.signature -= tails.unit(symbol);
        self.split += 1;
    }

    /// Opens the prefix's block if its tails are few enough.
    #[inline(always)]
    fn try_open(&mut self, period: u32, tails: &mut Tails) -> bool {
        let (len, matched) = (self.n - self.split, self.split - period);
        tails.is_small(self.signature, len) && {
            let (mut repeated, mut known) = (self.prefix << (matched * self.bits), period);
            // Only in descending order can the period be shorter than the tail.
            while known < len {
                (repeated, known) = (repeated | repeated >> (known * self.bits), 2 * known);
            }
            let extension = repeated >> 1 >> (63 - len * self.bits);
            // With no symbols left, a prefix that has just been raised is a word.
            self.open(tails, extension + u64::from(len + matched > 0) * (1 - tails.open()))
        }
    }

    /// Moves up to the next block that has words, if there is one within reach.
    #[inline(always)]
    pub fn ascend(&mut self, tails: &mut Tails) -> bool {
        while self.split > self.fixed && !self.has_words() {
            let mut low = usize::from(self.pop(tails)) + 1;
            let mut period = self.split + 1;
            while let Some(symbol) = tails.least_from(self.signature, low) {
                self.push(symbol, tails);
                period = if usize::from(symbol) > low { self.split } else { period };
                if self.try_open(period, tails) {
                    break;
                }
                low = self.symbol(self.split - period).into();
            }
        }
        self.has_words()
    }

    /// The same, downwards.
    #[inline(never)]
    pub fn descend(&mut self, tails: &mut Tails) -> bool {
        while self.split > self.fixed && !self.has_words() {
            let mut high = self.pop(tails).checked_sub(1);
            self.lyndon &= low_bits(self.split);
            while let Some(symbol) = high.and_then(|high| tails.greatest_to(self.signature, high)) {
                let low = self.symbol(self.split - self.period());
                if symbol < low {
                    break;
                }
                self.lyndon |= u64::from(symbol > low) << self.split;
                self.push(symbol, tails);
                if self.try_open(self.period(), tails) {
                    break;
                }
                high = Some(u8::MAX);
            }
        }
        self.has_words()
    }
}

//! Dropping from a block the necklaces that a reflection undercuts.
//!
//! The machine has already pruned the block's prefix on its reversals. Here all
//! n reflections of a word are compared with it at once, a bit at a time, with one
//! bit of a mask for each. Few are still level after the first dozen bits, and
//! those are the same for the whole block, so the comparison vectorises.

use crate::machine;
use crate::support::arith::low_bits;
use crate::support::slots::Slots;

const LANES: usize = 32;
/// Bits compared in vectors after the leading run.
const DECIDING_BITS: u32 = 11;

pub(super) struct Shape {
    pub width: u32,
    bits: u32,
    /// The lowest bit of each symbol.
    pub starts: u64,
    /// The block's prefix, in place.
    pub prefix: u64,
    /// How many symbols of it to compare in vectors.
    pub shared: u32,
}

impl Shape {
    #[inline(always)]
    pub fn new(head: &machine::Shape, prefix: u64, split: u32) -> Self {
        let (bits, width) = (head.bits(), head.bits() * u32::from(head.n));
        let starts = low_bits(width).checked_div(low_bits(bits)).unwrap_or(0);
        let aligned = prefix << (64 - width);
        let lead = (aligned ^ (aligned << bits)).leading_zeros().checked_div(bits).unwrap_or(0) + 1;
        let shared = (lead + DECIDING_BITS.div_ceil(bits.max(1))).min(split);
        Self { width, bits, starts, prefix, shared }
    }

    /// For each bit of the first `len` symbols of `key`: how far right to rotate a
    /// word to see that bit of every reflection, and the bit itself as a mask.
    #[inline(always)]
    pub fn steps(&self, key: u64, len: u32) -> impl Iterator<Item = (u32, u64)> + use<> {
        let (mut key, bits) = (key << (64 - self.width), self.bits);
        let (mut symbol, mut bit) = (0, bits);
        (0..len * bits).map(move |_| {
            (symbol, bit) = if bit == 0 { (symbol + bits, bits - 1) } else { (symbol, bit - 1) };
            let expected = ((key as i64) >> 63) as u64;
            key <<= 1;
            (symbol + bit, expected)
        })
    }

    /// Compares each reflection's first `len` symbols with those of `key`. Gives,
    /// for each word, the reflections that are less and those still level.
    #[inline(always)]
    fn compare<const N: usize>(
        &self,
        words: &[u64; N],
        key: u64,
        len: u32,
    ) -> ([u64; N], [u64; N]) {
        let (mut less, mut level) = ([0; N], [self.starts; N]);
        for (right, expected) in self.steps(key, len) {
            let left = (self.width - right) % 64;
            for lane in 0..N {
                let differs = ((words[lane] >> right) | (words[lane] << left)) ^ expected;
                less[lane] |= level[lane] & differs & expected;
                level[lane] &= !differs;
            }
            if N == 1 && level.iter().all(|&mask| mask == 0) {
                break;
            }
        }
        (less, level)
    }

    #[inline(never)]
    pub fn is_bracelet(&self, word: u64) -> bool {
        self.compare(&[word], word, self.width.checked_div(self.bits).unwrap_or(0)).0 == [0]
    }

    /// Moves the bracelets to the front, and returns how many there are.
    #[inline(always)]
    pub fn keep(&self, words: &mut [u64]) -> usize {
        let (mut read, mut kept) = (0, 0);
        while read < words.len() {
            let mut lanes = [0; LANES];
            let count = match words.after(read).first_chunk() {
                Some(chunk) => {
                    lanes = *chunk;
                    LANES
                }
                None => lanes.copy_in(words.after(read)),
            };
            let (less, level) = self.compare(&lanes, self.prefix, self.shared);
            let (mut passed, mut tied) = (0_u32, 0_u32);
            for lane in 0..LANES {
                passed |= u32::from(less[lane] == 0) << lane;
                tied |= u32::from(level[lane] != 0) << lane;
            }
            passed &= low_bits(count as u32) as u32;
            tied &= passed;
            while tied != 0 {
                let lane = tied.trailing_zeros();
                passed ^= u32::from(!self.is_bracelet(lanes.at(lane as usize))) << lane;
                tied &= tied - 1;
            }
            for (lane, &word) in lanes.upto(count).iter().enumerate() {
                words.put(kept, word);
                kept += (passed >> lane) as usize & 1;
            }
            read += count;
        }
        kept
    }
}

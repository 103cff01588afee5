//! Dropping the packed bracelets that a multiplier lowers.
//!
//! An image reads the word with a stride, from any start. All starts compete with the
//! word at once, as the bits of a mask: the next bit of every image is the word rotated
//! by one more stride. Few are still level after a dozen bits, and neighbours in a list
//! share those, so the comparison vectorises. Each stride sees only the words that the
//! ones before have spared.

use crate::machine::Shape;
use crate::simd::Isa;
use crate::support::arith::{add_mod, gcd};
use crate::support::slots::{Clamped, Slots};

const LANES: usize = 16;

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Multipliers {
    /// A bit for each unit from 2 to n / 2, which stands for its negative too.
    units: u64,
    /// The lowest bit of each symbol.
    starts: u64,
    width: u32,
    bits: u32,
}

#[inline(always)]
fn any(masks: &[u64]) -> bool {
    masks.iter().fold(0, |all, mask| all | mask) != 0
}

impl Multipliers {
    pub const NONE: Self = Self { units: 0, starts: 0, width: 0, bits: 0 };

    /// For words that pack.
    pub fn of(shape: &Shape) -> Self {
        let (n, bits) = (shape.len(), shape.bits());
        let units = (2..n / 2 + 1).filter(|&unit| gcd(unit, n) == 1);
        let starts = (0..n as u32).fold(0, |starts, symbol| starts | 1 << (symbol * bits));
        let units = units.fold(0, |units, unit| units | 1 << unit);
        Self { units, starts, width: n as u32 * bits, bits }
    }

    /// Moves the charms among some sorted bracelets to the front, and returns how many there are.
    #[inline]
    pub fn keep(&self, isa: Isa, words: &mut [u64]) -> usize {
        if self.units == 0 {
            return words.len();
        }
        isa.enable(
            #[inline(always)]
            |_| {
                let (mut units, mut len) = (self.units, words.len());
                while units != 0 && len > 0 {
                    let stride = units.trailing_zeros() * self.bits;
                    len = self.keep_under(stride, words.upto_mut(len));
                    len = self.keep_under(self.width - stride, words.upto_mut(len));
                    units &= units - 1;
                }
                len
            },
        )
    }

    #[inline(always)]
    fn keep_under(&self, stride: u32, words: &mut [u64]) -> usize {
        let (mut read, mut kept) = (0, 0);
        while read < words.len() {
            let (mut batch, count) = match words.after(read).first_chunk() {
                Some(&batch) => (batch, LANES),
                None => ([words.at(read); LANES], words.len() - read),
            };
            if count < LANES {
                batch.copy_what_fits(words.after(read));
            }
            let differing = batch.at(0) ^ batch.at(count - 1);
            let shared = (differing.leading_zeros() + self.width - 64).min(self.width);
            let (mut less, level) = self.compare(&batch, stride, shared);
            if any(&level) {
                for ((&word, less), level) in batch.iter().zip(&mut less).zip(level) {
                    if level != 0 && *less == 0 {
                        *less = self.compare_alone(word, stride);
                    }
                }
            }
            for (&word, less) in batch.upto(count).iter().zip(less) {
                words.put(kept, word);
                kept += usize::from(less == 0);
            }
            read += count;
        }
        kept
    }

    #[inline(never)]
    fn compare_alone(&self, word: u64, stride: u32) -> u64 {
        let ([less], _) = self.compare(&[word], stride, self.width);
        less
    }

    /// Compares the images of words with the first `shared` bits, which the words share.
    /// Gives for each the starts that are less, and those that are still level.
    #[inline(always)]
    fn compare<const N: usize>(
        &self,
        words: &[u64; N],
        stride: u32,
        shared: u32,
    ) -> ([u64; N], [u64; N]) {
        let (mut less, mut level) = ([0; N], [self.starts; N]);
        let mut key = words.at(0) << (64 - self.width);
        let (mut symbol, mut bit) = (0, self.bits);
        for step in 0..shared {
            if bit == 0 {
                symbol = add_mod(symbol as usize, stride as usize, self.width as usize) as u32;
                bit = self.bits;
            }
            bit -= 1;
            let (right, left) = (symbol + bit, (self.width - symbol - bit) % 64);
            let ones = words.iter().map(|word| word >> right | word << left);
            if key >> 63 == 0 {
                level.iter_mut().zip(ones).for_each(|(level, ones)| *level &= !ones);
            } else {
                for ((less, level), ones) in less.iter_mut().zip(&mut level).zip(ones) {
                    (*less, *level) = (*less | *level & !ones, *level & ones);
                }
            }
            key <<= 1;
            if step % 2 == 1 && step > 10 && !any(&level) {
                break;
            }
        }
        (less, level)
    }
}

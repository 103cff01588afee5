//! Where packed words differ.

use super::Isa;
use crate::support::packed::symbols_in;
use crate::support::slots::Clamped;

/// Packed words, and how much of their start they all share.
#[derive(Clone, Copy)]
pub struct Batch<'a> {
    pub words: &'a [u64],
    /// The highest bit that is not alike in all of them, or 0.
    pub highest_change: u32,
}

impl<'a> Batch<'a> {
    /// Words that ascend or descend share whatever their first and last do.
    #[inline]
    pub fn new(isa: Isa, words: &'a [u64], are_sorted: bool) -> Self {
        let [first, last] = [words.first(), words.last()].map(|word| word.copied().unwrap_or(0));
        let differences = match are_sorted {
            true => first ^ last,
            false => isa.enable(
                #[inline(always)]
                |_| words.iter().fold(0, |all, word| all | (word ^ first)),
            ),
        };
        Self { words, highest_change: (differences | 1).ilog2() }
    }
}

/// For words of `n` symbols of `bits` bits, of which `batch` has the packed ends. Writes
/// where each but the first differs from the word before.
pub fn first_changes(isa: Isa, batch: Batch, n: usize, bits: u32, out: &mut [u8]) {
    const EXACT: u32 = f32::MANTISSA_DIGITS;
    let Batch { words, highest_change } = batch;
    let (last, are_close) = ((n as u8).wrapping_sub(1), highest_change < EXACT);
    let position = move |bit: u32| last.wrapping_sub(symbols_in(bit % 64, bits) as u8);
    // Few vector units count zeros, but all convert to floats, whose exponent says the same.
    let highest = |value: u64| ((value as i32 as f32).to_bits() >> (EXACT - 1)).wrapping_sub(127);
    isa.enable(
        #[inline(always)]
        move |_| {
            let pairs = out.iter_mut().zip(words.iter().zip(words.beyond(1)));
            if are_close {
                pairs.for_each(|(slot, (a, b))| *slot = highest(a ^ b) as u8);
            } else {
                pairs.for_each(|(slot, (a, b))| *slot = highest_bit(a ^ b) as u8);
            }
            // Bytes fill a vector better than words do.
            let bits = out.iter_mut().take(words.len().saturating_sub(1));
            bits.for_each(|slot| *slot = position((*slot).into()));
        },
    );
}

/// By the exponents of its two halves.
#[inline(always)]
fn highest_bit(value: u64) -> u32 {
    const MANTISSA: u32 = f64::MANTISSA_DIGITS - 1;
    // Under these exponents, the mantissa's last bit is worth 1 and 2^32.
    const LOW: f64 = (1_u64 << MANTISSA) as f64;
    const HIGH: f64 = LOW * (1_u64 << 32) as f64;
    let exact = |half: u64, scale: f64| f64::from_bits(scale.to_bits() | half) - scale;
    let (low, high) = (exact(value & u64::from(u32::MAX), LOW), exact(value >> 32, HIGH));
    let greater = if high > low { high } else { low };
    ((greater.to_bits() >> MANTISSA) as u32).wrapping_sub(f64::MAX_EXP as u32 - 1)
}

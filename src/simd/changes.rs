//! Where packed words differ.

use super::Isa;
use crate::support::packed::symbols_in;
use crate::support::slots::Clamped;

/// The bits that are not alike in all the words.
#[inline]
pub fn differences(isa: Isa, words: &[u64]) -> u64 {
    let first = words.first().copied().unwrap_or(0);
    isa.enable(
        #[inline(always)]
        |_| words.iter().fold(0, |all, word| all | (word ^ first)),
    )
}

/// For words of `n` symbols of `bits` bits, of which `words` has the packed ends. Writes
/// where each but the first differs from the word before.
pub fn first_changes(isa: Isa, words: &[u64], n: usize, bits: u32, out: &mut [u8]) {
    const EXACT: u32 = f32::MANTISSA_DIGITS;
    let (last, are_close) = ((n as u8).wrapping_sub(1), differences(isa, words) >> EXACT == 0);
    let position = move |bit: u32| last.wrapping_sub(symbols_in(bit % 64, bits) as u8);
    // Few vector units count zeros, but all convert to floats, whose exponent says the same.
    let highest = |value: u64| ((value as i32 as f32).to_bits() >> (EXACT - 1)).wrapping_sub(127);
    isa.enable(
        #[inline(always)]
        move |_| {
            let pairs = out.iter_mut().zip(words.iter().zip(words.beyond(1)));
            if are_close {
                pairs.for_each(|(slot, (a, b))| *slot = position(highest(a ^ b)));
            } else {
                pairs.for_each(|(slot, (a, b))| *slot = position(highest_bit(a ^ b)));
            }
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

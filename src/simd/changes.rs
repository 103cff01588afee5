//! Where each of some packed words first differs from the word before.

use super::{Isa, Simd};
use crate::support::packed::symbols_in;
use crate::support::slots::Clamped;

/// For words of `n` symbols of `bits` bits, of which `words` has the packed ends. Writes
/// a position for each word but the first.
pub fn first_changes(isa: Isa, words: &[u64], n: usize, bits: u32, out: &mut [u8]) {
    let last = (n as u8).wrapping_sub(1);
    isa.enable(
        #[inline(always)]
        move |isa| {
            let differences = words.iter().zip(words.beyond(1)).map(|(a, b)| a ^ b);
            for (slot, difference) in out.iter_mut().zip(differences) {
                let bit = match isa.width() {
                    Simd::Avx512 => 63 ^ difference.leading_zeros(),
                    Simd::Avx2 | Simd::Neon | Simd::Portable => highest_bit(difference),
                };
                *slot = last.wrapping_sub(symbols_in(bit % 64, bits) as u8);
            }
        },
    );
}

/// Read from the exponent of a float, since few vector units count zeros.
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

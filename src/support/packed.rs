//! Words in a `u64`: right-aligned, first symbol most significant.

use crate::support::arith::low_bits;

/// Packs a word that fits 64 bits.
#[inline]
pub(crate) fn pack(word: &[u8], bits: u32) -> u64 {
    let (eights, rest) = word.as_chunks::<8>();
    let front = eights.iter().fold(0_u64, |packed, &eight| {
        // Close the gaps between single symbols, then pairs, then fours.
        let mut lanes = u64::from_be_bytes(eight);
        for (level, mask) in
            [0x00ff_00ff_00ff_00ff, 0x0000_ffff_0000_ffff, 0xffff_ffff].into_iter().enumerate()
        {
            lanes = (lanes & mask) | ((lanes & !mask) >> ((8 - bits) << level));
        }
        (packed << (4 * bits) << (4 * bits)) | lanes
    });
    rest.iter().fold(front, |packed, &symbol| (packed << bits) | u64::from(symbol))
}

/// The symbols of a packed word, as bytes.
pub(crate) fn unpack(packed: u64, n: usize, bits: u32) -> heapless::Vec<u8, 64> {
    let mut word = heapless::Vec::new();
    symbols(packed, n, bits).try_for_each(|symbol| word.push(symbol)).ok();
    word
}

/// The first position at which two packed words differ.
#[inline(always)]
pub(crate) fn first_difference(a: u64, b: u64, n: usize, bits: u32) -> u8 {
    symbols_in((a ^ b).leading_zeros() - (64 - n as u32 * bits), bits) as u8
}

/// The whole symbols in `width` bits, which is at most 64.
#[inline(always)]
pub(crate) fn symbols_in(width: u32, bits: u32) -> u32 {
    // Dividing by multiplying is exact for so few, and vectorises.
    (width * (1024_u32.checked_div(bits).unwrap_or(0) + 1)) >> 10
}

/// The `n` symbols of a packed word.
#[inline]
pub(crate) fn symbols(
    packed: u64,
    n: usize,
    bits: u32,
) -> impl DoubleEndedIterator<Item = u8> + Clone {
    (0..n as u32).rev().map(move |index| ((packed >> (index * bits)) & low_bits(bits)) as u8)
}

//! Lines in one vector of AVX-512, where a [stencil](super::stencil) would take two stores, or
//! cannot hold the names.
//!
//! Each byte is a constant or a look-up in 64 bytes. Where a name may have two, every name has
//! two places, and the empty ones are then squeezed out: `3. 11 0.` becomes `3 11 0`.

use super::{Isa, Simd, dispatch};
use crate::support::slots::Slots;

/// The bytes in a vector, and so the most in a line and in all the names.
pub(crate) const LONGEST: usize = if cfg!(necklace_table) { 64 } else { 0 };
/// Where in `names` the second bytes start, if there are any.
const SECONDS: u8 = 32;

#[derive(Clone)]
#[repr(C)]
pub(crate) struct Ragged {
    /// A bit for each byte of a line that is part of a name. With none, there is no kernel.
    named: u64,
    /// The same for their second bytes.
    seconds: u64,
    /// The most bytes in a line.
    len: usize,
    /// The first byte of each name, and then the second or 0.
    names: [u8; LONGEST],
    /// For each byte of a line: the constant, or the lowest bit of its symbol.
    bytes: [u8; LONGEST],
}

impl Ragged {
    pub const EMPTY: Self = Self { named: 0, seconds: 0, len: 0, names: [0; _], bytes: [0; _] };

    pub fn is_ready(&self) -> bool {
        self.named != 0
    }

    /// Lays out lines like `line`. `symbols` gives where each name's `places` start in that, and
    /// its symbol's lowest bit in the word. `None` if the CPU or the names do not suit.
    pub fn new<'a>(
        isa: Isa,
        (bits, places): (u32, usize),
        name: impl Fn(u8) -> &'a [u8],
        line: &[u8],
        symbols: impl Iterator<Item = (usize, u32)>,
    ) -> Option<Self> {
        let fits = matches!((places, bits), (1, ..=6) | (2, ..=5));
        (fits && isa.width() == Simd::Avx512).then_some(())?;
        let (mut ragged, ones) = (Self { len: line.len(), ..Self::EMPTY }, (1 << bits) - 1);
        for (fetched, slot) in (0..).zip(&mut ragged.names) {
            *slot = match *name(fetched & ones) {
                [only] if places == 1 => only,
                [first @ 1..=255] | [first @ 1..=255, 1..=255] if fetched < SECONDS => first,
                [1..=255] => 0,
                [1..=255, second @ 1..=255] => second,
                _ => return None,
            };
        }
        let bytes = ragged.bytes.get_mut(..line.len())?;
        bytes.copy_in(line);
        for (byte, bit) in symbols {
            bytes.get_mut(byte..byte + places)?.fill(bit as u8);
            ragged.seconds |= (places as u64 & 2) << byte;
            ragged.named |= ragged.seconds | 1 << byte;
        }
        // With two places, every 0 is squeezed out.
        let is_kept = |(at, &byte): (usize, &u8)| byte != 0 || ragged.named >> at & 1 == 1;
        (places == 1 || line.iter().enumerate().all(is_kept)).then_some(ragged)
    }

    /// Writes a line for each word, for which `out` has room, and gives their length.
    pub fn stamp(&self, isa: Isa, words: &[u64], out: &mut [u8]) -> usize {
        dispatch!(isa, Avx512 => x86::stamp(self, words, out));
        let _ = (words, out);
        0
    }
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use core::arch::x86_64::*;

    use super::{Ragged, SECONDS};
    use crate::support::arith::low_bits;
    use crate::support::slots::{Clamped, Slots};

    #[target_feature(enable = "avx512f,avx512vl,avx512bw,avx512vbmi,avx512vbmi2,popcnt")]
    pub(super) fn stamp(ragged: &Ragged, words: &[u64], out: &mut [u8]) -> usize {
        let (Some(names), Some(bytes)) =
            (ragged.names.first_chunk::<64>(), ragged.bytes.first_chunk::<64>())
        else {
            return 0;
        };
        // SAFETY: each array is one vector long.
        let (names, bytes) = unsafe {
            (_mm512_loadu_si512(names.as_ptr().cast()), _mm512_loadu_si512(bytes.as_ptr().cast()))
        };
        let halves = _mm512_maskz_set1_epi8(ragged.seconds, SECONDS as i8);
        let render = |word: u64| {
            let fetched = _mm512_multishift_epi64_epi8(bytes, _mm512_set1_epi64(word as i64));
            if ragged.seconds == 0 {
                return (
                    _mm512_mask_permutexvar_epi8(bytes, ragged.named, fetched, names),
                    ragged.len,
                );
            }
            let symbols = _mm512_and_si512(fetched, _mm512_set1_epi8(SECONDS as i8 - 1));
            let indices = _mm512_or_si512(symbols, halves);
            let padded = _mm512_mask_permutexvar_epi8(bytes, ragged.named, indices, names);
            let used = _mm512_test_epi8_mask(padded, padded);
            (_mm512_maskz_compress_epi8(used, padded), used.count_ones() as usize)
        };
        let roomy = out.len().saturating_sub(64).checked_div(ragged.len).unwrap_or(0);
        let (inside, mut filled) = (low_bits(ragged.len as u32), 0);
        for &word in words.at_most(roomy) {
            let ((line, len), slot) = (render(word), out.as_mut_ptr().wrapping_add(filled));
            // SAFETY: no line is longer than `ragged.len`, so a vector fits after these starts.
            unsafe {
                match ragged.len {
                    ..=32 => _mm256_storeu_si256(slot.cast(), _mm512_castsi512_si256(line)),
                    _ => _mm512_mask_storeu_epi8(slot.cast(), inside, line),
                }
            }
            filled += len;
        }
        for &word in words.beyond(roomy) {
            let ((line, len), mut text) = (render(word), [0; 64]);
            // SAFETY: the array is one vector long.
            unsafe { _mm512_storeu_si512(text.as_mut_ptr().cast(), line) };
            filled += out.after_mut(filled).copy_in(text.upto(len));
        }
        filled
    }
}

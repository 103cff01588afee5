//! Lines that are one shuffle of a packed word.
#![allow(unsafe_code)]

use super::room;
use crate::simd::{Isa, dispatch};
use crate::support::arith::low_bits;
use crate::support::slots::{Clamped, Slots};
use crate::text::{Glyph, Layout};

/// A line as vectors: where each byte comes from. Names of one or two bytes get cells of
/// two, whose unused bytes are zero and are squeezed out.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Stencil {
    len: u32,
    bits: u32,
    /// Which bytes are the second of a cell; their names are the second half.
    seconds: u64,
    /// The byte for each symbol, repeated so that higher bits do not matter.
    names: [u8; room(64)],
    /// The separators and the newline.
    blank: [[u8; 64]; room(3)],
    /// The bit at which each byte's symbol starts.
    offsets: [[u8; 64]; room(3)],
    /// Which bytes are symbols.
    masks: [u64; room(3)],
}

impl Stencil {
    pub const EMPTY: Self = Self {
        len: 0,
        bits: 0,
        seconds: 0,
        names: [0; room(64)],
        blank: [[0; 64]; room(3)],
        offsets: [[0; 64]; room(3)],
        masks: [0; room(3)],
    };

    /// Lays out lines of `n` symbols, if a byte permutation of 64 entries can name them.
    pub fn prepare(
        &mut self,
        layout: &Layout,
        n: usize,
        bits: u32,
        glyph: impl Fn(usize) -> Glyph,
    ) {
        let (width, len) = (layout.width, layout.longest_line(n));
        let glyph = |index: usize| glyph(index & low_bits(bits) as usize);
        let name_len = |index| usize::from(glyph(index).len) + width - layout.stride;
        *self = Self { bits, ..Self::EMPTY };
        match width {
            1 if bits <= 6 => self.names = core::array::from_fn(|index| glyph(index).bytes[0]),
            2 if bits <= 5
                && len <= 64
                && (0..32).all(|index| !glyph(index).text().contains(&0)) =>
            {
                let byte = |index: usize| {
                    glyph(index).text().at_most(name_len(index)).get(index / 32).copied()
                };
                self.names = core::array::from_fn(|index| byte(index).unwrap_or(0));
            }
            _ => return,
        }
        self.len = len as u32;
        for position in 0..n {
            let (cell, blank) = (position * layout.stride, self.blank.as_flattened_mut());
            blank.after_mut(cell + width).copy_in(glyph(0).text().after(name_len(0)));
            for byte in cell..cell + width {
                self.offsets.as_flattened_mut().put(byte, ((n - 1 - position) as u32 * bits) as u8);
                let mask = self.masks.at(byte / 64) | 1 << (byte % 64);
                self.masks.put(byte / 64, mask);
                self.seconds |= u64::from(byte > cell) << (byte % 64);
            }
        }
        layout.ending.apply(self.blank.as_flattened_mut(), n * layout.stride);
    }
}

/// Writes a line for each word and returns their length, if there is a kernel for that.
pub(super) fn stamp(isa: Isa, stencil: &Stencil, words: &[u64], out: &mut [u8]) -> Option<usize> {
    if stencil.len > 0 && words.len().checked_mul(stencil.len as usize)? <= out.len() {
        dispatch!(isa, Avx512 => x86::stamp_avx512(stencil, words, out));
    }
    None
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use core::arch::x86_64::*;

    use super::*;

    #[target_feature(enable = "avx512f")]
    fn load(bytes: &[u8; 64]) -> __m512i {
        // SAFETY: the array is one vector long.
        unsafe { _mm512_loadu_si512(bytes.as_ptr().cast()) }
    }

    /// Each vector of a line is a shift of every byte's symbol into place, and a
    /// permutation that names it.
    ///
    /// # Safety
    ///
    /// `out` must hold `stencil.len` bytes for each word.
    #[target_feature(enable = "avx512f,avx512vl,avx512bw,avx512vbmi,avx512vbmi2,popcnt,bmi2")]
    pub unsafe fn stamp_avx512(stencil: &Stencil, words: &[u64], out: &mut [u8]) -> Option<usize> {
        let (len, names) = (stencil.len as usize, load(stencil.names.first_chunk()?));
        if stencil.seconds != 0 {
            let (offsets, blank) = (load(stencil.offsets.first()?), load(stencil.blank.first()?));
            let (halves, symbols) =
                (_mm512_maskz_set1_epi8(stencil.seconds, 32), *stencil.masks.first()?);
            let (inside, mut filled) = (low_bits(len as u32), 0);
            for &word in words {
                let shifted = _mm512_multishift_epi64_epi8(offsets, _mm512_set1_epi64(word as i64));
                // (shifted & 31) | halves
                let indices =
                    _mm512_ternarylogic_epi64::<0xea>(shifted, _mm512_set1_epi8(31), halves);
                let text = _mm512_mask_permutexvar_epi8(blank, symbols, indices, names);
                let used = _mm512_mask_test_epi8_mask(inside, text, text);
                let (text, start) =
                    (_mm512_maskz_compress_epi8(used, text), out.as_mut_ptr().wrapping_add(filled));
                if len <= 32 && filled + 32 <= out.len() {
                    // SAFETY: just checked.
                    unsafe { _mm256_storeu_si256(start.cast(), _mm512_castsi512_si256(text)) };
                } else {
                    // SAFETY: no earlier line was longer than `len`, and the mask keeps this one within that.
                    unsafe { _mm512_mask_storeu_epi8(start.cast(), inside, text) };
                }
                filled += used.count_ones() as usize;
            }
            return Some(filled);
        }
        let total = words.len() * len;
        let (mut words, mut out) = (words, out);
        if let (..=32, ..=5, [offsets, ..], [blank, ..], [symbols, ..]) =
            (len, stencil.bits, &stencil.offsets[..], &stencil.blank[..], &stencil.masks[..])
        {
            // Short lines: half a vector, and no mask while the next line can absorb the excess.
            let [names, offsets, blank] =
                [names, load(offsets), load(blank)].map(|v| _mm512_castsi512_si256(v));
            let roomy = out.len().saturating_sub(32).checked_div(len).unwrap_or(0).min(words.len());
            for (index, &word) in words.upto(roomy).iter().enumerate() {
                let shifted =
                    _mm256_multishift_epi64_epi8(offsets, _mm256_set1_epi64x(word as i64));
                let text = _mm256_mask_permutexvar_epi8(blank, *symbols as u32, shifted, names);
                // SAFETY: 32 bytes fit after the start of each of the first `roomy` lines.
                unsafe { _mm256_storeu_si256(out.as_mut_ptr().add(index * len).cast(), text) };
            }
            (words, out) = (words.after(roomy), out.after_mut(roomy * len));
        }
        let vectors = stencil.offsets.iter().zip(&stencil.blank).zip(stencil.masks);
        for (start, ((offsets, blank), symbols)) in (0..len).step_by(64).zip(vectors) {
            let (offsets, blank) = (load(offsets), load(blank));
            let inside = low_bits((len - start).min(64) as u32);
            let lines = out.beyond_mut(start).as_mut_ptr();
            for (index, &word) in words.iter().enumerate() {
                let shifted = _mm512_multishift_epi64_epi8(offsets, _mm512_set1_epi64(word as i64));
                let text = _mm512_mask_permutexvar_epi8(blank, symbols, shifted, names);
                // SAFETY: the mask keeps the store within line `index`, and `out` holds every line.
                unsafe { _mm512_mask_storeu_epi8(lines.add(index * len).cast(), inside, text) };
            }
        }
        Some(total)
    }
}

//! The x86-64 kernels.

use core::arch::x86_64::*;

use super::{Shape, Stencil, differences_portable, join_portable, subtrees};
use crate::support::arith::low_bits;
use crate::support::slots::{Clamped, Slots};

#[target_feature(enable = "avx2")]
pub fn join_avx2(prefix: u64, tails: &[u32], out: &mut [u64]) {
    join_portable(prefix, tails, out);
}

#[target_feature(enable = "avx512f,avx512vl,bmi2")]
pub fn join_avx512(prefix: u64, tails: &[u32], out: &mut [u64]) {
    let prefix = _mm512_set1_epi64(prefix as i64);
    let count = tails.len().min(out.len());
    let (tails, out) = (tails.as_ptr(), out.as_mut_ptr());
    let some = |at: usize, len: usize| {
        let mask = ((1_u32 << len) - 1) as u8;
        // SAFETY: the mask keeps both accesses to `at..at + len`, which is below `count`.
        unsafe {
            let wide = _mm512_cvtepu32_epi64(_mm256_maskz_loadu_epi32(mask, tails.add(at).cast()));
            _mm512_mask_storeu_epi64(out.add(at).cast(), mask, _mm512_or_si512(prefix, wide));
        }
    };
    // Stores that straddle cache lines take twice as long.
    let mut at = ((out as usize).wrapping_neg() % 64 / 8).min(count);
    some(0, at);
    while at + 8 <= count {
        // SAFETY: `at..at + 8` is below `count`.
        unsafe {
            let wide = _mm512_cvtepu32_epi64(_mm256_loadu_si256(tails.add(at).cast()));
            _mm512_storeu_si512(out.add(at).cast(), _mm512_or_si512(prefix, wide));
        }
        at += 8;
    }
    some(at, count - at);
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub fn walk_avx2(
    shape: subtrees::Shape,
    stack: subtrees::Scratch,
    depth: &mut u64,
    out: &mut [u64],
) -> (usize, usize) {
    shape.walk(stack, depth, out)
}

#[target_feature(enable = "avx2")]
pub fn flip_avx2(bytes: &mut [u8]) {
    bytes.reverse();
}

#[target_feature(enable = "avx2,lzcnt")]
pub fn differences_avx2(words: &[u64], n: usize, bits: u32, out: &mut [u8]) {
    differences_portable(words, n, bits, out);
}

#[target_feature(enable = "avx512f,avx512vl,avx512cd,avx512bw,avx512dq,lzcnt")]
pub fn differences_avx512(words: &[u64], n: usize, bits: u32, out: &mut [u8]) {
    differences_portable(words, n, bits, out);
}

#[target_feature(enable = "avx2,bmi1,bmi2")]
pub fn bracelets_avx2(shape: &Shape, words: &mut [u64]) -> usize {
    shape.keep(words)
}

/// `Shape::keep`, with a rotation in one instruction and a compressing store.
#[target_feature(enable = "avx512f,avx512vbmi2,bmi1,bmi2,popcnt")]
pub fn bracelets_avx512(shape: &Shape, words: &mut [u64]) -> usize {
    const VECTORS: usize = 4;
    let (splat, padding) =
        (|value: u64| _mm512_set1_epi64(value as i64), u64::from(64 - shape.width));
    let (len, words) = (words.len(), words.as_mut_ptr());
    let mut kept = 0;
    for start in (0..len).step_by(8 * VECTORS) {
        let present = low_bits((len - start).min(8 * VECTORS) as u32).to_le_bytes();
        let [mut word, mut aligned, mut less, mut level] = [[_mm512_setzero_si512(); VECTORS]; 4];
        for v in 0..VECTORS {
            // SAFETY: the mask keeps the load below `len`.
            word[v] = unsafe {
                _mm512_maskz_loadu_epi64(present[v], words.wrapping_add(start + 8 * v).cast())
            };
            aligned[v] = _mm512_sllv_epi64(word[v], splat(padding));
            level[v] = _mm512_maskz_mov_epi64(present[v], splat(shape.starts));
        }
        for (right, expected) in shape.steps(shape.prefix, shape.shared) {
            let (shift, is_one) = (splat(padding + u64::from(right)), splat(expected));
            for v in 0..VECTORS {
                let bit = _mm512_shrdv_epi64(aligned[v], word[v], shift);
                // less |= level & !bit where a one is expected; level &= !(bit ^ expected).
                less[v] =
                    _mm512_mask_ternarylogic_epi64::<0xf4>(less[v], expected as u8, level[v], bit);
                level[v] = _mm512_ternarylogic_epi64::<0x90>(level[v], bit, is_one);
            }
        }
        for v in 0..VECTORS {
            let mut passed = _mm512_mask_testn_epi64_mask(present[v], less[v], less[v]);
            let mut tied = _mm512_mask_test_epi64_mask(passed, level[v], level[v]);
            while tied != 0 {
                let lane = tied.trailing_zeros() as usize;
                // SAFETY: the lane is present, and only earlier vectors have been overwritten.
                passed ^= u8::from(!shape.is_bracelet(unsafe { *words.add(start + 8 * v + lane) }))
                    << lane;
                tied &= tied - 1;
            }
            let (count, front) =
                (passed.count_ones(), _mm512_maskz_compress_epi64(passed, word[v]));
            // SAFETY: no more words are kept than have been read.
            unsafe {
                _mm512_mask_storeu_epi64(
                    words.add(kept).cast(),
                    ((1_u32 << count) - 1) as u8,
                    front,
                )
            };
            kept += count as usize;
        }
    }
    kept
}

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
            let indices = _mm512_ternarylogic_epi64::<0xea>(shifted, _mm512_set1_epi8(31), halves);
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
            let shifted = _mm256_multishift_epi64_epi8(offsets, _mm256_set1_epi64x(word as i64));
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

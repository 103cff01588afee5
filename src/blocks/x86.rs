//! The x86-64 kernels.

use core::arch::x86_64::*;

use super::{Shape, join_portable};
use crate::support::arith::low_bits;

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

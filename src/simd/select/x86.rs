//! Selecting with AVX2 and AVX-512.

use core::arch::x86_64::*;

use super::{MEMBERS, Test, Vectors};

/// The members in the order 0 1 4 5 2 3 6 7, which unpacking within halves puts right.
static CROSSED: [[u8; 8]; 256] = {
    let (mut table, mut set) = (MEMBERS, 0);
    while set < 256 {
        let [a, b, c, d, e, f, g, h] = table[set];
        (table[set], set) = ([a, b, e, f, c, d, g, h], set + 1);
    }
    table
};

pub struct Avx2;

impl Vectors<8> for Avx2 {
    #[inline(always)]
    unsafe fn judge(test: &Test, [tails, numbers, masks]: [&[u32; 8]; 3]) -> (u32, u32) {
        // SAFETY: the caller has AVX2, and each array is one vector long.
        unsafe {
            let tails = _mm256_loadu_si256(tails.as_ptr().cast());
            let numbers = _mm256_sub_epi32(
                _mm256_loadu_si256(numbers.as_ptr().cast()),
                _mm256_srlv_epi32(tails, _mm256_set1_epi32(test.shift as i32)),
            );
            let masks = _mm256_loadu_si256(masks.as_ptr().cast());
            let losing = _mm256_and_si256(masks, _mm256_set1_epi32(test.losing as i32));
            let doubtful = _mm256_and_si256(masks, _mm256_set1_epi32(test.doubtful as i32));
            let zero = _mm256_setzero_si256();
            let alive = _mm256_andnot_si256(
                _mm256_cmpgt_epi32(_mm256_set1_epi32(test.low as i32), numbers),
                _mm256_cmpeq_epi32(losing, zero),
            );
            let sure = _mm256_andnot_si256(
                _mm256_cmpgt_epi32(_mm256_set1_epi32(test.clear as i32), numbers),
                _mm256_cmpeq_epi32(doubtful, zero),
            );
            (
                _mm256_movemask_ps(_mm256_castsi256_ps(alive)) as u32,
                _mm256_movemask_ps(_mm256_castsi256_ps(sure)) as u32,
            )
        }
    }

    #[inline(always)]
    unsafe fn write(prefix: u64, tails: &[u32; 8], chosen: u32, out: &mut [u64; 8]) {
        // SAFETY: the caller has AVX2; `tails` is one vector long, and `out` two.
        unsafe {
            let members = _mm_loadl_epi64(CROSSED[chosen as u8 as usize].as_ptr().cast());
            let tails = _mm256_loadu_si256(tails.as_ptr().cast());
            let low = _mm256_permutevar8x32_epi32(
                _mm256_or_si256(tails, _mm256_set1_epi32(prefix as i32)),
                _mm256_cvtepu8_epi32(members),
            );
            let (high, out) = (_mm256_set1_epi32((prefix >> 32) as i32), out.as_mut_ptr());
            _mm256_storeu_si256(out.cast(), _mm256_unpacklo_epi32(low, high));
            _mm256_storeu_si256(out.add(4).cast(), _mm256_unpackhi_epi32(low, high));
        }
    }
}

pub struct Avx512;

impl Vectors<16> for Avx512 {
    #[inline(always)]
    unsafe fn judge(test: &Test, [tails, numbers, masks]: [&[u32; 16]; 3]) -> (u32, u32) {
        // SAFETY: the caller has AVX-512, and each array is one vector long.
        unsafe {
            let tails = _mm512_loadu_si512(tails.as_ptr().cast());
            let numbers = _mm512_sub_epi32(
                _mm512_loadu_si512(numbers.as_ptr().cast()),
                _mm512_srlv_epi32(tails, _mm512_set1_epi32(test.shift as i32)),
            );
            let masks = _mm512_loadu_si512(masks.as_ptr().cast());
            let reaches = _mm512_cmpge_epi32_mask(numbers, _mm512_set1_epi32(test.low as i32));
            let clears = _mm512_cmpge_epi32_mask(numbers, _mm512_set1_epi32(test.clear as i32));
            let losing = _mm512_set1_epi32(test.losing as i32);
            let doubtful = _mm512_set1_epi32(test.doubtful as i32);
            (
                _mm512_mask_testn_epi32_mask(reaches, masks, losing).into(),
                _mm512_mask_testn_epi32_mask(clears, masks, doubtful).into(),
            )
        }
    }

    #[inline(always)]
    unsafe fn write(prefix: u64, tails: &[u32; 16], chosen: u32, out: &mut [u64; 16]) {
        // SAFETY: the caller has AVX-512; `tails` is one vector long, and `out` two.
        unsafe {
            let tails = _mm512_loadu_si512(tails.as_ptr().cast());
            let tails = _mm512_maskz_compress_epi32(chosen as u16, tails);
            let (prefix, out) = (_mm512_set1_epi64(prefix as i64), out.as_mut_ptr());
            let front = _mm512_cvtepu32_epi64(_mm512_castsi512_si256(tails));
            let back = _mm512_cvtepu32_epi64(_mm512_extracti64x4_epi64::<1>(tails));
            _mm512_storeu_si512(out.cast(), _mm512_or_si512(prefix, front));
            _mm512_storeu_si512(out.add(8).cast(), _mm512_or_si512(prefix, back));
        }
    }
}

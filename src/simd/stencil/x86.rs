//! A chunk in one register of AVX2, with the byte permutations of AVX-512 if there are any.
#![allow(unsafe_op_in_unsafe_fn, reason = "the trait says what each method needs")]

use core::arch::x86_64::*;

use super::{Front, Stencil, Vector};

#[derive(Clone, Copy)]
struct Ymm<const HAS_VBMI: bool>(__m256i);

impl<const HAS_VBMI: bool> Ymm<HAS_VBMI> {
    #[inline(always)]
    unsafe fn from_copies(copies: __m256i) -> Self {
        let shifts = _mm256_set_epi64x(4, 0, 4, 0);
        Self(if HAS_VBMI { copies } else { _mm256_srlv_epi64(copies, shifts) })
    }
}

impl<const HAS_VBMI: bool> Vector for Ymm<HAS_VBMI> {
    #[inline(always)]
    unsafe fn load(from: *const u8) -> Self {
        Self(_mm256_loadu_si256(from.cast()))
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut u8) {
        _mm256_storeu_si256(to.cast(), self.0);
    }

    #[inline(always)]
    unsafe fn store_half(self, to: *mut u8) {
        _mm_storeu_si128(to.cast(), _mm256_castsi256_si128(self.0));
    }

    #[inline(always)]
    unsafe fn source(word: &u64) -> Self {
        Self::from_copies(_mm256_set1_epi64x(*word as i64))
    }

    #[inline(always)]
    unsafe fn sources(words: &[u64; 2]) -> Self {
        let both = _mm256_broadcastsi128_si256(_mm_loadu_si128(words.as_ptr().cast()));
        Self::from_copies(_mm256_castpd_si256(_mm256_permute_pd::<0b1100>(_mm256_castsi256_pd(
            both,
        ))))
    }

    #[inline(always)]
    unsafe fn second_half(self) -> Self {
        Self(_mm256_castsi128_si256(_mm256_extracti128_si256::<1>(self.0)))
    }

    #[inline(always)]
    unsafe fn render(self, names: Self, parts: [*const u8; 3]) -> Self {
        let (fetches, masks) = (Self::load(parts[0]).0, Self::load(parts[1]).0);
        let corrections = Self::load(parts[2]).0;
        if HAS_VBMI {
            let fetched = _mm256_multishift_epi64_epi8(fetches, self.0);
            let are_symbols = _mm256_test_epi8_mask(masks, masks);
            return Self(_mm256_mask_permutexvar_epi8(corrections, are_symbols, fetched, names.0));
        }
        let names = _mm256_broadcastsi128_si256(_mm256_castsi256_si128(names.0));
        let masked = _mm256_and_si256(_mm256_shuffle_epi8(self.0, fetches), masks);
        Self(_mm256_xor_si256(_mm256_shuffle_epi8(names, masked), corrections))
    }
}

#[target_feature(enable = "avx2")]
pub(super) fn stamp_avx2(stencil: &Stencil, front: Front, words: &[u64], out: &mut [u8]) -> usize {
    // SAFETY: AVX2 is enabled.
    unsafe { stencil.stamp_with::<Ymm<false>>(front, words, out) }
}

#[target_feature(enable = "avx512f,avx512vl,avx512bw,avx512vbmi")]
pub(super) fn stamp_avx512(
    stencil: &Stencil,
    front: Front,
    words: &[u64],
    out: &mut [u8],
) -> usize {
    // SAFETY: VBMI is enabled.
    unsafe { stencil.stamp_with::<Ymm<true>>(front, words, out) }
}

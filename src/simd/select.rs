//! Putting a prefix in front of those tails that pass a test.
//!
//! A tail comes with two notes, a number and a mask. A vector of them is tested at once,
//! and the words that pass are moved together by a table of permutations.

use super::{Isa, dispatch};
use crate::support::slots::{Clamped, Slots};

/// Tails, numbers and bounds are at most 2^30.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Test {
    /// A tail fails if its mask has one of these bits, or its number is below `low`.
    pub losing: u32,
    pub low: u32,
    /// Else it is in doubt if its mask has one of these, or its number is below `clear`.
    pub doubtful: u32,
    pub clear: u32,
    /// Both bounds are first raised by the tail, shifted right by so many bits.
    pub shift: u32,
}

/// Writes `prefix | tail` for each tail that passes, and returns how many did. The
/// columns are the tails, their numbers and their masks, and `out` is as long. `decide`
/// gets the word of a tail in doubt. Call this within [`Isa::enable`].
#[inline(always)]
pub fn select(
    isa: Isa,
    prefix: u64,
    columns: [&[u32]; 3],
    test: &Test,
    decide: impl Fn(u64) -> bool,
    out: &mut [u64],
) -> usize {
    let job = Job { prefix, columns, test: *test, decide };
    dispatch!(isa, Avx512 => job.run::<16, x86::Avx512>(out), Avx2 => job.run::<8, x86::Avx2>(out));
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    if isa.width() == super::Simd::Neon {
        // SAFETY: the target has NEON.
        return unsafe { job.run::<4, neon::Neon>(out) };
    }
    job.finish(0, 0, out)
}

struct Job<'a, F> {
    prefix: u64,
    columns: [&'a [u32]; 3],
    test: Test,
    decide: F,
}

/// The two steps on `N` tails at once. Each is unsafe only in needing its instructions.
#[allow(dead_code, reason = "not every target has vectors")]
trait Vectors<const N: usize> {
    /// The lanes that do not fail, and those that pass beyond doubt.
    unsafe fn judge(test: &Test, columns: [&[u32; N]; 3]) -> (u32, u32);

    /// Writes the words of the `chosen` lanes, and then anything.
    unsafe fn write(prefix: u64, tails: &[u32; N], chosen: u32, out: &mut [u64; N]);
}

impl<F: Fn(u64) -> bool> Job<'_, F> {
    /// # Safety
    /// The CPU has the instructions of `V`.
    #[allow(dead_code, reason = "not every target has vectors")]
    #[inline(always)]
    unsafe fn run<const N: usize, V: Vectors<N>>(&self, out: &mut [u64]) -> usize {
        let has_doubts = self.test.doubtful != self.test.losing || self.test.clear != self.test.low;
        // SAFETY: the caller's promise.
        let kept = unsafe {
            if has_doubts {
                self.vectors::<N, V, true>(out)
            } else {
                self.vectors::<N, V, false>(out)
            }
        };
        self.finish(out.len() / N * N, kept, out)
    }

    /// # Safety
    /// As for `run`.
    #[inline(always)]
    unsafe fn vectors<const N: usize, V: Vectors<N>, const HAS_DOUBTS: bool>(
        &self,
        out: &mut [u64],
    ) -> usize {
        let [tails, numbers, masks] = self.columns;
        let notes = numbers.as_chunks().0.iter().zip(masks.as_chunks().0);
        let (test, prefix, mut kept) = (self.test, self.prefix, 0);
        for (tails, (numbers, masks)) in tails.at_most(out.len()).as_chunks().0.iter().zip(notes) {
            // SAFETY: the caller's promise.
            let (mut chosen, sure) = unsafe { V::judge(&test, [tails, numbers, masks]) };
            if HAS_DOUBTS && chosen != sure {
                chosen = sure | self.settle(chosen & !sure, tails);
            }
            // SAFETY: the caller's promise; and no more are kept than were read before this
            // vector, which is itself within the length of `out`.
            unsafe { V::write(prefix, tails, chosen, &mut *out.as_mut_ptr().add(kept).cast()) };
            kept += chosen.count_ones() as usize;
        }
        kept
    }

    /// Those of the `lanes` in doubt that pass.
    #[cold]
    #[inline(never)]
    fn settle(&self, mut lanes: u32, tails: &[u32]) -> u32 {
        let mut passed = 0;
        while lanes != 0 {
            let lane = lanes.trailing_zeros() as usize;
            let word = self.prefix | u64::from(tails.at(lane));
            passed |= u32::from((self.decide)(word)) << lane;
            lanes &= lanes - 1;
        }
        passed
    }

    /// Goes on a tail at a time, after `read` of them.
    #[inline(always)]
    fn finish(&self, read: usize, mut kept: usize, out: &mut [u64]) -> usize {
        let ([tails, numbers, masks], test) = (self.columns, self.test);
        let notes = numbers.after(read).iter().zip(masks.after(read));
        for (&tail, (&number, &mask)) in tails.after(read).iter().zip(notes) {
            let margin = number as i32 - (tail >> test.shift) as i32 - test.low as i32;
            let mut passes = (mask & test.losing == 0) & (margin >= 0);
            // Both signs of doubt are rare, whether the tail has failed or not.
            let is_tied = (margin as u32) < test.clear - test.low;
            if is_tied || mask & (test.doubtful ^ test.losing) != 0 {
                passes = self.settle(passes.into(), &[tail]) != 0;
            }
            out.put(kept, self.prefix | u64::from(tail));
            kept += usize::from(passes);
        }
        kept
    }
}

/// For each set of eight lanes, its members in order.
#[allow(dead_code, reason = "not every target has vectors")]
const MEMBERS: [[u8; 8]; 256] = {
    let (mut table, mut set) = ([[0; 8]; 256], 0_usize);
    while set < 256 {
        let (mut left, mut count) = (set, 0);
        while left != 0 {
            table[set][count] = left.trailing_zeros() as u8;
            (left, count) = (left & (left - 1), count + 1);
        }
        set += 1;
    }
    table
};

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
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
}

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon {
    use core::arch::aarch64::*;

    use super::{MEMBERS, Test, Vectors};

    /// For each set of four lanes, the bytes of its members in order.
    static BYTES: [[u8; 16]; 16] = {
        let (mut table, mut index) = ([[0; 16]; 16], 0);
        while index < 256 {
            let (set, byte) = (index / 16, index % 16);
            table[set][byte] = 4 * MEMBERS[set][byte / 4] + byte as u8 % 4;
            index += 1;
        }
        table
    };

    pub struct Neon;

    impl Vectors<4> for Neon {
        #[inline(always)]
        unsafe fn judge(test: &Test, [tails, numbers, masks]: [&[u32; 4]; 3]) -> (u32, u32) {
            // SAFETY: the target has NEON, and each array is one vector long.
            unsafe {
                let (numbers, masks) = (vld1q_u32(numbers.as_ptr()), vld1q_u32(masks.as_ptr()));
                let raise = vshlq_u32(vld1q_u32(tails.as_ptr()), vdupq_n_s32(-(test.shift as i32)));
                let alive = vbicq_u32(
                    vcgeq_u32(numbers, vaddq_u32(raise, vdupq_n_u32(test.low))),
                    vtstq_u32(masks, vdupq_n_u32(test.losing)),
                );
                let sure = vbicq_u32(
                    vcgeq_u32(numbers, vaddq_u32(raise, vdupq_n_u32(test.clear))),
                    vtstq_u32(masks, vdupq_n_u32(test.doubtful)),
                );
                // One sum across the lanes gathers both sets.
                let both = vaddvq_u32(vorrq_u32(
                    vandq_u32(alive, vld1q_u32([1, 2, 4, 8].as_ptr())),
                    vandq_u32(sure, vld1q_u32([16, 32, 64, 128].as_ptr())),
                ));
                (both % 16, both / 16)
            }
        }

        #[inline(always)]
        unsafe fn write(prefix: u64, tails: &[u32; 4], chosen: u32, out: &mut [u64; 4]) {
            // SAFETY: the target has NEON; `tails` is one vector long, and `out` two.
            unsafe {
                let bytes = vld1q_u8(BYTES[chosen as usize % 16].as_ptr());
                let tails = vreinterpretq_u8_u32(vld1q_u32(tails.as_ptr()));
                let tails = vreinterpretq_u32_u8(vqtbl1q_u8(tails, bytes));
                let (prefix, out) = (vdupq_n_u64(prefix), out.as_mut_ptr());
                vst1q_u64(out, vorrq_u64(prefix, vmovl_u32(vget_low_u32(tails))));
                vst1q_u64(out.add(2), vorrq_u64(prefix, vmovl_high_u32(tails)));
            }
        }
    }
}

//! Putting a prefix in front of those tails that pass a test.
//!
//! A tail comes with two notes, a number and a mask. A vector of them is tested at once,
//! and the words that pass are moved together by a table of permutations.

#[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
mod neon;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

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
/// gets the word and the notes of a tail in doubt. Call this within [`Isa::enable`].
#[inline(always)]
pub fn select(
    isa: Isa,
    prefix: u64,
    columns: [&[u32]; 3],
    test: &Test,
    decide: impl Fn(u64, [u32; 2]) -> bool,
    out: &mut [u64],
) -> usize {
    let job = Job { prefix, columns, test: *test, decide };
    dispatch!(isa, Avx512 => job.run::<16, x86::Avx512>(out), Avx2 => job.run::<8, x86::Avx2>(out));
    #[cfg(all(target_arch = "aarch64", target_feature = "neon"))]
    if isa.width() == super::Simd::Neon {
        // SAFETY: the target has NEON.
        return unsafe { job.run::<4, neon::Neon>(out) };
    }
    // SAFETY: it needs no instructions of its own.
    unsafe { job.run::<1, Scalar>(out) }
}

struct Job<'a, F> {
    prefix: u64,
    columns: [&'a [u32]; 3],
    test: Test,
    decide: F,
}

/// The two steps on `N` tails at once. Each is unsafe only in needing its instructions.
trait Vectors<const N: usize> {
    /// The lanes that do not fail, and those that pass beyond doubt.
    unsafe fn judge(test: &Test, columns: [&[u32; N]; 3]) -> (u32, u32);

    /// Writes the words of the `chosen` lanes, and then anything.
    unsafe fn write(prefix: u64, tails: &[u32; N], chosen: u32, out: &mut [u64; N]);
}

struct Scalar;

impl Vectors<1> for Scalar {
    #[inline(always)]
    unsafe fn judge(test: &Test, [&[tail], &[number], &[mask]]: [&[u32; 1]; 3]) -> (u32, u32) {
        let raise = tail >> test.shift;
        let passes = |bits: u32, bound: u32| (mask & bits == 0) & (number >= bound + raise);
        (passes(test.losing, test.low).into(), passes(test.doubtful, test.clear).into())
    }

    #[inline(always)]
    unsafe fn write(prefix: u64, &[tail]: &[u32; 1], _: u32, out: &mut [u64; 1]) {
        *out = [prefix | u64::from(tail)];
    }
}

impl<F: Fn(u64, [u32; 2]) -> bool> Job<'_, F> {
    /// # Safety
    /// The CPU has the instructions of `V`.
    #[inline(always)]
    unsafe fn run<const N: usize, V: Vectors<N>>(&self, out: &mut [u64]) -> usize {
        let has_doubts = self.test.doubtful != self.test.losing || self.test.clear != self.test.low;
        // SAFETY: the caller's promise.
        unsafe {
            let kept = match has_doubts {
                true => self.vectors::<N, V, true>(0, 0, out),
                false => self.vectors::<N, V, false>(0, 0, out),
            };
            self.vectors::<1, Scalar, true>(out.len() / N * N, kept, out)
        }
    }

    /// Goes on for as many whole vectors as follow the first `read` tails.
    ///
    /// # Safety
    /// As for `run`, and `kept` is at most `read`.
    #[inline(always)]
    unsafe fn vectors<const N: usize, V: Vectors<N>, const HAS_DOUBTS: bool>(
        &self,
        read: usize,
        mut kept: usize,
        out: &mut [u64],
    ) -> usize {
        let [tails, numbers, masks] = self.columns;
        let notes = numbers.after(read).as_chunks().0.iter().zip(masks.after(read).as_chunks().0);
        let (test, prefix, tails) = (self.test, self.prefix, tails.at_most(out.len()).beyond(read));
        for (tails, (numbers, masks)) in tails.as_chunks().0.iter().zip(notes) {
            // SAFETY: the caller's promise.
            let (mut chosen, sure) = unsafe { V::judge(&test, [tails, numbers, masks]) };
            if HAS_DOUBTS && chosen != sure {
                chosen = sure | self.settle(chosen & !sure, [tails, numbers, masks]);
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
    fn settle(&self, mut lanes: u32, [tails, numbers, masks]: [&[u32]; 3]) -> u32 {
        let mut passed = 0;
        while lanes != 0 {
            let lane = lanes.trailing_zeros() as usize;
            let word = self.prefix | u64::from(tails.at(lane));
            passed |= u32::from((self.decide)(word, [numbers.at(lane), masks.at(lane)])) << lane;
            lanes &= lanes - 1;
        }
        passed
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

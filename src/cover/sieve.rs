//! The search's inner loop: bringing the candidates up to date with a new residue.
#![allow(unsafe_code)]

use super::levels::{Level, differences};
use super::residues::Residues;
use super::search::Search;
use crate::simd::dispatch;
use crate::support::step::Step;

/// What choosing a residue means for the other candidates.
pub(super) struct Choice<const W: usize> {
    pub n: u64,
    pub residue: u64,
    /// The number of residues chosen, so the most differences a candidate can add.
    pub chosen: u64,
    /// How many of those may be repeats.
    pub slack: u64,
    /// The differences that are now covered.
    pub covered: [u64; W],
}

/// How many candidates were kept, and how many of them repeat at most 0, 1 and 2 differences.
#[derive(Default)]
pub(super) struct Kept {
    pub len: u64,
    pub thrifty: [u64; 3],
}

pub(super) trait Sieve: Copy {
    /// Copies the candidates from index `start` on that can still afford their repeats.
    fn sift<const W: usize>(
        self,
        from: &Level<W>,
        start: usize,
        choice: &Choice<W>,
        to: &mut Level<W>,
    ) -> Kept;
}

#[derive(Clone, Copy)]
pub(super) struct Scalar;

impl Sieve for Scalar {
    #[inline(always)]
    fn sift<const W: usize>(
        self,
        from: &Level<W>,
        start: usize,
        choice: &Choice<W>,
        to: &mut Level<W>,
    ) -> Kept {
        let mut kept = Kept::default();
        for index in start..*from.len as usize {
            let mut candidate = from.candidate(index);
            let distance = (candidate[0] & 255).abs_diff(choice.residue);
            let bit = 7 + distance.min(choice.n - distance);
            for (index, word) in (0..).zip(&mut candidate) {
                *word |= u64::from(W == 1 || bit / 64 == index) << (bit % 64);
                *word &= !choice.covered[index as usize];
            }
            let repeats = choice.chosen - differences(candidate);
            to.set(kept.len as usize, candidate);
            kept.len += u64::from(repeats <= choice.slack);
            (0..)
                .zip(&mut kept.thrifty)
                .for_each(|(most, count)| *count += u64::from(repeats <= most));
        }
        kept
    }
}

/// Drops the candidates whose residues are in `unwanted`.
#[inline(always)]
pub(super) fn remove<const W: usize>(level: &mut Level<W>, unwanted: &Residues) {
    let mut kept = 0;
    for index in 0..*level.len as usize {
        let candidate = level.candidate(index);
        level.set(kept, candidate);
        kept += usize::from(!unwanted.contains(candidate[0] as u8 as usize));
    }
    *level.len = kept as u64;
}

/// Descends with the widest sieve there is, until a set is complete.
pub(super) fn descend<const W: usize>(search: &mut Search, fuel: &mut u32) -> Step<()> {
    dispatch!(search.state.isa, Avx512 => x86::descend_avx512::<W>(search, fuel), Avx2 => x86::descend_avx2::<W>(search, fuel));
    search.descend::<W>(Scalar, fuel)
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use core::arch::x86_64::*;

    use super::{Choice, Kept, Level, Scalar, Search, Sieve, Step};

    #[target_feature(enable = "popcnt,bmi1,bmi2")]
    pub fn descend_avx2<const W: usize>(search: &mut Search, fuel: &mut u32) -> Step<()> {
        search.descend::<W>(Scalar, fuel)
    }

    #[target_feature(enable = "avx512f,avx512vpopcntdq,popcnt,bmi1,bmi2")]
    pub fn descend_avx512<const W: usize>(search: &mut Search, fuel: &mut u32) -> Step<()> {
        search.descend::<W>(Avx512, fuel)
    }

    /// Made only by `descend_avx512`, so only where its features are present.
    #[derive(Clone, Copy)]
    struct Avx512;

    impl Sieve for Avx512 {
        #[inline(always)]
        fn sift<const W: usize>(
            self,
            from: &Level<W>,
            start: usize,
            choice: &Choice<W>,
            to: &mut Level<W>,
        ) -> Kept {
            let mut kept = Kept::default();
            let room = |level: &Level<W>| {
                level.columns.iter().map(|column| column.len()).min().unwrap_or(0)
            };
            let len = (*from.len as usize).min(room(from).min(room(to)).saturating_sub(8));
            // SAFETY: the features are present. Every column has 8 cells beyond `len`,
            // and neither `index` nor `kept.len` exceeds `len`.
            unsafe {
                let splat = |value: u64| _mm512_set1_epi64(value as i64);
                for index in (start..len).step_by(8) {
                    let present = _bzhi_u32(255, (len - index).min(8) as u32) as u8;
                    let mut words = [splat(0); W];
                    for (word, column) in words.iter_mut().zip(&from.columns) {
                        *word = _mm512_loadu_si512(column.as_ptr().add(index).cast());
                    }
                    let residues = _mm512_and_si512(words[0], splat(255));
                    let distance =
                        _mm512_abs_epi64(_mm512_sub_epi64(residues, splat(choice.residue)));
                    let distance =
                        _mm512_min_epu64(distance, _mm512_sub_epi64(splat(choice.n), distance));
                    let mut repeats = splat(choice.chosen);
                    for (w, word) in words.iter_mut().enumerate() {
                        let bit = _mm512_sllv_epi64(
                            splat(1),
                            _mm512_add_epi64(distance, splat(7_u64.wrapping_sub(64 * w as u64))),
                        );
                        // (word | bit) & !covered
                        *word =
                            _mm512_ternarylogic_epi64::<0x54>(*word, bit, splat(choice.covered[w]));
                        let differences =
                            if w == 0 { _mm512_srli_epi64::<8>(*word) } else { *word };
                        repeats = _mm512_sub_epi64(repeats, _mm512_popcnt_epi64(differences));
                    }
                    let affordable =
                        _mm512_mask_cmple_epu64_mask(present, repeats, splat(choice.slack));
                    for (word, column) in words.iter().zip(&mut to.columns) {
                        let front = _mm512_maskz_compress_epi64(affordable, *word);
                        _mm512_storeu_si512(
                            column.as_mut_ptr().add(kept.len as usize).cast(),
                            front,
                        );
                    }
                    kept.len += u64::from(affordable.count_ones());
                    for (most, count) in (0..).zip(&mut kept.thrifty) {
                        *count += u64::from(
                            _mm512_mask_cmple_epu64_mask(present, repeats, splat(most))
                                .count_ones(),
                        );
                    }
                }
            }
            kept
        }
    }
}

//! The cover search's inner loop: bringing the candidates up to date with a new residue.
//!
//! A candidate is W words: its residue in the low byte, then a bit for each new
//! difference from 1 to n/2 that it would add. The words are kept in W columns.

use core::ops::Range;

use super::{Isa, dispatch};
use crate::support::slots::Slots;

/// Cells that a column has beyond its last candidate, for a vector that starts there.
pub(crate) const SPARE: usize = 8;

pub type Columns<'a, const W: usize> = [&'a mut [u64]; W];

#[inline(always)]
pub fn candidate<const W: usize>(columns: &Columns<W>, index: usize) -> [u64; W] {
    core::array::from_fn(|word| columns[word].at(index))
}

#[inline(always)]
pub fn set<const W: usize>(columns: &mut Columns<W>, index: usize, candidate: [u64; W]) {
    columns.iter_mut().zip(candidate).for_each(|(column, word)| column.put(index, word));
}

/// The number of differences in a candidate.
#[inline(always)]
pub fn differences<const W: usize>(mut candidate: [u64; W]) -> u64 {
    candidate[0] >>= 8;
    candidate.iter().map(|word| u64::from(word.count_ones())).sum()
}

/// What choosing a residue means for the other candidates.
pub struct Choice<const W: usize> {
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
pub struct Kept {
    pub len: u64,
    pub thrifty: [u64; 3],
}

/// Copies the candidates in `range` that can still afford their repeats. Lists are
/// short, so call this within [`Isa::enable`], where it costs no call.
#[inline(always)]
pub fn sift<const W: usize>(
    isa: Isa,
    from: &Columns<W>,
    range: Range<usize>,
    choice: &Choice<W>,
    to: &mut Columns<W>,
) -> Kept {
    dispatch!(isa, Avx512 => x86::sift(from, range, choice, to));
    let mut kept = Kept::default();
    for index in range {
        let mut candidate = candidate(from, index);
        let distance = (candidate[0] & 255).abs_diff(choice.residue);
        let bit = 7 + distance.min(choice.n - distance);
        for (index, word) in (0..).zip(&mut candidate) {
            *word |= u64::from(W == 1 || bit / 64 == index) << (bit % 64);
            *word &= !choice.covered[index as usize];
        }
        let repeats = choice.chosen - differences(candidate);
        set(to, kept.len as usize, candidate);
        kept.len += u64::from(repeats <= choice.slack);
        (0..).zip(&mut kept.thrifty).for_each(|(most, count)| *count += u64::from(repeats <= most));
    }
    kept
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86 {
    use core::arch::x86_64::*;

    use super::{Choice, Columns, Kept, Range, SPARE};

    /// # Safety
    /// The CPU has AVX-512. Naming its features here would forbid forcing this inline.
    #[inline(always)]
    pub unsafe fn sift<const W: usize>(
        from: &Columns<W>,
        range: Range<usize>,
        choice: &Choice<W>,
        to: &mut Columns<W>,
    ) -> Kept {
        let mut kept = Kept::default();
        let room =
            |columns: &Columns<W>| columns.iter().map(|column| column.len()).min().unwrap_or(0);
        let len = range.end.min(room(from).min(room(to)).saturating_sub(SPARE));
        // SAFETY: the features are present. Every column has 8 cells beyond `len`,
        // and neither `index` nor `kept.len` exceeds `len`.
        unsafe {
            let splat = |value: u64| _mm512_set1_epi64(value as i64);
            for index in (range.start..len).step_by(8) {
                let present = _bzhi_u32(255, (len - index).min(8) as u32) as u8;
                let mut words = [splat(0); W];
                for (word, column) in words.iter_mut().zip(from) {
                    *word = _mm512_loadu_si512(column.as_ptr().add(index).cast());
                }
                let residues = _mm512_and_si512(words[0], splat(255));
                let distance = _mm512_abs_epi64(_mm512_sub_epi64(residues, splat(choice.residue)));
                let distance =
                    _mm512_min_epu64(distance, _mm512_sub_epi64(splat(choice.n), distance));
                let mut repeats = splat(choice.chosen);
                for (w, word) in words.iter_mut().enumerate() {
                    let bit = _mm512_sllv_epi64(
                        splat(1),
                        _mm512_add_epi64(distance, splat(7_u64.wrapping_sub(64 * w as u64))),
                    );
                    // (word | bit) & !covered
                    *word = _mm512_ternarylogic_epi64::<0x54>(*word, bit, splat(choice.covered[w]));
                    let differences = if w == 0 { _mm512_srli_epi64::<8>(*word) } else { *word };
                    repeats = _mm512_sub_epi64(repeats, _mm512_popcnt_epi64(differences));
                }
                let affordable =
                    _mm512_mask_cmple_epu64_mask(present, repeats, splat(choice.slack));
                for (word, column) in words.iter().zip(&mut *to) {
                    let front = _mm512_maskz_compress_epi64(affordable, *word);
                    _mm512_storeu_si512(column.as_mut_ptr().add(kept.len as usize).cast(), front);
                }
                kept.len += u64::from(affordable.count_ones());
                for (most, count) in (0..).zip(&mut kept.thrifty) {
                    *count += u64::from(
                        _mm512_mask_cmple_epu64_mask(present, repeats, splat(most)).count_ones(),
                    );
                }
            }
        }
        kept
    }
}

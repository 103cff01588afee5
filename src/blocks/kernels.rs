//! The inner loops, at the widest vectors the CPU has.
//!
//! Each has a portable form.
#![allow(unsafe_code)]

use super::bracelets::Shape;
use crate::simd::dispatch;
pub(super) use crate::simd::{Isa, detect};

/// Writes `prefix | tail` for each tail. It may write more of `out`.
#[inline(always)]
pub(super) fn join(isa: Isa, prefix: u64, tails: &[u32], out: &mut [u64]) {
    dispatch!(isa, Avx512 => x86::join_avx512(prefix, tails, out), Avx2 => x86::join_avx2(prefix, tails, out));
    join_portable(prefix, tails, out);
}

#[inline(always)]
fn join_portable(prefix: u64, tails: &[u32], out: &mut [u64]) {
    out.iter_mut().zip(tails).for_each(|(word, &tail)| *word = prefix | u64::from(tail));
}

pub(super) fn keep_bracelets(isa: Isa, shape: &Shape, words: &mut [u64]) -> usize {
    dispatch!(isa, Avx512 => x86::bracelets_avx512(shape, words), Avx2 => x86::bracelets_avx2(shape, words));
    shape.keep(words)
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "x86.rs"]
mod x86;

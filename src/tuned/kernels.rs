//! The inner loops, at the widest vectors the CPU has.
//!
//! Each has a portable form. An [`Isa`] other than portable comes only from
//! [`detect`], which is what makes calling the others sound.
#![allow(unsafe_code)]

use super::bracelets::Shape;
use super::{room, subtrees};
use crate::packed::first_difference;
use crate::slots::Slots;

/// A width of vector instructions, narrowest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
#[repr(u8)]
pub enum Simd {
    /// Whatever the compiler's target always has.
    Portable,
    /// AVX2, on x86-64.
    Avx2,
    /// AVX-512 as on Ice Lake and Zen 4, on x86-64.
    Avx512,
}

/// A width that this CPU is known to have.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub(crate) struct Isa(Simd);

impl Isa {
    pub const PORTABLE: Self = Self(Simd::Portable);

    #[allow(dead_code, reason = "only x86-64 has a choice")]
    pub fn width(self) -> Simd {
        self.0
    }
}

/// Asks the CPU. This takes microseconds in a virtual machine, so callers keep the answer.
pub(crate) fn detect(widest: Simd) -> Isa {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(miri)))]
    if widest != Simd::Portable {
        return Isa(x86::widest().min(widest));
    }
    Isa(widest.min(Simd::Portable))
}

/// Returns the named kernel's result if `isa` has one.
macro_rules! dispatch {
    ($isa:expr, $($width:ident => $call:expr),+) => {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        match $isa.width() {
            // SAFETY: `detect` saw every feature that a kernel of this width enables.
            $($crate::tuned::Simd::$width => return unsafe { $call },)+
            _ => {}
        }
        let _ = $isa;
    };
}
pub(crate) use dispatch;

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

/// Writes where each word but the first differs from the one before.
pub(super) fn first_differences(isa: Isa, words: &[u64], n: usize, bits: u32, out: &mut [u8]) {
    dispatch!(isa, Avx512 => x86::differences_avx512(words, n, bits, out), Avx2 => x86::differences_avx2(words, n, bits, out));
    differences_portable(words, n, bits, out);
}

#[inline(always)]
fn differences_portable(words: &[u64], n: usize, bits: u32, out: &mut [u8]) {
    for (changed, (&before, &word)) in out.iter_mut().zip(words.iter().zip(words.after(1))) {
        *changed = first_difference(before, word, n, bits);
    }
}

pub(super) fn keep_bracelets(isa: Isa, shape: &Shape, words: &mut [u64]) -> usize {
    dispatch!(isa, Avx512 => x86::bracelets_avx512(shape, words), Avx2 => x86::bracelets_avx2(shape, words));
    shape.keep(words)
}

pub(super) fn walk_subtrees(
    isa: Isa,
    shape: subtrees::Shape,
    stack: subtrees::Scratch,
    depth: &mut u64,
    out: &mut [u64],
) -> (usize, usize) {
    dispatch!(isa, Avx512 => x86::walk_avx2(shape, stack, depth, out), Avx2 => x86::walk_avx2(shape, stack, depth, out));
    shape.walk(stack, depth, out)
}

pub(super) fn flip(isa: Isa, bytes: &mut [u8]) {
    dispatch!(isa, Avx512 => x86::flip_avx2(bytes), Avx2 => x86::flip_avx2(bytes));
    bytes.reverse();
}

/// A line of one-byte symbols, as vectors: where each byte comes from.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Stencil {
    len: u32,
    bits: u32,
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
    /// 64 symbols with separators, and a newline.
    pub(super) const LINE: usize = 129;
    /// A byte permutation has 64 entries.
    pub(super) const MAX_BITS: u32 = 6;
    pub const EMPTY: Self = Self {
        len: 0,
        bits: 0,
        names: [0; room(64)],
        blank: [[0; 64]; room(3)],
        offsets: [[0; 64]; room(3)],
        masks: [0; room(3)],
    };

    pub fn prepare(
        &mut self,
        line: &[u8],
        stride: usize,
        n: usize,
        bits: u32,
        name: impl Fn(usize) -> u8,
    ) {
        *self =
            Self { len: line.len() as u32, bits, names: core::array::from_fn(name), ..Self::EMPTY };
        self.blank.as_flattened_mut().copy_in(line);
        for position in 0..n {
            let byte = position * stride;
            self.offsets.as_flattened_mut().put(byte, ((n - 1 - position) as u32 * bits) as u8);
            let mask = self.masks.at(byte / 64) | 1 << (byte % 64);
            self.masks.put(byte / 64, mask);
        }
    }
}

/// Writes a line for each word, if there is a kernel for that.
#[cfg_attr(not(all(target_arch = "x86_64", target_feature = "sse2")), allow(unused_variables))]
pub(super) fn stamp(isa: Isa, stencil: &Stencil, words: &[u64], out: &mut [u8]) -> bool {
    dispatch!(isa, Avx512 => x86::stamp_avx512(stencil, words, out));
    false
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "x86.rs"]
mod x86;

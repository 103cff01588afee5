//! The inner loops, at the widest vectors the CPU has.
//!
//! Each has a portable form.
#![allow(unsafe_code)]

use super::bracelets::Shape;
use super::{room, subtrees};
use crate::simd::dispatch;
pub(super) use crate::simd::{Isa, detect};
use crate::support::arith::low_bits;
use crate::support::packed::first_difference;
use crate::support::slots::{Clamped, Slots};
use crate::text::{Glyph, Layout};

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

/// A line as vectors: where each byte comes from. Names of one or two bytes get cells of
/// two, whose unused bytes are zero and are squeezed out.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Stencil {
    len: u32,
    bits: u32,
    /// Which bytes are the second of a cell; their names are the second half.
    seconds: u64,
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
    pub const EMPTY: Self = Self {
        len: 0,
        bits: 0,
        seconds: 0,
        names: [0; room(64)],
        blank: [[0; 64]; room(3)],
        offsets: [[0; 64]; room(3)],
        masks: [0; room(3)],
    };

    /// Lays out lines of `n` symbols, if a byte permutation of 64 entries can name them.
    pub fn prepare(
        &mut self,
        layout: &Layout,
        n: usize,
        bits: u32,
        glyph: impl Fn(usize) -> Glyph,
    ) {
        let (width, len) = (layout.width, layout.longest_line(n));
        let glyph = |index: usize| glyph(index & low_bits(bits) as usize);
        let name_len = |index| usize::from(glyph(index).len) + width - layout.stride;
        *self = Self { bits, ..Self::EMPTY };
        match width {
            1 if bits <= 6 => self.names = core::array::from_fn(|index| glyph(index).bytes[0]),
            2 if bits <= 5
                && len <= 64
                && (0..32).all(|index| !glyph(index).text().contains(&0)) =>
            {
                let byte = |index: usize| {
                    glyph(index).text().at_most(name_len(index)).get(index / 32).copied()
                };
                self.names = core::array::from_fn(|index| byte(index).unwrap_or(0));
            }
            _ => return,
        }
        self.len = len as u32;
        for position in 0..n {
            let (cell, blank) = (position * layout.stride, self.blank.as_flattened_mut());
            blank.after_mut(cell + width).copy_in(glyph(0).text().after(name_len(0)));
            for byte in cell..cell + width {
                self.offsets.as_flattened_mut().put(byte, ((n - 1 - position) as u32 * bits) as u8);
                let mask = self.masks.at(byte / 64) | 1 << (byte % 64);
                self.masks.put(byte / 64, mask);
                self.seconds |= u64::from(byte > cell) << (byte % 64);
            }
        }
        layout.ending.apply(self.blank.as_flattened_mut(), n * layout.stride);
    }
}

/// Writes a line for each word and returns their length, if there is a kernel for that.
pub(super) fn stamp(isa: Isa, stencil: &Stencil, words: &[u64], out: &mut [u8]) -> Option<usize> {
    if stencil.len > 0 && words.len().checked_mul(stencil.len as usize)? <= out.len() {
        dispatch!(isa, Avx512 => x86::stamp_avx512(stencil, words, out));
    }
    None
}

#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
#[path = "x86.rs"]
mod x86;

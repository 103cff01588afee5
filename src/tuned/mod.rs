//! The tuned path: blocks of words from a cache of tails.
//!
//! Split a word as `u v` with `|v| <= |u|`. If `u v` is listed, so is `u w` for
//! every greater tail `w` of the same content whose every suffix exceeds the
//! prefix of `u` of its length, and these are Lyndon words. So the machine finds
//! only the first word of a block; the rest is the end of a sorted list of tails,
//! at one OR a word. The split moves with the word, so that a sparse or dense
//! tail is long and holds the last few levels of GenFix as runs.

mod blocks;
mod bracelets;
mod kernels;
mod render;
mod tails;

use core::fmt;

pub(crate) use blocks::{Blocks, can_step};
pub use kernels::Simd;
pub(crate) use kernels::{Isa, detect, dispatch};

use crate::generate::state::Head;
use crate::packed;
use crate::slots::Slots;

/// Bare-metal targets have neither the memory nor the need; they get the plain
/// machine and an empty table.
pub(crate) const AVAILABLE: bool = cfg!(not(any(target_os = "none", target_pointer_width = "16")));

const fn room(len: usize) -> usize {
    if AVAILABLE { len } else { 0 }
}

/// Words packed at a time on the way to text.
const CHUNK: usize = room(512);
/// A word of 64 symbols, and room for the last 8-byte store.
const WORD: usize = room(72);

/// What a generator's table is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Tuning {
    Undecided,
    /// The table cannot help this list.
    Off,
    /// The table is prepared, and the machine is at the last word.
    Idle,
    /// The table is at the last word; the machine is at the start of its block.
    Filling,
    /// The same, and the table holds the word's symbols.
    Stepping,
}

impl Tuning {
    #[inline(always)]
    pub fn is_active(self) -> bool {
        AVAILABLE && matches!(self, Self::Filling | Self::Stepping)
    }
}

/// The part of a block that is still to come.
#[derive(Clone, Copy, Default)]
#[repr(C)]
struct Cursor {
    /// The packed word handed out last.
    last: u64,
    /// The block's prefix, in place.
    prefix: u64,
    /// The range of tails left.
    next: u32,
    end: u32,
    /// The length of the prefix.
    split: u32,
}

/// Scratch of about 250 KB that makes long listings many times faster. It is a
/// cache and not state: a generator gives the same words without one. On
/// bare-metal targets it is all but empty, and unused.
// C hands over uninitialised memory as a table, so every field is plain integers
// and is written before it is read.
#[derive(Clone)]
#[repr(C)]
pub struct Table {
    word: [u8; WORD],
    cursor: Cursor,
    n: u32,
    bits: u32,
    spreader: render::Spreader,
    tails: tails::Tails,
    lines: render::Lines,
}

impl Table {
    /// An empty table.
    pub const fn new() -> Self {
        Self {
            word: [0; WORD],
            cursor: Cursor { last: 0, prefix: 0, next: 0, end: 0, split: 0 },
            n: 0,
            bits: 0,
            spreader: render::Spreader::EMPTY,
            tails: tails::Tails::EMPTY,
            lines: render::Lines::EMPTY,
        }
    }

    /// Moves to the next word of the block, if there is one.
    #[inline(always)]
    pub(crate) fn step(&mut self, head: &mut Head) -> bool {
        let cursor = &mut self.cursor;
        if !AVAILABLE || cursor.next >= cursor.end {
            return false;
        }
        let word = cursor.prefix | u64::from(self.tails.entry(cursor.next));
        head.changed = self.spreader.first_difference(word, cursor.last);
        head.period = head.n;
        cursor.next += 1;
        cursor.last = word;
        self.spreader.spread_tail(word, &mut self.word);
        true
    }

    #[inline(always)]
    pub(crate) fn word(&self, n: usize) -> &[u8] {
        self.word.upto(n)
    }

    pub(crate) fn last_symbols(&self) -> impl Iterator<Item = u8> + use<> {
        packed::symbols(self.cursor.last, self.n as usize, self.bits)
    }

    pub(crate) fn unpack_last(&mut self) -> &[u8] {
        let symbols = self.last_symbols();
        self.word.iter_mut().zip(symbols).for_each(|(slot, symbol)| *slot = symbol);
        self.word(self.n as usize)
    }
}

impl Default for Table {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").finish_non_exhaustive()
    }
}

//! The tuned path: blocks of words from a cache of tails.
//!
//! Split a word as `u v` with `|v| <= |u|`. If `u v` is listed, so is `u w` for every
//! greater tail `w` that meets the constraints after `u` and whose every suffix exceeds
//! the start of `u`, and these are Lyndon words. So a *block*, the words with the prefix
//! `u`, is the end of a sorted *bucket* of [`tails`], at one OR a word. The split moves
//! with the word, so that a sparse or dense tail is long. The machine finds a first
//! word, and a [`cursor`] moves on from block to block.

mod arrangements;
mod buckets;
mod charms;
mod columns;
mod cool;
mod cursor;
mod fill;
mod groups;
mod images;
mod output;
mod pace;
mod page;
mod path;
mod pieces;
mod queue;
mod render;
mod rules;
mod subtrees;
mod tails;
mod worth;

use core::fmt;

pub(crate) use cool::Subtrees;
pub(crate) use fill::Blocks;
pub(crate) use output::{is_queued, knows_periods};
pub(crate) use worth::{is_brief, is_long};

use crate::machine::{Kind, Machine, Shape, Word};
use crate::simd::{Batch, Isa, Simd, detect};
use crate::support::arith::quotient;
use crate::support::packed;
use crate::support::slots::Slots;
use worth::repays_vectors;

/// Microcontrollers have neither the memory nor the need; they get the plain machine
/// and an empty table.
pub(crate) const AVAILABLE: bool = cfg!(necklace_table);

const fn room(len: usize) -> usize {
    if AVAILABLE { len } else { 0 }
}

/// Copying a longer word costs more than the machine takes to find it.
const LONGEST_WORD: usize = room(1024);

/// How many of a word's last symbols a fill packs.
#[inline]
fn packed_len(shape: &Shape) -> usize {
    shape.len().min(quotient(64, shape.bits() as usize))
}

/// The symbols before those. Only the machine changes them.
#[inline]
fn head_of<'a>(machine: &'a Machine) -> &'a [u8] {
    machine.symbols().upto(machine.shape().len() - packed_len(machine.shape()))
}

/// Some consecutive words of a fill.
#[inline]
fn batch_of<'a>(shape: &Shape, isa: Isa, words: &'a [u64]) -> Batch<'a> {
    Batch::new(isa, words, shape.kind != Kind::Cool)
}

/// Every symbol of the word whose packed end is `end`.
fn whole_word(machine: &Machine, end: u64) -> heapless::Vec<u8, LONGEST_WORD> {
    let (shape, mut word) = (machine.shape(), heapless::Vec::new());
    word.extend_from_slice(head_of(machine)).ok();
    packed::symbols(end, packed_len(shape), shape.bits()).try_for_each(|s| word.push(s)).ok();
    word
}

/// What a generator's table is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
enum Mode {
    Undecided,
    /// The table cannot help this list.
    Off,
    /// The table is prepared, and the machine is at the last word.
    Idle,
    /// The table is at the last word; the machine is at or before it.
    Filling,
    /// The same, and that word is the queue's current one.
    Stepping,
}

/// What a generator remembers of its table. Only this layer changes it.
#[derive(Clone, Debug)]
pub(crate) struct Tuning {
    mode: Mode,
    /// The widest vectors allowed, if that has been settled, and those in use.
    widest: Option<Simd>,
    isa: Isa,
    /// Whether it is known that single words do not come from the table.
    is_bypassed: bool,
}

impl Tuning {
    pub(crate) const NEW: Self =
        Self { mode: Mode::Undecided, widest: None, isa: Isa::PORTABLE, is_bypassed: false };

    /// Whether the table is ahead of the machine.
    #[inline(always)]
    pub fn is_active(&self) -> bool {
        AVAILABLE && matches!(self.mode, Mode::Filling | Mode::Stepping)
    }

    #[inline(always)]
    pub fn is_stepping(&self) -> bool {
        AVAILABLE && self.mode == Mode::Stepping
    }

    #[inline(always)]
    pub fn is_off(&self) -> bool {
        self.mode == Mode::Off
    }

    /// Whether the machine is at the last word, and is to find the next.
    #[inline(always)]
    pub fn is_bypassed(&self) -> bool {
        AVAILABLE && self.is_bypassed && !self.is_active()
    }

    #[inline(always)]
    pub fn bypass(&mut self) {
        self.is_bypassed = true;
    }

    /// Forgets what the table has handed out.
    #[inline]
    pub fn pause(&mut self) {
        if self.is_active() {
            self.mode = Mode::Idle;
        }
    }

    /// Forgets all that the table holds.
    pub fn forget(&mut self) {
        (self.mode, self.is_bypassed) = (Mode::Undecided, false);
    }

    /// Takes effect when the table is next prepared.
    pub fn prefer(&mut self, widest: Simd) {
        self.widest = Some(widest);
    }

    /// Before a packed fill. Unless a width was named, a list that is soon done takes none.
    #[inline]
    pub fn spare_detection(&mut self, machine: &Machine) {
        if self.mode == Mode::Undecided && self.widest.is_none() && !repays_vectors(machine) {
            self.prefer(Simd::Portable);
        }
    }

    fn start(&mut self) {
        (self.isa, self.mode) = (detect(self.widest.unwrap_or(Simd::Avx512)), Mode::Idle);
    }
}

/// Scratch of about 250 KB that makes long listings many times faster. It is a
/// cache and not state: a generator gives the same words without one. On
/// bare-metal targets it is all but empty, and unused.
// C's storage becomes a table by being zeroed, so every field is plain integers.
#[derive(Clone)]
#[repr(C)]
pub struct Table {
    pub(crate) queue: queue::Queue,
    source: Source,
    lines: render::Lines,
    /// Somewhere for C to read a word's non-zero positions from.
    positions: [u16; queue::LONGEST_QUEUED],
}

/// The part of a table that makes packed words.
#[derive(Clone)]
#[repr(C)]
struct Source {
    /// The packed word that a fill wrote last.
    last: u64,
    /// Its period.
    period: u16,
    costs: rules::Costs,
    multipliers: charms::Multipliers,
    /// The words that those have sifted out since they last kept one.
    barren: u32,
    cursor: cursor::Cursor,
    tails: tails::Tails,
}

impl Table {
    /// An empty table.
    pub const fn new() -> Self {
        Self {
            queue: queue::Queue::EMPTY,
            source: Source {
                last: 0,
                period: 0,
                costs: rules::Costs::EMPTY,
                multipliers: charms::Multipliers::NONE,
                barren: 0,
                cursor: cursor::Cursor::EMPTY,
                tails: tails::Tails::EMPTY,
            },
            lines: render::Lines::EMPTY,
            positions: [0; _],
        }
    }

    fn last_packed(&self, tuning: &Tuning) -> u64 {
        if tuning.is_stepping() { self.queue.current_packed() } else { self.source.last }
    }

    /// The word that an active table handed out last.
    pub(crate) fn last_word(
        &self,
        tuning: &Tuning,
        machine: &Machine,
    ) -> heapless::Vec<u8, LONGEST_WORD> {
        whole_word(machine, self.last_packed(tuning))
    }

    /// Moves to the next word, if one is ready.
    #[inline(always)]
    pub(crate) fn pop(&mut self, tuning: &Tuning) -> bool {
        tuning.is_stepping() && self.queue.pop()
    }

    /// The word that a stepping table is at.
    #[inline(always)]
    pub(crate) fn word(&self) -> Word<'_> {
        self.queue.current()
    }

    /// Its non-zero positions.
    #[cfg(feature = "capi")]
    pub(crate) fn positions(&mut self) -> &[u16] {
        let count = crate::machine::write_positions(&self.queue.current(), &mut self.positions);
        self.positions.get(..count).unwrap_or_default()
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

//! The cursor's prefix, in registers, with what it knows at each length.
//!
//! It is Gen's walk over prenecklaces. In place of the period it keeps the *floor*: the
//! packed symbols with which the period would go on to the end of the word. A symbol may
//! not be less than the floor's first. If it is greater, the prefix is a Lyndon word, and
//! the floor is its start again.

use super::images::{Image, Spelling, Trace};
use super::rules::{Key, Rules};
use super::{packed_len, room};
use crate::machine::Shape;
use crate::spec::Object;
use crate::support::arith::low_bits;
use crate::support::packed::pack;
use crate::support::slots::{Clamped, Slots};
use crate::word::lyndon_prefix_len;

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct Level {
    pub key: Key,
    pub floor: u64,
    /// The prefix's period, if the floor would make a necklace that is wanted; else 0.
    pub period: u16,
    /// Its leading run of the least symbol, and the most other symbols that can follow it.
    lead: u16,
    others: u32,
    pub trace: Trace,
}

impl Level {
    const EMPTY: Self =
        Self { key: Key::ZERO, floor: 0, period: 0, lead: 0, others: 0, trace: Trace::EMPTY };

    /// The first symbol of the floor.
    #[inline(always)]
    pub fn least_symbol(&self, bits: u32) -> u32 {
        (self.floor >> (u32::from(self.key.len - 1) * bits)) as u32
    }
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Path {
    /// The packed end of the prefix, with zeros for the `len` symbols that it lacks.
    pub end: u64,
    pub len: u32,
    /// Its first symbols, left-aligned, as far as `start_len`. That is 0 for permutations:
    /// under a start of zeros, every word is a prenecklace.
    pub start: u64,
    start_len: u32,
    packed_len: u32,
    /// By the number of symbols that are lacking.
    levels: [Level; room(65)],
}

/// A Lyndon prefix's length if repeating it gives a necklace that the list may have, else 0.
/// Prenecklaces need no such care, since their buckets have the floor.
#[inline(always)]
fn wanted_period(rules: &Rules, len: u32) -> u16 {
    let is_wanted =
        2 * len <= rules.shape.n.into() && !rules.is_open && rules.shape.lists(len as usize);
    if is_wanted { len as u16 } else { 0 }
}

/// The period of a prenecklace, and the floor of `len` symbols that follows it.
fn floor_of(shape: &Shape, prefix: &[u8], len: usize) -> (usize, u64) {
    let period = lyndon_prefix_len(prefix);
    let repeats = prefix.after(prefix.len() - period).iter().cycle().take(len);
    (period, repeats.fold(0, |floor, &symbol| floor << shape.bits() | u64::from(symbol)))
}

impl Path {
    pub const EMPTY: Self = Self {
        end: 0,
        len: 0,
        start: 0,
        start_len: 0,
        packed_len: 0,
        levels: [Level::EMPTY; room(65)],
    };

    /// Becomes all but the last `len` symbols of the machine's word, whose packed end is `end`.
    pub fn set(&mut self, rules: &Rules, end: u64, len: usize) {
        let Rules { shape, word, bits, .. } = *rules;
        let (prefix, rest) = (word.upto(word.len() - len), word.after(word.len() - len));
        (self.packed_len, self.len) = (packed_len(shape) as u32, len as u32);
        self.start_len = if shape.object == Object::Permutations { 0 } else { self.packed_len };
        let first = prefix.at_most(self.start_len as usize);
        self.start = pack(first, bits).checked_shl(64 - first.len() as u32 * bits).unwrap_or(0);
        let tail = end & low_bits(self.len * bits);
        self.end = end - tail;

        let mut level = Level { key: rules.key(prefix, rest), ..Level::EMPTY };
        level.others = rest.iter().map(|&symbol| rules.weight(symbol)).sum();
        level.lead = match self.start_len {
            0 => shape.n,
            _ => prefix.iter().take_while(|&&symbol| symbol == rules.least()).count() as u16,
        };
        if !shape.is_descending() {
            // All that is to come is above this word, so it may as well be the floor.
            level.floor = tail;
        } else if self.start_len > 0 {
            let (period, floor) = floor_of(shape, prefix, len);
            (level.period, level.floor) = (wanted_period(rules, period as u32), floor);
        }
        if let Some(image) = rules.image {
            let word = self.spelling(rules);
            for (len, &symbol) in (1..).zip(prefix) {
                level.trace = image.follow(level.trace, &word, len, symbol).unwrap_or(level.trace);
            }
        }
        self.levels.put(len, level);
    }

    #[inline(always)]
    pub fn level(&self) -> Level {
        self.levels.at(self.len as usize)
    }

    #[inline(always)]
    pub fn spelling<'a>(&self, rules: &Rules<'a>) -> Spelling<'a> {
        let Self { end, start, packed_len, .. } = *self;
        let head = rules.word.upto(rules.word.len() - packed_len as usize);
        Spelling { head, end, packed_len, bits: rules.bits, start }
    }

    /// Takes off the last symbol.
    #[inline(always)]
    pub fn pop(&mut self, bits: u32) -> u32 {
        let symbol = self.end >> (self.len * bits) & low_bits(bits);
        self.end ^= symbol << (self.len * bits);
        self.len += 1;
        symbol as u32
    }

    /// Adds a symbol that is not the word's last, and gives the new level; or `None` if no word
    /// has the new prefix, which can then only be popped. Levels go by value, because reading
    /// one back just after it is stored stalls the CPU.
    #[inline(always)]
    pub fn push(&mut self, rules: &Rules, level: Level, (symbol, key): (u8, Key)) -> Option<Level> {
        let Level { mut floor, mut period, mut lead, mut others, mut trace, .. } = level;
        self.len -= 1;
        let (split, bits) = (rules.word.len() as u32 - self.len, rules.bits);
        let rest = self.len * bits;
        self.end |= u64::from(symbol) << rest;
        others -= rules.weight(symbol);
        if symbol == rules.least() {
            lead += u16::from(u32::from(lead) + 1 == split);
        } else if self.len > (u32::from(lead) + 1) * (others + u32::from(rules.is_open)) {
            // Some run of the least symbol would be longer than the leading one.
            return None;
        }
        if split <= self.start_len {
            let after = 64 - split * bits;
            self.start = (self.start >> after & !low_bits(bits) | u64::from(symbol)) << after;
        }
        if let Some(image) = rules.image {
            trace = image.follow(trace, &self.spelling(rules), split, symbol)?;
        }
        if u64::from(symbol) > floor >> rest {
            let (mut repeats, mut known) = (self.start, split * bits);
            while known < rest {
                (repeats, known) = (repeats | repeats >> known, 2 * known);
            }
            (floor, period) = (repeats >> (64 - rest), wanted_period(rules, split));
        }
        let level = Level { key, floor: floor & low_bits(rest), period, lead, others, trace };
        self.levels.put(self.len as usize, level);
        Some(level)
    }

    /// Whether the prefix and its floor are listed, given that they are a necklace.
    #[inline(never)]
    pub fn lists_floor(&self, rules: &Rules) -> bool {
        let Level { key, floor, .. } = self.level();
        rules.admits(key, floor, self.start)
            && rules.image.is_none_or(|image| {
                let notes = image.blind_notes(floor, rules.bits, self.len);
                self.spares(rules, image, self.end | floor, notes)
            })
    }

    /// [`Image::spares`], for a word with this prefix.
    #[inline]
    pub fn spares(&self, rules: &Rules, image: Image, end: u64, notes: [u32; 2]) -> bool {
        let word = Spelling { end, ..self.spelling(rules) };
        image.spares(self.level().trace, &word, self.len, notes)
    }
}

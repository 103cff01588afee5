//! Moving from block to block without the machine.
//!
//! The machine finds a word, and the cursor lists the later ones that differ from it only
//! in the symbols that pack. It walks the same tree of prenecklaces, but only down to where
//! the tails that are left fit a bucket. The block is then those above the prefix's *floor*,
//! which is how its period would go on. They make Lyndon words; the floor itself may make
//! a periodic necklace.
//!
//! ```text
//! prefix      floor   bucket           block
//! 00101100    1011    0111 1011 1101   00101100|1101
//! 00101101    0010    0011 0101        00101101|0011 00101101|0101
//! ```

use super::images::{Image, Spelling, Trace};
use super::rules::{Key, Rules};
use super::tails::{Block, Tails};
use super::{packed_len, room};
use crate::machine::{Machine, Shape};
use crate::simd::select::{Test, select};
use crate::simd::{Isa, join};
use crate::spec::Object;
use crate::support::arith::low_bits;
use crate::support::packed::pack;
use crate::support::slots::{Clamped, Slots};
use crate::word::lyndon_prefix_len;

/// The dead ends that the cursor may meet before it leaves them to the machine, which
/// has tests for them: at first, and at most. Each word earns one more.
const FIRST_CREDIT: u32 = 48;
const MOST_CREDIT: u32 = 512;

/// What the pace is charged for a prefix, a block, and the test of a block's images.
const PREFIX_CYCLES: u32 = 25;
const BLOCK_CYCLES: u32 = 50;
const TEST_CYCLES: u32 = 150;

/// A prefix on the way down to the block.
#[derive(Clone, Copy)]
#[repr(C)]
struct Level {
    key: Key,
    floor: u64,
    /// The prefix's period, if the floor would make a necklace that is wanted; else 0.
    period: u16,
    /// Its leading run of the least symbol, and the most other symbols that can follow it.
    lead: u16,
    others: u32,
    trace: Trace,
}

impl Level {
    const EMPTY: Self =
        Self { key: Key::ZERO, floor: 0, period: 0, lead: 0, others: 0, trace: Trace::EMPTY };
}

impl Default for Level {
    fn default() -> Self {
        Self::EMPTY
    }
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Cursor {
    /// The packed end of the prefix, with zeros for the `len` symbols that it lacks.
    end: u64,
    /// Its first symbols, left-aligned, as far as `start_len`. That is 0 for permutations:
    /// under a start of zeros, every word is a prenecklace.
    start: u64,
    start_len: u32,
    packed_len: u32,
    len: u32,
    /// How many last symbols the cursor may change.
    reach: u32,
    credit: u32,
    /// The tails that are still to come, and the floor's period if it is too.
    period: u16,
    block: Block,
    test: Test,
    /// By the number of symbols left.
    levels: [Level; room(65)],
}

/// What a cursor works with.
pub(super) struct Ground<'a> {
    pub isa: Isa,
    pub machine: &'a Machine<'a>,
    pub rules: Rules<'a>,
    pub tails: &'a mut Tails,
}

/// Where a cursor that has no more words leaves the machine.
pub(super) enum Stop {
    /// The words that differ only in so many last symbols are done.
    AtReach(usize),
    /// So are those up to and including the ones that differ from the packed `end` only
    /// in the last `len` symbols.
    Midway { end: u64, len: usize },
}

/// A Lyndon prefix's length if repeating it gives a necklace that the list may have, else 0.
/// Prenecklaces need no such care, since their buckets have the floor.
#[inline(always)]
fn wanted_period(shape: &Shape, len: u32) -> u16 {
    let is_wanted = 2 * len <= shape.n.into()
        && !matches!(shape.object, Object::Prenecklaces | Object::Permutations)
        && shape.lists(len as usize);
    if is_wanted { len as u16 } else { 0 }
}

impl Cursor {
    pub const EMPTY: Self = Self {
        end: 0,
        start: 0,
        start_len: 0,
        packed_len: 0,
        len: 0,
        reach: 0,
        credit: 0,
        period: 0,
        block: Block::EMPTY,
        test: Test { losing: 0, doubtful: 0, low: 0, clear: 0, shift: 0 },
        levels: [Level::EMPTY; room(65)],
    };

    /// Leaves it with no words.
    #[inline]
    pub fn clear(&mut self) {
        (self.len, self.reach, self.period, self.block) = (0, 0, 0, Block::EMPTY);
    }

    #[inline]
    pub fn stop(&self) -> Stop {
        match self.len < self.reach {
            true => Stop::Midway { end: self.end, len: self.len as usize },
            false => Stop::AtReach(self.reach as usize),
        }
    }

    /// Moves to just after the word that the machine is showing, and gives its packed end.
    pub fn begin(&mut self, ground: &mut Ground) -> u64 {
        let Ground { machine, ref rules, .. } = *ground;
        let (shape, word, bits) = (machine.shape(), machine.symbols(), rules.bits);
        let (n, packed_len) = (word.len(), packed_len(shape));
        let end = pack(word.after(n - packed_len), bits);
        // A shard owns only the subtree under its prefix.
        let reach = rules.window().min(n - machine.owned_len());
        self.clear();
        if reach == 0 {
            return end;
        }
        let (prefix, rest) = (word.upto(n - reach), word.after(n - reach));
        self.start_len = if shape.object == Object::Permutations { 0 } else { packed_len as u32 };
        let first = prefix.at_most(self.start_len as usize);
        self.start = pack(first, bits).checked_shl(64 - first.len() as u32 * bits).unwrap_or(0);
        (self.packed_len, self.len, self.reach) = (packed_len as u32, reach as u32, reach as u32);
        let tail = end & low_bits(self.len * bits);
        (self.end, self.credit) = (end - tail, FIRST_CREDIT);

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
            let period = lyndon_prefix_len(prefix);
            let repeats = prefix.after(prefix.len() - period).iter().cycle().take(reach);
            level.floor = repeats.fold(0, |floor, &symbol| floor << bits | u64::from(symbol));
            level.period = wanted_period(shape, period as u32);
        }
        if let Some(image) = rules.image {
            let word = self.spelling(ground);
            for (len, &symbol) in (1..).zip(prefix) {
                level.trace = image.follow(level.trace, &word, len, symbol).unwrap_or(level.trace);
            }
        }
        self.levels.put(reach, level);
        for &symbol in rest {
            if self.open(ground) {
                break;
            }
            let key = ground.rules.step(self.level().key, symbol);
            self.push(ground, symbol, key.unwrap_or_default());
        }
        let tail = end & low_bits(self.len * bits);
        match shape.is_descending() {
            true => self.block.to = ground.tails.find(self.block, tail),
            false => self.block.from = ground.tails.find(self.block, tail + 1),
        }
        if !shape.is_descending() || tail == self.level().floor {
            self.period = 0;
        }
        end
    }

    /// The periodic word that a fill has stopped at, if any, and its period.
    #[inline]
    pub fn take_periodic(&mut self) -> Option<(u64, u16)> {
        let period = core::mem::take(&mut self.period);
        (period > 0).then(|| (self.end | self.level().floor, period))
    }

    #[inline(always)]
    fn level(&self) -> Level {
        self.levels.at(self.len as usize)
    }

    #[inline(always)]
    fn spelling<'a>(&self, ground: &Ground<'a>) -> Spelling<'a> {
        let Self { end, start, packed_len, .. } = *self;
        let word = ground.machine.symbols();
        let head = word.upto(word.len() - packed_len as usize);
        Spelling { head, end, packed_len, bits: ground.rules.bits, start }
    }

    /// The first symbol of the floor.
    #[inline(always)]
    fn least_symbol(&self, bits: u32) -> u32 {
        (self.level().floor >> ((self.len - 1) * bits)) as u32
    }

    /// Takes off the prefix's last symbol.
    #[inline(always)]
    fn pop(&mut self, bits: u32) -> u32 {
        let symbol = self.end >> (self.len * bits) & low_bits(bits);
        self.end ^= symbol << (self.len * bits);
        self.len += 1;
        symbol as u32
    }

    /// Adds a symbol, which leaves at least one more. False if no word has the new prefix.
    #[inline(always)]
    fn push(&mut self, ground: &mut Ground, symbol: u8, key: Key) -> bool {
        let Level { mut floor, mut period, mut lead, mut others, mut trace, .. } = self.level();
        let (shape, bits) = (ground.machine.shape(), ground.rules.bits);
        self.len -= 1;
        let (split, rest) = (u32::from(shape.n) - self.len, self.len * bits);
        self.end |= u64::from(symbol) << rest;
        others -= ground.rules.weight(symbol);
        if symbol == ground.rules.least() {
            lead += u16::from(u32::from(lead) + 1 == split);
        } else if self.len > (u32::from(lead) + 1) * (others + u32::from(ground.rules.is_open)) {
            // Some run of the least symbol would be longer than the leading one.
            return false;
        }
        if split <= self.start_len {
            let after = 64 - split * bits;
            self.start = (self.start >> after & !low_bits(bits) | u64::from(symbol)) << after;
        }
        if let Some(image) = ground.rules.image {
            let Some(next) = image.follow(trace, &self.spelling(ground), split, symbol) else {
                return false;
            };
            trace = next;
        }
        if u64::from(symbol) > floor >> rest {
            let (mut repeats, mut known) = (self.start, split * bits);
            while known < rest {
                (repeats, known) = (repeats | repeats >> known, 2 * known);
            }
            (floor, period) = (repeats >> (64 - rest), wanted_period(shape, split));
        }
        floor &= low_bits(rest);
        self.levels.put(self.len as usize, Level { key, floor, period, lead, others, trace });
        true
    }

    /// Whether the prefix and its floor are listed, given that they are a necklace.
    #[cold]
    fn lists_floor(&self, ground: &Ground) -> bool {
        let Level { key, floor, .. } = self.level();
        ground.rules.admits(key, floor, self.start)
            && ground.rules.image.is_none_or(|image| self.spares(ground, image, self.end | floor))
    }

    /// The whole test of an image, for a word with this prefix.
    #[inline]
    fn spares(&self, ground: &Ground, image: Image, end: u64) -> bool {
        image.spares(self.level().trace, &Spelling { end, ..self.spelling(ground) }, self.len)
    }

    /// Opens the prefix's block, if its tails are few enough.
    #[inline(always)]
    fn open(&mut self, ground: &mut Ground) -> bool {
        let Level { key, floor, period, trace, .. } = self.level();
        ground.tails.pace.walk(PREFIX_CYCLES);
        let Some(mut block) = ground.tails.open(ground.isa, &ground.rules, key, self.start) else {
            return false;
        };
        block.from = ground.tails.find(block, floor + u64::from(!ground.rules.is_open));
        self.block = block;
        if period > 0 && self.lists_floor(ground) {
            self.period = period;
        }
        ground.tails.pace.walk(BLOCK_CYCLES);
        if let Some(image) = ground.rules.image.filter(|_| block.len() > 0) {
            ground.tails.pace.walk(TEST_CYCLES);
            self.test = image.test(trace, &self.spelling(ground), self.len);
        }
        true
    }

    /// Moves on to a block that has tails. False if it finds none, or a periodic word first.
    #[inline(always)]
    fn advance(&mut self, ground: &mut Ground, is_descending: bool) -> bool {
        let bits = ground.rules.bits;
        while self.block.len() == 0 {
            if self.period > 0 || self.len >= self.reach || self.credit == 0 {
                return false;
            }
            let old = self.pop(bits);
            let (mut low, mut end) = (old + 1, old);
            loop {
                let (rules, key) = (&ground.rules, self.level().key);
                let step = match is_descending {
                    true => rules.greatest_step(key, self.least_symbol(bits), end),
                    false => rules.least_step(key, low),
                };
                let Some((symbol, key)) = step else { break };
                if !self.push(ground, symbol, key) || self.open(ground) {
                    break;
                }
                (low, end) = (self.least_symbol(bits), u32::from(ground.rules.top) + 1);
            }
            self.credit -= 1;
        }
        is_descending || self.period == 0
    }

    /// Writes the packed ends of words until `out` is full, a periodic word is next, or
    /// it has no more.
    #[inline(always)]
    pub fn fill(&mut self, ground: &mut Ground, out: &mut [u64]) -> usize {
        let (is_descending, mut filled) = (ground.machine.shape().is_descending(), 0);
        while filled < out.len() && self.advance(ground, is_descending) {
            let block = self.block.take(out.len() - filled, is_descending);
            let out = out.after_mut(filled).upto_mut(block.len());
            let count = match ground.rules.image {
                Some(image) => self.write_spared(ground, image, block, out),
                None => {
                    join(self.end, ground.tails.halves(block), is_descending, out);
                    out.len()
                }
            };
            self.credit = (self.credit + count as u32).min(MOST_CREDIT);
            filled += count;
        }
        ground.tails.pace.deliver(filled);
        filled
    }

    /// Writes those of a block's words that their images do not beat.
    #[inline(always)]
    fn write_spared(&self, ground: &Ground, image: Image, block: Block, out: &mut [u64]) -> usize {
        let spares = |end| self.spares(ground, image, end);
        let columns = ground.tails.annotated(block);
        let count = select(ground.isa, self.end, columns, &self.test, spares, out);
        if ground.machine.shape().is_descending() {
            out.upto_mut(count).flip();
        }
        count
    }
}

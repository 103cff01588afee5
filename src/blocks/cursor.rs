//! Moving from block to block without the machine.
//!
//! The machine finds a word, and the cursor lists the later ones that differ from it only
//! in the symbols that pack. Its [`Path`] goes down only to where the tails that are left
//! fit a bucket. The block is then those above the prefix's floor, which make Lyndon
//! words. With six ones in twelve:
//!
//! ```text
//! prefix      floor   bucket           block
//! 00101100    1011    0111 1011 1101   00101100|1101
//! 00101101    0010    0011 0101        00101101|0011 00101101|0101
//! ```
//!
//! The floor itself may make a periodic necklace, as the first does here. A fill stops
//! short of it, since callers want its period.

use super::buckets::Block;
use super::images::Image;
use super::path::{Level, Path};
use super::rules::Rules;
use super::tails::Tails;
use crate::simd::select::{Test, select};
use crate::simd::{Isa, join};
use crate::support::arith::low_bits;
use crate::support::slots::Slots;

/// Each word lets the cursor meet one more dead end before it gives up, to this many.
const MOST_CREDIT: u32 = 512;

/// What the pace is charged for a prefix, a block, and the test of a block's images.
const PREFIX_CYCLES: u32 = 25;
const BLOCK_CYCLES: u32 = 50;
const TEST_CYCLES: u32 = 150;

#[derive(Clone)]
#[repr(C)]
pub(super) struct Cursor {
    /// How many last symbols it may change.
    reach: u32,
    /// The dead ends that it may yet meet, and the most that words can bring that to.
    credit: u32,
    most_credit: u32,
    /// The tails that are still to come, and the floor's period if that is too.
    block: Block,
    period: u16,
    test: Test,
    path: Path,
}

/// What a cursor works with.
pub(super) struct Ground<'a> {
    pub isa: Isa,
    pub rules: Rules<'a>,
    pub tails: &'a mut Tails,
}

/// Where a cursor that has no more words leaves the machine.
pub(super) enum Stop {
    /// The words that differ from the machine's only in so many last symbols are done.
    AtReach(usize),
    /// It gave up, after those that differ from the packed `end` only in the last `len`.
    Midway { end: u64, len: usize },
}

impl Cursor {
    pub const EMPTY: Self = Self {
        reach: 0,
        credit: 0,
        most_credit: 0,
        block: Block::EMPTY,
        period: 0,
        test: Test { losing: 0, doubtful: 0, low: 0, clear: 0, shift: 0 },
        path: Path::EMPTY,
    };

    /// Leaves it with no words.
    #[inline]
    pub fn clear(&mut self) {
        (self.reach, self.period, self.block) = (0, 0, Block::EMPTY);
    }

    /// Makes it stop when its block ends.
    #[inline]
    pub fn give_up(&mut self) {
        (self.credit, self.most_credit) = (0, 0);
    }

    #[inline]
    pub fn stop(&self) -> Stop {
        match self.path.len < self.reach {
            true => Stop::Midway { end: self.path.end, len: self.path.len as usize },
            false => Stop::AtReach(self.reach as usize),
        }
    }

    /// Moves a cleared cursor to just after the machine's word, whose packed end is `end`
    /// and whose last `reach` symbols it may change.
    pub fn begin(&mut self, ground: &mut Ground, end: u64, reach: usize) {
        let Rules { shape, word, bits, .. } = ground.rules;
        (self.reach, self.credit) = (reach as u32, ground.tails.pace.patience());
        self.most_credit = MOST_CREDIT + self.credit;
        self.path.set(&ground.rules, end, reach);
        for &symbol in word.after(word.len() - reach) {
            let level = self.path.level();
            if self.open(ground, level) {
                break;
            }
            let key = ground.rules.step(level.key, symbol).unwrap_or_default();
            self.path.push(&ground.rules, level, (symbol, key));
        }
        let (tail, buckets) = (end & low_bits(self.path.len * bits), &ground.tails.buckets);
        match shape.is_descending() {
            true => self.block.to = buckets.find(self.block, tail),
            false => self.block.from = buckets.find(self.block, tail + 1),
        }
        if !shape.is_descending() || tail == self.path.level().floor {
            self.period = 0;
        }
    }

    /// The periodic word that a fill has stopped at, if any, and its period.
    #[inline]
    pub fn take_periodic(&mut self) -> Option<(u64, u16)> {
        let period = core::mem::take(&mut self.period);
        (period > 0).then(|| (self.path.end | self.path.level().floor, period))
    }

    /// Opens the prefix's block, if its tails are few enough.
    #[inline(always)]
    fn open(&mut self, Ground { isa, rules, tails }: &mut Ground, level: Level) -> bool {
        let Level { key, floor, period, trace, .. } = level;
        tails.pace.walk(PREFIX_CYCLES);
        let Some(mut block) = tails.open(*isa, rules, key, self.path.start) else { return false };
        block.from = tails.buckets.find(block, floor + u64::from(!rules.is_open));
        self.block = block;
        if period > 0 && self.path.lists_floor(rules) {
            self.period = period;
        }
        tails.pace.walk(BLOCK_CYCLES);
        if let Some(image) = rules.image.filter(|_| block.len() > 0) {
            tails.pace.walk(TEST_CYCLES);
            self.test = image.test(trace, &self.path.spelling(rules), self.path.len);
        }
        true
    }

    /// Moves on to a block that has tails. False if it finds none, or a periodic word first.
    #[inline(always)]
    fn advance(&mut self, ground: &mut Ground, is_descending: bool) -> bool {
        let bits = ground.rules.bits;
        while self.block.len() == 0 {
            if self.period > 0 || self.path.len >= self.reach || self.credit == 0 {
                return false;
            }
            let old = self.path.pop(bits);
            let (mut level, mut low, mut end) = (self.path.level(), old + 1, old);
            loop {
                let rules = &ground.rules;
                let step = match is_descending {
                    true => rules.greatest_step(level.key, level.least_symbol(bits), end),
                    false => rules.least_step(level.key, low),
                };
                let Some(step) = step else { break };
                match self.path.push(rules, level, step) {
                    Some(next) if !self.open(ground, next) => level = next,
                    _ => break,
                }
                (low, end) = (level.least_symbol(bits), u32::from(ground.rules.top) + 1);
            }
            self.credit -= 1;
        }
        is_descending || self.period == 0
    }

    /// Writes the packed ends of words until `out` is full, a periodic word is next, or
    /// it has no more.
    #[inline(always)]
    pub fn fill(&mut self, ground: &mut Ground, out: &mut [u64]) -> usize {
        let (is_descending, mut filled) = (ground.rules.shape.is_descending(), 0);
        while filled < out.len() && self.advance(ground, is_descending) {
            let block = self.block.take(out.len() - filled, is_descending);
            let out = out.after_mut(filled).upto_mut(block.len());
            let count = match ground.rules.image {
                Some(image) => self.write_spared(ground, image, block, out),
                None => {
                    join(self.path.end, ground.tails.buckets.halves(block), is_descending, out);
                    out.len()
                }
            };
            self.credit = (self.credit + count as u32).min(self.most_credit);
            ground.tails.pace.deliver(count);
            filled += count;
        }
        filled
    }

    /// Writes those of a block's words that their images do not beat.
    #[inline(always)]
    fn write_spared(&self, ground: &Ground, image: Image, block: Block, out: &mut [u64]) -> usize {
        let spares = |end, notes| self.path.spares(&ground.rules, image, end, notes);
        let columns = ground.tails.buckets.annotated(block);
        let count = select(ground.isa, self.path.end, columns, &self.test, spares, out);
        if ground.rules.shape.is_descending() {
            out.upto_mut(count).flip();
        }
        count
    }
}

//! Moving from block to block without the machine.
//!
//! The machine finds a word, and the cursor lists the later ones that differ only in
//! its last symbols, at most half of them. There the walk is simple. Raising a symbol
//! makes a Lyndon prefix longer than half the word, so no word below it is periodic.
//! The cursor goes down until the tails that are left fit a bucket, and the block is
//! those above the prefix's *floor*, which is how its period would go on.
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
use crate::machine::Machine;
use crate::simd::select::{Test, select};
use crate::simd::{Isa, join};
use crate::spec::Object;
use crate::support::arith::{divides, low_bits};
use crate::support::packed::{pack, symbols};
use crate::support::slots::Slots;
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
    trace: Trace,
}

impl Level {
    const EMPTY: Self = Self { key: Key::ZERO, floor: 0, trace: Trace::EMPTY };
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
    /// The first symbols, left-aligned, as far as they are the machine's. They are all
    /// zero for permutations, which makes every word a prenecklace.
    start: u64,
    packed_len: u32,
    len: u32,
    /// How many last symbols the cursor may change.
    reach: u32,
    credit: u32,
    /// The tails that are still to come.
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

impl Cursor {
    pub const EMPTY: Self = Self {
        end: 0,
        start: 0,
        packed_len: 0,
        len: 0,
        reach: 0,
        credit: 0,
        block: Block::EMPTY,
        test: Test { losing: 0, doubtful: 0, low: 0, high: 0 },
        levels: [Level::EMPTY; room(65)],
    };

    /// Leaves it with no words.
    #[inline]
    pub fn clear(&mut self) {
        (self.len, self.reach, self.block) = (0, 0, Block::EMPTY);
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
        let first = if n == packed_len { end } else { pack(word.upto(packed_len), bits) };
        let changing = packed_len.saturating_sub(prefix.len()) as u32 * bits;
        self.start = match shape.object {
            Object::Permutations => 0,
            _ => first >> changing << changing << (64 - packed_len as u32 * bits),
        };
        (self.packed_len, self.len, self.reach) = (packed_len as u32, reach as u32, reach as u32);
        let tail = end & low_bits(self.len * bits);
        (self.end, self.credit) = (end - tail, FIRST_CREDIT);

        // Going up, all that is to come is above this word, so it may as well be the floor.
        let mut level = Level { key: rules.key(prefix, rest), floor: tail, trace: Trace::EMPTY };
        if shape.is_descending() {
            level.floor = self.floor_below(ground, prefix, level.key.signature, tail);
            if self.reach == 0 {
                self.clear();
                return end;
            }
        }
        if let Some(image) = rules.image {
            let word = self.spelling(ground);
            for (len, &symbol) in (1..).zip(prefix) {
                level.trace = image.follow(level.trace, &word, len, symbol).unwrap_or(level.trace);
            }
        }
        self.levels.put(reach, level);
        for &symbol in rest {
            if self.len <= self.reach && self.open(ground) {
                break;
            }
            let key = ground.rules.step(self.level().key, symbol);
            self.push(ground, symbol, key.unwrap_or_default());
        }
        let tail = end & low_bits(self.len * bits);
        match shape.is_descending() {
            true => self.block.to = ground.tails.find(self.block, tail),
            false if tail == u64::MAX => self.block = Block::EMPTY,
            false => self.block.from = ground.tails.find(self.block, tail + 1),
        }
        end
    }

    /// The floor of the machine's prefix. Going down, the floor comes last, and if it
    /// makes a periodic necklace that is the machine's to find: the reach is then cut to
    /// what follows the symbol at which `tail` leaves it.
    #[inline(never)]
    fn floor_below(&mut self, ground: &Ground, prefix: &[u8], signature: u64, tail: u64) -> u64 {
        let (shape, rules) = (ground.machine.shape(), &ground.rules);
        if shape.object == Object::Permutations {
            return 0;
        }
        let period = lyndon_prefix_len(prefix);
        let root = prefix.after(prefix.len() - period).iter().cycle().take(self.len as usize);
        let floor = root.fold(0, |floor, &symbol| floor << rules.bits | u64::from(symbol));
        let is_listed = !rules.is_open
            && !shape.object.is_aperiodic()
            && divides(period, shape.len())
            && rules.signature(symbols(floor, self.len as usize, rules.bits)) == signature;
        if is_listed {
            self.reach =
                (floor ^ tail).checked_ilog2().unwrap_or(0).checked_div(rules.bits).unwrap_or(0);
        }
        floor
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

    /// Adds a symbol, which leaves at least one more. False if the prefix's image beats it.
    #[inline(always)]
    fn push(&mut self, ground: &mut Ground, symbol: u8, key: Key) -> bool {
        let Level { floor, mut trace, .. } = self.level();
        self.len -= 1;
        let rest = self.len * ground.rules.bits;
        self.end |= u64::from(symbol) << rest;
        if let Some(image) = ground.rules.image {
            let len = ground.machine.shape().len() as u32 - self.len;
            let Some(next) = image.follow(trace, &self.spelling(ground), len, symbol) else {
                return false;
            };
            trace = next;
        }
        let is_raised = u64::from(symbol) > floor >> rest;
        let floor = if is_raised { self.start >> (64 - rest) } else { floor & low_bits(rest) };
        self.levels.put(self.len as usize, Level { key, floor, trace });
        true
    }

    /// Opens the prefix's block, if its tails are few enough.
    #[inline(always)]
    fn open(&mut self, ground: &mut Ground) -> bool {
        let Level { key, floor, trace } = self.level();
        ground.tails.pace.walk(PREFIX_CYCLES);
        let Some(mut block) = ground.tails.open(ground.isa, &ground.rules, key, self.start) else {
            return false;
        };
        block.from = match floor.checked_add((!ground.rules.is_open).into()) {
            Some(least) => ground.tails.find(block, least),
            None => block.to,
        };
        self.block = block;
        ground.tails.pace.walk(BLOCK_CYCLES);
        if let Some(image) = ground.rules.image.filter(|_| block.len() > 0) {
            ground.tails.pace.walk(TEST_CYCLES);
            self.test = image.test(trace, &self.spelling(ground), self.len);
        }
        true
    }

    /// Moves to the next block that has tails, if it finds one.
    #[inline(always)]
    fn advance(&mut self, ground: &mut Ground, is_descending: bool) -> bool {
        let bits = ground.rules.bits;
        while self.block.len() == 0 {
            if self.len >= self.reach || self.credit == 0 {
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
        true
    }

    /// Writes the packed ends of words until `out` is full or it has no more.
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
        filled
    }

    /// Writes those of a block's words that their images do not beat.
    #[inline(always)]
    fn write_spared(&self, ground: &Ground, image: Image, block: Block, out: &mut [u64]) -> usize {
        let spares = |end: u64, of_tail: u32| {
            let word = Spelling { end, ..self.spelling(ground) };
            image.spares(self.level().trace, &word, self.len, of_tail)
        };
        let columns = ground.tails.annotated(block);
        let count = select(ground.isa, self.end, columns, &self.test, spares, out);
        if ground.machine.shape().is_descending() {
            out.upto_mut(count).flip();
        }
        count
    }
}

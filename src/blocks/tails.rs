//! The cache of tails, in sorted buckets by the [`Key`] that they follow.
//!
//! A bucket holds the tails that meet the constraints from its key on, and whose every
//! proper suffix exceeds the start of the word (or equals it, for prenecklaces). It is
//! made by putting each symbol in front of the bucket for the key that the symbol leads
//! to, its *part*. For words that start 0010, with three ones left in four symbols:
//!
//! ```text
//! part for 0: three ones in three   111          gives 0111
//! part for 1: two ones in three     011 101      gives 1011 1101
//! ```
//!
//! No bucket has 110, which ends in 0. This one stays right until the word starts with
//! 01, and so overtakes the suffix of 1101. Whole tails that the word has overtaken
//! are at the front, where every reader skips them.

use super::buckets::{Block, Bucket, Buckets, Full};
use super::images::Image;
use super::pace::Pace;
use super::rules::{Key, Rules};
use crate::simd::Isa;
use crate::support::slots::Slots;

/// What the pace is charged for looking at a part, and for a bucket beyond its parts.
const PART_CYCLES: u32 = 30;
const BUCKET_CYCLES: u32 = 60;

#[derive(Clone)]
#[repr(C)]
pub(super) struct Tails {
    pub pace: Pace,
    pub buckets: Buckets,
}

/// A bucket whose parts are being visited.
struct Visit {
    key: Key,
    /// The next part is for this symbol or a greater one.
    low: u32,
    /// What the parts so far add up to.
    tails: u32,
}

/// cbindgen:ignore
type Visits = heapless::Vec<Visit, 64>;

impl Tails {
    pub const EMPTY: Self = Self { pace: Pace::EMPTY, buckets: Buckets::EMPTY };

    /// Sets up for a list.
    pub fn prepare(&mut self, pace: Pace) {
        self.pace = pace;
        self.buckets.clear();
    }

    /// The cells, for a use that has no need of tails.
    pub fn as_scratch(&mut self) -> &mut [u32] {
        &mut self.buckets.cells
    }

    /// The whole bucket for a key and a left-aligned `start`, unless it would be too large.
    #[inline(always)]
    pub fn open(&mut self, isa: Isa, rules: &Rules, key: Key, start: u64) -> Option<Block> {
        if u32::from(key.len) > self.pace.longest {
            return None;
        }
        let bucket = self.buckets.get(key);
        if u32::from(bucket.capacity) > self.pace.target {
            return None;
        }
        let is_ready = bucket.is_counted != 0
            && bucket.serves(start)
            && (rules.image.is_none() || bucket.is_annotated != 0);
        if is_ready { Some(bucket.block(rules.bits)) } else { self.make(isa, rules, key, start) }
    }

    #[inline(never)]
    fn make(&mut self, isa: Isa, rules: &Rules, key: Key, start: u64) -> Option<Block> {
        for _ in 0..3 {
            match self.try_make(isa, rules, key, start) {
                Ok(block) => return block,
                Err(Full) => self.buckets.make_room(),
            }
        }
        self.pace.shrink();
        None
    }

    fn try_make(
        &mut self,
        isa: Isa,
        rules: &Rules,
        key: Key,
        start: u64,
    ) -> Result<Option<Block>, Full> {
        if self.count(rules, key)? > self.pace.target {
            return Ok(None);
        }
        isa.enable(
            #[inline(always)]
            |_| self.refresh(rules, key, start),
        )?;
        if let Some(image) = rules.image {
            self.annotate(isa, image, rules.bits, key, start)?;
        }
        Ok(Some(self.buckets.get(key).block(rules.bits)))
    }

    /// A key's capacity, or some number above the target, if either is known.
    #[inline]
    fn known_capacity(&self, key: Key) -> Option<u32> {
        if key.len == 0 {
            return Some(1);
        }
        let bucket = self.buckets.get(key);
        let capacity = bucket.capacity.into();
        (bucket.is_counted != 0 || capacity > self.pace.target).then_some(capacity)
    }

    /// Finds that out, and gives a slot to each bucket on the way.
    fn count(&mut self, rules: &Rules, key: Key) -> Result<u32, Full> {
        if let Some(capacity) = self.known_capacity(key) {
            return Ok(capacity);
        }
        let (mut above, mut visit) = (Visits::new(), Visit { key, low: 0, tails: 0 });
        loop {
            self.pace.maintain(PART_CYCLES);
            let is_small = visit.tails <= self.pace.target;
            if let Some((symbol, key)) = rules.least_step(visit.key, visit.low).filter(|_| is_small)
            {
                visit.low = u32::from(symbol) + 1;
                match self.known_capacity(key) {
                    Some(capacity) => visit.tails += capacity,
                    None => {
                        above.push(visit).map_err(|_| Full)?;
                        visit = Visit { key, low: 0, tails: 0 };
                    }
                }
                continue;
            }
            let capacity = visit.tails;
            self.buckets.put(Bucket::new(visit.key, capacity, is_small))?;
            let Some(parent) = above.pop() else { return Ok(capacity) };
            visit = Visit { tails: parent.tails + capacity, ..parent };
        }
    }

    /// Brings a counted bucket up to date, after those of its parts that it needs.
    #[inline(always)]
    fn refresh(&mut self, rules: &Rules, key: Key, start: u64) -> Result<(), Full> {
        if self.buckets.get(key).serves(start) {
            return Ok(());
        }
        let first = (start >> (64 - rules.bits)) as u32;
        let (mut above, mut visit) = (Visits::new(), Visit { key, low: first, tails: 0 });
        loop {
            if let Some((symbol, key)) = rules.least_step(visit.key, visit.low) {
                visit.low = u32::from(symbol) + 1;
                match (key.len > 0).then(|| self.buckets.get(key)) {
                    None => visit.tails += 1,
                    Some(part) if part.serves(start) => visit.tails += u32::from(part.count),
                    Some(_) => {
                        above.push(visit).map_err(|_| Full)?;
                        visit = Visit { key, low: first, tails: 0 };
                    }
                }
                continue;
            }
            let count = self.merge(rules, &visit, start)?;
            let Some(parent) = above.pop() else { return Ok(()) };
            visit = Visit { tails: parent.tails + count, ..parent };
        }
    }

    /// Fills a bucket from its parts, which are up to date, and gives its count.
    #[inline(always)]
    fn merge(
        &mut self,
        rules: &Rules,
        &Visit { key, tails, .. }: &Visit,
        start: u64,
    ) -> Result<u32, Full> {
        let mut bucket = *self.buckets.get(key);
        let (bits, closed) = (u32::from(key.len) * rules.bits, u64::from(!rules.is_open));
        if bucket.room == 0 || tails > bucket.room.into() {
            // Going up a bucket only loses tails. One that has grown may well grow again.
            (bucket.room, bucket.notes) =
                (if bucket.room == 0 { tails as u16 } else { bucket.capacity }, 0);
            bucket.offset = self.buckets.allocate(u32::from(bucket.room) * bits.div_ceil(32))?;
        }
        let (own, rest_bits) = (start >> (64 - bits), bits - rules.bits);
        let first = (own >> rest_bits) as u32;
        (bucket.from, bucket.until, bucket.is_annotated) = (own << (64 - bits), u64::MAX, 0);
        let (mut block, mut low) = (bucket.block(rules.bits), first);
        block.to = block.from;
        while let Some((symbol, key)) = rules.least_step(key, low) {
            low = u32::from(symbol) + 1;
            let (front, is_greater) = (u64::from(symbol) << rest_bits, u32::from(symbol) > first);
            if key.len == 0 {
                let (survives, read) = rules.survives_join(key.state, start);
                bucket.depend_on(start, read);
                if survives && (is_greater || rules.is_open) {
                    self.buckets.cells.put(block.to as usize, symbol.into());
                    block.to += 1;
                }
                continue;
            }
            let part = self.buckets.get(key);
            (bucket.from, bucket.until) =
                (bucket.from.max(part.from), bucket.until.min(part.until));
            // After the word's own first symbol, a tail is overtaken whole before its rest is.
            let bound = if is_greater { own >> rules.bits } else { own - front };
            let mut rests = part.block(rules.bits);
            rests.from = self.buckets.find(rests, bound + closed);
            if is_greater && rests.len() > 0 {
                let overtaking = (self.buckets.first(rests) + 1 - closed) << (64 - rest_bits);
                bucket.until = bucket.until.min(overtaking.wrapping_sub(1));
            }
            self.buckets.copy(rests.from, block.to, rests.len(), front as u32);
            if block.high > 0 {
                let (to, front) = (block.to + block.high, (front >> 32) as u32);
                match rests.high {
                    0 => {
                        self.buckets.cells.after_mut(to as usize).upto_mut(rests.len()).fill(front)
                    }
                    high => self.buckets.copy(rests.from + high, to, rests.len(), front),
                }
            }
            block.to += rests.len() as u32;
            self.pace.maintain(2 * PART_CYCLES);
        }
        bucket.count = block.len() as u16;
        self.pace.maintain(BUCKET_CYCLES + block.len() as u32 / 3);
        self.buckets.put(bucket).map(|()| bucket.count.into())
    }

    /// Drops from a bucket the tails that their images beat, and makes notes on the others.
    fn annotate(
        &mut self,
        isa: Isa,
        image: Image,
        bits: u32,
        key: Key,
        start: u64,
    ) -> Result<(), Full> {
        let mut bucket = *self.buckets.get(key);
        if bucket.notes == 0 {
            bucket.notes = self.buckets.allocate(2 * u32::from(bucket.room))?;
        }
        let (len, count) = (u32::from(key.len), usize::from(bucket.count));
        let (tails, notes) = self.buckets.cells.halves(bucket.notes.into());
        let (images, levels) = notes.halves(bucket.room.into());
        let columns = [tails.after_mut(bucket.offset.into()).upto_mut(count), images, levels];
        bucket.count = image.annotate(isa, bits, len, start, columns) as u16;
        bucket.is_annotated = 1;
        bucket.depend_on(start, len * bits);
        self.pace.maintain(BUCKET_CYCLES + count as u32 * (4 + len / 2));
        self.buckets.put(bucket)
    }
}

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
//! 011, and so overtakes the suffix of 1011. Whole tails that the word has overtaken
//! are at the front, where every reader skips them.

use super::images::Image;
use super::pace::Pace;
use super::room;
use super::rules::{Key, Rules};
use crate::simd::Isa;
use crate::support::slots::Slots;

pub(super) const CELLS: usize = room(36_500);
const SLOTS: usize = room(1536);

/// What the pace is charged for looking at a part, and for a bucket beyond its parts.
const PART_CYCLES: u32 = 30;
const BUCKET_CYCLES: u32 = 60;

#[derive(Clone, Copy, Default)]
#[repr(C)]
struct Bucket {
    /// A length of 0 marks a free slot.
    signature: u64,
    state: u16,
    len: u8,
    /// 0 if the count of `capacity` stopped on passing the target.
    is_counted: u8,
    /// The tails that it could ever have, whatever the start of the word.
    capacity: u16,
    /// Where its cells are, or 0 if it has none yet. Tails of more than 32 bits have
    /// their high halves in a second column.
    offset: u16,
    count: u16,
    /// Where the two columns for its [images](Image::annotate) are, or 0.
    notes: u16,
    is_annotated: u8,
    /// The left-aligned starts for which the tails are right.
    from: u64,
    until: u64,
}

impl Bucket {
    const FREE: Self = Self {
        signature: 0,
        state: 0,
        len: 0,
        is_counted: 0,
        capacity: 0,
        offset: 0,
        count: 0,
        notes: 0,
        is_annotated: 0,
        from: 0,
        until: 0,
    };

    #[inline(always)]
    fn key(&self) -> Key {
        Key { signature: self.signature, state: self.state, len: self.len.into() }
    }

    #[inline(always)]
    fn serves(&self, start: u64) -> bool {
        self.from <= start && start <= self.until
    }

    /// Keeps it to the starts that have the first `bits` bits of this one.
    fn depend_on(&mut self, start: u64, bits: u32) {
        let rest = u64::MAX.checked_shr(bits).unwrap_or(0);
        (self.from, self.until) = (self.from.max(start & !rest), self.until.min(start | rest));
    }

    #[inline(always)]
    fn block(&self, rules: &Rules) -> Block {
        let (from, capacity) = (u32::from(self.offset), u32::from(self.capacity));
        let is_wide = u32::from(self.len) * rules.bits > 32;
        let notes = u32::from(self.notes).wrapping_sub(from);
        Block {
            from,
            to: from + u32::from(self.count),
            high: if is_wide { capacity } else { 0 },
            notes: [notes, notes.wrapping_add(capacity)],
        }
    }
}

/// A stretch of one bucket.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Block {
    pub from: u32,
    pub to: u32,
    /// How far on its other columns are; 0 for no high halves.
    high: u32,
    notes: [u32; 2],
}

impl Block {
    pub const EMPTY: Self = Self { from: 0, to: 0, high: 0, notes: [0; 2] };

    #[inline(always)]
    pub fn len(&self) -> usize {
        (self.to - self.from) as usize
    }

    /// Splits off at most `wanted` tails from the front, or from the back.
    #[inline(always)]
    pub fn take(&mut self, wanted: usize, from_back: bool) -> Self {
        let (count, mut taken) = (self.len().min(wanted) as u32, *self);
        if from_back {
            self.to -= count;
            taken.from = self.to;
        } else {
            self.from += count;
            taken.to = self.from;
        }
        taken
    }
}

/// The cache has no room for something.
struct Full;

#[derive(Clone)]
#[repr(C)]
pub(super) struct Tails {
    pub pace: Pace,
    used_cells: u32,
    used_slots: u32,
    buckets: [Bucket; SLOTS],
    cells: [u32; CELLS],
}

/// A bucket whose parts are being visited.
struct Visit {
    key: Key,
    /// The next part is for this symbol or a greater one.
    low: u32,
    capacity: u32,
}

/// cbindgen:ignore
type Visits = heapless::Vec<Visit, 64>;

impl Tails {
    pub const EMPTY: Self = Self {
        pace: Pace::EMPTY,
        used_cells: 0,
        used_slots: 0,
        buckets: [Bucket::FREE; SLOTS],
        cells: [0; CELLS],
    };

    /// Sets up for a list.
    pub fn prepare(&mut self, pace: Pace) {
        self.pace = pace;
        self.clear();
    }

    fn clear(&mut self) {
        if self.used_slots > 0 {
            self.buckets.fill(Bucket::FREE);
        }
        (self.used_cells, self.used_slots) = (1, 0);
    }

    /// The cells, for a use that has no need of tails.
    pub fn as_scratch(&mut self) -> &mut [u32] {
        &mut self.cells
    }

    #[inline(always)]
    fn column(&self, block: Block, distance: u32) -> &[u32] {
        self.cells.after(block.from.wrapping_add(distance) as usize).upto(block.len())
    }

    /// The low halves of a block's tails, and the high halves if it has them.
    #[inline(always)]
    pub fn halves(&self, block: Block) -> (&[u32], Option<&[u32]>) {
        (self.column(block, 0), (block.high > 0).then(|| self.column(block, block.high)))
    }

    /// A block's tails and the two columns of notes on their images.
    #[inline(always)]
    pub fn annotated(&self, block: Block) -> [&[u32]; 3] {
        let [images, levels] = block.notes;
        [self.column(block, 0), self.column(block, images), self.column(block, levels)]
    }

    #[inline(always)]
    fn tail(&self, block: Block, index: u32) -> u64 {
        let high = if block.high > 0 { self.cells.at((index + block.high) as usize) } else { 0 };
        u64::from(high) << 32 | u64::from(self.cells.at(index as usize))
    }

    /// Where a block's first tail that is not less than `bound` is. Often it is the very first.
    #[inline(always)]
    pub fn find(&self, block: Block, bound: u64) -> u32 {
        let (mut less, mut len) = (block.from, block.to - block.from);
        if len == 0 || self.tail(block, less) >= bound {
            return less;
        }
        while len > 1 {
            let middle = less + len / 2;
            less = core::hint::select_unpredictable(self.tail(block, middle) < bound, middle, less);
            len -= len / 2;
        }
        less + 1
    }

    /// The slot of a key, or the free one where it belongs.
    #[inline(always)]
    fn slot(&self, key: Key) -> usize {
        const MIX: u64 = 0x9e37_79b9_7f4a_7c15;
        let place = u64::from(key.state) << 8 | u64::from(key.len);
        let hash = key.signature.wrapping_mul(MIX) ^ place.wrapping_mul(MIX.rotate_left(23));
        let mut slot = (((hash >> 32) * SLOTS as u64) >> 32) as usize;
        while self.buckets.get(slot).is_some_and(|b| b.key() != key && b.len != 0) {
            slot = if slot + 1 == SLOTS { 0 } else { slot + 1 };
        }
        slot
    }

    #[inline(always)]
    fn bucket(&self, key: Key) -> &Bucket {
        self.buckets.get(self.slot(key)).unwrap_or(&Bucket::FREE)
    }

    /// The whole bucket for a key and a left-aligned `start`, unless it would be too large.
    #[inline(always)]
    pub fn open(&mut self, isa: Isa, rules: &Rules, key: Key, start: u64) -> Option<Block> {
        if u32::from(key.len) > self.pace.longest {
            return None;
        }
        let bucket = self.bucket(key);
        if u32::from(bucket.capacity) > self.pace.target {
            return None;
        }
        let is_ready = bucket.is_counted != 0
            && bucket.serves(start)
            && (rules.image.is_none() || bucket.is_annotated != 0);
        if is_ready { Some(bucket.block(rules)) } else { self.make(isa, rules, key, start) }
    }

    #[inline(never)]
    fn make(&mut self, isa: Isa, rules: &Rules, key: Key, start: u64) -> Option<Block> {
        for _ in 0..2 {
            match self.try_make(isa, rules, key, start) {
                Ok(block) => return block,
                Err(Full) => self.clear(),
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
        self.refresh(rules, key, start)?;
        if let Some(image) = rules.image {
            self.annotate(isa, image, rules.bits, key, start)?;
        }
        Ok(Some(self.bucket(key).block(rules)))
    }

    /// A key's capacity, or some number above the target, if either is known.
    #[inline]
    fn known_capacity(&self, key: Key) -> Option<u32> {
        if key.len == 0 {
            return Some(1);
        }
        let bucket = self.bucket(key);
        let capacity = bucket.capacity.into();
        (bucket.is_counted != 0 || capacity > self.pace.target).then_some(capacity)
    }

    /// Finds that out, and gives a slot to each bucket on the way.
    fn count(&mut self, rules: &Rules, key: Key) -> Result<u32, Full> {
        if let Some(capacity) = self.known_capacity(key) {
            return Ok(capacity);
        }
        let (mut above, mut visit) = (Visits::new(), Visit { key, low: 0, capacity: 0 });
        loop {
            self.pace.maintain(PART_CYCLES);
            let is_small = visit.capacity <= self.pace.target;
            if let Some((symbol, key)) = rules.least_step(visit.key, visit.low).filter(|_| is_small)
            {
                visit.low = u32::from(symbol) + 1;
                match self.known_capacity(key) {
                    Some(capacity) => visit.capacity += capacity,
                    None => {
                        above.push(visit).map_err(|_| Full)?;
                        visit = Visit { key, low: 0, capacity: 0 };
                    }
                }
                continue;
            }
            let (Key { signature, state, len }, capacity) = (visit.key, visit.capacity);
            let slot = self.slot(visit.key);
            self.used_slots += u32::from(self.buckets.at(slot).len == 0);
            let bucket = Bucket {
                signature,
                state,
                len: len as u8,
                is_counted: is_small.into(),
                capacity: capacity.min(u16::MAX.into()) as u16,
                from: 1,
                ..Bucket::FREE
            };
            self.buckets.put(slot, bucket);
            if self.used_slots as usize > SLOTS * 3 / 4 {
                return Err(Full);
            }
            let Some(parent) = above.pop() else { return Ok(capacity) };
            visit = Visit { capacity: parent.capacity + capacity, ..parent };
        }
    }

    /// Brings a counted bucket up to date, after those of its parts that it needs.
    fn refresh(&mut self, rules: &Rules, key: Key, start: u64) -> Result<(), Full> {
        if self.bucket(key).serves(start) {
            return Ok(());
        }
        let first = (start >> (64 - rules.bits)) as u32;
        let (mut above, mut visit) = (Visits::new(), Visit { key, low: first, capacity: 0 });
        loop {
            if let Some((symbol, key)) = rules.least_step(visit.key, visit.low) {
                visit.low = u32::from(symbol) + 1;
                if key.len > 0 && !self.bucket(key).serves(start) {
                    above.push(visit).map_err(|_| Full)?;
                    visit = Visit { key, low: first, capacity: 0 };
                }
                continue;
            }
            self.merge(rules, visit.key, start)?;
            let Some(parent) = above.pop() else { return Ok(()) };
            visit = parent;
        }
    }

    fn allocate(&mut self, cells: u32) -> Result<u16, Full> {
        let offset = self.used_cells;
        self.used_cells += cells;
        if self.used_cells as usize <= CELLS { Ok(offset as u16) } else { Err(Full) }
    }

    /// Fills a bucket from its parts, which are up to date.
    fn merge(&mut self, rules: &Rules, key: Key, start: u64) -> Result<(), Full> {
        let slot = self.slot(key);
        let mut bucket = self.buckets.at(slot);
        let (bits, closed) = (u32::from(key.len) * rules.bits, u64::from(!rules.is_open));
        if bucket.offset == 0 {
            bucket.offset = self.allocate(u32::from(bucket.capacity) * bits.div_ceil(32))?;
        }
        let (own, rest_bits) = (start >> (64 - bits), bits - rules.bits);
        let first = (own >> rest_bits) as u32;
        (bucket.from, bucket.until, bucket.is_annotated) = (own << (64 - bits), u64::MAX, 0);
        let (mut block, mut low) = (bucket.block(rules), first);
        block.to = block.from;
        while let Some((symbol, key)) = rules.least_step(key, low) {
            low = u32::from(symbol) + 1;
            let (front, is_greater) = (u64::from(symbol) << rest_bits, u32::from(symbol) > first);
            if key.len == 0 {
                let (survives, read) = rules.survives_join(key.state, start);
                bucket.depend_on(start, read);
                if survives && (is_greater || rules.is_open) {
                    self.cells.put(block.to as usize, symbol.into());
                    block.to += 1;
                }
                continue;
            }
            let part = self.bucket(key);
            (bucket.from, bucket.until) =
                (bucket.from.max(part.from), bucket.until.min(part.until));
            // After the word's own first symbol, a tail is overtaken whole before its rest is.
            let bound = if is_greater { own >> rules.bits } else { own - front };
            let mut rests = part.block(rules);
            rests.from = self.find(rests, bound + closed);
            if is_greater && rests.len() > 0 {
                let overtaking = (self.tail(rests, rests.from) + 1 - closed) << (64 - rest_bits);
                bucket.until = bucket.until.min(overtaking.wrapping_sub(1));
            }
            self.copy(rests.from, block.to, rests.len(), front as u32);
            if block.high > 0 {
                let (to, front) = (block.to + block.high, (front >> 32) as u32);
                match rests.high {
                    0 => self.cells.after_mut(to as usize).upto_mut(rests.len()).fill(front),
                    high => self.copy(rests.from + high, to, rests.len(), front),
                }
            }
            block.to += rests.len() as u32;
            self.pace.maintain(2 * PART_CYCLES);
        }
        bucket.count = block.len() as u16;
        self.pace.maintain(BUCKET_CYCLES + block.len() as u32 / 3);
        self.buckets.put(slot, bucket);
        Ok(())
    }

    /// Copies cells from one bucket to another, with `front` set in each.
    #[inline(always)]
    fn copy(&mut self, from: u32, to: u32, len: usize, front: u32) {
        let (earlier, later) = self.cells.halves(from.max(to) as usize);
        let (source, target) = match from < to {
            true => (earlier.after(from as usize), later),
            false => (&*later, earlier.after_mut(to as usize)),
        };
        target.iter_mut().zip(source).take(len).for_each(|(cell, rest)| *cell = front | rest);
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
        let slot = self.slot(key);
        let mut bucket = self.buckets.at(slot);
        if bucket.notes == 0 {
            bucket.notes = self.allocate(2 * u32::from(bucket.capacity))?;
        }
        let (len, count) = (u32::from(key.len), usize::from(bucket.count));
        let (tails, notes) = self.cells.halves(bucket.notes.into());
        let (images, levels) = notes.halves(bucket.capacity.into());
        let columns = [tails.after_mut(bucket.offset.into()).upto_mut(count), images, levels];
        bucket.count = image.annotate(isa, bits, len, start, columns) as u16;
        bucket.is_annotated = 1;
        bucket.depend_on(start, len * bits);
        self.pace.maintain(BUCKET_CYCLES + count as u32 * (4 + len / 2));
        self.buckets.put(slot, bucket);
        Ok(())
    }
}

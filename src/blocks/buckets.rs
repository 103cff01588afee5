//! Where the tails are kept: a hash table of buckets, and the cells that they point to.
//!
//! Nothing is freed singly. When the cells run out all tails are forgotten, and when the
//! slots do, their counts too.

use super::room;
use super::rules::Key;
use crate::support::slots::Slots;

pub(super) const CELLS: usize = room(39_000);
const SLOTS: usize = room(1280);

#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct Bucket {
    signature: u64,
    state: u16,
    /// 0 marks a free slot.
    len: u8,
    /// 0 if the count of `capacity` stopped on passing the target.
    pub is_counted: u8,
    /// The tails that it could ever have, whatever the start of the word.
    pub capacity: u16,
    /// Where its cells are. Tails of more than 32 bits have
    /// their high halves in a second column.
    pub offset: u16,
    /// The cells in a column, and those in use.
    pub room: u16,
    pub count: u16,
    /// Where the two columns for its notes on images are, or 0.
    pub notes: u16,
    pub is_annotated: u8,
    /// The left-aligned starts for which the tails are right.
    pub from: u64,
    pub until: u64,
}

impl Bucket {
    const FREE: Self = Self {
        signature: 0,
        state: 0,
        len: 0,
        is_counted: 0,
        capacity: 0,
        offset: 0,
        room: 0,
        count: 0,
        notes: 0,
        is_annotated: 0,
        from: 0,
        until: 0,
    };

    /// A bucket that serves no start yet.
    pub fn new(Key { signature, state, len }: Key, capacity: u32, is_counted: bool) -> Self {
        let (len, is_counted) = (len as u8, is_counted.into());
        let capacity = capacity.min(u16::MAX.into()) as u16;
        Self { signature, state, len, is_counted, capacity, from: 1, ..Self::FREE }
    }

    #[inline(always)]
    fn key(&self) -> Key {
        Key { signature: self.signature, state: self.state, len: self.len.into() }
    }

    #[inline(always)]
    pub fn serves(&self, start: u64) -> bool {
        self.from <= start && start <= self.until
    }

    /// Keeps it to the starts that have the first `bits` bits of this one.
    pub fn depend_on(&mut self, start: u64, bits: u32) {
        let rest = u64::MAX.checked_shr(bits).unwrap_or(0);
        (self.from, self.until) = (self.from.max(start & !rest), self.until.min(start | rest));
    }

    #[inline(always)]
    pub fn block(&self, bits: u32) -> Block {
        let (from, room) = (u32::from(self.offset), u32::from(self.room));
        let is_wide = u32::from(self.len) * bits > 32;
        let notes = u32::from(self.notes).wrapping_sub(from);
        Block {
            from,
            to: from + u32::from(self.count),
            high: if is_wide { room } else { 0 },
            notes: [notes, notes.wrapping_add(room)],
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
    pub high: u32,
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

/// How many of the ascending `cells` are less than `bound`. Often none is.
#[inline(always)]
fn count_below(cells: &[u32], bound: u32) -> usize {
    match cells.first() {
        Some(&first) if first < bound => cells.partition_point(|&cell| cell < bound),
        _ => 0,
    }
}

/// The cache has no room for something.
pub(super) struct Full;

#[derive(Clone)]
#[repr(C)]
pub(super) struct Buckets {
    used_cells: u32,
    used_slots: u32,
    slots: [Bucket; SLOTS],
    pub cells: [u32; CELLS],
}

impl Buckets {
    pub const EMPTY: Self =
        Self { used_cells: 0, used_slots: 0, slots: [Bucket::FREE; SLOTS], cells: [0; CELLS] };

    pub fn clear(&mut self) {
        if self.used_slots > 0 {
            self.slots.fill(Bucket::FREE);
        }
        (self.used_cells, self.used_slots) = (1, 0);
    }

    /// Frees whatever has run out.
    pub fn make_room(&mut self) {
        if self.used_cells as usize <= CELLS {
            return self.clear();
        }
        for bucket in &mut self.slots {
            (bucket.room, bucket.notes, bucket.from, bucket.until) = (0, 0, 1, 0);
        }
        self.used_cells = 1;
    }

    pub fn allocate(&mut self, cells: u32) -> Result<u16, Full> {
        let offset = self.used_cells;
        self.used_cells += cells;
        if self.used_cells as usize <= CELLS { Ok(offset as u16) } else { Err(Full) }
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
    pub fn first(&self, block: Block) -> u64 {
        let index = block.from;
        let high = if block.high > 0 { self.cells.at((index + block.high) as usize) } else { 0 };
        u64::from(high) << 32 | u64::from(self.cells.at(index as usize))
    }

    /// Where a block's first tail that is not less than `bound` is.
    #[inline(always)]
    pub fn find(&self, block: Block, bound: u64) -> u32 {
        let (low, high) = self.halves(block);
        let (less, level) = match high {
            None if bound > u32::MAX.into() => return block.to,
            None => (0, low),
            Some(high) => {
                let less = count_below(high, (bound >> 32) as u32);
                let level = high.after(less).partition_point(|&half| half == (bound >> 32) as u32);
                (less, low.after(less).upto(level))
            }
        };
        block.from + (less + count_below(level, bound as u32)) as u32
    }

    /// The slot of a key, or the free one where it belongs.
    #[inline(always)]
    fn slot(&self, key: Key) -> usize {
        const MIX: u64 = 0x9e37_79b9_7f4a_7c15;
        let place = u64::from(key.state) << 8 | u64::from(key.len);
        let hash = key.signature.wrapping_mul(MIX) ^ place.wrapping_mul(MIX.rotate_left(23));
        let mut slot = (((hash >> 32) * SLOTS as u64) >> 32) as usize;
        while self.slots.get(slot).is_some_and(|b| b.key() != key && b.len != 0) {
            slot = if slot + 1 == SLOTS { 0 } else { slot + 1 };
        }
        slot
    }

    /// A key's bucket, or one that is neither counted nor able to serve.
    #[inline(always)]
    pub fn get(&self, key: Key) -> &Bucket {
        self.slots.get(self.slot(key)).unwrap_or(&Bucket::FREE)
    }

    /// Adds a bucket, or replaces the one with its key.
    #[inline]
    pub fn put(&mut self, bucket: Bucket) -> Result<(), Full> {
        let slot = self.slot(bucket.key());
        self.used_slots += u32::from(self.slots.at(slot).len == 0);
        self.slots.put(slot, bucket);
        if self.used_slots as usize <= SLOTS * 7 / 8 { Ok(()) } else { Err(Full) }
    }

    /// Copies cells from one bucket to another, with `front` set in each.
    #[inline(always)]
    pub fn copy(&mut self, from: u32, to: u32, len: usize, front: u32) {
        let (earlier, later) = self.cells.halves(from.max(to) as usize);
        let (source, target) = match from < to {
            true => (earlier.after(from as usize), later),
            false => (&*later, earlier.after_mut(to as usize)),
        };
        target
            .upto_mut(len)
            .iter_mut()
            .zip(source.upto(len))
            .for_each(|(cell, rest)| *cell = front | rest);
    }
}

//! The cache of tails, in sorted buckets by what they contain.
//!
//! A bucket holds the tails of one content whose every proper suffix exceeds the
//! word's prefix of the same length (or equals it, for prenecklaces). It is made
//! by putting each symbol in front of the bucket that lacks that symbol, and it
//! stays right until the word overtakes one of those suffixes. Whole tails that
//! the word has overtaken are at the front, where every reader skips them.

use super::room;
use crate::machine::{Machine, QuotaKind};
use crate::spec::Object;
use crate::support::arith::low_bits;
use crate::support::slots::Slots;

const ENTRIES: usize = room(48_000);
const BUCKETS: usize = room(1024);
/// Below this, shorter tails cost more than emptying the cache now and then.
const LEAST_TARGET: u32 = 256;
/// Half of the longest packed word.
const LONGEST: usize = 32;
/// The most distinct symbols in a packed word.
const CLASSES: usize = room(16);

#[derive(Clone, Copy)]
#[repr(C)]
struct Bucket {
    /// A count for each class of symbols, in fields; 0 marks a free slot.
    signature: u64,
    /// The left-aligned words for which the entries are right.
    from: u64,
    until: u64,
    offset: u16,
    len: u16,
    /// The entries it could ever need.
    capacity: u32,
}

impl Bucket {
    const FREE: Self = Self { signature: 0, from: 0, until: 0, offset: 0, len: 0, capacity: 0 };
    /// The empty tail, which is entry 0.
    const ROOT: Self = Self { until: u64::MAX, len: 1, capacity: 1, ..Self::FREE };

    #[inline(always)]
    fn serves(&self, word: u64) -> bool {
        self.from <= word && word <= self.until
    }
}

/// How many of the ascending `tails` are less than `bound`. Often none is.
#[inline(always)]
pub(super) fn count_below(tails: &[u32], bound: u64) -> usize {
    match tails.first() {
        Some(&first) if u64::from(first) < bound => {
            tails.partition_point(|&tail| u64::from(tail) < bound)
        }
        _ => 0,
    }
}

/// Symbols that a constraint does not tell apart.
#[derive(Clone, Copy)]
#[repr(C)]
struct Class {
    low: u8,
    high: u8,
}

/// What decides how long a tail may be.
#[derive(Clone, Copy)]
#[repr(C)]
struct Sizing {
    /// The most tails of one length with one count of the commonest symbol.
    target: u32,
    /// How many other symbols there are.
    others: u32,
    /// 1 if there is no constraint.
    is_free: u32,
    half: u32,
}

#[derive(Clone)]
#[repr(C)]
pub(super) struct Tails {
    sizing: Sizing,
    bits: u32,
    /// Width of a field in a signature.
    field: u32,
    /// 1 if a suffix may equal the prefix.
    open: u32,
    used_entries: u32,
    used_buckets: u32,
    class_count: u32,
    classes: [Class; CLASSES],
    /// Where the commonest symbol's field is in a signature.
    dominant: u8,
    /// For each number of other symbols, the longest tail worth a bucket.
    longest: [u8; room(LONGEST + 2)],
    /// Where each symbol's field is, or the next greater symbol's if it has none.
    shifts: [u8; room(256)],
    buckets: [Bucket; BUCKETS],
    entries: [u32; ENTRIES],
}

impl Tails {
    pub const EMPTY: Self = Self {
        sizing: Sizing { target: 0, others: 0, is_free: 0, half: 0 },
        bits: 0,
        field: 0,
        open: 0,
        used_entries: 0,
        used_buckets: 0,
        class_count: 0,
        classes: [Class { low: 0, high: 0 }; CLASSES],
        dominant: 0,
        longest: [0; room(LONGEST + 2)],
        shifts: [0; room(256)],
        buckets: [Bucket::FREE; BUCKETS],
        entries: [0; ENTRIES],
    };

    /// Sets up for a machine's spec, with buckets of about `target` tails.
    pub fn prepare(&mut self, machine: &Machine, target: u32) {
        let head = machine.shape();
        (self.bits, self.open) = (head.bits(), (head.object == Object::Prenecklaces).into());
        self.class_count = 0;
        let (mut others, mut dominant) = (u32::from(head.top), 0);
        match head.quota {
            QuotaKind::Content => {
                machine.content().iter().for_each(|(symbol, _)| self.add_class(symbol, symbol));
                dominant =
                    machine.content().iter().max_by_key(|entry| entry.1).map_or(0, |entry| entry.0);
                others = head.amount - 1;
            }
            QuotaKind::Density => {
                self.add_class(0, 0);
                self.add_class(1, head.top);
            }
            QuotaKind::Free => self.add_class(0, head.top),
        }
        self.field = if self.class_count > 8 { 4 } else { 8 };
        self.shifts.fill(64);
        for (index, class) in self.classes.upto(self.class_count as usize).iter().enumerate().rev()
        {
            self.shifts.upto_mut(usize::from(class.high) + 1).fill(index as u8 * self.field as u8);
        }
        self.dominant = self.shifts.at(dominant.into());
        let is_free = (head.quota == QuotaKind::Free).into();
        self.sizing = Sizing { target, others, is_free, half: u32::from(head.n / 2) };
        self.resize();
    }

    /// Empties the cache, and sets the tail lengths from the target.
    fn resize(&mut self) {
        let Sizing { target, others, is_free, half } = self.sizing;
        for (rare, longest) in (0..).zip(&mut self.longest) {
            // The tails of each length that have `rare` other symbols.
            let mut size = 1.0;
            *longest = 0;
            for len in 1..half + 1 {
                size *= match is_free {
                    1 => f64::from(others + 1),
                    _ if len <= rare => f64::from(others),
                    _ => f64::from(len) / f64::from(len - rare),
                };
                if size <= f64::from(target) {
                    *longest = len as u8;
                }
            }
        }
        self.buckets.fill(Bucket::FREE);
        self.entries.put(0, 0);
        (self.used_entries, self.used_buckets) = (1, 0);
    }

    fn add_class(&mut self, low: u8, high: u8) {
        self.classes.put(self.class_count as usize, Class { low, high });
        self.class_count += 1;
    }

    #[inline(always)]
    pub fn entries(&self, from: u32, to: u32) -> &[u32] {
        self.entries.upto(to as usize).after(from as usize)
    }

    /// The entries, for a use that has no need of tails.
    pub fn as_scratch(&mut self) -> &mut [u32] {
        &mut self.entries
    }

    /// What one `symbol` adds to a signature.
    #[inline(always)]
    pub fn unit(&self, symbol: u8) -> u64 {
        1 << (self.shifts.at(symbol.into()) % 64)
    }

    /// The least symbol from `low` up that a signature has.
    #[inline(always)]
    pub fn least_from(&self, signature: u64, low: usize) -> Option<u8> {
        let shift = u32::from(*self.shifts.get(low)?);
        let bit = shift + core::num::NonZero::new(signature.checked_shr(shift)?)?.trailing_zeros();
        let class = self.classes.get((bit >> if self.field == 4 { 2 } else { 3 }) as usize)?;
        Some(class.low.max(low as u8))
    }

    /// The greatest symbol up to `high` that a signature has.
    #[inline(always)]
    pub fn greatest_to(&self, signature: u64, high: u8) -> Option<u8> {
        let classes = self.classes.upto(self.class_count as usize).iter().enumerate();
        let has =
            |index: usize| (signature >> (index as u32 * self.field)) & low_bits(self.field) != 0;
        classes
            .rev()
            .find(|(index, class)| class.low <= high && has(*index))
            .map(|(_, class)| class.high.min(high))
    }

    /// Whether tails of this length and signature are few enough for a bucket.
    #[inline(always)]
    pub fn is_small(&self, signature: u64, len: u32) -> bool {
        let rare = len - ((signature >> self.dominant) & low_bits(self.field)) as u32;
        len <= self.longest.at(rare as usize).into()
    }

    /// Whether a suffix may equal the prefix, as 0 or 1.
    #[inline(always)]
    pub fn open(&self) -> u64 {
        self.open.into()
    }

    /// The range of entries in a bucket, for a left-aligned `word`. `None` if it
    /// cannot fit. Whenever the cache fills up, shorter tails are chosen from then on.
    #[inline(always)]
    pub fn range(&mut self, signature: u64, len: u32, word: u64) -> Option<(u32, u32)> {
        let bucket = match self.fresh(signature, word) {
            Some(bucket) => bucket,
            None => self.build_or_shrink(signature, len, word)?,
        };
        Some((bucket.offset.into(), u32::from(bucket.offset) + u32::from(bucket.len)))
    }

    #[inline(never)]
    fn build_or_shrink(&mut self, signature: u64, len: u32, word: u64) -> Option<Bucket> {
        self.build(signature, len, word).or_else(|| {
            self.sizing.target = (self.sizing.target * 3 / 4).max(LEAST_TARGET);
            self.resize();
            self.build(signature, len, word)
        })
    }

    /// The slot of a signature, or the free one where it belongs.
    #[inline(always)]
    fn slot(&self, signature: u64) -> usize {
        let mut slot = (signature.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 54) as usize;
        while self.buckets.get(slot).is_some_and(|b| b.signature != signature && b.signature != 0) {
            slot = if slot + 1 == BUCKETS { 0 } else { slot + 1 };
        }
        slot
    }

    #[inline(always)]
    fn fresh(&self, signature: u64, word: u64) -> Option<Bucket> {
        if signature == 0 {
            return Some(Bucket::ROOT);
        }
        self.buckets
            .get(self.slot(signature))
            .filter(|b| b.signature != 0 && b.serves(word))
            .copied()
    }

    /// The classes that a signature has, each with the signature that lacks one of it.
    #[inline(always)]
    fn parts(&self, signature: u64) -> impl Iterator<Item = (Class, u64)> + use<> {
        let (field, classes) = (self.field, self.classes);
        (0..self.class_count).filter_map(move |index| {
            let class = *classes.get(index as usize)?;
            ((signature >> (index * field)) & low_bits(field) != 0)
                .then(|| (class, signature - (1 << (index * field))))
        })
    }

    /// Refreshes a bucket and those below it. `None` if the cache is full.
    fn build(&mut self, signature: u64, len: u32, word: u64) -> Option<Bucket> {
        let mut stack = heapless::Vec::<u64, LONGEST>::new();
        stack.push(signature).ok()?;
        loop {
            let top = *stack.last()?;
            if let Some((_, stale)) =
                self.parts(top).find(|part| self.fresh(part.1, word).is_none())
            {
                stack.push(stale).ok()?;
                continue;
            }
            stack.pop();
            let bucket = self.merge(top, len - stack.len() as u32, word)?;
            if stack.is_empty() {
                return Some(bucket);
            }
        }
    }

    /// Fills the bucket of tails of length `len` from its parts, which are fresh.
    fn merge(&mut self, signature: u64, len: u32, word: u64) -> Option<Bucket> {
        let slot = self.slot(signature);
        let mut bucket = *self.buckets.get(slot)?;
        if bucket.signature == 0 {
            bucket = self.allocate(signature, word)?;
        }
        let (rest_bits, open) = ((len - 1) * self.bits, self.open());
        let key = word >> (64 - len * self.bits);
        let (first, unused) = ((key >> rest_bits) as u32, 63 - rest_bits);
        (bucket.from, bucket.until) = (key << (64 - len * self.bits), u64::MAX);
        let mut filled = 0;
        for (class, part) in self.parts(signature) {
            let part = self.fresh(part, word)?;
            bucket.until = bucket.until.min(part.until);
            // A part is always allocated before the buckets made from it.
            let (earlier, own) = self.entries.halves(bucket.offset.into());
            let rests = earlier.after(part.offset.into()).upto(part.len.into());
            let mut append = |symbol: u32, rests: &[u32]| {
                own.after_mut(filled)
                    .iter_mut()
                    .zip(rests)
                    .for_each(|(entry, rest)| *entry = symbol << rest_bits | rest);
                filled += rests.len();
            };
            // After the word's own first symbol, a tail is overtaken whole before its rest is.
            if (class.low.into()..=class.high.into()).contains(&first) {
                append(
                    first,
                    rests.after(count_below(rests, key - u64::from(first << rest_bits) + 1 - open)),
                );
            }
            if u32::from(class.high) > first {
                let rests = if len > 1 {
                    rests.after(count_below(rests, (key >> self.bits) + 1 - open))
                } else {
                    rests
                };
                (u32::from(class.low).max(first + 1)..u32::from(class.high) + 1)
                    .for_each(|symbol| append(symbol, rests));
                if let (Some(&least), true) = (rests.first(), len > 1) {
                    bucket.until = bucket
                        .until
                        .min(((u64::from(least) + open) << unused << 1).wrapping_sub(1));
                }
            }
        }
        bucket.len = filled as u16;
        self.buckets.put(slot, bucket);
        Some(bucket)
    }

    fn allocate(&mut self, signature: u64, word: u64) -> Option<Bucket> {
        let mut capacity = 0;
        for (class, part) in self.parts(signature) {
            capacity += (u32::from(class.high - class.low) + 1) * self.fresh(part, word)?.capacity;
        }
        let offset = self.used_entries;
        if (offset + capacity) as usize > ENTRIES || self.used_buckets as usize >= BUCKETS * 3 / 4 {
            return None;
        }
        self.used_entries += capacity;
        self.used_buckets += 1;
        Some(Bucket { signature, offset: offset as u16, capacity, ..Bucket::FREE })
    }
}

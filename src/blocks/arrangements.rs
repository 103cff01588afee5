//! A cache of small cool-lex subtrees.
//!
//! The subtree under a short sorted prefix is those of its arrangements that make a
//! necklace with the rest of the word. They are all prenecklaces, and each is decided
//! by two comparisons: with the rest's least suffix, and with its own longest border.

use super::room;
use crate::support::slots::Slots;

const SLOTS: usize = room(1024);
const ENTRIES: usize = room(8192);
/// The room that the cache takes.
pub(super) const CELLS: usize = 1 + 2 * (SLOTS + ENTRIES);
/// No sorted prefix that is cached has more arrangements in its list.
const LONGEST_LIST: usize = 1024;

/// A prefix's top 32 bits, and the bits in its longest Lyndon prefix.
pub(super) type Entry = [u32; 2];

pub(super) struct Arrangements<'a> {
    used: &'a mut u32,
    /// A key, and where its entries start times 65,536 plus their number.
    slots: &'a mut [[u32; 2]; SLOTS],
    entries: &'a mut [Entry; ENTRIES],
}

/// The most bits in a sorted prefix that is cached, with only its prenecklaces or in full.
pub(super) fn longest_prefix(n: usize, distinct: u32, bits: u32, is_tested: bool) -> u32 {
    // An arrangement's last symbol is settled by the others.
    let strings = if is_tested { 20_000 } else { LONGEST_LIST as u32 * distinct };
    let len = strings.checked_ilog(distinct).unwrap_or(0).min((n as u32 - 1) / 2);
    (len * bits).min(31)
}

impl<'a> Arrangements<'a> {
    pub fn over(cells: &'a mut [u32]) -> Option<Self> {
        let (used, cells) = cells.split_first_mut()?;
        let (slots, cells) = cells.as_chunks_mut().0.split_first_chunk_mut()?;
        Some(Self { used, slots, entries: cells.first_chunk_mut()? })
    }

    pub fn clear(&mut self) {
        *self.used = 0;
        self.slots.fill([0; 2]);
    }

    /// The arrangements of the first `sorted` bits of `word`. If they are not
    /// cached, `list` writes them and says how many there are.
    #[inline(always)]
    pub fn of(
        &mut self,
        word: u64,
        sorted: u32,
        list: impl FnOnce(&mut [Entry]) -> usize,
    ) -> &[Entry] {
        let key = ((word >> (63 - sorted)) as u32 | 1) << (31 - sorted);
        let slot = ((key ^ key >> 16).wrapping_mul(0x9e37_79b1) >> 22) as usize;
        if self.slots[slot][0] != key {
            if *self.used as usize + LONGEST_LIST > ENTRIES {
                self.clear();
            }
            let len = list(self.entries.after_mut(*self.used as usize)) as u32;
            self.slots[slot] = [key, *self.used << 16 | len];
            *self.used += len;
        }
        let range = self.slots[slot][1] as usize;
        self.entries.after(range >> 8 >> 8).upto(range & 0xffff)
    }
}

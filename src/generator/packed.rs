//! An iterator over the fills of packed words.

use core::iter::FusedIterator;

use super::{Generator, Storage, TableSlot};
use crate::blocks;
use crate::error::Error;
use crate::support::slots::Slots;

/// Enough to hide the cost of a fill, and still in the first-level cache.
const BATCH: usize = if blocks::AVAILABLE { 2048 } else { 8 };
/// Batches start small, since a caller may want only a few words, and words may be rare.
const FIRST_BATCH: usize = 64;

/// Left to chance, its alignment can cost a loop over it a fifth of its speed.
#[derive(Clone, Debug)]
#[cfg_attr(necklace_table, repr(align(64)))]
struct Batch([u64; BATCH]);

/// Words as the integers of [`fill_packed`](Generator::fill_packed), made by
/// [`Generator::packed`]. It fills a batch ahead, of 16 KB on a desktop.
#[derive(Clone, Debug)]
// In this order, the compiler sees that no word of the batch is `next`.
#[repr(C)]
pub struct PackedWords<G> {
    /// The words to come end with the batch, so a loop needs no other bound.
    next: usize,
    /// How many words the last fill was asked for.
    wanted: usize,
    batch: Batch,
    generator: G,
}

impl<S: Storage, T: TableSlot> Generator<S, T> {
    /// The words that are left, as integers. It fails as [`fill_packed`](Self::fill_packed)
    /// does, and like that is many times faster with a [`Table`](crate::Table).
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let words = Spec::new(Object::Lyndon, 4, 2).generator::<4>()?.packed()?;
    /// assert!(words.eq([0b0001, 0b0011, 0b0111]));
    /// # Ok::<(), necklace::Error>(())
    /// ```
    #[inline]
    pub fn packed(mut self) -> Result<PackedWords<Generator<S, T>>, Error> {
        self.core().expect_packable()?;
        Ok(PackedWords { generator: self, batch: Batch([0; BATCH]), next: BATCH, wanted: 0 })
    }
}

impl<S: Storage, T: TableSlot> PackedWords<Generator<S, T>> {
    /// Makes a new batch, and gives where it starts.
    #[cold]
    #[inline(never)]
    fn refill(&mut self) -> usize {
        self.wanted = FIRST_BATCH.max(2 * self.wanted).min(BATCH);
        let room = self.batch.0.after_mut(BATCH - self.wanted);
        let count = self.generator.fill_packed(room).unwrap_or(0);
        if count < room.len() {
            room.roll_left(count);
        }
        BATCH - count
    }
}

impl<S: Storage, T: TableSlot> Iterator for PackedWords<Generator<S, T>> {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.next >= BATCH {
            self.next = self.refill();
        }
        let word = *self.batch.0.get(self.next)?;
        self.next += 1;
        Some(word)
    }

    /// A plain loop over each batch, which the compiler can vectorise.
    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, mut folded: B, mut fold: F) -> B {
        loop {
            folded = self.batch.0.after(self.next).iter().copied().fold(folded, &mut fold);
            self.next = self.refill();
            if self.next == BATCH {
                return folded;
            }
        }
    }
}

impl<S: Storage, T: TableSlot> FusedIterator for PackedWords<Generator<S, T>> {}

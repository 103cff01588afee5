//! An iterator over the fills of packed words.

use core::iter::FusedIterator;

use super::{Generator, Storage, TableSlot};
use crate::blocks;
use crate::error::Error;
use crate::support::slots::{Clamped, Slots};

/// Enough to hide the cost of a fill, and still in the first-level cache.
const BATCH: usize = if blocks::AVAILABLE { 2048 } else { 8 };
/// Batches start small, since a caller may want only a few words, and words may be rare.
const FIRST_BATCH: usize = 64;

/// Words as the integers of [`fill_packed`](Generator::fill_packed), made by
/// [`Generator::packed`]. It fills a batch ahead, of 16 KB on a desktop.
#[derive(Clone, Debug)]
pub struct PackedWords<G> {
    generator: G,
    batch: [u64; BATCH],
    /// How many words have been handed out, of `len`.
    taken: usize,
    len: usize,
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
        Ok(PackedWords { generator: self, batch: [0; BATCH], taken: 0, len: 0 })
    }
}

impl<S: Storage, T: TableSlot> PackedWords<Generator<S, T>> {
    /// Makes a new batch, and gives its length.
    #[cold]
    #[inline(never)]
    fn refill(&mut self) -> usize {
        let batch = self.batch.at_most_mut(FIRST_BATCH.max(2 * self.len));
        self.generator.fill_packed(batch).unwrap_or(0)
    }
}

impl<S: Storage, T: TableSlot> Iterator for PackedWords<Generator<S, T>> {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        if self.taken == self.len {
            (self.len, self.taken) = (self.refill(), 0);
            if self.len == 0 {
                return None;
            }
        }
        self.taken += 1;
        Some(self.batch.at((self.taken - 1) % BATCH))
    }

    /// A plain loop over each batch, which the compiler can vectorise.
    #[inline]
    fn fold<B, F: FnMut(B, u64) -> B>(mut self, mut folded: B, mut fold: F) -> B {
        loop {
            let words = self.batch.upto(self.len).after(self.taken);
            folded = words.iter().copied().fold(folded, &mut fold);
            (self.len, self.taken) = (self.refill(), 0);
            if self.len == 0 {
                return folded;
            }
        }
    }
}

impl<S: Storage, T: TableSlot> FusedIterator for PackedWords<Generator<S, T>> {}

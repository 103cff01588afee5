//! Words made ahead in a batch, so that handing out one costs next to nothing.

use super::kernels::{self, Isa};
use super::room;
use crate::slots::Slots;

pub(super) const QUEUE: usize = room(256);

#[derive(Clone)]
#[repr(C)]
pub(crate) struct Queue {
    /// How many words have been handed out, of `len`.
    taken: u32,
    len: u32,
    n: u32,
    changed: [u8; QUEUE],
    periods: [u8; QUEUE],
    pub(super) packed: [u64; QUEUE],
    pub(super) symbols: [u8; QUEUE * 64],
}

/// A word of the queue.
pub(crate) struct Queued<'a> {
    pub symbols: &'a [u8],
    pub period: u8,
    pub changed: u8,
}

impl Queue {
    pub(super) const EMPTY: Self = Self {
        taken: 0,
        len: 0,
        n: 0,
        changed: [0; QUEUE],
        periods: [0; QUEUE],
        packed: [0; QUEUE],
        symbols: [0; QUEUE * 64],
    };

    pub(super) fn clear(&mut self) {
        (self.taken, self.len) = (0, 0);
    }

    /// Takes on `words`, of which only the last may be periodic. The first differs
    /// from the word before it at `changed`.
    pub(super) fn load(
        &mut self,
        isa: Isa,
        words: &[u64],
        shape: (usize, u32),
        changed: u8,
        period: u8,
    ) {
        let (n, bits) = shape;
        (self.taken, self.len, self.n) = (0, self.packed.copy_in(words) as u32, n as u32);
        self.changed.put(0, changed);
        kernels::first_differences(isa, words, n, bits, self.changed.after_mut(1));
        self.periods.fill(n as u8);
        self.periods.put(words.len() - 1, period);
    }

    #[inline(always)]
    fn get(&self, index: u32) -> Queued<'_> {
        // The masks change nothing, but spare every bounds check.
        let (index, n) = (index as usize & 255, ((self.n as usize).wrapping_sub(1) & 63) + 1);
        let symbols = self.symbols.after(index * n).upto(n);
        Queued { symbols, period: self.periods.at(index), changed: self.changed.at(index) }
    }

    /// Hands out the next word, if there is one.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<Queued<'_>> {
        let index = self.taken;
        if index >= self.len {
            return None;
        }
        self.taken += 1;
        Some(self.get(index))
    }

    /// The word handed out last.
    #[inline(always)]
    pub fn current(&self) -> Queued<'_> {
        self.get(self.taken.wrapping_sub(1))
    }

    pub(super) fn current_packed(&self) -> u64 {
        self.packed.at(self.taken as usize - 1)
    }

    /// Hands out as many words as fit, and returns how many.
    #[inline]
    pub(super) fn drain(&mut self, out: &mut [u64]) -> usize {
        let count = out.copy_in(self.packed.upto(self.len as usize).after(self.taken as usize));
        self.taken += count as u32;
        count
    }
}

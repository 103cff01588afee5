//! Words made ahead in a batch, so that handing out one costs next to nothing.

use super::{packed_len, room};
use crate::machine::Shape;
use crate::simd::{Isa, Simd};
use crate::support::packed::symbols_in;
use crate::support::slots::{Clamped, Slots};

pub(super) const QUEUE: usize = room(512);
pub(super) const SYMBOLS: usize = room(10_240);
/// C's inline code takes a word's length from a byte.
pub(super) const LONGEST_QUEUED: usize = room(255);

#[derive(Clone)]
#[repr(C)]
pub(crate) struct Queue {
    /// How many words have been handed out, of `len`.
    taken: usize,
    /// Where the present run ends. Only its last word may be periodic.
    end: usize,
    n: usize,
    len: usize,
    /// The period of that word.
    period: u8,
    /// In cool-lex order, where words say how they were shifted, 1 and the word before the first.
    keeps_previous: u8,
    previous_len: u8,
    previous: [u8; room(64)],
    changed: [u8; QUEUE],
    packed: [u64; QUEUE],
    pub(super) symbols: [u8; SYMBOLS + LONGEST_QUEUED],
}

/// A word of the queue.
pub(crate) struct Queued<'a> {
    pub symbols: &'a [u8],
    pub period: u8,
    pub changed: u8,
    pub previous: &'a [u8],
}

impl Queue {
    pub(super) const EMPTY: Self = Self {
        taken: 0,
        end: 0,
        n: 0,
        len: 0,
        period: 0,
        keeps_previous: 0,
        previous_len: 0,
        previous: [0; _],
        changed: [0; QUEUE],
        packed: [0; QUEUE],
        symbols: [0; _],
    };

    pub(super) fn clear(&mut self) {
        (self.taken, self.end, self.len) = (0, 0, 0);
    }

    /// Takes on the packed ends of some words. The first differs from the word before it at
    /// `changed`.
    pub(super) fn load(&mut self, shape: &Shape, isa: Isa, words: &[u64], changed: u8) {
        (self.taken, self.end, self.len, self.n) = (0, 0, words.len(), shape.len());
        self.keeps_previous = 0;
        self.packed.copy_in(words);
        self.changed.put(0, changed);
        let (changed, packed, bits) = (self.changed.after_mut(1), packed_len(shape), shape.bits());
        let (head, unused) = ((shape.len() - packed) as u8, 64 - packed as u32 * bits);
        let position = move |zeros: u32| {
            head.wrapping_add(symbols_in(zeros.wrapping_sub(unused) % 128, bits) as u8)
        };
        isa.enable(
            #[inline(always)]
            move |isa| {
                let zeros = words.iter().zip(words.after(1)).map(|(a, b)| (a ^ b).leading_zeros());
                // Only AVX-512 counts zeros in vectors. Elsewhere a look-up is quicker.
                if isa.width() == Simd::Avx512 {
                    changed.iter_mut().zip(zeros).for_each(|(slot, zeros)| *slot = position(zeros));
                } else {
                    let positions: [u8; 65] = core::array::from_fn(|zeros| position(zeros as u32));
                    changed
                        .iter_mut()
                        .zip(zeros)
                        .for_each(|(slot, zeros)| *slot = positions.at(zeros as usize));
                }
            },
        );
    }

    /// For words that have just been loaded.
    pub(super) fn keep_previous(&mut self, previous: &[u8]) {
        (self.keeps_previous, self.previous_len) = (1, self.previous.copy_in(previous) as u8);
    }

    #[inline]
    pub(super) fn untaken(&self) -> &[u64] {
        self.packed.upto(self.len).after(self.taken)
    }

    /// Moves to the next word, which starts a run of `len`.
    #[inline]
    pub(super) fn begin_run(&mut self, len: usize, last_period: u8) {
        (self.taken, self.end, self.period) = (self.taken + 1, self.taken + len, last_period);
    }

    /// Moves to the next word of the run, if there is one.
    #[inline(always)]
    pub fn pop(&mut self) -> bool {
        let is_left = self.taken < self.end;
        if is_left {
            self.taken += 1;
        }
        is_left
    }

    /// The symbols and `changed` of the words to come in the run but the last, and their length.
    #[cfg(feature = "capi")]
    pub fn lyndon_words_ahead(&self) -> (&[u8], &[u8], usize) {
        let changed = self.changed.upto((self.end - 1).max(self.taken)).after(self.taken);
        (self.symbols.after(self.taken * self.n), changed, self.n)
    }

    /// Moves on until only `left` of those words are ahead.
    #[cfg(feature = "capi")]
    pub fn skip_all_but(&mut self, left: usize) {
        self.taken = self.taken.max(self.end - 1 - left);
    }

    /// The word handed out last.
    #[inline(always)]
    pub fn current(&self) -> Queued<'_> {
        let index = self.taken - 1;
        Queued {
            symbols: self.current_padded().at_most((self.n as u8).into()),
            period: if self.taken == self.end { self.period } else { self.n as u8 },
            changed: self.changed.at(index),
            previous: match index.checked_sub(1) {
                _ if self.keeps_previous == 0 => &[],
                Some(before) => self.symbols.after(before * self.n).upto(self.n),
                None => self.previous.upto(self.previous_len.into()),
            },
        }
    }

    /// Its symbols, and then anything. The constant length spares bounds checks.
    #[inline(always)]
    pub fn current_padded(&self) -> &[u8] {
        self.symbols.after(((self.taken - 1) * self.n).min(SYMBOLS)).upto(LONGEST_QUEUED)
    }

    pub(super) fn current_packed(&self) -> u64 {
        self.packed.at(self.taken - 1)
    }

    /// Hands out as many words as fit, and returns how many.
    #[inline]
    pub(super) fn drain(&mut self, out: &mut [u64]) -> usize {
        let count = out.copy_what_fits(self.untaken());
        self.taken += count;
        count
    }
}

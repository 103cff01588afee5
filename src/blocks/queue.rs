//! Words made ahead in a batch, so that handing out one costs next to nothing.

use super::{batch_of, room};
use crate::machine::{Reply, Shape, Word};
use crate::simd::{Batch, Isa, first_changes};
use crate::support::slots::{Clamped, Slots};

const QUEUE: usize = room(512);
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
    symbols: [u8; SYMBOLS + LONGEST_QUEUED],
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

    /// Where packed words may be put once all have been handed out.
    #[inline]
    pub(super) fn room(&mut self) -> &mut [u64] {
        &mut self.packed
    }

    /// Takes on the `count` words that have been put there, and gives them and room for their
    /// symbols. The first differs from the word before it at `changed`.
    pub(super) fn load(
        &mut self,
        shape: &Shape,
        isa: Isa,
        count: usize,
        changed: u8,
    ) -> (Batch<'_>, &mut [u8]) {
        (self.taken, self.end, self.len, self.n) = (0, 0, count, shape.len());
        self.keeps_previous = 0;
        self.changed.put(0, changed);
        let batch = batch_of(shape, isa, self.packed.upto(count));
        first_changes(isa, batch, shape.len(), shape.bits(), self.changed.after_mut(1));
        (batch, &mut self.symbols)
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

    /// Where the words to come end, less the run's last, which may be periodic.
    #[inline(always)]
    fn lyndon_end(&self) -> usize {
        (self.end - 1).max(self.taken)
    }

    /// The symbols and `changed` of the words to come in the run but the last, and their length.
    #[cfg(feature = "capi")]
    pub fn lyndon_words_ahead(&self) -> (&[u8], &[u8], usize) {
        let changed = self.changed.upto(self.lyndon_end()).after(self.taken);
        (self.symbols.after(self.taken * self.n), changed, self.n)
    }

    /// Moves on until only `left` of those words are ahead.
    #[cfg(feature = "capi")]
    pub fn skip_all_but(&mut self, left: usize) {
        self.taken = self.taken.max(self.end - 1 - left);
    }

    /// Hands out those words until `visit` says to stop, and gives whether it did.
    #[inline(always)]
    pub fn visit_ahead(&mut self, mut visit: impl FnMut(&Word) -> Reply) -> bool {
        let (n, end, taken) = (self.n, self.lyndon_end(), &mut self.taken);
        let kept = if self.keeps_previous == 0 { 0 } else { n };
        let mut previous = self.symbols.after((*taken - 1) * n).at_most(kept);
        let mut symbols = self.symbols.after(*taken * n);
        self.changed.upto(end).after(*taken).iter().any(
            #[inline(always)]
            |&changed| {
                let Some((first, rest)) = symbols.split_at_checked(n) else { return true };
                let mut word = Word::new(first, n, changed.into(), None);
                (word.previous, previous, symbols) = (previous, first.at_most(kept), rest);
                // Now, since the visitor may unwind.
                *taken += 1;
                visit(&word) == Reply::Stop
            },
        )
    }

    /// The word handed out last.
    #[inline(always)]
    pub fn current(&self) -> Word<'_> {
        let (index, n) = (self.taken - 1, self.n as u8);
        let period = if self.taken == self.end { self.period } else { n };
        let symbols = self.current_padded().at_most(n.into());
        let mut word = Word::new(symbols, period.into(), self.changed.at(index).into(), None);
        word.previous = match index.checked_sub(1) {
            _ if self.keeps_previous == 0 => &[],
            Some(before) => self.symbols.after(before * self.n).upto(self.n),
            None => self.previous.upto(self.previous_len.into()),
        };
        word
    }

    /// Its symbols, and then anything. The constant length spares bounds checks.
    #[inline(always)]
    pub fn current_padded(&self) -> &[u8] {
        self.symbols.after(((self.taken - 1) * self.n).min(SYMBOLS)).upto(LONGEST_QUEUED)
    }

    pub(super) fn current_packed(&self) -> u64 {
        self.packed.at(self.taken - 1)
    }

    /// Hands out at most so many words, and gives them and the last one's period.
    #[inline]
    pub(super) fn drain(&mut self, most: usize) -> (&[u64], u8) {
        let words = self.packed.upto(self.len).after(self.taken).at_most(most);
        self.taken += words.len();
        (words, if self.taken == self.end { self.period } else { self.n as u8 })
    }
}

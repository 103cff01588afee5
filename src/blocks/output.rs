//! From the packed words of a fill to what the caller asked for.

use super::fill::Filler;
use super::queue::{LONGEST_QUEUED, Queue, SYMBOLS};
use super::{AVAILABLE, Blocks, Mode, Table, Tuning, batch_of, head_of, packed_len};
use crate::machine::{Kind, Machine};
use crate::spec::{Object, common_divisor};
use crate::support::arith::{low_bits, primes_of, quotient};
use crate::support::packed::{first_difference, unpack};
use crate::support::slots::{Clamped, Slots};
use crate::text::{Filled, Layout};
use crate::word;

/// With so many words in a run, single words come sooner by slides however short they are.
const SLIDES_BEAT_QUEUE: u32 = 32;

/// Whether the periods of a fill's words can be told.
#[inline]
pub(crate) fn knows_periods(machine: &Machine) -> bool {
    let shape = machine.shape();
    match shape.object == Object::Permutations {
        true => shape.is_packable() || common_divisor(machine.content().counts) == 1,
        false => shape.object != Object::Prenecklaces,
    }
}

/// Whether single words come from the table, if it has blocks.
#[inline]
pub(crate) fn is_queued(machine: &Machine) -> bool {
    let shape = machine.shape();
    let slides = machine.mostly_slides() || machine.words_a_run(1) >= SLIDES_BEAT_QUEUE;
    knows_periods(machine) && shape.len() <= LONGEST_QUEUED && !slides
}

impl Filler<'_, '_> {
    /// As [`fill`](Self::fill), in any order.
    #[inline]
    fn take(&mut self, out: &mut [u64], roots: bool) -> usize {
        match self.machine.shape().kind == Kind::Cool {
            true => self.fill_cool(out, roots),
            false => self.fill(out, roots),
        }
    }

    /// Hands out at most so many of the words that are left in the queue, as a fill would.
    #[inline]
    fn drain<'q>(&mut self, queue: &'q mut Queue, most: usize) -> &'q [u64] {
        let (words, period) = queue.drain(most);
        if let Some(&last) = words.last() {
            (self.source.last, self.source.period) = (last, period.into());
            self.tuning.mode = Mode::Filling;
        }
        words
    }

    /// How many of `words`, which end a fill that stops at periodic words, come up to the
    /// first periodic one or the last, and that one's period. A fill does not stop at
    /// periodic permutations, so they are looked for here.
    fn run_of(&self, words: &[u64]) -> (usize, usize) {
        let shape = self.machine.shape();
        if shape.object != Object::Permutations {
            return (words.len(), self.source.period.into());
        }
        let (n, bits, mut run) = (shape.len(), shape.bits(), (words.len(), shape.len()));
        for times in primes_of(common_divisor(self.machine.content().counts)) {
            let shift = quotient(n, times) as u32 * bits;
            let repeats = |word: &u64| word >> shift == word & low_bits(n as u32 * bits - shift);
            if let Some(index) = words.upto(run.0).iter().position(repeats) {
                run = (index + 1, word::period(&unpack(words.at(index), n, bits)));
            }
        }
        run
    }
}

impl<'b, 'a> Blocks<'b, 'a> {
    /// The tuned path for any order, if the list is worth it.
    #[inline]
    pub fn open_any(
        machine: &'b mut Machine<'a>,
        tuning: &'b mut Tuning,
        table: &'b mut Table,
    ) -> Option<Self> {
        match AVAILABLE && machine.shape().kind == Kind::Cool {
            true => Self::open_cool(machine, tuning, table),
            false => Self::open(machine, tuning, table),
        }
    }

    /// As [`Filler::take`], for packable words, after whatever is left in the queue.
    #[inline]
    pub fn take(&mut self, out: &mut [u64], roots: bool) -> usize {
        let (mut filler, queue, _) = self.parts();
        match out.copy_in(filler.drain(queue, out.len())) {
            queued @ 1.. if roots => queued,
            queued => queued + filler.take(out.after_mut(queued), roots),
        }
    }

    /// Hands out the queue's next word, refilling it first if it is empty.
    #[inline]
    pub fn next(&mut self) -> bool {
        if !self.table.queue.pop() {
            if self.table.queue.untaken().is_empty() && !self.refill() {
                return false;
            }
            let (filler, queue, _) = self.parts();
            let (len, period) = filler.run_of(queue.untaken());
            queue.begin_run(len, period as u8);
        }
        self.tuning.mode = Mode::Stepping;
        true
    }

    #[inline(never)]
    fn refill(&mut self) -> bool {
        let shape = self.machine.shape();
        let (n, packed, bits) = (shape.len(), packed_len(shape), shape.bits());
        let before = self.tuning.is_active().then(|| self.table.last_packed(self.tuning));
        let (mut old_head, (mut filler, queue, lines)) = ([0; LONGEST_QUEUED], self.parts());
        old_head.copy_in(head_of(filler.machine));
        // With no word to compare the first with, the machine's `changed` is needed.
        let wanted = if before.is_some() { quotient(SYMBOLS, n) } else { 1 };
        let count = filler.take(queue.room().at_most_mut(wanted), true);
        let Some(&first) = queue.room().upto(count).first() else { return false };
        let (machine, isa) = (&*filler.machine, filler.tuning.isa);
        let (shape, head) = (machine.shape(), head_of(machine));
        let changed = match (before, head.iter().zip(old_head).position(|(&new, old)| new != old)) {
            (None, _) => machine.word().changed(),
            (Some(_), Some(position)) => position,
            (Some(before), None) => {
                head.len() + usize::from(first_difference(before, first, packed, bits))
            }
        };
        let (layout, (batch, symbols)) =
            (Layout::raw(n), queue.load(shape, isa, count, changed as u8));
        lines.prepare(isa, &layout, shape);
        lines.write(isa, &layout, head, batch, symbols);
        match before.filter(|_| shape.kind == Kind::Cool) {
            Some(before) => queue.keep_previous(&unpack(before, n, bits)),
            None if shape.kind == Kind::Cool => queue.keep_previous(machine.word().previous),
            None => {}
        }
        true
    }

    /// For packable words. `periods` is no shorter than `out`.
    pub fn fill_with_periods(&mut self, out: &mut [u64], periods: &mut [u8]) -> usize {
        let mut filled = 0;
        while let count @ 1.. = self.take(out.after_mut(filled), true) {
            let end = filled + count;
            periods.upto_mut(end).after_mut(filled).fill(self.machine.shape().n as u8);
            while filled < end {
                let (len, period) = self.parts().0.run_of(out.upto(end).after(filled));
                filled += len;
                periods.put(filled - 1, period as u8);
            }
        }
        filled
    }

    /// Whether it would render this layout in vectors.
    pub fn has_stencil(&mut self, layout: &Layout) -> bool {
        let lines = &mut self.table.lines;
        lines.prepare(self.tuning.isa, layout, self.machine.shape()) && lines.has_stencil()
    }

    /// `None` if the layout is one for the machine.
    pub fn fill_text(
        &mut self,
        out: &mut [u8],
        layout: &Layout,
        max_words: usize,
    ) -> Option<Filled> {
        let shape = self.machine.shape();
        let is_able = (!layout.has_period() || knows_periods(self.machine))
            && self.table.lines.prepare(self.tuning.isa, layout, shape);
        is_able.then(|| self.render(out, layout, max_words, false))
    }

    /// Writes the Lyndon root of each word, and returns the number of symbols.
    pub fn fill_roots(&mut self, out: &mut [u8]) -> usize {
        let (shape, layout) = (self.machine.shape(), Layout::raw(self.machine.shape().len()));
        self.table.lines.prepare(self.tuning.isa, &layout, shape);
        self.render(out, &layout, usize::MAX, true).bytes
    }

    fn render(&mut self, out: &mut [u8], layout: &Layout, max_words: usize, roots: bool) -> Filled {
        let (n, isa) = (self.machine.shape().len(), self.tuning.isa);
        let ((mut filler, queue, lines), mut filled) = (self.parts(), Filled::default());
        let needs_periods = roots || layout.has_period();
        loop {
            let room = quotient(out.len() - filled.bytes, layout.longest_line);
            let wanted = room.min(max_words - filled.words);
            let mut words = if queue.untaken().is_empty() {
                let count = filler.take(queue.room().at_most_mut(wanted), needs_periods);
                queue.room().upto(count)
            } else {
                filler.drain(queue, wanted)
            };
            let count @ 1.. = words.len() else { return filled };
            filled.words += count;
            while !words.is_empty() {
                let (len, period) = if needs_periods { filler.run_of(words) } else { (count, n) };
                let (head, rest) = (head_of(filler.machine), out.after_mut(filled.bytes));
                let batch = batch_of(filler.machine.shape(), isa, words.upto(len));
                filled.bytes += lines.write(isa, layout, head, batch, rest);
                words = words.after(len);
                if roots {
                    filled.bytes -= n - period;
                } else if period < n {
                    filled.bytes -= layout.closing_len(n);
                    filled.bytes += layout.write_closing(period, out.after_mut(filled.bytes));
                }
            }
        }
    }
}

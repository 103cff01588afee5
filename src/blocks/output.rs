//! From the packed words of a fill to what the caller asked for.

use super::queue::{LONGEST_QUEUED, QUEUE, SYMBOLS};
use super::{AVAILABLE, Blocks, CHUNK, Mode, Table, Tuning, can_step, head_of, packed_len};
use crate::machine::{Kind, Machine, Shape};
use crate::support::arith::quotient;
use crate::support::packed::{first_difference, unpack};
use crate::support::slots::{Clamped, Slots};
use crate::text::{Filled, Layout};

/// Whether a fill says which of its words are periodic.
#[inline]
pub(crate) fn knows_periods(shape: &Shape) -> bool {
    shape.kind == Kind::Cool || can_step(shape)
}

/// Whether single words come from the table, if it has blocks.
#[inline]
pub(crate) fn is_queued(machine: &Machine) -> bool {
    let shape = machine.shape();
    knows_periods(shape) && shape.len() <= LONGEST_QUEUED && !machine.mostly_slides()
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

    /// As [`fill`](Self::fill), in any order.
    #[inline]
    pub fn take(&mut self, out: &mut [u64], roots: bool) -> usize {
        match (self.machine.shape().kind == Kind::Cool, roots) {
            (true, _) => self.fill_cool(out, roots),
            (false, true) => self.fill(out, true),
            (false, false) => self.fill_packed(out),
        }
    }

    /// Hands out the queue's next word, refilling it first if it is empty.
    #[inline]
    pub fn next(&mut self) -> bool {
        let has_word = self.table.queue.pop() || (self.refill() && self.table.queue.pop());
        if has_word {
            self.tuning.mode = Mode::Stepping;
        }
        has_word
    }

    #[inline(never)]
    fn refill(&mut self) -> bool {
        let shape = self.machine.shape();
        let (n, packed, bits) = (shape.len(), packed_len(shape), shape.bits());
        let before = self.tuning.is_active().then(|| self.table.last_packed(self.tuning));
        let (mut old_head, mut words) = ([0; LONGEST_QUEUED], [0; QUEUE]);
        old_head.copy_in(self.head());
        // With no word to compare the first with, the machine's `changed` is needed.
        let wanted = if before.is_some() { quotient(SYMBOLS, n) } else { 1 };
        let count = self.take(words.at_most_mut(wanted), true);
        let words @ [first, ..] = words.upto(count) else { return false };
        let (shape, head, isa) = (self.machine.shape(), head_of(self.machine), self.tuning.isa);
        let changed = match (before, head.iter().zip(old_head).position(|(&new, old)| new != old)) {
            (None, _) => self.machine.word().changed(),
            (Some(_), Some(position)) => position,
            (Some(before), None) => {
                head.len() + usize::from(first_difference(before, *first, packed, bits))
            }
        };
        let (Table { queue, lines, period, .. }, layout) = (&mut *self.table, Layout::raw(n));
        queue.load(shape, isa, words, changed as u8, *period as u8);
        match before.filter(|_| shape.kind == Kind::Cool) {
            Some(before) => queue.keep_previous(&unpack(before, n, bits)),
            None if shape.kind == Kind::Cool => queue.keep_previous(self.machine.word().previous),
            None => {}
        }
        lines.prepare(isa, &layout, shape);
        lines.write(isa, &layout, head, words, &mut queue.symbols);
        true
    }

    /// For packable words. `periods` is no shorter than `out`.
    pub fn fill_with_periods(&mut self, out: &mut [u64], periods: &mut [u8]) -> usize {
        let mut filled = 0;
        while let count @ 1.. = self.take(out.after_mut(filled), true) {
            periods.after_mut(filled).upto_mut(count).fill(self.machine.shape().n as u8);
            filled += count;
            periods.put(filled - 1, self.table.period as u8);
        }
        filled
    }

    /// `None` if the layout is one for the machine.
    pub fn fill_text(
        &mut self,
        out: &mut [u8],
        layout: &Layout,
        max_words: usize,
    ) -> Option<Filled> {
        let shape = self.machine.shape();
        let is_able = (knows_periods(shape) || !layout.has_period())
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
        let (mut chunk, mut filled) = ([0; CHUNK], Filled::default());
        loop {
            let room = quotient(out.len() - filled.bytes, layout.longest_line);
            let wanted = chunk.at_most_mut(room.min(max_words - filled.words));
            let count @ 1.. = self.take(wanted, roots || layout.has_period()) else {
                return filled;
            };
            let (head, rest) = (head_of(self.machine), out.after_mut(filled.bytes));
            filled.bytes += self.table.lines.write(isa, layout, head, chunk.upto(count), rest);
            filled.words += count;
            let period = usize::from(self.table.period);
            if roots {
                filled.bytes -= n - period;
            } else if layout.has_period() && period < n {
                filled.bytes -= layout.closing_len(n);
                filled.bytes += layout.write_closing(period, out.after_mut(filled.bytes));
            }
        }
    }
}

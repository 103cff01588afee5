//! From the packed words of a fill to what the caller asked for.

use super::queue::{QUEUE, SYMBOLS};
use super::{Blocks, CHUNK, Mode, Table};
use crate::support::arith::quotient;
use crate::support::packed::first_difference;
use crate::support::slots::{Clamped, Slots};
use crate::text::{Filled, Layout, Text};

impl Blocks<'_, '_> {
    /// Hands out the queue's next word, refilling it first if it is empty.
    pub fn next(&mut self) -> bool {
        if !self.table.queue.pop() {
            let head = self.machine.shape();
            let (n, bits, top) = (head.len(), head.bits(), head.top);
            let before = self.tuning.is_active().then(|| self.table.last_packed(self.tuning));
            let mut words = [0; QUEUE];
            // With no word to compare the first with, the machine's `changed` is needed.
            let count = self.fill(
                words.at_most_mut(if before.is_some() { quotient(SYMBOLS, n) } else { 1 }),
                true,
            );
            let (words @ [first, ..], Ok(layout)) = (words.upto(count), Text::RAW.layout(top))
            else {
                return false;
            };
            let (head, Table { queue, lines, period, .. }) =
                (self.machine.shape(), &mut *self.table);
            let changed = before.map_or_else(
                || self.machine.word().changed() as u8,
                |before| first_difference(before, *first, n, bits),
            );
            queue.packed.copy_in(words);
            queue.load(head, self.tuning.isa, count, changed, *period);
            lines.prepare(&layout, n, top);
            lines.write(self.tuning.isa, &layout, words, &mut queue.symbols);
            queue.pop();
        }
        self.tuning.mode = Mode::Stepping;
        true
    }

    /// For packable words. `periods` is no shorter than `out`.
    pub fn fill_with_periods(&mut self, out: &mut [u64], periods: &mut [u8]) -> usize {
        let mut filled = 0;
        while let count @ 1.. = self.fill(out.after_mut(filled), true) {
            periods.after_mut(filled).upto_mut(count).fill(self.machine.shape().n as u8);
            filled += count;
            periods.put(filled - 1, self.table.period as u8);
        }
        filled
    }

    pub fn fill_text(&mut self, out: &mut [u8], layout: &Layout, max_words: usize) -> Filled {
        self.render(out, layout, max_words, false)
    }

    /// Writes the Lyndon root of each word, and returns the number of symbols.
    pub fn fill_roots(&mut self, out: &mut [u8], layout: &Layout) -> usize {
        self.render(out, layout, usize::MAX, true).bytes
    }

    fn render(&mut self, out: &mut [u8], layout: &Layout, max_words: usize, roots: bool) -> Filled {
        let (n, top, simd) =
            (self.machine.shape().len(), self.machine.shape().top, self.tuning.isa);
        let longest = layout.longest_line(n);
        let mut chunk = [0; CHUNK];
        let mut filled = Filled::default();
        self.table.lines.prepare(layout, n, top);
        loop {
            let wanted = quotient(out.len() - filled.bytes, longest).min(max_words - filled.words);
            let count = self.fill(chunk.at_most_mut(wanted), roots);
            if count == 0 {
                return filled;
            }
            filled.bytes += self.table.lines.write(
                simd,
                layout,
                chunk.upto(count),
                out.after_mut(filled.bytes),
            );
            filled.words += count;
            if roots {
                filled.bytes -= n - usize::from(self.table.period);
            }
        }
    }
}

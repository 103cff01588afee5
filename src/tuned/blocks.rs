//! Alternating between the machine, for a block's first word, and the tails.

use super::{AVAILABLE, CHUNK, Cursor, Table, Tuning, bracelets, kernels};
use crate::arith::{divides, quotient};
use crate::generate::family::Kind;
use crate::generate::state::{Head, Machine, Restriction};
use crate::packed::pack;
use crate::slots::Slots;
use crate::spec::{Object, Order};
use crate::text::{Filled, Layout};
use crate::word::lyndon_prefix_len;

/// Shorter lists are done before a table has paid for itself.
const SHORT_LIST: f64 = 2000.0;

/// Whether single words can come from the table, whose tails are all taken,
/// in ascending order, to make Lyndon words.
pub(crate) fn can_step(head: &Head) -> bool {
    head.order == Order::Lex && matches!(head.object, Object::Necklaces | Object::Lyndon)
}

/// About how many necklaces have the spec's length and constraint.
fn estimate(machine: &Machine) -> f64 {
    let head = &*machine.head;
    let (mut strings, mut placed) = (1.0, 0.0);
    let mut add = |count: usize, choices: f64| {
        for nth in 1..=count {
            placed += 1.0;
            strings *= choices
                * if head.constraint == Restriction::None { 1.0 } else { placed / nth as f64 };
        }
    };
    match head.constraint {
        Restriction::Content => machine.content().iter().for_each(|(_, count)| add(count, 1.0)),
        Restriction::Density => {
            add((head.n - head.size).into(), 1.0);
            add(head.size.into(), head.top.into());
        }
        _ => add(head.len(), f64::from(head.top) + 1.0),
    }
    strings / f64::from(head.n)
}

/// Decides whether the table is worth using, and prepares it if so.
#[inline(never)]
fn decide(machine: &mut Machine, table: &mut Table) {
    let head = &*machine.head;
    let eligible =
        matches!(head.kind, Kind::Density | Kind::Unrestricted | Kind::Content | Kind::Bracelet)
            && head.object != Object::Permutations
            && !head.up_to
            && head.is_packable()
            && u32::from(head.n) * head.bits() > 14;
    let words = if eligible { estimate(machine) } else { 0.0 };
    if words < SHORT_LIST {
        machine.head.tuning = Tuning::Off;
        return;
    }
    // Longer tails mean fewer blocks, but more to rebuild as the prefix changes.
    let log = ((words as u64) | 1).ilog2();
    let target = f64::from(1_u32 << (log * 9 / 20 + 1).min(13)).max(f64::from(head.top) + 1.0);
    table.tails.prepare(machine, target);
    (table.n, table.bits) = (head.n.into(), head.bits());
    table.spreader.prepare(head.len(), head.bits(), table.tails.longest());
    table.lines.forget();
    machine.head.simd = kernels::detect(head.widest);
    machine.head.tuning = Tuning::Idle;
}

/// A machine and its prepared table.
pub(crate) struct Blocks<'b, 'a> {
    machine: &'b mut Machine<'a>,
    table: &'b mut Table,
}

impl<'b, 'a> Blocks<'b, 'a> {
    #[inline]
    pub fn open(machine: &'b mut Machine<'a>, table: &'b mut Table) -> Option<Self> {
        if !AVAILABLE {
            return None;
        }
        if machine.head.tuning == Tuning::Undecided {
            decide(machine, table);
        }
        if machine.head.tuning == Tuning::Idle {
            table.cursor = Cursor::default();
        }
        (machine.head.tuning != Tuning::Off).then_some(Self { machine, table })
    }

    /// Has the machine find the first word of the next block, and looks up the rest.
    #[inline]
    fn open_block(&mut self) -> Option<u64> {
        let head = &mut *self.machine.head;
        if head.tuning.is_active() {
            head.changed = head.n;
            head.cut(self.table.cursor.split as usize);
        }
        if !self.machine.next() {
            self.machine.head.tuning = Tuning::Idle;
            return None;
        }
        let (head, symbols) = (&mut *self.machine.head, &*self.machine.word);
        let (tails, bits) = (&mut self.table.tails, self.table.bits);
        let word = pack(symbols, bits);
        head.tuning = Tuning::Filling;
        self.table.cursor = Cursor { last: word, prefix: 0, next: 0, end: 0, split: head.n.into() };

        // A block must not reach beyond the subtree that this shard owns.
        let fixed = if head.shard.is_whole() || head.owned != 0 { head.owned } else { head.n };
        let (len, signature) = tails.choose(symbols.after(fixed.into()));
        let (split, mask) = (head.len() - len, (1 << (len as u32 * bits)) - 1);
        let tail = (word & mask) as u32;
        let mut floor = 0;
        if head.order == Order::Revlex {
            // The block ends at the prefix's periodic extension. If that is a
            // word too, the machine lists the block itself.
            let period = lyndon_prefix_len(symbols.upto(split));
            if divides(period, head.len()) || head.object == Object::Prenecklaces {
                return Some(word);
            }
            let root = symbols.upto(period).iter().cycle().skip(split).take(len);
            floor = root.fold(0, |floor, &symbol| (floor << bits) | u32::from(symbol));
        }
        if let Some((start, end)) =
            tails.range(signature, len, word << (64 - u32::from(head.n) * bits))
        {
            let entries = tails.entries(start, end);
            let above = |bound| start + entries.partition_point(|&entry| entry <= bound) as u32;
            let (next, end) = match head.order {
                Order::Revlex => (above(floor), above(tail.saturating_sub(1))),
                _ if entries.first() == Some(&tail) => (start + 1, end),
                _ => (above(tail), end),
            };
            self.table.cursor =
                Cursor { last: word, prefix: word & !mask, next, end, split: split as u32 };
        }
        Some(word)
    }

    /// Advances by one word, whose symbols are left in the table.
    pub fn next(&mut self) -> bool {
        let (was_active, last) = (self.machine.head.tuning.is_active(), self.table.cursor.last);
        if self.table.cursor.next < self.table.cursor.end {
            self.table.unpack_last();
            self.table.step(self.machine.head);
        } else {
            let Some(word) = self.open_block() else { return false };
            self.table.word.copy_in(self.machine.word);
            if was_active {
                self.machine.head.changed = self.table.spreader.first_difference(word, last);
            }
        }
        self.machine.head.tuning = Tuning::Stepping;
        true
    }

    /// Writes words from the open block, and returns how many.
    #[inline(always)]
    fn drain(&mut self, out: &mut [u64]) -> usize {
        let (head, table) = (&*self.machine.head, &mut *self.table);
        let cursor = &mut table.cursor;
        let tails = table.tails.entries(cursor.next, cursor.end);
        let mut count = tails.len().min(out.len());
        if head.order == Order::Revlex {
            cursor.end -= count as u32;
            out.iter_mut()
                .zip(tails.iter().rev())
                .for_each(|(w, &tail)| *w = cursor.prefix | u64::from(tail));
        } else {
            cursor.next += count as u32;
            kernels::join(head.simd, cursor.prefix, tails.upto(count), out);
        }
        if head.object.is_bracelet() {
            let shape = bracelets::Shape::new(head, cursor.prefix, cursor.split);
            count = kernels::keep_bracelets(head.simd, &shape, out.upto_mut(count));
        }
        count
    }

    /// Writes words until `out` is full, the list ends, or, if `roots`, one is periodic.
    #[inline]
    fn fill(&mut self, out: &mut [u64], roots: bool) -> usize {
        let mut filled = 0;
        while filled < out.len() {
            if self.table.cursor.next < self.table.cursor.end {
                filled += self.drain(out.after_mut(filled));
                self.machine.head.period = self.machine.head.n;
                continue;
            }
            let Some(word) = self.open_block() else { return filled };
            out.put(filled, word);
            filled += 1;
            if roots && self.machine.head.period != self.machine.head.n {
                break;
            }
        }
        if let Some(&last) = out.upto(filled).last() {
            self.table.cursor.last = last;
            self.machine.head.tuning = Tuning::Filling;
        }
        filled
    }

    pub fn fill_packed(&mut self, out: &mut [u64]) -> usize {
        self.fill(out, false)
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
            (self.machine.head.len(), self.machine.head.top, self.machine.head.simd);
        let longest = layout.longest_line(n);
        let mut chunk = [0; CHUNK];
        let mut filled = Filled::default();
        self.table.lines.prepare(layout, n, top);
        loop {
            let wanted = quotient(out.len() - filled.bytes, longest).min(max_words - filled.words);
            let count = self.fill(chunk.upto_mut(wanted), roots);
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
                filled.bytes -= n - usize::from(self.machine.head.period);
            }
        }
    }
}

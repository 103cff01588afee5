//! Cool-lex order from the table, for lists and for universal cycles.
//!
//! For a list, the machine finds a word, and the stack is rebuilt with all that follows it
//! in the subtree that its shard owns. So seeks, saves and shards stay the machine's. A
//! cycle has none of those, and walks the whole tree without it.

use super::fill::Filler;
use super::subtrees::{Scratch, Tree};
use super::{AVAILABLE, Blocks, Mode, Source, Table, Tuning, is_long};
use crate::machine::{Machine, Phase};
use crate::simd::{Batch, Isa};
use crate::support::arith::quotient;
use crate::support::packed::pack;
use crate::support::slots::{Clamped, Slots};
use crate::text::Layout;
use crate::word::write_sorted;

/// Decides whether the table is worth using, and prepares it if so.
#[inline(never)]
fn decide(machine: &Machine, tuning: &mut Tuning, table: &mut Table) {
    tuning.mode = Mode::Off;
    if machine.shape().is_packable()
        && is_long(machine)
        && let Some(mut scratch) = Scratch::over(table.source.tails.as_scratch())
    {
        scratch.clear();
        table.lines.forget();
        tuning.start();
    }
}

/// The packed word at the root.
fn sorted_word(machine: &Machine) -> u64 {
    let mut sorted = [0; 64];
    write_sorted(&mut sorted, machine.content().iter());
    pack(sorted.upto(machine.shape().len()), machine.shape().bits())
}

#[inline(never)]
fn walk(isa: Isa, tree: Tree, source: &mut Source, out: &mut [u64]) -> (usize, usize) {
    let Some(scratch) = Scratch::over(source.tails.as_scratch()) else { return (0, 0) };
    isa.enable(
        #[inline(always)]
        |_| tree.walk(scratch, out),
    )
}

impl<'b, 'a> Blocks<'b, 'a> {
    pub(super) fn open_cool(
        machine: &'b mut Machine<'a>,
        tuning: &'b mut Tuning,
        table: &'b mut Table,
    ) -> Option<Self> {
        if tuning.mode == Mode::Undecided {
            decide(machine, tuning, table);
        }
        if tuning.mode == Mode::Idle {
            table.queue.clear();
        }
        (tuning.mode != Mode::Off).then_some(Self { machine, tuning, table })
    }
}

impl Filler<'_, '_> {
    /// As [`fill`](Self::fill).
    #[inline(never)]
    pub fn fill_cool(&mut self, out: &mut [u64], roots: bool) -> usize {
        let (n, tree) = (self.machine.shape().len(), Tree::of(self.machine, true));
        let (mut filled, mut period) = (0, n);
        while filled < out.len() && (period == n || !roots) {
            if self.tuning.is_active() {
                if let (count @ 1.., last) =
                    walk(self.tuning.isa, tree, self.source, out.after_mut(filled))
                {
                    (filled, period) = (filled + count, last);
                    continue;
                }
                self.machine.cut(n - self.machine.owned_len());
            }
            if !self.machine.next() {
                self.tuning.mode = Mode::Idle;
                break;
            }
            let word = pack(self.machine.symbols(), self.machine.shape().bits());
            if let Some(scratch) = Scratch::over(self.source.tails.as_scratch()) {
                tree.resume(scratch, sorted_word(self.machine), word, n - self.machine.owned_len());
            }
            out.put(filled, word);
            (filled, period, self.tuning.mode) =
                (filled + 1, self.machine.word().period(), Mode::Filling);
        }
        if let Some(&last) = out.upto(filled).last().filter(|_| filled == out.len() || roots) {
            (self.source.last, self.source.period, self.tuning.mode) =
                (last, period as u16, Mode::Filling);
        }
        filled
    }
}

/// A table that is walking a cycle's tree.
pub(crate) struct Subtrees<'t> {
    table: &'t mut Table,
    tree: Tree,
    n: usize,
    is_reversed: bool,
    isa: Isa,
}

impl<'t> Subtrees<'t> {
    /// The tuned path, if the cycle is worth it and had not begun without it.
    #[inline]
    pub fn open(
        machine: &Machine,
        tuning: &mut Tuning,
        table: &'t mut Table,
        is_reversed: bool,
    ) -> Option<Self> {
        if !AVAILABLE || tuning.mode == Mode::Off || machine.phase() != Phase::Start {
            return None;
        }
        let (n, tree) = (machine.shape().len(), Tree::of(machine, is_reversed));
        if tuning.mode == Mode::Undecided {
            decide(machine, tuning, table);
            if tuning.mode == Mode::Off {
                return None;
            }
            tree.start(Scratch::over(table.source.tails.as_scratch())?, sorted_word(machine));
            table.lines.prepare(tuning.isa, &Layout::raw(n), machine.shape());
        }
        Some(Self { table, tree, n, is_reversed, isa: tuning.isa })
    }

    /// Writes whole roots while there is room for a word, and returns their length.
    pub fn fill(&mut self, out: &mut [u8]) -> usize {
        let (n, isa, layout) = (self.n, self.isa, Layout::raw(self.n));
        let (Table { queue, source, lines, .. }, mut filled) = (&mut *self.table, 0);
        loop {
            let words = queue.room().at_most_mut(quotient(out.len() - filled, n));
            let (count @ 1.., period) = walk(isa, self.tree, source, words) else {
                return filled;
            };
            let (words, rest) = (words.upto_mut(count), out.after_mut(filled));
            if self.is_reversed {
                // Reversing the words' order and then all their symbols reverses each word.
                words.flip();
                lines.write(isa, &layout, &[], Batch::new(isa, words, false), rest);
                isa.enable(
                    #[inline(always)]
                    |_| rest.upto_mut(count * n).reverse(),
                );
            } else {
                lines.write(isa, &layout, &[], Batch::new(isa, words, false), rest);
            }
            filled += (count - 1) * n + period;
        }
    }
}

//! Alternating between the machine, for a block's first word, and the tails.

use super::cursor::Cursor;
use super::{AVAILABLE, Mode, Table, Tuning, bracelets, kernels};
use crate::machine::{Kind, Machine, QuotaKind, Shape};
use crate::spec::{Object, Order};
use crate::support::packed::pack;
use crate::support::slots::Slots;

/// Shorter lists are done before a table has paid for itself.
const SHORT_LIST: f64 = 2000.0;

/// Whether single words can come from the table, which does not know the
/// periods of prenecklaces.
pub(crate) fn can_step(head: &Shape) -> bool {
    head.object != Object::Prenecklaces
}

/// About how many necklaces have the spec's length and constraint.
fn estimate(machine: &Machine) -> f64 {
    let head = machine.shape();
    let (mut strings, mut placed) = (1.0, 0.0);
    let mut add = |count: usize, choices: f64| {
        for nth in 1..=count {
            placed += 1.0;
            strings *=
                choices * if head.quota == QuotaKind::Free { 1.0 } else { placed / nth as f64 };
        }
    };
    match head.quota {
        QuotaKind::Content => machine.content().iter().for_each(|(_, count)| add(count, 1.0)),
        QuotaKind::Density => {
            add(head.len() - head.amount as usize, 1.0);
            add(head.amount as usize, head.top.into());
        }
        QuotaKind::Free => add(head.len(), f64::from(head.top) + 1.0),
    }
    strings / f64::from(head.n)
}

/// Whether a list of packed words is long enough to pay for a table.
pub(crate) fn is_long(machine: &Machine) -> bool {
    machine.shape().is_packable()
        && u32::from(machine.shape().n) * machine.shape().bits() > 14
        && estimate(machine) >= SHORT_LIST
}

/// Decides whether the table is worth using, and prepares it if so.
#[inline(never)]
fn decide(machine: &Machine, tuning: &mut Tuning, table: &mut Table) {
    let head = machine.shape();
    let eligible =
        matches!(head.kind, Kind::Density | Kind::Unrestricted | Kind::Content | Kind::Bracelet)
            && head.object != Object::Permutations
            && !head.up_to
            && is_long(machine);
    if !eligible {
        tuning.mode = Mode::Off;
        return;
    }
    // Longer tails mean fewer blocks, but more to rebuild as the prefix changes.
    let log = ((estimate(machine) as u64) | 1).ilog2();
    // A content splits the tails that the target counts between many buckets.
    let spread = if head.quota == QuotaKind::Content && head.amount > 2 { 2 } else { 0 };
    let target = (1 << ((log * 9 / 20 + 1).min(12) + spread)).max(u32::from(head.top) + 1);
    table.tails.prepare(machine, target);
    table.lines.forget();
    tuning.isa = kernels::detect(tuning.widest);
    tuning.mode = Mode::Idle;
}

/// A machine and its prepared table.
pub(crate) struct Blocks<'b, 'a> {
    pub(super) machine: &'b mut Machine<'a>,
    pub(super) tuning: &'b mut Tuning,
    pub(super) table: &'b mut Table,
}

impl<'b, 'a> Blocks<'b, 'a> {
    #[inline]
    pub fn open(
        machine: &'b mut Machine<'a>,
        tuning: &'b mut Tuning,
        table: &'b mut Table,
    ) -> Option<Self> {
        if !AVAILABLE {
            return None;
        }
        if tuning.mode == Mode::Undecided {
            decide(machine, tuning, table);
        }
        if tuning.mode == Mode::Idle {
            table.cursor = Cursor::EMPTY;
            table.queue.clear();
        }
        (tuning.mode != Mode::Off).then_some(Self { machine, tuning, table })
    }

    /// The symbols that come before the packed ones in every word of the last fill.
    #[inline]
    pub fn head(&self) -> &[u8] {
        super::head_of(self.machine)
    }

    /// Has the machine find the first word beyond the cursor's reach.
    #[inline(never)]
    fn run_machine(&mut self) -> Option<u64> {
        if self.tuning.is_active() {
            self.machine.cut(self.table.cursor.fixed());
        }
        self.table.cursor = Cursor::EMPTY;
        if !self.machine.next() {
            return None;
        }
        let word = pack(self.machine.symbols(), self.machine.shape().bits());
        self.tuning.mode = Mode::Filling;
        self.table.cursor = Cursor::after(self.machine, word, &mut self.table.tails);
        Some(word)
    }

    /// Writes words from the cursor's block, and returns how many.
    #[inline(always)]
    fn drain(&mut self, out: &mut [u64]) -> usize {
        let (head, Table { cursor, tails, .. }) = (self.machine.shape(), &mut *self.table);
        let descending = head.order == Order::Revlex;
        let (prefix, tails) = (cursor.prefix(), cursor.take(tails, out.len(), descending));
        if descending {
            out.iter_mut()
                .zip(tails.iter().rev())
                .for_each(|(word, &tail)| *word = prefix | u64::from(tail));
        } else {
            kernels::join(self.tuning.isa, prefix, tails, out);
        }
        if !head.object.is_bracelet() {
            return tails.len();
        }
        let shape = bracelets::Shape::new(head, prefix, cursor.split());
        kernels::keep_bracelets(self.tuning.isa, &shape, out.upto_mut(tails.len()))
    }

    /// Writes the packed ends of words until `out` is full, the list ends, the
    /// [head](Self::head) may change or, if `roots`, a word is periodic. Leaves the last
    /// one's period in the table.
    #[inline(never)]
    pub(super) fn fill(&mut self, out: &mut [u64], roots: bool) -> usize {
        let (n, is_descending) =
            (self.machine.shape().n, self.machine.shape().order == Order::Revlex);
        let mut filled = self.table.queue.drain(out);
        let mut period = if filled > 0 { self.table.queue.current().period.into() } else { n };
        while filled < out.len() && (period == n || !roots) {
            let Table { cursor, tails, .. } = &mut *self.table;
            let has_words =
                if is_descending { cursor.descend(tails) } else { cursor.ascend(tails) };
            if has_words {
                filled += self.drain(out.after_mut(filled));
                period = n;
            } else if let Some(word) = self.run_machine() {
                out.put(filled, word);
                filled += 1;
                period = self.machine.word().period() as u16;
            } else {
                break;
            }
        }
        match out.upto(filled).last() {
            Some(&last) if filled == out.len() || roots => {
                (self.table.last, self.table.period, self.tuning.mode) =
                    (last, period, Mode::Filling);
            }
            _ if out.is_empty() => {}
            // The list has ended, and the machine knows it.
            _ => self.tuning.mode = Mode::Idle,
        }
        filled
    }

    pub fn fill_packed(&mut self, out: &mut [u64]) -> usize {
        self.fill(out, false)
    }
}

//! Alternating between the machine, for a first word, and the cursor.

use super::charms::Multipliers;
use super::cursor::{Ground, Stop};
use super::pace::Pace;
use super::queue::Queue;
use super::render::Lines;
use super::rules::{Rules, longest_tail};
use super::{AVAILABLE, Mode, Source, Table, Tuning, is_long, packed_len, whole_word};
use crate::machine::{Aim, Erased, Family, Kind, Machine, run_any, seek_by};
use crate::simd::Isa;
use crate::spec::Object;
use crate::support::packed::pack;
use crate::support::slots::Slots;
use crate::support::step::Step;

/// What the pace is charged, for each symbol of a word, when the machine must find one.
const RESTART_CYCLES: u32 = 8;
/// The machine's steps are counted by so many at a time.
const STRETCH: u32 = 256;

/// A charm machine can prove a subtree dead, and a sieve cannot. So after so many bracelets
/// in a row have been sifted out, it has a turn.
const BARREN_WORDS: u32 = 1 << 16;
const PROVING_STEPS: u32 = 1 << 15;

/// Decides whether the table is worth using, and prepares it if so.
#[inline(never)]
fn decide(machine: &Machine, tuning: &mut Tuning, table: &mut Table) {
    let shape = machine.shape();
    // Roughly, and only for the lists that have blocks.
    let machine_cycles = match shape.kind {
        Kind::Density | Kind::Unrestricted | Kind::Content => (!shape.up_to).then_some(150),
        Kind::Avoid | Kind::AvoidSet | Kind::Bracelet | Kind::Unlabeled => Some(600),
        Kind::Charm => shape.is_packable().then_some(3000),
        Kind::Cool | Kind::Chord => None,
    };
    let longest = if is_long(machine) { longest_tail(machine) } else { 0 };
    let (Some(machine_cycles), 1..) = (machine_cycles, longest) else {
        tuning.mode = Mode::Off;
        return;
    };
    table.source.tails.prepare(Pace::new(longest as u32, machine_cycles));
    table.source.costs.prepare(machine);
    table.source.multipliers =
        if shape.object == Object::Charms { Multipliers::of(shape) } else { Multipliers::NONE };
    table.source.barren = 0;
    table.lines.forget();
    tuning.start();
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
            table.source.cursor.clear();
            table.queue.clear();
        }
        let is_on = tuning.mode != Mode::Off && !table.source.tails.pace.rests();
        is_on.then_some(Self { machine, tuning, table })
    }

    /// What makes words, and where they go.
    #[inline(always)]
    pub(super) fn parts(&mut self) -> (Filler<'_, 'a>, &mut Queue, &mut Lines) {
        let Table { queue, source, lines, .. } = self.table;
        (Filler { machine: self.machine, tuning: self.tuning, source }, queue, lines)
    }
}

/// Makes the words that follow those of the queue.
pub(super) struct Filler<'b, 'a> {
    pub machine: &'b mut Machine<'a>,
    pub tuning: &'b mut Tuning,
    pub source: &'b mut Source,
}

impl Filler<'_, '_> {
    /// Has the machine find the first word beyond the cursor, and gives its packed end and
    /// its period.
    #[inline(never)]
    fn run_machine(&mut self) -> Option<(u64, u16)> {
        let (machine, Source { cursor, tails, costs, barren, .. }) =
            (&mut *self.machine, &mut *self.source);
        let n = machine.shape().len();
        tails.pace.restart(RESTART_CYCLES * n as u32);
        if self.tuning.is_active() {
            match cursor.stop() {
                Stop::AtReach(len) => machine.cut(n - len),
                Stop::Midway { end, len } => {
                    tails.pace.restart(2 * RESTART_CYCLES * n as u32);
                    skip_past(machine, end, len);
                }
            }
        }
        cursor.clear();
        // Charms are sifted here far faster than by the machine, which need find only bracelets.
        let is_sifted = machine.shape().kind == Kind::Charm && self.tuning.is_active();
        let proving = if *barren >= BARREN_WORDS { PROVING_STEPS } else { 0 };
        let mut steps = 0_u32;
        *barren %= BARREN_WORDS;
        let has_word = loop {
            let run = if is_sifted && steps >= proving { Family::BRACELET.run } else { run_any };
            match machine.run_in(run, &mut { Erased::FIRST_WORD }, STRETCH) {
                Step::Pending => steps = steps.saturating_add(STRETCH),
                step => break step == Step::Item(()),
            }
        };
        tails.pace.note_search(steps);
        if !has_word {
            return None;
        }
        self.tuning.mode = Mode::Filling;
        let rules = Rules::of(machine, costs);
        let end = pack(rules.word.after(n - packed_len(rules.shape)), rules.bits);
        // A shard owns only the subtree under its prefix.
        let reach = rules.window().min(n - machine.owned_len());
        if reach > 0 {
            cursor.begin(&mut Ground { isa: self.tuning.isa, rules, tails }, end, reach);
        }
        Some((end, machine.word().period() as u16))
    }

    /// Writes the cursor's words until `out` is full or it has no more.
    #[inline(always)]
    fn run_cursor(&mut self, isa: Isa, out: &mut [u64]) -> usize {
        let (machine, Source { cursor, tails, costs, .. }) = (&*self.machine, &mut *self.source);
        cursor.fill(&mut Ground { isa, rules: Rules::of(machine, costs), tails }, out)
    }

    /// Moves the words that are listed to the front, and gives their number.
    #[inline(always)]
    fn sift(&mut self, words: &mut [u64]) -> usize {
        let Source { multipliers, cursor, barren, .. } = self.source;
        let count = multipliers.keep(self.tuning.isa, words);
        let dropped = words.len().min(u16::MAX.into()) as u32;
        *barren = if count > 0 { 0 } else { (*barren + dropped).min(BARREN_WORDS) };
        if *barren == BARREN_WORDS {
            cursor.give_up();
        }
        count
    }

    /// Writes the packed ends of words until `out` is full, the list ends, the
    /// [head](super::head_of) may change or, if `roots`, a word is periodic. Leaves the last
    /// one's period in the table.
    #[inline(never)]
    pub fn fill(&mut self, out: &mut [u64], roots: bool) -> usize {
        let (n, has_head) = (self.machine.shape().n, !self.machine.shape().is_packable());
        let (mut filled, mut period) = (0, n);
        while filled < out.len() && (period == n || !roots) {
            let (isa, room) = (self.tuning.isa, out.after_mut(filled));
            let count = isa.enable(
                #[inline(always)]
                |isa| self.run_cursor(isa, room),
            );
            let is_spent = count < room.len();
            let count = self.sift(room.upto_mut(count));
            if count > 0 {
                (filled, period) = (filled + count, n);
            }
            if !is_spent {
                continue;
            }
            let single = match self.source.cursor.take_periodic() {
                None if has_head && filled > 0 => None,
                None => self.run_machine(),
                periodic => periodic,
            };
            let Some((word, its_period)) = single else { break };
            out.put(filled, word);
            if self.sift(&mut [word]) > 0 {
                (filled, period) = (filled + 1, its_period);
            }
        }
        match out.upto(filled).last() {
            Some(&last) if filled == out.len() || roots || has_head => {
                (self.source.last, self.source.period, self.tuning.mode) =
                    (last, period, Mode::Filling);
            }
            _ if out.is_empty() => {}
            // The list has ended, and the machine knows it.
            _ => self.tuning.mode = Mode::Idle,
        }
        filled
    }
}

/// Moves the machine past every word that differs from `end` only in its last `len` symbols.
#[inline(never)]
fn skip_past(machine: &mut Machine, end: u64, len: usize) {
    let word = whole_word(machine, end);
    seek_by(machine, run_any, word.len() - len, |position| word.at(position), Aim::After);
}

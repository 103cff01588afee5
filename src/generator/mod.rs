//! The one public generator: a machine, the blocks if it has a table, and the pruning,
//! seeking and saving that are built on them.

mod fill;
#[cfg(feature = "alloc")]
mod heap;
mod packed;
pub(crate) mod prune;
mod public;
mod save;
pub(crate) mod seek;
pub(crate) mod storage;
mod unwind;

#[cfg(feature = "alloc")]
pub use heap::{OwnTable, Words};
pub use packed::PackedWords;
pub use public::Generator;
pub use save::saved_len;
pub use storage::{Buffers, Inline, NoTable, Storage, TableSlot};

use crate::blocks::{self, Table, Tuning};
use crate::error::{Error, ensure};
use crate::machine::{self, Erased, Family, Machine, QuotaKind, Reply, Run, Shape, Word, run_any};
use crate::simd::Simd;
use crate::spec::Spec;
use crate::support::step::{Budget, Step};
use prune::{Pruning, Test, Vetted, Vetting};
use seek::Aim;

/// With so many words in a run of slides, a visitor of dense words does best to follow the runs.
const LONG_RUN: u32 = 4;
/// The [gain](Machine::gain_by_slides) from which a visitor that may take a call for each word is
/// done sooner if they are made in place than if a table renders them.
const SPRINT_BEATS_QUEUE: u32 = 600;

/// All of a generator but its arrays and its table.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Head {
    vetted: Vetted,
    machine: machine::Head,
    tuning: Tuning,
}

impl Head {
    #[inline(always)]
    pub fn new(spec: &Spec) -> Result<Self, Error> {
        spec.validate_inline()?;
        Ok(Self { vetted: Vetted::Nothing, machine: machine::Head::new(spec), tuning: Tuning::NEW })
    }

    #[inline]
    pub fn shape(&self) -> &Shape {
        self.machine.shape()
    }
}

/// A generator with its capacity erased: what the Rust and C interfaces both drive.
///
/// While a table is handing out words the machine lags behind, so the only ways to
/// the machine are those that first bring it up to date or that overwrite its place.
pub(crate) struct Core<'a> {
    machine: Machine<'a>,
    vetted: &'a mut Vetted,
    tuning: &'a mut Tuning,
    table: Option<&'a mut Table>,
}

/// Which code a pruned run uses.
#[derive(Clone, Copy)]
pub(crate) enum Code {
    Any,
    /// A family's, so that no other is linked.
    #[cfg_attr(not(feature = "capi"), expect(dead_code))]
    Only(Run),
}

impl<'a> Core<'a> {
    #[inline(always)]
    pub fn new(
        head: &'a mut Head,
        bytes: &'a mut [u8],
        cells: &'a mut [u16],
        table: Option<&'a mut Table>,
    ) -> Self {
        let Head { vetted, machine, tuning } = head;
        Self { machine: Machine::new(machine, bytes, cells), vetted, tuning, table }
    }

    #[inline]
    pub fn shape(&self) -> &Shape {
        self.machine.shape()
    }

    /// Copies in what the spec only points to.
    #[inline(always)]
    pub fn load(&mut self, spec: &Spec) {
        self.machine.load(spec);
    }

    /// The table, while it rather than the machine knows the last word.
    #[inline(always)]
    fn active_table(&self) -> Option<&Table> {
        self.table.as_deref().filter(|_| self.tuning.is_active())
    }

    /// The machine, for a move that owes nothing to where it is.
    #[inline]
    pub fn machine_for_seeking(&mut self) -> &mut Machine<'a> {
        self.tuning.pause();
        *self.vetted = Vetted::Nothing;
        &mut self.machine
    }

    /// The machine, at the last word, for a move that no prune test will see.
    #[inline(always)]
    pub fn machine(&mut self, run: Run) -> &mut Machine<'a> {
        self.catch_up(run);
        *self.vetted = Vetted::Nothing;
        &mut self.machine
    }

    #[inline(always)]
    fn catch_up(&mut self, run: Run) {
        #[inline(never)]
        fn seek_to_table(machine: &mut Machine, run: Run, tuning: &mut Tuning, table: &Table) {
            seek::seek(machine, run, &table.last_word(tuning, machine), Aim::At);
            tuning.pause();
        }
        if let Some(table) = self.table.as_deref().filter(|_| self.tuning.is_active()) {
            seek_to_table(&mut self.machine, run, self.tuning, table);
        }
    }

    /// Caps the width that the tuned path will pick, and leaves one that is running alone.
    pub fn prefer_simd(&mut self, widest: Simd) {
        self.tuning.prefer(widest);
    }

    pub fn limit_simd(&mut self, widest: Simd) {
        self.catch_up(run_any);
        self.tuning.prefer(widest);
        self.tuning.forget();
    }

    /// Advances to the next word. False at the end.
    #[inline(always)]
    pub fn next(&mut self) -> bool {
        if self.table.as_mut().is_some_and(|table| table.pop(self.tuning)) || self.slide() {
            return true;
        }
        self.next_from_table().unwrap_or_else(|| self.machine(run_any).next())
    }

    /// Advances if the next word is the machine's to find, and needs no run.
    #[inline(always)]
    pub fn slide(&mut self) -> bool {
        self.tuning.is_bypassed() && {
            *self.vetted = Vetted::Nothing;
            self.machine.slide()
        }
    }

    /// `None` if the table does not serve this list a word at a time.
    #[inline]
    fn next_from_table(&mut self) -> Option<bool> {
        if !blocks::AVAILABLE || self.tuning.is_bypassed() {
            return None;
        } else if self.table.is_none() || self.tuning.is_off() || !blocks::is_queued(&self.machine)
        {
            self.tuning.bypass();
            return None;
        }
        let found = self.blocks().map(|mut blocks| blocks.next());
        // The blocks are resting.
        found.or_else(|| self.machine(run_any).slide().then_some(true))
    }

    /// Whether a visitor's words come sooner from [`next`](Self::next) than from a run.
    #[inline]
    pub fn visits_by_next(&mut self, is_inlined: bool) -> bool {
        // No sprint slides zeros.
        (blocks::AVAILABLE && self.machine.is_dense() && self.machine.words_a_run(1) >= LONG_RUN)
            || ((is_inlined || self.machine.gain_by_slides() < SPRINT_BEATS_QUEUE)
                && self.table.is_some()
                && blocks::is_queued(&self.machine)
                && self.blocks().is_some())
    }

    /// Gives words to `visit` until it says to stop, which is the only item, or they end.
    #[inline(always)]
    pub fn visit(&mut self, mut visit: impl FnMut(&Word) -> Reply) -> bool {
        if self.visits_by_next(true) {
            while self.next() {
                if visit(&self.word()) == Reply::Stop {
                    return true;
                }
                let table = self.table.as_deref_mut().filter(|_| self.tuning.is_stepping());
                if table.is_some_and(|table| table.queue.visit_ahead(&mut visit)) {
                    return true;
                }
            }
            return false;
        }
        unwind::visit_all(self.machine(run_any), visit) != Step::Done
    }

    #[inline]
    pub fn step(&mut self, budget: u32) -> Step<()> {
        self.machine(run_any).run_in(run_any, &mut { Erased::FIRST_WORD }, budget)
    }

    /// The code of `family`, if that is this generator's.
    #[inline(always)]
    pub fn code_of(&self, family: &Family) -> Result<Run, Error> {
        ensure(family.covers(self.shape().kind), Error::Family).map(|()| family.run)
    }

    /// The same for the calls that link none of the code of shards.
    #[inline(always)]
    pub fn whole_code_of(&self, family: &Family) -> Result<Run, Error> {
        let run = self.code_of(family)?;
        ensure(self.shape().shard.is_whole(), Error::Sharded).map(|()| run)
    }

    /// The smallest way to advance, with the [whole code](Self::whole_code_of) of a family.
    #[inline(always)]
    pub fn step_in<T>(self, run: Run, budget: u32, take: impl FnOnce(Word<'a>) -> T) -> Step<T> {
        // Moved out, so that no more than the machine need be written to the stack.
        let (mut machine, vetted) = self.into_parts(run);
        *vetted = Vetted::Nothing;
        run(&mut machine, &mut { Erased::FIRST_WORD }, budget).map(
            #[inline(always)]
            |()| take(machine.into_word()),
        )
    }

    /// Runs with a prune test, in the way that `code` names.
    #[inline(always)]
    pub fn prune(
        &mut self,
        code: Code,
        budget: impl Budget,
        test: impl Test,
        visit: impl FnMut(&Word) -> Reply,
    ) -> Step<()> {
        match code {
            Code::Any => self.catch_up(run_any),
            Code::Only(run) => self.catch_up(run),
        }
        // Should the test unwind, it will next be shown everything.
        let vetted = core::mem::replace(self.vetted, Vetted::Nothing);
        let mut sink = Pruning::new(vetted, budget, test, visit);
        let step = match code {
            Code::Any => self.machine.run(&mut sink, budget),
            Code::Only(run) => {
                budget.run(|steps| self.machine.run_in(run, &mut Erased::new(&mut sink), steps))
            }
        };
        *self.vetted = sink.vetted();
        step
    }

    /// The machine, at the last word, and what a prune test has accepted of that.
    #[inline(always)]
    pub fn into_parts(mut self, run: Run) -> (Machine<'a>, &'a mut Vetted) {
        self.catch_up(run);
        (self.machine, self.vetted)
    }

    /// Checks that a test by positions applies.
    #[inline]
    pub fn expect_density(&self) -> Result<(), Error> {
        ensure(self.shape().quota == QuotaKind::Density, Error::NoDensity)
    }

    pub fn seek(&mut self, run: Run, target: &[u8]) -> Result<(), Error> {
        seek::admit(&self.machine, target)?;
        let machine = self.machine_for_seeking();
        machine.choose_length(target.len());
        seek::seek(machine, run, target, Aim::Before);
        Ok(())
    }

    #[cfg(feature = "capi")]
    pub fn is_stepping(&self) -> bool {
        self.tuning.is_stepping()
    }

    /// The run of slides that the last word is part of, unless the table is ahead of the machine.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub fn slides(&self) -> Option<machine::Slides> {
        self.tuning.is_bypassed().then(|| self.machine.slides())?
    }

    #[cfg(feature = "capi")]
    #[inline(always)]
    pub fn note_slide_to(&mut self, position: usize) {
        self.machine.note_slide_to(position);
    }

    /// Whether a word can be read.
    #[cfg(feature = "capi")]
    pub fn is_at_word(&self) -> bool {
        match self.tuning.is_active() {
            true => self.tuning.is_stepping(),
            false => self.machine.phase() == machine::Phase::Shown,
        }
    }

    /// The current word's non-zero positions.
    #[cfg(feature = "capi")]
    pub fn positions(&mut self) -> &[u16] {
        match &mut self.table {
            Some(table) if self.tuning.is_active() => table.positions(),
            _ => self.machine.positions(),
        }
    }

    /// The word that the last advance reached.
    #[inline(always)]
    pub fn word(&self) -> Word<'_> {
        self.active_table().map_or_else(|| self.machine.word(), Table::word)
    }

    #[inline(always)]
    pub fn into_word(self) -> Word<'a> {
        match self.table {
            Some(table) if self.tuning.is_active() => table.word(),
            _ => self.machine.into_word(),
        }
    }
}

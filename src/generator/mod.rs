//! Generators: one model for every family.
//!
//! A *machine* ([`density`], [`walk`], [`cool`]) moves through its tree a bounded
//! step at a time and can be told to cut a subtree. Budgets, pruning, seeking,
//! shards, saved states and the tuned path are all built on those two moves.

mod binary;
pub(crate) mod cool;
pub(crate) mod density;
pub(crate) mod family;
mod fill;
mod guide;
mod public;
pub(crate) mod rules;
mod save;
mod shard;
pub(crate) mod state;
pub(crate) mod storage;
mod view;
mod walk;

pub use binary::BinaryGenerator;
pub use family::Family;
pub use public::Generator;
pub use save::saved_len;
pub use storage::{Buffers, Inline, NoTable, Storage, TableSlot};
pub use view::{OwnedWord, Word};

pub(crate) use crate::support::step::Step;

use crate::blocks::{self, Table, Tuning};
use crate::error::{Error, ensure};
use crate::simd::Simd;
use crate::support::slots::Slots;
use family::{Kind, Run, run_any};
use state::Machine;

/// A machine and its optional table: what the Rust and C interfaces both drive.
pub(crate) struct Core<'a> {
    pub machine: Machine<'a>,
    pub table: Option<&'a mut Table>,
}

impl Machine<'_> {
    #[inline]
    fn run_to_word(&mut self) -> bool {
        self.head.vetted = 0;
        Step::finish(|fuel| shard::advance(self, run_any, fuel))
    }

    /// Runs to the next word of this shard. False at the end.
    #[inline]
    pub fn next(&mut self) -> bool {
        density::slide(self.head, self.word, self.positions) || self.run_to_word()
    }
}

impl<'a> Core<'a> {
    /// The table, while it rather than the machine knows the last word.
    #[inline(always)]
    fn active_table(&self) -> Option<&Table> {
        self.table.as_deref().filter(|_| self.machine.head.tuning.is_active())
    }

    /// Forgets what the table has handed out.
    pub fn leave_table(&mut self) {
        if self.machine.head.tuning.is_active() {
            self.machine.head.tuning = Tuning::Idle;
        }
    }

    /// Brings the machine up to the last word that the table handed out.
    #[inline]
    pub fn settle(&mut self, run: Run) {
        if self.machine.head.tuning.is_active() {
            self.catch_up(run);
        }
    }

    #[inline(never)]
    fn catch_up(&mut self, run: Run) {
        if let Some(table) = &mut self.table {
            self.machine.seek_past(run, &table.last_word(self.machine.head));
        }
        self.leave_table();
    }

    /// Caps the width that the tuned path will pick, and leaves one that is running alone.
    pub fn prefer_simd(&mut self, widest: Simd) {
        self.machine.head.widest = widest;
    }

    pub fn limit_simd(&mut self, widest: Simd) {
        self.settle(run_any);
        (self.machine.head.widest, self.machine.head.tuning) = (widest, Tuning::Undecided);
    }

    /// Advances to the next word. False at the end.
    #[inline(always)]
    pub fn next(&mut self) -> bool {
        let Machine { head, word, positions, .. } = &mut self.machine;
        let quick = match &mut self.table {
            Some(table) if head.tuning.is_active() => {
                head.tuning == Tuning::Stepping && table.queue.pop()
            }
            _ => density::slide(head, word, positions),
        };
        quick || self.next_slowly()
    }

    #[inline]
    fn next_slowly(&mut self) -> bool {
        if blocks::can_step(self.machine.head)
            && let Some(mut blocks) = self.blocks()
        {
            return blocks.next();
        }
        self.settle(run_any);
        self.machine.run_to_word()
    }

    pub fn step(&mut self, run: Run, fuel: u32) -> Step<()> {
        self.settle(run);
        self.machine.head.vetted = 0;
        shard::advance(&mut self.machine, run, fuel)
    }

    /// The code of `family`, if that is this generator's.
    #[inline(always)]
    pub fn code_of(&self, family: &Family) -> Result<Run, Error> {
        ensure(family.kind == self.machine.head.kind, Error::Family).map(|()| family.run)
    }

    /// The smallest way to advance: no shards, so none of their code.
    #[inline(always)]
    pub fn step_in(&mut self, family: &Family, fuel: u32) -> Result<Step<()>, Error> {
        let run = self.code_of(family)?;
        ensure(self.machine.head.shard.is_whole(), Error::Sharded)?;
        self.settle(run);
        self.machine.head.vetted = 0;
        Ok(run(&mut self.machine, fuel))
    }

    #[inline]
    pub fn step_pruned(
        &mut self,
        run: Run,
        fuel: u32,
        keep: impl FnMut(&[u8]) -> bool,
    ) -> Step<()> {
        self.settle(run);
        self.machine.run_pruned(run, fuel, keep)
    }

    pub fn seek(&mut self, run: Run, target: &[u8]) -> Result<(), Error> {
        self.machine.admit(target)?;
        self.leave_table();
        self.machine.seek(run, target);
        Ok(())
    }

    /// Whether a word can be read.
    #[cfg(feature = "capi")]
    pub fn is_at_word(&self) -> bool {
        match self.machine.head.tuning {
            Tuning::Stepping => true,
            Tuning::Filling => false,
            _ => self.machine.head.phase == state::Phase::Shown,
        }
    }

    /// The current word's non-zero positions, written out if they are not kept.
    #[cfg(feature = "capi")]
    pub fn positions(&mut self) -> &[u16] {
        let kept = self.word().positions.map(<[u16]>::len);
        let (word, positions) = match &mut self.table {
            Some(table) if self.machine.head.tuning.is_active() => {
                (table.queue.current().symbols, &mut table.positions[..])
            }
            _ => (&*self.machine.word, &mut *self.machine.positions),
        };
        let count = kept.unwrap_or_else(|| {
            let nonzero = (0..u16::MAX).zip(word).filter(|entry| *entry.1 != 0);
            positions.iter_mut().zip(nonzero).map(|(slot, (position, _))| *slot = position).count()
        });
        positions.upto(count)
    }

    /// The word that the last advance reached.
    #[inline(always)]
    pub fn word(&self) -> Word<'_> {
        let Machine { head, word, positions, spare, .. } = &self.machine;
        view(head, self.active_table(), word, positions, spare)
    }

    #[inline(always)]
    pub fn into_word(self) -> Word<'a> {
        let Machine { head, word, positions, spare, .. } = self.machine;
        let table = self.table.filter(|_| head.tuning.is_active());
        view(head, table.map(|table| &*table), word, positions, spare)
    }
}

#[inline(always)]
fn view<'a>(
    head: &state::Head,
    table: Option<&'a Table>,
    word: &'a [u8],
    positions: &'a [u16],
    spare: &'a [u8],
) -> Word<'a> {
    let mut view = Word {
        symbols: if head.up_to { word.upto(head.depth.into()) } else { word },
        period: head.period,
        changed: head.changed,
        positions: None,
        previous: &[],
    };
    match (table, head.kind) {
        (Some(table), _) => {
            let queued = table.queue.current();
            (view.symbols, view.period, view.changed) =
                (queued.symbols, queued.period.into(), queued.changed.into());
        }
        (_, Kind::Density) => view.positions = Some(positions.upto(head.size.into())),
        (_, Kind::Cool) => view.previous = spare.upto(head.len() * usize::from(head.count)),
        _ => view.positions = Some(positions.upto(head.count.into())),
    }
    view
}

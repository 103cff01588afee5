//! Backtracking over sets in ascending order, each starting from a fixed *seed*.
//!
//! A cover of d residues has d(d-1)/2 differences for n/2 values, and the excess is
//! the *slack*: how many may be repeats. Each node keeps the candidates that it can
//! still afford, and is cut when the cheapest that it needs cost too much together.

use super::CoverSpec;
use super::levels::{Level, level_len};
use super::residues::Residues;
use super::symmetry::{Triples, Units, row_len};
use crate::error::{Error, ensure};
use crate::simd::sieve::{self, Choice, differences};
use crate::simd::{Isa, Simd, detect};
use crate::support::arith::mul_mod;
use crate::support::shard::Shard;
use crate::support::slots::Slots;
use crate::support::step::Step;

/// The numbers are part of the saved format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(super) enum Phase {
    /// The branch is still to be seeded.
    Seed = 0,
    Descend = 1,
    /// Giving the multiples of a cover.
    Multiply = 2,
    Done = 3,
}

#[derive(Clone, Debug)]
pub(crate) struct State {
    pub(super) n: usize,
    pub(super) size: usize,
    pub(super) required: Residues,
    pub(super) shard: Shard,
    pub(super) isa: Isa,
    pub(super) phase: Phase,
    /// The third residue of the seed {0, 1, r}, or 0 if symmetry is not used.
    pub(super) branch: usize,
    /// The length of the seed, and of the set so far.
    pub(super) seed: usize,
    pub(super) depth: usize,
    pub(super) chosen: [u8; 256],
    /// The multiplier given last.
    pub(super) multiplier: usize,
    pub(super) stabiliser: Residues,
    pub(super) units: Units,
    /// Whether the cells hold the triples that this branch forbids.
    pub(super) has_triples: bool,
    cover: [u16; 256],
}

impl State {
    pub fn limit_simd(&mut self, widest: Simd) {
        self.isa = detect(widest);
    }

    pub fn new(spec: &CoverSpec, cells: usize) -> Result<Self, Error> {
        ensure(cells >= spec.cells_len()?, Error::Storage)?;
        let (n, size, required) = (spec.n, spec.size, Residues::parse(spec.n, spec.required)?);
        let mut chosen = [0; 256];
        // With no residues required, a set of one or two is a rotation of the seed.
        let seed = if spec.required.is_empty() { (0..size.min(3)).collect() } else { required };
        let seed =
            chosen.iter_mut().zip(seed.iter()).map(|(slot, residue)| *slot = residue as u8).count();
        Ok(Self {
            n,
            size,
            required,
            shard: spec.shard,
            isa: detect(Simd::Avx512),
            phase: Phase::Seed,
            branch: if spec.required.is_empty() && size >= 3 { 2 } else { 0 },
            seed,
            depth: 0,
            chosen,
            multiplier: 0,
            stabiliser: Residues::default(),
            units: Units::new(n),
            has_triples: false,
            cover: [0; 256],
        })
    }

    /// The depth at which subtrees are dealt to shards. Never change it.
    fn shard_depth(&self) -> usize {
        self.seed + (self.size - self.seed + 1) / 3
    }

    #[inline(always)]
    pub(super) fn is_ours(&self, depth: usize) -> bool {
        depth != self.shard_depth()
            || self.shard.is_whole()
            || self.shard.owns(self.chosen.upto(depth).iter().copied())
    }

    /// The current multiple of the chosen set, rotated to its necklace unless residues were required.
    pub fn cover(&mut self) -> &[u16] {
        let multiple = self
            .chosen
            .upto(self.size)
            .iter()
            .map(|&residue| mul_mod(residue.into(), self.multiplier, self.n));
        multiple.collect::<Residues>().write(
            self.n,
            self.required == Residues::default(),
            &mut self.cover,
        )
    }
}

/// A search with its capacity erased.
pub(crate) struct Search<'a> {
    pub state: &'a mut State,
    pub cells: &'a mut [u64],
}

/// Calls a function of the candidates' width.
macro_rules! with_width {
    ($n:expr, $($function:ident)::+($($argument:expr),*)) => {
        match $crate::cover::levels::width($n) {
            1 => $($function)::+::<1>($($argument),*),
            2 => $($function)::+::<2>($($argument),*),
            _ => $($function)::+::<3>($($argument),*),
        }
    };
}
pub(super) use with_width;

/// The forbidden triples, and the levels at `depth` and one deeper.
#[inline(always)]
fn split<const W: usize>(
    cells: &mut [u64],
    n: usize,
    depth: usize,
) -> Option<(Triples<'_>, Level<'_, W>, Level<'_, W>)> {
    let (rows, levels) = cells.split_at_mut_checked(n * row_len(n))?;
    let (level, deeper) =
        levels.get_mut(depth * level_len(n)..)?.split_at_mut_checked(level_len(n))?;
    Some((Triples { n, rows }, Level::of(level, n)?, Level::of(deeper, n)?))
}

/// Adds the candidate at `index` to the set, and fills the deeper level from the
/// candidates at `start` and beyond. False if no cover can come of it.
#[inline(always)]
fn choose<const W: usize>(
    state: &State,
    (triples, level, deeper): (&Triples, &Level<W>, &mut Level<W>),
    (depth, index, start): (usize, usize, usize),
    isa: Isa,
) -> bool {
    let candidate = level.candidate(index);
    let residue = candidate[0] & 255;
    let slack = *level.slack + differences(candidate) - depth as u64;
    let mut covered: [u64; W] = core::array::from_fn(|word| level.covered[word] | candidate[word]);
    covered[0] &= !255;
    let choice = Choice { n: state.n as u64, residue, chosen: depth as u64 + 1, slack, covered };
    let kept =
        sieve::sift(isa, &level.columns, start..*level.len as usize, &choice, &mut deeper.columns);
    let needed = (state.size - depth - 1) as u64;
    if kept.len < needed
        || kept.thrifty.iter().map(|&count| needed.saturating_sub(count)).sum::<u64>() > slack
    {
        return false;
    }
    (*deeper.len, *deeper.tried, *deeper.slack, *deeper.covered) = (kept.len, 0, slack, covered);
    if state.branch > 2 {
        deeper.remove(&triples.completing::<W>(state.chosen.upto(depth), residue as usize));
    }
    *deeper.len >= needed
}

impl Search<'_> {
    pub(super) fn level<const W: usize>(&mut self, depth: usize) -> Option<Level<'_, W>> {
        let n = self.state.n;
        Level::of(self.cells.after_mut(n * row_len(n) + depth * level_len(n)), n)
    }

    fn triples(&mut self) -> Triples<'_> {
        let n = self.state.n;
        Triples { n, rows: self.cells.upto_mut(n * row_len(n)) }
    }

    /// Adds `residue` to the set if it is a candidate and a cover may come of it.
    /// Those before it stay candidates only if it is part of the seed.
    pub(super) fn add<const W: usize>(&mut self, residue: u8) -> Option<()> {
        let (depth, state) = (self.state.depth, &mut *self.state);
        let (triples, mut level, mut deeper) = split::<W>(self.cells, state.n, depth)?;
        let index = level.residues().position(|other| other == residue)?;
        state.chosen.put(depth, residue);
        let mut at = index;
        if depth < state.seed {
            level.columns.iter_mut().for_each(|column| column.upto_mut(index + 1).roll_left(index));
            at = 0;
        }
        *level.tried = at as u64 + 1;
        let alive = state.is_ours(depth + 1)
            && choose(state, (&triples, &level, &mut deeper), (depth, at, at + 1), Isa::PORTABLE);
        alive.then(|| state.depth += 1)
    }

    /// Sets the triples up for this branch, whatever the cells held.
    fn prepare_triples(&mut self) {
        let (n, State { units, branch, .. }) = (self.state.n, &*self.state);
        let mut triples = Triples { n, rows: self.cells.upto_mut(n * row_len(n)) };
        triples.rows.fill(0);
        for third in 2..*branch {
            if !triples.is_forbidden(third) {
                triples.forbid(third, units);
            }
        }
        self.state.has_triples = true;
    }

    /// Chooses the seed. `None` if no cover holds it.
    pub(super) fn plant<const W: usize>(&mut self) -> Option<()> {
        if !self.state.has_triples {
            self.prepare_triples();
        }
        let State { n, size, branch, seed, .. } = *self.state;
        let slack = (size * (size - 1) / 2).checked_sub(n / 2)?;
        if branch > 0 {
            self.state.chosen[2] = branch as u8;
        }
        self.state.depth = 0;
        let mut root = self.level::<W>(0)?;
        (*root.len, *root.slack, *root.covered) = (n as u64, slack as u64, [0; W]);
        (0..n).for_each(|residue| {
            root.set(
                residue,
                core::array::from_fn(|word| if word == 0 { residue as u64 } else { 0 }),
            )
        });
        (0..seed).try_for_each(|depth| self.add::<W>(self.state.chosen.at(depth)))
    }

    pub(super) fn next_branch(&mut self) {
        let (n, branch) = (self.state.n, self.state.branch);
        let mut next = None;
        if branch > 0 {
            let mut triples = Triples { n, rows: self.cells.upto_mut(n * row_len(n)) };
            triples.forbid(branch, &self.state.units);
            next = (branch + 1..n).find(|&third| !self.triples().is_forbidden(third));
        }
        self.state.branch = next.unwrap_or(branch);
        self.state.phase = if next.is_some() { Phase::Seed } else { Phase::Done };
    }

    /// Tries candidates, one a step, until the set is whole or the branch is done.
    fn descend<const W: usize>(&mut self, budget: &mut u32) -> Step<()> {
        self.state.isa.enable(
            #[inline(always)]
            |isa| self.descend_with::<W>(isa, budget),
        )
    }

    #[inline(always)]
    fn descend_with<const W: usize>(&mut self, isa: Isa, budget: &mut u32) -> Step<()> {
        let state = &mut *self.state;
        let (mut depth, mut left) = (state.depth, *budget);
        let outcome = 'search: loop {
            if depth == state.size {
                break Step::Item(());
            }
            let Some((triples, level, mut deeper)) =
                split::<W>(self.cells, state.n, depth).filter(|_| depth >= state.seed)
            else {
                break Step::Done;
            };
            let end = (*level.len as usize + depth + 1).saturating_sub(state.size);
            for index in *level.tried as usize..end {
                if left == 0 {
                    *level.tried = index as u64;
                    break 'search Step::Pending;
                }
                left -= 1;
                state.chosen.put(depth, level.columns[0].at(index) as u8);
                if state.is_ours(depth + 1)
                    && choose(
                        state,
                        (&triples, &level, &mut deeper),
                        (depth, index, index + 1),
                        isa,
                    )
                {
                    *level.tried = index as u64 + 1;
                    depth += 1;
                    continue 'search;
                }
            }
            depth -= 1;
        };
        (state.depth, *budget) = (depth, left);
        outcome
    }

    /// Starts on the multiples of the whole set, if it is the one that stands for its class.
    pub(super) fn complete(&mut self) {
        let state = &mut *self.state;
        let stabiliser = match state.branch {
            0 => Some(Residues::default()),
            third => state.units.stabiliser_if_least(state.chosen.upto(state.size), third),
        };
        (state.phase, state.depth) = (Phase::Descend, state.size - 1);
        if let Some(stabiliser) = stabiliser {
            (state.phase, state.stabiliser, state.multiplier) = (Phase::Multiply, stabiliser, 0);
        }
    }

    pub fn step(&mut self, budget: &mut u32) -> Step<()> {
        while *budget > 0 {
            match self.state.phase {
                Phase::Seed => {
                    *budget -= 1;
                    self.state.phase = Phase::Descend;
                    if with_width!(self.state.n, Search::plant(self)).is_none() {
                        self.next_branch();
                    } else if self.state.depth == self.state.size {
                        self.complete();
                    }
                }
                Phase::Descend => match with_width!(self.state.n, Search::descend(self, budget)) {
                    Step::Item(()) => self.complete(),
                    Step::Done => self.next_branch(),
                    Step::Pending => {}
                },
                Phase::Multiply => {
                    *budget -= 1;
                    let state = &mut *self.state;
                    let next = match state.branch {
                        0 => Some(1).filter(|_| state.multiplier == 0),
                        _ => state.units.next_multiplier(state.multiplier, state.stabiliser),
                    };
                    match next {
                        Some(multiplier) => state.multiplier = multiplier,
                        None => state.phase = Phase::Descend,
                    }
                    if next.is_some() {
                        return Step::Item(());
                    }
                }
                Phase::Done => break,
            }
        }
        if self.state.phase == Phase::Done { Step::Done } else { Step::Pending }
    }

    pub fn count(&mut self, mut budget: u32) -> (u32, bool) {
        let mut count = 0;
        loop {
            match self.step(&mut budget) {
                Step::Item(()) => count += 1,
                step => return (count, step == Step::Done),
            }
        }
    }

    /// Takes each branch to cost two thirds of the one before, and a subtree to grow
    /// with the fourth power of its candidates.
    pub fn progress(&mut self) -> u32 {
        const ALL: u64 = 1_000_000;
        let State { n, phase, branch, seed, depth, .. } = *self.state;
        if phase == Phase::Done {
            return ALL as u32;
        }
        let mut left = ALL;
        for depth in (seed..depth.min(seed + 2) + 1).rev().filter(|_| phase != Phase::Seed) {
            let header = self.cells.after(n * row_len(n) + depth * level_len(n));
            let (len, untried) = (header.at(0) + 1, header.at(0) - header.at(1));
            let share =
                |candidates: u64| (ALL * candidates.pow(4)).checked_div(len.pow(4)).unwrap_or(0);
            left = share(untried) + (share(untried + 1) - share(untried)) * left / ALL;
        }
        if branch > 0 {
            left = (2..branch).fold((2 * ALL + left) / 3, |left, _| left * 2 / 3);
        }
        (ALL - left) as u32
    }
}

//! The strings that each kind of symmetry fixes, as walks.

use super::automaton::{Automaton, NOWHERE};
use super::grid::{Grid, Point};
use super::reversed::Reversed;
use crate::error::{Error, ensure};
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

/// An automaton and a tally, and the numbers to sweep them with.
pub(super) struct Sweeps<'a, T> {
    pub automaton: &'a Automaton<'a>,
    pub grid: Grid<'a>,
    pub numbers: &'a mut [T],
}

/// A ring of zeros.
fn cleared<T: Natural>(numbers: &mut [T], points: u64, states: usize) -> Result<&mut [T], Error> {
    let len = points.saturating_mul(states as u64);
    ensure(len <= numbers.len() as u64, Error::Storage)?;
    let ring = numbers.upto_mut(len as usize);
    ring.iter_mut().try_for_each(Exact::clear).map(|()| ring)
}

pub(super) fn occupied<T: Natural>(row: &[T]) -> impl Iterator<Item = (usize, &T)> {
    let zero = T::of(0);
    row.iter().enumerate().filter(move |(_, walks)| **walks != zero)
}

impl<T: Natural> Sweeps<'_, T> {
    /// The walks from `start` to `end`. The string may start anywhere in their last climb, if
    /// they are `closed`.
    pub fn between(
        &mut self,
        points: u64,
        [start, end]: [usize; 2],
        closed: bool,
    ) -> Result<T, Error> {
        let (automaton, grid, mut total) = (self.automaton, self.grid, T::of(0));
        let ring = cleared(self.numbers, points, automaton.len())?;
        ring.put(start, T::of(1));
        grid.sweep(ring, automaton.len(), |point, _, row, later| {
            for (from, walks) in occupied(row) {
                for run in automaton.runs(from) {
                    match grid.after(point, run.first) {
                        Some(next) if !next.is_end() => later.add(next, run.to, walks, run.ways()),
                        Some(_) if run.to == end => {
                            let starts = if closed { automaton.level(from) + 1 } else { 1 };
                            total.gain(&walks.clone().times(starts)?, run.ways())
                        }
                        _ => Ok(()),
                    }?;
                }
            }
            Ok(())
        })?;
        Ok(total)
    }

    /// The closed walks. Each comes to level 0, so it is enough to start there.
    pub fn closed(&mut self, points: u64) -> Result<T, Error> {
        let automaton = self.automaton;
        let mut starts = (0..automaton.len()).filter(|&state| automaton.level(state) == 0);
        starts.try_fold(T::of(0), |sum, start| sum.plus(&self.between(points, [start; 2], true)?))
    }

    /// The binary strings that make a closed walk when followed by their own swap.
    pub fn twisted(&mut self, points: u64) -> Result<T, Error> {
        let automaton = self.automaton;
        let mut ends = (0..automaton.len()).filter_map(|s| Some([s, automaton.swapped(s)?]));
        ends.try_fold(T::of(0), |sum, ends| sum.plus(&self.between(points, ends, false)?))
    }

    /// The closed walks whose reversals are closed walks too.
    pub fn closed_both_ways(&mut self, points: u64, blocks: &Reversed) -> Result<T, Error> {
        let automaton = self.automaton;
        let lands = |&state: &usize| blocks.since_landing(automaton.level(state)) == 0;
        let mut starts = (0..automaton.len()).filter(lands);
        starts.try_fold(T::of(0), |sum, start| sum.plus(&self.by_blocks(points, blocks, start)?))
    }

    /// The walks of whole blocks from `start` back to it. The string may start anywhere after
    /// the last landing but one.
    pub fn by_blocks(&mut self, points: u64, blocks: &Reversed, start: usize) -> Result<T, Error> {
        let (automaton, grid, mut total) = (self.automaton, self.grid, T::of(0));
        let ring = cleared(self.numbers, points, automaton.len())?;
        ring.put(start, T::of(1));
        grid.sweep(ring, automaton.len(), |point, _, row, later| {
            for (from, walks) in occupied(row) {
                for run in automaton.runs(from).filter(|run| run.last > blocks.least()) {
                    let mut reached = grid.after(point, run.first);
                    for (len, (&least, &to)) in blocks.after(run.to).enumerate() {
                        let Some(next) = reached else { break };
                        reached = grid.after(next, least);
                        if run.last <= least || to == NOWHERE {
                            continue;
                        }
                        let ways = run.ways().min((run.last - least).into());
                        if !next.is_end() {
                            later.add(next, to.into(), walks, ways)?;
                        } else if usize::from(to) == start {
                            let starts = blocks.since_landing(automaton.level(from)) + len + 1;
                            total.gain(&walks.clone().times(starts)?, ways)?;
                        }
                    }
                }
            }
            Ok(())
        })?;
        Ok(total)
    }

    /// Sweeps backwards from the states that pass `is_end`. For each point but the end, `table`
    /// gets the walks that take that much, from level 0 and each of `width` states of the partner.
    pub fn completions(
        &mut self,
        points: u64,
        is_end: impl Fn(usize) -> bool,
        (table, width): (&mut [T], usize),
    ) -> Result<(), Error> {
        let (automaton, grid, zero) = (self.automaton, self.grid, T::of(0));
        let ring = cleared(self.numbers, points, automaton.len())?;
        (0..automaton.len()).filter(|&state| is_end(state)).for_each(|end| ring.put(end, T::of(1)));
        table.iter_mut().try_for_each(Exact::clear)?;
        grid.sweep(ring, automaton.len(), |point, index, row, later| {
            for (from, walks) in row.iter().enumerate() {
                if automaton.level(from) == 0 {
                    table.put(index * width + automaton.partner(from), walks.clone());
                }
                for run in automaton.runs(from) {
                    let walks = row.get(run.to).filter(|&walks| *walks != zero);
                    if let Some((next, walks)) = grid.after(point, run.first).zip(walks) {
                        later.add(next, from, walks, run.ways())?;
                    }
                }
            }
            Ok(())
        })
    }

    /// Twice the mean number of closed walks that a reflection fixes. A palindrome grows from
    /// nothing or one symbol, by a symbol at each end, and is closed directly or by one symbol.
    /// Its state is the pair of the states before and after it.
    pub fn mirrored(&mut self, points: u64) -> Result<T, Error> {
        let (automaton, grid, mut total) = (self.automaton, self.grid, T::of(0));
        let (len, zero, one) = (automaton.len(), T::of(0), T::of(1));
        let ring = cleared(self.numbers, points, len * len)?;
        (0..len).for_each(|state| ring.put(state * len + state, T::of(1)));
        grid.sweep(ring, len * len, |point, _, row, later| {
            let walks = |before: usize, after: usize| row.get(after * len + before);
            let mut arrive = |next: Point, before, after, walks: &T, ways| match next.is_end() {
                false => later.add(next, after * len + before, walks, ways),
                true if before == after => total.gain(walks, ways),
                true => Ok(()),
            };
            for after in 0..len {
                for run in automaton.runs(after) {
                    let Some(next) = grid.after(point, run.first) else { continue };
                    if grid.is_start(point) {
                        arrive(next, after, run.to, &one, run.ways())?;
                    }
                    if let Some(walks) = walks(run.to, after).filter(|_| next.is_end()) {
                        arrive(next, run.to, run.to, walks, run.ways())?;
                    }
                }
                for before in 0..len {
                    for (run, inner) in automaton.common_runs(after, before) {
                        if let Some(walks) = walks(inner, after).filter(|&walks| *walks != zero)
                            && let Some(half) = grid.after(point, run.first)
                            && let Some(next) = grid.after(half, run.first)
                        {
                            arrive(next, before, run.to, walks, run.ways())?;
                        }
                    }
                }
            }
            Ok(())
        })?;
        Ok(total)
    }
}

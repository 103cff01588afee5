//! The strings that each kind of symmetry fixes, as walks.

use super::automaton::{Automaton, NOWHERE};
use super::grid::{Grid, Point};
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

fn occupied<T: Natural>(row: &[T]) -> impl Iterator<Item = (usize, &T)> {
    let zero = T::of(0);
    row.iter().enumerate().filter(move |(_, walks)| **walks != zero)
}

impl<T: Natural> Sweeps<'_, T> {
    /// The walks from `start` to `end`, each as often as the `weight` of its last state but one.
    fn between(
        &mut self,
        points: u64,
        [start, end]: [usize; 2],
        weight: impl Fn(usize) -> usize,
    ) -> Result<T, Error> {
        let (automaton, grid, mut total) = (self.automaton, self.grid, T::of(0));
        let ring = cleared(self.numbers, points, automaton.len())?;
        ring.put(start, T::of(1));
        grid.sweep(ring, automaton.len(), |point, row, later| {
            for (from, walks) in occupied(row) {
                for run in automaton.runs(from) {
                    match grid.after(point, run.first) {
                        Some(next) if !next.is_end() => later.add(next, run.to, walks, run.ways()),
                        Some(_) if run.to == end => {
                            total.gain(&walks.clone().times(weight(from))?, run.ways())
                        }
                        _ => Ok(()),
                    }?;
                }
            }
            Ok(())
        })?;
        Ok(total)
    }

    /// The closed walks. Each comes to level 0, so it is enough to start there, and to let the
    /// string start anywhere in the last climb.
    pub fn closed(&mut self, points: u64) -> Result<T, Error> {
        let automaton = self.automaton;
        let mut starts = (0..automaton.len()).filter(|&state| automaton.level(state) == 0);
        starts.try_fold(T::of(0), |sum, start| {
            sum.plus(&self.between(points, [start; 2], |last| automaton.level(last) + 1)?)
        })
    }

    /// The binary strings that make a closed walk when followed by their own swap.
    pub fn twisted(&mut self, points: u64) -> Result<T, Error> {
        let automaton = self.automaton;
        let mut ends = (0..automaton.len()).filter_map(|s| Some([s, automaton.swapped(s)?]));
        ends.try_fold(T::of(0), |sum, ends| sum.plus(&self.between(points, ends, |_| 1)?))
    }

    /// The closed walks whose reversals are closed walks too. Read backwards, such a string
    /// climbs and falls; so read forwards it splits into blocks, each a symbol above x[j] and
    /// then the first j symbols of x reversed. A step is a whole block.
    pub fn closed_both_ways(&mut self, points: u64, blocks: &Reversed) -> Result<T, Error> {
        let (automaton, grid, mut total) = (self.automaton, self.grid, T::of(0));
        for start in (0..automaton.len()).filter(|&state| blocks.can_end_in(state)) {
            let ring = cleared(self.numbers, points, automaton.len())?;
            ring.put(start, T::of(1));
            grid.sweep(ring, automaton.len(), |point, row, later| {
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
                                total.gain(&walks.clone().times(len + 1)?, ways)?;
                            }
                        }
                    }
                }
                Ok(())
            })?;
        }
        Ok(total)
    }

    /// Twice the mean number of closed walks that a reflection fixes. A palindrome grows from
    /// nothing or one symbol, by a symbol at each end, and is closed directly or by one symbol.
    /// Its state is the pair of the states before and after it.
    pub fn mirrored(&mut self, points: u64) -> Result<T, Error> {
        let (automaton, grid, mut total) = (self.automaton, self.grid, T::of(0));
        let (len, zero, one) = (automaton.len(), T::of(0), T::of(1));
        let ring = cleared(self.numbers, points, len * len)?;
        (0..len).for_each(|state| ring.put(state * len + state, T::of(1)));
        grid.sweep(ring, len * len, |point, row, later| {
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

/// Where the reversal of each prefix of x leads from each state.
pub(super) struct Reversed<'a> {
    x: &'a [u8],
    /// A row for each state, with an entry for each length below that of x.
    targets: &'a [u16],
    ends_block: &'a [u16],
}

impl<'a> Reversed<'a> {
    /// `cells` needs an entry more than `x` has for each state.
    pub fn build(x: &'a [u8], automaton: &Automaton, cells: &'a mut [u16]) -> Self {
        let (states, m) = (automaton.len(), x.len());
        let (ends_block, targets) = cells.halves(states);
        ends_block.fill(0);
        for len in 0..m {
            for from in 0..states {
                let to = match len.checked_sub(1) {
                    None => Some(from as u16),
                    Some(rest) => {
                        automaton.step(from, x.at(rest)).1.map(|s| targets.at(s * m + rest))
                    }
                };
                targets.put(from * m + len, to.unwrap_or(NOWHERE));
            }
            for run in (0..states).flat_map(|from| automaton.runs(from)) {
                if let Some(mark) = ends_block.get_mut(usize::from(targets.at(run.to * m + len))) {
                    *mark |= u16::from(run.last > x.at(len));
                }
            }
        }
        Self { x, targets, ends_block }
    }

    fn can_end_in(&self, state: usize) -> bool {
        self.ends_block.at(state) != 0
    }

    fn least(&self) -> u8 {
        self.x.at(0)
    }

    /// For each j, x[j] and where the reversal of what precedes it leads from `state`.
    #[inline(always)]
    fn after(&self, state: usize) -> impl Iterator<Item = (&u8, &u16)> {
        self.x.iter().zip(self.targets.after(state * self.x.len()))
    }
}

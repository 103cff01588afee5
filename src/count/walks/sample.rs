//! Drawing a closed walk, a symbol at a time, by the number of ways to complete it.

use super::automaton::Automaton;
use super::fixed::Sweeps;
use super::{Plan, Walks};
use crate::constraint::AnyTally;
use crate::count::census::Census;
use crate::count::draw::{draw, rotations};
use crate::count::random::Random;
use crate::error::{Error, ensure};
use crate::support::arith::{divisors, quotient, totient};
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

impl<T: Natural> Walks<'_, T> {
    /// Fills `word` with a uniform word of the list.
    pub fn sample<R: FnMut() -> u32>(
        &mut self,
        random: &mut Random<R>,
        word: &mut [u8],
    ) -> Result<(), Error> {
        ensure(self.above(&[])? != T::of(0), Error::Empty)?;
        // Two periodic walks from one state can be spliced, so few can lack an aperiodic match.
        let rarity = self.partner.states(&[]) as u32;
        draw(self.plan.spec, word, rarity, |word| self.root(random, word))
    }

    /// Writes what the string of a uniform pair of a rotation and a string repeats, and gives
    /// its length.
    fn root<R: FnMut() -> u32>(
        &mut self,
        random: &mut Random<R>,
        word: &mut [u8],
    ) -> Result<usize, Error> {
        let (Plan { spec, axes, .. }, partner) = (self.plan, self.partner);
        let (tally, width) = (AnyTally::of(spec), partner.states(&[]));
        let automaton = &Automaton::build(&[], partner, tally, spec.k, self.automaton);

        // Each number of repeats and starting state takes over with its share of the pairs so far.
        let (mut pairs, mut chosen) = (T::of(0), None);
        for times in divisors(rotations(spec)) {
            let axes = axes.scaled(times);
            let mut sweeps =
                Sweeps { automaton, grid: axes.grid(self.sizes), numbers: self.numbers };
            for start in 0..automaton.len() {
                let walks = sweeps.between(axes.ring(1), [start; 2], true)?;
                let share = walks.clone().times(totient(times))?;
                pairs = pairs.plus(&share)?;
                if share != T::of(0) && random.natural(&pairs)? < share {
                    chosen = Some((times, start, walks));
                }
            }
        }
        let (times, mut state, walks) = chosen.ok_or(Error::Empty)?;

        let (axes, len) = (axes.scaled(times), quotient(spec.n, times));
        let (grid, table) =
            (axes.grid(self.sizes), self.table.upto_mut(axes.points() as usize * width));
        let mut sweeps = Sweeps { automaton, grid, numbers: self.numbers };
        sweeps.completions(axes.ring(1), |end| end == state, (table, width))?;
        let (mut point, mut index) = (grid.start(), random.natural(&walks)?);
        for slot in word.upto_mut(len) {
            let steps = (0..spec.k).filter_map(|symbol| {
                let (to, next) =
                    (automaton.step(state, symbol as u8).1?, grid.after(point, symbol as u8)?);
                Some((symbol as u8, to, next, next.rest(table, width)?.get(automaton.partner(to))?))
            });
            let mut taken = None;
            for (symbol, to, next, completions) in steps {
                if index < *completions {
                    taken = Some((symbol, to, next));
                    break;
                }
                index = index.minus(completions)?;
            }
            (*slot, state, point) = taken.ok_or(Error::Empty)?;
        }
        Ok(len)
    }
}

//! Counting and ranking under any constraint, by closed walks.
//!
//! The cyclic strings that avoid a set, and whose every rotation exceeds a prefix x, are the
//! closed walks of an `automaton`. A `grid` keeps those that meet the tally. Burnside's lemma
//! turns the strings that each symmetry has `fixed` into the number of words above x; with no
//! x, that is the whole list.

mod automaton;
mod fixed;
mod grid;
mod plan;
mod reversed;
mod sample;

pub(super) use plan::{Plan, Purpose};

use automaton::{Automaton, Partner};
use fixed::{Sweeps, occupied};
use grid::Size;
use plan::Image;
use reversed::Reversed;

use super::census::{Census, Guess};
use super::formulas::{bracelets, divisor_sum, necklaces};
use crate::constraint::{AnyTally, Matcher};
use crate::error::{Error, ensure};
use crate::spec::Spec;
use crate::support::arith::divides;
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

/// The census of a list by closed walks.
pub(super) struct Walks<'a, T> {
    plan: Plan<'a>,
    partner: Partner<'a>,
    sizes: &'a mut [Size],
    automaton: &'a mut [u16],
    blocks: &'a mut [u16],
    table: &'a mut [T],
    numbers: &'a mut [T],
}

impl<'a, T: Natural> Walks<'a, T> {
    pub fn new(plan: Plan<'a>, numbers: &'a mut [T], cells: &'a mut [u16]) -> Result<Self, Error> {
        let fits = plan.numbers() <= numbers.len() as u64 && plan.cells() <= cells.len() as u64;
        ensure(fits, Error::Storage)?;
        let lens = plan.parts().map(|len| len as usize);
        let (matcher, rest) = cells.halves(lens[0]);
        let (sizes, rest) = rest.halves(lens[1]);
        let (automaton, blocks) = rest.halves(lens[2]);
        let partner = match plan.image {
            Image::None | Image::Reversal => Partner::Avoiding(Matcher::build(plan.spec, matcher)?),
            Image::Swap => Partner::Swapped,
        };
        let (table, numbers) = numbers.halves(plan.table() as usize);
        Ok(Self {
            plan,
            partner,
            sizes: sizes.as_chunks_mut().0,
            automaton,
            blocks,
            table,
            numbers,
        })
    }

    /// Whether the cyclic word has none of the avoided words.
    pub fn admits(&self, word: &[u8]) -> bool {
        let Partner::Avoiding(matcher) = self.partner else { return true };
        word.iter().chain(word).try_fold(0, |state, &s| matcher.step(state, s)).is_some()
    }
}

impl<T: Natural> Census<T> for Walks<'_, T> {
    /// With an empty `x`, all the words.
    fn above(&mut self, x: &[u8]) -> Result<T, Error> {
        let (Plan { spec, image, axes, .. }, partner) = (self.plan, self.partner);
        let automaton = &Automaton::build(x, partner, AnyTally::of(spec), spec.k, self.automaton);
        let blocks = (image == Image::Reversal && !x.is_empty())
            .then(|| Reversed::build(x, automaton, self.blocks));
        let mut fixed = |symmetry: Image, times: usize| {
            let axes = axes.scaled(times);
            let mut sweeps =
                Sweeps { automaton, grid: axes.grid(self.sizes), numbers: self.numbers };
            match (symmetry, &blocks) {
                (Image::None, None) => sweeps.closed(axes.ring(1)),
                (Image::None, Some(blocks)) => sweeps.closed_both_ways(axes.ring(x.len()), blocks),
                (Image::Reversal, _) => sweeps.mirrored(axes.ring(2)),
                (Image::Swap, _) if divides(2, times) => sweeps.twisted(axes.ring(1)),
                (Image::Swap, _) => Ok(T::of(0)),
            }
        };
        let necklaces = necklaces(spec, |times| fixed(Image::None, times))?;
        match image {
            Image::None => Ok(necklaces),
            Image::Reversal => bracelets(spec, &necklaces, |times| fixed(image, times)),
            Image::Swap => unlabeled(spec, &necklaces, |times| fixed(image, times)),
        }
    }

    /// A word that starts with a long Lyndon word seldom has it twice, or has anything else that
    /// the known prefix would not rule on. So the words are about the walks that can follow it
    /// and lead round to the known prefix.
    fn guess(&mut self, guess: Guess<T>) -> Result<(), Error> {
        let (Plan { spec, image, axes, .. }, partner, x) = (self.plan, self.partner, guess.known());
        if x.is_empty() {
            return guess.fill(|_| None);
        }
        let automaton = &Automaton::build(x, partner, AnyTally::of(spec), spec.k, self.automaton);
        let (grid, points) = (axes.grid(self.sizes), axes.points());
        let mut sweeps = Sweeps { automaton, grid, numbers: self.numbers };
        if image == Image::Reversal {
            // Read backwards, the Lyndon word is one block.
            let Some(start) = automaton.read(0, x.iter().rev()) else {
                return guess.fill(|_| None);
            };
            sweeps.by_blocks(points, &Reversed::build(x, automaton, self.blocks), start)?;
            let table = self.numbers.upto(points as usize * automaton.len());
            return guess.fill(|prefix| {
                let row = grid.after_all(prefix)?.rest(table, automaton.len())?;
                let goes_on = |&(end, _): &_| automaton.read(end, prefix.iter().rev()).is_some();
                occupied(row).filter(goes_on).try_fold(T::of(0), |sum, end| sum.checked_add(end.1))
            });
        }
        let (width, known) = (partner.states(x), x.len());
        let table = self.table.upto_mut(points as usize * width);
        let leads_round =
            |end| automaton.level(end) == 0 && partner.read(x, automaton.partner(end), x).is_some();
        sweeps.completions(axes.ring(1), leads_round, (table, width))?;
        guess.fill(|prefix| {
            let row = grid.after_all(prefix)?.rest(table, width)?;
            row.get(partner.read(prefix.upto(known), 0, prefix)?).cloned()
        })
    }
}

/// The classes of some necklaces under swapping. `twisted` counts the strings that give a word
/// when written so many times, swapped every second time.
fn unlabeled<T: Natural>(
    spec: &Spec,
    necklaces: &T,
    mut twisted: impl FnMut(usize) -> Result<T, Error>,
) -> Result<T, Error> {
    let own_swaps = match (spec.object.is_aperiodic(), spec.n % 2) {
        (_, 1) => T::of(0),
        (false, _) => divisor_sum(spec.n, false, twisted)?,
        // An even number of repeats of a string and its swap is periodic already.
        (true, _) => {
            let odd_part = spec.n >> spec.n.trailing_zeros();
            divisor_sum(odd_part, true, |times| twisted(2 * times))?
        }
    };
    own_swaps.over(spec.n)?.plus(necklaces)?.over(2)
}

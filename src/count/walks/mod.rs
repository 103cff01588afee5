//! Counting and ranking under any constraint, by closed walks.
//!
//! The cyclic strings that avoid a set, and whose every rotation exceeds a prefix x, are the
//! closed walks of an `automaton`. A `grid` keeps those that meet the tally. Burnside's lemma
//! turns the strings that each symmetry has `fixed` into the number of words above x; with no
//! x, that is the whole list.

mod automaton;
mod fixed;
mod grid;

use automaton::{Automaton, Partner};
use fixed::{Reversed, Sweeps};
use grid::{Axes, Size};

use super::census::Census;
use super::formulas::{bracelets, divisor_sum, necklaces};
use super::urn::runs;
use crate::constraint::{AnyTally, Matcher, State};
use crate::error::{Error, ensure};
use crate::spec::{Object, Spec};
use crate::support::arith::divides;
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

/// What stands with rotation in a class.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Image {
    None,
    Reversal,
    Swap,
}

/// The sizes of a count above a prefix of at most some length.
#[derive(Clone, Copy)]
pub(super) struct Plan<'a> {
    spec: &'a Spec<'a>,
    image: Image,
    axes: Axes<'a>,
    /// That length: 0 for a count of the whole list.
    levels: usize,
    /// At least the states of the automaton.
    states: usize,
}

impl<'a> Plan<'a> {
    /// `None` if the object is no class of cyclic strings that an automaton can tell.
    pub fn of(spec: &'a Spec<'a>, levels: usize) -> Result<Option<Self>, Error> {
        let image = match spec.object {
            Object::Necklaces | Object::Lyndon => Image::None,
            Object::Bracelets | Object::LyndonBracelets => Image::Reversal,
            Object::Unlabeled | Object::UnlabeledLyndon => Image::Swap,
            Object::Prenecklaces | Object::Permutations | Object::Charms | Object::Chords => {
                return Ok(None);
            }
        };
        let partner = if image == Image::Swap { levels } else { Matcher::most_states(spec) };
        let states = levels.saturating_add(partner);
        ensure(states < State::MAX.into(), Error::TooLarge)?;
        Ok(Some(Self { spec, image, axes: Axes::of(spec)?, levels, states }))
    }

    fn has_blocks(self) -> bool {
        self.image == Image::Reversal && self.levels > 0
    }

    pub fn numbers(self) -> u64 {
        let states = self.states as u64;
        let closed = self.axes.ring(if self.has_blocks() { self.levels } else { 1 });
        let mirrored = if self.image == Image::Reversal { self.axes.ring(2) * states } else { 0 };
        closed.max(mirrored).saturating_mul(states)
    }

    /// The cells of the matcher, the symbols' sizes, the automaton and the reversed blocks.
    fn parts(self) -> [u64; 4] {
        let (k, states) = (self.spec.k, self.states as u64);
        [
            Matcher::cells_for(self.spec).0 as u64,
            (k * size_of::<Size>() / 2) as u64,
            states * Automaton::cells_a_state(k) as u64,
            if self.has_blocks() { states * (self.levels as u64 + 1) } else { 0 },
        ]
    }

    pub fn cells(self) -> u64 {
        self.parts().iter().sum()
    }

    /// About how many additions a count takes.
    pub fn additions(self) -> u64 {
        let (k, states, levels) = (self.spec.k, self.states as u64, self.levels as u64);
        let partner = states - levels;
        let costs = runs(AnyTally::of(self.spec), k).count() as u64;
        let edges = states * (k as u64).min(costs + partner - 1 + levels.min(1));
        let sweeps = match self.image {
            Image::None => partner,
            Image::Reversal => partner + states / 2 + states * levels / 48,
            Image::Swap => states,
        };
        (self.axes.points() / 2).saturating_mul(edges).saturating_mul(sweeps)
    }
}

/// The census of a list by closed walks.
pub(super) struct Walks<'a, T> {
    plan: Plan<'a>,
    matcher: Matcher<'a>,
    sizes: &'a mut [Size],
    automaton: &'a mut [u16],
    blocks: &'a mut [u16],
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
        let matcher = Matcher::build(plan.spec, matcher)?;
        Ok(Self { plan, matcher, sizes: sizes.as_chunks_mut().0, automaton, blocks, numbers })
    }

    /// Whether the cyclic word has none of the avoided words.
    pub fn admits(&self, word: &[u8]) -> bool {
        word.iter().chain(word).try_fold(0, |state, &s| self.matcher.step(state, s)).is_some()
    }
}

impl<T: Natural> Census<T> for Walks<'_, T> {
    /// With an empty `x`, all the words.
    fn above(&mut self, x: &[u8]) -> Result<T, Error> {
        let Plan { spec, image, axes, .. } = self.plan;
        let partner = match image {
            Image::None | Image::Reversal => Partner::Avoiding(self.matcher),
            Image::Swap => Partner::Swapped,
        };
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

//! How much scratch and time the walks of a list take.

use super::automaton::Automaton;
use super::grid::{Axes, Size};
use crate::constraint::{AnyTally, Matcher, State};
use crate::count::urn::runs;
use crate::error::{Error, ensure};
use crate::spec::{Object, Spec};
use crate::support::arith::bits_for;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::count) enum Purpose {
    Count,
    Rank,
    Unrank,
    Sample,
}

/// What stands with rotation in a class.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Image {
    None,
    Reversal,
    Swap,
}

#[derive(Clone, Copy)]
pub(in crate::count) struct Plan<'a> {
    pub(super) spec: &'a Spec<'a>,
    pub(super) image: Image,
    pub(super) axes: Axes<'a>,
    purpose: Purpose,
    /// The length of the longest prefix to count above.
    levels: usize,
    /// At least the states of the automaton.
    states: usize,
}

impl<'a> Plan<'a> {
    /// `None` if the object is no class of cyclic strings that an automaton can tell.
    pub fn of(spec: &'a Spec<'a>, purpose: Purpose) -> Result<Option<Self>, Error> {
        let image = match spec.object {
            Object::Necklaces | Object::Lyndon => Image::None,
            Object::Bracelets | Object::LyndonBracelets => Image::Reversal,
            Object::Unlabeled | Object::UnlabeledLyndon => Image::Swap,
            Object::Prenecklaces | Object::Permutations | Object::Charms | Object::Chords => {
                return Ok(None);
            }
        };
        let (levels, image) = match purpose {
            Purpose::Count => (0, image),
            Purpose::Rank | Purpose::Unrank => (spec.n, image),
            // A sample starts as a necklace.
            Purpose::Sample => (0, Image::None),
        };
        let partner = if image == Image::Swap { levels } else { Matcher::most_states(spec) };
        let states = levels.saturating_add(partner);
        ensure(states < State::MAX.into(), Error::TooLarge)?;
        Ok(Some(Self { spec, image, axes: Axes::of(spec)?, purpose, levels, states }))
    }

    fn has_blocks(self) -> bool {
        self.image == Image::Reversal && self.levels > 0
    }

    /// The numbers, apart from those of a sweep, that hold completions.
    pub(super) fn table(self) -> u64 {
        let width = match (self.purpose, self.image) {
            (Purpose::Count | Purpose::Rank, _) | (_, Image::Reversal) => 0,
            (Purpose::Unrank | Purpose::Sample, _) => self.states - self.levels,
        };
        self.axes.points().saturating_mul(width as u64)
    }

    pub fn numbers(self) -> u64 {
        let states = self.states as u64;
        let closed = if self.has_blocks() { self.axes.points() } else { self.axes.ring(1) };
        let mirrored = if self.image == Image::Reversal { self.axes.ring(2) * states } else { 0 };
        closed.max(mirrored).saturating_mul(states).saturating_add(self.table())
    }

    /// The cells of the matcher, the symbols' sizes, the automaton and the reversed blocks.
    pub(super) fn parts(self) -> [u64; 4] {
        let (k, states) = (self.spec.k, self.states as u64);
        [
            Matcher::cells_for(self.spec).0 as u64,
            (k * size_of::<Size>() / 2) as u64,
            states * Automaton::cells_a_state(k) as u64,
            if self.has_blocks() { (states + 1) * self.levels as u64 } else { 0 },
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
            Image::Reversal => {
                // The palindromes that start a word are mostly its first run of zeros.
                let (rare, symbol) = (u64::from(self.axes.tallied()), bits_for((k - 1) as u8));
                let zeros = levels * u64::from(u64::BITS - rare.leading_zeros()) / (rare + 1);
                partner + states / 4 + (partner + zeros) * levels * u64::from(symbol) / 10
            }
            Image::Swap => states,
        };
        (self.axes.points() / 2).saturating_mul(edges).saturating_mul(sweeps)
    }
}

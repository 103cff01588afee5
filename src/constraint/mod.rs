//! Constraints, each written once as an automaton that reads a word a symbol at a time.
//!
//! A list has one *tally*, which says how much of what a word must hold, and any
//! set of avoided words. They combine as a product: the state of a prefix is what
//! is left of the tally, and the state of the [`Matcher`].

mod avoid;
mod content;
mod density;

pub(crate) use avoid::{Matcher, State};
pub(crate) use content::Content;
pub(crate) use density::Density;

use crate::spec::{Quota, Spec};

/// What a symbol takes from a tally.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cost {
    pub counter: usize,
    pub amount: u32,
}

/// An automaton whose state is a row of counters. Each symbol takes from one of
/// them, and a word must leave them all at zero.
///
/// A density of 3 is one counter that starts at 3; a zero takes nothing from it and
/// any other symbol takes 1. The order of the symbols does not matter, so the
/// rotations and reflections of a word all meet a tally or all miss it.
pub(crate) trait Tally {
    fn counters(&self) -> usize;

    /// Where a counter starts.
    fn total(&self, counter: usize) -> u32;

    /// `None` if no word has the symbol.
    fn cost(&self, symbol: u8) -> Option<Cost>;

    /// A counter that ends at zero whenever the others do, so need not be tracked.
    fn implied(&self) -> Option<usize> {
        None
    }
}

/// The tally of any spec.
#[derive(Clone, Copy)]
pub(crate) enum AnyTally<'a> {
    Free,
    Density(Density),
    Content(Content<'a>),
}

impl<'a> AnyTally<'a> {
    pub fn of(spec: &Spec<'a>) -> Self {
        match spec.quota {
            Quota::Free => Self::Free,
            Quota::Density(nonzero) => Self::Density(Density { nonzero }),
            Quota::Content(counts) => Self::Content(Content { symbols: &[], counts }),
        }
    }

    fn inner(&self) -> Option<&dyn Tally> {
        match self {
            Self::Free => None,
            Self::Density(density) => Some(density),
            Self::Content(content) => Some(content),
        }
    }
}

impl Tally for AnyTally<'_> {
    fn counters(&self) -> usize {
        self.inner().map_or(0, Tally::counters)
    }

    fn total(&self, counter: usize) -> u32 {
        self.inner().map_or(0, |tally| tally.total(counter))
    }

    fn cost(&self, symbol: u8) -> Option<Cost> {
        self.inner().map_or(Some(Cost { counter: 0, amount: 0 }), |tally| tally.cost(symbol))
    }

    fn implied(&self) -> Option<usize> {
        self.inner()?.implied()
    }
}

//! Constraints, each written once as an automaton that reads a word a symbol at a time.
//!
//! A list has one *tally*, which says how much of what a word must hold, and any
//! set of avoided words. They combine as a product: the state of a prefix is what
//! is left of the tally, and the state of the [`Matcher`].

mod avoid;
mod content;
mod density;
mod greatest;
mod reach;
pub(crate) mod rule;
mod spacing;
mod sum;

pub(crate) use avoid::{Extent, Matcher, State, Stored};
pub(crate) use content::Content;
pub(crate) use density::{Density, Rest};
pub(crate) use greatest::Greatest;
pub(crate) use reach::Avoiding;
pub(crate) use spacing::Spacing;
pub(crate) use sum::Sum;

use content::ContentSupply;
use density::DensitySupply;
use rule::{Ending, Free, Prefix, Supply};
use sum::SumSupply;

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
    Sum(Sum),
}

impl<'a> AnyTally<'a> {
    pub fn of(spec: &Spec<'a>) -> Self {
        match spec.quota {
            Quota::Free => Self::Free,
            Quota::Density(nonzero) => Self::Density(Density { nonzero }),
            Quota::Content(counts) => Self::Content(Content { symbols: &[], counts }),
            Quota::Sum(total) => Self::Sum(Sum { total }),
        }
    }

    fn inner(&self) -> Option<&dyn Tally> {
        match self {
            Self::Free => None,
            Self::Density(density) => Some(density),
            Self::Content(content) => Some(content),
            Self::Sum(sum) => Some(sum),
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

/// What a supply may use. Each array has an entry for each symbol of a word.
pub(crate) struct Room<'a> {
    pub top: u8,
    pub ending: Ending,
    /// What [`Supply::paused`] gave last.
    pub paused: u32,
    /// Lasts between runs only if the supply keeps the non-zero positions in it.
    pub positions: &'a mut [u16],
    /// Lasts between runs.
    pub kept: &'a mut [u16],
    pub scratch: (&'a mut [u8], &'a mut [u16]),
}

impl<'a> Room<'a> {
    #[inline]
    pub fn for_density(self, density: Density) -> DensitySupply<'a> {
        density.supply(self.top, self.ending, self.positions, self.paused)
    }

    #[inline]
    pub fn for_content<const SMALL: bool>(self, content: Content<'a>) -> ContentSupply<'a, SMALL> {
        let scratch = Greatest::new(self.scratch.0, self.scratch.1, self.positions);
        content.supply(self.ending, self.kept, scratch, self.paused)
    }

    #[inline]
    pub fn for_any(self, tally: AnyTally<'a>) -> AnySupply<'a> {
        match tally {
            AnyTally::Free => AnySupply::Free(Free(self.top)),
            AnyTally::Density(density) => AnySupply::Density(self.for_density(density)),
            #[cfg(necklace_table)]
            AnyTally::Content(content) if content.is_small(self.kept.len()) => {
                AnySupply::SmallContent(self.for_content(content))
            }
            AnyTally::Content(content) => AnySupply::Content(self.for_content(content)),
            AnyTally::Sum(sum) => {
                AnySupply::Sum(sum.supply(self.kept.len(), self.top, self.paused))
            }
        }
    }
}

/// The supply of any tally, for the walks that are not compiled for one.
pub(crate) enum AnySupply<'a> {
    Free(Free),
    Density(DensitySupply<'a>),
    #[cfg(necklace_table)]
    SmallContent(ContentSupply<'a, true>),
    Content(ContentSupply<'a, false>),
    Sum(SumSupply),
}

/// Writes methods that pass each call on.
macro_rules! forward {
    ($(fn $name:ident($this:ident: $receiver:ty $(, $argument:ident: $type:ty)*) -> $result:ty;)*) => {$(
        #[inline]
        fn $name($this: $receiver $(, $argument: $type)*) -> $result {
            match $this {
                Self::Free(supply) => supply.$name($($argument),*),
                Self::Density(supply) => supply.$name($($argument),*),
                #[cfg(necklace_table)]
                Self::SmallContent(supply) => supply.$name($($argument),*),
                Self::Content(supply) => supply.$name($($argument),*),
                Self::Sum(supply) => supply.$name($($argument),*),
            }
        }
    )*};
}

#[warn(clippy::missing_trait_methods)]
impl Supply for AnySupply<'_> {
    forward! {
        fn start(self: &mut Self) -> ();
        fn paused(self: &Self) -> u32;
        fn least(self: &Self, prefix: &[u8], low: u8) -> Option<u8>;
        fn greatest(self: &Self, prefix: &[u8], high: u8) -> Option<u8>;
        fn take(self: &mut Self, prefix: Prefix) -> bool;
        fn give_back(self: &mut Self, position: usize, symbol: u8) -> ();
        fn can_complete(self: &mut Self, prefix: Prefix) -> bool;
        fn greatest_rest(self: &Self, len: usize, index: usize) -> u8;
        fn left(self: &Self, counter: usize) -> u32;
        fn filler(self: &Self, len: usize) -> Option<(u8, usize)>;
        fn positions(self: &Self, len: usize) -> Option<&[u16]>;
    }
}

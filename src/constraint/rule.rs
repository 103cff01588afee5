//! How a constraint steers the walk over prefixes.
//!
//! A walk has one [`Supply`], which chooses symbols, and one [`Filter`], which
//! refuses prefixes. A filter keeps its state by depth, so nothing is undone when
//! the walk backs up, and any two filters pair.

/// A prenecklace, as a rule sees it.
#[derive(Clone, Copy)]
pub(crate) struct Prefix<'a> {
    /// Never empty.
    pub symbols: &'a [u8],
    /// The length of its longest Lyndon prefix.
    pub period: usize,
    /// The length of its leading run.
    pub lead: usize,
}

impl Prefix<'_> {
    #[inline]
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    #[inline]
    pub fn is_lyndon(&self) -> bool {
        self.period == self.len()
    }

    #[inline]
    pub fn first(&self) -> u8 {
        self.symbols.first().copied().unwrap_or(0)
    }

    #[inline]
    pub fn last(&self) -> u8 {
        self.symbols.last().copied().unwrap_or(0)
    }
}

/// What is asked of a whole word, beyond its symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    /// Nothing: it is a permutation.
    Any,
    /// It is a prenecklace.
    Open,
    /// It is a necklace.
    Closed,
    /// It is a necklace, and no greater than its reflections.
    Mirrored,
}

/// The side of a tally that hands out symbols.
pub(crate) trait Supply {
    /// Whether it hands out any symbol, and need not be told.
    const IS_FREE: bool = false;

    /// Prepares for the empty prefix.
    fn start(&mut self);

    /// Whatever must last until the walk's next run, and is not in the supply's arrays.
    fn paused(&self) -> u32;

    /// The least symbol from `low` up that may follow `prefix`.
    fn least(&self, prefix: &[u8], low: u8) -> Option<u8>;

    /// The greatest symbol up to `high` that may follow `prefix`.
    fn greatest(&self, prefix: &[u8], high: u8) -> Option<u8>;

    /// Takes the prefix's last symbol. False if a quick test shows that no word has the prefix.
    fn take(&mut self, prefix: Prefix) -> bool;

    /// Undoes `take`, whatever it answered.
    fn give_back(&mut self, position: usize, symbol: u8);

    /// A slow test for the same, which is asked only when words have stopped coming.
    fn can_complete(&mut self, prefix: Prefix) -> bool;

    /// The greatest way to go on from a prefix of length `len`, necklace or not: its
    /// symbol at `index`.
    fn greatest_rest(&self, len: usize, index: usize) -> u8;

    /// What is left of one of the tally's counters.
    fn left(&self, counter: usize) -> u32;

    /// The greatest symbol, and how many others are left after a prefix of this length, if running out of the
    /// others completes a word.
    fn filler(&self, _len: usize) -> Option<(u8, usize)> {
        None
    }

    /// If they are kept, the non-zero positions of the prefix, whose length is given; or
    /// for a length of n, of the prefix with the fillers that complete it.
    fn positions(&self, _len: usize) -> Option<&[u16]> {
        None
    }
}

/// Supplies every symbol up to the one it holds.
pub(crate) struct Free(pub u8);

impl Supply for Free {
    const IS_FREE: bool = true;

    fn start(&mut self) {}

    fn paused(&self) -> u32 {
        0
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn least(&self, _: &[u8], low: u8) -> Option<u8> {
        Some(low)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn greatest(&self, _: &[u8], high: u8) -> Option<u8> {
        Some(high.min(self.0))
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn take(&mut self, _: Prefix) -> bool {
        true
    }

    #[inline]
    fn give_back(&mut self, _: usize, _: u8) {}

    #[inline]
    fn can_complete(&mut self, _: Prefix) -> bool {
        true
    }

    fn greatest_rest(&self, _: usize, _: usize) -> u8 {
        self.0
    }

    fn left(&self, _: usize) -> u32 {
        0
    }
}

/// A rule that only refuses.
pub(crate) trait Filter {
    /// Whether it refuses nothing, and need not be told.
    const IS_FREE: bool = false;

    /// Prepares for the empty prefix.
    fn start(&mut self);

    /// Notes the prefix's last symbol. False if no word has the prefix.
    fn allows(&mut self, prefix: Prefix, supply: &impl Supply) -> bool;

    /// A slow test for the same, which is asked only when words have stopped coming.
    fn can_complete(&mut self, prefix: Prefix, supply: &impl Supply) -> bool;

    /// Notes at once all the rest of a word, if it can: fewer of the first symbol than lead, and
    /// then the next greater.
    #[inline(always)]
    fn allows_least_ending(&mut self, _: Prefix) -> bool {
        false
    }

    /// For a whole word whose closing symbols are too few to hold its leading run: the position
    /// from which they may change without its notes changing.
    #[inline(always)]
    fn ignores_from(&self) -> usize {
        usize::MAX
    }

    /// No whole word that starts with `prefix`, and has these notes, is accepted if it ends in less.
    #[inline(always)]
    fn least_last(&self, _prefix: &[u8]) -> u8 {
        0
    }

    /// Whether `accepts` can judge a word without having seen its closing run of fillers.
    fn skips_fillers(&self) -> bool;

    /// The last word on a necklace, of which `allows` has seen `seen` symbols.
    fn accepts(&self, word: &[u8], seen: usize) -> bool;
}

impl Filter for () {
    const IS_FREE: bool = true;

    fn start(&mut self) {}

    #[cfg_attr(necklace_table, inline(always))]
    fn allows(&mut self, _: Prefix, _: &impl Supply) -> bool {
        true
    }

    #[inline]
    fn can_complete(&mut self, _: Prefix, _: &impl Supply) -> bool {
        true
    }

    #[inline]
    fn skips_fillers(&self) -> bool {
        true
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn accepts(&self, _: &[u8], _: usize) -> bool {
        true
    }
}

/// A filter, and a second where there is one.
impl<A: Filter, B: Filter> Filter for (A, Option<B>) {
    fn start(&mut self) {
        self.0.start();
        self.1.iter_mut().for_each(B::start);
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn allows(&mut self, prefix: Prefix, supply: &impl Supply) -> bool {
        self.0.allows(prefix, supply) && self.1.as_mut().is_none_or(|b| b.allows(prefix, supply))
    }

    fn can_complete(&mut self, prefix: Prefix, supply: &impl Supply) -> bool {
        self.0.can_complete(prefix, supply)
            && self.1.as_mut().is_none_or(|b| b.can_complete(prefix, supply))
    }

    #[inline]
    fn skips_fillers(&self) -> bool {
        self.0.skips_fillers() && self.1.as_ref().is_none_or(B::skips_fillers)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn accepts(&self, word: &[u8], seen: usize) -> bool {
        self.0.accepts(word, seen) && self.1.as_ref().is_none_or(|b| b.accepts(word, seen))
    }
}

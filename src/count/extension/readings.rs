//! The automaton of the texts that are nowhere below a prenecklace x, built as it is walked.
//!
//! Read forwards, a text has a *level*: the length of its longest end that starts x. Read
//! backwards from its end it has a *rank*: how many suffixes of x it is not below. A symbol in
//! front of a string gives a rank that depends only on the symbol and the string's rank.

use crate::constraint::{Matcher, State};
use crate::support::slots::Slots;
use crate::word::lyndon_prefix_len;

/// A level, a rank and a state of the matcher.
type Reading = [u16; 3];
const RANK: usize = 1;

const UNKNOWN: State = State::MAX;
const NOWHERE: State = State::MAX - 1;

pub(super) struct Readings<'a> {
    x: &'a [u8],
    period: usize,
    matcher: Matcher<'a>,
    k: usize,
    /// Where the suffixes of x start, in their order. It is empty if reversals do not count.
    sorted: &'a [u16],
    /// The rank of the suffix from each position, the empty one too.
    ranks: &'a [u16],
    /// The latest state to have each rank.
    latest: &'a mut [State],
    /// Each state, and the one before it that has its rank.
    states: &'a mut [[u16; 4]],
    moves: &'a mut [State],
    len: usize,
}

impl<'a> Readings<'a> {
    pub fn cells_for(n: usize, k: usize, states: usize) -> Option<usize> {
        n.checked_add(1)?.checked_mul(3)?.checked_add(states.checked_mul(4 + k)?)
    }

    /// `None` if `cells` are too few for no state at all.
    pub fn new(
        x: &'a [u8],
        matcher: Matcher<'a>,
        is_mirrored: bool,
        k: usize,
        cells: &'a mut [u16],
    ) -> Option<Self> {
        let (sorted, cells) = cells.split_at_mut_checked(if is_mirrored { x.len() } else { 0 })?;
        let (ranks, cells) = cells.split_at_mut_checked(sorted.len() + 1)?;
        let (latest, cells) = cells.split_at_mut_checked(ranks.len())?;
        let (states, moves) = cells.halves((cells.len() / (4 + k)).min(NOWHERE.into()) * 4);
        sorted.iter_mut().enumerate().for_each(|(start, slot)| *slot = start as u16);
        sorted.sort_unstable_by_key(|&start| x.after(start.into()));
        ranks.fill(0);
        for (below, &start) in sorted.iter().enumerate() {
            ranks.put(start.into(), below as u16 + 1);
        }
        latest.fill(NOWHERE);
        let (period, states) = (lyndon_prefix_len(x), states.as_chunks_mut().0);
        Some(Self { x, period, matcher, k, sorted, ranks, latest, states, moves, len: 0 })
    }

    pub fn len(&self) -> usize {
        self.len
    }

    /// Makes the first state, which follows x, and says whether there is one. What comes before
    /// x is taken to be great until [`closes`](Self::closes). `None` if there is no room.
    pub fn start(&mut self) -> Option<bool> {
        match self.after_x([0, self.sorted.len() as u16, 0]) {
            Some(reading) => self.find_or_add(reading).map(|_| true),
            None => Some(false),
        }
    }

    /// Whether a text that ends in this state may be followed by x.
    pub fn closes(&self, state: usize) -> bool {
        self.after_x(self.reading(state)).is_some()
    }

    /// Where a symbol leads, if anywhere. The outer `None` is for no room.
    #[inline]
    pub fn step(&mut self, state: usize, symbol: u8) -> Option<Option<usize>> {
        let index = state * self.k + usize::from(symbol);
        if self.moves.at(index) == UNKNOWN {
            let next = self.after(self.reading(state), symbol);
            let to = next.map_or(Some(NOWHERE), |next| self.find_or_add(next))?;
            self.moves.put(index, to);
        }
        Some(Some(self.moves.at(index)).filter(|&to| to != NOWHERE).map(usize::from))
    }

    fn reading(&self, state: usize) -> Reading {
        let [reading @ .., _] = self.states.at(state);
        reading
    }

    fn after_x(&self, reading: Reading) -> Option<Reading> {
        self.x.iter().try_fold(reading, |reading, &symbol| self.after(reading, symbol))
    }

    fn after(&self, [level, rank, matched]: Reading, symbol: u8) -> Option<Reading> {
        let (x, level) = (self.x, usize::from(level));
        let level = match symbol.checked_sub(x.at(level))? {
            0 if level + 1 == x.len() => x.len() - self.period,
            0 => level + 1,
            _ => 0,
        };
        let is_passed = |&start: &u16| {
            (x.at(start.into()), self.ranks.at(usize::from(start) + 1)) <= (symbol, rank)
        };
        let rank = self.sorted.partition_point(is_passed) as u16;
        (rank >= self.ranks.at(0)).then_some([
            level as u16,
            rank,
            self.matcher.step(matched, symbol)?,
        ])
    }

    fn find_or_add(&mut self, reading: Reading) -> Option<State> {
        let latest = self.latest.at(reading.at(RANK).into());
        let mut state = latest;
        while let Some(&[other @ .., before]) = self.states.get(usize::from(state)) {
            if other == reading {
                return Some(state);
            }
            state = before;
        }
        let ([level, rank, matched], state) = (reading, self.len);
        *self.states.get_mut(state)? = [level, rank, matched, latest];
        self.moves.after_mut(state * self.k).upto_mut(self.k).fill(UNKNOWN);
        self.latest.put(rank.into(), state as State);
        self.len += 1;
        Some(state as State)
    }
}

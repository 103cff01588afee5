//! The side of a walk that depends on the order of its symbols.
//!
//! For a prenecklace x, the *level* of a text is the length of its longest end that starts x.
//! At level j the symbol x[j] leads to j + 1, a greater one to 0, and a lesser one nowhere; nor
//! may the text reach the whole of x. The closed walks are then the cyclic strings whose every
//! rotation exceeds x.
//!
//! A state is a level and the state of a [`Partner`]. Both stand for an end of the text, and the
//! longer end fixes the other, so their numbers add where one would expect them to multiply.

use crate::constraint::{AnyTally, Matcher, State, Tally};
use crate::support::slots::Slots;

/// Where a walk dies.
pub(super) const NOWHERE: State = State::MAX;

/// What else a walk must survive.
#[derive(Clone, Copy)]
pub(super) enum Partner<'a> {
    Avoiding(Matcher<'a>),
    /// The levels of the binary text with its symbols swapped.
    Swapped,
}

impl Partner<'_> {
    fn step(self, x: &[u8], state: State, symbol: u8) -> Option<State> {
        match self {
            Self::Avoiding(matcher) => matcher.step(state, symbol),
            Self::Swapped => climb(x, state, symbol ^ 1),
        }
    }

    /// Where a string leads.
    pub fn read(self, x: &[u8], state: usize, string: &[u8]) -> Option<usize> {
        let step = |state, &symbol| self.step(x, state, symbol);
        string.iter().try_fold(state as State, step).map(usize::from)
    }

    /// Its states are numbered below this.
    pub fn states(self, x: &[u8]) -> usize {
        match self {
            Self::Avoiding(matcher) => matcher.states(),
            Self::Swapped => x.len(),
        }
    }
}

/// With no bound, every text stays at level 0.
fn climb(x: &[u8], level: State, symbol: u8) -> Option<State> {
    match x.get(usize::from(level)) {
        Some(&least) if symbol < least => None,
        Some(&least) if symbol == least => Some(level + 1).filter(|&j| usize::from(j) < x.len()),
        _ => Some(0),
    }
}

/// Consecutive symbols that cost the same and lead to the same state.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub first: u8,
    pub last: u8,
    pub to: usize,
}

impl Run {
    pub fn ways(self) -> usize {
        usize::from(self.last - self.first) + 1
    }
}

pub(super) struct Automaton<'a> {
    k: usize,
    states: States<'a>,
    /// For each state and symbol, where it leads and the last symbol of its run.
    moves: &'a [[u16; 2]],
}

struct States<'a> {
    /// The level and the partner's state of each, shortest texts first.
    pairs: &'a mut [[State; 2]],
    len: usize,
    /// The first state to have each level, and each state of the partner.
    firsts: &'a mut [[State; 2]],
}

impl States<'_> {
    fn find(&self, pair: [State; 2]) -> Option<State> {
        let first = |side: usize| self.firsts.at(pair.at(side).into()).at(side);
        [first(0), first(1)].into_iter().find(|&s| self.pairs.get(usize::from(s)) == Some(&pair))
    }

    fn find_or_add(&mut self, pair: [State; 2]) -> State {
        self.find(pair).unwrap_or_else(|| {
            let state = self.len as State;
            for (side, part) in pair.into_iter().enumerate() {
                let firsts = self.firsts.get_mut(usize::from(part));
                if let Some(first) = firsts.and_then(|firsts| firsts.get_mut(side)) {
                    *first = state.min(*first);
                }
            }
            self.pairs.put(self.len, pair);
            self.len += 1;
            state
        })
    }
}

impl<'a> Automaton<'a> {
    pub fn cells_a_state(k: usize) -> usize {
        4 + 2 * k
    }

    /// `cells` has room for as many states as `x` and the partner have together.
    pub fn build(
        x: &[u8],
        partner: Partner,
        tally: AnyTally,
        k: usize,
        cells: &'a mut [u16],
    ) -> Self {
        let most = cells.len().checked_div(Self::cells_a_state(k)).unwrap_or(0);
        let (pairs, rest) = cells.as_chunks_mut().0.halves(most);
        let (firsts, moves) = rest.halves(most);
        firsts.fill([NOWHERE; 2]);
        let mut states = States { pairs, len: 0, firsts };
        states.find_or_add([0, 0]);
        let mut from = 0;
        while from < states.len {
            let [level, other] = states.pairs.at(from);
            let step = |symbol: u8| {
                let pair = [climb(x, level, symbol)?, partner.step(x, other, symbol)?];
                Some((pair, tally.cost(symbol)?))
            };
            let (mut next, mut last) = (None, k - 1);
            for symbol in (0..k).rev() {
                let own = step(symbol as u8);
                last = if own == next { last } else { symbol };
                let to = own.map_or(NOWHERE, |(pair, _)| states.find_or_add(pair));
                moves.put(from * k + symbol, [to, last as u16]);
                next = own;
            }
            from += 1;
        }
        Self { k, states, moves }
    }

    pub fn len(&self) -> usize {
        self.states.len
    }

    pub fn level(&self, state: usize) -> usize {
        self.states.pairs.at(state).at(0).into()
    }

    pub fn partner(&self, state: usize) -> usize {
        self.states.pairs.at(state).at(1).into()
    }

    /// Where a string leads.
    pub fn read<'s>(
        &self,
        state: usize,
        mut string: impl Iterator<Item = &'s u8>,
    ) -> Option<usize> {
        string.try_fold(state, |state, &symbol| self.step(state, symbol).1)
    }

    /// The state of the same text with its symbols swapped, for [`Partner::Swapped`].
    pub fn swapped(&self, state: usize) -> Option<usize> {
        let [level, other] = self.states.pairs.at(state);
        self.states.find([other, level]).map(usize::from)
    }

    /// The last symbol of the run that `symbol` is in, and where they lead.
    #[inline(always)]
    pub fn step(&self, state: usize, symbol: u8) -> (u8, Option<usize>) {
        let [to, last] = self.moves.at(state * self.k + usize::from(symbol));
        (last as u8, (to != NOWHERE).then_some(to.into()))
    }

    /// The runs that lead somewhere.
    #[inline(always)]
    pub fn runs(&self, state: usize) -> impl Iterator<Item = Run> {
        let mut next = 0;
        core::iter::from_fn(move || {
            while next < self.k {
                let (first, (last, to)) = (next as u8, self.step(state, next as u8));
                next = usize::from(last) + 1;
                if let Some(to) = to {
                    return Some(Run { first, last, to });
                }
            }
            None
        })
    }

    /// The runs that lead somewhere from both states, as seen from each.
    #[inline(always)]
    pub fn common_runs(&self, a: usize, b: usize) -> impl Iterator<Item = (Run, usize)> {
        let mut next = 0;
        core::iter::from_fn(move || {
            while next < self.k {
                let first = next as u8;
                let ((last_a, to_a), (last_b, to_b)) = (self.step(a, first), self.step(b, first));
                let last = last_a.min(last_b);
                next = usize::from(last) + 1;
                if let Some((to, other)) = to_a.zip(to_b) {
                    return Some((Run { first, last, to }, other));
                }
            }
            None
        })
    }
}

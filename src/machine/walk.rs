//! The walk over prenecklaces, a symbol a step: Gen from Ruskey and Sawada, *An
//! efficient algorithm for generating necklaces with fixed density*.
//!
//! The call Gen(t, p) is the node of `depth` t - 1 and `period` p. Its first call
//! copies `word[depth - period]`, and the later ones raise that symbol and make the
//! period the whole prefix. So a return needs no saved p, and the word is the only
//! stack. Descending order makes the copy last, and does stack the periods.
//!
//! A [`Supply`] narrows the choice of symbols and a [`Filter`] refuses prefixes, which
//! gives every lexicographic family. If the supply has a *filler*, the word beyond
//! the prefix is kept full of it, so a closing run of fillers takes no steps.

use super::symmetry::Repeats;
use super::{Node, Phase, Place, Reply, Shape, Sink, Verdict, Word};
use crate::constraint::Extent;
use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::support::slots::Slots;
use crate::support::step::Step;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct State {
    /// The length of the prefix.
    pub depth: u16,
    /// The length of its longest Lyndon prefix.
    period: u16,
    /// The length of its leading run.
    lead: u16,
    /// The dead ends since the last word or cut.
    dead_ends: u8,
    pub supply: u32,
    /// The automaton of the avoided words, once it has been built.
    pub matcher: Option<Extent>,
}

/// After so many dead ends in a row, the rules' slow tests are worth their cost.
const PATIENCE: u8 = 24;

pub(super) struct Walk<'a> {
    pub shape: &'a Shape,
    pub place: &'a mut Place,
    pub state: &'a mut State,
    pub word: &'a mut [u8],
    pub is_descending: bool,
    /// In descending order, the period of the prefix before each symbol.
    pub periods: &'a mut [u16],
    /// With a filler, how many other symbols are left at each depth.
    pub others: &'a mut [u16],
    /// For permutations, which are not prenecklaces.
    pub repeats: Option<Repeats<'a>>,
}

/// The walk while it runs, with its variables in registers.
struct Running<'a, Su, F> {
    walk: Walk<'a>,
    supply: Su,
    filter: F,
    depth: usize,
    period: usize,
    lead: usize,
    changed: usize,
    dead_ends: u8,
    budget: u32,
}

/// How a descent ends.
enum Bottom {
    /// Every word that starts with so many symbols is behind us.
    Cut(usize),
    Stop(Phase, Step<()>),
}

impl Walk<'_> {
    #[inline(always)]
    pub fn run(
        self,
        supply: impl Supply,
        filter: impl Filter,
        sink: &mut impl Sink,
        budget: u32,
    ) -> Step<()> {
        let State { depth, period, lead, dead_ends, .. } = *self.state;
        let (depth, period, lead, changed) =
            (depth.into(), period.into(), lead.into(), self.place.changed.into());
        Running { walk: self, supply, filter, depth, period, lead, changed, dead_ends, budget }
            .run(sink)
    }
}

impl<Su: Supply, F: Filter> Running<'_, Su, F> {
    /// Whether there are rules, and so dead ends that a slow test could spare.
    const IS_RULED: bool = Su::READS_LEAD || F::READS_LEAD;

    #[inline(always)]
    fn run(mut self, sink: &mut impl Sink) -> Step<()> {
        let phase = self.walk.place.phase;
        let mut limit = match phase {
            Phase::Done => return Step::Done,
            _ if self.budget == 0 => return Step::Pending,
            Phase::Leave => Some(self.walk.place.limit.into()),
            Phase::Enter | Phase::Ready => None,
            Phase::Shown | Phase::Start => {
                if phase == Phase::Start {
                    self.start();
                } else {
                    self.changed = self.depth;
                }
                let has_children = phase == Phase::Start
                    || (self.walk.shape.up_to && self.depth < self.walk.word.len());
                (!has_children || !self.first_child()).then_some(self.depth)
            }
        };
        let (phase, step) = loop {
            if let Some(limit) = limit
                && let Some(stop) = self.leave(limit)
            {
                break stop;
            }
            match self.descend(sink) {
                Bottom::Cut(len) => limit = Some(len),
                Bottom::Stop(phase, step) => break (phase, step),
            }
        };
        let Walk { place, state, .. } = self.walk;
        (place.phase, place.changed) = (phase, self.changed as u16);
        (state.depth, state.period) = (self.depth as u16, self.period as u16);
        if Self::IS_RULED {
            (state.lead, state.dead_ends, state.supply) =
                (self.lead as u16, self.dead_ends, self.supply.paused());
        }
        step
    }

    #[inline(always)]
    fn start(&mut self) {
        self.supply.start();
        self.filter.start();
        self.walk.repeats.iter_mut().for_each(Repeats::start);
        (self.depth, self.period, self.lead, self.dead_ends) = (0, 0, 0, 0);
        if let Some((filler, others)) = self.supply.filler(0) {
            self.walk.word.fill(filler);
            self.walk.others.put(0, others as u16);
        }
    }

    #[inline(always)]
    fn spend(&mut self) -> bool {
        self.budget.checked_sub(1).map(|left| self.budget = left).is_some()
    }

    /// Returns from calls until one has another call to make, and makes it.
    #[inline(always)]
    fn leave(&mut self, limit: usize) -> Option<(Phase, Step<()>)> {
        while self.depth > limit && self.spend() {
            self.pop();
        }
        while self.depth > 0 {
            if !self.spend() {
                self.walk.place.limit = limit.min(self.depth) as u16;
                return Some((Phase::Leave, Step::Pending));
            }
            let (old, position) = (self.pop(), self.depth);
            let has_moved = match self.walk.is_descending {
                true => {
                    self.period = self.walk.periods.at(position).into();
                    old > 0 && self.greatest_child(old - 1)
                }
                false => old < self.walk.shape.top && self.raise(old + 1),
            };
            if has_moved {
                self.changed = self.changed.min(position);
                return None;
            }
        }
        Some((Phase::Done, Step::Done))
    }

    /// Makes first calls, until one reaches a word or a dead end.
    #[inline(always)]
    fn descend(&mut self, sink: &mut impl Sink) -> Bottom {
        let n = self.walk.word.len();
        let shortest = if self.walk.shape.up_to { 1 } else { n };
        loop {
            if !self.spend() {
                return Bottom::Stop(Phase::Enter, Step::Pending);
            }
            if Self::IS_RULED && self.dead_ends == PATIENCE && !self.can_complete() {
                return Bottom::Cut(self.depth);
            }
            let mut len = self.depth;
            let mut period = self.period;
            if sink.watches(len - 1) {
                let positions = self.supply.positions(len).unwrap_or_default();
                match sink.node(&Node::new(self.walk.word.upto(len), positions)) {
                    Verdict::Keep => {}
                    Verdict::Cut(len) => {
                        self.dead_ends = 0;
                        return Bottom::Cut(len);
                    }
                    Verdict::Pause => return Bottom::Stop(Phase::Enter, Step::Pending),
                }
            }
            if let Some((_, 0)) = self.supply.filler(len)
                && len < n
                && self.filter.skips_fillers()
                && !sink.watches(len)
            {
                (len, period) = (n, self.period_with_fillers());
            }
            if len >= shortest {
                if let Some(period) = self.period_if_listed(len, period) {
                    self.dead_ends = 0;
                    let word = Word::new(
                        self.walk.word.upto(len),
                        period,
                        self.changed,
                        self.supply.positions(n),
                    );
                    match sink.word(&word) {
                        Reply::Next => self.changed = self.depth,
                        Reply::Skip => {}
                        Reply::Stop => {
                            self.walk.place.period = period as u16;
                            return Bottom::Stop(Phase::Shown, Step::Item(()));
                        }
                    }
                    if len == n {
                        return Bottom::Cut(self.depth);
                    }
                } else if len == n {
                    break;
                }
            }
            if !self.first_child() {
                break;
            }
        }
        self.note_dead_end();
        Bottom::Cut(self.depth)
    }

    #[inline(always)]
    fn note_dead_end(&mut self) {
        self.dead_ends += u8::from(Self::IS_RULED && self.dead_ends < PATIENCE);
    }

    #[inline(always)]
    fn can_complete(&mut self) -> bool {
        let prefix = Prefix {
            symbols: self.walk.word.upto(self.depth),
            period: self.period,
            lead: self.lead,
        };
        self.supply.can_complete(&prefix) && self.filter.can_complete(&prefix)
    }

    /// The period of the word, if all that follows the prefix is fillers.
    #[inline(always)]
    fn period_with_fillers(&self) -> usize {
        let (n, source) = (self.walk.word.len(), self.depth - self.period);
        let end = (n - self.period).min(self.depth);
        let is_copy = self.walk.others.at(source) == self.walk.others.at(end);
        if is_copy { self.period } else { n }
    }

    #[inline(always)]
    fn period_if_listed(&self, len: usize, period: usize) -> Option<usize> {
        let word = &*self.walk.word;
        if let Some(repeats) = &self.walk.repeats {
            return Some(repeats.period(word));
        }
        let is_listed = period == len || (len == word.len() && self.walk.shape.lists(period));
        (is_listed && self.filter.accepts(word, self.depth)).then_some(period)
    }

    /// The symbol that continues the period.
    #[inline(always)]
    fn copy(&self) -> u8 {
        let is_free = self.depth == 0 || self.walk.repeats.is_some();
        if is_free { 0 } else { self.walk.word.at(self.depth - self.period) }
    }

    /// False if there is no child, or if there is and it is dead.
    #[inline(always)]
    fn first_child(&mut self) -> bool {
        if self.walk.is_descending {
            self.walk.periods.put(self.depth, self.period as u16);
            return self.greatest_child(self.walk.shape.top);
        }
        let copy = self.copy();
        let Some(symbol) = self.supply.least(self.walk.word.upto(self.depth), copy) else {
            return false;
        };
        self.push(symbol, symbol > copy || self.depth == 0)
    }

    #[inline(always)]
    fn greatest_child(&mut self, high: u8) -> bool {
        let copy = self.copy();
        match self.supply.greatest(self.walk.word.upto(self.depth), high) {
            Some(symbol) if symbol >= copy => self.push(symbol, symbol > copy || self.depth == 0),
            _ => false,
        }
    }

    #[inline(always)]
    fn raise(&mut self, low: u8) -> bool {
        let symbol = self.supply.least(self.walk.word.upto(self.depth), low);
        symbol.is_some_and(|symbol| self.push(symbol, true))
    }

    #[inline(always)]
    fn push(&mut self, symbol: u8, is_lyndon: bool) -> bool {
        let (word, position) = (&mut *self.walk.word, self.depth);
        word.put(position, symbol);
        self.depth += 1;
        if is_lyndon {
            self.period = self.depth;
        }
        if Self::IS_RULED && position <= self.lead {
            self.lead = position + usize::from(symbol == word.at(0));
        }
        let prefix =
            Prefix { symbols: word.upto(self.depth), period: self.period, lead: self.lead };
        let is_alive = self.supply.take(&prefix) && self.filter.allows(&prefix, &self.supply);
        if let (Some((_, others)), Some(slot)) =
            (self.supply.filler(self.depth), self.walk.others.get_mut(self.depth))
        {
            *slot = others as u16;
        }
        if !is_alive {
            self.note_dead_end();
        }
        is_alive
    }

    #[inline(always)]
    fn pop(&mut self) -> u8 {
        self.depth -= 1;
        let old = self.walk.word.at(self.depth);
        self.supply.give_back(self.depth, old);
        if let Some((filler, _)) = self.supply.filler(self.depth) {
            self.walk.word.put(self.depth, filler);
        }
        old
    }
}

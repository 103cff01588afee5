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

mod sprint;

use super::symmetry::Repeats;
use super::{Erased, Node, Phase, Place, Reply, Shape, Sink, Verdict, Word};
use crate::constraint::Extent;
use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::support::slots::Slots;
use crate::support::step::{Budget, Step};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct State {
    /// The length of the prefix.
    pub depth: u16,
    /// The length of its longest Lyndon prefix.
    pub period: u16,
    /// The length of its leading run.
    pub lead: u16,
    /// The dead ends since the last word or cut.
    pub dead_ends: u8,
    pub supply: u32,
    /// The automaton of the avoided words, once it has been built.
    pub matcher: Option<Extent>,
}

/// After so many dead ends in a row, the rules' slow tests are worth their cost.
const PATIENCE: u8 = 120;

pub(super) struct Walk<'a> {
    pub shape: &'a Shape,
    pub place: &'a mut Place,
    pub state: &'a mut State,
    pub word: &'a mut [u8],
    /// The shape's, as values that a caller can make constant.
    pub is_descending: bool,
    pub up_to: bool,
    /// In descending order, the period of the prefix before each symbol.
    pub periods: &'a mut [u16],
    /// With a filler, how many other symbols are left at each depth.
    pub others: &'a mut [u16],
    /// For permutations, which are not prenecklaces.
    pub repeats: Option<Repeats<'a>>,
}

/// The walk while it runs. Nothing may take its address, or its variables leave their
/// registers. A move gives `None` only for an index that cannot occur.
struct Running<'a, Su, F> {
    walk: Walk<'a>,
    supply: Su,
    filter: F,
    top: u8,
    depth: usize,
    period: usize,
    lead: usize,
    changed: usize,
    dead_ends: u8,
}

impl<'a> Walk<'a> {
    #[cfg_attr(necklace_table, inline(always))]
    fn with<Su, F>(self, supply: Su, filter: F) -> Running<'a, Su, F> {
        let State { depth, period, lead, dead_ends, .. } = *self.state;
        let (depth, period, lead) = (depth.into(), period.into(), lead.into());
        let (top, changed) = (self.shape.top, self.place.changed.into());
        Running { walk: self, supply, filter, top, depth, period, lead, changed, dead_ends }
    }

    /// Takes any step.
    #[cfg_attr(necklace_table, inline(always))]
    pub fn run(
        self,
        supply: impl Supply,
        filter: impl Filter,
        sink: &mut Erased,
        budget: u32,
    ) -> Step<()> {
        let mut running = self.with(supply, filter);
        let phase = running.search(sink, budget).unwrap_or(Phase::Done);
        running.pause(phase);
        phase.step()
    }
}

impl<Su: Supply, F: Filter> Running<'_, Su, F> {
    /// Whether there are rules, and so dead ends that a slow test could spare.
    const IS_RULED: bool = !(Su::IS_FREE && F::IS_FREE);

    /// Only permutations have these, and saying so keeps their code out of other walks.
    #[inline(always)]
    fn repeats(&self) -> Option<&Repeats<'_>> {
        self.walk.repeats.as_ref().filter(|_| !Su::IS_FREE && F::IS_FREE)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn pause(self, phase: Phase) {
        let Walk { place, state, .. } = self.walk;
        (place.phase, place.changed) = (phase, self.changed as u16);
        (state.depth, state.period) = (self.depth as u16, self.period as u16);
        if Self::IS_RULED {
            (state.lead, state.dead_ends, state.supply) =
                (self.lead as u16, self.dead_ends, self.supply.paused());
        }
    }

    /// On a small target its variables are cheaper to reach through a pointer than in a frame.
    #[cfg_attr(necklace_table, inline(always))]
    #[cfg_attr(not(necklace_table), inline(never))]
    fn search(&mut self, sink: &mut Erased, mut budget: u32) -> Option<Phase> {
        let (n, mut limit) = (self.walk.word.len(), usize::MAX);
        let mut phase = self.walk.place.phase;
        let mut extends = false;
        match phase {
            Phase::Shown => {
                (phase, extends, self.changed) =
                    (Phase::Leave, self.walk.up_to && self.depth < n, self.depth)
            }
            Phase::Leave => limit = self.walk.place.limit.into(),
            Phase::Enter | Phase::Ready => {}
            Phase::Start if budget > 0 => {
                self.start();
                extends = true;
            }
            Phase::Start | Phase::Done => return Some(phase),
        }
        loop {
            if core::mem::take(&mut extends) {
                phase = if self.first_child()? { Phase::Enter } else { Phase::Leave };
            }
            if !budget.spend() {
                return Some(if phase == Phase::Leave {
                    self.leave_at(limit.min(self.depth))
                } else {
                    phase
                });
            }
            if phase == Phase::Leave {
                if self.depth == 0 {
                    return Some(Phase::Done);
                }
                let (old, position) = (self.pop()?, self.depth);
                if position >= limit || !self.next_sibling(old)? {
                    continue;
                }
                (self.changed, limit) = (self.changed.min(position), usize::MAX);
            }
            phase = Phase::Leave;
            if Self::IS_RULED && self.dead_ends == PATIENCE && !self.can_complete()? {
                continue;
            }
            match self.show_node(sink)? {
                Verdict::Keep => {}
                Verdict::Cut(len) => {
                    limit = len;
                    continue;
                }
                Verdict::Pause => return Some(Phase::Enter),
            }
            let is_whole = self.is_whole(sink);
            if (is_whole || self.walk.up_to) && self.show_word(sink, is_whole)? {
                return Some(Phase::Shown);
            }
            extends = !is_whole;
        }
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn show_node(&mut self, sink: &mut impl Sink) -> Option<Verdict> {
        if !sink.watches(self.depth - 1) {
            return Some(Verdict::Keep);
        }
        let positions = self.supply.positions(self.depth).unwrap_or_default();
        let verdict = sink.node(&Node::new(self.walk.word.get(..self.depth)?, positions));
        if verdict != Verdict::Keep {
            self.dead_ends = 0;
        }
        Some(verdict)
    }

    /// Whether the word is whole, with any fillers that the sink need not see.
    #[cfg_attr(necklace_table, inline(always))]
    fn is_whole(&self, sink: &impl Sink) -> bool {
        self.depth >= self.walk.word.len()
            || (matches!(self.supply.filler(self.depth), Some((_, 0)))
                && self.filter.skips_fillers()
                && !sink.watches(self.depth))
    }

    /// Gives the sink the word, or else the prefix, if it is listed. True if the sink stops.
    #[cfg_attr(necklace_table, inline(always))]
    fn show_word(&mut self, sink: &mut impl Sink, is_whole: bool) -> Option<bool> {
        let n = self.walk.word.len();
        let period = match is_whole && self.depth < n && self.supply.filler(0).is_some() {
            true => self.period_with_fillers()?,
            false => self.period,
        };
        let len = if is_whole { n } else { self.depth };
        let Some(period) = self.period_if_listed(len, period) else {
            self.note_dead_end();
            return Some(false);
        };
        self.dead_ends = 0;
        match sink.word(&Word::new(
            self.walk.word.get(..len)?,
            period,
            self.changed,
            self.supply.positions(n),
        )) {
            Reply::Next => self.changed = self.depth,
            Reply::Skip => {}
            Reply::Stop => {
                self.walk.place.period = period as u16;
                return Some(true);
            }
        }
        Some(false)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn leave_at(&mut self, limit: usize) -> Phase {
        self.walk.place.limit = limit as u16;
        Phase::Leave
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn start(&mut self) {
        self.supply.start();
        self.filter.start();
        if self.repeats().is_some()
            && let Some(Repeats { content, periods }) = &mut self.walk.repeats
        {
            Repeats { content: *content, periods }.start();
        }
        (self.depth, self.period, self.lead, self.dead_ends) = (0, 0, 0, 0);
        if let Some((filler, others)) = self.supply.filler(0) {
            self.walk.word.fill(filler);
            self.walk.others.put(0, others as u16);
        }
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn note_dead_end(&mut self) {
        self.dead_ends += u8::from(Self::IS_RULED && self.dead_ends < PATIENCE);
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn can_complete(&mut self) -> Option<bool> {
        let prefix = Prefix {
            symbols: self.walk.word.get(..self.depth)?,
            period: self.period,
            lead: self.lead,
        };
        Some(self.supply.can_complete(prefix) && self.filter.can_complete(prefix, &self.supply))
    }

    /// The period of the word, if all that follows the prefix is fillers.
    #[cfg_attr(necklace_table, inline(always))]
    fn period_with_fillers(&self) -> Option<usize> {
        let (n, others) = (self.walk.word.len(), &*self.walk.others);
        let end = (n - self.period).min(self.depth);
        let is_copy = others.get(self.depth - self.period)? == others.get(end)?;
        Some(if is_copy { self.period } else { n })
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn period_if_listed(&self, len: usize, period: usize) -> Option<usize> {
        let word = &*self.walk.word;
        if let Some(repeats) = self.repeats() {
            return Some(repeats.period(word));
        }
        let is_listed = period == len || (len == word.len() && self.walk.shape.lists(period));
        (is_listed && self.filter.accepts(word, self.depth)).then_some(period)
    }

    /// The symbol that continues the period. The empty prefix has a period of 0.
    #[cfg_attr(necklace_table, inline(always))]
    fn copy(&self) -> Option<u8> {
        let is_free = self.period == 0 || self.repeats().is_some();
        if is_free { Some(0) } else { self.walk.word.get(self.depth - self.period).copied() }
    }

    /// False if there is no child, or if there is and it is dead.
    #[cfg_attr(necklace_table, inline(always))]
    fn first_child(&mut self) -> Option<bool> {
        let (prefix, copy) = (self.walk.word.get(..self.depth)?, self.copy()?);
        let symbol = match self.walk.is_descending {
            true => {
                *self.walk.periods.get_mut(self.depth)? = self.period as u16;
                self.supply.greatest(prefix, self.top).filter(|&symbol| symbol >= copy)
            }
            false => self.supply.least(prefix, copy),
        };
        match symbol {
            Some(symbol) => self.push(symbol, symbol > copy || self.period == 0),
            None => {
                self.note_dead_end();
                Some(false)
            }
        }
    }

    /// The least symbol above `old` that may follow the prefix.
    #[cfg_attr(necklace_table, inline(always))]
    fn raise(&self, old: u8) -> Option<u8> {
        (old < self.top).then(|| self.supply.least(self.walk.word.get(..self.depth)?, old + 1))?
    }

    /// As `first_child`, for the child after the one that was `old`.
    #[cfg_attr(necklace_table, inline(always))]
    fn next_sibling(&mut self, old: u8) -> Option<bool> {
        let (prefix, mut copy) = (self.walk.word.get(..self.depth)?, None);
        let symbol = match self.walk.is_descending {
            true if old > 0 => {
                self.period = (*self.walk.periods.get(self.depth)?).into();
                let least = self.copy()?;
                copy = Some(least).filter(|_| self.period > 0);
                self.supply.greatest(prefix, old - 1).filter(|&symbol| symbol >= least)
            }
            false => self.raise(old),
            true => None,
        };
        match symbol {
            Some(symbol) => self.push(symbol, Some(symbol) != copy),
            None => Some(false),
        }
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn push(&mut self, symbol: u8, is_lyndon: bool) -> Option<bool> {
        let (word, position) = (&mut *self.walk.word, self.depth);
        *word.get_mut(position)? = symbol;
        self.depth += 1;
        if is_lyndon {
            self.period = self.depth;
        }
        if Self::IS_RULED && position <= self.lead {
            self.lead = position + usize::from(symbol == *word.first()?);
        }
        let prefix =
            Prefix { symbols: word.get(..self.depth)?, period: self.period, lead: self.lead };
        if !self.supply.take(prefix) || !self.filter.allows(prefix, &self.supply) {
            self.note_dead_end();
            return Some(false);
        }
        if let (Some((_, others)), Some(slot)) =
            (self.supply.filler(self.depth), self.walk.others.get_mut(self.depth))
        {
            *slot = others as u16;
        }
        Some(true)
    }

    #[cfg_attr(necklace_table, inline(always))]
    fn pop(&mut self) -> Option<u8> {
        self.depth -= 1;
        let slot = self.walk.word.get_mut(self.depth)?;
        let old = *slot;
        self.supply.give_back(self.depth, old);
        if let Some((filler, _)) = self.supply.filler(self.depth) {
            *slot = filler;
        }
        Some(old)
    }
}

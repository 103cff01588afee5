//! The common steps of Gen with no rule.
//!
//! Where no sink is watching, the second half of the word runs as an odometer, whose symbols
//! roll over to the start of the word instead of to zeros: 0001|0111 is followed by
//! 0001|1001. A period of over half the word divides nothing, so the last symbol is then
//! raised at once.

use super::{Found, Sprint};
use crate::machine::{Machine, Node, Phase, Run, Shape, Sink, State, Verdict, Word, walks};
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::support::step::Budget;

pub(crate) struct Gen<const IS_WATCHED: bool> {
    n: usize,
    top: u8,
    is_open: bool,
    /// The length of the prefix that is being left.
    len: usize,
    changed: usize,
    /// The odometer changes no symbol before this position.
    floor: usize,
    /// The word starts with at least `lead` of this symbol.
    first: u8,
    lead: usize,
}

/// Where the machine must take over.
struct Stop {
    phase: Phase,
    len: usize,
    period: usize,
    limit: usize,
    changed: usize,
}

impl<const IS_WATCHED: bool> Sprint for Gen<IS_WATCHED> {
    const STEPS: Run = walks::necklaces;

    #[inline(always)]
    fn resume(machine: &mut Machine, sink: &impl Sink) -> Option<Self> {
        let (place, shape) = (&mut machine.head.place, &machine.head.shape);
        let State::Walk(state) = &mut machine.head.state else { return None };
        let word = machine.bytes.get(..shape.len())?;
        let changed = match place.phase {
            _ if !sink.is_abreast(usize::from(state.depth).saturating_sub(1)) => return None,
            Phase::Shown => shape.n,
            Phase::Leave if state.depth <= place.limit => place.changed,
            _ => return None,
        };
        let sprint = Self {
            n: word.len(),
            top: shape.top,
            first: *word.first()?,
            is_open: shape.object == Object::Prenecklaces,
            floor: sink.reach().max(word.len() / 2),
            len: state.depth.into(),
            lead: 0,
            changed: changed.into(),
        };
        (place.phase, state.depth) = (Phase::Shown, shape.n);
        Some(sprint)
    }

    #[inline(always)]
    fn next(
        &mut self,
        machine: &mut Machine,
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> Option<Found> {
        let (word, len) = (machine.bytes.get_mut(..self.n)?, self.len);
        let changed = core::mem::replace(&mut self.changed, self.n);
        self.len = self.n;
        let outcome = match IS_WATCHED {
            true => self.search(&machine.head.shape, word, (len, changed), sink, budget)?,
            false => self.roll(word, (len, changed), budget)?,
        };
        let Err(Stop { phase, len, period, limit, changed }) = outcome else { return outcome.ok() };
        let place = &mut machine.head.place;
        (place.phase, place.limit, place.changed) = (phase, limit as u16, changed as u16);
        if let State::Walk(state) = &mut machine.head.state {
            (state.depth, state.period) = (len as u16, period as u16);
        }
        None
    }

    #[inline(always)]
    fn vary(
        &mut self,
        machine: &mut Machine,
        _: &impl Sink,
        budget: &mut impl Budget,
    ) -> Option<usize> {
        let last = machine.bytes.get_mut(..self.n)?.last_mut()?;
        (!IS_WATCHED && *last < self.top && budget.spend()).then(|| {
            *last += 1;
            self.n - 1
        })
    }

    #[inline(always)]
    fn store(&self, _: &mut Machine) {}

    #[inline(always)]
    fn skip(&mut self, _: &mut Machine, found: Found) {
        self.changed = found.changed;
    }

    #[inline(always)]
    fn word<'a>(&self, machine: &'a Machine, found: Found) -> Option<Word<'a>> {
        Some(Word::new(machine.bytes.get(..self.n)?, found.period, found.changed, None))
    }
}

/// Each gives `None` only for an index that cannot occur.
impl<const IS_WATCHED: bool> Gen<IS_WATCHED> {
    #[inline(always)]
    fn search(
        &self,
        shape: &Shape,
        word: &mut [u8],
        (mut len, mut changed): (usize, usize),
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> Option<Result<Found, Stop>> {
        let (mut period, mut limit) = (0, self.n);
        let phase = 'search: loop {
            let Some(symbol) = word.get_mut(len.wrapping_sub(1)).filter(|_| budget.spend()) else {
                break Phase::Leave;
            };
            if *symbol >= self.top {
                len -= 1;
                continue;
            }
            (*symbol, period, changed) = (*symbol + 1, len, changed.min(len - 1));
            loop {
                if sink.watches(len - 1) {
                    match sink.child(&Node::new(word.get(..len)?, &[]), false) {
                        Verdict::Keep => {}
                        Verdict::Cut(cut) if cut == len => continue 'search,
                        Verdict::Cut(cut) => {
                            limit = cut;
                            break 'search Phase::Leave;
                        }
                        Verdict::Pause => break 'search Phase::Enter,
                    }
                }
                if len >= word.len() {
                    break;
                }
                let mut symbol = *word.get(len - period)?;
                // No necklace but a constant one ends in its first symbol.
                if len + 1 == self.n && symbol == *word.first()? && period > 1 && !self.is_open {
                    (symbol, period) = (symbol + 1, self.n);
                }
                *word.get_mut(len)? = symbol;
                len += 1;
                if !budget.spend() {
                    break 'search Phase::Enter;
                }
            }
            if period == self.n || self.is_open || (period <= self.n / 2 && shape.lists(period)) {
                return Some(Ok(Found { period, changed }));
            }
        };
        Some(Err(Stop { phase, len, period, limit: limit.min(len), changed }))
    }

    #[inline(always)]
    fn roll(
        &mut self,
        word: &mut [u8],
        (mut len, mut changed): (usize, usize),
        budget: &mut impl Budget,
    ) -> Option<Result<Found, Stop>> {
        let phase = loop {
            if len <= self.floor || !budget.spend() {
                break Phase::Leave;
            }
            let symbol = word.get_mut(len - 1)?;
            if *symbol >= self.top {
                (*symbol, len) = (self.first, len - 1);
                continue;
            }
            *symbol += 1;
            changed = changed.min(len - 1);
            let left = self.n - len;
            if left > self.lead {
                if budget.take(left as u32) < left as u32 {
                    break Phase::Enter;
                }
                let (start, end) = word.halves(len);
                for (index, (slot, &symbol)) in end.iter_mut().zip(&*start).enumerate() {
                    *slot = symbol;
                    self.lead += usize::from(index == self.lead && symbol == self.first);
                }
            }
            let last = word.last_mut()?;
            if left == 0 || self.is_open {
                return Some(Ok(Found { period: len, changed }));
            } else if *last < self.top {
                *last += 1;
                return Some(Ok(Found { period: self.n, changed }));
            }
            len = self.n;
        };
        Some(Err(Stop { phase, len, period: len, limit: len, changed }))
    }
}

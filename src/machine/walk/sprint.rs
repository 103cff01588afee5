//! The walk's common steps, which [sprints](crate::machine::sprint) take.

use super::{PATIENCE, Running, State, Walk};
use crate::constraint::rule::{Filter, Prefix, Supply};
use crate::machine::{FirstWord, Phase, Sink, Verdict};
use crate::spec::Object;
use crate::support::packed::pack;
use crate::support::slots::keep_loop;
use crate::support::step::Budget;

/// The last symbols, which an odometer moves in one store. A filter that reads them as one number
/// would have to wait for a store of a single byte.
const WHEELS: usize = 8;

#[inline(always)]
fn wheels_of(word: &[u8]) -> u64 {
    match word.last_chunk() {
        Some(&end) => u64::from_be_bytes(end),
        None => pack(word, u8::BITS),
    }
}

#[inline(always)]
fn set_wheels(word: &mut [u8], wheels: u64) {
    match word.last_chunk_mut() {
        Some(end) => *end = wheels.to_be_bytes(),
        None => {
            word.iter_mut().rev().zip(wheels.to_le_bytes()).for_each(|(slot, byte)| *slot = byte)
        }
    }
}

impl State {
    /// Whether a sprint can go on leaving the first `limit` symbols.
    #[inline(always)]
    pub fn can_sprint(&self, limit: u16) -> bool {
        self.depth <= limit && self.dead_ends < PATIENCE
    }
}

impl Walk<'_> {
    /// Takes only the common steps of an ascending walk over words of one length, in a
    /// tighter loop, from leaving the prefix to the next word. False if it leaves the
    /// next step to `run`.
    #[inline(always)]
    pub fn sprint<Su: Supply>(
        self,
        supply: Su,
        filter: impl Filter,
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> bool {
        let mut running = Walk { is_descending: false, up_to: false, ..self }.with(supply, filter);
        let phase = running.sprint(sink, budget).unwrap_or(Phase::Done);
        running.pause(phase);
        phase == Phase::Shown
    }
}

impl<Su: Supply, F: Filter> Running<'_, Su, F> {
    #[inline(always)]
    fn sprint(&mut self, sink: &mut impl Sink, budget: &mut impl Budget) -> Option<Phase> {
        let is_closed = self.walk.shape.object != Object::Prenecklaces;
        'search: loop {
            if Su::IS_FREE && is_closed && self.roll(sink, budget)? {
                return Some(Phase::Shown);
            } else if Self::IS_RULED && self.dead_ends == PATIENCE {
                return Some(self.leave_at(self.depth));
            }
            // Return from calls until one has another call to make, and make it.
            let symbol = loop {
                if self.depth.wrapping_sub(1) >= self.walk.word.len() || !budget.spend() {
                    return Some(self.leave_at(self.depth));
                }
                let old = self.pop()?;
                if let Some(symbol) = self.raise(old) {
                    break symbol;
                }
            };
            self.changed = self.changed.min(self.depth);
            if !self.push(symbol, true)? {
                continue;
            }

            // Make first calls, until one reaches a word or a dead end.
            loop {
                match self.show_node(sink)? {
                    Verdict::Keep => {}
                    Verdict::Cut(len) if len == self.depth => continue 'search,
                    Verdict::Cut(len) => return Some(self.leave_at(len)),
                    Verdict::Pause => return Some(Phase::Enter),
                }
                if self.is_whole(sink) || (is_closed && self.end_at_once(sink)?) {
                    break;
                }
                let copy = *self.walk.word.get(self.depth - self.period)?;
                // No necklace but a constant one ends in its first symbol.
                let is_barred = self.depth + 1 == self.walk.word.len()
                    && is_closed
                    && self.period > 1
                    && copy == *self.walk.word.first()?;
                let prefix = self.walk.word.get(..self.depth)?;
                let symbol =
                    if is_barred { self.raise(copy) } else { self.supply.least(prefix, copy) };
                let has_child = match symbol {
                    Some(symbol) => self.push(symbol, symbol > copy)?,
                    None => {
                        self.note_dead_end();
                        false
                    }
                };
                if !has_child {
                    continue 'search;
                }
            }
            if self.show_word(&mut FirstWord, true)? {
                return Some(Phase::Shown);
            }
        }
    }

    /// Moves a whole word on to the next that is listed as an odometer does, where so few symbols
    /// follow the one that is raised that any ending but the first symbol makes a Lyndon word. If
    /// there is no such place, it leaves the prefix before them.
    #[inline(always)]
    fn roll(&mut self, sink: &impl Sink, budget: &mut impl Budget) -> Option<bool> {
        let (word, ignored) = (&mut *self.walk.word, self.filter.ignores_from());
        let (n, first) = (word.len(), *word.first()?);
        if self.depth != n || ignored >= n {
            return Some(false);
        }
        let floor = (n - 1).saturating_sub(self.lead).max(self.lead + 1).max(ignored);
        let (floor, mut wheels) =
            (floor.max(sink.reach()).max(n.saturating_sub(WHEELS)), wheels_of(word));
        // An ending of the first symbol may have been refused, and so have no notes.
        if floor >= n || wheels as u8 == first {
            return Some(false);
        }
        let each = |symbol: u8| u64::from_ne_bytes([symbol; WHEELS]);
        let last = self.filter.least_last(word.get(..floor)?).max(first + 1);
        let ending = each(first) << 8 | u64::from(last);
        while self.dead_ends < PATIENCE && budget.spend() {
            let spent = (wheels ^ each(self.top)).trailing_zeros() as usize / 8;
            if spent >= n - floor {
                self.depth = floor;
                break;
            }
            let one = 1 << (8 * spent);
            wheels = (wheels & !(one - 1)) + one + (ending & (one - 1));
            set_wheels(word, wheels);
            self.changed = self.changed.min(n - 1 - spent);
            if self.filter.accepts(word, n) {
                (self.period, self.walk.place.period, self.dead_ends) = (n, n as u16, 0);
                return Some(true);
            }
            self.dead_ends += 1;
        }
        Some(false)
    }

    /// Goes straight to the first word after a Lyndon prefix, if the rest is no longer than
    /// the leading run.
    #[inline(always)]
    fn end_at_once(&mut self, sink: &impl Sink) -> Option<bool> {
        let (symbols, rest) = self.walk.word.split_at_mut_checked(self.depth)?;
        let prefix = Prefix { symbols, period: self.period, lead: self.lead };
        let is_short = Su::IS_FREE && rest.len() <= self.lead && self.lead < self.depth;
        if !is_short
            || !prefix.is_lyndon()
            || sink.watches(self.depth)
            || !self.filter.allows_least_ending(prefix)
        {
            return Some(false);
        }
        let (first, (last, run)) = (*symbols.first()?, rest.split_last_mut()?);
        for slot in run {
            *slot = first;
            keep_loop();
        }
        *last = first + 1;
        (self.depth, self.period) = (self.walk.word.len(), self.walk.word.len());
        Some(true)
    }
}

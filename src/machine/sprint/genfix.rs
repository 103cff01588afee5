//! The common steps of [GenFix](crate::machine::genfix), from one Lyndon word to the next.
//!
//! It leaves to the machine the first non-zero symbol, periodic words, a cut of more than
//! one node, and long runs of dead ends.

use core::hint::black_box;

use super::{Found, Sprint};
use crate::machine::{Machine, Node, Phase, Run, Sink, State, Verdict, Word, genfix};
use crate::spec::Object;
use crate::support::step::Budget;

/// After so many symbols have led to dead ends, the machine must test for a dead subtree.
const PATIENCE: usize = 48;

pub(crate) struct GenFix<const IS_BINARY: bool> {
    n: usize,
    density: usize,
    top: u8,
    placed: usize,
    /// The first position changed since the last word.
    changed: usize,
    /// The last non-zero symbol that can move gives words wherever it is from `sliding`
    /// down to `last_slide`. Most words come in such runs.
    sliding: usize,
    last_slide: usize,
}

impl<const IS_BINARY: bool> Sprint for GenFix<IS_BINARY> {
    const STEPS: Run = genfix::run;

    #[inline(always)]
    fn resume(machine: &mut Machine, sink: &impl Sink) -> Option<Self> {
        let (place, shape) = (&mut machine.head.place, &machine.head.shape);
        let State::GenFix(state) = &machine.head.state else { return None };
        let (n, density, placed) = (shape.len(), state.density.into(), usize::from(state.placed));
        let (_, positions) = (machine.bytes.get(..n)?, machine.cells.get(..density)?);
        let last = *positions.get(placed.wrapping_sub(1))?;
        let parent_len = positions.get(placed.wrapping_sub(2)).map_or(0, |&before| before + 1);
        let changed = match place.phase {
            _ if !sink.is_abreast(parent_len.into()) => return None,
            Phase::Shown => shape.n,
            Phase::Leave if !state.is_stalled && place.limit > last => place.changed,
            _ => return None,
        };
        // The product of two lengths must not wrap.
        let fits = (2..=n).contains(&density) && (usize::BITS >= 32 || n < 256);
        if shape.object == Object::Prenecklaces || (shape.top == 1) != IS_BINARY || !fits {
            return None;
        }
        place.phase = Phase::Shown;
        let (top, changed) = (shape.top, changed.into());
        Some(Self { n, density, top, placed, changed, sliding: 0, last_slide: 1 })
    }

    #[inline(always)]
    fn next(
        &mut self,
        machine: &mut Machine,
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> Option<Found> {
        let (word, positions) =
            (machine.bytes.get_mut(..self.n)?, machine.cells.get_mut(..self.density)?);
        (self.sliding, self.last_slide) = (0, 1);
        let Some(stop) = self.search(word, positions, sink, budget)? else {
            if let (false, &[lead, .., before, moving, _]) = (IS_BINARY, &*positions) {
                let floor = (usize::from(before) + 1).max(self.n - 1 - usize::from(lead));
                (self.sliding, self.last_slide) = (moving.into(), floor.max(sink.reach()));
            }
            let changed = core::mem::replace(&mut self.changed, self.n);
            return Some(Found { period: self.n, changed });
        };
        let (place, State::GenFix(state)) = (&mut machine.head.place, &mut machine.head.state)
        else {
            return None;
        };
        (place.changed, state.placed, state.compared) =
            (self.changed as u16, self.placed as u16, 0);
        match stop {
            Stop::Enter { span, period } => {
                (place.phase, state.span, state.period, state.is_stalled) =
                    (Phase::Enter, span as u16, period as u16, false)
            }
            Stop::Leave { limit, is_stalled } => {
                let len = positions
                    .get(self.placed.wrapping_sub(1))
                    .map_or(0, |&last| usize::from(last) + 1);
                (place.phase, place.limit, state.is_stalled) =
                    (Phase::Leave, limit.min(len) as u16, is_stalled);
            }
        }
        None
    }

    #[inline(always)]
    fn vary(
        &mut self,
        machine: &mut Machine,
        sink: &impl Sink,
        budget: &mut impl Budget,
    ) -> Option<usize> {
        let word = machine.bytes.get_mut(..self.n)?;
        if sink.watches(self.n - 1) || !budget.spend() {
            return None;
        }
        if !IS_BINARY {
            let last = word.last_mut()?;
            if *last < self.top {
                *last += 1;
                return Some(self.n - 1);
            }
            *last = 1;
            let symbol = word.get_mut(self.sliding)?;
            if *symbol < self.top && self.sliding >= self.last_slide {
                *symbol += 1;
                return Some(self.sliding);
            }
        }
        if self.sliding <= self.last_slide {
            self.placed -= usize::from(!IS_BINARY);
            return if sink.watches(0) { None } else { self.carry(word, machine.cells, budget) };
        }
        self.sliding -= 1;
        *word.get_mut(self.sliding..self.sliding + 2)?.first_chunk_mut()? = [1, 0];
        *machine.cells.get_mut(self.density - 2)? = self.sliding as u16;
        Some(self.sliding)
    }

    #[inline(always)]
    fn store(&self, machine: &mut Machine) {
        if let State::GenFix(state) = &mut machine.head.state {
            state.placed = self.placed as u16;
        }
    }

    #[inline(always)]
    fn skip(&mut self, _: &mut Machine, found: Found) {
        self.changed = found.changed;
    }

    #[inline(always)]
    fn word<'a>(&self, machine: &'a Machine, found: Found) -> Option<Word<'a>> {
        let positions = Some(machine.cells.get(..self.density)?);
        Some(Word::new(machine.bytes.get(..self.n)?, found.period, found.changed, positions))
    }
}

impl<const IS_BINARY: bool> GenFix<IS_BINARY> {
    #[inline(always)]
    fn top(&self) -> u8 {
        if IS_BINARY { 1 } else { self.top.max(2) }
    }

    /// After a run, parks the symbols that have closed up, and starts the next run if the one
    /// before them has only to count up or slide.
    #[inline(always)]
    fn carry(
        &mut self,
        word: &mut [u8],
        cells: &mut [u16],
        budget: &mut impl Budget,
    ) -> Option<usize> {
        let mut stack = cells.get_mut(..self.density - 1)?;
        let (lead, mut position) = (usize::from(*stack.first()?), self.sliding);
        // The zeros before the parked symbols must be fewer than those that lead.
        let mut parked = self.n - 2;
        (position + lead > parked).then_some(())?;
        let may_slide = position + lead > parked + 1;
        while let [_, .., earlier, before, current] = stack {
            (usize::from(*before) + 1 == position && budget.spend()).then_some(())?;
            *word.get_mut(position)? = 0;
            (*word.get_mut(parked)?, *current) = (1, parked as u16);
            (position, parked, self.placed) = (position - 1, parked - 1, self.placed - 1);
            let symbol = word.get_mut(position)?;
            if !IS_BINARY && *symbol < self.top {
                *symbol += 1;
            } else if position == usize::from(*earlier) + 1 {
                stack = stack.split_last_mut()?.1;
                continue;
            } else if may_slide {
                position -= 1;
                *word.get_mut(position..position + 2)?.first_chunk_mut()? = [1, 0];
                *before = position as u16;
            } else {
                return None;
            }
            (self.sliding, self.last_slide) = match parked + 3 == self.n {
                true => (self.n - 2, position + 1),
                false if IS_BINARY => (0, 1),
                false => (self.n - 2, self.n - 2),
            };
            self.placed = if IS_BINARY { self.placed + 1 } else { self.density };
            return Some(position);
        }
        None
    }

    /// Backtracking is mostly this: the last one of `stack` has been refused, and tries each place
    /// to its left. Gives the last verdict, and the length of the prefix that had it.
    #[inline(always)]
    fn slide_while_refused(
        &mut self,
        word: &mut [u8],
        stack: &mut [u16],
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> Option<(Verdict, usize)> {
        let (&mut [lead, .., before, current] | &mut [lead @ before, current]) = stack else {
            return None;
        };
        let (left, mut position) = (self.density - stack.len(), usize::from(current));
        // As in the search, which also knows what to do if the word may repeat.
        let least = (self.n - left).saturating_sub(usize::from(lead) * left + 1);
        let least = least.max(usize::from(before) + 1).max(if left > 1 { 0 } else { self.n / 2 });
        let mut verdict = Verdict::Cut(position + 1);
        while verdict == Verdict::Cut(position + 1) && position > least && budget.spend() {
            position -= 1;
            *word.get_mut(position..position + 2)?.first_chunk_mut()? = [1, 0];
            *stack.last_mut()? = position as u16;
            verdict = sink.child(&Node::new(word.get(..position + 1)?, stack), true);
        }
        self.changed = self.changed.min(position);
        Some((verdict, position + 1))
    }

    /// `Some(None)` at a word. `None` is for an index that cannot occur.
    #[inline(always)]
    fn search(
        &mut self,
        word: &mut [u8],
        positions: &mut [u16],
        sink: &mut impl Sink,
        budget: &mut impl Budget,
    ) -> Option<Option<Stop>> {
        let (density, zeros, mut wasted) = (positions.len(), word.len() - positions.len(), 0);
        'search: loop {
            // Return from calls, parking their symbols, until one can be raised or moved left.
            let (lead, position, floor) = loop {
                let stack = positions.get(..self.placed)?;
                let ([.., before, current], [lead, ..], true) =
                    (stack, stack, stack.len() > 1 && budget.spend())
                else {
                    return Some(Some(Stop::Leave { limit: usize::MAX, is_stalled: wasted > 0 }));
                };
                let (lead, floor, position) =
                    (usize::from(*lead), usize::from(*before) + 1, usize::from(*current));
                let (symbol, mut target) = (word.get_mut(position)?, zeros + self.placed - 1);
                if self.top() > 1 && *symbol < self.top {
                    *symbol += 1;
                    break (lead, position, position);
                }
                // No run of zeros may be longer than the leading one.
                let can_move = position > floor
                    && target - position < lead.wrapping_mul(density - self.placed);
                *symbol = 0;
                if can_move {
                    target = position - 1;
                    (*word.get_mut(target)?, *positions.get_mut(self.placed - 1)?) =
                        (1, target as u16);
                    break (lead, target, floor);
                }
                self.placed -= 1;
                (*word.get_mut(target)?, *positions.get_mut(self.placed)?) = (1, target as u16);
            };
            self.changed = self.changed.min(position);
            let (mut span, mut len, mut source) = (self.placed, position + 1, lead);
            let is_word = source + len > zeros + span || (!IS_BINARY && span == density);
            if is_word && !sink.watches(position) {
                if IS_BINARY && span + 1 == density {
                    (self.sliding, self.last_slide) =
                        (position, floor.max(zeros + span - lead).max(sink.reach()));
                }
                break;
            }

            // Make first calls, until one reaches a word or a dead end.
            let mut period = len;
            loop {
                // Else the compiler keeps a dozen sums of it up to date, and spills them all.
                self.placed = black_box(self.placed);
                let is_watched = sink.watches(len - 1);
                let (mut due, parked) = (source + period, zeros + self.placed);
                if due > parked && !is_watched {
                    break 'search;
                }
                // The machine decides whether a word that copies its period to the end is listed.
                let may_repeat = due == parked
                    && self.placed + 1 >= density
                    && (period <= word.len() / 2 || self.placed == density);
                if may_repeat || !budget.spend() {
                    return Some(Some(Stop::Enter { span, period }));
                }
                if is_watched {
                    let node = Node::new(word.get(..len)?, positions.get(..self.placed)?);
                    let mut verdict = sink.child(&node, true);
                    if IS_BINARY && verdict == Verdict::Cut(len) {
                        let stack = positions.get_mut(..self.placed)?;
                        (verdict, len) = self.slide_while_refused(word, stack, sink, budget)?;
                        (span, period, source) = (self.placed, len, lead);
                        (due, wasted) = (source + period, 0);
                    }
                    match verdict {
                        Verdict::Keep if self.placed == density => break 'search,
                        Verdict::Keep => {}
                        Verdict::Cut(limit) if limit == len => {
                            wasted = 0;
                            continue 'search;
                        }
                        Verdict::Cut(limit) => {
                            return Some(Some(Stop::Leave { limit, is_stalled: false }));
                        }
                        Verdict::Pause => return Some(Some(Stop::Enter { span, period })),
                    }
                } else if due == parked && span == self.placed && self.top() == 1 {
                    // A tie in zeros: the parked ones must outlast the first run of ones.
                    let left = density - span;
                    if usize::from(*positions.get(left - 1)?) >= lead + left {
                        break 'search;
                    }
                }
                if due > parked {
                    self.placed += 1;
                    (span, period, len, source) = (self.placed, parked + 1, parked + 1, lead);
                } else if self.placed + 1 < density {
                    *word.get_mut(parked)? = 0;
                    (*word.get_mut(due)?, *positions.get_mut(self.placed)?) =
                        (*word.get(source)?, due as u16);
                    self.placed += 1;
                    (len, source) = (due + 1, (*positions.get(self.placed - span)?).into());
                } else {
                    if due == parked && self.top() > 1 {
                        // The copy is no necklace, but it can be raised to one.
                        *word.get_mut(parked)? = *word.get(source)?;
                        self.placed += 1;
                    }
                    wasted += self.placed + 1 - span;
                    if wasted >= PATIENCE {
                        return Some(Some(Stop::Leave { limit: usize::MAX, is_stalled: true }));
                    }
                    continue 'search;
                }
            }
        }
        // The word's parked symbols have calls yet to make: in a binary word, only the first.
        self.placed = if self.top() > 1 { density } else { (self.placed + 1).min(density - 1) };
        Some(None)
    }
}

/// Where the machine must take over.
enum Stop {
    Enter { span: usize, period: usize },
    Leave { limit: usize, is_stalled: bool },
}

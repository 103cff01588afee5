//! Fixed density in ascending order: GenFix from Ruskey and Sawada, *An efficient
//! algorithm for generating necklaces with fixed density*.
//!
//! The call GenFix(t, p) is the node with t symbols `placed` and a `span` of p. The
//! stack is the paper's array `a` of non-zero positions, here from 0; its `b` is read
//! from the word, and `period` is `a[p]`. The first call that a node makes copies the
//! period, and each later one moves the new symbol left or raises it, and sets p to t.
//! So a return needs no saved p. The paper's `max` is `due`, and its `tail` is `parked`.
//!
//! The non-zero symbols that are not yet placed are *parked*, as ones at the right end.
//! With 4 ones in 9 and two placed, the word is 00011|0011; the next call moves a
//! parked one to give 0001101|01. So the word is always the least with its prefix,
//! and is very often the next necklace as it stands. That keeps dense binary words at
//! constant amortized time: their last zero moves through the ones in a step a word.
//!
//! Prenecklaces are *open*: they may end in zeros. Every step takes constant time.

use core::cmp::Ordering;

use super::{Head, Machine, Node, Phase, Place, Reply, Sink, Verdict, Word};
use crate::constraint::Rest;
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::support::step::Step;

#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    pub density: u16,
    /// The non-zero symbols in the prefix. At the start, the positions made ready.
    pub placed: u16,
    /// The non-zero symbols in the longest Lyndon prefix, and its length.
    span: u16,
    period: u16,
    /// The symbols that the period's present copy still lacks, which spares a division.
    to_copy: u16,
    /// The non-zero symbols found level with those of the greatest completion.
    compared: u16,
}

impl State {
    #[inline]
    pub fn new(density: usize) -> Self {
        Self { density: density as u16, placed: 0, span: 0, period: 0, to_copy: 0, compared: 0 }
    }

    pub fn restart(&mut self) {
        *self = Self::new(self.density.into());
    }
}

struct GenFix<'a> {
    place: &'a mut Place,
    state: &'a mut State,
    word: &'a mut [u8],
    /// One for each non-zero symbol, placed or parked.
    positions: &'a mut [u16],
    object: Object,
    top: u8,
    placed: usize,
    changed: usize,
    budget: u32,
}

/// How a descent ends.
enum Bottom {
    /// At a word, of this period.
    Word(usize),
    /// Every word that starts with so many symbols is behind us.
    Cut(usize),
    Pause(Phase),
}

#[inline(always)]
pub(super) fn run(machine: &mut Machine, sink: &mut impl Sink, budget: u32) -> Step<()> {
    let Head { place, state: super::State::GenFix(state), shape, .. } = &mut *machine.head else {
        return Step::Done;
    };
    let (word, positions) =
        (machine.bytes.upto_mut(shape.len()), machine.cells.upto_mut(state.density.into()));
    if budget == 0 && place.phase != Phase::Done {
        return Step::Pending;
    }
    let (placed, changed) = (state.placed.into(), place.changed.into());
    let mut genfix = GenFix {
        place,
        state,
        word,
        positions,
        object: shape.object,
        top: shape.top,
        placed,
        changed,
        budget,
    };
    let phase = genfix.run(sink);
    (genfix.place.phase, genfix.place.changed, genfix.state.placed) =
        (phase, genfix.changed as u16, genfix.placed as u16);
    phase.step()
}

impl GenFix<'_> {
    #[inline(always)]
    fn run(&mut self, sink: &mut impl Sink) -> Phase {
        let n = self.word.len();
        let (mut phase, mut limit) = (self.place.phase, n);
        if phase == Phase::Shown {
            (phase, self.changed) = (Phase::Leave, n);
        } else if phase == Phase::Leave {
            limit = self.place.limit.into();
        } else {
            if phase == Phase::Start {
                phase = self.start();
            }
            if !matches!(phase, Phase::Enter | Phase::Ready) {
                return phase;
            }
        }
        loop {
            let mut bottom = None;
            if phase == Phase::Leave {
                let position = match self.leave(limit) {
                    Ok(position) => position,
                    Err(phase) => return phase,
                };
                self.changed = self.changed.min(position);
                // With fewer zeros before the parked ones than at the start, they end a Lyndon word.
                if self.position(0) + position + 1 > self.parked()
                    && !self.is_open()
                    && !sink.watches(position)
                {
                    bottom = Some(Bottom::Word(n));
                } else {
                    self.begin_period(position);
                }
            }
            let bottom = match bottom {
                Some(bottom) => bottom,
                None => self.descend(sink, phase == Phase::Ready),
            };
            (phase, limit) = (Phase::Leave, n);
            match bottom {
                Bottom::Word(period) => match sink.word(&Word::new(
                    self.word,
                    period,
                    self.changed,
                    Some(self.positions),
                )) {
                    Reply::Next => self.changed = n,
                    Reply::Skip => {}
                    Reply::Stop => {
                        self.place.period = period as u16;
                        return Phase::Shown;
                    }
                },
                Bottom::Cut(len) => limit = len,
                Bottom::Pause(phase) => return phase,
            }
        }
    }

    #[inline(always)]
    fn spend(&mut self) -> bool {
        self.budget.checked_sub(1).map(|left| self.budget = left).is_some()
    }

    #[inline(always)]
    fn density(&self) -> usize {
        self.positions.len()
    }

    #[inline(always)]
    fn is_open(&self) -> bool {
        self.object == Object::Prenecklaces
    }

    #[inline(always)]
    fn position(&self, index: usize) -> usize {
        self.positions.at(index).into()
    }

    /// The length of the prefix that ends in the `count`th non-zero symbol.
    #[inline(always)]
    fn len_of(&self, count: usize) -> usize {
        self.positions.get(count.wrapping_sub(1)).map_or(0, |&last| usize::from(last) + 1)
    }

    /// Where the first parked symbol is.
    #[inline(always)]
    fn parked(&self) -> usize {
        self.word.len() - self.density() + self.placed
    }

    #[inline(always)]
    fn push(&mut self, position: usize, symbol: u8) {
        self.word.put(position, symbol);
        self.positions.put(self.placed, position as u16);
        self.placed += 1;
    }

    /// Notes that the prefix, which ends at `position`, is a Lyndon word.
    #[inline(always)]
    fn begin_period(&mut self, position: usize) {
        let (state, placed) = (&mut *self.state, self.placed as u16);
        (state.span, state.to_copy, state.period, state.compared) =
            (placed, placed, position as u16 + 1, 0);
    }

    /// Writes the first word, a symbol a step, and places its first one.
    #[inline(always)]
    fn start(&mut self) -> Phase {
        let (n, zeros) = (self.word.len(), self.word.len() - self.density());
        while self.placed < n {
            if !self.spend() {
                return Phase::Start;
            }
            self.word.put(self.placed, (self.placed >= zeros).into());
            if let Some(slot) = self.positions.get_mut(self.placed) {
                *slot = (zeros + self.placed) as u16;
            }
            self.placed += 1;
        }
        if zeros == n {
            (self.placed, self.place.period) = (0, 1);
            return if n == 1 || self.object != Object::Lyndon {
                Phase::Ready
            } else {
                Phase::Done
            };
        }
        self.placed = 1;
        self.begin_period(zeros);
        if self.top == 0 { Phase::Done } else { Phase::Enter }
    }

    /// Returns from calls, parking their symbols, until one can be raised or moved
    /// left, to a position below `limit`. Does that, and gives the position.
    #[inline(always)]
    fn leave(&mut self, mut limit: usize) -> Result<usize, Phase> {
        // A word that was shown from above has calls yet to make for its parked symbols.
        if self.placed < self.density() && limit > self.len_of(self.placed) {
            let raisable = if self.top > 1 { limit.saturating_sub(self.parked()) } else { 0 };
            self.placed += raisable.max(1);
        }
        while let Some(index) = self.placed.checked_sub(1) {
            let position = self.position(index);
            if !self.spend() {
                self.place.limit = limit.min(position + 1) as u16;
                return Err(Phase::Leave);
            }
            let symbol = self.word.at(position);
            if symbol < self.top && position < limit {
                self.word.put(position, symbol + 1);
                return Ok(position);
            }
            self.word.put(position, 0);
            (self.placed, limit) = (index, limit.min(position));
            if limit > self.len_of(index) && (index + 1 < self.density() || self.is_open()) {
                self.push(limit - 1, 1);
                return Ok(limit - 1);
            }
            self.push(self.parked(), 1);
            self.placed = index;
        }
        Err(Phase::Done)
    }

    /// Makes first calls, until one reaches a word or a dead end.
    #[inline(always)]
    fn descend(&mut self, sink: &mut impl Sink, is_ready: bool) -> Bottom {
        let n = self.word.len();
        loop {
            if is_ready {
                break;
            }
            if !self.spend() {
                return Bottom::Pause(Phase::Enter);
            }
            let (span, period) = (usize::from(self.state.span), usize::from(self.state.period));
            let (len, parked) = (self.len_of(self.placed), self.parked());
            let source = self.position(self.placed - span);
            let due = source.saturating_add(period);
            let left = self.density() - self.placed;
            if span == self.placed && due <= parked && left > 0 {
                if due == parked && self.top == 1 && !sink.watches(len - 1) {
                    // A tie in zeros: the parked ones must outlast the first run of ones.
                    if self.position(left - 1) >= source + left {
                        return Bottom::Word(n);
                    } else if self.is_open() {
                        return Bottom::Word(period);
                    }
                }
                if let Some(bottom) = self.refute(len) {
                    return bottom;
                }
            }
            if left == 0 {
                let is_periodic = span < self.placed;
                if due < n {
                    // Its later siblings are greater, and leave no fewer zeros.
                    return Bottom::Cut(if is_periodic {
                        len
                    } else {
                        self.len_of(self.placed - 1)
                    });
                } else if is_periodic
                    && !self.is_open()
                    && (self.state.to_copy != self.state.span || self.object == Object::Lyndon)
                {
                    return Bottom::Cut(n);
                }
            }
            if sink.watches(len - 1) {
                match sink.node(&Node::new(self.word.upto(len), self.positions.upto(self.placed))) {
                    Verdict::Keep => {}
                    Verdict::Cut(len) => return Bottom::Cut(len),
                    Verdict::Pause => return Bottom::Pause(Phase::Enter),
                }
            }
            if left == 0 {
                if len == n {
                    return Bottom::Word(period);
                }
                self.place.period = period as u16;
                break;
            } else if due > parked {
                if !sink.watches(len) {
                    return Bottom::Word(n);
                }
                self.placed += 1;
                self.begin_period(parked);
            } else if due < parked && left == 1 && !self.is_open() {
                return Bottom::Cut(len);
            } else {
                let symbol = self.word.at(source);
                self.word.put(parked, 0);
                self.push(due, symbol);
                let state = &mut *self.state;
                state.to_copy = if state.to_copy == 1 { state.span } else { state.to_copy - 1 };
            }
        }
        // The word ends in zeros, which are a node of their own.
        match sink
            .watches(self.len_of(self.placed))
            .then(|| sink.node(&Node::new(self.word, self.positions)))
        {
            None | Some(Verdict::Keep) => Bottom::Word(self.place.period.into()),
            Some(Verdict::Cut(len)) => Bottom::Cut(len),
            Some(Verdict::Pause) => Bottom::Pause(Phase::Ready),
        }
    }

    /// Compares a Lyndon prefix with the greatest necklace of the symbols left, a
    /// non-zero symbol a step. `None` if it is no greater.
    #[inline(always)]
    fn refute(&mut self, len: usize) -> Option<Bottom> {
        // An open word may need as many more symbols as are placed to close it.
        let nonzero = self.density() - if self.is_open() { 0 } else { self.placed };
        let rest = Rest { zeros: self.parked() - len, nonzero, top: self.top };
        loop {
            let index = usize::from(self.state.compared);
            let position = self.position(index);
            match rest.against_greatest(index + 1, position) {
                Ordering::Greater => return Some(Bottom::Cut(self.len_of(self.placed - 1))),
                Ordering::Equal
                    if self.word.at(position) == self.top && index + 1 < self.placed => {}
                _ => return None,
            }
            self.state.compared += 1;
            if !self.spend() {
                return Some(Bottom::Pause(Phase::Enter));
            }
        }
    }
}

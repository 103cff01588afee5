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
//!
//! This file takes any step, one at a time. A [sprint](super::sprint) takes the common ones.

use core::cmp::Ordering;

use super::stepwise::{self, Entered, Stepwise};
use super::{Erased, Head, Machine, Phase, Place, Shape, Sink};
use crate::constraint::Rest;
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::support::step::Step;

#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    /// Whether there has been a dead end since the last word or refusal.
    pub is_stalled: bool,
    pub density: u16,
    /// The non-zero symbols in the prefix. At the start, the symbols written.
    pub placed: u16,
    /// The non-zero symbols in the longest Lyndon prefix, and its length.
    pub span: u16,
    pub period: u16,
    /// The non-zero symbols found level with those of the greatest completion.
    pub compared: u16,
}

impl State {
    #[inline]
    pub fn new(density: usize) -> Self {
        Self {
            is_stalled: false,
            density: density as u16,
            placed: 0,
            span: 0,
            period: 0,
            compared: 0,
        }
    }

    pub fn restart(&mut self) {
        *self = Self::new(self.density.into());
    }
}

struct GenFix<'a> {
    shape: &'a Shape,
    place: &'a mut Place,
    state: &'a mut State,
    word: &'a mut [u8],
    /// One for each non-zero symbol, placed or parked.
    positions: &'a mut [u16],
}

/// On a microcontroller it shares the stack frame of its caller.
#[cfg_attr(necklace_table, inline(never))]
#[cfg_attr(not(necklace_table), inline(always))]
pub(super) fn run(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    run_with(machine, sink, budget)
}

#[inline(always)]
pub(super) fn run_with(machine: &mut Machine, sink: &mut impl Sink, budget: u32) -> Step<()> {
    let Head { place, state: super::State::GenFix(state), shape, .. } = &mut *machine.head else {
        return Step::Done;
    };
    let (word, positions) =
        (machine.bytes.upto_mut(shape.len()), machine.cells.upto_mut(state.density.into()));
    stepwise::run(&mut GenFix { shape, place, state, word, positions }, sink, budget)
}

impl GenFix<'_> {
    fn placed(&self) -> usize {
        self.state.placed.into()
    }

    fn left(&self) -> usize {
        self.positions.len() - self.placed()
    }

    fn is_open(&self) -> bool {
        self.shape.object == Object::Prenecklaces
    }

    /// The length of the prefix that ends in the `count`th non-zero symbol.
    #[cfg_attr(not(necklace_table), inline(never))]
    fn len_of(&self, count: usize) -> usize {
        self.positions.get(count.wrapping_sub(1)).map_or(0, |&last| usize::from(last) + 1)
    }

    /// Where the first parked symbol is.
    fn parked(&self) -> usize {
        self.word.len() - self.left()
    }

    /// Where the period has the next non-zero symbol to copy.
    fn source(&self) -> usize {
        self.len_of(self.placed() + 1 - usize::from(self.state.span)) - 1
    }

    /// Moves a non-zero symbol, and gives it a value.
    #[cfg_attr(not(necklace_table), inline(never))]
    fn shift(&mut self, index: usize, position: usize, symbol: u8) {
        if let Some(slot) = self.positions.get_mut(index) {
            self.word.put(core::mem::replace(slot, position as u16).into(), 0);
            self.word.put(position, symbol);
        }
    }

    /// Notes that the prefix, which ends at `position`, is a Lyndon word.
    fn begin_period(&mut self, position: usize) -> Phase {
        self.place.changed = self.place.changed.min(position as u16);
        (self.state.span, self.state.period, self.state.compared) =
            (self.state.placed, position as u16 + 1, 0);
        Phase::Enter
    }

    /// The word's parked symbols have calls yet to make: in a binary word, only the first.
    fn reach_word(&mut self, period: usize) -> Phase {
        (self.place.period, self.state.is_stalled) = (period as u16, false);
        if self.left() > 0 {
            self.state.placed =
                if self.shape.top > 1 { self.state.density } else { self.state.placed + 1 };
        }
        Phase::Ready
    }

    fn dead_end(&mut self) -> Phase {
        self.state.is_stalled = true;
        self.place.limit = self.shape.n;
        Phase::Leave
    }

    /// Whether a word that copies its period to the end is listed. A Cortex-M0 cannot
    /// divide, and this is smaller than the routine that it would link.
    fn is_repeated(&self) -> bool {
        let span = usize::from(self.state.span);
        let left = (0..16).rev().fold(self.positions.len(), |left, shift| {
            if left >> shift >= span { left - (span << shift) } else { left }
        });
        left == 0 && self.shape.object == Object::Necklaces
    }

    /// The length of the prefix.
    fn len(&self) -> usize {
        self.len_of(self.placed())
    }
}

impl Stepwise for GenFix<'_> {
    fn place(&mut self) -> &mut Place {
        self.place
    }

    fn word(&self) -> (&[u8], Option<&[u16]>) {
        (self.word, Some(self.positions))
    }

    fn node_len(&self) -> (usize, usize) {
        (self.len(), self.placed())
    }

    /// Writes one symbol of the first word. With the last, it places the first one.
    #[inline(always)]
    fn start(&mut self) -> Phase {
        let (n, at) = (self.word.len(), self.placed());
        let zeros = n - self.positions.len();
        self.word.put(at, (at >= zeros).into());
        if let Some(slot) = self.positions.get_mut(at.wrapping_sub(zeros)) {
            *slot = at as u16;
        }
        self.state.placed += 1;
        if at + 1 < n {
            return Phase::Start;
        }
        self.state.placed = (zeros < n).into();
        match zeros == n {
            true if n == 1 || self.shape.object != Object::Lyndon => self.reach_word(1),
            false if self.shape.top > 0 => self.begin_period(zeros),
            _ => Phase::Done,
        }
    }

    /// Raises the last symbol or moves it left, or else parks it and returns from its call.
    #[inline(always)]
    fn leave(&mut self) -> Phase {
        let Some(index) = self.placed().checked_sub(1) else { return Phase::Done };
        let (position, floor, limit) =
            (self.len() - 1, self.len_of(index), usize::from(self.place.limit));
        let (mut target, mut symbol) = (position, self.word.at(position));
        if symbol >= self.shape.top || position >= limit {
            // The last symbol of a necklace stays at the end.
            if position.min(limit) <= floor || (self.left() == 0 && !self.is_open()) {
                self.shift(index, self.parked() - 1, 1);
                (self.state.placed, self.place.limit) = (index as u16, limit.min(floor) as u16);
                return Phase::Leave;
            }
            (target, symbol) = (position.min(limit) - 1, 0);
        }
        self.shift(index, target, symbol + 1);
        self.begin_period(target)
    }

    /// Compares a Lyndon prefix with the greatest necklace of the symbols left, a
    /// non-zero symbol a step.
    #[inline(always)]
    fn enter(&mut self) -> Entered {
        let (placed, len, index) = (self.placed(), self.len(), usize::from(self.state.compared));
        let zeros = self.parked() - len;
        // A tie with the leading zeros is left to `extend`, until that meets a dead end.
        let tests_ties = self.state.is_stalled && self.left() > 0;
        let is_doubtful = zeros + usize::from(tests_ties) >= self.len_of(1);
        if self.state.span == self.state.placed && is_doubtful {
            // An open word may need as many more symbols as are placed to close it.
            let nonzero =
                if self.is_open() && self.left() > 0 { self.positions.len() } else { self.left() };
            let (position, top) = (self.len_of(index + 1) - 1, self.shape.top);
            match (Rest { zeros, nonzero, top }).against_greatest(index + 1, position) {
                // Its later siblings are greater, and leave no fewer zeros.
                Ordering::Greater => return Entered::Dead(self.len_of(placed - 1)),
                Ordering::Equal if self.word.at(position) == top && index + 1 < placed => {
                    self.state.compared += 1;
                    return Entered::Undecided;
                }
                Ordering::Less | Ordering::Equal => self.state.compared = 0,
            }
        }
        Entered::Alive(len - 1)
    }

    fn note_refusal(&mut self) {
        self.state.is_stalled = false;
    }

    #[inline(always)]
    fn extend(&mut self, is_watched: bool) -> Phase {
        let (n, left, parked) = (self.word.len(), self.left(), self.parked());
        let (source, period) = (self.source(), usize::from(self.state.period));
        let due = source.saturating_add(period);
        if left == 0 {
            return if due < n { self.dead_end() } else { self.reach_word(period) };
        }
        if !is_watched
            && self.shape.top == 1
            && due == parked
            && self.state.span == self.state.placed
        {
            // A tie in zeros: the parked ones must outlast the first run of ones.
            if self.len_of(left) > source + left {
                return self.reach_word(n);
            } else if self.is_open() {
                return self.reach_word(period);
            }
        }
        let closes = left == 1 && !self.is_open();
        if due > parked && !is_watched {
            return self.reach_word(n);
        } else if due < parked && closes {
            return self.dead_end();
        }
        self.state.placed += 1;
        if due > parked {
            return self.begin_period(parked);
        }
        self.shift(self.placed() - 1, due, self.word.at(source));
        if closes && !self.is_repeated() { self.dead_end() } else { Phase::Enter }
    }
}

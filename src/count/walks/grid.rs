//! The tally's side of a walk: what is left of it and of the length, as a point in a box.
//!
//! The box has an axis for each tracked counter, and an outermost one for the length. If no
//! symbol takes more than 1, that axis counts only the symbols that take nothing, which leaves
//! no point unused: a density of 3 in ten symbols is a box of 4 by 8 points.
//!
//! Every symbol leads to a later point, so one sweep in order counts all walks. It keeps only
//! the points that a step can reach from where it is, in a ring.

use crate::constraint::{AnyTally, Tally};
use crate::error::{Error, ensure};
use crate::spec::Spec;
use crate::support::natural::{Exact, Natural};
use crate::support::slots::Slots;

/// What a symbol takes from the room, and how many points on that is: 0 if it never fits.
pub(super) type Size = [u16; 6];

/// The box of the strings that give a word when repeated `times` times.
#[derive(Clone, Copy)]
pub(super) struct Axes<'a> {
    tally: AnyTally<'a>,
    implied: Option<usize>,
    n: u32,
    k: usize,
    times: u32,
    /// How many symbols of a word take nothing, if that is what the outermost axis counts.
    untallied: Option<u32>,
}

#[derive(Clone, Copy)]
struct Axis {
    counter: Option<usize>,
    total: u32,
    shift: u32,
    stride: u64,
}

impl Axis {
    /// The position of the bit above its field.
    fn guard(self) -> u32 {
        self.shift + (u32::BITS - self.total.leading_zeros())
    }

    fn points(self) -> u64 {
        self.stride.saturating_mul(u64::from(self.total) + 1)
    }
}

impl<'a> Axes<'a> {
    /// Fails if the box is too large to address.
    pub fn of(spec: &Spec<'a>) -> Result<Self, Error> {
        let (tally, n, k) = (AnyTally::of(spec), spec.n as u32, spec.k);
        let mut axes = Self { tally, implied: tally.implied(), n, k, times: 1, untallied: None };
        if (0..k).filter_map(|symbol| tally.cost(symbol as u8)).all(|cost| cost.amount <= 1) {
            axes.untallied = axes.tracked().try_fold(n, |left, (_, total)| left.checked_sub(total));
        }
        let fits = |axis: Axis| axis.guard() < u64::BITS && axis.stride < 1 << 30;
        ensure(axes.iter().all(fits), Error::TooLarge).map(|()| axes)
    }

    pub fn scaled(self, times: usize) -> Self {
        Self { times: times as u32, ..self }
    }

    fn tracked(self) -> impl Iterator<Item = (usize, u32)> {
        let counters = (0..self.tally.counters()).filter(move |&c| Some(c) != self.implied);
        counters.map(move |counter| (counter, self.tally.total(counter))).filter(|axis| axis.1 > 0)
    }

    /// From the innermost out.
    fn iter(self) -> impl Iterator<Item = Axis> {
        let inner = self.tracked().map(|(counter, total)| (Some(counter), total));
        let all = inner.chain([(None, self.untallied.unwrap_or(self.n))]);
        all.scan((0, 1), move |(shift, stride), (counter, total)| {
            let total = total.checked_div(self.times)?;
            let axis = Axis { counter, total, shift: *shift, stride: *stride };
            (*shift, *stride) = (axis.guard() + 1, axis.points());
            Some(axis)
        })
    }

    /// At most how many symbols of a word take from a tracked counter; all if there is none.
    pub fn tallied(self) -> u32 {
        self.n - self.untallied.filter(|&untallied| untallied < self.n).unwrap_or(0)
    }

    pub fn points(self) -> u64 {
        self.iter().last().map_or(1, Axis::points)
    }

    /// What the symbol takes from the room and how many points on that is, if it can fit.
    fn size(self, symbol: u8) -> Option<(u64, u64)> {
        let cost = self.tally.cost(symbol)?;
        let amount = if Some(cost.counter) == self.implied { 0 } else { cost.amount };
        let (mut taken, mut offset, mut is_paid) = (0, 0, amount == 0);
        for axis in self.iter() {
            let steps = match axis.counter {
                Some(counter) if counter == cost.counter => amount,
                Some(_) => 0,
                None => (self.untallied.is_none() || amount == 0).into(),
            };
            (steps <= axis.total).then_some(())?;
            is_paid |= axis.counter == Some(cost.counter);
            taken += u64::from(steps) << axis.shift;
            offset += u64::from(steps) * axis.stride;
        }
        is_paid.then_some((taken, offset))
    }

    /// The points in the ring of a sweep whose steps have at most `symbols` symbols.
    pub fn ring(self, symbols: usize) -> u64 {
        let sizes = (0..self.k).filter_map(|symbol| self.size(symbol as u8));
        let longest = sizes.map(|(_, offset)| offset).max().unwrap_or(0);
        self.points().min(longest * symbols as u64 + 1)
    }

    /// `sizes` has an entry for each symbol.
    pub fn grid(self, sizes: &mut [Size]) -> Grid<'_> {
        for (symbol, slot) in sizes.iter_mut().enumerate() {
            let (taken, offset) = self.size(symbol as u8).unwrap_or((0, 0));
            let parts = [taken, taken >> 16, taken >> 32, taken >> 48, offset, offset >> 16];
            *slot = parts.map(|part| part as u16);
        }
        let (goal, guards) = self.iter().fold((0, 0), |(goal, guards), axis| {
            (goal | u64::from(axis.total) << axis.shift, guards | 1 << axis.guard())
        });
        Grid { sizes, goal, guards, points: self.points() }
    }
}

/// A point of the box.
#[derive(Clone, Copy)]
pub(super) struct Point {
    /// What is left on each axis, in a field of bits with a clear guard bit above it.
    room: u64,
    /// How many points on it is from where the count began: see [`Grid::start`].
    offset: usize,
}

impl Point {
    /// Whether a walk that comes here is complete.
    pub fn is_end(self) -> bool {
        self.room == 0
    }

    /// From a table with a row for each point, the row for the walks that take just what is
    /// left here.
    pub fn rest<T>(self, table: &[T], width: usize) -> Option<&[T]> {
        let end = table.len().checked_sub(self.offset * width)?;
        table.get(end.checked_sub(width)?..end)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Grid<'a> {
    sizes: &'a [Size],
    goal: u64,
    guards: u64,
    points: u64,
}

impl Grid<'_> {
    /// The first point. Offsets count from it, but in a sweep from the point that it is at.
    pub fn start(&self) -> Point {
        Point { room: self.goal, offset: 0 }
    }

    /// The point after a string, if there is room for it.
    pub fn after_all(&self, string: &[u8]) -> Option<Point> {
        string.iter().try_fold(self.start(), |point, &symbol| self.after(point, symbol))
    }

    pub fn is_start(&self, point: Point) -> bool {
        point.room == self.goal
    }

    /// The point after one more symbol, if there is room for it.
    #[inline(always)]
    pub fn after(&self, point: Point, symbol: u8) -> Option<Point> {
        let [a, b, c, d, low, high] = self.sizes.get(usize::from(symbol))?.map(u64::from);
        let (taken, offset) = (a | b << 16 | c << 32 | d << 48, (low | high << 16) as usize);
        let room = ((point.room | self.guards) - taken) ^ self.guards;
        (room & self.guards == 0 && offset > 0)
            .then(|| Point { room, offset: point.offset + offset })
    }

    /// The room at the next point: one less on the innermost axis that has any, and all of
    /// those inside it.
    fn next(&self, room: u64) -> u64 {
        let guards_below = self.guards & !room & (room - 1);
        let inside = u64::MAX.checked_shr(guards_below.leading_zeros()).unwrap_or(0);
        (room - inside - 1) | (self.goal & inside)
    }

    /// Passes each point but the end to `spread`, with its index and its row: the number of walks
    /// that come there in each of `states` states. `ring` holds the first row, and zeros. If it
    /// has a row for every point, they are all left in it.
    pub fn sweep<T: Natural>(
        &self,
        ring: &mut [T],
        states: usize,
        mut spread: impl FnMut(Point, usize, &[T], &mut Later<T>) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let wraps = (ring.len() as u64) < self.points.saturating_mul(states as u64);
        let (mut room, mut index, mut at, zero) = (self.goal, 0_usize, 0, T::of(0));
        while room > 0 {
            let (wrapped, rest) = ring.halves(at);
            let (row, ahead) = rest.halves(states);
            if row.iter().any(|walks| *walks != zero) {
                let later = &mut Later { ahead, wrapped, states };
                spread(Point { room, offset: 0 }, index, row, later)?;
                if wraps {
                    row.iter_mut().try_for_each(Exact::clear)?;
                }
            }
            at = if ahead.is_empty() { 0 } else { at + states };
            (room, index) = (self.next(room), index.wrapping_add(1));
        }
        Ok(())
    }
}

/// The rows of the points that a sweep has yet to pass.
pub(super) struct Later<'a, T> {
    ahead: &'a mut [T],
    wrapped: &'a mut [T],
    states: usize,
}

impl<T: Natural> Later<'_, T> {
    /// Counts `walks` more, each in so many `ways`, that come to a point in a state.
    #[inline(always)]
    pub fn add(&mut self, point: Point, state: usize, walks: &T, ways: usize) -> Result<(), Error> {
        let index = (point.offset - 1) * self.states + state;
        let slot = match index.checked_sub(self.ahead.len()) {
            None => self.ahead.get_mut(index),
            Some(index) => self.wrapped.get_mut(index),
        };
        slot.ok_or(Error::Storage)?.gain(walks, ways)
    }
}

//! Chord diagrams up to rotation, as necklaces of clockwise distances. Choosing
//! the distance at one end of a chord fixes the symbol at the other.

use crate::constraint::rule::{Prefix, Supply};
use crate::machine::Phase;
use crate::machine::walk::Walk;
use crate::support::slots::Slots;
use crate::support::step::Budget;

pub(in crate::machine) struct Chord<'a> {
    /// For each point, the symbol that an earlier point has fixed there, or 0.
    pub fixed: &'a mut [u8],
    /// A bit for each point that is fixed, if there are few enough to sprint.
    pub far_ends: u32,
}

impl Chord<'_> {
    /// The most points of a diagram that can sprint.
    pub(crate) const MOST_POINTS: usize = 32;

    #[inline]
    fn fix(&mut self, point: usize, symbol: u8) {
        self.fixed.put(point, symbol);
        self.far_ends ^= 1 << (point % Self::MOST_POINTS);
    }

    /// The walk's common steps for a sink that watches nothing, a chord a step: the far ends are
    /// passed over, and a mask gives the free distances. False if it leaves the next
    /// step to the walk, and `None` for an index that cannot occur.
    #[inline(always)]
    pub fn sprint(mut self, walk: Walk, budget: &mut impl Budget) -> Option<bool> {
        let Walk { shape, place, state, word, .. } = walk;
        let (n, mut depth) = (word.len(), usize::from(state.depth));
        let mut changed = usize::from(place.changed);
        // A far end's symbol must be no less than the first.
        let (points, allowed) =
            (u64::MAX >> (64 - n), u64::MAX >> (63 - n + usize::from(*word.first()?)));
        let free = |far_ends: u32, point: usize, least: u8| {
            ((points & !u64::from(far_ends)) >> point & allowed) >> least << least
        };
        // The word holds the far ends too, so that a run of them can be passed at once.
        for (point, slot) in word.iter_mut().enumerate().skip(depth) {
            *slot = *self.fixed.get(point)?;
        }
        // No far end before this point has the first symbol.
        let wrapping = n + 1 - usize::from(*word.first()?);
        let is_at_word = 'search: loop {
            let point = (!u64::from(self.far_ends) & ((1 << depth) - 1) | 1).ilog2() as usize;
            if point == 0 || !budget.spend() {
                break false;
            }
            depth = point;
            let old = *word.get(depth)?;
            self.fix(depth + usize::from(old), 0);
            let (mut distances, mut least, mut period) =
                (free(self.far_ends, depth, old + 1), old, 0);
            changed = changed.min(depth);
            while distances != 0 {
                let mut symbol = distances.trailing_zeros() as u8;
                let far = depth + usize::from(symbol);
                self.fix(far, n as u8 - symbol);
                (*word.get_mut(depth)?, *word.get_mut(far)?) = (symbol, n as u8 - symbol);
                while symbol >= least {
                    depth += 1;
                    if symbol > least {
                        let run = (u64::from(self.far_ends) >> depth).trailing_ones() as usize;
                        depth = depth.max(wrapping.min(depth + run));
                        period = depth;
                    }
                    let Some(&fixed) = self.fixed.get(depth) else {
                        if shape.lists(period) {
                            place.period = period as u16;
                            break 'search true;
                        }
                        continue 'search;
                    };
                    (symbol, least) = (fixed, *word.get(depth - period)?);
                }
                distances = if symbol == 0 { free(self.far_ends, depth, least) } else { 0 };
            }
        };
        place.phase = if is_at_word { Phase::Shown } else { Phase::Leave };
        (place.limit, place.changed, state.depth, state.supply) =
            (depth as u16, changed as u16, depth as u16, self.far_ends);
        Some(is_at_word)
    }
}

impl Supply for Chord<'_> {
    fn start(&mut self) {
        self.fixed.fill(0);
        self.far_ends = 0;
    }

    fn paused(&self) -> u32 {
        self.far_ends
    }

    /// Chords have no descending order.
    fn greatest(&self, _: &[u8], _: u8) -> Option<u8> {
        None
    }

    #[inline]
    fn least(&self, prefix: &[u8], low: u8) -> Option<u8> {
        let (points, point) = (self.fixed.len(), prefix.len());
        let fixed = self.fixed.at(point);
        if fixed != 0 {
            return (fixed >= low).then_some(fixed);
        }
        // The far end's symbol must be no less than the first of the word.
        let longest = prefix.first().map_or(points / 2, |&first| points - usize::from(first));
        (usize::from(low.max(1))..(longest + 1).min(points - point))
            .find(|&distance| self.fixed.at(point + distance) == 0)
            .map(|distance| distance as u8)
    }

    #[inline]
    fn take(&mut self, prefix: Prefix) -> bool {
        let (point, distance) = (prefix.len() - 1, usize::from(prefix.last()));
        if self.fixed.at(point) == 0 {
            self.fix(point + distance, (self.fixed.len() - distance) as u8);
        }
        true
    }

    #[inline]
    fn give_back(&mut self, point: usize, distance: u8) {
        if self.fixed.at(point) == 0 {
            self.fix(point + usize::from(distance), 0);
        }
    }

    fn can_complete(&mut self, _: Prefix) -> bool {
        true
    }

    fn greatest_rest(&self, _: usize, _: usize) -> u8 {
        u8::MAX
    }

    fn left(&self, _: usize) -> u32 {
        0
    }
}

//! Chord diagrams up to rotation, as necklaces of clockwise distances. Choosing
//! the distance at one end of a chord fixes the symbol at the other.

use crate::constraint::rule::{Prefix, Supply};
use crate::support::slots::Slots;

pub(in crate::machine) struct Chord<'a> {
    /// For each point, the symbol that an earlier point has fixed there, or 0.
    pub fixed: &'a mut [u8],
}

impl Supply for Chord<'_> {
    fn start(&mut self) {
        self.fixed.fill(0);
    }

    fn paused(&self) -> u32 {
        0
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
    fn take(&mut self, prefix: &Prefix) -> bool {
        let point = prefix.len() - 1;
        if self.fixed.at(point) == 0 {
            let distance = usize::from(prefix.symbols.at(point));
            self.fixed.put(point + distance, (self.fixed.len() - distance) as u8);
        }
        true
    }

    #[inline]
    fn give_back(&mut self, point: usize, distance: u8) {
        if self.fixed.at(point) == 0 {
            self.fixed.put(point + usize::from(distance), 0);
        }
    }

    fn can_complete(&mut self, _: &Prefix) -> bool {
        true
    }

    fn left(&self, _: usize) -> u32 {
        0
    }
}

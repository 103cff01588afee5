//! Chord diagrams up to rotation, as necklaces of clockwise distances. Choosing
//! the distance at one end of a chord fixes the symbol at the other.

use crate::generator::walk::{Choice, Node, Rule};
use crate::support::slots::Slots;

pub(in crate::generator) struct Chord<'a> {
    /// For each point, the symbol that an earlier point has fixed there, or 0.
    pub fixed: &'a mut [u8],
}

impl Rule for Chord<'_> {
    fn start(&mut self) {
        self.fixed.fill(0);
    }

    #[inline(always)]
    fn pick(&self, prefix: &[u8], _: usize, choice: Choice) -> Option<u8> {
        let (points, point) = (self.fixed.len(), prefix.len());
        let fixed = self.fixed.at(point);
        if fixed != 0 {
            return choice.contains(fixed).then_some(fixed);
        }
        // The far end's symbol must be no less than the first of the word.
        let longest = prefix.first().map_or(points / 2, |&first| points - usize::from(first));
        (usize::from(choice.low.max(1))..(longest + 1).min(points - point))
            .find(|&distance| self.fixed.at(point + distance) == 0)
            .map(|distance| distance as u8)
    }

    #[inline(always)]
    fn push(&mut self, node: &Node) -> bool {
        let point = node.prefix.len() - 1;
        if self.fixed.at(point) == 0 {
            let distance = usize::from(node.prefix.at(point));
            self.fixed.put(point + distance, (self.fixed.len() - distance) as u8);
        }
        true
    }

    #[inline(always)]
    fn pop(&mut self, point: usize, distance: u8) {
        if self.fixed.at(point) == 0 {
            self.fixed.put(point + usize::from(distance), 0);
        }
    }
}

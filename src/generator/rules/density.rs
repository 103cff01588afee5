//! A fixed density a symbol at a time, for the families and the order that
//! GenFix does not cover.

use core::cmp::Ordering;

use crate::generator::density::against_christoffel;
use crate::generator::state::Head;
use crate::generator::walk::{Choice, Node, Rule};
use crate::spec::Object;
use crate::support::slots::Slots;

pub(in crate::generator) struct FixedDensity {
    zeros: usize,
    density: usize,
    top: u8,
    /// Whether the words are prenecklaces, which need not close.
    open: bool,
}

impl FixedDensity {
    pub fn new(head: &Head) -> Self {
        let density = usize::from(head.size);
        let open = head.object == Object::Prenecklaces;
        Self { zeros: head.len() - density, density, top: head.top, open }
    }

    /// Whether so many zeros and other symbols can end a necklace that starts with a Lyndon word.
    #[inline(always)]
    fn can_close(&self, node: &Node, (zeros, ones): (usize, usize)) -> bool {
        for (index, &position) in node.positions.iter().enumerate().filter(|_| zeros > 0) {
            match against_christoffel(index + 1, position.into(), ones, ones + zeros) {
                Ordering::Equal if node.prefix.at(position.into()) == self.top => {}
                order => return order != Ordering::Greater,
            }
        }
        true
    }
}

impl Rule for FixedDensity {
    #[inline(always)]
    fn pick(&self, prefix: &[u8], nonzero: usize, mut choice: Choice) -> Option<u8> {
        if nonzero == self.density {
            choice.high = 0;
        }
        if prefix.len() - nonzero == self.zeros {
            choice.low = choice.low.max(1);
        }
        choice.first()
    }

    #[inline(always)]
    fn push(&mut self, node: &Node) -> bool {
        let placed = node.positions.len();
        let zeros = self.zeros + placed - node.prefix.len();
        if node.period < node.prefix.len() {
            return true;
        }
        // A prenecklace is a necklace followed by part of its own start.
        let mut ending = node.prefix.iter().filter(|_| self.open);
        let mut left = (zeros, self.density - placed);
        while !self.can_close(node, left) {
            left = match (ending.next(), left) {
                (Some(0), (zeros, ones)) => (zeros - 1, ones),
                (Some(_), (zeros, ones @ 1..)) => (zeros, ones - 1),
                _ => return false,
            };
        }
        true
    }
}

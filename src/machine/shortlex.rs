//! Shortlex order: the walk for Lyndon words of length 1, then of 2, and so on.
//!
//! Each length has a tree of its own, so a prefix names a place only with its length.

use super::{Erased, Machine, walks};
use crate::spec::Order;
use crate::support::step::Step;

/// A run ends as pending at the start of each length, which stops a seek there.
#[inline(never)]
pub(super) fn run(machine: &mut Machine, sink: &mut Erased, budget: u32) -> Step<()> {
    match walks::necklaces(machine, sink, budget) {
        Step::Done => {
            machine.finish_length();
            machine.phase().step()
        }
        step => step,
    }
}

impl Machine<'_> {
    /// In shortlex order, the length that is being listed.
    pub fn length(&self) -> Option<u16> {
        (self.shape().order == Order::Shortlex).then_some(self.head.length)
    }

    /// Leaves the whole tree. In shortlex order that of the next length may follow.
    pub fn finish_length(&mut self) {
        // One symbol makes no longer Lyndon word.
        if self.head.length < self.shape().n && self.shape().top > 0 {
            self.head.length += 1;
            self.restart();
        } else {
            self.finish();
        }
    }

    /// In shortlex order, chooses the length in which a restart or a seek starts.
    pub fn choose_length(&mut self, length: usize) {
        if self.length().is_some() {
            self.head.length = length.min(self.shape().len()).max(1) as u16;
        }
    }
}

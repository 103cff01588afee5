//! Short binary words with a density, packed, for lists too small for a table.
//!
//! This is the density machine in a register: the next word with as many ones is
//! usually the next necklace. It has no test for dead subtrees, hence the bound on n.

use super::density;
use super::state::{Machine, Phase};
use crate::arith::divides;
use crate::packed::{pack, unpack};
use crate::slots::Slots;
use crate::spec::Object;

const LONGEST: u16 = 24;
/// Fewer words would not pay for bringing the machine up to date afterwards.
const LEAST_ROOM: usize = 64;

pub(super) fn suits(machine: &Machine, room: usize) -> bool {
    let head = &*machine.head;
    head.slides && head.n <= LONGEST && (2..head.n).contains(&head.size) && room >= LEAST_ROOM
}

/// The least necklace above `word` that has as many ones.
#[inline(always)]
fn successor(mut word: u32, n: u32, takes_periodic: bool) -> Option<u32> {
    loop {
        // The last one stays. The run before it sends its first one left, and the rest are parked.
        let movable = word & !1;
        let prefix = movable + (movable & movable.wrapping_neg());
        let after = prefix.trailing_zeros();
        if prefix >> (n - 1) != 0 {
            return None;
        }
        let parked = after - movable.trailing_zeros();
        word = prefix | ((1 << parked) - 1);
        if after - parked < prefix.leading_zeros() - (32 - n) {
            return Some(word);
        }
        let period = n - after;
        let mut extension = prefix;
        let mut copied = period;
        while copied < n {
            extension |= extension >> copied;
            copied *= 2;
        }
        // Raise the parked ones, first to last, until the word is no less than the extension.
        let (mut wanted, mut left) = (extension ^ prefix, parked);
        word = prefix;
        while left > 1 && wanted >= 1 << left {
            let highest = 1 << (wanted | 1).ilog2();
            (word, wanted, left) = (word | highest, wanted ^ highest, left - 1);
        }
        word |= (1 << left) - 1;
        if word > extension
            || (word == extension && takes_periodic && divides(period as usize, n as usize))
        {
            return Some(word);
        }
    }
}

pub(super) fn fill(machine: &mut Machine, out: &mut [u64]) -> usize {
    let (n, takes_periodic) = (u32::from(machine.head.n), machine.head.object == Object::Necklaces);
    let mut next = match machine.head.phase {
        Phase::Start => Some((1 << machine.head.size) - 1),
        _ => machine.next().then(|| pack(machine.word, 1) as u32),
    };
    let mut filled = 0;
    while let Some(word) = next {
        out.put(filled, word.into());
        filled += 1;
        if filled == out.len() {
            machine.seek_past(density::run, &unpack(word.into(), n as usize, 1));
            return filled;
        }
        next = successor(word, n, takes_periodic);
    }
    machine.head.finish();
    filled
}

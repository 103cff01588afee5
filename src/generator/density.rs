//! Fixed density in lexicographic order: GenFix from Ruskey and Sawada, *An
//! efficient algorithm for generating necklaces with fixed density*.
//!
//! The stack is the paper's array `a` of non-zero positions, here from 0; its
//! `b` is read from the word. `count` is t, `span` is p and `period` is `a[p]`.
//! Only a node's first child inherits its period, so nothing else is stacked.
//!
//! Invariant: the non-zero symbols not yet placed are *parked*, as 1s at the
//! right end. The word is therefore always the least with its prefix and
//! density, and is very often the next necklace as it stands. That keeps dense
//! binary words at constant amortized time: their last zero moves through the
//! parked 1s in one step a word.
//!
//! Prenecklaces may end in zeros. They are *open*: an extra non-zero symbol is
//! imagined at position n. Every step takes constant time.

use core::cmp::Ordering;

use super::Step;
use super::state::{Head, Machine, Phase};
use crate::spec::Object;
use crate::support::slots::Slots;

/// Compares the `nth` non-zero position of a prefix (from 1) with that of the
/// Christoffel word with `ones` ones in `len` symbols, in the order of words.
///
/// That word is the greatest necklace of its density, and a Lyndon prefix can
/// be completed by such symbols exactly when it is no greater.
#[inline(always)]
pub(super) fn against_christoffel(
    nth: usize,
    position: usize,
    ones: usize,
    len: usize,
) -> Ordering {
    let (reached, due) = (position as u32 * ones as u32, nth as u32 * len as u32);
    if reached >= due {
        Ordering::Less
    } else if reached + (ones as u32) < due {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

pub(super) fn run(machine: &mut Machine, mut fuel: u32) -> Step<()> {
    let mut walk = Walk {
        head: &mut *machine.head,
        word: &mut *machine.word,
        positions: &mut *machine.positions,
    };
    while fuel > 0 {
        fuel -= 1;
        let mut phase = walk.head.phase;
        if matches!(phase, Phase::Shown | Phase::Cut) {
            walk.resume();
            phase = Phase::Retreat;
        }
        let period = if phase == Phase::Retreat {
            walk.retreat(&mut fuel)
        } else {
            match phase {
                Phase::Vet => walk.vet(),
                Phase::Extend => walk.extend(),
                Phase::Start => walk.start(),
                Phase::Ready => Some(walk.head.period.into()),
                _ => return Step::Done,
            }
        };
        if let Some(period) = period {
            return walk.head.show(period);
        }
    }
    Step::Pending
}

/// The commonest move between binary necklaces, small enough to inline: slides
/// one 1 to the left. Does nothing if more is needed.
#[inline(always)]
pub(crate) fn slide(head: &mut Head, word: &mut [u8], positions: &mut [u16]) -> bool {
    (head.run > 0 || plan_run(head, positions)) && continue_run(head, word, positions)
}

/// Works out how many slides in a row will each give the next word.
#[inline(always)]
fn plan_run(head: &mut Head, positions: &[u16]) -> bool {
    if head.phase != Phase::Shown || !head.slides {
        return false;
    }
    let last_movable = usize::from(head.size).wrapping_sub(2);
    let index = usize::from(head.count).min(last_movable);
    let Some(&[lead, .., before, moving]) = positions.get(..index.wrapping_add(1)) else {
        return false;
    };
    // The zeros that it leaves behind must stay fewer than the leading ones.
    let gap = head.n - head.size + index as u16 - moving;
    let run = (moving - before - 1).min(lead.saturating_sub(gap + 1));
    if run == 0 {
        return false;
    }
    // After any other 1 has moved, it is the turn of the one after it.
    head.run = if index == last_movable { run } else { 1 };
    (head.count, head.period, head.vetted) = (index as u16 + 1, head.n, 0);
    true
}

/// Makes a slide that has been planned.
#[inline(always)]
pub(crate) fn continue_run(head: &mut Head, word: &mut [u8], positions: &mut [u16]) -> bool {
    let Some(moving) = positions.get_mut(usize::from(head.count).wrapping_sub(1)) else {
        return false;
    };
    let target = moving.wrapping_sub(1);
    let Some([to, from]) = word.get_mut(usize::from(target)..usize::from(target) + 2) else {
        return false;
    };
    (*to, *from, *moving, head.changed) = (1, 0, target, target);
    head.run -= 1;
    true
}

/// Each move returns the period of the word it reaches, if it reaches one.
struct Walk<'a> {
    head: &'a mut Head,
    word: &'a mut [u8],
    positions: &'a mut [u16],
}

impl Walk<'_> {
    #[inline(always)]
    fn density(&self) -> usize {
        self.head.size.into()
    }

    #[inline(always)]
    fn zeros(&self) -> usize {
        self.head.len() - self.density()
    }

    #[inline(always)]
    fn is_open(&self) -> bool {
        self.head.object == Object::Prenecklaces
    }

    #[inline(always)]
    fn position(&self, index: usize) -> usize {
        self.positions.at(index).into()
    }

    #[inline(always)]
    fn place(&mut self, index: usize, position: usize, symbol: u8) {
        self.word.put(position, symbol);
        self.positions.put(index, position as u16);
    }

    /// Parks the symbols one a step, which gives the first word.
    #[inline(always)]
    fn start(&mut self) -> Option<usize> {
        let (index, n, zeros) = (usize::from(self.head.count), self.head.len(), self.zeros());
        if self.head.top == 0 && zeros < n {
            self.head.phase = Phase::Done;
            return None;
        }
        if index < self.density() {
            self.place(index, zeros + index, 1);
            self.head.count += 1;
            return None;
        }
        self.head.count = 0;
        self.head.phase = Phase::Cut;
        let period = if zeros > 0 && zeros < n { n } else { 1 };
        (period == n || self.head.object != Object::Lyndon).then_some(period)
    }

    /// Takes back onto the stack the parked symbols that can still change.
    #[inline(always)]
    fn resume(&mut self) {
        if self.head.phase == Phase::Shown {
            self.head.changed = self.head.n;
        }
        let mut count = usize::from(self.head.count) + 1;
        if self.head.top > 1 {
            count = count.max(usize::from(self.head.limit).saturating_sub(self.zeros()));
        }
        (self.head.count, self.head.run) = (count.min(self.density()) as u16, 0);
        self.head.phase = Phase::Retreat;
    }

    /// Parks symbols until one can be raised or moved left, and does that.
    #[inline(always)]
    fn retreat(&mut self, fuel: &mut u32) -> Option<usize> {
        let (limit, zeros) = (usize::from(self.head.limit), self.zeros());
        while let Some(index) = usize::from(self.head.count).checked_sub(1) {
            let position = self.position(index);
            let symbol = self.word.at(position);
            if symbol < self.head.top && position < limit {
                self.word.put(position, symbol + 1);
                return self.arrive(index, position);
            }
            self.word.put(position, 0);
            let floor = index.checked_sub(1).map_or(0, |before| self.position(before) + 1);
            let bound = position.min(limit);
            if bound > floor && (index + 1 < self.density() || self.is_open()) {
                self.place(index, bound - 1, 1);
                return self.arrive(index, bound - 1);
            }
            self.place(index, zeros + index, 1);
            self.head.count = index as u16;
            *fuel = fuel.checked_sub(1)?;
        }
        self.head.phase = Phase::Done;
        None
    }

    /// The prefix up to `position` is a new Lyndon word. Decides at once, where
    /// the leading run of zeros allows, whether the parked word is in the list.
    #[inline(always)]
    fn arrive(&mut self, index: usize, position: usize) -> Option<usize> {
        self.head.touch(position);
        let (gap, lead) = (self.zeros() + index - position, self.position(0));
        let parked = self.density() - index - 1;
        let period = position + 1;
        if parked == 0 {
            if gap <= lead {
                return Some(period);
            }
            self.abandon();
            return None;
        }
        if gap < lead {
            return Some(self.head.len());
        }
        if gap == lead && self.head.top == 1 {
            // A tie in zeros: the parked 1s must outlast the first run of 1s.
            if self.position(parked - 1) >= lead + parked {
                return Some(self.head.len());
            }
            if self.is_open() {
                return Some(period);
            }
        }
        self.head.period = period as u16;
        self.head.probe = 0;
        self.head.phase = Phase::Vet;
        None
    }

    /// Gives up the current prefix and its later siblings, which are greater
    /// and have no fewer zeros left to place.
    #[inline(always)]
    fn abandon(&mut self) {
        let floor = usize::from(self.head.count).checked_sub(2);
        self.head.limit = floor.map_or(0, |before| self.positions.at(before) + 1);
        self.head.phase = Phase::Retreat;
    }

    /// Compares one more non-zero symbol, numbered by `probe`, with the
    /// greatest necklace of the symbols that are left.
    #[inline(always)]
    fn vet(&mut self) -> Option<usize> {
        let (index, count) = (usize::from(self.head.probe), usize::from(self.head.count));
        let zeros = self.zeros() + count - usize::from(self.head.period);
        // An open word may need up to `count` more symbols to close it.
        let ones = self.density() - if self.is_open() { 0 } else { count };
        let position = self.position(index);
        self.head.probe += 1;
        match against_christoffel(index + 1, position, ones, ones + zeros) {
            Ordering::Greater => self.abandon(),
            Ordering::Equal if self.word.at(position) == self.head.top && index + 1 < count => {}
            _ => {
                (self.head.span, self.head.probe) = (self.head.count, self.head.count);
                self.head.phase = Phase::Extend;
            }
        }
        None
    }

    /// Places one symbol of the periodic extension. `probe` counts down the
    /// symbols left in this repetition, to spare a division.
    #[inline(always)]
    fn extend(&mut self) -> Option<usize> {
        let (index, period) = (usize::from(self.head.count), usize::from(self.head.period));
        let source = self.position(index - usize::from(self.head.span));
        let (due, parked) = (source.saturating_add(period), self.zeros() + index);
        if index == self.density() {
            self.head.phase = Phase::Retreat;
            return (due >= parked).then_some(period);
        }
        if due > parked {
            return Some(self.head.len());
        }
        let closes = index + 1 == self.density() && !self.is_open();
        if closes {
            self.head.phase = Phase::Retreat;
            if due < parked {
                return None;
            }
        }
        let symbol = self.word.at(source);
        self.word.put(parked, 0);
        self.place(index, due, symbol);
        self.head.count += 1;
        self.head.probe -= 1;
        if self.head.probe > 0 {
            return None;
        }
        self.head.probe = self.head.span;
        (closes && self.head.object == Object::Necklaces).then_some(period)
    }
}

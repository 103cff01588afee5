//! The moves between dense binary necklaces, a run of ones at a time where GenFix takes a step
//! for each one.
//!
//! Cut before each zero, a necklace is a necklace of *pieces*, of which the first is the shortest.
//! So Gen applies: lengthen the last piece that can be, by moving the next zero to the right, and
//! copy the period's pieces after it. The last piece takes what is left, and must be longer than
//! the first. In 011|0111|01111111 the last zero has four places to go.

use super::{Head, Machine, Phase, State};
use crate::spec::Object;
use crate::support::slots::{Slots, keep_loop};

/// After so many dead ends, the machine must test for a dead subtree.
const PATIENCE: usize = 16;
const EIGHT_ONES: u64 = u64::from_le_bytes([1; 8]);

/// These are for a shown word of binary GenFix, with at least three zeros. They leave `placed` at
/// the first one after the last zero.
impl Machine<'_> {
    /// Where the last zero is, if `placed` shows that.
    #[inline(always)]
    fn last_zero(&self) -> Option<usize> {
        let State::GenFix(state) = &self.head.state else { return None };
        let index = usize::from(state.placed).wrapping_sub(1);
        let one = usize::from(*self.cells.get(index)?);
        let is_parked = one + usize::from(state.density) == self.shape().len() + index;
        let zero = one.wrapping_sub(1);
        (is_parked && *self.bytes.get(zero)? == 0).then_some(zero)
    }

    /// Where the last zero is, and the last place to which it slides.
    #[inline]
    pub(super) fn range_of_last_zero(&self) -> Option<(usize, usize)> {
        let (position, word) = (self.last_zero()?, self.symbols());
        let stop = word.len().checked_sub(piece_len(word) + 1)?;
        (position < stop).then_some((position, stop))
    }

    /// Notes that the caller has slid the last zero to `position`, and gives where it was.
    #[inline]
    pub(super) fn note_last_zero(&mut self, position: usize) -> usize {
        let State::GenFix(state) = &mut self.head.state else { return position };
        let first = usize::from(state.placed).wrapping_sub(1);
        let old = usize::from(self.cells.at(first)).wrapping_sub(1);
        number(self.cells.after_mut(first).upto_mut(position - old), old);
        state.placed += (position - old) as u16;
        old
    }

    /// Moves to the next word. If it does not, it has set out for it.
    #[inline(always)]
    pub(super) fn move_zeros(&mut self) -> bool {
        self.head.place.phase == Phase::Shown
            && (self.slide_last_zero().is_some() || hop(self.head, self.bytes, self.cells))
    }

    #[inline(always)]
    fn slide_last_zero(&mut self) -> Option<()> {
        let zero = self.last_zero()?;
        let Head { place, state: State::GenFix(state), shape, .. } = &mut *self.head else {
            return None;
        };
        // The first piece must have fewer ones than will be left in the last.
        let left = state.density - state.placed;
        (*self.cells.get(usize::from(left).wrapping_sub(1))? > left).then_some(())?;
        *self.bytes.get_mut(zero..)?.first_chunk_mut()? = [1, 0];
        self.cells.put(usize::from(state.placed) - 1, zero as u16);
        (place.period, place.changed, state.placed) = (shape.n, zero as u16, state.placed + 1);
        Some(())
    }
}

/// Searches for the next word, among those with the same first piece.
#[inline(never)]
fn hop(head: &mut Head, bytes: &mut [u8], cells: &mut [u16]) -> bool {
    let Head { place, state: State::GenFix(state), shape, .. } = head else { return false };
    let (word, positions) = (bytes.upto_mut(shape.len()), cells.upto_mut(state.density.into()));
    let (n, zeros, shortest) = (word.len(), word.len() - positions.len(), piece_len(word));
    // From `end` on the word is all ones, and lacks `lifted` zeros.
    let (mut end, mut lifted, mut changed, mut dead_ends) = (n, 0, n, 0);
    let period = loop {
        let zero = last_zero_in(word.upto(end));
        if zero <= shortest || dead_ends == PATIENCE {
            end = zero + 1 + lifted;
            word.upto_mut(end).after_mut(zero).fill(0);
            (place.limit, state.is_stalled) = (zero as u16 + 1, dead_ends > 0);
            break None;
        }
        word.put(zero, 1);
        (end, lifted, changed) = (zero, lifted + 1, changed.min(zero));
        let period = zero + 1;
        let mut due = period;
        while lifted > 0 && due + lifted * shortest < n {
            word.put(due, 0);
            number(positions.upto_mut(due + lifted - zeros).after_mut(end + lifted - zeros), end);
            (end, lifted) = (due + 1, lifted - 1);
            due += piece_len(word.after(due - period));
        }
        if lifted == 0 && due < n {
            break Some(n);
        }
        let repeats = lifted == 0 && due == n && n.checked_rem(period) == Some(0);
        if repeats && shape.object == Object::Necklaces {
            break Some(period);
        }
        dead_ends += usize::from(end > zero);
    };
    number(positions.after_mut(end - zeros), end);
    (place.changed, state.placed) = (changed as u16, (end - zeros + 1) as u16);
    match period {
        Some(period) => place.period = period as u16,
        None => place.phase = Phase::Leave,
    }
    period.is_some()
}

/// Gives a run of ones its positions, eight at a time.
#[inline(always)]
fn number(positions: &mut [u16], first: usize) {
    let eight_from = |index: usize| {
        [0, 1, 2, 3, 4, 5, 6, 7].map(|nth| ((first + index) as u16).wrapping_add(nth))
    };
    let len = positions.len();
    let Some(last) = positions.last_chunk_mut() else {
        return positions.iter_mut().zip(first..).for_each(|(slot, at)| *slot = at as u16);
    };
    *last = eight_from(len - 8);
    for (index, eight) in positions.as_chunks_mut().0.iter_mut().enumerate() {
        *eight = eight_from(8 * index);
        keep_loop();
    }
}

/// The length of the piece that `symbols` starts with.
#[inline(always)]
fn piece_len(symbols: &[u8]) -> usize {
    let (eights, rest) = symbols.get(1..).unwrap_or_default().as_chunks();
    for (index, &eight) in eights.iter().enumerate() {
        if let zeros @ 1.. = u64::from_le_bytes(eight) ^ EIGHT_ONES {
            return 1 + 8 * index + zeros.trailing_zeros() as usize / 8;
        }
    }
    1 + 8 * eights.len() + rest.iter().take_while(|&&symbol| symbol == 1).count()
}

#[inline(always)]
fn last_zero_in(symbols: &[u8]) -> usize {
    let (rest, eights) = symbols.as_rchunks();
    for (index, &eight) in eights.iter().enumerate().rev() {
        if let zeros @ 1.. = u64::from_le_bytes(eight) ^ EIGHT_ONES {
            return rest.len() + 8 * index + 7 - zeros.leading_zeros() as usize / 8;
        }
    }
    rest.iter().rposition(|&symbol| symbol == 0).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Erased, genfix};
    use crate::spec::Spec;
    use crate::support::step::Step;

    #[test]
    fn moving_zeros_gives_the_machines_words() {
        let small = (4..=22).flat_map(|n| (3..n).map(move |zeros| (n, zeros)));
        for (n, zeros) in small.chain([(60, 3), (60, 4), (45, 5), (36, 6), (32, 8)]) {
            for object in [Object::Necklaces, Object::Lyndon] {
                let head = Head::new(&Spec::new(object, n, 2).density(n - zeros));
                let mut storage = [(); 2].map(|()| (head.clone(), [0; 60], [0; 60]));
                let [mut plain, mut moving] =
                    storage.each_mut().map(|(head, bytes, cells)| Machine::new(head, bytes, cells));
                let run = |machine: &mut Machine| {
                    genfix::run(machine, &mut { Erased::FIRST_WORD }, u32::MAX) == Step::Item(())
                };
                let (mut words, mut runs) = (0, 0);
                while run(&mut plain) {
                    words += 1;
                    // Now and then the machine goes on from where a move has left it.
                    if words % 97 == 0 || !moving.move_zeros() {
                        runs += 1;
                        assert!(run(&mut moving), "{n} {zeros}");
                    }
                    let [plain, moving] = [plain.word(), moving.word()].map(|word| {
                        (word.symbols(), word.period(), word.changed(), word.positions)
                    });
                    assert_eq!(plain, moving);
                }
                assert!(!moving.move_zeros() && !run(&mut moving), "{n} {zeros}");
                assert!(n < 30 || runs < words / 10, "{n} {zeros}: {runs} of {words}");
            }
        }
    }
}

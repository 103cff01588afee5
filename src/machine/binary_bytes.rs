//! The [register generator](super::binary) for an 8-bit processor, which does better to
//! walk over a word's bits than to do sums with it. Bit 0 is the last symbol.

/// The bytes of a `u64`, as they lie in memory.
type Bytes = [u8; 8];

/// One bit of a word.
#[derive(Clone, Copy)]
struct Bit {
    index: u8,
    mask: u8,
}

impl Bit {
    const LAST: Self = Self { index: 0, mask: 1 };

    #[inline(always)]
    fn at(index: u8) -> Self {
        Self { index, mask: 1 << (index % 8) }
    }

    #[inline(always)]
    fn byte(self, word: &mut Bytes) -> &mut u8 {
        let byte = usize::from(self.index / 8 % 8);
        &mut word[if cfg!(target_endian = "big") { 7 - byte } else { byte }]
    }

    #[inline(always)]
    fn is_set(self, word: &mut Bytes) -> bool {
        *self.byte(word) & self.mask != 0
    }

    #[inline(always)]
    fn flip(self, word: &mut Bytes) {
        *self.byte(word) ^= self.mask;
    }

    #[inline(always)]
    fn before(self) -> Self {
        Self { index: self.index + 1, mask: self.mask.rotate_left(1) }
    }

    #[inline(always)]
    fn after(self) -> Self {
        Self { index: self.index.wrapping_sub(1), mask: self.mask.rotate_right(1) }
    }
}

/// Flips the last `count` symbols.
#[inline(always)]
fn flip_last(word: &mut Bytes, count: u8) {
    let mut bit = Bit::LAST;
    while bit.index < count {
        bit.flip(word);
        bit = bit.before();
    }
}

/// The word that ends in so many ones.
#[inline(always)]
pub(super) fn ones(count: u8) -> Bytes {
    let mut word = [0; 8];
    flip_last(&mut word, count);
    word
}

/// Takes the step that most words need, if it lies within the last byte and is sure to
/// give a Lyndon word. `lead` is the number of leading zeros.
#[inline(always)]
pub(super) fn step_quickly(word: &mut Bytes, n: u8, lead: u8) -> bool {
    let byte = Bit::LAST.byte(word);
    let movable = *byte & !1;
    let prefix = (movable | movable.wrapping_sub(1)).wrapping_add(1);
    if prefix == 0 || n - lead <= 8 {
        return false;
    }
    let (mut parked, mut zeros) = (movable & !prefix, 0);
    while parked & 1 == 0 {
        (parked, zeros) = (parked >> 1, zeros + 1);
    }
    if zeros < lead {
        *byte = prefix | parked;
    }
    zeros < lead
}

/// Moves to the next candidate, and gives its period if it is a necklace, else 0.
/// `None` leaves the word as it was.
#[inline(always)]
pub(super) fn successor(word: &mut Bytes, n: u8, lead: &mut u8) -> Option<u8> {
    // The last one stays; the run before it sends its first one left.
    let mut low = Bit::LAST.before();
    while low.index < n && !low.is_set(word) {
        low = low.before();
    }
    let mut target = low;
    while target.index < n && target.is_set(word) {
        target = target.before();
    }
    if target.index + 1 >= n {
        return None;
    }
    *lead = (*lead).min(n - 1 - target.index);
    // The others are parked at the end.
    let mut parked = target.index - low.index;
    target.flip(word);
    target.after().flip(word);
    let mut home = Bit::LAST.before();
    while home.index < parked && low.index > home.index {
        home.flip(word);
        low.flip(word);
        (home, low) = (home.before(), low.before());
    }

    if target.index - parked < *lead {
        return Some(n);
    }

    // Copy the start of the word after the prefix, until the parked ones are reached.
    let (end, mut source) = (target.index, Bit::at(n - 1));
    while target.index > 0 {
        target = target.after();
        match (source.is_set(word), target.index < parked) {
            (false, true) => return Some(n),
            (true, false) if parked == 1 => return Some(0),
            (true, false) => {
                parked -= 1;
                Bit::at(parked).flip(word);
                target.flip(word);
            }
            _ => {}
        }
        source = source.after();
    }
    let (period, mut left) = (n - end, end);
    while left >= period {
        left -= period;
    }
    Some(if left == 0 { period } else { 0 })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{BinaryGenerator, Object};

    #[test]
    fn bytes_give_the_registers_words() {
        let short = (2..=16).flat_map(|n| (1..n).map(move |density| (n, density)));
        for (n, density) in short.chain([(64, 2), (64, 3), (64, 61), (63, 60), (40, 4)]) {
            let mut register =
                BinaryGenerator::new(Object::Necklaces, n.into(), density.into()).unwrap();
            let mut word = ones(density);
            assert_eq!(register.next(), Some(u64::from_ne_bytes(word)));
            let mut lead = n - density;
            while let Some(period) = step_quickly(&mut word, n, lead)
                .then_some(n)
                .or_else(|| successor(&mut word, n, &mut lead))
            {
                if period > 0 {
                    assert_eq!(register.next(), Some(u64::from_ne_bytes(word)));
                    assert_eq!(register.period(), period.into());
                }
            }
            assert_eq!(register.next(), None);
        }
    }
}

//! Whether a charm's prefix leaves room for the rest of its first symbols.
//!
//! A multiplier's image falls below the prefix if it has the first symbol at certain positions.
//! Where all of those but one have it already, that one is *barred*. Where all but two do, one
//! of the two must have another symbol. So the barred positions, and pairs that share none,
//! each take one of the other symbols that are left.
//!
//! With more than two symbols, an image that is level with the prefix up to an open position
//! also needs there at least the prefix's own symbol, and enough of those must be left.

use core::ops::{BitAnd, BitOr, Not, Shl, Shr};

use crate::constraint::rule::{Prefix, Supply};
use crate::support::slots::Slots;

pub(super) const MOST_POSITIONS: usize = 128;
pub(super) const MOST_SYMBOLS: usize = 16;

/// A bit for each position. All the starts of an image are then read at once.
trait Mask:
    Copy
    + Default
    + Eq
    + From<bool>
    + Into<u128>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
    + Shl<usize, Output = Self>
    + Shr<usize, Output = Self>
{
    const NONE: Self;

    /// The positions before `len`, which is not 0.
    #[inline(always)]
    fn below(len: usize) -> Self {
        !Self::NONE >> (8 * size_of::<Self>() - len)
    }

    #[inline(always)]
    fn only(position: usize) -> Self {
        Self::from(true) << position
    }

    #[inline(always)]
    fn has(self, position: usize) -> bool {
        self & Self::only(position) != Self::NONE
    }

    #[inline(always)]
    fn count(self) -> usize {
        self.into().count_ones() as usize
    }
}

impl Mask for u64 {
    const NONE: Self = 0;
}

impl Mask for u128 {
    const NONE: Self = 0;
}

struct Masks<M> {
    n: usize,
    /// The prefix's length, where it has its first symbol, and where the greatest.
    len: usize,
    firsts: M,
    tops: M,
}

/// For a prefix that is shorter than `n`.
pub(super) fn has_room(
    prefix: Prefix,
    n: usize,
    top: u8,
    units: impl Iterator<Item = usize> + Clone,
    supply: &impl Supply,
) -> bool {
    let units = units.chain([1, n - 1]);
    // Whether so many symbols are left that exceed another.
    let has =
        |count: usize, symbol| count == 0 || supply.greatest_rest(prefix.len(), count - 1) > symbol;
    match n <= 64 {
        true => Masks::<u64>::allow(prefix, n, top, units, has),
        false => Masks::<u128>::allow(prefix, n, top, units, has),
    }
}

impl<M: Mask> Masks<M> {
    fn allow(
        prefix: Prefix,
        n: usize,
        top: u8,
        units: impl Iterator<Item = usize> + Clone,
        has: impl Fn(usize, u8) -> bool,
    ) -> bool {
        let masks = Self::of(prefix, n, top);
        (top == 1
            || usize::from(top) >= MOST_SYMBOLS
            || masks.has_great_symbols(prefix.symbols, top, units.clone(), &has))
            && masks.has_room(units, |count| has(count, prefix.first()))
    }

    fn of(prefix: Prefix, n: usize, top: u8) -> Self {
        let mask = |wanted| {
            prefix.symbols.iter().rfold(M::NONE, |mask, &s| mask << 1 | M::from(s == wanted))
        };
        Self { n, len: prefix.len(), firsts: mask(prefix.first()), tops: mask(top) }
    }

    fn has_room(
        &self,
        mut units: impl Iterator<Item = usize> + Clone,
        has_others: impl Fn(usize) -> bool,
    ) -> bool {
        let open = M::below(self.n) & !M::below(self.len);
        let mut free = open;
        let keeps_room = |unit| {
            let before = free;
            let bar = |starts, last| free = free & !self.positions_read(starts, last, unit);
            self.scan::<2>(unit, before, bar)
                && (free == before || has_others((open & !free).count()))
        };
        if !units.clone().all(keeps_room) {
            return false;
        }
        let mut taken = (open & !free).count();
        while !has_others(taken + free.count() / 2)
            && let Some(unit) = units.next()
        {
            self.scan::<3>(unit, free, |mut starts, last| {
                while starts != M::NONE {
                    let start = M::only(starts.into().trailing_zeros() as usize);
                    let pair = self.positions_read(start, last, unit) & open;
                    if pair & free == pair {
                        (free, taken) = (free & !pair, taken + 1);
                    }
                    starts = starts & !start;
                }
            });
        }
        has_others(taken)
    }

    /// Whether enough symbols are left to keep every image from falling below the prefix.
    fn has_great_symbols(
        &self,
        prefix: &[u8],
        top: u8,
        units: impl Iterator<Item = usize>,
        has: impl Fn(usize, u8) -> bool,
    ) -> bool {
        // For each symbol: where the prefix has less, and where the rest must not.
        let (mut lesser, mut needing) = ([M::NONE; MOST_SYMBOLS + 1], [M::NONE; MOST_SYMBOLS]);
        for (position, &symbol) in prefix.iter().enumerate() {
            for mask in lesser.upto_mut(usize::from(top) + 2).after_mut(usize::from(symbol) + 1) {
                *mask = *mask | M::only(position);
            }
        }
        let open = M::below(self.n) & !M::below(self.len);
        for unit in units {
            // Where the images that are no greater so far have come to.
            let mut reading = M::below(self.n);
            for &symbol in prefix {
                let index = usize::from(symbol);
                if reading & lesser.at(index) != M::NONE {
                    return false;
                }
                let needed = needing.at(index) | reading & open;
                needing.put(index, needed);
                if symbol < top {
                    reading = reading & lesser.at(index + 1);
                }
                if reading == M::NONE {
                    break;
                }
                reading = self.ahead(reading, self.n - unit);
            }
        }
        let mut positions = M::NONE;
        (1..=top).rev().all(|symbol| {
            positions = positions | needing.at(symbol.into());
            has(positions.count(), symbol - 1)
        })
    }

    /// Gives each position the bit of the one so many places on.
    #[inline(always)]
    fn ahead(&self, mask: M, places: usize) -> M {
        (mask >> places | mask << (self.n - places)) & M::below(self.n)
    }

    /// Finds the starts from which an image of this stride would fall below the prefix, given the
    /// first symbol at `N - 1` of the `free` positions, and the index at which it would. False if
    /// one is below it already.
    #[inline(always)]
    fn scan<const N: usize>(
        &self,
        unit: usize,
        mut free: M,
        mut found: impl FnMut(M, usize),
    ) -> bool {
        // The starts that are no greater so far, by how many free positions that takes.
        let mut level: [M; N] =
            core::array::from_fn(|taken| if taken == 0 { !M::NONE } else { M::NONE });
        let mut firsts = self.firsts;
        for index in 0..self.len {
            let mut fewer = M::NONE;
            let lower: [M; N] =
                level.map(|starts| starts & firsts | core::mem::replace(&mut fewer, starts) & free);
            if let (false, &[already, .., most]) = (self.firsts.has(index), lower.as_slice()) {
                if already != M::NONE {
                    return false;
                } else if most != M::NONE {
                    found(most, index);
                }
            }
            if !self.tops.has(index) {
                level = lower;
            }
            if level.iter().fold(M::NONE, |all, &starts| all | starts) == M::NONE {
                break;
            }
            (firsts, free) = (self.ahead(firsts, unit), self.ahead(free, unit));
        }
        true
    }

    /// Where images from `starts` must have the first symbol, to fall below at `last`.
    #[inline(always)]
    fn positions_read(&self, mut starts: M, last: usize, unit: usize) -> M {
        let mut read = M::NONE;
        for index in 0..last {
            read = read | if self.tops.has(index) { M::NONE } else { starts };
            starts = self.ahead(starts, self.n - unit);
        }
        read | starts
    }
}

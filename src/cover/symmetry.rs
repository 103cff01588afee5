//! Searching one cover from each class under the maps x -> ux + b, u a unit.
//!
//! A cover has two residues a unit apart, so with any third it maps to a set that
//! holds {0, 1, r}. The search has a *branch* for each kind of such triple, and
//! once a branch is done, no later set may hold a triple of its kind anywhere.

use super::residues::Residues;
use crate::support::arith::{add_mod, mul_mod};
use crate::support::slots::Slots;

/// The inverse of each unit, and 0 for other residues.
#[derive(Clone, Debug)]
pub(super) struct Units {
    n: usize,
    inverses: [u8; 256],
}

impl Units {
    pub fn new(n: usize) -> Self {
        let mut inverses = [0; 256];
        for (unit, inverse) in inverses.upto_mut(n).iter_mut().enumerate() {
            let mut product = 0;
            let is_inverse = |_: &usize| {
                product = add_mod(product, unit, n);
                product == 1
            };
            *inverse = (1..n).find(is_inverse).unwrap_or(0) as u8;
        }
        Self { n, inverses }
    }

    fn inverse(&self, residue: usize) -> Option<usize> {
        Some(self.inverses.at(residue).into()).filter(|&inverse| inverse != 0)
    }

    fn minus(&self, a: usize, b: usize) -> usize {
        add_mod(a, self.n - b, self.n)
    }

    fn iter(&self) -> impl Iterator<Item = usize> {
        (1..self.n).filter(|&residue| self.inverse(residue).is_some())
    }

    /// The least unit above `unit` that gives a rotation class which no smaller one does.
    pub fn next_multiplier(&self, unit: usize, stabiliser: Residues) -> Option<usize> {
        let is_least =
            |&next: &usize| stabiliser.iter().all(|fixer| mul_mod(next, fixer, self.n) >= next);
        (unit + 1..self.n).filter(|&next| self.inverse(next).is_some()).find(is_least)
    }

    /// If `set`, which holds {0, 1, third}, is the least of its images that do: the
    /// units that only rotate it.
    pub fn stabiliser_if_least(&self, set: &[u8], third: usize) -> Option<Residues> {
        let members = || set.iter().map(|&residue| usize::from(residue));
        let (own, mut stabiliser) = (members().collect::<Residues>(), Residues::default());
        for (a, b) in members().flat_map(|a| members().map(move |b| (a, b))) {
            let step = self.minus(b, a);
            if let Some(inverse) = self.inverse(step)
                && own.contains(add_mod(a, mul_mod(step, third, self.n), self.n))
            {
                let image: Residues =
                    members().map(|x| mul_mod(self.minus(x, a), inverse, self.n)).collect();
                if image < own {
                    return None;
                } else if image == own {
                    stabiliser.insert(step);
                }
            }
        }
        Some(stabiliser)
    }
}

/// Cells in a row of [`Triples`]: two turns round the residues, and one to spare.
pub(super) fn row_len(n: usize) -> usize {
    2 * n.div_ceil(64) + 1
}

/// Row g has bit e set, and bit e + n, if the triple {0, g, e} is forbidden. The
/// second copy turns a rotation into a read at an offset.
pub(super) struct Triples<'a> {
    pub n: usize,
    pub rows: &'a mut [u64],
}

impl Triples<'_> {
    pub fn is_forbidden(&self, third: usize) -> bool {
        self.rows.at(row_len(self.n) + third / 64) >> (third % 64) & 1 == 1
    }

    /// Forbids every image of {0, 1, third}.
    pub fn forbid(&mut self, third: usize, units: &Units) {
        for unit in units.iter() {
            let (a, b, c) = (0, unit, mul_mod(unit, third, self.n));
            for (origin, one, other) in
                [(a, b, c), (a, c, b), (b, a, c), (b, c, a), (c, a, b), (c, b, a)]
            {
                let (row, bit) =
                    (units.minus(one, origin) * row_len(self.n), units.minus(other, origin));
                for bit in [bit, bit + self.n] {
                    self.rows.put(row + bit / 64, self.rows.at(row + bit / 64) | 1 << (bit % 64));
                }
            }
        }
    }

    /// The residues that make a forbidden triple with `newest` and one of `earlier`.
    /// Twice the width of a candidate is enough words for the residues.
    #[inline(always)]
    pub fn completing<const W: usize>(&self, earlier: &[u8], newest: usize) -> Residues {
        let mut set = Residues::default();
        let (start, shift) = ((self.n - newest) / 64, (self.n - newest) % 64);
        for &other in earlier {
            let gap = add_mod(other.into(), self.n - newest, self.n);
            let row = self.rows.after(gap * row_len(self.n) + start);
            for (word, (&low, &high)) in
                set.0.iter_mut().take(2 * W).zip(row.iter().zip(row.after(1)))
            {
                *word |= ((u128::from(high) << 64 | u128::from(low)) >> shift) as u64;
            }
        }
        set
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::cover::levels::width;

    /// No search of the widest moduli ends in a test, so their rows are checked here.
    #[test]
    fn completing_finds_just_the_images_of_a_triple() {
        for n in [17, 64, 113, 114, 128, 193, 241, 256] {
            let (units, mut rows) = (Units::new(n), [0; 256 * 9]);
            let mut triples = Triples { n, rows: &mut rows };
            triples.forbid(5, &units);
            for (other, newest) in [(0, 1), (n - 1, 6), (3, n - 2), (9, 0)] {
                let found = match width(n) {
                    1 => triples.completing::<1>(&[other as u8], newest),
                    2 => triples.completing::<2>(&[other as u8], newest),
                    _ => triples.completing::<3>(&[other as u8], newest),
                };
                for third in 0..n {
                    let set: Residues = [other, newest, third].into_iter().collect();
                    let image = |unit, start: usize| {
                        [0, 1, 5].map(|x| (start + unit * x) % n).into_iter().collect()
                    };
                    let is_image =
                        set.iter().any(|start| units.iter().any(|unit| set == image(unit, start)));
                    assert_eq!(
                        found.contains(third),
                        is_image,
                        "{other}, {newest}, {third} mod {n}"
                    );
                }
            }
        }
    }
}

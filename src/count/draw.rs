//! Uniform samples from an urn, in O(n) draws and with no large numbers.
//!
//! Every class has the same number of pairs of a symmetry and a string that it fixes, as in
//! Burnside's lemma. So draw a symmetry, keep it with the chance that it fixes a random
//! string, and only then make such a string. The chance is a product of small fractions, and
//! most symmetries fall at the first.

use super::random::{PATIENCE, Random};
use super::urn::{Group, Urn};
use crate::error::Error;
use crate::spec::{Object, Spec};
use crate::support::arith::{divides, gcd, quotient};
use crate::support::slots::Slots;
use crate::word::{Symmetry, canonicalize, period};

/// A symmetry, as what it asks of a string: apart from the symbols on its axis, they must be
/// equal in sets of `times`.
#[derive(Clone, Copy)]
struct Ties {
    times: usize,
    axis: [Option<Group>; 2],
}

impl Ties {
    const NONE: Self = Self { times: 1, axis: [None; 2] };

    /// The groups, less the symbols on the axis.
    fn groups(self, urn: Urn) -> impl Iterator<Item = Group> {
        urn.groups(1).map(move |group| {
            let on_axis = self.axis.iter().flatten().filter(|other| other.first == group.first);
            Group { count: group.count - on_axis.count(), ..group }
        })
    }

    fn off_axis(self, n: usize) -> usize {
        n - self.axis.iter().flatten().count()
    }
}

impl<R: FnMut() -> u32> Random<R> {
    /// A reflection, and the groups of the symbols that a random string has on its axis.
    fn reflection(&mut self, urn: Urn, n: usize) -> Result<Ties, Error> {
        let mut ties = Ties { times: 2, ..Ties::NONE };
        for slot in 0..if n % 2 == 1 { 1 } else { 2 * self.index(2)? } {
            let (drawn, mut seen) = (self.index(n - slot)?, 0);
            let group = ties.groups(urn).find(|group| {
                seen += group.count;
                seen > drawn
            });
            ties.axis.put(slot, group);
        }
        Ok(ties)
    }

    /// True with the chance that a random string has the ties.
    fn holds(&mut self, ties: Ties, urn: Urn, n: usize) -> Result<bool, Error> {
        let (times, mut places) = (ties.times, ties.off_axis(n));
        for Group { width, count, .. } in ties.groups(urn) {
            if !divides(times, count) {
                return Ok(false);
            }
            // The group's places must make up whole sets. So must the others, if they are fewer.
            let fewer = count.min(places - count);
            for filled in (0..fewer).filter(|&filled| !divides(times, filled)) {
                if self.index(places - filled)? >= fewer - filled {
                    return Ok(false);
                }
            }
            for _ in 0..if width > 1 { count - quotient(count, times) } else { 0 } {
                if self.index(width)? != 0 {
                    return Ok(false);
                }
            }
            places -= count;
        }
        Ok(true)
    }

    fn symbol(&mut self, group: Group) -> Result<u8, Error> {
        Ok(group.first + self.index(group.width)? as u8)
    }

    /// Draws a symbol for each set, at the front of `word`, and those of the axis at its end.
    /// Returns the number of sets.
    fn sets(&mut self, ties: Ties, urn: Urn, word: &mut [u8]) -> Result<usize, Error> {
        let mut len = 0;
        for group in ties.groups(urn) {
            for _ in 0..quotient(group.count, ties.times) {
                word.put(len, self.symbol(group)?);
                len += 1;
            }
        }
        for (slot, &group) in word.iter_mut().rev().zip(ties.axis.iter().flatten()) {
            *slot = self.symbol(group)?;
        }
        self.shuffle(word.upto_mut(len)).map(|()| len)
    }

    /// Fills `word` from a list that is not empty.
    pub fn draw(&mut self, spec: &Spec, urn: Urn, word: &mut [u8]) -> Result<(), Error> {
        if spec.object == Object::Permutations {
            return self.sets(Ties::NONE, urn, word).map(|_| ());
        }
        let (n, mirrored) = (spec.n, spec.object.is_bracelet());
        // No other rotation fixes a word of the list.
        let rotations = if spec.object.is_aperiodic() { 1 } else { spec.max_repeats() };
        let symmetries = rotations as u32 + if mirrored { n as u32 } else { 0 };
        for _ in 0..PATIENCE * symmetries {
            let rotation = Some(self.below(symmetries)?).filter(|&drawn| drawn < rotations as u32);
            let ties = match rotation.map(|rotation| gcd(rotation as usize, rotations)) {
                Some(cycles) => Ties { times: quotient(rotations, cycles), ..Ties::NONE },
                None => self.reflection(urn, n)?,
            };
            if !self.holds(ties, urn, n)? {
                continue;
            }
            let sets = self.sets(ties, urn, word)?;
            match rotation {
                Some(_) => (sets..n).for_each(|at| word.put(at, word.at(at - sets))),
                None => unfold(word, sets),
            }
            if !spec.object.is_aperiodic() || period(word) == n {
                canonicalize(
                    word,
                    if mirrored { Symmetry::Reflection } else { Symmetry::Rotation },
                );
                return Ok(());
            }
        }
        Err(Error::Random)
    }
}

/// Makes a symmetric word from one of each of its `pairs`, at the front, and the symbols of
/// its axis, at the end.
pub(super) fn unfold(word: &mut [u8], pairs: usize) {
    let middle = word.get(2 * pairs).copied();
    if let Some(middle) = middle {
        word.put(pairs, middle);
    }
    let end = 2 * pairs + usize::from(middle.is_some());
    (0..pairs).for_each(|pair| word.put(end - 1 - pair, word.at(pair)));
}

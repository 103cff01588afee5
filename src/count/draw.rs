//! Uniform samples that need no ranking.
//!
//! Every necklace has n pairs of a rotation and a string that it fixes, as in Burnside's lemma,
//! so a uniform pair gives a uniform necklace. At least half the necklaces are bracelets, and
//! likewise for the other objects; so draw necklaces until one is in the list.

use super::member::expect_least;
use super::random::{PATIENCE, Random};
use super::urn::{Group, Urn};
use crate::error::Error;
use crate::spec::Spec;
use crate::support::arith::{divides, gcd, quotient};
use crate::support::slots::Slots;
use crate::word::{Symmetry, canonicalize};

/// The rotations that can fix a word of the list are so many equal steps round.
pub(super) fn rotations(spec: &Spec) -> usize {
    if spec.object.is_aperiodic() { 1 } else { spec.max_repeats() }
}

/// Fills `word` from a list that is not empty. `root` draws a pair: it writes what the string
/// repeats, and gives its length. One pair in `rarity` or more must be of a listed word.
pub(super) fn draw(
    spec: &Spec,
    word: &mut [u8],
    rarity: u32,
    mut root: impl FnMut(&mut [u8]) -> Result<usize, Error>,
) -> Result<(), Error> {
    for _ in 0..PATIENCE * rarity {
        let len = root(word)?;
        (len..word.len()).for_each(|position| word.put(position, word.at(position - len)));
        canonicalize(word, Symmetry::Rotation);
        if expect_least(spec.object, word).is_ok() {
            return Ok(());
        }
    }
    Err(Error::Random)
}

impl<R: FnMut() -> u32> Random<R> {
    /// Draws a pair from an urn, with no large numbers: a rotation is kept with the chance that
    /// it fixes a random string, and only then is such a string made.
    pub fn root(&mut self, spec: &Spec, urn: Urn, word: &mut [u8]) -> Result<usize, Error> {
        let rotations = rotations(spec);
        for _ in 0..PATIENCE * rotations as u32 {
            let times = quotient(rotations, gcd(self.index(rotations)?, rotations));
            if self.repeats(urn, times, spec.n)? {
                return self.string(urn, times, word);
            }
        }
        Err(Error::Random)
    }

    /// True with the chance that a random string of so many places is `times` repeats. That is
    /// a product of fractions of at most a half, so the answer seldom takes more than two draws.
    fn repeats(&mut self, urn: Urn, times: usize, mut places: usize) -> Result<bool, Error> {
        for Group { width, count, .. } in urn.groups(1) {
            // The group's places must make up whole orbits. So must the others, if they are fewer.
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

    /// Writes a string that gives a word when repeated `times` times, and returns its length.
    pub fn string(&mut self, urn: Urn, times: usize, word: &mut [u8]) -> Result<usize, Error> {
        let mut len = 0;
        for group in urn.groups(times) {
            for _ in 0..group.count {
                word.put(len, group.first + self.index(group.width)? as u8);
                word.exchange(len, self.index(len + 1)?);
                len += 1;
            }
        }
        Ok(len)
    }
}

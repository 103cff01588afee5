//! Uniform samples whose use of the random numbers never changes: seeds depend on it.
//!
//! Draw a symmetry and a string, and keep the string if the symmetry fixes it.
//! Every class has the same number of such pairs, as in Burnside's lemma, so
//! periodic words get their fair share. A draw is dropped at its first mismatch.

use super::formulas::burnside;
use super::random::{PATIENCE, Random};
use super::urn::Urn;
use crate::error::{Error, ensure};
use crate::spec::{Object, Quota, Spec};
use crate::support::arith::{gcd, quotient};
use crate::support::natural::Wide;
use crate::support::slots::Slots;
use crate::word::{Symmetry, canonicalize, period, write_sorted};

/// What is drawn for a position. Each uses the random numbers in its own way.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Deal {
    AnySymbol,
    /// A place in a shuffle, and then a symbol unless the place holds 0.
    PlaceAndSymbol,
    Place,
}

struct Draw<'a, R> {
    spec: &'a Spec<'a>,
    word: &'a mut [u8],
    deal: Deal,
    /// A common symbol, whose place in a shuffle is all that is drawn for it.
    filler: u8,
    random: Random<R>,
}

impl<R: FnMut() -> u32> Draw<'_, R> {
    /// Shuffles for as long as that only exchanges fillers, which in a sparse word is nearly
    /// all the work. Gives the position where it stops, and the place drawn for it.
    #[inline(never)]
    fn pass_fillers(&mut self) -> Result<(usize, usize), Error> {
        let (mut rest, filler) = (&*self.word, self.filler);
        let mut offset = 0;
        while let Some((&first, later)) = rest.split_first() {
            offset = self.random.below(rest.len() as u32)? as usize;
            if first != filler || rest.get(offset) != Some(&filler) {
                break;
            }
            rest = later;
        }
        let position = self.word.len() - rest.len();
        Ok((position, position + offset))
    }

    /// Draws a string, unless a symbol differs from the earlier one that `twin` names.
    fn string(&mut self, twin: impl Fn(usize) -> Option<usize>) -> Result<bool, Error> {
        let (n, k) = (self.spec.n, self.spec.k as u32);
        let is_shuffle = self.deal != Deal::AnySymbol;
        let (start, mut other) = if is_shuffle { self.pass_fillers()? } else { (0, 0) };
        for position in start..n {
            if is_shuffle {
                if position > start {
                    other = position + self.random.below((n - position) as u32)? as usize;
                }
                self.word.exchange(position, other);
            }
            let symbol = match (self.deal, self.word.at(position)) {
                (Deal::AnySymbol, _) => self.random.below(k)? as u8,
                (Deal::PlaceAndSymbol, 1..) => 1 + self.random.below(k - 1)? as u8,
                (_, symbol) => symbol,
            };
            self.word.put(position, symbol);
            if twin(position).is_some_and(|twin| self.word.at(twin) != symbol) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Draws a string that a reflection through `on_axis` symbols fixes: first the
    /// pairs side by side, then the symbols on the axis, which are then unfolded.
    fn mirrored_string(&mut self, on_axis: usize) -> Result<bool, Error> {
        let pairs = (self.spec.n - on_axis) / 2;
        if !self
            .string(|position| (position % 2 == 1 && position < 2 * pairs).then(|| position - 1))?
        {
            return Ok(false);
        }
        let middle = self.word.get(2 * pairs).copied();
        (0..pairs).for_each(|pair| self.word.put(pair, self.word.at(2 * pair)));
        let end = 2 * pairs + usize::from(on_axis > 0);
        if let Some(middle) = middle {
            self.word.put(pairs, middle);
        }
        (0..pairs).for_each(|pair| self.word.put(end - 1 - pair, self.word.at(pair)));
        Ok(true)
    }
}

impl Spec<'_> {
    /// Writes a word chosen uniformly from the list into the first n bytes of `word`.
    /// `random` must give uniform 32-bit numbers.
    ///
    /// For necklaces, Lyndon words and both kinds of bracelet, unrestricted or with
    /// a density or content. The same numbers give the same word in every release, at the
    /// price of O(n^2) draws for a sparse bracelet. [`sample_in`](Self::sample_in) takes
    /// O(n) for it, and covers more lists.
    pub fn sample(&self, word: &mut [u8], random: impl FnMut() -> u32) -> Result<(), Error> {
        self.validate()?;
        let (n, mirrored, aperiodic) =
            (self.n, self.object.is_bracelet(), self.object.is_aperiodic());
        let simple = self.shard.is_whole() && !self.up_to && self.avoided.is_empty();
        ensure(
            simple && (mirrored || matches!(self.object, Object::Necklaces | Object::Lyndon)),
            Error::NoSampling,
        )?;
        ensure(word.len() >= n, Error::Buffer)?;
        let urn = Urn::of(self).ok_or(Error::NoSampling)?;
        ensure(burnside(self, urn) != Ok(Wide::default()), Error::Empty)?;
        let word = word.upto_mut(n);
        let (deal, filler) = match self.quota {
            Quota::Free => (Deal::AnySymbol, 0),
            Quota::Density(density) => {
                write_sorted(word, [(0, n - density), (1, density)].into_iter());
                (Deal::PlaceAndSymbol, 0)
            }
            Quota::Content(content) => {
                write_sorted(word, (0..=255).zip(content.iter().map(|&count| count.into())));
                let commonest = (0..=255).zip(content).max_by_key(|entry| entry.1);
                (Deal::Place, commonest.map_or(0, |entry| entry.0))
            }
            Quota::Sum(_) => return Err(Error::NoSampling),
        };
        // No other rotation fixes a word of the list.
        let rotations = if aperiodic { 1 } else { self.max_repeats() };
        let symmetries = rotations as u32 + if mirrored { n as u32 } else { 0 };
        let mut draw = Draw { spec: self, word, deal, filler, random: Random(random) };
        for _ in 0..PATIENCE * symmetries {
            let symmetry = draw.random.below(symmetries)?;
            let is_fixed = match symmetry.checked_sub(rotations as u32) {
                Some(axis) => {
                    draw.mirrored_string(if n % 2 == 1 { 1 } else { axis as usize % 2 * 2 })?
                }
                None => {
                    let shift = quotient(n, rotations) * gcd(symmetry as usize, rotations);
                    draw.string(|position| position.checked_sub(shift))?
                }
            };
            if is_fixed && (!aperiodic || period(draw.word) == n) {
                canonicalize(
                    draw.word,
                    if mirrored { Symmetry::Reflection } else { Symmetry::Rotation },
                );
                return Ok(());
            }
        }
        Err(Error::Random)
    }
}

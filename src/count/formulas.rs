//! Counts by closed form: Burnside's lemma, and Möbius inversion for aperiodic words.

use super::urn::{Urn, interleave};
use crate::error::{Error, ensure};
use crate::spec::{Object, Spec};
use crate::support::arith::{add_mod, divides, divisors, gcd, moebius, mul_mod, quotient, totient};
use crate::support::natural::{Exact, Natural, Wide};
use crate::support::slots::Slots;

/// The longest word to avoid that [`Spec::count`] has scratch for.
const SHORT_PATTERN: usize = 32;

/// A closed form, and what it needs.
#[derive(Clone, Copy)]
pub(super) enum Formula<'a> {
    /// Necklaces, Lyndon words and both kinds of bracelet.
    Burnside(Urn<'a>),
    Multinomial(Urn<'a>),
    Avoiding(&'a [u8]),
    LyndonUpTo,
    BinaryPrenecklaces {
        ones: usize,
    },
    Unlabeled,
    Charms,
    Chords,
}

impl<'a> Formula<'a> {
    /// The formula for a valid spec, if there is one.
    pub fn of(spec: &Spec<'a>) -> Option<Self> {
        if let Some(pattern) = spec.lone_avoided() {
            return Some(Self::Avoiding(pattern));
        }
        let free = spec.is_unconstrained();
        match spec.object {
            Object::Prenecklaces if free => Some(Self::LyndonUpTo),
            Object::Lyndon if spec.up_to => Some(Self::LyndonUpTo),
            Object::Necklaces | Object::Lyndon | Object::Bracelets | Object::LyndonBracelets => {
                Urn::of(spec).map(Self::Burnside)
            }
            Object::Permutations => Urn::of(spec).map(Self::Multinomial),
            Object::Prenecklaces => {
                let groups = Urn::of(spec).filter(|_| spec.k == 2)?.groups(1);
                let ones = groups.filter(|group| group.first == 1).map(|group| group.count).sum();
                Some(Self::BinaryPrenecklaces { ones })
            }
            Object::Unlabeled | Object::UnlabeledLyndon => Some(Self::Unlabeled),
            Object::Charms => free.then_some(Self::Charms),
            Object::Chords => Some(Self::Chords),
        }
    }

    fn evaluate<T: Natural>(self, spec: &Spec, scratch: &mut [T]) -> Result<T, Error> {
        let (n, k, aperiodic) = (spec.n, spec.k, spec.object.is_aperiodic());
        match self {
            Self::Burnside(urn) => burnside(spec, urn),
            Self::Multinomial(urn) => urn.strings(1),
            Self::Avoiding(pattern) => avoiding(n, k, pattern, aperiodic, scratch),
            Self::LyndonUpTo => lyndon_up_to(n, k),
            Self::BinaryPrenecklaces { ones } => binary_prenecklaces(n - ones, ones),
            Self::Unlabeled => {
                let term = |times| match (divides(2, times), aperiodic) {
                    (true, true) => Ok(T::of(0)),
                    (even, _) => T::power(2, quotient(n, times) + usize::from(even)),
                };
                divisor_sum(n, aperiodic, term)?.over(n)?.over(2)
            }
            Self::Charms => charms(n, k),
            Self::Chords => chords(2 * n),
        }
    }
}

impl Spec<'_> {
    /// The number of words, by formula.
    ///
    /// Fails with [`Error::Overflow`] beyond 128 bits. A lone word to avoid of over 32
    /// symbols needs [`count_as`](Self::count_as). Where this fails with
    /// [`Error::NoFormula`], [`count_in`](Self::count_in) may not.
    pub fn count(&self) -> Result<u128, Error> {
        match self.avoided.is_empty() {
            true => self.count_as::<Wide>(&mut [])?.narrow(),
            false => self.count_with_scratch(),
        }
    }

    /// Apart, so that other counts do not need its stack.
    #[inline(never)]
    fn count_with_scratch(&self) -> Result<u128, Error> {
        self.count_as(&mut [Wide::default(); SHORT_PATTERN])?.narrow()
    }

    /// As [`count`](Self::count), in another number type, which must also hold
    /// the sums on the way. `scratch` needs an entry for each symbol of a word to
    /// avoid, and is otherwise unused.
    pub fn count_as<T: Natural>(&self, scratch: &mut [T]) -> Result<T, Error> {
        self.validate()?;
        ensure(self.shard.is_whole(), Error::NoFormula)?;
        Formula::of(self).ok_or(Error::NoFormula)?.evaluate(self, scratch)
    }
}

/// The necklaces, Lyndon words or bracelets of an urn. A caller that needs no other formula
/// links none this way.
pub(super) fn burnside<T: Natural>(spec: &Spec, urn: Urn) -> Result<T, Error> {
    if urn.is_empty() {
        return Ok(T::of(0));
    }
    let necklaces = necklaces(spec, |times| urn.strings(times))?;
    match spec.object.is_bracelet() {
        true => bracelets(spec, &necklaces, |times| urn.mirrored(times)),
        false => Ok(necklaces),
    }
}

/// The classes under rotation, from the `strings` that give a word when repeated so
/// many times. They are aperiodic if the spec's object is.
pub(super) fn necklaces<T: Natural>(
    spec: &Spec,
    strings: impl FnMut(usize) -> Result<T, Error>,
) -> Result<T, Error> {
    divisor_sum(spec.max_repeats(), spec.object.is_aperiodic(), strings)?.over(spec.n)
}

/// The classes of those necklaces under reversal. Of the strings that give a word when
/// repeated so many times, `mirrored` is twice the mean number that a reflection fixes.
pub(super) fn bracelets<T: Natural>(
    spec: &Spec,
    necklaces: &T,
    mirrored: impl FnMut(usize) -> Result<T, Error>,
) -> Result<T, Error> {
    let repeats = if spec.object.is_aperiodic() { spec.max_repeats() } else { 1 };
    divisor_sum(repeats, true, mirrored)?.plus_times(necklaces, 2)?.over(4)
}

/// A sum with terms of either sign, whose total is not negative.
struct Signed<T>([T; 2]);

impl<T: Natural> Signed<T> {
    fn zero() -> Self {
        Self([T::of(0), T::of(0)])
    }

    fn add(self, term: &T, factor: i32) -> Result<Self, Error> {
        let ([plus, minus], size) = (self.0, factor.unsigned_abs() as usize);
        Ok(Self(if factor < 0 {
            [plus, minus.plus_times(term, size)?]
        } else {
            [plus.plus_times(term, size)?, minus]
        }))
    }

    fn total(self) -> Result<T, Error> {
        let [plus, minus] = self.0;
        plus.minus(&minus)
    }
}

/// The weight in a count of the words that are `times` repetitions.
fn weight(times: usize, aperiodic: bool) -> i32 {
    if aperiodic { moebius(times) } else { totient(times) as i32 }
}

/// Sums `term` over the divisors of `n`, weighted by μ if `aperiodic` and else by φ.
pub(super) fn divisor_sum<T: Natural>(
    n: usize,
    aperiodic: bool,
    mut term: impl FnMut(usize) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut weights =
        divisors(n).map(|times| (times, weight(times, aperiodic))).filter(|entry| entry.1 != 0);
    weights.try_fold(Signed::zero(), |sum, (times, weight)| sum.add(&term(times)?, weight))?.total()
}

/// A word u0 is a prenecklace just when u1 is a Lyndon word, and ones may follow it freely.
/// So these match the Lyndon words with one zero fewer and from 1 to `ones + 1` ones, whose
/// counts add up along a diagonal of Pascal's triangle.
fn binary_prenecklaces<T: Natural>(zeros: usize, ones: usize) -> Result<T, Error> {
    let Some(zeros @ 1..) = zeros.checked_sub(1) else { return Ok(T::of(1)) };
    let diagonal = |times| {
        interleave(T::of(1), quotient(zeros, times), quotient(ones + 1, times))?.minus(&T::of(1))
    };
    divisor_sum(zeros, true, diagonal)?.over(zeros)
}

/// Each Lyndon word of length at most n extends to just one prenecklace.
fn lyndon_up_to<T: Natural>(n: usize, k: usize) -> Result<T, Error> {
    let (mut total, mut strings) = (T::of(0), T::of(1));
    for len in (0..n).map(|index| index + 1) {
        strings = strings.times(k)?;
        let term = |times| {
            if times == 1 { Ok(strings.clone()) } else { T::power(k, quotient(len, times)) }
        };
        total = total.plus(&divisor_sum(len, true, term)?.over(len)?)?;
    }
    Ok(total)
}

/// The cyclic strings of each length that avoid `pattern` are the power sums of
/// z^m + (1 - kz) c(z), with c its autocorrelation (Guibas and Odlyzko), so
/// Newton's identities give each from the m before, which `recent` keeps.
fn avoiding<T: Natural>(
    n: usize,
    k: usize,
    pattern: &[u8],
    aperiodic: bool,
    recent: &mut [T],
) -> Result<T, Error> {
    let m = pattern.len();
    ensure(recent.len() >= m.min(n), Error::Storage)?;
    let overlaps = |shift: usize| shift < m && pattern.starts_with(pattern.after(shift));
    let negated = |i: usize| {
        k as i32 * i32::from(overlaps(i - 1)) - i32::from(overlaps(i)) - i32::from(i == m)
    };
    let slot = |len: usize| (len - 1).checked_rem(m).unwrap_or(0);
    let mut total = Signed::zero();
    for len in (0..n).map(|index| index + 1) {
        let mut sum = Signed::zero();
        for back in (0..len.min(m)).map(|index| index + 1) {
            sum = match back == len {
                true => sum.add(&T::of(len), negated(back))?,
                false => {
                    sum.add(recent.get(slot(len - back)).ok_or(Error::Storage)?, negated(back))?
                }
            };
        }
        let strings = sum.total()?;
        if divides(len, n) {
            total = total.add(&strings, weight(quotient(n, len), aperiodic))?;
        }
        recent.put(slot(len), strings);
    }
    total.total()?.over(n)
}

/// Burnside's lemma over the maps i -> ai + b, as Titsworth did. The cycles of a
/// map depend on b only through its common divisor with a - 1 and n.
fn charms<T: Natural>(n: usize, k: usize) -> Result<T, Error> {
    if k == 1 || n == 1 {
        return Ok(T::of(k));
    }
    let mut total = T::of(0);
    for a in (1..n).filter(|&a| gcd(a, n) == 1) {
        let classes = gcd(a - 1, n);
        for b in divisors(classes) {
            let strings = T::power(k, affine_cycles(n, a, b))?.times(quotient(n, classes))?;
            total = total.plus_times(&strings, totient(quotient(classes, b)))?;
        }
    }
    total.over(n)?.over(totient(n))
}

/// The number of cycles of i -> ai + b: the mean number of points its powers fix.
fn affine_cycles(n: usize, a: usize, b: usize) -> usize {
    let (mut scale, mut offset, mut fixed, mut order) = (1, 0, 0_u32, 0);
    while order == 0 || (scale, offset) != (1, 0) {
        let solutions = gcd(scale - 1, n);
        fixed += if divides(solutions, offset) { solutions as u32 } else { 0 };
        (scale, offset) = (mul_mod(scale, a, n), add_mod(mul_mod(offset, a, n), b, n));
        order += 1;
    }
    fixed.checked_div(order).unwrap_or(0) as usize
}

/// A rotation with `cycles` cycles of length `order` pairs each cycle with
/// another, in `order` ways, or, if that is even, with itself.
fn chords<T: Natural>(points: usize) -> Result<T, Error> {
    let fixed = |order| {
        let (mut before, mut last) = (T::of(0), T::of(1));
        for cycles in 0..quotient(points, order) {
            let next =
                before.times(order * cycles)?.plus_times(&last, usize::from(order % 2 == 0))?;
            (before, last) = (last, next);
        }
        Ok(last)
    };
    divisor_sum(points, false, fixed)?.over(points)
}

//! Counts by closed form: Burnside's lemma, and Möbius inversion for aperiodic words.

use crate::error::{Error, ensure};
use crate::spec::{Object, Quota, Spec};
use crate::support::arith::{add_mod, divides, divisors, gcd, moebius, mul_mod, quotient, totient};
use crate::support::natural::{Exact, Natural, Wide};
use crate::support::slots::Slots;

/// The longest word to avoid that [`Spec::count`] has scratch for.
const SHORT_PATTERN: usize = 32;

impl Spec<'_> {
    /// The number of words, by formula.
    ///
    /// Fails with [`Error::Overflow`] beyond 128 bits, and with [`Error::NoFormula`]
    /// for a shard and for prenecklaces or charms with a density or content. A
    /// word to avoid of over 32 symbols needs [`count_as`](Self::count_as).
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
        let (n, k) = (self.n, self.k);
        let free = self.quota == Quota::Free;
        let aperiodic = self.object.is_aperiodic();
        if !self.avoided.is_empty() {
            let pattern = self.lone_avoided().ok_or(Error::NoFormula)?;
            return avoiding(n, k, pattern, aperiodic, scratch);
        }
        match self.object {
            Object::Prenecklaces if free => lyndon_up_to(n, k),
            Object::Lyndon if self.up_to => lyndon_up_to(n, k),
            Object::Necklaces | Object::Lyndon => self.necklaces(1, aperiodic),
            Object::Bracelets => self.bracelets(1),
            Object::LyndonBracelets => {
                divisor_sum(self.max_repeats(), true, |times| self.bracelets(times))
            }
            Object::Permutations => self.strings(1),
            Object::Unlabeled | Object::UnlabeledLyndon => {
                let term = |times| match (divides(2, times), aperiodic) {
                    (true, true) => Ok(T::of(0)),
                    (even, _) => T::power(2, quotient(n, times) + usize::from(even)),
                };
                divisor_sum(n, aperiodic, term)?.over(n)?.over(2)
            }
            Object::Charms if free => charms(n, k),
            Object::Chords => chords(2 * n),
            Object::Prenecklaces | Object::Charms => Err(Error::NoFormula),
        }
    }

    /// The strings that give a word of this spec when repeated `times` times.
    fn strings<T: Natural>(&self, times: usize) -> Result<T, Error> {
        let n = quotient(self.n, times);
        match self.quota {
            Quota::Density(density) => with_density(n, self.k, quotient(density, times)),
            Quota::Content(content) => {
                multinomial(content.iter().map(|&c| quotient(c.into(), times)))
            }
            _ => T::power(self.k, n),
        }
    }

    /// The necklaces of this spec scaled down by `scale`.
    fn necklaces<T: Natural>(&self, scale: usize, aperiodic: bool) -> Result<T, Error> {
        let repeats = quotient(self.max_repeats(), scale);
        divisor_sum(repeats, aperiodic, |times| self.strings::<T>(times * scale))?
            .over(quotient(self.n, scale))
    }

    /// The bracelets of this spec scaled down by `scale`.
    fn bracelets<T: Natural>(&self, scale: usize) -> Result<T, Error> {
        let (n, k) = (quotient(self.n, scale), self.k);
        let (pairs, odd) = (n / 2, n % 2 == 1);
        // Twice the mean number of strings that a reflection fixes.
        let fixed = match self.quota {
            Quota::Content(content) => {
                let counts = || content.iter().map(|&count| quotient(count.into(), scale));
                match counts().filter(|count| count % 2 == 1).count() {
                    0..=2 => multinomial::<T>(counts().map(|count| count / 2))?.times(2)?,
                    _ => T::of(0),
                }
            }
            Quota::Density(density) => {
                let density = quotient(density, scale);
                // With so many symbols on the axis, of which so many are not zero.
                let on_axis = |beads: usize, nonzero: usize| match density.checked_sub(nonzero) {
                    Some(rest) if rest % 2 == 0 => {
                        with_density::<T>((n - beads) / 2, k, rest / 2)?.times_power(k - 1, nonzero)
                    }
                    _ => Ok(T::of(0)),
                };
                if odd {
                    on_axis(1, 0)?.plus(&on_axis(1, 1)?)?.times(2)?
                } else {
                    on_axis(0, 0)?
                        .plus(&on_axis(2, 0)?)?
                        .plus_times(&on_axis(2, 1)?, 2)?
                        .plus(&on_axis(2, 2)?)?
                }
            }
            _ => T::power(k, pairs)?.times(if odd { 2 * k } else { k + 1 })?,
        };
        fixed.plus_times(&self.necklaces(scale, false)?, 2)?.over(4)
    }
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
pub(crate) fn divisor_sum<T: Natural>(
    n: usize,
    aperiodic: bool,
    mut term: impl FnMut(usize) -> Result<T, Error>,
) -> Result<T, Error> {
    let mut weights =
        divisors(n).map(|times| (times, weight(times, aperiodic))).filter(|entry| entry.1 != 0);
    weights.try_fold(Signed::zero(), |sum, (times, weight)| sum.add(&term(times)?, weight))?.total()
}

fn multinomial<T: Natural>(counts: impl Iterator<Item = usize>) -> Result<T, Error> {
    let (mut product, mut placed) = (T::of(1), 0);
    for count in counts {
        // Choosing the smaller side keeps every partial product below the result.
        let (few, many) = (count.min(placed), count.max(placed));
        for nth in 0..few {
            product = product.times(many + nth + 1)?.over(nth + 1)?;
        }
        placed += count;
    }
    Ok(product)
}

fn with_density<T: Natural>(n: usize, k: usize, density: usize) -> Result<T, Error> {
    if density > n || (k == 1 && density > 0) {
        return Ok(T::of(0));
    }
    multinomial::<T>([n - density, density].into_iter())?.times_power(k - 1, density)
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

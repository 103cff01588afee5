//! Perfect covers, from Singer, *A theorem in finite projective geometry and some
//! applications to number theory*.
//!
//! A linear recurrence of order 3 over the field of q elements moves its last three
//! terms through the q² + q + 1 points of a projective plane. If it visits them all, the
//! times of its zeros are a line, and each difference occurs just once among them. For
//! q = 2, s(i+3) = s(i+1) + s(i) gives 0 0 1 0 1 1 1, and the cover {0, 1, 3} modulo 7.

use crate::support::arith::{add_mod, primes_of, quotient};
use crate::support::slots::Slots;

/// The prime power q for which n = q² + q + 1.
pub(super) fn order(n: usize) -> Option<usize> {
    let q = n.isqrt();
    (q * q + q + 1 == n && primes_of(q).count() == 1).then_some(q)
}

/// An element of the field is its logarithm, or this.
const ZERO: u8 = u8::MAX;
const ONE: u8 = 0;

/// A field of fewer than 256 elements.
struct Field {
    /// The number of elements that are not zero.
    units: usize,
    /// One more than each of them, by its logarithm.
    successors: [u8; 256],
}

impl Field {
    /// Writes elements as polynomials, which are numbers in base p, and tries each value
    /// for x^e until the powers of x are all the units.
    fn new(q: usize) -> Option<Self> {
        let (p, units) = (primes_of(q).next()?, q - 1);
        let split = |number, base| (quotient(number, base), number - quotient(number, base) * base);
        // a + factor * b, digit by digit.
        let combine = |a: usize, factor: usize, b: usize| {
            let places = core::iter::successors(Some(1), |place| Some(place * p));
            let digit = |number, place| split(quotient(number, place), p).1;
            let sum = |place| split(digit(a, place) + factor * digit(b, place), p).1 * place;
            places.take_while(|&place| place < q).map(sum).sum::<usize>()
        };
        let powers = |reduction: usize| {
            core::iter::successors(Some(1), move |&power| {
                let (carry, rest) = split(power * p, q);
                Some(combine(rest, carry, reduction))
            })
        };
        let order = |reduction| powers(reduction).skip(1).take(units).position(|power| power == 1);
        let reduction = (1..q).find(|&reduction| order(reduction) == Some(units - 1))?;
        let (mut logarithms, mut successors) = ([ZERO; 256], [ZERO; 256]);
        let numbered = || powers(reduction).take(units).enumerate();
        numbered().for_each(|(logarithm, power)| logarithms.put(power, logarithm as u8));
        for (logarithm, power) in numbered() {
            successors.put(logarithm, logarithms.at(combine(power, 1, 1)));
        }
        Some(Self { units, successors })
    }

    fn product(&self, a: u8, b: u8) -> u8 {
        if a == ZERO || b == ZERO { ZERO } else { add_mod(a.into(), b.into(), self.units) as u8 }
    }

    /// a + b = a (1 + b/a).
    fn sum(&self, a: u8, b: u8) -> u8 {
        if a == ZERO || b == ZERO {
            return a.min(b);
        }
        let ratio = add_mod(b.into(), self.units - usize::from(a), self.units);
        self.product(a, self.successors.at(ratio))
    }

    /// Writes the times of the zeros of a recurrence that starts 0 0 1, and says whether it
    /// takes n steps to come back to a multiple of that.
    fn write_zeros(&self, factors: [u8; 3], n: usize, out: &mut [u16]) -> bool {
        let (mut terms, mut slots) = ([ZERO, ZERO, ONE], out.iter_mut());
        for time in 0..n {
            if terms[0] == ZERO {
                match slots.next() {
                    Some(slot) => *slot = time as u16,
                    None => return false,
                }
            }
            let products = [0, 1, 2].map(|index| self.product(factors.at(index), terms.at(index)));
            terms = [terms[1], terms[2], self.sum(self.sum(products[0], products[1]), products[2])];
            if terms[..2] == [ZERO; 2] {
                return time + 1 == n;
            }
        }
        false
    }
}

/// Writes the q + 1 residues, ascending from 0.
pub(super) fn write(q: usize, out: &mut [u16]) -> Option<()> {
    let field = Field::new(q)?;
    // Some primitive cubic has each generator as its norm, so that factor need not vary.
    let generator = u8::from(q > 2);
    let elements = || (0..field.units as u8).chain([ZERO]);
    let mut recurrences = elements().flat_map(|a| elements().map(move |b| [generator, b, a]));
    recurrences.any(|factors| field.write_zeros(factors, q * q + q + 1, out)).then_some(())
}

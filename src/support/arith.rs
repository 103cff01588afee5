//! Small number theory, without panics.

use core::iter;

/// `a / b`; no caller passes a zero `b`.
#[inline(always)]
pub(crate) fn quotient(a: usize, b: usize) -> usize {
    debug_assert!(b != 0);
    a.checked_div(b).unwrap_or(0)
}

/// Whether `a` divides `b`.
#[inline(always)]
pub(crate) fn divides(a: usize, b: usize) -> bool {
    b.checked_rem(a) == Some(0)
}

/// `a * b % modulus`, for factors below 65,536.
pub(crate) fn mul_mod(a: usize, b: usize, modulus: usize) -> usize {
    (a as u32 * b as u32).checked_rem(modulus as u32).unwrap_or(0) as usize
}

/// `(a + b) % modulus`, for `a < modulus` and `b <= modulus`.
#[inline(always)]
pub(crate) fn add_mod(a: usize, b: usize, modulus: usize) -> usize {
    let room = modulus - b;
    if a >= room { a - room } else { a + b }
}

pub(crate) fn gcd(mut a: usize, mut b: usize) -> usize {
    while let Some(rest) = a.checked_rem(b) {
        (a, b) = (b, rest);
    }
    a
}

/// The divisors of `n`, in no particular order.
pub(crate) fn divisors(n: usize) -> impl Iterator<Item = usize> {
    let (mut small, mut large) = (0, None);
    iter::from_fn(move || {
        while large.is_none() {
            small += 1;
            let other = quotient(n, small);
            if other < small {
                return None;
            }
            if other * small == n {
                large = (other != small).then_some(other);
                return Some(small);
            }
        }
        large.take()
    })
}

/// The distinct primes that divide `n`.
pub(crate) fn primes_of(mut n: usize) -> impl Iterator<Item = usize> {
    let mut trial = 1;
    iter::from_fn(move || {
        while n > 1 {
            trial += 1;
            if quotient(n, trial) < trial {
                trial = n;
            }
            if divides(trial, n) {
                while divides(trial, n) {
                    n = quotient(n, trial);
                }
                return Some(trial);
            }
        }
        None
    })
}

/// Euler's φ.
pub(crate) fn totient(n: usize) -> usize {
    primes_of(n).fold(n, |product, prime| product - quotient(product, prime))
}

/// Möbius' μ.
pub(crate) fn moebius(n: usize) -> i32 {
    let (radical, sign) = primes_of(n).fold((1, 1), |(r, sign), prime| (r * prime, -sign));
    if radical == n { sign } else { 0 }
}

/// Bits a symbol takes in a packed word.
#[inline(always)]
pub(crate) fn bits_for(greatest_symbol: u8) -> u32 {
    8 - (greatest_symbol | 1).leading_zeros()
}

/// The low `bits` bits, for `1 <= bits <= 64`.
#[inline(always)]
pub(crate) fn low_bits(bits: u32) -> u64 {
    u64::MAX >> (64 - bits)
}

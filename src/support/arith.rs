//! Small number theory, without panics.

use core::iter;

/// `a / b`; no caller passes a zero `b`.
#[inline(always)]
pub(crate) fn quotient(a: usize, b: usize) -> usize {
    debug_assert!(b != 0);
    a.checked_div(b).unwrap_or(0)
}

/// `a / b`, for a `b` below 2^31. On an 8-bit processor Rust's own routine takes over 1 KB.
#[inline]
pub(crate) fn wide_quotient(a: u32, b: u32) -> Option<u32> {
    if usize::BITS >= 32 { a.checked_div(b) } else { (b > 0).then(|| long_division(a, b)) }
}

/// The quotient's bits come in on the right of `a` as its own leave on the left.
#[inline(never)]
fn long_division(mut a: u32, b: u32) -> u32 {
    let mut remainder = 0;
    for _ in 0..u32::BITS {
        (remainder, a) = (remainder << 1 | a >> 31, a << 1);
        if remainder >= b {
            (remainder, a) = (remainder - b, a | 1);
        }
    }
    a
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

#[cfg(test)]
mod tests {
    #[test]
    fn long_division_is_division() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..10_000 {
            let a = random.u32(..) >> random.u32(..32);
            let b = 1 + (random.u32(..) >> random.u32(2..32));
            assert_eq!(super::long_division(a, b), a / b);
        }
    }
}

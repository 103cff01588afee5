//! Numbers of any size, for the library's counting and ranking.

use std::fmt;
use std::str::FromStr;

use necklace::Natural;
use num_bigint::BigUint;

use crate::input::number;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Big(pub BigUint);

impl Big {
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }

    /// Infinite if it is too large.
    pub fn to_f64(&self) -> f64 {
        self.0.iter_u64_digits().rfold(0.0, |high, digit| high * 2_f64.powi(64) + digit as f64)
    }

    pub fn zeros(len: usize) -> Vec<Self> {
        vec![Self::default(); len]
    }

    /// For messages, where thousands of digits would help nobody.
    pub fn brief(&self) -> String {
        let digits = self.to_string();
        match digits.len() {
            ..=200 => digits,
            len => format!("about {}.{}e{}", &digits[..1], &digits[1..4], len - 1),
        }
    }
}

impl From<u64> for Big {
    fn from(value: u64) -> Self {
        Self(value.into())
    }
}

impl FromStr for Big {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        number::whole(text).map(Self)
    }
}

impl fmt::Display for Big {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Natural for Big {
    fn from_u32(value: u32) -> Self {
        Self(value.into())
    }

    fn checked_add(self, other: &Self) -> Option<Self> {
        Some(Self(self.0 + &other.0))
    }

    fn checked_sub(self, other: &Self) -> Option<Self> {
        (self >= *other).then(|| Self(self.0 - &other.0))
    }

    fn checked_mul_u32(self, factor: u32) -> Option<Self> {
        Some(Self(self.0 * factor))
    }

    fn checked_div_u32(self, divisor: u32) -> Option<Self> {
        (divisor != 0).then(|| Self(self.0 / divisor))
    }

    fn checked_mul_pow(self, base: u32, exponent: u32) -> Option<Self> {
        Some(Self(match base.is_power_of_two() {
            true => self.0 << (u64::from(base.ilog2()) * u64::from(exponent)),
            false => self.0 * BigUint::from(base).pow(exponent),
        }))
    }
}

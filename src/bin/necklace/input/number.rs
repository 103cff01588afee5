//! One grammar for every number: `1000`, `1_000`, `1e3`, `0x3e8`, `0o1750` or `0b1111101000`.

use std::fmt;
use std::str::FromStr;

use anyhow::{Context, Result, bail, ensure};
use num_bigint::BigUint;

use super::notation::{excerpt, fields, is_digits, unquoted, unwrapped};
use crate::report::warn;

/// No list has so many words, and a larger power would only take long to make.
const LARGEST_EXPONENT: u32 = 200_000;

/// Digits, with `_` anywhere after the first.
pub fn digits(text: &str, radix: u32) -> Option<BigUint> {
    let is_sound = text.starts_with(|c: char| c.is_digit(radix));
    BigUint::parse_bytes(text.as_bytes(), radix).filter(|_| is_sound)
}

/// Whether `text` is like `1.1E+19`, which a spreadsheet makes of a long row of digits.
pub fn is_rounded(text: &str) -> bool {
    text.split_once("E+").or(text.split_once("e+")).is_some_and(|(mantissa, exponent)| {
        is_digits(exponent) && mantissa.splitn(2, '.').all(is_digits)
    })
}

fn scientific(mantissa: &str, exponent: &str) -> Option<BigUint> {
    let exponent = exponent.parse().ok().filter(|&exponent| exponent <= LARGEST_EXPONENT)?;
    let (units, decimals) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let places = decimals.trim_end_matches('0');
    let shift = u32::checked_sub(exponent, places.len().try_into().ok()?)?;
    let value = digits(&format!("{units}{places}"), 10).filter(|_| is_digits(decimals))?;
    Some(value * BigUint::from(10_u8).pow(shift))
}

fn value(text: &str) -> Option<BigUint> {
    let text = text.strip_prefix('+').unwrap_or(text).to_ascii_lowercase();
    match (text.split_at_checked(2), text.split_once('e')) {
        (Some(("0x", rest)), _) => digits(rest, 16),
        (Some(("0o", rest)), _) => digits(rest, 8),
        (Some(("0b", rest)), _) => digits(rest, 2),
        (_, Some((mantissa, exponent))) => scientific(mantissa, exponent),
        _ => digits(&text, 10),
    }
}

/// A whole number of any size.
pub fn whole(text: &str) -> Result<BigUint> {
    let text = unquoted(text.trim());
    let value = value(text).with_context(|| {
        let text = excerpt(text);
        format!("{text} is not a whole number from 0 up, such as 1000, 1_000, 1e3 or 0x3e8")
    })?;
    if is_rounded(text) {
        warn(format_args!(
            "{} is taken as exact, but a spreadsheet may have rounded it: write out its digits",
            excerpt(text)
        ));
    }
    Ok(value)
}

/// A whole number that fits an unsigned type.
pub fn bounded<T: TryFrom<BigUint>>(text: &str) -> Result<T> {
    whole(text)?.try_into().ok().with_context(|| {
        let most = u128::MAX >> (128 - 8 * size_of::<T>());
        format!("{} is not a whole number from 0 to {most}", excerpt(text))
    })
}

/// A list such as `2,1,1` or `2 1 1`.
#[derive(Clone)]
pub struct Numbers(pub Vec<u32>);

impl Numbers {
    /// The numbers as the library takes them; `limit` says why one may not be larger.
    pub fn narrow(&self, limit: necklace::Error) -> Result<Vec<u16>> {
        let narrow = |&number| u16::try_from(number).map_err(|_| limit);
        Ok(self.0.iter().map(narrow).collect::<Result<_, _>>()?)
    }
}

impl FromStr for Numbers {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        fields(unwrapped(text))?.into_iter().map(bounded).collect::<Result<_>>().map(Self)
    }
}

#[derive(Clone, Copy)]
pub struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    pub const WHOLE: Self = Self { index: 0, count: 1 };
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let numbers = text.split_once('/').map(|(index, count)| (bounded(index), bounded(count)));
        let Some((Ok(index), Ok(count))) = numbers else {
            bail!("a shard is two whole numbers, such as 0/8")
        };
        ensure!(index < count, "shards are numbered from 0, so I must be less than M");
        Ok(Self { index, count })
    }
}

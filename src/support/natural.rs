//! The arithmetic that counting and ranking need, over any size of number.

use core::cmp::Ordering;
use core::mem;

use crate::error::Error;

/// A non-negative integer type. Each operation gives `None` rather than wrap.
///
/// It is implemented for `u128`. Implement it for a big integer to count and
/// rank without limit. Methods added later will have defaults.
pub trait Natural: Clone + Ord {
    /// The number `value`.
    fn from_u32(value: u32) -> Self;
    /// `self + other`.
    fn checked_add(self, other: &Self) -> Option<Self>;
    /// `self - other`.
    fn checked_sub(self, other: &Self) -> Option<Self>;
    /// `self * factor`.
    fn checked_mul_u32(self, factor: u32) -> Option<Self>;
    /// `self / divisor`, rounded down.
    fn checked_div_u32(self, divisor: u32) -> Option<Self>;

    /// `self * base.pow(exponent)`.
    fn checked_mul_pow(self, base: u32, exponent: u32) -> Option<Self> {
        (0..exponent).try_fold(self, |product, _| product.checked_mul_u32(base))
    }
}

impl Natural for u128 {
    fn from_u32(value: u32) -> Self {
        value.into()
    }

    fn checked_add(self, other: &Self) -> Option<Self> {
        u128::checked_add(self, *other)
    }

    fn checked_sub(self, other: &Self) -> Option<Self> {
        u128::checked_sub(self, *other)
    }

    fn checked_mul_u32(self, factor: u32) -> Option<Self> {
        self.checked_mul(factor.into())
    }

    fn checked_div_u32(self, divisor: u32) -> Option<Self> {
        self.checked_div(divisor.into())
    }
}

/// The same operations in the crate's own terms: sizes, and overflow as an error.
pub(crate) trait Exact: Natural {
    fn of(value: usize) -> Self {
        Self::from_u32(value as u32)
    }

    #[inline]
    fn plus(self, other: &Self) -> Result<Self, Error> {
        self.checked_add(other).ok_or(Error::Overflow)
    }

    fn minus(self, other: &Self) -> Result<Self, Error> {
        self.checked_sub(other).ok_or(Error::Overflow)
    }

    #[inline]
    fn times(self, factor: usize) -> Result<Self, Error> {
        if factor == 1 {
            Ok(self)
        } else {
            self.checked_mul_u32(factor as u32).ok_or(Error::Overflow)
        }
    }

    /// `self + other * factor`.
    #[inline]
    fn plus_times(self, other: &Self, factor: usize) -> Result<Self, Error> {
        match factor {
            0 => Ok(self),
            1 => self.plus(other),
            _ => self.plus(&other.clone().times(factor)?),
        }
    }

    /// Adds `other * factor` in place.
    #[inline]
    fn gain(&mut self, other: &Self, factor: usize) -> Result<(), Error> {
        *self = mem::replace(self, Self::of(0)).plus_times(other, factor)?;
        Ok(())
    }

    /// Becomes zero, in a way that lets a big integer keep its memory.
    #[inline]
    fn clear(&mut self) -> Result<(), Error> {
        if *self != Self::of(0) {
            *self = mem::replace(self, Self::of(0)).times(0)?;
        }
        Ok(())
    }

    fn over(self, divisor: usize) -> Result<Self, Error> {
        self.checked_div_u32(divisor as u32).ok_or(Error::Overflow)
    }

    fn times_power(self, base: usize, exponent: usize) -> Result<Self, Error> {
        self.checked_mul_pow(base as u32, exponent as u32).ok_or(Error::Overflow)
    }

    fn power(base: usize, exponent: usize) -> Result<Self, Error> {
        Self::of(1).times_power(base, exponent)
    }
}

impl<T: Natural> Exact for T {}

/// 192 bits, least significant first: room for the sums behind any result that fits 128.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(C)]
pub(crate) struct Wide([u32; 6]);

impl Wide {
    pub fn narrow(self) -> Result<u128, Error> {
        let [low @ .., 0, 0] = self.0 else { return Err(Error::Overflow) };
        Ok(low.iter().rev().fold(0, |value, &limb| (value << 32) | u128::from(limb)))
    }

    /// Combines the limbs from the least up. `None` if a carry is left.
    #[inline(always)]
    fn ripple(mut self, other: &Self, combine: impl Fn(u64, u64, u64) -> u64) -> Option<Self> {
        let mut carry = 0;
        for (limb, &other) in self.0.iter_mut().zip(&other.0) {
            let sum = combine((*limb).into(), other.into(), carry);
            (*limb, carry) = (sum as u32, sum >> 32);
        }
        (carry == 0).then_some(self)
    }
}

impl From<u128> for Wide {
    fn from(value: u128) -> Self {
        Self([value as u32, (value >> 32) as u32, (value >> 64) as u32, (value >> 96) as u32, 0, 0])
    }
}

impl Ord for Wide {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.iter().rev().cmp(other.0.iter().rev())
    }
}

impl PartialOrd for Wide {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Natural for Wide {
    fn from_u32(value: u32) -> Self {
        Self([value, 0, 0, 0, 0, 0])
    }

    #[inline]
    fn checked_add(self, other: &Self) -> Option<Self> {
        // The inner loop of ranking, so 64 bits at a time.
        let (mut sum, mut carry) = (self, 0);
        let join = |[low, high]: [u32; 2]| u128::from(u64::from(low) | u64::from(high) << 32);
        for (pair, &other) in sum.0.as_chunks_mut().0.iter_mut().zip(other.0.as_chunks().0) {
            let total = join(*pair) + join(other) + carry;
            (*pair, carry) = ([total as u32, (total >> 32) as u32], total >> 64);
        }
        (carry == 0).then_some(sum)
    }

    fn checked_sub(self, other: &Self) -> Option<Self> {
        self.ripple(other, |a, b, borrow| a.wrapping_sub(b + (borrow & 1)))
    }

    fn checked_mul_u32(self, factor: u32) -> Option<Self> {
        self.ripple(&self, |a, _, carry| a * u64::from(factor) + carry)
    }

    fn checked_div_u32(mut self, divisor: u32) -> Option<Self> {
        let mut remainder = 0;
        for limb in self.0.iter_mut().rev() {
            let value = (remainder << 32) | u64::from(*limb);
            *limb = value.checked_div(divisor.into())? as u32;
            remainder = value - u64::from(*limb) * u64::from(divisor);
        }
        Some(self)
    }
}

/// A [`Wide`] that sticks at its greatest value, and fails only if that is then subtracted from
/// or divided. A count by walks divides last, so walks that lead nowhere may be of any number.
#[cfg(feature = "capi")]
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[repr(transparent)]
pub(crate) struct Capped(pub Wide);

#[cfg(feature = "capi")]
impl Capped {
    const CAP: Wide = Wide([u32::MAX; 6]);

    fn exact(self) -> Option<Wide> {
        (self.0 != Self::CAP).then_some(self.0)
    }
}

#[cfg(feature = "capi")]
impl Natural for Capped {
    fn from_u32(value: u32) -> Self {
        Self(Wide::from_u32(value))
    }

    #[inline]
    fn checked_add(self, other: &Self) -> Option<Self> {
        Some(Self(self.0.checked_add(&other.0).unwrap_or(Self::CAP)))
    }

    fn checked_sub(self, other: &Self) -> Option<Self> {
        self.exact()?.checked_sub(&other.0).map(Self)
    }

    fn checked_mul_u32(self, factor: u32) -> Option<Self> {
        Some(Self(self.0.checked_mul_u32(factor).unwrap_or(Self::CAP)))
    }

    fn checked_div_u32(self, divisor: u32) -> Option<Self> {
        self.exact()?.checked_div_u32(divisor).map(Self)
    }

    /// Only formulas take powers, and theirs all count, so they may as well stop here.
    fn checked_mul_pow(self, base: u32, exponent: u32) -> Option<Self> {
        self.0.checked_mul_pow(base, exponent).map(Self)
    }
}

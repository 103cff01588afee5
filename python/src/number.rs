//! Numbers of any size, whose arithmetic fails once a signal handler has raised.
//!
//! A count or a rank is one call with no budget. But it gives up when an operation fails,
//! and so it can be interrupted through its numbers.

use std::cell::{Cell, RefCell};

use necklace::{Error, Natural};
use num_bigint::BigUint;
use pyo3::prelude::*;

use crate::failure::Result;
use crate::watch::Watch;

/// Operations between looks at the clock.
const STRIDE: u32 = 1024;

thread_local! {
    static COUNTDOWN: Cell<u32> = const { Cell::new(0) };
    static WATCH: RefCell<Option<PyResult<Watch>>> = const { RefCell::new(None) };
}

/// `None` once the calculation has been interrupted.
#[inline]
fn tick() -> Option<()> {
    COUNTDOWN.get().checked_sub(1).map(|left| COUNTDOWN.set(left)).or_else(look)
}

#[cold]
fn look() -> Option<()> {
    // It is taken out, since a handler may start a calculation of its own.
    let watch = WATCH.take()?.and_then(|mut watch| watch.check().map(|_| watch));
    let is_running = watch.is_ok();
    WATCH.set(Some(watch));
    COUNTDOWN.set(if is_running { STRIDE } else { 0 });
    is_running.then_some(())
}

/// Runs `small`, and `big` if that overflows, without the GIL.
pub fn calculate<R: Send>(
    py: Python,
    small: impl FnOnce() -> std::result::Result<R, Error> + Send,
    big: impl FnOnce() -> std::result::Result<R, Error> + Send,
) -> Result<R> {
    py.detach(|| {
        WATCH.set(Some(Ok(Watch::new())));
        let outcome = match small() {
            Err(Error::Overflow) if look().is_some() => big(),
            outcome => outcome,
        };
        WATCH.take().transpose()?;
        Ok(outcome?)
    })
}

pub trait Number: Natural + Default {
    fn from_big(value: &BigUint) -> std::result::Result<Self, Error>;
    fn into_big(self) -> BigUint;

    fn zeros(len: usize) -> Vec<Self> {
        vec![Self::default(); len]
    }
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Small(u128);

impl Number for Small {
    fn from_big(value: &BigUint) -> std::result::Result<Self, Error> {
        value.try_into().map(Self).or(Err(Error::Overflow))
    }

    fn into_big(self) -> BigUint {
        self.0.into()
    }
}

impl Natural for Small {
    fn from_u32(value: u32) -> Self {
        Self(value.into())
    }

    fn checked_add(self, other: &Self) -> Option<Self> {
        tick().and(self.0.checked_add(other.0)).map(Self)
    }

    fn checked_sub(self, other: &Self) -> Option<Self> {
        self.0.checked_sub(other.0).map(Self)
    }

    fn checked_mul_u32(self, factor: u32) -> Option<Self> {
        self.0.checked_mul_u32(factor).map(Self)
    }

    fn checked_div_u32(self, divisor: u32) -> Option<Self> {
        self.0.checked_div_u32(divisor).map(Self)
    }
}

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Big(BigUint);

impl Number for Big {
    fn from_big(value: &BigUint) -> std::result::Result<Self, Error> {
        Ok(Self(value.clone()))
    }

    fn into_big(self) -> BigUint {
        self.0
    }
}

impl Natural for Big {
    fn from_u32(value: u32) -> Self {
        Self(value.into())
    }

    fn checked_add(self, other: &Self) -> Option<Self> {
        tick().map(|()| Self(self.0 + &other.0))
    }

    fn checked_sub(self, other: &Self) -> Option<Self> {
        (self >= *other).then(|| Self(self.0 - &other.0))
    }

    fn checked_mul_u32(self, factor: u32) -> Option<Self> {
        tick().map(|()| Self(self.0 * factor))
    }

    fn checked_div_u32(self, divisor: u32) -> Option<Self> {
        (divisor != 0).then(|| Self(self.0 / divisor))
    }

    fn checked_mul_pow(self, base: u32, exponent: u32) -> Option<Self> {
        tick().map(|()| Self(self.0 * BigUint::from(base).pow(exponent)))
    }
}

//! The C ABI. It checks arguments and forwards; no algorithm lives here.
//!
//! The doc comments become `include/necklace.h`. Every function's safety contract
//! is the one at the top of that header: a pointer is NULL or points to as much
//! memory as its length says, and buffers do not overlap.
#![allow(unsafe_code, non_camel_case_types, clippy::missing_safety_doc)]
#![allow(unsafe_op_in_unsafe_fn, reason = "each call passes on its caller's contract unchanged")]

mod binary;
mod cover;
mod cycle;
mod density_step;
mod family;
mod fill;
mod generator;
mod memory;
mod message;
mod packed;
#[cfg(necklace_standalone)]
mod panic;
mod rank;
mod simd;
mod spec;
mod track;
mod visit;
mod visiting;
mod window;
mod word;

use core::ffi::c_int;

use crate::error::{self, Error};
use crate::support::step::Step;

/// `NECK_OK`, `NECK_DONE`, `NECK_PENDING`, or a negative `neck_error`.
pub type neck_status = c_int;

/// The call succeeded; if it advances, there is a new item.
pub const NECK_OK: neck_status = 0;
/// The list has ended.
pub const NECK_DONE: neck_status = 1;
/// The budget ran out before the next item. Call again.
pub const NECK_PENDING: neck_status = 2;

/// A 128-bit unsigned number.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct neck_u128 {
    /// The low 64 bits.
    pub low: u64,
    /// The high 64 bits.
    pub high: u64,
}

impl From<u128> for neck_u128 {
    fn from(value: u128) -> Self {
        Self { low: value as u64, high: (value >> 64) as u64 }
    }
}

impl From<neck_u128> for u128 {
    fn from(value: neck_u128) -> Self {
        u128::from(value.high) << 64 | u128::from(value.low)
    }
}

/// The status of a call that advances.
#[inline(always)]
fn stepped(call: impl FnOnce() -> Result<Step<()>, Error>) -> neck_status {
    match call() {
        Ok(Step::Item(())) => NECK_OK,
        Ok(Step::Done) => NECK_DONE,
        Ok(Step::Pending) => NECK_PENDING,
        Err(error) => error as neck_status,
    }
}

#[inline(always)]
fn status(call: impl FnOnce() -> Result<(), Error>) -> neck_status {
    stepped(|| call().map(Step::Item))
}

/// The status of a call that fills a buffer, and says with how many items.
#[inline(always)]
unsafe fn filled(count: *mut usize, call: impl FnOnce() -> Result<usize, Error>) -> neck_status {
    stepped(|| {
        let count = memory::output(count)?;
        Ok(any(*count.write(call()?) > 0))
    })
}

/// `NECK_OK` if there was anything, else `NECK_DONE`.
#[inline(always)]
fn any(found: bool) -> Step<()> {
    if found { Step::Item(()) } else { Step::Done }
}

/// A size from C, which may exceed a 16-bit `usize`.
#[inline(always)]
fn size(value: u32, too_large: Error) -> Result<usize, Error> {
    usize::try_from(value).map_err(|_| too_large)
}

#[inline(always)]
fn flag(value: u32) -> Result<bool, Error> {
    error::ensure(value < 2, Error::UnknownValue).map(|()| value == 1)
}

//! The spec as C writes it.

use core::mem::offset_of;

use super::memory::{check, input, inputs, output};
use super::{flag, neck_status, neck_u128, size, status};
use crate::error::{Error, ensure};
use crate::spec::{Avoided, MAX_ALPHABET, Object, Order, Quota, Spec};
use crate::support::shard::Shard;

/// No constraint.
pub const NECK_CONSTRAINT_NONE: u32 = 0;
/// Exactly `density` symbols are not zero.
pub const NECK_CONSTRAINT_DENSITY: u32 = 1;
/// Symbol s occurs `content[s]` times.
pub const NECK_CONSTRAINT_CONTENT: u32 = 2;
/// The word never contains `avoid`, however often that wraps round.
pub const NECK_CONSTRAINT_AVOID: u32 = 3;
/// The symbols, counted from 0, add up to `sum`.
pub const NECK_CONSTRAINT_SUM: u32 = 4;

/// What to list. Start from `NECK_SPEC(object, n, k)`, then set other fields.
/// Nothing that it points to is needed once a call has returned.
#[repr(C)]
pub struct neck_spec {
    /// `sizeof(neck_spec)`, which lets later releases add fields.
    pub struct_size: u32,
    /// A `neck_object`.
    pub object: u32,
    /// The length, from 1 to 65535; for chords, their number.
    pub n: u32,
    /// The alphabet size, from 1 to 256.
    pub k: u32,
    /// A `NECK_CONSTRAINT_` value.
    pub constraint: u32,
    /// For `NECK_CONSTRAINT_DENSITY`.
    pub density: u32,
    /// For `NECK_CONSTRAINT_CONTENT`: k counts that sum to n.
    pub content: *const u16,
    /// For `NECK_CONSTRAINT_AVOID`, and for `avoid_count`.
    pub avoid: *const u8,
    /// The length of `avoid`.
    pub avoid_len: u32,
    /// A `neck_order`.
    pub order: u32,
    /// 1 for Lyndon words of every length from 1 to n, else 0.
    pub up_to: u32,
    /// Which of `shard_count` disjoint parts to list, from 0.
    pub shard_index: u32,
    /// 1 for the whole list.
    pub shard_count: u32,
    /// 0. It fills what would be padding, so that any later field changes the size.
    pub reserved: u32,
    /// The length of each word in `avoid`, which sum to `avoid_len`. NULL will do for one word.
    pub avoid_lens: *const u32,
    /// How many words to avoid, back to back in `avoid`, whatever the constraint; or 0.
    /// A bracelet avoids their reversals too. Several words may have 4096 symbols in all.
    /// See `NECK_AVOID_SIZE`.
    pub avoid_count: u32,
    /// For `NECK_CONSTRAINT_SUM`.
    pub sum: u32,
}

/// Reads a struct that starts with its own size.
#[inline(always)]
pub unsafe fn sized<'a, T>(pointer: *const T) -> Result<&'a T, Error> {
    ensure(*input(pointer.cast::<u32>())? == size_of::<T>() as u32, Error::StructSize)?;
    input(pointer)
}

/// The entry numbered `value`.
#[inline(always)]
pub fn choose<T: Copy>(value: u32, choices: &[T]) -> Result<T, Error> {
    choices.get(size(value, Error::UnknownValue)?).copied().ok_or(Error::UnknownValue)
}

#[inline(always)]
pub unsafe fn read<'a>(spec: *const neck_spec) -> Result<Spec<'a>, Error> {
    use Object::*;
    // The first release's struct ended at `avoid_lens`, so no reference to a whole one is made.
    let given = *input(spec.cast::<u32>())?;
    let is_whole = given == size_of::<neck_spec>() as u32;
    ensure(is_whole || given == offset_of!(neck_spec, avoid_lens) as u32, Error::StructSize)?;
    check(spec)?;
    ensure((*spec).reserved == 0, Error::StructSize)?;
    let avoid_count = if is_whole { (*spec).avoid_count } else { 0 };
    let objects = &[
        Necklaces,
        Lyndon,
        Prenecklaces,
        Bracelets,
        LyndonBracelets,
        Permutations,
        Unlabeled,
        UnlabeledLyndon,
        Charms,
        Chords,
    ];
    let k = size((*spec).k, Error::Alphabet)?;
    Ok(Spec {
        object: choose((*spec).object, objects)?,
        n: size((*spec).n, Error::Length)?,
        k,
        quota: match (*spec).constraint {
            NECK_CONSTRAINT_NONE | NECK_CONSTRAINT_AVOID => Quota::Free,
            NECK_CONSTRAINT_DENSITY => Quota::Density(size((*spec).density, Error::Density)?),
            NECK_CONSTRAINT_CONTENT if k > MAX_ALPHABET => return Err(Error::Alphabet),
            NECK_CONSTRAINT_CONTENT => Quota::Content(inputs((*spec).content, k)?),
            NECK_CONSTRAINT_SUM if is_whole => Quota::Sum((*spec).sum),
            _ => return Err(Error::UnknownValue),
        },
        avoided: match avoid_count > 0 || (*spec).constraint == NECK_CONSTRAINT_AVOID {
            true => read_avoided(spec, avoid_count)?,
            false => Avoided::NOTHING,
        },
        is_conflicted: false,
        order: match (*spec).up_to {
            0 => choose((*spec).order, &[Order::Lex, Order::Revlex, Order::Cool])?,
            _ => choose((*spec).order, &[Order::Lex, Order::Revlex, Order::Cool, Order::Shortlex])?,
        },
        up_to: flag((*spec).up_to)?,
        shard: Shard { index: (*spec).shard_index, count: (*spec).shard_count },
    })
}

unsafe fn read_avoided<'a>(spec: *const neck_spec, count: u32) -> Result<Avoided<'a>, Error> {
    let symbols = inputs((*spec).avoid, size((*spec).avoid_len, Error::Pattern)?)?;
    if count == 0 || (count == 1 && (*spec).avoid_lens.is_null()) {
        return Ok(Avoided::One(symbols));
    }
    let lens = inputs((*spec).avoid_lens, size(count, Error::AvoidedSet)?)?;
    let left = lens.iter().try_fold((*spec).avoid_len, |left, &len| left.checked_sub(len));
    ensure(left == Some(0), Error::Pattern).map(|()| Avoided::Joined(symbols, lens))
}

/// The number of words, by formula. Fails with `NECK_ERROR_OVERFLOW` beyond 128
/// bits; with `NECK_ERROR_NO_FORMULA` if there is none; and with `NECK_ERROR_STORAGE`
/// if both n and the word to avoid exceed 32 symbols. `neck_count_in` counts more lists.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_count(spec: *const neck_spec, count: *mut neck_u128) -> neck_status {
    status(|| {
        output(count)?.write(read(spec)?.count()?.into());
        Ok(())
    })
}

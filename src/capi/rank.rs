//! Counting, ranking, unranking and sampling in the caller's scratch.

use core::ffi::c_void;

use super::memory::{inputs, output, outputs};
use super::spec::{self, choose, neck_spec};
use super::{neck_status, neck_u128, status};
use crate::count::{Effort, Task};
use crate::error::{Error, ensure};
use crate::spec::Spec;
use crate::support::natural::{Capped, Wide};

/// `NECK_RANK_SCRATCH_SIZE` counts in these.
const _: () = assert!(size_of::<Wide>() == 24);

pub unsafe fn scratch<'a>(cells: *mut u64, size: usize) -> Result<&'a mut [Wide], Error> {
    outputs(cells.cast(), size / size_of::<Wide>())
}

/// A source of uniform 32-bit numbers.
pub type neck_random_fn = Option<unsafe extern "C" fn(context: *mut c_void) -> u32>;

/// The index of a word in its list. For necklaces and Lyndon words, unrestricted or
/// with a density; `neck_rank_in` takes more lists, and more code. `scratch_size` is in
/// bytes: `NECK_RANK_SCRATCH_SIZE(n, density)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_rank(
    spec: *const neck_spec,
    word: *const u8,
    length: usize,
    scratch_cells: *mut u64,
    scratch_size: usize,
    index: *mut neck_u128,
) -> neck_status {
    status(|| {
        let found =
            spec::read(spec)?.rank(inputs(word, length)?, scratch(scratch_cells, scratch_size)?)?;
        output(index)?.write(found.narrow()?.into());
        Ok(())
    })
}

/// Writes the n symbols of the word at `index`; pass them to `neck_seek` to list from
/// there. The specs and scratch are as for `neck_rank`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_unrank(
    spec: *const neck_spec,
    index: neck_u128,
    scratch_cells: *mut u64,
    scratch_size: usize,
    word: *mut u8,
    capacity: usize,
) -> neck_status {
    let index = Wide::from(u128::from(index));
    status(|| {
        spec::read(spec)?.unrank(
            &index,
            outputs(word, capacity)?,
            scratch(scratch_cells, scratch_size)?,
        )
    })
}

/// Writes the n symbols of a word chosen uniformly from the list. For necklaces,
/// Lyndon words and both kinds of bracelet, unrestricted or with a density or content.
/// The same numbers give the same word in every release; `neck_sample_in` takes more lists,
/// and is much quicker for a long sparse bracelet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_sample(
    spec: *const neck_spec,
    random: neck_random_fn,
    context: *mut c_void,
    word: *mut u8,
    capacity: usize,
) -> neck_status {
    status(|| {
        let random = random.ok_or(Error::Null)?;
        spec::read(spec)?.sample(outputs(word, capacity)?, || random(context))
    })
}

/// The bytes of the numbers, and of the cells with them.
fn sizes(effort: Effort) -> Option<(usize, usize)> {
    let numbers = effort.numbers.checked_mul(size_of::<Capped>())?;
    let all = numbers.checked_add(effort.cells.checked_mul(2)?)?;
    (all <= isize::MAX as usize).then_some((numbers, all))
}

/// Reads a spec, and parts its scratch into numbers and cells.
unsafe fn prepare<'a>(
    spec: *const neck_spec,
    task: Task,
    scratch: *mut u64,
    size: usize,
) -> Result<(Spec<'a>, &'a mut [Capped], &'a mut [u16]), Error> {
    let spec = spec::read(spec)?;
    let effort = spec.effort(task)?;
    let (numbers, all) = sizes(effort).ok_or(Error::TooLarge)?;
    ensure(size >= all, Error::Storage)?;
    let cells = scratch.wrapping_byte_add(numbers).cast();
    Ok((spec, outputs(scratch.cast(), effort.numbers)?, outputs(cells, effort.cells)?))
}

/// The bytes of scratch that a `neck_task` needs, which may be 0, and about how long it takes,
/// in steps of roughly a nanosecond on a desktop. Fails as the call ending in `_in` would for a
/// list that it does not take, and with `NECK_ERROR_TOO_LARGE` if no memory could hold that.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_effort(
    spec: *const neck_spec,
    task: u32,
    scratch_size: *mut usize,
    steps: *mut u64,
) -> neck_status {
    status(|| {
        let task = choose(task, &[Task::Count, Task::Rank, Task::Unrank, Task::Sample])?;
        let effort = spec::read(spec)?.effort(task)?;
        output(scratch_size)?.write(sizes(effort).ok_or(Error::TooLarge)?.1);
        output(steps)?.write(effort.steps);
        Ok(())
    })
}

/// The number of words, for any constraints. Fails with `NECK_ERROR_OVERFLOW` beyond 128 bits,
/// and with `NECK_ERROR_NO_FORMULA` for a shard, for charms with a constraint, and for
/// prenecklaces with a constraint unless they are binary. `neck_effort` sizes the scratch.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_count_in(
    spec: *const neck_spec,
    scratch_cells: *mut u64,
    scratch_size: usize,
    count: *mut neck_u128,
) -> neck_status {
    status(|| {
        let (spec, numbers, cells) = prepare(spec, Task::Count, scratch_cells, scratch_size)?;
        output(count)?.write(spec.count_in(numbers, cells)?.0.narrow()?.into());
        Ok(())
    })
}

/// The index of a word in its list. Fails with `NECK_ERROR_NO_RANKING` for a shard, cool-lex
/// order, charms, chords, and prenecklaces with a constraint unless they are binary.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_rank_in(
    spec: *const neck_spec,
    word: *const u8,
    length: usize,
    scratch_cells: *mut u64,
    scratch_size: usize,
    index: *mut neck_u128,
) -> neck_status {
    status(|| {
        let (spec, numbers, cells) = prepare(spec, Task::Rank, scratch_cells, scratch_size)?;
        output(index)?
            .write(spec.rank_in(inputs(word, length)?, numbers, cells)?.0.narrow()?.into());
        Ok(())
    })
}

/// Writes the word at `index`, for which `capacity` must be at least n, and its length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_unrank_in(
    spec: *const neck_spec,
    index: neck_u128,
    scratch_cells: *mut u64,
    scratch_size: usize,
    word: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> neck_status {
    let index = Capped(u128::from(index).into());
    status(|| {
        let (spec, numbers, cells) = prepare(spec, Task::Unrank, scratch_cells, scratch_size)?;
        output(length)?.write(spec.unrank_in(&index, outputs(word, capacity)?, numbers, cells)?);
        Ok(())
    })
}

/// Writes a word chosen uniformly from any list that `neck_rank_in` takes, and its length.
/// From the same numbers it draws another word than `neck_sample` does. If it needs scratch,
/// it can fail with `NECK_ERROR_OVERFLOW` for a list of over 2^128 words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_sample_in(
    spec: *const neck_spec,
    random: neck_random_fn,
    context: *mut c_void,
    scratch_cells: *mut u64,
    scratch_size: usize,
    word: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> neck_status {
    status(|| {
        let (random, word) = (random.ok_or(Error::Null)?, outputs(word, capacity)?);
        let (spec, numbers, cells) = prepare(spec, Task::Sample, scratch_cells, scratch_size)?;
        output(length)?.write(spec.sample_in(word, || random(context), numbers, cells)?);
        Ok(())
    })
}

//! Ranking, unranking and sampling.

use core::ffi::c_void;

use super::memory::{inputs, output, outputs};
use super::spec::{self, neck_spec};
use super::{neck_status, neck_u128, status};
use crate::error::Error;
use crate::support::natural::Wide;

/// `NECK_RANK_SCRATCH_SIZE` counts in these.
const _: () = assert!(size_of::<Wide>() == 24);

pub unsafe fn scratch<'a>(cells: *mut u64, size: usize) -> Result<&'a mut [Wide], Error> {
    outputs(cells.cast(), size / size_of::<Wide>())
}

/// A source of uniform 32-bit numbers.
pub type neck_random_fn = Option<unsafe extern "C" fn(context: *mut c_void) -> u32>;

/// The index of a word in its list. For necklaces and Lyndon words, unrestricted or
/// with a density. `scratch_size` is in bytes: `NECK_RANK_SCRATCH_SIZE(n, density)`.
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
        *output(index)? = found.narrow()?.into();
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

//! The least rotations of packed words.

use super::memory::{self, check, input, output, outputs};
use super::{neck_status, simd, size, status};
use crate::error::{Error, ensure};
use crate::word::Packing;

/// How words of one length lie in a `uint64_t`: in the low bits, with the first symbol
/// most significant, as `neck_fill_packed` writes them. Threads may share one.
#[repr(C)]
pub struct neck_packing {
    /// Private.
    pub opaque: [u64; 4],
}

const _: () = assert!(size_of::<Packing>() <= size_of::<neck_packing>());

/// The least rotation of a packed word.
#[repr(C)]
pub struct neck_rotation {
    /// The rotation itself.
    pub word: u64,
    /// The first position at which it starts: how many symbols moved from the front to the back.
    pub shift: u32,
    /// The least rotation that gives the same word.
    pub period: u32,
}

#[inline(always)]
unsafe fn open<'a>(packing: *const neck_packing) -> Result<&'a Packing, Error> {
    let packing = input(packing.cast::<Packing>())?;
    ensure(packing.is_initialised(), Error::Uninitialised).map(|()| packing)
}

/// Sets up for words of n symbols of `bits` bits each. This asks the CPU for its vectors,
/// which can take microseconds, so do it outside a loop.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_packing_init(
    packing: *mut neck_packing,
    n: u32,
    bits: u32,
) -> neck_status {
    status(|| {
        check(packing)?;
        packing.cast::<Packing>().write(Packing::new(size(n, Error::TooWide)?, bits)?);
        Ok(())
    })
}

/// As `neck_limit_simd`, for `neck_packing_least_rotations`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_packing_limit_simd(
    packing: *mut neck_packing,
    width: u32,
) -> neck_status {
    status(|| {
        open(packing)?;
        memory::in_out(packing.cast::<Packing>())?.limit_simd(simd::read(width)?);
        Ok(())
    })
}

/// The least rotation of `word`, which must have no bits beyond its symbols.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_packing_least_rotation(
    packing: *const neck_packing,
    word: u64,
    least: *mut neck_rotation,
) -> neck_status {
    status(|| {
        let found = open(packing)?.least_rotation(word)?;
        let (shift, period) = (found.shift as u32, found.period as u32);
        output(least)?.write(neck_rotation { word: found.word, shift, period });
        Ok(())
    })
}

/// Turns each of `count` words into its least rotation, and writes its shift unless
/// `shifts` is NULL. On an error nothing has changed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_packing_least_rotations(
    packing: *const neck_packing,
    words: *mut u64,
    shifts: *mut u8,
    count: usize,
) -> neck_status {
    status(|| {
        let shifts = outputs(shifts, if shifts.is_null() { 0 } else { count })?;
        open(packing)?.least_rotations(outputs(words, count)?, shifts)
    })
}

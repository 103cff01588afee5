//! De Bruijn sequences and universal cycles.

use super::memory::{self, Tag, inputs, output, outputs};
use super::rank::scratch;
use super::{filled, flag, neck_status, neck_u128, size, status};
use crate::cycle::{self, debruijn, universal};
use crate::error::{Error, ensure};
use crate::generator::Core;
use crate::spec::MAX_ALPHABET;
use crate::support::natural::Wide;

/// One cell of a sequence's storage, used as `neck_generator` is.
#[repr(C)]
pub struct neck_sequence {
    /// Private.
    pub opaque: u64,
}

/// For `neck_debruijn_init`: nothing between the Lyndon words.
pub const NECK_NO_SEPARATOR: u32 = 256;

#[inline(always)]
pub unsafe fn open<'a, Progress>(
    sequence: *mut neck_sequence,
    tag: Tag,
) -> Result<(Core<'a>, &'a mut Progress), Error> {
    memory::expect(sequence.cast(), tag)?;
    memory::clear_table(sequence.cast());
    Ok(memory::view(sequence.cast()))
}

unsafe fn read_content<'a>(content: *const u16, k: u32) -> Result<&'a [u16], Error> {
    ensure(k.wrapping_sub(1) < MAX_ALPHABET as u32, Error::Alphabet)?;
    inputs(content, k as usize)
}

/// Sets up the least de Bruijn sequence of order n over k symbols, in `size` bytes:
/// `NECK_SIZE(n)` for full speed, and at least `NECK_BASIC_SIZE(n)`. If `linear` is 1
/// the first n - 1 symbols are repeated at the end. `separator` is a byte to write
/// between the Lyndon words that make the sequence, or `NECK_NO_SEPARATOR`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_debruijn_init(
    sequence: *mut neck_sequence,
    size: usize,
    n: u32,
    k: u32,
    linear: u32,
    separator: u32,
) -> neck_status {
    status(|| {
        ensure(separator <= NECK_NO_SEPARATOR, Error::UnknownValue)?;
        let mut progress = debruijn::Progress::default();
        (progress.is_linear, progress.separator) = (flag(linear)?, separator.try_into().ok());
        let spec =
            debruijn::necklaces(super::size(n, Error::Length)?, super::size(k, Error::Alphabet)?);
        memory::init(sequence.cast(), size, &spec, progress, Tag::DeBruijn)
    })
}

/// Writes up to `capacity` symbols and sets `count`. Returns `NECK_DONE` when there
/// are none left. The rest of `out` may be overwritten.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_debruijn_fill(
    sequence: *mut neck_sequence,
    out: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    filled(count, || {
        let (mut core, progress) = open::<debruijn::Progress>(sequence, Tag::DeBruijn)?;
        progress.fill(&mut core, outputs(out, capacity)?)
    })
}

/// Moves to where `window`, of n symbols, starts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_debruijn_seek(
    sequence: *mut neck_sequence,
    window: *const u8,
    n: usize,
) -> neck_status {
    status(|| {
        let (mut core, progress) = open::<debruijn::Progress>(sequence, Tag::DeBruijn)?;
        progress.seek(&mut core, inputs(window, n)?)
    })
}

/// The position of a window of n symbols in the least de Bruijn sequence of order n,
/// in O(n^2) steps. `scratch_size` is in bytes: `NECK_RANK_SCRATCH_SIZE(n, 0)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_debruijn_locate(
    window: *const u8,
    n: usize,
    k: u32,
    scratch_cells: *mut u64,
    scratch_size: usize,
    position: *mut neck_u128,
) -> neck_status {
    status(|| {
        let found: Wide = cycle::locate(
            inputs(window, n)?,
            size(k, Error::Alphabet)?,
            scratch(scratch_cells, scratch_size)?,
        )?;
        output(position)?.write(found.narrow()?.into());
        Ok(())
    })
}

/// Writes the n symbols from `position` on, wrapping round at the end. The scratch
/// is as for `neck_debruijn_locate`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_debruijn_window_at(
    position: neck_u128,
    k: u32,
    scratch_cells: *mut u64,
    scratch_size: usize,
    window: *mut u8,
    n: usize,
) -> neck_status {
    let position = Wide::from(u128::from(position));
    status(|| {
        cycle::window_at(
            &position,
            size(k, Error::Alphabet)?,
            outputs(window, n)?,
            scratch(scratch_cells, scratch_size)?,
        )
    })
}

/// The symbol that follows a window of n symbols, in O(n) steps.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_debruijn_next_symbol(
    window: *const u8,
    n: usize,
    k: u32,
    symbol: *mut u8,
) -> neck_status {
    status(|| {
        output(symbol)?.write(cycle::next_symbol(inputs(window, n)?, size(k, Error::Alphabet)?)?);
        Ok(())
    })
}

/// Sets up the cycle in which every string with a content of k counts, which sum to
/// n, appears just once as a window of n - 1 symbols; or its reverse, if `reverse` is
/// 1. `size` is `NECK_SIZE(n)` for full speed, and at least `NECK_STATE_SIZE(n)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_ucycle_init(
    sequence: *mut neck_sequence,
    size: usize,
    content: *const u16,
    k: u32,
    reverse: u32,
) -> neck_status {
    status(|| {
        let spec = universal::necklaces(read_content(content, k)?);
        memory::init(
            sequence.cast(),
            size,
            &spec,
            universal::Progress::new(flag(reverse)?),
            Tag::Universal,
        )
    })
}

/// As `neck_debruijn_fill`, for a universal cycle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_ucycle_fill(
    sequence: *mut neck_sequence,
    out: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    filled(count, || {
        let (mut core, progress) = open::<universal::Progress>(sequence, Tag::Universal)?;
        progress.fill(&mut core, outputs(out, capacity)?)
    })
}

/// The symbol that completes a window of n - 1 symbols to a string with the content.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_ucycle_missing_symbol(
    window: *const u8,
    length: usize,
    content: *const u16,
    k: u32,
    symbol: *mut u8,
) -> neck_status {
    status(|| {
        output(symbol)?
            .write(cycle::missing_symbol(inputs(window, length)?, read_content(content, k)?)?);
        Ok(())
    })
}

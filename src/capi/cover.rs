//! Difference covers.

use super::memory::{self, Tag, inputs, output, outputs};
use super::spec::sized;
use super::{any, neck_status, size, status, stepped};
use crate::cover::search::{Search, State};
use crate::cover::{self, CoverSpec};
use crate::error::Error;
use crate::support::step::Step;

/// One cell of a cover search's storage, used as `neck_generator` is.
#[repr(C)]
pub struct neck_covers {
    /// Private.
    pub opaque: u64,
}

/// Which covers to search for: sets of d residues modulo n whose differences give
/// every residue. Residues run from 1 to n, and on input 0 means n. Start from
/// `NECK_COVER_SPEC(n, d)`.
#[repr(C)]
pub struct neck_cover_spec {
    /// `sizeof(neck_cover_spec)`, which lets later releases add fields.
    pub struct_size: u32,
    /// The modulus, from 1 to 256.
    pub n: u32,
    /// The size of a cover.
    pub d: u32,
    /// With 0 the search gives one cover for each rotation class, as the positions of
    /// the ones in its necklace. Otherwise it gives, unrotated, all that hold `required`.
    pub required_len: u32,
    /// Residues that a cover must hold.
    pub required: *const u16,
    /// Which of `shard_count` disjoint parts to search, from 0.
    pub shard_index: u32,
    /// 1 for the whole search.
    pub shard_count: u32,
}

/// The start of a search's storage; its cells follow.
#[repr(C)]
struct Header {
    tag: u16,
    cells: usize,
    state: State,
}

const HEADER_CELLS: usize = size_of::<Header>().div_ceil(8);
/// What `NECK_COVERS_SIZE` allows.
const _: () = assert!(size_of::<Header>() <= 2048);

unsafe fn read<'a>(spec: *const neck_cover_spec) -> Result<CoverSpec<'a>, Error> {
    let spec = sized(spec)?;
    let required = inputs(spec.required, size(spec.required_len, Error::CoverSize)?)?;
    let whole = CoverSpec::new(size(spec.n, Error::Modulus)?, size(spec.d, Error::CoverSize)?);
    Ok(whole.containing(required).shard(spec.shard_index, spec.shard_count))
}

pub unsafe fn open<'a>(covers: *mut neck_covers) -> Result<Search<'a>, Error> {
    memory::expect(covers.cast(), Tag::Covers)?;
    let header = &mut *covers.cast::<Header>();
    Ok(Search {
        cells: outputs(covers.add(HEADER_CELLS).cast(), header.cells)?,
        state: &mut header.state,
    })
}

/// Sets up a search in `size` bytes: `NECK_COVERS_SIZE(n, d)` is enough.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_init(
    covers: *mut neck_covers,
    size: usize,
    spec: *const neck_cover_spec,
) -> neck_status {
    status(|| {
        memory::check(covers)?;
        let cells = (size / 8).saturating_sub(HEADER_CELLS);
        let spec = read(spec)?;
        let (state, cells) = (State::new(&spec, cells)?, spec.cells_len()?);
        covers.add(HEADER_CELLS).write_bytes(0, cells);
        covers.cast::<Header>().write(Header { tag: Tag::Covers as u16, cells, state });
        Ok(())
    })
}

/// Advances by at most `budget` steps. On `NECK_OK`, `cover` points to d ascending
/// residues, valid until the search next moves. The order of covers is fixed, but
/// not lexicographic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_step(
    covers: *mut neck_covers,
    mut budget: u32,
    cover: *mut *const u16,
) -> neck_status {
    stepped(|| {
        let (mut search, cover) = (open(covers)?, output(cover)?);
        Ok(search.step(&mut budget).map(|()| _ = cover.write(search.state.cover().as_ptr())))
    })
}

/// As `neck_covers_step`, with no budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_next(
    covers: *mut neck_covers,
    cover: *mut *const u16,
) -> neck_status {
    stepped(|| {
        let (mut search, cover) = (open(covers)?, output(cover)?);
        let found = Step::finish(|mut budget| search.step(&mut budget));
        Ok(any(found).map(|()| _ = cover.write(search.state.cover().as_ptr())))
    })
}

/// Passes over the covers in the next `budget` steps, and sets `count` to their number.
/// Returns `NECK_PENDING`, or `NECK_DONE` if the search has ended.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_count(
    covers: *mut neck_covers,
    budget: u32,
    count: *mut u32,
) -> neck_status {
    stepped(|| {
        let count = output(count)?;
        let (found, has_ended) = open(covers)?.count(budget);
        count.write(found);
        Ok(if has_ended { Step::Done } else { Step::Pending })
    })
}

/// As `neck_save`, for a search.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_save(
    covers: *mut neck_covers,
    out: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> neck_status {
    status(|| {
        output(length)?.write(open(covers)?.save(outputs(out, capacity)?)?);
        Ok(())
    })
}

/// As `neck_restore`, for a search.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_restore(
    covers: *mut neck_covers,
    saved: *const u8,
    length: usize,
) -> neck_status {
    status(|| open(covers)?.restore(inputs(saved, length)?))
}

/// Writes some cover of d residues at once if d is generous, about sqrt(1.5 n) or more
/// plus any required residues, and else returns `NECK_DONE`. A search is slowest to
/// find its first cover there.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_construct(
    spec: *const neck_cover_spec,
    cover: *mut u16,
) -> neck_status {
    stepped(|| {
        let wanted = read(spec)?;
        wanted.validate()?;
        Ok(any(wanted.construct(outputs(cover, (*spec).d as usize)?)?.is_some()))
    })
}

/// Finds a cover of the least size that is no greater than the spec's d, or returns
/// `NECK_DONE`. `cover` has room for d residues, and `count` is set to how many there
/// are. `scratch_size` is in bytes: `NECK_COVERS_SIZE(n, d)`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_smallest(
    spec: *const neck_cover_spec,
    scratch_cells: *mut u64,
    scratch_size: usize,
    cover: *mut u16,
    count: *mut usize,
) -> neck_status {
    stepped(|| {
        let (wanted, count) = (read(spec)?, output(count)?);
        wanted.validate()?;
        let found = wanted.smallest(
            outputs(scratch_cells, scratch_size / 8)?,
            outputs(cover, (*spec).d as usize)?,
        )?;
        count.write(found.map_or(0, <[u16]>::len));
        Ok(any(found.is_some()))
    })
}

/// Writes a small cover modulo n at once, for n up to 65535, as the positions of the ones
/// in its necklace. It has at most sqrt(1.5 n) + 3 residues, so 316, and need not be the
/// smallest; but if n = q^2 + q + 1 for a prime power q, it is perfect, with q + 1.
/// `count` is set to their number, even if they do not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_quick(
    n: u32,
    cover: *mut u16,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    status(|| {
        let n = size(n, Error::QuickModulus)?;
        output(count)?.write(cover::quick_len(n)?);
        cover::quick(n, outputs(cover, capacity)?).map(|_| ())
    })
}

/// Writes the differences from 1 to n - 1 that no two of the residues have. `count`
/// is set to their number, 0 for a cover, even if they do not fit. n may be up to
/// 65535, but beyond 256 the call takes 8 KB of stack.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_covers_check(
    n: u32,
    residues: *const u16,
    length: usize,
    missing: *mut u16,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    status(|| {
        let (n, residues) = (size(n, Error::QuickModulus)?, inputs(residues, length)?);
        let (missing, count) = (outputs(missing, capacity)?, output(count)?);
        if n > cover::MAX_MODULUS {
            return check_large(n, residues, missing, count);
        }
        memory::write_all(cover::missing_differences(n, residues)?, missing, count)
    })
}

/// Apart, so that a small modulus does not pay for its stack.
#[inline(never)]
fn check_large(
    n: usize,
    residues: &[u16],
    missing: &mut [u16],
    count: &mut core::mem::MaybeUninit<usize>,
) -> Result<(), Error> {
    let mut cells = [0; cover::MAX_QUICK_MODULUS.div_ceil(64)];
    memory::write_all(cover::missing_differences_in(n, residues, &mut cells[..])?, missing, count)
}

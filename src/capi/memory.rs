//! Turning C's pointers into references, and laying a state out in C's storage.

use core::slice;

use super::window;
use crate::blocks::{self, Table};
use crate::error::{Error, ensure};
use crate::generator::Core;
use crate::generator::state::{Head, Machine, arrays};
use crate::spec::Spec;
use crate::support::slots::Clamped;

#[inline(always)]
pub fn check<T>(pointer: *const T) -> Result<(), Error> {
    ensure(!pointer.is_null(), Error::Null)?;
    ensure(pointer.is_aligned(), Error::Misaligned)
}

#[inline(always)]
pub unsafe fn input<'a, T>(pointer: *const T) -> Result<&'a T, Error> {
    check(pointer).map(|()| &*pointer)
}

#[inline(always)]
pub unsafe fn output<'a, T>(pointer: *mut T) -> Result<&'a mut T, Error> {
    check(pointer).map(|()| &mut *pointer)
}

/// No object is longer than this, whatever length comes with it.
#[inline(always)]
fn clamp<T>(len: usize) -> usize {
    len.min(isize::MAX as usize / size_of::<T>())
}

#[inline(always)]
pub unsafe fn inputs<'a, T>(pointer: *const T, len: usize) -> Result<&'a [T], Error> {
    if len == 0 {
        Ok(&[])
    } else {
        check(pointer).map(|()| slice::from_raw_parts(pointer, clamp::<T>(len)))
    }
}

#[inline(always)]
pub unsafe fn outputs<'a, T>(pointer: *mut T, len: usize) -> Result<&'a mut [T], Error> {
    if len == 0 {
        Ok(&mut [])
    } else {
        check(pointer).map(|()| slice::from_raw_parts_mut(pointer, clamp::<T>(len)))
    }
}

/// Says what an initialised state is. Zeroed memory has none of these.
#[derive(Clone, Copy)]
#[repr(u16)]
pub enum Tag {
    Generator = 0x6e6e,
    /// A generator whose prune test is running.
    Busy = 0x6e5b,
    DeBruijn = 0x6e64,
    Universal = 0x6e75,
    Covers = 0x6e63,
}

/// `NECK_HEADER_SIZE` bytes at the start of every state, whose size is fixed by
/// the macros that callers were compiled with.
const HEADER: usize = 96;
/// `NECK_TABLE_SIZE`, on targets that use one.
const TABLE: u32 = 262_144;
const _: () = assert!(size_of::<Table>() as u32 <= TABLE && align_of::<Table>() <= 8);

/// The start of a state. The table follows the header, then the cells, then the bytes.
#[repr(C)]
pub struct Header<Extra> {
    tag: u16,
    has_table: bool,
    /// Whether only the word and its positions are there.
    is_basic: bool,
    /// Where in the storage the cells and the bytes start.
    cells_at: usize,
    bytes_at: usize,
    head: Head,
    pub extra: Extra,
}

const _: () = assert!(size_of::<Header<()>>() <= 8 * window::CELL);

/// Checks that `storage` holds a state with this tag.
#[inline(always)]
pub unsafe fn expect(storage: *mut u64, tag: Tag) -> Result<(), Error> {
    match *input(storage.cast::<Aligned>())? {
        Aligned(found, _) if found == tag as u16 => Ok(()),
        Aligned(found, _) if found == Tag::Busy as u16 => Err(Error::Busy),
        _ => Err(Error::Uninitialised),
    }
}

/// A tag, at the alignment that storage must have.
#[repr(C)]
struct Aligned(u16, [u64; 0]);

#[inline(always)]
pub unsafe fn set_tag(storage: *mut u64, tag: Tag) {
    storage.cast::<u16>().write(tag as u16);
}

/// What follows the header.
#[inline(always)]
pub unsafe fn body<T>(storage: *mut u64) -> *mut T {
    storage.byte_add(HEADER).cast()
}

/// Sets up a machine for `spec`, with a table if there is room for one.
#[inline(always)]
pub unsafe fn init<Extra>(
    storage: *mut u64,
    size: usize,
    spec: &Spec,
    extra: Extra,
    tag: Tag,
) -> Result<(), Error> {
    const { assert!(size_of::<Header<Extra>>() <= HEADER) };
    check(storage)?;
    let head = Head::new(spec)?;
    let is_basic = head.is_basic();
    let (bytes, cells) = arrays(is_basic);
    let needed = u32::from(head.n) * (bytes + 2 * cells) as u32;
    let room = size.checked_sub(HEADER).map(|room| room.min(isize::MAX as usize) as u64);
    let spare = room.and_then(|room| room.checked_sub(needed.into())).ok_or(Error::Storage)?;
    let has_table = blocks::AVAILABLE && spare >= TABLE.into();
    let cells_at = HEADER + if has_table { TABLE as usize } else { 0 };
    let bytes_at = cells_at + 2 * cells * head.len();
    let header = Header { tag: tag as u16, has_table, is_basic, cells_at, bytes_at, head, extra };
    window::reset(storage);
    storage.cast::<Header<Extra>>().write(header);
    view::<Extra>(storage).0.machine.load(spec)
}

/// The machine in a state that has been checked.
#[inline(always)]
pub unsafe fn view<'a, Extra>(storage: *mut u64) -> (Core<'a>, &'a mut Extra) {
    // The tag is left out of these borrows, since it is read during callbacks.
    let header = storage.cast::<Header<Extra>>();
    let (head, extra) = (&mut (*header).head, &mut (*header).extra);
    let has_table = blocks::AVAILABLE && (*header).has_table;
    let (n, (bytes, cells)) = (head.len(), arrays((*header).is_basic));
    let positions = storage.byte_add((*header).cells_at).cast::<u16>();
    let word = storage.byte_add((*header).bytes_at).cast::<u8>();
    let machine = Machine {
        head,
        word: slice::from_raw_parts_mut(word, n),
        positions: slice::from_raw_parts_mut(positions, n),
        spare: slice::from_raw_parts_mut(word.add(n), n * (bytes - 1)),
        cells: slice::from_raw_parts_mut(positions.add(n), n * (cells - 1)),
    };
    (Core { machine, table: has_table.then(|| &mut *body::<Table>(storage)) }, extra)
}

/// Whether `storage`, which is aligned, holds a generator, with no thought for why not.
#[inline(always)]
pub unsafe fn is_generator(storage: *mut u64) -> bool {
    !storage.is_null() && *storage.cast::<u16>() == Tag::Generator as u16
}

/// Checks that `bytes` are not part of the state that `core` views.
pub fn expect_apart(storage: *mut u64, core: &Core, bytes: &[u8]) -> Result<(), Error> {
    let state = storage.cast::<u8>().cast_const()..core.machine.spare.as_ptr_range().end;
    ensure(!state.contains(&bytes.as_ptr()), Error::Overlap)
}

/// Writes the items that fit, and counts them all.
pub fn write_all<T: Copy>(
    items: impl Iterator<Item = T>,
    out: &mut [T],
    count: &mut usize,
) -> Result<(), Error> {
    *count = items.fold(0, |count, item| {
        out.beyond_mut(count).copy_what_fits(&[item]);
        count + 1
    });
    ensure(*count <= out.len(), Error::Buffer)
}

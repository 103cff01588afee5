//! Turning C's pointers into references, and laying a state out in C's storage.

use core::hint::black_box;
use core::mem::MaybeUninit;
use core::{ptr, slice};

use crate::blocks::{self, Table};
use crate::error::{Error, ensure};
use crate::generator::{Core, Head};
use crate::machine::{Avoids, Needs};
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
pub unsafe fn in_out<'a, T>(pointer: *mut T) -> Result<&'a mut T, Error> {
    check(pointer).map(|()| &mut *pointer)
}

#[inline(always)]
pub unsafe fn output<'a, T>(pointer: *mut T) -> Result<&'a mut MaybeUninit<T>, Error> {
    in_out(pointer.cast())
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

/// A buffer of integers, which C need not have initialised. Clearing it would double the
/// time of a fill, so every user writes an element before reading it, and the pointer is
/// hidden so that not even link-time optimisation can know what it held.
#[inline(always)]
pub unsafe fn outputs<'a, T>(pointer: *mut T, len: usize) -> Result<&'a mut [T], Error> {
    if len == 0 {
        Ok(&mut [])
    } else {
        check(pointer).map(|()| slice::from_raw_parts_mut(black_box(pointer), clamp::<T>(len)))
    }
}

/// For the inline `neck_next` alone: both bytes of a generator's tag, and the cells of its window.
pub const NECK_PRIVATE_TAG_BYTE: u8 = 0x6e;
/// As above.
pub const NECK_PRIVATE_CHANGED_CELL: usize = 9;
/// As above.
pub const NECK_PRIVATE_WORD_CELL: usize = NECK_PRIVATE_CHANGED_CELL + 1;
/// As above.
pub const NECK_PRIVATE_END_CELL: usize = NECK_PRIVATE_CHANGED_CELL + 2;

/// Says what an initialised state is. Zeroed memory has none of these.
#[derive(Clone, Copy)]
#[repr(u16)]
pub enum Tag {
    Generator = u16::from_le_bytes([NECK_PRIVATE_TAG_BYTE; 2]),
    /// A generator whose prune test is running.
    Busy = 0x6e5b,
    /// A generator whose visitor is running, and has not called it.
    Visiting = 0x6e76,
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

/// More cells than the tables of any set of avoided words take.
const MOST_TABLE_CELLS: u32 = 1 << 23;

/// The start of a state. The table follows the header, then the cells, then the bytes.
#[repr(C)]
pub struct Header<Extra> {
    tag: u16,
    table: TableRoom,
    /// Whether there are bytes for a spare word.
    has_spare: bool,
    cells_len: u32,
    head: Head,
    pub extra: Extra,
}

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(u8)]
enum TableRoom {
    None,
    /// It is as the caller left it. Short lists and pruned ones never pay to clear it.
    Untouched,
    Cleared,
    /// It is there, but this list has no use for it.
    Unwanted,
}

const _: () = assert!(size_of::<Header<()>>() <= 8 * NECK_PRIVATE_CHANGED_CELL);

/// Checks that `storage` holds a state with this tag.
#[inline(always)]
pub unsafe fn expect(storage: *mut u64, tag: Tag) -> Result<(), Error> {
    match *input(storage.cast::<Aligned>())? {
        Aligned(found, _) if found == tag as u16 => Ok(()),
        Aligned(found, _) if found == Tag::Busy as u16 => Err(Error::Busy),
        Aligned(found, _) if found == Tag::Visiting as u16 && matches!(tag, Tag::Generator) => {
            set_tag(storage, tag);
            Ok(())
        }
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
    let Needs { bytes, mut cells } = head.shape().needs(spec);
    let room = clamp::<u8>(size).checked_sub(HEADER.saturating_add(bytes)).ok_or(Error::Storage)?;
    let mut spare = (room / 2).checked_sub(cells).ok_or(Error::Storage)?;
    let mut table = TableRoom::None;
    if blocks::AVAILABLE && spare >= (TABLE / 2) as usize {
        (table, spare) = (TableRoom::Untouched, spare - (TABLE / 2) as usize);
    }
    if head.shape().avoids == Avoids::Set {
        cells += spare.min(usize::try_from(MOST_TABLE_CELLS).unwrap_or(usize::MAX));
    }

    // The header's inline code reads the window whether or not this build has a table.
    clear(storage.add(NECK_PRIVATE_CHANGED_CELL).cast(), 3 * size_of::<u64>());
    let (has_spare, cells_len) = (bytes > head.shape().len(), cells as u32);
    storage.cast::<Header<Extra>>().write(Header {
        tag: tag as u16,
        table,
        has_spare,
        cells_len,
        head,
        extra,
    });
    clear(arrays(storage), 2 * cells + bytes);
    view::<Extra>(storage).0.load(spec);
    Ok(())
}

/// On a microcontroller, Rust's `memset` would take twenty times the flash of a loop.
#[inline(always)]
unsafe fn clear(start: *mut u8, len: usize) {
    match blocks::AVAILABLE {
        true => start.write_bytes(0, len),
        false => (0..len).for_each(|at| start.add(at).write_volatile(0)),
    }
}

/// Where the cells start.
#[inline(always)]
unsafe fn arrays(storage: *mut u64) -> *mut u8 {
    let has_table = blocks::AVAILABLE && (*storage.cast::<Header<()>>()).table != TableRoom::None;
    body::<u8>(storage).add(if has_table { TABLE as usize } else { 0 })
}

/// The cells and the bytes.
#[inline(always)]
unsafe fn extent(storage: *mut u64) -> (*mut [u16], *mut [u8]) {
    let (header, start) = (storage.cast::<Header<()>>(), arrays(storage));
    let (cells, bytes) = (
        (*header).cells_len as usize,
        (*header).head.shape().len() << u8::from((*header).has_spare),
    );
    (
        ptr::slice_from_raw_parts_mut(start.cast(), cells),
        ptr::slice_from_raw_parts_mut(start.add(2 * cells), bytes),
    )
}

/// The generator in a state that has been checked.
#[inline(always)]
pub unsafe fn view<'a, Extra>(storage: *mut u64) -> (Core<'a>, &'a mut Extra) {
    // The tag is left out of these borrows, since it is read during callbacks.
    let (header, (cells, bytes)) = (storage.cast::<Header<Extra>>(), extent(storage));
    let has_table = blocks::AVAILABLE && (*header).table == TableRoom::Cleared;
    let table = has_table.then(|| &mut *body::<Table>(storage));
    (Core::new(&mut (*header).head, &mut *bytes, &mut *cells, table), &mut (*header).extra)
}

/// The same with no table, and just the word and its positions, whose lengths the compiler
/// then knows. They are all that a density's machine uses.
#[inline(always)]
pub unsafe fn view_basic<'a>(storage: *mut u64) -> Core<'a> {
    let (head, (cells, bytes)) = (&raw mut (*storage.cast::<Header<()>>()).head, extent(storage));
    let n = (*head).shape().len();
    let (bytes, cells) =
        (slice::from_raw_parts_mut(bytes.cast(), n), slice::from_raw_parts_mut(cells.cast(), n));
    Core::new(&mut *head, bytes, cells, None)
}

/// Where the parts of a checked generator are. It borrows nothing, so it may be kept
/// across a callback, and it stays right while the tag is `Visiting`.
#[derive(Clone, Copy)]
pub struct Located {
    storage: *mut u64,
    cells: *mut [u16],
    bytes: *mut [u8],
}

impl Located {
    #[inline(always)]
    pub unsafe fn new(storage: *mut u64) -> Self {
        let (cells, bytes) = extent(storage);
        Self { storage, cells, bytes }
    }

    /// The generator without its table, which must not be ahead of it.
    #[inline(always)]
    pub unsafe fn core<'a>(self) -> Core<'a> {
        Core::new(
            &mut (*self.storage.cast::<Header<()>>()).head,
            &mut *self.bytes,
            &mut *self.cells,
            None,
        )
    }

    #[inline(always)]
    pub unsafe fn set_tag(self, tag: Tag) {
        set_tag(self.storage, tag);
    }

    /// For a visitor's loop, in a cell that means nothing while the window is closed.
    #[inline(always)]
    pub unsafe fn stamp(self) -> *mut u32 {
        self.storage.add(NECK_PRIVATE_WORD_CELL).cast()
    }

    #[inline(always)]
    pub unsafe fn is_undisturbed(self) -> bool {
        *self.storage.cast::<u16>() == Tag::Visiting as u16
    }
}

/// Makes the table ready, if a checked state has room for one and a use for it.
#[inline(always)]
pub unsafe fn clear_table(storage: *mut u64) {
    #[cold]
    unsafe fn decide(storage: *mut u64) -> TableRoom {
        if !view::<()>(storage).0.wants_table() {
            return TableRoom::Unwanted;
        }
        body::<Table>(storage).write_bytes(0, 1);
        TableRoom::Cleared
    }
    let header = storage.cast::<Header<()>>();
    if blocks::AVAILABLE && (*header).table == TableRoom::Untouched {
        (*header).table = decide(storage);
    }
}

/// Whether `storage`, which is aligned, holds a generator, with no thought for why not.
#[inline(always)]
pub unsafe fn is_generator(storage: *mut u64) -> bool {
    !storage.is_null() && *storage.cast::<u16>() == Tag::Generator as u16
}

/// The same for any `storage`, and whether `item` can be written too.
#[inline(always)]
pub unsafe fn are_usable<T>(storage: *mut u64, item: *mut T) -> bool {
    let misaligned = (storage.addr() % align_of::<u64>()) | (item.addr() % align_of::<T>());
    misaligned == 0 && !item.is_null() && is_generator(storage)
}

/// Checks that `bytes` are not part of a generator's state.
pub unsafe fn expect_apart(storage: *mut u64, bytes: &[u8]) -> Result<(), Error> {
    let last = extent(storage).1;
    let state = storage.cast::<u8>().cast_const()..last.cast::<u8>().add(last.len());
    ensure(!state.contains(&bytes.as_ptr()), Error::Overlap)
}

/// Writes the items that fit, and counts them all.
pub fn write_all<T: Copy>(
    items: impl Iterator<Item = T>,
    out: &mut [T],
    count: &mut MaybeUninit<usize>,
) -> Result<(), Error> {
    let total = items.fold(0, |count, item| {
        out.beyond_mut(count).copy_what_fits(&[item]);
        count + 1
    });
    ensure(*count.write(total) <= out.len(), Error::Buffer)
}

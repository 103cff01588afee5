//! A view of the tuned path's queue that C can read without a call, as `getc`
//! reads a stream's buffer. `neck_next_inline` in `cbindgen.toml` is its twin.
//!
//! The header's last three cells are part of the ABI only in that a later release
//! must leave `end_and_len` zero if it does not keep this meaning.

use core::mem::offset_of;

use super::memory::body;
use crate::blocks::{self, Table};

#[repr(C)]
pub struct Window {
    /// Where in the storage the next word's `changed` byte and its symbols are.
    changed_at: u64,
    word_at: u64,
    /// Where the `changed` bytes end, times 256, plus n. Zero while closed.
    end_and_len: u64,
}

/// For the inline `neck_next` alone: both bytes of a generator's tag, and the cells of its window.
pub const NECK_PRIVATE_TAG_BYTE: u8 = 0x6e;
/// As above.
pub const NECK_PRIVATE_CHANGED_CELL: usize = 9;
/// As above.
pub const NECK_PRIVATE_WORD_CELL: usize = NECK_PRIVATE_CHANGED_CELL + 1;
/// As above.
pub const NECK_PRIVATE_END_CELL: usize = NECK_PRIVATE_CHANGED_CELL + 2;

pub(super) const CELL: usize = NECK_PRIVATE_CHANGED_CELL;
const _: () = assert!(
    8 * CELL + offset_of!(Window, word_at) == 8 * NECK_PRIVATE_WORD_CELL
        && 8 * CELL + offset_of!(Window, end_and_len) == 8 * NECK_PRIVATE_END_CELL
);

#[inline(always)]
unsafe fn window<'a>(storage: *mut u64) -> &'a mut Window {
    &mut *storage.add(CELL).cast()
}

/// For a state that is being set up.
#[inline(always)]
pub unsafe fn reset(storage: *mut u64) {
    storage.add(CELL).write_bytes(0, 3);
}

/// Lends C the rest of the queue of a generator that is taking words from it.
#[inline(always)]
pub unsafe fn open(storage: *mut u64) {
    let (symbols, changed, n) = (*body::<Table>(storage)).queue.lyndon_words_ahead();
    let offset = |bytes: &[u8]| (bytes.as_ptr().addr() - storage.addr()) as u64;
    let end_and_len = (offset(changed) + changed.len() as u64) << 8 | n as u64;
    *window(storage) =
        Window { changed_at: offset(changed), word_at: offset(symbols), end_and_len };
}

/// Tells the queue what C has taken.
#[inline(always)]
pub unsafe fn close(storage: *mut u64) {
    let window = window(storage);
    if blocks::AVAILABLE && window.end_and_len != 0 {
        let untaken = (window.end_and_len >> 8) - window.changed_at;
        (*body::<Table>(storage)).queue.skip_all_but(untaken as usize);
        window.end_and_len = 0;
    }
}

/// The next word's address, its length and where it changed.
#[inline(always)]
pub unsafe fn pop(storage: *mut u64) -> Option<(*const u8, usize, usize)> {
    let (window, bytes) = (window(storage), storage.cast::<u8>().cast_const());
    if !blocks::AVAILABLE || window.changed_at >= window.end_and_len >> 8 {
        return None;
    }
    let (word, changed) =
        (bytes.add(window.word_at as usize), *bytes.add(window.changed_at as usize));
    let n = window.end_and_len & 255;
    window.changed_at += 1;
    window.word_at += n;
    Some((word, n as usize, changed.into()))
}

//! A view of the tuned path's queue that C can read without a call, as `getc`
//! reads a stream's buffer. `neck_next_inline` in `cbindgen.toml` is its twin.
//!
//! Where there is no queue it may hold a run of [slides](Slides) instead, which the function
//! `neck_next` makes in the word itself. To the inline code that window looks empty.
//!
//! The header's last three cells are part of the ABI only in that a later release
//! must leave `end_and_len` below 256 if it does not keep this meaning.

use core::mem::offset_of;

use super::memory::{body, view};
use crate::blocks::{self, Table};
use crate::machine::{Slides, Word};

#[repr(C)]
pub struct Window {
    /// Where in the storage the next word's `changed` byte and its symbols are.
    changed_at: u64,
    word_at: u64,
    /// Where the `changed` bytes end, times 256, plus n. Zero while closed.
    end_and_len: u64,
}

/// The same cells during slides.
#[repr(C)]
struct Sliding {
    /// Where the 1 is.
    position: u64,
    word_at: u32,
    n: u16,
    /// Where it stops.
    last: u16,
    mark: u64,
}

const SLIDING: u64 = 1;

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

/// Lends C the slides that follow a machine's word.
#[inline(always)]
pub unsafe fn open_slides(storage: *mut u64, word: &Word, Slides { position, count }: Slides) {
    storage.add(CELL).cast::<Sliding>().write(Sliding {
        position: position as u64,
        word_at: (word.as_ptr().addr() - storage.addr()) as u32,
        n: word.len() as u16,
        last: (position - count) as u16,
        mark: SLIDING,
    });
}

/// Tells the queue or the machine what C has taken.
#[inline(always)]
pub unsafe fn close(storage: *mut u64) {
    #[inline(never)]
    unsafe fn tell(storage: *mut u64, at: u64, end_and_len: u64) {
        match end_and_len {
            SLIDING => view::<()>(storage).0.slide_to(at as usize),
            _ => (*body::<Table>(storage)).queue.skip_all_but(((end_and_len >> 8) - at) as usize),
        }
    }
    let window = window(storage);
    if blocks::AVAILABLE && window.end_and_len != 0 {
        tell(storage, window.changed_at, core::mem::take(&mut window.end_and_len));
    }
}

/// As `pop`, for a slide.
#[inline(always)]
unsafe fn slide(storage: *mut u64) -> Option<(*const u8, usize, usize)> {
    let sliding = &mut *storage.add(CELL).cast::<Sliding>();
    if sliding.mark != SLIDING || sliding.position == u64::from(sliding.last) {
        return None;
    }
    sliding.position -= 1;
    let (word, position) =
        (storage.cast::<u8>().add(sliding.word_at as usize), sliding.position as usize);
    word.add(position).cast::<[u8; 2]>().write([1, 0]);
    Some((word, sliding.n.into(), position))
}

/// The next word's address, its length and where it changed.
#[inline(always)]
pub unsafe fn pop(storage: *mut u64) -> Option<(*const u8, usize, usize)> {
    let (window, bytes) = (window(storage), storage.cast::<u8>().cast_const());
    if !blocks::AVAILABLE {
        return None;
    } else if window.changed_at >= window.end_and_len >> 8 {
        return slide(storage);
    }
    let (word, changed) =
        (bytes.add(window.word_at as usize), *bytes.add(window.changed_at as usize));
    let n = window.end_and_len & 255;
    window.changed_at += 1;
    window.word_at += n;
    Some((word, n as usize, changed.into()))
}

//! A view of the tuned path's queue that C can read without a call, as `getc`
//! reads a stream's buffer. `neck_next_inline` in `cbindgen.toml` is its twin.
//!
//! Where there is no queue it may hold a run of [`Slides`] instead, which are made in the
//! word itself. To the first release's inline code that window looks empty.
//!
//! The header's last three cells are part of the ABI only in that a later release
//! must leave `end_and_len` zero if it does not keep this meaning.

use core::mem::offset_of;

use super::memory::{
    NECK_PRIVATE_CHANGED_CELL as CELL, NECK_PRIVATE_END_CELL, NECK_PRIVATE_WORD_CELL, body, view,
};
use crate::blocks::{self, Table};
use crate::machine::{Motion, Slides, Word};

/// During slides the same fields hold where the moving symbol is; where the word is, plus n
/// times 2^32; and where that symbol stops, times 256. So `changed_at` comes down to its end.
/// Where symbols count up too, the end is a place before the stop, and has the greatest symbol
/// added. Where a zero slides to the right, the last field is 1, and the first has where it stops
/// added, times 2^32.
#[repr(C)]
pub struct Window {
    /// Where in the storage the next word's `changed` byte and its symbols are.
    changed_at: u64,
    word_at: u64,
    /// Where the `changed` bytes end, times 256, plus n. Zero while closed.
    end_and_len: u64,
}

const _: () = assert!(
    8 * CELL + offset_of!(Window, word_at) == 8 * NECK_PRIVATE_WORD_CELL
        && 8 * CELL + offset_of!(Window, end_and_len) == 8 * NECK_PRIVATE_END_CELL
);

#[inline(always)]
unsafe fn window<'a>(storage: *mut u64) -> &'a mut Window {
    &mut *storage.add(CELL).cast()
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
pub unsafe fn open_slides(storage: *mut u64, word: &Word, slides: Slides) {
    let start = (word.as_ptr().addr() - storage.addr()) as u64;
    let (at, stop) = (start + slides.position as u64, start + slides.stop as u64);
    let (changed_at, end_and_len) = match slides.motion {
        Motion::Counting => (at, (stop - 1) << 8 | u64::from(slides.top)),
        Motion::Left => (at, stop << 8),
        Motion::Right => (at | stop << 32, 1),
    };
    *window(storage) =
        Window { changed_at, word_at: start | (word.len() as u64) << 32, end_and_len };
}

/// Tells the queue or the machine what C has taken.
#[inline(always)]
pub unsafe fn close(storage: *mut u64) {
    #[inline(never)]
    unsafe fn tell(storage: *mut u64) {
        let Window { changed_at, word_at, end_and_len } = *window(storage);
        window(storage).end_and_len = 0;
        match word_at >> 32 {
            1.. => {
                view::<()>(storage).0.note_slide_to((changed_at as u32 - word_at as u32) as usize)
            }
            0 => (*body::<Table>(storage))
                .queue
                .skip_all_but(((end_and_len >> 8) - changed_at) as usize),
        }
    }
    if blocks::AVAILABLE && window(storage).end_and_len != 0 {
        tell(storage);
    }
}

/// A word's address, its length and where it changed.
pub type Popped = (*const u8, usize, usize);

#[inline(always)]
pub unsafe fn pop_queued(storage: *mut u64) -> Option<Popped> {
    let (window, bytes) = (window(storage), storage.cast::<u8>());
    let (at, word_at, end) = (window.changed_at, window.word_at, window.end_and_len >> 8);
    (blocks::AVAILABLE && at < end).then_some(())?;
    let n = window.end_and_len & 255;
    (window.changed_at, window.word_at) = (at + 1, word_at + n);
    Some((bytes.add(word_at as usize), n as usize, (*bytes.add(at as usize)).into()))
}

/// For when there is no word in the queue.
#[inline(always)]
pub unsafe fn pop_slide(storage: *mut u64) -> Option<Popped> {
    let (window, bytes) = (window(storage), storage.cast::<u8>());
    let (at, word_at, end) = (window.changed_at, window.word_at, window.end_and_len >> 8);
    blocks::AVAILABLE.then_some(())?;
    let (word, n) = (bytes.wrapping_add(word_at as u32 as usize), (word_at >> 32) as usize);
    if end == 0 {
        (window.end_and_len != 0 && u64::from(at as u32) < at >> 32).then_some(())?;
        let changed = bytes.add(at as u32 as usize);
        window.changed_at = at + 1;
        changed.cast::<[u8; 2]>().write([1, 0]);
        return Some((word.cast_const(), n, changed.addr() - word.addr()));
    }
    (at > end).then_some(())?;
    let (top, last, mut changed) =
        (window.end_and_len as u8, word.add(n - 1), bytes.add(at as usize));
    if top > 0 && *last < top {
        (changed, *last) = (last, *last + 1);
    } else if top > 0 && *changed < top {
        (*changed, *last) = (*changed + 1, 1);
    } else if top == 0 || at > end + 1 {
        (window.changed_at, changed, *last) = (at - 1, changed.sub(1), 1);
        changed.cast::<[u8; 2]>().write([1, 0]);
    } else {
        return None;
    }
    Some((word.cast_const(), n, changed.addr() - word.addr()))
}

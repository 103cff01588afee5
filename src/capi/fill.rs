//! Many words a call.

use core::ffi::c_char;

use super::generator::{neck_generator, open_tuned};
use super::memory::{inputs, output, outputs};
use super::spec::sized;
use super::{any, filled, flag, neck_status, stepped};
use crate::error::Error;
use crate::text::Text;

/// How words are written as lines. Start from `NECK_TEXT`, which gives digits
/// from 0 run together.
#[repr(C)]
pub struct neck_text {
    /// `sizeof(neck_text)`, which lets later releases add fields.
    pub struct_size: u32,
    /// With no alphabet, symbols are decimal numbers from this one.
    pub first_number: u32,
    /// NULL, or a string with a character for each symbol.
    pub alphabet: *const c_char,
    /// The byte to put between symbols, or 0 for none.
    pub separator: u32,
    /// 1 to put the separator after the last symbol too, else 0.
    pub trailing: u32,
}

unsafe fn read_text<'a>(text: *const neck_text, top: u8) -> Result<Text<'a>, Error> {
    let given = sized(text)?;
    let alphabet = given.alphabet.cast::<u8>();
    let mut text = Text::numbers(given.first_number);
    if !alphabet.is_null() {
        let len = (0..usize::from(top) + 1).take_while(|&index| *alphabet.add(index) != 0).count();
        text = Text::bytes(inputs(alphabet, len)?);
    }
    if given.separator != 0 {
        text = text.separator(u8::try_from(given.separator).map_err(|_| Error::UnknownValue)?);
    }
    Ok(if flag(given.trailing)? { text.trailing() } else { text })
}

/// Writes up to `capacity` words as integers, of ceil(log2 k) bits a symbol (at
/// least 1) with the first symbol most significant, and sets `count`. Returns
/// `NECK_DONE` when there are none left. The rest of `out` may be overwritten.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_fill_packed(
    generator: *mut neck_generator,
    out: *mut u64,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    filled(count, || open_tuned(generator)?.fill_packed(outputs(out, capacity)?))
}

/// As `neck_fill_packed`, with each word's period, as in `neck_item`, at the same index
/// of `periods`, which also holds `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_fill_packed_with_periods(
    generator: *mut neck_generator,
    out: *mut u64,
    periods: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    filled(count, || {
        let mut core = open_tuned(generator)?;
        core.fill_packed_with_periods(outputs(out, capacity)?, outputs(periods, capacity)?)
    })
}

/// As `neck_fill_packed`, but a byte a symbol, back to back, into `capacity` bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_fill_bytes(
    generator: *mut neck_generator,
    out: *mut u8,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    filled(count, || open_tuned(generator)?.fill_bytes(outputs(out, capacity)?))
}

/// As `neck_fill_bytes`, but as at most `max_words` whole lines, which take `length`
/// bytes. No NUL is added. Returns `NECK_DONE` when it writes no word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_fill_text(
    generator: *mut neck_generator,
    text: *const neck_text,
    max_words: usize,
    out: *mut c_char,
    capacity: usize,
    count: *mut usize,
    length: *mut usize,
) -> neck_status {
    stepped(|| {
        let (mut core, count, length) = (open_tuned(generator)?, output(count)?, output(length)?);
        let text = read_text(text, core.shape().top)?;
        let filled = core.fill_text(outputs(out.cast(), capacity)?, &text, max_words)?;
        (*count, *length) = (filled.words, filled.bytes);
        Ok(any(filled.words > 0))
    })
}

//! Many words a call.

use core::ffi::c_char;
use core::mem::offset_of;

use super::generator::{neck_generator, open_tuned};
use super::memory::{check, input, inputs, output, outputs};
use super::{any, filled, flag, neck_status, stepped};
use crate::error::{Error, ensure};
use crate::text::Text;

/// A line has the word's symbols.
pub const NECK_FORMAT_SYMBOLS: u32 = 0;
/// The positions of the non-zero symbols, counted from `first_number`.
pub const NECK_FORMAT_POSITIONS: u32 = 1;
/// The distance to each non-zero symbol from the one before, cyclically.
pub const NECK_FORMAT_GAPS: u32 = 2;
/// The symbols and the period as JSON: `{"word":"0101","period":2}`.
pub const NECK_FORMAT_JSONL: u32 = 3;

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
    /// The byte to put between symbols, or 0 for none. Positions and gaps then take a space.
    pub separator: u32,
    /// 1 to put the separator after the last symbol too, else 0.
    pub trailing: u32,
    /// A `NECK_FORMAT_` value.
    pub format: u32,
    /// 0. It fills what would be padding, so that any later field changes the size.
    pub reserved: u32,
}

unsafe fn read_text<'a>(given: *const neck_text, top: u8) -> Result<Text<'a>, Error> {
    // The first release's struct ended at `format`, so no reference to a whole one is made.
    let size = *input(given.cast::<u32>())?;
    let is_whole = size == size_of::<neck_text>() as u32;
    ensure(is_whole || size == offset_of!(neck_text, format) as u32, Error::StructSize)?;
    check(given)?;
    ensure(!is_whole || (*given).reserved == 0, Error::StructSize)?;
    let alphabet = (*given).alphabet.cast::<u8>();
    let mut symbols = Text::numbers((*given).first_number);
    if !alphabet.is_null() {
        let len = (0..usize::from(top) + 1).take_while(|&index| *alphabet.add(index) != 0).count();
        symbols = Text::bytes(inputs(alphabet, len)?);
    }
    let mut text = match if is_whole { (*given).format } else { NECK_FORMAT_SYMBOLS } {
        NECK_FORMAT_SYMBOLS => symbols,
        NECK_FORMAT_POSITIONS => Text::positions((*given).first_number),
        NECK_FORMAT_GAPS => Text::gaps(),
        NECK_FORMAT_JSONL => symbols.jsonl(),
        _ => return Err(Error::UnknownValue),
    };
    if (*given).separator != 0 {
        text = text.separator(u8::try_from((*given).separator).map_err(|_| Error::UnknownValue)?);
    }
    Ok(if flag((*given).trailing)? { text.trailing() } else { text })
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
        count.write(filled.words);
        length.write(filled.bytes);
        Ok(any(filled.words > 0))
    })
}

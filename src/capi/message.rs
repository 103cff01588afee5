//! What a status means, in words.

use core::ffi::{CStr, c_char};

use super::{NECK_DONE, NECK_OK, NECK_PENDING, neck_status};
use crate::error;

const UNKNOWN: &CStr = c"unknown status";

const fn message(status: neck_status) -> Option<&'static CStr> {
    match status {
        NECK_OK => Some(c"success"),
        NECK_DONE => Some(c"the list has ended"),
        NECK_PENDING => Some(c"the budget ran out before the next item"),
        #[allow(clippy::unnecessary_cast, reason = "an int has 16 bits on AVR")]
        _ => error::message(status as i32),
    }
}

/// A static sentence that describes `status`. Never NULL.
#[unsafe(no_mangle)]
pub extern "C" fn neck_status_message(status: neck_status) -> *const c_char {
    message(status).unwrap_or(UNKNOWN).as_ptr()
}

/// The same sentence, taking no RAM. On AVR it is in program memory, for `puts_P` and
/// its kin; elsewhere it is an ordinary string.
#[unsafe(no_mangle)]
pub extern "C" fn neck_status_flash_message(status: neck_status) -> *const c_char {
    #[cfg(target_arch = "avr")]
    return flash::message(status);
    #[cfg(not(target_arch = "avr"))]
    neck_status_message(status)
}

/// An AVR copies ordinary constants into RAM, and an Uno's would not hold these.
/// cbindgen:ignore
#[cfg(target_arch = "avr")]
mod flash {
    use core::ffi::{c_char, c_int};

    use super::{NECK_PENDING, UNKNOWN, neck_status};

    unsafe extern "C" {
        /// From avr-libc, since Rust cannot read program memory.
        fn strchr_P(text: *const c_char, wanted: c_int) -> *const c_char;
    }

    /// Writes as much as fits of the table, and gives its whole length. It has a string for
    /// each status from the highest down, empty if there is no message, and then `UNKNOWN`.
    const fn write_table(table: &mut [u8]) -> usize {
        let (mut len, mut status) = (0, NECK_PENDING);
        while status >= LAST {
            let text = if status == LAST { Some(UNKNOWN) } else { super::message(status) };
            let bytes = if let Some(text) = text { text.to_bytes_with_nul() } else { &[0] };
            if let Some((_, rest)) = table.split_at_mut_checked(len)
                && let Some((slot, _)) = rest.split_at_mut_checked(bytes.len())
            {
                slot.copy_from_slice(bytes);
            }
            (len, status) = (len + bytes.len(), status - 1);
        }
        len
    }

    /// Below every error.
    const LAST: neck_status = -128;

    #[unsafe(link_section = ".progmem.data.neck_messages")]
    static TABLE: [u8; write_table(&mut [])] = {
        let mut table = [0; _];
        write_table(&mut table);
        table
    };

    pub fn message(status: neck_status) -> *const c_char {
        // SAFETY: every entry of the table ends in a 0.
        let end = |entry| unsafe { strchr_P(entry, 0) };
        let entry = |status| {
            (status..NECK_PENDING)
                .fold(TABLE.as_ptr().cast(), |entry, _| end(entry).wrapping_add(1))
        };
        let found = (LAST..NECK_PENDING + 1).contains(&status).then(|| entry(status));
        found.filter(|&found| end(found) != found).unwrap_or_else(|| entry(LAST))
    }
}

//! A window of a sequence, as text or as the value that a debugger shows.

use anyhow::Result;

use super::alphabet::{Alphabet, Foreign};
use super::number::digits;

/// The first `n` bytes in memory of a value such as `0x61616162`.
fn bytes(text: &str, n: usize, is_big_endian: bool, has_zero: bool) -> Option<Vec<u8>> {
    let hex = text.trim().strip_prefix("0x").or(text.trim().strip_prefix("0X"))?;
    let mut bytes = digits(hex, 16)?.to_bytes_le();
    // Where 0 is no symbol, zeros in front only fill up a wider register.
    let written = if has_zero { hex.replace('_', "").len().div_ceil(2) } else { 0 };
    bytes.resize(bytes.len().max(written).max(n), 0);
    if is_big_endian {
        bytes.reverse();
    }
    bytes.truncate(n);
    Some(bytes)
}

/// The symbols of a value, whose bytes are their characters or their numbers.
pub fn of_value(
    text: &str,
    n: usize,
    alphabet: &Alphabet,
    is_big_endian: bool,
) -> Option<Result<Vec<u8>, Foreign>> {
    let read = |name: fn(u8) -> String| {
        let bytes = bytes(text, n, is_big_endian, alphabet.symbol(&name(0)).is_ok())?;
        Some(bytes.into_iter().map(|byte| alphabet.symbol(&name(byte))).collect::<Result<_, _>>())
    };
    let (characters, numbers) =
        (read(|byte| char::from(byte).to_string())?, read(|byte| byte.to_string())?);
    Some(match (alphabet.is_spaced, alphabet.is_numeric()) {
        (true, _) => numbers.or_else(|error| characters.or(Err(error))),
        (false, true) => characters.or_else(|error| numbers.or(Err(error))),
        (false, false) => characters,
    })
}

/// The symbols of a window, which as text may be more or fewer than `n`.
pub fn read(text: &str, n: usize, alphabet: &Alphabet, is_big_endian: bool) -> Result<Vec<u8>> {
    let as_text = alphabet.parse(text);
    match of_value(text, n, alphabet, is_big_endian) {
        Some(symbols) if !as_text.as_ref().is_ok_and(|window| window.len() == n) => Ok(symbols?),
        _ => as_text,
    }
}

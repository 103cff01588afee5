//! `debruijn --length`: the track of an absolute encoder, and positions on it.

use std::io::Write;

use anyhow::{Result, anyhow, ensure};
use necklace::Error;
use necklace::cycle::Track;

use crate::input::alphabet::{Alphabet, Foreign};
use crate::input::notation::excerpt;
use crate::input::number::digits;
use crate::report::No;

pub fn of_length(length: u64) -> Result<Track> {
    Ok(Track::new(length.try_into().map_err(|_| Error::TrackLength)?)?)
}

/// Checks the options that the length already settles.
pub fn expect_fit(track: &Track, n: Option<usize>, alphabet: &Alphabet) -> Result<()> {
    let (length, sensors, k) = (track.length(), track.sensors(), alphabet.len());
    ensure!(k == 2, "--length gives a binary cycle, so there must be 2 symbols, not {k}");
    ensure!(
        n.is_none_or(|n| n == sensors as usize),
        "a track of length {length} has windows of {sensors}: leave out -n"
    );
    Ok(())
}

/// The bits of a window given as text, or as a number with the first sensor highest.
fn read_window(text: &str, sensors: usize, alphabet: &Alphabet) -> Result<Vec<u8>> {
    let hex = text.trim().strip_prefix("0x").or(text.trim().strip_prefix("0X"));
    match hex.and_then(|hex| digits(hex, 16)).filter(|_| !alphabet.is_word(text)) {
        Some(value) => {
            let (bits, shown) = (value.bits(), excerpt(text));
            ensure!(bits <= sensors as u64, "{shown} has {bits} bits, and a reading {sensors}");
            Ok((0..sensors as u64).rev().map(|bit| u8::from(value.bit(bit))).collect())
        }
        None => alphabet.parse(text),
    }
}

pub fn locate(track: &Track, text: &str, alphabet: &Alphabet, out: &mut dyn Write) -> Result<()> {
    let off_track = |cause| anyhow!(No(format!("{} is not on the track{cause}", excerpt(text))));
    let sensors = track.sensors() as usize;
    let window = read_window(text, sensors, alphabet).map_err(|error| {
        if error.is::<Foreign>() { off_track(format!(": {error}")) } else { error }
    })?;
    ensure!(
        window.len() >= sensors,
        "the window has {} symbols, and it takes {sensors} to fix a position",
        window.len()
    );
    // A track with these readings in turn has the whole of a longer window.
    let readings = window.windows(sensors).map(|bits| {
        track.locate(bits.iter().fold(0, |reading, &bit| reading << 1 | u32::from(bit)))
    });
    let positions: Vec<_> =
        readings.collect::<Result<_, _>>().map_err(|_| off_track(String::new()))?;
    if positions.windows(2).any(|pair| (pair[0] + 1) % track.length() != pair[1]) {
        return Err(off_track(format!(", though its first {sensors} symbols are")));
    }
    Ok(writeln!(out, "{}", positions[0])?)
}

/// The track's bits, and if `is_linear` all but one of a window's more.
pub fn bits(track: &Track, is_linear: bool) -> Vec<u8> {
    let again = if is_linear { track.sensors() as usize - 1 } else { 0 };
    track.bits().chain(track.bits().take(again)).collect()
}

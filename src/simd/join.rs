//! Putting a prefix in front of each of some tails.

use crate::support::slots::{Slots, keep_loop};

/// The words in a cache line, and in a turn of the loop.
const LINE: usize = 8;
const LANES: usize = 16;

/// Fills `out` with `prefix | tail`, from the last tail if `is_reversed`. The tails are
/// as many as `out` holds: their low halves, and their high halves if they have them.
/// This is plain code, for [`Isa::enable`](super::Isa::enable) to widen.
#[inline(always)]
pub fn join(prefix: u64, tails: (&[u32], Option<&[u32]>), is_reversed: bool, out: &mut [u64]) {
    match (tails, is_reversed) {
        ((low, None), false) => cover::<false, false>(prefix, low, low, out),
        ((low, None), true) => cover::<false, true>(prefix, low, low, out),
        ((low, Some(high)), false) => cover::<true, false>(prefix, low, high, out),
        ((low, Some(high)), true) => cover::<true, true>(prefix, low, high, out),
    }
}

/// Covers `out` with whole vectors, of which the first and the last may overlap the others.
#[inline(always)]
fn cover<const WIDE: bool, const REVERSED: bool>(
    prefix: u64,
    low: &[u32],
    high: &[u32],
    out: &mut [u64],
) {
    let len = out.len();
    let (Some(low), Some(high)) = (low.get(..len), high.get(..len)) else { return };
    match len {
        0 => {}
        1 => run::<WIDE, REVERSED, 1>(prefix, low, high, out, 0),
        2..4 => {
            run::<WIDE, REVERSED, 2>(prefix, low, high, out, 0);
            run::<WIDE, REVERSED, 2>(prefix, low, high, out, len - 2);
        }
        4..LINE => {
            run::<WIDE, REVERSED, 4>(prefix, low, high, out, 0);
            run::<WIDE, REVERSED, 4>(prefix, low, high, out, len - 4);
        }
        LINE..LANES => {
            run::<WIDE, REVERSED, LINE>(prefix, low, high, out, 0);
            run::<WIDE, REVERSED, LINE>(prefix, low, high, out, len - LINE);
        }
        _ => {
            run::<WIDE, REVERSED, LINE>(prefix, low, high, out, 0);
            run::<WIDE, REVERSED, LANES>(prefix, low, high, out, len - LANES);
            // Stores that straddle cache lines take twice as long.
            let skipped = LINE - out.as_ptr().addr() / 8 % LINE;
            let out = out.after_mut(skipped).as_chunks_mut::<LANES>().0.iter_mut();
            if REVERSED {
                let low = low.upto(len - skipped).as_rchunks().1.iter().rev();
                let high = high.upto(len - skipped).as_rchunks().1.iter().rev();
                for (out, (low, high)) in out.zip(low.zip(high)) {
                    store(out, vector::<WIDE, true, LANES>(prefix, low, high));
                }
            } else {
                let (low, high) =
                    (low.after(skipped).as_chunks().0, high.after(skipped).as_chunks().0);
                for (out, (low, high)) in out.zip(low.iter().zip(high)) {
                    store(out, vector::<WIDE, false, LANES>(prefix, low, high));
                }
            }
        }
    }
}

/// The barrier keeps the compiler from vectorising the loop a second time, across its
/// vectors, which with AVX-512 it does by gathers that are five times slower.
#[inline(always)]
fn store(out: &mut [u64; LANES], words: [u64; LANES]) {
    *out = words;
    keep_loop();
}

/// Writes the `N` words from `at` on.
#[inline(always)]
fn run<const WIDE: bool, const REVERSED: bool, const N: usize>(
    prefix: u64,
    low: &[u32],
    high: &[u32],
    out: &mut [u64],
    at: usize,
) {
    let from = if REVERSED { out.len() - N - at } else { at };
    let tails = low.after(from).first_chunk().zip(high.after(from).first_chunk());
    if let (Some(out), Some((low, high))) = (out.after_mut(at).first_chunk_mut(), tails) {
        *out = vector::<WIDE, REVERSED, N>(prefix, low, high);
    }
}

#[inline(always)]
fn vector<const WIDE: bool, const REVERSED: bool, const N: usize>(
    prefix: u64,
    low: &[u32; N],
    high: &[u32; N],
) -> [u64; N] {
    let mut words = [prefix; N];
    for (lane, word) in words.iter_mut().enumerate() {
        let lane = if REVERSED { N - 1 - lane } else { lane };
        *word |= u64::from(low.at(lane)) | if WIDE { u64::from(high.at(lane)) << 32 } else { 0 };
    }
    words
}

//! Lines that are a few shuffles of a packed word.
//!
//! Each byte of a line is a constant or the name of one symbol. For a symbol, a shuffle
//! fetches the bits around it, a mask keeps its own, and a second shuffle looks up the
//! name. A constant has an empty mask, so it becomes the name of symbol 0, which an XOR
//! corrects. With 4 symbols of 2 bits, named ACGT, and spaces between:
//!
//! ```text
//! word 00_10_01_11   fetched 0010 .... 0010 .... 0111 .... 0111 ....
//!                    masked  0000 0000 0010 0000 0100 0000 0011 0000
//!                    named   A    A    G    A    C    A    T    A
//! ```
//!
//! AVX2 and NEON fetch a nibble, so symbols must not straddle two. AVX-512 fetches any bits.

#[cfg(all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"))]
mod neon;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use super::{Isa, Simd, dispatch};
use crate::support::slots::{Clamped, Slots};

/// Lines are written in so many bytes at a time, or in half as many.
pub(crate) const CHUNK: usize = 32;
const HALF: usize = CHUNK / 2;
/// Enough for 64 symbols with separators, and a closing.
pub(crate) const LONGEST: usize = if cfg!(necklace_table) { 5 * CHUNK } else { 0 };

#[derive(Clone)]
#[repr(C)]
pub(crate) struct Stencil {
    /// The bytes in a line, or 0 if there is no kernel for it.
    len: usize,
    names: [u8; CHUNK],
    fetches: [u8; LONGEST],
    masks: [u8; LONGEST],
    corrections: [u8; LONGEST],
}

/// Bytes that start every line, followed by at least a chunk of anything.
#[derive(Clone, Copy)]
pub(crate) struct Front<'a> {
    pub padded: &'a [u8],
    pub len: usize,
}

impl Stencil {
    pub const EMPTY: Self = Self {
        len: 0,
        names: [0; CHUNK],
        fetches: [0; LONGEST],
        masks: [0; LONGEST],
        corrections: [0; LONGEST],
    };

    pub fn is_ready(&self) -> bool {
        self.len > 0
    }

    /// Lays out lines like `line`, which is that of the word 0. `symbols` gives each
    /// symbol's byte in the line and its lowest bit in the word.
    pub fn prepare(
        &mut self,
        isa: Isa,
        bits: u32,
        name: impl Fn(u8) -> u8,
        line: &[u8],
        symbols: impl Iterator<Item = (usize, u32)>,
    ) {
        *self = Self::EMPTY;
        let by_nibbles = match isa.width() {
            Simd::Avx2 | Simd::Neon if matches!(bits, 1 | 2 | 4) => true,
            Simd::Avx512 if bits <= 5 => false,
            Simd::Portable | Simd::Neon | Simd::Avx2 | Simd::Avx512 => return,
        };
        self.len = self.corrections.copy_in(line);
        self.corrections.iter_mut().for_each(|byte| *byte ^= name(0));
        let ones = (1 << bits) - 1;
        for shift in (0..if by_nibbles { 4 } else { 1 }).filter(|shift| shift & (bits - 1) == 0) {
            (0..=ones)
                .for_each(|symbol| self.names.put(usize::from(symbol << shift), name(symbol)));
        }
        for (byte, bit) in symbols {
            // The low nibbles of the word's bytes come first, and then the high ones.
            let (fetch, shift) =
                if by_nibbles { (bit / 8 + (bit & 4) * 2, bit % 4) } else { (bit, 0) };
            self.fetches.put(byte, fetch as u8);
            self.masks.put(byte, ones << shift);
        }
    }

    /// Writes a line for each word, for which `out` has room, and gives their length.
    pub fn stamp(&self, isa: Isa, front: Front, words: &[u64], out: &mut [u8]) -> usize {
        let (count, line) = (self.stamp_roomy(isa, front, words, out), front.len + self.len);
        for (index, word) in words.iter().enumerate().skip(count) {
            let (mut body, out) = ([0; LONGEST + CHUNK], out.after_mut(index * line));
            self.stamp_roomy(isa, Front { len: 0, ..front }, &[*word], &mut body);
            out.copy_in(front.padded.upto(front.len));
            out.after_mut(front.len).copy_in(body.upto(self.len));
        }
        words.len() * line
    }

    /// Writes the lines that have room to overshoot, and gives their number.
    #[inline]
    fn stamp_roomy(&self, isa: Isa, front: Front, words: &[u64], out: &mut [u8]) -> usize {
        dispatch!(isa,
            Avx512 => x86::stamp_avx512(self, front, words, out),
            Avx2 => x86::stamp_avx2(self, front, words, out));
        #[cfg(all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"))]
        // SAFETY: the target has NEON.
        return unsafe { self.stamp_with::<neon::Neon>(front, words, out) };
        #[allow(unreachable_code, reason = "other targets never have a stencil ready")]
        {
            let _ = (front, words, out);
            0
        }
    }

    /// # Safety
    ///
    /// The CPU must have the instructions of `V`.
    #[inline(always)]
    #[allow(dead_code, reason = "some targets have no vectors")]
    unsafe fn stamp_with<V: Vector>(&self, front: Front, words: &[u64], out: &mut [u8]) -> usize {
        let (line, halves) = (front.len + self.len, self.len.div_ceil(HALF).min(LONGEST / HALF));
        let chunks = front.padded.as_chunks().0.at_most(front.len.div_ceil(CHUNK));
        let reach = (front.len + halves * HALF).max(chunks.len() * CHUNK);
        let roomy = out.len().checked_sub(reach).and_then(|spare| spare.checked_div(line));
        let (words, out) = (words.at_most(roomy.map_or(0, |more| more + 1)), out.as_mut_ptr());
        // SAFETY: `reach` bytes fit after the start of each of these lines. Constant
        // arguments unroll the loops, and leave the stencil in registers.
        unsafe {
            match (chunks, halves) {
                ([], 1) => self.stamp_pairs::<V>(words, out),
                ([], 2) => self.stamp_each::<V>(&[], 0, 2, words, out),
                ([], 3) => self.stamp_each::<V>(&[], 0, 3, words, out),
                ([], 4) => self.stamp_each::<V>(&[], 0, 4, words, out),
                ([], _) => self.stamp_each::<V>(&[], 0, halves, words, out),
                (_, 2) => self.stamp_fronted::<V>(chunks, front.len, 2, words, out),
                (_, 3) => self.stamp_fronted::<V>(chunks, front.len, 3, words, out),
                (_, 4) => self.stamp_fronted::<V>(chunks, front.len, 4, words, out),
                _ => self.stamp_each::<V>(chunks, front.len, halves, words, out),
            }
        }
        words.len()
    }

    /// # Safety
    ///
    /// As `stamp_each`.
    #[inline(always)]
    unsafe fn stamp_fronted<V: Vector>(
        &self,
        front: &[[u8; CHUNK]],
        len: usize,
        halves: usize,
        words: &[u64],
        out: *mut u8,
    ) {
        // SAFETY: as the caller has promised.
        unsafe {
            match *front {
                [a] => self.stamp_each::<V>(&[a], len, halves, words, out),
                [a, b] => self.stamp_each::<V>(&[a, b], len, halves, words, out),
                _ => self.stamp_each::<V>(front, len, halves, words, out),
            }
        }
    }

    /// Lines of half a chunk, two at a time.
    ///
    /// # Safety
    ///
    /// As `stamp_each`, with no front.
    #[inline(always)]
    unsafe fn stamp_pairs<V: Vector>(&self, words: &[u64], mut out: *mut u8) {
        let twice = |part: &[u8]| -> [u8; CHUNK] { core::array::from_fn(|at| part.at(at % HALF)) };
        let parts = [&self.fetches, &self.masks, &self.corrections].map(|part| twice(part));
        let (pairs, odd) = words.as_chunks();
        // SAFETY: as the caller has promised, and each load is of an array of one chunk.
        unsafe {
            let names = V::load(self.names.as_ptr());
            for pair in pairs {
                let lines =
                    V::sources(pair).render(names, parts.each_ref().map(|part| part.as_ptr()));
                lines.store_half(out);
                lines.second_half().store_half(out.add(self.len));
                out = out.add(2 * self.len);
            }
            self.stamp_each::<V>(&[], 0, 1, odd, out);
        }
    }

    /// # Safety
    ///
    /// As `stamp_with`. From the start of each line, `out` must hold the chunks of `front`,
    /// and also `front_len` bytes and then `halves` half chunks, which are at most `LONGEST`.
    #[inline(always)]
    unsafe fn stamp_each<V: Vector>(
        &self,
        front: &[[u8; CHUNK]],
        front_len: usize,
        halves: usize,
        words: &[u64],
        mut out: *mut u8,
    ) {
        // SAFETY: as the caller has promised, and each load is of a chunk of an array.
        unsafe {
            let names = V::load(self.names.as_ptr());
            for word in words {
                for (index, chunk) in front.iter().enumerate() {
                    V::load(chunk.as_ptr()).store(out.add(index * CHUNK));
                    if front.len() > 2 {
                        // Else the loop becomes a call of memcpy.
                        core::hint::black_box(());
                    }
                }
                let (source, body) = (V::source(word), out.add(front_len));
                let parts = |at: usize| {
                    [&self.fetches, &self.masks, &self.corrections]
                        .map(|part| part.as_ptr().add(at))
                };
                for at in (0..halves / 2).map(|index| index * CHUNK) {
                    source.render(names, parts(at)).store(body.add(at));
                }
                if halves % 2 == 1 {
                    let at = halves / 2 * CHUNK;
                    source.render(names, parts(at)).store_half(body.add(at));
                }
                out = body.add(self.len);
            }
        }
    }
}

/// A chunk in registers. Every method needs the CPU to have the instructions, and
/// its pointers to hold a chunk, or half of one.
trait Vector: Copy {
    unsafe fn load(from: *const u8) -> Self;
    unsafe fn store(self, to: *mut u8);
    unsafe fn store_half(self, to: *mut u8);
    /// A word in the form that `render` fetches from.
    unsafe fn source(word: &u64) -> Self;
    /// The same with a word for each half.
    unsafe fn sources(words: &[u64; 2]) -> Self;
    /// Moves the second half to the first.
    unsafe fn second_half(self) -> Self;
    /// Given the fetches, masks and corrections.
    unsafe fn render(self, names: Self, parts: [*const u8; 3]) -> Self;
}

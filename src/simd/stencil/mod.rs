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
//! AVX2 and NEON fetch a nibble, so symbols must not straddle two. AVX-512 fetches any bits,
//! and needs just the shuffles: its names repeat, and the second leaves the constants alone.

#[cfg(all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"))]
mod neon;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use super::{Batch, Isa, Simd, dispatch};
use crate::support::slots::{Clamped, Slots, keep_loop};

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
    /// For each byte: its fetch, its mask and its correction.
    parts: [[u8; LONGEST + CHUNK]; 3],
    /// For each bit of a word, the byte of its symbol.
    first_bytes: [u8; 64],
}

/// Bytes that start every line, followed by at least a chunk of anything. The last `skip` of
/// them stand for the stencil's first.
#[derive(Clone, Copy)]
#[allow(dead_code, reason = "some targets have no vectors")]
struct Front<'a> {
    padded: &'a [u8],
    len: usize,
    skip: usize,
}

impl Front<'_> {
    const NONE: Self = Self { padded: &[], len: 0, skip: 0 };
}

impl Stencil {
    pub const EMPTY: Self = Self { len: 0, names: [0; _], parts: [[0; _]; _], first_bytes: [0; _] };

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
        let [fetches, masks, corrections] = &mut self.parts;
        self.len = corrections.copy_in(line);
        let ones = (1 << bits) - 1;
        if by_nibbles {
            corrections.iter_mut().for_each(|byte| *byte ^= name(0));
            for shift in (0..4).filter(|shift| shift & (bits - 1) == 0) {
                (0..=ones)
                    .for_each(|symbol| self.names.put(usize::from(symbol << shift), name(symbol)));
            }
        } else {
            (0..).zip(&mut self.names).for_each(|(fetched, slot)| *slot = name(fetched & ones));
        }
        for (byte, bit) in symbols {
            // The low nibbles of the word's bytes come first, and then the high ones.
            let (fetch, shift) =
                if by_nibbles { (bit / 8 + (bit & 4) * 2, bit % 4) } else { (bit, 0) };
            fetches.put(byte, fetch as u8);
            masks.put(byte, ones << shift);
            self.first_bytes.after_mut(bit as usize).upto_mut(bits as usize).fill(byte as u8);
        }
    }

    /// Writes a line for each word, for which `out` has room, and gives their length. Each
    /// starts with the first `len` bytes of `front`, which has room for a line and a chunk more.
    pub fn stamp(
        &self,
        isa: Isa,
        front: &mut [u8],
        len: usize,
        Batch { words, highest_change }: Batch,
        out: &mut [u8],
    ) -> usize {
        let Some(&first) = words.first() else { return 0 };
        // What all the lines share joins the front, in whole half chunks from the end.
        let own = self.len - usize::from(self.first_bytes.at(highest_change as usize % 64));
        let skip = self.len.saturating_sub(own.next_multiple_of(HALF));
        // Stores are what limits the speed, so that is no gain if it takes one more.
        let stores = |skip: usize| (len + skip).div_ceil(CHUNK) + (self.len - skip).div_ceil(CHUNK);
        let skip = if stores(skip) > stores(0) { 0 } else { skip };
        if skip > 0 {
            self.stamp_roomy(isa, Front::NONE, &[first], front.after_mut(len));
        }
        let (line, front) = (len + self.len, Front { padded: front, len: len + skip, skip });
        let count = self.stamp_roomy(isa, front, words, out);
        for (index, word) in words.iter().enumerate().skip(count) {
            let (mut body, out) = ([0; LONGEST + CHUNK], out.after_mut(index * line));
            self.stamp_roomy(isa, Front::NONE, &[*word], &mut body);
            out.copy_in(front.padded.upto(len));
            out.after_mut(len).copy_in(body.upto(self.len));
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
        let skip = front.skip.min(self.len).min(LONGEST);
        let len = self.len.min(LONGEST) - skip;
        let (line, halves) = (front.len + len, len.div_ceil(HALF));
        let chunks = front.padded.as_chunks().0.at_most(front.len.div_ceil(CHUNK));
        let reach = (front.len + halves * HALF).max(chunks.len() * CHUNK);
        let roomy = out.len().checked_sub(reach).and_then(|spare| spare.checked_div(line));
        let (words, out) = (words.at_most(roomy.map_or(0, |more| more + 1)), out.as_mut_ptr());
        let parts = self.parts.each_ref().map(|part| part.after(skip).as_ptr());
        // SAFETY: `reach` bytes fit after the start of each of these lines, and a part has a
        // chunk to spare. Constant arguments unroll the loops, and leave the stencil in registers.
        unsafe {
            let run =
                Run { names: V::load(self.names.as_ptr()), parts, front_len: front.len, line };
            match *chunks {
                [] => run.by_halves(&[], halves, words, out),
                [a] => run.by_halves(&[a], halves, words, out),
                [a, b] => run.by_halves(&[a, b], halves, words, out),
                _ => run.by_halves(chunks, halves, words, out),
            }
        }
        words.len()
    }
}

/// The symbols that a word can hold once it is [widened](widen).
pub(crate) const NIBBLES: usize = 16;

/// Gives each symbol of three bits a nibble, by moving halves, quarters and so on apart.
pub(crate) fn widen<'a>(isa: Isa, words: &[u64], out: &'a mut [u64]) -> &'a [u64] {
    const UPPER_PARTS: [(u64, u32); 4] = [
        (0x0000_ffff_ff00_0000, 8),
        (0x00ff_f000_00ff_f000, 4),
        (0x0fc0_0fc0_0fc0_0fc0, 2),
        (0x3838_3838_3838_3838, 1),
    ];
    let part = |word: u64, &(upper, shift): &(u64, u32)| word & !upper | (word & upper) << shift;
    let out = out.upto_mut(words.len());
    isa.enable(
        #[inline(always)]
        |_| {
            out.iter_mut()
                .zip(words)
                .for_each(|(slot, &word)| *slot = UPPER_PARTS.iter().fold(word, part))
        },
    );
    out
}

/// The lines of one call. Each method needs the CPU to have the instructions of `V`. From
/// the start of each line, `out` must hold the chunks of `front`, and also `front_len` bytes and
/// then `halves` half chunks. The parts must hold those, rounded up to a chunk.
#[derive(Clone, Copy)]
struct Run<V> {
    names: V,
    parts: [*const u8; 3],
    front_len: usize,
    line: usize,
}

#[allow(unsafe_op_in_unsafe_fn, reason = "the type says what each method needs")]
impl<V: Vector> Run<V> {
    #[inline(always)]
    unsafe fn by_halves(self, front: &[[u8; CHUNK]], halves: usize, words: &[u64], out: *mut u8) {
        match halves {
            1 => self.pairs(front, words, out),
            2 => self.each(front, 2, words, out),
            3 => self.each(front, 3, words, out),
            4 => self.each(front, 4, words, out),
            _ => self.each(front, halves, words, out),
        }
    }

    /// Writes the front, and gives where the rest goes.
    #[inline(always)]
    unsafe fn open(self, front: &[[u8; CHUNK]], out: *mut u8) -> *mut u8 {
        for (index, chunk) in front.iter().enumerate() {
            V::load(chunk.as_ptr()).store(out.add(index * CHUNK));
            if front.len() > 2 {
                keep_loop();
            }
        }
        out.add(if front.is_empty() { 0 } else { self.front_len })
    }

    /// Lines with half a chunk of their own, two at a time.
    #[inline(always)]
    unsafe fn pairs(self, front: &[[u8; CHUNK]], words: &[u64], mut out: *mut u8) {
        let halves = self.parts.map(|part| [part.cast::<[u8; HALF]>().read(); 2]);
        let (parts, (pairs, odd)) =
            (halves.each_ref().map(|part| part.as_ptr().cast()), words.as_chunks());
        for pair in pairs {
            let lines = V::sources(pair).render(self.names, parts);
            lines.store_half(self.open(front, out));
            lines.second_half().store_half(self.open(front, out.add(self.line)));
            out = out.add(2 * self.line);
        }
        self.each(front, 1, odd, out);
    }

    #[inline(always)]
    unsafe fn each(self, front: &[[u8; CHUNK]], halves: usize, words: &[u64], mut out: *mut u8) {
        let parts = |at: usize| self.parts.map(|part| part.add(at));
        for word in words {
            let (source, body) = (V::source(word), self.open(front, out));
            for at in (0..halves / 2).map(|index| index * CHUNK) {
                source.render(self.names, parts(at)).store(body.add(at));
            }
            if halves % 2 == 1 {
                let at = halves / 2 * CHUNK;
                source.render(self.names, parts(at)).store_half(body.add(at));
            }
            out = out.add(self.line);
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

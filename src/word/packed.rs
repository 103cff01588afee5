//! The least rotation of a word in a `u64`.
//!
//! All starts compete at once, as the bits of a mask. Step j keeps the starts that have
//! a zero j bits on, unless none has. For 011010010, say:
//!
//! ```text
//! word     0 1 1 0 1 0 0 1 0
//! step 0   x . . x . x x . x    the zeros
//! step 1   . . . . . x . . x    those before another zero
//! step 2   . . . . . x . . x    both go on with a one
//! step 3   . . . . . x . . .    the least rotation is 001001101
//! ```
//!
//! Symbols compare as their bits do, so wider ones only thin out the first mask. A random
//! word is down to one start in about log2 n + 2 steps; a periodic word takes a step for
//! each bit, and leaves its starts a period apart.

use crate::error::{Error, ensure};
use crate::simd::{Isa, Simd, detect};
use crate::support::arith::low_bits;

/// Words that go through the steps together, which the compiler turns into vectors.
const LANES: usize = 16;

/// The least rotation of a packed word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rotation {
    /// The rotation itself.
    pub word: u64,
    /// The first position at which it starts: how many symbols moved from the front to the back.
    pub shift: usize,
    /// The least rotation that gives the same word.
    pub period: usize,
}

/// How words of one length lie in a `u64`: in the low bits, with the first symbol most
/// significant, as [`fill_packed`](crate::Generator::fill_packed) writes them.
///
/// ```
/// use necklace::word::Packing;
///
/// let spins = Packing::new(6, 1)?;
/// let least = spins.least_rotation(0b110_010)?;
/// assert_eq!((least.word, least.shift, least.period), (0b001_011, 2, 6));
///
/// let (mut words, mut shifts) = ([0b100_000, 0b101_101], [0; 2]);
/// spins.least_rotations(&mut words, &mut shifts)?;
/// assert_eq!((words, shifts), ([0b000_001, 0b011_011], [1, 1]));
/// # Ok::<(), necklace::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Packing {
    /// The first bit of each symbol, when the word is moved to the top.
    starts: u64,
    /// Multiplying by this and dividing by 1,024 turns bits into symbols.
    reciprocal: u16,
    /// The bits of a whole word.
    width: u8,
    isa: Isa,
}

impl Packing {
    /// Words of `n` symbols of `bits` bits each. This asks the CPU for its vectors, which
    /// can take microseconds, so do it outside a loop.
    pub fn new(n: usize, bits: u32) -> Result<Self, Error> {
        ensure(n > 0, Error::Length)?;
        let reciprocal = 1024_u32.checked_div(bits).ok_or(Error::SymbolBits)? as u16 + 1;
        ensure(n <= 64 && bits <= 64 && n as u32 * bits <= 64, Error::TooWide)?;
        let starts = (0..n as u32).fold(0, |starts, symbol| starts | 1 << (63 - symbol * bits));
        Ok(Self { starts, reciprocal, width: n as u8 * bits as u8, isa: detect(Simd::Avx512) })
    }

    /// Uses no wider vectors than `widest`. The default is the widest the CPU has.
    pub fn limit_simd(&mut self, widest: Simd) {
        self.isa = detect(widest);
    }

    /// The least rotation of `word`, which must have no bits beyond its symbols.
    #[inline]
    pub fn least_rotation(&self, word: u64) -> Result<Rotation, Error> {
        self.admit(word)?;
        let [starts] = self.least_starts::<1, 8>(&[word]);
        let first = starts.leading_zeros();
        let to_second = (starts << first << 1).leading_zeros() + 1;
        Ok(Rotation {
            word: self.rotate(word, first),
            shift: self.symbols(first).into(),
            period: self.symbols(to_second.min(self.width.into())).into(),
        })
    }

    /// Turns each word into its least rotation, and writes its shift unless `shifts` is
    /// empty. On an error nothing has changed.
    pub fn least_rotations(&self, words: &mut [u64], shifts: &mut [u8]) -> Result<(), Error> {
        ensure(shifts.is_empty() || shifts.len() >= words.len(), Error::Buffer)?;
        self.isa.enable(
            #[inline(always)]
            |isa| {
                self.admit(words.iter().fold(0, |all, word| all | word))?;
                let whole = if isa.width() < Simd::Avx2 { 0 } else { words.len() / LANES };
                let (batches, rest) = words.split_at_mut_checked(whole * LANES).unwrap_or_default();
                let (batch_shifts, rest_shifts) =
                    shifts.split_at_mut_checked(batches.len()).unwrap_or_default();
                // A batch waits for its slowest word, so it takes more steps before it looks.
                self.rotate_batches::<LANES, 12>(batches, batch_shifts);
                self.rotate_batches::<1, 8>(rest, rest_shifts);
                Ok(())
            },
        )
    }

    #[cfg(feature = "capi")]
    pub(crate) fn is_initialised(&self) -> bool {
        self.width.wrapping_sub(1) < 64
    }

    #[inline(always)]
    fn admit(&self, word: u64) -> Result<(), Error> {
        ensure(word <= low_bits(self.width.into()), Error::WordLength)
    }

    #[inline(always)]
    fn symbols(&self, bits: u32) -> u8 {
        ((bits * u32::from(self.reciprocal)) >> 10) as u8
    }

    #[inline(always)]
    fn rotate(&self, word: u64, bits: u32) -> u64 {
        let width = u32::from(self.width);
        (word << bits | word >> 1 >> (width - 1 - bits)) & low_bits(width)
    }

    #[inline(always)]
    fn rotate_batches<const N: usize, const BLIND: u32>(
        &self,
        words: &mut [u64],
        shifts: &mut [u8],
    ) {
        let (mut shifts, mut unwanted) = (shifts.as_chunks_mut::<N>().0.iter_mut(), [0; N]);
        for batch in words.as_chunks_mut::<N>().0 {
            let (starts, mut moved) = (self.least_starts::<N, BLIND>(batch), [0; N]);
            for ((word, shift), starts) in batch.iter_mut().zip(&mut moved).zip(starts) {
                let first = (starts | 1).leading_zeros();
                (*word, *shift) = (self.rotate(*word, first), self.symbols(first));
            }
            *shifts.next().unwrap_or(&mut unwanted) = moved;
        }
    }

    /// For each word, the mask of the starts of its least rotation. It takes `BLIND` steps
    /// before it looks whether they are enough: a step costs less than a mispredicted branch.
    #[inline(always)]
    fn least_starts<const N: usize, const BLIND: u32>(&self, words: &[u64; N]) -> [u64; N] {
        const BETWEEN_LOOKS: u32 = 4;
        let width = u32::from(self.width);
        let (mut starts, mut zeros) = ([self.starts; N], *words);
        zeros.iter_mut().for_each(|word| *word = !*word << (64 - width));
        step(&mut starts, &mut zeros, width, BLIND);
        let mut taken = BLIND;
        while taken < width && starts.iter().fold(0, |ties, mask| ties | mask & (mask - 1)) != 0 {
            step(&mut starts, &mut zeros, width, BETWEEN_LOOKS);
            taken += BETWEEN_LOOKS;
        }
        starts
    }
}

/// `zeros` marks the zeros of each word, at the top, and turns left a bit each step.
#[inline(always)]
fn step<const N: usize>(starts: &mut [u64; N], zeros: &mut [u64; N], width: u32, times: u32) {
    for _ in 0..times {
        for (starts, zeros) in starts.iter_mut().zip(&mut *zeros) {
            let kept = *starts & *zeros;
            *starts = core::hint::select_unpredictable(kept != 0, kept, *starts);
            // The bits that land below the word only repeat it, so they need no mask.
            *zeros = *zeros << 1 | *zeros >> (width - 1);
        }
    }
}

//! Binary necklaces with a density, in a register: the density machine for when the
//! word, of at most 64 bits, is the whole state.
//!
//! The next number with as many ones is usually the next necklace. Nothing here
//! counts leading zeros or divides, since a Cortex-M0 can do neither.

use core::iter::FusedIterator;
use core::ops::{Add, BitAnd, BitOr, Not, Shr, Sub};

use super::binary_bytes;
use crate::error::{Error, ensure};
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::support::step::Step;

trait Register:
    Copy
    + Ord
    + From<u8>
    + Add<Output = Self>
    + Sub<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Not<Output = Self>
    + Shr<u32, Output = Self>
{
}

impl Register for u32 {}
impl Register for u64 {}

/// The last one stays; the run before it sends its first one left, and the rest are
/// parked at the end. Gives that prefix, the parked ones, and whether the zeros between
/// are fewer than the leading zeros, which makes a Lyndon word. `first` is the bit of
/// the first symbol.
#[inline(always)]
fn shuffle<R: Register>(word: R, first: R) -> Option<(R, R, bool)> {
    let (zero, one) = (R::from(0), R::from(1));
    let movable = word & !one;
    if movable == zero || movable >= first {
        return None;
    }
    let prefix = (movable | (movable - one)) + one;
    let (mut parked, mut bound) = (movable & !prefix, first);
    while parked & one == zero {
        (parked, bound) = (parked >> 1, bound >> 1);
    }
    Some((prefix, parked, prefix < bound))
}

/// The next candidate after `word`, and its period if it is a necklace, else 0.
#[inline(always)]
fn successor<R: Register>(word: R, first: R, n: u8) -> Option<(R, u8)> {
    let (zero, one) = (R::from(0), R::from(1));
    let (mut word, mut parked, is_lyndon) =
        shuffle(word, first).filter(|shuffled| shuffled.0 < first)?;
    if is_lyndon {
        return Some((word | parked, n));
    }
    // Copy the start of the word after the prefix, until the parked ones are reached.
    let after = (word & !(word - one)) >> 1;
    let (mut source, mut target) = (first, after);
    while target > parked {
        if word & source != zero {
            if parked == one {
                return Some((word | one, 0));
            }
            (word, parked) = (word | target, parked >> 1);
        }
        (source, target) = (source >> 1, target >> 1);
    }
    word = word | parked;
    while target != zero {
        if word & source == zero {
            return Some((word, n));
        }
        (source, target) = (source >> 1, target >> 1);
    }
    // The copy is exact, and `source` has stopped a period from the end.
    if source > after {
        return Some((word, 0));
    }
    let (mut period, mut lap) = (0, source);
    for position in 0..n {
        lap = lap >> 1;
        if lap == zero {
            (period, lap) = (if period == 0 { position + 1 } else { period }, source);
        }
    }
    Some((word, if lap == source { period } else { 0 }))
}

/// Whether a `u32` takes several registers, so that a byte at a time is smaller and faster.
const IS_NARROW: bool = usize::BITS < 32;

/// Values of `phase`. Zeroed memory has none of them.
const FIRST: u8 = 0xb1;
const RUNNING: u8 = 0xb2;
const DONE: u8 = 0xb3;

/// The smallest generator: binary necklaces or Lyndon words of length at most 64
/// with a density, in lexicographic order, packed.
///
/// It takes 32 bytes and about 1 KB of code. For pruning, shards, saved states
/// or long lists on a desktop, use a [`Generator`](crate::Generator).
///
/// ```
/// use necklace::{BinaryGenerator, Object};
///
/// let words = BinaryGenerator::new(Object::Necklaces, 6, 2)?;
/// assert!(words.eq([0b000011, 0b000101, 0b001001]));
/// # Ok::<(), necklace::Error>(())
/// ```
// `neck_binary` shows C the first two fields.
#[derive(Clone, Debug)]
#[repr(C)]
pub struct BinaryGenerator {
    /// The bytes of a `u64`.
    word: [u8; 8],
    period: u8,
    n: u8,
    phase: u8,
    /// The least period of a listed word.
    least_period: u8,
    /// The leading zeros, which only an 8-bit processor keeps.
    lead: u8,
    /// `first`, while the generator is running on at most 32 bits; else 0.
    short_first: u32,
    /// The bit of the first symbol.
    first: u64,
}

impl BinaryGenerator {
    /// Words of length `n` with `density` ones. The object is necklaces or Lyndon words.
    #[inline]
    pub fn new(object: Object, n: usize, density: usize) -> Result<Self, Error> {
        ensure(matches!(object, Object::Necklaces | Object::Lyndon), Error::Family)?;
        ensure(n > 0, Error::Length)?;
        ensure(n <= 64, Error::TooWide)?;
        ensure(density <= n, Error::Density)?;
        let word = binary_bytes::ones(density as u8);
        let first = if IS_NARROW { 0 } else { (1..n).fold(1, |bit, _| bit << 1) };
        let period = if density == 0 || density == n { 1 } else { n as u8 };
        let least_period = if object == Object::Lyndon { n as u8 } else { 1 };
        Ok(Self {
            word,
            period,
            n: n as u8,
            phase: FIRST,
            least_period,
            lead: (n - density) as u8,
            short_first: 0,
            first,
        })
    }

    /// Read whole, the array loses its alignment, and a Cortex-M0 then loads its bytes singly.
    #[inline(always)]
    fn word(&self) -> u64 {
        u64::from_ne_bytes(core::array::from_fn(|at| self.word.at(at)))
    }

    /// Carries on after `word`, which must be in the list.
    pub(crate) fn skip_past(&mut self, word: u64) {
        (self.word, self.phase, self.short_first) =
            (word.to_ne_bytes(), RUNNING, self.first as u32);
    }

    /// Whether this came from `new`, rather than from C's zeroed memory.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub(crate) fn is_initialised(&self) -> bool {
        (FIRST..=DONE).contains(&self.phase)
    }

    /// Advances by at most `budget` steps, each a few dozen instructions as a rule
    /// and O(n) at worst.
    #[inline(always)]
    pub fn step(&mut self, budget: u32) -> Step<u64> {
        let step =
            if self.step_quickly(budget) { Step::Item(()) } else { self.step_slowly(budget) };
        step.map(|()| self.word())
    }

    /// Takes the step that most words need, if that is all this one does.
    #[inline(always)]
    pub(crate) fn step_quickly(&mut self, budget: u32) -> bool {
        if IS_NARROW {
            return false;
        }
        match shuffle(self.word() as u32, self.short_first) {
            Some((prefix, parked, true)) if budget > 0 => {
                (self.word, self.period) = (u64::from(prefix | parked).to_ne_bytes(), self.n);
                true
            }
            _ => false,
        }
    }

    #[inline(always)]
    pub(crate) fn step_slowly(&mut self, mut budget: u32) -> Step<()> {
        while budget > 0 {
            let has_moved = match (self.short_first, self.phase) {
                (_, RUNNING) if IS_NARROW => self.advance_by_bytes(),
                (1.., _) if !IS_NARROW => self.advance_short(),
                (_, RUNNING) => self.advance_long(),
                (_, FIRST) => {
                    (self.phase, self.short_first) = (RUNNING, self.first as u32);
                    true
                }
                _ => false,
            };
            if !has_moved {
                (self.phase, self.short_first) = (DONE, 0);
                return Step::Done;
            }
            if self.period >= self.least_period {
                return Step::Item(());
            }
            budget -= 1;
        }
        Step::Pending
    }

    #[inline(always)]
    fn advance<R: Register + Into<u64>>(&mut self, word: R, first: R) -> bool {
        successor(word, first, self.n)
            .map(|(word, period)| (self.word, self.period) = (word.into().to_ne_bytes(), period))
            .is_some()
    }

    #[inline(always)]
    fn advance_by_bytes(&mut self) -> bool {
        let period = match binary_bytes::step_quickly(&mut self.word, self.n, self.lead) {
            true => Some(self.n),
            false => binary_bytes::successor(&mut self.word, self.n, &mut self.lead),
        };
        period.map(|period| self.period = period).is_some()
    }

    /// These two stay apart, so that their stack frames do not add up.
    #[inline(never)]
    fn advance_short(&mut self) -> bool {
        self.advance(self.word() as u32, self.short_first)
    }

    #[inline(never)]
    fn advance_long(&mut self) -> bool {
        self.advance(self.word(), self.first)
    }

    /// The period of the word that the last step gave.
    pub fn period(&self) -> usize {
        self.period.into()
    }
}

impl Iterator for BinaryGenerator {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        Step::finish(|budget| self.step(budget).map(drop)).then_some(self.word())
    }
}

impl FusedIterator for BinaryGenerator {}

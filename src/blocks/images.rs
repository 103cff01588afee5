//! Bracelets and unlabeled words, from notes on the tails.
//!
//! Such a word `u v` is a necklace that exceeds no rotation of its *image*: its reversal
//! or its complement. Either way the image is the cycle `I(u) I(v)`, and a rotation
//! starts in one part or the other.
//!
//! One that starts `t` symbols from the end of `I(v)` is first compared with the start
//! of the word. If it is less, the tail leaves the bucket; if it is level, the tail gets
//! bit `t` of a mask. It then goes on with `I(u)`, so a block can say which bits lose.
//!
//! One that starts in `I(u)` is judged as the cursor walks. Of those still level at the
//! end only the longest matters, and what follows it in the word is a floor for `I(v)`.
//!
//! ```text
//! u = 00100110  v = 0111    I(u) = 01100100  I(v) = 1110
//! level in I(v): its last 0, which goes on 0|0110.. and is above 0|0100..
//! level in I(u): the palindrome 00100, so I(v) must reach the 1100 after it
//! ```
//!
//! So a word costs an AND and a comparison, and only a tie needs a rotation in full.

use core::cmp::Ordering;

use crate::simd::Isa;
use crate::simd::select::Test;
use crate::spec::Object;
use crate::support::arith::low_bits;
use crate::support::packed::pack;
use crate::support::slots::{Clamped, Slots};

/// Tails that are annotated together, which the compiler turns into vectors.
const LANES: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Image {
    Reversal,
    Complement,
}

/// What is known of a prefix's image.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub(super) struct Trace {
    /// For a reversal, its first symbols, left-aligned.
    reversal: u64,
    /// The length of its longest suffix that starts the word.
    level: u32,
}

impl Trace {
    pub const EMPTY: Self = Self { reversal: 0, level: 0 };
}

/// A word of any length, or its prefix followed by zeros.
#[derive(Clone, Copy)]
pub(super) struct Spelling<'a> {
    pub head: &'a [u8],
    /// The symbols after the head, packed, and how many they are.
    pub end: u64,
    pub packed_len: u32,
    pub bits: u32,
    /// As many first symbols as pack, left-aligned.
    pub start: u64,
}

impl Spelling<'_> {
    #[inline(always)]
    fn len(&self) -> u32 {
        self.head.len() as u32 + self.packed_len
    }

    #[inline(always)]
    fn symbol(&self, position: u32) -> u8 {
        match self.head.get(position as usize) {
            Some(&symbol) => symbol,
            None => {
                (self.end >> ((self.len() - 1 - position) * self.bits) & low_bits(self.bits)) as u8
            }
        }
    }

    /// The end, as far from the top as it is after so many symbols.
    #[inline(always)]
    fn end_after(&self, len: usize) -> u64 {
        let end = self.end << (64 - self.packed_len * self.bits);
        end.checked_shr(len as u32 * self.bits).unwrap_or(0)
    }

    /// As many symbols from `position` on as fit, left-aligned.
    #[inline(always)]
    fn read(&self, position: u32) -> u64 {
        match self.head.beyond(position as usize).at_most(self.packed_len as usize) {
            [] => self.end_after(0) << ((position - self.head.len() as u32) * self.bits),
            part => {
                pack(part, self.bits) << (64 - part.len() as u32 * self.bits)
                    | self.end_after(part.len())
            }
        }
    }
}

impl Image {
    /// The most bits in a tail, so that its image and the next number fit an `i32`.
    pub(super) const TAIL_BITS: usize = 30;

    #[inline]
    pub fn of(object: Object) -> Option<Self> {
        use Object::*;
        match object {
            Bracelets | LyndonBracelets | Charms => Some(Self::Reversal),
            Unlabeled | UnlabeledLyndon => Some(Self::Complement),
            Necklaces | Lyndon | Prenecklaces | Permutations | Chords => None,
        }
    }

    /// The trace of the word's first `len` symbols, from that of one fewer. `None` if
    /// their image beats them.
    #[inline(always)]
    pub fn follow(self, trace: Trace, word: &Spelling, len: u32, symbol: u8) -> Option<Trace> {
        let reversal = trace.reversal >> word.bits | u64::from(symbol) << (64 - word.bits);
        let (order, level, above) = match self {
            Self::Complement => ((symbol ^ 1).cmp(&word.symbol(trace.level)), trace.level + 1, 0),
            Self::Reversal => {
                let unknown = 64 - len.min(word.packed_len) * word.bits;
                let mut order = (reversal >> unknown).cmp(&(word.start >> unknown));
                if order == Ordering::Equal && len / 2 > word.packed_len {
                    order = middle_against_reversal(word, len);
                }
                (order, len, trace.level)
            }
        };
        let level = if order == Ordering::Equal { level } else { above };
        (order != Ordering::Less).then_some(Trace { reversal, level })
    }

    /// The first symbols of the image of the word's prefix, left-aligned.
    #[inline(always)]
    fn of_prefix(self, trace: Trace, word: &Spelling) -> u64 {
        match self {
            Self::Reversal => trace.reversal,
            Self::Complement => !word.start,
        }
    }

    /// What a block asks of the notes on its tails, which have `len` symbols.
    #[inline(always)]
    pub fn test(self, trace: Trace, word: &Spelling, len: u32) -> Test {
        let (bits, split) = (word.bits, word.len() - len);
        let unknown = 64 - split.min(word.packed_len) * bits;
        let mut image = self.of_prefix(trace, word) >> unknown;
        let (mut own, mut mask) = (word.start >> unknown, u64::MAX >> unknown);
        let (mut losing, mut tied) = (0_u32, 0_u32);
        for _ in 0..len {
            (image, mask) = (image >> bits, mask >> bits);
            own &= mask;
            (losing, tied) =
                (2 * losing + u32::from(image < own), 2 * tied + u32::from(image == own));
        }
        let floor = (word.read(trace.level) >> (64 - len * bits)) as u32;
        let (low, clear, shift) = match split.checked_sub(trace.level + len) {
            // The floor runs on into the tail. A reversal that is level with it all the way
            // is past the middle of what is left, and so level to the end.
            None => {
                (floor, floor + u32::from(self == Self::Complement), (split - trace.level) * bits)
            }
            // A rotation that is level with the whole floor goes on with the prefix's image.
            Some(known) => {
                let first = |symbols: u64| {
                    symbols.checked_shr(64 - known.min(word.packed_len) * bits).unwrap_or(0)
                };
                let image = first(self.of_prefix(trace, word));
                let own = first(word.read(trace.level + len));
                (floor + u32::from(image < own), floor + u32::from(image <= own), len * bits)
            }
        };
        Test { losing, doubtful: losing | tied, low, clear, shift }
    }

    /// Compares a word in full with the rotations of its image that may be level: the one
    /// in the prefix's trace, and those that its tail's notes name.
    #[inline]
    pub fn spares(
        self,
        trace: Trace,
        word: &Spelling,
        len: u32,
        [of_tail, mut levels]: [u32; 2],
    ) -> bool {
        let split = word.len() - len;
        let is_spared = |start: u32| match word.head {
            [] => {
                let (width, by) = (word.packed_len * word.bits, start * word.bits);
                let front = self.of_prefix(trace, word) >> (64 - split * word.bits);
                let image = front << (len * word.bits) | u64::from(of_tail);
                (image << by | image >> 1 >> (width - 1 - by)) & low_bits(width) >= word.end
            }
            _ => self.spares_long(word, split, start),
        };
        let mut is_least = is_spared(split - trace.level);
        while levels != 0 {
            is_least &= is_spared(split + levels.trailing_zeros());
            levels &= levels - 1;
        }
        is_least
    }

    /// Whether `I(u) I(v)`, from `start` on, is no less than the word.
    #[inline(never)]
    fn spares_long(self, word: &Spelling, split: u32, start: u32) -> bool {
        let n = word.len();
        let image = (start..n).chain(0..start).map(|position| match self {
            Self::Reversal if position < split => word.symbol(split - 1 - position),
            Self::Reversal => word.symbol(n - 1 - (position - split)),
            Self::Complement => word.symbol(position) ^ 1,
        });
        image.ge((0..n).map(|position| word.symbol(position)))
    }

    /// Notes for a tail that is in no bucket, which take every rotation to be level.
    pub fn blind_notes(self, tail: u64, bits: u32, len: u32) -> [u32; 2] {
        let [image] = self.of_tails(&[tail as u32], bits, len);
        [image, low_bits(len) as u32]
    }

    /// Of the tails in the first column, which have `len` symbols, keeps those whose
    /// image has no suffix below `start`, and returns how many. The other columns get
    /// their images, and their masks: bit 0 for the whole image, 1 for all but a symbol.
    pub fn annotate(
        self,
        isa: Isa,
        bits: u32,
        len: u32,
        start: u64,
        [tails, images, levels]: [&mut [u32]; 3],
    ) -> usize {
        isa.enable(
            #[inline(always)]
            |_| {
                let (mut read, mut kept, least) = (0, 0, self.least_image(start, bits, len));
                while read < tails.len() {
                    let mut batch = [0; LANES];
                    let count = batch.copy_what_fits(tails.after(read));
                    let of_batch = self.of_tails(&batch, bits, len);
                    let (beaten, level) = against_start(&of_batch, bits, len, start);
                    for lane in 0..count {
                        tails.put(kept, batch.at(lane));
                        images.put(kept, of_batch.at(lane));
                        levels.put(kept, level.at(lane));
                        kept += usize::from((beaten.at(lane) == 0) & (of_batch.at(lane) >= least));
                    }
                    read += count;
                }
                kept
            },
        )
    }

    /// A floor for the images of tails that holds for every prefix with this start. The
    /// leading run is a palindrome, so a reversal must reach what follows it.
    #[inline(always)]
    fn least_image(self, start: u64, bits: u32, len: u32) -> u32 {
        let lead = (start ^ start << bits).leading_zeros().checked_div(bits).unwrap_or(0) + 1;
        match self {
            Self::Reversal if lead < len => {
                ((start >> (64 - len * bits) << (lead * bits)) & low_bits(len * bits)) as u32
            }
            Self::Reversal | Self::Complement => 0,
        }
    }

    #[inline(always)]
    fn of_tails<const N: usize>(self, tails: &[u32; N], bits: u32, len: u32) -> [u32; N] {
        let mut images = [0; N];
        if self == Self::Complement {
            images.iter_mut().zip(tails).for_each(|(image, v)| *image = v ^ low_bits(len) as u32);
            return images;
        }
        for position in 0..len {
            for (image, tail) in images.iter_mut().zip(tails) {
                *image = *image << bits | tail >> (position * bits) & low_bits(bits) as u32;
            }
        }
        images
    }
}

/// Compares each suffix of each image with `start`. Gives for each whether one is less,
/// and the mask of those that are level.
#[inline(always)]
fn against_start(
    images: &[u32; LANES],
    bits: u32,
    len: u32,
    start: u64,
) -> ([u32; LANES], [u32; LANES]) {
    let (mut beaten, mut level) = ([0; LANES], [0; LANES]);
    for suffix in 1..len + 1 {
        let (mask, own) = (low_bits(suffix * bits) as u32, (start >> (64 - suffix * bits)) as u32);
        for ((image, beaten), level) in images.iter().zip(&mut beaten).zip(&mut level) {
            *beaten |= u32::from(image & mask < own).wrapping_neg();
            *level = 2 * *level + u32::from(image & mask == own);
        }
    }
    (beaten, level)
}

/// Compares the reversal of a long prefix with the prefix, beyond the symbols that pack.
#[cold]
fn middle_against_reversal(word: &Spelling, len: u32) -> Ordering {
    let positions = word.packed_len..len / 2;
    let reversal = positions.clone().map(|position| word.symbol(len - 1 - position));
    reversal.cmp(positions.map(|position| word.symbol(position)))
}

//! What to list, and whether that makes sense.

use crate::error::{Error, ensure};
use crate::support::arith::gcd;
use crate::support::shard::Shard;

/// The longest word.
pub const MAX_LENGTH: usize = 65_535;
/// The largest alphabet.
pub const MAX_ALPHABET: usize = 256;
/// The most symbols in all the words of a set to avoid.
pub const MAX_AVOIDED: usize = 4096;
/// Distances between chord ends must fit a symbol.
const MAX_CHORDS: usize = 128;

/// A family of words. Each class is represented by its least word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u8)]
pub enum Object {
    /// Words up to rotation.
    Necklaces = 0,
    /// Aperiodic necklaces.
    Lyndon = 1,
    /// Prefixes of necklaces.
    Prenecklaces = 2,
    /// Words up to rotation and reversal.
    Bracelets = 3,
    /// Aperiodic bracelets.
    LyndonBracelets = 4,
    /// All words with a content.
    Permutations = 5,
    /// Binary words up to rotation and swapping the two symbols.
    Unlabeled = 6,
    /// Aperiodic unlabeled necklaces.
    UnlabeledLyndon = 7,
    /// Words up to the maps i -> a*i + b (mod n) of positions, a a unit.
    Charms = 8,
    /// Diagrams of n chords up to rotation. The word gives, for each of 2n
    /// points, the clockwise distance to its partner; k is not used.
    Chords = 9,
}

impl Object {
    pub(crate) fn is_aperiodic(self) -> bool {
        matches!(self, Self::Lyndon | Self::LyndonBracelets | Self::UnlabeledLyndon)
    }

    pub(crate) fn is_bracelet(self) -> bool {
        matches!(self, Self::Bracelets | Self::LyndonBracelets)
    }
}

/// The order of a listing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u8)]
pub enum Order {
    /// Ascending lexicographic order.
    #[default]
    Lex = 0,
    /// Descending lexicographic order. Not for chords.
    Revlex = 1,
    /// Cool-lex order, in which neighbours differ by moving one symbol left.
    /// For necklaces and permutations with a content.
    Cool = 2,
    /// By length, and then ascending: the order of the Lyndon basis of a signature.
    /// For Lyndon words up to a length.
    Shortlex = 3,
}

/// How much of what a word must hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Quota<'a> {
    Free,
    Density(usize),
    Content(&'a [u16]),
    Sum(u32),
}

/// The words to avoid, in each form that a caller can lend them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Avoided<'a> {
    One(&'a [u8]),
    Several(&'a [&'a [u8]]),
    /// Back to back, with their lengths.
    #[cfg(feature = "capi")]
    Joined(&'a [u8], &'a [u32]),
}

impl<'a> Avoided<'a> {
    pub const NOTHING: Self = Self::Several(&[]);

    #[inline(always)]
    pub const fn len(self) -> usize {
        match self {
            Self::One(_) => 1,
            Self::Several(words) => words.len(),
            #[cfg(feature = "capi")]
            Self::Joined(_, lens) => lens.len(),
        }
    }

    #[inline(always)]
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }

    pub fn iter(mut self) -> impl Iterator<Item = &'a [u8]> {
        core::iter::from_fn(move || self.pop())
    }

    #[inline(never)]
    fn pop(&mut self) -> Option<&'a [u8]> {
        let word;
        (word, *self) = match *self {
            Self::One(word) => (word, Self::NOTHING),
            Self::Several(words) => {
                words.split_first().map(|(&word, rest)| (word, Self::Several(rest)))?
            }
            #[cfg(feature = "capi")]
            Self::Joined(symbols, lens) => {
                let (&len, lens) = lens.split_first()?;
                let (word, rest) = symbols.split_at_checked(len.try_into().ok()?)?;
                (word, Self::Joined(rest, lens))
            }
        };
        Some(word)
    }

    /// The symbols in all the words.
    pub fn symbols(self) -> usize {
        self.iter().fold(0, |sum, word| sum.saturating_add(word.len()))
    }
}

/// A description of a list of words. It is checked when it is used.
///
/// ```
/// use necklace::{Object, Spec};
///
/// let spec = Spec::new(Object::Necklaces, 7, 2).density(3);
/// assert_eq!(spec.count(), Ok(5));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Spec<'a> {
    pub(crate) object: Object,
    pub(crate) n: usize,
    pub(crate) k: usize,
    pub(crate) quota: Quota<'a>,
    pub(crate) avoided: Avoided<'a>,
    /// Whether a second quota or set to avoid was given, which must not replace the first.
    pub(crate) is_conflicted: bool,
    pub(crate) order: Order,
    pub(crate) up_to: bool,
    pub(crate) shard: Shard,
}

impl<'a> Spec<'a> {
    /// Words of length `n` over the symbols `0..k`, in lexicographic order.
    #[inline(always)]
    pub const fn new(object: Object, n: usize, k: usize) -> Self {
        Self {
            object,
            n,
            k,
            quota: Quota::Free,
            avoided: Avoided::NOTHING,
            is_conflicted: false,
            order: Order::Lex,
            up_to: false,
            shard: Shard::WHOLE,
        }
    }

    /// Words with the given [content](Self::content), which implies n and k.
    pub fn from_content(object: Object, content: &'a [u16]) -> Self {
        Self::new(object, sum(content), content.len()).content(content)
    }

    /// Keeps the words with exactly `density` non-zero symbols.
    #[inline(always)]
    pub const fn density(self, density: usize) -> Self {
        self.constrain(Quota::Density(density))
    }

    /// Keeps the words in which each symbol `s` occurs `content[s]` times.
    pub const fn content(self, content: &'a [u16]) -> Self {
        self.constrain(Quota::Content(content))
    }

    /// Keeps the necklaces, Lyndon words or bracelets whose symbols, counted from 0, add
    /// up to `sum`.
    pub const fn sum(self, sum: u32) -> Self {
        self.constrain(Quota::Sum(sum))
    }

    /// Keeps the necklaces, Lyndon words or bracelets that never contain `pattern`,
    /// however often it wraps round. A bracelet avoids its reversal too. For more
    /// than one, use [`avoid_all`](Self::avoid_all).
    pub const fn avoid(self, pattern: &'a [u8]) -> Self {
        self.avoiding(Avoided::One(pattern))
    }

    /// As [`avoid`](Self::avoid), for a set of words with at most [`MAX_AVOIDED`]
    /// symbols in all.
    pub const fn avoid_all(self, patterns: &'a [&'a [u8]]) -> Self {
        self.avoiding(Avoided::Several(patterns))
    }

    /// Sets the order.
    pub const fn order(mut self, order: Order) -> Self {
        self.order = order;
        self
    }

    /// Lists Lyndon words of every length from 1 to n.
    pub const fn up_to(mut self) -> Self {
        self.up_to = true;
        self
    }

    /// Keeps part `index` of `count` disjoint parts. The split is the same on
    /// every machine and in every release.
    pub const fn shard(mut self, index: u32, count: u32) -> Self {
        self.shard = Shard { index, count };
        self
    }

    #[inline(always)]
    const fn constrain(mut self, quota: Quota<'a>) -> Self {
        self.is_conflicted |= !matches!(self.quota, Quota::Free);
        self.quota = quota;
        self
    }

    const fn avoiding(mut self, avoided: Avoided<'a>) -> Self {
        if !avoided.is_empty() {
            self.is_conflicted |= !self.avoided.is_empty();
            self.avoided = avoided;
        }
        self
    }

    /// The length of the longest word: n, or 2n for chords.
    pub const fn word_len(&self) -> usize {
        match self.object {
            Object::Chords => self.n.saturating_mul(2),
            _ => self.n,
        }
    }

    /// The number of symbols: k, or 2n for chords.
    pub const fn alphabet_len(&self) -> usize {
        match self.object {
            Object::Chords => self.word_len(),
            _ => self.k,
        }
    }

    /// Checks the spec. A valid spec may well have no words.
    pub fn validate(&self) -> Result<(), Error> {
        self.validate_inline()
    }

    /// For setting up, where most of it folds away if the kind of spec is a constant.
    #[inline(always)]
    pub(crate) fn validate_inline(&self) -> Result<(), Error> {
        use Object::*;
        let Self { object, n, k, .. } = *self;
        if object == Chords {
            ensure(n.wrapping_sub(1) < MAX_CHORDS, Error::Chords)?;
        }
        ensure(n.wrapping_sub(1) < MAX_LENGTH, Error::Length)?;
        ensure(self.alphabet_len().wrapping_sub(1) < MAX_ALPHABET, Error::Alphabet)?;
        let unlabeled = matches!(object, Unlabeled | UnlabeledLyndon);
        ensure(k == 2 || !unlabeled, Error::NotBinary)?;
        ensure(!self.is_conflicted, Error::Constraint)?;
        let takes_counts = !unlabeled && object != Chords;
        let fits = match self.quota {
            Quota::Free => object != Permutations,
            Quota::Density(density) => {
                ensure(density <= n, Error::Density)?;
                takes_counts && object != Permutations
            }
            Quota::Content(content) => {
                ensure(content.len() == k && sum(content) == n, Error::Content)?;
                takes_counts
            }
            Quota::Sum(sum) => {
                ensure(object == Chords || sum <= n as u32 * (k as u32 - 1), Error::Sum)?;
                matches!(object, Necklaces | Lyndon | Bracelets | LyndonBracelets)
            }
        };
        ensure(fits, Error::Constraint)?;
        if !self.avoided.is_empty() {
            self.validate_avoided()?;
        }
        let ordered = match self.order {
            Order::Lex => true,
            Order::Revlex => object != Chords,
            Order::Shortlex => self.up_to,
            Order::Cool => {
                matches!(self.quota, Quota::Content(_))
                    && self.avoided.is_empty()
                    && matches!(object, Necklaces | Permutations)
            }
        };
        ensure(ordered, Error::Order)?;
        if self.up_to {
            let plain =
                self.is_unconstrained() && matches!(self.order, Order::Lex | Order::Shortlex);
            ensure(plain && object == Lyndon, Error::UpTo)?;
        }
        self.shard.validate()
    }

    /// It takes a copy, so that a constant spec need never be in memory.
    fn validate_avoided(self) -> Result<(), Error> {
        use Object::*;
        let mut symbols = 0_usize;
        for word in self.avoided.iter() {
            let known = word.iter().all(|&symbol| usize::from(symbol) < self.k);
            ensure(known && !word.is_empty(), Error::Pattern)?;
            symbols = symbols.saturating_add(word.len());
        }
        let is_cyclic = matches!(self.object, Necklaces | Lyndon | Bracelets | LyndonBracelets);
        ensure(is_cyclic, Error::Constraint)?;
        ensure(symbols <= MAX_AVOIDED || self.avoids_lone_word(), Error::AvoidedSet)
    }

    #[inline]
    pub(crate) fn is_unconstrained(&self) -> bool {
        matches!(self.quota, Quota::Free) && self.avoided.is_empty()
    }

    /// Whether one avoided word is the only constraint on necklaces or Lyndon words. It
    /// may then have any length, and needs no room of its own.
    #[inline]
    pub(crate) fn avoids_lone_word(&self) -> bool {
        self.avoided.len() == 1 && matches!(self.quota, Quota::Free) && !self.object.is_bracelet()
    }

    pub(crate) fn lone_avoided(&self) -> Option<&'a [u8]> {
        self.avoided.iter().next().filter(|_| self.avoids_lone_word())
    }

    /// Checks that `word` has the length, alphabet and density or content.
    pub(crate) fn admit(&self, word: &[u8]) -> Result<(), Error> {
        ensure(word.len() == self.n, Error::WordLength)?;
        ensure(word.iter().all(|&s| usize::from(s) < self.k), Error::Symbol)?;
        let fits = match self.quota {
            Quota::Density(density) => occurrences(word, 0) == self.n - density,
            Quota::Content(content) => (content.iter().enumerate())
                .all(|(symbol, &count)| occurrences(word, symbol as u8) == usize::from(count)),
            Quota::Sum(sum) => word.iter().map(|&symbol| u32::from(symbol)).sum::<u32>() == sum,
            Quota::Free => true,
        };
        ensure(fits, Error::WordContent)
    }

    /// The most times a root can be repeated to give a word of this spec.
    pub(crate) fn max_repeats(&self) -> usize {
        match self.quota {
            Quota::Density(density) => gcd(self.n, density),
            Quota::Content(content) => common_divisor(content),
            Quota::Sum(sum) => gcd(self.n, sum.checked_rem(self.n as u32).unwrap_or(0) as usize),
            Quota::Free => self.n,
        }
    }
}

fn sum(content: &[u16]) -> usize {
    content.iter().fold(0, |sum: usize, &count| sum.saturating_add(count.into()))
}

pub(crate) fn common_divisor(counts: &[u16]) -> usize {
    counts.iter().fold(0, |divisor, &count| gcd(divisor, count.into()))
}

pub(crate) fn occurrences(word: &[u8], symbol: u8) -> usize {
    word.iter().filter(|&&other| other == symbol).count()
}

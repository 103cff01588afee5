//! What to list, and whether that makes sense.

use crate::error::{Error, ensure};
use crate::support::arith::gcd;
use crate::support::shard::Shard;

/// The longest word.
pub const MAX_LENGTH: usize = 65_535;
/// The largest alphabet.
pub const MAX_ALPHABET: usize = 256;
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
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Constraint<'a> {
    None,
    Density(usize),
    Content(&'a [u16]),
    Avoid(&'a [u8]),
    /// More than one was given.
    Conflict,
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
    pub(crate) constraint: Constraint<'a>,
    pub(crate) order: Order,
    pub(crate) up_to: bool,
    pub(crate) shard: Shard,
}

impl<'a> Spec<'a> {
    /// Words of length `n` over the symbols `0..k`, in lexicographic order.
    pub const fn new(object: Object, n: usize, k: usize) -> Self {
        Self {
            object,
            n,
            k,
            constraint: Constraint::None,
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
    pub const fn density(self, density: usize) -> Self {
        self.constrain(Constraint::Density(density))
    }

    /// Keeps the words in which each symbol `s` occurs `content[s]` times.
    pub const fn content(self, content: &'a [u16]) -> Self {
        self.constrain(Constraint::Content(content))
    }

    /// Keeps the necklaces or Lyndon words that never contain `pattern`,
    /// however often it wraps round.
    pub const fn avoid(self, pattern: &'a [u8]) -> Self {
        self.constrain(Constraint::Avoid(pattern))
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

    const fn constrain(mut self, constraint: Constraint<'a>) -> Self {
        self.constraint = match self.constraint {
            Constraint::None => constraint,
            _ => Constraint::Conflict,
        };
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
    #[inline]
    pub fn validate(&self) -> Result<(), Error> {
        use Object::*;
        let Self { object, n, k, .. } = *self;
        if object == Chords {
            ensure(n.wrapping_sub(1) < MAX_CHORDS, Error::Chords)?;
        }
        ensure(n.wrapping_sub(1) < MAX_LENGTH, Error::Length)?;
        ensure(self.alphabet_len().wrapping_sub(1) < MAX_ALPHABET, Error::Alphabet)?;
        let unlabeled = matches!(object, Unlabeled | UnlabeledLyndon);
        ensure(k == 2 || !unlabeled, Error::NotBinary)?;
        let takes_counts = !unlabeled && object != Chords;
        let fits = match self.constraint {
            Constraint::None => object != Permutations,
            Constraint::Density(density) => {
                ensure(density <= n, Error::Density)?;
                takes_counts && object != Permutations
            }
            Constraint::Content(content) => {
                ensure(content.len() == k && sum(content) == n, Error::Content)?;
                takes_counts
            }
            Constraint::Avoid(pattern) => {
                let known = pattern.iter().all(|&symbol| usize::from(symbol) < k);
                ensure(known && !pattern.is_empty(), Error::Pattern)?;
                matches!(object, Necklaces | Lyndon)
            }
            Constraint::Conflict => false,
        };
        ensure(fits, Error::Constraint)?;
        let ordered = match self.order {
            Order::Lex => true,
            Order::Revlex => object != Chords,
            Order::Cool => {
                matches!(self.constraint, Constraint::Content(_))
                    && matches!(object, Necklaces | Permutations)
            }
        };
        ensure(ordered, Error::Order)?;
        if self.up_to {
            let plain = matches!(self.constraint, Constraint::None) && self.order == Order::Lex;
            ensure(plain && object == Lyndon, Error::UpTo)?;
        }
        self.shard.validate()
    }

    /// Checks that `word` has the length, alphabet and density or content.
    pub(crate) fn admit(&self, word: &[u8]) -> Result<(), Error> {
        ensure(word.len() == self.n, Error::WordLength)?;
        ensure(word.iter().all(|&s| usize::from(s) < self.k), Error::Symbol)?;
        let fits = match self.constraint {
            Constraint::Density(density) => occurrences(word, 0) == self.n - density,
            Constraint::Content(content) => (content.iter().enumerate())
                .all(|(symbol, &count)| occurrences(word, symbol as u8) == usize::from(count)),
            _ => true,
        };
        ensure(fits, Error::WordContent)
    }

    /// The most times a root can be repeated to give a word of this spec.
    pub(crate) fn max_repeats(&self) -> usize {
        match self.constraint {
            Constraint::Density(density) => gcd(self.n, density),
            Constraint::Content(content) => common_divisor(content),
            _ => self.n,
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

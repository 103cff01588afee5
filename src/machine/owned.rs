//! A copy of a word, for an iterator to hand out.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use crate::support::slots::{Clamped, Slots};

/// A word of at most `N` symbols that outlives its generator. It dereferences
/// to its symbols.
#[derive(Clone)]
pub struct OwnedWord<const N: usize> {
    /// The symbols, and then anything.
    padded: [u8; N],
    len: u16,
}

impl<const N: usize> OwnedWord<N> {
    /// The first `len` of `padded`. A constant number of bytes is quicker to copy.
    #[inline(always)]
    pub(crate) fn new(padded: &[u8], len: usize) -> Self {
        let padded = padded.first_chunk().copied().unwrap_or_else(|| {
            let mut longer = [0; N];
            longer.copy_in(padded);
            longer
        });
        Self { padded, len: len.min(N) as u16 }
    }
}

impl<const N: usize> Deref for OwnedWord<N> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        self.padded.at_most(self.len.into())
    }
}

impl<const N: usize> fmt::Debug for OwnedWord<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("OwnedWord").field(&&**self).finish()
    }
}

impl<const N: usize> PartialEq for OwnedWord<N> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<const N: usize> Eq for OwnedWord<N> {}

impl<const N: usize> Ord for OwnedWord<N> {
    fn cmp(&self, other: &Self) -> Ordering {
        (**self).cmp(other)
    }
}

impl<const N: usize> PartialOrd for OwnedWord<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<const N: usize> Hash for OwnedWord<N> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

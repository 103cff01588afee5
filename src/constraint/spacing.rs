//! The test of [a density](super::density), as one ratio.
//!
//! The greatest necklace of some symbols gets less as its non-zero ones spread out. So the
//! rests that can close a long Lyndon prefix are those with at most so many symbols for each
//! non-zero one, and the prefix need be read only once.

use crate::support::slots::Slots;

/// So many symbols for so many non-zero ones.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Spacing {
    pub len: u16,
    pub nonzero: u16,
}

impl Spacing {
    /// The widest spacing of a rest that can close a Lyndon prefix of `word`, and any longer
    /// one, given the prefix's non-zero positions. `None` if it is too short to tell.
    ///
    /// Each non-zero symbol narrows the range of spacings whose Christoffel words start with
    /// the prefix. The first that leaves none shows whether it is above them or below.
    pub fn widest_after(word: &[u8], positions: &[u16], top: u8) -> Option<Self> {
        let (mut low, mut high) = (Self { len: 1, nonzero: 1 }, Self { len: 1, nonzero: 0 });
        for (nonzero, &position) in (1..=u16::MAX).zip(positions) {
            let (before, through) =
                (Self { len: position, nonzero }, Self { len: position + 1, nonzero });
            if !through.exceeds(low) {
                return Some(low);
            }
            if high.exceeds(through) {
                high = through;
            }
            if !high.exceeds(before) || word.at(position.into()) < top {
                return Some(high);
            }
            if before.exceeds(low) {
                low = before;
            }
        }
        // No Lyndon word starts a repeated word that is shorter than itself.
        (usize::from(*positions.last()?) >= word.len() / 2).then_some(low)
    }

    fn exceeds(self, other: Self) -> bool {
        self.excess(other.len.into(), other.nonzero.into()) < 0
    }

    /// By how much some symbols are wider than this. Those of two words add up.
    #[inline]
    pub fn excess(self, len: usize, nonzero: usize) -> i64 {
        len as i64 * i64::from(self.nonzero) - nonzero as i64 * i64::from(self.len)
    }
}

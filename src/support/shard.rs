//! The hash that shares out a search between machines.

use crate::error::{Error, ensure};

/// One of `count` disjoint parts of a listing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Shard {
    pub index: u32,
    pub count: u32,
}

impl Shard {
    pub(crate) const WHOLE: Self = Self { index: 0, count: 1 };

    pub fn is_whole(self) -> bool {
        self.count == 1
    }

    pub fn validate(self) -> Result<(), Error> {
        ensure(self.index < self.count, Error::Shard)
    }

    /// Whether the subtree named by `symbols` falls to this shard. The hash is
    /// part of the contract between machines and releases: never change it.
    pub fn owns(self, symbols: impl Iterator<Item = u8>) -> bool {
        let mut hash = symbols.fold(0x811c_9dc5_u32, |hash, symbol| {
            (hash ^ u32::from(symbol)).wrapping_mul(0x9e37_79b1).rotate_left(15)
        });
        hash = (hash ^ (hash >> 16)).wrapping_mul(0x85eb_ca6b);
        hash = (hash ^ (hash >> 13)).wrapping_mul(0xc2b2_ae35);
        (hash ^ (hash >> 16)).checked_rem(self.count) == Some(self.index)
    }
}

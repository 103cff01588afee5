//! Cyclic sequences that hold every word of a kind once, as a window.

pub(crate) mod debruijn;
mod register;
mod track;
pub(crate) mod universal;
mod window;

pub use debruijn::DeBruijn;
pub use track::Track;
pub use universal::{UniversalCycle, missing_symbol};
pub use window::{locate, next_symbol, window_at};

use crate::support::slots::{Clamped, Slots};

/// How much of a necklace's Lyndon root has gone into the sequence.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
struct Root {
    given: u16,
    len: u16,
}

impl Root {
    /// Writes as much more of the root as fits, and returns how much.
    #[inline]
    fn give(&mut self, symbols: &[u8], out: &mut [u8]) -> usize {
        let count = out.copy_what_fits(symbols.upto(self.len.into()).after(self.given.into()));
        self.given += count as u16;
        count
    }
}

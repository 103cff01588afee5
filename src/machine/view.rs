//! The words that a generator hands out.

use core::iter::Enumerate;
use core::ops::Deref;
use core::slice;

use super::{Head, QuotaKind, State};
use crate::support::slots::Slots;
use crate::word::successor::Shift;

/// A generator's current word. It dereferences to its symbols.
#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    symbols: &'a [u8],
    period: u16,
    changed: u16,
    /// The non-zero positions, where the generator keeps them.
    pub(crate) positions: Option<&'a [u16]>,
    /// In cool-lex order, the word before.
    pub(crate) previous: &'a [u8],
}

/// The word that a machine is showing.
#[inline(always)]
pub(super) fn current<'a>(head: &Head, bytes: &'a [u8], cells: &'a [u16]) -> Word<'a> {
    let Head { place, state, shape, .. } = head;
    let (n, period) = (shape.len(), place.period.into());
    let kept = match state {
        State::GenFix(state) => Some(state.density),
        State::GenFixDescending(state) => Some(state.density),
        State::Walk(_) => (shape.quota == QuotaKind::Density).then_some(shape.amount as u16),
        State::Lowering(_) | State::Cool(_) => None,
    };
    let symbols = bytes.upto(if shape.up_to { period } else { n });
    let mut word =
        Word::new(symbols, period, place.changed.into(), kept.map(|len| cells.upto(len.into())));
    if matches!(state, State::Cool(state) if state.has_previous) {
        word.previous = bytes.after(n).upto(n);
    }
    word
}

/// Writes the non-zero positions of `word`, and gives their number.
#[cfg(feature = "capi")]
pub(crate) fn write_positions(word: &[u8], out: &mut [u16]) -> usize {
    let nonzero = (0..u16::MAX).zip(word).filter(|entry| *entry.1 != 0);
    out.iter_mut().zip(nonzero).map(|(slot, (position, _))| *slot = position).count()
}

impl<'a> Word<'a> {
    #[inline]
    pub(crate) fn new(
        symbols: &'a [u8],
        period: usize,
        changed: usize,
        positions: Option<&'a [u16]>,
    ) -> Self {
        Self { symbols, period: period as u16, changed: changed as u16, positions, previous: &[] }
    }

    /// The symbols, each below k.
    #[inline]
    pub fn symbols(&self) -> &'a [u8] {
        self.symbols
    }

    /// The least rotation that gives the same word; for a prenecklace, the length
    /// of its longest Lyndon prefix.
    #[inline]
    pub fn period(&self) -> usize {
        self.period.into()
    }

    /// The first position that differs from the word before; 0 for the first
    /// word, after a seek, and at each new length in shortlex order.
    #[inline]
    pub fn changed(&self) -> usize {
        self.changed.into()
    }

    /// The positions of the non-zero symbols, ascending from 0.
    ///
    /// With a density they are kept up to date, so no zeros are read, unless the word
    /// comes from a table.
    #[inline]
    pub fn positions(&self) -> impl Iterator<Item = usize> + use<'a> {
        match self.positions {
            Some(positions) => Positions::Kept(positions.iter()),
            None => Positions::Scanned(self.symbols.iter().enumerate()),
        }
    }

    /// In cool-lex order, the shortest shift that turns the word before into
    /// this one. `None` for the first word, in other orders, and where skipped
    /// words leave no single shift.
    pub fn shift(&self) -> Option<Shift> {
        let to = self.changed();
        let from = self.previous.iter().zip(self.symbols).rposition(|(old, new)| old != new)?;
        let passed =
            self.previous.upto(from).after(to) == self.symbols.upto(from + 1).after(to + 1);
        (passed && self.previous.get(from) == self.symbols.get(to)).then_some(Shift { from, to })
    }
}

impl Deref for Word<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        self.symbols
    }
}

enum Positions<'a> {
    Kept(slice::Iter<'a, u16>),
    Scanned(Enumerate<slice::Iter<'a, u8>>),
}

impl Iterator for Positions<'_> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        match self {
            Self::Kept(positions) => positions.next().map(|&position| position.into()),
            Self::Scanned(symbols) => symbols.find(|(_, symbol)| **symbol != 0).map(|(at, _)| at),
        }
    }
}

//! How a machine's storage is shared out between a walk and its rules.

use super::symmetry::{Bracelet, Chord, Unlabeled};
use super::walk::{self, Walk};
use super::{CONTENT_ARRAY, Head, Machine, Place, Shape, State, arrays};
use crate::constraint::{AnyTally, Room};

/// A machine that walks. A sprint lends its own copies of the variables.
pub(super) struct Walker<'a> {
    pub shape: &'a Shape,
    pub place: &'a mut Place,
    pub state: &'a mut walk::State,
    pub bytes: &'a mut [u8],
    pub cells: &'a mut [u16],
}

/// A walk, and the storage that its rules may use.
pub(super) struct Parts<'a> {
    pub walk: Walk<'a>,
    pub tally: AnyTally<'a>,
    pub room: Room<'a>,
    /// For the filters.
    pub stack: &'a mut [u16],
    pub bracelet: Bracelet<'a>,
    /// What follows the arrays.
    pub rest: &'a mut [u16],
}

impl<'a> Walker<'a> {
    #[inline(always)]
    pub fn of(machine: &'a mut Machine) -> Option<Self> {
        let Head { place, state: State::Walk(state), shape, .. } = &mut *machine.head else {
            return None;
        };
        Some(Self { shape, place, state, bytes: machine.bytes, cells: machine.cells })
    }

    /// An ascending walk over words of length `len`, which needs no cells.
    #[inline(always)]
    pub fn plain(self, len: usize) -> Option<Walk<'a>> {
        let Self { shape, place, state, bytes, .. } = self;
        Some(Walk {
            shape,
            place,
            state,
            word: bytes.get_mut(..len)?,
            is_descending: false,
            up_to: false,
            periods: &mut [],
            others: &mut [],
            repeats: None,
        })
    }

    #[inline(always)]
    pub fn parts(self) -> Option<Parts<'a>> {
        let (n, Self { shape, place, state, bytes, cells }) = (self.shape.len(), self);
        let ([positions, periods, stack, others, kept, scratch], rest) =
            arrays::<{ CONTENT_ARRAY - 2 }>(cells, n)?;
        let (pairs, rest) = rest.split_at_mut_checked(2 * n)?;
        let bracelet = Bracelet { stack: pairs.as_chunks_mut().0.get_mut(..n)? };
        let ((content, rest), (word, spare)) =
            (rest.split_at_mut_checked(2 * n)?, bytes.split_at_mut_checked(n)?);
        let room = Room {
            top: shape.top,
            ending: shape.ending(),
            paused: state.supply,
            positions,
            kept,
            scratch: (spare.get_mut(..n)?, scratch),
        };
        let walk = Walker { shape, place, state, bytes: word, cells: &mut [] }.plain(n)?;
        let walk = Walk { is_descending: shape.is_descending(), periods, others, ..walk };
        Some(Parts { walk, tally: shape.tally(content), room, stack, bracelet, rest })
    }
}

impl<'a> Parts<'a> {
    #[inline(always)]
    pub fn of(machine: &'a mut Machine) -> Option<Self> {
        Walker::of(machine)?.parts()
    }

    #[inline(always)]
    pub fn unlabeled(self) -> Option<(Walk<'a>, Unlabeled<'a>)> {
        let (notes, scratch) = (self.bracelet.stack.first_mut()?, self.room.scratch.0);
        Some((self.walk, Unlabeled { matched: self.stack, notes, scratch }))
    }

    #[inline(always)]
    pub fn chords(self) -> (Walk<'a>, Chord<'a>) {
        (self.walk, Chord { fixed: self.room.scratch.0, far_ends: self.room.paused })
    }
}

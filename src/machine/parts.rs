//! How a machine's storage is shared out between a walk and its rules.

use super::symmetry::Bracelet;
use super::walk::Walk;
use super::{CONTENT_ARRAY, Head, Machine, State, arrays};
use crate::constraint::{AnyTally, Room};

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

impl<'a> Parts<'a> {
    #[inline(always)]
    pub fn of(machine: &'a mut Machine) -> Option<Self> {
        let Head { place, state: State::Walk(state), shape, .. } = &mut *machine.head else {
            return None;
        };
        let n = shape.len();
        let ([positions, periods, stack, others, kept, scratch], rest) =
            arrays::<{ CONTENT_ARRAY - 2 }>(machine.cells, n)?;
        let (pairs, rest) = rest.split_at_mut_checked(2 * n)?;
        let bracelet = Bracelet { stack: pairs.as_chunks_mut().0.get_mut(..n)? };
        let ((content, rest), (word, spare)) =
            (rest.split_at_mut_checked(2 * n)?, machine.bytes.split_at_mut_checked(n)?);
        let scratch = (spare.get_mut(..n)?, scratch);
        let room = Room {
            top: shape.top,
            ending: shape.ending(),
            paused: state.supply,
            positions,
            kept,
            scratch,
        };
        let walk = Walk {
            shape,
            place,
            state,
            word,
            is_descending: shape.is_descending(),
            up_to: false,
            periods,
            others,
            repeats: None,
        };
        Some(Self { walk, tally: shape.tally(content), room, stack, bracelet, rest })
    }
}

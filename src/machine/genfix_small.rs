//! The common moves between binary necklaces with a density, in as little code as they take.
//! They spare a single word from starting a [sprint](super::sprint), and a microcontroller
//! from holding the large one.

use core::num::NonZeroUsize;

use super::slide::Slider;
use super::{Head, IS_ROOMY, Machine, Phase, State};
use crate::support::slots::Slots;

/// After so many dead ends, the machine must test for a dead subtree.
const PATIENCE: u8 = 8;

impl Machine<'_> {
    /// Whether [`slide_in_place`](Self::slide_in_place) may be called.
    #[inline(always)]
    pub fn is_binary_genfix(&self) -> bool {
        self.shape().slider == Slider::Ones
    }

    /// Slides to the next word in O(`budget`) time, and gives its first change. It is a Lyndon
    /// word. With `None` the machine has yet to find it.
    #[inline(always)]
    pub fn slide_in_place(&mut self, budget: u32) -> Option<usize> {
        let Head { place, state: State::GenFix(state), shape, .. } = &mut *self.head else {
            return None;
        };
        // The ones that may move, and the first that stays.
        let len = (usize::from(state.placed) + 1).min(state.density.into());
        if place.phase != Phase::Shown || budget <= len as u32 {
            return None;
        }
        let (left, moved) = slide(self.bytes.get_mut(..shape.len())?, self.cells.get_mut(..len)?);
        if let Some(period) = moved {
            (place.period, place.changed, state.placed) =
                (shape.n, period.get() as u16 - 1, left as u16);
            return Some(place.changed.into());
        }
        (place.phase, place.changed, place.limit, state.placed) =
            (Phase::Leave, shape.n, shape.n, left as u16 - 1);
        None
    }

    /// The same after that has failed, by any of the common moves.
    #[inline(always)]
    pub fn search_in_place(&mut self, budget: u32) -> Option<usize> {
        let Head { place, state: State::GenFix(state), shape, .. } = &*self.head else {
            return None;
        };
        let has_set_out = place.phase == Phase::Leave && place.limit == shape.n;
        (has_set_out && !state.is_stalled && budget > shape.n.into()).then_some(())?;
        let len = usize::from(state.placed) + 1;
        let word = self.bytes.get_mut(..shape.len())?;
        let positions = self.cells.get_mut(..state.density.into())?;
        let placed = match IS_ROOMY {
            true => search_apart(self.head, word, positions, len)?,
            false => search(self.head, word, positions, len)?,
        };
        let Head { place, state: State::GenFix(state), shape, .. } = &mut *self.head else {
            return None;
        };
        (state.placed, place.period, place.phase) = (placed.get() as u16, shape.n, Phase::Shown);
        Some(place.changed.into())
    }

    /// Runs GenFix for any density, with none of the code that a sink needs.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub fn run_genfix_to_word(&mut self, budget: u32) -> crate::support::step::Step<()> {
        super::genfix::run_with(self, &mut super::FirstWord, budget)
    }

    /// As [`word`](Self::word), where all have one length and no positions are wanted.
    #[cfg(feature = "capi")]
    #[inline(always)]
    pub fn whole_word(&self) -> super::Word<'_> {
        let place = &self.head.place;
        super::Word::new(self.symbols(), place.period.into(), place.changed.into(), None)
    }
}

/// With so few variables, a Cortex-M0 keeps them all in registers.
#[inline(never)]
fn slide(word: &mut [u8], stack: &mut [u16]) -> (usize, Option<NonZeroUsize>) {
    slide_ones(word, stack)
}

/// Parks ones until one can slide left, and slides it if that is sure to give a Lyndon word.
/// `stack` ends with the first parked one. Gives how much of it is left, and the length of the
/// prefix that ends in the one that slid.
#[inline(always)]
pub(super) fn slide_ones(word: &mut [u8], mut stack: &mut [u16]) -> (usize, Option<NonZeroUsize>) {
    while let [lead, .., before, current, parked] = stack {
        let (position, parked) = (usize::from(*current), usize::from(*parked));
        let Some(symbol) = word.get_mut(position) else { break };
        if position > usize::from(*before) + 1 {
            // The zeros that it leaves behind must be fewer than the leading ones.
            if parked < position + usize::from(*lead) {
                (*symbol, *current) = (0, position as u16 - 1);
                word.put(position - 1, 1);
                return (stack.len(), NonZeroUsize::new(position));
            }
            // If only the last one would follow them, they make no word, or one of a short period.
            if parked + 1 != word.len() || 2 * position <= word.len() {
                break;
            }
        }
        *current = parked as u16 - 1;
        word.put(position, 0);
        word.put(parked - 1, 1);
        stack = stack.split_last_mut().map(|(_, rest)| rest).unwrap_or_default();
    }
    (stack.len(), None)
}

#[inline(never)]
pub(super) fn search_apart(
    head: &mut Head,
    word: &mut [u8],
    positions: &mut [u16],
    len: usize,
) -> Option<NonZeroUsize> {
    search(head, word, positions, len)
}

/// Goes on where [`slide_ones`] has stopped, with `len` left, and gives the same for the next
/// word. With `None` the machine has yet to find that.
#[inline(always)]
fn search(
    head: &mut Head,
    word: &mut [u8],
    positions: &mut [u16],
    mut len: usize,
) -> Option<NonZeroUsize> {
    let Head { place, state: State::GenFix(state), shape, .. } = head else { return None };
    let (density, mut patience) = (positions.len(), PATIENCE);
    place.limit = shape.n;
    while let Some([lead, .., before, current, parked]) = positions.get_mut(..len) {
        let (position, zeros) = (*current, u32::from(*parked - *current));
        *word.get_mut(usize::from(position))? = 0;
        // No run of zeros may be longer than the leading one.
        if position == *before + 1 || zeros > u32::from(*lead) * (density + 1 - len) as u32 {
            *current = *parked - 1;
            (*word.get_mut(usize::from(*current))?, len) = (1, len - 1);
            continue;
        }
        (*word.get_mut(usize::from(position) - 1)?, *current) = (1, position - 1);
        place.changed = place.changed.min(position - 1);
        let (span, period) = (len - 1, usize::from(position));
        let (due, parked) = loop {
            let due = usize::from(*positions.get(len - 1 - span)?).saturating_add(period);
            let slot = positions.get_mut(len - 1)?;
            let parked = usize::from(*slot);
            if due > parked {
                return len.try_into().ok();
            } else if len == density {
                break (due, parked);
            }
            *word.get_mut(parked)? = 0;
            (*word.get_mut(due)?, *slot, len) = (1, due as u16, len + 1);
        };
        // The machine decides whether a word that copies its period to the end is listed.
        if due == parked && period <= word.len() / 2 {
            (place.phase, state.placed, state.compared) = (Phase::Enter, len as u16 - 1, 0);
            (state.span, state.period) = (span as u16, position);
            return None;
        }
        patience -= 1;
        if patience == 0 {
            state.is_stalled = true;
            break;
        }
    }
    (place.phase, state.placed) = (Phase::Leave, len as u16 - 1);
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Erased, genfix};
    use crate::spec::{Object, Spec};
    use crate::support::step::Step;

    #[test]
    fn sliding_gives_the_machines_words() {
        for (n, density) in (2..=18).flat_map(|n| (2..=n).map(move |density| (n, density))) {
            let head = Head::new(&Spec::new(Object::Necklaces, n, 2).density(density));
            let mut storage = [(); 2].map(|()| (head.clone(), [0; 18], [0; 18]));
            let [mut plain, mut sliding] =
                storage.each_mut().map(|(head, bytes, cells)| Machine::new(head, bytes, cells));
            let (mut sink, mut slides) = (Erased::FIRST_WORD, 0);
            for budget in [1, 99, 12, 99].into_iter().cycle() {
                let slid = sliding.slide_in_place(budget);
                let has_slid = slid.or_else(|| sliding.search_in_place(budget)).is_some();
                let step = (!has_slid).then(|| genfix::run(&mut sliding, &mut sink, budget));
                slides += usize::from(has_slid);
                if step == Some(Step::Pending) {
                    continue;
                }
                assert_eq!(
                    genfix::run(&mut plain, &mut sink, u32::MAX),
                    step.unwrap_or(Step::Item(()))
                );
                if step == Some(Step::Done) {
                    break;
                }
                let [plain, sliding] = [plain.word(), sliding.word()]
                    .map(|word| (word.symbols(), word.period(), word.changed(), word.positions));
                assert_eq!(plain, sliding);
            }
            assert!((n, density) != (18, 9) || slides > 1500);
        }
    }
}

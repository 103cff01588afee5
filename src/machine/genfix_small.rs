//! The commonest move between binary necklaces with a density, in as little code as it
//! takes: a microcontroller's stand-in for the [sprint](super::sprint).

use super::{Head, Machine, Phase, State};
use crate::spec::Object;
use crate::support::slots::Clamped;

#[cfg(feature = "capi")]
impl Machine<'_> {
    /// Whether [`slide_in_place`](Self::slide_in_place) may be called.
    #[inline(always)]
    pub fn is_binary_genfix(&self) -> bool {
        matches!(self.head.state, State::GenFix(_)) && self.shape().top == 1
    }

    /// Slides to the next word, and gives its period and first change. With `None` the machine
    /// has yet to find it.
    #[inline(always)]
    pub fn slide_in_place(&mut self) -> Option<(usize, usize)> {
        let has_slid = next(self, u32::MAX).is_none();
        has_slid.then(|| (self.head.place.period.into(), self.head.place.changed.into()))
    }
}

/// `None` if sliding gives the next word; else the budget that is left for the machine.
#[inline(always)]
pub(super) fn next(machine: &mut Machine, budget: u32) -> Option<u32> {
    let Head { place, state: State::GenFix(state), shape, .. } = &mut *machine.head else {
        return Some(budget);
    };
    // The ones that may move, and the first that stays.
    let len = (state.placed + 1).min(state.density);
    let is_ready =
        place.phase == Phase::Shown && shape.object != Object::Prenecklaces && budget > len.into();
    let Some(stack) = machine.cells.get_mut(..len.into()).filter(|_| is_ready) else {
        return Some(budget);
    };
    let (left, has_slid) = slide(machine.bytes.at_most_mut(shape.len()), stack);
    let Some(&last) = stack.get(left.wrapping_sub(2)) else { return Some(budget) };
    if has_slid {
        (place.period, place.changed, state.placed) = (shape.n, last, left as u16);
        return None;
    }
    (place.phase, place.changed, place.limit, state.placed) =
        (Phase::Leave, shape.n, last + 1, left as u16 - 1);
    Some(budget - u32::from(len))
}

/// Parks ones until one can slide left, and slides it if that is sure to give a Lyndon
/// word. `stack` ends with the first parked one; gives how much of it is left.
///
/// With so few variables, a Cortex-M0 keeps them all in registers.
#[inline(never)]
fn slide(word: &mut [u8], mut stack: &mut [u16]) -> (usize, bool) {
    while let [lead, .., before, current, parked] = stack {
        let (position, mut target) = (*current, *current - 1);
        // The zeros that it leaves behind must be fewer than the leading ones.
        let is_free = target > *before;
        let slides = is_free && *parked - position < *lead;
        if !slides {
            // If only the last one would follow them, they make no word, or one of a short period.
            let is_last =
                usize::from(*parked) + 1 == word.len() && position > *parked - position + 1;
            if is_free && !is_last {
                break;
            }
            target = *parked - 1;
        }
        *current = target;
        word.get_mut(usize::from(position)).into_iter().for_each(|symbol| *symbol = 0);
        word.get_mut(usize::from(target)).into_iter().for_each(|symbol| *symbol = 1);
        if slides {
            return (stack.len(), true);
        }
        stack = stack.split_last_mut().map(|(_, rest)| rest).unwrap_or_default();
    }
    (stack.len(), false)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::machine::{Erased, genfix};
    use crate::spec::Spec;
    use crate::support::step::Step;

    #[test]
    fn sliding_gives_the_machines_words() {
        for (n, density) in (1..=18).flat_map(|n| (0..=n).map(move |density| (n, density))) {
            let head = Head::new(&Spec::new(Object::Necklaces, n, 2).density(density));
            let mut storage = [(); 2].map(|()| (head.clone(), [0; 18], [0; 18]));
            let [mut plain, mut sliding] =
                storage.each_mut().map(|(head, bytes, cells)| Machine::new(head, bytes, cells));
            let (mut sink, mut slides) = (Erased::FIRST_WORD, 0);
            for budget in [1, 99, 12, 99].into_iter().cycle() {
                let step = next(&mut sliding, budget)
                    .map(|left| genfix::run(&mut sliding, &mut sink, left));
                slides += usize::from(step.is_none());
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
            assert!((n, density) != (18, 9) || slides > 500);
        }
    }
}

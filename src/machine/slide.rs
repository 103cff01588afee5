//! The commonest moves of Gen and GenFix, without a run of the machine.
//!
//! In GenFix they change only the last two non-zero symbols. Those count up, and when both are
//! the greatest, the first *slides* a place to the left and they start again. While the zeros
//! between them are fewer than those that lead, each result is a Lyndon word and the next in the
//! list: 0001021 is followed by 0001022 and 0001101.
//!
//! In Gen the last symbol counts up, and so does the one before if the word starts with 0.

use super::{Kind, Machine, Phase, State, genfix};
use crate::spec::{Object, Order};
use crate::support::slots::Slots;

/// The [gain](Machine::gain_by_slides) from which single words come faster by slides than by
/// any other way.
const MOSTLY_SLIDES: u32 = 1500;

/// A run of those moves.
#[derive(Clone, Copy)]
pub(crate) struct Slides {
    /// Where the moving symbol is, and where it stops. It may be the last itself, and then counts
    /// as the greatest.
    pub position: usize,
    pub stop: usize,
    /// That symbol, the word's last, and the greatest.
    pub moving: u8,
    pub last: u8,
    pub top: u8,
}

impl Slides {
    #[inline(always)]
    pub fn words_left(&self) -> usize {
        let (top, slides) = (usize::from(self.top), self.position - self.stop);
        (slides * top + top - usize::from(self.moving)) * top + top - usize::from(self.last)
    }

    /// Moves to the next word, if the run has one.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        if self.last < self.top {
            self.last += 1;
        } else if self.moving < self.top {
            (self.moving, self.last) = (self.moving + 1, 1);
        } else if self.position > self.stop {
            (self.position, self.moving, self.last) = (self.position - 1, 1, 1);
        } else {
            return false;
        }
        true
    }
}

/// Which machine slides.
#[derive(Clone, Copy)]
enum Slider {
    Gen,
    GenFix { density: u16, placed: u16 },
}

impl Machine<'_> {
    #[inline(always)]
    fn slider(&self) -> Option<Slider> {
        let shape = self.shape();
        let slider =
            if let State::GenFix(genfix::State { density: density @ 2.., placed, .. }) =
                self.head.state
            {
                Slider::GenFix { density, placed }
            } else {
                (shape.kind == Kind::Unrestricted && shape.order == Order::Lex && !shape.up_to)
                    .then_some(Slider::Gen)?
            };
        (shape.top > 0 && shape.object != Object::Prenecklaces && shape.shard.is_whole())
            .then_some(slider)
    }

    /// About the words in a run, times `scale`.
    #[inline]
    pub fn words_a_run(&self, scale: u32) -> u32 {
        let (top, n) = (u32::from(self.shape().top), self.shape().n);
        match self.slider() {
            Some(Slider::GenFix { density, .. }) => {
                let words = (top * top).saturating_mul((n - density).into()).saturating_mul(scale);
                words.checked_div(density.into()).unwrap_or(0)
            }
            Some(Slider::Gen) => (top + 1) * scale,
            None => 0,
        }
    }

    /// A measure of how well slides suit the list. It grows with the length too, for which any
    /// other way of making words pays more than slides do.
    #[inline]
    pub fn gain_by_slides(&self) -> u32 {
        self.words_a_run(self.shape().n.min(128).into())
    }

    /// Whether the words are so sparse, or the symbols so many, that nearly all are slides.
    #[inline]
    pub fn mostly_slides(&self) -> bool {
        self.gain_by_slides() >= MOSTLY_SLIDES
    }

    /// The run that the shown word is part of. It may be the last of it.
    #[inline(always)]
    pub fn slides(&self) -> Option<Slides> {
        let (n, top, place) = (self.shape().len(), self.shape().top, &self.head.place);
        let slider = self
            .slider()
            .filter(|_| place.phase == Phase::Shown && place.period == self.shape().n)?;
        let (position, stop) = match slider {
            Slider::Gen if n > 2 && self.bytes.at(0) == 0 => (n - 2, n - 2),
            Slider::Gen => (n - 1, n - 1),
            Slider::GenFix { density, placed } => {
                match *self.cells.get(..density.into()).filter(|_| placed >= density - 1)? {
                    [lead, .., before, moving, _] | [lead @ before, moving, _] => {
                        (moving.into(), (usize::from(before) + 1).max(n - 1 - usize::from(lead)))
                    }
                    [moving, ..] => (moving.into(), n / 2),
                    [] => return None,
                }
            }
        };
        let last = self.bytes.at(n - 1);
        if stop <= position && position < n - 1 {
            return Some(Slides { position, stop, moving: self.bytes.at(position), last, top });
        }
        (last < top).then_some(Slides { position: n - 1, stop: n - 1, moving: top, last, top })
    }

    /// Moves to the next word if that needs no run. Otherwise it may have set out for it.
    #[inline(always)]
    pub fn slide(&mut self) -> bool {
        if let (Some(Slider::GenFix { .. }), 1) = (self.slider(), self.shape().top) {
            return self.slide_in_place(u32::MAX).is_some();
        }
        let Some(mut slides) = self.slides() else { return false };
        let has_moved = slides.advance();
        if has_moved {
            self.slide_to(slides);
        }
        has_moved
    }

    /// Moves on to a place in the shown word's run.
    #[inline(always)]
    pub fn slide_to(&mut self, Slides { position, moving, last, .. }: Slides) {
        let (old, end) = (self.note_slide_to(position), self.shape().len() - 1);
        self.bytes.put(old, 0);
        self.bytes.put(position, moving);
        self.bytes.put(end, last);
        self.head.place.changed = if last > 1 { end } else { position } as u16;
    }

    /// The same, for a caller that changes the word itself. Gives where the moving symbol was.
    #[inline(always)]
    pub fn note_slide_to(&mut self, position: usize) -> usize {
        let State::GenFix(state) = &self.head.state else { return position };
        let is_last = position + 1 == self.head.shape.len();
        let slot =
            self.cells.get_mut(usize::from(state.density).wrapping_sub(2)).filter(|_| !is_last);
        slot.map_or(position, |slot| core::mem::replace(slot, position as u16).into())
    }
}

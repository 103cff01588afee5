//! The commonest moves of Gen and GenFix, without a run of the machine.
//!
//! In GenFix they change only the last two non-zero symbols. Those count up, and when both are
//! the greatest, the first *slides* a place to the left and they start again. While the zeros
//! between them are fewer than those that lead, each result is a Lyndon word and the next in the
//! list: 0001021 is followed by 0001022 and 0001101.
//!
//! In a [dense](super::dense) binary word it is the last zero that slides, to the right.
//!
//! In Gen the last symbol counts up, and so does the one before if the word starts with 0.

use super::{Kind, Machine, Phase, State, genfix};
use crate::spec::{Object, Order};
use crate::support::slots::Slots;

/// The [gain](Machine::gain_by_slides) from which single words come faster by slides than by
/// any other way.
const MOSTLY_SLIDES: u32 = 1500;

/// From so many ones for each zero, it is quicker to move the zeros.
const DENSE: usize = 3;
/// Few lists are taken so far that more zeros than this have left the start of the word.
const ROAMING_ZEROS: u16 = 8;
/// With so many words in a run, too few zeros are near the end for blocks to pay.
const LONG_DENSE_RUN: u32 = 9;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Motion {
    /// The moving symbol and the last count up before each slide to the left.
    Counting,
    /// In a binary word, only one symbol slides.
    Left,
    Right,
}

/// A run of those moves.
#[derive(Clone, Copy)]
pub(crate) struct Slides {
    pub motion: Motion,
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
        let (top, slides) = (usize::from(self.top), self.position.abs_diff(self.stop));
        match self.motion {
            Motion::Left | Motion::Right => slides,
            Motion::Counting => {
                (slides * top + top - usize::from(self.moving)) * top + top - usize::from(self.last)
            }
        }
    }

    /// What the moving symbol leaves behind.
    #[inline(always)]
    pub fn blank(&self) -> u8 {
        (self.motion == Motion::Right).into()
    }

    /// Moves to the next word of a counting run, if it has one.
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
    Dense { density: u16 },
}

impl Machine<'_> {
    #[inline(always)]
    fn slider(&self) -> Option<Slider> {
        let shape = self.shape();
        let slider =
            if let State::GenFix(genfix::State { density: density @ 2.., placed, .. }) =
                self.head.state
            {
                let zeros = shape.len() - usize::from(density);
                match shape.top == 1 && usize::from(density) >= DENSE * zeros && zeros > 2 {
                    true => Slider::Dense { density },
                    false => Slider::GenFix { density, placed },
                }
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
            Some(Slider::Dense { density }) => {
                let zeros = (n - density).min(ROAMING_ZEROS);
                (u32::from(density) * scale).checked_div(zeros.into()).unwrap_or(0)
            }
            Some(Slider::Gen) => (top + 1) * scale,
            None => 0,
        }
    }

    /// A measure of how well slides suit the list. It grows with the length too, for which any
    /// other way of making words pays more than slides do.
    #[inline]
    pub fn gain_by_slides(&self) -> u32 {
        match self.is_dense() {
            true if self.words_a_run(1) >= LONG_DENSE_RUN => u32::MAX,
            true => 0,
            false => self.words_a_run(self.shape().n.min(128).into()),
        }
    }

    /// Whether the words are so sparse or dense, or the symbols so many, that nearly all are slides.
    #[inline]
    pub fn mostly_slides(&self) -> bool {
        self.gain_by_slides() >= MOSTLY_SLIDES
    }

    /// Whether it is the zeros that move. Then [`slide`](Self::slide) finds nearly every word.
    #[inline]
    pub fn is_dense(&self) -> bool {
        matches!(self.slider(), Some(Slider::Dense { .. }))
    }

    /// The run that the shown word is part of. It may be the last of it.
    #[inline(always)]
    pub fn slides(&self) -> Option<Slides> {
        let (n, top, place) = (self.shape().len(), self.shape().top, &self.head.place);
        let slider = self
            .slider()
            .filter(|_| place.phase == Phase::Shown && place.period == self.shape().n)?;
        let (position, stop) = match slider {
            Slider::Dense { .. } => {
                let (position, stop) = self.range_of_last_zero()?;
                let motion = Motion::Right;
                return Some(Slides { motion, position, stop, moving: 0, last: 1, top });
            }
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
        let only_slides = top == 1 && matches!(slider, Slider::GenFix { .. });
        let motion = if only_slides { Motion::Left } else { Motion::Counting };
        let closing = Slides { motion, position: n - 1, stop: n - 1, moving: top, last, top };
        if stop <= position && position < n - 1 {
            return Some(Slides { position, stop, moving: self.bytes.at(position), ..closing });
        }
        (last < top).then_some(closing)
    }

    /// Moves to the next word if that needs no run. Otherwise it may have set out for it.
    #[inline(always)]
    pub fn slide(&mut self) -> bool {
        match (self.slider(), self.shape().top) {
            (Some(Slider::Dense { .. }), _) => return self.move_zeros(),
            (Some(Slider::GenFix { .. }), 1) => return self.slide_in_place(u32::MAX).is_some(),
            _ => {}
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
    pub fn slide_to(&mut self, slides: Slides) {
        let Slides { position, moving, last, .. } = slides;
        let (old, end) = (self.note_slide_to(position), self.shape().len() - 1);
        self.bytes.put(old, slides.blank());
        self.bytes.put(position, moving);
        self.bytes.put(end, last);
        let changed = if last > 1 { end } else { position - usize::from(slides.blank()) };
        self.head.place.changed = changed as u16;
    }

    /// The same, for a caller that changes the word itself. Gives where the moving symbol was.
    #[inline(always)]
    pub fn note_slide_to(&mut self, position: usize) -> usize {
        if self.is_dense() {
            return self.note_last_zero(position);
        }
        let State::GenFix(state) = &self.head.state else { return position };
        let is_last = position + 1 == self.head.shape.len();
        let slot =
            self.cells.get_mut(usize::from(state.density).wrapping_sub(2)).filter(|_| !is_last);
        slot.map_or(position, |slot| core::mem::replace(slot, position as u16).into())
    }
}

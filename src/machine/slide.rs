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

use super::{IS_ROOMY, Kind, Machine, Phase, Shape, State, genfix};
use crate::spec::{Object, Order};
use crate::support::slots::Slots;

/// The [gain](Machine::gain_by_slides) from which single words come faster by slides than by
/// any other way.
const MOSTLY_SLIDES: u32 = 1500;

/// From so many ones for each zero, it is quicker to move the zeros.
const DENSE: u32 = 3;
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

/// What slides in a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Slider {
    Nothing,
    Gen,
    /// GenFix, with more than two symbols.
    GenFix,
    Ones,
    Zeros,
}

impl Slider {
    #[inline(always)]
    pub(super) fn of(shape: &Shape, state: &State) -> Self {
        let is_plain = shape.top > 0 && shape.object != Object::Prenecklaces;
        match *state {
            _ if !is_plain || !shape.shard.is_whole() => Self::Nothing,
            State::GenFix(genfix::State { density: density @ 2.., .. }) => {
                let zeros = u32::from(shape.n - density);
                match shape.top {
                    1 if IS_ROOMY && u32::from(density) >= DENSE * zeros && zeros > 2 => {
                        Self::Zeros
                    }
                    1 => Self::Ones,
                    _ => Self::GenFix,
                }
            }
            _ if shape.kind != Kind::Unrestricted => Self::Nothing,
            _ if shape.order == Order::Lex && !shape.up_to => Self::Gen,
            _ => Self::Nothing,
        }
    }
}

impl Machine<'_> {
    /// About the words in a run, times `scale`.
    #[inline]
    pub fn words_a_run(&self, scale: u32) -> u32 {
        let (top, n) = (u32::from(self.shape().top), self.shape().n);
        let density = if let State::GenFix(state) = &self.head.state { state.density } else { 0 };
        let (words, runs) = match self.shape().slider {
            Slider::Nothing => (0, 1),
            Slider::Gen => (top + 1, 1),
            Slider::GenFix | Slider::Ones => (top * top * u32::from(n - density), density),
            Slider::Zeros => (density.into(), (n - density).min(ROAMING_ZEROS)),
        };
        words.saturating_mul(scale).checked_div(runs.into()).unwrap_or(0)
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
        self.shape().slider == Slider::Zeros
    }

    /// The run that the shown word is part of. It may be the last of it.
    #[inline(always)]
    pub fn slides(&self) -> Option<Slides> {
        let (n, top, place) = (self.shape().len(), self.shape().top, &self.head.place);
        (place.phase == Phase::Shown && place.period == self.shape().n).then_some(())?;
        let alone = |motion, moving, (position, stop)| Slides {
            motion,
            position,
            stop,
            moving,
            last: 1,
            top,
        };
        let (position, stop) = match self.shape().slider {
            Slider::Nothing => return None,
            Slider::Zeros => return Some(alone(Motion::Right, 0, self.range_of_last_zero()?)),
            Slider::Ones => {
                let range = self.range_of_moving().filter(|(position, stop)| stop < position)?;
                return Some(alone(Motion::Left, 1, range));
            }
            Slider::GenFix => self.range_of_moving()?,
            Slider::Gen if n > 2 && self.bytes.at(0) == 0 => (n - 2, n - 2),
            Slider::Gen => (n - 1, n - 1),
        };
        let (motion, last) = (Motion::Counting, self.bytes.at(n - 1));
        let closing = Slides { motion, position: n - 1, stop: n - 1, moving: top, last, top };
        if stop <= position && position < n - 1 {
            return Some(Slides { position, stop, moving: self.bytes.at(position), ..closing });
        }
        (last < top).then_some(closing)
    }

    /// Where GenFix's last symbol that can move is, and how far left it is sure to give words.
    #[inline(always)]
    fn range_of_moving(&self) -> Option<(usize, usize)> {
        let State::GenFix(genfix::State { density, placed, .. }) = self.head.state else {
            return None;
        };
        let n = self.shape().len();
        match *self.cells.get(..density.into()).filter(|_| placed >= density - 1)? {
            [lead, .., before, moving, _] | [lead @ before, moving, _] => {
                Some((moving.into(), (usize::from(before) + 1).max(n - 1 - usize::from(lead))))
            }
            [moving, ..] => Some((moving.into(), n / 2)),
            [] => None,
        }
    }

    /// Moves to the next word if that needs no run. Otherwise it may have set out for it.
    #[inline(always)]
    pub fn slide(&mut self) -> bool {
        match self.shape().slider {
            Slider::Zeros => return self.move_zeros(),
            Slider::Ones => {
                return self
                    .slide_in_place(u32::MAX)
                    .or_else(|| self.search_in_place(u32::MAX))
                    .is_some();
            }
            Slider::Nothing => return false,
            Slider::Gen | Slider::GenFix => {}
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

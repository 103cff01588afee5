//! Lines for a run of [`Slides`], each a copy of one line with two bytes changed.

use super::{Items, Layout};
use crate::machine::{Motion, Slides};
use crate::support::arith::quotient;
use crate::support::slots::{Slots, repeat_start};

/// So much is still in the first-level cache when it is patched.
const MOST_BYTES: usize = 1 << 14;

/// Where in a line each symbol is, and its name.
pub(crate) struct Patches {
    opening: usize,
    stride: usize,
    /// Where the last symbol is.
    last: usize,
    names: [u8; 256],
}

impl Patches {
    /// `None` unless each of the `n` symbols is one byte of a line.
    pub fn new(layout: &Layout, n: usize, top: u8) -> Option<Self> {
        let (Items::Symbols(given), true) = (layout.items(), layout.is_narrow) else { return None };
        let name = |symbol: u8| {
            let mut item = [0; 8];
            layout.write_symbol(&given, symbol, &mut item);
            item[0]
        };
        let first = name(0);
        let mut names = core::array::from_fn(|symbol| first.wrapping_add(symbol as u8));
        if !layout.is_arithmetic() {
            (0..=top).zip(&mut names).for_each(|(symbol, slot)| *slot = name(symbol));
        }
        let (opening, stride) = (layout.opening_len(), layout.stride);
        Some(Self { opening, stride, last: opening + (n - 1) * stride, names })
    }

    /// Advances `slides` for as long as `lines` has room, and gives how many words that was.
    /// The first `len` bytes are the line of the word before them.
    #[inline(never)]
    pub(super) fn write(&self, lines: &mut [u8], len: usize, slides: &mut Slides) -> usize {
        let room = quotient(lines.len().min(MOST_BYTES), len).saturating_sub(1);
        let count = slides.words_left().min(room);
        let (lines, start) = (lines.upto_mut((count + 1) * len), self.place(slides.position));
        lines.put(start, self.name(slides.blank()));
        repeat_start(lines, len);
        let step = match slides.motion {
            Motion::Counting => {
                *slides = self.count(lines, len, *slides);
                return count;
            }
            Motion::Left => -1,
            Motion::Right => 1,
        };
        slides.position = slides.position.wrapping_add_signed(step * count as isize);
        let (name, gap) = (self.name(slides.moving), step * self.stride as isize);
        let mut at = start;
        while let Some(slot) = lines.get_mut(at) {
            (*slot, at) = (name, at + len.wrapping_add_signed(gap));
        }
        count
    }

    /// Patches the lines of a counting run, and gives its place at the last.
    #[inline(always)]
    fn count(&self, mut lines: &mut [u8], len: usize, mut run: Slides) -> Slides {
        while let (place, name) = (self.place(run.position), self.name(run.moving))
            && place.max(self.last) < len
        {
            loop {
                let Some((line, rest)) = lines.split_at_mut_checked(len) else { return run };
                line.put(place, name);
                line.put(self.last, self.name(run.last));
                lines = rest;
                if lines.is_empty() {
                    return run;
                } else if run.last >= run.top {
                    break;
                }
                run.last += 1;
            }
            run.advance();
        }
        run
    }

    #[inline(always)]
    fn place(&self, position: usize) -> usize {
        self.opening + position * self.stride
    }

    #[inline(always)]
    fn name(&self, symbol: u8) -> u8 {
        self.names.at(symbol.into())
    }
}

//! A binary cycle of any length with no window repeated: the track of a code wheel.
//!
//! For a length L take the order n = ceil(log2 L). The least de Bruijn sequence from one
//! of its roots to its end is a cycle too, the *tail*, and some tail is fewer than n bits
//! too long. The surplus goes as one or two small cycles (0 1...1)*, like those of
//! Cameron, Gündoğan and Sawada's cut-down de Bruijn sequences. Windows 0v and 1v have
//! the same two successors, so *crossing* at v, which swaps them, splits a cycle or joins
//! two. What is left is at most six slices of the tail.
//!
//! For L = 12 the tail of 0 0001 0011 01 0111 1 starts at 0001, and has 15 bits. The
//! cycles (01)* and 1* go, with the windows 0101, 1010 and 1111.
//!
//! Crossing repeats no window, so any cycle of length L that results is right. That one
//! always results is not proved: the tests check every length that is allowed.

use super::register::{Least, MAX_ORDER, join, ones, prefix};
use crate::error::{Error, ensure};
use crate::support::slots::Slots;

const MAX_SLICES: usize = 6;

/// The cycle from a root of the least sequence to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Tail {
    whole: Least,
    /// Its first position, and the window there. Positions are those of the whole.
    first: u16,
    head: u16,
}

impl Tail {
    fn last(&self) -> u16 {
        ones(self.whole.0)
    }

    /// The window that wraps round, `left` bits before the end.
    fn wrapping(&self, left: u8) -> u16 {
        let n = self.whole.0;
        join(ones(left), prefix(self.head, n, n - left), n - left)
    }

    fn locate(&self, window: u16) -> Option<u16> {
        let leading = self.whole.leading_ones(window);
        if leading > 0 && window == self.wrapping(leading) {
            return Some(self.last() - u16::from(leading - 1));
        }
        let position = self.whole.locate(window);
        (position >= self.first && self.last() - position >= self.whole.0.into())
            .then_some(position)
    }

    fn window_at(&self, position: u16) -> u16 {
        match self.last() - position {
            later if later < self.whole.0.into() => self.wrapping(later as u8 + 1),
            _ => self.whole.window_at(position),
        }
    }

    fn after(&self, position: u16) -> u16 {
        if position == self.last() { self.first } else { position + 1 }
    }
}

/// Pairs of positions whose successors are swapped.
#[derive(Default)]
struct Crossings {
    pairs: [[u16; 2]; 6],
    len: usize,
}

impl Crossings {
    /// Crosses where `window` and the one with the other first bit lead on.
    fn add(&mut self, tail: &Tail, window: u16) -> Option<()> {
        let other = window ^ join(1, 0, tail.whole.0 - 1);
        *self.pairs.get_mut(self.len)? = [tail.locate(window)?, tail.locate(other)?];
        self.len += 1;
        Some(())
    }

    /// Splits off the cycle of `len` bits that has one 0, or for length 1 none.
    fn cut(&mut self, tail: &Tail, len: u8) -> Option<()> {
        let (n, before) = (tail.whole.0, self.len);
        let shift = |window: u16| {
            let is_zero = len > 1 && window & ones(len - 1) == ones(len - 1);
            (window << 1 | u16::from(!is_zero)) & ones(n)
        };
        let mut window = (0..n).fold(ones(n), |window, _| shift(window));
        for _ in 0..len {
            if tail.after(tail.locate(window)?) != tail.locate(shift(window))? {
                self.add(tail, window)?;
            }
            window = shift(window);
        }
        if self.len - before == 2 {
            // The tail left the small cycle twice, so the rest is in two pieces. They
            // meet at a run of ones followed by as many whole turns as leave it len long.
            let turns = (1..n).take_while(|&turns| (turns + 1) * len <= n);
            self.add(
                tail,
                turns.fold(ones(n), |window, _| join(window, ones(len - 1), len)) & ones(n),
            )?;
        }
        Some(())
    }

    /// The slice from `start` to the next crossing or the end, and the position after it.
    fn slice_from(&self, tail: &Tail, start: u16) -> (Slice, u16) {
        let pairs = self.pairs.upto(self.len);
        let ends = pairs.as_flattened().iter().copied();
        let last = ends.filter(|&end| end >= start).fold(tail.last(), u16::min);
        let crossed = pairs.iter().fold(last, |position, &[a, b]| {
            if position == a || position == b { position ^ a ^ b } else { position }
        });
        (Slice { first: start, last }, tail.after(crossed))
    }
}

/// Positions of the least sequence, with both ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Slice {
    first: u16,
    last: u16,
}

impl Slice {
    fn len(self) -> u32 {
        u32::from(self.last - self.first) + 1
    }
}

/// The track of an absolute encoder: a cycle of any number of bits, in which the fewest
/// adjacent sensors that could tell the positions apart do so.
///
/// A *reading* is the bits under the sensors, from the position on, with the first one
/// highest. A length has the same track in every release. For a power of two it is the
/// least de Bruijn sequence.
///
/// ```
/// use necklace::{Error, cycle::Track};
///
/// let track = Track::new(360)?;
/// assert_eq!(track.sensors(), 9);
/// assert_eq!(track.locate(track.reading_at(90)?), Ok(90));
/// assert_eq!(track.locate(0), Err(Error::OffTrack));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Track {
    tail: Tail,
    /// In the order of the track.
    slices: [Slice; MAX_SLICES],
    used: u8,
}

/// cbindgen:ignore
impl Track {
    /// The most positions that a track can have.
    pub const MAX_LENGTH: u32 = 1 << MAX_ORDER;

    /// The track with `length` positions, from 1 to [`MAX_LENGTH`](Self::MAX_LENGTH).
    pub fn new(length: u32) -> Result<Self, Error> {
        let last = u16::try_from(length.wrapping_sub(1)).map_err(|_| Error::TrackLength)?;
        let whole = Least((1..MAX_ORDER).find(|&n| last <= ones(n)).unwrap_or(MAX_ORDER));
        let unwanted = ones(whole.0) - last;
        let root = whole.root_at(unwanted);
        let tail = Tail { whole, first: root.start, head: root.necklace };

        let surplus = (unwanted - root.start) as u8;
        let longer = surplus.min(whole.0.div_ceil(2));
        let mut crossings = Crossings::default();
        for len in [longer, surplus - longer] {
            crossings.cut(&tail, len).ok_or(Error::TrackLength)?;
        }

        // The track starts at the first position that was not cut out.
        let mut track = Self { tail, slices: Default::default(), used: 0 };
        let mut starts = (0..u16::from(surplus) + 1).map(|skipped| tail.first + skipped);
        ensure(starts.any(|start| track.follow(&crossings, start) == length), Error::TrackLength)?;
        Ok(track)
    }

    /// Takes the cycle through `start`, and gives its length, or 0 for too many slices.
    fn follow(&mut self, crossings: &Crossings, start: u16) -> u32 {
        let mut next = start;
        self.used = 0;
        for slice in &mut self.slices {
            (*slice, next) = crossings.slice_from(&self.tail, next);
            self.used += 1;
            if next == start {
                return self.length();
            }
        }
        0
    }

    fn slices(&self) -> &[Slice] {
        self.slices.upto(self.used.into())
    }

    /// How many positions there are.
    pub fn length(&self) -> u32 {
        self.slices().iter().map(|slice| slice.len()).sum()
    }

    /// How many bits a reading has: ceil(log2 length), and at least 1.
    pub fn sensors(&self) -> u32 {
        self.tail.whole.0.into()
    }

    /// The position that gives a reading, in O(n^2) steps for n sensors. Fails with
    /// [`Error::OffTrack`] if none does.
    pub fn locate(&self, reading: u32) -> Result<u32, Error> {
        ensure(reading <= self.tail.last().into(), Error::OffTrack)?;
        let found = self.tail.locate(reading as u16).ok_or(Error::OffTrack)?;
        let mut before = 0;
        for slice in self.slices() {
            if (slice.first..=slice.last).contains(&found) {
                return Ok(before + u32::from(found - slice.first));
            }
            before += slice.len();
        }
        Err(Error::OffTrack)
    }

    /// The reading at a position, in O(n^3) steps. Its highest bit is the track's bit there.
    pub fn reading_at(&self, position: u32) -> Result<u32, Error> {
        let mut left = position;
        for slice in self.slices() {
            match left.checked_sub(slice.len()) {
                Some(beyond) => left = beyond,
                None => return Ok(self.tail.window_at(slice.first + left as u16).into()),
            }
        }
        Err(Error::Index)
    }

    /// The track's bits from position 0, each as 0 or 1.
    pub fn bits(&self) -> impl Iterator<Item = u8> {
        let readings =
            (0..).step_by(self.tail.whole.0.into()).map_while(|at| self.reading_at(at).ok());
        let bits = readings.flat_map(|reading| {
            (0..self.sensors()).rev().map(move |bit| (reading >> bit & 1) as u8)
        });
        bits.zip(0..self.length()).map(|(bit, _)| bit)
    }
}

#[cfg(test)]
mod tests {
    extern crate std;
    use std::vec::Vec;

    use super::*;
    use crate::cycle::DeBruijn;

    /// The windows of the least sequence, from the general generator.
    fn windows(n: u8) -> Vec<u16> {
        let mut bits = std::vec![0; (1 << n) + usize::from(n) - 1];
        DeBruijn::new::<16>(n.into(), 2).unwrap().linear().fill(&mut bits).unwrap();
        let pack = |bits: &[u8]| bits.iter().fold(0, |word, &bit| word << 1 | u16::from(bit));
        bits.windows(n.into()).map(pack).collect()
    }

    #[test]
    fn the_register_form_agrees_with_the_generator_on_every_window() {
        for n in 1..=MAX_ORDER {
            for (position, window) in (0..=ones(n)).zip(windows(n)) {
                assert_eq!(Least(n).locate(window), position, "{n}");
                if ones(n) - position >= n.into() {
                    assert_eq!(Least(n).window_at(position), window, "{n}");
                }
            }
        }
    }

    /// Inside a slice, windows follow on and differ as they do in the least sequence. So a
    /// track is right if its slices are disjoint, and the same holds where they are
    /// joined and where the tail wraps round. That leaves a few windows a length.
    #[test]
    fn every_length_has_a_track_with_no_window_repeated() {
        let all: Vec<_> = (1..=MAX_ORDER).map(windows).collect();
        for length in 1..=Track::MAX_LENGTH {
            let track = Track::new(length).unwrap();
            let (tail, n) = (&track.tail, track.tail.whole.0);
            assert_eq!(track.length(), length);
            assert_eq!(1 << n, length.next_power_of_two().max(2));

            let unwrapped = tail.last() - u16::from(n - 1);
            let window = |position: u16| match position < unwrapped {
                true => all[usize::from(n) - 1][usize::from(position)],
                false => tail.window_at(position),
            };
            let follows = |a, b| window(a) & ones(n - 1) == window(b) >> 1;
            for position in unwrapped.saturating_sub(1).max(tail.first)..=tail.last() {
                assert!(follows(position, tail.after(position)), "{length}");
                assert_eq!(tail.locate(window(position)), Some(position), "{length}");
                let elsewhere = tail.whole.locate(window(position));
                assert!(position < unwrapped || !(tail.first..unwrapped).contains(&elsewhere));
            }
            let slices = track.slices();
            for (index, slice) in slices.iter().enumerate() {
                assert!(tail.first <= slice.first && slice.last <= tail.last(), "{length}");
                assert!(follows(slice.last, slices[(index + 1) % slices.len()].first), "{length}");
                let is_apart = |other: &Slice| other.last < slice.first || slice.last < other.first;
                assert!(slices[..index].iter().all(is_apart), "{length}");
            }
        }
    }
}

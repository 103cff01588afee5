//! The constraints as the blocks read them: one automaton whose state is a [`Key`].
//!
//! A key's *signature* has a field for each counter of the tally, which holds what the
//! rest of the word must take from it. With the content 3,1,2, the rest 022 has the
//! fields 1, 0 and 2. Nothing here knows what the counters mean.

use super::images::Image;
use super::{packed_len, room};
use crate::constraint::{Matcher, State, Tally};
use crate::machine::{Avoids, Machine, Shape};
use crate::spec::Object;
use crate::support::arith::quotient;
use crate::support::packed::symbols;
use crate::support::slots::{Clamped, Slots};

/// All that decides which tails may follow a prefix, but for the start of the word.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
#[repr(C)]
pub(super) struct Key {
    pub signature: u64,
    /// The matcher's.
    pub state: State,
    /// The symbols that are left.
    pub len: u16,
}

impl Key {
    pub const ZERO: Self = Self { signature: 0, state: 0, len: 0 };
}

/// What a symbol takes from a signature, in place.
#[derive(Clone, Copy, Default)]
#[repr(C)]
struct Cost {
    field: u64,
    amount: u64,
}

/// The tally, laid out in signatures.
#[derive(Clone)]
#[repr(C)]
pub(super) struct Costs {
    of: [Cost; room(256)],
    /// What each symbol takes from the counters that the least one leaves alone. It is at
    /// least 1 for the others, so a sum of weights bounds their number.
    weights: [u16; room(256)],
    greatest: u64,
    /// The longest rest of a word that has a signature.
    window: u32,
    /// The least symbol that words have.
    least: u8,
}

/// The bits of each counter's field, for rests of `len` symbols.
fn widths(machine: &Machine) -> impl Fn(usize, usize) -> u32 {
    let tally = machine.tally();
    let amounts = (0..=machine.shape().top).filter_map(|symbol| tally.cost(symbol));
    let most = amounts.map(|cost| cost.amount).max().unwrap_or(0);
    move |counter, len| {
        32 - tally.total(counter).min(most.saturating_mul(len as u32)).leading_zeros()
    }
}

/// How many of a word's last symbols the blocks may change: those that pack and have a
/// signature, but never the first.
pub(super) fn window(machine: &Machine) -> usize {
    let (shape, width) = (machine.shape(), widths(machine));
    let bits = |len| (0..machine.tally().counters()).map(|c| width(c, len)).sum::<u32>();
    (1..shape.len().min(packed_len(shape) + 1)).rfind(|&len| bits(len) <= 64).unwrap_or(0)
}

/// The most symbols in a tail, or 0 if the list can have none. Tails are judged by the
/// start of the word, so that must lie before them, and pack.
pub(super) fn longest_tail(machine: &Machine) -> usize {
    let shape = machine.shape();
    let avoided = (shape.avoids != Avoids::Nothing).then(|| machine.avoided().words());
    let wrapped = avoided.into_iter().flatten().map(|word| word.len() - 1).max().unwrap_or(0);
    let compared = if shape.object == Object::Permutations { 0 } else { shape.len().div_ceil(2) };
    let bits = Image::of(shape.object).map_or(63, |_| Image::TAIL_BITS);
    match wrapped <= packed_len(shape) {
        true => (shape.len() - wrapped.max(compared))
            .min(quotient(bits, shape.bits() as usize))
            .min(window(machine)),
        false => 0,
    }
}

impl Costs {
    pub const EMPTY: Self = Self {
        of: [Cost { field: 0, amount: 0 }; room(256)],
        weights: [0; room(256)],
        greatest: 0,
        window: 0,
        least: 0,
    };

    pub fn prepare(&mut self, machine: &Machine) {
        let (tally, width, window) = (machine.tally(), widths(machine), window(machine));
        (self.window, self.greatest) = (window as u32, 0);
        for symbol in (0..=machine.shape().top).rev() {
            let mut placed = Cost { field: 0, amount: 1 };
            if let Some(cost) = tally
                .cost(symbol)
                .filter(|cost| cost.amount == 0 || cost.amount <= tally.total(cost.counter))
            {
                placed = Cost::default();
                if cost.amount > 0 {
                    let shift: u32 = (0..cost.counter).map(|lower| width(lower, window)).sum();
                    placed.field = ((1 << width(cost.counter, window)) - 1) << shift;
                    placed.amount = u64::from(cost.amount) << shift;
                }
                (self.least, self.greatest) = (symbol, self.greatest.max(placed.amount));
            }
            self.of.put(symbol.into(), placed);
        }
        let own = tally.cost(self.least).filter(|cost| cost.amount > 0).map(|cost| cost.counter);
        for symbol in self.least..=machine.shape().top {
            let Some(cost) = tally.cost(symbol) else { continue };
            let weight = if Some(cost.counter) == own { 0 } else { cost.amount as u16 };
            if weight == 0 && symbol > self.least {
                return self.weights.fill(1);
            }
            self.weights.put(symbol.into(), weight);
        }
    }
}

/// Everything about a list that the cursor and the tails ask.
pub(super) struct Rules<'a> {
    costs: &'a Costs,
    matcher: Option<Matcher<'a>>,
    pub shape: &'a Shape,
    /// The last word that the machine found.
    pub word: &'a [u8],
    pub bits: u32,
    pub top: u8,
    /// Whether a suffix may equal the start of the word.
    pub is_open: bool,
    /// What else a word must not exceed a rotation of.
    pub image: Option<Image>,
}

impl<'a> Rules<'a> {
    /// For a machine that has run.
    #[inline(always)]
    pub fn of(machine: &'a Machine, costs: &'a Costs) -> Self {
        let shape = machine.shape();
        Self {
            costs,
            matcher: machine.matcher(),
            shape,
            word: machine.symbols(),
            bits: shape.bits(),
            top: shape.top,
            is_open: matches!(shape.object, Object::Prenecklaces | Object::Permutations),
            image: Image::of(shape.object),
        }
    }

    #[inline]
    pub fn window(&self) -> usize {
        self.costs.window as usize
    }

    #[inline(always)]
    pub fn least(&self) -> u8 {
        self.costs.least
    }

    #[inline(always)]
    pub fn weight(&self, symbol: u8) -> u32 {
        self.costs.weights.at(symbol.into()).into()
    }

    /// How far back an avoided word reaches.
    #[inline]
    fn memory(&self) -> usize {
        self.matcher.map_or(0, |matcher| matcher.longest().saturating_sub(1))
    }

    #[inline]
    fn signature(&self, rest: impl Iterator<Item = u8>) -> u64 {
        rest.fold(0, |sum, symbol| sum.wrapping_add(self.costs.of.at(symbol.into()).amount))
    }

    /// The key between the two parts of a listed word.
    #[inline]
    pub fn key(&self, prefix: &[u8], rest: &[u8]) -> Key {
        let recent = prefix.beyond(prefix.len().saturating_sub(self.memory()));
        let state = recent.iter().try_fold(0, |state, &symbol| self.matcher?.step(state, symbol));
        let signature = self.signature(rest.iter().copied());
        Key { signature, state: state.unwrap_or(0), len: rest.len() as u16 }
    }

    /// The key after one more symbol, unless a glance shows that no word goes on so.
    #[inline(always)]
    pub fn step(&self, key: Key, symbol: u8) -> Option<Key> {
        let (Cost { field, amount }, len) = (self.costs.of.at(symbol.into()), key.len - 1);
        let signature = key.signature.wrapping_sub(amount);
        if key.signature & field < amount
            || signature > self.costs.greatest.saturating_mul(len.into())
            // No necklace but a constant one ends in its least symbol.
            || (len == 0 && symbol == self.costs.least && !self.is_open)
        {
            return None;
        }
        let state = self.matcher.as_ref().map_or(Some(0), |m| m.step(key.state, symbol))?;
        Some(Key { signature, state, len })
    }

    /// The least symbol from `low` up that has a step, and its key.
    #[inline(always)]
    pub fn least_step(&self, key: Key, low: u32) -> Option<(u8, Key)> {
        for symbol in low..u32::from(self.top) + 1 {
            if let Some(next) = self.step(key, symbol as u8) {
                return Some((symbol as u8, next));
            }
        }
        None
    }

    /// The greatest symbol in `low..end` that has a step, and its key.
    #[inline(always)]
    pub fn greatest_step(&self, key: Key, low: u32, end: u32) -> Option<(u8, Key)> {
        for symbol in (low..end).rev() {
            if let Some(next) = self.step(key, symbol as u8) {
                return Some((symbol as u8, next));
            }
        }
        None
    }

    /// Whether a packed `tail` meets the constraints, after `key` in a word that has the
    /// left-aligned `start`.
    pub fn admits(&self, key: Key, tail: u64, start: u64) -> bool {
        let tail = || symbols(tail, key.len.into(), self.bits);
        self.signature(tail()) == key.signature
            && self.matcher.is_none_or(|matcher| {
                let end = tail().try_fold(key.state, |state, symbol| matcher.step(state, symbol));
                end.is_some_and(|state| self.survives_join(state, start).0)
            })
    }

    /// Whether no avoided word lies across the join of a word that ends in `state` and
    /// has the left-aligned `start`; and how many bits of `start` decided that.
    pub fn survives_join(&self, mut state: State, start: u64) -> (bool, u32) {
        let (Some(matcher), mut alone, mut read) = (self.matcher, 0, 0) else { return (true, 0) };
        while state != alone && read < self.memory() as u32 * self.bits {
            let symbol = (start << read >> (64 - self.bits)) as u8;
            read += self.bits;
            match (matcher.step(state, symbol), matcher.step(alone, symbol)) {
                (Some(joined), Some(apart)) => (state, alone) = (joined, apart),
                _ => return (false, read),
            }
        }
        (true, read)
    }
}

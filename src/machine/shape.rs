//! What a machine remembers of its spec.

use super::slide::Slider;
use crate::constraint::rule::Ending;
use crate::constraint::{AnyTally, Avoiding, Matcher, Stored, Tally};
use crate::spec::{Object, Order, Quota, Spec};
use crate::support::arith::bits_for;
use crate::support::shard::Shard;

/// The arrays of one cell a position that a machine has, unless it is basic.
pub(crate) const ARRAYS: usize = 10;

/// A group of specs whose code is linked together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Kind {
    Density,
    Unrestricted,
    Content,
    Avoid,
    AvoidSet,
    Cool,
    Bracelet,
    Charm,
    Unlabeled,
    Chord,
}

/// Which quota a spec has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum QuotaKind {
    Free,
    Density,
    Content,
    Sum,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Avoids {
    Nothing,
    /// See [`Spec::avoids_lone_word`].
    LoneWord,
    Set,
}

/// Bytes come first, where a Cortex-M0 reaches them in one instruction.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Shape {
    pub kind: Kind,
    pub object: Object,
    pub order: Order,
    pub quota: QuotaKind,
    pub avoids: Avoids,
    pub up_to: bool,
    /// The greatest symbol, k - 1.
    pub top: u8,
    pub slider: Slider,
    pub n: u16,
    /// The cells that the copy of the avoided words takes.
    pub avoided_len: u16,
    /// The quota's one number: the density, how many distinct symbols the content has, or the sum.
    pub amount: u32,
    pub shard: Shard,
}

/// The bytes and cells that a machine's arrays take.
#[derive(Clone, Copy)]
pub(crate) struct Needs {
    pub bytes: usize,
    pub cells: usize,
}

impl Shape {
    /// For a valid spec. `slider`, `amount` and `avoided_len` are right once the machine is loaded.
    #[inline(always)]
    pub fn of(spec: &Spec) -> Self {
        let (quota, amount) = match spec.quota {
            Quota::Free => (QuotaKind::Free, 0),
            Quota::Density(density) => (QuotaKind::Density, density as u32),
            Quota::Content(_) => (QuotaKind::Content, 0),
            Quota::Sum(sum) => (QuotaKind::Sum, sum),
        };
        let avoids = match spec.avoided.is_empty() {
            true => Avoids::Nothing,
            false if spec.avoids_lone_word() => Avoids::LoneWord,
            false => Avoids::Set,
        };
        let kind = match spec.object {
            _ if spec.order == Order::Cool => Kind::Cool,
            _ if avoids == Avoids::LoneWord => Kind::Avoid,
            _ if avoids == Avoids::Set => Kind::AvoidSet,
            Object::Bracelets | Object::LyndonBracelets => Kind::Bracelet,
            Object::Unlabeled | Object::UnlabeledLyndon => Kind::Unlabeled,
            Object::Charms => Kind::Charm,
            Object::Chords => Kind::Chord,
            Object::Necklaces | Object::Lyndon | Object::Prenecklaces | Object::Permutations => {
                match quota {
                    QuotaKind::Free => Kind::Unrestricted,
                    QuotaKind::Density if spec.order == Order::Lex => Kind::Density,
                    QuotaKind::Density | QuotaKind::Content | QuotaKind::Sum => Kind::Content,
                }
            }
        };
        Self {
            kind,
            object: spec.object,
            order: spec.order,
            quota,
            avoids,
            up_to: spec.up_to,
            top: (spec.alphabet_len() - 1) as u8,
            slider: Slider::Nothing,
            n: spec.word_len() as u16,
            avoided_len: 0,
            amount,
            shard: spec.shard,
        }
    }

    /// Whether the word and its positions are all the storage this needs.
    #[inline]
    fn is_basic(&self) -> bool {
        self.kind == Kind::Density || (self.kind == Kind::Unrestricted && !self.is_descending())
    }

    /// The least storage that will do.
    #[inline(always)]
    pub fn needs(&self, spec: &Spec) -> Needs {
        let n = self.len();
        if self.is_basic() {
            return Needs { bytes: n, cells: n };
        }
        // In 32 bits nothing here can wrap, and a size beyond 16 is one that nobody has.
        let room = match self.avoids {
            Avoids::Nothing | Avoids::LoneWord => 0,
            Avoids::Set => spec.avoided.symbols() as u32 * Stored::CELLS_A_SYMBOL,
        };
        let size = |size: u32| usize::try_from(size).unwrap_or(usize::MAX);
        Needs {
            bytes: size(2 * u32::from(self.n)),
            cells: size(u32::from(self.n) * ARRAYS as u32 + room),
        }
    }

    /// The storage with which the tables of a set of avoided words are whole.
    pub fn wants(&self, spec: &Spec) -> Needs {
        let mut needs = self.needs(spec);
        if self.avoids == Avoids::Set {
            let (least, with_table) = Matcher::cells_for(spec);
            let states = Matcher::most_states(spec);
            let reach = Avoiding::cells_for(self.len(), states, AnyTally::of(spec).counters());
            needs.cells = needs.cells.saturating_add(with_table - least).saturating_add(reach);
        }
        needs
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.n.into()
    }

    pub fn bits(&self) -> u32 {
        bits_for(self.top)
    }

    pub fn is_packable(&self) -> bool {
        u32::from(self.n) * self.bits() <= 64
    }

    #[inline]
    pub fn is_descending(&self) -> bool {
        self.order == Order::Revlex
    }

    #[inline]
    pub fn ending(&self) -> Ending {
        match self.object {
            Object::Permutations => Ending::Any,
            Object::Prenecklaces => Ending::Open,
            Object::Bracelets | Object::LyndonBracelets | Object::Charms => Ending::Mirrored,
            Object::Necklaces
            | Object::Lyndon
            | Object::Unlabeled
            | Object::UnlabeledLyndon
            | Object::Chords => Ending::Closed,
        }
    }

    /// Whether a whole prenecklace with this period is listed, if its symmetries allow.
    #[inline]
    pub fn lists(&self, period: usize) -> bool {
        let n = self.len();
        period == n
            || self.object == Object::Prenecklaces
            || (2 * period as u32 <= n as u32
                && !self.object.is_aperiodic()
                && n.checked_rem(period) == Some(0))
    }
}

//! The state that every generator shares: a fixed head and some arrays.

use super::Step;
use super::family::Kind;
use crate::blocks::Tuning;
use crate::error::{Error, ensure};
use crate::simd::{Isa, Simd};
use crate::spec::{Object, Order, Quota, Spec};
use crate::support::arith::bits_for;
use crate::support::shard::Shard;
use crate::support::slots::{Clamped, Slots};

/// Arrays of one `u16` a position, after the positions themselves.
pub(crate) const STACKS: usize = 9;

/// The bytes and cells that a machine needs for each position.
#[inline(always)]
pub(crate) fn arrays(is_basic: bool) -> (usize, usize) {
    if is_basic { (1, 1) } else { (2, 1 + STACKS) }
}

/// Where a machine is in its walk over the tree of prefixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Phase {
    /// At a word that the caller has been given.
    Shown,
    /// Every word that starts with the current prefix is behind us.
    Retreat,
    /// At a new prefix, finding out whether any word starts with it.
    Vet,
    /// At a new prefix, about to lengthen it.
    Extend,
    /// Every word that starts with the first `limit` symbols is behind us.
    Cut,
    /// At a word that the caller has not been given yet.
    Ready,
    Start,
    Done,
}

/// The kind of constraint. The numbers are part of the saved format.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Restriction {
    None = 0,
    Density = 1,
    Content = 2,
    Avoid = 3,
}

/// Bytes come first, where a Cortex-M0 reaches them in one instruction.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Head {
    pub phase: Phase,
    pub kind: Kind,
    pub object: Object,
    pub order: Order,
    pub constraint: Restriction,
    pub up_to: bool,
    /// Whether `density::slide` applies.
    pub slides: bool,
    /// The greatest symbol, k - 1.
    pub top: u8,
    pub tuning: Tuning,
    /// The widest vectors allowed, and those in use.
    pub widest: Simd,
    pub simd: Isa,
    pub n: u16,
    /// The density, the number of distinct symbols in the content, or the
    /// length of the word to avoid.
    pub size: u16,
    /// Length of the current prefix or word.
    pub depth: u16,
    /// Length of its longest Lyndon prefix.
    pub period: u16,
    /// The first position changed since the last word was shown.
    pub changed: u16,
    /// The next change must be at a position below this.
    pub limit: u16,
    /// Entries on the stack of non-zero positions.
    pub count: u16,
    /// Two registers whose meaning each machine gives.
    pub span: u16,
    pub probe: u16,
    /// Words to come that `density::slide` has planned.
    pub run: u16,
    /// Length of the prefix that the prune test has accepted.
    pub vetted: u16,
    /// Length of the prefix known to belong to this shard, or 0.
    pub owned: u16,
    pub shard: Shard,
}

impl Head {
    /// The head for a spec, once it is checked.
    #[inline]
    pub fn new(spec: &Spec) -> Result<Self, Error> {
        spec.validate()?;
        ensure(spec.avoided.is_empty() || spec.lone_avoided().is_some(), Error::Constraint)?;
        let (constraint, size) = match spec.quota {
            Quota::Density(density) => (Restriction::Density, density),
            Quota::Content(_) => (Restriction::Content, 0),
            _ if !spec.avoided.is_empty() => (Restriction::Avoid, 0),
            _ => (Restriction::None, 0),
        };
        let n = spec.word_len() as u16;
        let kind = Kind::of(spec.object, constraint, spec.order);
        let closed = spec.object != Object::Prenecklaces;
        Ok(Self {
            phase: Phase::Start,
            kind,
            object: spec.object,
            order: spec.order,
            constraint,
            up_to: spec.up_to,
            slides: kind == Kind::Density && spec.k == 2 && closed && spec.shard.is_whole(),
            top: (spec.alphabet_len() - 1) as u8,
            tuning: Tuning::Undecided,
            widest: Simd::Avx512,
            simd: Isa::PORTABLE,
            n,
            size: size as u16,
            depth: 0,
            period: 0,
            changed: 0,
            limit: n,
            count: 0,
            span: 0,
            probe: 0,
            run: 0,
            vetted: 0,
            owned: 0,
            shard: spec.shard,
        })
    }

    /// Whether the word and its positions are all the storage this needs.
    pub fn is_basic(&self) -> bool {
        self.kind == Kind::Density || (self.kind == Kind::Unrestricted && self.order == Order::Lex)
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.n.into()
    }

    pub fn bits(&self) -> u32 {
        bits_for(self.top)
    }

    pub fn is_packable(&self) -> bool {
        u32::from(self.n) * self.bits() <= 64
    }

    /// Stops at a word of the given period.
    #[inline(always)]
    pub fn show(&mut self, period: usize) -> Step<()> {
        self.period = period as u16;
        self.phase = Phase::Shown;
        Step::Item(())
    }

    /// Abandons every word that starts with the first `len` symbols.
    #[inline(always)]
    pub fn cut(&mut self, len: usize) {
        self.limit = self.limit.min(len as u16);
        (self.phase, self.run) = (Phase::Cut, 0);
    }

    pub fn finish(&mut self) {
        (self.phase, self.run) = (Phase::Done, 0);
    }

    /// Records a new symbol at `position`, which satisfies any cut.
    #[inline(always)]
    pub fn touch(&mut self, position: usize) {
        self.changed = self.changed.min(position as u16);
        self.limit = self.n;
    }
}

/// A generator with its capacity erased.
pub(crate) struct Machine<'a> {
    pub head: &'a mut Head,
    pub word: &'a mut [u8],
    /// The non-zero positions of the current prefix.
    pub positions: &'a mut [u16],
    /// n bytes and `STACKS` * n cells, or nothing for a basic machine.
    pub spare: &'a mut [u8],
    pub cells: &'a mut [u16],
}

/// The distinct symbols of a content, ascending, and how often each occurs.
#[derive(Clone, Copy)]
pub(crate) struct Content<'a> {
    pub symbols: &'a [u16],
    pub counts: &'a [u16],
}

impl<'a> Content<'a> {
    pub fn iter(self) -> impl Iterator<Item = (u8, usize)> + 'a {
        (self.symbols.iter().zip(self.counts)).map(|(&s, &count)| (s as u8, usize::from(count)))
    }
}

impl<'a> Machine<'a> {
    #[inline(always)]
    pub fn new(head: &'a mut Head, bytes: &'a mut [u8], cells: &'a mut [u16]) -> Self {
        let (word, spare) = bytes.halves(head.len().min(bytes.len()));
        let (positions, cells) = cells.halves(head.len().min(cells.len()));
        Self { head, word, positions, spare, cells }
    }

    /// Copies in what the spec only points to, once the storage is known to fit.
    #[inline]
    pub fn load(&mut self, spec: &Spec) -> Result<(), Error> {
        let n = self.head.len();
        let stacks = self.head.is_basic()
            || (self.spare.len() >= n && self.cells.len() >= n.saturating_mul(STACKS));
        ensure(stacks && self.word.len() == n && self.positions.len() == n, Error::Storage)?;
        self.word.fill(0);
        match (spec.quota, spec.lone_avoided()) {
            (Quota::Content(content), _) => {
                let mut distinct = 0;
                for (symbol, &count) in content.iter().enumerate() {
                    if count > 0 {
                        self.cells.put(distinct, symbol as u16);
                        self.cells.put(n + distinct, count);
                        distinct += 1;
                    }
                }
                self.head.size = distinct as u16;
            }
            // A pattern longer than n occurs just when it has period n and its
            // first n symbols occur. Otherwise nothing is left to avoid.
            (_, Some(pattern)) if pattern.iter().zip(pattern.beyond(n)).all(|(a, b)| a == b) => {
                self.head.size = self.spare.copy_in(pattern.at_most(n)) as u16;
            }
            _ => {}
        }
        Ok(())
    }

    /// Goes back to before the first word.
    pub fn restart(&mut self) {
        let head = &mut *self.head;
        head.phase = Phase::Start;
        (head.limit, head.run) = (head.n, 0);
        (head.depth, head.count, head.changed, head.vetted, head.owned) = (0, 0, 0, 0, 0);
        self.word.fill(0);
    }

    pub fn content(&self) -> Content<'_> {
        let distinct = self.head.size.into();
        Content {
            symbols: self.cells.upto(distinct),
            counts: self.cells.after(self.head.len()).upto(distinct),
        }
    }

    /// The current word, or the prefix that the walk has reached.
    #[inline]
    pub fn prefix(&self) -> &[u8] {
        let head = &*self.head;
        let depth = match (head.kind, head.phase) {
            (_, Phase::Start | Phase::Done) => 0,
            (_, Phase::Cut) => head.limit,
            (Kind::Density, Phase::Shown | Phase::Ready) => head.n,
            (Kind::Density, _) => match usize::from(head.count).checked_sub(1) {
                Some(last) => self.positions.at(last) + 1,
                None => 0,
            },
            _ => head.depth,
        };
        self.word.upto(depth.min(head.limit).into())
    }
}

/// The named arrays in a machine's cells.
pub(crate) struct Stacks<'a> {
    pub content: Content<'a>,
    /// The period at each depth; only descending order needs it.
    pub periods: &'a mut [u16],
    /// For the rule that supplies symbols.
    pub supply: [&'a mut [u16]; 3],
    /// For the rule that rejects prefixes.
    pub filter: [&'a mut [u16]; 3],
}

impl<'a> Stacks<'a> {
    #[inline(always)]
    pub fn split(head: &Head, mut cells: &'a mut [u16]) -> Self {
        let mut next = || {
            let stack;
            let len = head.len().min(cells.len());
            (stack, cells) = core::mem::take(&mut cells).halves(len);
            stack
        };
        let distinct = head.size.into();
        Self {
            content: Content {
                symbols: next().at_most_mut(distinct),
                counts: next().at_most_mut(distinct),
            },
            periods: next(),
            supply: [next(), next(), next()],
            filter: [next(), next(), next()],
        }
    }
}

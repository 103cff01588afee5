//! The papers' recursions as resumable machines.
//!
//! A machine walks a tree of prefixes, and offers two moves. *Run* takes steps until
//! its budget is spent or its [`Sink`] stops it; *cut* abandons a subtree. Pruning,
//! seeking, shards, saved states and blocks are all made of those.
//!
//! | machine | recursion | lists |
//! |---|---|---|
//! | [`walk`] | Gen | whatever the others do not, with a rule for each constraint and symmetry |
//! | [`genfix`] | GenFix | a density or a binary content |
//! | [`descent`] | GenFix, backwards | the same in descending order, mostly a piece of a word at a time |
//! | [`lowering`] | Gen, backwards | no constraint, in descending order |
//! | [`cool`] | COOL | cool-lex order |
//! | [`shortlex`] | Gen, once for each length | shortlex order |

mod binary;
mod binary_bytes;
mod cool;
mod cool_tree;
mod dense;
mod descent;
mod family;
mod genfix;
mod genfix_small;
mod lowering;
mod owned;
mod parts;
mod seek;
mod shape;
mod shard;
mod shortlex;
mod sink;
mod slide;
mod sprint;
mod stepwise;
mod symmetry;
mod view;
mod walk;
mod walks;

pub use binary::BinaryGenerator;
pub use family::Family;
pub(crate) use family::run_any;
pub use owned::OwnedWord;
pub(crate) use seek::{Aim, seek_by};
pub(crate) use shape::{ARRAYS, Avoids, Kind, Needs, QuotaKind, Shape};
pub(crate) use sink::{Erased, FirstWord, Node, Reply, Sink, Verdict, Words};
pub(crate) use slide::{Motion, Slides};
#[cfg(feature = "capi")]
pub(crate) use sprint::{Choice, Course, Found, STEPS_BETWEEN, SmallGenFix, Sprint};
pub use view::Word;
#[cfg(feature = "capi")]
pub(crate) use view::write_positions;
pub(crate) use walks::necklaces as walk_necklaces;

use crate::constraint::{AnyTally, Content, Density, Matcher, Stored, Sum};
use crate::spec::{Object, Order, Quota, Spec};
use crate::support::slots::{Clamped, Slots};
use crate::support::step::{Step, Unlimited};

/// Runs a machine for at most so many steps.
pub(crate) type Run = fn(&mut Machine, &mut Erased, u32) -> Step<()>;

/// Where a machine is in its tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Phase {
    /// At a word that the sink has been given.
    Shown,
    /// Every word that starts with the first `limit` symbols is behind us.
    Leave,
    /// At a node that the sink has not passed.
    Enter,
    /// The same, where the node is a whole word that lies beyond the machine's stack.
    Ready,
    Start,
    Done,
}

impl Phase {
    /// The outcome of a run that ends in this phase.
    #[inline]
    fn step(self) -> Step<()> {
        match self {
            Self::Shown => Step::Item(()),
            Self::Done => Step::Done,
            Self::Leave | Self::Enter | Self::Ready | Self::Start => Step::Pending,
        }
    }
}

/// What every machine tells the layers above.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Place {
    pub phase: Phase,
    /// The period of the word that is shown or ready.
    pub period: u16,
    /// The first position changed since the word before was shown.
    pub changed: u16,
    /// While leaving, the next change must be at a position below this.
    pub limit: u16,
}

/// Each machine's own variables.
#[derive(Clone, Debug)]
enum State {
    GenFix(genfix::State),
    GenFixDescending(descent::State),
    Lowering(lowering::State),
    Walk(walk::State),
    Cool(cool::State),
}

/// All of a machine but its arrays.
#[derive(Clone, Debug)]
#[repr(C)]
pub(crate) struct Head {
    place: Place,
    state: State,
    shape: Shape,
    /// The length of a prefix that is known to be this shard's, or 0.
    owned: u16,
    /// How long the plain walk's words are: n, except in shortlex order.
    length: u16,
}

impl Head {
    /// For a valid spec.
    #[inline(always)]
    pub fn new(spec: &Spec) -> Self {
        let shape = Shape::of(spec);
        let genfix = |density: usize| match spec.order {
            Order::Lex | Order::Shortlex => State::GenFix(genfix::State::new(density)),
            Order::Revlex | Order::Cool => State::GenFixDescending(descent::State::new(density)),
        };
        let state = match (shape.kind, spec.quota) {
            (Kind::Cool, _) => State::Cool(cool::State::default()),
            (Kind::Unrestricted, _) if shape.is_descending() => {
                State::Lowering(lowering::State::default())
            }
            (Kind::Content, _) if IS_TINY => State::Walk(walk::State::default()),
            (Kind::Density | Kind::Content, Quota::Density(density)) => genfix(density),
            (Kind::Content, Quota::Content(&[_, ones])) if spec.object != Object::Permutations => {
                genfix(ones.into())
            }
            _ => State::Walk(walk::State::default()),
        };
        let place = Place { phase: Phase::Start, period: 0, changed: 0, limit: 0 };
        let length = if spec.order == Order::Shortlex { 1 } else { shape.n };
        Self { place, state, shape, owned: 0, length }
    }

    #[inline]
    pub fn shape(&self) -> &Shape {
        &self.shape
    }
}

/// A machine, with the capacity of its storage erased.
///
/// The bytes are the word, and then a spare word. The cells are arrays of n: first
/// the non-zero positions, then stacks, and last a content's symbols and counts. The
/// avoided words and their tables follow them, or for a lone word take the place of
/// those that it does not need. A basic machine has just the word and the positions.
pub(crate) struct Machine<'a> {
    head: &'a mut Head,
    bytes: &'a mut [u8],
    cells: &'a mut [u16],
}

/// Whether the target has room for faster copies of a machine.
const IS_ROOMY: bool = cfg!(necklace_table);

/// Whether it has so little that a family must make do with one machine.
const IS_TINY: bool = usize::BITS < 32;

const CONTENT_ARRAY: usize = ARRAYS - 2;
const LONE_WORD_ARRAY: usize = 3;

/// The first `N` arrays of `n` cells, and the rest.
#[inline(always)]
fn arrays<const N: usize>(
    mut cells: &mut [u16],
    n: usize,
) -> Option<([&mut [u16]; N], &mut [u16])> {
    let mut arrays: [&mut [u16]; N] = core::array::from_fn(|_| Default::default());
    for array in &mut arrays {
        (*array, cells) = cells.split_at_mut_checked(n)?;
    }
    Some((arrays, cells))
}

impl Shape {
    /// Where in the cells the avoided words start.
    #[inline]
    fn avoided_at(&self) -> usize {
        self.len() * if self.avoids == Avoids::LoneWord { LONE_WORD_ARRAY } else { ARRAYS }
    }

    /// The tally, given the two arrays that hold a content.
    #[inline]
    fn tally<'a>(&self, arrays: &'a [u16]) -> AnyTally<'a> {
        match self.quota {
            QuotaKind::Free => AnyTally::Free,
            QuotaKind::Density => AnyTally::Density(Density { nonzero: self.amount as usize }),
            QuotaKind::Content => AnyTally::Content(self.content(arrays)),
            QuotaKind::Sum => AnyTally::Sum(Sum { total: self.amount }),
        }
    }

    #[inline]
    fn content<'a>(&self, arrays: &'a [u16]) -> Content<'a> {
        let distinct = self.amount as usize;
        Content { symbols: arrays.upto(distinct), counts: arrays.after(self.len()).upto(distinct) }
    }
}

impl<'a> Machine<'a> {
    /// The arrays are at least as long as the shape needs.
    #[inline]
    pub fn new(head: &'a mut Head, bytes: &'a mut [u8], cells: &'a mut [u16]) -> Self {
        Self { head, bytes, cells }
    }

    /// Copies in what the spec only points to.
    #[inline(always)]
    pub fn load(&mut self, spec: &Spec) {
        let shape = &mut self.head.shape;
        shape.slider = slide::Slider::of(shape, &self.head.state);
        match spec.quota {
            Quota::Free | Quota::Density(_) | Quota::Sum(_) => {}
            Quota::Content(content) => {
                let mut at = CONTENT_ARRAY * shape.len();
                for (symbol, &count) in content.iter().enumerate().filter(|entry| *entry.1 > 0) {
                    self.cells.put(at, symbol as u16);
                    self.cells.put(at + shape.len(), count);
                    (at, shape.amount) = (at + 1, shape.amount + 1);
                }
            }
        }
        if !spec.avoided.is_empty() {
            shape.avoided_len =
                Stored::write(&{ *spec }, self.cells.after_mut(shape.avoided_at())) as u16;
        }
    }

    #[inline]
    pub fn shape(&self) -> &Shape {
        &self.head.shape
    }

    #[inline]
    pub fn phase(&self) -> Phase {
        self.head.place.phase
    }

    #[inline]
    pub fn tally(&self) -> AnyTally<'_> {
        self.shape().tally(self.cells.beyond(self.shape().len().saturating_mul(CONTENT_ARRAY)))
    }

    /// For a spec with a content.
    #[inline]
    pub fn content(&self) -> Content<'_> {
        self.shape().content(self.cells.after(CONTENT_ARRAY * self.shape().len()))
    }

    /// For a spec with words to avoid.
    pub fn avoided(&self) -> Stored<'_> {
        Stored(self.cells.after(self.shape().avoided_at()).upto(self.shape().avoided_len.into()))
    }

    /// The automaton of the avoided words, if there are any and the machine has run.
    pub fn matcher(&self) -> Option<Matcher<'_>> {
        let State::Walk(walk::State { matcher: Some(extent), .. }) = self.head.state else {
            return None;
        };
        let at = self.shape().avoided_at() + usize::from(self.shape().avoided_len);
        Some(Matcher::view(extent, self.cells.after(at)))
    }

    /// Goes back to before the first word.
    pub fn restart(&mut self) {
        (self.head.place.phase, self.head.place.changed, self.head.owned) = (Phase::Start, 0, 0);
        match &mut self.head.state {
            State::GenFix(state) => state.restart(),
            State::GenFixDescending(_) | State::Lowering(_) | State::Walk(_) | State::Cool(_) => {}
        }
    }

    pub fn finish(&mut self) {
        self.head.place.phase = Phase::Done;
    }

    /// Abandons every word that starts with the first `len` symbols of the current
    /// prefix or word. In cool-lex order it abandons the subtrees that leave everything
    /// from position `len` on as it is, which for 0 is just the current word.
    #[inline]
    pub fn cut(&mut self, len: usize) {
        let (len, place) = (self.prefix().len().min(len) as u16, &mut self.head.place);
        match place.phase {
            Phase::Start | Phase::Done => return,
            Phase::Shown => place.changed = self.head.shape.n,
            Phase::Leave | Phase::Enter | Phase::Ready => {}
        }
        (place.phase, place.limit) = (Phase::Leave, len);
    }

    /// Makes the next word count as a first one, which has changed throughout.
    pub fn forget_last_word(&mut self) {
        self.head.place.changed = 0;
    }

    /// The whole array of the word, whatever part of it is current.
    #[inline]
    pub fn symbols(&self) -> &[u8] {
        self.bytes.upto(self.shape().len())
    }

    /// The word that is shown, or the prefix that is being entered or left.
    #[inline]
    pub fn prefix(&self) -> &[u8] {
        let Head { place, state, shape, .. } = &*self.head;
        let after = |count: u16, array: usize| match usize::from(count).checked_sub(1) {
            Some(last) => self.cells.at(array * shape.len() + last) + 1,
            None => 0,
        };
        let len = match (place.phase, state) {
            (Phase::Start | Phase::Done, _) => 0,
            (Phase::Leave, _) => place.limit,
            (Phase::Shown, _) if shape.up_to => place.period,
            (Phase::Shown | Phase::Ready, _) | (Phase::Enter, State::Cool(_)) => shape.n,
            (Phase::Enter, State::Walk(state)) => state.depth,
            (Phase::Enter, State::GenFix(state)) => after(state.placed, 0),
            (Phase::Enter, State::GenFixDescending(state)) => after(state.placed, 0),
            (Phase::Enter, State::Lowering(state)) => after(state.lowered, 1),
        };
        self.bytes.upto(len.into())
    }

    /// The word that is shown.
    #[inline(always)]
    pub fn word(&self) -> Word<'_> {
        view::current(self.head, self.bytes, self.cells)
    }

    #[inline(always)]
    pub fn into_word(self) -> Word<'a> {
        view::current(self.head, self.bytes, self.cells)
    }

    /// The shown word's non-zero positions, which are written out if they are not kept.
    #[cfg(feature = "capi")]
    pub fn positions(&mut self) -> &[u16] {
        let word = self.word();
        let (kept, len) = (word.positions.map(<[u16]>::len), word.len());
        let count = kept.unwrap_or_else(|| view::write_positions(self.bytes.upto(len), self.cells));
        self.cells.upto(count)
    }

    /// Runs to the next word of this shard. False at the end.
    #[inline(never)]
    pub fn next(&mut self) -> bool {
        self.run(&mut FirstWord, Unlimited) != Step::Done
    }

    /// Runs with the given code.
    #[inline]
    pub fn run_in(&mut self, run: Run, sink: &mut Erased, budget: u32) -> Step<()> {
        match self.shape().shard.is_whole() {
            true => run(self, sink, budget),
            false => shard::run(self, run, sink, budget),
        }
    }

    /// The length of the shown word's prefix under which every word is this shard's. In
    /// cool-lex order it is a suffix.
    pub fn owned_len(&self) -> usize {
        match self.head.owned {
            0 if !self.shape().shard.is_whole() => self.shape().len(),
            owned => owned.into(),
        }
    }
}

//! The shorthand universal cycle U(S) of Sawada and Williams, *A universal cycle
//! for strings with fixed-content*: the Lyndon roots of the necklaces in reverse
//! cool-lex order.
//!
//! That order visits a node before its children, last child first. The reverse
//! cycle takes cool-lex order itself and reverses each root. A necklace costs O(n)
//! amortized and gives about n symbols.

use core::borrow::BorrowMut;

use super::Root;
use crate::blocks::Table;
use crate::error::{Error, ensure};
use crate::generator::{Buffers, Core, Generator, Inline, NoTable, Storage, TableSlot};
use crate::machine::{Erased, Family};
use crate::spec::{Object, Order, Spec, occurrences};
use crate::support::slots::Slots;
use crate::support::step::Step;

/// What a cycle keeps beside its machine, whose spare bytes hold the current root.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Progress {
    root: Root,
    is_reversed: bool,
}

pub(crate) fn necklaces(content: &[u16]) -> Spec<'_> {
    Spec::from_content(Object::Necklaces, content).order(Order::Cool)
}

impl Progress {
    pub fn new(is_reversed: bool) -> Self {
        Self { root: Root::default(), is_reversed }
    }

    pub fn fill(&mut self, core: &mut Core, out: &mut [u8]) -> Result<usize, Error> {
        ensure(!out.is_empty(), Error::Buffer)?;
        let mut filled = self.root.give(spare(core), out);
        while filled < out.len() {
            let len = match core.subtrees(self.is_reversed) {
                Some((mut subtrees, spare)) => {
                    filled += subtrees.fill(out.after_mut(filled));
                    subtrees.fill(spare)
                }
                None => self.next_root(core).unwrap_or(0),
            };
            if len == 0 {
                break;
            }
            self.root = Root { given: 0, len: len as u16 };
            filled += self.root.give(spare(core), out.after_mut(filled));
        }
        Ok(filled)
    }

    /// Puts the next root in the spare bytes, and gives its length.
    fn next_root(&self, core: &mut Core) -> Option<usize> {
        let (run, mut sink) = (Family::COOL.run, Erased::FIRST_WORD);
        let machine = core.machine(run);
        let period = match self.is_reversed {
            true => Step::finish(|budget| run(machine, &mut sink, budget))
                .then(|| machine.word().period())?,
            false => machine.previous_cool()?,
        };
        let (word, spare) = machine.word_and_spare();
        spare.copy_in(word);
        if self.is_reversed {
            spare.upto_mut(period).flip();
        }
        Some(period)
    }
}

fn spare<'a>(core: &'a mut Core) -> &'a [u8] {
    core.machine(Family::COOL.run).word_and_spare().1
}

/// A cycle in which every string with a content appears just once as a window of
/// n - 1 symbols; [`missing_symbol`] gives the last. Its length is the number of
/// [permutations](Object::Permutations) of the content.
///
/// ```
/// use necklace::cycle::UniversalCycle;
///
/// let mut out = [0; 8];
/// let len = UniversalCycle::new::<3>(&[1, 1, 1], false)?.fill(&mut out)?;
/// assert_eq!(out[..len], [0, 1, 2, 0, 2, 1]);
/// # Ok::<(), necklace::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct UniversalCycle<S = (), T = NoTable> {
    necklaces: Generator<S, T>,
    progress: Progress,
}

impl UniversalCycle {
    /// The cycle, or its reverse, with room inside it for contents that sum to at most `N`.
    pub fn new<const N: usize>(
        content: &[u16],
        reverse: bool,
    ) -> Result<UniversalCycle<Inline<N>>, Error> {
        Ok(UniversalCycle {
            necklaces: necklaces(content).generator()?,
            progress: Progress::new(reverse),
        })
    }

    /// The same in the caller's buffers, of 2n bytes and 10n cells.
    pub fn new_in<B, C>(
        content: &[u16],
        reverse: bool,
        bytes: B,
        cells: C,
    ) -> Result<UniversalCycle<Buffers<B, C>>, Error>
    where
        B: BorrowMut<[u8]>,
        C: BorrowMut<[u16]>,
    {
        Ok(UniversalCycle {
            necklaces: necklaces(content).generator_in(bytes, cells)?,
            progress: Progress::new(reverse),
        })
    }
}

impl<S: Storage> UniversalCycle<S> {
    /// Adds the cache that the tuned path needs, which is used only if no symbol
    /// has been taken yet. The symbols stay the same.
    pub fn with_table<T: BorrowMut<Table>>(self, table: T) -> UniversalCycle<S, T> {
        UniversalCycle { necklaces: self.necklaces.with_table(table), progress: self.progress }
    }
}

impl<S: Storage, T: TableSlot> UniversalCycle<S, T> {
    /// Writes the next symbols, and returns how many. Fewer than fit means that the
    /// cycle has ended. The rest of `out` may be overwritten.
    pub fn fill(&mut self, out: &mut [u8]) -> Result<usize, Error> {
        self.progress.fill(&mut self.necklaces.core(), out)
    }

    /// Uses no wider vectors than `widest`. The first fill picks the width, so call
    /// this before it.
    pub fn limit_simd(&mut self, widest: crate::Simd) {
        self.necklaces.core().prefer_simd(widest);
    }
}

/// The symbol that completes a window of n - 1 symbols to a string with `content`.
///
/// ```
/// assert_eq!(necklace::cycle::missing_symbol(&[2, 0], &[1, 1, 1]), Ok(1));
/// ```
pub fn missing_symbol(window: &[u8], content: &[u16]) -> Result<u8, Error> {
    let spec = necklaces(content);
    spec.validate()?;
    ensure(window.len() + 1 == spec.n, Error::WordLength)?;
    ensure(window.iter().all(|&symbol| usize::from(symbol) < spec.k), Error::Symbol)?;
    let mut missing = None;
    for (symbol, &count) in (0..=255).zip(content) {
        let lacking = usize::from(count)
            .checked_sub(occurrences(window, symbol))
            .ok_or(Error::WordContent)?;
        missing = missing.or((lacking > 0).then_some(symbol));
    }
    missing.ok_or(Error::WordContent)
}

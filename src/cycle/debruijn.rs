//! The least de Bruijn sequence: the Lyndon roots of all necklaces, in order, as
//! Fredricksen, Kessler and Maiorana showed.

use core::borrow::BorrowMut;

use super::Root;
pub(crate) use super::window::necklaces;
use super::window::{Anchor, anchor};
use crate::blocks::{self, Table};
use crate::error::{Error, ensure};
use crate::generator::seek::{Aim, seek_by};
use crate::generator::{Buffers, Core, Generator, Inline, NoTable, Storage, TableSlot};
use crate::machine::{Erased, walk_necklaces as run};
use crate::support::arith::add_mod;
use crate::support::slots::{Clamped, Slots};
use crate::support::step::Step;

/// What a sequence keeps beside its generator of necklaces.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub(crate) struct Progress {
    root: Root,
    /// Greatest symbols that come before the next root, after a seek.
    opening: u16,
    /// Zeros written after the last root.
    closed: u16,
    pub is_linear: bool,
    /// Whether a separator is due before any more symbols.
    is_between: bool,
    pub separator: Option<u8>,
}

/// Writes as many as fit of the `left` copies of `symbol`.
fn repeat(symbol: u8, left: u16, out: &mut [u8]) -> u16 {
    let out = out.at_most_mut(left.into());
    out.fill(symbol);
    out.len() as u16
}

/// Advances without linking other families into a firmware.
fn next_necklace(core: &mut Core) -> bool {
    if blocks::AVAILABLE {
        core.next()
    } else {
        Step::finish(|budget| run(core.machine(run), &mut { Erased::FIRST_WORD }, budget))
    }
}

impl Progress {
    pub fn fill(&mut self, core: &mut Core, out: &mut [u8]) -> Result<usize, Error> {
        ensure(!out.is_empty(), Error::Buffer)?;
        let (n, top) = (core.shape().n, core.shape().top);
        let closing = if self.is_linear { n - 1 } else { 0 };
        let opened = repeat(top, self.opening, out);
        self.opening -= opened;
        let (mut filled, mut has_ended) = (usize::from(opened), false);
        while let rest @ [_, ..] = out.after_mut(filled) {
            let in_root = self.root.given < self.root.len;
            if in_root || (has_ended && self.closed < closing) {
                if let (true, Some(separator)) =
                    (core::mem::take(&mut self.is_between), self.separator)
                {
                    filled += rest.copy_in(&[separator]);
                } else if in_root {
                    filled += self.root.give(core.word().symbols(), rest);
                } else {
                    let zeros = repeat(0, closing - self.closed, rest);
                    self.closed += zeros;
                    filled += usize::from(zeros);
                }
                continue;
            }
            if has_ended {
                break;
            }
            if self.separator.is_none()
                && rest.len() > n.into()
                && let Some(mut blocks) = core.blocks()
            {
                filled += blocks.fill_roots(rest);
            }
            // A root that has been given leaves a separator due, just once.
            self.is_between |= self.root.len > 0;
            has_ended = !next_necklace(core);
            self.root =
                Root { given: 0, len: if has_ended { 0 } else { core.word().period() as u16 } };
        }
        Ok(filled)
    }

    pub fn seek(&mut self, core: &mut Core, window: &[u8]) -> Result<(), Error> {
        let (n, top) = (core.shape().len(), core.shape().top);
        necklaces(n, usize::from(top) + 1).admit(window)?;
        *self = Self { is_linear: self.is_linear, separator: self.separator, ..Self::default() };
        let machine = core.machine_for_seeking();
        let given = match anchor(window, top) {
            Anchor::Inside { start, given } => {
                seek_by(
                    machine,
                    run,
                    n,
                    |position| window.at(add_mod(start, position, n)),
                    Aim::Before,
                );
                given
            }
            Anchor::Before { greatest } => {
                seek_by(
                    machine,
                    run,
                    n - greatest,
                    |position| window.at(greatest + position),
                    Aim::Before,
                );
                (self.opening, self.is_between) = (greatest as u16, true);
                return Ok(());
            }
            // The last two roots are (k-2)(k-1)...(k-1) and (k-1).
            Anchor::End { greatest } => {
                let first = top - u8::from(greatest > 1);
                seek_by(
                    machine,
                    run,
                    n,
                    |position| if position == 0 { first } else { top },
                    Aim::Before,
                );
                if greatest > 1 { n + 1 - greatest } else { 0 }
            }
        };
        next_necklace(core);
        self.root = Root { given: given as u16, len: core.word().period() as u16 };
        Ok(())
    }
}

/// The least de Bruijn sequence of order n over the symbols `0..k`, of length k^n.
///
/// ```
/// use necklace::cycle::DeBruijn;
///
/// let mut out = [0; 16];
/// let len = DeBruijn::new::<3>(3, 2)?.fill(&mut out)?;
/// assert_eq!(out[..len], [0, 0, 0, 1, 0, 1, 1, 1]);
/// # Ok::<(), necklace::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DeBruijn<S = (), T = NoTable> {
    necklaces: Generator<S, T>,
    progress: Progress,
}

impl DeBruijn {
    /// A sequence with room inside it for orders up to `N`.
    pub fn new<const N: usize>(n: usize, k: usize) -> Result<DeBruijn<Inline<N>>, Error> {
        Ok(DeBruijn { necklaces: necklaces(n, k).generator()?, progress: Progress::default() })
    }

    /// A sequence in the caller's buffers, of n entries each.
    pub fn new_in<B, C>(
        n: usize,
        k: usize,
        bytes: B,
        cells: C,
    ) -> Result<DeBruijn<Buffers<B, C>>, Error>
    where
        B: BorrowMut<[u8]>,
        C: BorrowMut<[u16]>,
    {
        Ok(DeBruijn {
            necklaces: necklaces(n, k).generator_in(bytes, cells)?,
            progress: Progress::default(),
        })
    }
}

impl<S: Storage> DeBruijn<S> {
    /// Adds the cache that the tuned path needs. The symbols stay the same.
    pub fn with_table<T: BorrowMut<Table>>(self, table: T) -> DeBruijn<S, T> {
        DeBruijn { necklaces: self.necklaces.with_table(table), progress: self.progress }
    }
}

impl<S: Storage, T: TableSlot> DeBruijn<S, T> {
    /// Repeats the first n - 1 symbols at the end, so that no window wraps round.
    #[must_use]
    pub fn linear(mut self) -> Self {
        self.progress.is_linear = true;
        self
    }

    /// Writes the byte `separator` between the Lyndon words that make the sequence.
    #[must_use]
    pub fn separator(mut self, separator: u8) -> Self {
        self.progress.separator = Some(separator);
        self
    }

    /// Writes the next symbols, and returns how many. Fewer than fit means that the
    /// sequence has ended. The rest of `out` may be overwritten.
    pub fn fill(&mut self, out: &mut [u8]) -> Result<usize, Error> {
        self.progress.fill(&mut self.necklaces.core(), out)
    }

    /// Uses no wider vectors than `widest`. The first fill picks the width, so call
    /// this before it.
    pub fn limit_simd(&mut self, widest: crate::Simd) {
        self.necklaces.core().prefer_simd(widest);
    }

    /// Moves to where `window`, of n symbols, starts. To move to a position, get
    /// its window from [`window_at`](super::window_at).
    pub fn seek(&mut self, window: &[u8]) -> Result<(), Error> {
        self.progress.seek(&mut self.necklaces.core(), window)
    }
}

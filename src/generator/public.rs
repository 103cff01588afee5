//! The public generator: owned storage around [`Core`].

use core::borrow::BorrowMut;
use core::iter::FusedIterator;
use core::ops::ControlFlow;

use super::prune::{Positions, Prefixes, Test};
use super::storage::sealed::Arrays;
use super::storage::{Buffers, Inline, NoTable, Storage, TableSlot};
use super::{Code, Core, Head};
use crate::blocks::Table;
use crate::error::{Error, ensure};
use crate::machine::{Family, Needs, OwnedWord, Reply, Word, run_any};
use crate::simd::Simd;
use crate::spec::Spec;
use crate::support::step::{Step, Unlimited};
use crate::text::{Filled, Text};

/// A resumable listing, made by [`Spec::generator`]. All its operations can be
/// mixed, and a clone is a snapshot.
///
/// ```
/// use necklace::{Object, Spec};
///
/// let mut words = Spec::new(Object::Necklaces, 6, 2).density(3).generator::<6>()?;
/// assert_eq!(*words.next_word().unwrap(), [0, 0, 0, 1, 1, 1]);
///
/// let mut packed = [0; 8];
/// let count = words.fill_packed(&mut packed)?;
/// assert_eq!(packed[..count], [0b001011, 0b001101, 0b010101]);
/// # Ok::<(), necklace::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Generator<S, T = NoTable> {
    head: Head,
    storage: S,
    table: T,
}

impl Spec<'_> {
    /// A generator with room inside it for words of length at most `N`.
    pub fn generator<const N: usize>(&self) -> Result<Generator<Inline<N>>, Error> {
        Generator::new(self, Inline::EMPTY)
    }

    /// A generator in the caller's buffers, of at least [`buffer_lens`](Self::buffer_lens).
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let spec = Spec::new(Object::Lyndon, 1000, 2);
    /// let (bytes, cells) = spec.buffer_lens()?;
    /// let mut words = spec.generator_in(vec![0; bytes], vec![0; cells])?;
    /// assert!(words.next_word().unwrap().positions().eq([999]));
    /// # Ok::<(), necklace::Error>(())
    /// ```
    pub fn generator_in<B, C>(&self, bytes: B, cells: C) -> Result<Generator<Buffers<B, C>>, Error>
    where
        B: BorrowMut<[u8]>,
        C: BorrowMut<[u16]>,
    {
        Generator::new(self, Buffers(bytes, cells))
    }

    /// The lengths of the two buffers for [`generator_in`](Self::generator_in):
    /// n and n for necklaces, Lyndon words and prenecklaces in lexicographic order,
    /// unrestricted or with a density, and at most 2n and 10n for anything else
    /// but a set of avoided words, or one with a quota or for bracelets. Those need more cells
    /// for their automaton, in proportion to the set and to k and n.
    pub fn buffer_lens(&self) -> Result<(usize, usize), Error> {
        let Needs { bytes, cells } = Head::new(self)?.shape().wants(self);
        Ok((bytes, cells))
    }
}

impl<S: Storage> Generator<S> {
    fn new(spec: &Spec, mut storage: S) -> Result<Self, Error> {
        let (mut head, (bytes, cells)) = (Head::new(spec)?, storage.arrays());
        let needs = head.shape().needs(spec);
        ensure(bytes.len() >= needs.bytes && cells.len() >= needs.cells, Error::Storage)?;
        Core::new(&mut head, bytes, cells, None).load(spec);
        Ok(Self { head, storage, table: NoTable })
    }

    /// Adds the cache that the tuned path needs. The words stay the same.
    ///
    /// ```
    /// use necklace::{Object, Spec, Table};
    ///
    /// let spec = Spec::new(Object::Necklaces, 24, 2).density(12);
    /// let mut words = spec.generator::<24>()?.with_table(Box::new(Table::new()));
    /// let mut packed = vec![0; 200_000];
    /// assert_eq!(words.fill_packed(&mut packed)?, 112_720);
    /// # Ok::<(), necklace::Error>(())
    /// ```
    pub fn with_table<T: BorrowMut<Table>>(self, table: T) -> Generator<S, T> {
        self.with_slot(table)
    }

    pub(super) fn with_slot<T: TableSlot>(mut self, table: T) -> Generator<S, T> {
        self.head.tuning.forget();
        Generator { head: self.head, storage: self.storage, table }
    }
}

impl<S: Storage, T: TableSlot> Generator<S, T> {
    #[inline(always)]
    pub(crate) fn core(&mut self) -> Core<'_> {
        let (bytes, cells) = self.storage.arrays();
        Core::new(&mut self.head, bytes, cells, self.table.table())
    }

    /// Advances to the next word.
    #[inline]
    pub fn next_word(&mut self) -> Option<Word<'_>> {
        self.advance().then(|| self.core().into_word())
    }

    /// As `Core::next`, but only a word that is ready or a slide away is inlined.
    #[inline(always)]
    fn advance(&mut self) -> bool {
        #[inline(never)]
        fn slowly<S: Storage, T: TableSlot>(generator: &mut Generator<S, T>) -> bool {
            generator.core().next()
        }
        self.table.table().is_some_and(|table| table.pop(&self.head.tuning))
            || self.core().slide()
            || slowly(self)
    }

    /// Advances by at most `budget` steps. A step takes constant time for
    /// necklaces, Lyndon words and prenecklaces in lexicographic order,
    /// unrestricted or with a density; `docs/embedded.md` gives the other bounds.
    /// Steps never use the table.
    pub fn step(&mut self, budget: u32) -> Step<Word<'_>> {
        let mut core = self.core();
        core.step(budget).map(|()| core.into_word())
    }

    /// As [`step`](Self::step), but links in only the code of `family`.
    pub fn step_in(&mut self, family: &Family, budget: u32) -> Result<Step<Word<'_>>, Error> {
        let run = self.core().whole_code_of(family)?;
        Ok(self.core().step_in(run, budget, |word| word))
    }

    /// Advances to the next word whose every prefix `keep` accepts.
    ///
    /// Each prefix that `keep` sees is one symbol longer than one that it has
    /// accepted, with no other of that length in between, so it may hold state by
    /// depth. Refusing a prefix cuts its whole subtree. In cool-lex order, where
    /// subtrees do not share prefixes, it drops just the one word. If `keep` panics,
    /// the generator's place is lost until it [seeks](Self::seek) or is restored.
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let mut words = Spec::new(Object::Necklaces, 6, 2).density(3).generator::<6>()?;
    /// let word = words.next_word_pruned(|prefix| !prefix.ends_with(&[1, 1]));
    /// assert_eq!(*word.unwrap(), [0, 1, 0, 1, 0, 1]);
    /// # Ok::<(), necklace::Error>(())
    /// ```
    #[inline]
    pub fn next_word_pruned(&mut self, keep: impl FnMut(&[u8]) -> bool) -> Option<Word<'_>> {
        let mut core = self.core();
        (core.prune(Code::Any, Unlimited, Prefixes(keep), |_| Reply::Stop) != Step::Done)
            .then(|| core.into_word())
    }

    /// As [`next_word_pruned`](Self::next_word_pruned), within a budget, which also
    /// limits the calls of `keep`.
    pub fn step_pruned(&mut self, budget: u32, keep: impl FnMut(&[u8]) -> bool) -> Step<Word<'_>> {
        let mut core = self.core();
        core.prune(Code::Any, budget, Prefixes(keep), |_| Reply::Stop).map(|()| core.into_word())
    }

    /// As [`step_pruned`](Self::step_pruned), with the test of
    /// [`visit_by_positions`](Self::visit_by_positions).
    pub fn step_by_positions(
        &mut self,
        budget: u32,
        keep: impl FnMut(&[u16], &[u8]) -> bool,
    ) -> Result<Step<Word<'_>>, Error> {
        let mut core = self.core();
        core.expect_density()?;
        Ok(core
            .prune(Code::Any, budget, Positions(keep), |_| Reply::Stop)
            .map(|()| core.into_word()))
    }

    /// Calls `visit` on each word until it breaks. A later call carries on.
    #[inline]
    pub fn visit<B>(&mut self, visit: impl FnMut(Word<'_>) -> ControlFlow<B>) -> ControlFlow<B> {
        let mut flow = ControlFlow::Continue(());
        self.core().visit(until_break(visit, &mut flow));
        flow
    }

    /// As [`visit`](Self::visit), for the words that
    /// [`next_word_pruned`](Self::next_word_pruned) gives. This is the fastest way to backtrack.
    /// A panic in either closure loses the generator's place.
    #[inline]
    pub fn visit_pruned<B>(
        &mut self,
        keep: impl FnMut(&[u8]) -> bool,
        visit: impl FnMut(Word<'_>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        self.visit_tested(Prefixes(keep), visit)
    }

    /// As [`visit_pruned`](Self::visit_pruned) for a spec with a density, but `keep` is
    /// called only for the prefixes that end in a non-zero symbol, as a test in GenFix is.
    /// It is given their non-zero positions, and then their symbols.
    ///
    /// ```
    /// use core::ops::ControlFlow;
    /// use necklace::{Object, Spec};
    ///
    /// // Rhythms of three beats in eight, with no two adjacent.
    /// let mut words = Spec::new(Object::Necklaces, 8, 2).density(3).generator::<8>()?;
    /// let is_spaced = |beats: &[u16], _: &[u8]| !matches!(beats, [.., a, b] if a + 1 == *b);
    /// let first = words.visit_by_positions(is_spaced, |word| ControlFlow::Break(word.to_vec()))?;
    /// assert_eq!(first, ControlFlow::Break(vec![0, 0, 0, 1, 0, 1, 0, 1]));
    /// # Ok::<(), necklace::Error>(())
    /// ```
    #[inline]
    pub fn visit_by_positions<B>(
        &mut self,
        keep: impl FnMut(&[u16], &[u8]) -> bool,
        visit: impl FnMut(Word<'_>) -> ControlFlow<B>,
    ) -> Result<ControlFlow<B>, Error> {
        self.core().expect_density()?;
        Ok(self.visit_tested(Positions(keep), visit))
    }

    #[inline(always)]
    fn visit_tested<B>(
        &mut self,
        test: impl Test,
        visit: impl FnMut(Word<'_>) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let mut flow = ControlFlow::Continue(());
        self.core().prune(Code::Any, Unlimited, test, until_break(visit, &mut flow));
        flow
    }

    /// Writes words as integers, of ceil(log2 k) bits a symbol (at least 1) with
    /// the first symbol most significant, and returns how many. Fewer than fit
    /// means that the list has ended. The rest of `out` may be overwritten.
    pub fn fill_packed(&mut self, out: &mut [u64]) -> Result<usize, Error> {
        self.core().fill_packed(out)
    }

    /// As [`fill_packed`](Self::fill_packed), with each word's [`period`](Word::period)
    /// at the same index of `periods`. The shorter slice says how many fit.
    ///
    /// ```
    /// use necklace::{Object, Spec};
    ///
    /// let mut words = Spec::new(Object::Necklaces, 4, 2).density(2).generator::<4>()?;
    /// let (mut packed, mut periods) = ([0; 2], [0; 2]);
    /// words.fill_packed_with_periods(&mut packed, &mut periods)?;
    /// assert_eq!((packed, periods), ([0b0011, 0b0101], [4, 2]));
    /// # Ok::<(), necklace::Error>(())
    /// ```
    pub fn fill_packed_with_periods(
        &mut self,
        out: &mut [u64],
        periods: &mut [u8],
    ) -> Result<usize, Error> {
        self.core().fill_packed_with_periods(out, periods)
    }

    /// Writes words back to back, a byte a symbol, and returns how many. Fewer
    /// than fit means that the list has ended. The rest of `out` may be overwritten.
    pub fn fill_bytes(&mut self, out: &mut [u8]) -> Result<usize, Error> {
        self.core().fill_bytes(out)
    }

    /// Writes at most `max_words` whole lines. No words means that the list has
    /// ended, unless none were asked for. The rest of `out` may be overwritten.
    pub fn fill_text(
        &mut self,
        out: &mut [u8],
        text: &Text,
        max_words: usize,
    ) -> Result<Filled, Error> {
        self.core().fill_text(out, text, max_words)
    }

    /// Moves, forward or back, so that the next word is the first that does not
    /// come before `target`, which may be a prefix. In cool-lex order the target
    /// must be a word of the list, and in shortlex order its length counts first.
    pub fn seek(&mut self, target: &[u8]) -> Result<(), Error> {
        self.core().seek(run_any, target)
    }

    /// Writes the generator's place in a form that any machine and any later
    /// release can restore, and returns its length: at most [`saved_len`](crate::saved_len).
    pub fn save(&mut self, out: &mut [u8]) -> Result<usize, Error> {
        self.core().save(out)
    }

    /// Moves to a place that was saved from the same spec. On an error the
    /// generator stays where it was.
    pub fn restore(&mut self, saved: &[u8]) -> Result<(), Error> {
        self.core().restore(run_any, saved)
    }

    /// Uses no wider vectors than `widest`. The default is the widest the CPU has.
    pub fn limit_simd(&mut self, widest: Simd) {
        self.core().limit_simd(widest);
    }
}

/// A machine's view of a visitor, whose break is put in `flow`.
#[inline(always)]
fn until_break<B>(
    mut visit: impl FnMut(Word<'_>) -> ControlFlow<B>,
    flow: &mut ControlFlow<B>,
) -> impl FnMut(&Word) -> Reply {
    move |word| match visit(*word) {
        ControlFlow::Continue(()) => Reply::Next,
        stop => {
            *flow = stop;
            Reply::Stop
        }
    }
}

impl<const N: usize, T: TableSlot> Iterator for Generator<Inline<N>, T> {
    type Item = OwnedWord<N>;

    // Left as a call, or with two places that copy, it would copy each word twice.
    #[inline(always)]
    fn next(&mut self) -> Option<OwnedWord<N>> {
        self.advance().then_some(())?;
        let (padded, len) = match self.table.table() {
            Some(table) if self.head.tuning.is_active() => {
                (table.queue.current_padded(), self.head.shape().len())
            }
            _ => {
                let len = self.core().into_word().len();
                (&*self.storage.arrays().0, len)
            }
        };
        Some(OwnedWord::new(padded, len))
    }
}

impl<const N: usize, T: TableSlot> FusedIterator for Generator<Inline<N>, T> {}

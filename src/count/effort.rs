//! What a count, rank, unrank or sample will take, before it is begun.

use super::formulas::Formula;
use super::method::{Counting, Ranking, Sampling};
use super::urn::Urn;
use super::walks::{Plan, Purpose};
use crate::error::Error;
use crate::spec::{Avoided, Order, Spec};
use crate::support::arith::{bits_for, totient};

/// The steps that an addition takes apart from its digits.
const OVERHEAD: u64 = 14;
/// A multiplication and a division by small numbers, in additions.
const RESCALING: u64 = 8;

/// A call that takes scratch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(u8)]
pub enum Task {
    /// Counting the list.
    Count = 0,
    /// Ranking one word.
    Rank = 1,
    /// Finding the word at one index.
    Unrank = 2,
    /// Drawing one word.
    Sample = 3,
}

/// The scratch that a [`Task`] needs, and estimates of its memory and time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Effort {
    /// The length of `numbers`.
    pub numbers: usize,
    /// The length of `cells`.
    pub cells: usize,
    /// About how much memory they come to hold, if the numbers are big integers.
    pub bytes: u64,
    /// About how long it takes with big integers, in steps of roughly a nanosecond on a
    /// desktop. It is meant to be right within a factor of ten.
    pub steps: u64,
}

#[derive(Clone, Copy, Default)]
struct Needs {
    numbers: u64,
    cells: u64,
    additions: u64,
}

impl Needs {
    fn additions(additions: u64) -> Self {
        Self { additions, ..Self::default() }
    }

    /// One after the other, in the same scratch.
    fn then(self, other: Self, times: u64) -> Self {
        Self {
            numbers: self.numbers.max(other.numbers),
            cells: self.cells.max(other.cells),
            additions: self.additions.saturating_add(other.additions.saturating_mul(times)),
        }
    }
}

/// How many symbols are outside the largest group.
fn minority(urn: Urn, n: usize) -> u64 {
    (n - urn.groups(1).map(|group| group.count).max().unwrap_or(0)) as u64
}

impl Spec<'_> {
    /// What [`count_in`](Self::count_in), [`rank_in`](Self::rank_in),
    /// [`unrank_in`](Self::unrank_in) or [`sample_in`](Self::sample_in) takes. It is quick to
    /// tell, so a caller can choose between unranking and generating, or refuse a long job.
    ///
    /// Fails as that call would for a list that it does not take, and with
    /// [`Error::TooLarge`] if the scratch could not be addressed.
    pub fn effort(&self, task: Task) -> Result<Effort, Error> {
        let (needs, limbs) = match task {
            Task::Count => (self.needs_to_count()?, self.limbs()),
            Task::Rank => (self.needs_to_rank(Purpose::Rank)?, self.limbs()),
            Task::Unrank => (self.needs_to_rank(Purpose::Unrank)?, self.limbs()),
            Task::Sample => match self.sampling()? {
                Sampling::Shuffle(_) | Sampling::Urn(_) => (Needs::additions(3 * self.n as u64), 0),
                Sampling::Walks(plan) => (Needs::default().then(plan.into(), 4), self.limbs()),
                Sampling::Unranking => {
                    (self.order(Order::Lex).needs_to_rank(Purpose::Unrank)?, self.limbs())
                }
            },
        };
        let len = |len: u64| isize::try_from(len).map(|len| len as usize).or(Err(Error::TooLarge));
        Ok(Effort {
            numbers: len(needs.numbers)?,
            cells: len(needs.cells)?,
            bytes: needs.numbers.saturating_mul(32 + 8 * limbs).saturating_add(2 * needs.cells),
            steps: needs.additions.saturating_mul(OVERHEAD + limbs),
        })
    }

    /// The 64-bit digits of a number on the way: half those of the number of strings.
    fn limbs(&self) -> u64 {
        let (n, symbol) = (self.word_len() as u64, bits_for((self.alphabet_len() - 1) as u8));
        let unordered = Spec { k: self.alphabet_len(), avoided: Avoided::NOTHING, ..*self };
        let sparse = Urn::of(&unordered).map_or(u64::MAX, |urn| {
            let choices = |width: usize| u64::from(usize::BITS - (width - 1).leading_zeros());
            let symbols = urn.groups(1).map(|group| group.count as u64 * choices(group.width));
            let minority = minority(urn, self.n);
            let place = n.checked_div(minority).and_then(u64::checked_ilog2).unwrap_or(0);
            symbols.sum::<u64>() + minority * u64::from(place + 1 + symbol)
        });
        sparse.min(n * u64::from(symbol)) / 128
    }

    fn needs_to_count(&self) -> Result<Needs, Error> {
        let (n, formula) = match self.counting()? {
            Counting::Walks(plan) => return Ok(plan.into()),
            Counting::Formula(formula) => (self.n as u64, formula),
        };
        Ok(match formula {
            Formula::Burnside(urn) | Formula::Multinomial(urn) => {
                Needs::additions(RESCALING * (1 + minority(urn, self.n)))
            }
            Formula::Avoiding(pattern) => {
                let numbers = n.min(pattern.len() as u64);
                Needs { numbers, cells: 0, additions: 2 * n * numbers }
            }
            Formula::BinaryPrenecklaces { ones } => {
                Needs::additions(RESCALING * ones.min(self.n - ones) as u64)
            }
            Formula::LyndonUpTo | Formula::Chords => Needs::additions(2 * RESCALING * n),
            Formula::Unlabeled => Needs::additions(RESCALING),
            // Its time goes on the orders of the multipliers, which are small numbers.
            Formula::Charms => {
                let units = totient(self.n) as u64;
                let steps = 16 * units * units;
                Needs::additions(steps.checked_div(OVERHEAD + self.limbs()).unwrap_or(steps))
            }
        })
    }

    fn needs_to_rank(&self, purpose: Purpose) -> Result<Needs, Error> {
        let ranking = self.ranking(purpose)?;
        let (n, symbol) = (self.n as u64, u64::from(bits_for((self.k - 1) as u8)));
        let doublings = u64::from(u64::BITS - n.leading_zeros());
        let by_blocks = |[columns, rows]: [usize; 2], extra: u64| {
            let numbers = columns as u64 * rows as u64;
            // A block with several endings costs a multiplication.
            let additions = numbers * n * symbol.min(4) / 4 + extra;
            Needs { numbers, cells: 0, additions }
        };
        let (one, counts) = match ranking {
            Ranking::Blocks(strings) => (by_blocks(strings.shape(), 0), doublings),
            Ranking::Roots(strings) if self.order == Order::Shortlex => {
                (by_blocks(strings.shape(), 0), doublings)
            }
            Ranking::Roots(strings) => (by_blocks(strings.roots().shape(), 2 * n * n), doublings),
            Ranking::Permutations(_) => {
                (Needs { numbers: 0, cells: self.k as u64, additions: RESCALING * n }, symbol)
            }
            Ranking::Walks(plan) => (plan.into(), 2 * doublings),
        };
        Ok(self.needs_to_count()?.then(one, if purpose == Purpose::Rank { 1 } else { counts }))
    }
}

impl From<Plan<'_>> for Needs {
    fn from(plan: Plan) -> Self {
        Self { numbers: plan.numbers(), cells: plan.cells(), additions: plan.additions() }
    }
}

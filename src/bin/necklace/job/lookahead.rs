//! The way out of a long search for the next word: a prune test that is exact, but slow.
//!
//! Either the search or the test may be far the quicker, so they take turns that grow. What each
//! gets past stays behind for the other.

use std::time::{Duration, Instant};

use necklace::{Effort, Spec, Step, Word};

use crate::request::Words;

/// Steps between looks at the clock.
pub const STEPS: u32 = 256;
const TESTED_STEPS: u32 = 4;
/// The first use of the test keeps a list from its fills for a while, so it must be well deserved.
const FIRST_PATIENCE: Duration = Duration::from_millis(5);
const LEAST_PATIENCE: Duration = Duration::from_micros(50);
/// A test cannot be interrupted, and holds its scratch until the list ends.
const LONGEST_TEST: Duration = Duration::from_secs(1);
const MOST_SCRATCH: u64 = 1 << 28;
/// After so many words that needed no test, the dead subtrees are taken to be behind.
const CALM: u32 = 1 << 18;

pub struct Lookahead<'a> {
    spec: Spec<'a>,
    /// `None` if the list has no test, or none that is quick enough.
    effort: Option<Effort>,
    numbers: Vec<u64>,
    cells: Vec<u16>,
    /// The last prefix that was found to extend, as all of its own do.
    live: Vec<u8>,
    /// The time that the search for this word has taken, without the test and with it.
    searched: Duration,
    tested: Duration,
    /// How long the search may run before the test has a turn.
    patience: Duration,
    words_until_calm: u32,
}

impl<'a> Lookahead<'a> {
    pub fn new(spec: Spec<'a>) -> Self {
        let time = |effort: &Effort| Duration::from_nanos(effort.steps);
        let effort = spec.effort_to_extend().ok().filter(|effort| {
            effort.numbers > 0 && effort.bytes <= MOST_SCRATCH && time(effort) <= LONGEST_TEST
        });
        Self {
            spec,
            effort,
            numbers: vec![],
            cells: vec![],
            live: vec![],
            searched: Duration::ZERO,
            tested: Duration::ZERO,
            patience: effort.as_ref().map_or(Duration::ZERO, time),
            words_until_calm: 0,
        }
    }

    /// Whether a fill, which has no test, is unlikely to be stuck.
    pub fn is_calm(&self) -> bool {
        self.words_until_calm == 0
    }

    /// A short step, with the test if it is time for that.
    pub fn step<'w>(&mut self, words: &'w mut Words) -> Step<Word<'w>> {
        let Some(effort) = self.effort else { return words.step(STEPS) };
        let started = Instant::now();
        let least = if self.is_calm() { FIRST_PATIENCE } else { LEAST_PATIENCE };
        let patience = self.patience.max(least);
        if self.searched < patience {
            let step = words.step(STEPS);
            if matches!(step, Step::Pending) {
                self.searched += started.elapsed();
            } else {
                (self.searched, self.tested) = Default::default();
                self.words_until_calm = self.words_until_calm.saturating_sub(1);
            }
            return step;
        }
        if self.numbers.is_empty() {
            (self.numbers, self.cells) = (vec![0; effort.numbers], vec![0; effort.cells]);
        }
        let step = words.step_pruned(TESTED_STEPS, |prefix| self.can_extend(prefix));
        self.tested += started.elapsed();
        if !matches!(step, Step::Pending) {
            self.patience = std::mem::take(&mut self.tested) / 4;
            (self.searched, self.words_until_calm) = (Duration::ZERO, CALM);
        } else if self.tested > 2 * patience {
            self.patience = 2 * patience;
        }
        step
    }

    fn can_extend(&mut self, prefix: &[u8]) -> bool {
        if self.live.starts_with(prefix) {
            return true;
        }
        let can = self.spec.can_extend_in(prefix, &mut self.numbers, &mut self.cells) != Ok(false);
        if can {
            prefix.clone_into(&mut self.live);
        }
        can
    }
}

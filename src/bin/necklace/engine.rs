//! The library's counting and random access, with scratch, in numbers of any size.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use necklace::{Effort, Error, Spec, Task};

use crate::big::Big;
use crate::wait::{Wait, may_take};

const MOST_SCRATCH: u64 = 1 << 30;

/// Does one task for one list, as often as is wanted.
pub struct Engine<'a> {
    spec: Spec<'a>,
    effort: Effort,
    /// What to say if a call is long.
    pub message: Arc<str>,
    cells: Vec<u16>,
    /// Several times quicker, until it overflows.
    narrow: Option<Vec<u128>>,
    wide: Vec<Big>,
}

impl<'a> Engine<'a> {
    /// Allocates no scratch yet. The error says why the list has to be generated instead.
    pub fn new(spec: Spec<'a>, task: Task) -> Result<Self> {
        let (doing, advice) = match task {
            Task::Count => ("counting", "A shorter word or fewer constraints would be quicker"),
            Task::Rank => ("ranking", "`list --from` goes to a word at once, without its index"),
            Task::Unrank => ("unranking", "`list --from` jumps to a prefix at once"),
            _ => ("sampling", "A shorter word or fewer constraints would be quicker"),
        };
        let effort = match spec.effort(task) {
            Err(Error::NoFormula | Error::NoRanking | Error::NoSampling) => {
                bail!("there is no fast way of {doing} this list")
            }
            outcome => outcome?,
        };
        ensure!(
            effort.bytes <= MOST_SCRATCH,
            "{doing} this list would take {} MB, and the limit is {} MB",
            effort.bytes >> 20,
            MOST_SCRATCH >> 20
        );
        let time = may_take(Some(effort.steps as f64 / 1e9));
        let message = format!("{doing} {time}. {advice}").into();
        Ok(Self { spec, effort, message, cells: vec![], narrow: Some(vec![]), wide: vec![] })
    }

    /// About how long a call takes.
    pub fn time(&self) -> Duration {
        Duration::from_nanos(self.effort.steps)
    }

    /// Makes a call in 128 bits if they will do. Both forms of it are given `shared`.
    fn call<S, R>(
        &mut self,
        mut shared: S,
        narrow: impl FnOnce(&Spec, &mut S, &mut [u128], &mut [u16]) -> Result<R, Error>,
        wide: impl FnOnce(&Spec, &mut S, &mut [Big], &mut [u16]) -> Result<R, Error>,
    ) -> Result<R, Error> {
        let _wait = Wait::new(Arc::clone(&self.message));
        self.cells.resize(self.effort.cells, 0);
        if let Some(numbers) = &mut self.narrow {
            numbers.resize(self.effort.numbers, 0);
            match narrow(&self.spec, &mut shared, numbers, &mut self.cells) {
                Err(Error::Overflow) => self.narrow = None,
                outcome => return outcome,
            }
        }
        self.wide.resize(self.effort.numbers, Big::default());
        wide(&self.spec, &mut shared, &mut self.wide, &mut self.cells)
    }

    pub fn count(&mut self) -> Result<Big, Error> {
        self.call(
            (),
            |spec, (), numbers, cells| spec.count_in(numbers, cells).map(|count| Big(count.into())),
            |spec, (), numbers, cells| spec.count_in(numbers, cells),
        )
    }

    pub fn rank(&mut self, word: &[u8]) -> Result<Big, Error> {
        self.call(
            (),
            |spec, (), numbers, cells| spec.rank_in(word, numbers, cells).map(|at| Big(at.into())),
            |spec, (), numbers, cells| spec.rank_in(word, numbers, cells),
        )
    }

    pub fn unrank(&mut self, index: &Big) -> Result<Vec<u8>, Error> {
        let mut word = vec![0; self.spec.word_len()];
        let narrow = u128::try_from(&index.0).or(Err(Error::Overflow));
        let len = self.call(
            &mut word,
            |spec, word, numbers, cells| spec.unrank_in(&narrow?, word, numbers, cells),
            |spec, word, numbers, cells| spec.unrank_in(index, word, numbers, cells),
        )?;
        word.truncate(len);
        Ok(word)
    }

    /// Writes a word to the front of `word`, and gives its length.
    pub fn sample(&mut self, word: &mut [u8], random: impl FnMut() -> u32) -> Result<usize, Error> {
        self.call(
            (word, random),
            |spec, (word, random), numbers, cells| spec.sample_in(word, random, numbers, cells),
            |spec, (word, random), numbers, cells| spec.sample_in(word, random, numbers, cells),
        )
    }
}

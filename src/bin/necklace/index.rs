//! From an index to its word and back, by generating or by the engine, whichever is quicker.
//!
//! The engine's cost is known, but a word may take a nanosecond or a second to generate.
//! So generating is tried, for a small part of the engine's time.

use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, bail};
use necklace::{Error, Step, Task};

use crate::big::Big;
use crate::engine::Engine;
use crate::job::lookahead::Lookahead;
use crate::job::pace::Pace;
use crate::request::{OrderArg, Request, Words};
use crate::size::Size;
use crate::wait::{self, MOMENT, Wait};

/// About what it costs to start a list again and get up to speed.
const SET_UP: Duration = Duration::from_micros(200);

fn past_the_end(index: &Big, count: &Big) -> anyhow::Error {
    anyhow!(
        "index {} is past the end: the list has {} words, indexed from 0",
        index.brief(),
        count.brief()
    )
}

/// Takes a generator to an index. Its steps give the number of words still to pass over, or
/// `None` once the word at the index is next.
pub struct Finder<'a> {
    request: &'a Request<'a>,
    engine: Result<Engine<'a>>,
    size: Size<'a>,
    pace: Pace<'a>,
    /// The time spent generating, and the words that it passed.
    spent: Duration,
    passed: u64,
}

impl<'a> Finder<'a> {
    pub fn new(request: &'a Request) -> Self {
        Self {
            request,
            engine: Engine::new(request.spec(), Task::Unrank),
            size: Size::new(request),
            pace: Pace::new(request),
            spent: Duration::ZERO,
            passed: 0,
        }
    }

    fn check(&mut self, index: &Big, time: Duration) -> Result<()> {
        match self.size.within(time)? {
            Some(count) if index >= count => Err(past_the_end(index, count)),
            _ => Ok(()),
        }
    }

    fn unrank(&mut self, words: &mut Words, index: &Big) -> Result<Option<u64>> {
        self.check(index, Duration::MAX)?;
        let engine = self.engine.as_mut().map_err(|obstacle| {
            anyhow!("{obstacle}, and the index is too far to reach by generating")
        })?;
        words.seek(&engine.unrank(index)?)?;
        Ok(None)
    }

    /// The seconds that `left` more words would take at the rate so far.
    fn forecast(&self, left: u64) -> f64 {
        self.spent.as_secs_f64() * (left as f64 + 1.0) / self.passed.max(1) as f64
    }

    /// The first step.
    pub fn aim(&mut self, words: &mut Words, index: &Big) -> Result<Option<u64>> {
        // No list gives much more than a word a nanosecond.
        let may_be_quicker = |&index: &u64| match &self.engine {
            Ok(engine) => SET_UP + Duration::from_nanos(index) < engine.time(),
            Err(_) => true,
        };
        let Some(left) = index.to_u64().filter(may_be_quicker) else {
            return self.unrank(words, index);
        };
        *words = self.request.words()?;
        (self.pace, self.spent, self.passed) = (Pace::new(self.request), Duration::ZERO, 0);
        Ok(Some(left))
    }

    /// A later step, which is short unless it unranks. With 0 `left`, it sees that a word follows.
    pub fn skip(&mut self, words: &mut Words, index: &Big, left: u64) -> Result<Option<u64>> {
        if let Ok(time) = self.engine.as_ref().map(Engine::time)
            && self.spent > wait::trial(time)
            && (self.forecast(left) > time.as_secs_f64() || self.spent > time)
        {
            return self.unrank(words, index);
        }
        self.check(index, self.spent)?;
        let started = Instant::now();
        let _wait = Wait::since(started - self.spent, self.explain(left));
        let before = (left == 0).then(|| words.clone());
        let taken = self.pace.pass(words, left.max(1))?;
        self.spent += started.elapsed();
        self.passed += taken.count as u64;
        if let Some(before) = before.filter(|_| taken.count > 0) {
            *words = before;
            return Ok(None);
        }
        let left = left - taken.count as u64;
        if taken.is_ended {
            bail!(past_the_end(index, &index.to_u64().unwrap_or(0).saturating_sub(left).into()));
        }
        Ok(Some(left))
    }

    /// All the steps.
    pub fn seek(&mut self, words: &mut Words, index: &Big) -> Result<()> {
        let mut to_skip = self.aim(words, index)?;
        while let Some(left) = to_skip {
            to_skip = self.skip(words, index, left)?;
        }
        Ok(())
    }

    pub fn explain(&self, left: u64) -> String {
        let seconds = self.forecast(left);
        match &self.engine {
            Ok(engine) if engine.time().as_secs_f64() < seconds => engine.message.to_string(),
            _ => format!(
                "generating the list up to that index {}. `list --from` jumps to a prefix at once",
                wait::may_take((self.passed > 0).then_some(seconds))
            ),
        }
    }
}

/// Gives words their indices. Those that come in order and close together take one pass.
pub struct Ranker<'a> {
    request: &'a Request<'a>,
    engine: Option<Engine<'a>>,
    walker: Words,
    lookahead: Lookahead<'a>,
    /// The index of the walker's next word.
    next: Big,
}

impl<'a> Ranker<'a> {
    pub fn new(request: &'a Request) -> Result<Self> {
        let engine = Engine::new(request.spec(), Task::Rank).ok();
        let (walker, lookahead) = (request.words()?, Lookahead::new(request.spec()));
        Ok(Self { request, engine, walker, lookahead, next: Big::default() })
    }

    /// Generates up to `word` and says so, unless that takes more than `time`.
    fn walk(&mut self, word: &[u8], time: Option<Duration>) -> Result<bool> {
        let order = self.request.args.order;
        let is_beyond = |found: &[u8]| match order {
            OrderArg::Lex => word < found,
            OrderArg::Revlex => word > found,
            OrderArg::Shortlex => (word.len(), word) < (found.len(), found),
            OrderArg::Cool => false,
        };
        let due = time.map(|time| Instant::now() + time);
        loop {
            let step = match due {
                Some(_) => self.lookahead.step(&mut self.walker),
                None => self.walker.next_word().map_or(Step::Done, Step::Item),
            };
            match step {
                Step::Item(found) if *found == *word => return Ok(true),
                Step::Item(found) if !is_beyond(&found) => self.next.0 += 1_u8,
                Step::Pending => {}
                _ if time.is_some_and(|time| time < SET_UP) => return Ok(false),
                _ => (self.walker, self.next) = (self.request.words()?, Big::default()),
            }
            if due.is_some_and(|due| Instant::now() > due) {
                return Ok(false);
            }
        }
    }

    /// The index of a word that is in the list.
    pub fn rank(&mut self, word: &[u8]) -> Result<Big> {
        let (started, first) = (Instant::now(), self.next.to_f64());
        let _wait = self.engine.as_ref().map(|engine| Wait::new(engine.message.clone()));
        let trial = self.engine.as_ref().map_or(MOMENT, |engine| wait::trial(engine.time()));
        if !self.walk(word, Some(trial))? {
            if let Some(engine) = &mut self.engine {
                self.next = engine.rank(word)?;
                self.walker.seek(word)?;
                self.walker.next_word().ok_or(Error::NoWord)?;
            } else {
                let rate = (self.next.to_f64() - first) / started.elapsed().as_secs_f64();
                let size = Size::new(self.request).estimate().filter(|_| rate > 0.0);
                let message = format!(
                    "this list has to be generated up to the word, and all of it {}. \
                    `list --from` goes to a word at once, without its index",
                    wait::may_take(size.map(|size| size / rate))
                );
                let _wait = Wait::since(started, message);
                self.walk(word, None)?;
            }
        }
        let index = self.next.clone();
        self.next.0 += 1_u8;
        Ok(index)
    }
}

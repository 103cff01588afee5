//! Keeping a stretch of a list short, however rare its words are.
//!
//! A fill is quickest, but returns only when it has its words. Steps can be put down at
//! any time. So a list is stepped until its words come so fast that a fill would gain
//! something, and is stepped again as soon as a fill drags.

use std::time::{Duration, Instant};

use anyhow::Result;
use necklace::{Step, Word};

use super::lookahead::Lookahead;
use crate::request::{Request, Words};

const STRETCH_TIME: Duration = Duration::from_millis(10);
/// With fewer words than this in a stretch, finding them is nearly all the work.
const DENSE: usize = 2048;
const LARGEST_BATCH: usize = 1 << 17;

/// What a stretch did.
pub struct Taken {
    pub count: usize,
    pub is_ended: bool,
}

pub struct Pace<'a> {
    request: &'a Request<'a>,
    lookahead: Lookahead<'a>,
    /// The words to ask a fill for, or `None` to step.
    batch: Option<usize>,
}

impl<'a> Pace<'a> {
    pub fn new(request: &'a Request) -> Self {
        Self { request, lookahead: Lookahead::new(request.spec()), batch: None }
    }

    pub fn is_stepping(&self) -> bool {
        self.batch.is_none()
    }

    /// Steps to at most `most` words. `take` says whether it has room for another.
    pub fn step(
        &mut self,
        words: &mut Words,
        most: u64,
        mut take: impl FnMut(Word) -> Result<bool>,
    ) -> Result<Taken> {
        let (due, mut count) = (Instant::now() + STRETCH_TIME, 0);
        while (count as u64) < most && Instant::now() < due {
            match self.lookahead.step(words) {
                Step::Done => return Ok(Taken { count, is_ended: true }),
                Step::Pending => {}
                Step::Item(word) => {
                    count += 1;
                    if !take(word)? || count == DENSE {
                        self.batch = self.lookahead.is_calm().then_some(count);
                        break;
                    }
                }
            }
        }
        Ok(Taken { count, is_ended: false })
    }

    /// Passes over at most `most` words, which is not 0.
    pub fn pass(&mut self, words: &mut Words, most: u64) -> Result<Taken> {
        if self.is_stepping() {
            return self.step(words, most, |_| Ok(true));
        }
        let request = self.request;
        self.fill(most, |wanted| Ok(request.skip(words, wanted as u64) as usize))
    }

    /// Has `fill` take at most `most` words, which is not 0, and say how many there were.
    pub fn fill(&mut self, most: u64, fill: impl FnOnce(usize) -> Result<usize>) -> Result<Taken> {
        let (started, batch) = (Instant::now(), self.batch.unwrap_or(1));
        let count = fill(most.min(batch as u64) as usize)?;
        self.batch = match started.elapsed() {
            // A step will tell whether the list has ended.
            _ if count == 0 => None,
            time if time < STRETCH_TIME => Some(LARGEST_BATCH.min(2 * batch)),
            time if time < 5 * STRETCH_TIME => Some(batch),
            _ => None,
        };
        Ok(Taken { count, is_ended: false })
    }
}

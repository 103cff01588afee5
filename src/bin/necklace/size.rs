//! How many words a list has, as far as that can be told in the time there is.

use std::time::{Duration, Instant};

use anyhow::Result;
use necklace::{Object, Spec, Task};

use crate::big::Big;
use crate::engine::Engine;
use crate::job::pace::Pace;
use crate::request::Request;
use crate::wait::{MOMENT, Wait};

/// A count that is made when it is first affordable.
struct Lazy<'a> {
    engine: Option<Engine<'a>>,
    count: Option<Big>,
}

impl<'a> Lazy<'a> {
    fn new(spec: Spec<'a>) -> Self {
        Self { engine: Engine::new(spec.shard(0, 1), Task::Count).ok(), count: None }
    }

    fn within(&mut self, time: Duration) -> Result<Option<&Big>> {
        if let Some(mut engine) = self.engine.take_if(|engine| engine.time() <= time) {
            self.count = Some(engine.count()?);
        }
        Ok(self.count.as_ref())
    }
}

pub struct Size<'a> {
    request: &'a Request<'a>,
    /// Of all the shards together.
    whole: Lazy<'a>,
    /// Of the necklaces with the same constraints.
    necklaces: Lazy<'a>,
}

impl<'a> Size<'a> {
    pub fn new(request: &'a Request) -> Self {
        let necklaces = Lazy::new(request.spec_of(Object::Necklaces));
        Self { request, whole: Lazy::new(request.spec()), necklaces }
    }

    /// The number of words, if it is known or takes no more than `time` to find.
    pub fn within(&mut self, time: Duration) -> Result<Option<&Big>> {
        if self.request.shard.count > 1 { Ok(None) } else { self.whole.within(time) }
    }

    /// Whether that much time shows that there is no word.
    pub fn is_empty(&mut self, time: Duration) -> Result<bool> {
        Ok(self.whole.within(time)?.is_some_and(|count| count.to_u64() == Some(0)))
    }

    /// What a dear count has to say, if there is one to make.
    pub fn explain(&self) -> Option<String> {
        let engine = self.whole.engine.as_ref().filter(|_| self.request.shard.count == 1);
        engine.map(|engine| engine.message.to_string())
    }

    /// A number of words that all the shards together reach, and do not far exceed.
    fn floor(&mut self) -> Option<Big> {
        if let Some(count) = self.whole.within(MOMENT).ok()? {
            return Some(count.clone());
        }
        let n = self.request.spec().word_len();
        let necklaces_each = match self.request.object {
            Object::Prenecklaces => 1,
            Object::Charms => units(n),
            _ => return None,
        };
        Some(Big(&self.necklaces.within(MOMENT).ok()??.0 / necklaces_each))
    }

    /// About how many words there are, if that is quick to tell.
    pub fn estimate(&mut self) -> Option<f64> {
        self.floor().map(|count| count.to_f64() / f64::from(self.request.shard.count))
    }

    /// The first `most` words.
    pub fn first(&mut self, most: usize) -> Result<Vec<Vec<u8>>> {
        let _wait = Wait::new("these words are slow to find, and there is no telling how slow");
        let (mut words, mut held, started) = (self.request.words()?, vec![], Instant::now());
        let mut pace = Pace::new(self.request);
        while held.len() < most {
            let taken = pace.step(&mut words, (most - held.len()) as u64, |word| {
                held.push(word.to_vec());
                Ok(true)
            })?;
            let all = self.within(started.elapsed())?.and_then(Big::to_u64);
            if taken.is_ended || all == Some(held.len() as u64) {
                break;
            }
        }
        Ok(held)
    }

    /// All the words, or if they are more than `most`, how many.
    pub fn hold(&mut self, most: usize) -> Result<Result<Vec<Vec<u8>>, String>> {
        if let Some(floor) = self.floor().filter(|floor| floor.0 > most.into()) {
            let bound = if self.whole.count.is_some() { "" } else { "at least " };
            return Ok(Err(format!("{bound}{}", floor.brief())));
        }
        let words = self.first(most + 1)?;
        Ok(if words.len() > most { Err(format!("more than {most}")) } else { Ok(words) })
    }
}

/// Euler's totient.
fn units(n: usize) -> usize {
    let (mut units, mut rest) = (n, n);
    for prime in 2..=n {
        if rest % prime == 0 {
            units -= units / prime;
        }
        while rest % prime == 0 {
            rest /= prime;
        }
    }
    units
}

//! Counts, ranks and samples, in 128 bits where they will do.

use necklace::{Error, Spec, Task};
use num_bigint::BigUint;
use pyo3::prelude::*;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::failure::{self, unknown};
use crate::number::{Big, Number, Small, calculate};
use crate::request::Request;
use crate::watch::Watch;

fn scratch<T: Number>(spec: &Spec, task: Task) -> Result<(Vec<T>, Vec<u16>), Error> {
    spec.effort(task).map(|effort| (T::zeros(effort.numbers), vec![0; effort.cells]))
}

#[pyfunction]
pub fn effort(request: Request, task: &str) -> failure::Result<Option<(u64, u64)>> {
    let task = match task {
        "count" => Task::Count,
        "rank" => Task::Rank,
        "unrank" => Task::Unrank,
        "sample" => Task::Sample,
        other => return Err(unknown("the task", other, "count, rank, unrank or sample")),
    };
    request.with_spec(|spec| Ok(spec.effort(task).ok().map(|effort| (effort.steps, effort.bytes))))
}

#[pyfunction]
pub fn count(py: Python, request: Request) -> failure::Result<BigUint> {
    fn count<T: Number>(spec: &Spec) -> Result<BigUint, Error> {
        let (mut numbers, mut cells) = scratch::<T>(spec, Task::Count)?;
        spec.count_in(&mut numbers, &mut cells).map(T::into_big)
    }
    request.with_spec(|spec| calculate(py, || count::<Small>(spec), || count::<Big>(spec)))
}

#[pyfunction]
pub fn rank(py: Python, request: Request, word: &[u8]) -> failure::Result<BigUint> {
    fn rank<T: Number>(spec: &Spec, word: &[u8]) -> Result<BigUint, Error> {
        let (mut numbers, mut cells) = scratch::<T>(spec, Task::Rank)?;
        spec.rank_in(word, &mut numbers, &mut cells).map(T::into_big)
    }
    request
        .with_spec(|spec| calculate(py, || rank::<Small>(spec, word), || rank::<Big>(spec, word)))
}

#[pyfunction]
pub fn unrank(py: Python, request: Request, index: BigUint) -> failure::Result<Vec<u8>> {
    fn unrank<T: Number>(spec: &Spec, index: &BigUint) -> Result<Vec<u8>, Error> {
        let (index, mut word) = (T::from_big(index)?, vec![0; spec.word_len()]);
        let (mut numbers, mut cells) = scratch::<T>(spec, Task::Unrank)?;
        let len = spec.unrank_in(&index, &mut word, &mut numbers, &mut cells)?;
        word.truncate(len);
        Ok(word)
    }
    request.with_spec(|spec| {
        calculate(py, || unrank::<Small>(spec, &index), || unrank::<Big>(spec, &index))
    })
}

/// Draws a word. `is_seeded` asks for the one that the command draws, in every release.
fn draw<T: Number>(
    spec: &Spec,
    random: &mut ChaCha8Rng,
    is_seeded: bool,
) -> Result<Vec<u8>, Error> {
    let mut word = vec![0; spec.word_len()];
    if is_seeded {
        match spec.sample(&mut word, || random.next_u32()) {
            Err(Error::NoSampling) => {}
            outcome => return outcome.map(|()| word),
        }
    }
    let (mut numbers, mut cells) = scratch::<T>(spec, Task::Sample)?;
    let len = spec.sample_in(&mut word, || random.next_u32(), &mut numbers, &mut cells)?;
    word.truncate(len);
    Ok(word)
}

#[pyfunction]
pub fn sample(
    py: Python,
    request: Request,
    count: usize,
    seed: u64,
    is_seeded: bool,
) -> failure::Result<Vec<Vec<u8>>> {
    /// The outer error is the interruption of draws that need no arithmetic.
    fn sample<T: Number>(
        spec: &Spec,
        count: usize,
        seed: u64,
        is_seeded: bool,
    ) -> Result<PyResult<Vec<Vec<u8>>>, Error> {
        let (mut random, mut watch) = (ChaCha8Rng::seed_from_u64(seed), Watch::new());
        let mut words = vec![];
        while words.len() < count {
            if let Err(interruption) = watch.check() {
                return Ok(Err(interruption));
            }
            words.push(draw::<T>(spec, &mut random, is_seeded)?);
        }
        Ok(Ok(words))
    }
    request.with_spec(|spec| {
        let small = || sample::<Small>(spec, count, seed, is_seeded);
        Ok(calculate(py, small, || sample::<Big>(spec, count, seed, is_seeded))??)
    })
}

//! A list as Python describes it.

use std::time::Instant;

use necklace::{Buffers, Error, Generator, Object, Order, Spec, Step};
use pyo3::prelude::*;

use crate::failure::{Result, unknown};
use crate::watch::{BUDGET, Watch};

/// The attributes of a `necklace._request.Request`.
#[derive(FromPyObject)]
pub struct Request {
    family: String,
    n: usize,
    k: usize,
    density: Option<usize>,
    content: Option<Vec<u16>>,
    sum: Option<u32>,
    avoid: Vec<Vec<u8>>,
    order: String,
    up_to: bool,
    shard: (u32, u32),
}

impl Request {
    fn object(&self) -> Result<Object> {
        Ok(match &*self.family {
            "necklaces" => Object::Necklaces,
            "lyndon" => Object::Lyndon,
            "prenecklaces" => Object::Prenecklaces,
            "bracelets" => Object::Bracelets,
            "lyndon_bracelets" => Object::LyndonBracelets,
            "permutations" => Object::Permutations,
            "unlabeled" => Object::Unlabeled,
            "unlabeled_lyndon" => Object::UnlabeledLyndon,
            "charms" => Object::Charms,
            "chords" => Object::Chords,
            other => return Err(unknown("the family", other, "that of a list")),
        })
    }

    fn order(&self) -> Result<Order> {
        Ok(match &*self.order {
            "lex" => Order::Lex,
            "revlex" => Order::Revlex,
            "cool" => Order::Cool,
            "shortlex" => Order::Shortlex,
            other => return Err(unknown("order", other, "'lex', 'revlex', 'cool' or 'shortlex'")),
        })
    }

    /// Lends the spec, which is valid, to `work`.
    pub fn with_spec<R>(&self, work: impl FnOnce(&Spec) -> Result<R>) -> Result<R> {
        let avoided: Vec<_> = self.avoid.iter().map(Vec::as_slice).collect();
        let mut spec = Spec::new(self.object()?, self.n, self.k)
            .order(self.order()?)
            .avoid_all(&avoided)
            .shard(self.shard.0, self.shard.1);
        if let Some(density) = self.density {
            spec = spec.density(density);
        }
        if let Some(content) = &self.content {
            spec = spec.content(content);
        }
        if let Some(sum) = self.sum {
            spec = spec.sum(sum);
        }
        if self.up_to {
            spec = spec.up_to();
        }
        spec.validate()?;
        work(&spec)
    }

    /// A generator with no table, for steps.
    fn generator(&self) -> Result<Generator<Buffers<Vec<u8>, Vec<u16>>>> {
        self.with_spec(|spec| {
            let (bytes, cells) = spec.buffer_lens()?;
            Ok(spec.generator_in(vec![0; bytes], vec![0; cells])?)
        })
    }
}

#[pyfunction]
pub fn dimensions(request: Request) -> Result<(usize, usize)> {
    request.with_spec(|spec| Ok((spec.word_len(), spec.alphabet_len())))
}

#[pyfunction]
pub fn check_packable(request: Request) -> Result<()> {
    Ok(request.generator()?.packed().map(drop)?)
}

#[pyfunction]
pub fn count_within(py: Python, request: Request, most: u64, seconds: f64) -> Result<Option<u64>> {
    let (mut words, mut count) = (request.generator()?, 0);
    let (began, mut watch) = (Instant::now(), Watch::new());
    py.detach(|| {
        while count < most {
            match words.step(BUDGET) {
                Step::Item(_) => count += 1,
                Step::Pending => {}
                Step::Done => break,
            }
            if watch.check()? && began.elapsed().as_secs_f64() > seconds {
                return Ok(None);
            }
        }
        Ok(Some(count))
    })
}

#[pyfunction]
pub fn contains(py: Python, request: Request, word: &[u8]) -> Result<bool> {
    // With every other prefix cut, the generator can find only this word. Cool-lex order
    // has no prefixes to cut, and its first word after a seek decides.
    let is_cool = request.order()? == Order::Cool;
    let on_the_way = |prefix: &[u8]| is_cool || word.starts_with(prefix);
    let (mut words, mut watch) = (request.generator()?, Watch::new());
    py.detach(|| {
        match words.seek(word) {
            Err(Error::WordLength | Error::WordContent | Error::NotNecklace) => return Ok(false),
            outcome => outcome?,
        }
        loop {
            match words.step_pruned(BUDGET, on_the_way) {
                Step::Item(found) => return Ok(*found == *word),
                Step::Done => return Ok(false),
                Step::Pending => watch.check()?,
            };
        }
    })
}

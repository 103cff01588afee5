//! `sample`: words at random.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;
use std::iter::repeat_with;
use std::sync::Arc;

use anyhow::{Result, anyhow, bail};
use clap::Args;
use necklace::{Error, Object, Spec, Task};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::engine::Engine;
use crate::output::rows::{Format, Rows};
use crate::report::No;
use crate::request::{Request, SpecArgs};
use crate::size::Size;
use crate::wait::{Wait, promptly};

#[derive(Args)]
pub struct Sample {
    #[command(flatten)]
    pub spec: SpecArgs,
    /// Repeat the run that has this seed
    #[arg(long, value_name = "S")]
    pub seed: Option<u64>,
    /// How many words to draw, each independently
    #[arg(long, value_name = "M", default_value_t = 1)]
    pub limit: u64,
    /// How to write the words
    #[arg(long, default_value = "text")]
    pub format: Format,
}

/// The longest list that is sampled by holding it, in words and in symbols.
const MOST_HELD: (usize, usize) = (1_000_000, 1 << 26);

enum Method<'a> {
    /// The library's first sampler, which seeds depend on.
    Stable,
    Engine(Engine<'a>),
    Held(Vec<Vec<u8>>),
}

impl<'a> Method<'a> {
    fn quickest(request: &'a Request) -> Result<Self> {
        let obstacle = match Engine::new(request.spec(), Task::Sample) {
            Ok(engine) => return Ok(Self::Engine(engine)),
            Err(obstacle) => obstacle,
        };
        let most = MOST_HELD.0.min(MOST_HELD.1 / request.spec().word_len());
        Size::new(request).hold(most)?.map(Self::Held).map_err(|size| {
            anyhow!(
                "{obstacle}, so sampling has to hold it all; it has {size} words, and the limit is {most}"
            )
        })
    }

    /// Writes a word to the front of `word`, and gives its length.
    fn draw(
        &mut self,
        spec: &Spec,
        word: &mut [u8],
        random: &mut ChaCha8Rng,
    ) -> Result<usize, Error> {
        match self {
            Self::Stable => spec.sample(word, || random.next_u32()).map(|()| word.len()),
            Self::Engine(engine) => engine.sample(word, || random.next_u32()),
            Self::Held(words) if words.is_empty() => Err(Error::Empty),
            Self::Held(words) => {
                let mask = words.len().next_power_of_two() - 1;
                let mut draws = repeat_with(|| words.get(random.next_u32() as usize & mask));
                let drawn = draws.find_map(|drawn| drawn).ok_or(Error::Random)?;
                word[..drawn.len()].copy_from_slice(drawn);
                Ok(drawn.len())
            }
        }
    }
}

pub fn sample(args: &Sample, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    args.format.ensure_fits_stdout()?;
    let mut rows = Rows::new(&request, args.format)?;
    let mut random =
        ChaCha8Rng::seed_from_u64(args.seed.unwrap_or_else(|| RandomState::new().hash_one(())));
    let (spec, mut word) = (request.spec(), vec![0; request.spec().word_len()]);
    let mut method = if args.seed.is_some() { Method::Stable } else { Method::quickest(&request)? };
    let slow: Arc<str> = "a seed keeps its words from release to release, which for a sparse \
        bracelet may take some seconds each. Without --seed it is quick"
        .into();
    // Their period is not that of a bare word.
    let mut prenecklaces =
        (request.object == Object::Prenecklaces).then(|| request.words()).transpose()?;
    (0..args.limit).try_for_each(|number| {
        promptly(out, |out| {
            let wait = matches!(method, Method::Stable).then(|| Wait::new(Arc::clone(&slow)));
            let mut drawn = method.draw(&spec, &mut word, &mut random);
            drop(wait);
            if drawn == Err(Error::NoSampling) {
                method = Method::quickest(&request)?;
                drawn = method.draw(&spec, &mut word, &mut random);
            }
            let len = match drawn {
                Err(Error::Empty) => {
                    bail!(No("the list is empty, so there is nothing to sample".to_owned()))
                }
                outcome => outcome?,
            };
            if let Some(words) = &mut prenecklaces {
                words.seek(&word)?;
                rows.push(words.next_word().ok_or(Error::NoWord)?, number + 1)?;
            } else {
                rows.push_bare(&word[..len], number + 1)?;
            }
            rows.flush_to(out)
        })
    })
}

//! `sample`: words at random.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;

use anyhow::{Result, bail};
use clap::Args;
use necklace::Error;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::output::rows::{Format, Rows};
use crate::report::No;
use crate::request::{Request, SpecArgs};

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

pub fn sample(args: &Sample, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    args.format.ensure_fits_stdout()?;
    let mut rows = Rows::new(&request, args.format)?;
    let mut random =
        ChaCha8Rng::seed_from_u64(args.seed.unwrap_or_else(|| RandomState::new().hash_one(())));
    let mut word = vec![0; request.spec().word_len()];
    for number in 0..args.limit {
        match request.spec().sample(&mut word, || random.next_u32()) {
            Err(Error::Empty) => {
                bail!(No("the list is empty, so there is nothing to sample".to_owned()))
            }
            outcome => outcome?,
        }
        rows.push_bare(&word, number + 1)?;
        rows.flush_to(out)?;
    }
    Ok(())
}

//! `unrank`: the word at an index.

use std::io::Write;

use anyhow::Result;
use clap::Args;
use necklace::Error;

use crate::index::seek;
use crate::input::lines;
use crate::output::rows::{Format, Rows};
use crate::request::{Request, SpecArgs};

#[derive(Args)]
pub struct Unrank {
    #[command(flatten)]
    pub spec: SpecArgs,
    /// The indices, from 0 [default: a line each from standard input]
    #[arg(value_name = "INDEX", allow_negative_numbers = true)]
    pub indices: Vec<String>,
    /// How to write the words
    #[arg(long, default_value = "text")]
    pub format: Format,
}

pub fn unrank(args: &Unrank, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    let mut rows = Rows::new(&request, args.format)?;
    let (mut words, mut number) = (request.words()?, 0);
    lines::each(&args.indices, out, |index, out| {
        seek(&request, &mut words, &index.parse()?)?;
        number += 1;
        rows.push(words.next_word().ok_or(Error::Index)?, number)?;
        rows.flush_to(out)
    })
}

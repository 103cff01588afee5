//! `unrank`: the word at an index.

use std::io::Write;

use anyhow::Result;
use clap::Args;
use necklace::Error;

use crate::index::Finder;
use crate::input::notation::is_digits;
use crate::input::source::Source;
use crate::output::rows::{Format, Rows};
use crate::request::{Request, SpecArgs};
use crate::wait::promptly;

#[derive(Args)]
#[command(mut_arg("words", |indices| {
    let help = "The indices, from 0, or - for standard input [default: -]";
    indices.value_name("INDEX").help(help).allow_negative_numbers(true)
}))]
pub struct Unrank {
    #[command(flatten)]
    pub spec: SpecArgs,
    #[command(flatten)]
    pub source: Source,
    /// How to write the words
    #[arg(long, default_value = "text")]
    pub format: Format,
}

pub fn unrank(args: &Unrank, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    args.format.ensure_fits_stdout()?;
    let mut rows = Rows::new(&request, args.format)?;
    let (mut words, mut finder, mut number) = (request.words()?, Finder::new(&request), 0);
    args.source.each(is_digits, out, |index, out| {
        promptly(out, |out| {
            finder.seek(&mut words, &index.text.parse()?)?;
            number += 1;
            rows.push(words.next_word().ok_or(Error::Index)?, number)?;
            rows.flush_to(out)
        })
    })
}

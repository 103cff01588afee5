//! `compositions`: the ways to split a multi-index.

use std::io::Write;

use anyhow::{Context, Result, bail};
use clap::Args;
use necklace::composition;

use crate::big::Big;
use crate::input::notation::joined;
use crate::input::number::Numbers;
use crate::output::rows::RowFormat;

/// The most numbers in one composition.
const LARGEST_COMPOSITION: usize = 1 << 20;

#[derive(Args)]
pub struct Compositions {
    /// The number of parts
    #[arg(long, value_name = "N")]
    pub parts: usize,
    /// The multi-index, such as 1,0,1
    #[arg(value_name = "I1,I2,...", required = true)]
    pub index: Vec<Numbers>,
    /// How to write the compositions
    #[arg(long, default_value = "text")]
    pub format: RowFormat,
    /// Write only how many there are
    #[arg(long, conflicts_with = "format")]
    pub count: bool,
}

pub fn compositions(args: &Compositions, out: &mut dyn Write) -> Result<()> {
    let index: Vec<_> = args.index.iter().flat_map(|numbers| numbers.0.clone()).collect();
    let len = index.len().checked_mul(args.parts).filter(|&len| len <= LARGEST_COMPOSITION);
    let len = len
        .with_context(|| format!("parts times components may be at most {LARGEST_COMPOSITION}"))?;
    if args.parts == 0 {
        bail!("there must be at least one part");
    }
    if args.count {
        return Ok(writeln!(out, "{}", composition::count::<Big>(&index, args.parts)?)?);
    }
    let mut parts = vec![0; len];
    composition::first(&index, &mut parts)?;
    loop {
        let each = parts.chunks(index.len());
        match args.format {
            RowFormat::Text => {
                writeln!(out, "{}", joined(each.map(|part| joined(part, ",")), " "))?
            }
            RowFormat::R => {
                writeln!(out, "[( {} )]", joined(each.map(|part| joined(part, " ")), " )( "))?
            }
        }
        if !composition::next(&mut parts, index.len())? {
            return Ok(());
        }
    }
}

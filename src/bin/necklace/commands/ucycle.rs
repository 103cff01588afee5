//! `ucycle`: the shorthand universal cycle of a content.

use std::io::Write;

use anyhow::{Result, anyhow};
use clap::Args;
use necklace::cycle::{self, UniversalCycle};
use necklace::{Error, Object, Spec};

use crate::big::Big;
use crate::input::notation::excerpt;
use crate::input::number::Numbers;
use crate::input::symbols::Symbols;
use crate::output::line::Line;
use crate::report::No;

#[derive(Args)]
pub struct Ucycle {
    /// How often each symbol occurs, such as 2,2,2
    #[arg(long, value_name = "COUNTS", allow_hyphen_values = true)]
    pub content: Numbers,
    #[command(flatten)]
    pub symbols: Symbols,
    /// Write the cycle backwards, as the paper's program does
    #[arg(long)]
    pub reverse: bool,
    /// Write exactly M symbols
    #[arg(long, value_name = "M")]
    pub limit: Option<u64>,
    /// Instead complete WINDOW, which is one symbol short, to a string with the content
    #[arg(long, value_name = "WINDOW", conflicts_with_all = ["reverse", "limit"])]
    pub complete: Option<String>,
}

pub fn ucycle(args: &Ucycle, out: &mut dyn Write) -> Result<()> {
    let content = args.content.narrow(Error::Length)?;
    let alphabet = args.symbols.alphabet(Some(content.len()))?;
    let strings = Spec::from_content(Object::Permutations, &content);
    let (bytes, cells) = strings.buffer_lens()?;
    if let Some(text) = &args.complete {
        let mut word = alphabet.parse(text)?;
        word.push(cycle::missing_symbol(&word, &content).map_err(|error| {
            match error {
                Error::WordContent => No(format!(
                    "{} is not a window of the cycle: it has too many of a symbol",
                    excerpt(text)
                ))
                .into(),
                _ => anyhow!(
                    "a window has {} symbols, and this has {}",
                    strings.word_len() - 1,
                    word.len()
                ),
            }
        })?);
        return Ok(writeln!(out, "{}", alphabet.spell(&word))?);
    }
    let line = Line::new(&alphabet, args.limit, &strings.count_as(&mut [])?, &Big::default())?;
    let mut cycle = UniversalCycle::new_in(&content, args.reverse, vec![0; bytes], vec![0; cells])?
        .with_table(Box::default());
    cycle.limit_simd(crate::simd::widest()?);
    line.drain(|buffer| cycle.fill(buffer), out)
}

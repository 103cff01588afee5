//! Commands on words that have no alphabet: `canon`, `orbit` and `factor`.

use std::io::Write;

use anyhow::{Result, bail, ensure};
use clap::{Args, ValueEnum};
use necklace::word::{self, Symmetry};
use necklace::{Error, MAX_LENGTH};

use crate::input::free_word::FreeWord;
use crate::input::lines;
use crate::input::notation::excerpt;
use crate::output::rows::{RowFormat, r_row};
use crate::report::No;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Under {
    /// Rotations
    Rotation,
    /// Rotations and reversals
    Reflection,
    /// Rotations and DNA reverse complements
    Revcomp,
}

#[derive(Args)]
pub struct FreeWords {
    /// The words [default: a line each from standard input]
    #[arg(value_name = "WORD")]
    pub words: Vec<String>,
    /// Take every character as a symbol, even spaces, commas and brackets
    #[arg(long)]
    pub literal: bool,
}

#[derive(Args)]
pub struct Canon {
    /// Which words count as the same
    #[arg(long, default_value = "rotation")]
    pub under: Under,
    #[command(flatten)]
    pub input: FreeWords,
}

#[derive(Args)]
pub struct Orbit {
    #[command(flatten)]
    pub class: Canon,
    /// How to write the words
    #[arg(long, default_value = "text")]
    pub format: RowFormat,
    /// Write only how many there are
    #[arg(long, conflicts_with = "format")]
    pub count: bool,
}

#[derive(Args)]
pub struct Factor {
    /// Instead split a Lyndon word in two, before its longest proper Lyndon suffix
    #[arg(long)]
    pub standard: bool,
    #[command(flatten)]
    pub input: FreeWords,
}

fn each(
    args: &FreeWords,
    out: &mut dyn Write,
    answer: impl Fn(FreeWord, &mut dyn Write) -> Result<()>,
) -> Result<()> {
    lines::each(&args.words, out, |text, out| answer(FreeWord::parse(text, args.literal)?, out))
}

fn complement(symbol: u64) -> u64 {
    u8::try_from(symbol).map_or(symbol, |base| word::dna_complement(base).into())
}

fn symmetry(under: Under, word: &FreeWord) -> Result<Symmetry<u64>> {
    Ok(match under {
        Under::Rotation => Symmetry::Rotation,
        Under::Reflection => Symmetry::Reflection,
        Under::Revcomp => {
            let symbols = || word.symbols.iter().copied();
            if let Some(other) =
                symbols().find(|&symbol| word.is_numeric || complement(symbol) == symbol)
            {
                bail!(
                    "'{}' has no complement: DNA has the letters A, C, G and T",
                    word.spell([other], "")
                );
            }
            let is_lower = |symbol: u64| symbol >= u64::from(b'a');
            ensure!(
                symbols().all(is_lower) || !symbols().any(is_lower),
                "the word mixes upper and lower case, which would change its order"
            );
            Symmetry::ReverseComplement(complement)
        }
    })
}

pub fn canon(args: &Canon, out: &mut dyn Write) -> Result<()> {
    each(&args.input, out, |mut word, out| {
        let symmetry = symmetry(args.under, &word)?;
        word::canonicalize(&mut word.symbols, symmetry);
        Ok(writeln!(out, "{}", word.spell(word.symbols.iter().copied(), word.gap(" ")))?)
    })
}

pub fn orbit(args: &Orbit, out: &mut dyn Write) -> Result<()> {
    each(&args.class.input, out, |word, out| {
        let symmetry = symmetry(args.class.under, &word)?;
        let len = word::orbit_len(&word.symbols, symmetry);
        if args.count {
            return Ok(writeln!(out, "{len}")?);
        }
        ensure!(
            word.symbols.len() <= MAX_LENGTH,
            "an orbit is listed only for a word of at most {MAX_LENGTH} symbols; --count has no limit"
        );
        for (number, &member) in
            (1..).zip(word::sort_orbit(&word.symbols, symmetry, &mut vec![0; len])?)
        {
            let symbols = word::orbit_member(&word.symbols, symmetry, member);
            match args.format {
                RowFormat::Text => writeln!(out, "{}", word.spell(symbols, word.gap(" ")))?,
                RowFormat::R => writeln!(out, "{}", r_row(&word.spell(symbols, " "), number))?,
            }
        }
        Ok(())
    })
}

pub fn factor(args: &Factor, out: &mut dyn Write) -> Result<()> {
    each(&args.input, out, |word, out| {
        let spell = |factor: &[u64]| word.spell(factor.iter().copied(), word.gap(","));
        let factors: Vec<_> = match args
            .standard
            .then(|| word::standard_factorization(&word.symbols))
        {
            None => word::lyndon_factors(&word.symbols).collect(),
            Some(Ok((front, back))) => vec![front, back],
            Some(Err(Error::NotLyndon)) => {
                bail!(No(format!("{} is not a Lyndon word", excerpt(&spell(&word.symbols)))))
            }
            Some(Err(_)) => bail!(No("a single symbol has no standard factorization".to_owned())),
        };
        Ok(writeln!(
            out,
            "{}",
            crate::input::notation::joined(factors.into_iter().map(spell), " ")
        )?)
    })
}

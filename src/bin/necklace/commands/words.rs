//! Commands on words that have no alphabet: `canon`, `orbit` and `factor`.

use std::io::Write;

use anyhow::{Context, Result, bail, ensure};
use clap::{Args, ValueEnum};
use necklace::word::{self, Symmetry};
use necklace::{Error, MAX_LENGTH};

use crate::input::free_word::{FreeWord, Reading};
use crate::input::notation::{excerpt, joined};
use crate::input::source::Source;
use crate::output::rows::{RowFormat, r_row};
use crate::report::{No, warn};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Under {
    /// Rotations
    Rotation,
    /// Rotations and reversals
    Reflection,
    /// Rotations and reverse complements of DNA or RNA, with IUPAC codes
    Revcomp,
}

#[derive(Args)]
pub struct FreeWords {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub reading: Reading,
}

#[derive(Args)]
pub struct Class {
    /// Which words count as the same
    #[arg(long, default_value = "rotation")]
    pub under: Under,
    #[command(flatten)]
    pub input: FreeWords,
}

#[derive(Args)]
pub struct Canon {
    #[command(flatten)]
    pub class: Class,
    /// Write only the repeat unit: the shortest word that the least one is a power of
    #[arg(long)]
    pub root: bool,
}

#[derive(Args)]
pub struct Orbit {
    #[command(flatten)]
    pub class: Class,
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
    let FreeWords { source, reading } = args;
    source.each(|_| reading.literal, out, |entry, out| answer(reading.word(entry)?, out))
}

/// The complement for a word of DNA or RNA, whose soft masking this takes off.
fn unmask(word: &mut FreeWord) -> Result<fn(u32) -> u32> {
    let base = |symbol: u32| {
        let byte = u8::try_from(symbol).ok().filter(|_| word.is_characters());
        byte.filter(|&byte| word::complement_for(&[byte]).is_ok()).with_context(|| {
            let name = excerpt(&word.spell([symbol], ""));
            format!("{name} has no complement: the IUPAC codes are ACGT or ACGU, and RYSWKMBDHVN")
        })
    };
    let mut bases = word.symbols.iter().copied().map(base).collect::<Result<Vec<_>>>()?;
    let complement = word::complement_for(&bases).ok().context("the word has both T and U")?;
    if bases.iter().any(u8::is_ascii_uppercase) {
        bases.make_ascii_uppercase();
        word.symbols = bases.into_iter().map(u32::from).collect();
    }
    Ok(match complement(b'A') {
        b'U' => |base| word::rna_complement(base as u8).into(),
        _ => |base| word::dna_complement(base as u8).into(),
    })
}

fn symmetry(under: Under, word: &mut FreeWord) -> Result<Symmetry<u32>> {
    if under != Under::Revcomp && word.is_soft_masked() {
        warn(format_args!(
            "a record has bases in both cases, and capitals sort first: \
            put it in one case, or use --under revcomp, which does"
        ));
    }
    Ok(match under {
        Under::Rotation => Symmetry::Rotation,
        Under::Reflection => Symmetry::Reflection,
        Under::Revcomp => Symmetry::ReverseComplement(unmask(word)?),
    })
}

pub fn canon(args: &Canon, out: &mut dyn Write) -> Result<()> {
    each(&args.class.input, out, |mut word, out| {
        let symmetry = symmetry(args.class.under, &mut word)?;
        if args.root {
            let len = word::canonical_root(&mut word.symbols, symmetry).len();
            word.symbols.truncate(len);
        } else {
            word::canonicalize(&mut word.symbols, symmetry);
        }
        Ok(writeln!(out, "{}", word.spell(word.symbols.iter().copied(), word.gap()))?)
    })
}

pub fn orbit(args: &Orbit, out: &mut dyn Write) -> Result<()> {
    each(&args.class.input, out, |mut word, out| {
        let symmetry = symmetry(args.class.under, &mut word)?;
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
                RowFormat::Text => writeln!(out, "{}", word.spell(symbols, word.gap()))?,
                RowFormat::R => writeln!(out, "{}", r_row(&word.spell(symbols, " "), number))?,
            }
        }
        Ok(())
    })
}

pub fn factor(args: &Factor, out: &mut dyn Write) -> Result<()> {
    each(&args.input, out, |word, out| {
        let spell = |factor: &[u32]| word.spell(factor.iter().copied(), word.tight_gap());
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
        Ok(writeln!(out, "{}", joined(factors.into_iter().map(spell), " "))?)
    })
}

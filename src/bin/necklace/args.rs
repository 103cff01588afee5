//! The command line. The help, the completions and the man pages all come from here.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::alphabet::Characters;
use crate::big::Big;
use crate::notation::{Numbers, Shard};

/// Necklaces, Lyndon words, bracelets, de Bruijn sequences, universal cycles and difference covers
#[derive(Parser)]
#[command(name = "necklace", version, max_term_width = 100)]
#[command(after_help = "Example:\n  necklace list necklaces -n 7 -d 3\n\n\
    Exit status: 0 done; 1 the answer is no; 2 bad input or a failure.")]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// List words, each the least of its class
    #[command(after_help = "Example:\n  necklace list bracelets --content 2,1,1 --alphabet RGB")]
    List(List),
    /// Count words: by formula where one is known, else by listing them
    #[command(after_help = "Example:\n  necklace count necklaces -n 200 -d 100")]
    Count(Count),
    /// Give the index of each word, from 0
    ///
    /// Fast for necklaces and Lyndon words, unrestricted or with a density. Any other
    /// list is generated up to the word.
    #[command(after_help = "Example:\n  necklace rank necklaces -n 7 -d 3 0010011")]
    Rank(Rank),
    /// Give the word at each index
    ///
    /// Fast for necklaces and Lyndon words, unrestricted or with a density. Any other
    /// list is generated up to the index.
    #[command(after_help = "Example:\n  necklace unrank lyndon -n 100 1000000000000")]
    Unrank(Unrank),
    /// Draw necklaces, Lyndon words or bracelets uniformly at random
    #[command(after_help = "Example:\n  necklace sample bracelets -n 40 -d 20 --seed 1 --limit 3")]
    Sample(Sample),
    /// Draw words as rings of beads, in SVG
    #[command(after_help = "Example:\n  necklace draw necklaces -n 7 -d 3")]
    Draw(Draw),
    /// Give the least word in the class of each word
    #[command(after_help = "Example:\n  necklace canon --under revcomp GCT CAG")]
    Canon(Canon),
    /// List the distinct words in the class of a word, in order
    #[command(after_help = "Example:\n  necklace orbit --under reflection 1021")]
    Orbit(Orbit),
    /// Split each word into its Lyndon factors
    #[command(after_help = "Example:\n  necklace factor banana")]
    Factor(Factor),
    /// Write the least de Bruijn sequence, or locate a window in it
    #[command(after_help = "Example:\n  necklace debruijn -n 4 --alphabet a-z --locate 0x61616162")]
    Debruijn(Debruijn),
    /// Write the shorthand universal cycle of a content
    #[command(after_help = "Example:\n  necklace ucycle --content 1,1,1,1 --first-symbol 1")]
    Ucycle(Ucycle),
    /// List the ways to split a multi-index into an ordered sum of parts
    #[command(after_help = "Example:\n  necklace compositions --parts 2 1,0,1")]
    Compositions(Compositions),
    /// Search for cyclic difference covers, or check one
    #[command(after_help = "Example:\n  necklace covers -n 31 -d 6")]
    Covers(Covers),
    /// Write a completion script for a shell
    #[command(after_help = "Example:\n  necklace completions bash")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Write the man pages into a folder
    #[command(after_help = "Example:\n  necklace man man1")]
    Man {
        /// The folder, which is created if need be
        folder: PathBuf,
    },
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Object {
    /// Words up to rotation
    Necklaces,
    /// Aperiodic necklaces
    Lyndon,
    /// Prefixes of necklaces
    Prenecklaces,
    /// Words up to rotation and reversal
    Bracelets,
    /// Aperiodic bracelets
    LyndonBracelets,
    /// All words with a content
    Permutations,
    /// Binary words up to rotation and swapping the symbols
    Unlabeled,
    /// Aperiodic unlabeled necklaces
    UnlabeledLyndon,
    /// Words up to the maps i -> a*i + b of positions
    Charms,
    /// Diagrams of N chords, as each point's distance to its partner
    Chords,
    /// Lyndon words, bracketed by standard factorization
    Brackets,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Order {
    /// Ascending
    Lex,
    /// Descending
    Revlex,
    /// Cool-lex, for necklaces and permutations with a content
    Cool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// A word a line
    Text,
    /// Little-endian 64-bit integers, ceil(log2 K) bits a symbol
    Packed,
    /// A byte a symbol, from 0, with nothing between words
    Bytes,
    /// The positions of the non-zero symbols, from 1
    Positions,
    /// The distance to each non-zero symbol from the one before, cyclically
    Gaps,
    /// JSON lines with the word and its period
    Jsonl,
    /// The rows of the R package necklaces
    R,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum RowFormat {
    /// A line each
    Text,
    /// The rows of the R packages
    R,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Under {
    /// Rotations
    Rotation,
    /// Rotations and reversals
    Reflection,
    /// Rotations and DNA reverse complements
    Revcomp,
}

/// The name that a choice has on the command line.
pub fn name(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

#[derive(Args)]
pub struct Symbols {
    /// Number the symbols from S instead of 0
    #[arg(long, value_name = "S", conflicts_with = "alphabet")]
    pub first_symbol: Option<u32>,
    /// The symbols as characters, least first: ACGT, or ranges such as a-z
    #[arg(long, value_name = "CHARS", allow_hyphen_values = true)]
    pub alphabet: Option<Characters>,
}

#[derive(Args)]
pub struct Spec {
    /// The family of words
    pub object: Object,
    /// The length
    #[arg(short, allow_negative_numbers = true)]
    pub n: Option<usize>,
    /// The number of symbols [default: 2]
    #[arg(short, allow_negative_numbers = true)]
    pub k: Option<usize>,
    /// The density: how many symbols are not the first
    #[arg(short, group = "constraint", allow_negative_numbers = true)]
    pub d: Option<usize>,
    /// How often each symbol occurs, such as 2,1,1; implies N and K
    #[arg(long, value_name = "COUNTS", group = "constraint", allow_hyphen_values = true)]
    pub content: Option<Numbers>,
    /// Keep the words that never contain WORD, cyclically
    #[arg(long, value_name = "WORD", group = "constraint")]
    pub avoid: Option<String>,
    /// Take Lyndon words of every length up to N
    #[arg(long)]
    pub up_to: bool,
    /// The order of the list
    #[arg(long, default_value = "lex")]
    pub order: Order,
    #[command(flatten)]
    pub symbols: Symbols,
}

#[derive(Args)]
pub struct LongRun {
    /// Take only part I of M disjoint parts, with I from 0
    #[arg(long, value_name = "I/M")]
    pub shard: Option<Shard>,
    /// Write to FILE instead of standard output
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Keep the run's place in FILE; the same command then resumes it
    #[arg(long, value_name = "FILE", requires = "output")]
    pub checkpoint: Option<PathBuf>,
}

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    pub spec: Spec,
    /// How to write the words
    #[arg(long, default_value = "text")]
    pub format: Format,
    /// Stop after M words
    #[arg(long, value_name = "M")]
    pub limit: Option<u64>,
    /// Start at this index, from 0. Necklaces and Lyndon words, unrestricted or with a density,
    /// jump there; any other list, and any shard, skips by generating
    #[arg(long, value_name = "INDEX")]
    pub start: Option<Big>,
    /// Start at the first word that does not come before WORD, which may be a prefix
    #[arg(long, value_name = "WORD", conflicts_with = "start")]
    pub from: Option<String>,
    #[command(flatten)]
    pub run: LongRun,
}

#[derive(Args)]
pub struct Count {
    #[command(flatten)]
    pub spec: Spec,
    #[command(flatten)]
    pub run: LongRun,
}

#[derive(Args)]
pub struct Rank {
    #[command(flatten)]
    pub spec: Spec,
    /// The words [default: a line each from standard input]
    #[arg(value_name = "WORD")]
    pub words: Vec<String>,
}

#[derive(Args)]
pub struct Unrank {
    #[command(flatten)]
    pub spec: Spec,
    /// The indices, from 0 [default: a line each from standard input]
    #[arg(value_name = "INDEX", allow_negative_numbers = true)]
    pub indices: Vec<String>,
    /// How to write the words
    #[arg(long, default_value = "text")]
    pub format: Format,
}

#[derive(Args)]
pub struct Sample {
    #[command(flatten)]
    pub spec: Spec,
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

#[derive(Args)]
pub struct Draw {
    #[command(flatten)]
    pub spec: Spec,
    /// Draw only the first M words
    #[arg(long, value_name = "M")]
    pub limit: Option<u64>,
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

#[derive(Args)]
pub struct Debruijn {
    /// The order: the length of a window
    #[arg(short, allow_negative_numbers = true)]
    pub n: usize,
    /// The number of symbols [default: 2]
    #[arg(short, allow_negative_numbers = true)]
    pub k: Option<usize>,
    #[command(flatten)]
    pub symbols: Symbols,
    /// Repeat the first N-1 symbols at the end, so that no window wraps round
    #[arg(long)]
    pub linear: bool,
    /// Write S between the Lyndon words that make the sequence
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    pub separator: Option<String>,
    /// Write exactly M symbols
    #[arg(long, value_name = "M")]
    pub limit: Option<u64>,
    /// Start at this position, from 0
    #[arg(long, value_name = "INDEX")]
    pub start: Option<Big>,
    /// Give the position of WINDOW: text, or a little-endian value such as 0x61616162
    #[arg(long, value_name = "WINDOW", conflicts_with_all = ["separator", "limit", "start"])]
    pub locate: Option<String>,
}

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

#[derive(Args)]
pub struct Covers {
    /// The modulus
    #[arg(short, allow_negative_numbers = true)]
    pub n: usize,
    /// The size of a cover. Without it, one cover of the smallest size is found
    #[arg(short, allow_negative_numbers = true)]
    pub d: Option<usize>,
    /// Stop at any one cover
    #[arg(long)]
    pub first: bool,
    /// Write only how many there are
    #[arg(long, conflicts_with = "first")]
    pub count: bool,
    /// Search for the sets that hold these residues, and write them unrotated
    #[arg(long, value_name = "A,B,...")]
    pub contains: Option<Numbers>,
    /// Check this set, and name the differences that it misses
    #[arg(long, value_name = "A,B,...", conflicts_with_all = ["first", "count", "contains", "shard", "output"])]
    pub check: Option<Numbers>,
    /// How many threads to use; the output is the same [default: all cores]
    #[arg(long, value_name = "T", value_parser = clap::value_parser!(u16).range(1..))]
    pub threads: Option<u16>,
    #[command(flatten)]
    pub run: LongRun,
}

//! The command line. The help, the completions and the man pages all come from here.

mod compositions;
mod covers;
mod debruijn;
mod draw;
mod list;
mod man;
mod rank;
mod sample;
mod total;
mod track;
mod ucycle;
mod unrank;
mod wheel;
mod words;

use std::io::Write;
use std::path::PathBuf;

use anyhow::Result;
use clap::{CommandFactory, Parser, Subcommand};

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
    List(list::List),
    /// Count words exactly, and at any size
    ///
    /// A shard has to be listed, as do charms and non-binary prenecklaces with a constraint.
    #[command(after_help = "Example:\n  necklace count necklaces -n 200 -d 100")]
    Count(list::Count),
    /// Give the index of each word, from 0
    ///
    /// Charms, chords, non-binary prenecklaces with a constraint, and lists in cool-lex order
    /// are generated up to the word. Any other is ranked in polynomial time.
    #[command(after_help = "Example:\n  necklace rank necklaces -n 7 -d 3 0010011")]
    Rank(rank::Rank),
    /// Give the word at each index
    ///
    /// Charms, chords, non-binary prenecklaces with a constraint, and lists in cool-lex order
    /// are generated up to the index. Any other is unranked in polynomial time.
    #[command(after_help = "Example:\n  necklace unrank lyndon -n 100 1000000000000")]
    Unrank(unrank::Unrank),
    /// Choose words uniformly at random
    #[command(after_help = "Example:\n  necklace sample bracelets -n 40 -d 20 --seed 1 --limit 3")]
    Sample(sample::Sample),
    /// Draw words as rings of beads, or the track of an encoder, in SVG
    #[command(
        after_help = "Example:\n  necklace draw necklaces -n 7 -d 3\n  necklace draw --length 360"
    )]
    Draw(draw::Draw),
    /// Give the least word in the class of each word
    #[command(after_help = "Example:\n  necklace canon --under revcomp GCT CAG")]
    Canon(words::Canon),
    /// List the distinct words in the class of a word, in order
    #[command(after_help = "Example:\n  necklace orbit --under reflection 1021")]
    Orbit(words::Orbit),
    /// Split each word into its Lyndon factors
    #[command(after_help = "Example:\n  necklace factor banana")]
    Factor(words::Factor),
    /// Write the least de Bruijn sequence or a binary cycle of any length, or locate a window in it
    #[command(
        after_help = "Example:\n  necklace debruijn -n 4 --alphabet a-z --locate 0x61616162\n  \
        necklace debruijn --length 360"
    )]
    Debruijn(debruijn::Debruijn),
    /// Write the shorthand universal cycle of a content
    #[command(after_help = "Example:\n  necklace ucycle --content 1,1,1,1 --first-symbol 1")]
    Ucycle(ucycle::Ucycle),
    /// List the ways to split a multi-index into an ordered sum of parts
    #[command(after_help = "Example:\n  necklace compositions --parts 2 1,0,1")]
    Compositions(compositions::Compositions),
    /// Search for cyclic difference covers, or build or check one
    #[command(after_help = "Example:\n  necklace covers -n 31 -d 6")]
    Covers(covers::Covers),
    /// Add up the words or covers of a job's shards, if all of them have finished
    ///
    /// Names the checkpoints that are missing or unfinished (exit status 1), or that are damaged,
    /// repeated or for another job (2).
    #[command(after_help = "Example:\n  \
        necklace count lyndon -n 20 --shard 0/2 --output 0.txt --checkpoint 0.place\n  \
        necklace count lyndon -n 20 --shard 1/2 --output 1.txt --checkpoint 1.place\n  \
        necklace total *.place")]
    Total(total::Total),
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

pub fn run(command: Command, out: &mut dyn Write) -> Result<()> {
    match command {
        Command::List(args) => list::list(&args, out),
        Command::Count(args) => list::count(&args, out),
        Command::Rank(args) => rank::rank(&args, out),
        Command::Unrank(args) => unrank::unrank(&args, out),
        Command::Sample(args) => sample::sample(&args, out),
        Command::Draw(args) => draw::draw(&args, out),
        Command::Canon(args) => words::canon(&args, out),
        Command::Orbit(args) => words::orbit(&args, out),
        Command::Factor(args) => words::factor(&args, out),
        Command::Debruijn(args) => debruijn::debruijn(&args, out),
        Command::Ucycle(args) => ucycle::ucycle(&args, out),
        Command::Compositions(args) => compositions::compositions(&args, out),
        Command::Covers(args) => covers::covers(&args, out),
        Command::Total(args) => total::total(&args, out),
        Command::Completions { shell } => {
            let mut script = vec![];
            clap_complete::generate(shell, &mut Cli::command(), "necklace", &mut script);
            Ok(out.write_all(&script)?)
        }
        Command::Man { folder } => man::man(Cli::command(), &folder),
    }
}

//! Where words come from: arguments, files or standard input.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;

use super::fasta;
use super::lines::Lines;
use super::notation::{CLOSING, COMMAS, OPENING, excerpt, is_separator};
use crate::report::warn;

#[derive(Args)]
pub struct Source {
    /// The words, or - for standard input [default: -]
    #[arg(value_name = "WORD")]
    pub words: Vec<String>,
    /// Read FILE, which has one a line or is FASTA, and may be gzipped; may repeat
    #[arg(long, value_name = "FILE", conflicts_with = "words")]
    pub input: Vec<PathBuf>,
}

/// A word as it was given.
#[derive(Clone, Copy)]
pub struct Entry<'a> {
    pub text: &'a str,
    /// Whether it is the sequence of a FASTA record.
    pub is_record: bool,
}

pub fn has_file_extension(text: &str) -> bool {
    let known = ["txt", "csv", "tsv", "md", "dat", "fa", "fas", "fasta", "fna", "faa", "seq", "gz"];
    let extension = Path::new(text).extension();
    extension.is_some_and(|found| known.iter().any(|known| found.eq_ignore_ascii_case(known)))
}

/// Whether the arguments look like one list, such as `[1, 0, 2]` or `1, 0, 2`, without its quotes.
fn is_split_list(arguments: &[String]) -> bool {
    let depth = |text: &str| text.matches(OPENING).count().cmp(&text.matches(CLOSING).count());
    arguments.split_last().is_some_and(|(last, others)| {
        others
            .iter()
            .any(|other| other.ends_with(COMMAS) || (depth(other).is_gt() && depth(last).is_lt()))
    })
}

/// A spreadsheet's note of its separator, or a row of empty cells.
fn is_filler(line: &str, is_first: bool) -> bool {
    let is_note = line.trim_matches('"').strip_prefix("sep=").is_some_and(|rest| rest.len() < 2);
    let is_empty_cell = |cell: &str| matches!(cell, "" | "\"\"");
    (is_first && is_note) || (line.contains(COMMAS) && line.split(is_separator).all(is_empty_cell))
}

impl Source {
    /// Calls `answer` on each word, after writing its header if it has one. What `is_word`
    /// accepts is a word as it stands, however much it looks like something else.
    pub fn each(
        &self,
        is_word: impl Fn(&str) -> bool,
        out: &mut dyn Write,
        mut answer: impl FnMut(Entry, &mut dyn Write) -> Result<()>,
    ) -> Result<()> {
        if is_split_list(&self.words) && !self.words.iter().all(|word| is_word(word)) {
            warn(format_args!(
                "each argument is a word of its own: put a list in quotes to make it one word"
            ));
        }
        let read = |path: &Path, out: &mut dyn Write, answer: &mut _| {
            if path.as_os_str() == "-" {
                return each_in(io::stdin().lock(), "standard input", &is_word, out, answer);
            }
            let name = path.display().to_string();
            let file = File::open(path).with_context(|| format!("cannot read {name}"))?;
            each_in(BufReader::new(file), &name, &is_word, out, answer)
        };
        if self.words.is_empty() && self.input.is_empty() {
            return read(Path::new("-"), out, &mut answer);
        }
        self.input.iter().try_for_each(|path| read(path, out, &mut answer))?;
        for text in &self.words {
            let is_file = || has_file_extension(text) || Path::new(text).is_file();
            match (&text[..], is_word(text)) {
                ("-", false) => {
                    read(Path::new("-"), out, &mut answer)?;
                    continue;
                }
                ("-", true) => {
                    warn(format_args!("'-' is taken as a word: --input - reads standard input"));
                }
                (_, false) if is_file() => warn(format_args!(
                    "{} is taken as it stands: to read a file, use --input",
                    excerpt(text)
                )),
                _ => {}
            }
            answer(Entry { text, is_record: false }, out)?;
        }
        Ok(())
    }
}

/// As [`Source::each`], for one file.
pub fn each_in(
    input: impl BufRead,
    name: &str,
    is_word: &impl Fn(&str) -> bool,
    out: &mut dyn Write,
    answer: &mut impl FnMut(Entry, &mut dyn Write) -> Result<()>,
) -> Result<()> {
    let mut lines = Lines::new(input, name)?;
    if !lines.peek(0)?.is_some_and(is_word) && fasta::is_next(&mut lines)? {
        return fasta::each(&mut lines, |header, text| {
            writeln!(out, "{header}")?;
            if text.is_empty() {
                warn(format_args!("the record {} has no sequence", excerpt(header)));
                return Ok(());
            }
            answer(Entry { text, is_record: true }, out)
        });
    }
    let (mut is_first, mut opens_like_fastq) = (true, false);
    while let Some(line) = lines.take()? {
        let text = &line.text[..];
        opens_like_fastq |= is_first && text.starts_with('@');
        if (fasta::is_header(text) || (opens_like_fastq && text == "+")) && !is_word(text) {
            warn(format_args!(
                "{} is taken as a word, as --literal would: only FASTA is read as records, \
                and it starts with a header and a sequence",
                excerpt(text)
            ));
        }
        if !is_filler(text, std::mem::take(&mut is_first)) || is_word(text) {
            let entry = Entry { text, is_record: false };
            answer(entry, out).with_context(|| lines.locate(line.number))?;
        }
        if lines.is_drained() {
            // Whoever is typing, or talking through a pipe, is waiting for the answers.
            out.flush()?;
        }
    }
    Ok(())
}

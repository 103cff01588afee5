//! `list`, and `count`, which lists in silence when it has no formula.

use std::io::Write;

use anyhow::{Context, Result, bail};
use clap::Args;
use necklace::{Error, saved_len};

use crate::big::Big;
use crate::index;
use crate::job::{self, Job, LongRun};
use crate::output::rows::{Format, Rows};
use crate::request::{ObjectArg, Request, SpecArgs, Words, name};

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    pub spec: SpecArgs,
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
    pub spec: SpecArgs,
    #[command(flatten)]
    pub run: LongRun,
}

/// Bytes of output a stretch: few system calls, and still in the cache.
const STRETCH: usize = 1 << 17;

struct Listing<'a> {
    request: &'a Request<'a>,
    /// `None` for a count.
    args: Option<&'a List>,
    /// For a count, the answer, if there is a formula for it.
    formula: Option<Big>,
    words: Words,
    items: u64,
    /// Room for a stretch, or for the longest line.
    buffer: Vec<u64>,
    rows: Rows<'a>,
}

impl<'a> Listing<'a> {
    fn new(request: &'a Request, args: Option<&'a List>) -> Result<Self> {
        let buffer = vec![0; (STRETCH / 8).max(2 * request.spec().word_len())];
        let rows = Rows::new(request, args.map_or(Format::Text, |args| args.format))?;
        let formula = args.is_none().then(|| request.count()).flatten();
        Ok(Self { request, args, formula, words: request.words()?, items: 0, buffer, rows })
    }
}

impl Job for Listing<'_> {
    fn describe(&self) -> String {
        let Some(args) = self.args else { return "count".to_owned() };
        let shown = |option: Option<String>| option.unwrap_or_else(|| "-".to_owned());
        format!(
            "list {} format={} limit={} start={} from={} symbols={}",
            name(&args.spec.object),
            name(&args.format),
            shown(args.limit.map(|limit| limit.to_string())),
            shown(args.start.as_ref().map(|start| start.to_string())),
            shown(args.from.clone()),
            self.request.alphabet.describe()
        )
    }

    fn start(&mut self) -> Result<()> {
        match self.args {
            Some(List { start: Some(index), .. }) if index.to_u64() != Some(0) => {
                index::seek(self.request, &mut self.words, index)
            }
            Some(List { from: Some(word), .. }) => {
                let seek = |word: Vec<u8>| Ok(self.words.seek(&word)?);
                self.request
                    .alphabet
                    .parse(word)
                    .and_then(seek)
                    .context("cannot start from that word")
            }
            _ => Ok(()),
        }
    }

    fn restore(&mut self, items: u64, states: &[Vec<u8>]) -> Result<()> {
        let [state] = states else { bail!(Error::Damaged) };
        self.items = items;
        Ok(self.words.restore(state)?)
    }

    fn save(&mut self) -> Result<Vec<Vec<u8>>> {
        let mut state = vec![0; saved_len(self.request.spec().word_len())];
        let len = self.words.save(&mut state)?;
        Ok(vec![state[..len].to_vec()])
    }

    fn work(&mut self) -> Result<(&[u8], bool)> {
        let Self { request, words, buffer, rows, .. } = self;
        rows.bytes.clear();
        let Some(args) = self.args else {
            if let Some(count) = self.formula.take() {
                writeln!(rows.bytes, "{count}")?;
                return Ok((&rows.bytes, true));
            }
            let count = request.skip(words, STRETCH as u64);
            self.items += count;
            if count == 0 {
                writeln!(rows.bytes, "{}", self.items)?;
            }
            return Ok((&rows.bytes, count == 0));
        };
        let (n, left) =
            (request.spec().word_len(), args.limit.unwrap_or(u64::MAX).saturating_sub(self.items));
        let wanted = left.min(STRETCH as u64) as usize;
        let (count, output): (_, &[u8]) = match args.format {
            _ if wanted == 0 => (0, &[]),
            Format::Packed => {
                let room = wanted.min(buffer.len());
                let count = words.fill_packed(&mut buffer[..room])?;
                buffer[..count].iter_mut().for_each(|word| *word = word.to_le());
                (count, bytemuck::cast_slice(&buffer[..count]))
            }
            Format::Bytes => {
                let bytes: &mut [u8] = bytemuck::cast_slice_mut(buffer);
                let room = wanted.min(bytes.len() / n) * n;
                let count = words.fill_bytes(&mut bytes[..room])?;
                (count, &bytes[..count * n])
            }
            Format::Text if args.spec.object != ObjectArg::Brackets => {
                let bytes: &mut [u8] = bytemuck::cast_slice_mut(buffer);
                let filled = words.fill_text(bytes, &request.alphabet.text(), wanted)?;
                (filled.words, &bytes[..filled.bytes])
            }
            _ => {
                let mut count = 0;
                while count < wanted
                    && rows.bytes.len() < STRETCH
                    && let Some(word) = words.next_word()
                {
                    count += 1;
                    rows.push(word, self.items + count as u64)?;
                }
                (count, &rows.bytes)
            }
        };
        self.items += count as u64;
        Ok((output, count == 0))
    }

    fn items(&self) -> u64 {
        self.items
    }

    fn fraction(&mut self) -> Option<f64> {
        let (start, limit) =
            self.args.map_or((None, None), |args| (args.start.as_ref(), args.limit));
        let skipped = start
            .map_or(Some(0), |start| start.to_u64())
            .filter(|_| self.args.is_none_or(|args| args.from.is_none()));
        let total =
            self.request.estimate().zip(skipped).map(|(total, skipped)| total - skipped as f64);
        let total = total.into_iter().chain(limit.map(|limit| limit as f64)).reduce(f64::min)?;
        Some(self.items as f64 / total)
    }
}

pub fn list(args: &List, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, args.run.shard)?;
    job::run(&mut Listing::new(&request, Some(args))?, &args.run, true, out)
}

pub fn count(args: &Count, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, args.run.shard)?;
    job::run(&mut Listing::new(&request, None)?, &args.run, false, out)
}

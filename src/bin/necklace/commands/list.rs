//! `list`, and `count`, which lists in silence when that is the quicker or the only way.

use std::io::Write;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use clap::Args;
use necklace::{Error, Word, saved_len};

use crate::big::Big;
use crate::index::Finder;
use crate::input::number::Shard;
use crate::job::pace::Pace;
use crate::job::{self, Job, LongRun, Place};
use crate::output::rows::{Format, Rows};
use crate::output::style::Style;
use crate::request::{Request, SpecArgs, Words, name};
use crate::size::Size;
use crate::wait::{self, Wait};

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
    /// Start at this index, from 0. A shard, and a list that `rank` has to generate, is generated
    /// up to there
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

/// A run that can be resumed skips for this long before it makes its files, so that
/// an index past the end of a short list leaves none.
const EARLY_SKIP: Duration = Duration::from_millis(250);

struct Listing<'a> {
    request: &'a Request<'a>,
    /// `None` for a count.
    args: Option<&'a List>,
    run: &'a LongRun,
    size: Size<'a>,
    /// For a count, the answer, if it was found without listing.
    formula: Option<Big>,
    finder: Finder<'a>,
    /// The time that has gone on stretches with no output.
    searched: Duration,
    /// When the last stretch of a list began, and the words before it.
    last_stretch: Option<(Instant, u64)>,
    words: Words,
    pace: Pace<'a>,
    /// The words still to pass over. At 0, it remains to see that one follows.
    to_skip: Option<u64>,
    items: u64,
    /// Room for a stretch, or for the longest line.
    buffer: Vec<u64>,
    rows: Rows<'a>,
    style: Style<'a>,
}

impl<'a> Listing<'a> {
    fn new(request: &'a Request, args: Option<&'a List>, run: &'a LongRun) -> Result<Self> {
        let format = args.map_or(Format::Text, |args| args.format);
        let style = Style::new(request, format);
        Ok(Self {
            request,
            args,
            run,
            size: Size::new(request),
            formula: None,
            finder: Finder::new(request),
            searched: Duration::ZERO,
            last_stretch: None,
            words: request.words()?,
            pace: Pace::new(request),
            to_skip: None,
            items: 0,
            buffer: vec![0; STRETCH.max(style.longest_line()).div_ceil(8)],
            rows: Rows::new(request, format)?,
            style,
        })
    }

    /// A stretch of a count, which says whether it was the last. However dear it is to count
    /// a list, it may be short, so it is listed on trial first.
    fn tally(&mut self) -> Result<bool> {
        if let Some(count) = self.size.within(wait::worth(self.searched))? {
            self.formula = Some(count.clone());
            return Ok(true);
        }
        let started = Instant::now();
        let taken = self.pace.pass(&mut self.words, u64::MAX)?;
        self.items += taken.count as u64;
        self.searched += started.elapsed();
        Ok(taken.is_ended || (self.items == 0 && self.size.is_empty(self.searched)?))
    }

    /// Whether a count shows that no word is left, once the search has taken as long as one does.
    fn is_spent(&mut self, args: &List) -> Result<bool> {
        if self.searched.is_zero() {
            return Ok(false);
        }
        let passed = args.start.clone().unwrap_or_default().0 + self.items;
        let is_last = self.size.within(self.searched)?.is_some_and(|count| count.0 == passed);
        Ok(is_last || self.size.is_empty(self.searched)?)
    }

    /// A stretch of at most `most` words: their bytes, and whether the list has ended.
    fn write(&mut self, args: &List, most: u64) -> Result<(&[u8], bool)> {
        let Self { request, words, pace, buffer, rows, style, items, .. } = self;
        let mut number = *items;
        let mut push = |word: Word| {
            number += 1;
            rows.push(word, number).map(|()| rows.bytes.len() < STRETCH)
        };
        if pace.is_stepping() {
            let taken = pace.step(words, most, push)?;
            *items += taken.count as u64;
            return Ok((&rows.bytes, taken.is_ended));
        }
        let (n, mut len) = (request.spec().word_len(), 0);
        let taken = pace.fill(most, |wanted| {
            let count;
            (count, len) = match (args.format, style.text()) {
                (Format::Packed, _) => {
                    let room = wanted.min(buffer.len());
                    let count = words.fill_packed(&mut buffer[..room])?;
                    buffer[..count].iter_mut().for_each(|word| *word = word.to_le());
                    (count, count * 8)
                }
                (Format::Bytes, _) => {
                    let bytes: &mut [u8] = bytemuck::cast_slice_mut(buffer);
                    let room = wanted.min(bytes.len() / n) * n;
                    let count = words.fill_bytes(&mut bytes[..room])?;
                    (count, count * n)
                }
                (_, Some(text)) => {
                    let filled =
                        words.fill_text(bytemuck::cast_slice_mut(buffer), &text, wanted)?;
                    (filled.words, filled.bytes)
                }
                _ => {
                    let (mut count, mut has_room) = (0, true);
                    while count < wanted
                        && has_room
                        && let Some(word) = words.next_word()
                    {
                        (count, has_room) = (count + 1, push(word)?);
                    }
                    (count, 0)
                }
            };
            Ok(count)
        })?;
        *items += taken.count as u64;
        let bytes = if len > 0 { &bytemuck::cast_slice(buffer)[..len] } else { &rows.bytes[..] };
        Ok((bytes, taken.is_ended))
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
        (self.words, self.items, self.to_skip) = (self.request.words()?, 0, None);
        match self.args {
            Some(List { start: Some(index), run, .. }) if index.to_u64() != Some(0) => {
                self.to_skip = self.finder.aim(&mut self.words, index)?;
                let due = Instant::now() + EARLY_SKIP;
                while let Some(left) = self.to_skip
                    && (run.checkpoint.is_none() || Instant::now() < due)
                {
                    self.to_skip = self.finder.skip(&mut self.words, index, left)?;
                }
                Ok(())
            }
            Some(List { from: Some(word), .. }) => {
                let _wait = Wait::new("--from is slow to find its place: try a shorter prefix");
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

    fn restore(&mut self, place: &Place) -> Result<()> {
        let [state] = &place.states[..] else { bail!(Error::Damaged) };
        (self.items, self.to_skip) = (place.items, place.to_skip);
        self.pace = Pace::new(self.request);
        Ok(self.words.restore(state)?)
    }

    fn save(&mut self) -> Result<Place> {
        let (whole, Shard { index, count }) = (self.request.spec().shard(0, 1), self.request.shard);
        let (bytes, cells) = whole.buffer_lens()?;
        let mut state = vec![0; saved_len(whole.word_len())];
        let len = whole.generator_in(vec![0; bytes], vec![0; cells])?.save(&mut state)?;
        let spec = Place::spec_of_words(&state[..len]);
        let len = self.words.save(&mut state)?;
        Ok(Place {
            job: self.describe(),
            spec,
            shard: (index, count),
            items: self.items,
            formula: self.formula.as_ref().map(Big::to_string),
            to_skip: self.to_skip,
            finished: false,
            states: vec![state[..len].to_vec()],
        })
    }

    fn work(&mut self) -> Result<(&[u8], bool)> {
        self.rows.bytes.clear();
        let Some(args) = self.args else {
            if !self.tally()? {
                return Ok((&[], false));
            }
            writeln!(self.rows.bytes, "{}", self.formula.clone().unwrap_or(self.items.into()))?;
            return Ok((&self.rows.bytes, true));
        };
        if let Some((start, left)) = args.start.as_ref().zip(self.to_skip) {
            self.to_skip = self.finder.skip(&mut self.words, start, left)?;
            return Ok((&[], false));
        }
        let now = Instant::now();
        if let Some((began, items)) = self.last_stretch.replace((now, self.items))
            && items == self.items
        {
            self.searched += now - began;
        }
        match args.limit.unwrap_or(u64::MAX).saturating_sub(self.items) {
            left if left == 0 || self.is_spent(args)? => Ok((&[], true)),
            left => self.write(args, left),
        }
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
            self.size.estimate().zip(skipped).map(|(total, skipped)| total - skipped as f64);
        let total = total.into_iter().chain(limit.map(|limit| limit as f64)).reduce(f64::min)?;
        Some(self.items as f64 / total)
    }

    fn explain(&mut self, left: Option<f64>) -> String {
        if let Some(left) = self.to_skip {
            return self.finder.explain(left);
        }
        if self.args.is_some() {
            return "the search for the next word is long, and there is no telling how long. \
                --from jumps past it; `count` and `sample` need no search for most lists"
                .to_owned();
        }
        if let Some(message) = self.size.explain() {
            return message;
        }
        let words = left.and_then(|_| self.size.estimate()).map(wait::roughly);
        format!(
            "this count has to list {} words, which {}. {}",
            words.unwrap_or_else(|| "all its".to_owned()),
            wait::may_take(left),
            self.run.advice()
        )
    }
}

pub fn list(args: &List, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, args.run.shard)?;
    if args.run.output_file().is_none() {
        args.format.ensure_fits_stdout()?;
    }
    job::run(&mut Listing::new(&request, Some(args), &args.run)?, &args.run, true, out)
}

pub fn count(args: &Count, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, args.run.shard)?;
    job::run(&mut Listing::new(&request, None, &args.run)?, &args.run, false, out)
}

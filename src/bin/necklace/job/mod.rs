//! Running a long job: its output, its progress, and its checkpoints.

mod checkpoint;
mod growing;
pub mod lookahead;
pub mod pace;
mod progress;
mod record;
mod signals;

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::input::notation::excerpt;
use crate::input::number::Shard;
use crate::output::{Sink, is_closed_pipe};
use crate::report::warn;
use checkpoint::Checkpoint;
use progress::Progress;
pub use record::{Place, Record};
use signals::Signals;

#[derive(Args)]
pub struct LongRun {
    /// Take only part I of M disjoint parts, with I from 0
    #[arg(long, value_name = "I/M")]
    pub shard: Option<Shard>,
    /// Write to FILE, which may be - for standard output
    #[arg(long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Keep the run's place in FILE; the same command then resumes it
    #[arg(long, value_name = "FILE", requires = "output")]
    pub checkpoint: Option<PathBuf>,
}

impl LongRun {
    /// The options that make a long run bearable, unless they are in use.
    pub fn advice(&self) -> &'static str {
        match (self.shard, &self.checkpoint) {
            (None, None) => "--shard splits the work, and --checkpoint keeps its place",
            (Some(_), None) => "More shards split the work further; --checkpoint keeps its place",
            (_, Some(_)) => "It can be stopped and resumed; more shards would split the work",
        }
    }

    /// `None` for standard output.
    pub fn output_file(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| path.as_os_str() != "-")
    }
}

/// Work that is done in short stretches, and can be put down between any two.
pub trait Job {
    /// The options that shape the output and are not in the saved states. Stored
    /// checkpoints hold this text, so it must never change for the same options.
    fn describe(&self) -> String;
    /// Goes to the beginning.
    fn start(&mut self) -> Result<()>;
    fn restore(&mut self, place: &Place) -> Result<()>;
    /// Where it is, as an unfinished place.
    fn save(&mut self) -> Result<Place>;
    /// Does a stretch, and gives its output and whether it was the last.
    fn work(&mut self) -> Result<(&[u8], bool)>;
    /// The words or covers so far.
    fn items(&self) -> u64;
    /// The share of the work that is done, if that can be told.
    fn fraction(&mut self) -> Option<f64>;
    /// Why it has written nothing for a while, and what to do instead. It seems to have
    /// so many seconds `left`.
    fn explain(&mut self, left: Option<f64>) -> String;
}

const CHECKPOINT_INTERVAL: Duration = Duration::from_secs(1);
/// How long may go on checking output that has no checksum.
const AUDIT_TIME: Duration = Duration::from_secs(5);

/// Runs a job to its end. `is_chatty` says that it writes as it goes, which on a
/// terminal is progress enough.
pub fn run(job: &mut dyn Job, args: &LongRun, is_chatty: bool, out: &mut dyn Write) -> Result<()> {
    let is_watched = is_chatty && args.output_file().is_none() && io::stdout().is_terminal();
    let progress = Progress::new(!is_watched);
    if let Some(checkpoint) = &args.checkpoint {
        let output = args.output_file().context(
            "standard output cannot be resumed: give --output a file, such as ./- for one named -",
        )?;
        return run_resumably(job, Checkpoint::open(checkpoint, output)?, progress);
    }
    job.start()?;
    let Some(path) = args.output_file() else { return run_once(job, out, progress) };
    let mut file = Sink::create(path)?;
    run_once(job, &mut file, progress)?;
    Ok(file.close()?)
}

fn run_once(job: &mut dyn Job, out: &mut dyn Write, mut progress: Progress) -> Result<()> {
    loop {
        let (bytes, is_last) = progress.work(job)?;
        match out.write_all(bytes).and_then(|()| out.flush()).map_err(anyhow::Error::from) {
            // The job has its answer, and the exit status must still give it.
            Err(error) if is_last && is_closed_pipe(&error) => return Ok(()),
            outcome if is_last => return outcome,
            outcome => outcome?,
        }
    }
}

/// Makes the first `len` bytes of the output again and compares them, for as long as is bearable.
fn audit(job: &mut dyn Job, checkpoint: &mut Checkpoint, len: u64) -> Result<()> {
    let (due, mut checked) = (Instant::now() + AUDIT_TIME, 0);
    job.start()?;
    while checked < len && Instant::now() < due {
        let (bytes, is_last) = job.work()?;
        let bytes = &bytes[..(len - checked).min(bytes.len() as u64) as usize];
        let is_same = checkpoint.output.read_at(checked, bytes.len())? == bytes;
        checked += bytes.len() as u64;
        ensure!(is_same && (checked == len || !is_last), checkpoint.mismatch());
    }
    if checked < len {
        warn(format_args!(
            "{} is of version 1, so bytes {checked} to {len} of {} have no checksum and are taken on trust",
            checkpoint.name, checkpoint.output.name
        ));
    }
    Ok(())
}

/// Takes the job to its checkpoint, or to its beginning. True if it has finished.
fn resume(job: &mut dyn Job, checkpoint: &mut Checkpoint) -> Result<bool> {
    let Some(place) = checkpoint.place().cloned() else { return job.start().map(|()| false) };
    let name = &checkpoint.name;
    ensure!(
        place.job == job.describe(),
        "{name} belongs to a run with other options: {}",
        excerpt(&place.job)
    );
    job.restore(&place).with_context(|| format!("cannot resume from {name}"))?;
    if let unsealed @ 1.. = checkpoint.check_output()? {
        audit(job, checkpoint, unsealed)?;
        job.restore(&place)?;
    }
    Ok(place.finished)
}

fn run_resumably(
    job: &mut dyn Job,
    mut checkpoint: Checkpoint,
    mut progress: Progress,
) -> Result<()> {
    let mut finished = resume(job, &mut checkpoint)?;
    let signals = Signals::catch(&checkpoint.name)?;
    checkpoint.begin(job.save()?)?;
    let mut due = Instant::now() + CHECKPOINT_INTERVAL / 4;
    while !finished {
        let bytes;
        (bytes, finished) = progress.work(job)?;
        checkpoint.write(bytes)?;
        let (wants_stop, now) = (signals.wants_stop(), Instant::now());
        // Until all that was found has been compared, the run may yet be refused.
        if finished || wants_stop || (now >= due && !checkpoint.output.is_behind()) {
            checkpoint.commit(Place { finished, ..job.save()? })?;
            // On a slow disk, keep syncing to a small part of the time.
            due = Instant::now() + CHECKPOINT_INTERVAL.max(now.elapsed() * 4);
        }
        if wants_stop && !finished {
            drop(progress);
            signals.stop();
        }
    }
    checkpoint.output.close()
}

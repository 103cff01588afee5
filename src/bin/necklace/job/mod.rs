//! Running a long job: its output, its progress, and its checkpoints.

mod checkpoint;
mod progress;

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use clap::Args;
use signal_hook::consts::{SIGINT, SIGTERM};

use crate::input::notation::Shard;
use checkpoint::{Checkpoint, Place};
use progress::Progress;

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

/// Work that is done in short stretches, and can be put down between any two.
pub trait Job {
    /// The options that shape the output and are not in the saved states. Stored
    /// checkpoints hold this text, so it must never change for the same options.
    fn describe(&self) -> String;
    /// Gets ready for a first run.
    fn start(&mut self) -> Result<()>;
    fn restore(&mut self, items: u64, states: &[Vec<u8>]) -> Result<()>;
    fn save(&mut self) -> Result<Vec<Vec<u8>>>;
    /// Does a stretch, and gives its output and whether it was the last.
    fn work(&mut self) -> Result<(&[u8], bool)>;
    /// The words or covers so far.
    fn items(&self) -> u64;
    /// The share of the work that is done, if that can be told.
    fn fraction(&mut self) -> Option<f64>;
}

const CHECKPOINT_INTERVAL: Duration = Duration::from_secs(1);

/// Runs a job to its end. `is_chatty` says that it writes as it goes, which on a
/// terminal is progress enough.
pub fn run(job: &mut dyn Job, args: &LongRun, is_chatty: bool, out: &mut dyn Write) -> Result<()> {
    let is_watched = is_chatty && args.output.is_none() && io::stdout().is_terminal();
    let mut progress = Progress::new(!is_watched);
    if let Some((checkpoint, output)) = args.checkpoint.as_ref().zip(args.output.as_ref()) {
        let name = checkpoint.display().to_string();
        return run_resumably(job, Checkpoint::open(checkpoint, output)?, &name, progress);
    }
    job.start()?;
    let create =
        |path| File::create(path).with_context(|| format!("cannot create {}", Path::display(path)));
    let mut file =
        args.output.as_deref().map(|path| create(path).map(|file| (file, path))).transpose()?;
    loop {
        let (bytes, is_last) = job.work()?;
        match &mut file {
            Some((file, path)) => file
                .write_all(bytes)
                .with_context(|| format!("cannot write to {}", path.display()))?,
            None => out.write_all(bytes).and_then(|()| out.flush())?,
        }
        if is_last {
            return Ok(());
        }
        progress.update(job);
    }
}

fn run_resumably(
    job: &mut dyn Job,
    mut checkpoint: Checkpoint,
    name: &str,
    mut progress: Progress,
) -> Result<()> {
    let place = |job: &mut dyn Job, finished| {
        Ok::<_, anyhow::Error>(Place {
            job: job.describe(),
            items: job.items(),
            finished,
            states: job.save()?,
        })
    };
    match checkpoint.place() {
        Some(place) => {
            ensure!(
                place.job == job.describe(),
                "{name} belongs to a run with other options: {}",
                crate::input::notation::excerpt(&place.job)
            );
            job.restore(place.items, &place.states)
                .with_context(|| format!("cannot resume from {name}"))?;
            if place.finished {
                return Ok(());
            }
            checkpoint.rewind()?;
        }
        None => {
            job.start()?;
            checkpoint.commit(place(job, false)?)?;
        }
    }
    let caught = Arc::new(AtomicUsize::new(0));
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register_usize(signal, Arc::clone(&caught), signal as usize)?;
    }
    // Caught, a limit on file size is a write error like a full disk.
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;
    let mut due = Instant::now() + CHECKPOINT_INTERVAL / 4;
    loop {
        let (bytes, is_last) = job.work()?;
        checkpoint.write(bytes)?;
        let (signal, now) = (caught.load(Ordering::Relaxed), Instant::now());
        if is_last || signal != 0 || now >= due {
            checkpoint.commit(place(job, is_last)?)?;
            // On a slow disk, keep syncing to a small part of the time.
            due = Instant::now() + CHECKPOINT_INTERVAL.max(now.elapsed() * 4);
        }
        if is_last {
            return Ok(());
        }
        if signal != 0 {
            drop(progress);
            crate::report::note(format_args!("stopped; the same command carries on from {name}"));
            signal_hook::low_level::emulate_default_handler(signal as i32)?;
            anyhow::bail!("stopped by a signal");
        }
        progress.update(job);
    }
}

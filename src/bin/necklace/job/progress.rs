//! Showing that a job is alive: a progress bar on a terminal, and anywhere a word on a long silence.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Result;
use indicatif::{HumanCount, ProgressBar, ProgressFinish, ProgressStyle};

use super::Job;
use crate::wait::{self, BARS, PATIENCE, Wait};

const FIRST_LOOK: Duration = Duration::from_millis(500);
const BETWEEN_LOOKS: Duration = Duration::from_millis(100);
const BAR_STEPS: u64 = 1_000_000;

/// How much of a job was done, and when.
#[derive(Clone, Copy)]
struct Look {
    time: Instant,
    fraction: f64,
    items: u64,
}

pub struct Progress {
    wants_bar: bool,
    bar: Option<ProgressBar>,
    due: Instant,
    /// A resumed job has work behind it, so its rate is measured from here.
    first_look: Option<Look>,
    /// `None` just after some output, so that a slow reader does not count.
    silent_since: Option<Instant>,
    message: Option<Arc<str>>,
    is_nearly_done: bool,
}

impl Progress {
    pub fn new(wants_bar: bool) -> Self {
        Self {
            wants_bar: wants_bar && io::stderr().is_terminal(),
            bar: None,
            due: Instant::now() + FIRST_LOOK,
            first_look: None,
            silent_since: Some(Instant::now()),
            message: None,
            is_nearly_done: false,
        }
    }

    /// Has the job do a stretch.
    pub fn work<'j>(&mut self, job: &'j mut dyn Job) -> Result<(&'j [u8], bool)> {
        let now = Instant::now();
        let silent_since = *self.silent_since.get_or_insert(now);
        if now >= self.due && (self.wants_bar || now > silent_since + BETWEEN_LOOKS) {
            self.due = now + BETWEEN_LOOKS;
            self.look(job);
        }
        let message = self.message.get_or_insert_with(|| job.explain(None).into());
        let _wait = (!self.is_nearly_done).then(|| Wait::since(silent_since, Arc::clone(message)));
        let (bytes, is_last) = job.work()?;
        if !bytes.is_empty() {
            self.silent_since = None;
        }
        Ok((bytes, is_last))
    }

    /// The seconds that are left at the rate so far, if there has been any progress.
    fn forecast(&mut self, now: Look) -> Option<f64> {
        // A search for the smallest cover starts again at each size.
        self.first_look.take_if(|first| now.fraction < first.fraction);
        let first = *self.first_look.get_or_insert(now);
        let seconds = (now.time - first.time).as_secs_f64();
        (now.fraction > first.fraction || now.items > first.items)
            .then(|| seconds * (1.0 - now.fraction) / (now.fraction - first.fraction))
            .filter(|&left| left > 0.0)
    }

    fn look(&mut self, job: &mut dyn Job) {
        let (fraction, items) = (job.fraction().map(|fraction| fraction.min(1.0)), job.items());
        let left = fraction
            .and_then(|fraction| self.forecast(Look { time: Instant::now(), fraction, items }));
        self.is_nearly_done = left.is_some_and(|left| left < PATIENCE.as_secs_f64() / 2.0);
        self.message = Some(job.explain(left).into());
        if !self.wants_bar {
            return;
        }
        let bar = self.bar.get_or_insert_with(|| {
            let template =
                if fraction.is_some() { "{wide_bar} {percent}%, {msg}" } else { "{spinner} {msg}" };
            let style = ProgressStyle::with_template(template)
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            let bar = ProgressBar::new(BAR_STEPS).with_style(style);
            BARS.add(bar.with_finish(ProgressFinish::AndClear))
        });
        let left = left.map(|left| format!(", {} left", wait::span(left))).unwrap_or_default();
        bar.set_message(format!("{} found{left}", HumanCount(items)));
        bar.set_position((fraction.unwrap_or(0.0) * BAR_STEPS as f64) as u64);
    }
}

//! A progress bar.

use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use indicatif::{HumanCount, HumanDuration, ProgressBar, ProgressFinish, ProgressStyle};

use super::Job;

/// A progress bar on a terminal, once the job has run for a moment.
pub struct Progress {
    bar: Option<ProgressBar>,
    due: Option<Instant>,
    /// When the job was first looked at, and how much was done then.
    first_look: Option<(Instant, f64)>,
}

impl Progress {
    const STEPS: u64 = 1_000_000;

    pub fn new(is_wanted: bool) -> Self {
        let is_terminal = io::stderr().is_terminal();
        Self {
            bar: None,
            first_look: None,
            due: (is_wanted && is_terminal).then(|| Instant::now() + Duration::from_millis(500)),
        }
    }

    pub fn update(&mut self, job: &mut dyn Job) {
        if self.due.is_none_or(|due| Instant::now() < due) {
            return;
        }
        self.due = Some(Instant::now() + Duration::from_millis(100));
        let fraction = job.fraction().map(|fraction| fraction.min(1.0));
        let Some((started, fraction_then)) = self.first_look else {
            self.first_look = Some((Instant::now(), fraction.unwrap_or(0.0)));
            return;
        };
        let bar = self.bar.get_or_insert_with(|| {
            let template =
                if fraction.is_some() { "{wide_bar} {percent}%, {msg}" } else { "{spinner} {msg}" };
            let style = ProgressStyle::with_template(template)
                .unwrap_or_else(|_| ProgressStyle::default_bar());
            ProgressBar::new(Self::STEPS).with_style(style).with_finish(ProgressFinish::AndClear)
        });
        // Measured from this run's start, since a resumed job has work behind it.
        let left = fraction
            .map(|now| started.elapsed().as_secs_f64() * (1.0 - now) / (now - fraction_then));
        let left = left
            .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
            .filter(|left| left.as_secs() < 1 << 40);
        let left =
            left.map(|left| format!(", about {} left", HumanDuration(left))).unwrap_or_default();
        bar.set_message(format!("{} found{left}", HumanCount(job.items())));
        bar.set_position((fraction.unwrap_or(0.0) * Self::STEPS as f64) as u64);
    }
}

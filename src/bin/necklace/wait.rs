//! No silent waits: work that runs on with nothing to show says why, once.
//!
//! Another thread keeps the time, since a call to the library cannot be interrupted.

use std::io::Write;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Result;
use indicatif::{HumanDuration, MultiProgress};

use crate::report::note;

pub const PATIENCE: Duration = Duration::from_secs(2);
/// Nobody minds a wait as short as this.
pub const MOMENT: Duration = Duration::from_millis(50);
/// A way whose cost is unknown is tried for one part in so many of the cost of a sure way.
const TRIAL: u32 = 16;

/// The progress bars, which make way for the message.
pub static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// When the silence began, and what to say of it.
type Pending = Option<(Instant, Arc<str>)>;

fn pending() -> MutexGuard<'static, Pending> {
    static PENDING: Mutex<Pending> = Mutex::new(None);
    PENDING.lock().unwrap_or_else(PoisonError::into_inner)
}

fn watch() {
    loop {
        thread::sleep(PATIENCE / 8);
        if let Some((_, message)) = pending().as_ref().filter(|wait| wait.0.elapsed() >= PATIENCE) {
            return BARS.suspend(|| note(format_args!("still working: {message}")));
        }
    }
}

/// Lives as long as some silent work. Of two, the inner one speaks.
pub struct Wait {
    outer: Pending,
}

impl Wait {
    pub fn new(message: impl Into<Arc<str>>) -> Self {
        Self::since(Instant::now(), message)
    }

    pub fn since(start: Instant, message: impl Into<Arc<str>>) -> Self {
        static WATCHER: Once = Once::new();
        // The work matters more than the message.
        WATCHER.call_once(|| drop(thread::Builder::new().spawn(watch)));
        let mut pending = pending();
        let start = pending.as_ref().map_or(start, |outer| outer.0.min(start));
        Self { outer: pending.replace((start, message.into())) }
    }
}

impl Drop for Wait {
    fn drop(&mut self) {
        *pending() = self.outer.take();
    }
}

/// How long to try generating before taking a sure way that costs `time`.
pub fn trial(time: Duration) -> Duration {
    time / TRIAL
}

/// The dearest sure way that is worth taking after a trial of `time`.
pub fn worth(time: Duration) -> Duration {
    MOMENT.max(time * TRIAL)
}

/// Writes an answer, and leaves it in no buffer if it was slow to come.
pub fn promptly(
    out: &mut dyn Write,
    answer: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let started = Instant::now();
    answer(out)?;
    if started.elapsed() > MOMENT {
        out.flush()?;
    }
    Ok(())
}

/// An estimate of time, such as "about 3 hours".
pub fn span(seconds: f64) -> String {
    match Duration::try_from_secs_f64(seconds) {
        Ok(time) if seconds < 3.2e10 => format!("about {}", HumanDuration(time)),
        _ => "over 1000 years".to_owned(),
    }
}

/// The same for work that has outlasted our patience, whatever was foretold.
pub fn may_take(seconds: Option<f64>) -> String {
    match seconds {
        Some(seconds) if seconds < 2.0 * PATIENCE.as_secs_f64() => "may take some seconds".into(),
        Some(seconds) => format!("may take {}", span(seconds)),
        None => "may take very long".into(),
    }
}

/// An estimate of a number, such as "about 1.2e14".
pub fn roughly(number: f64) -> String {
    if number.is_finite() { format!("about {number:.1e}") } else { "over 1e308".to_owned() }
}

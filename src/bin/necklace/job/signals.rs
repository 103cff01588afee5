//! Ctrl-C and SIGTERM: the first asks a job to save its place, and a second ends it at once.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::Duration;
use std::{process, thread};

use anyhow::Result;
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

use crate::report::note;

/// `timeout` signals its child and then its whole group, which is one request and not two.
const ECHO: Duration = Duration::from_millis(25);
/// How long a stretch has to end in. After that the last checkpoint stands.
const GRACE: Duration = Duration::from_secs(2);

#[derive(Clone)]
pub struct Signals {
    caught: Arc<AtomicUsize>,
    is_saving: Arc<AtomicBool>,
    checkpoint_name: String,
}

impl Signals {
    pub fn catch(checkpoint_name: &str) -> Result<Self> {
        let signals = Self {
            caught: Arc::default(),
            is_saving: Arc::default(),
            checkpoint_name: checkpoint_name.to_owned(),
        };
        let is_fatal = Arc::new(AtomicBool::new(false));
        for signal in [SIGINT, SIGTERM] {
            flag::register_conditional_default(signal, Arc::clone(&is_fatal))?;
            flag::register_usize(signal, Arc::clone(&signals.caught), signal as usize)?;
        }
        // Caught, a limit on file size is a write error like a full disk.
        #[cfg(unix)]
        flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;
        let watched = signals.clone();
        thread::Builder::new().spawn(move || {
            while !watched.is_caught() {
                thread::sleep(ECHO);
            }
            thread::sleep(ECHO);
            is_fatal.store(true, Ordering::SeqCst);
            thread::sleep(GRACE);
            if !watched.is_saving.load(Ordering::SeqCst) {
                watched.stop();
            }
        })?;
        Ok(signals)
    }

    fn is_caught(&self) -> bool {
        self.caught.load(Ordering::SeqCst) != 0
    }

    /// Whether the job should save its place and stop. It then has as long as the disk takes.
    pub fn wants_stop(&self) -> bool {
        let is_caught = self.is_caught();
        self.is_saving.store(is_caught, Ordering::SeqCst);
        is_caught
    }

    /// Dies of the signal, so that a shell or a scheduler sees it.
    pub fn stop(&self) -> ! {
        note(format_args!("stopped; the same command carries on from {}", self.checkpoint_name));
        let _ = low_level::emulate_default_handler(self.caught.load(Ordering::SeqCst) as i32);
        process::exit(2)
    }
}

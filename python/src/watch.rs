//! Answering Ctrl-C from work that has released the GIL.

use std::time::{Duration, Instant};

use pyo3::prelude::*;

/// Taking the GIL from a busy thread costs 5 ms, so it is not taken more often than this.
const INTERVAL: Duration = Duration::from_millis(50);
/// The steps between looks at the clock. A step may take time in proportion to a word's length.
pub const BUDGET: u32 = 1 << 14;

pub struct Watch(Instant);

impl Watch {
    pub fn new() -> Self {
        Self(Instant::now())
    }

    /// Runs Python's signal handlers if that is due, and says whether it was.
    pub fn check(&mut self) -> PyResult<bool> {
        if self.0.elapsed() < INTERVAL {
            return Ok(false);
        }
        Python::try_attach(|py| py.check_signals()).transpose()?;
        *self = Self::new();
        Ok(true)
    }
}

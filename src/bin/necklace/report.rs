//! What the command says beside its data.

use std::fmt;
use std::io::{self, Write};
use std::panic::Location;
use std::sync::Mutex;

/// The question was sound, and the answer is no.
#[derive(Debug)]
pub struct No(pub String);

impl fmt::Display for No {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for No {}

/// Tells the user something. If standard error is gone too, the exit status still speaks.
pub fn note(message: fmt::Arguments) {
    let _ = writeln!(io::stderr(), "necklace: {message}");
}

/// Warns once for each place that calls it, since a file may repeat a doubt on every line.
#[track_caller]
pub fn warn(message: fmt::Arguments) {
    static GIVEN: Mutex<Vec<&Location>> = Mutex::new(vec![]);
    let caller = Location::caller();
    if let Ok(mut given) = GIVEN.lock()
        && !given.contains(&caller)
    {
        given.push(caller);
        note(format_args!("warning: {message}"));
    }
}

//! The `necklace` command. It uses only the library's public interface.

mod big;
mod commands;
mod engine;
mod index;
mod input;
mod job;
mod output;
mod position;
mod report;
mod request;
mod simd;
mod size;
mod wait;

use std::io::{BufWriter, IntoInnerError};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches};

use commands::{Cli, run};
use output::{Sink, is_closed_pipe};
use report::{No, note};

fn main() -> ExitCode {
    let matches = input::arguments::parse(Cli::command());
    let command = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit()).command;
    let mut out = BufWriter::with_capacity(1 << 16, Sink::stdout());
    let outcome = simd::widest().and_then(|_| run(command, &mut out));
    let closed = out.into_inner().map_err(IntoInnerError::into_error).and_then(Sink::close);
    // Lost output outweighs the answer, but a reader that has left does not.
    let mut errors = closed.err().map(anyhow::Error::from).into_iter().chain(outcome.err());
    let Some(error) = errors.find(|error| !is_closed_pipe(error)) else { return ExitCode::SUCCESS };
    note(format_args!("{error:#}"));
    ExitCode::from(if error.is::<No>() { 1 } else { 2 })
}

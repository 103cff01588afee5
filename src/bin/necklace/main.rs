//! The `necklace` command. It uses only the library's public interface.

mod big;
mod commands;
mod index;
mod input;
mod job;
mod output;
mod report;
mod request;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

use commands::{Cli, run};
use output::Stdout;
use report::{No, note};

fn main() -> ExitCode {
    let command = Cli::parse().command;
    let mut out = BufWriter::with_capacity(1 << 16, Stdout::open());
    let outcome = run(command, &mut out);
    let Err(error) = out.flush().map_err(anyhow::Error::from).and(outcome) else {
        return ExitCode::SUCCESS;
    };
    if error
        .downcast_ref::<io::Error>()
        .is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
    {
        return ExitCode::SUCCESS;
    }
    note(format_args!("{error:#}"));
    ExitCode::from(if error.is::<No>() { 1 } else { 2 })
}

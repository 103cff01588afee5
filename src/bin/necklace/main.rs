//! The `necklace` command. It uses only the library's public interface.

mod alphabet;
mod args;
mod big;
mod checkpoint;
mod covers;
mod draw;
mod format;
mod index;
mod input;
mod job;
mod list;
mod notation;
mod request;
mod sequence;
mod words;

use std::fmt;
use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{CommandFactory, Parser};

use args::{Cli, Command};

/// The question was sound, and the answer is no.
#[derive(Debug)]
struct No(String);

impl fmt::Display for No {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for No {}

/// Standard output, whose errors say that they are its own.
struct Stdout(Box<dyn Write>);

impl Stdout {
    fn open() -> Self {
        // Rust's own searches all that is written for a newline, which takes longer than making it.
        #[cfg(unix)]
        if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            return Self(Box::new(std::fs::File::from(descriptor)));
        }
        Self(Box::new(io::stdout()))
    }

    fn blame(error: io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("cannot write to standard output: {error}"))
    }
}

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).map_err(Self::blame)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush().map_err(Self::blame)
    }
}

fn run(command: Command, out: &mut dyn Write) -> Result<()> {
    match command {
        Command::List(args) => list::list(&args, out),
        Command::Count(args) => list::count(&args, out),
        Command::Rank(args) => index::rank(&args, out),
        Command::Unrank(args) => index::unrank(&args, out),
        Command::Sample(args) => index::sample(&args, out),
        Command::Draw(args) => draw::draw(&args, out),
        Command::Canon(args) => words::canon(&args, out),
        Command::Orbit(args) => words::orbit(&args, out),
        Command::Factor(args) => words::factor(&args, out),
        Command::Debruijn(args) => sequence::debruijn(&args, out),
        Command::Ucycle(args) => sequence::ucycle(&args, out),
        Command::Compositions(args) => sequence::compositions(&args, out),
        Command::Covers(args) => covers::covers(&args, out),
        Command::Completions { shell } => {
            let mut script = vec![];
            clap_complete::generate(shell, &mut Cli::command(), "necklace", &mut script);
            Ok(out.write_all(&script)?)
        }
        Command::Man { folder } => std::fs::create_dir_all(&folder)
            .and_then(|()| clap_mangen::generate_to(Cli::command(), &folder))
            .with_context(|| format!("cannot write to {}", folder.display())),
    }
}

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

/// Tells the user something. If standard error is gone too, the exit status still speaks.
fn note(message: fmt::Arguments) {
    let _ = writeln!(io::stderr(), "necklace: {message}");
}

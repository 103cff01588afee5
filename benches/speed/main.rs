//! Builds and runs the benchmark, which is C so that the library is measured
//! through its ABI, beside baselines from the same compiler.
//!
//! `cargo bench -- WORD` runs only the rows whose names contain WORD.

#[path = "../../tests/c_api/toolchain.rs"]
mod toolchain;

use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let folder = std::fs::read_dir(toolchain::root().join("benches/speed"))
        .expect("the benchmark's sources");
    let paths = folder.map(|entry| entry.expect("a readable folder").path());
    let mut sources: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|extension| extension == "c")).collect();
    sources.sort();
    let program = toolchain::build("speed", &sources, &["-O3", "-D_POSIX_C_SOURCE=200809L"]);
    let filters = std::env::args().skip(1).filter(|argument| !argument.starts_with("--"));
    let passed =
        Command::new(program).args(filters).status().expect("a runnable benchmark").success();
    if passed { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}

//! Running the command against the CPU's clock.

use std::process::{Command, Output, Stdio};

use nix::sys::resource::{UsageWho, getrusage};
use nix::sys::time::TimeValLike;

/// Runs the command for at most `patience` CPU seconds, and gives those that it used too.
pub fn necklace(arguments: &str, stdout: Stdio, patience: u32) -> (Output, f64) {
    let used = || {
        let usage = getrusage(UsageWho::RUSAGE_CHILDREN).expect("a CPU clock");
        (usage.user_time() + usage.system_time()).num_microseconds() as f64 / 1e6
    };
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("ulimit -t {patience}; exec \"$@\""), "sh"]);
    shell.arg(env!("CARGO_BIN_EXE_necklace")).args(arguments.split(' ')).stdout(stdout);
    let before = used();
    let output = shell.output().expect("a runnable command");
    (output, used() - before)
}

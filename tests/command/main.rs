//! The command, run as its users run it.
#![cfg(unix)]

mod documented;
mod input;
mod limits;
mod output;
mod resume;
mod user_cases;

use std::io::Write;
use std::process::{Command, Output, Stdio};

const NECKLACE: &str = env!("CARGO_BIN_EXE_necklace");

/// A shell line, in which `necklace` is the command under test.
fn shell(line: &str) -> Command {
    let folder = std::path::Path::new(NECKLACE).parent().unwrap();
    let mut command = Command::new("sh");
    command
        .args(["-c", line])
        .env("PATH", format!("{}:{}", folder.display(), std::env::var("PATH").unwrap()));
    command
}

fn run(arguments: &str, input: &[u8]) -> Output {
    let mut command = shell(&format!("exec necklace {arguments}"));
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    std::thread::scope(|scope| {
        // The command may rightly stop reading.
        scope.spawn(move || stdin.write_all(input).is_ok());
        child.wait_with_output().unwrap()
    })
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into_owned()
}

/// The output of a run that succeeds in silence.
fn answer(arguments: &str, input: &[u8]) -> Vec<u8> {
    let output = run(arguments, input);
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{arguments}: {}",
        text(&output.stderr)
    );
    output.stdout
}

fn ok(arguments: &str) -> String {
    text(&answer(arguments, b""))
}

fn assert_failure(output: &Output, status: i32, cause: &str) {
    let message = text(&output.stderr);
    assert!(
        output.status.code() == Some(status) && message.contains(cause),
        "{}, not {status} with '{cause}': {message}",
        output.status
    );
}

fn fails(arguments: &str, status: i32, cause: &str) {
    assert_failure(&run(arguments, b""), status, cause);
}

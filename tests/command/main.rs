//! The command, run as its users run it.
#![cfg(unix)]

mod constraints;
mod documented;
#[cfg(target_os = "linux")]
mod faults;
mod input;
mod limits;
mod output;
mod reading;
mod resume;
mod seeds;
mod total;
mod tracks;
mod upgrade;
mod user_cases;
mod waits;
mod widths;

use std::collections::BTreeMap;
use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};
use std::time::{Duration, Instant};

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

/// How a run starts to say that it is long, as any may be on a busy machine.
const STILL_WORKING: &str = "necklace: still working: ";

/// The output of a run that succeeds with no warning.
fn answer(arguments: &str, input: &[u8]) -> Vec<u8> {
    let output = run(arguments, input);
    let is_quiet = text(&output.stderr).lines().all(|line| line.starts_with(STILL_WORKING));
    assert!(output.status.success() && is_quiet, "{arguments}: {}", text(&output.stderr));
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

/// A scratch folder to run shell lines in.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, bytes: &[u8]) {
        fs::write(self.path(name), bytes).unwrap();
    }

    /// A field of a checkpoint.
    fn field(&self, name: &str, field: &str) -> serde_json::Value {
        let body = text(&self.read(name)).lines().nth(1).unwrap().to_owned();
        serde_json::from_str::<serde_json::Value>(&body).unwrap()[field].take()
    }

    fn shell(&self, line: &str) -> Command {
        let mut command = shell(line);
        command.current_dir(&self.0);
        command
    }

    fn run(&self, line: &str) -> Output {
        self.shell(line).output().unwrap()
    }

    fn ok(&self, line: &str) -> String {
        let output = self.run(line);
        assert!(output.status.success(), "{line}: {}", text(&output.stderr));
        text(&output.stdout)
    }

    /// The line fails for `cause`, and no file is changed, added or removed.
    fn refuses(&self, line: &str, cause: &str) {
        let files = || {
            let paths = fs::read_dir(&self.0).unwrap().map(|entry| entry.unwrap().path());
            paths.map(|path| (path.clone(), fs::read(path).ok())).collect::<BTreeMap<_, _>>()
        };
        let before = files();
        assert_failure(&self.run(line), 2, cause);
        assert!(files() == before, "{line}");
    }
}

fn wait_for(mut is_ready: impl FnMut() -> bool) {
    let due = Instant::now() + Duration::from_secs(120);
    while !is_ready() {
        assert!(Instant::now() < due, "it never happened");
        std::thread::sleep(Duration::from_millis(5));
    }
}

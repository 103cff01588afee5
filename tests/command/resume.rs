//! Checkpoints, with real signals and real write failures.

use std::fs;
use std::path::Path;
use std::process::Output;
use std::time::Duration;

use crate::{answer, assert_failure, shell};

const FILES: &str = "--output out --checkpoint place";

fn run_in(folder: &Path, line: &str) -> Output {
    shell(line).current_dir(folder).output().unwrap()
}

fn finish(folder: &Path, arguments: &str) -> Vec<u8> {
    let output = run_in(folder, &format!("necklace {arguments} {FILES}"));
    assert!(output.status.success(), "{}", crate::text(&output.stderr));
    fs::read(folder.join("out")).unwrap()
}

/// Starts a run and signals it once it has made progress: a new checkpoint, for a
/// kill that leaves none of its own. False if it finished first.
fn interrupt(folder: &Path, arguments: &str, signal: &str) -> bool {
    let place = || fs::read(folder.join("place")).ok();
    let mut command = shell(&format!("exec necklace {arguments} {FILES} 2>/dev/null"));
    let (mut before, mut child) = (place(), command.current_dir(folder).spawn().unwrap());
    while child.try_wait().unwrap().is_none() && (before.is_none() || place() == before) {
        before = before.or_else(place);
        std::thread::sleep(Duration::from_millis(5));
    }
    // Let some output that no checkpoint covers be written.
    std::thread::sleep(Duration::from_millis(30));
    if child.try_wait().unwrap().is_none() {
        run_in(folder, &format!("kill -{signal} {}", child.id()));
    }
    child.wait().unwrap().code().is_none()
}

#[test]
fn a_run_survives_every_kind_of_stop() {
    // Each list grows until it outlasts all three stops, however fast the machine.
    let runs: [fn(u32) -> String; 3] = [
        |size| format!("list charms -n 90 -d 45 --format gaps --limit {}", 40_000 << size),
        |size| format!("count charms -n {} -d 12 --shard 1/2", 28 + 2 * size),
        |size| format!("covers -n {} -d 10 --threads 2", 76 - 2 * size),
    ];
    for run in runs {
        let is_tested = (0..9).map(run).any(|arguments| {
            let folder = tempfile::tempdir().unwrap();
            let stopped = ["KILL", "INT", "TERM"]
                .iter()
                .all(|signal| interrupt(folder.path(), &arguments, signal));
            if stopped {
                let expected = answer(&arguments, b"");
                assert!(finish(folder.path(), &arguments) == expected, "{arguments}");
                assert!(
                    finish(folder.path(), &arguments) == expected,
                    "a finished run is left alone"
                );
            }
            stopped
        });
        assert!(is_tested, "{} was never stopped", run(0));
    }
}

#[test]
fn a_run_survives_a_full_disk() {
    for arguments in [
        "list necklaces -n 24 -d 12 --format r --start 5",
        "list bracelets -n 22 --format packed",
        "covers -n 50 -d 9",
    ] {
        let folder = tempfile::tempdir().unwrap();
        assert_failure(
            &run_in(folder.path(), &format!("ulimit -f 301; necklace {arguments} {FILES}")),
            2,
            "cannot write to out",
        );
        assert!(finish(folder.path(), arguments) == answer(arguments, b""), "{arguments}");
    }
}

#[test]
fn files_that_do_not_belong_together_are_refused_and_kept() {
    let folder = tempfile::tempdir().unwrap();
    let (folder, arguments) = (folder.path(), "list necklaces -n 9");
    let output = finish(folder, arguments);
    let place = fs::read(folder.join("place")).unwrap();
    let refused = |line: &str, cause| {
        assert_failure(&run_in(folder, line), 2, cause);
        assert_eq!(
            (fs::read(folder.join("out")).unwrap(), fs::read(folder.join("place")).unwrap()),
            (output.clone(), place.clone())
        );
    };
    refused(&format!("necklace list necklaces -n 10 {FILES}"), "another spec");
    refused(&format!("necklace {arguments} --format r {FILES}"), "other options");
    refused(&format!("necklace count necklaces -n 9 {FILES}"), "other options");
    refused(
        &format!("necklace {arguments} --output out --checkpoint typo"),
        "there is no checkpoint",
    );
    refused(&format!("necklace {arguments} --output place --checkpoint out"), "not a checkpoint");
    refused(&format!("necklace {arguments} --output out --checkpoint ./out"), "different files");
    refused(
        &format!("sed 's/60/61/' place >bad; necklace {arguments} --output out --checkpoint bad"),
        "damaged",
    );
    refused(
        &format!("tr 0 1 <out >other; necklace {arguments} --output other --checkpoint place"),
        "is not the output",
    );
    refused("necklace list necklaces -n 9 --start 60 --output out", "past the end");

    let writer = fs::File::open(folder.join("out")).unwrap();
    writer.lock().unwrap();
    refused(&format!("necklace {arguments} {FILES}"), "another run");
}

#[test]
fn checkpoints_of_version_1_resume() {
    let fixtures = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/v1");
    for (name, arguments) in
        [("list", "list bracelets -n 12 --alphabet ab"), ("covers", "covers -n 79 -d 10")]
    {
        let folder = tempfile::tempdir().unwrap();
        fs::copy(fixtures.join(format!("{name}.checkpoint")), folder.path().join("place")).unwrap();
        fs::copy(fixtures.join(format!("{name}.output")), folder.path().join("out")).unwrap();
        assert!(finish(folder.path(), arguments) == answer(arguments, b""), "{arguments}");
    }
}

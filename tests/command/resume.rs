//! Checkpoints, with real signals and real write failures.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::time::Duration;

use crate::{Folder, answer, assert_failure, wait_for};

const FILES: &str = "--output out --checkpoint place";

fn finish(folder: &Folder, arguments: &str) -> Vec<u8> {
    folder.ok(&format!("necklace {arguments} {FILES}"));
    folder.read("out")
}

/// Starts a run and signals it once it has made progress: a new checkpoint, for a
/// kill that leaves none of its own. False if it finished first.
fn interrupt(folder: &Folder, arguments: &str, signal: &str) -> bool {
    let place = || fs::read(folder.path("place")).ok();
    let mut command = folder.shell(&format!("exec necklace {arguments} {FILES} 2>/dev/null"));
    let (mut before, mut child) = (place(), command.spawn().unwrap());
    while child.try_wait().unwrap().is_none() && (before.is_none() || place() == before) {
        before = before.or_else(place);
        std::thread::sleep(Duration::from_millis(5));
    }
    // Let some output that no checkpoint covers be written.
    std::thread::sleep(Duration::from_millis(30));
    if child.try_wait().unwrap().is_none() {
        folder.run(&format!("kill -{signal} {}", child.id()));
    }
    child.wait().unwrap().code().is_none()
}

#[test]
fn a_run_survives_every_kind_of_stop() {
    // Each list grows until it outlasts all three stops, however fast the machine.
    let runs: [fn(u32) -> String; 4] = [
        |size| format!("list charms -n 90 -d 45 --format gaps --limit {}", 40_000 << size),
        |size| format!("list charms -n 90 -d 45 --start {} --limit 9", 80_000 << size),
        |size| format!("count charms -n {} -d 12 --shard 1/2", 28 + 2 * size),
        |size| format!("covers -n {} -d 10 --threads 2", 76 - 2 * size),
    ];
    for run in runs {
        let is_tested = (0..9).map(run).any(|arguments| {
            let folder = Folder::new();
            let stopped =
                ["KILL", "INT", "TERM"].iter().all(|signal| interrupt(&folder, &arguments, signal));
            if stopped {
                let expected = answer(&arguments, b"");
                assert!(finish(&folder, &arguments) == expected, "{arguments}");
                assert!(finish(&folder, &arguments) == expected, "a finished run is left alone");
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
        let folder = Folder::new();
        assert_failure(
            &folder.run(&format!("ulimit -f 301; necklace {arguments} {FILES}")),
            2,
            "cannot write to out",
        );
        assert!(finish(&folder, arguments) == answer(arguments, b""), "{arguments}");
    }
}

#[test]
fn a_list_whose_words_are_rare_saves_its_work_and_stops_when_asked() {
    for arguments in [
        "count charms -n 1000 -d 500",
        "list charms -n 1000 -d 500 --format bytes",
        "list charms -n 200 -d 100 --start 1e15",
        "list bracelets --content 30,30,30 --order revlex --format jsonl",
        "count chords -n 100 --shard 3/4e9",
    ] {
        let folder = Folder::new();
        let mut command = folder.shell(&format!("exec necklace {arguments} {FILES} 2>/dev/null"));
        let mut child = command.spawn().unwrap();
        wait_for(|| folder.path("place").exists());
        let start = folder.field("place", "states");
        wait_for(|| folder.field("place", "states") != start);
        let before = folder.field("place", "states");
        folder.ok(&format!("sleep 0.1; kill {}", child.id()));
        assert_eq!(child.wait().unwrap().signal(), Some(15));
        assert_ne!(folder.field("place", "states"), before, "{arguments}");
    }
}

#[test]
fn files_that_do_not_belong_together_are_refused_and_kept() {
    let (folder, job) = (Folder::new(), "necklace list necklaces -n 16");
    folder.ok(&format!("{job} {FILES}; sed 's/4116/4117/' place >bad"));
    folder.ok("sed 9s/0/1/ out >damaged; head -n 4000 out >short; (cat out; echo) >long");
    folder.refuses(&format!("necklace list necklaces -n 10 {FILES}"), "another spec");
    folder.refuses(&format!("necklace count necklaces -n 16 {FILES}"), "other options");
    let cases = [
        ("--format r --output out --checkpoint place", "other options"),
        ("--output out --checkpoint typo", "there is no checkpoint"),
        ("--output place --checkpoint out", "not a checkpoint"),
        ("--output out --checkpoint bad", "damaged"),
        ("--output damaged --checkpoint place", "is not the output"),
        ("--output short --checkpoint place", "is not the output"),
        ("--output long --checkpoint place", "after its first 69972 bytes"),
        ("--start 4116 --output out", "past the end"),
        // None of these may leave a file behind.
        ("--output new --checkpoint place", "is not the output"),
        ("--output new --checkpoint bad", "damaged"),
        ("--output new --checkpoint .", "not a regular file"),
        ("--output new --checkpoint absent/place", "cannot write to absent/place"),
        ("--output absent/new --checkpoint new", "cannot open absent/new"),
        ("--from 2 --output new --checkpoint new.place", "not in the alphabet"),
        ("--shard 0/9 --start 4000 --output new --checkpoint new.place", "past the end"),
    ];
    for (options, cause) in cases {
        folder.refuses(&format!("{job} {options}"), cause);
    }
    folder.refuses(&format!("ulimit -f 0; {job} --output new --checkpoint p"), "cannot write to p");

    let writer = fs::File::open(folder.path("out")).unwrap();
    writer.lock().unwrap();
    folder.refuses(&format!("{job} {FILES}"), "another run");
}

#[test]
fn no_file_is_cut_for_a_checkpoint_that_has_no_output_yet() {
    for arguments in ["covers -n 150 -d 14 --count", "count charms -n 1000 -d 500"] {
        let folder = Folder::new();
        assert!(interrupt(&folder, arguments, "TERM"));
        for other in ["a thesis\n", "42\n", "\0"] {
            folder.write("out", other.as_bytes());
            folder.refuses(&format!("necklace {arguments} {FILES}"), "is not the output");
        }
    }
}

#[test]
fn output_beyond_the_checkpoint_is_kept_and_compared() {
    let (folder, arguments) = (Folder::new(), "list charms -n 200 -d 100 --limit 1e9");
    assert!(interrupt(&folder, arguments, "TERM"));
    let (line, output) = (format!("necklace {arguments} {FILES}"), folder.read("out"));
    folder.write("out", &[&output, &b"notes\n"[..]].concat());
    folder.refuses(&line, &format!("after its first {} bytes", output.len()));

    // A machine that crashes may leave zeros where it had not synced.
    folder.write("out", &[&output, &[0; 300][..]].concat());
    assert!(interrupt(&folder, arguments, "TERM"));
    let output = folder.read("out");
    let lines = output.len() / 201;
    assert!(output == answer(&format!("list charms -n 200 -d 100 --limit {lines}"), b""));
}

#[test]
fn the_names_of_the_two_files_cannot_collide() {
    let (folder, job) = (Folder::new(), "necklace list necklaces -n 4");
    folder.ok("ln -s y link; ln -s . here; echo notes >z.necklace-new");
    for output in ["./y", "link", "here/y"] {
        folder.refuses(&format!("{job} --output {output} --checkpoint y"), "different files");
    }
    for files in
        ["y.necklace-new --checkpoint y", "y.necklace-new --checkpoint link", "y --checkpoint z"]
    {
        folder.refuses(&format!("{job} --output {files}"), "is drafted in");
    }
    folder.write("y.necklace-new", b"necklace checkp");
    assert_eq!(folder.ok(&format!("{job} --output x --checkpoint y; wc -l <x")).trim(), "6");
}

#[test]
fn links_are_written_through() {
    let folder = Folder::new();
    folder.ok("mkdir store; ln -s store/place place; ln -s store/out out");
    finish(&folder, "count necklaces -n 4");
    assert!(folder.path("place").is_symlink() && folder.path("out").is_symlink());
    assert_eq!(folder.ok("cat store/out; necklace total store/place"), "6\n6\n");
}

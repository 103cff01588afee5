//! Pipes that close, terminals, and file systems that fail late or hang.

use std::fs;
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::Duration;

use crate::{Folder, assert_failure, shell, text, wait_for};

/// A folder with `faults.c` built in it.
fn with_faults() -> Folder {
    let folder = Folder::new();
    let source = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/command/faults.c");
    let mut compiler = Command::new("cc");
    compiler.args(["-shared", "-fPIC", "-Wall", "-Wextra", "-Werror", source, "-o"]);
    assert!(compiler.arg(folder.path("faults.so")).status().unwrap().success());
    folder
}

fn faulty(call: &str, path: &str, arguments: &str) -> String {
    format!("exec env LD_PRELOAD=./faults.so FAULT={call} FAULT_PATH={path} necklace {arguments}")
}

#[test]
fn a_closed_pipe_changes_no_answer() {
    let cases = [
        ("covers -n 10 --check 1,2,3,7", 1),
        ("covers -n 20 -d 5 --count", 1),
        ("rank necklaces -n 4 0011 0110", 1),
        ("factor --standard ab ba", 1),
        ("canon ab '(())'", 2),
        ("covers -n 7 -d 3 --count", 0),
    ];
    for (arguments, status) in cases {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = shell(&format!("necklace {arguments}")).stdout(writer).output().unwrap();
        assert_eq!(output.status.code(), Some(status), "{arguments}");
    }
}

#[test]
fn an_error_at_close_is_a_failure() {
    let folder = with_faults();
    let cases = [
        ("/a", "list necklaces -n 9 >a", "standard output"),
        ("/a", "covers -n 10 --check 1,2,3,7 >a", "standard output"),
        ("/b", "list necklaces -n 9 --output b", "b"),
        ("/c", "count necklaces -n 9 --output c --checkpoint c.place", "c"),
        (".necklace-new", "count necklaces -n 9 --output d --checkpoint d.place", "d.place"),
        ("-list.1", "man pages", "pages/necklace-list.1"),
    ];
    for (path, arguments, name) in cases {
        let output = folder.run(&faulty("close", path, arguments));
        assert_failure(&output, 2, &format!("cannot write to {name}"));
        assert_failure(&output, 2, "quota");
    }
}

#[test]
fn the_folders_of_both_files_are_synced() {
    let folder = with_faults();
    folder.ok("mkdir outputs places");
    for (path, name) in [("/outputs", "outputs/a"), ("/places", "places/a")] {
        let arguments = "count necklaces -n 9 --output outputs/a --checkpoint places/a";
        let output = folder.run(&faulty("fsync", path, arguments));
        assert_failure(&output, 2, &format!("cannot write to {name}"));
    }
}

#[test]
fn a_run_that_is_stuck_ends_soon_after_one_signal_and_at_once_after_two() {
    for is_repeated in [false, true] {
        let (folder, arguments) = (with_faults(), "list necklaces -n 18");
        let line = faulty("write", "/out", &format!("{arguments} --output out --checkpoint place"));
        let mut child = folder.shell(&line).stderr(Stdio::piped()).spawn().unwrap();
        wait_for(|| fs::metadata(folder.path("out")).is_ok_and(|out| out.len() > 0));
        folder.ok(&format!("kill {}", child.id()));
        wait_for(|| {
            std::thread::sleep(Duration::from_millis(100));
            if is_repeated {
                folder.ok(&format!("kill {}", child.id()));
            }
            child.try_wait().unwrap().is_some()
        });
        let output = child.wait_with_output().unwrap();
        assert_eq!(output.status.signal(), Some(15));
        // Only a run that has waited says so.
        assert_eq!(text(&output.stderr).contains("stopped"), !is_repeated);
        folder.ok(&format!("necklace {arguments} --output out --checkpoint place"));
        folder.ok(&format!("necklace {arguments} | cmp - out"));
    }
}

#[test]
fn binary_data_is_kept_from_a_terminal() {
    let folder = Folder::new();
    let on_terminal = |line: &str| folder.run(&format!("script -qec 'necklace {line}' /dev/null"));
    for arguments in [
        "list necklaces -n 4 --format packed",
        "list necklaces -n 4 --format bytes --output -",
        "unrank necklaces -n 4 0 --format bytes",
        "sample necklaces -n 4 --format packed",
    ] {
        let output = on_terminal(arguments);
        assert_eq!(output.status.code(), Some(2), "{arguments}");
        assert!(text(&output.stdout).contains("not written to a terminal"));
    }
    assert!(on_terminal("list necklaces -n 4 --format packed --output words").status.success());
    assert_eq!(folder.read("words").len(), 6 * 8);
}

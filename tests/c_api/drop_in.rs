//! The stand-ins for the authors' programs.

use std::io::{Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use crate::{build_checked, toolchain};

static PROGRAMS: LazyLock<[PathBuf; 3]> = LazyLock::new(|| {
    ["cos", "menu", "ucycle"].map(|name| {
        build_checked(
            &format!("necklace-{name}"),
            &[format!("c-examples/drop-in/{name}.c"), "c-examples/drop-in/objects.c".into()],
            &[],
        )
    })
});

fn command(program: &str) -> Command {
    let mut command = Command::new(
        PROGRAMS.iter().find(|path| path.to_string_lossy().contains(program)).unwrap(),
    );
    command.stdin(Stdio::piped()).stdout(Stdio::piped());
    command
}

fn call(program: &str, arguments: &str, input: &str) -> (String, i32) {
    let mut child = command(program).args(arguments.split_whitespace()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    (String::from_utf8(output.stdout).unwrap(), output.status.code().unwrap())
}

fn cos(arguments: &str) -> String {
    let (output, status) = call("necklace-cos", arguments, "");
    assert_eq!(status, 0, "{arguments}: {output}");
    output
}

/// What the menu program prints after its first prompt.
fn menu(input: &str) -> (String, i32) {
    let (output, status) = call("necklace-menu", "", input);
    (output.split_once("ENTER object #: ").unwrap().1.to_owned(), status)
}

fn recorded(name: &str) -> String {
    let folder = PathBuf::from(std::env::var_os("NECKLACE_DATA").expect("NECKLACE_DATA"));
    std::fs::read_to_string(folder.join(name)).unwrap()
}

#[test]
#[ignore = "needs NECKLACE_DATA"]
fn recorded_runs_replay() {
    let runs = recorded("drop-in.jsonl");
    for line in runs.lines() {
        let run: serde_json::Value = serde_json::from_str(line).unwrap();
        let field = |name: &str| run[name].as_str().unwrap();
        let expected = (field("stdout").to_owned(), run["exit"].as_i64().unwrap() as i32);
        assert_eq!(call(field("program"), field("args"), field("stdin")), expected, "{line}");
    }
    assert!(runs.lines().count() > 40);
    assert!(call("necklace-menu", "", "").0.starts_with(&recorded("menu-banner.txt")));
}

#[test]
fn the_protocol_of_necklace_cos() {
    assert_eq!(cos("2 4 2 NA 2"), "0 0 1 1 \n0 1 0 1 \n");
    assert_eq!(cos("3 4 2 1 2 2"), "0 1 0 1 \noutput limit reached\n");
    assert_eq!(cos("2 2 3 0 1"), "0 1 \n0 2 \n");
    assert_eq!(cos("11 3 2 2"), "[0,[0,1]]\n[[0,1],1]\noutput limit reached\n");
    assert_eq!(cos("12 1 12 1 surplus"), "01234567891011");
    assert_eq!(cos("9 7 2 2 3 4"), "0 0 0 1 1 1 1 \n0 0 1 0 1 1 1 \noutput limit reached\n");
    assert_eq!(cos("12 17 2 -1").len(), 1 << 17);
    assert_eq!(cos("10 2 9 -1"), "1 3 1 3 \n2 2 2 2 \n");
    assert_eq!(cos("24 2 2 -1 1 7"), "0 1 \n");
}

#[test]
fn the_originals_faults_are_gone() {
    assert_eq!(cos("23 3 2 -1 3 0") + &cos("26 3 2 -1 0 3"), "");
    assert_eq!(cos("22 1 2 -1 0"), "0 \n");
    assert_eq!(cos("4 1 2 -1 3 0 0 0"), "1 \n");
    assert_eq!(cos("24 2 2 -1 5 0 1 0 1 0"), "");
    assert_eq!(cos("3 200 2 1 100 100"), "0 1 ".repeat(100) + "\noutput limit reached\n");
    assert_eq!(cos("2 3000 2 -1 2").lines().count(), 1500);
    assert_eq!(call("necklace-cos", "6 4 2 -1 -1 5", ""), ("invalid content\n".into(), 1));
    assert_eq!(
        call("necklace-cos", "1 70000 2 -1", ""),
        ("the length n must be from 1 to 65535\n".into(), 1)
    );
    assert_eq!(
        call("necklace-ucycle", "", "2 60 1").0,
        format!("Enter K: N_1: N_2: 2 {}", "1 ".repeat(60))
    );
    for input in ["", "13", "1 x", "1 4 0", "2 4 2 5", "3 4 2 1 1", "4 4 2 1 2", "10 129"] {
        assert!(matches!(menu(input), (message, 1) if message.contains("must")), "{input}");
    }
    assert_eq!(call("necklace-ucycle", "", "2 -1 3").1, 1);
}

#[test]
fn a_total_does_not_wrap_at_32_bits() {
    // Sanitizers would take minutes over these four gigabytes.
    let program = toolchain::build(
        "fast-menu",
        &["c-examples/drop-in/menu.c", "c-examples/drop-in/objects.c"],
        &[],
    );
    let output = toolchain::run(
        Command::new("sh").args(["-c", "echo 12 32 2 | \"$0\" | tail -c 22"]).arg(program),
    );
    assert!(output.ends_with("1\nTotal = 4294967296\n\n"), "{output}");
}

#[test]
fn the_protocol_of_necklace_menu() {
    let dialogues = [
        (
            "2 4 2 2",
            "\n  ENTER length n:   ENTER k:   ENTER density d: \n0 0 1 1 \n0 1 0 1 \n\nTotal = 2\n\n",
        ),
        (
            "6 2 2 1 1",
            "\n  ENTER length n:   ENTER k:   ENTER # of 0’s:   ENTER # of 1’s: \n0 1 \n\nTotal = 1\n\n",
        ),
        (
            "24 1 2 1 0",
            "\n  ENTER length n:   ENTER k:   ENTER length of forbidden sequence: \n  ENTER (character < k) forb[1]: \n1 \n\nTotal = 1\n\n",
        ),
        ("27 2", "\n  ENTER length n: \n0 1 \n\nTotal = 1\n\n"),
        ("10 1", "\n  ENTER number of chords n: \n1 1 \n\nTotal = 1\n\n"),
        ("11 3 2", "\n  ENTER length n:   ENTER k: \n[ 0 , [ 0 , 1 ] ]\n[ [ 0 , 1 ] , 1 ]\n"),
        ("1 2 1", "\n  ENTER length n:   ENTER k: \n0 0 \n\nTotal = 1\n\n"),
    ];
    for (input, output) in dialogues {
        assert_eq!(menu(input), (output.to_owned(), 0));
    }
}

#[test]
fn the_menu_can_run_symbols_together() {
    let endings = [
        ("2 4 2 2", "d: \n0011\n0101\n\nTotal = 2\n\n"),
        ("2 3 3 1", "d: \n001 \n002 \n\nTotal = 2\n\n"),
        ("1 2 11", "\n99\n910\n1010\n\nTotal = 66\n\n"),
        ("6 2 2 1 1", "# of 1â€™s: \n01\n\nTotal = 1\n\n"),
        ("10 1", "n: \n1 1 \n\nTotal = 1\n\n"),
        ("11 2 2", "k: \n[ 0 , 1 ]\n"),
    ];
    for (input, ending) in endings {
        let (output, status) = call("necklace-menu", "--run-together", input);
        assert!(status == 0 && output.ends_with(ending), "{input}: {output}");
    }
    assert_eq!(call("necklace-menu", "--other", "1 3 2"), call("necklace-menu", "", "1 3 2"));
}

#[test]
fn a_prompt_arrives_before_its_answer_is_sent() {
    let mut child = command("necklace-ucycle").spawn().unwrap();
    for (prompt, answer) in [("Enter K: ", "1\n"), ("N_1: ", "2\n"), ("1 ", "")] {
        let mut read = vec![0; prompt.len()];
        child.stdout.as_mut().unwrap().read_exact(&mut read).unwrap();
        assert_eq!(read, prompt.as_bytes());
        child.stdin.as_mut().unwrap().write_all(answer.as_bytes()).unwrap();
    }
    assert!(child.wait().unwrap().success());
}

//! Times single answers from the command, which a user waits for.
//!
//! `cargo bench --bench waits -- [--quick] [WORD]...` runs the rows whose names hold one of
//! the words, and fails if one misses its target or gives a wrong answer.

#[path = "../support/command.rs"]
mod command;
#[path = "../support/options.rs"]
mod options;

use std::process::{ExitCode, Stdio};

use options::{Options, rounded};

/// The CPU seconds after which a run is ended.
const PATIENCE: u32 = 20;

/// Each task's list, and its target in seconds.
const RANDOM_ACCESS: [(&str, &str, f64); 3] = [
    ("rank", "bracelets -n 64", 0.1),
    ("rank", "necklaces --content 15,15,15", 0.1),
    ("unrank", "necklaces -n 300 -d 150", 1.0),
];

/// Answers that are near, each with its exit status and the bytes that it takes.
const NEAR: [(&str, i32, usize); 14] = [
    ("list necklaces -n 1000 --start 1000 --limit 1", 0, 1001),
    ("debruijn -n 1000 --start 1000 --limit 10", 0, 11),
    ("sample bracelets -n 65520 -d 3", 0, 65521),
    ("draw charms -n 100 -d 50", 2, 0),
    ("list necklaces -n 65535 --order revlex --limit 3", 0, 3 * 65536),
    ("list prenecklaces --content 333,333,333 --order revlex --limit 3", 0, 3000),
    ("list bracelets --content 1,20,20 --order revlex --limit 3", 0, 3 * 42),
    ("list bracelets --content 40,40,40 --order revlex --limit 3", 0, 3 * 121),
    ("list bracelets --content 8,8,8,8 --avoid 00 --avoid 11 --order revlex --limit 3", 0, 99),
    ("list necklaces -n 200 -d 70 --avoid 010 --order revlex --limit 3", 0, 3 * 201),
    ("list bracelets -n 80 --from 001 --order revlex --limit 3", 0, 3 * 81),
    ("list charms -n 50 -d 25 --order revlex --limit 3", 0, 3 * 51),
    ("list charms -n 62 -d 31 --order revlex --limit 3", 0, 3 * 63),
    ("list unlabeled -n 500 --order revlex --limit 1000", 0, 1000 * 501),
];
const NEAR_TARGET: f64 = 0.5;

/// The output and seconds of a run, if it ends with `status`.
fn run(arguments: &str, status: i32) -> Option<(String, f64)> {
    let (output, seconds) = command::necklace(arguments, Stdio::piped(), PATIENCE);
    let printed = String::from_utf8(output.stdout).ok()?;
    (output.status.code() == Some(status)).then_some((printed, seconds))
}

/// The seconds that `task` takes for a random word, if the word comes back from its index.
fn round_trip(task: &str, list: &str, seed: u32) -> Option<f64> {
    let (word, _) = run(&format!("sample {list} --seed {seed}"), 0)?;
    let (index, ranking) = run(&format!("rank {list} {}", word.trim()), 0)?;
    let (found, unranking) = run(&format!("unrank {list} {}", index.trim()), 0)?;
    (found == word).then_some(if task == "rank" { ranking } else { unranking })
}

/// Prints the slowest of some runs, and says whether the row passes.
fn report(name: &str, target: f64, mut runs: impl Iterator<Item = Option<f64>>) -> bool {
    let (seconds, verdict) = match runs.try_fold(0.0, |worst, run| Some(run?.max(worst))) {
        None => ("-".to_owned(), " WRONG OUTPUT"),
        Some(worst) => (rounded(worst), if worst < target { "" } else { " MISSED" }),
    };
    println!("| {name} | {seconds} | {target}{verdict} |");
    verdict.is_empty()
}

fn main() -> ExitCode {
    let Some(options) = Options::read(&["--quick"]) else { return ExitCode::from(2) };
    let (runs, mut passes) = (if options.has("--quick") { 1 } else { 5 }, vec![]);
    println!("{}. Times are CPU seconds, the slowest of {runs}.\n", options.machine());
    println!("| command | time | target |\n|---|---|---|");
    for (task, list, target) in RANDOM_ACCESS {
        let name = format!("{task} {list}");
        if options.wants(&name) {
            passes.push(report(&name, target, (0..runs).map(|seed| round_trip(task, list, seed))));
        }
    }
    for (arguments, status, len) in NEAR.into_iter().filter(|row| options.wants(row.0)) {
        let time = |_| run(arguments, status).filter(|run| run.0.len() == len).map(|run| run.1);
        passes.push(report(arguments, NEAR_TARGET, (0..runs).map(time)));
    }
    if passes.is_empty() {
        eprintln!("no row has such a name");
        return ExitCode::from(2);
    }
    ExitCode::from(u8::from(passes.contains(&false)))
}

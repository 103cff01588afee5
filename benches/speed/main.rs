//! Times the library, from C, C++ and Rust, beside the published algorithms in C.
//!
//! `cargo bench --bench speed -- [--quick] [WORD]...` runs the rows whose names hold one
//! of the words, and fails if a row misses its target or its two sides disagree.

mod callers;
mod case;
mod contender;
#[path = "../support/options.rs"]
mod options;
mod rows;
#[path = "../../tests/c_api/toolchain.rs"]
mod toolchain;

use std::process::ExitCode;

use case::Case;
use contender::Runner;
use rows::Row;

/// The best seconds of each side.
struct Outcome {
    items: u64,
    baseline: f64,
    ours: f64,
    agrees: bool,
}

/// The sides take turns, so that a busy machine slows both, for about so many seconds.
fn measure(runner: &mut Runner, row: &Row, case: &Case, mut seconds: f64) -> Outcome {
    let witness = row.witness.map(|witness| runner.time(witness, case).1);
    let mut outcome = Outcome { items: 0, baseline: f64::MAX, ours: f64::MAX, agrees: true };
    for _ in 0..15 {
        let (baseline, theirs) = runner.time(row.baseline, case);
        let (ours, seen) = runner.time(row.ours, case);
        outcome.agrees &= seen.items == theirs.items && seen == witness.unwrap_or(theirs);
        outcome.items = seen.items;
        outcome.baseline = outcome.baseline.min(baseline);
        outcome.ours = outcome.ours.min(ours);
        seconds -= baseline + ours;
        if seconds <= 0.0 {
            break;
        }
    }
    outcome
}

fn main() -> ExitCode {
    let Some(options) = options::Options::read(&["--quick"]) else { return ExitCode::from(2) };
    let is_quick = options.has("--quick");
    let name = |row: &Row| format!("{} {}", row.label, row.cases[0]);
    let mut rows = rows::all();
    rows.retain(|row| options.wants(&name(row)));
    if rows.is_empty() {
        eprintln!("no row has such a name");
        return ExitCode::from(2);
    }
    println!("{}. Times are ns an item, or ns in all where there is none.\n", options.machine());
    println!("| row | items | baseline | ours | ratio | target |\n|---|---|---|---|---|---|");
    let (mut runner, mut failed) = (Runner::new(options.width), 0);
    for row in &rows {
        let case = &row.cases[usize::from(is_quick)];
        let Outcome { items, baseline, ours, agrees } =
            measure(&mut runner, row, case, if is_quick { 0.8 } else { 6.0 });
        let mut name = name(row);
        if case.to_string() != row.cases[0].to_string() {
            name += &format!(", at {case}");
        }
        let (ratio, target) = (baseline / ours, row.target(options.width));
        let verdict = match (agrees, ratio >= target) {
            (false, _) => " WRONG OUTPUT",
            (true, false) => " MISSED",
            (true, true) => "",
        };
        failed += usize::from(!verdict.is_empty());
        let each = |seconds: f64| options::rounded(seconds * 1e9 / items.max(1) as f64);
        let (baseline, ours, ratio) = (each(baseline), each(ours), options::rounded(ratio));
        let target = (target * 100.0).round() / 100.0;
        println!("| {name} | {items} | {baseline} | {ours} | {ratio}x | {target}x{verdict} |");
    }
    if failed > 0 {
        eprintln!("\n{failed} of {} rows failed", rows.len());
    }
    ExitCode::from(u8::from(failed > 0))
}

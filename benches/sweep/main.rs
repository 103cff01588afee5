//! Times the first words of every object, constraint, order and format, short and long,
//! through the command, and names the slowest.
//!
//! `cargo bench --bench sweep -- [--quick] [WORD]...` runs the cells whose arguments
//! hold one of the words, and fails if one stalls.

mod cells;
#[path = "../support/command.rs"]
mod command;
#[path = "../support/options.rs"]
mod options;

use std::process::{ExitCode, Output, Stdio};

use options::{Options, rounded};

/// The CPU seconds after which a run is ended.
const PATIENCE: u32 = 1;

enum Cell {
    Nanoseconds(f64),
    /// The command does not offer this.
    Refused,
    /// Asked for so many words, it did not finish in time.
    Stalled(u64),
}

fn necklace(arguments: &str, stdout: Stdio) -> (Output, f64) {
    command::necklace(arguments, stdout, PATIENCE)
}

/// How many words a list has, or more than any run takes if that is slow to tell.
fn length(list: &str) -> u64 {
    let printed = necklace(&format!("count {list}"), Stdio::piped()).0.stdout;
    String::from_utf8_lossy(&printed).trim().parse().unwrap_or(u64::MAX)
}

/// The seconds that a list's first words take, or else the cell to report.
fn first_words(arguments: &str, limit: u64) -> Result<f64, Cell> {
    let (output, seconds) = necklace(&format!("list {arguments} --limit {limit}"), Stdio::null());
    match output.status.code() {
        Some(0) => Ok(seconds),
        Some(2) => Err(Cell::Refused),
        None if seconds > 0.9 * f64::from(PATIENCE) => Err(Cell::Stalled(limit)),
        _ => panic!("{arguments}: {}", String::from_utf8_lossy(&output.stderr)),
    }
}

/// Asks for more and more words, until they take `enough` seconds more than the first does.
fn time(arguments: &str, length: impl Fn() -> u64, enough: f64) -> Result<Cell, Cell> {
    let (start_up, mut limit) = (first_words(arguments, 1)?, 16);
    loop {
        let mut seconds = first_words(arguments, limit)? - start_up;
        if seconds >= enough {
            // A slow start could pass for slow words, so both are timed again.
            seconds = seconds.min(first_words(arguments, limit)? - first_words(arguments, 1)?);
        }
        if seconds >= enough || limit >= length() {
            return Ok(Cell::Nanoseconds(seconds.max(0.0) * 1e9 / limit.min(length()) as f64));
        }
        limit = (limit as f64 * (1.5 * enough / seconds.max(0.0)).clamp(2.0, 64.0)) as u64;
    }
}

fn main() -> ExitCode {
    let Some(options) = Options::read(&["--quick"]) else { return ExitCode::from(2) };
    let enough = if options.has("--quick") { 0.004 } else { 0.03 };
    println!("{}. Times are ns a word, to the null device.\n", options.machine());
    println!("| list | {} |", cells::FORMATS.join(" | "));
    println!("|---|{}", "---|".repeat(cells::FORMATS.len()));
    let (mut timed, mut stalled) = (vec![], vec![]);
    for list in cells::lists() {
        let (known_length, stalls) = (std::cell::OnceCell::new(), stalled.len());
        let length = || *known_length.get_or_init(|| length(&list));
        let row = cells::FORMATS.map(|format| {
            let arguments = format!("{list} --format {format}");
            // A list that stalls in one format would in the rest.
            if !options.wants(&arguments) || stalled.len() > stalls {
                return String::new();
            }
            match time(&arguments, length, enough).unwrap_or_else(|cell| cell) {
                Cell::Refused => String::new(),
                Cell::Stalled(limit) => {
                    stalled.push(format!("{arguments} --limit {limit}"));
                    "STALLED".to_owned()
                }
                Cell::Nanoseconds(each) => {
                    timed.push((each, format, list.clone()));
                    rounded(each)
                }
            }
        });
        if row.iter().any(|cell| !cell.is_empty()) {
            println!("| {list} | {} |", row.join(" | "));
        }
    }
    if timed.is_empty() && stalled.is_empty() {
        eprintln!("no cell has such a name");
        return ExitCode::from(2);
    }
    report_slowest(timed);
    stalled.iter().for_each(|cell| println!("over {PATIENCE} s: necklace list {cell}"));
    ExitCode::from(u8::from(!stalled.is_empty()))
}

/// Names the lists that are slow even in their best format, then the formats that add most.
fn report_slowest(timed: Vec<(f64, &str, String)>) {
    let (mut lists, mut formats) = (vec![], vec![]);
    for row in timed.chunk_by(|a, b| a.2 == b.2) {
        let by_time = |a: &&(f64, _, _), b: &&(f64, _, _)| a.0.total_cmp(&b.0);
        if let (Some(best), Some(worst)) = (row.iter().min_by(by_time), row.iter().max_by(by_time))
        {
            lists.push((best.0, best));
            formats.push((worst.0 / best.0, worst));
        }
    }
    let titles = ["Slowest lists, in their best format", "Furthest from their list's best format"];
    for (title, mut cells) in titles.into_iter().zip([lists, formats]) {
        cells.sort_by(|a, b| b.0.total_cmp(&a.0));
        println!("\n{title}:\n");
        for (_, (each, format, list)) in cells.iter().take(15) {
            println!("{:>10}  {list} --format {format}", rounded(*each));
        }
    }
}

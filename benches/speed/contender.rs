//! One side of a row: a C or C++ program, or a Rust function, timed in CPU time.

use std::collections::HashMap;
use std::hint::black_box;
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use necklace::{Error, Simd};
use nix::time::ClockId;

use crate::case::Case;
use crate::toolchain;

/// What a consumer saw, as in `harness.h`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub items: u64,
    pub checksum: u64,
}

pub type RustCaller = fn(&Case, Simd) -> Result<Tally, Error>;

#[derive(Clone, Copy)]
pub enum Contender {
    /// A file in `baselines`, then the macros to build it with.
    Baseline(&'static str),
    /// The same in `callers`.
    Caller(&'static str),
    Rust(RustCaller),
}

/// Builds each program when it is first needed, and runs contenders.
pub struct Runner {
    width: Simd,
    programs: HashMap<String, PathBuf>,
}

impl Runner {
    pub fn new(width: Simd) -> Self {
        Self { width, programs: HashMap::new() }
    }

    /// The seconds that one run takes, and what it saw.
    pub fn time(&mut self, contender: Contender, case: &Case) -> (f64, Tally) {
        let recipe = match contender {
            Contender::Rust(caller) => return time_rust(caller, case, self.width),
            Contender::Baseline(recipe) if case.k == 2 => format!("baselines/{recipe} BINARY"),
            Contender::Baseline(recipe) => format!("baselines/{recipe}"),
            Contender::Caller(recipe) => format!("callers/{recipe}"),
        };
        let program = self.programs.entry(recipe).or_insert_with_key(|recipe| build(recipe));
        let width = (self.width as u8).to_string();
        let printed = toolchain::run(Command::new(program).arg(width).args(case.arguments()));
        parse(&printed).unwrap_or_else(|| panic!("not a time and a tally: {printed}"))
    }
}

fn build(recipe: &str) -> PathBuf {
    let mut parts = recipe.split(' ');
    let sources = [parts.next().expect("a file"), "harness.c"];
    let macros: Vec<_> = parts.map(|name| format!("-D{name}")).collect();
    let mut flags = vec!["-O3", "-D_POSIX_C_SOURCE=200809L"];
    flags.extend(macros.iter().map(String::as_str));
    let name = format!("speed-{}", recipe.replace(['/', ' ', '.'], "-"));
    toolchain::build(&name, &sources.map(|file| format!("benches/speed/{file}")), &flags)
}

fn parse(printed: &str) -> Option<(f64, Tally)> {
    let [seconds, items, checksum] = printed.split_whitespace().collect::<Vec<_>>()[..] else {
        return None;
    };
    let tally = Tally { items: items.parse().ok()?, checksum: checksum.parse().ok()? };
    Some((seconds.parse().ok()?, tally))
}

/// A short job is repeated until it can be timed, as in `harness.c`.
fn time_rust(caller: RustCaller, case: &Case, width: Simd) -> (f64, Tally) {
    let now = || Duration::from(ClockId::CLOCK_THREAD_CPUTIME_ID.now().expect("a CPU clock"));
    let mut repeats = 1;
    loop {
        let (start, mut tally) = (now(), Tally::default());
        for _ in 0..repeats {
            tally = black_box(caller(black_box(case), width).expect("a valid case"));
        }
        let seconds = (now() - start).as_secs_f64();
        if seconds >= 0.01 {
            return (seconds / f64::from(repeats), tally);
        }
        repeats *= 2;
    }
}

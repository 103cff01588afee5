//! `covers`: a search split into lanes that run in parallel.
//!
//! Every lane takes the same budget each round, and their covers are written in lane
//! order, so the output depends on neither the threads nor any interruption.

use std::io::Write;

use anyhow::{Result, bail, ensure};
use clap::Args;
use necklace::cover::{self, CoverSearch, CoverSpec};
use necklace::{Error, Step, saved_len};
use rayon::prelude::*;

use crate::input::notation::joined;
use crate::input::number::{Numbers, Shard};
use crate::job::{self, Job, LongRun, Place};
use crate::report::No;
use crate::wait;

#[derive(Args)]
pub struct Covers {
    /// The modulus
    #[arg(short)]
    pub n: usize,
    /// The size of a cover. Without it, one cover of the smallest size is found
    #[arg(short)]
    pub d: Option<usize>,
    /// Stop at any one cover
    #[arg(long)]
    pub first: bool,
    /// Write only how many there are
    #[arg(long, conflicts_with = "first")]
    pub count: bool,
    /// Search for the sets that hold these residues, and write them unrotated
    #[arg(long, value_name = "A,B,...")]
    pub contains: Option<Numbers>,
    /// Check this set, and name the differences that it misses
    #[arg(long, value_name = "A,B,...", conflicts_with_all = ["first", "count", "contains", "shard", "output"])]
    pub check: Option<Numbers>,
    /// Build a small cover at once, for N to 65535; it need not be the smallest
    #[arg(long, conflicts_with_all = ["d", "first", "count", "contains", "check", "shard", "output"])]
    pub quick: bool,
    /// How many threads to use; the output is the same [default: all cores]
    #[arg(long, value_name = "T")]
    pub threads: Option<u16>,
    #[command(flatten)]
    pub run: LongRun,
}

/// Steps and bytes of output a lane may take in a round.
const ROUND: u32 = 1 << 16;
const ROUND_OUTPUT: usize = 1 << 14;

struct Lane {
    search: CoverSearch<Vec<u64>>,
    lines: Vec<u8>,
    found: u64,
    is_done: bool,
}

impl Lane {
    fn run(&mut self, args: &Covers, wants_one: bool) {
        let mut budget = ROUND;
        self.lines.clear();
        if args.count {
            let found;
            (found, self.is_done) = self.search.count(budget);
            self.found = found.into();
            return;
        }
        self.found = 0;
        while self.lines.len() < ROUND_OUTPUT && !(wants_one && self.found > 0) {
            match self.search.step(&mut budget) {
                Step::Item(cover) => self.lines.extend(joined(cover, " ").bytes().chain(*b"\n")),
                step => return self.is_done = step == Step::Done,
            }
            self.found += 1;
        }
    }
}

struct Search<'a> {
    args: &'a Covers,
    required: Vec<u16>,
    /// The size being searched, which rises if none was given.
    size: usize,
    lanes: Vec<Lane>,
    found: u64,
    output: Vec<u8>,
    pool: rayon::ThreadPool,
}

impl Search<'_> {
    fn begin(&mut self, size: usize) -> Result<()> {
        let Shard { index, count } = self.args.run.shard.unwrap_or(Shard::WHOLE);
        // Checkpoints hold a state for each lane, so this rule must not change. Few
        // residues to choose make a short search, and many make one that writes all the time.
        let lanes = match size.saturating_sub(self.required.len().max(3)) {
            ..=5 => 1,
            6..=7 | 22.. => 8,
            _ => 64,
        };
        let lanes = lanes.min(u32::MAX / count);
        let lane = |lane| {
            let spec = CoverSpec::new(self.args.n, size)
                .containing(&self.required)
                .shard(index + count * lane, count * lanes);
            let mut search = spec.search_in(vec![0; spec.cells_len()?])?;
            search.limit_simd(crate::simd::widest()?);
            Ok(Lane { search, lines: vec![], found: 0, is_done: false })
        };
        (self.lanes, self.size) = ((0..lanes).map(lane).collect::<Result<_>>()?, size);
        Ok(())
    }

    /// The size of the smallest cover that needs no search, and the options that give it.
    fn best_known(&self) -> Option<(usize, String)> {
        let n = self.args.n;
        if self.required.is_empty() {
            return Some((cover::quick_len(n).ok()?, "--quick".to_owned()));
        }
        let is_built = |&size: &usize| {
            let spec = CoverSpec::new(n, size).containing(&self.required);
            matches!(spec.construct(&mut [0; cover::MAX_MODULUS]), Ok(Some(_)))
        };
        (1..=n).find(is_built).map(|size| (size, format!("-d {size} --first")))
    }

    fn wants_one(&self) -> bool {
        self.args.first || (self.args.d.is_none() && !self.args.count)
    }
}

impl Job for Search<'_> {
    fn describe(&self) -> String {
        let size = self.args.d.map_or("smallest".to_owned(), |size| size.to_string());
        format!("covers d={size} first={} count={}", self.wants_one(), self.args.count)
    }

    fn start(&mut self) -> Result<()> {
        self.found = 0;
        self.begin(self.size)
    }

    fn restore(&mut self, place: &Place) -> Result<()> {
        let Some(([size], states)) =
            place.states.split_first().map(|(size, states)| (&size[..], states))
        else {
            bail!(Error::Damaged)
        };
        self.begin(usize::from(*size) + 1)?;
        ensure!(states.len() == self.lanes.len(), Error::OtherSpec);
        self.found = place.items;
        Ok(self
            .lanes
            .iter_mut()
            .zip(states)
            .try_for_each(|(lane, state)| lane.search.restore(state))?)
    }

    fn save(&mut self) -> Result<Place> {
        let mut buffer = vec![0; saved_len(self.args.n)];
        let mut save = |search: &mut CoverSearch<_>| {
            search.save(&mut buffer).map(|len| buffer[..len].to_vec())
        };
        let whole = CoverSpec::new(self.args.n, self.size).containing(&self.required);
        let spec =
            Place::spec_of_covers(&save(&mut whole.search_in(vec![0; whole.cells_len()?])?)?);
        let lanes = self.lanes.iter_mut().map(|lane| save(&mut lane.search));
        let states = [Ok(vec![(self.size - 1) as u8])].into_iter().chain(lanes);
        let states = states.collect::<Result<_, _>>()?;
        let Shard { index, count } = self.args.run.shard.unwrap_or(Shard::WHOLE);
        let (job, shard) = (self.describe(), (index, count));
        Ok(Place { job, spec, shard, items: self.found, states, ..Place::default() })
    }

    fn work(&mut self) -> Result<(&[u8], bool)> {
        let wants_one = self.wants_one();
        if wants_one && self.args.run.shard.is_none() {
            let spec = CoverSpec::new(self.args.n, self.size).containing(&self.required);
            if let Some(cover) = spec.construct(&mut [0; cover::MAX_MODULUS])? {
                (self.output, self.found) = ((joined(cover, " ") + "\n").into(), 1);
                return Ok((&self.output, true));
            }
        }
        self.pool.install(|| {
            self.lanes
                .par_iter_mut()
                .with_max_len(1)
                .for_each(|lane| lane.run(self.args, wants_one))
        });
        self.output.clear();
        for lane in &self.lanes {
            self.output.extend(&lane.lines);
            self.found += lane.found;
            if wants_one && self.found > 0 {
                return Ok((&self.output, true));
            }
        }
        let mut is_last = self.lanes.iter().all(|lane| lane.is_done);
        if is_last && self.found == 0 && self.args.d.is_none() {
            self.begin(self.size + 1)?;
            is_last = false;
        }
        if is_last && self.args.count {
            writeln!(self.output, "{}", self.found)?;
        }
        Ok((&self.output, is_last))
    }

    fn items(&self) -> u64 {
        self.found
    }

    fn fraction(&mut self) -> Option<f64> {
        let millionths: f64 =
            self.lanes.iter_mut().map(|lane| f64::from(lane.search.progress())).sum();
        Some(millionths / 1e6 / self.lanes.len() as f64)
    }

    fn explain(&mut self, left: Option<f64>) -> String {
        let (n, size) = (self.args.n, self.size);
        // The longest searches show no progress at all in their first seconds.
        let time = left.map_or("may take days, or far longer".into(), |_| wait::may_take(left));
        let mut message = format!("the whole search for ({n},{size}) covers {time}");
        if self.args.d.is_none() {
            message += "; no cover is smaller";
        }
        if let Some((best, options)) = self.best_known() {
            message +=
                &format!(". The best size known so far is {best}: {options} gives it at once");
        }
        let advice = self.args.run.advice();
        match (self.args.d, &self.args.run.checkpoint) {
            (None, None) => format!("{message}. With -d, {advice}"),
            (None, Some(_)) => message,
            (Some(_), _) => format!("{message}. {advice}"),
        }
    }
}

fn check(args: &Covers, set: &Numbers, out: &mut dyn Write) -> Result<()> {
    let cells = vec![0; cover::MAX_QUICK_MODULUS.div_ceil(64)];
    let missing: Vec<_> =
        cover::missing_differences_in(args.n, &set.narrow(Error::Residue)?, cells)?.collect();
    ensure!(
        args.d.is_none_or(|size| size == set.0.len()),
        "the set has {} residues, which disagrees with -d",
        set.0.len()
    );
    if missing.is_empty() {
        return Ok(writeln!(out, "cover")?);
    }
    writeln!(out, "missing {}", joined(missing, " "))?;
    bail!(No("the set is not a difference cover".to_owned()))
}

pub fn covers(args: &Covers, out: &mut dyn Write) -> Result<()> {
    ensure!(args.threads != Some(0), "--threads must be at least 1");
    if let Some(set) = &args.check {
        return check(args, set, out);
    }
    if args.quick {
        let mut residues = vec![0; cover::quick_len(args.n)?];
        return Ok(writeln!(out, "{}", joined(cover::quick(args.n, &mut residues)?, " "))?);
    }
    ensure!(
        args.n <= cover::MAX_MODULUS,
        "a search takes n from 1 to {}; --quick builds a small cover for n up to {}",
        cover::MAX_MODULUS,
        cover::MAX_QUICK_MODULUS
    );
    ensure!(
        args.d.is_some() || args.run.shard.is_none(),
        "one shard cannot tell the smallest size: give -d"
    );
    let required = args.contains.as_ref().map_or(Ok(vec![]), |set| set.narrow(Error::Residue))?;
    let size = args.d.unwrap_or(required.len().max(1));
    CoverSpec::new(args.n, size).containing(&required).validate()?;
    // More threads than lanes would have nothing to do.
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(args.threads.unwrap_or(0).min(64).into())
        .build()?;
    let mut search = Search { args, required, size, lanes: vec![], found: 0, output: vec![], pool };
    let is_chatty = !args.count && !search.wants_one();
    job::run(&mut search, &args.run, is_chatty, out)?;
    let holding = if search.required.is_empty() { "" } else { " that holds those residues" };
    let place = if args.run.shard.is_some() { " in this shard" } else { "" };
    ensure!(
        search.found > 0,
        No(format!("there is no ({},{}) cover{holding}{place}", args.n, search.size))
    );
    Ok(())
}

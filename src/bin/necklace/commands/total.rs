//! `total`: the sum over a job's shards, from their checkpoints.

use std::collections::{BTreeMap, HashMap};
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use clap::Args;
use num_bigint::BigUint;

use crate::input::notation::joined;
use crate::job::{Place, Record};
use crate::report::{No, note};

#[derive(Args)]
pub struct Total {
    /// A checkpoint for each shard, in any order
    #[arg(value_name = "CHECKPOINT", required = true)]
    pub checkpoints: Vec<PathBuf>,
}

/// Equal for the shards of one job.
fn job_of(place: &Place) -> (&str, &[u8], u32) {
    (&place.job, &place.spec, place.shard().count)
}

/// The numbers below `count` that are not `present`, which ascend, as `sbatch --array` takes them.
fn gaps(present: impl Iterator<Item = u32>, count: u32) -> String {
    let mut next = 0;
    let gaps = present.chain([count]).filter_map(|index| {
        let start = std::mem::replace(&mut next, index.saturating_add(1));
        match index - start {
            0 => None,
            1 => Some(start.to_string()),
            _ => Some(format!("{start}-{}", index - 1)),
        }
    });
    joined(gaps, ",")
}

pub fn total(args: &Total, out: &mut dyn Write) -> Result<()> {
    let (mut records, mut faults) = (vec![], 0);
    let mut fault = |path: &Path, reason: String| {
        note(format_args!("{}: {reason}", path.display()));
        faults += 1;
    };
    let mut is_complete = true;
    for path in &args.checkpoints {
        match Record::read(path) {
            Ok(Some(record)) => records.push((path, record)),
            Ok(None) => {
                note(format_args!("{} is missing", path.display()));
                is_complete = false;
            }
            Err(error) => fault(path, format!("{error:#}")),
        }
    }
    // The job is the one that most of them are for, and of equals the first.
    let mut votes = HashMap::new();
    records.iter().for_each(|(_, record)| *votes.entry(job_of(&record.place)).or_insert(0) += 1);
    let model = records.iter().rev().max_by_key(|(_, record)| votes[&job_of(&record.place)]);
    let (mut shards, mut sum) = (BTreeMap::new(), BigUint::ZERO);
    if let Some((model_path, model)) = model {
        for (path, record) in &records {
            let shard = record.place.shard();
            if job_of(&record.place) != job_of(&model.place) {
                fault(path, format!("it is for another job than {}", model_path.display()));
            } else if let Some(twin) = shards.insert(shard.index, path) {
                fault(path, format!("it repeats shard {shard}, from {}", twin.display()));
            } else if !record.place.finished {
                note(format_args!("shard {shard} is unfinished: {}", path.display()));
                is_complete = false;
            } else if let Some(items) = record.total() {
                sum += items.parse::<BigUint>().context("a checkpoint is damaged")?;
            } else {
                fault(path, "its count came from a formula, and is only in its output".to_owned());
            }
        }
        let count = model.place.shard().count;
        let missing = gaps(shards.into_keys(), count);
        if !missing.is_empty() {
            note(format_args!("missing from the {count} shards: {missing}"));
            is_complete = false;
        }
    }
    ensure!(faults == 0, "there is no total, since not all those checkpoints can be counted");
    if !is_complete {
        bail!(No("there is no total until every shard has finished".to_owned()));
    }
    Ok(writeln!(out, "{sum}")?)
}

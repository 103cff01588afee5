//! What a checkpoint holds, in each version. The layouts are in `docs/state-format.md`.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize};

use crate::input::number::Shard;

const SIGNATURE: &str = "necklace checkpoint";
/// No checkpoint is this long, so a wrong file is not read whole.
const LONGEST: u64 = 1 << 24;

/// Where a job is.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Place {
    /// The options that shape the output, beyond those that the states record.
    pub job: String,
    /// With `job`, what all the shards of a job have in common.
    #[serde(default)]
    pub spec: Vec<u8>,
    /// The index and the count.
    #[serde(default)]
    pub shard: (u32, u32),
    /// The words or covers so far.
    pub items: u64,
    /// A count that came from a formula, in decimal.
    pub formula: Option<String>,
    /// The words still to pass over before `--start`.
    pub to_skip: Option<u64>,
    pub finished: bool,
    /// The library's saved states.
    pub states: Vec<Vec<u8>>,
}

impl Place {
    pub fn shard(&self) -> Shard {
        Shard { index: self.shard.0, count: self.shard.1 }
    }

    /// The `spec` of a list, from the state of an unsharded generator that has not started.
    pub fn spec_of_words(state: &[u8]) -> Vec<u8> {
        // The kind of place and the checksum follow it.
        state[..state.len().saturating_sub(5)].to_vec()
    }

    /// The `spec` of a cover search, likewise.
    pub fn spec_of_covers(state: &[u8]) -> Vec<u8> {
        // The phase, the branch, the mark and the checksum follow it.
        state[..state.len().saturating_sub(7)].to_vec()
    }

    /// Version 1 has the spec and the shard only inside its states, which are of version 1 too.
    fn upgrade(&mut self) -> Option<()> {
        let is_covers = self.job.starts_with("covers");
        let states = self.states.get(usize::from(is_covers)..)?;
        let (state, shard_at) = (states.first()?, if is_covers { 8 } else { 13 });
        let (front, rest) = state.split_at_checked(shard_at)?;
        let ((index, rest), lanes) = (rest.split_first_chunk()?, states.len() as u32);
        let (count, rest) = rest.split_first_chunk()?;
        let bytes_each = match (is_covers, front.get(8)) {
            (true, _) | (_, Some(3)) => 1,
            (_, Some(2)) => 3,
            _ => 0,
        };
        let len = 2 + bytes_each * usize::from(u16::from_le_bytes(*rest.first_chunk()?));
        self.shard = (u32::from_le_bytes(*index), u32::from_le_bytes(*count) / lanes);
        self.spec = [front, &0_u32.to_le_bytes(), &1_u32.to_le_bytes(), rest.get(..len)?].concat();
        Some(())
    }
}

/// What is known of the output's contents.
#[derive(Clone, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Seal {
    /// Version 2.
    Whole {
        output_crc: u32,
        /// The first bytes, recorded before they are written. With `output_len` at 0,
        /// nothing else tells the output from another file.
        output_opening: Vec<u8>,
    },
    /// Version 1.
    Tail { output_tail_crc: u32 },
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Record {
    #[serde(flatten)]
    pub place: Place,
    pub output_len: u64,
    #[serde(flatten)]
    pub seal: Seal,
}

fn read_start(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = vec![];
    File::open(path)?.take(LONGEST).read_to_end(&mut bytes)?;
    Ok(bytes)
}

impl Record {
    /// `None` if there is no such file.
    pub fn read(path: &Path) -> Result<Option<Self>> {
        match fs::metadata(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            found => ensure!(found?.is_file(), "it is not a regular file"),
        }
        let bytes = read_start(path)?;
        let text = String::from_utf8_lossy(&bytes);
        let mut lines = text.lines();
        let version = lines.next().and_then(|line| line.strip_prefix(SIGNATURE));
        let version = version.context("it is not a checkpoint")?.trim();
        ensure!(
            matches!(version, "1" | "2"),
            "it is damaged, or its format is from a later release"
        );
        let (body, crc) = lines.next().zip(lines.next()).context("it is damaged")?;
        ensure!(crc == format!("{:08x}", crc32fast::hash(body.as_bytes())), "it is damaged");
        let mut record: Self = serde_json::from_str(body).context("it is damaged")?;
        match (version, &record.seal) {
            ("1", Seal::Tail { .. }) => record.place.upgrade().context("it is damaged")?,
            ("2", Seal::Whole { .. }) => {}
            _ => bail!("it is damaged"),
        }
        ensure!(record.place.shard.0 < record.place.shard.1, "it is damaged");
        Ok(Some(record))
    }

    /// The text of a checkpoint of version 2.
    pub fn text(&self) -> Result<String> {
        let body = serde_json::to_string(self)?;
        Ok(format!("{SIGNATURE} 2\n{body}\n{:08x}\n", crc32fast::hash(body.as_bytes())))
    }

    /// Whether a file could be a checkpoint that a crash cut short, or left as a hole.
    pub fn is_draft(path: &Path) -> io::Result<bool> {
        let bytes = read_start(path)?;
        let is_signed = bytes.iter().zip(SIGNATURE.as_bytes()).all(|(byte, due)| byte == due);
        Ok(is_signed || bytes.iter().all(|&byte| byte == 0))
    }

    /// The words or covers of a finished job, in decimal. `None` for a count by formula
    /// in version 1, which only the output has.
    pub fn total(&self) -> Option<String> {
        let Place { job, items, formula, .. } = &self.place;
        let items = formula.clone().unwrap_or_else(|| items.to_string());
        match self.seal {
            Seal::Tail { output_tail_crc } if job == "count" => (output_tail_crc
                == crc32fast::hash(format!("{items}\n").as_bytes()))
            .then_some(items),
            _ => Some(items),
        }
    }
}

//! An output file that a later run can carry on. The layout is in `docs/state-format.md`.
//!
//! The output is synced before the checkpoint that describes it replaces the old
//! one, so after any crash the output is at least as long as the checkpoint says.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize};

const SIGNATURE: &str = "necklace checkpoint";
const VERSION: &str = "1";
/// How much of the output's end is checked before carrying on.
const TAIL: u64 = 4096;
/// No checkpoint is this long, so a wrong file is not read whole.
const LONGEST: u64 = 1 << 24;

/// Where a job is.
#[derive(Clone, Serialize, Deserialize)]
pub struct Place {
    /// The options that shape the output, beyond those that the states record.
    pub job: String,
    /// The words or covers so far.
    pub items: u64,
    pub finished: bool,
    /// The library's saved states.
    pub states: Vec<Vec<u8>>,
}

#[derive(Serialize, Deserialize)]
struct Record {
    #[serde(flatten)]
    place: Place,
    output_len: u64,
    output_tail_crc: u32,
}

pub struct Checkpoint {
    path: PathBuf,
    output_path: PathBuf,
    output: File,
    record: Option<Record>,
}

fn read_record(path: &Path) -> Result<Option<Record>> {
    let mut bytes = vec![];
    match File::open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        file => file?.take(LONGEST).read_to_end(&mut bytes)?,
    };
    let text = String::from_utf8_lossy(&bytes);
    let mut lines = text.lines();
    let version = lines
        .next()
        .and_then(|line| line.strip_prefix(SIGNATURE))
        .context("it is not a checkpoint")?;
    ensure!(version.trim() == VERSION, "it is damaged, or its format is from a later release");
    let (body, crc) = lines.next().zip(lines.next()).context("it is damaged")?;
    ensure!(crc == format!("{:08x}", crc32fast::hash(body.as_bytes())), "it is damaged");
    Ok(Some(serde_json::from_str(body).context("it is damaged")?))
}

/// The checksum of what comes just before `len`, where it leaves the file.
fn tail_crc(file: &mut File, len: u64) -> io::Result<u32> {
    let mut tail = vec![0; len.min(TAIL) as usize];
    file.seek(SeekFrom::Start(len - tail.len() as u64))?;
    file.read_exact(&mut tail)?;
    Ok(crc32fast::hash(&tail))
}

impl Checkpoint {
    /// Opens both files, and changes neither.
    pub fn open(path: &Path, output_path: &Path) -> Result<Self> {
        let (shown, output_shown) = (path.display(), output_path.display());
        ensure!(
            std::path::absolute(path)? != std::path::absolute(output_path)?,
            "the output and the checkpoint must be different files"
        );
        ensure!(
            fs::metadata(output_path).map_or(true, |output| output.is_file()),
            "{output_shown} is not a regular file, so it cannot be resumed"
        );
        let output =
            File::options().read(true).write(true).create(true).truncate(false).open(output_path);
        let mut output = output.with_context(|| format!("cannot open {output_shown}"))?;
        // Some cluster file systems have no locks, which is no reason to refuse.
        if let Err(TryLockError::WouldBlock) = output.try_lock() {
            bail!("another run is writing {output_shown}");
        }
        let record = read_record(path).with_context(|| format!("cannot resume from {shown}"))?;
        match &record {
            None => ensure!(
                output.metadata()?.len() == 0,
                "{output_shown} has data but there is no checkpoint {shown}: remove the output to start again"
            ),
            Some(record) => ensure!(
                tail_crc(&mut output, record.output_len)
                    .is_ok_and(|crc| crc == record.output_tail_crc),
                "{output_shown} is not the output that {shown} describes: remove both to start again"
            ),
        }
        Ok(Self { path: path.to_owned(), output_path: output_path.to_owned(), output, record })
    }

    pub fn place(&self) -> Option<&Place> {
        self.record.as_ref().map(|record| &record.place)
    }

    /// Drops whatever was written after the checkpoint.
    pub fn rewind(&mut self) -> Result<()> {
        let len = self.record.as_ref().map_or(0, |record| record.output_len);
        self.output.set_len(len).with_context(|| self.output_failure())
    }

    fn output_failure(&self) -> String {
        format!(
            "cannot write to {}; once that is mended, the same command carries on",
            self.output_path.display()
        )
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        self.output.write_all(bytes).with_context(|| self.output_failure())
    }

    /// Records that the output so far belongs to `place`.
    pub fn commit(&mut self, place: Place) -> Result<()> {
        self.output.sync_data().with_context(|| self.output_failure())?;
        let output_len = self.output.stream_position()?;
        let body = serde_json::to_string(&Record {
            place,
            output_len,
            output_tail_crc: tail_crc(&mut self.output, output_len)?,
        })?;
        let mut draft = self.path.clone().into_os_string();
        draft.push(".necklace-new");
        let replace = || {
            let mut file = File::create(&draft)?;
            file.write_all(
                format!(
                    "{SIGNATURE} {VERSION}\n{body}\n{:08x}\n",
                    crc32fast::hash(body.as_bytes())
                )
                .as_bytes(),
            )?;
            file.sync_data()?;
            fs::rename(&draft, &self.path)
        };
        replace().with_context(|| format!("cannot write to {}", self.path.display()))
    }
}

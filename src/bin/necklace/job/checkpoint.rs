//! A checkpoint file, and the output that it describes.
//!
//! The output is synced before the checkpoint that describes it replaces the old
//! one, so after any crash the output is at least as long as the checkpoint says.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::growing::GrowingFile;
use super::record::{Place, Record, Seal};
use crate::output::close;

/// How much of the output's end version 1 has a checksum of.
const TAIL: u64 = 4096;
/// How much of the output's start is recorded before it is written.
const OPENING: usize = 64;
/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// The file that `path` leads to, which need not exist.
fn resolved(path: &Path) -> io::Result<PathBuf> {
    let mut path = std::path::absolute(path)?;
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path.set_file_name(target);
    }
    match path.parent().zip(path.file_name()) {
        Some((folder, name)) => Ok(folder.canonicalize()?.join(name)),
        None => Ok(path),
    }
}

/// Makes the name of a file outlast a crash, where its folder can be synced at all.
fn sync_name(path: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(path.parent().unwrap_or(path)).and_then(|folder| folder.sync_all()) {
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        outcome => outcome,
    }
}

pub struct Checkpoint {
    /// The path as it was given.
    pub name: String,
    path: PathBuf,
    draft: PathBuf,
    pub output: GrowingFile,
    record: Option<Record>,
}

impl Checkpoint {
    /// Reads the checkpoint and locks the output. Neither is changed or created.
    pub fn open(path: &Path, output_path: &Path) -> Result<Self> {
        let (name, output_name) = (path.display().to_string(), output_path.display().to_string());
        let path = resolved(path).with_context(|| format!("cannot write to {name}"))?;
        let output_path =
            resolved(output_path).with_context(|| format!("cannot open {output_name}"))?;
        let mut draft = path.clone();
        draft.as_mut_os_string().push(".necklace-new");
        ensure!(path != output_path, "the output and the checkpoint must be different files");
        let is_free = match fs::symlink_metadata(&draft) {
            Ok(found) => found.is_file() && Record::is_draft(&draft)?,
            Err(_) => true,
        };
        ensure!(
            is_free && draft != output_path,
            "the checkpoint is drafted in {}, so that name cannot be used for anything else",
            draft.display()
        );
        let output = GrowingFile::open(output_path, output_name)?;
        let record = Record::read(&path).with_context(|| format!("cannot resume from {name}"))?;
        ensure!(
            record.is_some() || output.found_len() == 0,
            "{} has data but there is no checkpoint {name}: remove the output to start again",
            output.name
        );
        Ok(Self { name, path, draft, output, record })
    }

    pub fn place(&self) -> Option<&Place> {
        self.record.as_ref().map(|record| &record.place)
    }

    pub fn mismatch(&self) -> anyhow::Error {
        anyhow::anyhow!(
            "{} is not the output that {} describes: name the right file, or remove both to start again",
            self.output.name,
            self.name
        )
    }

    /// Checks the output against the checkpoint. Returns how many bytes at its start
    /// have no checksum, which only version 1 leaves.
    pub fn check_output(&mut self) -> Result<u64> {
        let Some(Record { place, output_len, seal }) = &self.record else { return Ok(0) };
        let (output, len) = (&mut self.output, *output_len);
        if output.found_len() < len {
            bail!(self.mismatch());
        }
        let crc = output.accept(len)?;
        let opening = output.read_at(0, OPENING)?;
        let (is_sound, unsealed) = match seal {
            Seal::Whole { output_crc, output_opening } => {
                let starts_right = opening.is_empty()
                    || (!output_opening.is_empty()
                        && opening.iter().zip(output_opening).all(|(found, due)| found == due));
                (crc == *output_crc && starts_right, 0)
            }
            Seal::Tail { output_tail_crc } => {
                let start = len.saturating_sub(TAIL);
                let tail = output.read_at(start, (len - start) as usize)?;
                // A count or a search may take hours to write the bytes that would settle it.
                let starts_right = place.job.starts_with("list")
                    || opening.iter().all(|byte| b"0123456789 \n".contains(byte));
                (crc32fast::hash(&tail) == *output_tail_crc && starts_right, start)
            }
        };
        ensure!(is_sound, self.mismatch());
        if place.finished {
            self.output.ensure_ended()?;
        }
        Ok(unsealed)
    }

    /// Creates what is missing of the two files, or else neither.
    pub fn begin(&mut self, place: Place) -> Result<()> {
        let is_new = self.output.create()?;
        let begun = sync_name(&self.output.path)
            .with_context(|| format!("cannot write to {}", self.output.name))
            .and_then(|()| if self.record.is_none() { self.commit(place) } else { Ok(()) });
        if begun.is_err() && is_new {
            let _ = fs::remove_file(&self.output.path);
        }
        begun
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        if let Some(place) = self.place()
            && self.output.is_empty()
            && !bytes.is_empty()
        {
            self.store(place.clone(), bytes[..bytes.len().min(OPENING)].to_vec())?;
        }
        self.output.write(bytes)
    }

    /// Records that the output so far belongs to `place`.
    pub fn commit(&mut self, place: Place) -> Result<()> {
        if place.finished {
            self.output.ensure_ended()?;
        }
        self.output.sync()?;
        let opening = self.output.read_at(0, OPENING)?;
        self.store(place, opening)
    }

    fn store(&mut self, place: Place, output_opening: Vec<u8>) -> Result<()> {
        let (output_len, output_crc) = self.output.accepted();
        let record = Record { place, output_len, seal: Seal::Whole { output_crc, output_opening } };
        let text = record.text()?;
        let replace = || {
            // A new file, so that nothing is written through a hard link.
            let _ = fs::remove_file(&self.draft);
            let mut file = File::create_new(&self.draft)?;
            file.write_all(text.as_bytes())?;
            file.sync_data()?;
            close(file)?;
            fs::rename(&self.draft, &self.path)?;
            sync_name(&self.path)
        };
        replace()
            .inspect_err(|_| drop(fs::remove_file(&self.draft)))
            .with_context(|| format!("cannot write to {}", self.name))?;
        self.record = Some(record);
        Ok(())
    }
}

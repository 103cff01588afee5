//! The output of a job that can be resumed. It is never cut: what an earlier run
//! wrote after its last checkpoint is made again and compared.

use std::fs::{self, File, TryLockError};
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use crc32fast::Hasher;

use crate::output::close;

/// Bytes read at a time.
const CHUNK: u64 = 1 << 18;

pub struct GrowingFile {
    /// The path as it was given.
    pub name: String,
    pub path: PathBuf,
    /// `None` until it exists.
    file: Option<File>,
    /// Its length when it was opened.
    found_len: u64,
    /// The bytes that are known to be the job's, and their checksum.
    len: u64,
    crc: Hasher,
}

impl GrowingFile {
    /// Locks the file, if there is one.
    pub fn open(path: PathBuf, name: String) -> Result<Self> {
        let found = fs::metadata(&path);
        let mut output = Self { name, path, file: None, found_len: 0, len: 0, crc: Hasher::new() };
        if let Ok(found) = found {
            let name = &output.name;
            ensure!(found.is_file(), "{name} is not a regular file, so it cannot be resumed");
            output.lock(false)?;
        }
        Ok(output)
    }

    /// Creates the file if there is none, and says whether it did.
    pub fn create(&mut self) -> Result<bool> {
        let is_new = self.file.is_none();
        if is_new {
            self.lock(true)?;
        }
        Ok(is_new)
    }

    fn lock(&mut self, is_new: bool) -> Result<()> {
        let file = File::options().read(true).write(true).create_new(is_new).open(&self.path);
        let file = file.with_context(|| format!("cannot open {}", self.name))?;
        // Some cluster file systems have no locks, which is no reason to refuse.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            bail!("another run is writing {}", self.name);
        }
        (self.found_len, self.file) = (file.metadata()?.len(), Some(file));
        Ok(())
    }

    pub fn found_len(&self) -> u64 {
        self.found_len
    }

    pub fn is_empty(&self) -> bool {
        self.len == 0 && self.found_len == 0
    }

    /// Whether some of what was found has yet to be compared.
    pub fn is_behind(&self) -> bool {
        self.len < self.found_len
    }

    /// The length and checksum of what is known to be the job's.
    pub fn accepted(&self) -> (u64, u32) {
        (self.len, self.crc.clone().finalize())
    }

    /// At most `len` bytes from `start`.
    pub fn read_at(&mut self, start: u64, len: usize) -> Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(len);
        if let Some(file) = &mut self.file {
            file.seek(SeekFrom::Start(start))
                .and_then(|_| file.take(len as u64).read_to_end(&mut bytes))
                .with_context(|| format!("cannot read {}", self.name))?;
        }
        Ok(bytes)
    }

    /// Takes the first `len` bytes as the job's, and returns their checksum.
    pub fn accept(&mut self, len: u64) -> Result<u32> {
        while self.len < len {
            let size = CHUNK.min(len - self.len);
            let bytes = self.read_at(self.len, size as usize)?;
            self.crc.update(&bytes);
            self.len += size;
        }
        Ok(self.accepted().1)
    }

    fn foreign(&self, start: u64) -> anyhow::Error {
        anyhow::anyhow!(
            "{} is not the output of this job after its first {start} bytes, and nothing has been \
            removed: name the right file, or cut it to that length to carry on",
            self.name
        )
    }

    pub fn ensure_ended(&self) -> Result<()> {
        ensure!(!self.is_behind(), self.foreign(self.len));
        Ok(())
    }

    pub fn write(&mut self, bytes: &[u8]) -> Result<()> {
        let mut present = 0;
        if self.is_behind() {
            let found = self.read_at(self.len, bytes.len())?;
            let differences = || (0..found.len()).filter(|&at| found[at] != bytes[at]);
            // Where a machine crashed before it synced, the job's bytes may read as zeros.
            if let Some(at) = differences().find(|&at| found[at] != 0 || self.len == 0) {
                bail!(self.foreign(self.len + at as u64));
            }
            present = differences().next().unwrap_or(found.len());
        }
        if present < bytes.len() {
            let start = SeekFrom::Start(self.len + present as u64);
            self.change(|file| file.seek(start).and_then(|_| file.write_all(&bytes[present..])))?;
        }
        self.crc.update(bytes);
        self.len += bytes.len() as u64;
        Ok(())
    }

    pub fn sync(&mut self) -> Result<()> {
        self.change(|file| file.sync_data())
    }

    pub fn close(mut self) -> Result<()> {
        self.file.take().map_or(Ok(()), close).with_context(|| self.failure())
    }

    fn change(&mut self, change: impl FnOnce(&mut File) -> io::Result<()>) -> Result<()> {
        let file = self.file.as_mut().ok_or(io::ErrorKind::NotFound.into());
        file.and_then(change).with_context(|| self.failure())
    }

    fn failure(&self) -> String {
        format!("cannot write to {}; once that is mended, the same command carries on", self.name)
    }
}

//! Where data goes, and how it is written.

pub mod line;
pub mod rows;
pub mod style;

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result};

/// Closes a file. NFS may report a full quota only now, and dropping the file would lose that.
pub fn close(file: File) -> io::Result<()> {
    #[cfg(unix)]
    return match nix::unistd::close(file) {
        Ok(()) | Err(nix::Error::EINTR) => Ok(()),
        Err(error) => Err(error.into()),
    };
    #[cfg(not(unix))]
    Ok(drop(file))
}

/// Whether the reader has left, which is no failure.
pub fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// A file or standard output, whose errors name it.
pub struct Sink {
    name: String,
    /// `None` for Rust's own standard output.
    file: Option<File>,
}

impl Sink {
    pub fn stdout() -> Self {
        // Rust's own searches all that is written for a newline, which takes longer than making it.
        #[cfg(unix)]
        let file =
            std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned().ok().map(File::from);
        #[cfg(not(unix))]
        let file = None;
        Self { name: "standard output".to_owned(), file }
    }

    pub fn create(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        let file = File::create(path).with_context(|| format!("cannot create {name}"))?;
        Ok(Self { name, file: Some(file) })
    }

    pub fn close(mut self) -> io::Result<()> {
        self.flush()?;
        self.file.take().map_or(Ok(()), close).map_err(|error| self.blame(error))
    }

    fn blame(&self, error: io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("cannot write to {}: {error}", self.name))
    }
}

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match &mut self.file {
            Some(file) => file.write(bytes),
            None => io::stdout().write(bytes),
        }
        .map_err(|error| self.blame(error))
    }

    fn flush(&mut self) -> io::Result<()> {
        match self.file {
            Some(_) => Ok(()),
            None => io::stdout().flush().map_err(|error| self.blame(error)),
        }
    }
}

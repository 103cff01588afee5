//! Where data goes, and how it is written.

pub mod line;
pub mod rows;

use std::io::{self, Write};

/// Standard output, whose errors say that they are its own.
pub struct Stdout(Box<dyn Write>);

impl Stdout {
    pub fn open() -> Self {
        // Rust's own searches all that is written for a newline, which takes longer than making it.
        #[cfg(unix)]
        if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            return Self(Box::new(std::fs::File::from(descriptor)));
        }
        Self(Box::new(io::stdout()))
    }

    fn blame(error: io::Error) -> io::Error {
        io::Error::new(error.kind(), format!("cannot write to standard output: {error}"))
    }
}

impl Write for Stdout {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes).map_err(Self::blame)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush().map_err(Self::blame)
    }
}

//! FASTA records.

use std::collections::VecDeque;
use std::io::{self, Read};

use anyhow::{Context, Result, anyhow};
use seq_io::fasta::{Error, Reader, Record};
use seq_io::policy::DoubleUntilLimited;

use super::lines::{LONGEST_LINE, Lines};
use super::notation::excerpt;

/// How many lines that start with `>` may come before the first sequence.
const MOST_EMPTY_RECORDS: usize = 1000;

/// Whether a line could name a record, rather than be a word of arrows such as `><^v`.
pub fn is_header(line: &str) -> bool {
    line.strip_prefix('>').is_some_and(|name| {
        !name.starts_with('>') && name.contains(|c: char| c.is_alphanumeric() && c != 'v')
    })
}

/// Whether the lines that come next are a header and then a sequence.
pub fn is_next(lines: &mut Lines) -> Result<bool> {
    let Some(first) = lines.peek(0)?.filter(|line| line.starts_with('>')) else { return Ok(false) };
    let (is_named, is_bare) = (is_header(first), matches!(first, ">" | ">v"));
    for offset in (1..=MOST_EMPTY_RECORDS).take_while(|_| is_named || is_bare) {
        match lines.peek(offset)? {
            Some(line) if line.starts_with('>') && is_named => {}
            Some(line) => {
                let has_letters = line.contains(|c: char| c.is_alphabetic() && c != 'v');
                return Ok(!line.contains('>') && (is_named || has_letters));
            }
            None => break,
        }
    }
    Ok(false)
}

/// The decoded lines as bytes again, without the format's old comments.
struct Plain<'l, 'a> {
    lines: &'l mut Lines<'a>,
    unread: VecDeque<u8>,
}

impl Read for Plain<'_, '_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.unread.is_empty()
            && let Some(line) = self.lines.take().map_err(|e| io::Error::other(format!("{e:#}")))?
        {
            if !line.text.starts_with(';') {
                self.unread = (line.text + "\n").into_bytes().into();
            }
        }
        self.unread.read(buffer)
    }
}

/// Calls `visit` on each header, with its `>`, and its sequence, with a space where it wrapped.
pub fn each(lines: &mut Lines, mut visit: impl FnMut(&str, &str) -> Result<()>) -> Result<()> {
    let mut reader = Reader::new(Plain { lines, unread: VecDeque::new() })
        .set_policy(DoubleUntilLimited::new(LONGEST_LINE, LONGEST_LINE));
    while let Some(record) = reader.next() {
        let record = record.map_err(|error| match error {
            Error::BufferLimit => anyhow!("a record may have at most {LONGEST_LINE} bytes"),
            error => anyhow!("{error}"),
        })?;
        let header = format!(">{}", str::from_utf8(record.head())?);
        let sequence = record.seq_lines().collect::<Vec<_>>().join(&b' ');
        visit(&header, str::from_utf8(&sequence)?.trim())
            .with_context(|| format!("in the record {}", excerpt(&header)))?;
    }
    Ok(())
}

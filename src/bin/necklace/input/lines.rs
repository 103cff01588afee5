//! Arguments, or lines of standard input however they were saved.

use std::io::{self, BufRead, BufReader, Read, Write};

use anyhow::{Context, Result, ensure};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

const LONGEST_LINE: usize = 1 << 26;

/// Calls `answer` on each argument or, with none, on each line that is not blank.
pub fn each(
    arguments: &[String],
    out: &mut dyn Write,
    mut answer: impl FnMut(&str, &mut dyn Write) -> Result<()>,
) -> Result<()> {
    if arguments.is_empty() {
        return each_line(io::stdin().lock(), out, answer);
    }
    arguments.iter().try_for_each(|argument| answer(argument, out))
}

pub fn each_line(
    mut input: impl BufRead,
    out: &mut dyn Write,
    mut answer: impl FnMut(&str, &mut dyn Write) -> Result<()>,
) -> Result<()> {
    let unreadable = "cannot read standard input";
    // A byte-order mark overrides this guess. Text has no NULs unless it is UTF-16.
    let encoding = match input.fill_buf().context(unreadable)? {
        [0, 1..=255, ..] => Some(UTF_16BE),
        [1..=255, 0, ..] => Some(UTF_16LE),
        _ => None,
    };
    let decoder = DecodeReaderBytesBuilder::new()
        .encoding(encoding)
        .bom_override(true)
        .utf8_passthru(true)
        .build(input);
    let mut lines =
        Lines { reader: BufReader::with_capacity(1 << 16, decoder), after_return: false };
    let mut line = vec![];
    for number in 1_u64.. {
        if lines.reader.buffer().is_empty() {
            // Whoever is typing, or talking through a pipe, is waiting for the answers.
            out.flush()?;
        }
        if !lines.read(&mut line).context(unreadable)? {
            break;
        }
        let answered =
            decode(&line).and_then(|text| if text.is_empty() { Ok(()) } else { answer(text, out) });
        answered.with_context(|| format!("line {number}"))?;
    }
    Ok(())
}

fn decode(line: &[u8]) -> Result<&str> {
    ensure!(line.len() <= LONGEST_LINE, "a line may have at most {LONGEST_LINE} bytes");
    let text = str::from_utf8(line).ok().filter(|text| !text.contains(char::REPLACEMENT_CHARACTER));
    let text = text.context("the text is neither UTF-8 nor UTF-16: save it as UTF-8")?;
    // Joined files carry a mark at each start, and old ones a Ctrl-Z at the end.
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}');
    let hidden = text
        .chars()
        .find(|&c| (c.is_control() && c != '\t') || matches!(c, '\u{200b}' | '\u{feff}'));
    ensure!(
        hidden.is_none(),
        "the text has the invisible character {:?}",
        hidden.unwrap_or_default()
    );
    Ok(text)
}

/// Lines that end in LF, CRLF or CR.
struct Lines<R> {
    reader: BufReader<R>,
    after_return: bool,
}

impl<R: Read> Lines<R> {
    /// False at the end. Stops early in a line that is too long.
    fn read(&mut self, line: &mut Vec<u8>) -> io::Result<bool> {
        line.clear();
        while line.len() <= LONGEST_LINE {
            let buffer = self.reader.fill_buf()?;
            if buffer.is_empty() {
                return Ok(!line.is_empty());
            }
            if std::mem::take(&mut self.after_return) && buffer[0] == b'\n' {
                self.reader.consume(1);
                continue;
            }
            let end = buffer.iter().position(|byte| b"\r\n".contains(byte));
            let len = end.unwrap_or(buffer.len());
            line.extend(&buffer[..len]);
            self.after_return = buffer.get(len) == Some(&b'\r');
            self.reader.consume(len + usize::from(end.is_some()));
            if end.is_some() {
                break;
            }
        }
        Ok(true)
    }
}

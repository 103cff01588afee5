//! Lines of text, however they were saved: gzipped or not, in UTF-8 or UTF-16, with any ending.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use anyhow::{Context, Result, bail, ensure};
use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;

pub const LONGEST_LINE: usize = 1 << 26;

/// A line that is not blank, without its outer spaces.
pub struct Line {
    pub number: u64,
    pub text: String,
}

pub struct Lines<'a> {
    name: &'a str,
    reader: BufReader<Box<dyn Read + 'a>>,
    after_return: bool,
    count: u64,
    /// Lines that have been looked at, but not taken.
    ahead: VecDeque<Line>,
}

fn decoded<'a>(mut input: Box<dyn BufRead + 'a>) -> Result<Box<dyn Read + 'a>> {
    // A pipe may give a single byte, and no text starts with gzip's first.
    if input.fill_buf()?.starts_with(&[0x1f]) {
        input = Box::new(BufReader::new(MultiGzDecoder::new(input)));
    }
    // A byte-order mark overrides this guess. Text has no NULs unless it is UTF-16.
    let encoding = match input.fill_buf()? {
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..]
        | [0xfd, b'7', b'z', ..]
        | [0x28, 0xb5, 0x2f, 0xfd, ..]
        | [b'P', b'K', 3, 4, ..] => {
            bail!("it is compressed, or a workbook: give plain or gzipped text")
        }
        [0, 1..=255, ..] => Some(UTF_16BE),
        [1..=255, 0, ..] => Some(UTF_16LE),
        _ => None,
    };
    let mut builder = DecodeReaderBytesBuilder::new();
    Ok(Box::new(builder.encoding(encoding).bom_override(true).utf8_passthru(true).build(input)))
}

fn cleaned(line: &[u8]) -> Result<&str> {
    ensure!(line.len() <= LONGEST_LINE, "a line may have at most {LONGEST_LINE} bytes");
    let text = str::from_utf8(line).ok().filter(|text| !text.contains(char::REPLACEMENT_CHARACTER));
    let text = text.context("the text is neither UTF-8 nor UTF-16: save it as UTF-8")?;
    // Joined files carry a mark at each start, and old ones a Ctrl-Z at the end.
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}');
    let is_hidden = |c: char| (c.is_control() && c != '\t') || matches!(c, '\u{200b}' | '\u{feff}');
    match text.chars().find(|&c| is_hidden(c)) {
        Some(hidden) => bail!("the text has the invisible character {hidden:?}"),
        None => Ok(text),
    }
}

impl<'a> Lines<'a> {
    pub fn new(input: impl BufRead + 'a, name: &'a str) -> Result<Self> {
        let text = decoded(Box::new(input)).with_context(|| format!("cannot read {name}"))?;
        let reader = BufReader::with_capacity(1 << 16, text);
        Ok(Self { name, reader, after_return: false, count: 0, ahead: VecDeque::new() })
    }

    /// Whether the next line may have to be waited for.
    pub fn is_drained(&self) -> bool {
        self.ahead.is_empty() && self.reader.buffer().trim_ascii().is_empty()
    }

    pub fn take(&mut self) -> Result<Option<Line>> {
        self.ahead.pop_front().map_or_else(|| self.read(), |line| Ok(Some(line)))
    }

    /// The line that is `offset` after the next.
    pub fn peek(&mut self, offset: usize) -> Result<Option<&str>> {
        while self.ahead.len() <= offset
            && let Some(line) = self.read()?
        {
            self.ahead.push_back(line);
        }
        Ok(self.ahead.get(offset).map(|line| &line.text[..]))
    }

    fn read(&mut self) -> Result<Option<Line>> {
        let mut bytes = vec![];
        while self.read_bytes(&mut bytes).with_context(|| format!("cannot read {}", self.name))? {
            self.count += 1;
            let text = cleaned(&bytes).with_context(|| self.locate(self.count))?;
            if !text.is_empty() {
                return Ok(Some(Line { number: self.count, text: text.to_owned() }));
            }
        }
        Ok(None)
    }

    /// Where a line is, for a message.
    pub fn locate(&self, number: u64) -> String {
        format!("{}, line {number}", self.name)
    }

    /// False at the end. Stops early in a line that is too long.
    fn read_bytes(&mut self, line: &mut Vec<u8>) -> io::Result<bool> {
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

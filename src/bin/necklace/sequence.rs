//! `debruijn`, `ucycle` and `compositions`.

use std::io::Write;

use anyhow::{Context, Result, anyhow, bail, ensure};
use necklace::cycle::{self, DeBruijn, UniversalCycle};
use necklace::{Error, Object, Spec, composition};
use num_bigint::BigUint;

use crate::alphabet::{Alphabet, Foreign};
use crate::args::{self, RowFormat};
use crate::big::Big;
use crate::notation::{excerpt, joined};
use crate::{No, index};

const STRETCH: usize = 1 << 16;
/// The most numbers in one composition.
const LARGEST_COMPOSITION: usize = 1 << 20;

/// Writes a sequence as one line.
struct Line<'a> {
    alphabet: &'a Alphabet,
    left: u64,
    /// Whether the last thing written was a symbol.
    is_open: bool,
}

impl<'a> Line<'a> {
    /// For `limit` symbols of a sequence that has `len`.
    fn new(alphabet: &'a Alphabet, limit: Option<u64>, len: &Big, skipped: &Big) -> Result<Self> {
        if let Some(limit) = limit {
            let start = if skipped.to_u64() == Some(0) {
                String::new()
            } else {
                format!(" from position {}", skipped.brief())
            };
            ensure!(
                &skipped.0 + limit <= len.0,
                "{limit} symbols{start} is more than there are: the sequence has length {}",
                len.brief()
            );
        }
        Ok(Self { alphabet, left: limit.unwrap_or(u64::MAX), is_open: false })
    }

    fn write(&mut self, symbols: &mut [u8], out: &mut dyn Write) -> Result<()> {
        let len = self.left.min(symbols.len() as u64) as usize;
        let symbols = &mut symbols[..len];
        if len > 0 && std::mem::replace(&mut self.is_open, true) && self.alphabet.is_spaced {
            out.write_all(b" ")?;
        }
        self.left -= len as u64;
        match self.alphabet.bytes().filter(|_| len > 256) {
            Some(bytes) => {
                // Consecutive characters need only an addition, which vectorises.
                match (0..self.alphabet.len())
                    .all(|symbol| usize::from(bytes[symbol]) == usize::from(bytes[0]) + symbol)
                {
                    true => symbols.iter_mut().for_each(|symbol| *symbol += bytes[0]),
                    false => {
                        symbols.iter_mut().for_each(|symbol| *symbol = bytes[usize::from(*symbol)])
                    }
                }
                Ok(out.write_all(symbols)?)
            }
            None => Ok(out.write_all(self.alphabet.spell(symbols).as_bytes())?),
        }
    }

    /// Writes all that `fill` gives, and ends the line.
    fn drain(
        mut self,
        mut fill: impl FnMut(&mut [u8]) -> Result<usize, Error>,
        out: &mut dyn Write,
    ) -> Result<()> {
        let mut buffer = vec![0; self.left.clamp(1, STRETCH as u64) as usize];
        while self.left > 0
            && let count @ 1.. = fill(&mut buffer)?
        {
            self.write(&mut buffer[..count], out)?;
        }
        Ok(writeln!(out)?)
    }
}

/// The symbols of a window given as text, or as a little-endian value.
fn read_window(text: &str, n: usize, alphabet: &Alphabet) -> Result<Vec<u8>> {
    let as_text = alphabet.parse(text);
    let digits = text.trim().strip_prefix("0x").or(text.trim().strip_prefix("0X"));
    match digits.and_then(|digits| BigUint::parse_bytes(digits.as_bytes(), 16)) {
        Some(value) if !as_text.as_ref().is_ok_and(|window| window.len() == n) => {
            let mut bytes = value.to_bytes_le();
            bytes.resize(bytes.len().max(n), 0);
            // A register wider than the window may hold anything above it.
            let symbols = bytes
                .iter()
                .map(|&byte| alphabet.symbol(char::from(byte).encode_utf8(&mut [0; 4])));
            Ok(symbols.take(n).collect::<Result<_, _>>()?)
        }
        _ => as_text,
    }
}

fn locate(text: &str, n: usize, alphabet: &Alphabet, out: &mut dyn Write) -> Result<()> {
    let window = read_window(text, n, alphabet).map_err(|error| match error.is::<Foreign>() {
        true => No(format!(
            "{} is not in the sequence: {}",
            excerpt(text),
            error.to_string().replace('\0', "\\0")
        ))
        .into(),
        false => error,
    })?;
    ensure!(
        window.len() >= n,
        "the window has {} symbols, and it takes {n} to fix a position",
        window.len()
    );
    if window.len() > n {
        crate::note(format_args!("locating the first {n} of the {} symbols given", window.len()));
    }
    let k = alphabet.len();
    Ok(writeln!(out, "{}", cycle::locate(&window[..n], k, &mut index::scratch(n + 1, n, k)?)?)?)
}

pub fn debruijn(args: &args::Debruijn, out: &mut dyn Write) -> Result<()> {
    let alphabet = args.symbols.alphabet(args.k)?;
    let (n, k) = (args.n, alphabet.len());
    Spec::new(Object::Necklaces, n, k).validate()?;
    if let Some(window) = &args.locate {
        return locate(window, n, &alphabet, out);
    }
    let cyclic_len = BigUint::from(k).pow(n as u32);
    let len = Big(&cyclic_len + if args.linear { n - 1 } else { 0 });
    let start = args.start.clone().unwrap_or_default();
    ensure!(
        start < len,
        "position {} is past the end: the sequence has length {}",
        start.brief(),
        len.brief()
    );
    let mut line = Line::new(&alphabet, args.limit, &len, &start)?;
    if start.0 >= cyclic_len {
        let zeros = usize::try_from(len.0 - start.0).map_err(|_| Error::Index)?;
        line.write(&mut vec![0; zeros], out)?;
        return Ok(writeln!(out)?);
    }
    let mut sequence = DeBruijn::new_in(n, k, vec![0; n], vec![0; n])?.with_table(Box::default());
    if args.linear {
        sequence = sequence.linear();
    }
    if start.to_u64() != Some(0) {
        let mut window = vec![0; n];
        cycle::window_at(&start, k, &mut window, &mut index::scratch(n + 1, n, k)?)?;
        sequence.seek(&window)?;
    }
    let Some(separator) = &args.separator else {
        return line.drain(|buffer| sequence.fill(buffer), out);
    };
    // Every byte may be a symbol, so a separator is where two copies that mark it differently disagree.
    let mut copies = [0, 1].map(|mark| (sequence.clone().separator(mark), vec![0; STRETCH]));
    while line.left > 0 {
        let [count, _] = copies.each_mut().map(|(copy, buffer)| copy.fill(buffer));
        let ([(_, symbols), (_, marked)], count @ 1..) = (&mut copies, count?) else { break };
        let mut from = 0;
        while from < count && line.left > 0 {
            let end = (from..count).find(|&at| symbols[at] != marked[at]);
            line.write(&mut symbols[from..end.unwrap_or(count)], out)?;
            if end.is_some() && line.left > 0 {
                out.write_all(separator.as_bytes())?;
                line.is_open = false;
            }
            from = end.unwrap_or(count) + 1;
        }
    }
    Ok(writeln!(out)?)
}

pub fn ucycle(args: &args::Ucycle, out: &mut dyn Write) -> Result<()> {
    let content = args.content.narrow(Error::Length)?;
    let alphabet = args.symbols.alphabet(Some(content.len()))?;
    let strings = Spec::from_content(Object::Permutations, &content);
    let (bytes, cells) = strings.buffer_lens()?;
    if let Some(text) = &args.complete {
        let mut word = alphabet.parse(text)?;
        word.push(cycle::missing_symbol(&word, &content).map_err(|error| {
            match error {
                Error::WordContent => No(format!(
                    "{} is not a window of the cycle: it has too many of a symbol",
                    excerpt(text)
                ))
                .into(),
                _ => anyhow!(
                    "a window has {} symbols, and this has {}",
                    strings.word_len() - 1,
                    word.len()
                ),
            }
        })?);
        return Ok(writeln!(out, "{}", alphabet.spell(&word))?);
    }
    let line = Line::new(&alphabet, args.limit, &strings.count_as(&mut [])?, &Big::default())?;
    let mut cycle = UniversalCycle::new_in(&content, args.reverse, vec![0; bytes], vec![0; cells])?
        .with_table(Box::default());
    line.drain(|buffer| cycle.fill(buffer), out)
}

pub fn compositions(args: &args::Compositions, out: &mut dyn Write) -> Result<()> {
    let index: Vec<_> = args.index.iter().flat_map(|numbers| numbers.0.clone()).collect();
    let len = index.len().checked_mul(args.parts).filter(|&len| len <= LARGEST_COMPOSITION);
    let len = len
        .with_context(|| format!("parts times components may be at most {LARGEST_COMPOSITION}"))?;
    if args.parts == 0 {
        bail!("there must be at least one part");
    }
    if args.count {
        return Ok(writeln!(out, "{}", composition::count::<Big>(&index, args.parts)?)?);
    }
    let mut parts = vec![0; len];
    composition::first(&index, &mut parts)?;
    loop {
        let each = parts.chunks(index.len());
        match args.format {
            RowFormat::Text => {
                writeln!(out, "{}", joined(each.map(|part| joined(part, ",")), " "))?
            }
            RowFormat::R => {
                writeln!(out, "[( {} )]", joined(each.map(|part| joined(part, " ")), " )( "))?
            }
        }
        if !composition::next(&mut parts, index.len())? {
            return Ok(());
        }
    }
}

//! `debruijn`: the least de Bruijn sequence, and positions in it.

use std::io::Write;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Args;
use necklace::cycle::DeBruijn;
use necklace::{Error, Object, Spec};
use num_bigint::BigUint;

use super::track;
use crate::big::Big;
use crate::input::alphabet::{Alphabet, Foreign};
use crate::input::notation::excerpt;
use crate::input::symbols::Symbols;
use crate::input::window;
use crate::output::line::{Line, STRETCH};
use crate::position;
use crate::report::{No, note};

#[derive(Args)]
pub struct Debruijn {
    /// The order: the length of a window
    #[arg(short, required_unless_present = "length")]
    pub n: Option<usize>,
    /// Give a binary cycle of L symbols, up to 65536, in which no window of ceil(log2 L) repeats
    ///
    /// It is the track of an absolute encoder with L positions. For --locate, a value such as
    /// 0x1a5 is then the sensors' reading, with the first one's bit highest.
    #[arg(long, value_name = "L", conflicts_with_all = ["separator", "big_endian"])]
    pub length: Option<u64>,
    /// The number of symbols [default: 2]
    #[arg(short)]
    pub k: Option<usize>,
    #[command(flatten)]
    pub symbols: Symbols,
    /// Repeat the first N-1 symbols at the end, so that no window wraps round
    #[arg(long)]
    pub linear: bool,
    /// Write S between the Lyndon words that make the sequence
    #[arg(long, value_name = "S", allow_hyphen_values = true)]
    pub separator: Option<String>,
    /// Write exactly M symbols
    #[arg(long, value_name = "M")]
    pub limit: Option<u64>,
    /// Start at this position, from 0
    #[arg(long, value_name = "INDEX")]
    pub start: Option<Big>,
    /// Give the position of WINDOW: text, or a little-endian value such as 0x61616162
    #[arg(long, value_name = "WINDOW", conflicts_with_all = ["separator", "limit", "start"])]
    pub locate: Option<String>,
    /// Read the bytes of that value most significant first
    #[arg(long, requires = "locate")]
    pub big_endian: bool,
}

fn locate(
    text: &str,
    n: usize,
    args: &Debruijn,
    alphabet: &Alphabet,
    out: &mut dyn Write,
) -> Result<()> {
    let prefixed = format!("0x{}", text.trim());
    let as_value = window::of_value(&prefixed, n, alphabet, args.big_endian);
    let hint = format!("; if it is a value in hexadecimal, write {}", excerpt(&prefixed));
    let window = window::read(text, n, alphabet, args.big_endian).map_err(|error| {
        let hint = if as_value.is_some() { &hint[..] } else { "" };
        match error.is::<Foreign>() {
            true => No(format!("{} is not in the sequence: {error}{hint}", excerpt(text))).into(),
            false => anyhow!("{error}{hint}"),
        }
    })?;
    ensure!(
        window.len() >= n,
        "the window has {} symbols, and it takes {n} to fix a position",
        window.len()
    );
    if window.len() > n {
        let hint = if matches!(as_value, Some(Ok(_))) { &hint[..] } else { "" };
        note(format_args!("locating the first {n} of the {} symbols given{hint}", window.len()));
    }
    Ok(writeln!(out, "{}", position::locate(&window[..n], alphabet.len())?)?)
}

/// Where to start in a sequence of `len` symbols, and the line for the rest.
fn open_line<'a>(args: &Debruijn, alphabet: &'a Alphabet, len: &Big) -> Result<(Big, Line<'a>)> {
    let start = args.start.clone().unwrap_or_default();
    ensure!(
        start < *len,
        "position {} is past the end: the sequence has length {}",
        start.brief(),
        len.brief()
    );
    Line::new(alphabet, args.limit, len, &start).map(|line| (start, line))
}

fn of_length(length: u64, args: &Debruijn, alphabet: &Alphabet, out: &mut dyn Write) -> Result<()> {
    let track = track::of_length(length)?;
    track::expect_fit(&track, args.n, alphabet)?;
    if let Some(window) = &args.locate {
        return track::locate(&track, window, alphabet, out);
    }
    let mut bits = track::bits(&track, args.linear);
    let (start, mut line) = open_line(args, alphabet, &Big(bits.len().into()))?;
    line.write(&mut bits[usize::try_from(start.0)?..], out)?;
    Ok(writeln!(out)?)
}

pub fn debruijn(args: &Debruijn, out: &mut dyn Write) -> Result<()> {
    let alphabet = args.symbols.alphabet(args.k)?;
    if let Some(length) = args.length {
        return of_length(length, args, &alphabet, out);
    }
    let (n, k) = (args.n.context("give -n or --length")?, alphabet.len());
    Spec::new(Object::Necklaces, n, k).validate()?;
    if let Some(window) = &args.locate {
        return locate(window, n, args, &alphabet, out);
    }
    let cyclic_len = BigUint::from(k).pow(n as u32);
    let len = Big(&cyclic_len + if args.linear { n - 1 } else { 0 });
    let (start, mut line) = open_line(args, &alphabet, &len)?;
    if start.0 >= cyclic_len {
        let zeros = usize::try_from(len.0 - start.0).map_err(|_| Error::Index)?;
        line.write(&mut vec![0; zeros], out)?;
        return Ok(writeln!(out)?);
    }
    let mut sequence = DeBruijn::new_in(n, k, vec![0; n], vec![0; n])?.with_table(Box::default());
    sequence.limit_simd(crate::simd::widest()?);
    if args.linear {
        sequence = sequence.linear();
    }
    if start.to_u64() != Some(0) {
        sequence.seek(&position::window_at(&start, n, k)?)?;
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

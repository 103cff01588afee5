//! `draw`: an SVG sheet of bead rings.

use std::f64::consts::TAU;
use std::io::Write;

use anyhow::{Result, anyhow, ensure};
use clap::builder::ArgPredicate;
use clap::{Args, Command, Id};
use necklace::Object;

use super::{track, wheel};
use crate::output::rows;
use crate::request::{Request, SpecArgs, name};
use crate::size::Size;

#[derive(Args)]
// A track is no list of words, so it leaves the object unused.
#[command(mut_arg("object", |object| object
    .required(false)
    .required_unless_present("length")
    .default_value_if("length", ArgPredicate::IsPresent, "necklaces")))]
pub struct Draw {
    #[command(flatten)]
    pub spec: SpecArgs,
    /// Draw only the first M words
    #[arg(long, value_name = "M")]
    pub limit: Option<u64>,
    /// Draw the track that `debruijn --length L` gives, as a ring to print
    #[arg(long, value_name = "L", conflicts_with_all = list_options())]
    pub length: Option<u64>,
    /// The ring's outer diameter, in millimetres
    #[arg(long, value_name = "MM", default_value_t = 160.0, conflicts_with_all = list_options())]
    pub diameter: f64,
}

fn list_options() -> Vec<Id> {
    let spec = SpecArgs::augment_args(Command::new("spec"));
    spec.get_arguments().map(|option| option.get_id().clone()).chain(["limit".into()]).collect()
}

const MOST_WORDS: usize = 1000;
const MOST_BEADS: usize = 256;

/// Okabe and Ito's palette, which colour-blind readers can tell apart, each with an
/// ink for its label. Beyond eight symbols the colours repeat and the labels decide.
const PALETTE: [(&str, &str); 8] = [
    ("#f0e442", "#000"),
    ("#0072b2", "#fff"),
    ("#d55e00", "#fff"),
    ("#56b4e9", "#000"),
    ("#009e73", "#fff"),
    ("#e69f00", "#000"),
    ("#cc79a7", "#000"),
    ("#000000", "#fff"),
];

const BEAD: f64 = 12.0;
const MARGIN: f64 = 14.0;
const CAPTION: f64 = 26.0;
/// The width of a monospaced character, as a share of its size.
const ADVANCE: f64 = 0.62;

fn escaped(text: &str) -> String {
    // XML has no way to write the last two.
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

/// Text centred on a point, at `size` or as much smaller as fits `width`.
fn label(text: &str, (x, y): (f64, f64), size: f64, width: f64, ink: &str) -> String {
    let size = size.min(width / ADVANCE / text.chars().count() as f64);
    format!(
        r#"<text x="{x:.1}" y="{:.1}" font-size="{size:.1}" fill="{ink}">{}</text>"#,
        y + 0.35 * size,
        escaped(text)
    )
}

/// One word about the origin, clockwise from the top.
fn ring(request: &Request, word: &[u8], radius: f64, out: &mut dyn Write) -> Result<()> {
    let point = |position: usize| {
        let (sin, cos) = (TAU * position as f64 / word.len() as f64).sin_cos();
        (radius * sin, -radius * cos)
    };
    writeln!(out, r##"<circle r="{radius:.1}" fill="none" stroke="#888" stroke-width="1.5"/>"##)?;
    let is_chords = request.object == Object::Chords;
    for (position, &distance) in word
        .iter()
        .enumerate()
        .filter(|(at, distance)| is_chords && at + usize::from(**distance) < word.len())
    {
        let ((x, y), (to_x, to_y)) = (point(position), point(position + usize::from(distance)));
        writeln!(
            out,
            r##"<path d="M{x:.1} {y:.1}Q0 0 {to_x:.1} {to_y:.1}" fill="none" stroke="#222" stroke-width="2"/>"##
        )?;
    }
    for (position, &symbol) in word.iter().enumerate() {
        // Both ends of a chord get the colour of its length.
        let shade = if is_chords {
            usize::from(symbol).min(word.len() - usize::from(symbol)) - 1
        } else {
            symbol.into()
        };
        let ((x, y), (fill, ink)) = (point(position), PALETTE[shade % PALETTE.len()]);
        writeln!(
            out,
            r##"<circle cx="{x:.1}" cy="{y:.1}" r="{BEAD}" fill="{fill}" stroke="#222"/>"##
        )?;
        writeln!(out, "{}", label(request.alphabet.name(symbol), (x, y), 13.0, 1.7 * BEAD, ink))?;
    }
    let caption = label(
        &rows::text(request, word)?,
        (0.0, radius + BEAD + CAPTION / 2.0 + 2.0),
        14.0,
        2.0 * (radius + BEAD) + MARGIN,
        "#222",
    );
    Ok(writeln!(out, "{caption}")?)
}

pub fn draw(args: &Draw, out: &mut dyn Write) -> Result<()> {
    if let Some(length) = args.length {
        return wheel::draw(&track::of_length(length)?, args.diameter, out);
    }
    let request = Request::new(&args.spec, None)?;
    let n = request.spec().word_len();
    ensure!(n <= MOST_BEADS, "a ring has room for {MOST_BEADS} beads, and these words have {n}");
    let mut size = Size::new(&request);
    let words = match args.limit.filter(|&limit| limit <= MOST_WORDS as u64) {
        Some(limit) => size.first(limit as usize)?,
        None => size.hold(MOST_WORDS)?.map_err(|count| {
            anyhow!(
                "the list has {count} words, and a sheet holds {MOST_WORDS}: use --limit to draw the first of them"
            )
        })?,
    };
    let radius = (n as f64 * 2.5 * BEAD / TAU).max(2.5 * BEAD);
    let (width, height) =
        (2.0 * (radius + BEAD + MARGIN), 2.0 * (radius + BEAD) + CAPTION + MARGIN);
    let columns =
        ((2.0 * words.len() as f64).sqrt().ceil() as usize).max(5).min(words.len()).max(1);
    let (sheet_width, sheet_height) = (
        width * columns as f64,
        height * words.len().div_ceil(columns).max(1) as f64 + MARGIN / 2.0,
    );
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{sheet_width:.0}" height="{sheet_height:.0}" viewBox="0 0 {sheet_width:.0} {sheet_height:.0}" font-family="monospace" text-anchor="middle" role="img">"#
    )?;
    writeln!(
        out,
        "<title>{} {}, each read clockwise from the top</title>",
        words.len(),
        name(&args.spec.object)
    )?;
    writeln!(out, r##"<rect width="100%" height="100%" fill="#fff"/>"##)?;
    if words.is_empty() {
        writeln!(
            out,
            "{}",
            label("no words", (sheet_width / 2.0, sheet_height / 2.0), 14.0, width, "#222")
        )?;
    }
    for (index, word) in words.iter().enumerate() {
        let (x, y) = (
            width * ((index % columns) as f64 + 0.5),
            height * (index / columns) as f64 + MARGIN + BEAD + radius,
        );
        writeln!(out, r#"<g transform="translate({x:.1} {y:.1})">"#)?;
        ring(&request, word, radius, out)?;
        writeln!(out, "</g>")?;
    }
    Ok(writeln!(out, "</svg>")?)
}

//! `draw --length`: an encoder's track as a ring, in SVG at its true size.

use std::f64::consts::TAU;
use std::io::Write;

use anyhow::{Result, ensure};
use necklace::cycle::Track;

// The wheel is drawn with a radius of 100 about the origin, and then scaled.
const RIM: f64 = 100.0;
const TRACK_INSIDE: f64 = 85.0;
const MARGIN: f64 = 5.0;

struct Wheel {
    length: u32,
}

impl Wheel {
    /// The point so many cells clockwise from the top.
    fn point(&self, cells: f64, radius: f64) -> (f64, f64) {
        let (sin, cos) = (TAU * cells / f64::from(self.length)).sin_cos();
        (radius * sin, -radius * cos)
    }

    /// The path along a circle, in two halves since one arc cannot be a whole turn.
    fn arc(&self, from: f64, to: f64, radius: f64) -> String {
        let [(x, y), halves @ ..] =
            [from, (from + to) / 2.0, to].map(|cells| self.point(cells, radius));
        let sweep = u8::from(to > from);
        let halves = halves.map(|(x, y)| format!("A{radius} {radius} 0 0 {sweep} {x:.5} {y:.5}"));
        format!("{x:.5} {y:.5}{}", halves.concat())
    }

    /// The band between two radii over some cells.
    fn band(&self, first: u32, len: u32, inner: f64, outer: f64) -> String {
        let (from, to) = (f64::from(first), f64::from(first + len));
        format!("M{}L{}Z", self.arc(from, to, outer), self.arc(to, from, inner))
    }

    /// A round number of cells from one label to the next.
    fn label_step(&self) -> usize {
        let mut round = (0..5).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
        let step = match self.length {
            length if length % 36 == 0 => length / 12,
            length if length.is_power_of_two() => length / 16,
            length => round.find(|step| length <= 20 * step).unwrap_or(length),
        };
        step.max(1) as usize
    }

    /// Numbers, each with a tick at the middle of its cell.
    fn write_labels(&self, out: &mut dyn Write) -> Result<()> {
        let step = self.label_step();
        // The last must leave room for the first.
        for cell in (0..self.length - step as u32 / 2).step_by(step) {
            let middle = f64::from(cell) + 0.5;
            let [(x, y), (to_x, to_y), (text_x, text_y)] =
                [4.0, 7.0, 14.0].map(|inset| self.point(middle, TRACK_INSIDE - inset));
            writeln!(
                out,
                r##"<path d="M{x:.3} {y:.3}L{to_x:.3} {to_y:.3}" stroke="#000" stroke-width="0.2"/><text x="{text_x:.1}" y="{:.1}">{cell}</text>"##,
                text_y + 1.4
            )?;
        }
        Ok(())
    }
}

/// `diameter` is in millimetres.
pub fn draw(track: &Track, diameter: f64, out: &mut dyn Write) -> Result<()> {
    ensure!((1.0..=10_000.0).contains(&diameter), "the diameter must be from 1 to 10000 mm");
    let (length, sensors) = (track.length(), track.sensors());
    let (wheel, edge) = (Wheel { length }, RIM + MARGIN);
    let (side, size) = (2.0 * edge, diameter * edge / RIM);
    writeln!(
        out,
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{size:.3}mm" height="{size:.3}mm" viewBox="-{edge} -{edge} {side} {side}" font-family="monospace" font-size="4" text-anchor="middle" role="img">
<title>An encoder track of length {length}, read clockwise from the top</title>
<rect x="-{edge}" y="-{edge}" width="{side}" height="{side}" fill="#fff"/>
<g fill="none" stroke="#000" stroke-width="0.1"><circle r="{RIM}"/><circle r="{TRACK_INSIDE}"/><circle r="2"/><path d="M-5 0H5M0 -5V5"/></g>
<g id="track">"##
    )?;
    // A run is one shape, so that no seam shows between its cells.
    let (bits, mut first) = (track.bits().collect::<Vec<_>>(), 0);
    for run in bits.chunk_by(u8::eq) {
        if run[0] == 1 {
            let band = wheel.band(first, run.len() as u32, TRACK_INSIDE, RIM);
            writeln!(out, r#"<path d="{band}"/>"#)?;
        }
        first += run.len() as u32;
    }
    let window = wheel.band(0, sensors, TRACK_INSIDE - 3.0, TRACK_INSIDE - 1.5);
    writeln!(out, "</g>\n<path d=\"{window}\" fill=\"#d55e00\"/>")?;
    wheel.write_labels(out)?;

    let cell = TAU / 2.0 * diameter / f64::from(length);
    let notes = [
        (-20, format!("positions: {length}, clockwise; black is 1")),
        (-13, format!("sensors: {sensors}, one cell apart")),
        (15, "the bar is their place at position 0".to_owned()),
        (22, format!("diameter: {diameter} mm")),
        (29, format!("a cell at the rim: {cell:.3} mm")),
    ];
    for (y, note) in notes {
        writeln!(out, r#"<text y="{y}">{note}</text>"#)?;
    }
    Ok(writeln!(out, "</svg>")?)
}

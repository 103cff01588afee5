//! The rows: each has a case, a smaller one for `--quick`, two contenders and a target.

use necklace::{Object, Order, Simd};

use crate::callers;
use crate::case::{Case, content, density, words};
use crate::contender::Contender::{self, Baseline, Caller, Rust};

#[derive(Clone, Copy)]
pub struct Row {
    pub label: &'static str,
    /// In full, and for `--quick`.
    pub cases: [Case; 2],
    pub baseline: Contender,
    pub ours: Contender,
    /// Where the best baseline cannot give our checksum, an untimed program that does.
    pub witness: Option<Contender>,
    floor: f64,
}

fn row(label: &'static str, cases: [Case; 2], file: &'static str, ours: Contender, x: f64) -> Row {
    Row { label, cases, baseline: Baseline(file), ours, witness: None, floor: x }
}

impl Row {
    fn checked_by(self, witness: &'static str) -> Self {
        Self { witness: Some(Baseline(witness)), ..self }
    }

    /// The least ratio to the baseline. Rows without a table use no vectors anyway.
    pub fn target(&self, width: Simd) -> f64 {
        let is_eased = width == Simd::Portable && !self.label.starts_with("plain");
        if is_eased { (self.floor / 3.0).max(0.8) } else { self.floor }
    }
}

fn of(object: Object, cases: [Case; 2]) -> [Case; 2] {
    cases.map(|case| Case { object, ..case })
}

fn cool(cases: [Case; 2]) -> [Case; 2] {
    cases.map(|case| Case { order: Order::Cool, ..case })
}

pub fn all() -> Vec<Row> {
    [plain(), single_words(), packed(), rendered(), families(), others()].concat()
}

/// With no table, against the recursion with the same test or consumer inlined.
#[rustfmt::skip]
fn plain() -> Vec<Row> {
    let ternary = [words(20, 3), words(18, 3)];
    let cover = [density(66, 2, 9), density(51, 2, 8)];
    let mut rows = vec![
        row("plain prune C", ternary, "gen.c PRUNED", Caller("for_each.c PLAIN LIGHT"), 0.8),
        row("plain prune Rust", ternary, "gen.c PRUNED", Rust(callers::prune), 1.0),
        row("plain prune covers C", cover, "genfix.c PRUNED", Caller("for_each.c PLAIN COVERS"), 0.8),
    ];
    let bracelets = of(Object::Bracelets, [words(30, 2), words(26, 2)]);
    let mixed = [content(&[5, 5, 4, 4]), content(&[4, 4, 4, 4])];
    let visited = [
        (["plain visit C", "plain visit Rust"], [words(32, 2), words(28, 2)], "gen.c"),
        (["plain visit C", "plain visit Rust"], [density(34, 2, 17), density(30, 2, 15)], "genfix.c"),
        (["plain visit C", "plain visit Rust"], [density(22, 3, 11), density(20, 3, 10)], "genfix.c"),
        (["plain visit C", "plain visit Rust"], [density(96, 2, 6), density(96, 2, 6)], "genfix.c"),
        (["plain visit C content", "plain visit Rust content"], mixed, "content.c"),
        (["plain visit C bracelets", "plain visit Rust bracelets"], bracelets, "bracelets.c"),
        (["plain visit C cool-lex", "plain visit Rust cool-lex"], cool([content(&[7, 7, 6]), content(&[6, 6, 6])]), "cool.c"),
    ];
    for ([in_c, in_rust], cases, baseline) in visited {
        rows.push(row(in_c, cases, baseline, Caller("for_each.c PLAIN"), 0.8));
        rows.push(row(in_rust, cases, baseline, Rust(callers::visit), 0.8));
    }
    rows
}

fn balanced() -> [Case; 2] {
    [density(36, 2, 18), density(32, 2, 16)]
}

fn sparse() -> [Case; 2] {
    [density(64, 2, 8), density(56, 2, 8)]
}

fn dense() -> [Case; 2] {
    [density(44, 2, 34), density(40, 2, 30)]
}

fn ternary() -> [Case; 2] {
    [density(24, 3, 12), density(21, 3, 10)]
}

#[rustfmt::skip]
fn single_words() -> Vec<Row> {
    let (next, called, iterator) = (Caller("next.c"), Caller("next.c CALLED"), Rust(callers::iterator));
    vec![
        row("next C", balanced(), "genfix.c", next, 3.0),
        row("next C", sparse(), "genfix.c", next, 1.5),
        row("next C", ternary(), "genfix.c", next, 1.5),
        row("next C", dense(), "genfix.c COMPLEMENT", next, 1.0).checked_by("genfix.c"),
        row("next C", [density(128, 2, 123); 2], "genfix.c COMPLEMENT", next, 1.0).checked_by("genfix.c"),
        row("next C", [density(200, 2, 5); 2], "genfix.c", next, 1.0),
        row("next C", [density(128, 3, 4); 2], "genfix.c", next, 1.0),
        row("next C, not inlined", balanced(), "genfix.c", called, 2.0),
        row("next C, not inlined", ternary(), "genfix.c", called, 1.0),
        row("visit C", balanced(), "genfix.c", Caller("for_each.c"), 1.0),
        row("visit C", ternary(), "genfix.c", Caller("for_each.c"), 1.0),
        row("visit Rust", balanced(), "genfix.c", Rust(callers::visit_with_table), 1.0),
        row("visit Rust", ternary(), "genfix.c", Rust(callers::visit_with_table), 1.0),
        row("next Rust", balanced(), "genfix.c", iterator, 3.0),
        row("next Rust", sparse(), "genfix.c", iterator, 1.5),
        row("next Rust", ternary(), "genfix.c", iterator, 1.5),
    ]
}

const FILL_PACKED: Contender = Caller("fill_packed.c");

#[rustfmt::skip]
fn packed() -> Vec<Row> {
    let genfix = "genfix.c PACKED";
    vec![
        row("packed", balanced(), genfix, FILL_PACKED, 15.0),
        row("packed iterator Rust", balanced(), genfix, Rust(callers::packed), 15.0),
        row("packed iterator Rust, for", balanced(), genfix, Rust(callers::packed_loop), 15.0),
        row("packed iterator C++", balanced(), genfix, Caller("range.cpp"), 15.0),
        row("packed", sparse(), genfix, FILL_PACKED, 3.0),
        row("packed", dense(), "genfix.c PACKED COMPLEMENT", FILL_PACKED, 5.0).checked_by(genfix),
        row("packed", ternary(), genfix, FILL_PACKED, 5.0),
        row("packed", [words(32, 2), words(30, 2)], "fkm.c", FILL_PACKED, 6.0),
        row("packed, mostly set-up", [density(12, 2, 6); 2], genfix, FILL_PACKED, 1.0),
        row("packed content", [content(&[6, 6, 5, 4]), content(&[5, 4, 4, 4])], "content.c PACKED", FILL_PACKED, 10.0),
        row("packed", [44, 40].map(|n| words(n, 2).avoiding(&[&[1, 1]])), "avoid.c PACKED", FILL_PACKED, 30.0),
        row("packed", [(48, 12), (44, 11)].map(|(n, d)| density(n, 2, d).avoiding(&[&[1, 1]])), "avoid.c PACKED", FILL_PACKED, 30.0),
        row("packed", [(44, 22), (40, 20)].map(|(n, d)| density(n, 2, d).avoiding(&[&[0, 0, 0], &[1, 1, 1]])), "avoid.c PACKED", FILL_PACKED, 30.0),
    ]
}

#[rustfmt::skip]
fn rendered() -> Vec<Row> {
    let (bytes, text) = (Caller("fill_bytes.c"), Caller("fill_bytes.c TEXT"));
    let quaternary = [words(16, 4), words(14, 4)];
    let lines = |label, ours, witness| {
        row(label, [density(32, 2, 16), density(28, 2, 14)], "genfix.c", Caller(ours), 1.0).checked_by(witness)
    };
    vec![
        row("bytes", balanced(), "genfix.c", bytes, 5.0),
        row("bytes", quaternary, "gen.c", bytes, 5.0),
        row("bytes", [density(96, 2, 6); 2], "genfix.c", bytes, 1.5),
        row("bytes", [density(70, 3, 5); 2], "genfix.c", bytes, 1.0),
        row("bytes", [density(128, 3, 4); 2], "genfix.c", bytes, 1.0),
        row("bytes", [words(12, 6), words(10, 6)], "gen.c", bytes, 1.0),
        row("bytes content", [content(&[64, 3, 3]), content(&[48, 3, 3])], "content.c", bytes, 10.0),
        row("text", balanced(), "genfix.c", text, 5.0),
        row("text", quaternary, "gen.c", text, 5.0),
        lines("positions", "fill_lines.c FORMAT=NECK_FORMAT_POSITIONS", "genfix.c LINES=POSITIONS"),
        lines("gaps", "fill_lines.c FORMAT=NECK_FORMAT_GAPS", "genfix.c LINES=GAPS"),
        lines("jsonl", "fill_lines.c FORMAT=NECK_FORMAT_JSONL", "genfix.c LINES=JSONL"),
        row("text against printf", [density(30, 2, 15), density(26, 2, 13)], "genfix.c PRINTF", Caller("fill_lines.c"), 200.0)
            .checked_by("genfix.c LINES=TEXT"),
    ]
}

#[rustfmt::skip]
fn families() -> Vec<Row> {
    use Object::*;
    let mixed = [content(&[5, 5, 4, 4]), content(&[5, 4, 4, 4])];
    let permutations = of(Permutations, [content(&[7, 7, 6]), content(&[6, 6, 6])]);
    vec![
        row("bracelets", of(Bracelets, [words(32, 2), words(28, 2)]), "bracelets.c PACKED", FILL_PACKED, 12.0),
        row("bracelets", of(Bracelets, [density(32, 2, 16), density(30, 2, 15)]), "bracelets_blocks.c PACKED", FILL_PACKED, 10.0),
        row("bracelets", of(Bracelets, mixed), "bracelets_content.c PACKED", FILL_PACKED, 15.0),
        row("unlabeled", of(Unlabeled, [words(30, 2), words(28, 2)]), "unlabeled.c PACKED", FILL_PACKED, 4.0),
        row("charms", of(Charms, [words(27, 2), words(23, 2)]), "bracelets.c PACKED CHARMS", FILL_PACKED, 8.0),
        row("chords", of(Chords, [words(9, 2); 2]), "chords.c", Caller("fill_bytes.c"), 1.0),
        row("permutations", permutations, "permutations.cpp", FILL_PACKED, 5.0).checked_by("permutations.cpp PACKED"),
        row("cool-lex", cool([content(&[14, 15]); 2]), "cool.c PACKED", FILL_PACKED, 2.0),
    ]
}

#[rustfmt::skip]
fn others() -> Vec<Row> {
    let (sequence, covers) = (Caller("sequence.c"), Caller("covers.c"));
    let (single, array) = (Caller("rotation.c"), Caller("rotation.c ARRAY"));
    let (spins, bases) = ([words(28, 2); 2], [words(31, 4); 2]);
    vec![
        row("de Bruijn", [words(30, 2), words(28, 2)], "debruijn.c", sequence, 3.0),
        row("ucycle", [content(&[7, 7, 6]); 2], "cool.c CYCLE", sequence, 5.0),
        row("locate", [words(8, 26); 2], "debruijn.c SKIP=10000", Caller("locate.c SKIP=10000"), 1.0),
        row("unrank, twice", [density(120, 2, 60); 2], "genfix.c SKIP=5000000", Caller("unrank.c SKIP=5000000"), 1.0),
        row("least rotation", spins, "rotation_runs.c", single, 1.0),
        row("least rotation", bases, "rotation_loop.c", single, 1.0),
        row("least rotations, array", spins, "rotation_runs.c", array, 3.0),
        row("least rotations, array", bases, "rotation_loop.c", array, 3.0),
        row("covers", [density(88, 2, 10); 2], "genfix.c COVERS", covers, 60.0),
        row("covers", [density(66, 2, 9); 2], "genfix.c COVERS", covers, 30.0),
        row("covers", [density(60, 2, 9); 2], "genfix.c COVERS", covers, 30.0),
    ]
}

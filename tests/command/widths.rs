//! The library's lines at every width, against the command's own rows.

use crate::{answer, assert_failure, ok, shell, text};

const WIDTHS: [&str; 5] = ["portable", "neon", "avx2", "avx512", ""];

fn at_width(width: &str, arguments: &str) -> String {
    let output = shell(&format!("NECKLACE_SIMD={width} necklace {arguments}")).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", text(&output.stderr));
    text(&output.stdout)
}

/// A list is filled once it has proved dense, while `unrank` always writes a row at a time.
#[test]
fn filled_lines_are_the_same_as_single_rows() {
    let indices: String = (2900..3000).map(|index| format!("{index}\n")).collect();
    let lists = [
        "necklaces -n 16",
        "necklaces -n 90 -d 4 --symbols 'Ala,G\\y'",
        "lyndon -n 8 --alphabet 'é\"ac'",
        "necklaces -n 4 -k 12 --first-symbol 1",
        "prenecklaces -n 15",
        "brackets -n 16",
    ];
    for list in lists {
        for format in ["text", "positions", "gaps", "jsonl"] {
            let rows =
                text(&answer(&format!("unrank {list} --format {format}"), indices.as_bytes()));
            for width in WIDTHS {
                let lines = at_width(width, &format!("list {list} --format {format} --limit 3000"));
                assert!(lines.lines().skip(2900).eq(rows.lines()), "{list} as {format} at {width}");
            }
        }
    }
}

#[test]
fn a_width_changes_no_answer_and_must_be_known() {
    for arguments in ["debruijn -n 16", "ucycle --content 4,4,4", "covers -n 40"] {
        assert_eq!(at_width("portable", arguments), ok(arguments));
        let output = shell(&format!("NECKLACE_SIMD=sse necklace {arguments}")).output().unwrap();
        assert_failure(&output, 2, "NECKLACE_SIMD must be portable, neon, avx2 or avx512");
    }
}

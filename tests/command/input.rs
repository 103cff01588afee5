//! Input as people type and save it.

use fastrand::Rng;

use crate::{answer, assert_failure, fails, ok, run, text};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn however_a_file_was_saved_it_reads_the_same() {
    let files = [
        b"0011\n0101\n".to_vec(),
        b"0011\r\n0101\r\n".to_vec(),
        b"0011\r0101".to_vec(),
        b"\n  0011  \n\n\t0101\t\n\n\x1a".to_vec(),
        "\u{feff}0011\n\u{feff}0101\u{a0}".into(),
        b"0 0 1 1 \n0\t1\t0\t1 \n".to_vec(),
        b"0,0,1,1,,\n0; 1; 0; 1\n".to_vec(),
        b"\"0011\"\nc(0, 1, 0, 1)\n".to_vec(),
        b"[ 0 0 1 1 ]  ( 1 )\n[0101] (2)\n".to_vec(),
        utf16("\u{feff}0011\r\n0101\r\n", u16::to_le_bytes),
        utf16("\u{feff}0011\n0101", u16::to_be_bytes),
        utf16("0011\n0101\n", u16::to_le_bytes),
        utf16("0011\n0101\n", u16::to_be_bytes),
    ];
    for file in files {
        assert_eq!(answer("canon", &file), b"0011\n0101\n", "{file:?}");
        assert_eq!(answer("rank necklaces -n 4", &file), b"2\n3\n", "{file:?}");
    }
}

#[test]
fn contents_take_commas_or_spaces() {
    for content in ["2,1,1", "'2 1 1'", "' 2, 1, 1 '", "'c(2,1,1)'", "'[2, 1, 1]'", "2,1,1,"] {
        assert_eq!(ok(&format!("count necklaces --content {content}")), "3\n");
    }
    fails("count necklaces --content 2,,1", 2, "empty field");
    fails("count necklaces --content 2,-1", 2, "'-1' is not a whole number");
}

#[test]
fn what_is_ambiguous_gets_the_line_and_the_cause() {
    let cases: [(&str, &[u8], &str); 9] = [
        ("canon", b"(())\n", "line 1: the brackets or quotes of '(())' may be symbols"),
        ("canon", b"ab\r\n\r\n0011 0101\r\n", "line 3: '0011 0101' is neither"),
        ("canon", b"ab\na,,b\n", "line 2: give one word at a time, or use --literal"),
        ("canon", b"ab\n\xe9a\n", "line 2: the text is neither UTF-8 nor UTF-16"),
        ("canon", b"ab\x07\n", "line 1: the text has the invisible character"),
        ("canon --under revcomp", b"ACGT\nACXT\n", "line 2: 'X' has no complement"),
        ("canon --under revcomp", b"acUT\n", "line 1: the word has both T and U"),
        ("rank necklaces -n 3 -k 12", b"0 1 11\n0111\n", "line 2: '0111' is ambiguous"),
        ("unrank necklaces -n 3", b"1\n1.0\n", "line 2: '1.0' is not a whole number"),
    ];
    for (arguments, input, cause) in cases {
        assert_failure(&run(arguments, input), 2, cause);
    }
    assert_eq!(ok("canon --literal 'b,, a'"), " ab,,\n");
}

#[test]
fn our_own_text_reads_back() {
    let alphabets = [
        "-k 3",
        "-k 12",
        "--first-symbol 9",
        "--alphabet ACGT",
        "--alphabet ',[]'",
        "--alphabet '\"(;'",
        "--alphabet é€😀",
        "--symbols Ser,Ala,-1",
        "--symbols '(a),(b),>c'",
    ];
    for symbols in alphabets {
        for spec in ["necklaces -n 1", "necklaces -n 3", "brackets -n 3"] {
            let count = ok(&format!("count {spec} {symbols}")).trim().parse().unwrap();
            let indices: String = (0..count).map(|index: usize| format!("{index}\n")).collect();
            // Rows and brackets have punctuation of their own, which an alphabet must not share.
            let is_punctuation = symbols.contains('\'');
            for format in if is_punctuation { &["text"][..] } else { &["text", "r"] } {
                if !(is_punctuation && spec.starts_with("brackets")) {
                    let list = answer(&format!("list {spec} {symbols} --format {format}"), b"");
                    assert_eq!(
                        text(&answer(&format!("rank {spec} {symbols}"), &list)),
                        indices,
                        "{spec} {symbols}"
                    );
                }
            }
        }
    }
    let list = answer("list necklaces -n 3 --first-symbol 98 -k 4", b"");
    assert_eq!(answer("canon", &list), list);
}

#[test]
fn no_input_makes_the_command_panic() {
    let pieces = [
        "0", "1", "12", " ", ",", ";", "[", "]", "(", ")", "\"", "c(", "é", "\r", "\0", "\u{feff}",
        "A", "-", "0x",
    ];
    let mut random = Rng::with_seed(13);
    for round in 0..120 {
        let input: String =
            (0..random.usize(..9)).map(|_| *random.choice(&pieces).unwrap()).collect();
        let commands = [
            "canon",
            "factor --standard",
            "orbit --under revcomp",
            "rank bracelets -n 2 -k 13",
            "rank lyndon -n 3 --up-to",
        ];
        let output = run(commands[round % commands.len()], input.as_bytes());
        assert!(matches!(output.status.code(), Some(0..=2)), "{input:?}: {}", text(&output.stderr));
    }
}

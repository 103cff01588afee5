//! What people bring: lists, names, sequence files, register values and spreadsheets' numbers.

use fastrand::Rng;

use crate::{Folder, answer, assert_failure, fails, ok, run, text};

/// The run gives `expected`, and one warning that names `remedy`.
fn warns(arguments: &str, input: &[u8], expected: &str, remedy: &str) {
    let output = run(arguments, input);
    assert_failure(&output, 0, remedy);
    assert_eq!(text(&output.stderr).matches("warning").count(), 1, "{arguments}");
    assert_eq!(text(&output.stdout), expected, "{arguments}");
}

fn gives(cases: &[(&str, &str)]) {
    for (arguments, expected) in cases {
        assert_eq!(ok(arguments).trim_end(), *expected, "{arguments}");
    }
}

#[test]
fn a_list_to_avoid_is_not_taken_for_one_word() {
    for words in [
        "00,11",
        "'00; 11'",
        "00 --avoid 11",
        "\"['00', '11']\"",
        "'[0,0],[1,1]'",
        "'[[0, 0], [1, 1]]'",
        "'0 0,1 1'",
    ] {
        assert_eq!(ok(&format!("list necklaces -n 4 --avoid {words}")), "0101\n");
    }
    // Of the 66 pairs of eleven symbols, one goes.
    assert_eq!(ok("count necklaces -n 2 -k 12 --avoid '1 10,2'"), "65\n");
    assert_eq!(ok("list necklaces -n 4 --alphabet '()' --avoid '((,))'"), "()()\n");
    fails("list necklaces -n 4 --avoid 00,,11", 2, "empty field");
    for word in ["001", "0,0,1", "'[0, 0, 1]'", "'0 0 1'", "001,001"] {
        assert_eq!(ok(&format!("list necklaces -n 4 --avoid {word}")), "0000\n0101\n0111\n1111\n");
    }
    assert_eq!(ok("count necklaces -n 2 -k 12 --avoid 10,11"), "77\n");
    warns("count necklaces -n 4 --avoid '00 11'", b"", "5\n", "put commas");
    warns("rank necklaces -n 4 00,11", b"", "2\n", "one word");
}

#[test]
fn an_alphabets_punctuation_is_a_symbol_only_where_that_could_be_meant() {
    let count = |alphabet: &str| format!("count necklaces -n 2 --alphabet '{alphabet}'");
    let clear = [("0,1", 2), ("A,C,G,T", 4), ("[A, C, G, T]", 4), ("a;b", 2), ("+,-,0", 3)];
    for (alphabet, k) in clear.into_iter().chain([("a-c,x-z,0", 7), ("A-Za-z0-9+/", 64), ("()", 2)])
    {
        assert_eq!(ok(&count(alphabet)), format!("{}\n", k * (k + 1) / 2), "{alphabet}");
    }
    let doubtful = [("[ACGT]", 6), ("1-12", 2), ("red,blu", 7), ("+-0", 6), ("a-z,0-9", 37)];
    for (alphabet, k) in
        doubtful.into_iter().chain([("0-15", 3), ("A-z", 58), ("1:4", 3), ("+,-", 3)])
    {
        let expected = format!("{}\n", k * (k + 1) / 2);
        warns(&count(alphabet), b"", &expected, "--symbols");
        assert_eq!(ok(&format!("{} -k {k}", count(alphabet))), expected);
    }
    assert_eq!(ok("list necklaces -n 1 --alphabet 0,1 -k 3"), "0\n,\n1\n");
    fails(&count("red,green"), 2, "--symbols");
}

#[test]
fn symbols_may_have_names() {
    gives(&[
        ("list lyndon -n 2 --symbols Ser,Ala,G", "Ser Ala\nSer G\nAla G"),
        ("list lyndon -n 2 --symbols \"['b', 'a']\"", "ba"),
        ("list lyndon -n 2 --symbols '(,)'", "()"),
        ("list brackets -n 2 --symbols 'up down'", "[up,down]"),
        ("list necklaces -n 2 --symbols -1,1 --from '-1 1'", "-1 1\n1 1"),
        ("rank bracelets --content 1,1,1 --symbols Ala,Gly,Ser Ala,Gly,Ser", "0"),
        ("debruijn -n 2 --symbols no,yes", "no no yes yes"),
        ("debruijn -n 2 --symbols no,yes --locate 'yes no'", "3"),
        ("ucycle --content 1,1 --symbols Ala,Gly --complete Gly", "Gly Ala"),
    ]);
    let named = ok("list necklaces -n 16 --symbols zero,one");
    assert_eq!(
        named.replace("zero", "0").replace("one", "1").replace(' ', ""),
        ok("list necklaces -n 16")
    );
    fails("list necklaces -n 2 --symbols Ala,Ala", 2, "'Ala' is repeated");
    fails("list necklaces --content 1,1,1 --symbols Ala,Gly", 2, "2 names");
    fails("rank necklaces -n 2 --symbols Ala,Gly AlaGly", 2, "put spaces");
    warns("count necklaces -n 2 --symbols ACGT", b"", "1\n", "--alphabet");
}

#[test]
fn words_of_names_and_of_signed_numbers() {
    gives(&[
        ("canon 'Val Orn Leu'", "Leu Val Orn"),
        ("canon \"['L', 'A', 'V']\"", "AVL"),
        ("canon '[\"Val\", \"Lys(Boc)\"]'", "Lys(Boc) Val"),
        ("canon \"U R' U'\"", "R' U' U"),
        ("canon '1 -1 -1' '-2 -10 +3' --under reflection", "-1 -1 1\n-10 -2 +3"),
        ("canon '10.5 9.25 9.3'", "9.25 9.3 10.5"),
        (
            "canon '100000000000000000001 99999999999999999999'",
            "99999999999999999999 100000000000000000001",
        ),
        ("canon --root 'Val Orn Val Orn'", "Orn Val"),
        ("orbit 'Val Orn'", "Orn Val\nVal Orn"),
        ("factor 'Val Leu Orn'", "Val Leu,Orn"),
    ]);
    warns("canon 10,NaN,9", b"", "10 NaN 9\n", "'NaN' is not a number");
    fails("canon '# my words'", 2, "comment");
    fails("canon 'N-Me Val,Leu'", 2, "space inside a cell");
    fails("canon '1 +1 2'", 2, "are one number");
    fails("canon '[1] 0 1 1'", 2, "brackets or quotes");
    fails("canon '>p1\nGGT'", 2, "--input");
}

#[test]
fn any_number_of_names_in_any_notation_gives_the_least_rotation() {
    let mut random = Rng::with_seed(5);
    let word: Vec<_> = (0..700).map(|_| random.i32(-400..400)).collect();
    let numbers: Vec<_> = word.iter().map(i32::to_string).collect();
    let names: Vec<_> = word.iter().map(|number| format!("n{:03}", number + 400)).collect();
    let start = (0..700).min_by_key(|&start| [&word[start..], &word[..start]].concat()).unwrap();
    for symbols in [numbers, names] {
        let least = [&symbols[start..], &symbols[..start]].concat();
        for given in [symbols.join(" "), symbols.join(";"), format!("{symbols:?}")] {
            assert_eq!(text(&answer("canon", given.as_bytes())), least.join(" ") + "\n");
        }
        let parted = answer("canon --separator ::", symbols.join("::").as_bytes());
        assert_eq!(text(&parted), least.join("::") + "\n");
    }
}

#[test]
fn separators() {
    gives(&[
        ("canon --separator . B.C.A", "A.B.C"),
        ("canon --separator - 3-3-2 10-9 [b-a]", "2-3-3\n9-10\na-b"),
        ("canon --separator / 'N-Me Val/Leu'", "Leu/N-Me Val"),
        ("canon --separator . --under revcomp G.C.T", "A.G.C"),
        ("orbit --separator . b.a", "a.b\nb.a"),
        ("factor --separator . b.a.n", "b a.n"),
        ("factor --separator ' ' 'b  a n'", "b a,n"),
        ("canon x..x..x. x.x.xx", "..x..x.x\n.x.xxx"),
        ("canon --literal B.C.A", ".AB.C"),
    ]);
    warns("canon B.C.A A.B", b"", ".AB.C\n.BA\n", "--separator '.'");
    warns("canon 3-3-2", b"", "-23-3\n", "--separator '-'");
    warns("canon --separator . CAB", b"", "CAB\n", "single symbol");
    warns("canon --separator . B.A.", b"", "A.B\n", "dropped");
    fails("canon --separator . B..A", 2, "empty field");
}

#[test]
fn what_is_dropped_or_split_is_said() {
    warns("factor 'ba;'", b"", "b a\n", "--literal");
    warns("canon '1,0;0,1'", b"", "0011\n", "--literal");
    warns("rank necklaces -n 2 '01;'", b"", "1\n", "dropped");
    let split = run("canon [1, 0, 2]", b"");
    assert_failure(&split, 0, "in quotes");
    assert_eq!(split.stdout, b"1[\n0\n2]\n");
    warns("canon '(1' 0 '2)'", b"", "(1\n0\n)2\n", "in quotes");
    assert_failure(&run("rank necklaces -n 3 0, 0, 1", b""), 1, "in quotes");
}

#[test]
fn spreadsheets() {
    let sheet = b"sep=,\r\n\"0\",\"1\",\"1\"\r\n,,\r\n\"\",\"\"\r\n\"[0, 0, 1]\",\r\n=\"001\"\r\n";
    assert_eq!(answer("canon", sheet), b"011\n001\n001\n");
    assert_eq!(answer("rank necklaces -n 3", sheet), b"2\n1\n1\n");
    assert_eq!(answer("canon --literal", b"sep=,\n,,\n"), b",sep=\n,,\n");
    warns("canon", b"1.1E+19\n1E+20\n", "+191.1E\n+201E\n", "spreadsheet");
    warns("canon", b"'0011\n", "'0011\n", "spreadsheet");
    warns("unrank necklaces -n 7 1.1E+1", b"", &ok("unrank necklaces -n 7 11"), "spreadsheet");
}

#[test]
fn dna_as_it_is_written() {
    gives(&[
        ("canon --under revcomp NGC RAAG CUG CAGcag ctg", "CNG\nAAGR\nAGC\nAGCAGC\nagc"),
        ("canon --under revcomp CTTY UAG", "AAGR\nACU"),
        ("canon --root TTAGTTAG", "AGTT"),
        ("canon --root --under revcomp CTGctg", "AGC"),
        ("orbit --under revcomp AU", "AU\nUA"),
    ]);
    fails("canon --under revcomp ATU", 2, "both T and U");
    fails("canon --under revcomp '65 67'", 2, "'65' has no complement");
}

#[test]
fn fasta_records_however_they_are_wrapped_or_packed() {
    let folder = Folder::new();
    folder.write("a.fa", b">p1\nGGT\nACA\n");
    folder.write("b.fa", "\u{feff}\r\n>p2 a plasmid, 5'>3'\r\n;old\r\nTT G\r\n\r\nA".as_bytes());
    folder.ok("gzip -k a.fa b.fa; cat a.fa.gz b.fa.gz >both; head -c 30 both >cut");
    for line in [
        "necklace canon --input a.fa --input b.fa",
        "necklace canon --input both",
        "necklace canon <both",
        "cat a.fa b.fa | necklace canon -",
        "cat a.fa b.fa | iconv -f utf8 -t utf16 | gzip | necklace canon --input -",
    ] {
        assert_eq!(folder.ok(line), ">p1\nACAGGT\n>p2 a plasmid, 5'>3'\nATTG\n", "{line}");
    }
    assert_eq!(folder.ok("necklace orbit --count <a.fa"), ">p1\n6\n");
    assert_eq!(folder.ok("necklace factor <a.fa"), ">p1\nGGT AC A\n");
    assert_eq!(folder.ok("necklace canon --literal <a.fa"), "1>p\nGGT\nAAC\n");
    assert_eq!(answer("rank necklaces -n 2 --alphabet ACGT", b">a\nA\nG\n"), b">a\n2\n");
    folder.refuses("necklace canon --input cut", "cannot read cut");
    assert_failure(
        &run("canon --under revcomp", b">a\nAC\n>b\nAX\n"),
        2,
        "record '>b': 'X' has no",
    );

    let long = format!(">long\n{}A\n", "CG\n".repeat(100_000));
    assert!(
        text(&answer("canon", long.as_bytes())) == format!(">long\nA{}\n", "CG".repeat(100_000))
    );
    assert_eq!(answer("canon", b"><\n<>\n"), b"<>\n<>\n");
    warns("canon", b">a\n>b\nCA\n", ">a\n>b\nAC\n", "no sequence");
    warns("canon", b">ab\n", ">ab\n", "--literal");
    warns("canon", b">a\nacGT\n", ">a\nGTac\n", "one case");
    warns("canon", b"@a\nCA\n+\nII\n", "@a\nAC\n+\nII\n", "only FASTA");
}

#[test]
fn files_and_the_standard_streams() {
    assert_eq!(answer("canon ba - dc", b"cab\n"), b"ab\nabc\ncd\n");
    assert_eq!(answer("rank necklaces -n 4 -", b"0011\n"), b"2\n");
    assert_eq!(answer("unrank necklaces -n 4 -", b"2\n"), b"0011\n");
    warns("canon --literal -", b"cab\n", "-\n", "--input -");
    warns("canon README.md", b"", ".mdREADME\n", "--input");
    fails("rank necklaces -n 7 words.txt", 1, "--input");
    fails("unrank necklaces -n 7 indices.txt", 2, "--input");
    let folder = Folder::new();
    folder.write("words", b"0011\n0110\n");
    assert_failure(&folder.run("necklace canon words"), 0, "--input");
    assert_failure(&folder.run("necklace rank necklaces -n 4 --input words"), 1, "words, line 2");
    folder.refuses("necklace canon --input absent", "cannot read absent");
    assert_eq!(folder.ok("necklace list lyndon -n 2 --output -; ls"), "01\nwords\n");
    folder.refuses("necklace list lyndon -n 2 --output - --checkpoint p", "cannot be resumed");
}

#[test]
fn values_in_registers() {
    let letters = "debruijn -n 4 --alphabet a-z";
    gives(&[
        ("debruijn -n 2 -k 256 --locate 0x0001", "2"),
        ("debruijn -n 2 -k 256 --locate 0x0001 --big-endian", "1"),
        ("debruijn -n 2 -k 256 --locate 0x00010203 --big-endian", "1"),
        ("debruijn -n 2 --locate 0x3031", "3"),
        ("debruijn -n 2 --locate 0x0001", "3"),
        (&format!("{letters} --big-endian --locate 0x61616162"), "1"),
        (&format!("{letters} --big-endian --locate 0x0000000061616162"), "1"),
        (&format!("{letters} --big-endian --locate 0x6161616261616163"), "1"),
    ]);
    let (sequence, mut random) = (ok("debruijn -n 2 -k 256 --linear"), Rng::with_seed(3));
    let bytes: Vec<u8> = sequence.split_whitespace().map(|byte| byte.parse().unwrap()).collect();
    for at in (0..20).map(|_| random.usize(..1 << 16)) {
        let value = u16::from_le_bytes([bytes[at], bytes[at + 1]]);
        assert_eq!(ok(&format!("debruijn -n 2 -k 256 --locate {value:#x}")), format!("{at}\n"));
    }
    fails(&format!("{letters} --locate 61616162"), 1, "write '0x61616162'");
    fails(&format!("{letters} --locate 0x61610761"), 1, "'\\u{7}' is not in the alphabet");
}

#[test]
fn every_number_has_one_grammar() {
    let uses = [
        "count necklaces -n @ -d 2",
        "count necklaces -n 20 -d @",
        "count necklaces -n 2 -k @",
        "count necklaces --content @,@",
        "count necklaces -n 14 --shard 1/@",
        "list necklaces -n 9 --limit @ --start @ --first-symbol @",
        "unrank necklaces -n 9 @",
        "sample necklaces -n 9 --seed @ --limit @",
        "debruijn -n @ --limit @ --start @",
        "compositions --parts @ @ --count",
        "covers -n @ --contains @ --threads @",
    ];
    for arguments in uses {
        let expected = ok(&arguments.replace('@', "10"));
        for ten in ["1_0", "1e1", "0.1E2", "0xA", "0o12", "0b1010", "010", "+10"] {
            assert_eq!(ok(&arguments.replace('@', ten)), expected, "{arguments} with {ten}");
        }
    }
    let at = |index: &str| ok(&format!("unrank lyndon -n 150 {index}"));
    assert_eq!(at("1.25e40"), at(&format!("125{}", "0".repeat(38))));
    for number in ["1.5", "1.25e1", "1e-1", "1e", "e1", "0x", "_1", "1,000", "-1", "1e999999999"] {
        fails(
            &format!("list necklaces -n 4 --limit {number}"),
            2,
            "is not a whole number from 0 up",
        );
    }
    fails("list necklaces -n 4 --limit 1e20", 2, "from 0 to 18446744073709551615");
}

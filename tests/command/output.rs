//! What each subcommand writes.

use std::collections::HashSet;

use crate::{STILL_WORKING, answer, assert_failure, fails, ok, run, shell, text};

#[test]
fn every_format() {
    let list = |format: &str| {
        answer(&format!("list necklaces -n 4 -k 3 -d 2 --start 3 --limit 2 --format {format}"), b"")
    };
    assert_eq!(list("text"), b"0022\n0101\n");
    assert_eq!(list("packed"), [0b1010_u64, 0b10001].map(u64::to_le_bytes).concat());
    assert_eq!(list("bytes"), [0, 0, 2, 2, 0, 1, 0, 1]);
    assert_eq!(list("positions"), b"3 4\n2 4\n");
    assert_eq!(list("gaps"), b"3 1\n2 2\n");
    assert_eq!(
        list("jsonl"),
        b"{\"word\":\"0022\",\"period\":4}\n{\"word\":\"0101\",\"period\":2}\n"
    );
    assert_eq!(list("r"), b"[ 0 0 2 2 ]  ( 1 )\n[ 0 1 0 1 ]  ( 2 )\n");
    for format in ["text", "packed", "bytes", "positions", "gaps", "jsonl", "r"] {
        assert_eq!(
            answer(&format!("unrank necklaces -n 4 -k 3 -d 2 3 4 --format {format}"), b""),
            list(format)
        );
    }
    assert_eq!(
        ok("list lyndon -n 2 --alphabet '\"\\' --format jsonl"),
        "{\"word\":\"\\\"\\\\\",\"period\":2}\n"
    );
    assert_eq!(ok("list lyndon -n 3 --alphabet ○● --up-to"), "○\n○○●\n○●\n○●●\n●\n");
    assert_eq!(ok("list brackets -n 3 --alphabet xy"), "[x,[x,y]]\n[[x,y],y]\n");
}

#[test]
fn long_lists_agree_across_formats_and_with_their_counts() {
    for spec in [
        "necklaces -n 22 -d 11",
        "bracelets -n 5 -k 12",
        "lyndon -n 70 -d 4",
        "charms --content 4,4,3",
    ] {
        let (lines, bytes) =
            (ok(&format!("list {spec}")), answer(&format!("list {spec} --format bytes"), b""));
        assert_eq!(ok(&format!("count {spec}")).trim(), lines.lines().count().to_string());
        let symbols = |line: &str| match line.contains(' ') {
            true => line.split(' ').map(|symbol| symbol.parse().unwrap()).collect(),
            false => line.bytes().map(|digit| digit - b'0').collect::<Vec<u8>>(),
        };
        assert!(lines.lines().flat_map(symbols).eq(bytes));
        let counts = (0..3).map(|index| {
            ok(&format!("count {spec} --shard {index}/3")).trim().parse::<usize>().unwrap()
        });
        assert_eq!(counts.sum::<usize>(), lines.lines().count());
    }
}

#[test]
fn counts_and_ranks_of_any_size() {
    // (2^521 - 2) / 521, since 521 is prime.
    let count = ((num_bigint::BigUint::from(1_u8) << 521) - 2_u8) / 521_u16;
    assert_eq!(ok("count lyndon -n 521"), format!("{count}\n"));
    let last = &count - 1_u8;
    assert_eq!(
        ok(&format!("list lyndon -n 521 --start {last}")),
        format!("0{}\n", "1".repeat(520))
    );
    let index = num_bigint::BigUint::from(3_u8).pow(100);
    let words = answer(&format!("list necklaces -n 180 -d 90 --start {index} --limit 2"), b"");
    assert_eq!(
        text(&answer("rank necklaces -n 180 -d 90", &words)),
        format!("{index}\n{}\n", &index + 1_u8)
    );
}

#[test]
fn every_family_has_random_access() {
    let specs = [
        "necklaces -n 15 --order revlex",
        "prenecklaces -n 7 -d 3",
        "bracelets --content 3,2,2",
        "permutations --content 2,2,1 --order cool",
        "lyndon -n 5 --up-to",
        "lyndon -n 4 -k 3 --up-to --order shortlex",
        "unlabeled -n 8",
        "chords -n 4",
        "brackets -n 6",
        "necklaces -n 8 --avoid 11",
    ];
    for spec in specs {
        let list = ok(&format!("list {spec}"));
        let (lines, last) = (list.lines().collect::<Vec<_>>(), list.lines().count() - 1);
        let picks = [last, 0, 2, last / 2];
        let indices: String = picks.map(|index| format!("{index}\n")).concat();
        let words = picks.map(|index| format!("{}\n", lines[index])).concat();
        assert_eq!(text(&answer(&format!("unrank {spec}"), indices.as_bytes())), words);
        assert_eq!(text(&answer(&format!("rank {spec}"), words.as_bytes())), indices);
        assert!(ok(&format!("list {spec} --start 2")).lines().eq(lines[2..].iter().copied()));
        assert!(
            ok(&format!("list {spec} --from '{}'", lines[3]))
                .lines()
                .eq(lines[3..].iter().copied())
        );
        fails(
            &format!("unrank {spec} {}", last + 1),
            2,
            &format!("the list has {} words", last + 1),
        );
    }
}

#[test]
fn a_word_outside_the_list_gets_the_reason() {
    let cases = [
        ("necklaces -n 4 0110", "its least rotation is '0011'"),
        ("bracelets -n 6 001101", "rotation or reflection is '001011'"),
        ("lyndon -n 4 0101", "period 2"),
        ("necklaces -n 4 -d 1 0011", "its density is 2"),
        ("necklaces --content 1,1,1 001", "its content is 2,1,0"),
        ("necklaces -n 3 -k 3 --sum 2 012", "add up to 3"),
        ("necklaces -n 4 001", "3 symbols, not 4"),
        ("necklaces -n 4 0012", "'2' is not in the alphabet"),
        ("necklaces -n 4 --avoid 10 0011", "a word to avoid"),
        ("bracelets -n 6 --avoid 1101 001011", "its reversal"),
        ("prenecklaces -n 4 0100", "no necklace starts"),
        ("unlabeled -n 4 0111", "swapping"),
        ("charms -n 5 00101", "multiplier"),
        ("chords -n 2 1111", "do not pair"),
    ];
    for (arguments, reason) in cases {
        fails(&format!("rank {arguments}"), 1, reason);
    }
}

#[test]
fn a_seed_repeats_a_sample() {
    let sample = |seed: &str| ok(&format!("sample bracelets --content 20,20,20 --limit 5 {seed}"));
    assert_eq!(sample("--seed 7"), sample("--seed 7"));
    assert_ne!(sample(""), sample(""));
    assert_eq!(
        text(&answer("canon --under reflection", sample("--seed 8").as_bytes())),
        sample("--seed 8")
    );
    fails("sample lyndon -n 2 -k 1", 1, "empty");
    fails("sample charms -n 50", 2, "has to hold it all");
}

#[test]
fn the_r_packages_examples() {
    assert_eq!(
        ok("list necklaces --content 2,1,1 --first-symbol 1 --format r"),
        "[ 1 1 2 3 ]  ( 1 )\n[ 1 1 3 2 ]  ( 2 )\n[ 1 2 1 3 ]  ( 3 )\n"
    );
    assert_eq!(ok("list necklaces -n 4 --first-symbol 1"), "1111\n1112\n1122\n1212\n1222\n2222\n");
    assert_eq!(ok("orbit 0101 --format r"), "[ 0 1 0 1 ]  ( 1 )\n[ 1 0 1 0 ]  ( 2 )\n");
    assert_eq!(ok("orbit --under reflection 1021 --count"), "8\n");
    assert_eq!(ok("debruijn -n 2 -k 3 --first-symbol 1"), "112132233\n");
    assert_eq!(ok("debruijn -n 2 -k 3 --first-symbol 1 --separator ."), "1.12.13.2.23.3\n");
    assert_eq!(
        ok("compositions --parts 2 1,0,1 --format r"),
        "[( 0 0 0 )( 1 0 1 )]\n[( 0 0 1 )( 1 0 0 )]\n[( 1 0 0 )( 0 0 1 )]\n[( 1 0 1 )( 0 0 0 )]\n"
    );
    assert_eq!(ok("compositions --parts 2 4 --count"), "5\n");
}

#[test]
fn sequences_start_and_stop_anywhere() {
    let whole = ok("debruijn -n 3 -k 3 --linear");
    for start in 0..29 {
        assert_eq!(ok(&format!("debruijn -n 3 -k 3 --linear --start {start}")), whole[start..]);
    }
    assert_eq!(ok("debruijn -n 4 --alphabet a-z --limit 20"), "aaaabaaacaaadaaaeaaa\n");
    assert_eq!(ok("debruijn -n 4 --separator , --start 3 --limit 6"), "01,0011\n");
    assert_eq!(ok("debruijn -n 2 -k 2 --first-symbol 9"), "9 9 10 10\n");
    assert_eq!(ok("debruijn -n 2 -k 256 --separator / --start 65532"), "254/254 255/255\n");
    assert_eq!(ok("debruijn -n 9 --alphabet TGCA").len(), (1 << 18) + 1);
    assert_eq!(ok("ucycle --content 3,2 --reverse --first-symbol 1"), "2121122111\n");
    assert_eq!(ok("ucycle --content 1,1,1 --complete 20"), "201\n");
    fails("debruijn -n 3 --start 8", 2, "length 8");
}

#[test]
fn factors() {
    assert_eq!(ok("factor banana '3 10 2 11'"), "b an an a\n3,10 2,11\n");
    assert_eq!(ok("factor --standard aabab"), "aab ab\n");
    fails("factor --standard ba", 1, "not a Lyndon word");
}

#[test]
fn covers() {
    assert_eq!(
        ok("covers -n 7 -d 3").lines().collect::<HashSet<_>>(),
        HashSet::from(["4 5 7", "4 6 7"])
    );
    assert_eq!(ok("covers -n 31 --count"), "10\n");
    assert_eq!(ok("covers -n 7 -d 3 --contains 1,2"), "1 2 4\n1 2 6\n");
    assert_eq!(ok("covers -n 1"), "1\n");
    let smallest = ok("covers -n 66 --first");
    assert_eq!(smallest.split(' ').count(), 10);
    assert_eq!(ok(&format!("covers -n 66 --check '{smallest}'")), "cover\n");
    fails("covers -n 20 -d 5", 1, "no (20,5) cover");
    let missing = run("covers -n 10 --check 1,2,3,7", b"");
    assert_failure(&missing, 1, "not a difference cover");
    assert_eq!(missing.stdout, b"missing 3 7\n");

    let all = ok("covers -n 56 -d 9 --threads 1");
    assert_eq!(ok("covers -n 56 -d 9 --threads 3"), all);
    assert_eq!(ok("covers -n 56 -d 9 --count").trim(), all.lines().count().to_string());
    let parts = [0, 1].map(|index| ok(&format!("covers -n 56 -d 9 --shard {index}/2"))).concat();
    assert!(
        parts.len() == all.len() && parts.lines().collect::<HashSet<_>>() == all.lines().collect()
    );
}

#[test]
fn quick_covers_are_small_and_pass_the_check() {
    for (n, size) in [(1, 1), (273, 17), (1024, 39), (4096, 78), (63253, 252), (65535, 316)] {
        let cover = ok(&format!("covers -n {n} --quick"));
        let set: Vec<usize> = cover.split_whitespace().map(|at| at.parse().unwrap()).collect();
        let differences: HashSet<_> =
            set.iter().flat_map(|a| set.iter().map(move |b| (n + a - b) % n)).collect();
        assert!(set.len() <= size && differences.len() == n, "{n}: {}", set.len());
        assert_eq!(ok(&format!("covers -n {n} --check '{cover}'")), "cover\n");
    }
    fails("covers -n 300 --check 1,2,4", 1, "not a difference cover");
    fails("covers -n 300", 2, "--quick");
}

#[test]
fn a_drawing_is_well_formed_and_keeps_symbols_as_text() {
    let svg = ok("draw necklaces -n 3 --alphabet '<&'");
    let document = roxmltree::Document::parse(&svg).unwrap();
    let labels: Vec<_> = document
        .descendants()
        .filter(|node| node.has_tag_name("text"))
        .filter_map(|node| node.text())
        .collect();
    assert_eq!(
        labels.chunks(4).map(|ring| ring[3]).collect::<Vec<_>>(),
        ["<<<", "<<&", "<&&", "&&&"]
    );
    assert!(labels.chunks(4).all(|ring| ring[..3].concat() == ring[3]));
    for spec in
        ["chords -n 3", "lyndon -n 2 -k 1", "lyndon -n 3 -k 12 --up-to", "brackets -n 30 --limit 2"]
    {
        roxmltree::Document::parse(&ok(&format!("draw {spec}"))).unwrap();
    }
    fails("draw necklaces -n 20", 2, "52488 words, and a sheet holds 1000: use --limit");
    fails("draw prenecklaces -n 18 -d 9", 2, "--limit");
}

#[test]
fn a_closed_pipe_is_quiet_and_other_write_errors_are_not() {
    for arguments in [
        "list necklaces -n 60",
        "debruijn -n 60",
        "sample lyndon -n 9 --limit 99999999999",
        "covers -n 60 -d 20",
    ] {
        let line = format!("(necklace {arguments}; echo $? >&2) | head -c 1");
        let said = text(&shell(&line).output().unwrap().stderr);
        let said = said.lines().filter(|line| !line.starts_with(STILL_WORKING));
        assert_eq!(said.collect::<Vec<_>>(), ["0"], "{arguments}");
    }
    if cfg!(target_os = "linux") {
        fails("count necklaces -n 4 >/dev/full", 2, "cannot write to standard output");
        fails("list necklaces -n 4 --output /dev/full", 2, "cannot write to /dev/full");
    }
}

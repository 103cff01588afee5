//! Inputs that broke other tools, or that their users asked about.

use crate::{fails, ok};

#[test]
fn zero_counts_keep_their_symbols() {
    assert_eq!(ok("list lyndon --content 0,1 --first-symbol 1"), "2\n");
    assert_eq!(ok("list lyndon --content 0,2"), "");
    assert_eq!(ok("list necklaces --content 2,0,2"), "0022\n0202\n");
}

#[test]
fn depth_overflows_no_stack() {
    assert_eq!(ok("count necklaces --content 900,1"), "1\n");
    assert_eq!(ok("list necklaces --content 900,1"), "0".repeat(900) + "1\n");
}

#[test]
fn an_empty_result_is_no_error() {
    assert_eq!(ok("list lyndon -n 2 -k 1"), "");
    assert_eq!(ok("count lyndon -n 2 -k 1"), "0\n");
}

#[test]
fn symbols_sort_as_numbers() {
    assert_eq!(ok("list necklaces --content 1,1 --first-symbol 9"), "9 10\n");
    assert_eq!(ok("canon '10 9'"), "9 10\n");
}

#[test]
fn least_forms() {
    assert_eq!(ok("canon cabab"), "ababc\n");
    assert_eq!(ok("canon --under revcomp GCT CAG"), "AGC\nAGC\n");
}

#[test]
fn windows_are_located_without_a_scan() {
    // The last root but one, 208 billion symbols in.
    assert_eq!(
        ok("debruijn -n 8 --alphabet a-z --locate yzzzzzzz"),
        format!("{}\n", 26_u64.pow(8) - 9)
    );
    assert_eq!(ok("debruijn -n 4 --alphabet a-z --locate 0x61616162"), "4\n");
    assert_eq!(ok("debruijn -n 4 --alphabet a-z --locate 0x6161616361616162"), "4\n");
    assert_eq!(ok("debruijn -n 4 --alphabet a-z --locate zzaa"), "456974\n");
    fails("debruijn -n 4 --alphabet a-z --locate aaAa", 1, "'A' is not in the alphabet");
    fails("debruijn -n 4 --alphabet a-z --locate aab", 2, "it takes 4");
}

#[test]
fn a_sequence_is_never_shorter_than_asked_or_ambiguous() {
    fails("debruijn -n 4 --alphabet a-z --limit 999999999", 2, "456976");
    fails("ucycle --content 2,2 --limit 7", 2, "length 6");
    fails("debruijn -n 2 --alphabet AAB", 2, "'A' is repeated");
}

#[test]
fn the_first_word_comes_at_once() {
    assert_eq!(
        ok("list necklaces --content 40,40 --order revlex --limit 1"),
        "01".repeat(40) + "\n"
    );
}

//! Bad options and the limits, under caps on memory and processor time.

use crate::{answer, assert_failure, shell};

fn capped(arguments: &str) -> std::process::Output {
    shell(&format!("ulimit -t 20; ulimit -d 262144; {arguments}")).output().unwrap()
}

#[test]
fn a_refusal_is_quick_and_names_its_cause() {
    let cases = [
        ("list necklaces", "-n"),
        ("list necklaces -n 0", "from 1 to 65535"),
        ("list necklaces -n 65536", "from 1 to 65535"),
        ("count necklaces -n 999999999999", "from 1 to 65535"),
        ("list necklaces -n -1", "-1"),
        ("list necklaces -n 4 -k 999999999999", "from 1 to 256"),
        ("list necklaces -n 4 --alphabet 一-龥", "from 1 to 256"),
        ("list necklaces -n 4 --alphabet z-a", "backwards"),
        ("list necklaces -n 4 --alphabet 'a b'", "cannot be a symbol"),
        ("list necklaces -n 4 -k 3 --alphabet ab", "2 characters"),
        ("list necklaces -n 4 -d 5", "greater than the length"),
        ("list necklaces -n 4 --content 1,1", "sums to 2"),
        ("list necklaces -k 3 --content 1,1", "2 counts"),
        ("list necklaces --content 70000,1", "65535"),
        ("list necklaces -n 4 -d 1 --content 3,1", "cannot be used with"),
        ("list necklaces -n 4 -d 1 --sum 1", "cannot be used with"),
        ("list necklaces -n 4 --sum 5", "the sum is greater"),
        ("list charms -n 4 --sum 2", "--sum is for necklaces"),
        ("list charms -n 4 --avoid 00", "--avoid is for necklaces"),
        ("list permutations --content 2,2 --avoid 00", "--avoid is for necklaces"),
        ("list necklaces --content 2,2 --avoid 00 --order cool", "no --avoid"),
        ("list necklaces -n 4 --avoid $(seq -s, 1000 9999) -k 10", "at most 4096 symbols"),
        ("list necklaces -n 4 --avoid 02", "'2' is not in the alphabet"),
        ("list necklaces -n 4 --order cool", "--content"),
        ("list necklaces -n 4 --up-to", "Lyndon"),
        ("list lyndon -n 4 --order shortlex", "--up-to"),
        ("list necklaces -n 4 --shard 2/2", "from 0"),
        ("list necklaces -n 65 --format packed", "64 bits, and these take 65"),
        ("list necklaces -n 4 --checkpoint c", "--output"),
        ("list charms -n 900 --start 99999999999999999999999", "too far"),
        ("list permutations -n 4", "--content"),
        ("list unlabeled -n 4 -k 3", "binary"),
        ("list chords -n 129", "from 1 to 128"),
        ("unrank necklaces -n 60000 -d 30000 1e30", "the limit is 1024 MB"),
        ("draw necklaces -n 9999", "256 beads"),
        ("debruijn -n 65536", "65535"),
        ("ucycle --content 0,0", "from 1 to 65535"),
        ("compositions --parts 999999999999 1", "at most 1048576"),
        ("compositions --parts 0 1", "at least one part"),
        ("covers -n 257", "from 1 to 256"),
        ("covers -n 65536 --quick", "from 1 to 65535"),
        ("covers -n 7 -d 3 --quick", "cannot be used with"),
        ("covers -n 7 -d 8", "size d"),
        ("covers -n 7 --contains 1,8", "residue"),
        ("covers -n 7 --shard 0/2", "give -d"),
    ];
    for (arguments, cause) in cases {
        assert_failure(&capped(&format!("necklace {arguments}")), 2, cause);
    }
    assert_failure(&capped("yes a | tr -d '\\n' | necklace canon"), 2, "at most 67108864 bytes");
}

#[test]
fn large_jobs_within_the_limits_fit_the_caps() {
    let cases = [
        ("list necklaces -n 65535 -d 30000 --limit 100 | wc -l", "100"),
        ("list lyndon --content 400,400,400 --order revlex --limit 3 | wc -l", "3"),
        ("count necklaces -n 65535 -k 10 | wc -c", "65532"),
        ("sample lyndon -n 65535 -k 4 | wc -c", "65536"),
        ("debruijn -n 65535 --limit 200000 | wc -c", "200001"),
        ("ucycle --content 3000,3000 --limit 1000000 | wc -c", "1000001"),
    ];
    for (arguments, expected) in cases {
        assert_eq!(
            crate::text(&capped(&format!("necklace {arguments}")).stdout).trim(),
            expected,
            "{arguments}"
        );
    }
}

#[test]
fn a_word_of_a_million_symbols_is_canonicalised() {
    let half = "a".repeat(499_999);
    let word = format!("{half}b{half}c");
    assert!(
        answer("canon --under reflection", format!("{}{}", &word[7..], &word[..7]).as_bytes())
            == (word + "\n").as_bytes()
    );
}

//! A seed must go on giving the words that it gave in version 1.0. Never change these.

use crate::ok;

#[test]
fn seeded_samples_are_those_of_the_first_release() {
    let runs = [
        ("necklaces -n 12", "000010001011 000001101001 000101111101"),
        ("necklaces -n 6 -k 5", "000013 002122 002403"),
        ("lyndon -n 12 -d 6", "000011011101 000110011101 000101110011"),
        ("bracelets -n 12 -d 4 -k 3", "000000100122 000100020202 000002000212"),
        ("bracelets -n 13", "0000100011011 0000001000001 0001000111111"),
        ("lyndon-bracelets --content 4,0,4,2", "0020320223 0020022233 0030222023"),
        ("bracelets -n 16 -d 2", "0000000000100001 0000000000100001 0000000000000101"),
        ("necklaces --content 2,2", "0011 0101 0011"),
        ("bracelets -n 4 -d 2", "0011 0011 0101"),
        ("bracelets -n 5 -k 3", "01212 00101 00202"),
        ("bracelets -n 6 -d 3", "001011 000111 000111"),
    ];
    for (spec, words) in runs {
        let drawn = ok(&format!("sample {spec} --seed 7 --limit 3"));
        assert_eq!(drawn.trim().replace('\n', " "), words, "{spec}");
    }
}

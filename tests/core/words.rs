//! Functions of a single word.

use necklace::Object::{Necklaces, Permutations};
use necklace::word::{self, Symmetry};
use necklace::{Error, Order};

use crate::oracle;
use crate::support::{Case, Words, contents, digits, drain};

fn small_words() -> impl Iterator<Item = Vec<u8>> {
    [(11, 2), (7, 3), (5, 4)]
        .into_iter()
        .flat_map(|(n, k)| (1..=n).flat_map(move |n| oracle::strings(n, k)))
}

#[test]
fn tests_and_periods_match_their_definitions() {
    for w in small_words() {
        assert_eq!(word::is_necklace(&w), oracle::is_necklace(&w), "{w:?}");
        assert_eq!(word::is_lyndon(&w), oracle::is_lyndon(&w), "{w:?}");
        assert_eq!(word::is_prenecklace(&w), oracle::is_prenecklace(&w), "{w:?}");
        assert_eq!(word::is_bracelet(&w), oracle::is_bracelet(&w), "{w:?}");
        assert_eq!(word::period(&w), oracle::period(&w), "{w:?}");
        let rotations = oracle::rotations(&w);
        assert_eq!(
            Some(word::least_rotation(&w)),
            (0..w.len()).min_by_key(|&i| &rotations[i]),
            "{w:?}"
        );
    }
    let empty: &mut [u8] = &mut [];
    assert!(
        !word::is_necklace(empty)
            && !word::is_bracelet(empty)
            && word::lyndon_factors(empty).count() == 0
    );
    word::canonicalize(empty, Symmetry::Reflection);
    assert_eq!(word::orbit_len(empty, Symmetry::Reflection), 0);
}

fn sorted_orbit(w: &[u8], symmetry: Symmetry<u8>) -> Words {
    let mut members = vec![0; word::orbit_len(w, symmetry)];
    let members = word::sort_orbit(w, symmetry, &mut members).unwrap();
    members.iter().map(|&member| word::orbit_member(w, symmetry, member).collect()).collect()
}

#[test]
fn orbits_and_least_forms_match_their_definitions() {
    for w in small_words() {
        let w: Vec<_> = w.iter().map(|&symbol| b"ATCG"[usize::from(symbol)]).collect();
        let pair = |base: &u8| b"TAGC"[b"ATCG".iter().position(|other| other == base).unwrap()];
        let mirrors = [
            (Symmetry::Rotation, w.clone()),
            (Symmetry::Reflection, oracle::reversed(&w)),
            (Symmetry::ReverseComplement(word::dna_complement), w.iter().rev().map(pair).collect()),
        ];
        for (symmetry, mirror) in mirrors {
            let mut orbit = [oracle::rotations(&w), oracle::rotations(&mirror)].concat();
            orbit.sort();
            orbit.dedup();
            assert_eq!(sorted_orbit(&w, symmetry), orbit);
            let mut least = w.clone();
            word::canonicalize(&mut least, symmetry);
            assert_eq!(least, orbit[0]);
            let root = &least[..oracle::period(&least)];
            assert_eq!(word::canonical_root(&mut w.repeat(3), symmetry), root);
        }
    }
    assert_eq!(word::sort_orbit(b"abc", Symmetry::Reflection, &mut [0; 5]), Err(Error::Buffer));
}

#[test]
fn a_code_pairs_with_the_code_for_the_partners_of_its_bases() {
    // Indexed by the set of bases, with a bit each for A, C, G and T: reversing the bits pairs them.
    let dna = *b"-ACMGRSVTWYHKDBN";
    let rna = dna.map(|code| if code == b'T' { b'U' } else { code });
    for (codes, complement) in
        [(dna, word::dna_complement as fn(_) -> _), (rna, word::rna_complement)]
    {
        let mut expected: Vec<u8> = (0..=255).collect();
        for codes in [codes, codes.map(|code| code.to_ascii_lowercase())] {
            for set in 1..16_u8 {
                expected[usize::from(codes[usize::from(set)])] =
                    codes[usize::from(set.reverse_bits() >> 4)];
            }
            assert_eq!(word::complement_for(&codes[1..]).unwrap()(b'A'), complement(b'A'));
        }
        assert_eq!((0..=255).map(complement).collect::<Vec<_>>(), expected);
    }
    for byte in 0..=255_u8 {
        let is_code = b"ACGTURYSWKMBDHVN".contains(&byte.to_ascii_uppercase());
        assert_eq!(word::complement_for(&[byte]).is_ok(), is_code);
    }
    assert_eq!(word::complement_for(b"ATu").err(), Some(Error::NotDna));
}

#[test]
fn orbits_from_the_r_note() {
    let rotations = digits("001101 010011 011010 100110 101001 110100");
    assert_eq!(sorted_orbit(&rotations[0], Symmetry::Rotation), rotations);
    let images = digits("0112 0211 1021 1102 1120 1201 2011 2110");
    assert_eq!(sorted_orbit(&images[2], Symmetry::Reflection), images);
}

fn bracketed(w: &[u8]) -> String {
    match (1..w.len()).find(|&split| oracle::is_lyndon(&w[split..])) {
        Some(split) => {
            assert_eq!(word::standard_factorization(w), Ok(w.split_at(split)));
            format!("[{},{}]", bracketed(&w[..split]), bracketed(&w[split..]))
        }
        None => w[0].to_string(),
    }
}

#[test]
fn factorizations_match_their_definitions() {
    for w in small_words() {
        let factors: Vec<_> = word::lyndon_factors(&w).collect();
        assert!(
            factors.iter().all(|factor| oracle::is_lyndon(factor))
                && factors.is_sorted_by(|a, b| a >= b)
        );
        assert_eq!(factors.concat(), w);

        let (mut opens, mut closes) = ([9; 11], [9; 11]);
        if word::brackets(&w, &mut opens, &mut closes).is_ok() {
            let part = |i: usize| {
                format!("{}{}{}", "[".repeat(opens[i].into()), w[i], "]".repeat(closes[i].into()))
            };
            assert_eq!((0..w.len()).map(part).collect::<Vec<_>>().join(","), bracketed(&w));
        } else {
            assert!(!oracle::is_lyndon(&w));
            assert_eq!(word::standard_factorization(&w), Err(Error::NotLyndon));
        }
    }
}

#[test]
fn cool_lex_neighbours_are_one_shift_apart_and_follow_the_rules() {
    let all = (1..=8).flat_map(|n| contents(n, 4)).chain([vec![4, 4, 4], vec![8, 6], vec![1; 6]]);
    for content in all {
        for object in [Necklaces, Permutations] {
            let case = Case::content(object, &content).order(Order::Cool);
            let mut previous = drain(&mut case.plain()).pop().unwrap();
            let (mut generator, mut is_first) = (case.plain(), true);
            while let Some(found) = generator.next_word() {
                let shifted = |from: usize, to: usize| {
                    let mut word = previous.clone();
                    word[to..=from].rotate_right(1);
                    word
                };
                assert_eq!(
                    found.shift().map(|s| shifted(s.from, s.to)),
                    (!is_first).then(|| found.to_vec())
                );
                let mut next = previous.clone();
                let rule = match object {
                    Necklaces => word::cool_next_necklace(&mut next),
                    _ => word::cool_next_permutation(&mut next),
                };
                assert_eq!(rule.map(|s| shifted(s.from, s.to)).unwrap(), next);
                assert_eq!(*found, next, "after {previous:?}");
                (previous, is_first) = (next, false);
            }
        }
    }
    assert_eq!(word::cool_next_necklace(&mut [1, 0]), Err(Error::NotNecklace));
}

//! Ranking, unranking and sampling.

use std::collections::HashMap;

use fastrand::Rng;
use necklace::Object::*;
use necklace::{Error, Order, Spec};

use crate::oracle;
use crate::support::{Case, small_cases};

#[test]
fn ranks_are_positions_in_the_list() {
    let mut ranked = 0;
    for case in small_cases(1100) {
        let spec = case.spec();
        let Ok(len) = spec.rank_scratch_len() else { continue };
        let (words, mut scratch, mut found) =
            (oracle::list(&case), vec![7_u128; len], vec![9; case.n]);
        for (index, word) in (0..).zip(&words) {
            assert_eq!(spec.rank(word, &mut scratch), Ok(index), "{word:?} in {case:?}");
            spec.unrank(&index, &mut found, &mut scratch).unwrap();
            assert_eq!(&found, word, "{case:?}");
        }
        assert_eq!(
            spec.unrank(&(words.len() as u128), &mut found, &mut scratch),
            Err(Error::Index)
        );
        ranked += 1;
    }
    assert!(ranked > 500);
}

#[test]
fn neighbouring_ranks_are_neighbouring_words() {
    let mut random = Rng::with_seed(8);
    for object in [Necklaces, Lyndon] {
        let free = [(120, 2), (24, 26), (14, 256)].map(|(n, k)| Case::new(object, n, k));
        let fixed = [(90, 2, 45), (300, 2, 8), (100, 2, 93), (48, 4, 24)]
            .map(|(n, k, d)| Case::density(object, n, k, d));
        for case in free.into_iter().chain(fixed) {
            let (spec, mut generator, mut word) = (case.spec(), case.tuned(), vec![0; case.n]);
            let (count, mut scratch) =
                (spec.count().unwrap(), vec![0; spec.rank_scratch_len().unwrap()]);
            for start in [0, random.u128(..count - 5), count - 5] {
                spec.unrank(&start, &mut word, &mut scratch).unwrap();
                generator.seek(&word).unwrap();
                for index in start..start + 5 {
                    assert_eq!(
                        spec.rank(&generator.next_word().unwrap(), &mut scratch),
                        Ok(index),
                        "{case:?}"
                    );
                }
            }
            assert!(generator.next_word().is_none());
        }
    }
}

#[test]
fn a_word_outside_the_list_gets_the_reason() {
    let (spec, mut scratch) = (Spec::new(Lyndon, 4, 3).density(2), [0_u128; 9]);
    let words: [(&[u8], _); 5] = [
        (&[0, 1, 1], Error::WordLength),
        (&[0, 0, 1, 3], Error::Symbol),
        (&[0, 0, 0, 1], Error::WordContent),
        (&[0, 1, 1, 0], Error::NotNecklace),
        (&[0, 1, 0, 1], Error::NotLyndon),
    ];
    for (word, error) in words {
        assert_eq!(spec.rank(word, &mut scratch), Err(error));
    }
    assert_eq!(spec.rank(&[0, 0, 1, 1], &mut scratch[..8]), Err(Error::Storage));
    assert_eq!(Spec::new(Bracelets, 4, 2).rank_scratch_len(), Err(Error::NoRanking));
    assert_eq!(
        Spec::new(Necklaces, 200, 2).rank(&[0; 200], &mut [0_u128; 201]),
        Err(Error::Overflow)
    );
}

#[test]
fn samples_are_uniform_periodic_words_included() {
    let mut random = Rng::with_seed(9);
    let sampled = |case: &Case| {
        case.order == Order::Lex
            && case.spec().sample(&mut [0; 8], || 1 << 31) != Err(Error::NoSampling)
    };
    for case in small_cases(260).into_iter().filter(sampled) {
        let (words, mut word) = (oracle::list(&case), vec![0; case.n]);
        if words.is_empty() {
            assert_eq!(case.spec().sample(&mut word, || 0), Err(Error::Empty));
            continue;
        }
        let mut seen: HashMap<_, _> = words.iter().map(|word| (word.clone(), 0.0)).collect();
        for _ in 0..300 * words.len() {
            case.spec().sample(&mut word, || random.u32(..)).unwrap();
            *seen.get_mut(&word).unwrap_or_else(|| panic!("{word:?} is not in {case:?}")) += 1.0;
        }
        // Five standard deviations. Canonicalising a random string would give 150 or fewer.
        assert!(
            seen.values().all(|count: &f64| (count - 300.0).abs() < 87.0),
            "{case:?}: {seen:?}"
        );
    }
}

#[test]
fn long_words_are_sampled_and_a_stuck_source_is_reported() {
    let (mut random, mut word) = (Rng::with_seed(10), vec![0; 65_535]);
    Spec::new(Bracelets, 65_535, 256).sample(&mut word, || random.u32(..)).unwrap();
    assert!(necklace::word::is_bracelet(&word));
    assert_eq!(Spec::new(Lyndon, 9, 2).sample(&mut word, || 0), Err(Error::Random));
}

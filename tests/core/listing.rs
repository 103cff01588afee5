//! The plain machines: their words, their work a word, and their errors.

use std::ops::ControlFlow;

use necklace::Object::*;
use necklace::{Error, Family, Order, Spec, Step, Text};

use crate::oracle;
use crate::support::{Case, digits, drain, plain, small_cases};

#[test]
fn every_small_spec_matches_brute_force() {
    for case in small_cases(4200) {
        let expected = oracle::list(&case);
        let mut generator = case.plain();
        let mut previous = None;
        for word in &expected {
            let found = generator.next_word().unwrap_or_else(|| panic!("{case:?} lacks {word:?}"));
            case.check(&found, word, previous);
            previous = Some(word);
        }
        assert!(generator.next_word().is_none(), "{case:?} has extra words");
        assert!(generator.next_word().is_none());
        match case.spec().count() {
            Err(Error::NoFormula) => assert!(matches!(case.object, Prenecklaces | Charms)),
            count => assert_eq!(count, Ok(expected.len() as u128), "{case:?}"),
        }
    }
}

#[test]
fn every_way_of_advancing_gives_the_same_words() {
    for case in small_cases(300).into_iter().filter(|case| !case.up_to) {
        let expected = oracle::list(&case);
        assert!(
            case.spec().generator::<10>().unwrap().map(|word| word.to_vec()).eq(expected.clone())
        );

        let mut visited = vec![];
        let mut generator = case.plain();
        while let ControlFlow::Break(word) =
            generator.visit(|word| ControlFlow::Break(word.to_vec()))
        {
            visited.push(word);
        }
        assert_eq!(visited, expected);

        let mut packed = vec![0; expected.len() + 1];
        let count = case.tuned().fill_packed(&mut packed).unwrap();
        assert!(packed[..count].iter().copied().eq(expected.iter().map(|word| case.pack(word))));

        let n = case.spec().word_len();
        let mut bytes = vec![0; (expected.len() + 1) * n];
        let count = case.tuned().fill_bytes(&mut bytes).unwrap();
        assert_eq!(bytes[..count * n], expected.concat());
    }
}

#[test]
fn examples_from_the_papers() {
    let list = |case: Case| drain(&mut case.plain());
    assert_eq!(list(Case::new(Necklaces, 4, 2)), digits("0000 0001 0011 0101 0111 1111"));
    assert_eq!(list(Case::new(Lyndon, 4, 2)), digits("0001 0011 0111"));
    assert_eq!(
        list(Case::new(Prenecklaces, 4, 2)),
        digits("0000 0001 0010 0011 0101 0110 0111 1111")
    );
    assert_eq!(
        list(Case::density(Necklaces, 4, 3, 2)),
        digits("0011 0012 0021 0022 0101 0102 0202")
    );
    assert_eq!(
        list(Case::density(Necklaces, 7, 2, 3)),
        digits("0000111 0001011 0001101 0010011 0010101")
    );
    // The word that the 1999 paper's recipe loses.
    assert_eq!(list(Case::density(Prenecklaces, 4, 2, 2)), digits("0011 0101 0110"));
    assert_eq!(list(Case::content(Necklaces, &[0, 2, 1, 1])), digits("1123 1132 1213"));
    assert_eq!(list(Case::content(Bracelets, &[0, 2, 1, 1])), digits("1123 1213"));
    assert_eq!(list(Case::content(Necklaces, &[0, 1, 1, 1])), digits("123 132"));
    assert_eq!(list(Case::content(Permutations, &[1, 3])), digits("0111 1011 1101 1110"));
    assert_eq!(list(Case::new(Bracelets, 6, 2)).len(), 13);
}

#[test]
fn no_word_is_long_in_coming() {
    let contents: [&[u16]; 6] =
        [&[40, 40], &[40, 61], &[61, 40], &[30, 30, 30], &[41, 13, 7, 29], &[900, 1]];
    let by_content =
        contents.iter().flat_map(|c| [Necklaces, Lyndon].map(|object| Case::content(object, c)));
    let by_density = [Case::density(Necklaces, 120, 2, 70), Case::density(Lyndon, 120, 3, 45)];
    for case in by_content.chain(by_density) {
        let mut descending = case.clone().order(Order::Revlex).plain();
        let mut last_words = vec![];
        while last_words.len() < 50 {
            match descending.step(200_000) {
                Step::Item(word) => last_words.insert(0, word.to_vec()),
                Step::Pending => panic!("{case:?} stalls in reverse"),
                Step::Done => break,
            }
        }
        let mut ascending = case.plain();
        ascending.seek(&last_words[0]).unwrap();
        for word in &last_words {
            assert!(oracle::is_necklace(word) && oracle::meets(&case.constraint, word));
            assert!(
                matches!(ascending.step(200_000), Step::Item(found) if *found == **word),
                "{case:?}"
            );
        }
        assert!(matches!(ascending.step(200_000), Step::Done), "{case:?} stalls at its end");
    }
    for case in
        [Case::density(Prenecklaces, 100, 2, 60), Case::content(Prenecklaces, &[30, 31, 20])]
    {
        let mut descending = case.order(Order::Revlex).plain();
        assert!((0..50).all(|_| matches!(descending.step(200_000), Step::Item(_))));
    }
    let mut avoiding = Case::avoid(Necklaces, 100, 2, &[1, 0, 0]).plain();
    assert!((0..3).all(|_| matches!(avoiding.step(100_000), Step::Item(_))));
}

#[test]
fn pruned_contents_agree_with_closed_forms() {
    // Long enough for the exact test of whether a prefix can be completed.
    let contents: [&[u16]; 7] =
        [&[9, 13], &[13, 9], &[7, 7, 2], &[8, 1, 8], &[6, 2, 2, 6], &[9, 3, 5], &[5, 10, 1, 1]];
    for content in contents {
        for order in [Order::Lex, Order::Revlex] {
            let case = Case::content(Necklaces, content).order(order);
            let (mut generator, mut count) = (case.plain(), 0);
            while generator.next_word().is_some() {
                count += 1;
            }
            assert_eq!(case.spec().count(), Ok(count), "{case:?}");
        }
    }
}

#[test]
fn the_limits_themselves_work() {
    let last = |case: Case| drain(&mut case.plain()).pop().unwrap();
    assert_eq!(last(Case::density(Necklaces, 65_535, 256, 1))[65_534], 255);
    assert_eq!(last(Case::density(Lyndon, 65_535, 2, 65_534))[..2], [0, 1]);
    let mut open = Case::density(Prenecklaces, 65_535, 2, 1).plain();
    assert!(std::iter::from_fn(|| open.next_word()?.positions().next()).eq((32_767..65_535).rev()));
    assert_eq!(last(Case::new(Necklaces, 65_535, 1)).len(), 65_535);
    assert_eq!(last(Case::content(Bracelets, &[65_534, 1]))[65_534], 1);
    assert_eq!(last(Case::new(Lyndon, 2, 256)), [254, 255]);
    assert_eq!(Case::new(Chords, 128, 2).plain().next_word().unwrap()[..2], [1, 255]);
}

#[test]
fn invalid_specs_name_their_cause() {
    let necklaces = Spec::new(Necklaces, 4, 2);
    let specs = [
        (Spec::new(Necklaces, 0, 2), Error::Length),
        (Spec::new(Necklaces, 65_536, 2), Error::Length),
        (Spec::new(Necklaces, 4, 0), Error::Alphabet),
        (Spec::new(Necklaces, 4, 257), Error::Alphabet),
        (necklaces.density(5), Error::Density),
        (necklaces.content(&[1, 2]), Error::Content),
        (necklaces.content(&[1, 1, 2]), Error::Content),
        (Spec::from_content(Necklaces, &[65_535, 1]), Error::Length),
        (necklaces.avoid(&[]), Error::Pattern),
        (necklaces.avoid(&[2]), Error::Pattern),
        (necklaces.avoid(&[1]).avoid(&[0]), Error::Constraint),
        (Spec::new(Permutations, 4, 2), Error::Constraint),
        (Spec::new(Charms, 4, 2).avoid(&[0]), Error::Constraint),
        (necklaces.order(Order::Cool), Error::Order),
        (necklaces.up_to(), Error::UpTo),
        (necklaces.shard(3, 3), Error::Shard),
        (necklaces.shard(0, 0), Error::Shard),
        (Spec::new(Unlabeled, 4, 3), Error::NotBinary),
        (Spec::new(Chords, 129, 2), Error::Chords),
    ];
    for (spec, error) in specs {
        assert_eq!(spec.generator::<8>().err(), Some(error), "{spec:?}");
        assert_eq!(spec.count(), Err(error));
        assert!(!error.to_string().is_empty());
    }
    assert_eq!(Spec::new(Necklaces, 9, 2).generator::<4>().err(), Some(Error::Storage));
    assert_eq!(Spec::new(Bracelets, 4, 2).generator_in([0; 4], [0; 4]).err(), Some(Error::Storage));
}

#[test]
fn a_refused_call_loses_no_word() {
    let mut generator = Case::new(Necklaces, 4, 3).plain();
    assert_eq!(generator.fill_packed(&mut []), Err(Error::Buffer));
    assert_eq!(generator.fill_bytes(&mut [0; 3]), Err(Error::Buffer));
    assert_eq!(generator.fill_text(&mut [0; 4], &Text::numbers(0), 9), Err(Error::Buffer));
    assert_eq!(generator.fill_text(&mut [0; 9], &Text::bytes(b"ab"), 9), Err(Error::TextAlphabet));
    assert_eq!(generator.step_in(&Family::DENSITY, 99).err(), Some(Error::Family));
    assert_eq!(generator.seek(&[3]), Err(Error::Symbol));
    assert_eq!(generator.seek(&[0; 5]), Err(Error::WordLength));
    assert!(matches!(generator.step(0), Step::Pending));
    assert!(
        matches!(generator.step_in(&Family::UNRESTRICTED, 99), Ok(Step::Item(word)) if *word == [0; 4])
    );

    assert_eq!(Case::new(Necklaces, 65, 2).plain().fill_packed(&mut [0]), Err(Error::TooWide));
    assert_eq!(
        plain(&Spec::new(Lyndon, 3, 2).up_to()).fill_bytes(&mut [0; 9]),
        Err(Error::MixedLengths)
    );
}

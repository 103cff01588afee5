//! Closed forms against published tables, and at the edge of 128 bits.

use necklace::Object::*;
use necklace::{Error, Spec};

use crate::support::{Case, reference_data, rows};

/// Lists the words if there are few enough.
fn listed(case: &Case, expected: usize) -> Option<usize> {
    let (mut generator, mut buffer) = (case.tuned(), vec![0; 4096]);
    let counts = std::iter::repeat_with(|| generator.fill_packed(&mut buffer).unwrap());
    (expected < 2_000_000).then(|| counts.take_while(|&count| count > 0).sum())
}

fn check(case: Case, expected: usize) {
    assert_eq!(case.spec().count(), Ok(expected as u128), "{case:?}");
    assert!(listed(&case, expected).is_none_or(|count| count == expected), "{case:?}");
}

#[test]
fn known_terms_of_oeis_sequences() {
    check(Case::new(Necklaces, 35, 2), 981_706_832); // A000031
    check(Case::new(Lyndon, 24, 2), 698_870); // A001037
    check(Case::new(Prenecklaces, 24, 2), 1_465_020); // A062692
    check(Case::new(Bracelets, 26, 2), 1_296_858); // A000029
    check(Case::new(Unlabeled, 24, 2), 349_716); // A000013
    check(Case::avoid(Necklaces, 34, 2, &[0, 0]), 375_167); // A000358
    for (n, diagrams) in (1..).zip([1, 2, 5, 18, 105, 902, 9749]) {
        check(Case::new(Chords, n, 2), diagrams); // A007769
    }
    for (n, charms) in (1..).zip([2, 3, 4, 6, 6, 13, 10, 24, 22, 45, 30, 158]) {
        check(Case::new(Charms, n, 2), charms); // A002729
    }
    for (n, words) in (1..).zip([1, 1, 1, 2, 3, 5, 9, 16, 28, 51, 93, 170]) {
        check(Case::new(UnlabeledLyndon, n, 2), words); // A000048
    }
}

#[test]
#[ignore = "needs NECKLACE_DATA"]
fn whole_oeis_tables() {
    type Maker = fn(&[usize]) -> Case;
    let tables: [(&str, Maker); 8] = [
        ("A000031", |row| Case::new(Necklaces, row[0], 2)),
        ("A001037", |row| Case::new(Lyndon, row[0], 2)),
        ("A062692", |row| Case::new(Prenecklaces, row[0], 2)),
        ("A000029", |row| Case::new(Bracelets, row[0], 2)),
        ("A000013", |row| Case::new(Unlabeled, row[0], 2)),
        ("A000358", |row| Case::avoid(Necklaces, row[0], 2, &[0, 0])),
        ("A047996", |row| Case::density(Necklaces, row[0], 2, row[1])),
        ("A052307", |row| Case::density(Bracelets, row[0], 2, row[1])),
    ];
    for (name, case) in tables {
        let table = reference_data(&format!("{name}.txt"));
        let checked =
            rows(&table).filter(|row| row[0] > 0).map(|row| check(case(&row), row[row.len() - 1]));
        assert!(checked.count() > 30, "{name} is short");
    }
}

#[test]
fn formulas_agree_with_longer_lists() {
    let mut cases =
        vec![Case::new(Charms, 20, 2), Case::new(Charms, 12, 3), Case::new(Chords, 8, 2)];
    for object in [Necklaces, Lyndon, Bracelets, LyndonBracelets] {
        cases.extend(
            [(28, 2, 14), (64, 2, 6), (48, 2, 42), (16, 3, 8)]
                .map(|(n, k, d)| Case::density(object, n, k, d)),
        );
        cases.extend([Case::content(object, &[6, 6, 4]), Case::content(object, &[4, 4, 2, 4])]);
    }
    cases.push(Case::avoid(Lyndon, 21, 2, &[0, 1, 0, 0, 1, 0]));
    for case in cases {
        assert_eq!(
            case.spec().count().ok(),
            listed(&case, 0).map(|count| count as u128),
            "{case:?}"
        );
    }
}

#[test]
fn counts_are_exact_up_to_128_bits_and_never_wrap() {
    // For a prime p there are (2^p - 2) / p Lyndon words; 2^131 itself does not fit.
    assert_eq!(
        Spec::new(Lyndon, 131, 2).count(),
        Ok(20_780_602_560_057_310_745_854_937_858_428_593_066)
    );
    assert_eq!(Spec::new(Necklaces, 136, 2).count(), Err(Error::Overflow));
    assert_eq!(Spec::new(Lyndon, 131, 2).count_as::<u128>(&mut []), Err(Error::Overflow));
    for object in [Necklaces, Lyndon, Prenecklaces, Bracelets, LyndonBracelets, Charms] {
        assert_eq!(Spec::new(object, 65_535, 256).count(), Err(Error::Overflow));
    }
    assert_eq!(Spec::new(Necklaces, 65_535, 2).density(65_533).count(), Ok(32_767));
    assert_eq!(Spec::new(Necklaces, 9, 2).shard(0, 2).count(), Err(Error::NoFormula));
}

//! The tuned path against the plain one, at every vector width this CPU has.

use std::ops::ControlFlow;

use fastrand::Rng;
use necklace::Object::*;
use necklace::{BinaryGenerator, Error, Order, Step, Text};

use crate::oracle;
use crate::stretches::widths;
use crate::support::{COUNTED, Case, Constraint, Tuned, Words, drain};

/// Lists long enough to use a table, of every shape that it treats differently.
pub fn long_cases() -> Vec<Case> {
    let mut cases = vec![];
    for object in &COUNTED[..5] {
        let sizes = [(16, 2), (17, 2), (10, 3), (8, 4), (6, 6), (4, 11), (3, 33), (2, 200)];
        cases.extend(sizes.map(|(n, k)| Case::new(*object, n, k)));
        let densities = [(20, 2, 10), (21, 2, 7), (24, 2, 18), (63, 2, 4), (64, 2, 4), (64, 2, 60)];
        let wider =
            [(12, 3, 6), (32, 3, 3), (21, 5, 3), (9, 4, 9), (10, 4, 8), (8, 256, 1), (8, 70, 2)];
        cases.extend(
            densities.iter().chain(&wider).map(|&(n, k, d)| Case::density(*object, n, k, d)),
        );
        let contents: [&[u16]; 7] = [
            &[10, 10],
            &[4, 4, 4],
            &[3, 0, 3, 2, 2],
            &[0, 2, 3, 8],
            &[1; 8],
            &[28, 2, 2],
            &[2, 25, 2],
        ];
        cases.extend(contents.map(|content| Case::content(*object, content)));
    }
    cases.into_iter().flat_map(|case| [case.clone().order(Order::Revlex), case]).collect()
}

fn fill_all(generator: &mut Tuned, buffer_len: usize, limit: usize) -> Vec<u64> {
    let (mut buffer, mut all) = (vec![0; buffer_len], vec![]);
    while all.len() < limit {
        let count = generator.fill_packed(&mut buffer).unwrap();
        all.extend(&buffer[..count]);
        if count < buffer_len {
            break;
        }
    }
    all
}

#[test]
fn packed_blocks_match_the_plain_machine() {
    let widths = widths();
    for case in long_cases() {
        let expected: Vec<_> =
            drain(&mut case.plain()).iter().map(|word| case.pack(word)).collect();
        for (&width, buffer_len) in widths.iter().zip([1000, 61, 4099]) {
            let mut generator = case.tuned();
            generator.limit_simd(width);
            assert!(
                fill_all(&mut generator, buffer_len, usize::MAX) == expected,
                "{case:?} at {width:?}"
            );
        }
    }
}

#[test]
fn blocks_match_brute_force() {
    let cases = [
        Case::new(Necklaces, 16, 2),
        Case::density(Prenecklaces, 18, 2, 9),
        Case::density(Bracelets, 11, 3, 7),
    ];
    for case in cases {
        assert_eq!(drain(&mut case.tuned()), oracle::list(&case));
        let packed = oracle::list(&case).iter().map(|word| case.pack(word)).collect::<Vec<_>>();
        assert_eq!(fill_all(&mut case.tuned(), 777, usize::MAX), packed);
    }
}

#[test]
fn blocks_match_in_the_middle_of_huge_lists() {
    let mut random = Rng::with_seed(1);
    let mut cases = vec![];
    for object in [Necklaces, Prenecklaces, Bracelets] {
        cases.extend(
            [(64, 2), (63, 2), (32, 4), (21, 8), (16, 16), (8, 256)]
                .map(|(n, k)| Case::new(object, n, k)),
        );
        cases.extend([8, 20, 32, 50].map(|density| Case::density(object, 64, 2, density)));
        let contents: [&[u16]; 4] =
            [&[8; 4], &[1; 16], &[3; 7], &[2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 1]];
        cases.extend(contents.map(|content| Case::content(object, content)));
    }
    for case in cases {
        let (mut plain, mut tuned) = (case.plain(), case.tuned());
        let mut target = plain.next_word().unwrap().to_vec();
        if matches!(case.constraint, Constraint::None) {
            target.fill_with(|| random.usize(..case.k) as u8);
        }
        for _ in 0..3 {
            random.shuffle(&mut target);
            let target = oracle::rotations(&target).into_iter().min().unwrap();
            plain.seek(&target).unwrap();
            tuned.seek(&target).unwrap();
            let due = std::iter::from_fn(|| plain.next_word().map(|word| case.pack(&word)));
            let due: Vec<_> = due.take(40_000).collect();
            assert!(fill_all(&mut tuned, 1000, 40_000) == due, "{case:?}");
        }
    }
}

#[test]
fn short_binary_lists_match_the_plain_machine() {
    for (n, object) in (1..=18).flat_map(|n| [(n, Necklaces), (n, Lyndon)]) {
        for case in (0..=n).map(|density| Case::density(object, n, 2, density)) {
            let (mut plain, mut filling, mut buffer) = (case.plain(), case.plain(), [0; 70]);
            while let Ok(count @ 1..) = filling.fill_packed(&mut buffer) {
                assert!(
                    buffer[..count]
                        .iter()
                        .all(|&word| word == case.pack(&plain.next_word().unwrap())),
                    "{case:?}"
                );
                assert_eq!(filling.next_word().as_deref(), plain.next_word().as_deref());
            }
            assert!(plain.next_word().is_none(), "{case:?}");
        }
    }
}

#[test]
fn whole_lists_of_slides_match_the_plain_machine() {
    let mut random = Rng::with_seed(21);
    for _ in 0..60 {
        let (density, k) = [(2, 30), (3, 9), (4, 6)][random.usize(..3)];
        let (n, object) = (random.usize(density..20), [Necklaces, Lyndon][random.usize(..2)]);
        let case = Case::density(object, n, random.usize(k / 2..=k), density);
        let (mut plain, mut sliding) = (case.plain(), case.plain());
        let mut buffer = vec![0; n * random.usize(1..200)];
        while let count @ 1.. = sliding.fill_bytes(&mut buffer).unwrap() {
            for word in buffer.chunks(n).take(count) {
                let Step::Item(expected) = plain.step(u32::MAX) else { panic!("{case:?}") };
                assert_eq!(word, &*expected, "{case:?}");
            }
        }
        assert!(matches!(plain.step(u32::MAX), Step::Done), "{case:?}");
    }
}

#[test]
fn dense_words_match_the_plain_machine_anywhere_in_their_lists() {
    let mut random = Rng::with_seed(22);
    for _ in 0..150 {
        let (zeros, object) = (random.usize(3..30), [Necklaces, Lyndon][random.usize(..2)]);
        let n = random.usize(4 * zeros..14 * zeros);
        let case = Case::density(object, n, 2, n - zeros);
        // Zeros that are evenly spread lead to the end of the list, and to dead ends.
        let mut target: Vec<u8> = (0..n).map(|at| (at * zeros % n >= zeros).into()).collect();
        for _ in 0..random.usize(..zeros) {
            let at = random.usize(1..n);
            target.swap(at - 1, at);
        }
        if random.bool() {
            random.shuffle(&mut target);
        }
        let target = oracle::rotations(&target).into_iter().min().unwrap();
        let (mut plain, mut moving) = (case.plain(), case.tuned());
        plain.seek(&target).unwrap();
        moving.seek(&target).unwrap();
        let mut due = || match plain.step(u32::MAX) {
            Step::Item(word) => Some((word.to_vec(), word.period())),
            _ => None,
        };
        for _ in 0..5 {
            let mut buffer = vec![0; n * random.usize(1..100)];
            let count = moving.fill_bytes(&mut buffer).unwrap();
            let mut filled = buffer.chunks(n).take(count);
            assert!(filled.all(|word| word == due().unwrap().0), "{case:?}");
            let mut left = random.usize(1..100);
            let _ = moving.visit(|word| {
                assert_eq!(Some((word.to_vec(), word.period())), due(), "{case:?}");
                left -= 1;
                if left > 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            });
            let next = moving.next_word().map(|word| (word.to_vec(), word.period()));
            assert_eq!(next, due(), "{case:?}");
        }
    }
}

#[test]
fn the_register_generator_matches_the_plain_machine() {
    let small = (1..=16).flat_map(|n| (0..=n).map(move |density| (n, density)));
    let long = [31, 32, 33, 63, 64]
        .into_iter()
        .flat_map(|n| [0, 1, 2, 4, n / 2, n - 4, n - 1, n].map(|density| (n, density)));
    for (n, density) in small.chain(long) {
        for object in [Necklaces, Lyndon] {
            let case = Case::density(object, n, 2, density);
            let (mut plain, mut register) =
                (case.plain(), BinaryGenerator::new(object, n, density).unwrap());
            let (mut words, mut steps) = (0, 0);
            while words < 50_000 {
                steps += 1;
                match register.step(1) {
                    Step::Item(packed) => {
                        let word = plain.next_word().unwrap();
                        assert_eq!(
                            (packed, register.period()),
                            (case.pack(&word), word.period()),
                            "{case:?}"
                        );
                        words += 1;
                    }
                    Step::Pending => {}
                    Step::Done => break,
                }
            }
            assert!(words == 50_000 || plain.next_word().is_none(), "{case:?}");
            assert!(steps <= 4 * words + 4, "{steps} steps for {words} words of {case:?}");
        }
    }
    assert_eq!(BinaryGenerator::new(Necklaces, 65, 2).err(), Some(Error::TooWide));
}

#[test]
fn words_one_bit_too_wide_to_pack_are_all_listed() {
    for case in [Case::density(Necklaces, 65, 2, 4), Case::density(Lyndon, 13, 32, 2)] {
        let expected = drain(&mut case.plain());
        assert_eq!(case.spec().count(), Ok(expected.len() as u128));
        let mut bytes = vec![0; expected.len() * case.n];
        assert_eq!(case.tuned().fill_bytes(&mut bytes), Ok(expected.len()));
        assert_eq!(bytes, expected.concat());
    }
}

/// A format, and the same thing spelled out.
struct Style<'a> {
    text: Text<'a>,
    names: Vec<String>,
    separator: &'a str,
    ending: &'a str,
}

impl Style<'_> {
    fn lines(&self, words: &[Vec<u8>]) -> String {
        let line = |word: &Vec<u8>| {
            word.iter()
                .map(|&s| &self.names[usize::from(s)][..])
                .collect::<Vec<_>>()
                .join(self.separator)
                + self.ending
        };
        words.iter().map(line).collect()
    }
}

fn styles<'a>(letters: &'a [u8], chars: &'a [char]) -> Vec<Style<'a>> {
    let numbers = |first: u64| (first..first + 256).map(|number| number.to_string()).collect();
    let letter_names = || letters.iter().map(|&letter| char::from(letter).to_string()).collect();
    let style = |text, names, separator, ending| Style { text, names, separator, ending };
    vec![
        style(Text::numbers(0), numbers(0), "", "\n"),
        style(Text::numbers(0).separator(b' ').trailing(), numbers(0), " ", " \n"),
        style(Text::numbers(9).separator(b' '), numbers(9), " ", "\n"),
        style(Text::numbers(u32::MAX).separator(b','), numbers(u32::MAX.into()), ",", "\n"),
        style(Text::numbers(5), numbers(5), "", "\n"),
        style(Text::bytes(letters), letter_names(), "", "\n"),
        style(Text::bytes(letters).separator(b'-'), letter_names(), "-", "\n"),
        style(Text::chars(chars), chars.iter().map(char::to_string).collect(), "", "\n"),
    ]
}

/// Takes some words in one way chosen at random, checks them, and returns how many.
fn take_some(
    case: &Case,
    generator: &mut Tuned,
    words: &Words,
    at: usize,
    styles: &[Style],
    random: &mut Rng,
) -> usize {
    let size = [1, 2, 7, 63, 64, 65, 700][random.usize(..7)];
    let expected = &words[at..words.len().min(at + size)];
    let previous = |index: usize| (at + index).checked_sub(1).map(|before| &words[before][..]);
    match random.u8(u8::from(case.n * case.bits() as usize > 64)..6) {
        0 => {
            let mut packed = vec![0; size];
            assert_eq!(generator.fill_packed(&mut packed), Ok(expected.len()));
            assert!(
                expected.iter().zip(packed).all(|(word, packed)| case.pack(word) == packed),
                "{case:?}"
            );
        }
        1 => {
            let mut bytes = vec![0; size * case.n + random.usize(..case.n)];
            assert_eq!(generator.fill_bytes(&mut bytes), Ok(expected.len()));
            assert!(bytes.starts_with(&expected.concat()), "{case:?}");
        }
        2 | 3 => {
            let style = &styles[random.usize(..styles.len())];
            let mut bytes = vec![0; case.n * 11 + 1 + random.usize(..size * case.n * 4)];
            let filled = generator.fill_text(&mut bytes, &style.text, size).unwrap();
            assert!(filled.words > 0);
            assert_eq!(
                String::from_utf8_lossy(&bytes[..filled.bytes]),
                style.lines(&expected[..filled.words])
            );
            return filled.words;
        }
        4 => {
            for (index, word) in expected.iter().take(40).enumerate() {
                case.check(&generator.next_word().unwrap(), word, previous(index));
            }
            return expected.len().min(40);
        }
        _ => loop {
            if let Step::Item(word) = generator.step(3) {
                case.check(&word, &expected[0], previous(0));
                return 1;
            }
        },
    }
    expected.len()
}

#[test]
fn all_operations_mix_on_one_generator() {
    let letters: Vec<_> =
        (0..=255_u8).map(|symbol| b'!' + (u16::from(symbol) * 7 % 90) as u8).collect();
    let chars: Vec<_> = "aé€😀".chars().chain('α'..).take(256).collect();
    let styles = styles(&letters, &chars);
    let (mut random, widths) = (Rng::with_seed(2), widths());
    let others = [
        Case::density(Necklaces, 90, 2, 3),
        Case::density(Lyndon, 70, 3, 2),
        Case::density(Necklaces, 66, 2, 4),
        Case::density(Bracelets, 36, 3, 3).order(Order::Revlex),
        Case::content(Permutations, &[3, 4, 3]),
        Case::new(Unlabeled, 18, 2),
        Case::new(Charms, 20, 2),
        Case::avoid(Necklaces, 24, 2, &[1, 1]),
    ];
    for case in long_cases().into_iter().chain(others) {
        let words = drain(&mut case.plain());
        let (mut generator, mut at) = (case.tuned(), 0);
        generator.limit_simd(*random.choice(&widths).unwrap());
        while at < words.len() {
            at += take_some(&case, &mut generator, &words, at, &styles, &mut random);
            if random.u8(..50) == 0 {
                generator = generator.clone();
            }
        }
        assert!(generator.next_word().is_none(), "{case:?}");
    }
}

/// The first words here have so few zeros that blocks lose, and take turns with the machine.
#[test]
fn blocks_and_the_machine_take_turns_unseen() {
    let case = Case::new(Necklaces, 100, 2).order(Order::Revlex);
    let (mut plain, mut tuned) = (case.plain(), case.tuned());
    for _ in 0..100_000 {
        let (due, word) = (plain.next_word().unwrap(), tuned.next_word().unwrap());
        assert_eq!((&*word, word.period(), word.changed()), (&*due, due.period(), due.changed()));
    }
}

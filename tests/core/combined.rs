//! Sets of avoided words with each quota, against brute force.

use std::collections::HashSet;
use std::ops::ControlFlow;

use fastrand::Rng;
use necklace::Object::*;
use necklace::{Error, MAX_AVOIDED, Order, Spec, Step, Task, saved_len};

use crate::oracle;
use crate::support::{Constraint, Words, drain, plain};

/// Words that overlap, repeat each other, and are at times longer than the word.
fn patterns(random: &mut Rng, n: usize, k: usize) -> Words {
    let mut patterns: Words = vec![];
    for _ in 0..random.usize(..4) {
        let root: Vec<_> = (0..random.usize(2..6)).map(|_| random.u8(..k as u8)).collect();
        patterns.push(match (random.u8(..8), patterns.last()) {
            (0, Some(last)) => last.clone(),
            (1, Some(last)) => [&last[1..], &root[..1]].concat(),
            (2, _) => root.iter().copied().cycle().take(n + random.usize(..4)).collect(),
            _ => root,
        });
    }
    patterns.retain(|pattern| !pattern.is_empty());
    patterns
}

#[test]
fn random_combinations_match_brute_force() {
    let (mut random, mut words) = (Rng::with_seed(14), 0);
    for round in 0..900 {
        let k = random.usize(2..=4);
        let n = random.usize(1..=[13, 8, 6][k - 2]);
        let object = [Necklaces, Lyndon, Bracelets, LyndonBracelets][round % 4];
        let order = if random.bool() { Order::Lex } else { Order::Revlex };
        let patterns = patterns(&mut random, n, k);
        let borrowed: Vec<&[u8]> = patterns.iter().map(Vec::as_slice).collect();
        let model: Vec<_> = (0..n).map(|_| random.u8(..k as u8)).collect();
        let content = |word: &[u8]| {
            (0..k as u8)
                .map(|s| word.iter().filter(|&&t| t == s).count() as u16)
                .collect::<Vec<_>>()
        };
        let sum = |word: &[u8]| word.iter().map(|&s| u32::from(s)).sum::<u32>();
        let (counts, quota) = (content(&model), round / 4 % 4);
        let spec = Spec::new(object, n, k).order(order).avoid_all(&borrowed);
        let spec = [
            spec,
            spec.density(n - usize::from(counts[0])),
            spec.content(&counts),
            spec.sum(sum(&model)),
        ][quota];

        let mut expected = oracle::strings(n, k);
        expected.retain(|word| {
            let reversed: Vec<_> = word.iter().rev().copied().collect();
            let avoids = |word: &[u8]| {
                patterns
                    .iter()
                    .all(|pattern| oracle::meets(&Constraint::Avoid(pattern.clone()), word))
            };
            [true, content(word)[0] == counts[0], content(word) == counts, sum(word) == sum(&model)]
                [quota]
                && oracle::is_object(object, word)
                && avoids(word)
                && (matches!(object, Necklaces | Lyndon) || avoids(&reversed))
        });
        expected.sort_by(|a, b| if order == Order::Lex { a.cmp(b) } else { b.cmp(a) });
        assert!(drain(&mut plain(&spec)) == expected, "{spec:?}");
        assert_eq!(count(&spec), expected.len() as u128, "{spec:?}");
        words += expected.len();
        if round % 5 == 0 {
            let longest = patterns.iter().map(Vec::len).max().unwrap_or(0);
            let exact_from = if matches!(object, Necklaces | Bracelets) { longest } else { n + 1 };
            check_extensions(&spec, k, &expected, exact_from);
        }

        // A new generator takes over after every few steps.
        let (mut generator, mut found, mut saved) = (plain(&spec), vec![], vec![0; saved_len(n)]);
        for budget in (1..40).cycle().take(if round % 3 == 0 { 100_000 } else { 0 }) {
            match generator.step(budget) {
                Step::Item(word) => found.push(word.to_vec()),
                Step::Pending => {}
                Step::Done => break,
            }
            let len = generator.save(&mut saved).unwrap();
            generator = plain(&spec);
            generator.restore(&saved[..len]).unwrap();
        }
        assert!(round % 3 != 0 || found == expected, "{spec:?}");

        let keep = |prefix: &[u8]| !prefix.ends_with(&[1, 0, 1]);
        let mut found = vec![];
        for index in 0..3 {
            let visit = |word: necklace::Word| {
                found.push(word.to_vec());
                ControlFlow::<()>::Continue(())
            };
            assert!(plain(&spec.shard(index, 3)).visit_pruned(keep, visit).is_continue());
        }
        expected.retain(|word| (1..=n).all(|len| keep(&word[..len])));
        [&mut found, &mut expected].into_iter().for_each(|words| words.sort());
        assert!(found == expected, "{spec:?}");
    }
    assert!(words > 10_000);
}

/// Tries each symbol after each prefix of a word.
fn check_extensions(spec: &Spec, k: usize, words: &Words, exact_from: usize) {
    let (effort, n) = (spec.effort_to_extend().unwrap(), spec.word_len());
    let (mut numbers, mut cells) = (vec![u64::MAX; effort.numbers], vec![7; effort.cells]);
    let mut live: HashSet<&[u8]> =
        words.iter().flat_map(|word| (1..=n).map(|len| &word[..len])).collect();
    live.insert(&[]);
    for start in live.iter().filter(|start| start.len() < n) {
        for prefix in (0..k as u8).map(|symbol| [start, &[symbol][..]].concat()) {
            let (found, due) =
                (spec.can_extend_in(&prefix, &mut numbers, &mut cells), live.contains(&*prefix));
            let may_err = !due && prefix.len() < exact_from;
            assert!(found == Ok(due) || may_err && found.is_ok(), "{prefix:?} in {spec:?}");
            // With too little scratch it may only err the same way.
            let cramped = spec.can_extend_in(&prefix, &mut numbers[..4], &mut cells);
            assert!(cramped == Ok(true) || cramped == found, "{prefix:?} in {spec:?}");
        }
    }
}

/// Their rows of bits are several numbers long.
#[test]
fn extensions_are_exact_for_longer_lists() {
    let avoided: [&[u8]; 2] = [&[0, 0], &[1, 2, 1]];
    for object in [Necklaces, Bracelets] {
        for (k, spec) in [
            (3, Spec::new(object, 25, 3).content(&[11, 12, 2]).avoid_all(&avoided)),
            (4, Spec::new(object, 10, 4).content(&[2, 3, 2, 3])),
            (6, Spec::new(object, 8, 6).content(&[2, 1, 0, 2, 1, 2])),
            (2, Spec::new(object, 70, 2).density(67)),
            (40, Spec::new(object, 4, 40).sum(131)),
        ] {
            check_extensions(&spec, k, &drain(&mut plain(&spec)), 3);
        }
    }
    let extend = |spec: Spec, prefix: &[u8]| spec.can_extend_in(prefix, &mut [], &mut []);
    assert_eq!(extend(Spec::new(Bracelets, 3, 2), &[0; 4]), Err(Error::WordLength));
    assert_eq!(extend(Spec::new(Bracelets, 3, 2), &[2]), Err(Error::Symbol));
    assert_eq!(extend(Spec::new(Bracelets, 3, 2), &[0]), Err(Error::Storage));
    assert_eq!(extend(Spec::new(Prenecklaces, 3, 2), &[0]), Ok(true));
}

fn count(spec: &Spec) -> u128 {
    let effort = spec.effort(Task::Count).unwrap();
    spec.count_in(&mut vec![0; effort.numbers], &mut vec![0; effort.cells]).unwrap()
}

/// Long enough for the table of what can be reached, the slow tests, and blocks.
#[test]
fn longer_combinations_match_their_counts_on_every_path() {
    let content = [7, 6, 7];
    let specs = [
        Spec::new(Necklaces, 36, 2).density(10).avoid(&[1, 1]),
        Spec::new(Lyndon, 30, 2).density(15).avoid_all(&[&[0, 0, 0], &[1, 1, 1]]),
        Spec::new(Bracelets, 26, 2).avoid_all(&[&[0, 0, 1, 0, 1], &[1, 1, 1, 1]]),
        Spec::new(Necklaces, 28, 2).avoid(&[1, 0, 0]),
        Spec::from_content(Necklaces, &content).avoid_all(&[&[0, 0], &[1, 1], &[2, 2]]),
        Spec::new(Necklaces, 12, 4).sum(24),
        Spec::new(Bracelets, 14, 3).sum(17).avoid(&[2, 2, 1]),
        Spec::new(Lyndon, 50, 5).sum(5),
    ];
    for spec in specs {
        let mut words = drain(&mut plain(&spec));
        assert!(
            words.len() > 1000 && words.len() as u128 == count(&spec) && words.is_sorted(),
            "{spec:?}"
        );
        for spec in [spec, spec.order(Order::Revlex)] {
            assert!(drain(&mut plain(&spec)) == words, "{spec:?}");
            assert!(drain(&mut plain(&spec).with_table(Box::default())) == words, "{spec:?}");
            words.reverse();
        }
    }
}

#[test]
fn known_values_hold() {
    let runs = Spec::new(Necklaces, 12, 2).avoid_all(&[&[0, 0, 0], &[1, 1, 1]]);
    assert_eq!(drain(&mut plain(&runs)).len(), 31);
    let pairs = [0, 1, 2, 3, 4, 5].map(|symbol| [symbol; 2]);
    let pairs = pairs.each_ref().map(|pair| &pair[..]);
    assert_eq!(drain(&mut plain(&Spec::new(Necklaces, 6, 6).avoid_all(&pairs))).len(), 2635);
}

#[test]
fn a_saved_state_names_its_set_and_its_sum() {
    let (spec, mut saved) = (Spec::new(Necklaces, 300, 256), [0; saved_len(300)]);
    let len = plain(&spec.sum(70_000).avoid_all(&[&[0, 1], &[2]])).save(&mut saved).unwrap();
    let restore = |spec: Spec| plain(&spec).restore(&saved[..len]);
    assert_eq!(restore(spec.sum(70_000).avoid_all(&[&[2], &[0, 1], &[2]])), Ok(()));
    assert_eq!(restore(spec.sum(70_000).avoid_all(&[&[1, 0], &[2]])), Err(Error::OtherSpec));
    assert_eq!(
        restore(spec.sum(70_000 - 65_536).avoid_all(&[&[0, 1], &[2]])),
        Err(Error::OtherSpec)
    );
}

#[test]
fn what_cannot_be_done_is_refused_at_once() {
    let (spec, long) = (Spec::new(Necklaces, 8, 2), [0; MAX_AVOIDED]);
    assert_eq!(spec.avoid_all(&[&long, &[1]]).validate(), Err(Error::AvoidedSet));
    assert_eq!(spec.avoid_all(&[&long[1..], &[1]]).validate(), Ok(()));
    assert_eq!(spec.avoid_all(&[&[0], &[]]).validate(), Err(Error::Pattern));
    assert_eq!(spec.density(3).avoid(&[1, 1]).generator::<8>().err(), Some(Error::Storage));
    assert_eq!(spec.sum(9).validate(), Err(Error::Sum));
    assert_eq!(spec.sum(3).density(3).validate(), Err(Error::Constraint));
}

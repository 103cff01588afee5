//! Pruning, seeking and shards.

use fastrand::Rng;
use necklace::Object::*;
use necklace::{Order, Step};

use crate::oracle;
use crate::support::{Case, Words, drain, plain, small_cases};
use crate::tuned::long_cases;

/// An arbitrary but repeatable prune test.
fn arbitrary(prefix: &[u8], seed: u64) -> bool {
    let hash =
        prefix.iter().fold(seed, |hash, &symbol| hash.wrapping_mul(31) + u64::from(symbol) + 1);
    Rng::with_seed(hash).u8(..7) != 0
}

#[test]
fn pruning_keeps_the_words_whose_prefixes_all_pass() {
    for (seed, case) in (0..).zip(small_cases(1100)) {
        let mut expected = oracle::list(&case);
        expected.retain(|word| (1..=word.len()).all(|len| arbitrary(&word[..len], seed)));
        // The accepted prefix, as a caller who keeps state by depth would have it.
        let mut path: Vec<u8> = vec![];
        let mut keep = |prefix: &[u8]| {
            let depth = prefix.len() - 1;
            assert_eq!(path[..depth], prefix[..depth], "{case:?}");
            path.truncate(depth);
            let kept = arbitrary(prefix, seed);
            path.extend(kept.then_some(prefix[depth]));
            kept
        };
        let (mut generator, mut found) = (case.plain(), 0_usize);
        loop {
            match generator.step_pruned(1 + seed as u32 % 5, &mut keep) {
                Step::Item(word) => {
                    case.check(
                        &word,
                        &expected[found],
                        found.checked_sub(1).map(|i| &expected[i][..]),
                    );
                    found += 1;
                }
                Step::Pending => {}
                Step::Done => break,
            }
        }
        assert_eq!(found, expected.len(), "{case:?}");
    }
}

#[test]
fn pruning_skips_the_work_of_a_subtree() {
    let content = [50, 50];
    for case in [Case::density(Necklaces, 100, 2, 50), Case::content(Bracelets, &content)] {
        let (mut generator, mut calls) = (case.plain(), 0);
        let mut alternates = |prefix: &[u8]| {
            calls += 1;
            !prefix.ends_with(&[0, 0])
        };
        assert_eq!(*generator.next_word_pruned(&mut alternates).unwrap(), [0, 1].repeat(50));
        assert!(generator.next_word_pruned(&mut alternates).is_none());
        assert!(calls < 400, "{calls} tests for {case:?}");
    }
}

#[test]
fn a_prune_test_sees_from_the_root_after_other_calls() {
    let case = Case::density(Necklaces, 20, 2, 10);
    let (words, mut generator) = (drain(&mut case.plain()), case.tuned());
    generator.next_word_pruned(|_| true);
    generator.fill_packed(&mut [0; 99]).unwrap();
    let mut seen = vec![];
    let word = generator.next_word_pruned(|prefix| (seen.push(prefix.len()), true).1).unwrap();
    assert_eq!(*word, words[100]);
    assert!(seen.starts_with(&[1, 2, 3]));
}

#[test]
fn seeking_finds_the_first_word_not_before_the_target() {
    let mut random = Rng::with_seed(3);
    for case in small_cases(1100) {
        let (words, mut generator) = (oracle::list(&case), case.plain());
        let (n, k) = (case.spec().word_len(), case.spec().alphabet_len());
        for round in 0..6 {
            let target = match random.choice(&words) {
                Some(word) if round % 2 == 0 || case.order == Order::Cool => word.clone(),
                _ => (0..random.usize(..=n)).map(|_| random.usize(..k) as u8).collect(),
            };
            let is_before = |word: &&Vec<u8>| match case.order {
                Order::Lex => **word < target,
                Order::Revlex => word[..target.len()] > target[..],
                Order::Shortlex => (word.len(), *word) < (target.len(), &target),
                _ => **word != target,
            };
            let expected: Words = words.iter().skip_while(is_before).take(4).cloned().collect();
            generator.seek(&target).unwrap();
            for (index, word) in expected.iter().enumerate() {
                case.check(
                    &generator.next_word().unwrap(),
                    word,
                    index.checked_sub(1).map(|i| &expected[i][..]),
                );
            }
            assert!(
                expected.len() == 4 || generator.next_word().is_none(),
                "{case:?} from {target:?}"
            );
        }
    }
}

/// Lists of every family that are long enough to be cut above their words.
fn sharded_cases() -> Vec<Case> {
    let mut cases = vec![
        Case { up_to: true, ..Case::new(Lyndon, 17, 2) },
        Case { up_to: true, ..Case::new(Lyndon, 17, 2) }.order(Order::Shortlex),
        Case::content(Necklaces, &[5, 4, 4]).order(Order::Cool),
        Case::content(Permutations, &[4, 4, 3]).order(Order::Cool),
        Case::content(Permutations, &[4, 4, 3]),
        Case::avoid(Necklaces, 22, 2, &[0, 0, 0]),
        Case::new(Unlabeled, 19, 2),
        Case::new(Charms, 19, 2),
        Case::new(Chords, 7, 2),
        Case::density(Necklaces, 120, 2, 4),
    ];
    cases.extend(long_cases().into_iter().step_by(5));
    cases
}

#[test]
fn shards_are_disjoint_complete_and_in_order_on_every_path() {
    for case in small_cases(130).into_iter().chain(sharded_cases()) {
        let words = drain(&mut case.plain());
        let mut parts: Vec<_> =
            (0..3).map(|index| drain(&mut plain(&case.spec().shard(index, 3)))).collect();
        for (index, part) in (0..).zip(&parts) {
            let sharded = || plain(&case.spec().shard(index, 3));
            let mut pruned = sharded();
            assert!(
                part.iter().all(|word| *pruned.next_word_pruned(|_| true).unwrap() == **word),
                "{case:?}"
            );
            if words.len() > 1000 && !case.up_to {
                assert!(drain(&mut sharded().with_table(Box::default())) == *part, "{case:?}");
                let mut bytes = vec![0; words.concat().len()];
                let count = sharded().with_table(Box::default()).fill_bytes(&mut bytes).unwrap();
                assert!(count == part.len() && bytes.starts_with(&part.concat()), "{case:?}");
            }
        }
        for word in words.iter().rev() {
            let owners = parts.iter_mut().filter_map(|part| part.pop_if(|last| last == word));
            assert_eq!(owners.count(), 1, "{word:?} in {case:?}");
        }
        assert!(parts.iter().all(Vec::is_empty));
    }
}

#[test]
fn shards_are_balanced_and_skip_the_others_work() {
    let cases = [
        Case::density(Necklaces, 30, 2, 15),
        Case::density(Necklaces, 150, 2, 5),
        Case::density(Necklaces, 50, 2, 43),
        Case::new(Bracelets, 27, 2),
        Case::content(Necklaces, &[5, 4, 4, 3]),
        Case::content(Necklaces, &[7, 6, 5]).order(Order::Cool),
    ];
    for case in cases {
        let mut buffer = vec![0; 1 << 16];
        let mut size = |index| {
            let mut generator = plain(&case.spec().shard(index, 64)).with_table(Box::default());
            let counts = std::iter::repeat_with(|| generator.fill_bytes(&mut buffer).unwrap());
            counts.take_while(|&count| count > 0).sum::<usize>()
        };
        let sizes: Vec<_> = (0..64).map(&mut size).collect();
        let total = sizes.iter().sum::<usize>();
        assert_eq!(case.spec().count(), Ok(total as u128));
        let worst = *sizes.iter().max().unwrap() as f64 * 64.0 / total as f64;
        assert!(worst < 1.5, "a shard of {case:?} has {worst} times the mean");
    }

    let spec = Case::density(Necklaces, 32, 2, 16);
    let (mut shard, mut steps) = (plain(&spec.spec().shard(5, 64)), 0);
    while !matches!(shard.step(1), Step::Done) {
        steps += 1;
    }
    assert!(steps < spec.spec().count().unwrap() / 8, "{steps} steps");
}

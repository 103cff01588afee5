//! A density in descending order, which comes in pieces unless a test watches its prefixes.

use necklace::Object::*;
use necklace::{Order, Step, Word, saved_len};

use crate::support::{Case, drain, plain};

fn facts(word: Word) -> (Vec<u8>, usize, usize, Vec<usize>) {
    (word.to_vec(), word.period(), word.changed(), word.positions().collect())
}

#[test]
fn every_density_is_its_ascending_list_reversed() {
    for (lengths, k) in [(12..21, 2), (6..11, 3), (6..8, 4)] {
        for (n, density) in lengths.flat_map(|n| (5..=n).map(move |density| (n, density))) {
            for object in [Necklaces, Lyndon, Prenecklaces] {
                let case = Case::density(object, n, k, density);
                let mut expected = drain(&mut case.plain());
                expected.reverse();
                let case = case.order(Order::Revlex);
                let (mut generator, mut previous) = (case.plain(), None);
                for word in &expected {
                    case.check(&generator.next_word().unwrap(), word, previous);
                    previous = Some(word);
                }
                assert!(generator.next_word().is_none(), "{case:?}");
            }
        }
    }
}

/// Starts at the top of a long list or a little way down, where few pieces will do.
#[test]
fn long_words_are_the_same_watched_or_not_through_any_interruption() {
    let mut random = fastrand::Rng::with_seed(12);
    for _ in 0..400 {
        let (n, k) = (random.usize(24..140), [2, 2, 2, 3, 5][random.usize(..5)]);
        let density = match random.bool() {
            true => random.usize(5..n - 4),
            false => n * random.usize(2..6) / 6 + random.usize(..3) - 1,
        };
        let object = [Necklaces, Lyndon, Prenecklaces][random.usize(..3)];
        let case = Case::density(object, n, k, density).order(Order::Revlex);
        let spec = case.spec().shard(0, [1, 1, 3][random.usize(..3)]);
        let (mut watched, mut generator) = (plain(&spec), plain(&spec));
        if random.bool() {
            let mut start = watched.next_word().unwrap()[..random.usize(3..n / 2)].to_vec();
            *start.last_mut().unwrap() = 0;
            watched.seek(&start).unwrap();
            generator.seek(&start).unwrap();
        }
        let mut saved = vec![0; saved_len(n)];
        for _ in 0..300 {
            let expected = watched.next_word_pruned(|_| true).map(facts);
            let mut is_restored = false;
            let word = loop {
                let budget = random.u32(..4);
                let step = match random.u8(..200) {
                    0 => generator.step_pruned(budget, |_| true),
                    1 => {
                        let len = generator.save(&mut saved).unwrap();
                        generator.restore(&saved[..len]).unwrap();
                        is_restored = true;
                        continue;
                    }
                    _ => generator.step(budget),
                };
                match step {
                    Step::Item(word) => break Some(facts(word)),
                    Step::Pending => {}
                    Step::Done => break None,
                }
            };
            // A restored generator need not know the word before.
            let comparable = |facts: Option<(_, _, usize, _)>| {
                facts.map(|(word, period, changed, positions)| {
                    (word, period, (!is_restored).then_some(changed), positions)
                })
            };
            assert_eq!(comparable(word), comparable(expected), "{spec:?}");
        }
    }
}

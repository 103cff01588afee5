//! The machines against the papers' recursions, at sizes past brute force, and the work
//! that they take.

#[path = "../../examples/papers.rs"]
#[allow(missing_docs)]
mod papers;

use std::ops::ControlFlow;

use necklace::Object::*;
use necklace::{Error, Order, Step};

use crate::support::{Case, Words, drain, plain};

/// Checks a list and its reverse, a word a call and through a visitor.
fn check_both_orders(case: Case, mut expected: Vec<(Vec<u8>, usize)>) {
    assert!(expected.len() > 1000, "{case:?}");
    for order in [Order::Lex, Order::Revlex] {
        let case = case.clone().order(order);
        let (mut generator, mut rest) = (case.plain(), expected.iter());
        let stop = case.plain().visit(|word| {
            let ((symbols, period), next) = (rest.next().unwrap(), generator.next_word().unwrap());
            assert_eq!((word.symbols(), word.period()), (&symbols[..], *period), "{case:?}");
            assert_eq!(
                (next.symbols(), next.period(), next.changed()),
                (word.symbols(), word.period(), word.changed())
            );
            ControlFlow::<()>::Continue(())
        });
        assert!(stop.is_continue() && rest.next().is_none() && generator.next_word().is_none());
        expected.reverse();
    }
}

#[test]
fn gen_agrees() {
    for (n, k) in [(21, 2), (12, 3), (6, 8)] {
        let mut expected = vec![];
        papers::necklaces(n, k, &mut |word, period| expected.push((word.to_vec(), period)));
        check_both_orders(Case::new(Necklaces, n, k.into()), expected);
    }
}

#[test]
fn genfix_agrees() {
    for (n, k, d) in
        [(24, 2, 12), (120, 2, 4), (60, 2, 56), (36, 2, 30), (15, 3, 6), (40, 4, 3), (14, 3, 12)]
    {
        let mut expected = vec![];
        papers::necklaces_with_density(n, k, d, &mut |word, period| {
            expected.push((word.to_vec(), period))
        });
        if k == 2 {
            check_both_orders(
                Case::content(Necklaces, &[(n - d) as u16, d as u16]),
                expected.clone(),
            );
        }
        check_both_orders(Case::density(Necklaces, n, k.into(), d), expected);
    }
}

#[test]
fn cool_agrees() {
    for content in [&[11, 11][..], &[4, 4, 6], &[2, 2, 2, 2, 2], &[40, 2, 1], &[4, 44]] {
        let runs = (0..).zip(content).map(|(symbol, &count)| vec![symbol; count.into()]);
        let mut expected = vec![];
        papers::cool_necklaces(&runs.collect::<Words>().concat(), &mut |word| {
            expected.push(word.to_vec())
        });
        let case = Case::content(Necklaces, content).order(Order::Cool);
        assert!(expected.len() > 500 && drain(&mut case.plain()) == expected, "{content:?}");
    }
}

/// Steps a word, over the first `limit` words or the whole list.
fn steps_a_word(case: &Case, limit: u64) -> f64 {
    let (mut generator, mut steps, mut words) = (case.plain(), 0_u64, 0);
    while words < limit {
        steps += 1;
        match generator.step(1) {
            Step::Item(_) => words += 1,
            Step::Pending => {}
            Step::Done => break,
        }
    }
    steps as f64 / words as f64
}

#[test]
fn work_a_word_stays_bounded_as_n_grows() {
    for n in [40, 400] {
        let count = |count: usize| count as u16;
        let mut cases = vec![
            Case::content(Necklaces, &[count(n / 2); 2]),
            Case::content(Necklaces, &[count(n / 4), count(n / 4), count(n / 2)]),
            Case::content(Bracelets, &[count(n / 2); 2]),
            Case::density(Bracelets, n, 2, n / 2),
            Case::new(Bracelets, n, 2),
            Case::new(Unlabeled, n, 2),
            Case::avoid(Necklaces, n, 2, &[1, 1]),
        ];
        for object in [Necklaces, Lyndon, Prenecklaces] {
            let mut either_order = vec![
                Case::new(object, n, 2),
                Case::new(object, n, 3),
                Case::density(object, n, 3, 3),
                Case::density(object, n, 3, n / 2),
                Case::density(object, n, 3, n - 1),
            ];
            let densities = [3, 4, n / 4, n * 5 / 13, n / 2, n / 2 + 1, n - 10, n - 4, n - 3];
            either_order.extend(densities.map(|density| Case::density(object, n, 2, density)));
            cases.extend(either_order.iter().map(|case| case.clone().order(Order::Revlex)));
            cases.extend(either_order);
        }
        cases.push(Case::content(Necklaces, &[count(n / 2); 2]).order(Order::Revlex));
        cases.push(Case::content(Necklaces, &[2, 1, count(n - 3)]));
        cases.push(Case::content(Necklaces, &[2, 1, count(n - 3)]).order(Order::Revlex));
        for case in cases {
            let steps = steps_a_word(&case, 100_000);
            assert!(steps < 16.0, "{steps} steps a word for {case:?}");
        }
    }
}

#[test]
fn descending_lists_start_without_a_search() {
    let cases = [
        (Case::new(Necklaces, 65_535, 2), 3),
        (Case::content(Prenecklaces, &[100, 100, 100]), 3),
        (Case::content(Bracelets, &[1, 20, 20]), 3),
        (Case::content(Bracelets, &[1, 9, 30, 11]), 3),
        (Case::new(Charms, 40, 2), 3),
        (Case::density(Charms, 50, 2, 25), 3),
        (Case::density(Charms, 58, 2, 29), 3),
        (Case::density(Charms, 80, 2, 40), 3),
        (Case::content(Charms, &[8, 8, 8, 8]), 3),
        (Case::new(Unlabeled, 500, 2), 200),
    ];
    for (case, words) in cases {
        let mut generator = case.clone().order(Order::Revlex).plain();
        assert!((0..words).all(|_| matches!(generator.step(3_000_000), Step::Item(_))), "{case:?}");
    }
    let mut bracelets = Case::new(Bracelets, 80, 2).order(Order::Revlex).plain();
    bracelets.seek(&[0, 0, 1]).unwrap();
    assert!((0..3).all(|_| matches!(bracelets.step(1_000_000), Step::Item(_))));
}

/// The slow tests run only after many dead ends, which short words never have.
#[test]
fn the_tests_for_dead_subtrees_lose_no_word() {
    let cases = [
        Case::new(Unlabeled, 24, 2),
        Case::new(Bracelets, 22, 2),
        Case::new(Charms, 21, 2),
        Case::new(Charms, 13, 3),
        Case::density(Bracelets, 24, 2, 13),
        Case::content(Bracelets, &[1, 8, 8]),
        Case::content(Necklaces, &[9, 4, 5]),
    ];
    for case in cases {
        let mut generator = case.clone().order(Order::Revlex).plain();
        let count = std::iter::from_fn(|| generator.next_word().map(drop)).count();
        assert_eq!(case.spec().count(), Ok(count as u128), "{case:?}");
    }
    // The whole list has no quota for a slow test to misjudge.
    let wholes = [
        (Case::density(Charms, 22, 2, 11), Case::new(Charms, 22, 2)),
        (Case::density(Charms, 13, 3, 7), Case::new(Charms, 13, 3)),
        (Case::content(Charms, &[5, 4, 4]), Case::new(Charms, 13, 3)),
        (Case::content(Bracelets, &[5, 4, 5]), Case::new(Bracelets, 14, 3)),
        (Case::content(Prenecklaces, &[5, 4, 5]), Case::new(Prenecklaces, 14, 3)),
    ];
    for (case, whole) in wholes {
        let mut expected = drain(&mut whole.plain());
        expected.retain(|word| crate::oracle::meets(&case.constraint, word));
        expected.reverse();
        assert!(drain(&mut case.clone().order(Order::Revlex).plain()) == expected, "{case:?}");
    }
    // These have masks of each width, and positions that must be paired.
    let contents: [&[u16]; 8] = [
        &[12, 11],
        &[13, 13],
        &[5, 38],
        &[4, 63],
        &[66, 4],
        &[6, 5, 3],
        &[3, 3, 3, 2],
        &[2, 62, 1],
    ];
    for content in contents {
        let case = |object| match *content {
            [zeros, ones] => Case::density(object, (zeros + ones).into(), 2, ones.into()),
            _ => Case::content(object, content),
        };
        let list = |object| drain(&mut case(object).order(Order::Revlex).plain());
        let mut expected = list(Bracelets);
        expected.retain(|word| crate::oracle::is_object(Charms, word));
        assert!(list(Charms) == expected, "{content:?}");
    }
    // Ranking knows nothing of the walk.
    for case in [
        Case::new(Unlabeled, 100, 2),
        Case::new(Unlabeled, 74, 2),
        Case::content(Bracelets, &[1, 14, 14]),
    ] {
        let case = case.order(Order::Revlex);
        let (spec, words) = (case.spec(), 400);
        let effort = spec.effort(necklace::Task::Rank).unwrap();
        let (mut numbers, mut cells) = (vec![0_u128; effort.numbers], vec![0; effort.cells]);
        let mut generator = case.plain();
        (0..words).for_each(|_| assert!(generator.next_word().is_some()));
        let word = generator.next_word().unwrap();
        assert_eq!(spec.rank_in(&word, &mut numbers, &mut cells), Ok(words), "{case:?}");
    }
}

#[test]
fn a_test_by_positions_sees_each_nonzero_symbol_once() {
    let objects = [Necklaces, Lyndon, Prenecklaces, Bracelets];
    let sizes = [(14, 2, 6), (13, 2, 10), (9, 3, 4), (30, 2, 3), (5, 2, 0), (5, 3, 5)];
    let passes = |positions: &[u16], prefix: &[u8]| {
        (positions.iter().sum::<u16>() * 7 + u16::from(*prefix.last().unwrap())) % 9 != 0
    };
    for (object, (n, k, d)) in
        objects.into_iter().flat_map(|object| sizes.map(|size| (object, size)))
    {
        for (order, shards, budget) in
            [(Order::Lex, 1, 0), (Order::Lex, 1, 2), (Order::Revlex, 1, 1), (Order::Revlex, 3, 0)]
        {
            let case = Case::density(object, n, k, d).order(order);
            let spec = case.spec().shard(0, shards);
            let nonzero = |word: &[u8]| {
                (0..)
                    .zip(word)
                    .filter(|entry| *entry.1 > 0)
                    .map(|entry| entry.0)
                    .collect::<Vec<u16>>()
            };
            let mut expected = drain(&mut plain(&spec));
            expected.retain(|word| {
                (1..=n)
                    .all(|len| word[len - 1] == 0 || passes(&nonzero(&word[..len]), &word[..len]))
            });

            // The accepted prefixes, as a caller who keeps state by count would have them.
            let (mut path, mut seen): (Words, _) = (vec![], std::collections::HashSet::new());
            let mut keep = |positions: &[u16], prefix: &[u8]| {
                assert_eq!(positions, nonzero(prefix));
                assert!(
                    prefix.last() > Some(&0) && seen.insert(prefix.to_vec()),
                    "{prefix:?} in {case:?}"
                );
                path.truncate(positions.len() - 1);
                assert!(
                    path.len() + 1 == positions.len()
                        && path.iter().all(|old| prefix.starts_with(old))
                );
                let is_kept = passes(positions, prefix);
                path.extend(is_kept.then(|| prefix.to_vec()));
                is_kept
            };
            let (mut generator, mut found) = (plain(&spec), vec![]);
            if budget == 0 {
                let visit = |word: necklace::Word| {
                    found.push(word.to_vec());
                    ControlFlow::<()>::Continue(())
                };
                assert_eq!(
                    generator.visit_by_positions(&mut keep, visit),
                    Ok(ControlFlow::Continue(()))
                );
            }
            loop {
                match generator.step_by_positions(budget.max(1), &mut keep).unwrap() {
                    Step::Item(word) => found.push(word.to_vec()),
                    Step::Pending => {}
                    Step::Done => break,
                }
            }
            assert!(found == expected, "{case:?}");
        }
    }
    let refusal = Case::new(Necklaces, 4, 2).plain().step_by_positions(1, |_, _| true).err();
    assert_eq!(refusal, Some(Error::NoDensity));
}

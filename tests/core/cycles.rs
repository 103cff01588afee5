//! De Bruijn sequences, universal cycles and compositions.

use std::collections::HashSet;

use fastrand::Rng;
use necklace::Object::{Necklaces, Permutations};
use necklace::cycle::{self, DeBruijn, UniversalCycle};
use necklace::{Error, Order, composition};

use crate::oracle;
use crate::support::{Case, contents, digits};

/// Takes a whole sequence through buffers of awkward sizes.
fn collect(largest: usize, mut fill: impl FnMut(&mut [u8]) -> Result<usize, Error>) -> Vec<u8> {
    let (mut random, mut all) = (Rng::with_seed(6), vec![]);
    loop {
        let mut buffer = vec![0; random.usize(1..=largest)];
        let count = fill(&mut buffer).unwrap();
        all.extend(&buffer[..count]);
        if count < buffer.len() {
            assert_eq!(fill(&mut buffer), Ok(0));
            return all;
        }
    }
}

fn windows(cycle: &[u8], len: usize) -> impl Iterator<Item = Vec<u8>> {
    (0..cycle.len())
        .map(move |start| (start..start + len).map(|i| cycle[i % cycle.len()]).collect())
}

fn debruijn(n: usize, k: usize) -> Vec<u8> {
    let mut sequence = DeBruijn::new::<20>(n, k).unwrap();
    collect(9, |out| sequence.fill(out))
}

fn small_orders() -> impl Iterator<Item = (usize, usize)> {
    [(9, 2), (6, 3), (4, 4), (3, 7), (4, 1), (1, 256)]
        .into_iter()
        .flat_map(|(n, k)| (1..=n).map(move |n| (n, k)))
}

#[test]
fn de_bruijn_sequences_hold_every_window_once() {
    for (n, k) in small_orders().chain([(17, 2), (18, 2), (10, 3), (3, 40)]) {
        let sequence = debruijn(n, k);
        assert_eq!(sequence.len(), k.pow(n as u32));
        assert_eq!(windows(&sequence, n).collect::<HashSet<_>>().len(), sequence.len());
        for largest in [40, 5000] {
            let mut tuned = DeBruijn::new::<20>(n, k).unwrap().with_table(Box::default()).linear();
            assert!(
                collect(largest, |out| tuned.fill(out))
                    == [&sequence[..], &vec![0; n - 1]].concat(),
                "{n} {k}"
            );
        }
    }
}

#[test]
fn de_bruijn_examples_from_the_papers() {
    assert_eq!(debruijn(2, 4), digits("0010203112132233")[0]);
    assert_eq!(debruijn(2, 3), digits("001021122")[0]);
    for largest in [1, 3, 99] {
        let mut dotted = DeBruijn::new::<4>(4, 2).unwrap().separator(9);
        assert_eq!(
            collect(largest, |out| dotted.fill(out)),
            digits("0 0001 0011 01 0111 1").join(&9)
        );
        let mut linear = DeBruijn::new::<3>(3, 2).unwrap().separator(9).linear();
        assert_eq!(collect(largest, |out| linear.fill(out)), digits("0 001 011 1 00").join(&9));
    }
}

#[test]
fn every_window_is_located_and_continued() {
    for (n, k) in small_orders() {
        let (sequence, mut scratch) = (debruijn(n, k), vec![0_u128; n + 1]);
        let mut dotted = DeBruijn::new::<9>(n, k).unwrap().separator(255);
        let with_dots = collect(99, |out| dotted.fill(out));
        let mut seeker = DeBruijn::new::<9>(n, k).unwrap();
        for (position, window) in windows(&sequence, n).enumerate() {
            assert_eq!(cycle::locate(&window, k, &mut scratch), Ok(position as u128), "{window:?}");
            assert_eq!(
                cycle::next_symbol(&window, k),
                Ok(sequence[(position + n) % sequence.len()]),
                "{window:?}"
            );
            let mut found = vec![9; n];
            cycle::window_at(&(position as u128), k, &mut found, &mut scratch).unwrap();
            assert_eq!(found, window);
            seeker.seek(&window).unwrap();
            assert_eq!(collect(99, |out| seeker.fill(out)), sequence[position..], "{window:?}");
            dotted.seek(&window).unwrap();
            assert!(with_dots.ends_with(&collect(99, |out| dotted.fill(out))), "{window:?}");
        }
        assert_eq!(
            cycle::window_at(&(sequence.len() as u128), k, &mut vec![0; n], &mut scratch),
            Err(Error::Index)
        );
    }
    assert_eq!(cycle::locate(&[0, 2], 2, &mut [0_u128; 3]), Err(Error::Symbol));
    assert_eq!(cycle::locate(&[0, 1], 2, &mut [0_u128; 2]), Err(Error::Storage));
    assert_eq!(cycle::locate(&[0; 200], 2, &mut [0_u128; 201]), Err(Error::Overflow));
}

#[test]
fn long_sequences_are_entered_anywhere() {
    let mut random = Rng::with_seed(7);
    for (n, k) in [(8, 26), (40, 2), (100, 2), (12, 256)] {
        let mut sequence = DeBruijn::new::<100>(n, k).unwrap().with_table(Box::default());
        let (mut window, mut scratch, mut symbols) =
            (vec![0; n], vec![0_u128; n + 1], vec![0; 3000]);
        for _ in 0..5 {
            let position = random.u128(..(k as u128).pow(n as u32) - 3000);
            cycle::window_at(&position, k, &mut window, &mut scratch).unwrap();
            sequence.seek(&window).unwrap();
            sequence.fill(&mut symbols).unwrap();
            for (offset, window) in symbols.windows(n).enumerate().step_by(37) {
                assert_eq!(cycle::locate(window, k, &mut scratch), Ok(position + offset as u128));
            }
        }
    }
}

fn ucycle(content: &[u16], reverse: bool) -> Vec<u8> {
    let mut cycle = UniversalCycle::new::<64>(content, reverse).unwrap();
    collect(9, |out| cycle.fill(out))
}

#[test]
fn universal_cycles_hold_every_string_once() {
    for content in (1..=8).flat_map(|n| contents(n, 4)).chain([vec![1; 6], vec![6, 6]]) {
        let (cycle, case) = (ucycle(&content, false), Case::content(Permutations, &content));
        let complete = |window: Vec<u8>| {
            [&window[..], &[cycle::missing_symbol(&window, &content).unwrap()]].concat()
        };
        let mut strings: Vec<_> = windows(&cycle, case.n - 1).map(complete).collect();
        strings.sort();
        assert_eq!(strings, oracle::list(&case), "{content:?}");

        let necklaces = oracle::list(&Case::content(Necklaces, &content).order(Order::Cool));
        assert!(necklaces.iter().rev().flat_map(|word| &word[..oracle::period(word)]).eq(&cycle));
        assert_eq!(ucycle(&content, true), oracle::reversed(&cycle));
    }
    assert_eq!(cycle::missing_symbol(&[0, 0], &[1, 1, 1]), Err(Error::WordContent));
    assert_eq!(cycle::missing_symbol(&[0], &[1, 1, 1]), Err(Error::WordLength));
}

#[test]
fn universal_cycle_examples_from_the_paper() {
    let is_rotation =
        |cycle: &[u8], text: &str| oracle::rotations(cycle).contains(&digits(text)[0]);
    assert!(is_rotation(&ucycle(&[0, 1, 1, 1], false), "231321"));
    assert!(is_rotation(&ucycle(&[3, 2], true), "1010011000"));
    assert!(ucycle(&[0, 2, 2, 2], false).starts_with(&digits("112233")[0]));
    // The scuts of Example 3, in the order in which they end the strings.
    let strings = crate::support::drain(
        &mut Case::content(Permutations, &[0, 2, 2, 2]).order(Order::Cool).plain(),
    );
    let scuts = digits("23 2 1233 133 13 1");
    let mut endings: Vec<_> =
        strings.iter().filter_map(|s| scuts.iter().find(|scut| s.ends_with(scut))).collect();
    endings.dedup();
    assert!(endings.into_iter().eq(&scuts));
}

#[test]
fn tuned_universal_cycles_match_the_plain_ones() {
    let contents: [&[u16]; 11] = [
        &[10, 10],
        &[60, 4],
        &[4, 60],
        &[4, 4, 4],
        &[0, 5, 4, 0, 3],
        &[1; 8],
        &[2; 5],
        &[2, 28, 2],
        &[3, 3, 3, 3],
        &[5, 5, 4],
        &[12, 8],
    ];
    for content in contents {
        for (reverse, largest) in [(false, 30), (true, 70), (false, 9000), (true, 9000)] {
            let mut tuned =
                UniversalCycle::new::<64>(content, reverse).unwrap().with_table(Box::default());
            let mut plain = UniversalCycle::new::<64>(content, reverse).unwrap();
            assert!(
                collect(largest, |out| tuned.fill(out)) == collect(999, |out| plain.fill(out)),
                "{content:?}"
            );
        }
    }
}

#[test]
fn compositions_match_brute_force() {
    for (index, parts) in [(&[1, 0, 1][..], 2), (&[4], 2), (&[2, 1], 3), (&[3, 2], 1), (&[0], 4)] {
        let m = index.len();
        let sums_right = |array: &Vec<u32>| {
            (0..m).all(|c| array.iter().skip(c).step_by(m).sum::<u32>() == index[c])
        };
        let arrays = oracle::strings(m * parts, 5)
            .into_iter()
            .map(|array| array.into_iter().map(u32::from).collect());
        let expected: Vec<Vec<u32>> = arrays.filter(sums_right).collect();
        let mut array = vec![7; m * parts];
        composition::first(index, &mut array).unwrap();
        for (position, wanted) in expected.iter().enumerate() {
            assert_eq!(&array, wanted);
            assert_eq!(composition::next(&mut array, m), Ok(position + 1 < expected.len()));
        }
        assert_eq!(composition::count(index, parts), Ok(expected.len() as u128));
    }
    assert_eq!(composition::first(&[1, 2], &mut [0; 3]), Err(Error::Parts));
    assert_eq!(composition::next(&mut [1], 0), Err(Error::Parts));
}

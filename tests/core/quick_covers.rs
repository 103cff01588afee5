//! Covers by construction, and the check of large sets, against the definition.

use fastrand::Rng;
use necklace::Error;
use necklace::cover::{MAX_QUICK_MODULUS, missing_differences_in, quick, quick_len};

fn missing_by_pairs(n: usize, set: &[u16]) -> Vec<u16> {
    let mut seen = vec![false; n];
    for (index, &a) in set.iter().enumerate() {
        for distance in set[..index].iter().map(|&b| usize::from(a.abs_diff(b))) {
            (seen[distance], seen[n - distance]) = (true, true);
        }
    }
    (1..n).filter(|&difference| !seen[difference]).map(|difference| difference as u16).collect()
}

/// Gives the size.
fn check_quick(n: usize) -> usize {
    let mut out = vec![0; quick_len(n).unwrap()];
    let cover = quick(n, &mut out).unwrap();
    assert!(cover.len() <= (3 * n / 2).isqrt() + 3, "n = {n}");
    assert!(cover.is_sorted_by(|a, b| a < b) && cover[0] > 0, "n = {n}");
    assert_eq!(missing_by_pairs(n, cover), [], "n = {n}");
    // A necklace ends in a one, and starts with its greatest gaps.
    assert_eq!(usize::from(cover[cover.len() - 1]), n);
    let gaps: Vec<_> = [0].iter().chain(cover).zip(cover).map(|(a, b)| !(b - a)).collect();
    assert!(necklace::word::is_necklace(&gaps), "n = {n}");
    cover.len()
}

#[test]
fn quick_covers_are_small_covers() {
    let mut random = Rng::with_seed(14);
    let sample = (0..100).map(|_| random.usize(1..=MAX_QUICK_MODULUS));
    for n in (1..=600).chain([1024, 4096, MAX_QUICK_MODULUS]).chain(sample) {
        check_quick(n);
    }
}

#[test]
#[ignore = "takes about a minute"]
fn so_is_that_of_every_modulus() {
    (1..=MAX_QUICK_MODULUS).for_each(|n| _ = check_quick(n));
}

#[test]
fn every_singer_set_is_found() {
    let is_prime_power = |&q: &usize| {
        let prime = (2..=q).find(|&prime| q.is_multiple_of(prime)).unwrap();
        prime.pow(q.ilog(prime)) == q
    };
    let orders: Vec<_> = (2..256).filter(is_prime_power).collect();
    assert_eq!(orders.len(), 69);
    for q in orders {
        assert_eq!(check_quick(q * q + q + 1), q + 1);
    }
}

#[test]
fn large_sets_are_checked() {
    let mut random = Rng::with_seed(15);
    for n in [1, 2, 63, 64, 65, 128, 257, 1000, 4096, MAX_QUICK_MODULUS] {
        let mut set: Vec<_> = (1..=n as u16).collect();
        random.shuffle(&mut set);
        set.truncate(2 * n.isqrt());
        let found = missing_differences_in(n, &set, vec![u64::MAX; n.div_ceil(64)]).unwrap();
        assert_eq!(found.collect::<Vec<_>>(), missing_by_pairs(n, &set), "n = {n}");
    }
}

#[test]
fn bad_requests_name_their_cause() {
    let check = |n, set: &[u16]| missing_differences_in(n, set, [0; 5]).err();
    assert_eq!([check(0, &[1]), check(65_536, &[1])], [Some(Error::QuickModulus); 2]);
    assert_eq!([check(300, &[301]), check(300, &[0, 300])], [Some(Error::Residue); 2]);
    assert_eq!(check(300, &[]), Some(Error::CoverSize));
    assert_eq!(check(321, &[1]), Some(Error::Storage));
    assert_eq!([quick_len(0), quick_len(65_536)], [Err(Error::QuickModulus); 2]);
    assert_eq!(quick(7, &mut [0; 2]), Err(Error::Buffer));
}

//! Difference covers, against the paper's method: GenFix with a prune test.

use fastrand::Rng;
use necklace::Object::Necklaces;
use necklace::cover::{CoverSearch, CoverSpec, missing_differences};
use necklace::{Error, Simd, Step, saved_len};

use crate::saving::resealed;
use crate::support::{Case, reference_data, rows};

type Covers = Vec<Vec<u16>>;

fn search(spec: CoverSpec) -> CoverSearch<Vec<u64>> {
    spec.search_in(vec![u64::MAX; spec.cells_len().unwrap()]).unwrap()
}

fn drain(search: &mut CoverSearch<Vec<u64>>) -> Covers {
    std::iter::from_fn(|| search.next_cover().map(<[u16]>::to_vec)).collect()
}

fn sorted(mut covers: Covers) -> Covers {
    covers.sort();
    covers
}

/// How many of the values from 1 to n/2 are differences.
fn covered(n: usize, set: &[u16]) -> usize {
    let mut seen = [false; 129];
    set.iter()
        .flat_map(|a| set.iter().map(|b| usize::from(a.abs_diff(*b))))
        .for_each(|d| seen[d.min(n - d)] = true);
    seen[1..].iter().filter(|&&seen| seen).count()
}

fn by_genfix(n: usize, d: usize) -> Covers {
    let ones = |word: &[u8]| {
        (1..).zip(word).filter(|entry| *entry.1 == 1).map(|entry| entry.0).collect::<Vec<u16>>()
    };
    let pairs = |size: usize| size * (size - 1) / 2;
    let keep = |prefix: &[u8]| {
        prefix.last() == Some(&0) || {
            let set = ones(prefix);
            covered(n, &set) + pairs(d) - pairs(set.len()) >= n / 2
        }
    };
    let mut generator = Case::density(Necklaces, n, 2, d).plain();
    sorted(
        std::iter::from_fn(|| generator.next_word_pruned(keep).map(|word| ones(&word))).collect(),
    )
}

#[test]
fn every_small_search_matches_genfix_at_every_width() {
    let tight = (17..=42).flat_map(|n| (4..=7).map(move |d| (n, d)));
    for (n, d) in (1..=16).flat_map(|n| (1..=n).map(move |d| (n, d))).chain(tight) {
        let (spec, expected) = (CoverSpec::new(n, d), by_genfix(n, d));
        let found = drain(&mut search(spec));
        assert_eq!(sorted(found.clone()), expected, "({n},{d})");
        for width in [Simd::Portable, Simd::Avx2] {
            let mut narrow = search(spec);
            narrow.limit_simd(width);
            assert_eq!(drain(&mut narrow), found);
        }
        assert_eq!(search(spec).count(u32::MAX), (expected.len() as u32, true));
    }
}

#[test]
fn required_residues_give_every_superset() {
    let mut random = Rng::with_seed(11);
    // From 114 and 242 on, a candidate takes two and three words.
    for (n, d, free) in [
        (1, 1, 0),
        (7, 3, 2),
        (13, 5, 3),
        (20, 7, 3),
        (113, 26, 2),
        (114, 26, 2),
        (241, 44, 2),
        (256, 45, 2),
    ] {
        let mut total = 0;
        for _ in 0..6 {
            let mut residues: Vec<_> = (1..=n as u16).collect();
            random.shuffle(&mut residues);
            let (required, others) = residues.split_at(d - free);
            let mut sets = vec![(required.to_vec(), 0)];
            for _ in 0..free {
                let grown = |(set, start): &(Vec<u16>, usize)| {
                    (*start..others.len())
                        .map(|i| ([&set[..], &[others[i]]].concat(), i + 1))
                        .collect::<Vec<_>>()
                };
                sets = sets.iter().flat_map(grown).collect();
            }
            let mut expected: Covers = sets
                .into_iter()
                .map(|entry| entry.0)
                .filter(|set| covered(n, set) == n / 2)
                .collect();
            expected.iter_mut().for_each(|set| set.sort());
            total += expected.len();
            for width in [Simd::Portable, Simd::Avx512] {
                let mut search = search(CoverSpec::new(n, d).containing(required));
                search.limit_simd(width);
                assert_eq!(sorted(drain(&mut search)), sorted(expected.clone()), "({n},{d})");
            }
        }
        assert!(total > 0, "({n},{d}) tests nothing");
    }
}

#[test]
fn perfect_difference_sets_are_counted_by_singers_formula() {
    // A plane of order p^e has phi(n) / 3e of them up to rotation, and order 6 has none.
    for (n, d, count) in
        [(21, 5, 2), (31, 6, 10), (43, 7, 0), (57, 8, 12), (73, 9, 8), (91, 10, 12), (133, 12, 36)]
    {
        assert_eq!(drain(&mut search(CoverSpec::new(n, d))).len(), count, "({n},{d})");
    }
}

#[test]
fn the_papers_covers() {
    let listed = [1, 8, 27, 33, 34, 44, 57, 71, 73, 79, 88, 91];
    assert!(missing_differences(131, &listed).unwrap().count() > 0);
    let completed = drain(&mut search(CoverSpec::new(131, 13).containing(&listed)));
    assert_eq!(completed, [[1, 8, 27, 29, 33, 34, 44, 57, 71, 73, 79, 88, 91]]);
    assert_eq!(missing_differences(10, &[1, 2, 3, 6]).unwrap().count(), 0);
}

fn smallest(n: usize) -> usize {
    let (spec, mut out) = (CoverSpec::new(n, n.min(12)), [0; 12]);
    let cover = spec.smallest(&mut vec![0; spec.cells_len().unwrap()], &mut out).unwrap().unwrap();
    assert_eq!(covered(n, cover), n / 2);
    cover.len()
}

#[test]
fn smallest_sizes_match_the_published_ones() {
    // OEIS A283297, where it is not monotone.
    assert_eq!([19, 20, 21, 30, 31, 38, 39].map(smallest), [5, 6, 5, 7, 6, 8, 7]);
}

#[test]
#[ignore = "needs NECKLACE_DATA"]
fn smallest_sizes_match_the_whole_table() {
    for row in rows(&reference_data("cover-sizes.txt")).filter(|row| row[0] <= 79) {
        assert_eq!(smallest(row[0]), row[1], "n = {}", row[0]);
    }
}

#[test]
fn generous_sizes_are_constructed() {
    let mut out = [0; 256];
    for n in 4..=256_usize {
        let generous = (3 * n / 2).isqrt() + 2;
        for (d, required) in [(generous, &[][..]), (n, &[]), (n.min(generous + 2), &[1, 3])] {
            let cover =
                CoverSpec::new(n, d).containing(required).construct(&mut out).unwrap().unwrap();
            assert!(
                cover.len() == d
                    && covered(n, cover) == n / 2
                    && required.iter().all(|r| cover.contains(r))
            );
            let word: Vec<_> =
                (1..=n as u16).map(|position| u8::from(cover.contains(&position))).collect();
            assert!(!required.is_empty() || crate::oracle::is_necklace(&word));
        }
    }
    assert_eq!(CoverSpec::new(20, 5).construct(&mut out), Ok(None));
}

fn specs() -> impl Iterator<Item = CoverSpec<'static>> {
    let free = [(1, 1), (3, 2), (7, 3), (9, 4), (12, 6), (21, 6), (31, 7)]
        .map(|(n, d)| CoverSpec::new(n, d));
    free.into_iter().chain([
        CoverSpec::new(20, 6).containing(&[20, 7]),
        CoverSpec::new(7, 3).containing(&[1, 2, 4]),
    ])
}

#[test]
fn shards_are_disjoint_complete_and_nested() {
    for spec in specs() {
        let part = |index, count| drain(&mut search(spec.shard(index, count)));
        assert_eq!(
            sorted((0..3).flat_map(|index| part(index, 3)).collect()),
            sorted(part(0, 1)),
            "{spec:?}"
        );
        assert_eq!(sorted([part(1, 6), part(4, 6)].concat()), sorted(part(1, 3)));
    }
}

#[test]
fn shards_of_a_large_search_are_balanced_and_skip_work() {
    let steps = |spec| {
        let (mut search, mut budget) = (search(spec), u32::MAX);
        while search.step(&mut budget) != Step::Done {}
        f64::from(u32::MAX - budget)
    };
    let spec = CoverSpec::new(106, 11);
    let (whole, parts) =
        (steps(spec), (0..64).map(|index| steps(spec.shard(index, 64))).collect::<Vec<_>>());
    let (worst, total) = (parts.iter().copied().fold(0.0, f64::max), parts.iter().sum::<f64>());
    assert!(worst < 1.5 * total / 64.0 && worst < whole / 8.0, "{worst} of {total} and {whole}");
}

#[test]
fn a_search_saved_after_any_step_resumes_there() {
    let mut random = Rng::with_seed(12);
    for spec in specs().take(6).chain(specs().skip(7)).flat_map(|spec| [spec, spec.shard(1, 2)]) {
        let (all, mut running, mut resumed) =
            (drain(&mut search(spec)), search(spec), search(spec));
        let (mut shown, mut done, mut saved) = (0, false, vec![0; saved_len(31)]);
        while !done {
            match running.step(&mut 1) {
                Step::Item(_) => shown += 1,
                step => done = step == Step::Done,
            }
            assert!(running.progress() <= 1_000_000);
            let len = running.save(&mut saved).unwrap();
            resumed.restore(&saved[..len]).unwrap();
            // The very same step comes next, which checkpoints of parallel runs rely on.
            assert_eq!(resumed.clone().count(50), running.clone().count(50));
            assert_eq!(drain(&mut resumed), all[shown..], "{spec:?}");

            let forged =
                resealed(&saved[..len], |body| body[random.usize(18..len - 4)] = random.u8(..32));
            if resumed.restore(&forged).is_ok() {
                assert!(drain(&mut resumed).iter().all(|cover| all.contains(cover)), "{spec:?}");
            }
        }
    }
}

#[test]
fn invalid_cover_specs_name_their_cause() {
    let specs = [
        (CoverSpec::new(0, 1), Error::Modulus),
        (CoverSpec::new(257, 20), Error::Modulus),
        (CoverSpec::new(7, 0), Error::CoverSize),
        (CoverSpec::new(7, 8), Error::CoverSize),
        (CoverSpec::new(7, 1).containing(&[1, 2]), Error::CoverSize),
        (CoverSpec::new(7, 3).containing(&[8]), Error::Residue),
        (CoverSpec::new(7, 3).containing(&[0, 7]), Error::Residue),
        (CoverSpec::new(7, 3).shard(2, 2), Error::Shard),
    ];
    for (spec, error) in specs {
        assert_eq!(spec.cells_len(), Err(error));
    }
    assert_eq!(CoverSpec::new(7, 3).search_in([0; 9]).err(), Some(Error::Storage));
    let mut saved = [0; 99];
    let len = search(CoverSpec::new(7, 3)).save(&mut saved).unwrap();
    assert_eq!(search(CoverSpec::new(7, 4)).restore(&saved[..len]), Err(Error::OtherSpec));
    assert_eq!(Case::new(Necklaces, 7, 2).plain().restore(&saved[..len]), Err(Error::OtherSpec));
}

//! What the tuned path is compared on: stretches of the plain machine's lists, at every width.

use std::io::Write;

use fastrand::Rng;
use necklace::Object::*;
use necklace::{Generator, Order, Simd, Storage, TableSlot};

use crate::support::Case;

/// The widths that this CPU has. The test runner would hide `eprintln!`.
pub fn widths() -> Vec<Simd> {
    #[cfg(target_arch = "x86_64")]
    let (avx2, avx512) =
        (is_x86_feature_detected!("avx2"), is_x86_feature_detected!("avx512vbmi2"));
    #[cfg(not(target_arch = "x86_64"))]
    let (avx2, avx512) = (false, false);
    let neon = cfg!(all(target_arch = "aarch64", target_endian = "little"));
    let all =
        [(Simd::Portable, true), (Simd::Neon, neon), (Simd::Avx2, avx2), (Simd::Avx512, avx512)];
    let test = std::thread::current().name().unwrap_or("a test").to_owned();
    for (width, _) in all.iter().filter(|entry| !entry.1) {
        let line = format!("skipped: {test} at {width:?}, which this CPU lacks\n");
        std::io::stderr().write_all(line.as_bytes()).unwrap();
    }
    all.into_iter().filter_map(|(width, is_here)| is_here.then_some(width)).collect()
}

/// A stretch of a list, with periods.
pub struct Stretch {
    pub case: Case,
    pub words: Vec<(Vec<u8>, usize)>,
    pub is_last: bool,
}

impl Stretch {
    /// The words from `start` on, or from the first.
    pub fn new(case: &Case, start: Option<&[u8]>, most: usize) -> Self {
        let mut plain = case.plain();
        start.inspect(|start| plain.seek(start).unwrap());
        let step = || loop {
            match plain.step(u32::MAX) {
                necklace::Step::Item(word) => return Some((word.to_vec(), word.period())),
                necklace::Step::Pending => {}
                necklace::Step::Done => return None,
            }
        };
        let words: Vec<_> = std::iter::from_fn(step).take(most).collect();
        Self { case: case.clone(), is_last: words.len() < most, words }
    }

    pub fn enter<S: Storage, T: TableSlot>(
        &self,
        mut words: Generator<S, T>,
        width: Simd,
    ) -> Generator<S, T> {
        words.limit_simd(width);
        words.seek(&self.words[0].0).unwrap();
        words
    }
}

/// The start of lists of every kind, and a later part of some.
pub fn stretches(most: usize) -> Vec<Stretch> {
    let mut cases = vec![];
    let free = [(16, 2), (31, 2), (48, 2), (64, 2), (70, 2), (16, 4), (33, 3), (21, 7), (16, 16)];
    cases.extend(free.map(|(n, k)| Case::new(Necklaces, n, k)));
    cases.extend(
        [
            (12, 20),
            (5, 40),
            (9, 100),
            (2, 256),
            (1, 9),
            (16, 8),
            (9, 5),
            (6, 12),
            (10, 62),
            (100, 60),
        ]
        .map(|(n, k)| Case::new(Necklaces, n, k)),
    );
    let densities =
        [(18, 2, 9), (36, 2, 18), (64, 2, 4), (96, 2, 4), (130, 2, 127), (70, 3, 3), (255, 2, 3)];
    cases.extend(densities.map(|(n, k, d)| Case::density(Necklaces, n, k, d)));
    cases.extend(
        [(256, 2, 4), (700, 3, 3), (1500, 2, 3), (9, 2, 0)]
            .map(|(n, k, d)| Case::density(Necklaces, n, k, d)),
    );
    cases.extend([
        // These come in runs of slides, with periodic words between.
        Case::density(Necklaces, 14, 9, 2),
        Case::density(Necklaces, 12, 8, 3),
        Case::density(Lyndon, 16, 20, 4),
        Case::density(Necklaces, 90, 256, 3),
        Case::density(Necklaces, 100, 2, 96),
        Case::density(Lyndon, 200, 2, 190),
        Case::new(Prenecklaces, 15, 2),
        Case::density(Prenecklaces, 300, 2, 3),
        Case::density(Prenecklaces, 80, 3, 3).order(Order::Revlex),
        Case::density(Bracelets, 24, 2, 8).order(Order::Revlex),
        Case::content(Lyndon, &[64, 2, 2]),
        Case::content(Permutations, &[6, 4, 2]),
        Case::content(Permutations, &[6, 12]),
        Case::content(Permutations, &[70, 4]),
        Case::content(Permutations, &[70, 2, 1]).order(Order::Revlex),
        Case::content(Permutations, &[4, 4, 2]).order(Order::Cool),
        Case::content(Necklaces, &[10, 10]).order(Order::Cool),
        Case::avoid(Necklaces, 30, 2, &[1, 1]),
        Case::new(Unlabeled, 18, 2),
        Case::new(Chords, 6, 2),
        Case { up_to: true, ..Case::new(Lyndon, 7, 3) },
        Case { up_to: true, ..Case::new(Lyndon, 300, 2) },
        Case { up_to: true, ..Case::new(Lyndon, 7, 3).order(Order::Shortlex) },
    ]);
    let (mut random, mut all) = (Rng::with_seed(3), vec![]);
    for case in cases {
        let most = most.min(150_000 / case.n);
        let first = Stretch::new(&case, None, most);
        if !first.is_last && case.order != Order::Cool && case.object != Chords {
            let mut target = first.words[most - 1].0.clone();
            random.shuffle(&mut target);
            target = crate::oracle::rotations(&target).into_iter().min().unwrap();
            all.push(Stretch::new(&case, Some(&target), most));
        }
        all.push(first);
    }
    all.retain(|stretch| !stretch.words.is_empty());
    all
}

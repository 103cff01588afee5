//! Counts, ranks and samples under combined constraints, against brute force.

use std::collections::HashMap;

use fastrand::Rng;
use necklace::Object::{self, *};
use necklace::{Error, Order, Spec, Task};

use crate::oracle;
use crate::support::{drain, plain};

type Words = Vec<Vec<u8>>;

const CYCLIC: [Object; 4] = [Necklaces, Lyndon, Bracelets, LyndonBracelets];

#[derive(Clone, Debug)]
enum Quota {
    Free,
    Density(usize),
    Content(Vec<u16>),
}

#[derive(Clone, Debug)]
struct List {
    object: Object,
    n: usize,
    k: usize,
    quota: Quota,
    avoided: Words,
    order: Order,
    up_to: bool,
}

impl List {
    fn new(object: Object, n: usize, k: usize) -> Self {
        Self { object, n, k, quota: Quota::Free, avoided: vec![], order: Order::Lex, up_to: false }
    }

    fn density(self, density: usize) -> Self {
        Self { quota: Quota::Density(density), ..self }
    }

    fn content(object: Object, content: &[u16]) -> Self {
        let list = Self::new(object, content.iter().sum::<u16>().into(), content.len());
        Self { quota: Quota::Content(content.to_vec()), ..list }
    }

    fn avoiding(self, words: &[&[u8]]) -> Self {
        Self { avoided: words.iter().map(|word| word.to_vec()).collect(), ..self }
    }

    /// A list with at most about `strings` strings behind it.
    fn random(random: &mut Rng, strings: usize) -> Self {
        let k = [1, 2, 2, 2, 2, 3, 3, 4, 6][random.usize(..9)];
        let longest = strings.ilog(k.max(2)) as usize;
        let n = random.usize(1..=longest).max(random.usize(1..=longest));
        let mut list = Self::new(CYCLIC[random.usize(..4)], n, k);
        let mut word = |len| (0..len).map(|_| random.u8(..k as u8)).collect::<Vec<_>>();
        let (member, roots) = (word(n), [word(1), word(2), word(3), word(4), word(n)]);
        let count = |symbol| member.iter().filter(|&&s| usize::from(s) == symbol).count();
        list.quota = match random.u8(..3) {
            0 => Quota::Free,
            1 => Quota::Density(if k == 1 { random.usize(..2) } else { n - count(0) }),
            _ => Quota::Content((0..k).map(|symbol| count(symbol) as u16).collect()),
        };
        // Repeats of a few roots overlap themselves and each other, and may outrun the word.
        for _ in 0..random.usize(..4) {
            let len =
                if random.u8(..5) == 0 { random.usize(1..=2 * n) } else { random.usize(2..6) };
            list.avoided.push(roots[random.usize(..5)].iter().copied().cycle().take(len).collect());
        }
        Self { order: [Order::Lex, Order::Revlex][random.usize(..2)], ..list }
    }

    fn with<R>(&self, call: impl FnOnce(Spec) -> R) -> R {
        let avoided: Vec<&[u8]> = self.avoided.iter().map(Vec::as_slice).collect();
        let spec = Spec::new(self.object, self.n, self.k).order(self.order).avoid_all(&avoided);
        let spec = if self.up_to { spec.up_to() } else { spec };
        call(match &self.quota {
            Quota::Free => spec,
            Quota::Density(density) => spec.density(*density),
            Quota::Content(content) => spec.content(content),
        })
    }

    /// Makes a call in just the scratch that it asks for, holding rubbish.
    fn run<R>(
        &self,
        task: Task,
        call: impl FnOnce(Spec, &mut [u128], &mut [u16]) -> Result<R, Error>,
    ) -> Result<R, Error> {
        self.with(|spec| {
            let effort = spec.effort(task)?;
            call(spec, &mut vec![u128::MAX; effort.numbers], &mut vec![1; effort.cells])
        })
    }

    fn count(&self) -> Result<u128, Error> {
        self.run(Task::Count, |spec, numbers, cells| spec.count_in(numbers, cells))
    }

    fn rank(&self, word: &[u8]) -> Result<u128, Error> {
        self.run(Task::Rank, |spec, numbers, cells| spec.rank_in(word, numbers, cells))
    }

    fn unrank(&self, index: u128) -> Result<Vec<u8>, Error> {
        let mut word = vec![9; self.n];
        let len = self.run(Task::Unrank, |spec, n, c| spec.unrank_in(&index, &mut word, n, c))?;
        Ok(word[..len].to_vec())
    }

    fn sample(&self, random: &mut Rng) -> Result<Vec<u8>, Error> {
        let (mut word, source) = (vec![9; self.n], || random.u32(..));
        let len = self.run(Task::Sample, |spec, n, c| spec.sample_in(&mut word, source, n, c))?;
        Ok(word[..len].to_vec())
    }

    fn has(&self, word: &[u8]) -> bool {
        let count = |symbol| word.iter().filter(|&&s| usize::from(s) == symbol).count();
        let meets = match &self.quota {
            Quota::Free => true,
            Quota::Density(density) => word.len() - count(0) == *density,
            Quota::Content(content) => (0..self.k).all(|s| count(s) == content[s].into()),
        };
        let occurs = |p: &[u8]| word.repeat(p.len() + 1).windows(p.len()).any(|found| found == p);
        let mirrored = matches!(self.object, Bracelets | LyndonBracelets);
        meets
            && oracle::is_object(self.object, word)
            && !self.avoided.iter().any(|p| occurs(p) || mirrored && occurs(&oracle::reversed(p)))
    }

    fn strings(&self) -> Words {
        let shortest = if self.up_to { 1 } else { self.n };
        let mut all: Words = (shortest..=self.n).flat_map(|n| oracle::strings(n, self.k)).collect();
        if self.order != Order::Shortlex {
            all.sort();
        }
        if self.order == Order::Revlex {
            all.reverse();
        }
        all
    }

    /// Ranks every string, and unranks some indices.
    fn check(&self, random: &mut Rng) -> usize {
        let (words, others): (Words, Words) = self.strings().into_iter().partition(|w| self.has(w));
        assert_eq!(self.count(), Ok(words.len() as u128), "{self:?}");
        for (index, word) in (0..).zip(&words) {
            if random.usize(..words.len()) < 12 {
                assert_eq!(self.rank(word), Ok(index), "{word:?} in {self:?}");
                assert_eq!(self.unrank(index).as_ref(), Ok(word), "{index} in {self:?}");
            }
        }
        for word in others.iter().filter(|word| oracle::is_necklace(word)).take(60) {
            assert!(self.rank(word).is_err(), "{word:?} in {self:?}");
        }
        assert_eq!(self.unrank(words.len() as u128), Err(Error::Index), "{self:?}");
        words.len()
    }
}

#[test]
fn random_combinations_agree_with_brute_force() {
    let mut random = Rng::with_seed(14);
    let lens = (0..500).map(|_| List::random(&mut random, 4096).check(&mut random));
    assert!(lens.filter(|&len| len > 3).count() > 170);
}

#[test]
fn longer_lists_agree_with_the_generator() {
    let mut random = Rng::with_seed(19);
    let mut lists: Vec<_> = (0..24).map(|_| List::random(&mut random, 1 << 17)).collect();
    lists.extend([Bracelets, LyndonBracelets, Unlabeled].map(|object| List::new(object, 18, 2)));
    lists.push(List::new(Bracelets, 30, 2).density(5));
    for list in lists {
        let words = list.with(|spec| drain(&mut plain(&spec)));
        assert_eq!(list.count(), Ok(words.len() as u128), "{list:?}");
        // Periodic words and long palindromes gather at the ends.
        let ends = (0..words.len()).take(3).chain((0..words.len()).rev().take(8));
        for index in ends.chain(random.choose_multiple(0..words.len(), 6)) {
            assert_eq!(list.rank(&words[index]), Ok(index as u128), "{list:?}");
            assert_eq!(list.unrank(index as u128).as_ref(), Ok(&words[index]), "{list:?}");
        }
    }
}

#[test]
fn the_other_ranked_objects_agree_with_brute_force() {
    let mut random = Rng::with_seed(15);
    for order in [Order::Lex, Order::Revlex] {
        let mut lists = vec![];
        for n in 1..=12 {
            lists.extend([Unlabeled, UnlabeledLyndon, Prenecklaces].map(|o| List::new(o, n, 2)));
            lists.extend((0..=n).map(|ones| List::new(Prenecklaces, n, 2).density(ones)));
        }
        lists.extend([(3, 1), (6, 3), (3, 9)].map(|(n, k)| List::new(Prenecklaces, n, k)));
        let contents: [&[u16]; 5] = [&[1], &[0, 3], &[4, 5], &[2, 0, 1, 3], &[1; 5]];
        lists.extend(contents.map(|content| List::content(Permutations, content)));
        lists.into_iter().for_each(|list| _ = List { order, ..list }.check(&mut random));
    }
    for (n, k) in [(1, 1), (4, 1), (1, 3), (10, 2), (6, 3)] {
        for order in [Order::Lex, Order::Shortlex] {
            List { up_to: true, order, ..List::new(Lyndon, n, k) }.check(&mut random);
        }
    }
}

#[test]
fn binary_prenecklaces_with_a_density_have_a_formula() {
    for n in 1..=13 {
        let words: Words = oracle::strings(n, 2);
        for ones in 0..=n {
            let list = List::new(Prenecklaces, n, 2).density(ones);
            let count = Ok(words.iter().filter(|word| list.has(word)).count() as u128);
            assert_eq!(list.with(|spec| spec.count()), count, "{list:?}");
            let content = [(n - ones) as u16, ones as u16];
            assert_eq!(Spec::from_content(Prenecklaces, &content).count(), count);
        }
    }
    let by_density = (0..=120).map(|d| Spec::new(Prenecklaces, 120, 2).density(d).count().unwrap());
    assert_eq!(Ok(by_density.sum()), Spec::new(Prenecklaces, 120, 2).count());
}

#[test]
fn known_counts() {
    assert_eq!(List::new(Necklaces, 12, 2).avoiding(&[&[0, 0, 0], &[1, 1, 1]]).count(), Ok(31));
    let unequal =
        List { avoided: (0..6).map(|s| vec![s, s]).collect(), ..List::new(Necklaces, 6, 6) };
    assert_eq!(unequal.count(), Ok(2635));
    // Giving each 1 the 0 that must follow it leaves any necklace or bracelet.
    for object in CYCLIC {
        let spaced = List::new(object, 150, 2).density(42).avoiding(&[&[1, 1]]);
        assert_eq!(spaced.count(), Spec::new(object, 108, 2).density(42).count());
    }
}

#[test]
fn long_words_make_the_round_trip() {
    let mut random = Rng::with_seed(16);
    let lists = [
        List::new(Bracelets, 40, 2),
        List::new(LyndonBracelets, 8, 256),
        List::new(Bracelets, 30, 2).density(12).avoiding(&[&[0, 1, 1, 1], &[0; 5]]),
        List::new(Lyndon, 100, 2).avoiding(&[&[0; 4], &[1; 4]]),
        List::new(Necklaces, 48, 3).density(12).avoiding(&[&[1, 2], &[2, 2]]),
        List::content(Necklaces, &[9, 9, 9]),
        List::content(Permutations, &[20, 1, 0, 15, 9]),
        List::new(UnlabeledLyndon, 36, 2),
        List::new(Prenecklaces, 70, 3),
        List::content(Prenecklaces, &[40, 50]),
    ];
    for list in lists {
        let index = random.u128(..list.count().unwrap() - 1);
        let words = [index, index + 1].map(|index| list.unrank(index).unwrap());
        assert!(words[0] < words[1] && words.iter().all(|word| list.has(word)), "{list:?}");
        assert_eq!(words.map(|word| list.rank(&word)), [Ok(index), Ok(index + 1)], "{list:?}");
    }
}

#[test]
fn samples_pass_a_chi_square_test() {
    let mut random = Rng::with_seed(17);
    let mut lists = vec![
        List::content(Permutations, &[2, 1, 2]),
        List::new(Unlabeled, 6, 2),
        List::new(Prenecklaces, 3, 3),
        List::new(Prenecklaces, 7, 2).density(3),
        List { up_to: true, ..List::new(Lyndon, 5, 2) },
    ];
    for object in CYCLIC {
        lists.extend([(6, 2), (4, 3), (3, 4), (2, 3)].map(|(n, k)| List::new(object, n, k)));
        let densities = [(8, 2, 4), (9, 2, 3), (10, 2, 8), (6, 3, 2), (4, 3, 3), (6, 3, 6)];
        lists.extend(densities.map(|(n, k, d)| List::new(object, n, k).density(d)));
        lists.extend([[2, 2, 2], [4, 1, 1], [1, 2, 2]].map(|c| List::content(object, &c)));
        lists.push(List::new(object, 8, 2).avoiding(&[&[1, 1, 1], &[0; 5]]));
        lists.push(List::new(object, 6, 3).density(4).avoiding(&[&[1, 2]]));
    }
    lists.extend((0..40).map(|_| List::random(&mut random, 130)));
    let (mut statistic, mut freedom) = (0.0, 0.0);
    for list in lists {
        let words = list.strings().into_iter().filter(|word| list.has(word));
        let mut seen: HashMap<_, _> = words.map(|word| (word, 0.0)).collect();
        if seen.is_empty() {
            assert_eq!(list.sample(&mut random), Err(Error::Empty), "{list:?}");
            continue;
        }
        for _ in 0..100 * seen.len() {
            let word = list.sample(&mut random).unwrap();
            *seen.get_mut(&word).unwrap_or_else(|| panic!("{word:?} is not in {list:?}")) += 1.0;
        }
        let own: f64 = seen.values().map(|count: &f64| (count - 100.0).powi(2) / 100.0).sum();
        let degrees = (seen.len() - 1) as f64;
        assert!(own < degrees + 6.0 * (2.0 * degrees).sqrt() + 6.0, "{list:?}: {seen:?}");
        (statistic, freedom) = (statistic + own, freedom + degrees);
    }
    assert!((statistic - freedom).abs() < 4.0 * (2.0 * freedom).sqrt(), "{statistic} of {freedom}");
}

#[test]
fn a_long_sparse_bracelet_takes_few_draws() {
    let (mut random, mut word) = (Rng::with_seed(18), vec![0; 65_520]);
    for density in [2, 3, 4, 65_517] {
        let (spec, mut draws) = (Spec::new(Bracelets, 65_520, 2).density(density), 0);
        let source = || (draws += 1, random.u32(..)).1;
        assert_eq!(spec.sample_in::<u128>(&mut word, source, &mut [], &mut []), Ok(65_520));
        assert!(necklace::word::is_bracelet(&word) && draws < 40 * 65_520, "{draws}");
        assert_eq!(word.iter().filter(|&&symbol| symbol == 1).count(), density);
    }
}

#[test]
fn refusals_name_their_cause() {
    let list = List::new(Bracelets, 6, 2).avoiding(&[&[1, 1, 1]]);
    assert_eq!(list.rank(&[0, 0, 1, 1, 0, 1]), Err(Error::NotLeast));
    assert_eq!(list.rank(&[0, 0, 0, 1, 1, 1]), Err(Error::Avoided));
    assert_eq!(list.rank(&[0, 0, 0, 1, 1, 0]), Err(Error::NotNecklace));
    let short = |spec: Spec, numbers: &mut [u128], cells: &mut [u16]| {
        assert_eq!(spec.count_in(&mut numbers[1..], cells), Err(Error::Storage));
        spec.count_in(numbers, &mut cells[1..])
    };
    assert_eq!(list.run(Task::Count, short), Err(Error::Storage));
    assert_eq!(List { n: 300, ..list }.count(), Err(Error::Overflow));
    assert_eq!(List::content(Necklaces, &[200; 256]).unrank(0), Err(Error::TooLarge));
    let charms = Spec::new(Charms, 9, 2).density(4);
    let errors = [Task::Count, Task::Rank, Task::Sample].map(|task| charms.effort(task).err());
    assert_eq!(errors, [Error::NoFormula, Error::NoRanking, Error::NoSampling].map(Some));
    for unused in [0, usize::MAX] {
        let chords = Spec::new(Chords, 5, unused);
        assert_eq!(chords.effort(Task::Rank), Err(Error::NoRanking));
        assert_eq!(chords.effort(Task::Count).map(|effort| effort.numbers), Ok(0));
    }
    assert_eq!(Spec::new(Lyndon, 0, 0).effort(Task::Rank), Err(Error::Length));
}

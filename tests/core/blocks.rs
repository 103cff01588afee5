//! Blocks against the plain machine, on seeded mixtures of objects, constraints, orders,
//! shards and places in the list.

use fastrand::Rng;
use necklace::Object::{self, *};
use necklace::{Order, Simd, Spec};

use crate::stretches::widths;
use crate::support::{Plain, Tuned, plain};

#[derive(Debug)]
struct Mixture {
    object: Object,
    n: usize,
    k: usize,
    density: Option<usize>,
    content: Option<Vec<u16>>,
    avoided: Vec<Vec<u8>>,
    order: Order,
    shards: u32,
    /// A word that meets the quota.
    word: Vec<u8>,
}

impl Mixture {
    /// A list whose words have about `bits` bits.
    fn new(random: &mut Rng, objects: &[Object], bits: std::ops::Range<usize>) -> Self {
        let object = *random.choice(objects).unwrap();
        let is_unlabeled = matches!(object, Unlabeled | UnlabeledLyndon);
        let k = if is_unlabeled { 2 } else { [2, 2, 2, 3, 3, 4, 5, 9, 40][random.usize(..9)] };
        let n = random.usize(bits) / usize::next_power_of_two(k).ilog2() as usize;
        let (common, share) = ([0, 0, k - 1, k / 2][random.usize(..4)], random.u8(..8));
        let symbol = |random: &mut Rng| match random.u8(..10) < share {
            true => common as u8,
            false => random.usize(..k) as u8,
        };
        let word: Vec<_> = (0..n).map(|_| symbol(random)).collect();
        let count = |symbol| word.iter().filter(|&&other| usize::from(other) == symbol).count();
        let quota = match object {
            Permutations => 2,
            _ if is_unlabeled => 0,
            _ => random.u8(..3),
        };
        let can_avoid = matches!(object, Necklaces | Lyndon | Bracelets | LyndonBracelets);
        let patterns = if can_avoid { random.usize(..6).saturating_sub(2) } else { 0 };
        let mut pattern = || {
            let len = random.usize(2..5) + if k == 2 { random.usize(..5) } else { 0 };
            (0..len).map(|_| random.usize(..k) as u8).collect()
        };
        Self {
            object,
            n,
            k,
            density: (quota == 1).then(|| n - count(0)),
            content: (quota == 2).then(|| (0..k).map(|symbol| count(symbol) as u16).collect()),
            avoided: (0..patterns).map(|_| pattern()).collect(),
            order: [Order::Lex, Order::Revlex][random.usize(..2)],
            shards: [1, 1, 1, 3, 50][random.usize(..5)],
            word,
        }
    }

    fn generators(&self, width: Simd) -> (Plain, Tuned) {
        let avoided: Vec<_> = self.avoided.iter().map(Vec::as_slice).collect();
        let mut spec = Spec::new(self.object, self.n, self.k).avoid_all(&avoided);
        spec = self.density.map_or(spec, |density| spec.density(density));
        spec = self.content.as_ref().map_or(spec, |content| spec.content(content));
        spec = spec.order(self.order).shard(self.shards / 2, self.shards);
        let mut tuned = plain(&spec).with_table(Box::default());
        tuned.limit_simd(width);
        (plain(&spec), tuned)
    }

    /// Compares so many words, or as many as the plain machine finds without a long wait.
    /// Returns how many that was.
    fn compare(&self, plain: &mut Plain, tuned: &mut Tuned, limit: usize, rng: &mut Rng) -> usize {
        let (mut expected, mut waits, mut is_done) = (vec![], 0, false);
        while expected.len() < limit * self.n && waits < 50 && !is_done {
            match plain.step(2000) {
                necklace::Step::Item(word) => expected.extend_from_slice(&word),
                necklace::Step::Pending => waits += 1,
                necklace::Step::Done => is_done = true,
            }
        }
        for due in expected.chunks(self.n * [1, 50, 777, 5000][rng.usize(..4)]) {
            let mut bytes = vec![0; due.len()];
            assert_eq!(tuned.fill_bytes(&mut bytes), Ok(due.len() / self.n), "{self:?}");
            let mut pairs = bytes.chunks(self.n).zip(due.chunks(self.n));
            assert_eq!(pairs.find(|(ours, due)| ours != due), None, "{self:?}");
            if rng.usize(..due.len() / self.n + 2000) >= 2000 && rng.bool() {
                let mut state = vec![0; necklace::saved_len(self.n)];
                let len = tuned.save(&mut state).unwrap();
                tuned.restore(&state[..len]).unwrap();
            }
        }
        if is_done {
            assert_eq!(tuned.fill_bytes(&mut vec![0; self.n]), Ok(0), "{self:?}");
        }
        expected.len() / self.n
    }
}

/// Checks the start of each list and a stretch from its middle.
fn check(seed: u64, lists: usize, objects: &[Object], bits: std::ops::Range<usize>) {
    let (mut random, widths, mut words) = (Rng::with_seed(seed), widths(), 0);
    for _ in 0..lists {
        let mut list = Mixture::new(&mut random, objects, bits.clone());
        let (mut plain, mut tuned) = list.generators(*random.choice(&widths).unwrap());
        words += list.compare(&mut plain, &mut tuned, 6000, &mut random);
        let shift = necklace::word::least_rotation(&list.word);
        list.word.rotate_left(shift);
        plain.seek(&list.word).unwrap();
        tuned.seek(&list.word).unwrap();
        words += list.compare(&mut plain, &mut tuned, 12_000, &mut random);
    }
    assert!(words > 2000 * lists, "only {words} words");
}

const NECKLACES: [Object; 5] = [Necklaces, Necklaces, Lyndon, Prenecklaces, Permutations];
const WITH_IMAGES: [Object; 6] =
    [Bracelets, Bracelets, Bracelets, LyndonBracelets, Unlabeled, UnlabeledLyndon];

#[test]
fn short_necklaces_and_permutations() {
    check(1, 150, &NECKLACES, 16..30);
}

#[test]
fn packed_necklaces_and_permutations() {
    check(2, 100, &NECKLACES, 30..66);
}

#[test]
fn long_necklaces_and_permutations() {
    check(3, 40, &NECKLACES, 65..220);
}

#[test]
fn short_bracelets_and_unlabeled_words() {
    check(4, 150, &WITH_IMAGES, 16..30);
}

#[test]
fn packed_bracelets_and_unlabeled_words() {
    check(5, 100, &WITH_IMAGES, 30..66);
}

#[test]
fn long_bracelets_and_unlabeled_words() {
    check(6, 40, &WITH_IMAGES, 65..330);
}

#[test]
fn charms() {
    check(7, 40, &[Charms], 16..34);
    check(8, 8, &[Charms], 34..66);
}

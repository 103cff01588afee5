//! The least rotations of packed words, against the functions of slices.

use fastrand::Rng;
use necklace::word::{self, Packing};
use necklace::{Error, Simd};

fn pack(symbols: &[u64], bits: u32) -> u64 {
    symbols.iter().fold(0, |packed, symbol| packed << 1 << (bits - 1) | symbol)
}

fn check(n: usize, bits: u32, words: &[Vec<u64>]) {
    let mut packing = Packing::new(n, bits).unwrap();
    let packed: Vec<_> = words.iter().map(|symbols| pack(symbols, bits)).collect();
    let mut expected = (vec![], vec![]);
    for (symbols, &word) in words.iter().zip(&packed) {
        let shift = word::least_rotation(symbols);
        let least = pack(&[&symbols[shift..], &symbols[..shift]].concat(), bits);
        let found = packing.least_rotation(word).unwrap();
        let wanted = (least, shift, word::period(symbols));
        assert_eq!((found.word, found.shift, found.period), wanted, "{symbols:?}");
        expected.0.push(least);
        expected.1.push(shift as u8);
    }
    for width in [Simd::Portable, Simd::Avx2, Simd::Avx512] {
        packing.limit_simd(width);
        let (mut words, mut shifts, mut alone) =
            (packed.clone(), vec![99; packed.len()], packed.clone());
        packing.least_rotations(&mut words, &mut shifts).unwrap();
        packing.least_rotations(&mut alone, &mut []).unwrap();
        assert_eq!(alone, words);
        assert_eq!((words, shifts), expected, "{n} symbols of {bits} bits, {width:?}");
    }
}

#[test]
fn every_short_word_has_its_least_rotation() {
    for (n, bits) in (1..=3).flat_map(|bits| (1..=12 / bits).map(move |n| (n, bits))) {
        let symbols =
            |word: u64| (0..n).map(|at| word >> (at * bits) & ((1 << bits) - 1)).collect();
        check(n as usize, bits, &(0..1 << (n * bits)).map(symbols).collect::<Vec<_>>());
    }
}

#[test]
fn so_do_periodic_lopsided_and_random_words_of_every_shape() {
    let mut random = Rng::with_seed(28);
    for (n, bits) in (1..=64).flat_map(|bits| (1..=64 / bits as usize).map(move |n| (n, bits))) {
        let top = u64::MAX >> (64 - bits);
        let mut word = |_| {
            let (usual, rarity) = ([0, top][random.usize(..2)], 1 << random.u32(..5));
            let mut symbol = |_| if random.u32(..rarity) == 0 { random.u64(..=top) } else { usual };
            let mut symbols: Vec<_> = (0..n).map(&mut symbol).collect();
            let period = random.usize(1..=n);
            (period..n).for_each(|at| symbols[at] = symbols[at - period]);
            symbols
        };
        check(n, bits, &(0..103).map(&mut word).collect::<Vec<_>>());
    }
}

#[test]
fn bad_shapes_and_words_are_refused_and_change_nothing() {
    assert_eq!(Packing::new(0, 1).err(), Some(Error::Length));
    assert_eq!(Packing::new(1, 0).err(), Some(Error::SymbolBits));
    for (n, bits) in [(65, 1), (22, 3), (usize::MAX, 2), (2, 1 << 31)] {
        assert_eq!(Packing::new(n, bits).err(), Some(Error::TooWide));
    }
    let (packing, mut words) = (Packing::new(3, 1).unwrap(), [0b100, 0b1000]);
    assert_eq!(packing.least_rotation(words[1]), Err(Error::WordLength));
    assert_eq!(packing.least_rotations(&mut words, &mut []), Err(Error::WordLength));
    assert_eq!(packing.least_rotations(&mut words, &mut [0]), Err(Error::Buffer));
    assert_eq!(words, [0b100, 0b1000]);
}

//! Restores states whose spec and checksum are right and whose place is anything.
#![no_main]

use necklace::cover::{CoverSpec, missing_differences};
use necklace::{Object, Order, Spec, Step};

/// `fresh` with its last `drop` bytes of place swapped for `place`.
fn forge(fresh: &[u8], drop: usize, place: &[u8]) -> Vec<u8> {
    let mut forged = [&fresh[..fresh.len() - 4 - drop], place].concat();
    forged.extend(crc32fast::hash(&forged).to_le_bytes());
    forged
}

libfuzzer_sys::fuzz_target!(|input: ([u8; 6], &[u8])| {
    use Object::*;
    let ([object, n, k, constraint, size, order], place) = (input.0.map(usize::from), input.1);
    let mut saved = [0; 2000];

    let cover_spec = CoverSpec::new(n + 1, size % 24).containing(&[3, 7][..constraint % 3]);
    if let (0, Ok(len)) = (object % 4, cover_spec.cells_len()) {
        let mut search = cover_spec.search_in(vec![0; len]).unwrap();
        let len = search.save(&mut saved).unwrap();
        assert!(search.restore(place).is_err() || place.starts_with(b"NECK"));
        let _ = search.restore(&forge(&saved[..len], 3, place));
        let mut budget = 300;
        while let Step::Item(cover) = search.step(&mut budget) {
            assert_eq!(missing_differences(n + 1, cover).unwrap().count(), 0);
        }
        assert!(search.progress() <= 1_000_000);
        let len = search.save(&mut saved).unwrap();
        return search.restore(&saved[..len]).unwrap();
    }

    let objects =
        [Necklaces, Lyndon, Prenecklaces, Bracelets, Permutations, Unlabeled, Charms, Chords];
    let (object, content) =
        (objects[object / 4 % 8], [n as u16 % 7, size as u16 % 7, k as u16 % 7]);
    let free = Spec::new(object, n % 24, k % 5);
    let specs = [
        free,
        free.density(size % 24),
        Spec::from_content(object, &content),
        free.avoid(&[0, 1, 0]),
        free.up_to(),
    ];
    let spec = specs[constraint % 5]
        .order([Order::Lex, Order::Revlex, Order::Cool][order % 3])
        .shard(0, 1 + order as u32 / 128);
    let Ok(mut words) = spec.generator::<48>() else { return };
    let len = words.save(&mut saved).unwrap();
    let _ = words.restore(&forge(&saved[..len], 1, place));
    let mut checker = words.clone();
    for _ in 0..20 {
        if let Step::Item(word) = words.step(100) {
            checker.seek(&word).unwrap();
            assert!(matches!(checker.step(10_000), Step::Item(found) if *found == *word));
        }
    }
});

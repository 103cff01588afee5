//! What users have stored must keep its meaning. Never change these fixtures or numbers.

use necklace::Object::*;
use necklace::cover::CoverSpec;
use necklace::{Order, Spec};

use crate::support::{digits, drain, plain};

#[test]
fn states_of_version_1_resume() {
    let reversed_shard =
        Spec::from_content(Bracelets, &[5, 0, 4, 4]).order(Order::Revlex).shard(2, 3);
    let states: [(&[u8], _, _); 4] = [
        (
            include_bytes!("../fixtures/v1/density.state"),
            Spec::new(Necklaces, 36, 2).density(18),
            "000010010100100111100110111100011101",
        ),
        (include_bytes!("../fixtures/v1/shard.state"), reversed_shard, "0202230303203"),
        (
            include_bytes!("../fixtures/v1/cool.state"),
            Spec::from_content(Necklaces, &[4, 3, 3]).order(Order::Cool),
            "0012002112",
        ),
        (
            include_bytes!("../fixtures/v1/avoid.state"),
            Spec::new(Lyndon, 12, 3).avoid(&[0, 1, 0]),
            "000000011211",
        ),
    ];
    for (saved, spec, next) in states {
        let mut generator = plain(&spec);
        generator.restore(saved).unwrap();
        assert_eq!(*generator.next_word().unwrap(), digits(next)[0]);
    }

    let (spec, saved) =
        (CoverSpec::new(79, 10).shard(1, 8), include_bytes!("../fixtures/v1/covers.state"));
    let (mut search, mut again) =
        (spec.search_in(vec![0; spec.cells_len().unwrap()]).unwrap(), [0; 99]);
    search.restore(saved).unwrap();
    let len = search.save(&mut again).unwrap();
    assert_eq!(again[..len], saved[..]);
}

#[test]
fn shards_hold_what_they_held_in_version_1() {
    let specs = [
        (Spec::new(Necklaces, 26, 2).density(13), 116_386),
        (Spec::new(Prenecklaces, 11, 3).density(6), 1727),
        (Spec::from_content(Bracelets, &[5, 4, 4]), 1170),
        (Spec::from_content(Necklaces, &[5, 4, 4]).order(Order::Cool), 2479),
        (Spec::new(Lyndon, 18, 2).avoid(&[0, 0, 0]), 933),
        (Spec::new(Charms, 19, 2), 510),
        (Spec::new(Chords, 7, 2), 3325),
    ];
    for (spec, len) in specs {
        assert_eq!(drain(&mut plain(&spec.shard(1, 3))).len(), len, "{spec:?}");
    }
    let spec = CoverSpec::new(56, 9).shard(1, 3);
    assert_eq!(
        spec.search_in(vec![0; spec.cells_len().unwrap()]).unwrap().count(u32::MAX),
        (2660, true)
    );
}

#[test]
fn every_family_carries_on_as_it_did_in_version_1() {
    let objects = [
        Necklaces,
        Lyndon,
        Prenecklaces,
        Bracelets,
        LyndonBracelets,
        Permutations,
        Unlabeled,
        UnlabeledLyndon,
        Charms,
        Chords,
    ];
    let lines = include_str!("../fixtures/v1/places.txt").lines();
    let lines: Vec<_> = lines.filter(|line| !line.starts_with('#')).collect();
    assert_eq!(lines.len(), 400);
    for line in lines {
        let fields: Vec<_> = line.split(' ').collect();
        let number = |index: usize| fields[index].parse::<usize>().unwrap();
        let counts: Vec<u16> = fields[6].split(',').map(|count| count.parse().unwrap()).collect();
        let pattern: Vec<u8> = counts.iter().map(|&symbol| symbol as u8).collect();
        let spec = Spec::new(objects[number(0)], number(3), number(4))
            .order([Order::Lex, Order::Revlex, Order::Cool][number(1)])
            .shard(number(7) as u32, number(8) as u32);
        let spec = match fields[5] {
            "density" => spec.density(number(6)),
            "content" => spec.content(&counts),
            "avoid" => spec.avoid(&pattern),
            _ if number(2) == 1 => spec.up_to(),
            _ => spec,
        };
        let byte = |at| u8::from_str_radix(&fields[9][at..at + 2], 16).unwrap();
        let saved: Vec<_> = (0..fields[9].len()).step_by(2).map(byte).collect();

        let mut generator = plain(&spec);
        generator.restore(&saved).unwrap();
        let (mut hasher, mut count) = (crc32fast::Hasher::new(), 0);
        while let Some(word) = generator.next_word().filter(|_| count < 300) {
            hasher.update(&word);
            hasher.update(&[word.period() as u8]);
            count += 1;
        }
        assert_eq!(
            (count, &*format!("{:08x}", hasher.finalize())),
            (number(10), fields[11]),
            "{line}"
        );
    }
}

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

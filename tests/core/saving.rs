//! Saved states.

use fastrand::Rng;
use necklace::Object::*;
use necklace::{Error, Generator, Step, Storage, TableSlot, saved_len};

use crate::support::{Case, drain, plain, small_cases};
use crate::tuned::long_cases;

fn save<S: Storage, T: TableSlot>(generator: &mut Generator<S, T>, n: usize) -> Vec<u8> {
    let mut saved = vec![0; saved_len(n)];
    let len = generator.save(&mut saved).unwrap();
    saved[..len].to_vec()
}

#[test]
fn a_state_saved_after_any_step_resumes_there() {
    for (index, case) in small_cases(130).into_iter().enumerate() {
        let spec = case.spec().shard(0, 1 + index as u32 % 2);
        let words = drain(&mut plain(&spec));
        let (mut generator, mut shown, mut done) = (plain(&spec), 0, false);
        // Restoring must not depend on where the generator was.
        let mut resumed = plain(&spec);
        while !done {
            match generator.step(1) {
                Step::Item(_) => shown += 1,
                step => done = matches!(step, Step::Done),
            }
            resumed.restore(&save(&mut generator, spec.word_len())).unwrap();
            assert_eq!(drain(&mut resumed), words[shown..], "{spec:?}");
        }
    }
}

#[test]
fn a_state_saved_while_pruning_resumes_there() {
    let keep = |prefix: &[u8]| !prefix.ends_with(&[1, 0, 1]);
    for case in small_cases(130) {
        let rest = |generator: &mut crate::support::Plain| {
            std::iter::from_fn(|| generator.next_word_pruned(keep).map(|word| word.to_vec()))
                .collect::<Vec<_>>()
        };
        let mut generator = case.plain();
        while !matches!(generator.step_pruned(3, keep), Step::Done) {
            let mut resumed = case.plain();
            resumed.restore(&save(&mut generator, 10)).unwrap();
            assert_eq!(rest(&mut resumed), rest(&mut generator.clone()), "{case:?}");
        }
    }
}

#[test]
fn the_bytes_do_not_depend_on_the_path() {
    let mut random = Rng::with_seed(4);
    for case in long_cases() {
        let (mut plain, mut tuned) = (case.plain(), case.tuned());
        for _ in 0..5 {
            let mut buffer = vec![0; random.usize(1..600)];
            assert_eq!(plain.fill_packed(&mut buffer), tuned.fill_packed(&mut buffer));
            let saved = save(&mut tuned, case.n);
            assert_eq!(save(&mut plain, case.n), saved, "{case:?}");
            tuned.fill_packed(&mut buffer).unwrap();
            tuned.restore(&saved).unwrap();
        }
    }
}

#[test]
fn a_bad_state_is_refused_and_changes_nothing() {
    let case = Case::content(Bracelets, &[3, 2, 2]);
    let mut generator = case.plain();
    generator.next_word();
    let saved = save(&mut generator, 7);
    generator.next_word();
    let rest = drain(&mut generator.clone());

    for bit in 0..saved.len() * 8 {
        let mut damaged = saved.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(generator.restore(&damaged), Err(Error::Damaged));
        assert_eq!(generator.restore(&saved[..bit / 8]), Err(Error::Damaged));
    }
    assert_eq!(generator.restore(&resealed(&saved, |body| body[4] = 2)), Err(Error::Version));
    assert_eq!(generator.save(&mut vec![0; saved.len() - 1]), Err(Error::Buffer));
    assert_eq!(drain(&mut generator), rest);

    let others = [Case::content(Necklaces, &[3, 2, 2]), Case::content(Bracelets, &[2, 3, 2])];
    for spec in others.iter().map(Case::spec).chain([case.spec().shard(0, 2)]) {
        assert_eq!(plain(&spec).restore(&saved), Err(Error::OtherSpec));
    }
}

/// Edits a saved state and gives it a valid checksum, from an independent CRC-32.
pub fn resealed(saved: &[u8], edit: impl FnOnce(&mut Vec<u8>)) -> Vec<u8> {
    let mut body = saved[..saved.len() - 4].to_vec();
    edit(&mut body);
    body.extend(crc32fast::hash(&body).to_le_bytes());
    body
}

#[test]
fn a_forged_state_can_only_land_inside_the_list() {
    let mut random = Rng::with_seed(5);
    for case in small_cases(300) {
        let words = drain(&mut case.plain());
        let fresh = save(&mut case.plain(), 10);
        for _ in 0..8 {
            let forged = resealed(&fresh, |body| {
                *body.last_mut().unwrap() = random.u8(..5);
                body.extend((0..random.usize(..=case.n + 1)).map(|_| random.u8(..=case.k as u8)));
            });
            let mut generator = case.plain();
            let refused = generator.restore(&forged).is_err();
            let rest = drain(&mut generator);
            assert!(if refused { rest == words } else { words.ends_with(&rest) }, "{case:?}");
        }
    }
}

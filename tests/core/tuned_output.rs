//! Every way of taking words, at every width, against the plain machine a word at a time.

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use fastrand::Rng;
use necklace::Object::*;
use necklace::{Error, Generator, Order, Simd, Storage, TableSlot, Text};

use crate::stretches::{Stretch, stretches, widths};
use crate::support::Case;

#[test]
fn bytes_periods_and_single_words_mix() {
    let (widths, mut random) = (widths(), Rng::with_seed(5));
    for stretch in stretches(6000).iter().filter(|stretch| !stretch.case.up_to) {
        let (case, n) = (&stretch.case, stretch.words[0].0.len());
        for &width in &widths {
            let (mut words, mut at) = (stretch.enter(case.tuned(), width), 0);
            while at < stretch.words.len() {
                let size = [1, 3, 70, 900][random.usize(..4)].min(stretch.words.len() - at);
                let expected = &stretch.words[at..at + size];
                let check = |word: &necklace::Word, index: usize| {
                    let (symbols, period) = &stretch.words[index];
                    let old =
                        index.checked_sub(1).map_or(&[][..], |before| &stretch.words[before].0);
                    let changed = old.iter().zip(symbols).take_while(|(a, b)| a == b).count();
                    assert_eq!(
                        (word.symbols(), word.period(), word.changed()),
                        (&symbols[..], *period, changed),
                        "{case:?}"
                    );
                    if case.order == Order::Cool && index > 0 {
                        let (mut shifted, shift) = (old.to_vec(), word.shift().unwrap());
                        shifted[shift.to..=shift.from].rotate_right(1);
                        assert_eq!(shifted, *symbols, "{case:?}");
                    }
                    assert!(word.positions().eq((0..n).filter(|&at| symbols[at] != 0)), "{case:?}");
                };
                match random.u8(u8::from(n * case.bits() as usize > 64)..4) {
                    0 => {
                        let (mut packed, mut periods) = (vec![0; size + 1], vec![0; size]);
                        assert_eq!(
                            words.fill_packed_with_periods(&mut packed, &mut periods),
                            Ok(size)
                        );
                        let ours = packed.into_iter().zip(periods.into_iter().map(usize::from));
                        assert!(
                            ours.eq(expected
                                .iter()
                                .map(|(word, period)| (case.pack(word), *period))),
                            "{case:?}"
                        );
                    }
                    1 => {
                        let mut bytes = vec![0xa5; size * n];
                        assert_eq!(words.fill_bytes(&mut bytes), Ok(size));
                        assert!(
                            bytes.chunks(n).eq(expected.iter().map(|entry| &entry.0)),
                            "{case:?} at {width:?}"
                        );
                    }
                    2 => {
                        (at..at + size).for_each(|index| check(&words.next_word().unwrap(), index))
                    }
                    _ => {
                        let mut index = at;
                        let flow = words.visit(|word| {
                            check(&word, index);
                            index += 1;
                            if index < at + size {
                                ControlFlow::Continue(())
                            } else {
                                ControlFlow::Break(())
                            }
                        });
                        assert!(flow.is_break());
                    }
                }
                at += size;
            }
            assert!(!stretch.is_last || words.next_word().is_none(), "{case:?}");
        }
    }
}

#[test]
fn a_visitor_that_unwinds_has_had_its_word() {
    fn check<S: Storage, T: TableSlot>(stretch: &Stretch, words: Generator<S, T>) {
        let mut words = stretch.enter(words, Simd::Portable);
        for expected in stretch.words.chunks(37) {
            let mut seen = vec![];
            let visit = |word: necklace::Word| {
                seen.push((word.to_vec(), word.period()));
                if seen.len() == expected.len() {
                    resume_unwind(Box::new(()));
                }
                ControlFlow::<()>::Continue(())
            };
            assert!(catch_unwind(AssertUnwindSafe(|| words.visit(visit))).is_err());
            assert!(seen == expected, "{:?}", stretch.case);
        }
    }
    for stretch in stretches(600) {
        check(&stretch, stretch.case.plain());
        check(&stretch, stretch.case.tuned());
    }
}

#[test]
fn a_seek_recovers_from_a_prune_test_that_unwinds() {
    for stretch in stretches(100).iter().filter(|stretch| !stretch.is_last) {
        let (mut words, mut calls) = (stretch.enter(stretch.case.plain(), Simd::Portable), 0);
        let keep = |_: &[u8]| {
            calls += 1;
            calls < stretch.words.len() || resume_unwind(Box::new(()))
        };
        let visit = || words.visit_pruned(keep, |_| ControlFlow::<()>::Continue(()));
        assert!(catch_unwind(AssertUnwindSafe(visit)).is_err());
        words.seek(&stretch.words[0].0).unwrap();
        for (word, _) in &stretch.words {
            assert_eq!(words.next_word().unwrap().symbols(), word, "{:?}", stretch.case);
        }
    }
}

#[test]
fn cool_lex_mixes_with_shards_seeks_and_saves() {
    let (widths, mut random) = (widths(), Rng::with_seed(6));
    let necklaces: [&[u16]; 6] =
        [&[9, 10], &[6, 12], &[4, 4, 4], &[60, 4], &[2, 0, 3, 2, 4], &[1; 8]];
    let permutations: [&[u16]; 4] = [&[8, 9], &[3, 6, 3], &[3, 58], &[1; 8]];
    let cases = necklaces.map(|content| Case::content(Necklaces, content)).into_iter();
    for case in cases.chain(permutations.map(|content| Case::content(Permutations, content))) {
        let case = case.order(Order::Cool);
        for (index, count) in [(0, 1), (1, 2), (4, 7)] {
            let plain = || crate::support::plain(&case.spec().shard(index, count));
            let expected = crate::support::drain(&mut plain());
            let (mut words, mut at) = (plain().with_table(Box::<necklace::Table>::default()), 0);
            while at < expected.len() {
                let mut packed = vec![0; [1, 9, 3000][random.usize(..3)]];
                let wanted = expected[at..].iter().take(packed.len()).map(|word| case.pack(word));
                let filled = words.fill_packed(&mut packed).unwrap();
                assert!(packed[..filled].iter().copied().eq(wanted), "{case:?} {index}/{count}");
                at += filled;
                let mut saved = [0; necklace::saved_len(64)];
                match random.u8(..6) {
                    0 => words.limit_simd(widths[random.usize(..widths.len())]),
                    1 => {
                        at -= random.usize(1..=at.min(50));
                        words.seek(&expected[at]).unwrap();
                    }
                    2 => {
                        let len = words.save(&mut saved).unwrap();
                        words.fill_packed(&mut packed).unwrap();
                        words.restore(&saved[..len]).unwrap();
                    }
                    _ => {}
                }
            }
            assert!(words.next_word().is_none(), "{case:?}");
        }
    }
}

#[test]
fn iterators_give_the_whole_list() {
    let cases = [
        Case::density(Necklaces, 20, 2, 10),
        Case::density(Lyndon, 64, 2, 3),
        Case::new(Bracelets, 9, 3),
        Case::new(Necklaces, 4, 2),
        Case::density(Lyndon, 4, 2, 0),
    ];
    for case in cases {
        let (spec, words) = (case.spec(), Stretch::new(&case, None, usize::MAX).words);
        let (symbols, packed) = (words.iter().map(|entry| &entry.0[..]), || {
            words.iter().map(|entry| case.pack(&entry.0))
        });
        let inline = spec.generator::<64>().unwrap();
        let owned: Vec<_> = inline.clone().with_table(Box::<necklace::Table>::default()).collect();
        assert!(
            owned.iter().map(|word| &word[..]).eq(symbols.clone()) && inline.eq(owned),
            "{case:?}"
        );

        let roomy = spec.generator::<300>().unwrap().with_table(Box::<necklace::Table>::default());
        let sorted: BTreeSet<_> = roomy.collect();
        assert!(sorted.iter().map(|word| &word[..]).eq(symbols.clone()), "{case:?}");

        let mut iterator = case.tuned().packed().unwrap();
        assert!(iterator.by_ref().take(100).eq(packed().take(100)), "{case:?}");
        let mut folded = vec![];
        iterator.clone().for_each(|word| folded.push(word));
        assert!(
            packed().skip(100).eq(folded) && iterator.by_ref().eq(packed().skip(100)),
            "{case:?}"
        );
        assert_eq!(iterator.next(), None);

        #[cfg(feature = "alloc")]
        {
            let moved = spec.words().unwrap().clone();
            let listed = std::thread::spawn(|| moved.collect::<Vec<_>>()).join().unwrap();
            assert!(listed.iter().eq(symbols) && spec.packed().unwrap().eq(packed()), "{case:?}");
        }
    }
}

#[test]
fn what_cannot_be_written_is_refused() {
    assert_eq!(Case::new(Necklaces, 65, 2).plain().packed().err(), Some(Error::TooWide));
    let up_to = Case { up_to: true, ..Case::new(Lyndon, 4, 2) };
    assert_eq!(up_to.plain().packed().err(), Some(Error::MixedLengths));
    let mut words = Case::new(Necklaces, 4, 2).plain();
    assert_eq!(words.fill_packed_with_periods(&mut [0], &mut []), Err(Error::Buffer));
    let mut refusal = |text: Text| words.fill_text(&mut [0; 99], &text, 1).err();
    assert_eq!(refusal(Text::names(&["one"])), Some(Error::TextAlphabet));
    assert_eq!(refusal(Text::bytes(b"a\xe9").jsonl()), Some(Error::NotAscii));
    assert_eq!(refusal(Text::numbers(0).separator(0xa0).jsonl()), Some(Error::NotAscii));
    assert_eq!(*words.next_word().unwrap(), [0; 4]);
}

//! Every way of taking words, at every width, against the plain machine a word at a time.

use std::collections::BTreeSet;
use std::io::Write;
use std::ops::ControlFlow;

use fastrand::Rng;
use necklace::Object::*;
use necklace::{Error, Filled, Generator, Order, Simd, Storage, TableSlot, Text};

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
struct Stretch {
    case: Case,
    words: Vec<(Vec<u8>, usize)>,
    is_last: bool,
}

impl Stretch {
    /// The words from `start` on, or from the first.
    fn new(case: &Case, start: Option<&[u8]>, most: usize) -> Self {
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

    fn enter<S: Storage, T: TableSlot>(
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
fn stretches(most: usize) -> Vec<Stretch> {
    let mut cases = vec![];
    let free = [(16, 2), (31, 2), (48, 2), (64, 2), (70, 2), (16, 4), (33, 3), (21, 7), (16, 16)];
    cases.extend(free.map(|(n, k)| Case::new(Necklaces, n, k)));
    cases.extend(
        [(12, 20), (5, 40), (9, 100), (2, 256), (1, 9), (16, 8), (9, 5), (100, 60)]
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

enum Items<'a> {
    Names(Vec<String>),
    Given(&'a [&'a str]),
    Positions(u64),
    Gaps,
}

/// A format, and the same thing spelled out.
struct Style<'a> {
    text: Text<'a>,
    items: Items<'a>,
    separator: &'a str,
    is_trailing: bool,
    is_json: bool,
}

impl<'a> Style<'a> {
    fn new(text: Text<'a>, items: Items<'a>, separator: &'a str) -> Self {
        let text = separator.bytes().fold(text, Text::separator);
        Self { text, items, separator, is_trailing: false, is_json: false }
    }

    fn trailing(self) -> Self {
        Self { text: self.text.trailing(), is_trailing: true, ..self }
    }

    fn jsonl(self) -> Self {
        Self { text: self.text.jsonl(), is_json: true, ..self }
    }

    fn write(&self, word: &[u8], period: usize, out: &mut String) {
        let mut line = String::new();
        let mut add = |item: &str| line.extend([item, self.separator]);
        let ones = (0..word.len()).filter(|&at| word[at] != 0);
        match &self.items {
            Items::Names(names) => word.iter().for_each(|&s| add(&names[usize::from(s)])),
            Items::Given(names) => word.iter().for_each(|&s| add(names[usize::from(s)])),
            Items::Positions(first) => ones.for_each(|at| add(&(first + at as u64).to_string())),
            Items::Gaps => {
                let mut before =
                    ones.clone().next_back().unwrap_or(0) as isize - word.len() as isize;
                ones.for_each(|at| {
                    add(&(at as isize - std::mem::replace(&mut before, at as isize)).to_string())
                });
            }
        }
        if !self.is_trailing {
            line.truncate(line.len().saturating_sub(self.separator.len()));
        }
        if self.is_json {
            let escapes = [("\\", r"\\"), ("\"", "\\\""), ("\t", r"\t"), ("\x1b", r"\u001b")];
            let line = escapes.iter().fold(line, |line, (from, to)| line.replace(from, to));
            out.extend([r#"{"word":""#, &line, r#"","period":"#, &period.to_string(), "}\n"]);
        } else {
            out.extend([&line, "\n"]);
        }
    }
}

fn with_styles(test: impl FnOnce(&[Style])) {
    let numbers =
        |first: u32| Items::Names((0..256).map(|s| (u64::from(first) + s).to_string()).collect());
    let numbered = |first, separator| Style::new(Text::numbers(first), numbers(first), separator);
    let letters: Vec<_> = (0..256_u16).map(|s| b'!' + (s * 59 % 90) as u8).collect();
    let lettered = |letters, separator| {
        let names =
            Vec::from(letters).into_iter().map(|byte| char::from(byte).to_string()).collect();
        Style::new(Text::bytes(letters), Items::Names(names), separator)
    };
    let named = |names, separator| Style::new(Text::names(names), Items::Given(names), separator);
    let cycled =
        |names: &[&'static str]| names.iter().copied().cycle().take(256).collect::<Vec<_>>();
    let (acids, odd) = (cycled(&["Ala", "Gly", "Ser"]), cycled(&["\"", "", "é\x1b", "x"]));
    let (long, bases) =
        (cycled(&["a", "pneumonoultramicroscopic"]), cycled(&["A", "C", "G", "T", "N"]));
    let positions = |first: u32, separator| {
        Style::new(Text::positions(first), Items::Positions(first.into()), separator)
    };
    let gaps = |separator| Style::new(Text::gaps(), Items::Gaps, separator);
    test(&[
        numbered(0, ""),
        numbered(1, " "),
        numbered(9, ",").trailing(),
        numbered(u32::MAX, " "),
        numbered(0, "").jsonl(),
        numbered(1, " ").jsonl(),
        numbered(0, "\t").jsonl(),
        lettered(&letters[..], ""),
        named(&bases[..], ""),
        lettered(&letters[..], "-").jsonl(),
        named(&acids[..], " "),
        named(&odd[..], " "),
        named(&odd[..], "").jsonl(),
        named(&long[..], " "),
        positions(1, " "),
        positions(0, ",").trailing(),
        positions(u32::MAX, " ").jsonl(),
        gaps(" "),
        gaps("+").trailing(),
        gaps(" ").jsonl(),
    ]);
}

type Fill<'a> = dyn FnMut(&mut [u8], usize) -> Result<Filled, Error> + 'a;

/// Fills the stretch in buffers of many sizes, which hold rubbish.
fn fill_all(fill: &mut Fill, words: usize, random: &mut Rng) -> Vec<u8> {
    let (mut all, mut left, mut least) = (vec![], words, 1);
    while left > 0 {
        let mut buffer = vec![0xa5; least + random.usize(..[40, 700, 40_000][left % 3])];
        match fill(&mut buffer, left) {
            Ok(Filled { words: count, bytes: len, .. }) => {
                assert!((1..=left).contains(&count));
                all.extend(&buffer[..len]);
                left -= count;
            }
            Err(error) => {
                assert_eq!(error, Error::Buffer);
                least = buffer.len() + 1;
            }
        }
    }
    all
}

#[test]
fn lines_are_as_spelled_out() {
    let (widths, mut random) = (widths(), Rng::with_seed(4));
    with_styles(|styles| {
        for stretch in stretches(600) {
            let case = &stretch.case;
            let count = stretch.words.len().min(60_000 / case.n);
            let mut tuned: Vec<_> =
                widths.iter().map(|&width| (width, stretch.enter(case.tuned(), width))).collect();
            for style in styles {
                let mut expected = String::new();
                stretch.words[..count]
                    .iter()
                    .for_each(|(word, period)| style.write(word, *period, &mut expected));
                let mut check = |fill: &mut Fill, width| {
                    let lines = fill_all(fill, count, &mut random);
                    let lines = String::from_utf8_lossy(&lines);
                    let wrong =
                        lines.lines().zip(expected.lines()).find(|(ours, right)| ours != right);
                    assert!(
                        lines == expected,
                        "{case:?} at {width:?} as {:.90}: {wrong:?}",
                        format!("{:?}", style.text)
                    );
                };
                let mut plain = stretch.enter(case.plain(), Simd::Portable);
                check(&mut |out, most| plain.fill_text(out, &style.text, most), None);
                // One generator takes every style, so that what it remembers of the last must go.
                for (width, words) in &mut tuned {
                    words.seek(&stretch.words[0].0).unwrap();
                    check(&mut |out, most| words.fill_text(out, &style.text, most), Some(*width));
                }
            }
        }
    });
}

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

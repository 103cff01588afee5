//! Every text format, at every width, against the same lines spelled out.

use fastrand::Rng;
use necklace::{Error, Filled, Simd, Text};

use crate::stretches::{stretches, widths};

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
    let (accents, with_nul) = (cycled(&["é", "e", "\t"]), cycled(&["ab", "c\0", "d"]));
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
        named(&accents[..], ""),
        named(&accents[..], "\t").jsonl(),
        named(&accents[..], "\0"),
        named(&with_nul[..], " "),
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

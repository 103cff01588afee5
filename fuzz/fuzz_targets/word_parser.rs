//! Feeds any bytes to the command's readers. What they accept must read back.
#![no_main]
#![allow(dead_code)]

#[path = "../../src/bin/necklace/input/mod.rs"]
mod input;
#[path = "../../src/bin/necklace/report.rs"]
mod report;

use input::free_word::Reading;
use input::number::{Numbers, Shard};
use input::source::{self, Entry};
use input::symbols::Symbols;
use input::window;

libfuzzer_sys::fuzz_target!(|input: (&str, bool, u8, u8, &[u8])| {
    let (text, is_named, k, first, file) = input;
    let given = Some(text.to_owned());
    let symbols = match is_named {
        true => Symbols { names: given, ..Symbols::default() },
        false => Symbols { alphabet: given, ..Symbols::default() },
    };
    let numbers = Symbols { first_symbol: Some(first.into()), ..Symbols::default() };
    let alphabet =
        symbols.alphabet(None).or_else(|_| numbers.alphabet(Some(usize::from(k) + 1))).unwrap();
    let separator = Some(text.to_owned()).filter(|text| !text.is_empty());
    let readings = [Reading::default(), Reading { separator, literal: false }];
    let mut check = |entry: Entry, _: &mut dyn std::io::Write| {
        let line = entry.text;
        let _ = (line.parse::<Numbers>(), line.parse::<Shard>(), alphabet.parse_list(line));
        let _ = window::read(line, usize::from(k) + 1, &alphabet, is_named);
        for word in readings.iter().filter_map(|reading| reading.word(entry).ok()) {
            assert!(!word.spell(word.symbols.iter().copied(), word.gap()).is_empty());
        }
        if let Ok(word @ [_, ..]) = alphabet.parse(line).as_deref() {
            assert_eq!(alphabet.parse(&alphabet.spell(word)).unwrap(), word);
        }
        Ok(())
    };
    let _ = source::each_in(file, "the file", &|_| false, &mut std::io::sink(), &mut check);
});

//! Feeds any bytes to the command's readers. What they accept must read back.
#![no_main]
#![allow(dead_code)]

#[path = "../../src/bin/necklace/input/mod.rs"]
mod input;

use input::alphabet::{Alphabet, Characters};
use input::free_word::FreeWord;
use input::notation::{Numbers, Shard};

libfuzzer_sys::fuzz_target!(|input: (&str, u8, u8, &[u8])| {
    let (characters, k, first, file) = input;
    let alphabet = match characters.parse::<Characters>() {
        Ok(characters) => Alphabet::new(None, None, Some(&characters)),
        Err(_) => Alphabet::new(Some(usize::from(k) + 1), Some(first.into()), None),
    };
    let alphabet = alphabet.unwrap();
    let _ = input::lines::each_line(file, &mut std::io::sink(), |line, _| {
        let _ = (line.parse::<Numbers>(), line.parse::<Shard>());
        if let Ok(word) = FreeWord::parse(line, false) {
            assert!(!word.symbols.is_empty());
        }
        if let Ok(word @ [_, ..]) = alphabet.parse(line).as_deref() {
            assert_eq!(alphabet.parse(&alphabet.spell(word)).unwrap(), word);
        }
        Ok(())
    });
});

//! The library, used as a Rust program would use it. Setting up is part of the time.

use std::ops::ControlFlow;

use necklace::{Error, Simd, Table};

use crate::case::Case;
use crate::contender::Tally;

const LONGEST: usize = 128;

impl Tally {
    /// As `consume_word` in `harness.h`.
    fn consume_word(&mut self, word: &[u8]) {
        self.items += 1;
        self.checksum += u64::from(word[word.len() / 2]) + 4 * u64::from(word[word.len() - 2]);
    }
}

pub fn visit(case: &Case, _: Simd) -> Result<Tally, Error> {
    let mut tally = Tally::default();
    let _: ControlFlow<()> = case.spec().generator::<LONGEST>()?.visit(|word| {
        tally.consume_word(&word);
        ControlFlow::Continue(())
    });
    Ok(tally)
}

pub fn visit_with_table(case: &Case, width: Simd) -> Result<Tally, Error> {
    let mut tally = Tally::default();
    let mut words = case.spec().generator::<64>()?.with_table(Box::new(Table::new()));
    words.limit_simd(width);
    let _: ControlFlow<()> = words.visit(|word| {
        tally.consume_word(&word);
        ControlFlow::Continue(())
    });
    Ok(tally)
}

/// With the test of `is_light` in `prune_tests.h`.
pub fn prune(case: &Case, _: Simd) -> Result<Tally, Error> {
    let (mut tally, mut sums, most) = (Tally::default(), [0; LONGEST + 1], case.n);
    let is_light = |prefix: &[u8]| {
        let len = prefix.len();
        sums[len] = sums[len - 1] + usize::from(prefix[len - 1]);
        !matches!(prefix, [.., 2, 2]) && sums[len] <= most
    };
    let mut words = case.spec().generator::<LONGEST>()?;
    let _: ControlFlow<()> = words.visit_pruned(is_light, |word| {
        tally.consume_word(&word);
        ControlFlow::Continue(())
    });
    Ok(tally)
}

pub fn iterator(case: &Case, width: Simd) -> Result<Tally, Error> {
    let mut tally = Tally::default();
    let mut words = case.spec().generator::<64>()?.with_table(Box::new(Table::new()));
    words.limit_simd(width);
    for word in words {
        tally.consume_word(&word);
    }
    Ok(tally)
}

pub fn packed(case: &Case, width: Simd) -> Result<Tally, Error> {
    let mut tally = Tally::default();
    let mut words = case.spec().generator::<64>()?.with_table(Box::new(Table::new()));
    words.limit_simd(width);
    words.packed()?.for_each(|word| {
        tally.items += 1;
        tally.checksum = tally.checksum.wrapping_add(word);
    });
    Ok(tally)
}

/// The same in a `for` loop, which the compiler cannot vectorise.
pub fn packed_loop(case: &Case, width: Simd) -> Result<Tally, Error> {
    let mut tally = Tally::default();
    let mut words = case.spec().generator::<64>()?.with_table(Box::new(Table::new()));
    words.limit_simd(width);
    for word in words.packed()? {
        tally.items += 1;
        tally.checksum = tally.checksum.wrapping_add(word);
    }
    Ok(tally)
}

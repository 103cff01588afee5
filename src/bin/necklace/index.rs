//! Random access: `rank`, `unrank`, `sample` and `--start`.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;

use anyhow::{Result, anyhow, bail, ensure};
use necklace::word::{self, Symmetry};
use necklace::{Error, Object, Step};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

use crate::alphabet::Foreign;
use crate::big::Big;
use crate::format::Rows;
use crate::notation::excerpt;
use crate::request::{Request, Words};
use crate::{No, args, input};

const MOST_SCRATCH: usize = 1 << 30;
/// Generating this many words is quicker than unranking a long one.
const NEAR: u64 = 1000;

/// Scratch of `len` numbers, each of at most `n` symbols' worth of bits.
pub fn scratch(len: usize, n: usize, k: usize) -> Result<Vec<Big>> {
    let bytes = len.saturating_mul(size_of::<Big>() + n * (k.ilog2() as usize + 1) / 16);
    ensure!(
        bytes <= MOST_SCRATCH,
        "ranking these words would take {} MB, and the limit is {} MB",
        bytes >> 20,
        MOST_SCRATCH >> 20
    );
    Ok(Big::zeros(len))
}

fn rank_scratch(request: &Request, len: usize) -> Result<Vec<Big>> {
    scratch(len, request.spec().word_len(), request.alphabet.len())
}

fn past_the_end(index: &Big, count: &Big) -> anyhow::Error {
    anyhow!(
        "index {} is past the end: the list has {} words, indexed from 0",
        index.brief(),
        count.brief()
    )
}

/// Moves `words` so that the one at `index` is next.
pub fn seek(request: &Request, words: &mut Words, index: &Big) -> Result<()> {
    let spec = request.spec();
    let near = index.to_u64().filter(|&index| index < NEAR);
    if near.is_none()
        && let Some(count) = request.count().filter(|count| index >= count)
    {
        bail!(past_the_end(index, &count));
    }
    if let (Ok(len), None) = (spec.rank_scratch_len(), near) {
        let (mut word, mut scratch) = (vec![0; spec.word_len()], rank_scratch(request, len)?);
        // The same algorithm is several times quicker where 128 bits will do.
        if !u128::try_from(&index.0)
            .is_ok_and(|index| spec.unrank(&index, &mut word, &mut vec![0; len]).is_ok())
        {
            spec.unrank(index, &mut word, &mut scratch)?;
        }
        return Ok(words.seek(&word)?);
    }
    let wanted = index.to_u64().ok_or_else(|| {
        anyhow!("this list has no fast ranking, and the index is too far to reach by generating")
    })?;
    *words = request.words()?;
    let skipped = request.skip(words, wanted);
    ensure!(words.clone().next_word().is_some(), past_the_end(index, &skipped.into()));
    Ok(())
}

pub fn unrank(args: &args::Unrank, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    let mut rows = Rows::new(&request, args.format)?;
    let (mut words, mut number) = (request.words()?, 0);
    input::each(&args.indices, out, |index, out| {
        seek(&request, &mut words, &index.parse()?)?;
        number += 1;
        rows.push(words.next_word().ok_or(Error::Index)?, number)?;
        rows.flush_to(out)
    })
}

/// Why `word` is not in the list, if it is not.
fn fault(request: &Request, words: &mut Words, word: &[u8]) -> Option<String> {
    let (n, object) = (request.spec().word_len(), request.object);
    if word.len() != n && !(request.args.up_to && (1..n).contains(&word.len())) {
        return Some(format!("it has {} symbols, not {n}", word.len()));
    }
    let content: Vec<_> = (0..request.alphabet.len())
        .map(|s| word.iter().filter(|&&other| usize::from(other) == s).count() as u32)
        .collect();
    let density = word.len() - content[0] as usize;
    if request.args.d.is_some_and(|wanted| wanted != density) {
        return Some(format!("its density is {density}"));
    }
    if request.args.content.as_ref().is_some_and(|wanted| wanted.0 != content) {
        return Some(format!("its content is {}", crate::notation::joined(content, ",")));
    }
    let mirrored = matches!(object, Object::Bracelets | Object::LyndonBracelets | Object::Charms);
    let mut least = word.to_vec();
    word::canonicalize(
        &mut least,
        if mirrored { Symmetry::Reflection } else { Symmetry::Rotation },
    );
    if least != word && !matches!(object, Object::Prenecklaces | Object::Permutations) {
        let class = if mirrored { "rotation or reflection" } else { "rotation" };
        return Some(format!("its least {class} is {}", excerpt(&request.alphabet.spell(&least))));
    }
    if word::period(word) < word.len()
        && matches!(object, Object::Lyndon | Object::LyndonBracelets | Object::UnlabeledLyndon)
    {
        return Some(format!("it is periodic, with period {}", word::period(word)));
    }
    // With every other prefix cut, the generator can only find this word.
    let on_the_way = |prefix: &[u8]| word.starts_with(prefix);
    let is_listed = words.seek(word).is_ok()
        && matches!(words.step_pruned(u32::MAX, on_the_way), Step::Item(found) if *found == *word);
    let reason = match object {
        _ if request.args.avoid.is_some() => "it contains the word to avoid",
        Object::Prenecklaces => "no necklace starts with it",
        Object::Chords => "its distances do not pair the points up",
        Object::Charms => "a multiplier maps it to a lesser word",
        _ => "swapping its symbols gives a lesser word",
    };
    (!is_listed).then(|| reason.to_owned())
}

pub fn rank(args: &args::Rank, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    let spec = request.spec();
    let mut scratch =
        spec.rank_scratch_len().ok().map(|len| rank_scratch(&request, len)).transpose()?;
    // Without a ranking, words that come in order are found in one pass.
    let (mut checker, mut walker, mut passed) = (request.words()?, request.words()?, 0_u64);
    input::each(&args.words, out, |text, out| {
        let absent = |reason: String| No(format!("{} is not in the list: {reason}", excerpt(text)));
        let word = request.alphabet.parse(text).map_err(|error| match error.is::<Foreign>() {
            true => absent(error.to_string()).into(),
            false => error,
        })?;
        if let Some(reason) = fault(&request, &mut checker, &word) {
            bail!(absent(reason));
        }
        if let Some(scratch) = &mut scratch {
            return Ok(writeln!(out, "{}", spec.rank(&word, scratch)?)?);
        }
        loop {
            let is_behind = |found: &[u8]| match args.spec.order {
                args::Order::Lex => word[..] < *found,
                args::Order::Revlex => word[..] > *found,
                args::Order::Cool => false,
            };
            match walker.next_word() {
                Some(found) if *found == *word => break,
                Some(found) if !is_behind(&found) => passed += 1,
                _ => (walker, passed) = (request.words()?, 0),
            }
        }
        passed += 1;
        Ok(writeln!(out, "{}", passed - 1)?)
    })
}

pub fn sample(args: &args::Sample, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    let mut rows = Rows::new(&request, args.format)?;
    let mut random =
        ChaCha8Rng::seed_from_u64(args.seed.unwrap_or_else(|| RandomState::new().hash_one(())));
    let mut word = vec![0; request.spec().word_len()];
    for number in 0..args.limit {
        match request.spec().sample(&mut word, || random.next_u32()) {
            Err(Error::Empty) => {
                bail!(No("the list is empty, so there is nothing to sample".to_owned()))
            }
            outcome => outcome?,
        }
        rows.push_bare(&word, number + 1)?;
        rows.flush_to(out)?;
    }
    Ok(())
}

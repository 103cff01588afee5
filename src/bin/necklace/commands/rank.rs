//! `rank`: the index of a word, or why it has none.

use std::io::Write;

use anyhow::{Result, bail};
use clap::Args;
use necklace::word::{self, Symmetry};
use necklace::{Object, Step};

use crate::index::Ranker;
use crate::input::alphabet::Foreign;
use crate::input::notation::excerpt;
use crate::input::source::{Entry, Source};
use crate::report::No;
use crate::request::{Request, SpecArgs, Words};
use crate::wait::promptly;

#[derive(Args)]
pub struct Rank {
    #[command(flatten)]
    pub spec: SpecArgs,
    #[command(flatten)]
    pub source: Source,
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
        return Some(format!("its content is {}", crate::input::notation::joined(content, ",")));
    }
    let sum = word.iter().map(|&symbol| u32::from(symbol)).sum::<u32>();
    if request.args.sum.is_some_and(|wanted| wanted != sum) {
        return Some(format!("its symbols, counted from 0, add up to {sum}"));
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
        Object::Bracelets | Object::LyndonBracelets => "it or its reversal has a word to avoid",
        Object::Necklaces | Object::Lyndon => "it contains a word to avoid",
        Object::Prenecklaces => "no necklace starts with it",
        Object::Chords => "its distances do not pair the points up",
        Object::Charms => "a multiplier maps it to a lesser word",
        _ => "swapping its symbols gives a lesser word",
    };
    (!is_listed).then(|| reason.to_owned())
}

pub fn rank(args: &Rank, out: &mut dyn Write) -> Result<()> {
    let request = Request::new(&args.spec, None)?;
    let (mut checker, mut ranker) = (request.words()?, Ranker::new(&request)?);
    args.source.each(
        |text| request.alphabet.is_word(text),
        out,
        |Entry { text, .. }, out| {
            let absent =
                |reason: String| No(format!("{} is not in the list: {reason}", excerpt(text)));
            let word =
                request.alphabet.parse(text).map_err(|error| match error.is::<Foreign>() {
                    true => absent(error.to_string()).into(),
                    false => error,
                })?;
            if let Some(reason) = fault(&request, &mut checker, &word) {
                bail!(absent(reason));
            }
            promptly(out, |out| Ok(writeln!(out, "{}", ranker.rank(&word)?)?))
        },
    )
}

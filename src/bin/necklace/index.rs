//! Reaching the word at an index.

use anyhow::{Result, anyhow, bail, ensure};

use crate::big::Big;
use crate::request::{Request, Words};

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

pub fn rank_scratch(request: &Request, len: usize) -> Result<Vec<Big>> {
    scratch(len, request.spec().word_len(), request.alphabet.len())
}

pub fn past_the_end(index: &Big, count: &Big) -> anyhow::Error {
    anyhow!(
        "index {} is past the end: the list has {} words, indexed from 0",
        index.brief(),
        count.brief()
    )
}

/// Moves `words` so that the one at `index` is next; or else to the start of the list,
/// and returns how many words must be passed over.
pub fn jump(request: &Request, words: &mut Words, index: &Big) -> Result<Option<u64>> {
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
        words.seek(&word)?;
        return Ok(None);
    }
    let wanted = index.to_u64().ok_or_else(|| {
        anyhow!("this list has no fast ranking, and the index is too far to reach by generating")
    })?;
    *words = request.words()?;
    Ok(Some(wanted))
}

/// Moves `words` so that the one at `index` is next.
pub fn seek(request: &Request, words: &mut Words, index: &Big) -> Result<()> {
    let Some(wanted) = jump(request, words, index)? else { return Ok(()) };
    let skipped = request.skip(words, wanted);
    ensure!(words.clone().next_word().is_some(), past_the_end(index, &skipped.into()));
    Ok(())
}

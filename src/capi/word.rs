//! Functions of a single word.

use core::ffi::c_int;

use super::memory::{inputs, output, outputs, write_all};
use super::spec::choose;
use super::{any, neck_status, neck_u128, status, stepped};
use crate::composition;
use crate::error::{Error, ensure};
use crate::spec::Object;
use crate::support::natural::Wide;
use crate::word::successor::Shift;
use crate::word::{self, Symmetry};

/// Rotations of a word count as the same.
pub const NECK_UNDER_ROTATION: u32 = 0;
/// So do their reversals.
pub const NECK_UNDER_REFLECTION: u32 = 1;
/// So do their reverse complements. The symbols are IUPAC codes: ACGT, or ACGU for RNA,
/// and RYSWKMBDHVN. Case is kept, and capitals sort first, so put a soft-masked word in one case.
pub const NECK_UNDER_REVCOMP: u32 = 2;

fn symmetry(under: u32, word: &[u8]) -> Result<Symmetry<u8>, Error> {
    ensure(!word.is_empty(), Error::WordLength)?;
    match under {
        NECK_UNDER_ROTATION => Ok(Symmetry::Rotation),
        NECK_UNDER_REFLECTION => Ok(Symmetry::Reflection),
        NECK_UNDER_REVCOMP => word::complement_for(word).map(Symmetry::ReverseComplement),
        _ => Err(Error::UnknownValue),
    }
}

unsafe fn nonempty<'a>(word: *const u8, length: usize) -> Result<&'a [u8], Error> {
    ensure(length > 0, Error::WordLength)?;
    inputs(word, length)
}

/// Sets `answer` to 1 if the word is a necklace, Lyndon word, prenecklace, bracelet
/// or Lyndon bracelet, as `object` asks, and else to 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_is(
    object: u32,
    word: *const u8,
    length: usize,
    answer: *mut c_int,
) -> neck_status {
    status(|| {
        use Object::*;
        let (word, answer) = (nonempty(word, length)?, output(answer)?);
        let is =
            match choose(object, &[Necklaces, Lyndon, Prenecklaces, Bracelets, LyndonBracelets])? {
                Necklaces => word::is_necklace(word),
                Lyndon => word::is_lyndon(word),
                Prenecklaces => word::is_prenecklace(word),
                object => word::is_bracelet(word) && (object == Bracelets || word::is_lyndon(word)),
            };
        answer.write(is.into());
        Ok(())
    })
}

/// The least rotation that gives the same word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_period(
    word: *const u8,
    length: usize,
    period: *mut usize,
) -> neck_status {
    status(|| {
        output(period)?.write(word::period(nonempty(word, length)?));
        Ok(())
    })
}

/// The first position at which the least rotation starts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_least_rotation(
    word: *const u8,
    length: usize,
    start: *mut usize,
) -> neck_status {
    status(|| {
        output(start)?.write(word::least_rotation(nonempty(word, length)?));
        Ok(())
    })
}

/// Turns the word into the least of its class. `under` is a `NECK_UNDER_` value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_canonicalize(
    word: *mut u8,
    length: usize,
    under: u32,
) -> neck_status {
    status(|| {
        let word = outputs(word, length)?;
        symmetry(under, word).map(|symmetry| word::canonicalize(word, symmetry))
    })
}

/// Turns the word into the least of its class, whose first `root_length` symbols are
/// then its repeat unit: AGTT for TTAGTTAG.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_canonical_root(
    word: *mut u8,
    length: usize,
    under: u32,
    root_length: *mut usize,
) -> neck_status {
    status(|| {
        let (word, root_length) = (outputs(word, length)?, output(root_length)?);
        let symmetry = symmetry(under, word)?;
        root_length.write(word::canonical_root(word, symmetry).len());
        Ok(())
    })
}

/// Sets `count` to the number of distinct words in the class, at most 2 * `length`.
/// Unless `capacity` is 0, also lists them in ascending order, as numbers for
/// `neck_word_orbit_member`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_orbit(
    word: *const u8,
    length: usize,
    under: u32,
    members: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    status(|| {
        let (word, members) = (inputs(word, length)?, outputs(members, capacity)?);
        let symmetry = symmetry(under, word)?;
        output(count)?.write(word::orbit_len(word, symmetry));
        if members.is_empty() {
            Ok(())
        } else {
            word::sort_orbit(word, symmetry, members).map(drop)
        }
    })
}

/// Writes the `length` symbols of one member of the class. Member i is the rotation
/// that starts at i, and member `length` + i is that rotation of the mirror image.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_orbit_member(
    word: *const u8,
    length: usize,
    under: u32,
    member: usize,
    out: *mut u8,
) -> neck_status {
    status(|| {
        let (word, out) = (inputs(word, length)?, outputs(out, length)?);
        let symbols = word::orbit_member(word, symmetry(under, word)?, member);
        ensure(member < word.len() << usize::from(under != NECK_UNDER_ROTATION), Error::Index)?;
        out.iter_mut().zip(symbols).for_each(|(slot, symbol)| *slot = symbol);
        Ok(())
    })
}

/// Writes the lengths of the non-increasing Lyndon words whose product is the word.
/// `count` is set to their number, at most `length`, even if they do not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_factor(
    word: *const u8,
    length: usize,
    lengths: *mut usize,
    capacity: usize,
    count: *mut usize,
) -> neck_status {
    status(|| {
        let factors = word::lyndon_factors(nonempty(word, length)?);
        write_all(factors.map(<[u8]>::len), outputs(lengths, capacity)?, output(count)?)
    })
}

/// Where the longest proper Lyndon suffix of a Lyndon word starts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_standard_split(
    word: *const u8,
    length: usize,
    split: *mut usize,
) -> neck_status {
    status(|| {
        output(split)?.write(word::standard_factorization(nonempty(word, length)?)?.0.len());
        Ok(())
    })
}

/// Brackets a Lyndon word by standard factorization: `opens[i]` brackets open before
/// symbol i and `closes[i]` close after it, and a comma stands between neighbours.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_brackets(
    word: *const u8,
    length: usize,
    opens: *mut u16,
    closes: *mut u16,
) -> neck_status {
    status(|| {
        word::brackets(inputs(word, length)?, outputs(opens, length)?, outputs(closes, length)?)
    })
}

/// Turns the word into the next of its content in cool-lex order, which is cyclic,
/// by moving the symbol at `from` left to `to`. `object` is `NECK_OBJECT_NECKLACES`
/// or `NECK_OBJECT_PERMUTATIONS`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_word_cool_next(
    object: u32,
    word: *mut u8,
    length: usize,
    from: *mut usize,
    to: *mut usize,
) -> neck_status {
    status(|| {
        let (word, from, to) = (outputs(word, length)?, output(from)?, output(to)?);
        let moved: Shift = match object {
            _ if object == Object::Necklaces as u32 => word::cool_next_necklace(word)?,
            _ if object == Object::Permutations as u32 => word::cool_next_permutation(word)?,
            _ => return Err(Error::UnknownValue),
        };
        from.write(moved.from);
        to.write(moved.to);
        Ok(())
    })
}

/// Writes the first way to split a multi-index of `components` numbers into parts.
/// `parts` holds one part after another, so `length` is a multiple of `components`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_composition_first(
    index: *const u32,
    components: usize,
    parts: *mut u32,
    length: usize,
) -> neck_status {
    status(|| composition::first(inputs(index, components)?, outputs(parts, length)?))
}

/// Turns a composition into the next in lexicographic order. After the last, returns
/// `NECK_DONE` and gives the first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_composition_next(
    components: usize,
    parts: *mut u32,
    length: usize,
) -> neck_status {
    stepped(|| composition::next(outputs(parts, length)?, components).map(any))
}

/// The number of compositions of a multi-index into `part_count` parts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_composition_count(
    index: *const u32,
    components: usize,
    part_count: usize,
    count: *mut neck_u128,
) -> neck_status {
    status(|| {
        output(count)?.write(
            composition::count::<Wide>(inputs(index, components)?, part_count)?.narrow()?.into(),
        );
        Ok(())
    })
}

//! Whether a word is the one that stands for its class.

use crate::error::{Error, ensure};
use crate::spec::Object;
use crate::support::slots::Slots;
use crate::word::{is_bracelet, is_lyndon, is_necklace, is_prenecklace, least_start};

pub(super) fn expect_necklace(object: Object, word: &[u8]) -> Result<(), Error> {
    ensure(is_necklace(word), Error::NotNecklace)?;
    ensure(!object.is_aperiodic() || is_lyndon(word), Error::NotLyndon)
}

pub(super) fn expect_least(object: Object, word: &[u8]) -> Result<(), Error> {
    let is_least = match object {
        Object::Permutations => true,
        Object::Prenecklaces => is_prenecklace(word),
        Object::Necklaces | Object::Lyndon => return expect_necklace(object, word),
        Object::Bracelets | Object::LyndonBracelets => {
            expect_necklace(object, word)?;
            is_bracelet(word)
        }
        Object::Unlabeled | Object::UnlabeledLyndon => {
            expect_necklace(object, word)?;
            let start = least_start(word.len(), |position| word.at(position) ^ 1).0;
            let swapped = word.after(start).iter().chain(word).map(|symbol| symbol ^ 1);
            word.iter().copied().le(swapped)
        }
        Object::Charms | Object::Chords => return Err(Error::NoRanking),
    };
    ensure(is_least, Error::NotLeast)
}

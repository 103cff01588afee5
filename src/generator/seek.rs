//! Checking a target, and seeking to it in any order.

use crate::error::{Error, ensure};
pub(crate) use crate::machine::{Aim, seek_by};
use crate::machine::{Kind, Machine, Phase, Run};
use crate::spec::{Object, occurrences};
use crate::support::slots::Slots;
use crate::word::is_necklace;

/// Checks a target for `seek`.
pub(super) fn admit(machine: &Machine, target: &[u8]) -> Result<(), Error> {
    let shape = machine.shape();
    ensure(target.len() <= shape.len(), Error::WordLength)?;
    ensure(target.iter().all(|&symbol| symbol <= shape.top), Error::Symbol)?;
    if shape.kind == Kind::Cool {
        ensure(target.len() == shape.len(), Error::WordLength)?;
        let fits = machine.content().iter().all(|(s, count)| occurrences(target, s) == count);
        ensure(fits, Error::WordContent)?;
        ensure(shape.object != Object::Necklaces || is_necklace(target), Error::NotNecklace)?;
    }
    Ok(())
}

/// For a target that has been admitted. In cool-lex order, a word's subtree is before it.
pub(super) fn seek(machine: &mut Machine, run: Run, target: &[u8], aim: Aim) {
    match (machine.shape().kind, aim) {
        (Kind::Cool, Aim::Before) => machine.adopt_cool(Some(target), Phase::Ready),
        (Kind::Cool, Aim::At | Aim::After) => machine.adopt_cool(Some(target), Phase::Shown),
        _ => seek_by(machine, run, target.len(), |position| target.at(position), aim),
    }
}

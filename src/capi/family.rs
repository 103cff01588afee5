//! Calls that are told their family, so that a firmware links no other.

use core::ffi::c_void;

use super::generator::{self, neck_generator, neck_item, open, report};
use super::memory::{self, Tag, input, inputs};
use super::visit::{self, neck_keep_fn, neck_visit_fn};
use super::{neck_status, status, stepped};
use crate::error::Error;
use crate::machine::{Erased, Family, Reply, Word, Words};
use crate::support::step::Step;

/// Necklaces, Lyndon words and prenecklaces with a density, in lexicographic order.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_density() -> *const Family {
    &Family::DENSITY
}

/// Necklaces, Lyndon words and prenecklaces with no constraint.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_unrestricted() -> *const Family {
    &Family::UNRESTRICTED
}

/// The same, and permutations, with a content; also a density in reverse order.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_content() -> *const Family {
    &Family::CONTENT
}

/// Whatever has words to avoid.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_avoid() -> *const Family {
    &Family::AVOID
}

/// Everything in cool-lex order.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_cool() -> *const Family {
    &Family::COOL
}

/// Bracelets and Lyndon bracelets, with no words to avoid.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_bracelet() -> *const Family {
    &Family::BRACELET
}

/// Charm bracelets.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_charm() -> *const Family {
    &Family::CHARM
}

/// Unlabeled necklaces and Lyndon words.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_unlabeled() -> *const Family {
    &Family::UNLABELED
}

/// Chord diagrams.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_chord() -> *const Family {
    &Family::CHORD
}

/// As `neck_step`, linking only the code of `family`. The smallest way to advance:
/// for a shard, use `neck_step_pruned_in` instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_step_in(
    family: *const Family,
    generator: *mut neck_generator,
    budget: u32,
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let (family, mut core) = (input(family)?, open(generator)?);
        memory::check(item)?;
        Ok(report(core.run_in(family, &mut { Erased::FIRST_WORD }, budget)?, &core, item))
    })
}

/// As `neck_for_each` with no test, linking only the code of `family`. The fastest way
/// with no table: the generator is busy throughout, so `visit` may not call it. Not
/// for a shard.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_for_each_in(
    family: *const Family,
    generator: *mut neck_generator,
    visit: neck_visit_fn,
    context: *mut c_void,
) -> neck_status {
    stepped(|| {
        let (family, mut core, visit) =
            (input(family)?, open(generator)?, visit.ok_or(Error::Null)?);
        let mut sink = Words(move |word: &Word| match visit(&neck_item::of(word), context) {
            0 => Reply::Next,
            _ => Reply::Stop,
        });
        memory::set_tag(generator.cast(), Tag::Busy);
        let mut step = Ok(Step::Pending);
        while step == Ok(Step::Pending) {
            step = core.run_in(family, &mut Erased::new(&mut sink), u32::MAX);
        }
        memory::set_tag(generator.cast(), Tag::Generator);
        step
    })
}

/// As `neck_step_pruned`, linking only the code of `family`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_step_pruned_in(
    family: *const Family,
    generator: *mut neck_generator,
    budget: u32,
    keep: neck_keep_fn,
    context: *mut c_void,
    item: *mut neck_item,
) -> neck_status {
    let test = visit::prefixes(keep, context);
    visit::step_tested(generator, |core| core.code_of(input(family)?).map(Some), budget, test, item)
}

/// As `neck_seek`, linking only the code of `family`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_seek_in(
    family: *const Family,
    generator: *mut neck_generator,
    target: *const u8,
    length: usize,
) -> neck_status {
    generator::seek(generator, |core| core.code_of(input(family)?), target, length)
}

/// As `neck_restore`, linking only the code of `family`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_restore_in(
    family: *const Family,
    generator: *mut neck_generator,
    saved: *const u8,
    length: usize,
) -> neck_status {
    status(|| {
        let mut core = open(generator)?;
        core.restore(core.code_of(input(family)?)?, inputs(saved, length)?)
    })
}

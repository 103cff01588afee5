//! Calls that are told their family, so that a firmware links no other.

use core::ffi::c_void;

use super::generator::{self, neck_generator, neck_item, neck_keep_fn, open, report};
use super::memory::{input, inputs, output};
use super::{neck_status, status, stepped};
use crate::generator::Family;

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

/// Necklaces and Lyndon words that avoid a substring.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_avoid() -> *const Family {
    &Family::AVOID
}

/// Everything in cool-lex order.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_cool() -> *const Family {
    &Family::COOL
}

/// Bracelets and Lyndon bracelets.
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
        let (family, mut core, item) = (input(family)?, open(generator)?, output(item)?);
        Ok(report(core.step_in(family, budget)?, &core, item))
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
    generator::step_pruned(
        generator,
        |core| core.code_of(input(family)?),
        budget,
        (keep, context),
        item,
    )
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

//! Calls that are told their family, so that a firmware links no other.

use core::ffi::c_void;

use super::generator::{self, neck_generator, neck_item, open, write_item};
use super::memory::{self, Tag, input, inputs};
use super::visit::{self, neck_keep_fn, neck_visit_fn};
use super::visiting::Visitor;
use super::{density_step, neck_status, status, stepped};
use crate::blocks;
use crate::error::Error;
use crate::generator::Code;
use crate::machine::Family;
use crate::spec::{Object, Spec};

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

/// The same, and permutations, with a content or a sum; also a density in reverse order.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_content() -> *const Family {
    &Family::CONTENT
}

/// Necklaces and Lyndon words that avoid one word, and have no other constraint.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_avoid() -> *const Family {
    &Family::AVOID
}

/// Whatever has words to avoid.
#[unsafe(no_mangle)]
pub extern "C" fn neck_family_avoid_set() -> *const Family {
    &Family::AVOID_SET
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

/// As `neck_init`, for `neck_family_density()`: necklaces, Lyndon words or prenecklaces
/// with a density, in lexicographic order. It links none of the checks of other specs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_density_init(
    generator: *mut neck_generator,
    size: usize,
    object: u32,
    n: u32,
    k: u32,
    density: u32,
) -> neck_status {
    status(|| {
        let object = match object {
            0 => Object::Necklaces,
            1 => Object::Lyndon,
            2 => Object::Prenecklaces,
            _ => return Err(Error::Family),
        };
        let spec =
            Spec::new(object, super::size(n, Error::Length)?, super::size(k, Error::Alphabet)?);
        let spec = spec.density(super::size(density, Error::Density)?);
        memory::init(generator.cast(), size, &spec, (), Tag::Generator)
    })
}

/// As `neck_step_in` with `neck_family_density()`. On a microcontroller it takes less time and
/// stack, and links none of what that shares with the calls that prune, seek or restore.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_density_step(
    generator: *mut neck_generator,
    budget: u32,
    item: *mut neck_item,
) -> neck_status {
    match blocks::AVAILABLE {
        true => neck_step_in(&Family::DENSITY, generator, budget, item),
        false => density_step::step(generator.cast(), budget, item),
    }
}

/// As `neck_step`, linking only the code of `family`. For a shard, use
/// `neck_step_pruned_in` instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_step_in(
    family: *const Family,
    generator: *mut neck_generator,
    budget: u32,
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let (family, core) = (input(family)?, open(generator)?);
        memory::check(item)?;
        let run = core.whole_code_of(family)?;
        // Viewed afresh, so that a Cortex-M0 need not spill it across the checks.
        let core = memory::view::<()>(generator.cast()).0;
        Ok(core.step_in(run, budget, |word| write_item(item, &word)))
    })
}

/// As `neck_for_each` with no test. On a microcontroller it links only the code of
/// `family`, and there `visit` must not copy a snapshot over the generator. Not for a shard.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_for_each_in(
    family: *const Family,
    generator: *mut neck_generator,
    visit: neck_visit_fn,
    context: *mut c_void,
) -> neck_status {
    visit::for_each(visit, |visit| {
        let run = match open(generator).and_then(|core| core.whole_code_of(input(family)?)) {
            Err(error) => return error as neck_status,
            Ok(_) if blocks::AVAILABLE => return visit::visit_all(generator, visit, context),
            Ok(run) => run,
        };
        stepped(|| Ok(Visitor::<false>::new(generator, run, visit, context)?.0.run_only(run)))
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
    visit::step_tested(
        generator,
        |core| core.code_of(input(family)?).map(Code::Only),
        budget,
        test,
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

//! Prune tests and visitors.

use core::ffi::{c_int, c_void};

use super::generator::{neck_generator, neck_item, neck_next, open, report};
use super::memory::{self, Tag};
use super::{NECK_OK, NECK_PENDING, neck_status, stepped};
use crate::error::Error;
use crate::generator::Core;
use crate::generator::prune::{Positions, Prefixes, Test};
use crate::machine::{Reply, Run};

/// A prune test: returns 0 to drop every word that starts with `prefix`. Each
/// prefix is one symbol longer than one that was accepted, with no other of that
/// length in between, so the test may hold state by depth. It must return normally,
/// and must not initialise the generator that is running it. While it runs that
/// generator is busy, and a copy of it made then stays busy until it is set up again.
pub type neck_keep_fn =
    Option<unsafe extern "C" fn(prefix: *const u8, length: usize, context: *mut c_void) -> c_int>;

/// A prune test for a density, as one is written into GenFix. It is called once for each
/// non-zero symbol, with the `count` non-zero positions so far and the prefix that ends
/// at the last of them. It may hold state by `count`, and is otherwise as `neck_keep_fn`.
pub type neck_keep_positions_fn = Option<
    unsafe extern "C" fn(
        positions: *const u16,
        count: usize,
        prefix: *const u8,
        context: *mut c_void,
    ) -> c_int,
>;

/// A visitor: returns 0 to go on, or anything else to stop. It may call the generator,
/// except in `neck_for_each_in`.
pub type neck_visit_fn =
    Option<unsafe extern "C" fn(item: *const neck_item, context: *mut c_void) -> c_int>;

#[inline(always)]
pub unsafe fn prefixes(keep: neck_keep_fn, context: *mut c_void) -> impl Test {
    Prefixes(move |prefix: &[u8]| {
        keep.is_none_or(|keep| keep(prefix.as_ptr(), prefix.len(), context) != 0)
    })
}

/// `code` checks the generator, and may name the only code to link.
#[inline(always)]
pub unsafe fn step_tested(
    generator: *mut neck_generator,
    code: impl FnOnce(&Core) -> Result<Option<Run>, Error>,
    budget: u32,
    test: impl Test,
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let mut core = open(generator)?;
        memory::check(item)?;
        let code = code(&core)?;
        memory::set_tag(generator.cast(), Tag::Busy);
        let step = core.prune(code, Some(budget), test, |_| Reply::Stop);
        memory::set_tag(generator.cast(), Tag::Generator);
        Ok(report(step, &core, item))
    })
}

/// As `neck_step`, for the words whose every prefix `keep` accepts. The budget also
/// limits the calls of `keep`, and a NULL `keep` accepts everything. Refusing a prefix
/// cuts its whole subtree; in cool-lex order it drops just the one word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_step_pruned(
    generator: *mut neck_generator,
    budget: u32,
    keep: neck_keep_fn,
    context: *mut c_void,
    item: *mut neck_item,
) -> neck_status {
    step_tested(generator, |_| Ok(None), budget, prefixes(keep, context), item)
}

/// As `neck_step_pruned`, with a test by positions. The spec must have a density.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_step_by_positions(
    generator: *mut neck_generator,
    budget: u32,
    keep: neck_keep_positions_fn,
    context: *mut c_void,
    item: *mut neck_item,
) -> neck_status {
    let test = Positions(|positions: &[u16], prefix: &[u8]| {
        keep.is_none_or(|keep| {
            keep(positions.as_ptr(), positions.len(), prefix.as_ptr(), context) != 0
        })
    });
    step_tested(generator, |core| core.expect_density().map(|()| None), budget, test, item)
}

/// Nothing of the generator is borrowed while `visit` runs, since that may call it.
#[inline(always)]
unsafe fn for_each(
    mut step: impl FnMut(*mut neck_item) -> neck_status,
    visit: neck_visit_fn,
    context: *mut c_void,
) -> neck_status {
    let Some(visit) = visit else { return Error::Null as neck_status };
    let mut item =
        neck_item { word: core::ptr::null(), length: 0, period: 0, changed: 0, reserved: [0; 2] };
    loop {
        match step(&raw mut item) {
            NECK_PENDING => {}
            NECK_OK if visit(&item, context) == 0 => {}
            status => return status,
        }
    }
}

/// Calls `visit` on each word, pruning with `keep` unless that is NULL. Returns
/// `NECK_DONE` at the end, or `NECK_OK` if `visit` stopped it; a later call carries on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_for_each(
    generator: *mut neck_generator,
    keep: neck_keep_fn,
    visit: neck_visit_fn,
    context: *mut c_void,
) -> neck_status {
    match keep {
        Some(_) => for_each(
            |item| neck_step_pruned(generator, u32::MAX, keep, context, item),
            visit,
            context,
        ),
        None => for_each(|item| neck_next(generator, item), visit, context),
    }
}

/// As `neck_for_each`, with a test by positions. The spec must have a density.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_for_each_by_positions(
    generator: *mut neck_generator,
    keep: neck_keep_positions_fn,
    visit: neck_visit_fn,
    context: *mut c_void,
) -> neck_status {
    for_each(
        |item| neck_step_by_positions(generator, u32::MAX, keep, context, item),
        visit,
        context,
    )
}

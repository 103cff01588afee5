//! Prune tests and visitors.

use core::ffi::{c_int, c_void};

use super::generator::{neck_generator, neck_item, neck_next, open, open_tuned, pop, report};
use super::memory::{self, Tag};
use super::visiting::{Visit, Visitor};
use super::{NECK_OK, NECK_PENDING, neck_status, stepped};
use crate::error::Error;
use crate::generator::prune::{Positions, Prefixes, Pruning, Test};
use crate::generator::{Code, Core};
use crate::machine::{FirstWord, Reply, run_any};
use crate::support::step::{Step, Unlimited};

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

/// A visitor: returns 0 to go on, or anything else to stop. It may call the generator.
pub type neck_visit_fn =
    Option<unsafe extern "C" fn(item: *const neck_item, context: *mut c_void) -> c_int>;

#[inline(always)]
pub unsafe fn prefixes(keep: neck_keep_fn, context: *mut c_void) -> impl Test {
    extern "C" fn always(_: *const u8, _: usize, _: *mut c_void) -> c_int {
        1
    }
    let keep = keep.unwrap_or(always);
    Prefixes(move |prefix: &[u8]| keep(prefix.as_ptr(), prefix.len(), context) != 0)
}

#[inline(always)]
unsafe fn positions(keep: neck_keep_positions_fn, context: *mut c_void) -> impl Test {
    extern "C" fn always(_: *const u16, _: usize, _: *const u8, _: *mut c_void) -> c_int {
        1
    }
    let keep = keep.unwrap_or(always);
    Positions(move |positions: &[u16], prefix: &[u8]| {
        keep(positions.as_ptr(), positions.len(), prefix.as_ptr(), context) != 0
    })
}

/// `code` checks the generator, and may name the only code to link.
#[inline(always)]
pub unsafe fn step_tested(
    generator: *mut neck_generator,
    code: impl FnOnce(&Core) -> Result<Code, Error>,
    budget: u32,
    test: impl Test,
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let mut core = open(generator)?;
        memory::check(item)?;
        let code = code(&core)?;
        memory::set_tag(generator.cast(), Tag::Busy);
        let step = core.prune(code, budget, test, |_| Reply::Stop);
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
    step_tested(generator, |_| Ok(Code::Any), budget, prefixes(keep, context), item)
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
    let test = positions(keep, context);
    step_tested(generator, |core| core.expect_density().map(|()| Code::Any), budget, test, item)
}

pub unsafe fn visit_all(
    generator: *mut neck_generator,
    visit: Visit,
    context: *mut c_void,
) -> neck_status {
    let mut item = neck_item::EMPTY;
    match open_tuned(generator).map(|mut core| core.visits_by_next(false)) {
        Ok(true) => loop {
            match neck_next(generator, &mut item) {
                NECK_OK if visit(&item, context) == 0 => {}
                status => return status,
            }
            while pop(generator, &mut item) {
                if visit(&item, context) != 0 {
                    return NECK_OK;
                }
            }
        },
        _ => stepped(|| {
            Ok(Visitor::<true>::new(generator, run_any, visit, context)?.0.run_any(FirstWord))
        }),
    }
}

#[inline(always)]
unsafe fn visit_tested(
    generator: *mut neck_generator,
    test: impl Test,
    visit: Visit,
    context: *mut c_void,
) -> Result<Step<()>, Error> {
    let (visitor, vetted) = Visitor::<true>::new(generator, run_any, visit, context)?;
    Ok(visitor.run_any(Pruning::new(vetted, Unlimited, test, |_| Reply::Stop)))
}

/// Starts again whenever the visitor has called the generator, which may have changed it all.
#[inline(always)]
pub fn for_each(visit: neck_visit_fn, mut run: impl FnMut(Visit) -> neck_status) -> neck_status {
    let Some(visit) = visit else { return Error::Null as neck_status };
    loop {
        match run(visit) {
            NECK_PENDING => {}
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
    for_each(visit, |visit| match keep {
        Some(_) => stepped(|| visit_tested(generator, prefixes(keep, context), visit, context)),
        None => visit_all(generator, visit, context),
    })
}

/// As `neck_for_each`, with a test by positions. The spec must have a density.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_for_each_by_positions(
    generator: *mut neck_generator,
    keep: neck_keep_positions_fn,
    visit: neck_visit_fn,
    context: *mut c_void,
) -> neck_status {
    for_each(visit, |visit| {
        stepped(|| {
            open(generator)?.expect_density()?;
            visit_tested(generator, positions(keep, context), visit, context)
        })
    })
}

//! Prune tests and visitors.

use core::ffi::{c_int, c_void};

use super::generator::{neck_generator, neck_item, neck_next, open, open_tuned, report};
use super::memory::{self, Located, Tag};
use super::{NECK_OK, NECK_PENDING, any, neck_status, stepped};
use crate::error::Error;
use crate::generator::prune::{Positions, Prefixes, Test};
use crate::generator::{Code, Core};
use crate::machine::{FirstWord, Hot, Reply, run_any};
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
pub unsafe fn prefixes(keep: neck_keep_fn, context: *mut c_void) -> impl Test + Copy {
    Prefixes(move |prefix: &[u8]| {
        keep.is_none_or(|keep| keep(prefix.as_ptr(), prefix.len(), context) != 0)
    })
}

#[inline(always)]
unsafe fn positions(keep: neck_keep_positions_fn, context: *mut c_void) -> impl Test + Copy {
    Positions(move |positions: &[u16], prefix: &[u8]| {
        keep.is_none_or(|keep| {
            keep(positions.as_ptr(), positions.len(), prefix.as_ptr(), context) != 0
        })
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

type Visit = unsafe extern "C" fn(item: *const neck_item, context: *mut c_void) -> c_int;

/// Visits words while the visitor leaves the generator alone: pending if it calls it.
/// Nothing of the generator is borrowed during a visit.
#[inline(always)]
pub unsafe fn visit_undisturbed<const IS_BINARY: bool>(
    generator: *mut neck_generator,
    may_sprint: bool,
    mut advance: impl FnMut(&mut Core) -> Step<()>,
    visit: Visit,
    context: *mut c_void,
) -> Step<()> {
    let (located, mut item) = (Located::new(generator.cast()), neck_item::EMPTY);
    // `None` to go on.
    let show = |item: &neck_item| {
        memory::set_tag(generator.cast(), Tag::Visiting);
        let has_stopped = visit(item, context) != 0;
        (has_stopped || !located.is_undisturbed()).then_some(if has_stopped {
            Step::Item(())
        } else {
            Step::Pending
        })
    };
    let step = 'words: loop {
        let mut core = located.core();
        if advance(&mut core) == Step::Done {
            memory::set_tag(generator.cast(), Tag::Generator);
            return Step::Done;
        }
        item.set(&core.word());
        if let Some(step) = show(&item) {
            break step;
        }
        if may_sprint && let Some(mut sprint) = located.core().resume_sprint::<IS_BINARY>() {
            item.period = item.length;
            while let Some((word, changed)) = located.core().sprint(&mut sprint, &mut Unlimited) {
                (item.word, item.changed) = (word.as_ptr(), changed);
                if let Some(step) = show(&item) {
                    break 'words step;
                }
            }
        }
    };
    if located.is_undisturbed() {
        memory::set_tag(generator.cast(), Tag::Generator);
    }
    step
}

/// A loop of its own for each machine, with the machine inline.
#[inline(always)]
unsafe fn visit_machine(
    generator: *mut neck_generator,
    advance: impl Fn(&mut Core, Option<Hot>) -> Step<()> + Copy,
    visit: Visit,
    context: *mut c_void,
) -> Result<Step<()>, Error> {
    #[inline(never)]
    unsafe fn apart(
        generator: *mut neck_generator,
        advance: impl FnMut(&mut Core) -> Step<()>,
        visit: Visit,
        context: *mut c_void,
    ) -> Step<()> {
        visit_undisturbed::<true>(generator, false, advance, visit, context)
    }
    Ok(match open(generator)?.hot() {
        Some(Hot::Gen) => apart(
            generator,
            #[inline(always)]
            move |core| advance(core, Some(Hot::Gen)),
            visit,
            context,
        ),
        Some(Hot::BinaryGenFix) => apart(
            generator,
            #[inline(always)]
            move |core| advance(core, Some(Hot::BinaryGenFix)),
            visit,
            context,
        ),
        Some(Hot::GenFix) => apart(
            generator,
            #[inline(always)]
            move |core| advance(core, Some(Hot::GenFix)),
            visit,
            context,
        ),
        None => apart(
            generator,
            #[inline(always)]
            move |core| advance(core, None),
            visit,
            context,
        ),
    })
}

#[inline(always)]
unsafe fn visit_tested(
    generator: *mut neck_generator,
    test: impl Test + Copy,
    visit: Visit,
    context: *mut c_void,
) -> Result<Step<()>, Error> {
    visit_machine(
        generator,
        #[inline(always)]
        move |core, hot| {
            memory::set_tag(generator.cast(), Tag::Busy);
            core.prune(Code::Inline(hot), Unlimited, test, |_| Reply::Stop)
        },
        visit,
        context,
    )
}

#[inline(never)]
unsafe fn visit_sprinting<const IS_BINARY: bool>(
    generator: *mut neck_generator,
    visit: Visit,
    context: *mut c_void,
) -> Step<()> {
    visit_undisturbed::<IS_BINARY>(
        generator,
        true,
        |core| any(core.machine(run_any).next()),
        visit,
        context,
    )
}

unsafe fn visit_all(
    generator: *mut neck_generator,
    visit: Visit,
    context: *mut c_void,
) -> neck_status {
    let mut item = neck_item::EMPTY;
    match open_tuned(generator).map(|mut core| core.steps_from_table()) {
        Ok(true) => loop {
            match neck_next(generator, &mut item) {
                NECK_OK if visit(&item, context) == 0 => {}
                status => return status,
            }
        },
        _ => stepped(|| match open(generator)?.hot() {
            Some(Hot::BinaryGenFix) => Ok(visit_sprinting::<true>(generator, visit, context)),
            Some(Hot::GenFix) => Ok(visit_sprinting::<false>(generator, visit, context)),
            _ => visit_machine(
                generator,
                #[inline(always)]
                |core, hot| {
                    core.machine(run_any).run_as(
                        hot.filter(|&hot| hot == Hot::Gen),
                        &mut FirstWord,
                        Unlimited,
                    )
                },
                visit,
                context,
            ),
        }),
    }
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

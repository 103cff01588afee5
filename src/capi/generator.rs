//! Setting up a generator, and taking its words one at a time.

use core::ffi::{c_int, c_void};

use super::memory::{self, Tag, inputs, output, outputs};
use super::spec::{self, neck_spec};
use super::window;
use super::{NECK_OK, NECK_PENDING, any, neck_status, status, stepped};
use crate::blocks::{self, Tuning};
use crate::error::{Error, ensure};
use crate::generator::family::{Run, run_any};
use crate::generator::state::Machine;
use crate::generator::{Core, Step, density};

/// One cell of a generator's storage. Declare an array of them:
///
///     static neck_generator words[NECK_CELLS(NECK_SIZE(36))];
///
/// The state holds no pointers, so a copy of the array is a snapshot.
#[repr(C)]
pub struct neck_generator {
    /// Private.
    pub opaque: u64,
}

/// A word, valid until its generator next moves.
#[repr(C)]
pub struct neck_item {
    /// The symbols, each below k.
    pub word: *const u8,
    /// How many there are.
    pub length: usize,
    /// The least rotation that gives the same word; for a prenecklace, the length
    /// of its longest Lyndon prefix.
    pub period: usize,
    /// The first position that differs from the word before; 0 for the first
    /// word, and after a seek.
    pub changed: usize,
    /// For later releases.
    pub reserved: [usize; 2],
}

impl neck_item {
    #[inline(always)]
    fn set(&mut self, word: &[u8], period: usize, changed: usize) {
        (self.word, self.length, self.period, self.changed) =
            (word.as_ptr(), word.len(), period, changed);
    }
}

/// A prune test: returns 0 to drop every word that starts with `prefix`. Each
/// prefix is one symbol longer than one that was accepted, with no other of that
/// length in between, so the test may hold state by depth. It must return normally,
/// and must not initialise the generator that is running it.
pub type neck_keep_fn =
    Option<unsafe extern "C" fn(prefix: *const u8, length: usize, context: *mut c_void) -> c_int>;

/// A visitor: returns 0 to go on, or anything else to stop. It may call the generator.
pub type neck_visit_fn =
    Option<unsafe extern "C" fn(item: *const neck_item, context: *mut c_void) -> c_int>;

#[inline(always)]
pub unsafe fn open<'a>(generator: *mut neck_generator) -> Result<Core<'a>, Error> {
    memory::expect(generator.cast(), Tag::Generator)?;
    window::close(generator.cast());
    Ok(memory::view::<()>(generator.cast()).0)
}

/// Fills in `item` if the step reached a word.
#[inline(always)]
pub fn report(step: Step<()>, core: &Core, item: &mut neck_item) -> Step<()> {
    step.map(|()| {
        let word = core.word();
        item.set(word.symbols(), word.period(), word.changed());
    })
}

/// Sets up a generator in `size` bytes. Given `NECK_SIZE(n)` bytes on a desktop it
/// takes the tuned path; given less, down to `NECK_STATE_SIZE(n)` or
/// `NECK_BASIC_SIZE(n)`, it lists the same words more slowly. On an error the
/// storage is left as it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_init(
    generator: *mut neck_generator,
    size: usize,
    spec: *const neck_spec,
) -> neck_status {
    status(|| memory::init(generator.cast(), size, &spec::read(spec)?, (), Tag::Generator))
}

/// Advances to the next word: `NECK_OK`, or `NECK_DONE` at the end and ever after.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_next(
    generator: *mut neck_generator,
    item: *mut neck_item,
) -> neck_status {
    // Most words need no call and no saved register. Errors go the slow way.
    let misaligned = (generator.addr() % align_of::<u64>()) | (item.addr() % align_of::<usize>());
    if misaligned != 0 || !memory::is_generator(generator.cast()) || item.is_null() {
        return next_slowly(generator, item);
    }
    if let Some((word, n, changed)) = window::pop(generator.cast()) {
        ((*item).word, (*item).length, (*item).period, (*item).changed) = (word, n, n, changed);
        return NECK_OK;
    }
    let Machine { head, word, positions, .. } = memory::view::<()>(generator.cast()).0.machine;
    if head.run == 0 || !density::continue_run(head, word, positions) {
        return next_slowly(generator, item);
    }
    (*item).set(word, word.len(), head.changed.into());
    NECK_OK
}

#[cold]
#[inline(never)]
unsafe extern "C" fn next_slowly(
    generator: *mut neck_generator,
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let (mut core, item) = (open(generator)?, output(item)?);
        let step = report(any(core.next()), &core, item);
        if blocks::AVAILABLE && core.machine.head.tuning == Tuning::Stepping {
            window::open(generator.cast());
        }
        Ok(step)
    })
}

/// As `neck_next`, but returns `NECK_PENDING` after `budget` steps. A step takes
/// constant time for necklaces, Lyndon words and prenecklaces in lexicographic
/// order, unrestricted or with a density.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_step(
    generator: *mut neck_generator,
    budget: u32,
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let (mut core, item) = (open(generator)?, output(item)?);
        Ok(report(core.step(run_any, budget), &core, item))
    })
}

#[inline(always)]
pub unsafe fn step_pruned(
    generator: *mut neck_generator,
    code: impl FnOnce(&Core) -> Result<Run, Error>,
    budget: u32,
    (keep, context): (neck_keep_fn, *mut c_void),
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let (mut core, item) = (open(generator)?, output(item)?);
        let run = code(&core)?;
        memory::set_tag(generator.cast(), Tag::Busy);
        let test = |prefix: &[u8]| {
            keep.is_none_or(|keep| keep(prefix.as_ptr(), prefix.len(), context) != 0)
        };
        let step = core.step_pruned(run, budget, test);
        memory::set_tag(generator.cast(), Tag::Generator);
        Ok(report(step, &core, item))
    })
}

/// As `neck_step`, for the words whose every prefix `keep` accepts. Each call of
/// `keep` counts as a step, and a NULL `keep` accepts everything. Refusing a prefix
/// cuts its whole subtree; in cool-lex order it drops just the one word.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_step_pruned(
    generator: *mut neck_generator,
    budget: u32,
    keep: neck_keep_fn,
    context: *mut c_void,
    item: *mut neck_item,
) -> neck_status {
    step_pruned(generator, |_| Ok(run_any), budget, (keep, context), item)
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
    let Some(visit) = visit else { return Error::Null as neck_status };
    let mut item =
        neck_item { word: core::ptr::null(), length: 0, period: 0, changed: 0, reserved: [0; 2] };
    loop {
        let status = match keep {
            Some(_) => neck_step_pruned(generator, u32::MAX, keep, context, &mut item),
            None => neck_next(generator, &mut item),
        };
        match status {
            NECK_PENDING => {}
            NECK_OK if visit(&item, context) == 0 => {}
            _ => return status,
        }
    }
}

/// The current word's non-zero positions, ascending from 0, valid until the
/// generator next moves. They are kept up to date, so this takes constant time,
/// except in cool-lex order and for words of at most 64 symbols on the tuned path.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_positions(
    generator: *mut neck_generator,
    positions: *mut *const u16,
    count: *mut usize,
) -> neck_status {
    status(|| {
        let (mut core, positions, count) = (open(generator)?, output(positions)?, output(count)?);
        ensure(core.is_at_word(), Error::NoWord)?;
        let kept = core.positions();
        (*positions, *count) = (kept.as_ptr(), kept.len());
        Ok(())
    })
}

/// In cool-lex order, the shortest shift that turned the word before into the
/// current one: the symbol at `from` moved left to `to`. Returns `NECK_DONE` for the
/// first word, in other orders, and where skipped words leave no single shift.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_shift(
    generator: *mut neck_generator,
    from: *mut usize,
    to: *mut usize,
) -> neck_status {
    stepped(|| {
        let (core, from, to) = (open(generator)?, output(from)?, output(to)?);
        ensure(core.is_at_word(), Error::NoWord)?;
        let shift = core.word().shift().inspect(|shift| (*from, *to) = (shift.from, shift.to));
        Ok(any(shift.is_some()))
    })
}

#[inline(always)]
pub unsafe fn seek(
    generator: *mut neck_generator,
    code: impl FnOnce(&Core) -> Result<Run, Error>,
    target: *const u8,
    length: usize,
) -> neck_status {
    status(|| {
        let (mut core, target) = (open(generator)?, inputs(target, length)?);
        memory::expect_apart(generator.cast(), &core, target)?;
        core.seek(code(&core)?, target)
    })
}

/// Moves, forward or back, so that the next word is the first that does not come
/// before `target`, which may be a prefix. In cool-lex order the target must be a
/// word of the list. Copy an item's word before seeking to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_seek(
    generator: *mut neck_generator,
    target: *const u8,
    length: usize,
) -> neck_status {
    seek(generator, |_| Ok(run_any), target, length)
}

/// Writes the generator's place, in at most `NECK_SAVED_SIZE(n)` bytes that any
/// machine and any later release can restore.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_save(
    generator: *mut neck_generator,
    out: *mut u8,
    capacity: usize,
    length: *mut usize,
) -> neck_status {
    status(|| {
        *output(length)? = open(generator)?.save(outputs(out, capacity)?)?;
        Ok(())
    })
}

/// Moves to a place that was saved from the same spec. On an error the generator
/// stays where it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_restore(
    generator: *mut neck_generator,
    saved: *const u8,
    length: usize,
) -> neck_status {
    status(|| open(generator)?.restore(run_any, inputs(saved, length)?))
}

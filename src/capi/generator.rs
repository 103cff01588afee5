//! Setting up a generator, and taking its words one at a time.

use super::memory::{self, Tag, inputs, output, outputs};
use super::spec::{self, neck_spec};
use super::window;
use super::{NECK_OK, any, neck_status, status, stepped};
use crate::blocks;
use crate::error::{Error, ensure};
use crate::generator::Core;
use crate::machine::{Run, Word, run_any};
use crate::spec::Spec;
use crate::support::step::Step;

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
    /// cbindgen:ignore
    pub(super) const EMPTY: Self =
        Self { word: core::ptr::null(), length: 0, period: 0, changed: 0, reserved: [0; 2] };

    #[inline(always)]
    pub(super) fn set(&mut self, word: &Word) {
        // SAFETY: a reference is a valid pointer.
        unsafe { write_item(self, word) }
    }
}

/// Field by field, since the caller's item need not be initialised.
#[inline(always)]
pub unsafe fn write_item(item: *mut neck_item, word: &Word) {
    ((*item).word, (*item).length) = (word.as_ptr(), word.len());
    ((*item).period, (*item).changed) = (word.period(), word.changed());
}

#[inline(always)]
pub unsafe fn open<'a>(generator: *mut neck_generator) -> Result<Core<'a>, Error> {
    memory::expect(generator.cast(), Tag::Generator)?;
    window::close(generator.cast());
    Ok(memory::view::<()>(generator.cast()).0)
}

/// As `open`, for a call that can use the table.
#[inline(always)]
pub unsafe fn open_tuned<'a>(generator: *mut neck_generator) -> Result<Core<'a>, Error> {
    open(generator)?;
    memory::clear_table(generator.cast());
    Ok(memory::view::<()>(generator.cast()).0)
}

/// Fills in `item`, which has been checked, if the step reached a word.
#[inline(always)]
pub unsafe fn report(step: Step<()>, core: &Core, item: *mut neck_item) -> Step<()> {
    step.map(|()| write_item(item, &core.word()))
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
    // Apart, they leave the spec in memory, and an 8-bit processor spills far less.
    #[cfg_attr(target_pointer_width = "16", inline(never))]
    unsafe fn read<'a>(spec: *const neck_spec) -> Result<Spec<'a>, Error> {
        spec::read(spec)
    }
    #[cfg_attr(target_pointer_width = "16", inline(never))]
    unsafe fn init(storage: *mut u64, size: usize, spec: &Spec) -> Result<(), Error> {
        memory::init(storage, size, spec, (), Tag::Generator)
    }
    status(|| init(generator.cast(), size, read(spec).as_ref().map_err(|&error| error)?))
}

/// Advances to the next word: `NECK_OK`, or `NECK_DONE` at the end and ever after.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_next(
    generator: *mut neck_generator,
    item: *mut neck_item,
) -> neck_status {
    // Most words need no call and no saved register. Errors go the slow way.
    if !memory::are_usable(generator.cast(), item) {
        return next_slowly(generator, item);
    }
    match window::pop_queued(generator.cast()) {
        Some(popped) => deliver(popped, item),
        None if blocks::AVAILABLE => next_by_slide(generator, item),
        None => next_slowly(generator, item),
    }
}

#[inline(always)]
unsafe fn deliver((word, n, changed): window::Popped, item: *mut neck_item) -> neck_status {
    ((*item).word, (*item).length, (*item).period, (*item).changed) = (word, n, n, changed);
    NECK_OK
}

/// Apart, so that a word from the queue saves no register for it.
#[inline(never)]
unsafe extern "C" fn next_by_slide(
    generator: *mut neck_generator,
    item: *mut neck_item,
) -> neck_status {
    match window::pop_slide(generator.cast()) {
        Some(popped) => deliver(popped, item),
        None => next_slowly(generator, item),
    }
}

/// Takes a word from the window, if `generator`, which is aligned, is one and has it.
#[inline(always)]
pub unsafe fn pop(generator: *mut neck_generator, item: *mut neck_item) -> bool {
    let pop =
        || window::pop_queued(generator.cast()).or_else(|| window::pop_slide(generator.cast()));
    memory::is_generator(generator.cast())
        .then(pop)
        .flatten()
        .map(|popped| deliver(popped, item))
        .is_some()
}

#[inline(never)]
unsafe extern "C" fn next_slowly(
    generator: *mut neck_generator,
    item: *mut neck_item,
) -> neck_status {
    stepped(|| {
        let mut core = open_tuned(generator)?;
        memory::check(item)?;
        let step = report(any(core.next()), &core, item);
        if core.is_stepping() {
            window::open(generator.cast());
        } else if let Some(slides) = core.slides() {
            window::open_slides(generator.cast(), &core.word(), slides);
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
        let mut core = open(generator)?;
        memory::check(item)?;
        Ok(report(core.step(budget), &core, item))
    })
}

/// The current word's non-zero positions, ascending from 0, valid until the
/// generator next moves. With a density they are kept up to date, so this takes
/// constant time, unless the word came from the tuned path.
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
        positions.write(kept.as_ptr());
        count.write(kept.len());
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
        let shift =
            core.word().shift().inspect(|shift| _ = (from.write(shift.from), to.write(shift.to)));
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
        memory::expect(generator.cast(), Tag::Generator)?;
        let target = inputs(target, length)?;
        memory::expect_apart(generator.cast(), target)?;
        let mut core = open(generator)?;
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
        output(length)?.write(open(generator)?.save(outputs(out, capacity)?)?);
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

//! `neck_density_step` on a microcontroller.
//!
//! Each way of finding the word is a function of its own, which views the generator afresh. So
//! the commonest needs few registers, and no stack frame is added to another.

use super::generator::{neck_item, open, write_item};
use super::memory;
use super::{NECK_OK, neck_status, status, stepped};
use crate::machine::{Family, Kind, Machine, run_any};

#[inline(always)]
pub unsafe fn step(storage: *mut u64, budget: u32, item: *mut neck_item) -> neck_status {
    let is_binary = memory::are_usable(storage, item)
        && machine(storage).shape().kind == Kind::Density
        && machine(storage).is_binary_genfix();
    if !is_binary && let error @ ..NECK_OK = check(storage, item) {
        return error;
    }
    // No prune test will see this move.
    memory::view_basic(storage).machine(run_any);
    if !(is_binary
        && (machine(storage).slide_in_place(budget).is_some() || search(storage, budget)))
    {
        let status = run(storage, budget);
        if status != NECK_OK {
            return status;
        }
    }
    write_item(item, &machine(storage).whole_word());
    NECK_OK
}

#[inline(always)]
unsafe fn machine<'a>(storage: *mut u64) -> Machine<'a> {
    memory::view_basic(storage).into_parts(run_any).0
}

#[inline(never)]
unsafe fn check(storage: *mut u64, item: *mut neck_item) -> neck_status {
    status(|| {
        let core = open(storage.cast())?;
        memory::check(item)?;
        core.whole_code_of(&Family::DENSITY).map(drop)
    })
}

#[inline(never)]
unsafe fn search(storage: *mut u64, budget: u32) -> bool {
    machine(storage).search_in_place(budget).is_some()
}

#[inline(never)]
unsafe fn run(storage: *mut u64, budget: u32) -> neck_status {
    stepped(|| Ok(machine(storage).run_genfix_to_word(budget)))
}

//! The smallest generator.

use super::memory::{check, in_out};
use super::spec::choose;
use super::{neck_status, size, status, stepped};
use crate::error::{Error, ensure};
use crate::machine::BinaryGenerator;
use crate::spec::Object;
use crate::support::step::Step;

/// The smallest generator, for firmware: binary necklaces or Lyndon words of length
/// at most 64 with a density, in lexicographic order. A copy is a snapshot.
#[repr(C)]
pub struct neck_binary {
    /// After `NECK_OK`, the word: its low n bits, first symbol highest. Read only.
    pub word: u64,
    /// After `NECK_OK`, its period. Read only.
    pub period: u8,
    /// Private.
    pub opaque: [u8; 23],
}

const _: () = assert!(size_of::<BinaryGenerator>() <= size_of::<neck_binary>());

/// Sets up a generator. `object` is `NECK_OBJECT_NECKLACES` or `NECK_OBJECT_LYNDON`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_binary_init(
    generator: *mut neck_binary,
    object: u32,
    n: u32,
    density: u32,
) -> neck_status {
    status(|| {
        check(generator)?;
        let object = choose(object, &[Object::Necklaces, Object::Lyndon])?;
        let made =
            BinaryGenerator::new(object, size(n, Error::TooWide)?, size(density, Error::Density)?)?;
        generator.cast::<BinaryGenerator>().write(made);
        Ok(())
    })
}

/// Advances by at most `budget` steps, each a few dozen instructions as a rule and
/// O(n) at worst: `NECK_OK`, `NECK_PENDING` or `NECK_DONE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn neck_binary_step(generator: *mut neck_binary, budget: u32) -> neck_status {
    stepped(|| {
        let generator = in_out(generator.cast::<BinaryGenerator>())?;
        // Zeroed memory takes no quick step, so it is found out on the slow way.
        if generator.step_quickly(budget) {
            return Ok(Step::Item(()));
        }
        ensure(generator.is_initialised(), Error::Uninitialised)?;
        Ok(generator.step_slowly(budget))
    })
}

//! What every layer uses: arithmetic, slices that cannot panic, and saved bytes.

pub(crate) mod arith;
pub(crate) mod envelope;
pub(crate) mod natural;
pub(crate) mod packed;
pub(crate) mod shard;
pub(crate) mod slots;
pub(crate) mod step;

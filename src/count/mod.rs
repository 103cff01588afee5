//! Counting and random access, over any number type.

mod formulas;
pub(crate) mod rank;
mod sample;

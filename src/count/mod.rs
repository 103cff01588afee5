//! Counting and random access, over any number type.
//!
//! `formulas` has the closed forms. Ranking and unranking rest on one question, which
//! a `Census` answers: how many words are greater than this prefix? `walks` answers
//! it for any constraint, and `blocks` more cheaply for the plainest lists.

mod access;
pub(crate) mod blocks;
pub(crate) mod census;
mod draw;
mod effort;
mod extension;
mod formulas;
mod member;
mod method;
mod permutations;
mod random;
mod sample;
mod shortlex;
mod urn;
mod walks;

pub use effort::{Effort, Task};

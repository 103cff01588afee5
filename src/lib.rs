//! Necklaces, Lyndon words, bracelets, de Bruijn sequences, universal cycles and
//! difference covers, with no allocation and no recursion.
//!
//! A [`Spec`] says what to list and counts it; a [`Generator`] lists it.
//!
//! ```
//! use necklace::{Object, Spec};
//!
//! // Binary necklaces of length 7 with three ones.
//! let spec = Spec::new(Object::Necklaces, 7, 2).density(3);
//! let words: Vec<_> = spec.generator::<7>()?.collect();
//! assert_eq!(*words[0], [0, 0, 0, 0, 1, 1, 1]);
//! assert_eq!(words.len() as u128, spec.count()?);
//! # Ok::<(), necklace::Error>(())
//! ```
//!
//! Long lists are many times faster with a [`Table`], and fastest as the integers of
//! [`Generator::packed`]. With the `alloc` feature, `Spec::words` and `Spec::packed`
//! bring their own table, and need no length at compile time.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

mod blocks;
#[cfg(feature = "capi")]
mod capi;
pub mod composition;
mod constraint;
mod count;
pub mod cover;
pub mod cycle;
mod error;
mod generator;
mod machine;
mod simd;
mod spec;
mod support;
mod text;
pub mod word;

/// The README's Rust example is run with the other doc tests.
#[cfg(all(doctest, feature = "alloc"))]
#[doc = include_str!("../README.md")]
struct Readme;

pub use blocks::Table;
pub use count::{Effort, Task};
pub use error::Error;
pub use generator::{
    Buffers, Generator, Inline, NoTable, PackedWords, Storage, TableSlot, saved_len,
};
#[cfg(feature = "alloc")]
pub use generator::{OwnTable, Words};
pub use machine::{BinaryGenerator, Family, OwnedWord, Word};
pub use simd::Simd;
pub use spec::{MAX_ALPHABET, MAX_AVOIDED, MAX_LENGTH, Object, Order, Spec};
pub use support::natural::Natural;
pub use support::step::Step;
pub use text::{Filled, Text};
pub use word::successor::Shift;

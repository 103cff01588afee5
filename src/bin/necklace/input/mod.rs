//! All that the command reads is parsed here, so that every subcommand reads alike.
//!
//! Some input can be read two ways. Where nobody could mean one of them, the other is
//! taken. Otherwise the more literal one is, with a warning that names the options that
//! settle it.

pub mod alphabet;
pub mod arguments;
mod fasta;
pub mod free_word;
mod lines;
pub mod notation;
pub mod number;
pub mod source;
pub mod symbols;
pub mod window;

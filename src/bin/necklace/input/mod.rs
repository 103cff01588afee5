//! All that the command reads is parsed here, so that every subcommand reads alike.

pub mod alphabet;
pub mod free_word;
pub mod lines;
pub mod notation;

//! The library against brute force, closed forms and published tables.

mod blocks;
mod combined;
mod constrained_counts;
mod counts;
mod covers;
mod cycles;
mod descending;
mod effort;
mod lines;
mod listing;
mod machines;
mod oracle;
mod packed_words;
mod quick_covers;
mod random_access;
mod released;
mod saving;
mod steering;
mod stretches;
mod support;
mod tracks;
mod tuned;
mod tuned_output;
mod words;

//! The library against brute force, closed forms and published tables.

mod counts;
mod listing;
mod oracle;
mod saving;
mod steering;
mod support;
mod tuned;
mod words;

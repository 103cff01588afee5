//! The common steps of the machines, in tight loops.

mod genfix;

pub(crate) use genfix::Sprint;

//! The rules that turn the plain walk into each family.

mod avoid;
mod bracelet;
mod chord;
mod content;
mod density;
mod images;

pub(super) use avoid::Avoid;
pub(super) use bracelet::Bracelet;
pub(super) use chord::Chord;
pub(super) use content::FixedContent;
pub(crate) use content::permutation_period;
pub(super) use density::FixedDensity;
pub(super) use images::{Charm, Unlabeled};

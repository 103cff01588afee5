//! The rules that turn the walk over necklaces into each other family.

mod bracelet;
mod charm;
mod charm_masks;
mod chord;
mod images;
mod repeats;

pub(super) use bracelet::Bracelet;
pub(super) use charm::Charm;
pub(super) use chord::Chord;
pub(super) use images::Unlabeled;
pub(super) use repeats::Repeats;

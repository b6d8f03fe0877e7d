//! Cutting the contacts into snapshots.

mod assembly;
mod buckets;
mod default_width;
mod merging;

pub(crate) use assembly::{Binned, bin_contacts};
pub(crate) use merging::Tally;

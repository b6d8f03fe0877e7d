//! Bins the imported contacts into snapshots, and builds the network from them.

mod default_width;
mod edge_merging;
mod network_assembly;
mod time_buckets;
mod width_check;

pub(crate) use edge_merging::RowCounts;
pub(crate) use network_assembly::{BinnedNetwork, bin_contacts};

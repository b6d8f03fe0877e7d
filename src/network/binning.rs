//! The settings by which timestamped contacts become snapshots.

use serde::{Deserialize, Serialize};

use super::snapshot_width::SnapshotWidth;

/// How rows become snapshots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Binning {
    /// `None` chooses 1 for whole times that span at most 500, else a round width giving 20 to 200 snapshots.
    pub width: Option<SnapshotWidth>,
    /// Closes up snapshots that have no edge, so that they do not count as waiting.
    pub skip_empty: bool,
    /// A contact leads only from its source to its target.
    pub directed: bool,
    /// An edge needs this many rows in its snapshot. 0 is the same as 1.
    pub min_contacts: usize,
}

/// The most snapshots that a network may have.
pub(crate) const MOST_SNAPSHOTS: usize = 1_000_000;

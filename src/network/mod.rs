//! Vertices, snapshots, windows and the time axis.

mod binning;
mod clock;
mod editable_network;
mod labels_and_groups;
mod snapshot;
mod snapshot_width;
mod temporal_network;
mod time;
mod time_axis;
mod time_expanded_graph;
mod time_labels;
mod vertex;
mod window;

pub use binning::Binning;
pub(crate) use binning::MOST_SNAPSHOTS;
pub(crate) use clock::{Clock, DAY, TimeKind, civil, offset_name};
pub(crate) use editable_network::{Edit, Sketch};
pub(crate) use labels_and_groups::Annotations;
pub(crate) use snapshot::Direction;
pub use snapshot::Snapshot;
pub use snapshot_width::SnapshotWidth;
pub(crate) use snapshot_width::{Unit, Width};
pub use temporal_network::Network;
pub(crate) use time::Time;
pub(crate) use time_axis::TimeAxis;
pub(crate) use time_expanded_graph::{CopyId, Expansion};
pub use vertex::VertexId;
pub(crate) use vertex::{Vertices, sorted_set};
pub use window::{Contact, Window};

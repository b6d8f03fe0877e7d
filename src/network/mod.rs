//! Vertices, snapshots, windows and the time axis.

mod binning;
mod calendar_unit;
mod clock;
mod editable_network;
mod labels_and_groups;
mod name_matching;
mod name_spelling;
mod snapshot;
mod snapshot_width;
mod temporal_network;
mod time;
mod time_axis;
mod time_expanded_graph;
mod time_labels;
mod time_word;
mod time_zone;
mod typed_times;
mod unicode_forms;
mod vertex;
mod vertex_activity;
mod window;
mod window_names;

pub use binning::Binning;
pub(crate) use binning::MOST_SNAPSHOTS;
pub(crate) use calendar_unit::{CalendarUnit, DAY};
pub(crate) use clock::{Clock, TimeKind, offset_name, utc_datetime};
pub(crate) use editable_network::{EditableNetwork, NetworkEdit};
pub(crate) use labels_and_groups::LabelsAndGroups;
pub(crate) use name_matching::{Closeness, TypedName, folded};
pub(crate) use name_spelling::canonical_spelling;
pub(crate) use snapshot::Direction;
pub use snapshot::Snapshot;
pub use snapshot_width::SnapshotWidth;
pub(crate) use snapshot_width::WidthKind;
pub use temporal_network::Network;
pub use time::Time;
pub(crate) use time_axis::TimeAxis;
pub(crate) use time_expanded_graph::{TimeExpandedGraph, VertexCopyId};
pub(crate) use time_word::TimeWord;
pub(crate) use time_zone::{TimeZone, ZoneRules};
pub(crate) use unicode_forms::{UnicodeForm, normalised};
pub use vertex::VertexId;
pub(crate) use vertex::{VertexNames, check_vertex_names, sorted_set};
pub(crate) use vertex_activity::{VertexActivity, vertex_activity};
pub use window::{Contact, Window};
pub(crate) use window_names::{
    during_snapshot, snapshot_cell, snapshot_lead, snapshot_name, snapshot_noun, window_name,
};

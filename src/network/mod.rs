//! Vertices, snapshots, windows and the time axis.

mod annotations;
mod axis;
mod binning;
mod clock;
mod expansion;
mod labels;
mod sketch;
mod snapshot;
mod temporal;
mod time;
mod vertex;
mod width;
mod window;

pub(crate) use annotations::Annotations;
pub(crate) use axis::TimeAxis;
pub use binning::Binning;
pub(crate) use binning::MOST_SNAPSHOTS;
pub(crate) use clock::{Clock, DAY, TimeKind, civil, offset_name};
pub(crate) use expansion::{CopyId, Expansion};
pub(crate) use sketch::{Edit, Sketch};
pub(crate) use snapshot::Direction;
pub use snapshot::Snapshot;
pub use temporal::Network;
pub(crate) use time::Time;
pub use vertex::VertexId;
pub(crate) use vertex::{Vertices, sorted_set};
pub use width::SnapshotWidth;
pub(crate) use width::{Unit, Width};
pub use window::{Contact, Window};

//! Vertices, snapshots, windows and the time axis.

mod axis;
mod labels;
mod snapshot;
mod temporal;
mod time;
mod vertex;
mod width;
mod window;

pub(crate) use axis::TimeAxis;
pub(crate) use snapshot::Direction;
pub use snapshot::Snapshot;
pub use temporal::Network;
pub(crate) use time::Time;
pub use vertex::VertexId;
pub(crate) use vertex::{Vertices, sorted_set};
pub use width::SnapshotWidth;
pub(crate) use width::{Unit, Width};
pub(crate) use window::CopyId;
pub use window::{Contact, Window};

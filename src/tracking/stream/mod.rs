//! Tracking standing queries through contacts that keep arriving. Nothing here grows with the stream: vertices are known by
//! name, and only for as long as they are in a window.
//!
//! Checkpoints, ours and Spark's, store these types as they are. No field may be renamed.

mod contact_counts;
mod stream_binner;
mod stream_tracker;
#[cfg(test)]
mod tests;

pub(crate) use stream_binner::{ContactOutcome, Cutting, Lateness, StreamBinner};
pub(crate) use stream_tracker::{Standing, StreamTracker};

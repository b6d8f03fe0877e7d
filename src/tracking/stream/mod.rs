//! Tracking queries through contacts that keep arriving.
//!
//! Nothing here grows with the stream: vertices are known by name, and only for as long as they are in a window.

mod contact_counts;
mod contact_outcome;
mod jump_verdict;
mod stray_time_filter;
mod stream_binner;
mod stream_tracker;
#[cfg(test)]
mod tests;

pub(crate) use contact_counts::ContactCounts;
pub use contact_outcome::ContactOutcome;
pub(crate) use stray_time_filter::HeldRow;
pub(crate) use stream_binner::{Lateness, StreamBinner};
pub use stream_tracker::StreamTracker;

//! The sliding window and the adaptive query.

mod adaptive_query;
mod streak_counters;
mod stream;
#[cfg(test)]
mod tests;
mod tracker;
mod window_result;

pub(crate) use stream::{ContactOutcome, Cutting, Lateness, Standing, StreamBinner, StreamTracker};
pub use tracker::{TrackSettings, Tracker, Update};
pub(crate) use window_result::{CommunityMember, MemberRole, WindowResult};
